#include "sequences/lua/lint/tool_calls.hpp"

#include <algorithm>
#include <map>

#include "sequences/lua/lint/name_scan.hpp"

namespace firstpass::lua {
namespace {

bool is_token_at(std::span<const Token> tokens, std::size_t at,
                 std::initializer_list<std::string_view> words) {
  return at < tokens.size() && is_one_of(tokens[at], words);
}

/// Whether "ctx:instrument" or "ctx:program" starts here.
bool starts_tool_call(std::span<const Token> tokens, std::size_t at, ToolKind kind) {
  return is_token_at(tokens, at, {"ctx"}) && is_token_at(tokens, at + 1, {":", "."}) &&
         is_token_at(tokens, at + 2, {name_of(kind)}) && !is_token_at(tokens, at - 1, {".", "function"}) &&
         !is_token_at(tokens, at + 3, {"="});
}

/// The first argument of the call whose arguments start here, if it is a string and no more.
std::optional<std::string> literal_argument(std::span<const Token> tokens, std::size_t at) {
  if (at >= tokens.size()) return std::nullopt;
  if (!tokens[at].is("(")) return plain_string(tokens[at]);
  return is_token_at(tokens, at + 2, {",", ")"}) ? plain_string(tokens[at + 1]) : std::nullopt;
}

/// The index after the arguments that start here.
std::size_t after_arguments(std::span<const Token> tokens, std::size_t at) {
  constexpr std::size_t longest_call = 100;
  const std::size_t end = std::min(tokens.size(), at + longest_call);
  for (int depth = 0; at < end; ++at) {
    depth += static_cast<int>(tokens[at].is("(")) - static_cast<int>(tokens[at].is(")"));
    if (depth == 0) return at + 1;
  }
  return tokens.size();
}

}  // namespace

std::vector<ToolCall> find_tool_calls(std::span<const Token> tokens) {
  std::vector<ToolCall> calls;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    for (const ToolKind kind : {ToolKind::instrument, ToolKind::program}) {
      if (starts_tool_call(tokens, at, kind))
        calls.push_back({kind, literal_argument(tokens, at + 3), tokens[at].line});
    }
  }
  return calls;
}

std::set<std::size_t> colons_after_instruments(std::span<const Token> tokens) {
  std::set<std::size_t> colons;
  std::map<std::string_view, bool> holds_instrument;
  const auto is_variable = [tokens](std::size_t at) {
    return tokens[at].kind == Token::Kind::name && !is_token_at(tokens, at - 1, {".", ":"});
  };
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (starts_tool_call(tokens, at, ToolKind::instrument)) {
      if (const std::size_t next = after_arguments(tokens, at + 3); is_token_at(tokens, next, {":"}))
        colons.insert(next);
    } else if (is_variable(at) && is_token_at(tokens, at + 1, {"="})) {
      const bool gets_one = starts_tool_call(tokens, at + 2, ToolKind::instrument) &&
                            !is_token_at(tokens, at - 1, {","}) &&
                            !is_token_at(tokens, after_arguments(tokens, at + 5), {":", "."});
      // A key in a table, as in good_unit, is no variable.
      if (!gets_one && is_token_at(tokens, at - 1, {"{", ","})) continue;
      bool& holds = holds_instrument.try_emplace(tokens[at].text, true).first->second;
      holds = holds && gets_one;
    }
  }
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (!is_token_at(tokens, at + 1, {":"}) || !is_variable(at)) continue;
    const auto known = holds_instrument.find(tokens[at].text);
    if (known != holds_instrument.end() && known->second) colons.insert(at + 1);
  }
  return colons;
}

}  // namespace firstpass::lua
