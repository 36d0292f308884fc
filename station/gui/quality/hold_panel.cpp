// The tab on which suspect units are listed, held and released.
#include <algorithm>

#include <wx/combobox.h>

#include "db/production/calibrations.hpp"
#include "db/production/releases.hpp"
#include "fixtures/base/text.hpp"
#include "reports/analysis/jig_wear.hpp"
#include "station/gui/quality/quality_panels.hpp"
#include "station/quality/repair_work.hpp"

namespace firstpass::gui {
namespace {

std::vector<HoldPanel::Offer> suspicions_in(const QualityRecords& records, ReportSource& source) {
  constexpr std::size_t most_releases_offered = 20;
  std::vector<HoldPanel::Offer> offers{{tr("As the fields below say"), {}}};
  const reports::JigWear wear = source.read(reports::jig_wear);
  for (const db::SlotCheck& check : wear.failed_checks) {
    offers.push_back(
        {tr("Failed check: slot {} of {}, {}", check.place.slot, check.place.station,
            db::minute_text(check.at)),
         {{.station = check.place.station, .slot = std::to_string(check.place.slot)}, "", check.run}});
  }
  for (const reports::SlotWear& slot : wear.slots) {
    if (!slot.stands_out && !slot.is_due()) continue;
    offers.push_back({tr("Worn: slot {} of {}", slot.place.slot, slot.place.station),
                      {{.station = slot.place.station, .slot = std::to_string(slot.place.slot)}}});
  }
  for (const db::KnownInstrument& instrument : source.read(db::known_instruments)) {
    if (instrument.is_doubted())
      offers.push_back({tr("Out of tolerance: {}", instrument.name), {.instrument = instrument.name}});
  }
  std::vector<db::Release> releases = records.store.read(db::all_releases);
  std::reverse(releases.begin(), releases.end());
  releases.resize(std::min(releases.size(), most_releases_offered));
  for (const db::Release& release : releases) {
    offers.push_back({tr("{}, release {}", release.text.name, release.text.version),
                      {.release = std::to_string(release.number)}});
  }
  return offers;
}

ReportPane::Shown shown_units(reports::UnitList list, std::function<void()> once_shown) {
  const auto units = std::make_shared<const reports::UnitList>(std::move(list));
  return {units_report(units), units, std::move(once_shown)};
}

struct HoldRequest {
  std::string name;
  std::string reason;
  HoldUntil until = HoldUntil::retested;
};

enum class HoldAction { hold, recall, release };

/// Without a `name_label`, it asks only for the reason.
std::optional<HoldRequest> ask_about_hold(wxWindow* parent, const std::string& title, HoldAction action,
                                          const std::string& name_label = {},
                                          const wxArrayString& names = {}) {
  wxDialog dialog(parent, wxID_ANY, wx(title));
  wxFlexGridSizer* grid = two_columns();
  wxComboBox* name = nullptr;
  if (!name_label.empty()) {
    add_text(&dialog, grid, name_label);
    name = new wxComboBox(&dialog, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, names);
    grid->Add(name, 1, wxEXPAND);
  }
  wxTextCtrl* reason = add_field(&dialog, grid, tr("Reason"));
  reason->SetMinSize({420, -1});
  const bool holds = action != HoldAction::release;
  std::vector<std::string> ends{tr("With a retest, or when QA releases it"), tr("Only when QA releases it")};
  if (action == HoldAction::recall) ends.erase(ends.begin());
  const wxChoice* until = holds ? add_choice(dialog, grid, tr("It ends"), ends) : nullptr;
  dialog.Bind(
      wxEVT_UPDATE_UI,
      [=](wxUpdateUIEvent& button) {
        button.Enable(!reason->IsEmpty() && (name == nullptr || !name->IsTextEmpty()));
      },
      wxID_OK);
  name != nullptr ? name->SetFocus() : reason->SetFocus();
  if (!run_dialog(dialog, grid, holds ? tr("&Hold") : tr("&Release"))) return std::nullopt;
  return HoldRequest{
      name != nullptr ? utf8(name->GetValue()) : "", utf8(reason->GetValue()),
      until != nullptr && until->GetSelection() == 1 ? HoldUntil::released : HoldUntil::retested};
}

}  // namespace

HoldPanel::HoldPanel(wxWindow* parent, ReportPane& pane) : QualityPanel(parent, pane) {
  wxFlexGridSizer* grid = add_section(tr("Suspect units"));
  offered_ = add_list(grid, tr("Suspicion"));
  offered_->Bind(wxEVT_CHOICE, [this](wxCommandEvent&) { take_offer(); });
  const std::array names{tr("From"),  tr("To"),    tr("Station"), tr("Slot"),
                         tr("Model"), tr("Order"), tr("Version"), tr("Lot")};
  constexpr std::size_t fields_that_offers_decide = 4;
  const std::array<NameList, 8> lists{nullptr,
                                      nullptr,
                                      &KnownNames::stations,
                                      &KnownNames::slots,
                                      &KnownNames::models,
                                      &KnownNames::orders,
                                      &KnownNames::versions,
                                      &KnownNames::lots};
  for (std::size_t i = 0; i < names.size(); ++i) {
    filter_.at(i) =
        pane.names().add_filter(this, grid, names.at(i), lists.at(i), [this] { list_as_typed(); });
    if (i < fields_that_offers_decide)
      dynamic_cast<wxWindow&>(*filter_.at(i)).Bind(wxEVT_TEXT, [this](wxCommandEvent&) { drop_offer(); });
  }
  const bool may_judge = pane.badge().may(Permission::judge_units);
  wxSizer* buttons = add_button_row();
  add_button(this, buttons, tr("List &suspects"), [this] { list_as_typed(); });
  add_button(this, buttons, tr("&Hold them…"), [this] {
    hold_listed();
  })->Bind(wxEVT_UPDATE_UI, [this, may_judge](wxUpdateUIEvent& button) {
    const reports::UnitList* shown = pane_.units();
    button.Enable(may_judge && shown != nullptr && shown->suspicion && !shown->units.empty() &&
                  listed_ == typed_suspicion());
  });

  add_section(tr("Held units"));
  buttons = add_button_row();
  add_button(this, buttons, tr("List h&eld units"), [this] { show_overview(""); });
  add_button(this, buttons, tr("&Release…"), [this] { release(); })->Enable(may_judge);
  add_button(this, add_button_row(), tr("Hold &one unit…"), [this] { hold_one(); })->Enable(may_judge);
}

std::array<std::string*, 8> HoldPanel::fields_of(SuspicionText& suspicion) const {
  FilterText& text = suspicion.filter;
  return {&text.from,  &text.to,    &text.station,          &text.slot,
          &text.model, &text.order, &text.sequence_version, &text.lot};
}

void HoldPanel::show_overview(const std::string& remark) {
  pane_.show(
      [this](const QualityRecords& records) {
        ReportSource source = records.open();
        return shown_units(list_held(source),
                           [this, offers = suspicions_in(records, source)] { offer(offers); });
      },
      remark);
}

void HoldPanel::offer(std::vector<Offer> offers) {
  const wxString chosen = offered_->GetStringSelection();
  offers_ = std::move(offers);
  offered_->Clear();
  for (const Offer& one : offers_) offered_->Append(wx(one.title));
  offered_->SetSelection(std::max(0, offered_->FindString(chosen)));
}

void HoldPanel::take_offer() {
  SuspicionText suspicion = offers_.at(offered_->GetSelection()).suspicion;
  for (std::size_t i = 0; i < filter_.size(); ++i)
    filter_.at(i)->ChangeValue(wx(*fields_of(suspicion).at(i)));
  explain_empty_dates();
  if (!suspicion.is_empty()) list(suspicion, "");
}

void HoldPanel::drop_offer() {
  const int chosen = offered_->GetSelection();
  if (chosen > 0 && offers_.at(chosen).suspicion.release.empty() &&
      offers_.at(chosen).suspicion.instrument.empty())
    offered_->SetSelection(0);
  explain_empty_dates();
}

void HoldPanel::explain_empty_dates() {
  const SuspicionText suspicion = typed_suspicion();
  filter_[0]->SetHint(
      wx(trimmed(suspicion.filter.slot).empty() ? date_hint : tr("since the last good check")));
  filter_[1]->SetHint(wx(suspicion.check.empty() ? date_hint : tr("until the next good check")));
}

SuspicionText HoldPanel::typed_suspicion() const {
  const int chosen = offered_->GetSelection();
  SuspicionText suspicion = chosen == wxNOT_FOUND ? SuspicionText() : offers_.at(chosen).suspicion;
  for (std::size_t i = 0; i < filter_.size(); ++i)
    *fields_of(suspicion).at(i) = utf8(filter_.at(i)->GetValue());
  return suspicion;
}

void HoldPanel::list_as_typed() { list(typed_suspicion(), ""); }

void HoldPanel::list(const SuspicionText& suspicion, const std::string& remark) {
  pane_.show(
      [this, suspicion](const QualityRecords& records) {
        ReportSource source = records.open();
        return shown_units(list_suspects(records.store, source, suspicion),
                           [this, suspicion] { listed_ = suspicion; });
      },
      remark);
}

void HoldPanel::hold_listed() {
  const reports::UnitList* shown = pane_.units();
  if (shown == nullptr || !shown->suspicion) return;
  const SuspicionText suspicion = listed_;
  const auto request =
      ask_about_hold(this, tr("Hold the suspect units"),
                     trimmed(suspicion.filter.lot).empty() ? HoldAction::hold : HoldAction::recall);
  if (!request) return;
  pane_.change(
      [suspicion, hold = *request](const QualityRecords& records) {
        return hold_message(
            hold_suspects(records.store, records.badge, records.scope, suspicion, hold.reason, hold.until));
      },
      [this, suspicion](const std::string& said) { list(suspicion, said); });
}

void HoldPanel::hold_one() {
  const auto request = ask_about_hold(this, tr("Hold one unit"), HoldAction::hold, tr("Serial or label"));
  if (!request) return;
  pane_.change(
      [hold = *request](const QualityRecords& records) {
        return hold_message(
            hold_units(records.store, records.badge, records.scope, {hold.name}, hold.reason, hold.until));
      },
      [this](const std::string& said) { show_overview(said); });
}

void HoldPanel::release() {
  wxArrayString names;
  if (const reports::UnitList* shown = pane_.units()) {
    for (const std::string& name : shown->hold_names()) names.Add(wx(name));
  }
  const auto request =
      ask_about_hold(this, tr("Release held units"), HoldAction::release, tr("Hold, serial or label"), names);
  if (!request) return;
  pane_.change(
      [name = request->name, reason = request->reason](const QualityRecords& records) {
        return release_units(records.store, records.badge, records.scope, {name}, reason);
      },
      [this](const std::string& said) { show_overview(said); });
}

}  // namespace firstpass::gui
