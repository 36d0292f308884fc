// Splits Lua text into tokens, for the checks and edits that work on text that need not even load.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

namespace firstpass::lua {

struct Token {
  enum class Kind { name, number, string, symbol };
  Kind kind;
  std::string_view text;  ///< a view into the source
  std::size_t offset;
  int line;

  bool is(std::string_view other) const { return kind != Kind::string && text == other; }
  std::size_t end() const { return offset + text.size(); }
};

bool is_one_of(const Token& token, std::initializer_list<std::string_view> words);

/// Without comments. An unclosed string ends with its line, or a long one with the text.
std::vector<Token> tokenize(std::string_view source);

/// The file that `require` takes a name for: "lib.limits" is "lib/limits.lua". Nothing if the name
/// could lead out of the folder.
std::optional<std::string> module_path(std::string_view name);

/// The paths of the modules that the text requires by a literal name.
std::vector<std::string> required_paths(std::string_view source);

}  // namespace firstpass::lua
