// The four roles of a line's server, and what each may do.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Roles belong to the whole server, so they are named after the line's database: "factory_station".
struct LineRoles {
  explicit LineRoles(const std::string& database);

  std::string owner;
  std::string station;
  std::string engineer;
  std::string reader;
};

/// What the server lets a connection do.
struct Rights {
  std::string role;
  LineRoles roles;
  bool may_record = false;
  bool may_release = false;
  bool may_resume = false;
  /// It owns the tables, the schema or the database, or can make itself their owner.
  bool may_alter_history = false;
};

LineRoles roles_of_line(Connection& server);
/// The schema must be there.
Rights rights_of(Connection& server);

/// Creates the roles that are missing. Throws Refused unless the connection is an administrator's.
void create_roles(Connection& server);
/// Roles that owned the line or could write to it become stations. Returns their names.
std::vector<std::string> demote_other_writers(Connection& server);
/// Gives the whole schema to the owner, and each other role its rights on every table that is there.
void grant_rights(Connection& server);
/// Whether `grant_rights` has been here.
bool has_roles(Connection& server);

}  // namespace firstpass::db
