// What a person types on the bench, which has no field to type in.
#pragma once

#include <optional>
#include <string>

#include "fixtures/base/clock.hpp"
#include "fixtures/operator/operator.hpp"

namespace firstpass::gui {

/// A text this short may be keys that were touched by accident.
constexpr std::size_t most_stray_keys = 2;

struct Entry {
  enum class Kind {
    typed,    ///< ended with Enter
    letter,   ///< one character, with nothing after it; the text stays until it is cleared
    expired,  ///< left without Enter, and dropped
    enter,    ///< these three, with no text before them
    space,
    tab,
    back,  ///< Backspace, with nothing to rub out
  };
  Kind kind;
  std::string text = {};
};

/// What the open prompt takes from the keys.
enum class Typing { nothing, text, screen_code };

Typing typing_for(const Prompt& prompt);

class KeyEntry {
 public:
  /// `character` is UTF-8. CR and tab end a text, and its fourth digit ends a screen code.
  std::optional<Entry> press(const std::string& character, Instant at);
  /// Call it often: a single letter, and stray keys, show only by the quiet after them.
  std::optional<Entry> tick(Instant now);
  std::optional<Entry> backspace(Instant at);
  void clear() { text_.clear(); }
  /// For an answer that was pointed to. Enter sends it, as if it had been typed.
  void propose(std::string text) {
    text_ = std::move(text);
    letter_offered_ = true;
  }
  /// The prompt whose answer is being typed, or 0. A change drops the text, and an answer never expires.
  void direct_to(std::int64_t prompt, Typing typing);

  const std::string& text() const { return text_; }

 private:
  std::string text_;
  Instant last_key_{};
  bool letter_offered_ = false;
  std::int64_t prompt_ = 0;
  Typing typing_ = Typing::nothing;
  std::optional<Instant> code_ended_at_;
};

}  // namespace firstpass::gui
