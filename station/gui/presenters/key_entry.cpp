#include "station/gui/presenters/key_entry.hpp"

#include <utility>

namespace firstpass::gui {
namespace {

/// Scanners send a key every few milliseconds; the fastest typists take longer than this.
constexpr auto scanner_gap = std::chrono::milliseconds(50);
constexpr auto quiet_after_text = std::chrono::milliseconds(160);
constexpr std::size_t shortest_scan = 3;
constexpr std::size_t longest_entry = 1000;

}  // namespace

bool KeyEntry::ends_in_burst() const { return text_.size() >= burst_start_ + shortest_scan; }

bool KeyEntry::is_scanning(Instant at) const {
  return at - finished_at_ < quiet_after_text || (at - last_key_ < quiet_after_text && ends_in_burst());
}

Entry KeyEntry::finish(Instant at) {
  // A key that was touched before the scan is not part of it.
  const bool scanned = ends_in_burst() && burst_start_ <= 1;
  Entry entry{scanned ? Entry::Kind::scan : Entry::Kind::typed, scanned ? text_.substr(burst_start_) : text_};
  finished_at_ = at;
  text_.clear();
  return entry;
}

std::optional<Entry> KeyEntry::press(const std::string& character, Instant at) {
  const bool ends_text = character == "\r" || character == "\n" || character == "\t" || character == "\x03";
  if (!text_.empty() && ends_text) return finish(at);
  if (text_.empty() && (ends_text || character == " ")) {
    // The second half of a suffix such as CR LF must not count as a key of its own.
    if (at - finished_at_ < quiet_after_text || character == "\x03") return std::nullopt;
    finished_at_ = character == " " ? finished_at_ : at;
    return Entry{character == " " ? Entry::Kind::space
                                  : (character == "\t" ? Entry::Kind::tab : Entry::Kind::enter)};
  }
  if (static_cast<unsigned char>(character.at(0)) < ' ' || text_.size() > longest_entry) return std::nullopt;
  if (text_.empty() || at - last_key_ > (ends_in_burst() ? quiet_after_text : scanner_gap))
    burst_start_ = text_.size();
  text_ += character;
  last_key_ = at;
  letter_offered_ = false;
  return std::nullopt;
}

std::optional<Entry> KeyEntry::tick(Instant now) {
  if (text_.empty() || now - last_key_ < quiet_after_text) return std::nullopt;
  if (ends_in_burst() && burst_start_ <= 1) return finish(now);
  if (text_.size() == 1 && !std::exchange(letter_offered_, true)) return Entry{Entry::Kind::letter, text_};
  return std::nullopt;
}

void KeyEntry::backspace() {
  while (!text_.empty() && (static_cast<unsigned char>(text_.back()) & 0xC0) == 0x80) text_.pop_back();
  if (!text_.empty()) text_.pop_back();
  burst_start_ = text_.size();
  letter_offered_ = true;
}

}  // namespace firstpass::gui
