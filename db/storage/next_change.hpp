// For tables whose latest row counts, and to which any station of a line may add one.
#pragma once

#include <algorithm>

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Now, or else just after the table's latest `at`, so that the new row wins whatever another clock showed.
inline Timestamp time_of_next_change(Connection& connection, const std::string& table) {
  return std::max(wall_clock(),
                  Timestamp(Micros(connection.integer("SELECT max(at) FROM " + table).value_or(0) + 1)));
}

}  // namespace firstpass::db
