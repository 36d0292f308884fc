#include "sequences/lua/sandbox/tokens.hpp"

#include <algorithm>
#include <cctype>

#include "fixtures/base/text.hpp"

namespace firstpass::lua {
namespace {

bool is_word_character(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

/// The length of the [[long bracket]] that the text starts with; 0 if it starts with none.
std::size_t long_bracket_length(std::string_view text) {
  const std::size_t second = text.find_first_not_of('=', 1);
  if (!text.starts_with('[') || second == std::string_view::npos || text[second] != '[') return 0;
  const std::string closing = "]" + std::string(second - 1, '=') + "]";
  const std::size_t end = text.find(closing, second);
  return end == std::string_view::npos ? text.size() : end + closing.size();
}

std::size_t quoted_length(std::string_view text) {
  std::size_t at = 1;
  while (at < text.size() && text[at] != text[0] && text[at] != '\n') at += text[at] == '\\' ? 2 : 1;
  return std::min(at + (at < text.size() && text[at] == text[0] ? 1 : 0), text.size());
}

std::pair<Token::Kind, std::size_t> token_at(std::string_view text) {
  if (text[0] == '"' || text[0] == '\'') return {Token::Kind::string, quoted_length(text)};
  if (const std::size_t length = long_bracket_length(text)) return {Token::Kind::string, length};
  if (is_word_character(text[0])) {
    const bool is_number = std::isdigit(static_cast<unsigned char>(text[0])) != 0;
    const auto* const end = std::find_if(
        text.begin(), text.end(), [=](char c) { return !is_word_character(c) && !(is_number && c == '.'); });
    return {is_number ? Token::Kind::number : Token::Kind::name, end - text.begin()};
  }
  const bool is_pair =
      text.size() > 1 &&
      ((text[1] == '=' && std::string_view("=~<>").find(text[0]) != std::string_view::npos) ||
       text.starts_with(".."));
  return {Token::Kind::symbol, is_pair ? 2 : 1};
}

}  // namespace

bool is_one_of(const Token& token, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&token](std::string_view word) { return token.is(word); });
}

std::vector<Token> tokenize(std::string_view source) {
  std::vector<Token> tokens;
  int line = 1;
  for (std::size_t at = 0; at < source.size();) {
    const std::string_view rest = source.substr(at);
    std::size_t length = 1;
    if (rest.starts_with("--")) {
      const std::size_t block = long_bracket_length(rest.substr(2));
      length = block > 0 ? 2 + block : std::min(rest.find('\n'), rest.size());
    } else if (std::isspace(static_cast<unsigned char>(rest[0])) == 0) {
      const auto [kind, size] = token_at(rest);
      tokens.push_back({kind, rest.substr(0, length = size), at, line});
    }
    line += static_cast<int>(std::count(rest.begin(), rest.begin() + length, '\n'));
    at += length;
  }
  return tokens;
}

std::optional<std::string> module_path(std::string_view name) {
  if (name.starts_with("./")) name.remove_prefix(2);
  if (name.ends_with(".lua")) name.remove_suffix(4);
  std::string path(name);
  std::replace(path.begin(), path.end(), '.', '/');
  for (const std::string& part : split(path, '/')) {
    if (part.empty() || std::any_of(part.begin(), part.end(),
                                    [](char c) { return c == '\\' || static_cast<unsigned char>(c) < ' '; }))
      return std::nullopt;
  }
  return path + ".lua";
}

std::vector<std::string> required_paths(std::string_view source) {
  const std::vector<Token> tokens = tokenize(source);
  std::vector<std::string> paths;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const Token& name = tokens[i + (tokens[i + 1].is("(") && i + 2 < tokens.size() ? 2 : 1)];
    if (!tokens[i].is("require") || name.kind != Token::Kind::string || name.text.size() < 3) continue;
    if (const auto path = module_path(name.text.substr(1, name.text.size() - 2))) paths.push_back(*path);
  }
  return paths;
}

}  // namespace firstpass::lua
