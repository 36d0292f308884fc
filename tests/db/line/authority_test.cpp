// A line trusts its server, and not its stations: the roles, and who may release.
#include "db/line/server/postgres_connection.hpp"
#include "db/production/releases.hpp"
#include "db/runs/run_rows.hpp"
#include "db/storage/store.hpp"
#include "db/system/network.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

BOOST_AUTO_TEST_SUITE(authority_suite)

const std::string product = "VK204-25 final test";

/// A line in the database "factory".
struct Factory : Line {
  std::string as(const std::string& role) const { return server.address(role, "factory"); }
  void sql(const std::string& role, const std::string& statement) const {
    Postgres::psql(as(role), {"-c", statement});
  }
  std::string value(const std::string& query) const {
    return db::PostgresConnection(as("line"), 60s).text(query).value_or("NULL");
  }
  std::string refusal_of(const std::string& role, const std::string& statement) const {
    return thrown_by([&] { db::PostgresConnection(as(role), 60s).script(statement); });
  }
  void add_role(const std::string& role, const std::string& rights = "") const {
    server.value(fmt::format("CREATE ROLE {} LOGIN {} PASSWORD '{}'", role, rights, Postgres::password));
  }
  void add_database(const std::string& owner) const {
    Postgres::psql(server.address(), {"-c", "CREATE DATABASE factory OWNER " + owner});
  }
  Ended set_up(const std::string& administrator = "line") const {
    Ended ended = run_firstpass({"line", "setup", as(administrator)});
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    for (const char* role : {"station", "engineer", "reader"})
      server.value(fmt::format("ALTER ROLE factory_{} PASSWORD '{}'", role, Postgres::password));
    return ended;
  }
  Ended join_as(const std::string& station, const std::string& role) const {
    return at(station, {"sync", "--join", as(role), "--for", "VK204-25", "--block", "5"});
  }
  /// A short sequence under the product's name.
  std::string text_of(const std::string& version) const {
    return fmt::format(
        "return sequence {{ name = '{}', version = '{}', model = 'VK204-25', steps = {{ recover {{}} }} }}",
        product, version);
  }
  Ended release_at(const std::string& station, const std::string& version) const {
    return at(station,
              {"release", folder.write("s.lua", text_of(version)), "--note", "why", "--user", "lead"});
  }
  db::SequenceText sequence_of_version(const std::string& version) const {
    const std::vector<db::SourceFile> files{{"s.lua", text_of(version)}};
    return {product, version, files, db::hash_of(files)};
  }
  /// As a station would that has a wrong clock, or that asks nobody.
  void plant_release(const std::string& station, const std::string& version, db::Micros ahead) const {
    db::Store(folder / station, db::IfMissing::create).write([&](db::Connection& local) {
      db::add_release(
          local, {sequence_of_version(version), "VK204-25", "lead", "planted", "", db::wall_clock() + ahead});
    });
  }
  std::string current_at(const std::string& station) const {
    const auto current = db::Store(folder / station, db::IfMissing::refuse).read([](db::Connection& local) {
      return db::current_release(local, product);
    });
    return current ? current->text.version : "none";
  }

  void check_that_history_is_safe_from(const std::string& role) const {
    const std::vector<std::pair<const char*, const char*>> refused{
        {"UPDATE run_ends SET outcome = 'pass'", "permission denied"},
        {"DELETE FROM run_ends", "permission denied"},
        {"TRUNCATE notes", "permission denied"},
        {"DELETE FROM spoilt_blocks", "permission denied"},
        {"DELETE FROM settings", "permission denied"},
        {"ALTER TABLE run_ends DISABLE TRIGGER append_only", "must be owner"},
        {"SET session_replication_role = replica", "permission denied"},
        {"DROP FUNCTION refuse_change CASCADE", "must be owner"},
        {"DROP VIEW daily_yield", "must be owner"},
        {"DROP SCHEMA firstpass CASCADE", "must be owner"},
        {"ALTER DATABASE factory CONNECTION LIMIT 0", "must be owner"},
        {"CREATE TABLE mine ()", "permission denied"},
        {"INSERT INTO writes SELECT min(id), 99, 1, 'lock', '', 'verified', '' FROM run_starts",
         "added to a run"},
        {"INSERT INTO restarts SELECT min(id), 99, 1, 'observed', '', 0 FROM run_starts", "added to a run"},
        {"INSERT INTO sequence_files SELECT min(id), 99, 'more.lua', '' FROM sequences",
         "added to a sequence"},
        {"UPDATE patterns SET next = 1", "never goes back"},
        {"UPDATE settings SET value = '99' WHERE name = 'version'", "may not make this change"},
        {"UPDATE settings SET value = 'real' WHERE name = 'kind'", "may not make this change"},
        {"UPDATE settings SET name = 'restore', value = '1' WHERE name = 'id'", "may not make this change"}};
    for (const auto& [statement, why] : refused)
      BOOST_TEST(has(refusal_of(role, statement), why), role << ": " << statement);
  }
};

BOOST_FIXTURE_TEST_CASE(a_station_does_its_work_with_few_rights_and_cannot_alter_history, Factory) {
  add_role("administrator", "CREATEROLE");
  add_role("stranger");
  add_database("administrator");
  BOOST_TEST(has(join_as("a", "stranger").errors, "must be set up, and the role stranger may not"));
  BOOST_TEST(has(run_firstpass({"line", "setup", as("stranger")}).errors, "may not create roles"));
  const Ended first = set_up("administrator");
  BOOST_TEST(!contains(first.all(), Postgres::password));
  BOOST_TEST(set_up("administrator").all() == first.all());
  BOOST_TEST(
      has(join_as("a", "stranger").errors, "no rights on the line's server: connect as factory_station"));
  BOOST_TEST(has(join_as("a", "factory_reader").errors, "a station joins as factory_station"));

  test_units("a", 1);
  const Ended joined = join_as("a", "factory_station");
  BOOST_TEST((joined.status == 0 && joined.errors.empty()), joined.all());
  BOOST_TEST(test_units("a", 2).at(1)["serial"] == "VK000003");
  at("a", {"order", "import", folder.write("o.csv", "order,model,quantity\n7,VK204-25,9")});
  at("a", {"note", "VK000001", "seen"});
  BOOST_TEST(at("a", {"sync", "--resend"}).status == 0);
  BOOST_TEST(has(at("a", {"report", "unit", "VK000001", "--line"}).output, "seen"));
  BOOST_TEST(db::PostgresConnection(as("factory_reader"), 60s)
                 .integer("SELECT sum(units) FROM daily_yield")
                 .value() == 3);

  BOOST_TEST(value("SELECT string_agg(table_name || ' ' || privilege_type, ', ' ORDER BY table_name) FROM "
                   "information_schema.table_privileges WHERE grantee = 'factory_station' AND privilege_type "
                   "<> 'INSERT'") == "patterns UPDATE, settings UPDATE, stations UPDATE");
  for (const char* role : {"factory_station", "factory_engineer"}) check_that_history_is_safe_from(role);
  BOOST_TEST(has(refusal_of("factory_station", "INSERT INTO releases DEFAULT VALUES"), "permission denied"));
  BOOST_TEST(
      has(refusal_of("factory_station", "INSERT INTO settings VALUES ('leasing', 'open')"), "may not make"));
  BOOST_TEST(has(refusal_of("factory_reader", "INSERT INTO notes DEFAULT VALUES"), "permission denied"));

  sql("line", "CREATE TABLE firstpass.later (run_id bigint)");
  set_up();
  BOOST_TEST(has(refusal_of("factory_station", "INSERT INTO later VALUES (1)"), "added to a run"));

  sql("line", "UPDATE firstpass.settings SET value = '2' WHERE name = 'version'");
  BOOST_TEST(has(at("a", {"sync"}).errors,
                 "must be upgraded, and the role factory_station may not do that: "
                 "the server's administrator must run 'firstpass line setup"));
}

BOOST_FIXTURE_TEST_CASE(only_a_role_that_the_server_allows_can_release, Factory) {
  add_database("line");
  set_up();
  BOOST_TEST(join_as("desk", "factory_engineer").status == 0);
  BOOST_TEST(join_as("bench", "factory_station").status == 0);
  const Ended good = release_at("desk", "1");
  BOOST_TEST((good.status == 0 && good.errors.empty()), good.all());
  BOOST_TEST(has(at("bench", {"sync"}).output, "1 release"));
  const std::string trail = at("bench", {"audit"}).output;
  BOOST_TEST(has(trail, "release arrived"));
  BOOST_TEST(has(trail, "from station " + db::host_name() + ", role factory_engineer: why"));

  // One from before joining, dated next year; one after joining; one while the server is away.
  plant_release("new", "weak", 365 * 24h);
  BOOST_TEST(current_at("new") == "weak");
  const Ended joined = join_as("new", "factory_station");
  BOOST_TEST(joined.status == 3);
  BOOST_TEST(has(joined.errors, "version weak) was refused, and is not current here either"));
  BOOST_TEST(at("new", {"sync"}).status == 0);
  BOOST_TEST(has(at("new", {"release", "--list"}).output, "refused"));
  BOOST_TEST(has(at("new", {"audit"}).output, "release refused"));
  const Ended refused = release_at("new", "weak 2");
  BOOST_TEST(refused.status == 2);
  BOOST_TEST(has(refused.errors, "release at a station that has joined as factory_engineer"));
  server.stop();
  BOOST_TEST(at("new", {"release", "--return-to", "1"}).status == 2);
  BOOST_TEST(has(release_at("desk", "2").errors, "has not accepted this release yet"));
  server.start();

  // A refusal lasts, also under a better role.
  BOOST_TEST(at("new", {"sync", "--join", as("factory_engineer"), "--resend"}).status == 0);
  BOOST_TEST(current_at("new") == "1");
  const auto check_current = [&](const std::string& version) {
    for (const char* station : {"desk", "new", "desk", "bench"}) at(station, {"sync"});
    for (const char* station : {"desk", "new", "bench"}) BOOST_TEST(current_at(station) == version, station);
  };
  check_current("2");

  // An engineer's wrong clock does not pin a release, and one from long ago displaces none.
  plant_release("desk", "3", 365 * 24h);
  check_current("3");
  plant_release("new", "4", 0s);
  plant_release("desk", "old", -24h);
  check_current("4");

  // A station has stored another text under the hash that is about to be released.
  db::SequenceText forged = sequence_of_version("5");
  forged.files[0].text = text_of("weak");
  db::PostgresConnection station(as("factory_station"), 60s);
  db::Transaction transaction(station, db::Access::write);
  db::store_sequence(station, forged);
  transaction.commit();
  plant_release("desk", "5", 0s);
  BOOST_TEST(has(at("desk", {"sync"}).errors, "holds another text"));
  BOOST_TEST(value("SELECT string_agg(version, ' ' ORDER BY r.id) FROM releases r JOIN sequences q ON q.id = "
                   "sequence_id") == "1 2 3 old 4");
}

BOOST_FIXTURE_TEST_CASE(
    after_a_restore_a_station_reports_and_an_engineer_resumes_and_brings_the_releases_back, Factory) {
  add_database("line");
  set_up();
  join_as("desk", "factory_engineer");
  join_as("bench", "factory_station");
  server.back_up(Postgres::Backup::files);
  plant_release("desk", "1", 0s);
  at("desk", {"sync"});
  test_units("bench", 1);
  at("bench", {"sync"});
  server.restore(Postgres::Backup::files);

  const Ended halted = at("bench", {"sync"});
  BOOST_TEST(has(halted.errors, "leases no serials"));
  BOOST_TEST(!contains(halted.errors, "refused"));
  BOOST_TEST(current_at("bench") == "1");
  BOOST_TEST(has(at("bench", {"sync", "--resume", "--skip", "9"}).errors, "has joined as factory_engineer"));
  BOOST_TEST(at("desk", {"sync", "--resume"}).status == 0);
  BOOST_TEST(at("bench", {"sync"}).status == 0);
  BOOST_TEST(value("SELECT (SELECT count(*) FROM runs) || ' ' || count(*) FROM releases") == "1 1");
}

BOOST_FIXTURE_TEST_CASE(a_line_whose_stations_own_it_keeps_working_is_advised_once_and_can_be_tightened,
                        Factory) {
  for (const char* role : {"station", "second", "dashboard"}) add_role(role);
  add_database("station");
  Postgres::psql(as("station"), {"-f", source_file("tests/released/1.0.0/server.sql")});
  sql("station",
      "DELETE FROM firstpass.settings WHERE name = 'place'; GRANT ALL ON SCHEMA firstpass TO second; "
      "GRANT ALL ON ALL TABLES IN SCHEMA firstpass TO second; GRANT USAGE ON SCHEMA firstpass TO dashboard; "
      "GRANT SELECT ON firstpass.runs TO dashboard; ALTER TABLE firstpass.notes DISABLE TRIGGER append_only");
  const Ended joined = join_as("a", "station");
  BOOST_TEST(joined.status == 0);
  BOOST_TEST(has(joined.output, "3 releases"));
  BOOST_TEST(has(joined.errors, "'firstpass line setup SERVER'"));
  BOOST_TEST(at("a", {"sync"}).errors == "");
  BOOST_TEST(release_at("a", "1").status == 0);

  BOOST_TEST(has(set_up().output, "The role station now has the rights of factory_station"));
  for (const char* role : {"station", "second"}) {
    check_that_history_is_safe_from(role);
    const Ended again = join_as(role, role);
    BOOST_TEST((again.status == 0 && again.errors.empty()), again.all());
    BOOST_TEST(current_at(role) == "1");
  }
  BOOST_TEST(has(refusal_of("line", "DELETE FROM notes"), "append-only"));
  BOOST_TEST(release_at("a", "2").status == 2);
  BOOST_TEST(test_units("a", 1).at(0)["serial"] == "VK000081");
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(db::PostgresConnection(as("dashboard"), 60s)
                 .integer("SELECT count(*) FROM runs WHERE serial = 'VK000081'")
                 .value() == 1);
}

BOOST_AUTO_TEST_SUITE_END()
