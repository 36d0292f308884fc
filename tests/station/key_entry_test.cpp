#include "station/gui/presenters/key_entry.hpp"

#include "tests/support/checks.hpp"

struct Typist {
  /// What the keys, sent so far apart, and the quiet after them come to.
  std::string send(const std::string& keys, std::chrono::milliseconds gap) {
    std::string seen;
    const auto note = [&seen](const std::optional<gui::Entry>& entry) {
      constexpr std::array kinds{"scan", "typed", "letter", "enter", "space", "tab"};
      if (entry) seen += kinds.at(static_cast<std::size_t>(entry->kind)) + ("(" + entry->text + ")");
    };
    for (const char key : keys) note(entry.press({key}, now += gap));
    note(entry.tick(now += 1s));
    return seen;
  }

  gui::KeyEntry entry;
  Instant now = Instant() + 1h;
};

BOOST_FIXTURE_TEST_SUITE(key_entry_suite, Typist)

BOOST_AUTO_TEST_CASE(a_scan_is_one_entry_with_any_usual_suffix) {
  for (const char* suffix : {"", "\r", "\n", "\t", "\r\n", "\t\r", "\x03", "\r\r"})
    BOOST_TEST(send(std::string("PCB 0042") + suffix, 5ms) == "scan(PCB 0042)");
  BOOST_TEST(send("\x02Y1234\x03", 5ms) == "scan(Y1234)");
}

BOOST_AUTO_TEST_CASE(a_person_is_no_scanner) {
  BOOST_TEST(send("4711\r", 140ms) == "typed(4711)");
  BOOST_TEST(send("  \r", 300ms) == "space()space()enter()");
  BOOST_TEST(send("\t", 300ms) == "tab()");
  BOOST_TEST(send("y", 300ms) == "letter(y)");
}

BOOST_AUTO_TEST_CASE(a_key_touched_before_a_scan_is_not_part_of_it) {
  send("q", 300ms);
  BOOST_TEST(send("PCB-1\r", 5ms) == "scan(PCB-1)");
}

BOOST_AUTO_TEST_CASE(backspace_takes_a_whole_character) {
  entry.press("a", now += 1s);
  entry.press("ñ", now += 1s);
  entry.backspace();
  BOOST_TEST(entry.text() == "a");
}

BOOST_AUTO_TEST_SUITE_END()
