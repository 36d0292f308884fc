// How soon the real window answers a key, with much to do besides.
#include "tests/support/programs/window.hpp"

#include <thread>

#include "db/line/sync.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/programs/postgres.hpp"
#include "tests/support/simulated/sim_bench.hpp"

namespace firstpass::bench {

void window() {
  constexpr int slots = 16;
  constexpr int keys = 60;
  // The row under the tiles turns yellow for a hint.
  constexpr std::uint32_t yellow = 0xFFC42E;
  constexpr int left = 4;
  constexpr int hint_row = 715;
  test::Desktop desktop;
  const std::string database = desktop.folder / "db";
  std::filesystem::copy_file(station_with_million(desktop.folder), database);
  test::Postgres server;
  db::Store(database, db::IfMissing::refuse).write([&](db::Connection& local) {
    db::set_setting(local, "line", server.address());
    db::set_setting(local, "line id", "a line whose server hangs");
  });
  server.freeze(true);
  std::string bench = "station = 'window'\n";
  for (int slot = 0; slot < slots; ++slot) bench += "[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\n";
  const std::string sequence = desktop.folder.write(
      "s.lua",
      test::sequence_of("recover {}, keypad_loop {}, gpo_loop {}, one_wire_loop {}, display_check {}"));
  desktop.start({"--bench", desktop.folder.write("bench.toml", bench), "--db", database, "--sequence",
                 sequence, "--operator", "bench"},
                "^Ready");
  const auto wait_for_hint = [&](bool is_shown) {
    test::wait_until("a hint", [&] {
      for (int look = 0; look < 2000 && (desktop.pixel_at(left, hint_row) == yellow) != is_shown; ++look)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
      return (desktop.pixel_at(left, hint_row) == yellow) == is_shown;
    });
  };
  std::vector<double> times;
  for (int key = 0; key < keys; ++key) {
    for (int unit = 0; unit < slots && !desktop.has_title("No slot is free"); ++unit)
      desktop.xdotool({"key", "space", "sleep", "0.15"});
    desktop.xdotool({"key", "Tab"});
    wait_for_hint(false);
    desktop.xdotool({"sleep", "0.2"});
    times.push_back(cost_of([&] {
                      desktop.xdotool({"key", "--delay", "0", "F10"});
                      wait_for_hint(true);
                    }).elapsed);
  }
  server.freeze(false);
  std::ranges::sort(times);
  say("from a key to its answer on the screen: {}; the slowest: {}", spread_of(times),
      against(times.back(), 100, "ms"));
  say("{} units were tested meanwhile",
      desktop.stored("SELECT count(*) FROM run_starts WHERE station = 'window'").value());
}

}  // namespace firstpass::bench
