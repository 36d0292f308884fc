// What must hold of each of our parsers for any input. The property tests and the fuzzers both call these.
#pragma once

#include <string_view>
#include <vector>

namespace firstpass::test {

struct ParserCheck {
  std::string_view name;
  /// Throws std::logic_error if the input breaks a rule.
  void (*check)(std::string_view input);
  /// A valid input, from which others are made.
  std::string_view sample;
};

const std::vector<ParserCheck>& parser_checks();

}  // namespace firstpass::test
