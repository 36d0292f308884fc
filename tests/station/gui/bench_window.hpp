// The real window on a simulated bench, for the suites that work it as an operator would.
#pragma once

#include "fixtures/base/text.hpp"
#include "station/quality/orders/order_import.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/window.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct BenchWindow : Desktop {
  /// `keys` go at the top of the bench file, and `units` come to each slot.
  void set_bench(const std::string& keys, int slots = 1, const std::string& units = "'good'") const {
    std::string text = "station = 'test'\n" + keys + "\n";
    for (int slot = 0; slot < slots; ++slot)
      text += "[[slot]]\nlink = 'sim'\njig = 'sim'\nunits = [" + units + "]\n";
    folder.write("bench.toml", text);
  }

  explicit BenchWindow(int width = 1366, int height = 768) : Desktop(width, height) { set_bench(""); }

  /// These suites mix labels of many kinds, and say yes when the window doubts one.
  void scan(const std::string& text, KeyPace pace = scanner_pace) const {
    Desktop::scan(text, pace);
    accept_label();
  }
  void accept_label() const {
    if (!has_title("Is it this unit's label")) return;
    press({"y"});
    wait_until("the question's end", [this] { return !has_title("Is it this unit's label"); });
  }
  void wait_for_title(const std::string& pattern) const {
    wait_or_explain("the title " + pattern, [&] {
      accept_label();
      return has_title(pattern) && !has_title("Is it this unit's label");
    });
  }
  /// A tile, and not only the few dots of a key that works.
  bool shows_green() const { return pixels_of(0x117A3A) > 10'000; }
  void wait_for_green(bool is_shown) const {
    wait_until(is_shown ? "a green tile" : "the end of green", [&] { return shows_green() == is_shown; });
  }

  /// At the sign-in page.
  void open_plain() { start({"--bench", folder / "bench.toml", "--db", folder / "db"}, "^Sign in"); }
  /// At the bench, signed in.
  void open(const std::string& title = "^Ready") {
    start({"--bench", folder / "bench.toml", "--db", folder / "db", "--sequence", sequence, "--operator",
           "tester"},
          title);
  }

  void command(Words arguments) const {
    arguments.insert(arguments.end(), {"--db", folder / "db"});
    const Ended ended = run_firstpass(arguments, "", launch);
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
  }
  /// With the PIN 4711.
  void add_engineer(const std::string& name) {
    launch.environment["FIRSTPASS_NEW_PIN"] = "4711";
    command({"user", "add", name, "--role", "engineer"});
  }
  void import_orders(const std::string& rows) const {
    command({"order", "import", folder.write("orders.csv", "order,model,quantity,customer\n" + rows)});
  }

  /// Label, outcome and failed step, once that run has ended.
  std::string run_number(int id) const {
    wait_until("a run's start", [&] {
      accept_label();
      return stored(fmt::format("SELECT 1 FROM run_starts WHERE id = {}", id)).has_value();
    });
    return wait_for_stored(fmt::format(
        "SELECT trim(label || ' ' || outcome || ' ' || failed_step) FROM runs WHERE id = {}", id));
  }
  std::string of_run(int id, const std::string& column) const {
    return wait_for_stored(fmt::format("SELECT {} FROM runs WHERE id = {}", column, id));
  }
  /// Waits for the next run's end, and for the window to show it.
  std::string next_run() {
    std::string run = run_number(++runs);
    wait_until("a bench at rest", [this] { return has_title("^(Ready|Blocked|Slot . is due)"); });
    return run;
  }
  std::string test(const std::string& label) {
    scan(label);
    return next_run();
  }
  void wait_for_order(const std::string& name) const {
    wait_for_stored("SELECT 1 FROM settings WHERE name = 'last order' AND value = '" + name + "'");
  }
  std::string runs_started() const { return stored("SELECT count(*) FROM run_starts").value(); }

  /// Units whose labels start with ASK or LOT get a question.
  std::string sequence = folder.write("s.lua", sequence_of(R"(recover {}, keypad_loop {},
      step { name = 'Look', run = function(ctx)
        if ctx.label:sub(1, 3) == 'ASK' then ctx:yes_no('Is it clean?') end
        if ctx.label:sub(1, 3) == 'LOT' then ctx:measure('lot', ctx:ask('Which lot?'), { equals = 'L 77' }) end
      end })"));
  int runs = 0;
};
