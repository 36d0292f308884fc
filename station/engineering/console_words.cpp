#include "station/engineering/console_words.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

using ConsoleLines = std::vector<std::string>;

struct ConsoleWord {
  std::string_view name;
  std::string_view takes;
  std::string_view summary;
  ConsoleLines (*obey)(Console&, const std::string& argument);
};
const std::vector<ConsoleWord>& word_table();

bool is_said_on(const std::string& argument) {
  if (const auto state = parse_yes_no(argument)) return *state;
  throw BadInput("say on or off");
}

ConsoleLines help_on_command(const Command& command, const Model& model) {
  ConsoleLines lines{fmt::format("{}    FE {}", command.signature(), hex(command.code)),
                     fmt::format("  {}", command.summary)};
  if (!command.exists_on(model)) return {lines[0], fmt::format("  The {} does not have it.", model.id())};
  for (const Parameter& parameter : command.parameters)
    lines.push_back(fmt::format("  {}: {}", parameter.name, values_of(parameter, model)));
  if (command.saving != Saving::never && model.has_memory())
    lines.emplace_back(command.saving == Saving::always ? "  The unit saves it."
                                                        : "  The unit saves it after 'remember on'.");
  return lines;
}

ConsoleLines console_help(Console& console, const std::string& topic) {
  if (const Command* command = find_named(all_commands(), topic))
    return help_on_command(*command, console.model());
  ConsoleLines lines;
  for (const Command& command : all_commands()) {
    if (topic.empty() && command.exists_on(console.model()))
      lines.push_back(fmt::format("{:<40} {}", command.signature(), command.summary));
  }
  for (const ConsoleWord& word : word_table()) {
    if (topic.empty() || topic == word.name)
      lines.push_back(fmt::format("{:<40} {}", fmt::format("{} {}", word.name, word.takes), word.summary));
  }
  if (lines.empty()) throw BadInput(unknown_name("command", topic, console_completions(console.model(), "")));
  return lines;
}

ConsoleLines press_lettered_key(Console& console, const std::string& letter) {
  const std::optional<Key> key = letter.size() == 1 ? Key::lettered(upper_case(letter)[0]) : std::nullopt;
  if (!key || !console.model().keypad.has(*key))
    throw BadInput(console.model().has_keypad() ? "name one of the model's keys by its letter, as in: press A"
                                                : fmt::format("the {} has no keypad", console.model().id()));
  return console.press(*key);
}

const std::vector<ConsoleWord>& word_table() {
  static const std::vector<ConsoleWord> words{
      {"text", "\"TEXT\"", "Prints the text.", nullptr},
      {"help", "[COMMAND]", "Lists the commands, or explains one with its arguments.", console_help},
      {"power", "on|off", "Has the jig switch the unit.",
       [](Console& console, const std::string& state) {
         return console.switch_power(is_said_on(state), false);
       }},
      {"override", "", "Has the jig restart the unit with its override, and lifts its lock until power-off.",
       [](Console& console, const std::string&) { return console.switch_power(true, true); }},
      {"press", "LETTER", "Has the jig press a key.", press_lettered_key},
      {"keys", "on|off", "Shows key presses as they come. On at first, at a terminal.",
       [](Console& console, const std::string& state) {
         console.watch_keys(is_said_on(state));
         return ConsoleLines();
       }},
      {"trace", "on|off", "Shows all that crosses the wire, with the station's own questions.",
       [](Console& console, const std::string& state) {
         console.trace_wire(is_said_on(state));
         return ConsoleLines();
       }},
  };
  return words;
}

}  // namespace

const std::vector<std::string>& console_words() {
  static const std::vector<std::string> names = names_of(word_table());
  return names;
}

std::optional<ConsoleLines> obey_console_word(Console& console, const std::string& line) {
  const std::string words = lower_case(trimmed(line));
  const std::string first = words.substr(0, words.find(' '));
  const ConsoleWord* word = find_named(word_table(), first == "?" ? "help" : first);
  if (word == nullptr || word->obey == nullptr) return std::nullopt;
  return word->obey(console, trimmed(words.substr(first.size())));
}

std::vector<std::string> console_completions(const Model& model, const std::string& start) {
  const std::size_t last = start.rfind(' ') + 1;
  const std::string before = trimmed(start.substr(0, last));
  std::vector<std::string> words;
  if (before.empty() || before == "help") {
    words = console_words();
    for (const Command& command : all_commands()) {
      if (command.exists_on(model)) words.emplace_back(command.name);
    }
  } else if (const ConsoleWord* word = find_named(word_table(), before);
             word != nullptr && word->takes == "on|off") {
    words = {"off", "on"};
  }
  std::erase_if(words, [&](const std::string& word) { return !word.starts_with(start.substr(last)); });
  std::ranges::sort(words);
  return words;
}

}  // namespace firstpass
