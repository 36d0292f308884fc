#include "db/line/server/roles.hpp"

#include <fmt/format.h>

namespace firstpass::db {
namespace {

// A station reads every table, and adds rows to every one but these.
constexpr const char* tables_of_engineers = "releases";
// Triggers limit the changes to settings and patterns. unit_facts can be made again from the records.
constexpr const char* tables_that_stations_update = "settings, stations, patterns, unit_facts";

constexpr const char* in_our_schema = "(SELECT oid FROM pg_namespace WHERE nspname = 'firstpass')";

std::string sql_name(const std::string& name) {
  std::string quoted = "\"";
  for (const char c : name) quoted += c == '"' ? "\"\"" : std::string{c};
  return quoted + '"';
}

bool holds(Connection& server, const std::string& condition, const Values& values = {}) {
  return server.integer(fmt::format("SELECT ({})::int", condition), values) == 1;
}

/// Runs each statement that `select` gives.
void run_selected(Connection& server, const std::string& select, const Values& values = {}) {
  for (const std::string& statement : server.texts(select, values)) server.script(statement);
}

void make_member(Connection& server, const std::string& member, const std::string& role) {
  if (!holds(server, "pg_has_role(?1::name, ?2::name, 'USAGE')", {member, role}))
    server.script(fmt::format("GRANT {} TO {}", sql_name(role), sql_name(member)));
}

void give_schema_to(Connection& server, const std::string& owner) {
  server.script("ALTER SCHEMA firstpass OWNER TO " + sql_name(owner));
  run_selected(
      server,
      fmt::format("SELECT format('ALTER TABLE firstpass.%I OWNER TO %I', relname, ?1::text) FROM pg_class "
                  "WHERE relnamespace = {0} AND relkind IN ('r', 'v') UNION ALL "
                  "SELECT format('ALTER ROUTINE %s OWNER TO %I', oid::regprocedure, ?1::text) FROM pg_proc "
                  "WHERE pronamespace = {0}",
                  in_our_schema),
      {owner});
}

/// The owner of a database can drop it. One that belongs to an administrator, or to another program, stays
/// so.
void take_database_from_stations(Connection& server, const LineRoles& roles) {
  run_selected(server,
               "SELECT format('ALTER DATABASE %I OWNER TO %I', datname, ?1::text) FROM pg_database d "
               "JOIN pg_roles r ON r.oid = datdba WHERE datname = current_database() AND NOT rolsuper AND "
               "rolname <> current_user AND pg_has_role(datdba, ?2::name, 'MEMBER')",
               {roles.owner, roles.station});
}

}  // namespace

LineRoles::LineRoles(const std::string& database)
    : owner(database + "_owner"),
      station(database + "_station"),
      engineer(database + "_engineer"),
      reader(database + "_reader") {}

LineRoles roles_of_line(Connection& server) {
  return LineRoles(server.text("SELECT current_database()").value());
}

Rights rights_of(Connection& server) {
  std::optional<Rights> rights;
  server.query(
      "SELECT current_user, current_database(), has_table_privilege('run_starts', 'INSERT')::int, "
      "has_table_privilege('releases', 'INSERT')::int, has_table_privilege('stations', 'DELETE')::int, "
      "(rolcreaterole OR pg_has_role(datdba, 'MEMBER') OR pg_has_role(nspowner, 'MEMBER') OR "
      "pg_has_role(relowner, 'MEMBER'))::int "
      "FROM pg_roles, pg_database, pg_class c JOIN pg_namespace n ON n.oid = relnamespace "
      "WHERE rolname = current_user AND datname = current_database() AND c.oid = 'run_ends'::regclass",
      {}, [&](const Row& row) {
        rights =
            Rights{row.text(0), LineRoles(row.text(1)), row.flag(2), row.flag(3), row.flag(4), row.flag(5)};
      });
  return rights.value();
}

void create_roles(Connection& server) {
  constexpr std::size_t longest_role_name = 63;
  const std::string administrator = server.text("SELECT current_user").value();
  if (!holds(server, "SELECT rolsuper OR rolcreaterole FROM pg_roles WHERE rolname = current_user")) {
    throw Refused(fmt::format(
        "the role {} may not create roles: connect as the server's administrator, such as user=postgres",
        administrator));
  }
  const LineRoles roles = roles_of_line(server);
  if (roles.engineer.size() > longest_role_name)
    throw Refused("the database's name is too long to name roles after it: use at most 54 bytes");
  for (const std::string& role : {roles.owner, roles.station, roles.engineer, roles.reader}) {
    if (!holds(server, "EXISTS (SELECT FROM pg_roles WHERE rolname = ?1)", {role}))
      server.script(
          fmt::format("CREATE ROLE {} {}", sql_name(role), role == roles.owner ? "NOLOGIN" : "LOGIN"));
  }
  make_member(server, administrator, roles.owner);
  make_member(server, roles.station, roles.reader);
  make_member(server, roles.engineer, roles.station);
}

std::vector<std::string> demote_other_writers(Connection& server) {
  const LineRoles roles = roles_of_line(server);
  std::vector<std::string> writers = server.texts(
      "SELECT rolname FROM pg_roles r, pg_class c WHERE c.oid = 'run_starts'::regclass AND "
      "(r.oid = relowner OR r.oid IN (SELECT grantee FROM aclexplode(relacl) WHERE privilege_type = "
      "'INSERT')) AND "
      "NOT rolsuper AND rolname NOT IN (current_user, ?1, ?2, ?3, ?4) ORDER BY 1",
      {roles.owner, roles.station, roles.engineer, roles.reader});
  for (const std::string& writer : writers) make_member(server, writer, roles.station);
  take_database_from_stations(server, roles);
  give_schema_to(server, roles.owner);
  // The right to read stays, for dashboards.
  run_selected(
      server,
      fmt::format(
          "SELECT DISTINCT format('REVOKE INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER ON ALL "
          "TABLES IN SCHEMA firstpass FROM %1$s CASCADE; REVOKE CREATE ON SCHEMA firstpass FROM %1$s "
          "CASCADE', CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END) "
          "FROM pg_class, aclexplode(relacl) WHERE relnamespace = {} AND grantee <> relowner",
          in_our_schema));
  return writers;
}

void grant_rights(Connection& server) {
  const LineRoles roles = roles_of_line(server);
  give_schema_to(server, roles.owner);
  server.script(fmt::format(
      "REVOKE ALL ON ALL TABLES IN SCHEMA firstpass FROM {reader}, {station}, {engineer};"
      "GRANT CONNECT ON DATABASE {database} TO {reader};"
      "GRANT USAGE ON SCHEMA firstpass TO {reader};"
      "GRANT SELECT ON ALL TABLES IN SCHEMA firstpass TO {reader};"
      // A short PIN can be found from its hash.
      "REVOKE SELECT ON user_changes FROM {reader}; GRANT SELECT ON user_changes TO {station};"
      "GRANT INSERT ON {tables} TO {station};"
      "REVOKE INSERT ON {of_engineers} FROM {station};"
      "GRANT UPDATE ON {updated} TO {station};"
      "GRANT DELETE ON unread_records TO {station};"
      "GRANT INSERT ON {of_engineers} TO {engineer};"
      "GRANT DELETE ON stations TO {engineer}",
      fmt::arg("reader", sql_name(roles.reader)), fmt::arg("station", sql_name(roles.station)),
      fmt::arg("engineer", sql_name(roles.engineer)),
      fmt::arg("database", sql_name(server.text("SELECT current_database()").value())),
      fmt::arg("tables", server
                             .text("SELECT string_agg(quote_ident(tablename), ', ') FROM pg_tables WHERE "
                                   "schemaname = 'firstpass'")
                             .value()),
      fmt::arg("of_engineers", tables_of_engineers), fmt::arg("updated", tables_that_stations_update)));
}

bool has_roles(Connection& server) {
  const LineRoles roles = roles_of_line(server);
  return holds(
      server,
      "SELECT pg_get_userbyid(nspowner) = ?1 AND (SELECT count(*) FROM pg_roles WHERE rolname IN (?2, ?3, "
      "?4)) = 3 FROM pg_namespace WHERE nspname = 'firstpass'",
      {roles.owner, roles.station, roles.engineer, roles.reader});
}

}  // namespace firstpass::db
