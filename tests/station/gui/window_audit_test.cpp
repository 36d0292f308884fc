// The real window: a gauge study, a burn-in, and alerts.
#include "station/quality/audit/studies.hpp"
#include "tests/station/gui/bench_window.hpp"

BOOST_FIXTURE_TEST_SUITE(window_audit_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(a_study_is_led_from_slot_to_slot_and_goes_on_after_a_restart) {
  set_bench("", 2);
  db::Store store(folder / "db", db::IfMissing::create);
  const db::StudyPlan plan{"keys", sequence, true, {"PCB-1", "PCB-2"}, {"1", "2"}, 2};
  plan_study(store, Badge::sign_in(store, "qa"), plan);
  sequence = "study:keys";
  for (int trial = 1; trial <= 3; ++trial) {
    if (trial != 2) open();
    const Trial next =
        store.read([&](db::Connection& local) { return lead_of_study(local, plan, "tester"); }).next.value();
    wait_for_title(fmt::format("Trial {} of 8: load {} into slot {}", trial, next.unit, next.slot));
    if (trial == 2) screenshot("study");
    if (trial == 3) scan(next.unit == "PCB-1" ? "PCB-2" : "PCB-1");
    BOOST_TEST(test(next.unit) == next.unit + " pass");
    BOOST_TEST(of_run(trial, "purpose || slot") == "engineering" + std::to_string(next.slot));
    wait_for_green(false);
  }
  press({"ctrl+4"});
  wait_for_title("^Repairs");
  press({"ctrl+6"});
  wait_for_title("^Alerts");
}

BOOST_AUTO_TEST_CASE(a_burn_in_is_not_green_until_its_time_is_over) {
  folder.write("bench.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\nmeter = 'sim'\n");
  sequence = folder.write("b.lua", sequence_of("recover {}, burn_in { hours = 1, every_s = 0.2 }"));
  open();
  scan("PCB-1");
  wait_for_stored("SELECT 1 FROM burn_in_readings WHERE position = 8");
  screenshot("burn-in");
  BOOST_TEST(!shows_green());
  press({"Escape"});
  BOOST_TEST(of_run(1, "outcome") == "aborted");
}

BOOST_AUTO_TEST_SUITE_END()
