// A form for the step at the caret, which edits the text in place.
#pragma once

#include "station/gui/editor/code_editor.hpp"

namespace firstpass::gui {

class StepForm : public wxScrolledWindow {
 public:
  StepForm(wxWindow* parent, CodeEditor& editor, std::function<void(const std::string&)> show_help);

  /// Shows the step at the editor's caret, as the text now has it.
  void follow_caret();
  void focus_first_field();

 private:
  void rebuild(const std::string& kind);
  void write(const Field& field, const std::string& typed);

  CodeEditor& editor_;
  std::function<void(const std::string&)> show_help_;
  std::string kind_ = "none yet";
  std::size_t step_start_ = 0;
  std::vector<std::pair<const Field*, wxTextCtrl*>> fields_;
};

}  // namespace firstpass::gui
