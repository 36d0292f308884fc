// The tab for the station's name, and for each slot's link, jig and camera.
#include "fixtures/base/text.hpp"
#include "fixtures/link/attached_devices.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/gui/set_up/set_up_pages.hpp"

namespace firstpass::gui {
namespace {

constexpr std::array<const char*, 3> slot_keys{"link", "jig", "camera"};
using Offers = std::array<std::vector<Attached>, slot_keys.size()>;

/// What the drivers find for each key of a slot; guesses come last.
Offers find_attached() {
  Offers offers;
  for (std::size_t key = 0; key < slot_keys.size(); ++key) {
    for (const Driver& driver : all_drivers()) {
      if (driver.key == slot_keys.at(key) && driver.ports.find != nullptr)
        std::ranges::copy(driver.ports.find(), std::back_inserter(offers.at(key)));
    }
    std::stable_partition(offers.at(key).begin(), offers.at(key).end(),
                          [](const Attached& one) { return !one.is_guess; });
  }
  return offers;
}

class SlotsPage final : public SetUpPage {
 public:
  SlotsPage(wxWindow* parent, const SetUpDesk& desk)
      : SetUpPage(parent, desk, tr("Attached to this computer")) {
    attached_ =
        new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, {-1, 70}, wxTE_MULTILINE | wxTE_READONLY);
    column_->Add(attached_, 0, wxEXPAND);
    station_ = add_field(this, add_fields(), tr("Station name"));
    list_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {-1, 90});
    list_->Bind(wxEVT_LISTBOX, [this](wxCommandEvent&) { show_slot(list_->GetSelection()); });
    column_->Add(list_, 1, wxEXPAND);
    wxFlexGridSizer* grid = add_fields();
    fields_ = {add_name_field(this, grid, tr("Link to the unit"), "serial:/dev/ttyUSB0"),
               add_name_field(this, grid, tr("Jig")),
               add_name_field(this, grid, tr("Camera"), tr("None: the operator judges the glass"))};
    for (wxComboBox* field : fields_) field->Bind(wxEVT_TEXT, [this](wxCommandEvent&) { take_fields(); });
    wxSizer* buttons = add_buttons();
    add_button(this, buttons, tr("&Look again"), [this] { look(); });
    add_button(this, buttons, tr("&Test this slot"), [this] { test(); });
    add_button(this, buttons, tr("&Add a slot"), [this] { add_slot(); });
    add_button(this, buttons, tr("&Remove this slot"), [this] { remove_slot(); });
    look();
  }

  void read(const BenchText& text) override {
    station_->ChangeValue(wx(text.value({}, "station")));
    slots_.clear();
    for (std::size_t index = 0; index < text.slot_count(); ++index) {
      Entry& slot = slots_.emplace_back(Entry{index});
      for (std::size_t key = 0; key < slot_keys.size(); ++key)
        slot.values.at(key) = text.value({"slot", index}, slot_keys.at(key));
    }
    slots_.empty() ? add_slot() : show_slot(0);
  }

  void write(BenchText& text) override {
    // A slot that was added and left blank was not meant.
    if (slots_.size() > 1 && !slots_.back().in_file && slots_.back().values == Entry().values) {
      slots_.pop_back();
      show_slot(0);
    }
    text.set({}, "station", trimmed(utf8(station_->GetValue())));
    for (std::size_t index = text.slot_count(); index-- > 0;) {
      if (std::ranges::find(slots_, index, &Entry::in_file) == slots_.end()) text.remove({"slot", index});
    }
    for (std::size_t index = 0; index < slots_.size(); ++index) {
      if (index == text.slot_count()) text.add_slot();
      for (std::size_t key = 0; key < slot_keys.size(); ++key)
        text.set({"slot", index}, slot_keys.at(key), slots_[index].values.at(key));
    }
  }

  void come_forward() override { fields_[0]->SetFocus(); }

 private:
  struct Entry {
    std::optional<std::size_t> in_file;  ///< nothing for a new one
    std::array<std::string, slot_keys.size()> values = {"", "manual", ""};
  };

  std::string words_for(std::size_t index) const {
    const auto& [link, jig, camera] = slots_.at(index).values;
    return camera.empty() ? tr("Slot {}: {} with {}", index + 1, link, jig)
                          : tr("Slot {}: {} with {} and {}", index + 1, link, jig, camera);
  }

  void show_slot(int index) {
    if (index == wxNOT_FOUND) return;
    shown_ = static_cast<std::size_t>(index);
    if (list_->GetCount() != slots_.size()) {
      list_->Clear();
      for (std::size_t slot = 0; slot < slots_.size(); ++slot) list_->Append(wx(words_for(slot)));
    }
    list_->SetSelection(index);
    for (std::size_t key = 0; key < fields_.size(); ++key)
      fields_.at(key)->ChangeValue(wx(slots_[shown_].values.at(key)));
  }

  void take_fields() {
    if (slots_.empty()) return;
    for (std::size_t key = 0; key < fields_.size(); ++key)
      slots_[shown_].values.at(key) = trimmed(utf8(fields_.at(key)->GetValue()));
    list_->SetString(static_cast<unsigned>(shown_), wx(words_for(shown_)));
  }

  void add_slot() {
    if (slots_.size() >= most_slots) return desk_.say(tr("A bench has at most 16 slots."), true);
    slots_.emplace_back();
    show_slot(static_cast<int>(slots_.size()) - 1);
    come_forward();
  }

  void remove_slot() {
    if (slots_.size() == 1) return desk_.say(tr("A bench needs at least one slot."), true);
    slots_.erase(slots_.begin() + static_cast<std::ptrdiff_t>(shown_));
    show_slot(0);
  }

  void look() {
    desk_.background.run(find_attached, [this](const Offers& found) { offer(found); });
  }

  // No camera is chosen for the user, since the only one may be a laptop's own.
  void offer(const Offers& offers) {
    std::vector<std::string> lines;
    for (std::size_t key = 0; key < offers.size(); ++key) {
      std::vector<std::string> addresses;
      for (const Attached& one : offers.at(key)) {
        addresses.push_back(one.address);
        if (!one.is_guess)
          lines.push_back(one.address + "   " + one.description +
                          (one.problem.empty() ? "" : "\n    " + translate_message(one.problem)));
      }
      if (key == 1) addresses.emplace_back("manual");
      offer_names(fields_.at(key), addresses);
    }
    const bool is_new_bench = slots_.size() == 1 && !slots_[0].in_file && slots_[0].values[1] == "manual";
    if (is_new_bench && !offers[1].empty() && !offers[1][0].is_guess)
      fields_[1]->SetValue(wx(offers[1][0].address));
    attached_->ChangeValue(wx(lines.empty()
                                  ? tr("Nothing was found. Plug the adapter and the jig in, then look again.")
                                  : join(lines, "\n")));
  }

  void test() {
    attempt([slot = shown_](const BenchText& text) {
      return try_slot(parse_bench(text.text(), text.path()).slots.at(slot));
    });
  }

  std::vector<Entry> slots_;
  std::size_t shown_ = 0;
  wxTextCtrl* attached_;
  wxTextCtrl* station_;
  wxListBox* list_;
  std::array<wxComboBox*, slot_keys.size()> fields_{};
};

}  // namespace

SetUpPage* make_slots_page(wxWindow* parent, const SetUpDesk& desk) { return new SlotsPage(parent, desk); }

}  // namespace firstpass::gui
