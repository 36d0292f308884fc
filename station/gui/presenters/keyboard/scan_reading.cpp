#include "station/gui/presenters/keyboard/scan_reading.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/scanning/scan_pieces.hpp"

namespace firstpass::gui {
namespace {

struct KeyRow {
  int first_code;
  std::string_view plain;
  std::string_view shifted;
};

constexpr std::array<KeyRow, 5> us_rows{{{10, "1234567890-=", "!@#$%^&*()_+"},
                                         {24, "qwertyuiop[]", "QWERTYUIOP{}"},
                                         {38, "asdfghjkl;'`", "ASDFGHJKL:\"~"},
                                         {51, "\\zxcvbnm,./", "|ZXCVBNM<>?"},
                                         {65, " ", " "}}};

bool is_ascii(const std::string& text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
}

std::ptrdiff_t odd_marks_in(const std::string& text) {
  constexpr std::string_view usual_marks = " -_./+:";
  return std::count_if(text.begin(), text.end(), [&](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) == 0 && usual_marks.find(c) == std::string_view::npos;
  });
}

/// The wrong layout turns digits into marks and accents. One odd mark is too little to go by.
bool is_garbled_form_of(const std::string& reading, const std::string& other) {
  return (!is_ascii(reading) && is_ascii(other) && odd_marks_in(other) < 2) ||
         (odd_marks_in(reading) >= 2 && odd_marks_in(other) == 0);
}

std::string choose_reading(const std::string& us, const std::string& desktop, const ScanRules& rules,
                           const std::function<bool(const std::string&)>& is_known) {
  if (rules.layout == ScannerLayout::us || us == desktop) return us;
  if (rules.layout == ScannerLayout::desktop || us.find(no_character) != std::string::npos) return desktop;
  const bool us_is_known = rules.has_stated_shape(us) || is_known(us);
  const bool desktop_is_known = rules.has_stated_shape(desktop) || is_known(desktop);
  if (us_is_known != desktop_is_known) return us_is_known ? us : desktop;
  if (is_garbled_form_of(desktop, us)) return us;
  if (is_garbled_form_of(us, desktop)) return desktop;
  throw BadInput(phrase(
      "this scan is {} or {}, by the scanner's keyboard layout: an engineer must set scanner_layout in "
      "the bench file",
      us, desktop));
}

}  // namespace

std::string us_character(int key_code, bool shift) {
  for (const KeyRow& row : us_rows) {
    const auto place = static_cast<std::size_t>(key_code - row.first_code);
    if (key_code >= row.first_code && place < row.plain.size())
      return {(shift ? row.shifted : row.plain)[place]};
  }
  return {};
}

std::string true_text(const Scan& scan, const ScanRules& rules,
                      const std::function<bool(const std::string&)>& is_known) {
  if (scan.follows_a_key) throw BadInput(phrase("a key was pressed just as the scan began: scan again"));
  if (scan.is_broken) throw BadInput(broken_scan_refusal());
  std::string text =
      choose_reading(rules.cleaned(scan.as_us), rules.cleaned(scan.as_desktop), rules, is_known);
  if (text.empty() || text.find(no_character) != std::string::npos) {
    throw BadInput(phrase("a part of this scan cannot be read ({}): check the scanner's settings", text));
  }
  return text;
}

}  // namespace firstpass::gui
