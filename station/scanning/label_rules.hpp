// What a scanned text means, whichever way it came: by keyboard, serial port or command line.
#pragma once

#include <string>
#include <vector>

#include "fixtures/base/message.hpp"

namespace firstpass {

namespace db {
class Store;
}

/// The keyboard layout that a scanner types in.
enum class ScannerLayout { unknown, us, desktop };

struct ScanRules {
  std::string port;  ///< of a serial scanner; empty if there is none
  ScannerLayout layout = ScannerLayout::unknown;
  bool keep_aim_prefix = false;
  /// Empty if a label may have any shape.
  std::vector<std::string> label_shapes = {};

  /// The text without its AIM prefix, and with a space for each separator.
  std::string cleaned(std::string_view scan) const;
  bool has_stated_shape(const std::string& label) const;
};

/// Empty if the label is empty, has a shape that the bench admits, or is a serial or a golden unit. `store`
/// is null where there is no database yet.
Message problem_with_label(const ScanRules& rules, db::Store* store, const std::string& label);
/// Throws that problem as BadInput.
void require_label_shape(const ScanRules& rules, db::Store* store, const std::string& label);

}  // namespace firstpass
