// The SQL that makes the tables of a line's server, one step for each version. Never edit a released step.
#pragma once

#include <vector>

namespace firstpass::db {

const std::vector<const char*>& server_migrations();

}  // namespace firstpass::db
