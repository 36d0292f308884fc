// The real window under Xvfb, worked by the keyboard alone.
#include "tests/support/window.hpp"

#include "db/store.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/sim_bench.hpp"

struct BenchWindow : Desktop {
  void open() {
    const std::string bench = folder.write("bench.toml",
                                           "station = 'test'\n[[slot]]\nlink = 'sim:'\njig = 'sim:'\nunits = "
                                           "['good', 'row_open', 'good', 'good', 'good']\n");
    const std::string sequence = folder.write("s.lua", sequence_of(R"(recover {}, keypad_loop {},
        step { name = 'Look', when = function(ctx) return ctx.label:sub(1, 3) == 'ASK' end, run = function(ctx) ctx:yes_no('Is it clean?') end })"));
    start({"--bench", bench, "--db", folder / "db", "--sequence", sequence, "--operator", "tester"},
          "^Ready");
  }

  /// Label, outcome and failed step, once that run has ended.
  std::string run_number(int id) const {
    return wait_for_stored(
        "SELECT trim(label || ' ' || outcome || ' ' || failed_step) FROM runs WHERE operator = 'tester' "
        "AND id = " +
        std::to_string(id));
  }
};

BOOST_FIXTURE_TEST_SUITE(window_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(a_pass_a_failure_a_prompt_a_stop_and_a_close_are_each_recorded) {
  open();
  xdotool({"key", "space"});
  BOOST_TEST(run_number(1) == "pass");

  wait_for_title("^Ready");
  scan("PCB 0017");
  BOOST_TEST(run_number(2) == "PCB 0017 fail keypad_loop");

  wait_for_title("^Ready");
  scan("ASK-1");
  wait_for_title("waiting for its answer");
  xdotool({"key", "y"});
  BOOST_TEST(run_number(3) == "ASK-1 pass");

  wait_for_title("^Ready");
  scan("ASK-2");
  wait_for_title("waiting for its answer");
  xdotool({"key", "Escape", "Escape"});
  BOOST_TEST(has(run_number(4), "ASK-2 aborted"));

  wait_for_title("^Ready");
  scan("ASK-3");
  wait_for_title("waiting for its answer");
  xdotool({"key", "ctrl+q"});
  BOOST_TEST(window->wait() == 0, window->errors());
  BOOST_TEST(has(run_number(5), "ASK-3 aborted"));
}

BOOST_AUTO_TEST_CASE(an_order_that_came_after_signing_in_is_not_taken_for_a_label) {
  open();
  run_firstpass({"order", "import", folder.write("o.csv", "order,model,quantity\nWO-7,VK204-25,2"), "--db",
                 folder / "db"});
  db::Store store(folder / "db", db::IfMissing::refuse);
  const auto value = [&store](const char* sql) {
    return store.read([sql](db::Connection& connection) { return connection.text(sql).value_or(""); });
  };
  store.write([](db::Connection& connection) { db::set_setting(connection, "last operator", ""); });
  scan("WO-7");
  wait_until("the new job",
             [&] { return value("SELECT value FROM settings WHERE name = 'last operator'") == "tester"; });
  scan("PCB 1");
  BOOST_TEST(run_number(1) == "PCB 1 pass");
  BOOST_TEST(value("SELECT work_order FROM runs") == "WO-7");
}

BOOST_AUTO_TEST_CASE(text_that_was_being_edited_survives_a_crash) {
  expect_toolkit_warnings();
  open();
  xdotool({"key", "ctrl+3"});
  const auto draft = [this] {
    return std::filesystem::exists(folder / "state/firstpass/draft")
               ? bytes_of_file(folder / "state/firstpass/draft")
               : "";
  };
  // Keys that come before the text is loaded are lost with the empty page, so they are sent until they show.
  const auto add_line = [&](const std::string& line) {
    wait_until("a draft with " + line, [&] {
      xdotool({"type", "--", line + "\r"});
      xdotool({"sleep", "0.7"});
      return contains(draft(), line);
    });
  };
  add_line("-- before");
  crash();

  open();
  xdotool({"key", "ctrl+3"});
  add_line("-- after");
  BOOST_TEST(has(draft(), "-- before"));
  BOOST_TEST(has(draft(), "keypad_loop"));
}

BOOST_AUTO_TEST_CASE(without_a_display_it_says_so) {
  const Ended ended = run_program({built_program("firstpass-gui"), "--sim"}, "", {{{"DISPLAY", ""}}});
  BOOST_TEST(ended.status == 3);
  BOOST_TEST(has(ended.errors, "DISPLAY"));
}

BOOST_AUTO_TEST_SUITE_END()
