#include "station/gui/editor/code_editor.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/steps/catalogue.hpp"
#include "station/gui/presenters/editor/completion.hpp"

namespace firstpass::gui {
namespace {

enum Marker { breakpoint_marker, current_marker, passed_marker, failed_marker };
constexpr int error_style = 40;
constexpr int warning_style = 41;
constexpr int problem_indicator = 8;

}  // namespace

CodeEditor::CodeEditor(wxWindow* parent) : wxStyledTextCtrl(parent) {
  SetLexer(wxSTC_LEX_LUA);
  SetKeyWords(0,
              "and break do else elseif end false for function goto if in local nil not or repeat return "
              "then true until while");
  SetKeyWords(1, wx(join(names_of(standard_steps()), " ") + " sequence step group require"));
  SetModEventMask(wxSTC_MOD_INSERTTEXT |
                  wxSTC_MOD_DELETETEXT);  // Marks and annotations are no change of the text.
  SetEOLMode(wxSTC_EOL_LF);
  SetUseTabs(false);
  SetTabWidth(2);
  SetScrollWidthTracking(true);
  SetMarginType(0, wxSTC_MARGIN_NUMBER);
  SetMarginWidth(0, 36);
  SetMarginWidth(1, 18);
  SetMarginSensitive(1, true);
  AnnotationSetVisible(wxSTC_ANNOTATION_BOXED);
  IndicatorSetStyle(problem_indicator, wxSTC_INDIC_SQUIGGLE);
  AutoCompSetMaxHeight(10);
  follow_theme();
  Bind(wxEVT_SYS_COLOUR_CHANGED, [this](wxSysColourChangedEvent&) { follow_theme(); });
  Bind(wxEVT_STC_CHARADDED, [this](wxStyledTextEvent& added) { after_character(added.GetKey()); });
  Bind(wxEVT_STC_MARGINCLICK, [this](wxStyledTextEvent& click) {
    toggle_breakpoint(GetLineIndentPosition(LineFromPosition(click.GetPosition())));
  });
}

void CodeEditor::follow_theme() {
  const Palette& colours = palette();
  StyleSetFont(wxSTC_STYLE_DEFAULT, monospace_font());
  StyleSetBackground(wxSTC_STYLE_DEFAULT, colours.card);
  StyleSetForeground(wxSTC_STYLE_DEFAULT, colours.ink);
  StyleClearAll();
  const wxColour number = colours.is_dark ? wxColour(0xF0, 0xB4, 0x64) : wxColour(0x9A, 0x4F, 0x00);
  const wxColour keyword = colours.is_dark ? wxColour(0xD0, 0x9C, 0xF5) : wxColour(0x7B, 0x2D, 0xA8);
  for (const int style :
       {wxSTC_LUA_COMMENT, wxSTC_LUA_COMMENTLINE, wxSTC_LUA_COMMENTDOC, wxSTC_STYLE_LINENUMBER})
    StyleSetForeground(style, colours.faint);
  for (const int style : {wxSTC_LUA_STRING, wxSTC_LUA_CHARACTER, wxSTC_LUA_LITERALSTRING})
    StyleSetForeground(style, colours.good_ink);
  for (const int style : {wxSTC_LUA_STRINGEOL, error_style}) StyleSetForeground(style, colours.bad_ink);
  for (const int style : {wxSTC_LUA_NUMBER, warning_style}) StyleSetForeground(style, number);
  for (const int style : {error_style, warning_style}) StyleSetFont(style, wxNORMAL_FONT->Scaled(0.9F));
  StyleSetForeground(wxSTC_LUA_WORD, keyword);
  StyleSetForeground(wxSTC_LUA_WORD2, colours.accent);
  StyleSetBold(wxSTC_LUA_WORD2, true);
  StyleSetBackground(wxSTC_STYLE_LINENUMBER, colours.backdrop);
  SetCaretForeground(colours.ink);
  SetSelBackground(true, colours.is_dark ? wxColour(0x2F, 0x55, 0x8C) : wxColour(0xB3, 0xD2, 0xFA));
  IndicatorSetForeground(problem_indicator, colours.bad_ink);
  MarkerDefine(breakpoint_marker, wxSTC_MARK_CIRCLE, colours.fail, colours.fail);
  MarkerDefine(current_marker, wxSTC_MARK_BACKGROUND, colours.ink,
               colours.is_dark ? wxColour(0x54, 0x48, 0x1C) : wxColour(0xFF, 0xF0, 0xB8));
  MarkerDefine(passed_marker, wxSTC_MARK_LEFTRECT, colours.good_ink, colours.good_ink);
  MarkerDefine(failed_marker, wxSTC_MARK_LEFTRECT, colours.bad_ink, colours.bad_ink);
}

void CodeEditor::load(const std::string& text) {
  SetText(wx(text));
  MarkerDeleteAll(-1);
  EmptyUndoBuffer();
}

void CodeEditor::apply(const TextEdit& edit) {
  SetTargetRange(static_cast<int>(edit.start), static_cast<int>(edit.end));
  ReplaceTarget(wx(edit.replacement));
}

void CodeEditor::go_to(std::size_t offset) { GotoPos(static_cast<int>(offset)); }

void CodeEditor::complete() {
  const Completion completion = complete_at(text(), caret());
  const bool is_complete = completion.words.size() == 1 && completion.words[0].size() == completion.typed;
  completion.words.empty() || is_complete
      ? AutoCompCancel()
      : AutoCompShow(static_cast<int>(completion.typed), wx(join(completion.words, " ")));
}

void CodeEditor::after_character(int character) {
  const int line = GetCurrentLine();
  if (character == '\n' && line > 0) {
    SetLineIndentation(
        line, GetLineIndentation(line - 1) + (opens_block(utf8(GetLine(line - 1))) ? GetTabWidth() : 0));
    return GotoPos(GetLineIndentPosition(line));
  }
  const bool in_word = GetCurrentPos() - WordStartPosition(GetCurrentPos(), true) >= 2;
  character == '.' || character == ':' || in_word ? complete() : AutoCompCancel();
}

void CodeEditor::mark_problems(const std::vector<Problem>& problems) {
  AnnotationClearAll();
  SetIndicatorCurrent(problem_indicator);
  IndicatorClearRange(0, GetLength());
  for (const Problem& problem : problems) {
    const int line = std::min(problem.place.line, GetLineCount()) - 1;
    const wxString earlier = AnnotationGetText(line);
    AnnotationSetText(line, earlier + (earlier.empty() ? "" : "\n") + wx(db::printable(problem.message)));
    AnnotationSetStyle(line, problem.is_warning ? warning_style : error_style);
    if (!problem.is_warning)
      IndicatorFillRange(GetLineIndentPosition(line), GetLineEndPosition(line) - GetLineIndentPosition(line));
  }
}

void CodeEditor::mark_run(int current_line, const std::map<int, db::Outcome>& outcomes) {
  const bool has_moved = current_line > 0 && (MarkerGet(current_line - 1) & 1 << current_marker) == 0;
  for (const int marker : {current_marker, passed_marker, failed_marker}) MarkerDeleteAll(marker);
  for (const auto& [line, outcome] : outcomes) {
    if (line > 0 && outcome != db::Outcome::skip)
      MarkerAdd(line - 1, outcome == db::Outcome::pass ? passed_marker : failed_marker);
  }
  if (current_line > 0) MarkerAdd(current_line - 1, current_marker);
  if (has_moved) ScrollRange(PositionFromLine(current_line - 1), PositionFromLine(current_line - 1));
}

void CodeEditor::toggle_breakpoint(std::size_t offset) {
  const std::vector<WrittenStep> steps = written_steps(text());
  const WrittenStep* step = step_around(steps, offset);
  if (step == nullptr || step->kind == "sequence" || step->kind == "group") return;
  const int line = step->first_line - 1;
  (MarkerGet(line) & 1 << breakpoint_marker) != 0 ? MarkerDelete(line, breakpoint_marker)
                                                  : static_cast<void>(MarkerAdd(line, breakpoint_marker));
  on_breakpoints_changed();
}

std::set<int> CodeEditor::breakpoint_lines() {
  std::set<int> lines;
  for (int line = MarkerNext(0, 1 << breakpoint_marker); line >= 0;
       line = MarkerNext(line + 1, 1 << breakpoint_marker))
    lines.insert(line + 1);
  return lines;
}

bool CodeEditor::find_next(const std::string& wanted) {
  const std::string all = text();
  std::size_t at = all.find(wanted, GetSelectionEnd());
  if (at == std::string::npos) at = all.find(wanted);
  if (wanted.empty() || at == std::string::npos) return false;
  SetSelection(static_cast<int>(at), static_cast<int>(at + wanted.size()));
  EnsureCaretVisible();
  return true;
}

int CodeEditor::replace_all(const std::string& wanted, const std::string& replacement) {
  const std::string all = text();
  std::vector<std::size_t> places;
  for (std::size_t at = all.find(wanted); !wanted.empty() && at != std::string::npos;
       at = all.find(wanted, at + wanted.size()))
    places.push_back(at);
  BeginUndoAction();
  for (auto at = places.rbegin(); at != places.rend(); ++at) apply({*at, *at + wanted.size(), replacement});
  EndUndoAction();
  return static_cast<int>(places.size());
}

}  // namespace firstpass::gui
