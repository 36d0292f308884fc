// The engineer's page in the real window.
#include "db/production/releases.hpp"
#include "db/storage/store.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/window.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct WorkbenchWindow : Desktop {
  static std::string version(int number) {
    return replaced(sequence_of("recover {}"), "version = '1'", fmt::format("version = '{}'", number));
  }

  /// Versions 1 and 2 have been released, and the product is the release.
  void open() {
    db::Store store(folder / "db", db::IfMissing::create);
    store.require_kind(db::Kind::simulated);
    for (const int number : {1, 2}) {
      store.write([&](db::Connection& connection) {
        db::add_release(connection, {*loaded(version(number)).text, "VK204-25", "lead", "a note", ""});
      });
    }
    start(
        {"--sim", "--slots", "1", "--db", folder / "db", "--sequence", "released:test", "--operator", "lead"},
        "^Ready");
    press({"ctrl+3"});
    save_until_file_has(version(2));
  }

  std::string text_of(const std::string& file) const {
    return std::filesystem::exists(folder / file) ? bytes_of_file(folder / file) : "";
  }
  std::string saved_text() const { return text_of("data/firstpass/sequences/test.lua"); }

  /// The editor loads in the background, and only a saved file shows what it holds.
  void save_until_file_has(const std::string& text) const {
    wait_until("a saved file with " + text, [&] {
      press({"ctrl+s"});
      return contains(saved_text(), text);
    });
  }

  void write_unsaved_line(const std::string& line) const {
    press({"ctrl+End", "Return"});
    type(line);
    wait_until("the draft", [&] { return contains(text_of("state/firstpass/draft"), line); });
  }

  void leave_dialog(const std::string& title, const Words& keys) const {
    focus(title);
    screenshot("workbench-dialog");
    press(keys);
    wait_until("the end of " + title, [&] { return !has_title(title); });
    focus("^Firstpass$");
  }

  void return_to_release_above_the_last(int steps, int new_number) const {
    press({"ctrl+shift+r"});
    Words keys(static_cast<std::size_t>(steps), "Up");
    keys.emplace_back("Return");
    leave_dialog("^Releases$", keys);
    wait_for_stored(fmt::format("SELECT id FROM releases WHERE id = {}", new_number));
  }

  void resize(int width, int height) const {
    xdotool({"search", "--onlyvisible", "--name", "^Firstpass$", "windowsize", "--sync",
             std::to_string(width), std::to_string(height)});
  }

  void drag(int x, int from_y, int to_y) const {
    const std::string column = std::to_string(x);
    xdotool({"mousemove", column, std::to_string(from_y), "mousedown", "1", "sleep", "0.2", "mousemove",
             column, std::to_string(to_y), "sleep", "0.2", "mouseup", "1"});
  }

  /// A run and the coverage turn to the debugger's other two tabs.
  void visit_every_tab() {
    const auto count_runs = [this] { return stored("SELECT count(*) FROM runs"); };
    const auto before = count_runs();
    press({"ctrl+f", "ctrl+k", "F12"});
    wait_until("one more run", [&] {
      press({"F5"});
      return count_runs() != before;
    });
    screenshot(fmt::format("workbench-{}", ++visits));
  }

  int visits = 0;
};

BOOST_FIXTURE_TEST_SUITE(workbench_window_suite, WorkbenchWindow)

BOOST_AUTO_TEST_CASE(no_tab_size_or_dialog_makes_the_toolkit_warn) {
  open();
  visit_every_tab();
  drag(600, 520, 760);
  visit_every_tab();
  resize(900, 560);
  visit_every_tab();
  resize(1366, 768);
  visit_every_tab();
  for (const auto& [key, title] : {std::pair{"ctrl+n", "^New sequence$"},
                                   {"ctrl+o", "^Open a sequence$"},
                                   {"ctrl+shift+s", "^Save the sequence$"},
                                   {"ctrl+r", "^Release$"},
                                   {"ctrl+shift+r", "^Releases$"}}) {
    press({key});
    leave_dialog(title, {"Escape"});
  }
  press({"ctrl+q"});
  BOOST_TEST(window->wait() == 0);
  BOOST_TEST(window->errors() == "");
}

BOOST_AUTO_TEST_CASE(a_return_to_a_release_shows_its_text) {
  open();
  return_to_release_above_the_last(1, 3);
  save_until_file_has(version(1));
  screenshot("workbench-returned");
  BOOST_TEST(saved_text() == version(1));
}

BOOST_AUTO_TEST_CASE(a_return_to_a_release_asks_before_it_takes_unsaved_work) {
  open();
  write_unsaved_line("-- 17");
  return_to_release_above_the_last(1, 3);
  leave_dialog("^Unsaved changes$", {"Escape"});
  save_until_file_has("-- 17");
  BOOST_TEST(has(saved_text(), version(2)));

  write_unsaved_line("-- 18");
  return_to_release_above_the_last(1, 4);
  leave_dialog("^Unsaved changes$", {"Tab", "space"});
  wait_until("the end of the draft", [&] { return !contains(text_of("state/firstpass/draft"), "-- 18"); });
  press({"ctrl+s"});
  wait_until("the release's text", [&] { return saved_text() == version(2); });
}

BOOST_AUTO_TEST_SUITE_END()
