// Which picture stands beside a verdict.
#include "station/gui/presenters/bench/verdict_picture.hpp"

#include "tests/sequences/custom_step.hpp"
#include "tests/support/attached_files.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(verdict_picture_suite)

/// The pictures are told apart by their widths.
std::string picture_of_width(int width, const std::string& name = "a.jpg") {
  return attaching(name, plain_jpeg(width, 8, {}));
}

int width_shown_after(const std::string& steps) {
  const auto picture = gui::verdict_picture(SimBench().test_steps(steps));
  return picture ? picture->width : 0;
}

BOOST_AUTO_TEST_CASE(a_pass_shows_the_glass_and_no_other_picture) {
  BOOST_TEST(width_shown_after(custom(picture_of_width(10, "glass.jpg") + picture_of_width(11))) == 10);
  BOOST_TEST(width_shown_after(custom(picture_of_width(11))) == 0);
}

BOOST_AUTO_TEST_CASE(a_failure_or_an_error_shows_the_last_readable_picture_of_its_step) {
  const std::string files =
      picture_of_width(10) + picture_of_width(11) + attaching("b.png", vast_png()) + attaching("c.txt", "c");
  BOOST_TEST(width_shown_after(custom(files + "return false")) == 11);
  BOOST_TEST(width_shown_after(custom(files + "error('bug')")) == 11);
  BOOST_TEST(width_shown_after(custom(files + "return false", "name = 'first', on_fail = 'continue',") +
                               custom(picture_of_width(12) + "return false", "name = 'second',")) == 11);
}

BOOST_AUTO_TEST_CASE(a_picture_of_another_step_or_attempt_is_not_shown_beside_a_failure) {
  BOOST_TEST(width_shown_after(custom(picture_of_width(10, "glass.jpg"), "name = 'look',") +
                               custom("return false")) == 0);
  BOOST_TEST(width_shown_after(custom("if ctx.attempt == 1 then " + picture_of_width(10) + "end return false",
                                      "retries = 1,")) == 0);
}

BOOST_AUTO_TEST_SUITE_END()
