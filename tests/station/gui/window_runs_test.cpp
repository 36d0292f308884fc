// The real window leads from a chart to its runs, and from a run to its wire log.
#include "reports/layout/picture.hpp"
#include "tests/station/gui/bench_window.hpp"

struct RunsWindow : BenchWindow {
  /// Two units pass, and the third fails.
  RunsWindow() {
    command({"run", "VK204-25", "--sim", "--fast", "--count", "2"});
    run_firstpass({"run", "VK204-25", "--sim", "--fast", "--fault", "row_open", "--db", folder / "db"});
    open();
    press({"ctrl+2"});
    wait_for_title("^Production summary");
  }

  /// A title comes before its page is drawn, so the first click may be too early.
  void click_until(int x, int y, const std::string& title) const {
    wait_until("the title " + title, [&] {
      if (has_title(title)) return true;
      click(x, y);
      xdotool({"sleep", "0.5"});
      return false;
    });
  }
  /// How many pixels in the lower right of the screen are of the green in which a step's PASS is written.
  int green_pixels() const {
    const auto screen = reports::PictureReader().read(bytes_of_file(screenshot("run"))).picture;
    int count = 0;
    for (int y = 400; y < screen->height; ++y) {
      for (int x = 400; x < screen->width; ++x)
        count += (screen->pixels[y * screen->width + x] & 0xFFFFFF) == 0x17753B ? 1 : 0;
    }
    return count;
  }

  static constexpr int column_titles = 214;
  static constexpr int first_row = 238;
};

BOOST_FIXTURE_TEST_SUITE(window_runs_suite, RunsWindow)

BOOST_AUTO_TEST_CASE(three_clicks_lead_from_a_chart_to_the_bytes_and_back_returns) {
  click_until(1200, 650, "^List of runs");
  wait_for_title("Found: .*first runs");
  click_until(600, first_row, "^Run of VK000003");
  wait_until("the steps", [this] { return green_pixels() > 0; });
  click(450, 361);
  wait_until("the wire log in their place", [this] { return green_pixels() == 0; });
  press({"alt+h"});
  wait_for_title("^Unit VK000003");
  press({"alt+b"});
  wait_for_title("^Run of VK000003");
  press({"alt+b"});
  wait_for_title("^List of runs");
  press({"alt+b"});
  wait_for_title("^Production summary");
}

BOOST_AUTO_TEST_CASE(the_list_is_narrowed_sorted_and_exported_as_it_is_shown) {
  press({"alt+t"});
  wait_for_title("Found: 3");
  click(480, 181);
  type("temperature\r");
  wait_for_title("Found: 2.*with temperature");
  click(490, column_titles);
  press({"alt+x"});
  focus("^Save the list");
  press({"ctrl+a"});
  type(folder / "l.csv\r", scanner_pace);
  wait_until("the export", [this] { return std::filesystem::exists(folder / "l.csv"); });
  const Words lines = split(trimmed(bytes_of_file(folder / "l.csv")), '\n');
  BOOST_TEST_REQUIRE(lines.size() == 3U);
  BOOST_TEST(has(lines[0], "serial,outcome,value"));
  BOOST_TEST((contains(lines[1], "VK000001") && contains(lines[2], "VK000002")));
}

BOOST_AUTO_TEST_SUITE_END()
