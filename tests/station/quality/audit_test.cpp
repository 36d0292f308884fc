// Calibration, gauge studies and burn-in, as a user meets them.
#include <csignal>

#include "sequences/api/tool_access.hpp"
#include "station/quality/audit/studies.hpp"
#include "tests/station/web/desk.hpp"
#include "tests/support/programs/line.hpp"

struct AuditedStation : DeskStation {
  Words burn_in(const std::string& keys, const std::string& model = "VK204-25") const {
    return {"run",
            folder.write("b.lua", fmt::format("return sequence {{ name = 'b', model = '{}', steps = {{ "
                                              "recover {{}}, burn_in {{ {} }} }} }}",
                                              model, keys)),
            "--sim",
            "--json",
            "--label",
            "B1"};
  }
  Ended burn(const std::string& keys, const Words& more = {}, const std::string& model = "VK204-25") const {
    Words words = burn_in(keys, model);
    words.back() = "B" + std::to_string(++boards);
    words.emplace_back("--fast");
    words.insert(words.end(), more.begin(), more.end());
    return run(words);
  }
  Ended calibrate(const std::string& certificate, const std::string& due, const Words& more = {}) const {
    Words words{"calibration", "add", "SIM slot 1 meter", "--due", due, "--certificate", certificate};
    words.insert(words.end(), more.begin(), more.end());
    return run(words);
  }

  mutable int boards = 0;
};

BOOST_FIXTURE_TEST_SUITE(audit_suite, AuditedStation)

BOOST_AUTO_TEST_CASE(an_instrument_goes_by_its_own_serial_or_else_by_its_place) {
  BOOST_TEST(instrument_name("Keysight Technologies,34461A, MY123 ,A.03.01", "x") ==
             "Keysight Technologies 34461A MY123");
  BOOST_TEST(instrument_name("HEWLETT-PACKARD,34401A,0,11-5-2", "bench dmm") == "bench dmm");
  BOOST_TEST(instrument_name("KORAD KA3005P V5.8 SN:0337", "x") == "KORAD KA3005P SN:0337");
  BOOST_TEST(instrument_name("KORADKA3005PV2.0", "bench slot 1 supply") == "bench slot 1 supply");
}

BOOST_AUTO_TEST_CASE(a_run_that_is_refused_for_its_meter_leaves_a_good_unit_good) {
  BOOST_TEST(test_units({"--meter", "--label", "P1"}).status == 0);
  calibrate("C-1", "yesterday");
  BOOST_TEST(test_units({"--meter", "--label", "P1"}).status == 3);
  BOOST_TEST(run({"status", "P1"}).status == 0);
}

BOOST_AUTO_TEST_CASE(a_meter_past_its_date_tests_no_unit_and_the_certificate_names_its_calibration) {
  BOOST_TEST(test_units({"--meter"}).status == 0);
  const Json listed = Json::parse(run({"calibration", "list", "--json"}).output).at(0);
  BOOST_TEST((listed["instrument"] == "sim slot 1 meter" && listed["due"].is_null()));
  BOOST_TEST(calibrate("C-1", "yesterday").status == 0);
  const Ended late = test_units({"--meter", "--json"});
  BOOST_TEST(late.status == 3);
  BOOST_TEST(events_in(late.output, "step").empty());
  BOOST_TEST(test_units({}).status == 0);
  calibrate("C-2", "today");
  BOOST_TEST(has(run({"alerts"}).output, "The calibration of sim slot 1 meter is due"));
  BOOST_TEST(test_units({"--meter"}).status == 0);
  calibrate("C-3", "2099-01-01");
  BOOST_TEST(has(run({"alerts"}).output, "No alert is open"));
  BOOST_TEST(has(run({"report", "certificate", "VK000003", "--format", "text"}).output, "C-2"));
  BOOST_TEST(calibrate("C-4", "soon").status == 2);
}

BOOST_AUTO_TEST_CASE(a_bench_can_require_a_calibration) {
  const std::string bench = folder.write(
      "bench.toml",
      "station = 'sim'\nrequire_calibration = true\n[[slot]]\nlink = 'sim'\njig = 'sim'\nmeter = 'sim'\n");
  const Words words{"run", burn_in("hours = 0.01")[1], "--bench", bench, "--fast"};
  BOOST_TEST(has(run(words).all(), "has no calibration on record"));
  calibrate("C-1", "2099-01-01");
  BOOST_TEST(run(words).status == 0);
}

BOOST_AUTO_TEST_CASE(what_it_measured_since_its_last_good_calibration_is_held) {
  const Ended earlier =
      run_program({"faketime", "-m", "--exclude-monotonic", "-f", "-9d", built_program("firstpass"), "run",
                   "VK204-25", "--sim", "--fast", "--meter", "--db", database},
                  "", {.environment = {{"ASAN_OPTIONS", "verify_asan_link_order=0"}}});
  BOOST_TEST_REQUIRE(earlier.status == 0, earlier.all());
  calibrate("C-1", "2099-01-01", {"--on", "5d"});
  test_units({"--meter"});
  calibrate("entered without its finding", "2099-01-01");
  BOOST_TEST(run({"calibration", "add", "sim slot 1 metre", "--out-of-tolerance"}).status == 2);
  test_units({});
  BOOST_TEST(run({"calibration", "add", "sim slot 1 meter", "--out-of-tolerance"}).status == 0);
  BOOST_TEST(test_units({"--meter"}).status == 3);
  calibrate("C-2", "2099-01-01", {"--on", "today"});
  test_units({"--meter"});
  for (const std::string serial : {"VK000001", "VK000002", "VK000004"})
    BOOST_TEST(contains(run({"report", "certificate", serial, "--format", "text"}).output,
                        "out of tolerance") == (serial == "VK000002"),
               serial);
  BOOST_TEST(run({"hold", "add", "--instrument", "sim slot 1 meter", "--reason", "it read low"}).status == 0);
  for (const auto& [serial, status] :
       {std::pair{"VK000001", 0}, {"VK000002", 1}, {"VK000003", 0}, {"VK000004", 0}})
    BOOST_TEST(run({"status", serial}).status == status, serial);
}

BOOST_AUTO_TEST_CASE(a_certificate_number_that_is_used_again_hides_no_suspect) {
  calibrate("C-1", "2099-01-01", {"--on", "5d"});
  test_units({"--meter"});
  calibrate("C-1", "2099-06-01", {"--out-of-tolerance"});
  test_units({"--meter"});
  const std::string suspects = run({"report", "suspects", "--instrument", "sim slot 1 meter"}).output;
  BOOST_TEST((contains(suspects, "VK000001") && !contains(suspects, "VK000002")), suspects);
  const std::string shipment =
      Json::parse(run({"ship", "VK000001", "VK000002", "--to", "ACME", "--json"}).output)["shipment"];
  BOOST_TEST(has(run({"report", "certificate", "--shipment", shipment, "--format", "text"}).output,
                 "measured VK000001."));
  BOOST_TEST(
      has(run({"report", "certificate", "VK000001", "--format", "text"}).output, "measured VK000001."));
  BOOST_TEST(!contains(run({"report", "certificate", "VK000002", "--format", "text"}).output, "tolerance"));
}

BOOST_AUTO_TEST_CASE(a_retest_without_a_meter_settles_no_doubt_about_one) {
  Words words = burn_in("hours = 0.01, max_ma = 320");
  words.emplace_back("--fast");
  Words metered = words;
  metered.emplace_back("--meter");
  BOOST_TEST(run(metered).status == 0);
  run({"calibration", "add", "sim slot 1 meter", "--out-of-tolerance"});
  BOOST_TEST(run(words).status == 0);
  BOOST_TEST(has(run({"report", "certificate", "B1", "--format", "text"}).output, "out of tolerance"));
  run({"hold", "add", "--instrument", "sim slot 1 meter", "--reason", "it read low"});
  run(words);
  BOOST_TEST(run({"status", "B1"}).status == 1);
}

BOOST_AUTO_TEST_CASE(only_a_whole_retest_takes_a_doubt_off_the_certificate_of_an_order) {
  run({"order", "import", folder.write("o.csv", "order,model,quantity\nWO-1,VK204-25,2\n")});
  const auto is_in_doubt_after = [this](const std::string& keys) {
    Words words = burn_in(keys);
    words.insert(words.end(), {"--fast", "--meter", "--order", "WO-1"});
    BOOST_TEST(run(words).status == 0);
    return contains(run({"report", "certificate", "--order", "WO-1", "--format", "text"}).output,
                    "tolerance");
  };
  calibrate("C-1", "2099-01-01", {"--on", "5d"});
  BOOST_TEST(!is_in_doubt_after("hours = 0.02, max_ma = 320"));
  calibrate("C-2", "2099-06-01", {"--out-of-tolerance"});
  BOOST_TEST(is_in_doubt_after("hours = 0.01, max_ma = 320"));
  BOOST_TEST(!is_in_doubt_after("hours = 0.02, max_ma = 320"));
}

BOOST_AUTO_TEST_CASE(calibrations_studies_and_readings_reach_the_line) {
  const Line line;
  for (const char* station : {"a", "b"}) BOOST_TEST_REQUIRE(line.join_with(station).status == 0);
  Words words = burn_in("hours = 0.1");
  words.insert(words.end(), {"--fast", "--meter", "--study", "s"});
  BOOST_TEST(line.at("b", words).status == 0);
  BOOST_TEST(line.at("a", {"calibration", "add", "sim slot 1 meter", "--due", "yesterday", "--certificate",
                           "C-1", "--line"})
                 .status == 0);
  line.at("b", {"sync"});
  BOOST_TEST(line.at("b", words).status == 3);
  BOOST_TEST(has(line.at("a", {"report", "unit", "B1", "--line", "--format", "json"}).output, "at_s"));
  for (const Words& report : {Words{"report", "gauge", "s", "--line"},
                              {"report", "burn-in", "--line"},
                              {"calibration", "list", "--line"},
                              {"report", "suspects", "--instrument", "sim slot 1 meter", "--line"}})
    BOOST_TEST(line.at("a", report).status == 0, report[1]);
}

BOOST_AUTO_TEST_CASE(a_study_is_led_in_rounds_and_stays_outside_yield) {
  test_units({});
  db::Store store(database, db::IfMissing::refuse);
  const db::StudyPlan plan{"s", "VK204-25", false, {"P1", "P2", "P3", "P4"}, {"A", "B"}, 2};
  plan_study(store, Badge::sign_in(store, "qa"), plan);
  Words order;
  for (const std::string who : {"A", "B"}) {
    while (const auto next =
               store.read([&](db::Connection& local) { return lead_of_study(local, plan, who); }).next) {
      BOOST_TEST_REQUIRE(test_units({"--study", "s", "--operator", who, "--label",
                                     order.emplace_back(next->unit), "--meter"})
                             .status == 0);
    }
  }
  BOOST_TEST_REQUIRE(order.size() == 16U);
  BOOST_TEST(std::is_permutation(order.begin() + 4, order.begin() + 8, plan.units.begin()));
  BOOST_TEST(!std::equal(order.begin(), order.begin() + 8, order.begin() + 8));
  BOOST_TEST(run({"status", "P1"}).status == 1);
  const Json report =
      Json::parse(run({"report", "gauge", "S", "--by", "operator", "--format", "json"}).output);
  BOOST_TEST(report["appraisers"] == Json({"A", "B"}));
  BOOST_TEST(report["agreement"].at(0)["between"]["agree"] == 4);
  BOOST_TEST(has(run({"report", "summary"}).output, "16 engineering"));
}

BOOST_AUTO_TEST_CASE(a_burn_in_reads_at_each_interval_and_lasts_its_hours) {
  const Ended ended =
      burn("hours = 1, every_s = 600, max_ma = 320, cycle_hours = 0.4", {"--meter", "--camera"});
  BOOST_TEST(ended.status == 0, ended.all());
  const std::vector<Json> readings = events_in(ended.output, "reading");
  BOOST_TEST_REQUIRE(readings.size() == 7U);
  BOOST_TEST(std::abs(readings[6]["at_s"].get<double>() - 3602) < 2);
  BOOST_TEST(std::abs(readings[6]["brightness_pct"].get<double>() - 100) < 5);
  BOOST_TEST(readings[3]["ma"] > 20);
  BOOST_TEST(has(run({"report", "unit", "B1", "--format", "html"}).output, "Current, mA"));
}

BOOST_AUTO_TEST_CASE(each_kind_of_ageing_is_caught_at_its_hour_on_each_kind_of_unit) {
  for (const auto& [model, link] : {std::pair{"VK204-25", "serial"},
                                    {"LK204-25", "i2c"},
                                    {"VK202-25-classic", "serial"},
                                    {"VK204-25-USB", "usb"}}) {
    const Ended good = burn("hours = 3, every_s = 900", {"--link", link}, model);
    BOOST_TEST(good.status == 0, good.all());
    for (const auto& [fault, cause] : {std::pair{"dies_later", "fell silent"},
                                       {"resets_later", "restarted"},
                                       {"leaks_later", "current too high"},
                                       {"dims_later", "dimmed"}}) {
      const Json result = events_in(burn("hours = 3, every_s = 900, max_ma = 320, guard_s = 10",
                                         {"--link", link, "--fault", fault}, model)
                                        .output,
                                    "result")
                              .at(0);
      BOOST_TEST(result["cause"] == cause, model << result.dump());
      BOOST_TEST(has(result["message"].get<std::string>(), "after 2"));
    }
  }
  const Json report = Json::parse(run({"report", "burn-in", "--format", "json"}).output);
  BOOST_TEST(std::abs(report["hours"].back()["share_failed"].get<double>() - 0.8) < 1e-9);
}

BOOST_AUTO_TEST_CASE(too_much_current_is_cut_between_two_readings) {
  const Ended ended = burn("hours = 3, every_s = 3000, max_ma = 320", {"--fault", "leaks_later:1"});
  const Json last = events_in(ended.output, "reading").back();
  BOOST_TEST((last["good"] == false && last["ma"] > 320));
  BOOST_TEST(std::abs(last["at_s"].get<double>() - 3600) < 3);
}

BOOST_AUTO_TEST_CASE(a_slot_that_is_cut_for_its_current_stops_no_other) {
  const std::string slot = "[[slot]]\nlink = 'sim'\njig = 'sim'\nmeter = 'sim'\noperator = 'sim'\n";
  const std::string bench = folder.write("bench.toml", slot + "units = ['leaks_later:1']\n" + slot);
  const Ended ended = run(
      {"run", burn_in("hours = 3, every_s = 600, max_ma = 320")[1], "--bench", bench, "--fast", "--json"});
  const std::vector<Json> results = events_in(ended.output, "result");
  BOOST_TEST_REQUIRE(results.size() == 2U, ended.all());
  for (const Json& result : results) BOOST_TEST(result["outcome"] == (result["slot"] == 1 ? "fail" : "pass"));
}

BOOST_AUTO_TEST_CASE(a_kill_loses_no_reading_that_was_shown_and_finishes_nothing) {
  Words words = burn_in("hours = 1, every_s = 0.2");
  words.insert(words.end(), {"--db", database});
  Process station(firstpass_command(words));
  Json shown;
  for (int count = 0; count < 3; ++count) shown = next_event(station, "reading");
  station.signal(SIGKILL);
  station.wait();
  BOOST_TEST(run({"status", "B1"}).status == 1);
  test_units({});
  BOOST_TEST(has(run({"report", "unit", "B1", "--format", "json"}).output, shown["at_s"].dump()));
}

BOOST_AUTO_TEST_SUITE_END()
