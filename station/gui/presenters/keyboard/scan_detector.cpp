#include "station/gui/presenters/keyboard/scan_detector.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

namespace firstpass::gui {
namespace {

using std::chrono::milliseconds;

// Each pace is the median time from one key to the next.
constexpr milliseconds wired_pace{15};
constexpr milliseconds beyond_any_typist{50};
constexpr milliseconds slowest_scanner{90};
/// How far the gaps of a slow scanner stray from its pace; a typist's stray further.
constexpr milliseconds scanner_jitter{10};
/// Also how long a typed key is held back.
constexpr milliseconds longest_first_gap{120};
constexpr milliseconds longest_suffix_gap{160};

/// A wireless scanner may stall in the middle of a code. After a short stall the code is whole; after a
/// longer one it is refused.
constexpr milliseconds longest_harmless_stall{300};
constexpr milliseconds wait_for_suffix{900};
constexpr milliseconds wait_for_rest_of_scan{3000};

constexpr std::size_t shortest_scan = 3;
/// Fingers can rattle off a PIN, a code or a short word, but cannot keep that pace for a long text.
constexpr std::size_t longest_rattle = 4;
constexpr std::size_t long_text = 8;

Duration median_of(std::vector<Duration> times) {
  std::sort(times.begin(), times.end());
  return times.at(times.size() / 2);
}

std::vector<Duration> gaps_between(const std::vector<KeyStroke>& keys) {
  std::vector<Duration> gaps;
  for (std::size_t i = 1; i < keys.size(); ++i) gaps.push_back(keys[i].at - keys[i - 1].at);
  return gaps;
}

bool is_number_or_word(const std::vector<KeyStroke>& keys) {
  const auto is_digit = [](const KeyStroke& key) {
    return std::isdigit(static_cast<unsigned char>(key.as_desktop[0])) != 0;
  };
  const auto is_letter = [](const KeyStroke& key) {
    return key.as_desktop.size() > 1 || std::isalpha(static_cast<unsigned char>(key.as_desktop[0])) != 0;
  };
  return std::all_of(keys.begin(), keys.end(), is_digit) || std::all_of(keys.begin(), keys.end(), is_letter);
}

}  // namespace

Duration ScanDetector::pace() const { return median_of(gaps_between(burst_)); }

bool ScanDetector::has_scanners_pace() const {
  if (burst_.size() < shortest_scan) return false;
  const Duration usual = pace();
  // A fast typist presses a key before the last one is up.
  if (keys_overlap_) return usual <= wired_pace && burst_.size() >= long_text;
  std::vector<Duration> jitter = gaps_between(burst_);
  for (Duration& gap : jitter) gap = std::chrono::abs(gap - usual);
  return usual <= beyond_any_typist ||
         (usual <= slowest_scanner && (burst_.size() >= long_text || median_of(jitter) <= scanner_jitter));
}

bool ScanDetector::is_scan() const {
  return has_scanners_pace() &&
         (pace() <= wired_pace || burst_.size() > longest_rattle || !is_number_or_word(burst_));
}

// The first key may be a finger's, or the scan may have stalled after a start that was taken for typing.
bool ScanDetector::has_doubtful_start() const {
  return (last_typed_ && burst_[0].at - *last_typed_ < silence_after_scan) ||
         burst_[1].at - burst_[0].at > pace() + beyond_any_typist;
}

bool ScanDetector::is_broken(bool has_suffix) const {
  const std::vector<Duration> gaps = gaps_between(burst_);
  if (*std::max_element(gaps.begin(), gaps.end()) > longest_harmless_stall) return true;
  if (last_lone_machine_key_ && burst_[0].at - *last_lone_machine_key_ < wait_for_suffix) return true;
  if (!has_suffix) return last_scan_had_suffix_;
  return last_loose_end_ && burst_[0].at - *last_loose_end_ < wait_for_rest_of_scan;
}

void ScanDetector::finish(bool has_suffix) {
  if (burst_.empty()) return;
  std::optional<Scan> scan;
  if (is_scan()) {
    scan = {.follows_a_key = has_doubtful_start(), .is_broken = is_broken(has_suffix)};
    last_scan_had_suffix_ = has_suffix;
    for (const KeyStroke& key : burst_) {
      scan->as_us += key.as_us;
      scan->as_desktop += key.as_desktop;
    }
  }
  const bool is_machine_made = scan || (burst_.size() > 1 && !keys_overlap_ && pace() <= wired_pace);
  if (is_machine_made) last_loose_end_ = has_suffix ? std::nullopt : std::optional(burst_.back().at);
  if (std::exchange(first_key_was_brief_, false) && burst_.size() == 1 && !has_suffix)
    last_lone_machine_key_ = burst_[0].at;
  (scan ? last_scanned_ : last_typed_) = burst_.back().at;
  burst_.clear();
  keys_overlap_ = false;
  scan ? listener_.scanned(*scan) : listener_.typed();
}

void ScanDetector::tick(Instant now) {
  if (burst_.empty() || now - burst_.back().at <= longest_first_gap) return;
  if (!has_scanners_pace() || now - burst_.back().at > wait_for_suffix) finish();
}

ScanDetector::Fate ScanDetector::press(const KeyStroke& key) {
  using Role = KeyStroke::Role;
  tick(key.at);
  const std::optional<int> still_down = std::exchange(key_down_, key.code);
  const bool is_repeat = still_down == key.code;
  if (!is_repeat && (key.role == Role::character || (key.role == Role::separator && is_holding()))) {
    keys_overlap_ = is_holding() && (keys_overlap_ || still_down);
    burst_.push_back(key);
    return Fate::held;
  }
  const bool ends_scan = is_holding() && is_scan();
  finish(key.role == Role::suffix);
  if (key.role == Role::character) last_typed_ = key.at;
  if (key.role != Role::suffix) return Fate::passed;
  last_typed_.reset();
  // The second half of a suffix such as CR LF must not count as a key of its own.
  if (!ends_scan && !(last_scanned_ && key.at - *last_scanned_ < longest_suffix_gap)) return Fate::passed;
  last_scanned_ = key.at;
  return Fate::dropped;
}

void ScanDetector::release(int code, Instant at) {
  constexpr milliseconds briefer_than_a_finger{5};
  if (burst_.size() == 1 && burst_[0].code == code)
    first_key_was_brief_ = at - burst_[0].at <= briefer_than_a_finger;
  if (key_down_ == code) key_down_.reset();
}

}  // namespace firstpass::gui
