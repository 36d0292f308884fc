// The real window shows a run's picture on its tile, and large after a click.
#include <algorithm>

#include "reports/layout/picture.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/station/gui/bench_window.hpp"
#include "tests/support/attached_files.hpp"

/// Its units fail with a magenta picture, a colour that nothing else in the window has.
struct PictureWindow : BenchWindow {
  PictureWindow() {
    sequence =
        folder.write("s.lua", sequence_of(custom("if ctx.label == 'GOOD-1' then return end " +
                                                 attaching("a.jpg", plain_jpeg(900, 300, {255, 0, 255})) +
                                                 "return false, 'one dot is dead'")));
  }

  struct Patch {
    int pixels = 0;
    int left = 0;
    int top = 0;
  };
  Patch magenta_on_screen() const {
    const auto screen = reports::PictureReader().read(bytes_of_file(screenshot("picture"))).picture;
    const auto is_magenta = [](std::uint32_t pixel) { return (pixel & 0xF0F0F0) == 0xF000F0; };
    const auto first = std::find_if(screen->pixels.begin(), screen->pixels.end(), is_magenta);
    const auto at = static_cast<int>(first - screen->pixels.begin());
    return {static_cast<int>(std::count_if(first, screen->pixels.end(), is_magenta)), at % screen->width,
            at / screen->width};
  }
  Patch wait_for_patch(const std::string& what, int least, int most) const {
    Patch patch;
    wait_until(what, [&] {
      patch = magenta_on_screen();
      return patch.pixels >= least && patch.pixels <= most;
    });
    return patch;
  }
  void enlarge() const {
    const Patch small = wait_for_patch("a picture on the tile", 100 * 33, 900 * 300 - 1);
    click(small.left + 10, small.top + 10);
    wait_for_patch("the picture at its full size", 900 * 300, 10'000'000);
  }
};

BOOST_FIXTURE_TEST_SUITE(window_pictures_suite, PictureWindow)

BOOST_AUTO_TEST_CASE(a_click_enlarges_the_picture_and_esc_puts_it_back_on_a_tile_of_any_size) {
  for (const int slots : {1, 4, 16}) {
    set_bench("", slots);
    open();
    BOOST_TEST(has(test(fmt::format("PCB-{}", slots)), "fail"));
    enlarge();
    press({"Escape"});
    wait_for_patch("the picture back on its tile", 100 * 33, 900 * 300 - 1);
  }
}

BOOST_AUTO_TEST_CASE(a_scan_starts_the_next_unit_and_takes_the_large_picture_away) {
  open();
  test("PCB-1");
  enlarge();
  BOOST_TEST(test("GOOD-1") == "GOOD-1 pass");
  wait_for_patch("a tile without the last unit's picture", 0, 0);
}

BOOST_AUTO_TEST_SUITE_END()
