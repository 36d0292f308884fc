#include "sequences/lua/lint/silent_slips.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

namespace firstpass::lua {
namespace {

/// A pair of brackets, or a block.
struct Enclosure {
  bool is_table = false;
  std::set<std::string_view> keys = {};
  /// The line of a `when` whose function this is, until a `return` is seen.
  int mute_condition = 0;
};

bool is_any_of(const Token& token, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&token](std::string_view word) { return token.is(word); });
}

/// The tokens spell these words, and then comes one more.
bool begins_with(std::span<const Token> tokens, std::initializer_list<std::string_view> words) {
  return tokens.size() > words.size() &&
         std::equal(words.begin(), words.end(), tokens.begin(),
                    [](std::string_view word, const Token& token) { return token.is(word); });
}

bool compares_with_no_link(std::span<const Token> tokens) {
  if (!begins_with(tokens, {"ctx", ".", "link", "=="}) && !begins_with(tokens, {"ctx", ".", "link", "~="}))
    return false;
  const Token& other = tokens[4];
  if (other.kind != Token::Kind::string || other.text.size() < 2 || other.text[0] == '[') return false;
  const std::string_view name = other.text.substr(1, other.text.size() - 2);
  return name != "serial" && name != "usb" && name != "i2c";
}

}  // namespace

std::vector<Slip> find_silent_slips(std::span<const Token> tokens) {
  constexpr std::size_t most_slips = 50;
  std::vector<Slip> slips;
  std::vector<Enclosure> open;
  for (std::size_t at = 0; at + 1 < tokens.size() && slips.size() < most_slips; ++at) {
    const Token& token = tokens[at];
    const bool is_key =
        !open.empty() && open.back().is_table && token.kind == Token::Kind::name && tokens[at + 1].is("=");
    if (is_key && !open.back().keys.insert(token.text).second)
      slips.push_back(
          {token.line,
           fmt::format("'{}' is given twice in one table, and the first would be lost", token.text)});
    if (compares_with_no_link(tokens.subspan(at)))
      slips.push_back({token.line, R"(ctx.link is always "serial", "usb" or "i2c")"});
    if (token.is("return")) {
      for (Enclosure& around : open) around.mute_condition = 0;
    }
    if (is_any_of(token, {"{", "(", "[", "function", "do", "if", "repeat"})) {
      const bool is_condition = at >= 2 && begins_with(tokens.subspan(at - 2), {"when", "=", "function"});
      open.push_back({.is_table = token.is("{"), .mute_condition = is_condition ? token.line : 0});
    }
    if (!is_any_of(token, {"}", ")", "]", "end", "until"}) || open.empty()) continue;
    if (const int line = open.back().mute_condition; line != 0)
      slips.push_back({line, "this 'when' function has no return, so its step would never run"});
    open.pop_back();
  }
  return slips;
}

}  // namespace firstpass::lua
