// The engineer's page: edit, check, debug and release a sequence.
#pragma once

#include "station/gui/editor/debug_panel.hpp"
#include "station/gui/editor/step_form.hpp"
#include "station/gui/presenters/editor/drafts.hpp"

namespace firstpass::gui {

class Workbench : public wxPanel {
 public:
  /// Opens the draft that was left unsaved or, failing that, `sequence`.
  Workbench(wxWindow* parent, StationSession& session, Badge badge, const std::string& sequence);

  void apply(const Event& event) { debugger_->apply(event); }
  void focus_editor() { editor_->SetFocus(); }
  /// Has unsaved text kept for the next start.
  void keep_work();
  /// Waits for its background work and its simulator. Not for the UI thread.
  void shut_down();

 private:
  wxSizer* make_toolbar();
  wxSizer* make_find_bar(wxWindow* parent);
  wxWindow* make_editing_area(wxWindow* parent);
  bool press(const wxKeyEvent& key);
  Draft draft() const { return {path_, editor_->text(), editor_->text() == saved_text_}; }
  void say(const std::string& text, bool is_complaint);

  void load(const Draft& draft);
  bool has_unsaved_work() const;
  bool may_discard();
  void new_from_template();
  void open();
  void save(bool ask_where);
  void check();
  void show_outline();
  void follow_caret();
  void find(bool replace_first);
  void show_coverage();
  void release_text();
  void show_releases();
  void show_returned(const db::Release& made, const ReleaseDraft& returned, bool text_is_released);

  StationSession& session_;
  Badge badge_;
  std::filesystem::path path_;
  std::optional<std::string> saved_text_;
  std::vector<WrittenStep> outline_steps_;
  bool text_is_new_ = false;
  std::string encoding_warning_;  ///< shown until the text is edited
  bool was_recovered_ = false;    ///< The text is unsaved work from an earlier start.
  wxStaticText* title_ = nullptr;
  wxStaticText* message_ = nullptr;
  wxListBox* outline_ = nullptr;
  CodeEditor* editor_ = nullptr;
  wxSizer* find_bar_ = nullptr;
  wxTextCtrl* wanted_ = nullptr;
  wxTextCtrl* replacement_ = nullptr;
  StepForm* form_ = nullptr;
  wxTextCtrl* help_ = nullptr;
  DebugPanel* debugger_ = nullptr;
  wxTimer pause_in_typing_{this};
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
};

}  // namespace firstpass::gui
