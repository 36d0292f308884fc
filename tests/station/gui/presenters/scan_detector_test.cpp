#include "station/gui/presenters/keyboard/scan_detector.hpp"

#include <utility>

#include "tests/support/checks.hpp"

struct KeySource {
  static constexpr char click = '*';

  /// What the keys come to. Each comes after the next of the gaps, in ms, round and round.
  std::string send(const std::string& keys, const std::vector<int>& gaps, bool overlapping = false) {
    using Role = gui::KeyStroke::Role;
    for (std::size_t i = 0; i < keys.size(); ++i) {
      const char key = keys[i];
      if (key == click) {
        detector.click();
        seen += key;
        continue;
      }
      const Role role =
          key == '\r' || key == '\t' ? Role::suffix : (key == ' ' ? Role::separator : Role::character);
      const auto fate =
          detector.press({role, key, now += std::chrono::milliseconds(gaps[i % gaps.size()]), {key}, {key}});
      if (fate == gui::ScanDetector::Fate::held) held += key;
      if (fate == gui::ScanDetector::Fate::passed) seen += key;
      if (!overlapping) detector.release(key, now + (i == 0 ? first_hold : 0ms));
    }
    detector.release(keys.back(), now);
    detector.tick(now += 1s);
    return std::exchange(seen, {});
  }

  /// How long the first key stays down: a finger's time, unless a test says otherwise.
  std::chrono::milliseconds first_hold = 60ms;
  std::string seen;
  std::string held;
  Instant now = Instant() + 1h;
  gui::ScanDetector detector{{.scanned =
                                  [this](const gui::Scan& scan) {
                                    seen += (scan.follows_a_key || scan.is_broken ? "doubt(" : "scan(") +
                                            scan.as_us + ")";
                                    held.clear();
                                  },
                              .typed = [this] { seen += std::exchange(held, {}); }}};
};

BOOST_FIXTURE_TEST_SUITE(scan_detector_suite, KeySource)

BOOST_AUTO_TEST_CASE(a_scan_is_one_with_any_usual_suffix_at_any_scanners_pace) {
  for (const int gap : {0, 5, 30, 70, 85}) {
    BOOST_TEST(KeySource().send("PCB 0042", {gap}) == "scan(PCB 0042)");
    for (const char* suffix : {"\r", "\t", "\t\r", "\r\r"})
      BOOST_TEST(send(std::string("PCB 0042") + suffix, {gap}) == "scan(PCB 0042)");
    BOOST_TEST(send("WO-7\r", {gap}) == "scan(WO-7)");
    BOOST_TEST(send("100234\r", {gap}) == "scan(100234)");
  }
  BOOST_TEST(send("0042\r", {5}) == "scan(0042)");
}

BOOST_AUTO_TEST_CASE(typed_keys_arrive_before_a_click_and_a_click_cuts_no_scan) {
  BOOST_TEST(send("7*", {200}) == "7*");
  BOOST_TEST(send("pins*", {60, 110, 40}) == "pins*");
  BOOST_TEST(send("PC*B-00*42\r", {5}) == "**scan(PCB-0042)");
  BOOST_TEST(send("PCB-0*042\r", {70}) == "*scan(PCB-0042)");
  BOOST_TEST(send("P*CB-0042\r", {5}) == "P*doubt(CB-0042)");
}

BOOST_AUTO_TEST_CASE(a_wireless_scanner_may_jitter_and_stall) {
  BOOST_TEST(send("PCB-000042\r", {60, 90, 45, 75}) == "scan(PCB-000042)");
  BOOST_TEST(send("PCB-0042\r", {70, 70, 70, 70, 70, 250}) == "scan(PCB-0042)");
}

BOOST_AUTO_TEST_CASE(no_piece_of_a_broken_scan_is_taken_for_a_label) {
  BOOST_TEST(send("PCB-0403\r", {5, 5, 5, 400, 5, 5, 5, 5, 5}) == "doubt(PCB-0403)");
  BOOST_TEST(send("PCB-0403\r", {5, 5, 5, 2000, 5, 5, 5, 5, 5}) == "doubt(PCB)doubt(-0403)");
  BOOST_TEST(send("PCB-0403\r", {5, 5, 800, 5, 5, 5, 5, 5, 5}) == "PCdoubt(B-0403)");
  first_hold = 2ms;
  BOOST_TEST(send("PCB-0403\r", {5, 500, 5, 5, 5, 5, 5, 5, 5}) == "Pdoubt(CB-0403)");
  BOOST_TEST(send("PCB-0403\r", {5}) == "scan(PCB-0403)");
}

BOOST_AUTO_TEST_CASE(the_rest_of_a_refused_scan_is_refused_however_late_or_short) {
  send("PCB-0402\r", {5});
  BOOST_TEST(send("PCB-0403\r", {5, 5, 5, 9000, 5, 5, 5, 5, 5}) == "doubt(PCB)doubt(-0403)");
  first_hold = 2ms;
  BOOST_TEST(send("PCB-Y\r", {5, 5, 5, 5, 2000, 5}) == "doubt(PCB-)doubt(Y)");
  BOOST_TEST(send("PCB-0403\r", {5}) == "scan(PCB-0403)");
}

BOOST_AUTO_TEST_CASE(only_a_key_too_brief_for_a_finger_waits_for_the_rest_of_a_scan) {
  const auto doubt_after = [this](std::chrono::milliseconds hold) {
    const Instant pressed = now += 10s;
    detector.press({gui::KeyStroke::Role::character, 'y', pressed, "y", "y"});
    detector.release('y', pressed + hold);
    do {
      detector.tick(now += 10ms);
    } while (detector.is_holding() || detector.doubts_last_key(now));
    return (now - pressed) / 1ms;
  };
  BOOST_TEST(doubt_after(16ms) == 900);
  BOOST_TEST(doubt_after(40ms) == 130);
  BOOST_TEST(doubt_after(16ms) == 3000);
  BOOST_TEST(doubt_after(0ms) == 900);  // An on-screen keyboard, by now.
}

BOOST_AUTO_TEST_CASE(a_quick_typist_is_no_scanner) {
  for (const char* text : {"4711\r", "Anna\r", "yes\r"}) BOOST_TEST(send(text, {40}) == text);
  BOOST_TEST(send("471108\r", {0, 55, 110, 80, 60, 105}) == "471108\r");
  BOOST_TEST(send("Maria Lopez\r", {60}, true) == "Maria Lopez\r");
  BOOST_TEST(send("PCB-0042\r", {105}) == "PCB-0042\r");
  BOOST_TEST(send("  \r", {20}) == "  \r");
}

BOOST_AUTO_TEST_CASE(neither_a_held_key_nor_a_hand_on_the_keyboard_is_a_scan) {
  BOOST_TEST(send("aaaaaaaaaaaa", {30}, true) == "aaaaaaaaaaaa");
  BOOST_TEST(send("sdfjk", {5}, true) == "sdfjk");
}

BOOST_AUTO_TEST_CASE(a_key_before_a_scan_is_never_part_of_a_label) {
  BOOST_TEST(send("qPCB-1\r", {0, 400, 5, 5, 5, 5, 5}) == "qscan(PCB-1)");
  BOOST_TEST(send("qPCB-1\r", {0, 90, 5, 5, 5, 5, 5}) == "doubt(qPCB-1)");
  BOOST_TEST(send("PCB-12\r", {0, 5, 200, 5, 5, 5, 5}) == "PCdoubt(B-12)");
  BOOST_TEST(send(" PCB-1\r", {5}) == " scan(PCB-1)");
}

BOOST_AUTO_TEST_CASE(the_true_text_is_the_reading_that_makes_sense) {
  const auto text_of = [](const gui::Scan& scan, const ScanRules& rules = {}) {
    std::string text;
    const std::string refusal = thrown_by<BadInput>(
        [&] { text = gui::true_text(scan, rules, [](const std::string& name) { return name == "WO-7"; }); });
    return text.empty() ? refusal : text;
  };
  BOOST_TEST(text_of({"PCB-0011", "PCB)àà&&"}) == "PCB-0011");
  BOOST_TEST(text_of({"PCB-1134", "PCB)&&\"'"}) == "PCB-1134");
  BOOST_TEST(text_of({"PCB6))!!", "PCB-0011"}) == "PCB-0011");
  BOOST_TEST(text_of({"]d2PCZY-0012", "+d2PCYZß0012"}) == "PCZY-0012");
  BOOST_TEST(text_of({"WO/7", "WO-7"}) == "WO-7");
  BOOST_TEST(has(text_of({"PCB/0012", "PCB-0012"}), "scanner_layout"));
  BOOST_TEST(has(text_of({"A&B1", "A/B1"}), "scanner_layout"));
  BOOST_TEST(text_of({"PCB/0012", "PCB-0012"}, {.label_shapes = {"PCB-####"}}) == "PCB-0012");
  BOOST_TEST(has(text_of({"A=1", "A\uFFFD1"}, {.layout = ScannerLayout::desktop}), "cannot be read"));
  BOOST_TEST(has(text_of({"B-12", "B-12", true}), "scan again"));
}

BOOST_AUTO_TEST_SUITE_END()
