// The window's entry.
#include <clocale>
#include <iostream>

#include <wx/cmdline.h>

#include "station/base/signals.hpp"
#include "station/files/environment.hpp"
#include "station/files/folders.hpp"
#include "station/gui/shell/main_window.hpp"

namespace firstpass::gui {
namespace {

constexpr int bad_usage = 2;
constexpr int no_display = 3;

/// Read before the toolkit starts, so that --help needs no display. Nothing after an error or the help.
std::optional<StartOptions> read_start_options(int count, char** arguments, int& status) {
  wxCmdLineParser parser(count, arguments);
  parser.AddSwitch("h", "help", "show this help", wxCMD_LINE_OPTION_HELP);
  parser.AddLongSwitch("version", "show the version");
  parser.AddLongOption("bench", "the bench file; without it, ~/.config/firstpass/bench.toml");
  parser.AddLongSwitch("sim", "a simulated bench, with good and bad units");
  parser.AddLongOption("slots", "with --sim: 1 to 16 slots", wxCMD_LINE_VAL_NUMBER);
  parser.AddLongOption("fault", "with --sim: give each unit this fault, such as dot_dead, or good for none");
  parser.AddLongSwitch("reports", "open no bench, only the reports, the quality page and packing");
  parser.AddLongOption("db", "the database");
  parser.AddLongOption("sequence", "the product to select: a file, a model's name or released:NAME");
  parser.AddLongOption("operator", "the operator's name; with --sequence, it signs in at once");
  const int parsed = parser.Parse();
  status = parsed > 0 ? bad_usage : 0;
  if (parsed != 0) return std::nullopt;
  if (parser.Found("version")) return std::cout << software_version() << '\n', std::nullopt;
  const auto text = [&parser](const char* name) {
    wxString value;
    parser.Found(name, &value);
    return utf8(value);
  };
  long slots = 4;
  const bool has_slots = parser.Found("slots", &slots);
  if ((parser.Found("sim") && parser.Found("bench")) ||
      ((has_slots || parser.Found("fault")) && !parser.Found("sim")) || slots < 1 ||
      std::cmp_greater(slots, most_slots)) {
    std::cerr << "firstpass-gui: give either --bench FILE or --sim; --fault and --slots, from 1 to 16, go "
                 "with --sim\n";
    status = bad_usage;
    return std::nullopt;
  }
  return StartOptions{text("bench"), parser.Found("sim"),    static_cast<int>(slots),
                      text("db"),    text("sequence"),       text("operator"),
                      text("fault"), parser.Found("reports")};
}

class App : public wxApp {
 public:
  explicit App(StartOptions options) : options_(std::move(options)) {}

  bool OnInit() override {
    // GTK has just taken the user's locale. Sequences and exports must not get its decimal comma.
    for (const int category : {LC_NUMERIC, LC_COLLATE}) std::setlocale(category, "C");
    wxInitAllImageHandlers();
    use_ui_queue([this](const std::function<void()>& task) { CallAfter(task); });
    (new MainWindow(options_))->Show();
    return true;
  }

 private:
  StartOptions options_;
};

}  // namespace
}  // namespace firstpass::gui

int main(int count, char** arguments) {
  using namespace firstpass;
  survive_failed_writes();
  hold_stop_signals();
  // The toolkit's own choice for its messages is a dialog, which aborts where there is no display.
  wxMessageOutput::Set(new wxMessageOutputStderr);
  wxLog::SetActiveTarget(new wxLogStderr);
  int status = 0;
  const std::optional<gui::StartOptions> options = gui::read_start_options(count, arguments, status);
  if (!options) return status;
  const auto is_set = [](const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0';
  };
  if (!is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY")) {
    std::cerr << "firstpass-gui: there is no display: set DISPLAY, or use 'firstpass run' on a terminal\n";
    return gui::no_display;
  }
  gui::use_language(shared_folder() / "locale", gui::language_in_use());
  // A scroll bar that hides itself also hides that there is more to see.
  set_variable_if_unset("GTK_OVERLAY_SCROLLING", "0");
  wxApp::SetInstance(new gui::App(*options));
  int program_only = 1;
  return wxEntry(program_only, arguments) == 0 ? 0 : gui::no_display;
}
