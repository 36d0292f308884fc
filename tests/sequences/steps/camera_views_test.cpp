#include <boost/test/unit_test.hpp>

#include "fixtures/base/text.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/view_trial.hpp"

using namespace firstpass;

BOOST_AUTO_TEST_SUITE(camera_views_suite)

// `tests/bench/run views` tries 2,000 others.
BOOST_AUTO_TEST_CASE(on_seeded_views_of_every_model_good_units_pass_and_each_defect_is_named) {
  const test::ViewTally tally = test::try_views(500'000, 32);
  BOOST_TEST(tally.good == 16);
  BOOST_TEST(tally.bad == 16);
  BOOST_TEST(join(tally.notes, "\n") == "");
  BOOST_TEST(tally.largest_pass_picture <= 20'000);
}

BOOST_AUTO_TEST_CASE(under_too_short_an_exposure_no_good_unit_fails_and_no_bad_one_passes) {
  const test::ViewTally tally = test::try_views(500'000, 12, test::Views::short_exposures);
  BOOST_TEST(tally.false_failures + tally.escapes == 0, join(tally.notes, "\n"));
  BOOST_TEST(tally.errors_on_good < tally.good);
}

BOOST_AUTO_TEST_CASE(one_live_row_of_two_is_not_taken_for_a_mirror) {
  for (const std::uint32_t seed : {1'000'149, 1'000'449, 1'001'771}) {
    BOOST_TEST(test::ViewCase(seed).defect == "dead row");
    const test::ViewTally tally = test::try_views(seed, 1);
    BOOST_TEST(tally.escapes + tally.errors_on_bad == 0, join(tally.notes));
  }
}

BOOST_AUTO_TEST_CASE(in_a_good_view_one_look_is_enough_whenever_the_frames_fall) {
  for (std::uint32_t late_ms = 0; late_ms < 33; ++late_ms) {
    VirtualSlot slot(sim::Build(model_named("VK204-25"), LinkKind::serial));
    slot.fit_camera({.width = 640, .height = 240, .focal_pixels = 800});
    slot.clock.sleep(std::chrono::milliseconds(late_ms));
    const db::RunRecord run = test::check_glass(slot, late_ms);
    BOOST_TEST_REQUIRE(test::verdict_of(run) == "pass");
    BOOST_TEST(test::step_of(run, "display_check").measurements.at(0).value_text() == "1",
               late_ms << " ms late");
  }
}

BOOST_AUTO_TEST_SUITE_END()
