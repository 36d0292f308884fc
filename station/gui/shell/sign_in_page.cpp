#include "station/gui/shell/sign_in_page.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass::gui {
namespace {

constexpr int sign_in_column = 380;

}  // namespace

SignInPage::SignInPage(wxWindow* parent, std::function<void(const Request&)> submit)
    : wxPanel(parent), submit_(std::move(submit)) {
  SetFont(GetFont().Scaled(1.2F));
  auto* left = new wxBoxSizer(wxVERTICAL);
  add_text(this, left, tr("Product"), 1.25, true);
  products_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {sign_in_column + 60, 200});
  left->Add(products_, 1, wxEXPAND);

  auto* right = new wxBoxSizer(wxVERTICAL);
  add_text(this, right, tr("Work order"), 1.25, true);
  order_ = new wxComboBox(this, wxID_ANY, "", wxDefaultPosition, {sign_in_column, -1}, 0, nullptr,
                          wxTE_PROCESS_ENTER);
  order_->SetHint(wx(tr("Scan or choose one, or leave it empty")));
  right->Add(order_, 0, wxEXPAND);
  order_detail_ = add_text(this, right, " ");
  add_text(this, right, tr("Operator"), 1.25, true);
  name_ = new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, wxTE_PROCESS_ENTER);
  right->Add(name_, 0, wxEXPAND);
  pin_row_ = two_columns();
  pin_ = add_field(this, pin_row_, tr("PIN"), "", wxTE_PASSWORD);
  right->Add(pin_row_, 0, wxEXPAND | wxTOP, 8);
  right->AddSpacer(20);
  add_button(this, right, tr("Start testing (Enter)"), [this] { send(); })->SetMinSize({-1, 52});
  message_ = add_text(this, right, "", 0.9);

  auto* columns = new wxBoxSizer(wxHORIZONTAL);
  columns->AddStretchSpacer();
  columns->Add(left, 0, wxEXPAND | wxALL, 24);
  columns->Add(right, 0, wxEXPAND | wxALL, 24);
  columns->AddStretchSpacer();
  SetSizer(columns);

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
    key.GetKeyCode() == WXK_RETURN || key.GetKeyCode() == WXK_NUMPAD_ENTER ? send() : key.Skip();
  });
}

void SignInPage::offer(Choices choices) {
  choices_ = std::move(choices);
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
  complain(choices_.products.empty()
               ? tr("This bench runs only released sequences, and none has been released.")
               : "");
  products_->SetFocus();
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
  // Where there are no users to look a badge up in, a board's label must not become the operator's name.
  const bool may_be_name = (FindFocus() == name_ && name_->IsEmpty()) ||
                           scan.text.find_first_of("0123456789") == std::string::npos;
  if (choices_.needs_pin ? !scan.is_user : !may_be_name)
    return tr("{} is neither an order nor an operator at this station.", scan.text);
  name_->ChangeValue(wx(scan.text));
  if (choices_.needs_pin) pin_->SetFocus();
  return {};
}

void SignInPage::send() {
  if (choices_.needs_pin && pin_->IsEmpty()) return pin_->SetFocus();
  const int chosen = products_->GetSelection();
  complain("");
  submit_({chosen == wxNOT_FOUND ? "" : choices_.products.at(chosen).sequence, utf8(order_->GetValue()),
           utf8(name_->GetValue()), utf8(pin_->GetValue())});
  pin_->Clear();
}

}  // namespace firstpass::gui
