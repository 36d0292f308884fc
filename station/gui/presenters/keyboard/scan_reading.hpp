// Finds the true text of a scan that came as keys, whose meaning depends on a keyboard layout.
#pragma once

#include <functional>
#include <string>

#include "station/scanning/label_rules.hpp"

namespace firstpass::gui {

/// Stands for a key that gives no character in a layout.
constexpr const char* no_character = "\uFFFD";

/// The same keys, read in two layouts. Caps Lock has no part in either.
struct Scan {
  std::string as_us;
  std::string as_desktop;
  /// A key came so shortly before it that the start of the scan is in doubt.
  bool follows_a_key = false;
  /// It stalled for long, or lacks the suffix that the scanner has been sending, so it may be only a part.
  bool is_broken = false;
};

/// What a key gives on a US keyboard; empty if it is none of that keyboard's character keys. `key_code` is
/// the hardware's, as X11 and Wayland number it.
std::string us_character(int key_code, bool shift);

/// The scan's text, cleaned. `is_known` says whether a text names something here, such as an order.
/// Throws BadInput, with the reason, where the text cannot be known.
std::string true_text(const Scan& scan, const ScanRules& rules,
                      const std::function<bool(const std::string&)>& is_known);

}  // namespace firstpass::gui
