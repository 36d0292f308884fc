#include "station/gui/quality/packing_view.hpp"

#include "fixtures/base/text.hpp"
#include "reports/render/output_file.hpp"
#include "station/gui/widgets/confirmation.hpp"
#include "station/quality/names.hpp"

namespace firstpass::gui {

PackingView::PackingView(wxWindow* parent, db::Store& store, Badge badge)
    : wxPanel(parent), store_(store), badge_(std::move(badge)) {
  auto* side = new wxBoxSizer(wxVERTICAL);
  wxFlexGridSizer* grid = two_columns();
  to_ = add_field(this, grid, tr("Ship to"), tr("The customer"));
  order_ = add_name_field(this, grid, tr("Order"), tr("That of the first unit"));
  unit_ = add_field(this, grid, tr("Serial"), tr("Scan it, or its board label"));
  unit_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { take_unit(utf8(unit_->GetValue())); });
  side->Add(grid, 0, wxEXPAND);
  list_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {340, 100});
  side->Add(list_, 1, wxEXPAND | wxTOP | wxBOTTOM, 6);
  auto* buttons = new wxGridSizer(2);
  add_button(this, buttons, tr("Take it &out"), [this] { take_out(); });
  add_button(this, buttons, tr("&Ship them"), [this] { ship(); });
  side->Add(buttons, 0, wxEXPAND | wxBOTTOM, 10);
  grid = two_columns();
  shipment_ = add_field(this, grid, tr("Shipment"), tr("Its number"));
  side->Add(grid, 0, wxEXPAND);
  buttons = new wxGridSizer(2);
  add_button(this, buttons, tr("Packing &list…"), [this] {
    const std::string number = utf8(shipment_->GetValue());
    save(number + "-list", [this, number] { return packing_list_report(store_, number); });
  });
  add_button(this, buttons, tr("&Certificate…"), [this] {
    const std::string number = utf8(shipment_->GetValue());
    save(number + "-certificate",
         [this, number] { return shipment_certificate_report(store_, badge_, number); });
  });
  side->Add(buttons, 0, wxEXPAND);

  sign_ = new wxPanel(this);
  auto* words = new wxBoxSizer(wxVERTICAL);
  word_ = add_text(sign_, words, "", 6, true);
  text_ = add_text(sign_, words, "", 2.2, true);
  auto* margin = new wxBoxSizer(wxHORIZONTAL);
  margin->Add(words, 1, wxALIGN_CENTER_VERTICAL | wxALL, 30);
  sign_->SetSizer(margin);
  auto* whole = new wxBoxSizer(wxHORIZONTAL);
  whole->Add(side, 0, wxEXPAND | wxALL, 8);
  whole->Add(sign_, 1, wxEXPAND | wxALL, 8);
  SetSizer(whole);
  Bind(wxEVT_TIMER, [this](wxTimerEvent&) { watch_box(); });
  timer_.Start(500);
}

void PackingView::come_forward() {
  answer(Answer::none, tr("Packing"), tr("Scan each unit as it goes into the box."));
  background_.run([this] { return store_.read(known_names).orders; },
                  [this](const std::vector<std::string>& orders) { offer_names(order_, orders); });
}

void PackingView::answer(Answer kind, const std::string& word, const std::string& text) {
  constexpr int least_width = 400;
  const Palette& colours = palette();
  sign_->SetBackgroundColour(
      std::array{colours.card, colours.pass, colours.fail}.at(static_cast<std::size_t>(kind)));
  word_->SetLabelText(wx(word));
  text_->SetLabelText(wx(text));
  text_->Wrap(std::max(least_width, sign_->GetSize().x - 80));
  for (wxStaticText* label : {word_, text_})
    label->SetForegroundColour(kind == Answer::none ? colours.ink : *wxWHITE);
  if (kind != Answer::none) sound_ = kind == Answer::packed ? Sound::pass : Sound::fail;
  title_ = word + ": " + text;
  shown_ = kind;
  objection_.clear();
  sign_->Layout();
  sign_->Refresh();
}

void PackingView::work_on_box(Answer kind, const std::string& word, std::function<Message()> work) {
  // The last unit's green must not be taken for this one's.
  answer(Answer::none, "…", "");
  background_.run(
      [this, work = std::move(work)] {
        const Message said = work();
        return std::pair(said, box_ ? box_->units() : std::vector<std::string>());
      },
      [this, kind, word](const std::pair<Message, std::vector<std::string>>& result) {
        wxArrayString newest_first;
        for (auto unit = result.second.rbegin(); unit != result.second.rend(); ++unit)
          newest_first.Add(wx(*unit));
        list_->Set(newest_first);
        order_->Enable(result.second.empty());
        answer(kind, word, translate_message(result.first));
      });
}

void PackingView::watch_box() {
  if (is_empty() || !IsShown() || std::exchange(is_watching_, true)) return;
  background_.run([this] { return box_ ? box_->objection() : Message(); },
                  [this](const Message& objection) {
                    is_watching_ = false;
                    if (objection.english() == objection_) return;
                    if (objection.empty()) return come_forward();
                    answer(Answer::refused, tr("TAKE IT OUT"), translate_message(objection));
                    objection_ = objection.english();
                  },
                  [this](const std::string&) { is_watching_ = false; });
}

void PackingView::take_unit(const std::string& name) {
  unit_->ChangeValue("");
  work_on_box(Answer::packed, tr("PACK IT"), [this, name, order = utf8(order_->GetValue())] {
    if (!box_ || box_->units().empty()) box_.emplace(store_, badge_, Scope::station, order);
    const std::string unit = box_->add(name);
    return sentences(phrase("{} is unit {} of this shipment.", unit, box_->units().size()), box_->doubt());
  });
}

void PackingView::take_order(const std::string& name) {
  if (!order_->IsEnabled()) return refuse(tr("Ship these units before you begin another order."));
  drop_green();
  order_->ChangeValue(wx(name));
}

void PackingView::take_out() {
  if (list_->GetSelection() == wxNOT_FOUND) return list_->SetFocus();
  work_on_box(Answer::none, tr("TAKEN OUT"), [this, unit = utf8(list_->GetStringSelection())] {
    if (box_) box_->take_out(unit);
    return phrase("Take {} out of the box.", unit);
  });
}

void PackingView::ship() {
  if (list_->IsEmpty()) return unit_->SetFocus();
  if (trimmed(utf8(to_->GetValue())).empty()) {
    answer(Answer::none, tr("Packing"), tr("Say to whom the shipment goes."));
    return to_->SetFocus();
  }
  if (!confirm(this,
               {tr("Ship this box to {}?", utf8(to_->GetValue())),
                tr("Units: {}. This cannot be undone. A unit that has left can only be recorded as returned.",
                   list_->GetCount()),
                tr("Ship it")}))
    return;
  work_on_box(Answer::packed, tr("SHIPPED"), [this, to = utf8(to_->GetValue())] {
    if (!box_) return Message();
    const std::string number = box_->ship(to);
    Message said = sentences(phrase("Shipment {}. Units: {}.", number, box_->units().size()), box_->doubt());
    box_.reset();
    // The next box must not go to this customer by default.
    background_.hand_over([this, number] {
      shipment_->ChangeValue(wx(number));
      for (wxTextEntry* field : std::array<wxTextEntry*, 2>{to_, order_}) field->ChangeValue("");
    });
    return said;
  });
}

void PackingView::save(const std::string& name, std::function<Report()> make) {
  if (shipment_->IsEmpty()) return shipment_->SetFocus();
  const std::string path =
      choose_file(this, tr("Save as"), "PDF|*.pdf", reports::safe_file_name(name) + ".pdf", true);
  if (path.empty()) return;
  background_.run(
      [path, make = std::move(make)] {
        const Report report = make();
        reports::write_file(path, report.as("pdf"));
        return report.doubt_as("pdf");
      },
      [this, path](const Message& doubt) {
        answer(Answer::none, tr("Packing"), trimmed(tr("Saved {}", path) + " " + translate_message(doubt)));
      },
      [this](const std::string& why) { answer(Answer::none, tr("Packing"), why); });
}

}  // namespace firstpass::gui
