#include "station/gui/set_up/line_fields.hpp"

#include "fixtures/base/text.hpp"
#include "station/gui/widgets/confirmation.hpp"

namespace firstpass::gui {

LineFields::LineFields(wxWindow* parent, wxSizer* grid)
    : host_(add_field(parent, grid, tr("Server"), tr("Its name or address"))),
      port_(add_field(parent, grid, tr("Port"), "5432")),
      database_(add_field(parent, grid, tr("Database"))),
      role_(add_field(parent, grid, tr("Role"), tr("As the server's administrator gave it"))),
      password_(add_field(parent, grid, tr("Password"), "", wxTE_PASSWORD)) {
  for (wxTextCtrl* field : {host_, port_, database_, role_, password_})
    field->Bind(wxEVT_TEXT_ENTER, [field](wxCommandEvent&) { field->Navigate(); });
}

void LineFields::show(const db::ServerAddress& address) {
  shown_ = address;
  for (const auto& [field, text] : {std::pair{host_, address.host},
                                    {port_, address.port},
                                    {database_, address.database},
                                    {role_, address.role}})
    field->ChangeValue(wx(text));
}

db::ServerAddress LineFields::address() const {
  const auto typed = [](const wxTextCtrl* field) { return trimmed(utf8(field->GetValue())); };
  return {typed(host_), typed(port_), typed(database_), typed(role_), shown_.other_options};
}

bool LineFields::confirm_joining() const {
  return confirm(host_->GetParent(), {tr("Join the line at {}?", address().host),
                                      tr("This cannot be undone. All records of this computer go to that "
                                         "server, and it cannot leave the line."),
                                      tr("Join")});
}

}  // namespace firstpass::gui
