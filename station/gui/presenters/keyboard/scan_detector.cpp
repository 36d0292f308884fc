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
/// A scanner lets a key up after one or two polls of its USB port, which are at most 10 ms apart.
constexpr milliseconds briefer_than_a_finger{20};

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
  return (last_typed_ && burst_[0].at - *last_typed_ < longest_harmless_stall) ||
         (burst_.size() > 1 && burst_[1].at - burst_[0].at > pace() + beyond_any_typist);
}

bool ScanDetector::is_machine_made() const {
  return burst_.size() == 1 ? first_key_was_brief_ : !keys_overlap_ && pace() <= wired_pace;
}

// The end of a refused scan may be too short to pass for a scan, and must not count as typed.
bool ScanDetector::ends_as_scan(bool has_suffix) const {
  return is_holding() && (is_scan() || (has_suffix && pieces_.awaits_rest() && is_machine_made()));
}

Scan ScanDetector::read_scan(bool has_suffix) {
  Scan scan{.follows_a_key = has_doubtful_start()};
  for (const KeyStroke& key : burst_) {
    scan.as_us += key.as_us;
    scan.as_desktop += key.as_desktop;
  }
  Burst burst{
      .text = scan.as_us, .began = burst_.front().at, .ended = burst_.back().at, .has_suffix = has_suffix};
  for (const Duration gap : gaps_between(burst_)) burst.longest_gap = std::max(burst.longest_gap, gap);
  scan.is_broken = pieces_.is_broken(burst) || doubts_last_key(burst.began);
  return scan;
}

void ScanDetector::note_typed(bool has_suffix) {
  if (!is_machine_made()) {
    typed_keys_are_long_ = !first_key_was_brief_;
  } else if (burst_.size() > 1) {
    pieces_.note_end(burst_.back().at, has_suffix);
  } else if (!has_suffix) {
    const bool is_surely_scanner = std::exchange(typed_keys_are_long_, false);
    lone_key_in_doubt_until_ = burst_[0].at + (is_surely_scanner ? wait_for_rest_of_scan : wait_for_suffix);
  }
}

void ScanDetector::finish(bool has_suffix) {
  if (burst_.empty()) return;
  const std::optional<Scan> scan =
      ends_as_scan(has_suffix) ? std::optional(read_scan(has_suffix)) : std::nullopt;
  if (scan || has_suffix || !is_machine_made()) lone_key_in_doubt_until_ = {};
  if (!scan) note_typed(has_suffix);
  first_key_was_brief_ = false;
  (scan ? last_scanned_ : last_typed_) = burst_.back().at;
  burst_.clear();
  keys_overlap_ = false;
  scan ? listener_.scanned(*scan) : listener_.typed();
}

void ScanDetector::tick(Instant now) {
  if (burst_.empty() || now - burst_.back().at <= longest_first_gap) return;
  if (!has_scanners_pace() || now - burst_.back().at > wait_for_suffix) finish();
}

void ScanDetector::click() {
  if (is_holding() && !is_scan() && (burst_.size() == 1 || !is_machine_made())) finish();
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
  const bool ends_scan = ends_as_scan(key.role == Role::suffix);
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
  if (burst_.size() == 1 && burst_[0].code == code)
    first_key_was_brief_ = at - burst_[0].at <= briefer_than_a_finger;
  if (key_down_ == code) key_down_.reset();
}

}  // namespace firstpass::gui
