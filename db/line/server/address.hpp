// The address of a line's server, in the parts that a person fills in.
#pragma once

#include <map>
#include <string>

namespace firstpass::db {

/// An empty part is left to libpq.
struct ServerAddress {
  std::string host;
  std::string port;
  std::string database;
  std::string role;
  std::map<std::string, std::string> other_options = {};

  /// Empty for a text that is no connection string.
  static ServerAddress parse(const std::string& text);
  /// As a connection string.
  std::string text() const;
};

}  // namespace firstpass::db
