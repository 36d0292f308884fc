// LCDproc's server, which was written for real modules, drives the simulator.
#include "fixtures/base/text.hpp"
#include "tests/outside/support/live_bench.hpp"
#include "tests/outside/support/socket.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(lcdd_suite)

/// A powered unit, LCDd on its serial port, and a client of LCDd with one screen, "s".
class Lcdd {
 public:
  explicit Lcdd(const std::string& model, int baud = 19200)
      : bench(model), server_(start_command(model_named(model), baud)), client_(Socket::to_loopback(port_)) {
    client_.write_line("hello");
    BOOST_TEST_REQUIRE(has(client_.read_line(), "connect LCDproc"));
    say("screen_add s");
    say("screen_set s -priority foreground -heartbeat off");
  }

  void say(const std::string& command) {
    client_.write_line(command);
    std::string reply = client_.read_line();
    while (reply.starts_with("listen") || reply.starts_with("ignore")) reply = client_.read_line();
    BOOST_TEST_REQUIRE(reply == "success", command << ": " << reply);
  }

  void add(const std::string& name, const std::string& kind, const std::string& settings) {
    say(fmt::format("widget_add s {} {}", name, kind));
    say(fmt::format("widget_set s {} {}", name, settings));
  }

  /// LCDd draws in its own time and never says when it is done, so this looks until it sees what is expected.
  void expect(const std::function<std::string()>& look, const std::string& expected) {
    const Instant deadline = bench.rig().clock().now() + 30s;
    std::string seen = look();
    for (; seen != expected && bench.rig().clock().now() < deadline; seen = look())
      std::this_thread::sleep_for(20ms);
    BOOST_TEST(seen == expected);
  }

  void expect_text(const Words& rows) {
    expect([this] { return join(bench.unit(&sim::Unit::lines), "\n"); }, join(rows, "\n"));
  }

  /// The first seven rows of dots of some cells side by side, which is all that a VFD has.
  void expect_dots(int column, int row, const Words& picture) {
    const std::size_t cells = (picture.at(0).size() + 1) / (dots_across + 1);
    expect([=, this] { return dots_at(column, row, cells); }, join(picture, "\n"));
  }

  LiveBench bench;

 private:
  Words start_command(const Model& model, int baud) {
    bench.rig().use([](sim::Unit& unit) { unit.set_power(true); });
    wait_until("the unit's boot", [this] { return bench.unit(&sim::Unit::boots) == 1; });
    const std::string settings = fmt::format(
        "[server]\nDriverPath={}/\nDriver=MtxOrb\nBind=127.0.0.1\nPort={}\nServerScreen=no\nHeartbeat=off\n"
        "ReportToSyslog=no\n[MtxOrb]\nDevice={}\nSize={}x{}\nType={}\nSpeed={}\n",
        outside_part("lcdproc/drivers"), port_, bench.link_path(), model.columns, model.rows,
        model.glass == Glass::vfd ? "vkd" : "lkd", baud);
    return {outside_part("lcdproc/usr/sbin/LCDd"), "-f", "-c", folder_.write("LCDd.conf", settings)};
  }

  std::string dots_at(int column, int row, std::size_t cells) {
    const DotScreen screen = bench.unit(&sim::Unit::dots);
    const auto first = static_cast<std::size_t>((row - 1) * screen.columns + column - 1);
    Words picture(7);
    for (std::size_t line = 0; line < picture.size(); ++line) {
      for (std::size_t cell = first; cell < first + cells; ++cell)
        picture[line] += fmt::format("{}{:05b}", cell == first ? "" : " ", screen.cells.at(cell).at(line));
      std::replace(picture[line].begin(), picture[line].end(), '0', '.');
      std::replace(picture[line].begin(), picture[line].end(), '1', '#');
    }
    return join(picture, "\n");
  }

  Folder folder_;
  int port_ = free_port();
  Process server_;
  Socket client_;
};

BOOST_AUTO_TEST_CASE(strings_land_in_their_rows_and_columns_and_follow_changes) {
  for (const char* model : {"VK204-25", "LK204-25"}) {
    BOOST_TEST_INFO_SCOPE(model);
    Lcdd lcdd(model);
    lcdd.add("a", "string", "1 1 {First pass}");
    lcdd.add("b", "string", "1 2 {0123456789ABCDEFGHIJ}");
    lcdd.add("c", "string", "7 3 {third}");
    lcdd.add("d", "string", "17 4 {last}");
    lcdd.expect_text({"First pass          ", "0123456789ABCDEFGHIJ",  //
                      "      third         ", "                last"});
    lcdd.say("widget_set s c 2 3 {moved}");
    lcdd.say("widget_del s b");
    lcdd.expect_text({"First pass          ", "                    ",  //
                      " moved              ", "                last"});
    BOOST_TEST(lcdd.bench.unit(&sim::Unit::garbled_bytes) == 0);
  }
}

BOOST_AUTO_TEST_CASE(both_generations_of_the_two_row_model_show_strings) {
  for (const char* model : {"VK202-25", "VK202-25-classic"}) {
    BOOST_TEST_INFO_SCOPE(model);
    Lcdd lcdd(model);
    lcdd.add("a", "string", "18 1 {top}");
    lcdd.add("b", "string", "1 2 {bottom}");
    lcdd.expect_text({"                 top", "bottom              "});
  }
}

BOOST_AUTO_TEST_CASE(a_horizontal_bar_is_as_many_dots_long_as_asked) {
  Lcdd lcdd("VK204-25");
  // LCDd rounds a bar to thousandths of the room to its right, which is exact for ten cells.
  lcdd.add("a", "hbar", "11 2 13");
  lcdd.expect_dots(10, 2, Words(7, "..... ##### ##### ###.. ....."));
  lcdd.say("widget_set s a 11 2 6");
  lcdd.expect_dots(10, 2, Words(7, "..... ##### #.... ..... ....."));
}

BOOST_AUTO_TEST_CASE(a_vertical_bar_is_as_many_dots_high_as_asked) {
  Lcdd lcdd("LK204-25");
  lcdd.add("a", "vbar", "1 4 11");
  lcdd.add("b", "vbar", "2 4 14");
  lcdd.expect_dots(1, 4, Words(7, "##### ##### ....."));
  // Three and six of a cell's eight rows, of which the lowest is not in the picture.
  lcdd.expect_dots(1, 3,
                   {"..... .....",  //
                    "..... .....",  //
                    "..... #####",  //
                    "..... #####",  //
                    "..... #####",  //
                    "##### #####",  //
                    "##### #####"});
}

BOOST_AUTO_TEST_CASE(a_client_at_the_wrong_rate_is_not_understood) {
  Lcdd lcdd("VK204-25", 9600);
  lcdd.add("a", "string", "1 1 {First pass}");
  const int before = lcdd.bench.unit(&sim::Unit::garbled_bytes);
  wait_until("some frames", [&] { return lcdd.bench.unit(&sim::Unit::garbled_bytes) > before + 20; });
  BOOST_TEST(!contains(join(lcdd.bench.unit(&sim::Unit::lines)), "First"));
}

BOOST_AUTO_TEST_SUITE_END()
