#include "station/cli/line_editor.hpp"

#include <algorithm>
#include <memory>

#include <histedit.h>

#include "db/system/loaded_library.hpp"
#include "fixtures/base/text.hpp"
#include "station/cli/terminal.hpp"

namespace firstpass::cli {
namespace {

constexpr db::LoadedLibrary libedit{"libedit.so.2", "libedit2"};
FIRSTPASS_LOADED(libedit, el_init);
FIRSTPASS_LOADED(libedit, el_end);
FIRSTPASS_LOADED(libedit, el_set);
FIRSTPASS_LOADED(libedit, el_wset);
FIRSTPASS_LOADED(libedit, el_get);
FIRSTPASS_LOADED(libedit, el_gets);
FIRSTPASS_LOADED(libedit, el_line);
FIRSTPASS_LOADED(libedit, el_insertstr);
FIRSTPASS_LOADED(libedit, history_init);
FIRSTPASS_LOADED(libedit, history_end);
FIRSTPASS_LOADED(libedit, history);

struct Editing {
  const Typing& typing;
  /// No exception may pass through the library.
  std::exception_ptr failure = {};
};

Editing& editing_of(EditLine* editor) {
  void* editing = nullptr;
  el_get(editor, EL_CLIENTDATA, &editing);
  return *static_cast<Editing*>(editing);
}

void show_above_prompt(EditLine* editor, const std::vector<std::string>& lines) {
  if (lines.empty()) return;
  put("\r\033[K");
  for (const std::string& line : lines) put_line(line);
  el_set(editor, EL_REFRESH);
}

int next_typed_character(EditLine* editor, wchar_t* character) {
  Editing& editing = editing_of(editor);
  try {
    while (const std::optional<std::vector<std::string>> news = editing.typing.meanwhile()) {
      show_above_prompt(editor, *news);
      if (!wait_for_input(20, nullptr, false)) continue;
      const std::optional<char> byte = read_input_byte();
      *character = static_cast<unsigned char>(byte.value_or(0));
      return byte ? 1 : 0;
    }
  } catch (const std::exception&) {
    editing.failure = std::current_exception();
  }
  return 0;
}

unsigned char complete_typed_word(EditLine* editor, int /*key*/) {
  const LineInfo* line = el_line(editor);
  const std::string start(line->buffer, line->cursor);
  const std::vector<std::string> words = editing_of(editor).typing.complete(start);
  if (words.empty()) return CC_ERROR;
  std::string common = words.front() + " ";
  for (const std::string& word : words)
    common.erase(std::ranges::mismatch(common, word + " ").in1, common.end());
  const std::size_t typed = start.size() - (start.rfind(' ') + 1);
  if (common.size() > typed) {
    el_insertstr(editor, common.substr(typed).c_str());
  } else {
    show_above_prompt(editor, {join(words, "  ")});
  }
  return CC_REFRESH;
}

const char* console_prompt(EditLine* /*editor*/) { return "unit> "; }

}  // namespace

void take_typed_lines(const Typing& typing) {
  constexpr int lines_kept = 500;
  const std::unique_ptr<History, void (*)(History*)> lines(history_init(), history_end);
  const std::unique_ptr<EditLine, void (*)(EditLine*)> editor(el_init("firstpass", stdin, stdout, stderr),
                                                              el_end);
  Editing editing{typing};
  HistEvent event{};
  history(lines.get(), &event, H_SETSIZE, lines_kept);
  history(lines.get(), &event, H_SETUNIQUE, 1);
  history(lines.get(), &event, H_LOAD, typing.history.c_str());
  el_set(editor.get(), EL_CLIENTDATA, &editing);
  el_set(editor.get(), EL_EDITOR, "emacs");
  el_set(editor.get(), EL_PROMPT, console_prompt);
  el_set(editor.get(), EL_HIST, static_cast<decltype(::history)*>(history), lines.get());
  el_set(editor.get(), EL_GETCFN, next_typed_character);
  // The narrow form of this call leaks its texts.
  el_wset(editor.get(), EL_ADDFN, L"complete", L"Complete a word", complete_typed_word);
  el_set(editor.get(), EL_BIND, "^I", "complete", nullptr);
  int count = 0;
  while (const char* typed = el_gets(editor.get(), &count)) {
    const std::string line = trimmed(typed);
    if (line.empty()) continue;
    history(lines.get(), &event, H_ENTER, line.c_str());
    history(lines.get(), &event, H_SAVE, typing.history.c_str());
    typing.take(line);
  }
  put("\n");
  if (editing.failure) std::rethrow_exception(editing.failure);
}

}  // namespace firstpass::cli
