#include "station/gui/presenters/key_entry.hpp"

#include <utility>

namespace firstpass::gui {
namespace {

constexpr auto quiet_after_letter = std::chrono::milliseconds(100);
constexpr auto life_of_text = std::chrono::seconds(4);
/// After this pause, Space is the pedal and no part of a text this short.
constexpr auto pause_before_pedal = std::chrono::milliseconds(600);
constexpr std::size_t most_stray_keys = 2;
constexpr std::size_t longest_entry = 1000;

}  // namespace

std::optional<Entry> KeyEntry::press(const std::string& character, Instant at) {
  const bool is_stray =
      !is_typed_answer_ && text_.size() <= most_stray_keys && at - last_key_ >= pause_before_pedal;
  if (character == " " && (text_.empty() || is_stray)) {
    text_.clear();
    return Entry{Entry::Kind::space};
  }
  if (character == "\r" || character == "\t") {
    if (!text_.empty()) return Entry{Entry::Kind::typed, std::exchange(text_, {})};
    return Entry{character == "\t" ? Entry::Kind::tab : Entry::Kind::enter};
  }
  // A pedal that is pressed again and again must not keep stray keys alive.
  if (character != " " || !text_.ends_with(' ')) last_key_ = at;
  if (text_.size() < longest_entry) text_ += character;
  letter_offered_ = false;
  return std::nullopt;
}

std::optional<Entry> KeyEntry::tick(Instant now) {
  if (text_.empty() || now - last_key_ < quiet_after_letter) return std::nullopt;
  if (text_.size() == 1 && !std::exchange(letter_offered_, true)) return Entry{Entry::Kind::letter, text_};
  if (is_typed_answer_ || now - last_key_ < life_of_text) return std::nullopt;
  return Entry{Entry::Kind::expired, std::exchange(text_, {})};
}

void KeyEntry::backspace(Instant at) {
  while (!text_.empty() && (static_cast<unsigned char>(text_.back()) & 0xC0) == 0x80) text_.pop_back();
  if (!text_.empty()) text_.pop_back();
  last_key_ = at;
  letter_offered_ = true;
}

void KeyEntry::direct_to(std::int64_t prompt, bool is_typed_answer) {
  if (std::exchange(prompt_, prompt) != prompt) text_.clear();
  is_typed_answer_ = is_typed_answer;
}

}  // namespace firstpass::gui
