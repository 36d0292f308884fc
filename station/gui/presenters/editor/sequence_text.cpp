#include "station/gui/presenters/editor/sequence_text.hpp"

#include <span>

#include "fixtures/base/text.hpp"
#include "sequences/lua/sandbox/tokens.hpp"
#include "sequences/steps/catalogue.hpp"
#include "station/engineering/reference.hpp"

namespace firstpass::gui {
namespace {

using lua::Token;

int nesting_change(const Token& token) {
  if (token.is("{") || token.is("(") || token.is("[") || token.is("function") || token.is("do") ||
      token.is("if") || token.is("repeat"))
    return 1;
  return token.is("}") || token.is(")") || token.is("]") || token.is("end") || token.is("until") ? -1 : 0;
}

/// `tokens` starts after the step's opening brace.
void read_settings(std::span<const Token> tokens, WrittenStep& step) {
  int depth = 0;
  bool in_setting = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    step.last_line = token.line;
    if (depth == 0 && token.is("}")) return static_cast<void>(step.close_brace = token.offset);
    const bool separates = depth == 0 && (token.is(",") || token.is(";"));
    if (depth == 0 && token.kind == Token::Kind::name && i + 2 < tokens.size() && tokens[i + 1].is("=")) {
      const std::size_t value = tokens[i + 2].offset;
      step.settings.push_back({std::string(token.text), token.offset, value, value, value});
      in_setting = true;
      ++i;
    } else if (in_setting) {
      step.settings.back().end = token.end();
      if (!separates) step.settings.back().value_end = token.end();
      in_setting = !separates;
    }
    depth = std::max(0, depth + nesting_change(token));
  }
}

bool is_list_type(FieldType type) {
  return type == FieldType::text_list || type == FieldType::pattern_list || type == FieldType::integer_list;
}

/// Rows of a screen may hold commas.
char item_separator(FieldType type) { return type == FieldType::pattern_list ? '|' : ','; }

/// Nothing unless the token is a number, a boolean or a string without escapes.
std::optional<std::string> plain_text_of(const Token& token) {
  const bool is_simple_string = token.kind == Token::Kind::string && token.text.size() >= 2 &&
                                token.text.front() == token.text.back() &&
                                token.text.find('\\') == std::string_view::npos;
  if (is_simple_string) return std::string(token.text.substr(1, token.text.size() - 2));
  return token.kind == Token::Kind::number || token.is("true") || token.is("false")
             ? std::optional(std::string(token.text))
             : std::nullopt;
}

std::string literal_for(FieldType type, const std::string& typed) {
  std::string word = trimmed(typed);
  const bool is_parameter = word.starts_with('{') && word.ends_with('}') && type != FieldType::pattern_list;
  if (is_list_type(type) && !is_parameter) {
    std::vector<std::string> items;
    for (const std::string& item : split(typed, item_separator(type))) {
      const bool is_row = type == FieldType::pattern_list;
      if (is_row || !trimmed(item).empty())
        items.push_back(literal_for(type == FieldType::integer_list ? FieldType::integer : FieldType::text,
                                    is_row ? item : trimmed(item)));
    }
    return "{ " + join(items) + " }";
  }
  const Value parsed = is_parameter ? Value() : parse_as(type, word);
  if (parsed.is_numeric()) return word;
  // What is no value of the type goes in as a string, and the check then says so.
  return lua_literal(parsed.is(Value::Type::boolean) ? parsed : Value::text(typed));
}

TextEdit removal_of(const std::string& text, const WrittenStep& step, const WrittenSetting& setting) {
  const std::size_t before = text.find_last_not_of(" \t", setting.start - 1);
  const std::size_t after = std::min(text.find_first_not_of(" \t", setting.end), text.size() - 1);
  if (text[before] == '\n' && text[after] == '\n') return {before, after, ""};
  if (before == step.open_brace && after == step.close_brace) return {before + 1, after, ""};
  return text[before] == ',' && after == step.close_brace ? TextEdit{before, setting.end, ""}
                                                          : TextEdit{setting.start, after, ""};
}

TextEdit addition_of(const std::string& text, const WrittenStep& step, const std::string& setting) {
  if (step.settings.empty())
    return {step.open_brace + 1, step.open_brace + 1,
            " " + setting + (step.close_brace == step.open_brace + 1 ? " " : "")};
  const WrittenSetting& last = step.settings.back();
  const std::size_t line_start = text.rfind('\n', last.start) + 1;
  const std::size_t line_end = text.find('\n', last.end);
  const bool is_on_own_line =
      text.find_first_not_of(" \t", line_start) == last.start && line_end < step.close_brace;
  const std::string comma = last.end == last.value_end ? "," : "";
  if (!is_on_own_line || text.substr(last.end, line_end - last.end).find("--[") != std::string::npos)
    return {last.end, last.end, comma + " " + setting};
  // A comment at the end of the last line stays with that line.
  return {last.end, line_end,
          comma + text.substr(last.end, line_end - last.end) + "\n" +
              text.substr(line_start, last.start - line_start) + setting + ","};
}

}  // namespace

std::vector<WrittenStep> written_steps(const std::string& text) {
  constexpr std::size_t most_outlined = 2000;
  const std::vector<Token> tokens = lua::tokenize(text);
  std::vector<WrittenStep> steps;
  for (std::size_t i = 0; i + 2 < tokens.size() + 1 && steps.size() < most_outlined; ++i) {
    const std::size_t brace = i + (tokens[i + 1].is("(") && i + 2 < tokens.size() ? 2 : 1);
    if (tokens[i].kind != Token::Kind::name || !tokens[brace].is("{") || fields_of(tokens[i].text).empty())
      continue;
    WrittenStep step{
        std::string(tokens[i].text), "",         tokens[i].line, tokens[i].line, tokens[i].offset,
        tokens[brace].offset,        text.size()};
    read_settings(std::span(tokens).subspan(brace + 1), step);
    const StepKind* kind = find_named(standard_steps(), step.kind);
    step.title = form_value(text, step, common_step_fields().front()).text;
    if (step.title.empty()) step.title = kind != nullptr ? kind->title : step.kind;
    steps.push_back(std::move(step));
  }
  return steps;
}

const WrittenStep* step_around(const std::vector<WrittenStep>& steps, std::size_t offset) {
  const WrittenStep* innermost = nullptr;
  for (const WrittenStep& step : steps) {
    if (step.start <= offset && offset <= step.close_brace + 2) innermost = &step;
  }
  return innermost;
}

FormValue form_value(const std::string& text, const WrittenStep& step, const Field& field) {
  const WrittenSetting* setting = find_named(step.settings, field.name);
  if (setting == nullptr) return {};
  const std::string written = text.substr(setting->value_start, setting->value_end - setting->value_start);
  const std::vector<Token> tokens = lua::tokenize(written);
  const bool is_list = is_list_type(field.type) && written.starts_with('{');
  std::vector<std::string> items;
  bool is_negative = false;
  for (const Token& token : tokens) {
    const std::optional<std::string> item = plain_text_of(token);
    const bool holds_separator =
        is_list && item && item->find(item_separator(field.type)) != std::string::npos;
    if (holds_separator ||
        (!item && !token.is("-") && !(is_list && (token.is("{") || token.is("}") || token.is(",")))))
      return {written, false};
    if (item) items.push_back((is_negative ? "-" : "") + *item);
    is_negative = token.is("-");
  }
  // Rewriting a list would drop the comments inside it.
  if (is_list ? written.find("--") != std::string::npos : items.size() != 1) return {written, false};
  return {join(items, field.type == FieldType::pattern_list ? "|" : ", ")};
}

TextEdit edit_setting(const std::string& text, const WrittenStep& step, const Field& field,
                      const std::string& typed) {
  const WrittenSetting* setting = find_named(step.settings, field.name);
  if (trimmed(typed).empty()) return setting != nullptr ? removal_of(text, step, *setting) : TextEdit{};
  const std::string literal = literal_for(field.type, typed);
  if (setting != nullptr) return {setting->value_start, setting->value_end, literal};
  return addition_of(text, step, fmt::format("{} = {}", field.name, literal));
}

}  // namespace firstpass::gui
