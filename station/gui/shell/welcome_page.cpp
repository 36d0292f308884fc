#include "station/gui/shell/welcome_page.hpp"

namespace firstpass::gui {
namespace {

constexpr int welcome_width = 680;

}  // namespace

WelcomePage::WelcomePage(wxWindow* parent, const Choices& choices) : wxPanel(parent) {
  SetFont(GetFont().Scaled(1.2F));
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->AddStretchSpacer(2);
  add_text(this, column, tr("Welcome to Firstpass"), 2, true);
  add_text(this, column, tr("Try it on simulated units, or tell it what is attached."));
  column->AddSpacer(16);
  for (const auto& [label, action] : {std::pair{tr("&Try the simulated bench"), choices.simulate},
                                      {tr("&Set up this bench…"), choices.set_up},
                                      {tr("Open only the &reports…"), choices.open_reports}})
    add_button(this, column, label, action)->SetMinSize({welcome_width, 56});
  add_button(this, column, std::string(language_after(language_in_use()).name) + " (Ctrl+L)",
             choices.next_language);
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
  progress_->SetValue(static_cast<int>(100 * done / std::max<std::int64_t>(all, 1)));
  progress_->Show(done < all);
  show_message(message_, done < all ? tr("Upgrading the records: {} of {}", done, all) : "", false,
               welcome_width);
  Layout();
}

void WelcomePage::complain(const std::string& problem) {
  progress_->Hide();
  show_message(message_, problem, true, welcome_width);
}

}  // namespace firstpass::gui
