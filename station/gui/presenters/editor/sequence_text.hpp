// Reads and edits the steps in a sequence's text, even while that does not load.
#pragma once

#include "sequences/definition/fields.hpp"

namespace firstpass::gui {

/// Offsets count bytes.
struct TextEdit {
  std::size_t start = 0;
  std::size_t end = 0;
  std::string replacement;
};

struct WrittenSetting {
  std::string name;
  std::size_t start = 0;  ///< of its name
  std::size_t value_start = 0;
  std::size_t value_end = 0;
  std::size_t end = 0;  ///< after its comma, if it has one
};

/// A step, a group or the sequence, with its braces.
struct WrittenStep {
  std::string kind;
  std::string title;
  int first_line = 0;
  int last_line = 0;
  std::size_t start = 0;
  std::size_t open_brace = 0;
  std::size_t close_brace = 0;  ///< the text's size if it is not closed
  std::vector<WrittenSetting> settings;
};

/// In the order of the text.
std::vector<WrittenStep> written_steps(const std::string& text);
/// The innermost one around the offset, or null.
const WrittenStep* step_around(const std::vector<WrittenStep>& steps, std::size_t offset);

/// A setting as a form shows it.
struct FormValue {
  std::string text;
  /// False for an expression or a function, which only the editor can change.
  bool editable = true;
};
FormValue form_value(const std::string& text, const WrittenStep& step, const Field& field);

/// The smallest edit that gives the setting what was typed into the form; nothing typed removes it.
/// Comments and layout stay as they are.
TextEdit edit_setting(const std::string& text, const WrittenStep& step, const Field& field,
                      const std::string& typed);

}  // namespace firstpass::gui
