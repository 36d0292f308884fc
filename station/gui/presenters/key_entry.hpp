// Tells a scanner from a person, although both are only a keyboard.
#pragma once

#include <optional>
#include <string>

#include "fixtures/clock.hpp"

namespace firstpass::gui {

struct Entry {
  enum class Kind {
    scan,
    typed,   ///< ended with Enter
    letter,  ///< one character, with nothing after it; the text stays until it is cleared
    enter,   ///< these three, with no text before them
    space,
    tab,
  };
  Kind kind;
  std::string text = {};
};

class KeyEntry {
 public:
  /// `character` is UTF-8. CR, LF, tab and ETX end a text; other control characters are dropped.
  std::optional<Entry> press(const std::string& character, Instant at);
  /// Call it often: a scan without a suffix, and a single letter, show only by the quiet after them.
  std::optional<Entry> tick(Instant now);
  void backspace();
  void clear() { text_.clear(); }

  const std::string& text() const { return text_; }
  /// Whether a key at this moment is the rest, or the suffix, of a scan.
  bool is_scanning(Instant at) const;

 private:
  bool ends_in_burst() const;
  Entry finish(Instant at);

  std::string text_;
  std::size_t burst_start_ = 0;
  Instant last_key_{};
  Instant finished_at_{};
  bool letter_offered_ = false;
};

}  // namespace firstpass::gui
