// The secrets by which other programs may read this station's records over the web. Only their hashes are
// kept.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// 256 random bits, in hexadecimal.
std::string new_secret();

/// Returns the secret. It takes the place of an earlier one of that name.
std::string add_token(Connection& connection, const std::string& name, const std::string& author);
bool remove_token(Connection& connection, const std::string& name);
std::vector<std::string> token_names(Connection& connection);
bool is_token(Connection& connection, const std::string& secret);

}  // namespace firstpass::db
