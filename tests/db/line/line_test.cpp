// A line of stations on a real PostgreSQL server.
#include "tests/support/programs/line.hpp"

#include "db/line/fact_exchange.hpp"
#include "db/line/serial_exchange.hpp"
#include "db/line/serial_patterns.hpp"
#include "db/line/sync.hpp"
#include "db/production/ledger.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/trials.hpp"

BOOST_AUTO_TEST_SUITE(line_suite)

BOOST_FIXTURE_TEST_CASE(records_orders_and_releases_travel_and_reports_are_the_same, Line) {
  BOOST_TEST(join_with("a").status == 0);
  BOOST_TEST(join_with("b").status == 0);
  at("a", {"order", "import", folder.write("o.csv", "order,model,quantity\n007,VK204-25,9")});
  at("a", {"release", "VK204-25", "--note", "first"});
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(has(at("b", {"sync"}).output, "received 1 order and 1 release"));
  BOOST_TEST(has(at("b", {"run", "released:VK204-25 final test", "--sim", "--fast", "--order", "007"}).output,
                 "PASS  VK000006"));
  at("b", {"note", "VK000006", "l'été <b>"});
  for (const Words& command : {Words{"sync"}, Words{"sync", "--resend"}, Words{"sync"}})
    BOOST_TEST(at("b", command).status == 0);
  BOOST_TEST(server.value("SELECT (SELECT count(*) FROM runs) || ' ' || (SELECT count(*) FROM notes) || ' ' "
                          "|| (SELECT count(*) FROM releases)") == "1 1 1");
  BOOST_TEST(at("a", {"report", "unit", "VK000006", "--line", "--format", "json"}).all() ==
             at("b", {"report", "unit", "VK000006", "--format", "json"}).output);
  BOOST_TEST(at("a", {"report", "summary", "--line", "--format", "json", "--from", "1d", "--order", "007",
                      "--slot", "1"})
                 .all() == at("b", {"report", "summary", "--format", "json", "--from", "1d", "--order", "007",
                                    "--slot", "1"})
                               .output);
  BOOST_TEST(has(at("a", {"order", "list", "--line"}).all(), "1 of 9"));
  BOOST_TEST(at("a", {"report", "certificate", "--order", "007", "--line"}).status == 0);
  BOOST_TEST(server.value("SELECT count(*) FROM steps WHERE outcome = 'pass'") == "11");
  BOOST_TEST(server.value("SELECT unit FROM readings WHERE name = 'temperature'") == "°C");
  BOOST_TEST(has(thrown_by([&] { server.value("DELETE FROM run_ends"); }), "append-only"));
  for (const char* station : {"a", "b"})
    BOOST_TEST(!contains(bytes_of_file(folder / station), Postgres::password));
}

BOOST_FIXTURE_TEST_CASE(an_offline_station_tests_until_its_serials_run_out, Line) {
  join_with("a");
  server.freeze(true);
  const std::vector<Json> results = test_units("a", 7);
  BOOST_TEST_REQUIRE(results.size() == 6U);
  BOOST_TEST(results[4]["outcome"] == "pass");
  BOOST_TEST(has(results[5]["message"].get<std::string>(), "has run out of serials for VK{n:6}"));
  server.stop();
  BOOST_TEST(at("a", {"sync"}).status == 3);
  server.start();
  BOOST_TEST(has(at("a", {"sync"}).output, "Sent 6 runs"));
  BOOST_TEST(test_units("a", 1).at(0)["serial"] == "VK000006");
}

BOOST_FIXTURE_TEST_CASE(joining_with_serials_already_issued_is_checked, Line) {
  for (const char* station : {"a", "b"}) test_units(station, 2);
  BOOST_TEST(join_with("a").status == 0);
  const Ended refused = join_with("b");
  BOOST_TEST(refused.status == 2);
  BOOST_TEST(has(refused.errors, "collide with the line's: VK000001, VK000002"));
  BOOST_TEST(test_units("b", 1).at(0)["serial"] == "VK000003");
  BOOST_TEST(server.value("SELECT count(*) FROM runs") == "2");
  join_with("c");
  BOOST_TEST(test_units("c", 1).at(0)["serial"] == "VK000008");
  const Ended with_password = at("d", {"sync", "--join", server.address() + " password=secret"});
  BOOST_TEST((with_password.status == 2 && !contains(with_password.all(), "secret")));
}

BOOST_FIXTURE_TEST_CASE(a_server_of_the_first_version_is_upgraded_with_its_runs_and_goes_on_leasing, Line) {
  server.load(source_file("tests/released/format-4/server.sql"));
  for (const char* back : {"ALTER TABLE stations DROP visits, DROP restore", "DROP TABLE spoilt_blocks",
                           "DELETE FROM settings WHERE name = 'place'",
                           "UPDATE settings SET value = '1' WHERE name = 'version'"})
    server.value(back);
  BOOST_TEST(join_with("new").status == 0);
  BOOST_TEST(test_units("new", 1).at(0)["serial"] == "VK000081");
  BOOST_TEST(server.value("SELECT min(serial) FROM runs WHERE serial LIKE 'VK%'") == "VK000001");
}

BOOST_FIXTURE_TEST_CASE(a_new_station_takes_the_kind_of_its_line, Line) {
  test_units("a", 1);
  for (const char* station : {"a", "b"}) join_with(station);
  BOOST_TEST((db::Store(folder / "b", db::IfMissing::refuse).kind() == db::Kind::simulated));
  const Ended real =
      run_firstpass({"sync", "--join", server.address()}, "", {{{"XDG_DATA_HOME", folder / "home"}}});
  BOOST_TEST(has(real.errors, "the line holds simulated runs and this station real ones"));
}

BOOST_FIXTURE_TEST_CASE(a_unit_keeps_its_serial_at_another_station_and_is_never_overwritten_unconfirmed,
                        Line) {
  for (const char* station : {"a", "b"}) join_with(station);
  SimBench first(folder / "a");
  first.test_shipped();
  SimBench second(folder / "b");
  struct PatientLookup final : db::LineLookup {
    bool is_away() const override { return false; }
    explicit PatientLookup(db::Store& own) : store(own) {}
    std::optional<db::Serial> serial_stored_as(const std::string& data) override {
      return db::find_serial_on_server(*db::connect_to_line(store, 30s), data);
    }
    std::optional<db::Issued> catch_up_on(const std::string& name) override {
      return db::fetch_facts_of(store, *db::connect_to_line(store, 30s), name);
    }
    db::Store& store;
  } lookup(second.store);
  db::Ledger ledger(second.recorder, &lookup);
  const auto retest = [&] {
    SlotEquipment equipment{first.clock, *first.link, roles_of(first.jig.get()), *first.person};
    return test_unit(
        loaded(sequence_of("recover {}, write_identity { serial = 'VK{n:6}', foreign = 'overwrite' }")),
        equipment, second.recorder, ledger, {});
  };
  BOOST_TEST(
      has(verdict_of(retest()),
          "error at write_identity: the unit carries \"VK000001        \", which the line cannot confirm"));
  at("a", {"sync"});
  server.stop();
  BOOST_TEST(has(verdict_of(retest()), "cannot confirm"));
  BOOST_TEST(to_text(first.unit().saved().identity) == "VK000001        ");
  server.start();
  BOOST_TEST(retest().serial == "VK000001");
  BOOST_TEST(at("b", {"sync"}).status == 0);
  BOOST_TEST(at("b", {"db", "check"}).status == 0);
}

BOOST_AUTO_TEST_CASE(patterns_that_could_give_one_serial_are_told_from_those_that_cannot) {
  BOOST_TEST(db::patterns_can_collide("VK{n:6}", "VK0{n:5}"));
  BOOST_TEST(db::patterns_can_collide("VK{n:6}", "VK{yy}{n:4}"));
  BOOST_TEST(db::patterns_can_collide("VK{n:6}", "VK{n}"));
  BOOST_TEST(!db::patterns_can_collide("VK{n:6}", "LK{n:6}"));
  BOOST_TEST(!db::patterns_can_collide("VK1{n:5}", "VK2{n:5}"));
  BOOST_TEST(!db::patterns_can_collide("VK{n:6}", "{n}"));
}

BOOST_AUTO_TEST_CASE(every_run_arrives_once_through_outages_and_kills) {
  BOOST_TEST(has(line_trial(3, 300), "each once"));
}

BOOST_AUTO_TEST_SUITE_END()
