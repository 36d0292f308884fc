#include "station/gui/reports/import_dialog.hpp"

#include <atomic>

#include <wx/listctrl.h>

#include "fixtures/base/text.hpp"
#include "station/gui/presenters/background_work.hpp"

namespace firstpass::gui {
namespace {

using SharedOrderPreview = std::shared_ptr<const OrderPreview>;

/// It asks for the rows that are in view, so a long file costs nothing.
class OrderPreviewTable : public wxListCtrl {
 public:
  explicit OrderPreviewTable(wxWindow* parent)
      : wxListCtrl(parent, wxID_ANY, wxDefaultPosition, {880, 240},
                   wxLC_REPORT | wxLC_VIRTUAL | wxLC_HRULES) {
    AppendColumn(wx(tr("Row")), wxLIST_FORMAT_LEFT, 55);
    AppendColumn(wx(tr("Change")), wxLIST_FORMAT_LEFT, 100);
    AppendColumn(wx(tr("Order")), wxLIST_FORMAT_LEFT, 140);
    AppendColumn(wx(tr("Part number")), wxLIST_FORMAT_LEFT, 180);
    AppendColumn(wx(tr("Quantity")), wxLIST_FORMAT_RIGHT, 85);
    AppendColumn(wx(tr("Parameters")), wxLIST_FORMAT_LEFT, 900);
  }

  void show(SharedOrderPreview preview) {
    preview_ = std::move(preview);
    SetItemCount(preview_ ? std::ssize(preview_->file.orders) : 0);
    Refresh();
  }

 private:
  wxString OnGetItemText(long row, long column) const override {
    if (!preview_ || row >= std::ssize(preview_->file.orders)) return {};
    return wx(
        translate_message(preview_->row(static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column))));
  }

  SharedOrderPreview preview_;
};

struct OfferedEncoding {
  const char* name;
  std::string title;
};

std::vector<OfferedEncoding> offered_encodings() {
  return {{"", tr("Automatic")},
          {"WINDOWS-1252", tr("Western European")},
          {"WINDOWS-1250", tr("Central European")},
          {"WINDOWS-1251", tr("Cyrillic")},
          {"WINDOWS-1253", tr("Greek")},
          {"WINDOWS-1254", tr("Turkish")},
          {"GB18030", tr("Simplified Chinese")},
          {"BIG5", tr("Traditional Chinese")},
          {"CP932", tr("Japanese")},
          {"CP949", tr("Korean")}};
}

void offer_in_choice(wxChoice* choice, const std::vector<std::string>& items, const std::string& chosen) {
  choice->Clear();
  for (const std::string& item : items) {
    const int place = choice->Append(wx(db::first_characters(item, 40)));
    if (item == chosen && choice->GetSelection() == wxNOT_FOUND) choice->SetSelection(place);
  }
  choice->Enable(!items.empty());
}

class ImportDialog : public wxDialog {
 public:
  ImportDialog(wxWindow* parent, std::filesystem::path file, db::Store& store)
      : wxDialog(parent, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
                 wxDEFAULT_DIALOG_STYLE | wxRESIZE_BORDER),
        file_(std::move(file)),
        store_(store) {}

  std::optional<std::vector<db::Order>> ask() {
    auto* content = new wxBoxSizer(wxVERTICAL);
    content->Add(make_choices(), 0, wxEXPAND | wxBOTTOM, 8);
    content->Add(table_ = new OrderPreviewTable(this), 1, wxEXPAND);
    status_ = add_text(this, content, " ", 1, true);
    remarks_ =
        new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, {-1, 110}, wxTE_MULTILINE | wxTE_READONLY);
    content->Add(remarks_, 0, wxEXPAND);
    Bind(
        wxEVT_UPDATE_UI, [this](wxUpdateUIEvent& button) { button.Enable(may_import()); }, wxID_OK);
    table_->SetFocus();  // A list that is disabled while it has the focus swallows every key, Esc too.
    read();
    if (!run_dialog(*this, content, tr("&Import")) || !may_import()) return std::nullopt;
    return preview_->file.orders;
  }

 private:
  wxSizer* make_choices() {
    auto* grid = new wxFlexGridSizer(6, 4, 6);
    for (const std::size_t column : {1, 3, 5}) grid->AddGrowableCol(column, 1);
    const std::array titles{tr("&Order"), tr("&Model"), tr("&Quantity")};
    for (std::size_t role = 0; role < titles.size(); ++role) {
      columns_.at(role) = add_list(grid, titles.at(role));
      columns_.at(role)->Bind(wxEVT_CHOICE, [this, role](wxCommandEvent&) { choose_column(role); });
    }
    sheet_ = add_list(grid, tr("&Sheet"));
    sheet_->Bind(wxEVT_CHOICE, [this](wxCommandEvent&) {
      choices_ = {.sheet = sheets_.at(sheet_->GetSelection())};
      read();
    });
    encoding_ = add_list(grid, tr("&Encoding"));
    for (const OfferedEncoding& offered : offered_encodings())
      encoding_->Append(
          wx(*offered.name == '\0' ? offered.title : fmt::format("{} ({})", offered.title, offered.name)));
    encoding_->SetSelection(0);
    encoding_->Bind(wxEVT_CHOICE, [this](wxCommandEvent&) {
      choices_ = {.encoding = offered_encodings().at(encoding_->GetSelection()).name};
      read();
    });
    add_label(grid, tr("O&ther columns"));
    grid->Add(others_ = new wxTextCtrl(this, wxID_ANY), 1, wxEXPAND);
    others_->SetHint("baud=Speed; ignore=Notes");
    others_->Bind(wxEVT_TEXT, [this](wxCommandEvent&) { read(); });
    return grid;
  }

  void add_label(wxSizer* grid, const std::string& label) {
    grid->Add(new wxStaticText(this, wxID_ANY, wx(label)), 0, wxALIGN_CENTER_VERTICAL | wxLEFT, 6);
  }

  wxChoice* add_list(wxSizer* grid, const std::string& label) {
    add_label(grid, label);
    auto* choice = new wxChoice(this, wxID_ANY, wxDefaultPosition, {200, -1});
    grid->Add(choice, 1, wxEXPAND);
    return choice;
  }

  void choose_column(std::size_t role) {
    const ColumnChoice chosen{required_order_columns.at(role),
                              headings_.at(columns_.at(role)->GetSelection())};
    std::erase_if(choices_.columns, [&chosen](const ColumnChoice& earlier) {
      return earlier.name == chosen.name || earlier.heading == chosen.heading;
    });
    choices_.columns.push_back(chosen);
    read();
  }

  bool may_import() const { return preview_ && preview_->can_import(); }

  /// A reading that a later one has overtaken is not begun, or not shown.
  void read() {
    preview_.reset();
    const int turn = ++*last_turn_;
    show_status(tr("Working…"), false);
    background_.run(
        [file = file_, choices = choices_, others = utf8(others_->GetValue()), &store = store_, turn,
         last = last_turn_]() mutable -> SharedOrderPreview {
          if (turn != *last) return nullptr;
          for (const std::string& text : split(others, ';')) {
            if (!trimmed(text).empty()) choices.columns.push_back(parse_column_choice(text));
          }
          return std::make_shared<const OrderPreview>(preview_orders(file, choices, &store));
        },
        [this, turn](SharedOrderPreview preview) {
          if (turn == *last_turn_) show(std::move(preview));
        },
        [this, turn](const std::string& problem) {
          if (turn != *last_turn_) return;
          table_->show(nullptr);
          remarks_->ChangeValue(wx(problem));
          show_status(tr("Nothing can be imported yet"), true);
        });
  }

  void show(SharedOrderPreview preview) {
    preview_ = std::move(preview);
    const OrderFile& file = preview_->file;
    headings_ = file.header.headings();
    for (std::size_t role = 0; role < columns_.size(); ++role)
      offer_in_choice(columns_.at(role), headings_, file.header.heading_of(required_order_columns.at(role)));
    sheets_ = file.sheets;
    offer_in_choice(sheet_, sheets_, file.sheet);
    encoding_->Enable(sheets_.empty());
    table_->show(preview_);
    std::vector<std::string> lines;
    for (const std::vector<Message>* list : {&file.problems, &file.warnings, &preview_->notes}) {
      for (const Message& remark : *list) lines.push_back(without_folder(translate_message(remark)));
    }
    remarks_->ChangeValue(wx(join(lines, "\n")));
    show_status(
        file.problems.empty() ? translate_message(preview_->counts()) : tr("Nothing can be imported yet"),
        !file.problems.empty());
  }

  std::string without_folder(const std::string& remark) const {
    const std::size_t folder = file_.string().size() - file_.filename().string().size();
    return db::printable(remark.starts_with(file_.string()) ? remark.substr(folder) : remark);
  }

  /// The title says it too, for a screen reader.
  void show_status(const std::string& text, bool is_complaint) {
    SetTitle(wx(tr("Import {}", db::printable(file_.filename().string())) + ": " + text));
    status_->SetForegroundColour(is_complaint ? palette().bad_ink : palette().ink);
    status_->SetLabelText(wx(text));
    UpdateWindowUI(wxUPDATE_UI_RECURSE);
  }

  std::filesystem::path file_;
  db::Store& store_;
  OrderFileChoices choices_;
  SharedOrderPreview preview_;  ///< null while the file is being read
  std::vector<std::string> headings_;
  std::vector<std::string> sheets_;
  std::shared_ptr<std::atomic<int>> last_turn_ = std::make_shared<std::atomic<int>>(0);
  std::array<wxChoice*, required_order_columns.size()> columns_{};
  wxChoice* sheet_ = nullptr;
  wxChoice* encoding_ = nullptr;
  wxTextCtrl* others_ = nullptr;
  OrderPreviewTable* table_ = nullptr;
  wxStaticText* status_ = nullptr;
  wxTextCtrl* remarks_ = nullptr;
  BackgroundWork background_{[this](const std::string& problem) { show_status(problem, true); }};
};

}  // namespace

std::optional<std::vector<db::Order>> ask_to_import(wxWindow* parent, const std::filesystem::path& file,
                                                    db::Store& store) {
  return ImportDialog(parent, file, store).ask();
}

}  // namespace firstpass::gui
