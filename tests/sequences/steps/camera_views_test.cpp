#include <boost/test/unit_test.hpp>

#include "fixtures/base/text.hpp"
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

BOOST_AUTO_TEST_SUITE_END()
