#include "db/line/server/schema.hpp"

#include <fmt/core.h>

#include "db/line/server/migrations.hpp"
#include "db/line/server/roles.hpp"
#include "db/storage/store.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

/// Also switches on any trigger that a former owner has switched off.
constexpr const char* renew_guards = R"sql(
DO $$ DECLARE t text; BEGIN
  FOR t IN SELECT tablename FROM pg_tables WHERE schemaname = 'firstpass' LOOP
    IF EXISTS (SELECT FROM pg_attribute WHERE attrelid = quote_ident(t)::regclass AND attname = 'run_id') THEN
      EXECUTE format('DROP TRIGGER IF EXISTS with_its_run ON %1$I; CREATE TRIGGER with_its_run BEFORE INSERT ON %1$I '
                     'FOR EACH ROW EXECUTE FUNCTION refuse_late_part()', t);
    END IF;
    EXECUTE format('ALTER TABLE %I ENABLE TRIGGER USER', t);
  END LOOP;
END $$
)sql";

std::size_t server_version(Connection& server) {
  if (!server.text(
          "SELECT tablename FROM pg_tables WHERE schemaname = 'firstpass' AND tablename = 'settings'"))
    return 0;
  if (server.integer("SELECT has_schema_privilege('firstpass', 'USAGE')::int") != 1) {
    throw Refused(fmt::format("the role {} has no rights on the line's server: connect as {}",
                              server.text("SELECT current_user").value(), roles_of_line(server).station));
  }
  const auto version = static_cast<std::size_t>(counter(server, "version"));
  if (version > server_migrations().size())
    throw Refused("the line's server was set up by a newer Firstpass: upgrade this station");
  return version;
}

void require_right_to_upgrade(Connection& server, std::size_t version) {
  const char* may_upgrade =
      version == 0
          ? "SELECT has_database_privilege(current_database(), 'CREATE')::int"
          : "SELECT pg_has_role(relowner, 'USAGE')::int FROM pg_class WHERE oid = 'settings'::regclass";
  if (server.integer(may_upgrade) == 1) return;
  throw Refused(fmt::format(
      "the line's server {}, and the role {} may not do that: the server's administrator must run 'firstpass "
      "line "
      "setup SERVER' with this version of Firstpass",
      version == 0 ? "must be set up" : "must be upgraded", server.text("SELECT current_user").value()));
}

/// The line must be locked.
void upgrade_server(Connection& server) {
  for (std::size_t step = server_version(server); step < server_migrations().size(); ++step)
    server.script(server_migrations().at(step));
  server.script(renew_guards);
  raise_counter(server, "version", server_migrations().size());
  if (!setting(server, "id")) set_setting(server, "id", new_uuid(wall_clock()));
}

}  // namespace

void lock_line(Connection& server) { server.query("SELECT pg_advisory_xact_lock(1179672947)"); }

void write_in_turn(Connection& server, const std::function<void()>& work) {
  Transaction transaction(server, Access::write);
  lock_line(server);
  work();
  transaction.commit();
}

void require_utf8(Connection& server) {
  const std::string encoding = server.text("SELECT current_setting('server_encoding')").value();
  if (encoding == "UTF8") return;
  throw Refused(
      fmt::format("the line's database has the encoding {}, and needs UTF8 to hold every name: make one with "
                  "\"CREATE DATABASE "
                  "NAME ENCODING 'UTF8' TEMPLATE template0\", and load a dump of any records into it",
                  encoding));
}

void prepare_server(Connection& server) {
  const std::size_t version = server_version(server);
  if (version == server_migrations().size()) return;
  require_right_to_upgrade(server, version);
  Transaction transaction(server, Access::write);
  lock_line(server);
  upgrade_server(server);
  if (has_roles(server)) grant_rights(server);
  transaction.commit();
}

std::vector<std::string> set_up_server(Connection& server) {
  require_utf8(server);
  Transaction transaction(server, Access::write);
  lock_line(server);
  create_roles(server);
  upgrade_server(server);
  std::vector<std::string> demoted = demote_other_writers(server);
  grant_rights(server);
  transaction.commit();
  return demoted;
}

}  // namespace firstpass::db
