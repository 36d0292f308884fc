#include "station/gui/shell/set_up.hpp"

#include "fixtures/base/text.hpp"
#include "fixtures/link/attached_devices.hpp"
#include "reports/render/output_file.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/gui/presenters/station_session.hpp"
#include "station/gui/widgets/background_work.hpp"

namespace firstpass::gui {
namespace {

constexpr int set_up_width = 680;

/// What the drivers find for one key of a slot; guesses come last.
std::vector<Attached> attached_for(std::string_view key) {
  std::vector<Attached> found;
  for (const Driver& driver : all_drivers()) {
    if (driver.key != key || driver.ports.find == nullptr) continue;
    for (const Attached& one : driver.ports.find()) found.push_back(one);
  }
  std::stable_partition(found.begin(), found.end(), [](const Attached& one) { return !one.is_guess; });
  return found;
}

struct Offers {
  std::vector<Attached> links = attached_for("link");
  std::vector<Attached> jigs = attached_for("jig");
  std::vector<Attached> cameras = attached_for("camera");
};

std::string slot_in_words(std::size_t number, const SlotPlan& slot) {
  if (!slot.has_camera()) return tr("Slot {}: {} with {}", number, slot.link.text(), slot.jig.text());
  return tr("Slot {}: {} with {} and {}", number, slot.link.text(), slot.jig.text(), slot.camera.text());
}

class SetUpDialog : public wxDialog {
 public:
  SetUpDialog(wxWindow* parent, std::filesystem::path file)
      : wxDialog(parent, wxID_ANY, wx(tr("Set up this bench"))), file_(std::move(file)) {}

  std::optional<Bench> run() {
    auto* content = new wxBoxSizer(wxVERTICAL);
    add_text(this, content, tr("Attached to this computer"), 1, true);
    attached_ = new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, {set_up_width, 110},
                               wxTE_MULTILINE | wxTE_READONLY);
    content->Add(attached_, 0, wxEXPAND | wxBOTTOM, 10);
    content->Add(make_fields(), 0, wxEXPAND);
    auto* buttons = new wxBoxSizer(wxHORIZONTAL);
    add_button(this, buttons, tr("&Look again"), [this] { look(); });
    add_button(this, buttons, tr("&Test this jig"), [this] { test(); });
    add_button(this, buttons, tr("&Add this slot"), [this] { add(); });
    add_button(this, buttons, tr("&Remove the last slot"),
               [this] { show_slots(slots_.empty() ? 0 : slots_.size() - 1); });
    content->Add(buttons, 0, wxTOP | wxBOTTOM, 6);
    list_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {-1, 100});
    content->Add(list_, 1, wxEXPAND);
    message_ = add_text(this, content, tr("The bench file will be {}", file_.string()));
    message_->SetMinSize({set_up_width, 60});
    Bind(
        wxEVT_BUTTON, [this](wxCommandEvent&) { save(); }, wxID_OK);
    link_->SetFocus();
    look();
    return run_dialog(*this, content, tr("&Save and open")) ? saved_ : std::nullopt;
  }

 private:
  wxSizer* make_fields() {
    wxFlexGridSizer* grid = two_columns();
    station_ = add_field(this, grid, tr("Station name"));
    station_->ChangeValue(wxGetHostName());
    for (const auto& [label, box] :
         {std::pair{tr("Link to the unit"), &link_}, {tr("Jig"), &jig_}, {tr("Camera"), &camera_}}) {
      add_text(this, grid, label);
      *box = new wxComboBox(this, wxID_ANY);
      grid->Add(*box, 1, wxEXPAND);
    }
    link_->SetHint("serial:/dev/ttyUSB0");
    camera_->SetHint(wx(tr("None: the operator judges the glass")));
    return grid;
  }

  void say(const std::string& text, bool is_complaint) {
    show_message(message_, text, is_complaint, set_up_width);
  }

  void look() {
    background_.run([] { return Offers(); }, [this](const Offers& found) { offer(found); });
  }

  void offer(const Offers& offers) {
    std::vector<std::string> lines;
    const wxString typed_camera = camera_->GetValue();
    const wxString typed_link = link_->GetValue();
    const wxString typed_jig = jig_->GetValue();
    for (const auto& [box, found] :
         {std::pair{link_, &offers.links}, {jig_, &offers.jigs}, {camera_, &offers.cameras}}) {
      box->Clear();
      for (const Attached& one : *found) {
        box->Append(wx(one.address));
        if (one.is_guess) continue;
        lines.push_back(one.address + "   " + one.description +
                        (one.problem.empty() ? "" : "\n    " + translate_message(one.problem)));
      }
    }
    const bool has_jig = !offers.jigs.empty() && !offers.jigs.front().is_guess;
    jig_->Insert("manual", has_jig ? jig_->GetCount() : 0);
    jig_->SetSelection(0);
    // "manual" may be only our own offer, from before the jig was plugged in.
    if (!typed_jig.empty() && typed_jig != "manual") jig_->ChangeValue(typed_jig);
    // No camera is chosen for the user, since the only one may be a laptop's own.
    camera_->ChangeValue(typed_camera);
    link_->ChangeValue(typed_link);
    link_->SetInsertionPointEnd();
    attached_->ChangeValue(wx(lines.empty()
                                  ? tr("Nothing was found. Plug the adapter and the jig in, then look again.")
                                  : join(lines, "\n")));
  }

  SlotPlan typed_slot() const {
    return {Address::parse(utf8(link_->GetValue())), Address::parse(utf8(jig_->GetValue())),
            Address::parse(utf8(camera_->GetValue()))};
  }

  /// Checked as a bench file, so that the dialog accepts exactly what a file may hold.
  static Bench checked(const std::string& station, const std::vector<SlotPlan>& slots) {
    return parse_bench(bench_file_text({station, slots}), "bench.toml");
  }

  void test() {
    say(tr("Testing. An Arduino takes a few seconds to start."), false);
    background_.run([slot = typed_slot()] { return try_slot(checked("test", {slot}).slots.at(0)); },
                    [this](const std::string& result) { say(result, false); });
  }

  void show_slots(std::size_t count) {
    slots_.resize(count);
    list_->Clear();
    for (const SlotPlan& slot : slots_) list_->Append(wx(slot_in_words(list_->GetCount() + 1, slot)));
  }

  void add() {
    std::vector<SlotPlan> more = slots_;
    more.push_back(typed_slot());
    background_.run([more] { return checked("test", more); },
                    [this](const Bench& bench) {
                      slots_ = bench.slots;
                      show_slots(slots_.size());
                      say(bench.simulated
                              ? tr("This bench leads to the simulator. Its runs will be kept as simulated.")
                              : "",
                          false);
                    });
  }

  void save() {
    const auto write = [file = file_, station = utf8(station_->GetValue()),
                        slots = slots_.empty() ? std::vector{typed_slot()} : slots_] {
      Bench bench = checked(station, slots);
      std::filesystem::create_directories(std::filesystem::absolute(file).parent_path());
      if (std::filesystem::exists(file))
        std::filesystem::copy_file(file, file.string() + ".old",
                                   std::filesystem::copy_options::overwrite_existing);
      reports::write_file(file, bench_file_text(bench));
      return bench;
    };
    background_.run(write, [this](Bench bench) {
      saved_ = std::move(bench);
      if (IsModal()) EndModal(wxID_OK);
    });
  }

  std::filesystem::path file_;
  std::vector<SlotPlan> slots_;
  std::optional<Bench> saved_;
  wxTextCtrl* attached_ = nullptr;
  wxTextCtrl* station_ = nullptr;
  wxComboBox* link_ = nullptr;
  wxComboBox* jig_ = nullptr;
  wxComboBox* camera_ = nullptr;
  wxListBox* list_ = nullptr;
  wxStaticText* message_ = nullptr;
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
};

}  // namespace

WelcomePage::WelcomePage(wxWindow* parent, std::filesystem::path bench_file,
                         std::function<void(const Bench&)> open)
    : wxPanel(parent) {
  SetFont(GetFont().Scaled(1.2F));
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->AddStretchSpacer(2);
  add_text(this, column, tr("Welcome to Firstpass"), 2, true);
  add_text(this, column, tr("Try it on simulated units, or tell it what is attached."));
  column->AddSpacer(16);
  wxButton* simulate =
      add_button(this, column, tr("&Try the simulated bench"), [open] { open(demonstration_bench()); });
  wxButton* set_up =
      add_button(this, column, tr("&Set up this bench…"), [this, file = std::move(bench_file), open] {
        auto* dialog = new SetUpDialog(this, file);
        if (const std::optional<Bench> bench = dialog->run()) open(*bench);
      });
  for (wxButton* button : {simulate, set_up}) button->SetMinSize({set_up_width, 56});
  message_ = add_text(this, column, "");
  progress_ = new wxGauge(this, wxID_ANY, 100);
  progress_->Hide();
  column->Add(progress_, 0, wxEXPAND);
  column->AddStretchSpacer(3);
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  row->AddStretchSpacer();
  row->Add(column, 0, wxEXPAND);
  row->AddStretchSpacer();
  SetSizer(row);
}

void WelcomePage::show_upgrade(std::int64_t done, std::int64_t all) {
  progress_->SetValue(static_cast<int>(100 * done / all));
  progress_->Show(done < all);
  show_message(message_, done < all ? tr("Upgrading the records: {} of {}", done, all) : "", false,
               set_up_width);
  Layout();
}

void WelcomePage::complain(const std::string& problem) {
  progress_->Hide();
  show_message(message_, problem, true, set_up_width);
}

}  // namespace firstpass::gui
