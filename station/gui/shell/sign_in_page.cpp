#include "station/gui/shell/sign_in_page.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass::gui {
namespace {

constexpr int sign_in_column = 380;

std::string figures_of_shift(const ShiftSummary& shift) {
  return tr("Shift of {}: {} tested, {} passed, {} failed, {} unfinished", shift.person, shift.tested,
            shift.passed, shift.failed, shift.unfinished.size());
}

std::string shift_in_words(const ShiftSummary& shift) {
  constexpr std::size_t most_named = 16;
  std::vector<std::string> units;
  for (const UnfinishedUnit& unit : shift.unfinished) {
    const std::string& name = unit.label.empty() ? unit.serial : unit.label;
    if (units.size() < most_named)
      units.push_back(name.empty() ? tr("the unit in slot {}", unit.slot) : name);
  }
  if (shift.unfinished.size() > most_named) units.emplace_back("…");
  return figures_of_shift(shift) + (units.empty() ? "" : "\n" + tr("Test these again: {}", join(units)));
}

}  // namespace

SignInPage::SignInPage(wxWindow* parent, Actions actions) : wxPanel(parent), actions_(std::move(actions)) {
  SetFont(GetFont().Scaled(1.2F));
  auto* whole = new wxBoxSizer(wxVERTICAL);
  auto* band = new wxPanel(this);
  band->SetBackgroundColour(palette().error);
  auto* words = new wxBoxSizer(wxVERTICAL);
  band_ = add_text(band, words, "", 1.5, true);
  band_->SetForegroundColour(*wxBLACK);
  band->SetSizer(new wxBoxSizer(wxVERTICAL));
  band->GetSizer()->Add(words, 0, wxALIGN_CENTER | wxALL, 12);
  whole->Add(band, 0, wxEXPAND);

  wxSizer* left = job_column_ = new wxBoxSizer(wxVERTICAL);
  add_text(this, left, tr("Product"), 1.25, true);
  products_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {sign_in_column + 60, 200});
  left->Add(products_, 1, wxEXPAND);

  auto* right = new wxBoxSizer(wxVERTICAL);
  right->Add(order_rows_ = new wxBoxSizer(wxVERTICAL), 0, wxEXPAND);
  add_text(this, order_rows_, tr("Order"), 1.25, true);
  order_ = new wxComboBox(this, wxID_ANY, "", wxDefaultPosition, {sign_in_column, -1}, 0, nullptr,
                          wxTE_PROCESS_ENTER);
  order_->SetHint(wx(tr("Scan or choose one, or leave it empty")));
  order_rows_->Add(order_, 0, wxEXPAND);
  order_detail_ = add_text(this, order_rows_, " ");
  add_text(this, right, tr("Operator"), 1.25, true);
  name_ = new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, {sign_in_column, -1}, wxTE_PROCESS_ENTER);
  name_->SetHint(wx(tr("Type your name, or scan your badge")));
  right->Add(name_, 0, wxEXPAND);
  pin_row_ = two_columns();
  pin_ = add_field(this, pin_row_, tr("PIN"), "", wxTE_PASSWORD);
  right->Add(pin_row_, 0, wxEXPAND | wxTOP, 8);
  right->AddSpacer(20);
  start_ = add_button(this, right, tr("Start testing (Enter)"), [this] { send(); });
  start_->SetMinSize({-1, 52});
  message_ = add_text(this, right, "", 0.9);
  right->AddStretchSpacer();
  sign_out_ = add_button(this, right, tr("Sign out") + " (Ctrl+O)", actions_.sign_out);
  add_button(this, right, std::string(language_after(language_in_use()).name) + " (Ctrl+L)",
             actions_.next_language);
  add_button(this, right, tr("&Set up this bench…"), actions_.set_up);

  auto* columns = new wxBoxSizer(wxHORIZONTAL);
  columns->AddStretchSpacer();
  columns->Add(left, 0, wxEXPAND | wxALL, 24);
  columns->Add(right, 0, wxEXPAND | wxALL, 24);
  columns->AddStretchSpacer();
  whole->Add(columns, 1, wxEXPAND);
  SetSizer(whole);

  order_->Bind(wxEVT_TEXT, [this](wxCommandEvent&) { follow_order(); });
  products_->Bind(wxEVT_LISTBOX, [this](wxCommandEvent&) { drop_order_of_other_product(); });
  // A name that is typed at once would otherwise be lost, and Enter would sign the last person in.
  products_->Bind(wxEVT_CHAR, [this](wxKeyEvent& key) {
    if (key.GetUnicodeKey() <= ' ' || key.GetUnicodeKey() == WXK_DELETE || key.HasModifiers())
      return key.Skip();
    name_->SetFocus();
    name_->ChangeValue(wxString(key.GetUnicodeKey()));
    name_->SetInsertionPointEnd();
  });
  products_->Bind(wxEVT_LISTBOX_DCLICK, [this](wxCommandEvent&) { send(); });
  Bind(wxEVT_CHAR_HOOK, [this](wxKeyEvent& key) {
    const bool is_enter = key.GetKeyCode() == WXK_RETURN || key.GetKeyCode() == WXK_NUMPAD_ENTER;
    is_enter&& dynamic_cast<wxButton*>(FindFocus()) == nullptr ? send() : key.Skip();
  });
}

void SignInPage::offer(Choices choices, Situation situation) {
  choices_ = std::move(choices);
  situation_ = std::move(situation);
  const std::string unheard =
      situation_.has_bench_behind
          ? tr("The bench cannot hear the scanner from this page.") + " " + tr("Esc goes back to it.")
          : "";
  band_->SetLabelText(wx(situation_.last_shift ? shift_in_words(*situation_.last_shift) : unheard));
  band_->Wrap(std::max(2 * sign_in_column, GetParent()->GetSize().x - 80));
  band_->GetParent()->Show(!band_->GetLabel().empty());
  for (wxSizer* part : {job_column_, order_rows_}) part->ShowItems(choices_.has_bench);
  start_->SetLabel(wx(choices_.has_bench ? tr("Start testing (Enter)") : tr("Sign in")));
  sign_out_->Show(situation_.is_signed_in);
  products_->Clear();
  for (const Product& product : choices_.products) {
    const int index = products_->Append(wx(product.title));
    if (index == 0 || product.sequence == choices_.last_sequence) products_->SetSelection(index);
  }
  order_->Clear();
  constexpr std::size_t most_listed = 200;  // The newest; any other can still be scanned or typed.
  for (auto one = choices_.orders.rbegin(); one != choices_.orders.rend() && order_->GetCount() < most_listed;
       ++one)
    order_->Append(wx(one->name));
  order_->ChangeValue(wx(choices_.last_order));
  follow_order();
  name_->ChangeValue(wx(choices_.last_operator));
  pin_->Clear();
  pin_row_->ShowItems(choices_.needs_pin);
  complain(choices_.products.empty() && choices_.has_bench
               ? tr("This bench runs only released sequences, and none has been released.")
               : "");
  focus_first_field();
}

// A PIN that is typed at once must not land, in clear, in another field.
void SignInPage::focus_first_field() {
  if (choices_.needs_pin && !name_->IsEmpty()) return pin_->SetFocus();
  if (choices_.has_bench && !name_->IsEmpty()) return products_->SetFocus();
  name_->SetFocus();
  name_->SelectAll();
}

void SignInPage::take_over_from(const SignInPage& other) {
  Choices choices = other.choices_;
  if (const int chosen = other.products_->GetSelection(); chosen != wxNOT_FOUND)
    choices.last_sequence = choices.products.at(chosen).sequence;
  choices.last_order = utf8(other.order_->GetValue());
  choices.last_operator = utf8(other.name_->GetValue());
  offer(std::move(choices), other.situation_);
}

std::string SignInPage::title() const {
  return tr("Sign in") + (situation_.last_shift ? ". " + figures_of_shift(*situation_.last_shift) : "");
}

void SignInPage::complain(const std::string& problem) {
  show_message(message_, problem, true, sign_in_column);
}

void SignInPage::follow_order() {
  const db::Order* order = choices_.order_named(utf8(order_->GetValue()));
  show_message(order_detail_, order != nullptr ? tr("{} units of {}", order->quantity, order->part()) : " ",
               false, sign_in_column);
  const auto product = order != nullptr
                           ? choices_.product_for(*order, static_cast<std::size_t>(products_->GetSelection()))
                           : std::nullopt;
  if (product) products_->SetSelection(static_cast<int>(*product));
}

void SignInPage::drop_order_of_other_product() {
  const db::Order* order = choices_.order_named(utf8(order_->GetValue()));
  const auto chosen = static_cast<std::size_t>(products_->GetSelection());
  if (order == nullptr || choices_.product_for(*order, chosen) == chosen) return;
  order_->ChangeValue("");
  follow_order();
}

std::string SignInPage::take_scan(const Recognised& scan) {
  if (scan.order) {
    // It may have been imported or changed since this page was filled.
    std::erase_if(choices_.orders,
                  [&scan](const db::Order& order) { return order.name == scan.order->name; });
    choices_.orders.push_back(*scan.order);
    order_->ChangeValue(wx(scan.order->name));
    follow_order();
    // The name comes next, and must not be typed into the list or the order.
    if (FindFocus() != pin_) {
      name_->SetFocus();
      name_->SelectAll();
    }
    return {};
  }
  // Where there are no users to look a badge up in, anything is a name that is unlike a board's label.
  if (choices_.needs_pin ? !scan.is_user : scan.is_like_a_label) {
    return situation_.has_bench_behind
               ? tr("{} was not tested. Press Esc, and scan it again.", scan.text)
               : tr("{} is neither an order nor an operator at this station.", scan.text);
  }
  name_->ChangeValue(wx(scan.text));
  if (choices_.needs_pin) pin_->SetFocus();
  return {};
}

void SignInPage::send() {
  if (trimmed(utf8(name_->GetValue())).empty()) return name_->SetFocus();
  if (choices_.needs_pin && pin_->IsEmpty()) return pin_->SetFocus();
  const int chosen = products_->GetSelection();
  complain("");
  actions_.submit({chosen == wxNOT_FOUND ? "" : choices_.products.at(chosen).sequence,
                   utf8(order_->GetValue()), utf8(name_->GetValue()), utf8(pin_->GetValue())});
  pin_->Clear();
}

}  // namespace firstpass::gui
