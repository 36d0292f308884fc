#include "sequences/lua/lint/silent_slips.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "sequences/lua/link_names.hpp"

namespace firstpass::lua {
namespace {

/// A pair of brackets, or a block.
struct Enclosure {
  bool is_table = false;
  std::set<std::string_view> keys = {};
  /// The line of a `when` whose function this is, until a `return` is seen.
  int mute_condition = 0;
  /// A table that is given to a function, as a step's is.
  bool is_argument = false;
};

/// The tokens spell these words, and then comes one more.
bool begins_with(std::span<const Token> tokens, std::initializer_list<std::string_view> words) {
  return tokens.size() > words.size() &&
         std::equal(words.begin(), words.end(), tokens.begin(),
                    [](std::string_view word, const Token& token) { return token.is(word); });
}

std::optional<std::string_view> plain_string_in(const Token& token) {
  if (token.kind != Token::Kind::string || token.text.size() < 2 || token.text[0] == '[') return std::nullopt;
  return token.text.substr(1, token.text.size() - 2);
}

/// `name =` or `["name"] =`
std::optional<std::string_view> key_at(std::span<const Token> tokens) {
  if (tokens[0].kind == Token::Kind::name && tokens[1].is("=")) return tokens[0].text;
  if (!tokens[0].is("[") || !begins_with(tokens.subspan(2), {"]", "="})) return std::nullopt;
  return plain_string_in(tokens[1]);
}

bool compares_with_no_link(std::span<const Token> tokens) {
  if (!begins_with(tokens, {"ctx", ".", "link", "=="}) && !begins_with(tokens, {"ctx", ".", "link", "~="}))
    return false;
  const std::optional<std::string_view> name = plain_string_in(tokens[4]);
  if (!name || begins_with(tokens.subspan(5), {".."})) return false;
  return std::find(link_names.begin(), link_names.end(), *name) == link_names.end();
}

}  // namespace

std::vector<Slip> find_silent_slips(std::span<const Token> tokens) {
  constexpr std::size_t most_slips = 50;
  std::vector<Slip> slips;
  std::vector<Enclosure> open;
  for (std::size_t at = 0; at + 1 < tokens.size() && slips.size() < most_slips; ++at) {
    const Token& token = tokens[at];
    const auto key = !open.empty() && open.back().is_table ? key_at(tokens.subspan(at)) : std::nullopt;
    if (key && !open.back().keys.insert(*key).second)
      slips.push_back(
          {token.line, fmt::format("'{}' is given twice in one table, and the first would be lost", *key)});
    const Token& before = tokens[at > 0 ? at - 1 : 0];
    if (!is_one_of(before, {"..", "."}) && compares_with_no_link(tokens.subspan(at)))
      slips.push_back({token.line, fmt::format(R"(ctx.link is always "{}" or "{}")",
                                               fmt::join(link_names.begin(), link_names.end() - 1, R"(", ")"),
                                               link_names.back())});
    if (token.is("return") && !tokens[at + 1].is("end")) {
      for (Enclosure& around : open) around.mute_condition = 0;
    }
    if (is_one_of(token, {"{", "(", "[", "function", "do", "if", "repeat"})) {
      const bool is_condition = at >= 2 && !open.empty() && open.back().is_argument &&
                                begins_with(tokens.subspan(at - 2), {"when", "=", "function"});
      open.push_back({.is_table = token.is("{"),
                      .mute_condition = is_condition ? token.line : 0,
                      .is_argument = token.is("{") && (before.is("(") || (before.kind == Token::Kind::name &&
                                                                          !before.is("return")))});
    }
    if (!is_one_of(token, {"}", ")", "]", "end", "until"}) || open.empty()) continue;
    if (const int line = open.back().mute_condition; line != 0)
      slips.push_back({line, "this 'when' function returns nothing, so its step would never run"});
    open.pop_back();
  }
  return slips;
}

}  // namespace firstpass::lua
