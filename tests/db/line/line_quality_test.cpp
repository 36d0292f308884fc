// Holds, repairs, retest counts and services hold at every station of a line.
#include "tests/db/line/factory.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct QualityLine : Factory {
  QualityLine() {
    add_database("line");
    set_up();
    for (const char* station : {"a", "b"}) {
      join_as(station, "factory_station");
      folder.write(station + std::string(".toml"),
                   fmt::format("station = '{}'\nservice_every = 50\n[label]\nto = 'file:{}'\n[[slot]]\nlink "
                               "= 'sim'\njig = 'sim'\n",
                               station, folder / "labels"));
      folder.write(station + std::string("-row_open.toml"),
                   fmt::format("station = '{}'\nservice_every = 50\nhold_after = 0\n[[slot]]\nlink = 'sim'\n"
                               "jig = 'sim'\nunits = ['row_open']\n",
                               station));
    }
    at("a", {"order", "import", folder.write("o.csv", "order,model,quantity\n7,VK204-25,2\n8,VK204-25,2\n")});
    sync({"a", "b"});
  }

  void sync(const Words& stations) const {
    for (const std::string& station : stations) {
      const Ended ended = at(station, {"sync"});
      BOOST_TEST(ended.status == 0, ended.all());
    }
  }
  std::string scan(const std::string& station, const std::string& label, const std::string& fault = {},
                   const std::string& order = "7") const {
    const std::string bench = folder / (station + (fault.empty() ? "" : "-" + fault) + ".toml");
    return at(station, {"run", sequence, "--bench", bench, "--fast", "--label", label, "--order", order})
        .all();
  }
  Json json_at(const std::string& station, Words words) const {
    words.insert(words.end(), {"--format", "json"});
    const Ended ended = at(station, words);
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    return Json::parse(ended.output);
  }
  /// Of the orders 7 and 8.
  std::string filled(const std::string& station, Words more = {}) const {
    more.insert(more.begin(), {"order", "list", "--json"});
    const Json orders = Json::parse(at(station, more).output);
    return orders[0]["passed"].dump() + " " + orders[1]["passed"].dump();
  }

  std::string sequence = folder.write(
      "retests.lua", sequence_of("recover {}, write_identity { serial = 'VK{n:6}' }, keypad_loop {}",
                                 "VK204-25", "retests = 1,"));
};

BOOST_FIXTURE_TEST_SUITE(line_quality_suite, QualityLine)

BOOST_AUTO_TEST_CASE(a_retest_count_and_a_repair_hold_at_every_station) {
  BOOST_TEST(has(scan("a", "P1", "row_open"), "FAIL"));
  sync({"a"});
  BOOST_TEST(has(scan("b", "P1", "row_open"), "FAIL"));
  sync({"b"});
  BOOST_TEST(has(scan("a", "P1"), "NEEDS REPAIR"));

  // A repair bench that tests nothing, and has not synchronised.
  join_as("repairs", "factory_station");
  BOOST_TEST(
      has(at("repairs", {"repair", "p1", "--action", "Resoldered", "--part", "J2"}).all(), "is on record"));
  BOOST_TEST(has(scan("a", "P1"), "PASS  VK000001"));
  sync({"a"});
  const Json report = json_at("b", {"report", "repairs", "--line"});
  BOOST_TEST(
      (report["cured"] == 1 && report["by_part"][0]["part"] == "J2" && report["no_fault_retests"] == 0));

  // What has come down holds while the server is away.
  for (int run = 0; run < 2; ++run) scan("a", "P2", "row_open");
  sync({"a", "b"});
  server.stop();
  BOOST_TEST(has(scan("b", "P2"), "NEEDS REPAIR"));
  const Ended view = at("b", {"repair", "P2", "--action", "Reflowed"});
  BOOST_TEST((contains(view.output, "is open") && contains(view.output, "Resoldered")), view.all());
  BOOST_TEST(has(scan("b", "P2"), "PASS  VK000002"));
  server.start();
  sync({"b", "a"});
  BOOST_TEST(at("a", {"sync", "--resend"}).status == 0);
  BOOST_TEST(value("SELECT count(*) FROM repairs") == "2");
  BOOST_TEST(json_at("a", {"report", "repairs"})["cured"] == 1);
  BOOST_TEST(has(refusal_of("factory_station", "DELETE FROM repairs"), "permission denied"));
}

BOOST_AUTO_TEST_CASE(a_hold_a_release_and_a_service_travel_and_a_unit_fills_one_order) {
  at("a", {"golden", "add", "GOLD", "--model", "VK204-25"});
  scan("a", "P0", "", "8");
  scan("a", "GOLD");
  for (const char* label : {"P1", "P2"}) scan("a", label);
  scan("a", "GOLD", "row_open");
  sync({"a"});
  BOOST_TEST(json_at("b", {"report", "suspects", "--slot", "1", "--line"}).size() == 2U);
  BOOST_TEST(has(at("b", {"hold", "add", "--check", "last", "--reason", "pins", "--line"}).all(), ": 2."));
  BOOST_TEST(filled("b", {"--line"}) == "0 1");
  BOOST_TEST(json_at("b", {"hold", "list"}).size() == 2U);
  sync({"a"});
  BOOST_TEST(filled("a") == "0 1");
  BOOST_TEST(has(at("a", {"report", "certificate", "P1"}).errors, "is held"));

  BOOST_TEST(has(scan("b", "P1", "", "8"), "PASS  VK000002"));
  BOOST_TEST(at("b", {"hold", "release", "P2", "--reason", "inspected"}).status == 0);
  BOOST_TEST(at("b", {"service", "--station", "a", "--slot", "1", "--line"}).status == 0);
  sync({"b", "a"});
  BOOST_TEST(json_at("a", {"hold", "list"}).empty());
  BOOST_TEST(filled("a") == "1 1");
  BOOST_TEST(filled("b") == "0 1");
  BOOST_TEST(filled("a", {"--line"}) == "1 2");
  BOOST_TEST(json_at("a", {"report", "jigs"})["slots"][0]["insertions"] == 0);
  const Json jigs = json_at("b", {"report", "jigs", "--line"});
  BOOST_TEST((jigs["slots"][1]["insertions"] == 1 && jigs["slots"][0]["service_every"] == 50 &&
              jigs["failed_checks"].size() == 1));
  for (const char* station : {"a", "b"}) BOOST_TEST(at(station, {"db", "check"}).status == 0);
}

BOOST_AUTO_TEST_CASE(no_view_vouches_for_a_unit_that_another_view_knows_to_be_stopped) {
  const auto refusals = [this](const std::string& unit) {
    std::string all;
    for (const Words& words :
         {Words{"report", "certificate", unit, "--line"}, Words{"report", "certificate", unit},
          Words{"reprint", unit, "--bench", folder / "a.toml"}}) {
      const Ended ended = at("a", words);
      BOOST_TEST(ended.status == 2, ended.all());
      all = ended.errors;
    }
    return all;
  };
  for (const char* label : {"P1", "P2", "P3", "P4", "P5"}) scan("a", label);
  at("b", {"hold", "add", "P1", "--reason", "dropped"});
  BOOST_TEST(has(refusals("P1"), "is held"));
  at("b",
     {"run", sequence, "--bench", folder / "b-row_open.toml", "--fast", "--label", "P2", "--engineering"});
  BOOST_TEST(has(refusals("P2"), "it failed at Keypad"));
  at("b", {"note", "P3", "--disposition", "scrap"});
  BOOST_TEST(has(refusals("P3"), "scrap"));

  server.stop();
  BOOST_TEST(has(at("a", {"report", "certificate", "P4"}).errors, "did not answer"));
  BOOST_TEST(has(at("a", {"hold", "add", "P4", "--reason", "dropped"}).all(), "at the next sync"));
  scan("a", "P5", "row_open");
  server.start();
  BOOST_TEST(has(refusals("P4"), "is held"));
  BOOST_TEST(has(refusals("P5"), "it failed"));
  BOOST_TEST(filled("a") == filled("b", {"--line"}));
}

BOOST_AUTO_TEST_CASE(a_bench_counts_the_whole_lines_units_and_each_unit_once) {
  for (const char* label : {"P1", "P2"}) scan("a", label);
  BOOST_TEST(has(scan("b", "P3"), "order 7 is already complete, with 2 of 2"));
  scan("b", "P1");
  scan("b", "P2", "", "8");
  BOOST_TEST(has(at("a", {"report", "certificate", "P2"}).output, "This unit passed"));
  BOOST_TEST(filled("a") == "0 0");
  BOOST_TEST(filled("b") == "2 1");
  BOOST_TEST(filled("a", {"--line"}) == "2 1");
  BOOST_TEST(has(at("b", {"report", "certificate", "--order", "7"}).output, "this station only"));

  sql("line", "UPDATE firstpass.stations SET synced_at = '2026-03-01 12:00' WHERE name = 'b'");
  BOOST_TEST(has(at("a", {"hold", "add", "--order", "8", "--reason", "lot", "--line"}).output,
                 "these stations are missing: b (2026-03-0"));
}

BOOST_AUTO_TEST_CASE(a_hold_outlasts_any_retest_at_a_station_that_had_not_heard_of_it) {
  for (const char* label : {"P1", "P2"}) scan("a", label);
  sync({"b"});
  server.stop();
  at("a", {"hold", "add", "P1", "P2", "--reason", "keypad"});
  scan("b", "P2");
  sequence = folder.write("short.lua", sequence_of("recover {}, write_identity { serial = 'VK{n:6}' }"));
  BOOST_TEST(has(scan("b", "P1"), "PASS"));
  server.start();
  sync({"a"});
  BOOST_TEST(has(at("b", {"sync"}).errors,
                 "VK000002 (P2) got a label at station b while another station was stopping it"));
  for (const Json& held : {json_at("a", {"hold", "list"}), json_at("b", {"hold", "list"}),
                           json_at("a", {"hold", "list", "--line"})})
    BOOST_TEST(held.size() == 2U, held.dump());
}

BOOST_AUTO_TEST_CASE(
    every_sync_names_a_unit_that_was_labelled_while_it_was_scrapped_until_qa_has_fetched_it) {
  scan("a", "P1", "row_open");
  scan("a", "P2");
  sync({"a", "b"});
  scan("a", "P3");
  server.stop();
  BOOST_TEST(has(at("b", {"note", "P1", "--disposition", "scrap"}).errors, "at the next sync"));
  const Ended unknown = at("b", {"hold", "add", "P3", "--reason", "Dropped"});
  BOOST_TEST((unknown.status == 3 && contains(unknown.errors, "server could not be asked")), unknown.all());
  BOOST_TEST(has(scan("a", "P1"), "PASS"));
  server.start();
  sync({"a"});
  for (const char* station : {"b", "a"}) {
    const Ended ended = at(station, {"sync"});
    BOOST_TEST((ended.status == 3 && !contains(ended.errors, "P2")));
    BOOST_TEST(has(ended.errors,
                   "VK000001 (P1) got a label at station a while another station was stopping it (it was "
                   "marked for scrap"));
  }
  at("b", {"note", "P1", "Fetched from the box"});
  sync({"a", "b"});
}

BOOST_AUTO_TEST_CASE(a_serial_that_is_not_issued_cannot_be_scrapped) {
  scan("a", "P1");
  BOOST_TEST(at("b", {"note", "VK000002", "--disposition", "scrap"}).status == 2);
  BOOST_TEST(has(scan("a", "P2"), "PASS  VK000002"));
}

BOOST_AUTO_TEST_CASE(a_clock_that_was_once_ahead_reverses_no_history_and_is_named) {
  const auto a_day_ahead = [this](Words words) {
    words.insert(words.end(), {"--db", folder / "a"});
    Words command = firstpass_command(words);
    command.insert(command.begin(), {"faketime", "-m", "--exclude-monotonic", "-f", "+1d"});
    return run_program(command, "", {.environment = {{"ASAN_OPTIONS", "verify_asan_link_order=0"}}});
  };
  a_day_ahead({"run", sequence, "--bench", folder / "a.toml", "--fast", "--label", "P1"});
  const Ended synchronised = a_day_ahead({"sync"});
  BOOST_TEST((synchronised.status == 0 && contains(synchronised.errors, "clock is 1440 min ahead")),
             synchronised.all());
  scan("a", "P2");
  for (const char* label : {"P1", "P2"}) {
    scan("b", label, "row_open");
    BOOST_TEST(at("a", {"status", label}).status == 1);
    BOOST_TEST(at("a", {"report", "certificate", label, "--line"}).status == 2);
  }
  BOOST_TEST(value("SELECT string_agg(first_outcome || ' ' || last_outcome, ', ') FROM units") ==
             "pass fail, pass fail");
  const Json summary = json_at("a", {"report", "summary", "--line"});
  BOOST_TEST((summary["first_pass_yield"] == 1.0 && summary["final_yield"] == 0.0));
}

BOOST_AUTO_TEST_CASE(a_board_does_not_shed_a_failure_with_the_second_serial_that_it_got) {
  server.stop();
  scan("b", "P1", "row_open");
  scan("a", "P1");
  server.start();
  for (const char* station : {"a", "b", "a"}) at(station, {"sync"});
  at("a", {"resolve", "P1", "--relabelled", "VK000001", "--reason", "one board"});
  BOOST_TEST(has(at("a", {"status", "P1"}).output,
                 "may be the board that had serial VK000006, and it failed at Keypad"));
}

BOOST_AUTO_TEST_CASE(a_board_that_got_two_serials_fills_its_order_once) {
  server.stop();
  for (const char* station : {"a", "b"}) scan(station, "P1");
  server.start();
  for (const char* station : {"a", "b", "a"}) at(station, {"sync"});
  const Ended resolved = at("a", {"resolve", "P1", "--relabelled", "VK000001", "--reason", "one board"});
  BOOST_TEST(has(resolved.all(), "VK000006 is on hold"));
  BOOST_TEST(filled("b", {"--line"}) == "1 0");
}

BOOST_AUTO_TEST_CASE(a_pattern_that_could_repeat_itself_gets_no_numbers) {
  sequence = folder.write("u.lua", sequence_of("recover {}, write_identity { serial = 'U{order}{n}' }"));
  BOOST_TEST(has(scan("a", "P1"), "could give one serial at two stations"));
  BOOST_TEST(at("a", {"sync"}).status == 3);
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(value("SELECT count(*) FROM serials") == "0");
}

BOOST_AUTO_TEST_CASE(a_unit_goes_its_whole_way_at_two_stations_and_through_an_outage) {
  const auto stage = [this](const std::string& station, const std::string& name, const std::string& label) {
    sequence =
        folder.write("stage.lua", sequence_of("recover {}, record_lot { part = '" + name + "' }", "VK204-25",
                                              "route = { 'board', 'final' }, stage = '" + name + "',"));
    return at(station, {"run", sequence, "--bench", folder / (station + ".toml"), "--fast", "--label", label,
                        "--lot", name + "=SIM-1"})
        .all();
  };
  BOOST_TEST(has(stage("a", "board", "P1"), "take it to final"));
  sync({"a", "b"});
  server.stop();
  stage("a", "board", "P2");
  BOOST_TEST(has(stage("b", "final", "P1"), "PASS"));
  BOOST_TEST(has(stage("b", "final", "P2"), "newest pass may not be known here yet"));
  BOOST_TEST(at("b", {"ship", "P1", "--to", "ACME"}).status == 0);
  server.start();
  sync({"a", "b"});
  BOOST_TEST(has(stage("b", "final", "P2"), "PASS"));
  BOOST_TEST(json_at("a", {"report", "summary", "--line"})["stages"].size() == 2U);
  BOOST_TEST(json_at("a", {"report", "lots", "--line", "--lot", "board=SIM-1"})["lots"][0]["units"] == 2);
  BOOST_TEST(has(at("a", {"hold", "add", "--lot", "final=SIM-1", "--reason", "recall"}).output, "ACME"));
  server.stop();
  stage("b", "board", "P3");
  stage("b", "final", "P3");
  server.start();
  for (const char* unit : {"P2", "P3"})
    BOOST_TEST(has(at("b", {"ship", unit, "--to", "ACME"}).errors, "put on hold"));
  BOOST_TEST(at("a", {"return", "P1", "--reason", "recalled"}).status == 0);
  BOOST_TEST(json_at("b", {"report", "returns", "--line"})["returns"].size() == 1U);
  BOOST_TEST(json_at("b", {"report", "shipments", "--line"})["shipments"].size() == 1U);
  BOOST_TEST(json_at("b", {"report", "waiting", "--line"})["stages"][0]["waiting"] == 1);
}

BOOST_AUTO_TEST_CASE(a_person_is_added_and_removed_once_for_the_whole_line) {
  const Launch pins{{{"FIRSTPASS_PIN", "4711"}, {"FIRSTPASS_NEW_PIN", "4711"}}};
  const auto as = [&](const char* user, const char* station, Words words) {
    words.insert(words.end(), {"--user", user, "--db", folder / station});
    return run_firstpass(words, "", pins);
  };
  scan("b", "P1");
  at("b", {"hold", "add", "P1", "--reason", "dropped"});
  at("b", {"golden", "add", "GOLD-1", "--model", "VK204-25"});
  as("lead", "a", {"user", "add", "lead", "--role", "engineer"});
  as("lead", "a", {"user", "add", "inspector", "--role", "qa"});
  const Words release{"hold", "release", "P1", "--reason", "looks fine"};
  server.stop();
  BOOST_TEST(has(at("b", release).errors, "this station has no users"));
  server.start();
  BOOST_TEST(has(at("b", release).errors, "say who you are"));
  server.stop();
  BOOST_TEST(as("inspector", "b", release).status == 0);
  server.start();
  as("lead", "a", {"user", "remove", "inspector"});
  BOOST_TEST(has(as("inspector", "b", {"note", "P1", "seen"}).errors, "wrong name or PIN"));
  sync({"b", "a", "b"});
  BOOST_TEST(has(at("a", {"golden", "list"}).output, "GOLD-1"));
  const std::string trail = as("lead", "a", {"audit"}).output;
  BOOST_TEST((contains(trail, "looks fine") && trail.find("removed user") == trail.rfind("removed user")),
             trail);
}

BOOST_AUTO_TEST_SUITE_END()
