#include "station/gui/presenters/keyboard/key_entry.hpp"

#include "tests/support/checks.hpp"

struct Typist {
  /// What the keys come to, each followed by this pause.
  std::string send(const std::string& keys, std::chrono::milliseconds pause) {
    std::string seen;
    const auto note = [&seen](const std::optional<gui::Entry>& entry) {
      constexpr std::array kinds{"typed", "letter", "expired", "enter", "space", "tab"};
      if (entry) seen += kinds.at(static_cast<std::size_t>(entry->kind)) + ("(" + entry->text + ")");
    };
    for (const char key : keys) {
      note(entry.press({key}, now));
      for (const Instant end = now + pause; now < end;) note(entry.tick(now += 10ms));
    }
    return seen;
  }

  gui::KeyEntry entry;
  Instant now = Instant() + 1h;
};

BOOST_FIXTURE_TEST_SUITE(key_entry_suite, Typist)

BOOST_AUTO_TEST_CASE(a_text_ends_with_enter_and_a_single_letter_is_offered) {
  BOOST_TEST(send("4711\r", 80ms) == "typed(4711)");
  BOOST_TEST(send("  \r\t", 300ms) == "space()space()enter()tab()");
  BOOST_TEST(send("PCB 17\r", 2s) == "letter(P)typed(PCB 17)");
}

BOOST_AUTO_TEST_CASE(stray_keys_give_way_to_the_pedal_and_expire) {
  BOOST_TEST(send("n  ", 1s) == "letter(n)space()space()");
  send("asdf", 50ms);
  BOOST_TEST(send("      ", 1s) == "expired(asdf    )space()space()");
}

BOOST_AUTO_TEST_CASE(an_answer_waits_for_its_typist_and_takes_no_earlier_key) {
  send("x", 50ms);
  entry.direct_to(7, gui::Typing::text);
  send("47", 50ms);
  BOOST_TEST(send("11\r", 10s) == "typed(4711)");
}

BOOST_AUTO_TEST_CASE(backspace_takes_a_whole_character) {
  entry.press("a", now += 1s);
  entry.press("ñ", now += 1s);
  entry.backspace(now);
  BOOST_TEST(entry.text() == "a");
}

BOOST_AUTO_TEST_CASE(a_screen_code_ends_at_its_fourth_digit_and_a_habitual_enter_answers_nothing) {
  entry.direct_to(7, gui::Typing::screen_code);
  BOOST_TEST(send("4711", 80ms) == "typed(4711)");
  entry.direct_to(8, gui::Typing::nothing);
  BOOST_TEST(send("\r", 80ms) == "");
  BOOST_TEST(send("\r", 80ms) == "enter()");
}

BOOST_AUTO_TEST_CASE(digits_too_many_do_not_spoil_the_second_try) {
  entry.direct_to(7, gui::Typing::screen_code);
  BOOST_TEST(send("2026", 300ms) == "letter(2)typed(2026)");
  entry.direct_to(8, gui::Typing::screen_code);
  BOOST_TEST(send("1224", 300ms) == "");
  now += 1s;
  BOOST_TEST(send("4711", 80ms) == "typed(4711)");
}

BOOST_AUTO_TEST_SUITE_END()
