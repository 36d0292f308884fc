// The debugger's controls, with the live display, the measurements, the wire log and the console.
#pragma once

#include <wx/listctrl.h>
#include <wx/notebook.h>

#include "station/gui/editor/code_editor.hpp"
#include "station/gui/presenters/background_work.hpp"
#include "station/gui/presenters/editor/debug_presenter.hpp"
#include "station/gui/presenters/station_session.hpp"
#include "station/gui/widgets/painter.hpp"
#include "station/gui/widgets/prompt_pictures.hpp"

namespace firstpass::gui {

class DebugPanel : public wxPanel {
 public:
  /// `request` gives the text to run, as it is in the editor now.
  DebugPanel(wxWindow* parent, StationSession& session, Badge badge, CodeEditor& editor,
             std::function<JobRequest()> request);

  /// An event of the bench's station.
  void apply(const Event& event) { apply(session_.station(), event); }
  /// Lists the faults that the sequence's model can have.
  void offer_faults_of(const Model& model);
  void show_text(const std::string& text);
  /// False if the key is none of the debugger's.
  bool press(int key_code, bool with_shift);
  bool is_running() const { return presenter_.is_running(); }
  /// Ends the simulator's run. Not for the UI thread.
  void shut_down();

 private:
  wxSizer* make_controls();
  wxWindow* make_wire_page();
  void run(bool pause_at_once);
  Station& simulator();
  void apply(const Station& from, const Event& event);
  void show_state();
  void paint_unit(Painter& painter, Area area);
  void turn_to(int page);
  void take_console_line();

  StationSession& session_;
  Badge badge_;
  CodeEditor& editor_;
  std::function<JobRequest()> request_;
  DebugPresenter presenter_;
  const Model* model_ = nullptr;
  bool is_stale_ = false;
  wxChoice* target_ = nullptr;
  wxChoice* fault_ = nullptr;
  wxStaticText* status_ = nullptr;
  wxNotebook* pages_ = nullptr;
  wxListCtrl* results_ = nullptr;
  wxStyledTextCtrl* log_ = nullptr;
  wxTextCtrl* console_ = nullptr;
  wxTextCtrl* output_ = nullptr;
  Surface* unit_ = nullptr;
  wxTimer timer_{this};
  PromptPictures pictures_{*this, [this](const std::string& problem) { show_text(problem); }};
  std::unique_ptr<db::Store> simulated_store_;
  std::unique_ptr<Station> simulator_;
  BackgroundWork background_{[this](const std::string& problem) { show_text(problem); }};
};

}  // namespace firstpass::gui
