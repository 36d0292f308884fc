#include "sequences/definition/fields.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

using Type = Value::Type;

bool is_list(const Value& value) { return value.is(Type::table) && value.keys.empty(); }

/// 38400.0 is as good as 38400.
bool make_whole(Value& value) {
  constexpr double exact_limit = 1e15;
  if (value.is(Type::number) && std::abs(value.real) < exact_limit && value.real == std::floor(value.real)) {
    value = Value::integer(std::llround(value.real));
  }
  return value.is(Type::integer);
}

bool is_list_of_texts(const Value& value) {
  return is_list(value) && std::all_of(value.items.begin(), value.items.end(),
                                       [](const Value& item) { return item.is(Type::text); });
}

bool is_list_of_integers(Value& value) {
  return is_list(value) && std::all_of(value.items.begin(), value.items.end(), make_whole);
}

bool has_type(Value& value, FieldType type) {
  switch (type) {
    case FieldType::boolean: return value.is(Type::boolean);
    case FieldType::integer: return make_whole(value);
    case FieldType::number: return value.is_numeric() && std::isfinite(value.real);
    case FieldType::text:
    case FieldType::pattern: return value.is(Type::text);
    case FieldType::text_list:
    case FieldType::pattern_list: return is_list_of_texts(value);
    case FieldType::integer_list: return is_list_of_integers(value);
    case FieldType::bytes: return value.is(Type::text) || is_list_of_integers(value);
    case FieldType::condition: return value.is(Type::boolean) || value.is(Type::function);
    case FieldType::function: return value.is(Type::function);
    case FieldType::steps: return value.is(Type::table);
    case FieldType::procedure:
      return value.is(Type::function) || value.is(Type::table) || value.is(Type::declaration);
    case FieldType::table: return value.is(Type::table);
    case FieldType::plain: return value.is(Type::boolean) || value.is_numeric() || value.is(Type::text);
  }
  return false;
}

/// Empty if the value, or each of its items, is allowed.
std::string range_problem(const Value& value, const Field& field) {
  for (const Value& item : value.items) {
    if (std::string problem = range_problem(item, field); !problem.empty()) return problem;
  }
  if (value.is_numeric() && (value.real < field.least || value.real > field.most)) {
    return fmt::format("{} must be from {} to {}, not {}", field.name, field.least, field.most,
                       value.plain());
  }
  const auto& choices = field.choices;
  if (value.is(Type::text) && !choices.empty() &&
      std::find(choices.begin(), choices.end(), value.string) == choices.end()) {
    return fmt::format("{} (it takes {})",
                       unknown_name(std::string(field.name) + " value", value.string, choices),
                       join(choices));
  }
  return {};
}

std::string problem_with(Value& value, const Field& field) {
  if (!field.word.empty() && value.string == field.word) return {};
  const std::string problem = type_problem(value, field.name, field.type);
  return problem.empty() && field.type < FieldType::condition ? range_problem(value, field) : problem;
}

/// As in Lua, hexadecimal may fill all 64 bits, and is then a negative number.
std::optional<std::int64_t> parse_whole(const std::string& text) {
  if (!lower_case(text).starts_with("0x")) return parse_integer(text);
  std::uint64_t bits = 0;
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data() + 2, end, bits, 16);
  if (result.ec != std::errc{} || result.ptr != end) return std::nullopt;
  return static_cast<std::int64_t>(bits);
}

}  // namespace

std::string type_problem(Value& value, std::string_view name, FieldType type) {
  if (has_type(value, type)) return {};
  const std::string given = value.is(Type::text) ? fmt::format("the string \"{:.40}\"", value.string)
                            : value.is_numeric() ? "the number " + value.plain()
                                                 : std::string(value.type_name());
  const bool wants_quotes = value.is_numeric() && type == FieldType::text;
  return fmt::format("{} must be {}, not {}{}", name, describe(type), given,
                     wants_quotes ? "; put it in quotes" : "");
}

std::string_view describe(FieldType type) {
  constexpr std::array<std::string_view, 15> names{"true or false",
                                                   "a whole number",
                                                   "a number",
                                                   "a string",
                                                   "a string",
                                                   "a list of strings",
                                                   "a list of strings",
                                                   "a list of whole numbers",
                                                   "a string or a list of bytes",
                                                   "true, false or a function",
                                                   "a function",
                                                   "a list of steps",
                                                   "a function or a list of steps",
                                                   "a table",
                                                   "a boolean, a number or a string"};
  return names.at(static_cast<std::size_t>(type));
}

bool validate(Value& table, const Fields& fields, std::string_view owner, const Complaint& complain) {
  bool good = true;
  const auto fault = [&](std::string_view key, const std::string& message) {
    good = false;
    complain(std::string(key), fmt::format("{}: {}", owner, message));
  };
  if (!table.is(Type::table) || !table.items.empty()) {
    fault("", fmt::format("write its settings as {{ key = value, ... }}; its keys are {}",
                          join(names_of(fields))));
    return false;
  }
  std::vector<std::string> meant;
  for (std::size_t i = 0; i < table.keys.size(); ++i) {
    const std::string& key = table.keys[i];
    const Field* field = find_named(fields, key);
    if (field == nullptr) meant.push_back(nearest(key, names_of(fields)));
    const std::string problem = field == nullptr ? unknown_name("key", key, names_of(fields))
                                                 : problem_with(table.entries[i], *field);
    if (!problem.empty()) fault(key, problem);
  }
  for (const Field& field : fields) {
    if (table[field.name].is_set() || std::find(meant.begin(), meant.end(), field.name) != meant.end())
      continue;
    if (field.required)
      fault("", fmt::format("{} is missing; add it, as {}", field.name, describe(field.type)));
    if (field.fallback.is_set()) table.set(std::string(field.name), field.fallback);
  }
  return good;
}

Value parse_as(const Field& field, const std::string& text) {
  const bool is_word = !field.word.empty() && lower_case(trimmed(text)) == field.word;
  return is_word ? Value::text(std::string(field.word)) : parse_as(field.type, text);
}

Value parse_as(FieldType type, const std::string& text) {
  switch (type) {
    case FieldType::boolean:
    case FieldType::condition: {
      const auto flag = parse_yes_no(text);
      return flag ? Value::boolean(*flag) : Value();
    }
    case FieldType::integer:
    case FieldType::number: {
      if (const auto whole = parse_whole(trimmed(text))) return Value::integer(*whole);
      const auto real = parse_number(trimmed(text));
      return real ? Value::number(*real) : Value();
    }
    case FieldType::text_list:
    case FieldType::integer_list: {
      std::string words = text;
      std::replace(words.begin(), words.end(), ',', ' ');
      Value list = Value::list();
      for (const std::string& word : split(words, ' ')) {
        if (word.empty()) continue;
        list.items.push_back(
            parse_as(type == FieldType::text_list ? FieldType::text : FieldType::integer, word));
        if (!list.items.back().is_set()) return {};
      }
      return list;
    }
    default: return Value::text(text);
  }
}

}  // namespace firstpass
