#include "station/gui/presenters/keyboard/key_entry.hpp"

#include <utility>

#include "db/values/text.hpp"
#include "fixtures/operator/dialogue.hpp"

namespace firstpass::gui {
namespace {

constexpr auto quiet_after_letter = std::chrono::milliseconds(100);
constexpr auto life_of_text = std::chrono::seconds(4);
/// After this pause, Space is the pedal and no part of a text this short.
constexpr auto pause_before_pedal = std::chrono::milliseconds(600);
constexpr std::size_t longest_entry = 1000;

/// Many will press Enter after a code anyway, and that must not answer the next question.
constexpr auto enter_after_code = std::chrono::seconds(2);
/// Nobody reads a new code so quickly, so such a digit is one too many of the code before.
constexpr auto digit_after_code = std::chrono::milliseconds(800);

}  // namespace

Typing typing_for(const Prompt& prompt) {
  if (prompt.kind == PromptKind::screen_code) return Typing::screen_code;
  return prompt.kind == PromptKind::text || prompt.topic == Topic::bad_cell ? Typing::text : Typing::nothing;
}

std::optional<Entry> KeyEntry::press(const std::string& character, Instant at) {
  const std::optional<Instant> code_ended = std::exchange(code_ended_at_, std::nullopt);
  if (character == "\r" && code_ended && at - *code_ended < enter_after_code) return std::nullopt;
  if (typing_ == Typing::screen_code && code_ended && at - *code_ended < digit_after_code) {
    code_ended_at_ = at;
    return std::nullopt;
  }
  const bool is_stray =
      typing_ == Typing::nothing && text_.size() <= most_stray_keys && at - last_key_ >= pause_before_pedal;
  if (character == " " && (text_.empty() || is_stray)) {
    text_.clear();
    return Entry{Entry::Kind::space};
  }
  if (character == "\r" || character == "\t") {
    if (!text_.empty()) return Entry{Entry::Kind::typed, std::exchange(text_, {})};
    return Entry{character == "\t" ? Entry::Kind::tab : Entry::Kind::enter};
  }
  if (typing_ == Typing::screen_code && character.find_first_of("0123456789") != 0) return std::nullopt;
  // A pedal that is pressed again and again must not keep stray keys alive.
  if (character != " " || !text_.ends_with(' ')) last_key_ = at;
  if (text_.size() < longest_entry) text_ += character;
  letter_offered_ = false;
  if (typing_ != Typing::screen_code || !is_screen_code(text_)) return std::nullopt;
  code_ended_at_ = at;
  return Entry{Entry::Kind::typed, std::exchange(text_, {})};
}

std::optional<Entry> KeyEntry::tick(Instant now) {
  if (text_.empty() || now - last_key_ < quiet_after_letter) return std::nullopt;
  if (text_.size() == 1 && !std::exchange(letter_offered_, true)) return Entry{Entry::Kind::letter, text_};
  if (typing_ != Typing::nothing || now - last_key_ < life_of_text) return std::nullopt;
  return Entry{Entry::Kind::expired, std::exchange(text_, {})};
}

std::optional<Entry> KeyEntry::backspace(Instant at) {
  if (text_.empty()) return Entry{Entry::Kind::back};
  text_ = db::first_characters(text_, db::count_characters(text_) - 1);
  last_key_ = at;
  letter_offered_ = true;
  return std::nullopt;
}

void KeyEntry::direct_to(std::int64_t prompt, Typing typing) {
  if (std::exchange(prompt_, prompt) != prompt) text_.clear();
  typing_ = typing;
}

}  // namespace firstpass::gui
