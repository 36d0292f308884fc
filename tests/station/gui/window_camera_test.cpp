// The real window on a bench with a camera.
#include "tests/station/gui/bench_window.hpp"

BOOST_FIXTURE_TEST_SUITE(window_camera_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(the_live_view_stores_no_run_and_then_one_key_tests_a_unit) {
  start({"--sim", "--slots", "1", "--fault", "dot_dead", "--db", folder / "db", "--sequence", "VK204-25",
         "--operator", "tester"},
        "^Ready");
  press({"F3"});
  focus("^Camera of slot 1: this unit would fail: row 2, column 7");
  screenshot("live-view");
  press({"Escape"});
  wait_until("the view's end", [this] { return !has_title("^Camera"); });
  focus("^Ready");
  BOOST_TEST(runs_started() == "0");

  press({"space"});
  BOOST_TEST(next_run() == "fail display_check");
  BOOST_TEST(of_run(1, "message") == "row 2, column 7: one dot is dead");
  screenshot("marked-picture");
}

BOOST_AUTO_TEST_SUITE_END()
