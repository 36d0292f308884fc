// The text of a sequence: highlighting, completion, marks for problems and breakpoints, find and replace.
#pragma once

#include <map>
#include <set>

#include <wx/stc/stc.h>

#include "sequences/definition/review.hpp"
#include "station/gui/presenters/editor/sequence_text.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

/// Lines count from 1.
class CodeEditor : public wxStyledTextCtrl {
 public:
  explicit CodeEditor(wxWindow* parent);

  std::function<void()> on_breakpoints_changed;

  std::string text() const { return utf8(GetText()); }
  std::size_t caret() const { return static_cast<std::size_t>(GetCurrentPos()); }
  void load(const std::string& text);
  /// As one step of undo.
  void apply(const TextEdit& edit);
  void go_to(std::size_t offset);
  void complete();

  void mark_problems(const std::vector<Problem>& problems);
  void mark_run(int current_line, const std::map<int, db::Outcome>& outcomes);
  /// On the step around the offset.
  void toggle_breakpoint(std::size_t offset);
  std::set<int> breakpoint_lines();

  /// Selects the next occurrence, going round at the end. False if there is none.
  bool find_next(const std::string& wanted);
  /// Returns how many there were.
  int replace_all(const std::string& wanted, const std::string& replacement);

 private:
  void follow_theme();
  void after_character(int character);
};

}  // namespace firstpass::gui
