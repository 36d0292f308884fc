// Tells a scanner from a person, although both are only a keyboard. Keys are held back until it is known.
#pragma once

#include <optional>
#include <vector>

#include "station/gui/presenters/keyboard/scan_reading.hpp"
#include "station/scanning/scan_pieces.hpp"

namespace firstpass::gui {

struct KeyStroke {
  enum class Role {
    character,
    separator,  ///< Space, or a key that scanners send between fields: part of a scan, but never its start
    suffix,     ///< a key that scanners send after a code
    other,
  };
  Role role = Role::other;
  int code = 0;  ///< the hardware's
  Instant at{};  ///< when it was pressed, not when it was handled
  std::string as_us = {};
  std::string as_desktop = {};
};

class ScanDetector {
 public:
  /// The keys that were held back are one or the other.
  struct Listener {
    std::function<void(const Scan&)> scanned;
    std::function<void()> typed;
  };
  enum class Fate { held, dropped, passed };

  explicit ScanDetector(Listener listener) : listener_(std::move(listener)) {}

  /// The listener hears of earlier keys before this returns.
  Fate press(const KeyStroke& key);
  void release(int code, Instant at);
  /// Call it often while keys are held back: a burst without a suffix ends only by the silence after it.
  void tick(Instant now);
  /// A mouse button goes down. Typed keys must reach their field before it, but a scan must not be cut.
  void click();
  bool is_holding() const { return !burst_.empty(); }
  /// The last key was passed on as typed, but may yet turn out to be the start of a scan that stalled.
  bool doubts_last_key(Instant now) const { return now < lone_key_in_doubt_until_; }

 private:
  Duration pace() const;
  bool has_scanners_pace() const;
  bool is_scan() const;
  bool has_doubtful_start() const;
  bool is_machine_made() const;
  bool ends_as_scan(bool has_suffix) const;
  Scan read_scan(bool has_suffix);
  void note_typed(bool has_suffix);
  void finish(bool has_suffix = false);

  Listener listener_;
  std::vector<KeyStroke> burst_;
  bool keys_overlap_ = false;
  std::optional<int> key_down_;
  std::optional<Instant> last_typed_;
  std::optional<Instant> last_scanned_;
  ScanPieces pieces_;
  /// For a key that came alone, and was up again too soon for a finger.
  Instant lone_key_in_doubt_until_{};
  bool first_key_was_brief_ = false;
  /// An on-screen keyboard or a remote desktop may make every key brief.
  bool typed_keys_are_long_ = false;
};

}  // namespace firstpass::gui
