// A line trusts its server, and not its stations: the roles and their rights.
#include "tests/db/line/factory.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(authority_suite)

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
                   "<> 'INSERT'") ==
             "patterns UPDATE, settings UPDATE, stations UPDATE, unit_facts UPDATE, unread_records DELETE, "
             "user_changes SELECT");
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

BOOST_FIXTURE_TEST_CASE(a_line_whose_stations_own_it_keeps_working_is_advised_once_and_can_be_tightened,
                        Factory) {
  for (const char* role : {"station", "second", "dashboard"}) add_role(role);
  add_database("station");
  Postgres::psql(as("station"), {"-f", source_file("tests/released/format-4/server.sql")});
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
