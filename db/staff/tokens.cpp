#include "db/staff/tokens.hpp"

#include <sodium.h>

#include "db/values/text.hpp"

namespace firstpass::db {

std::string new_secret() {
  if (sodium_init() < 0) throw Error("the system gives no random numbers");
  std::string bytes(32, '\0');
  randombytes_buf(bytes.data(), bytes.size());
  return to_hex(bytes);
}

std::string add_token(Connection& connection, const std::string& name, const std::string& author) {
  std::string secret = new_secret();
  connection.query("INSERT OR REPLACE INTO tokens (name, hash, author, at) VALUES (?1, ?2, ?3, ?4)",
                   {name, sha256_hex(secret), author, wall_clock()});
  return secret;
}

bool remove_token(Connection& connection, const std::string& name) {
  return connection.integer("DELETE FROM tokens WHERE name = ?1 RETURNING 1", {name}).has_value();
}

std::vector<std::string> token_names(Connection& connection) {
  return connection.texts("SELECT name FROM tokens ORDER BY name");
}

bool is_token(Connection& connection, const std::string& secret) {
  return connection.integer("SELECT 1 FROM tokens WHERE hash = ?1", {sha256_hex(secret)}).has_value();
}

}  // namespace firstpass::db
