// Lets a bench count the units that the line's other stations have passed for its order.
#pragma once

#include "db/storage/store.hpp"

namespace firstpass::db {

/// Asks the server, and keeps the answer in the station's file.
void count_units_elsewhere(Store& store, Connection& server, const std::string& order);
/// As last counted; 0 at a station that is on no line.
std::int64_t units_elsewhere(Connection& local, const std::string& order);

}  // namespace firstpass::db
