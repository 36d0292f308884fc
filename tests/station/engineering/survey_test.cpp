// What `qualify` says of a camera, and the limits that it suggests.
#include "station/engineering/qualify/survey.hpp"

#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(survey_suite)

Ended qualify_slot(const std::string& keys, const Words& more = {}) {
  const Folder folder;
  Words words{"qualify",
              "VK204-25",
              "--fast",
              "--out",
              folder / "found.txt",
              "--db",
              folder / "db",
              "--bench",
              folder.write("b.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\n" + keys)};
  words.insert(words.end(), more.begin(), more.end());
  return run_firstpass(words);
}

BOOST_AUTO_TEST_CASE(it_says_whether_the_cameras_picture_will_do) {
  const Ended good = qualify_slot("camera = 'sim'\nunits = ['glass_scanned']");
  BOOST_TEST((good.status == 0 && contains(good.output, "its picture will do")), good.all());
  const Ended banded = qualify_slot("camera = 'sim'\nunits = ['glass_scanned+camera_exposure_short']");
  BOOST_TEST((banded.status == 1 && contains(banded.output, "lengthen the camera's exposure")), banded.all());
}

BOOST_AUTO_TEST_CASE(a_bad_unit_among_the_good_ones_is_left_out_of_the_limits) {
  const Ended ended =
      qualify_slot("meter = 'sim'\nunits = ['good', 'dead', 'good', 'good']", {"--units", "4"});
  // The simulated unit draws 187.9 mA at its pins, and the limits lie a tenth either side.
  BOOST_TEST(has(ended.output, "supply_check { min_ma = 169, max_ma = 207 }"));
  BOOST_TEST(has(ended.output, "Unit 2 is left out"));
  BOOST_TEST(has(qualify_slot("", {"--units", "3"}).output, "None: it takes 3 units"));
}

BOOST_AUTO_TEST_CASE(a_wide_spread_gives_four_standard_deviations) {
  std::vector<qualify::Sample> samples;
  for (const double current : {180, 200, 220}) samples.push_back({.figures = {{"current, lit", current}}});
  BOOST_TEST(has(qualify::suggested_limits(model_named("VK204-25"), samples), "min_ma = 120, max_ma = 280"));
}

BOOST_AUTO_TEST_SUITE_END()
