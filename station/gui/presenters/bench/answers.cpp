#include "station/gui/presenters/bench/answers.hpp"

#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

std::vector<Button> buttons_of(const Prompt& prompt) {
  const auto in_words = [](const Message& meaning, const std::string& otherwise) {
    return meaning.empty() ? otherwise : translate_message(meaning);
  };
  std::vector<Button> buttons;
  if (prompt.kind == PromptKind::yes_no)
    buttons = {{tr("Y"), in_words(prompt.accept, tr("Yes")), "yes"},
               {"N", in_words(prompt.reject, tr("No")), "no"}};
  if (prompt.kind == PromptKind::confirm)
    buttons = {{tr("Enter"), in_words(prompt.accept, tr("I have done this")), "ok"}};
  if (!prompt.undo.empty()) buttons.push_back({"⌫", translate_message(prompt.undo), std::string(take_back)});
  return buttons;
}

bool confirms_a_fault(const Prompt& prompt) {
  if (prompt.kind != PromptKind::confirm) return false;
  const bool reports_no_effect = prompt.topic == Topic::press_key || prompt.topic == Topic::power_cycle ||
                                 prompt.topic == Topic::hold_key_and_power_on;
  return (reports_no_effect && prompt.closes_itself) || !prompt.undo.empty() ||
         prompt.topic == Topic::bad_cell;
}

}  // namespace firstpass::gui
