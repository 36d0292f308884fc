#include "sequences/lua/lint/measure_calls.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/lua/lint/name_scan.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_measurements.hpp"

namespace firstpass::lua {
namespace {

using Tokens = std::span<const Token>;

/// What stands between the commas, in the brackets that the tokens start with. Nothing if they hold a
/// function, whose own commas would mislead.
std::vector<Tokens> items_in_brackets(Tokens tokens) {
  constexpr std::size_t longest_call = 500;
  std::vector<Tokens> items;
  int depth = 0;
  std::size_t start = 1;
  for (std::size_t i = 0; i < std::min(tokens.size(), longest_call) && !tokens[i].is("function"); ++i) {
    const Token& token = tokens[i];
    if (token.is("(") || token.is("{") || token.is("[")) ++depth;
    if (token.is(")") || token.is("}") || token.is("]")) --depth;
    if (depth == 0 || (depth == 1 && (token.is(",") || token.is(";")))) {
      if (i > start) items.push_back(tokens.subspan(start, i - start));
      start = i + 1;
    }
    if (depth == 0) return items;
  }
  return {};
}

/// Nil unless the expression is free of names, and so can neither change nor loop.
Value constant_value(Tokens expression, Sandbox& calculator) {
  const auto is_variable = [](const Token& token) {
    return token.kind == Token::Kind::name && !token.is("true") && !token.is("false");
  };
  if (std::any_of(expression.begin(), expression.end(), is_variable)) return {};
  const std::string text(expression.front().text.data(), expression.back().end() - expression.front().offset);
  try {
    return calculator.run_file({"limit", "return " + text});
  } catch (const ScriptError&) {
    return {};  // The run will report it, in its place.
  }
}

}  // namespace

MeasureCall read_measure_call(Tokens tokens, Sandbox& calculator) {
  const std::vector<Tokens> arguments = items_in_brackets(tokens);
  MeasureCall call;
  if (arguments.size() < 2) return call;
  if (arguments[0].size() == 1) call.name = plain_string(arguments[0][0]);
  call.has_limits = arguments.size() > 2;
  if (!call.has_limits || !arguments[2].front().is("{")) return call;
  for (const Tokens entry : items_in_brackets(arguments[2])) {
    if (entry.size() > 2 && entry[0].kind == Token::Kind::name && entry[1].is("="))
      call.limits.set(std::string(entry[0].text), constant_value(entry.subspan(2), calculator));
  }
  return call;
}

std::string problem_with_limits(const MeasureCall& call) {
  Value constants = Value::list();
  for (const std::string& key : call.limits.keys) {
    if (call.limits[key].is_set() || find_named(measurement_fields(), key) == nullptr)
      constants.set(key, call.limits[key]);
  }
  try {
    measurement_with_limits(constants);
  } catch (const BadLimits& problem) {
    return problem.what();
  }
  return {};
}

}  // namespace firstpass::lua
