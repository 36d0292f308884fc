// The tab on which users are added and removed.
#include "fixtures/base/text.hpp"
#include "station/gui/set_up/set_up_pages.hpp"
#include "station/gui/widgets/confirmation.hpp"

namespace firstpass::gui {
namespace {

std::vector<std::string> role_titles() { return {tr("Operator"), tr("QA"), tr("Engineer")}; }

class UsersPage final : public SetUpPage {
 public:
  UsersPage(wxWindow* parent, const SetUpDesk& desk)
      : SetUpPage(parent, desk,
                  tr("Without users, anyone may do anything at this station. The first user must be an "
                     "engineer. A change here takes effect at once.")) {
    list_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {-1, 100});
    list_->Bind(wxEVT_LISTBOX, [this](wxCommandEvent&) { show_user(); });
    column_->Add(list_, 1, wxEXPAND);
    wxFlexGridSizer* grid = add_fields();
    name_ = add_field(this, grid, tr("Name"), tr("Type it, or scan the badge"));
    role_ = add_choice(*this, grid, tr("Role"), role_titles());
    pin_ = add_field(this, grid, tr("PIN"), "", wxTE_PASSWORD);
    pin_again_ = add_field(this, grid, tr("The PIN again"), "", wxTE_PASSWORD);
    // Enter must not save and close the dialog with half a user typed.
    name_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { pin_->SetFocus(); });
    pin_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { pin_again_->SetFocus(); });
    pin_again_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { set_user(); });
    wxSizer* buttons = add_buttons();
    add_button(this, buttons, tr("&Add or change this user"), [this] { set_user(); });
    add_button(this, buttons, tr("&Remove this user"), [this] { remove_user(); });
  }

  void come_forward() override {
    name_->SetFocus();
    const std::optional<BenchText> text = desk_.draft();
    if (text)
      desk_.background.run([work = desk_.work, text = *text] { return work->users(text); },
                           [this](std::vector<db::User> users) { show(std::move(users)); });
  }

  bool take_scan(const Scan& scan) override {
    if (pin_->HasFocus() || pin_again_->HasFocus()) return false;
    name_->ChangeValue(wx(scan.as_desktop));
    pin_->SetFocus();
    return true;
  }

 private:
  void show(std::vector<db::User> users) {
    users_ = std::move(users);
    list_->Clear();
    for (const db::User& user : users_)
      list_->Append(
          wx(user.name + "  ·  " + role_titles().at(static_cast<std::size_t>(role_named(user.role)))));
    role_->SetSelection(static_cast<int>(users_.empty() ? Role::engineer : Role::line_operator));
  }

  void show_user() {
    if (list_->GetSelection() == wxNOT_FOUND) return;
    const db::User& user = users_.at(list_->GetSelection());
    name_->ChangeValue(wx(user.name));
    role_->SetSelection(static_cast<int>(role_named(user.role)));
  }

  void start_again() {
    for (wxTextCtrl* field : {name_, pin_, pin_again_}) field->ChangeValue("");
    come_forward();
  }

  void set_user() {
    if (pin_->GetValue() != pin_again_->GetValue()) return desk_.say(tr("The two PINs differ."), true);
    attempt(
        [work = desk_.work, name = trimmed(utf8(name_->GetValue())),
         role = static_cast<Role>(role_->GetSelection()),
         pin = utf8(pin_->GetValue())](const BenchText& text) {
          work->set_user(text, name, role, pin);
          return tr("{} can now sign in.", name);
        },
        [this] { start_again(); });
  }

  void remove_user() {
    const std::string name = trimmed(utf8(name_->GetValue()));
    if (name.empty()) return list_->SetFocus();
    if (!confirm(this, {tr("Remove {}?", name),
                        tr("They can then no longer sign in, at any station of the line."), tr("Remove")}))
      return;
    attempt(
        [work = desk_.work, name](const BenchText& text) {
          work->remove_user(text, name);
          return tr("{} was removed.", name);
        },
        [this] { start_again(); });
  }

  std::vector<db::User> users_;
  wxListBox* list_;
  wxTextCtrl* name_;
  wxChoice* role_;
  wxTextCtrl* pin_;
  wxTextCtrl* pin_again_;
};

}  // namespace

SetUpPage* make_users_page(wxWindow* parent, const SetUpDesk& desk) { return new UsersPage(parent, desk); }

}  // namespace firstpass::gui
