// The grammar of patterns such as "VK{n:6}", which sequences fill and a line keeps apart.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace firstpass::db {

constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view check_digit_field = "check_digit";

struct PatternPiece {
  std::string text;  ///< literal text, or a field's name in lower case
  bool is_field = false;
  int width = 0;                               ///< the field is padded with zeros to this many characters
  std::string_view alphabet = decimal_digits;  ///< in which {n} counts

  bool is(std::string_view field) const { return is_field && text == field; }
};

/// "{{" and "}}" stand for braces. Throws std::invalid_argument.
std::vector<PatternPiece> pattern_pieces(std::string_view text);

/// That of the first {n}, or else the decimal digits.
std::string_view counting_alphabet(const std::vector<PatternPiece>& pieces);
std::string written_in(std::string_view alphabet, std::uint64_t number);
/// Luhn's, in the alphabet's base. Characters that are not in the alphabet are passed over.
char check_digit_of(std::string_view text, std::string_view alphabet);

/// How many digits a field of the date has; 0 for any other field.
int digits_of_date_field(std::string_view name);

}  // namespace firstpass::db
