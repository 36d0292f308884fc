#include "station/gui/editor/step_form.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/steps/catalogue.hpp"
#include "station/engineering/reference.hpp"

namespace firstpass::gui {

StepForm::StepForm(wxWindow* parent, CodeEditor& editor, std::function<void(const std::string&)> show_help)
    : wxScrolledWindow(parent), editor_(editor), show_help_(std::move(show_help)) {
  SetScrollRate(0, 12);
}

void StepForm::rebuild(const std::string& kind) {
  kind_ = kind;
  fields_.clear();
  DestroyChildren();
  auto* column = new wxBoxSizer(wxVERTICAL);
  add_text(this, column, kind.empty() ? tr("Put the caret in a step") : kind, 1.05, true);
  wxFlexGridSizer* grid = two_columns();
  for (const Field& field : fields_of(kind)) {
    if (field.type > FieldType::condition) continue;
    std::string hint =
        field.choices.empty() ? field.fallback.is_set() ? field.fallback.plain() : "" : join(field.choices);
    if (field.type == FieldType::pattern_list) hint = tr("first row|second row");
    wxTextCtrl* control = add_field(this, grid, std::string(field.name), hint);
    const std::string help = fmt::format("{}: {}\n{}", field.name, describe_field(field), field.help);
    control->Bind(wxEVT_TEXT,
                  [this, &field](wxCommandEvent& change) { write(field, utf8(change.GetString())); });
    control->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { editor_.SetFocus(); });
    control->Bind(wxEVT_SET_FOCUS, [this, help](wxFocusEvent& focus) {
      show_help_(help);
      focus.Skip();
    });
    fields_.emplace_back(&field, control);
  }
  column->Add(grid, 0, wxEXPAND | wxRIGHT, 8);
  SetSizer(column);
  FitInside();
  Layout();
}

void StepForm::follow_caret() {
  // What is being typed here must not be rewritten from the text that it has just changed.
  if (FindFocus() != nullptr && FindFocus()->GetParent() == this) return;
  const std::string text = editor_.text();
  const std::vector<WrittenStep> steps = written_steps(text);
  const WrittenStep* step = step_around(steps, editor_.caret());
  if (const std::string kind = step != nullptr ? step->kind : ""; kind != kind_) rebuild(kind);
  if (step == nullptr) return;
  step_start_ = step->start;
  for (const auto& [field, control] : fields_) {
    const FormValue value = form_value(text, *step, *field);
    control->ChangeValue(wx(db::printable(value.text)));
    control->Enable(value.editable);
  }
}

void StepForm::focus_first_field() {
  follow_caret();
  if (fields_.empty()) return;
  fields_[0].second->SetFocus();
  fields_[0].second->SelectAll();
}

void StepForm::write(const Field& field, const std::string& typed) {
  const std::string text = editor_.text();
  for (const WrittenStep& step : written_steps(text)) {
    if (step.start == step_start_ && step.kind == kind_)
      editor_.apply(edit_setting(text, step, field, typed));
  }
}

}  // namespace firstpass::gui
