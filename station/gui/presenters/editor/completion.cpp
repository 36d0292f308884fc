#include "station/gui/presenters/editor/completion.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/lua/lint/tool_calls.hpp"
#include "sequences/lua/sandbox/tokens.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_tools.hpp"
#include "station/engineering/reference.hpp"
#include "station/gui/presenters/editor/sequence_text.hpp"

namespace firstpass::gui {
namespace {

constexpr const char* word_characters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

std::size_t word_start(const std::string& text, std::size_t caret) {
  return caret == 0 ? 0 : text.find_last_not_of(word_characters, caret - 1) + 1;
}

/// "ctx.unit" for the word after "ctx.unit:"; empty if the word is no member of the API.
std::string owner_before(const std::string& text, std::size_t start) {
  const std::string_view before = std::string_view(text).substr(0, start);
  for (const char* owner : {"ctx.unit", "ctx.jig", "ctx"}) {
    if (before.ends_with(std::string(owner) + ":") || before.ends_with(std::string(owner) + "."))
      return owner;
  }
  if (!before.ends_with(':')) return {};
  const std::vector<lua::Token> tokens = lua::tokenize(before);
  return lua::colons_after_instruments(tokens).contains(tokens.size() - 1) ? "instrument" : "";
}

const Model* model_written_in(const std::string& text, const std::vector<WrittenStep>& steps) {
  for (const WrittenStep& step : steps) {
    if (step.kind != "sequence") continue;
    const bool is_classic =
        form_value(text, step, *find_named(sequence_fields(), "generation")).text == "classic";
    return find_model(form_value(text, step, *find_named(sequence_fields(), "model")).text +
                      (is_classic ? "-classic" : ""));
  }
  return nullptr;
}

std::vector<std::string> members_of(const std::string& owner, bool after_dot, const Model* model) {
  if (owner == "instrument") return names_of(instrument_methods());
  if (owner == "ctx" && after_dot) {
    std::vector<std::string> fields = names_of(api_properties());
    fields.insert(fields.end(), {"unit", "jig"});
    return fields;
  }
  std::vector<std::string> names;
  for (const ApiFunction& function : api_functions()) {
    if (function.owner == owner &&
        (function.command == nullptr || model == nullptr || function.command->exists_on(*model)))
      names.push_back(function.name);
  }
  return names;
}

std::vector<std::string> words_in_place(const std::string& text, const WrittenStep* step, std::size_t start) {
  std::vector<std::string> step_names = names_of(standard_steps());
  step_names.insert(step_names.end(), {"step", "group"});
  if (step == nullptr || start <= step->open_brace || start > step->close_brace) return step_names;
  for (const WrittenSetting& setting : step->settings) {
    if (start < setting.value_start || start > setting.value_end) continue;
    if (text.substr(setting.value_start).starts_with("function")) return {"ctx"};
    if (setting.name == "measurements") return names_of(measurement_fields());
    return setting.name == "steps" || setting.name == "setup" || setting.name == "teardown"
               ? step_names
               : std::vector<std::string>();
  }
  std::vector<std::string> keys = names_of(fields_of(step->kind));
  std::erase_if(keys, [step](const std::string& key) { return find_named(step->settings, key) != nullptr; });
  return keys;
}

bool is_in_code(const std::string& text, std::size_t start, std::size_t caret) {
  const std::string so_far = text.substr(0, caret) + "x";
  const std::vector<lua::Token> tokens = lua::tokenize(so_far);
  return !tokens.empty() && tokens.back().offset == start && tokens.back().kind == lua::Token::Kind::name;
}

std::string help_for_member(const std::string& owner, const std::string& name) {
  static const std::vector<ApiFunction> of_instruments = instrument_methods();
  for (const ApiFunction& function : owner == "instrument" ? of_instruments : api_functions()) {
    if (function.owner == owner && function.name == name)
      return function.signature() + (function.returns.empty() ? "" : " → " + function.returns) + "\n" +
             function.help;
  }
  const ApiProperty* property = owner == "ctx" ? find_named(api_properties(), name) : nullptr;
  return property != nullptr ? fmt::format("ctx.{}\n{}", property->name, property->help) : "";
}

}  // namespace

Completion complete_at(const std::string& text, std::size_t caret) {
  const std::size_t start = word_start(text, caret);
  if (!is_in_code(text, start, caret)) return {};
  const std::vector<WrittenStep> steps = written_steps(text);
  const std::string owner = owner_before(text, start);
  std::vector<std::string> words =
      owner.empty() ? words_in_place(text, step_around(steps, start), start)
                    : members_of(owner, text[start - 1] == '.', model_written_in(text, steps));
  const std::string typed = text.substr(start, caret - start);
  std::erase_if(words, [&typed](const std::string& word) { return !word.starts_with(typed); });
  std::sort(words.begin(), words.end());
  return {typed.size(), words};
}

std::string help_at(const std::string& text, std::size_t caret) {
  const std::size_t start = word_start(text, caret);
  const std::string word = text.substr(start, text.find_first_not_of(word_characters, start) - start);
  if (std::string help = help_for_member(owner_before(text, start), word); !help.empty()) return help;
  if (const std::size_t bracket = caret == 0 ? std::string::npos : text.find_last_of("()\n", caret - 1);
      bracket != std::string::npos && text[bracket] == '(') {
    const std::size_t name = word_start(text, bracket);
    if (std::string help = help_for_member(owner_before(text, name), text.substr(name, bracket - name));
        !help.empty())
      return help;
  }
  const std::vector<WrittenStep> steps = written_steps(text);
  const WrittenStep* step = step_around(steps, caret);
  const StepKind* kind = find_named(standard_steps(), word);
  if (kind == nullptr && step != nullptr) {
    const Field* field = find_named(fields_of(step->kind), word);
    if (field == nullptr && step->kind == "step") field = find_named(measurement_fields(), word);
    if (field != nullptr) return fmt::format("{}: {}\n{}", field->name, describe_field(*field), field->help);
    kind = find_named(standard_steps(), step->kind);
  }
  return kind != nullptr ? fmt::format("{}\n{}", kind->example, kind->summary) : "";
}

bool opens_block(const std::string& line) {
  int depth = 0;
  for (const lua::Token& token : lua::tokenize(line)) {
    for (const char* opener : {"{", "function", "then", "else", "do", "repeat"})
      depth += token.is(opener) ? 1 : 0;
    for (const char* closer : {"}", "end", "until"}) depth -= token.is(closer) && depth > 0 ? 1 : 0;
  }
  return depth > 0;
}

}  // namespace firstpass::gui
