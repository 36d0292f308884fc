// The units that an earlier version let ship, and that today's rule stops for the same records.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// A sentence for each, until it may ship again or somebody adds to its history.
std::vector<std::string> describe_changed_standings(Connection& connection);

}  // namespace firstpass::db
