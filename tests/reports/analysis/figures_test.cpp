// The summary's figures, against cases whose arithmetic is written out beside them.
#include "db/production/orders.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/serial_ranges.hpp"
#include "reports/runs/dates.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/stored_runs.hpp"

namespace tt = boost::test_tools;

struct Tallying {
  void add(db::Outcome outcome, const std::string& serial, db::RunRecord run = {}) {
    run.outcome = outcome;
    run.serial = serial;
    run.started_at = now += 1s;
    runs.add(run, now);
  }
  reports::Summary summarise(const db::Filter& filter = {}) {
    return runs.store.read(
        [&](db::Connection& connection) { return reports::summarise(connection, filter); });
  }
  void pass(const std::string& serial, const db::RunRecord& run = {}) { add(db::Outcome::pass, serial, run); }
  void fail(const std::string& serial, const db::RunRecord& run = {}) { add(db::Outcome::fail, serial, run); }

  db::Timestamp now = reports::parse_moment("2026-03-02 08:00", reports::Edge::start);
  StoredRuns runs;
};

BOOST_FIXTURE_TEST_SUITE(figures_suite, Tallying)

BOOST_AUTO_TEST_CASE(yield_judges_each_unit_by_its_first_and_its_last_verdict) {
  pass("A");                     // A: pass
  add(db::Outcome::error, "B");  // B: its error does not count, so it passes first
  pass("B");
  fail("C");  // C: fails, then passes
  pass("C");
  pass("D");  // D: passes, then fails
  fail("D");
  fail("");  // two units of their own
  fail("");
  fail("", {.label = "board"});  // E: tied by its label; fails, then passes
  pass("E", {.label = "board"});
  add(db::Outcome::aborted, "F");  // no unit at all
  fail("A", {.purpose = db::Purpose::engineering});
  pass("G", {.purpose = db::Purpose::golden});
  const reports::Summary summary = summarise();
  BOOST_TEST(summary.yield.units == 7);
  BOOST_TEST(summary.yield.first_pass().value() == 3.0 / 7);   // A B D
  BOOST_TEST(summary.yield.final().value() == 4.0 / 7);        // A B C E
  BOOST_TEST(summary.yield.retest_rate().value() == 3.0 / 7);  // C D E
  BOOST_TEST((summary.errors == 1 && summary.aborts == 1 && summary.engineering_runs == 1 &&
              summary.golden_runs == 1));
}

BOOST_AUTO_TEST_CASE(a_units_first_run_is_its_first_ever) {
  fail("A");
  const db::Timestamp tuesday = now += 24h;
  pass("A");
  const reports::Summary second_day = summarise({.from = tuesday});
  BOOST_TEST(
      (second_day.yield.units == 1 && second_day.yield.new_units == 0 && second_day.trend.points.empty()));
  BOOST_TEST(!second_day.yield.first_pass());
  BOOST_TEST((second_day.yield.retest_rate() == 1.0 && second_day.yield.final() == 1.0));
  // Monday's report stays as it was on Monday.
  const reports::Yield first_day = summarise({.until = tuesday}).yield;
  BOOST_TEST((first_day.first_pass() == 0.0 && first_day.final() == 0.0 && first_day.retest_rate() == 0.0));
  const reports::Yield both = summarise().yield;
  BOOST_TEST((both.first_pass() == 0.0 && both.final() == 1.0 && both.retest_rate() == 1.0));
}

BOOST_AUTO_TEST_CASE(no_filter_hides_a_units_past) {
  fail("", {.label = "board"});  // A: known first by its label, and in the end only by its serial
  add(db::Outcome::error, "A", {.label = "BOARD"});
  fail("B", {.purpose = db::Purpose::engineering});  // B and C: no verdict in production yet
  add(db::Outcome::aborted, "C");
  for (const char* serial : {"A", "B", "C"}) pass(serial, {.slot = 2});
  fail("D", {.slot = 2});
  const reports::Yield yield = summarise({.slot = 2}).yield;
  BOOST_TEST((yield.units == 4 && yield.new_units == 3 && yield.retested == 1));
  BOOST_TEST(yield.first_pass().value() == 2.0 / 3);
}

BOOST_AUTO_TEST_CASE(the_pareto_and_the_heat_map_count_failed_runs) {
  const db::RunRecord keypad{
      .failed_step = "keypad_loop",
      .cause = "row 1 open",
      .attempts = {{.is_final = false, .outcome = db::Outcome::fail, .parts = {"key:Y"}},
                   {.outcome = db::Outcome::fail, .parts = {"key:A", "output:6"}}}};
  fail("A", {.failed_step = "gpo_loop"});
  for (const char* serial : {"B", "B"}) fail(serial, keypad);
  fail("C", {.failed_step = "keypad_loop", .cause = "key M stuck"});
  add(db::Outcome::error, "D", keypad);
  const reports::Summary summary = summarise();
  BOOST_TEST((summary.pareto.size() == 2 && summary.pareto[0].step == "keypad_loop" &&
              summary.pareto[0].count == 3));
  BOOST_TEST((summary.pareto[0].causes[0].name == "row 1 open" && summary.pareto[0].causes[0].count == 2));
  BOOST_TEST(
      (summary.key_failures[0] == 2 && summary.key_failures[24] == 0 && summary.output_failures[5] == 2));
}

BOOST_AUTO_TEST_CASE(the_trend_has_three_sigma_limits_for_each_days_size) {
  // 100 units a day with 2, 2, 2 and 14 failures: the mean is 0.95, and 3 × sqrt(0.95 × 0.05 / 100) =
  // 0.06538.
  for (int day = 0; day < 4; ++day, now += 24h) {
    for (int unit = 0; unit < 100; ++unit)
      add(unit < (day == 3 ? 14 : 2) ? db::Outcome::fail : db::Outcome::pass, "");
  }
  const reports::Trend trend = summarise().trend;
  BOOST_TEST((trend.points.size() == 4 && trend.points[3].period == "2026-03-05"));
  BOOST_TEST(trend.points[0].limits.lower == 0.88462, tt::tolerance(1e-5));
  BOOST_TEST(trend.points[0].limits.upper == 1);
  BOOST_TEST((!trend.points[0].is_signal() && trend.points[3].is_signal()));
}

BOOST_AUTO_TEST_CASE(cpk_uses_the_moving_range_and_ppk_the_standard_deviation) {
  // The mean is 23. Deviations -3 -1 1 3 give s = sqrt(20 / 3) = 2.58199; ranges 2 2 2 give 2 / 1.128
  // = 1.77305. The nearer limit is 13 away: Ppk = 13 / (3 × 2.58199) = 1.67829, and Cpk = 13 / (3 × 1.77305)
  // = 2.444.
  const reports::Capability figures = reports::capability_of({20, 22, 24, 26}, 10, 40);
  BOOST_TEST(figures.ppk.value() == 1.67829, tt::tolerance(1e-5));
  BOOST_TEST(figures.cpk.value() == 2.444, tt::tolerance(1e-5));
  BOOST_TEST(reports::capability_of({20, 22, 24, 26}, {}, 40).cpk.value() == 3.196,
             tt::tolerance(1e-5));  // 17 / 5.31915
  BOOST_TEST(!reports::capability_of({5, 5}, 1, 9).cpk);
  BOOST_TEST(!reports::capability_of({5}, 1, 9).ppk);
}

BOOST_AUTO_TEST_CASE(histograms_and_percentiles_hold_every_value) {
  const reports::Histogram bins =
      reports::histogram_of({20, 21, 22, 24, 30});  // The span of 10 over 5 bins is 2.
  BOOST_TEST((bins.start == 20 && bins.width == 2));
  BOOST_TEST(bins.counts == (std::vector<std::int64_t>{2, 1, 1, 0, 0, 1}), tt::per_element());
  BOOST_TEST(reports::histogram_of({-1.7e308, 0, 1.7e308}).counts.size() < 50U);
  std::vector<double> values{5, 1, 4, 2, 3};
  BOOST_TEST((reports::percentile(values, 0.5) == 3 && reports::percentile(values, 0.95) == 5));
  BOOST_TEST(reports::percent(0.99999) == "99.9%");
}

BOOST_AUTO_TEST_CASE(a_slot_stands_out_only_beyond_chance) {
  // Slots of 100 runs with 4, 6 and 15 failures. Against the others' 5%, the last one's limit is 11.5%.
  for (const auto& [slot, failures] : {std::pair{1, 4}, {2, 6}, {3, 15}}) {
    for (int run = 0; run < 100; ++run)
      add(run < failures ? db::Outcome::fail : db::Outcome::pass, "", {.slot = slot});
  }
  const reports::Summary summary = summarise();
  BOOST_TEST((!summary.slots[0].stands_out && !summary.slots[1].stands_out && summary.slots[2].stands_out));
}

BOOST_AUTO_TEST_CASE(dates_are_local_and_an_end_includes_its_day) {
  const auto utc = [](const char* text, reports::Edge edge) {
    return db::iso_utc(reports::parse_moment(text, edge));
  };
  ::setenv("TZ", "Europe/Berlin", 1);
  ::tzset();
  // The clocks go forward on this day, which has 23 hours.
  BOOST_TEST(utc("2026-03-29", reports::Edge::start) == "2026-03-28T23:00:00.000Z");
  BOOST_TEST(utc("2026-03-29", reports::Edge::end) == "2026-03-29T22:00:00.000Z");
  BOOST_TEST(utc("2026-03-29T12:00-05:00", reports::Edge::start) == "2026-03-29T17:00:00.000Z");
  BOOST_TEST(reports::zone_text(now) == "CET (UTC+01:00)");
  ::setenv("TZ", "UTC", 1);
  ::tzset();
  for (const char* bad : {"01/02/2026", "2026-02-30", "soon", "2026-01-01 25:00"})
    BOOST_CHECK_THROW(utc(bad, reports::Edge::start), db::Refused);
}

BOOST_AUTO_TEST_CASE(serials_fold_into_ranges) {
  BOOST_TEST(reports::serial_ranges({"A10x", "A08x", "A09x", "A12x", "9", "10"}) ==
             "9 to 10, A08x to A10x, A12x");
}

BOOST_AUTO_TEST_SUITE_END()
