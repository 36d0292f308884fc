#include "db/values/pattern_pieces.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

#include <fmt/core.h>

#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

struct NamedAlphabet {
  std::string_view name;
  std::string_view digits;
};
/// Each has an even size, without which Luhn's sum would miss some wrong digits.
constexpr std::array<NamedAlphabet, 2> other_alphabets{
    {{"hex", "0123456789ABCDEF"}, {"base34", "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ"}}};

/// Takes what stands before the next colon off the front.
std::string take_field_part(std::string_view& inside) {
  std::string_view part = inside.substr(0, inside.find(':'));
  inside.remove_prefix(std::min(inside.size(), part.size() + 1));
  part.remove_prefix(std::min(part.size(), part.find_first_not_of(" \t")));
  return folded(part.substr(0, part.find_last_not_of(" \t") + 1));
}

/// False if the word is neither a width nor an alphabet, or the field has one already.
bool qualify_field(PatternPiece& field, const std::string& word) {
  constexpr int widest = 18;
  for (const NamedAlphabet& alphabet : other_alphabets) {
    if (word != alphabet.name || field.text != "n" || field.alphabet != decimal_digits) continue;
    field.alphabet = alphabet.digits;
    return true;
  }
  const char* end = word.data() + word.size();
  return field.width == 0 && std::from_chars(word.data(), end, field.width).ptr == end && field.width >= 1 &&
         field.width <= widest;
}

PatternPiece field_written_as(std::string_view inside) {
  std::string_view rest = inside;
  PatternPiece field{take_field_part(rest), true};
  bool is_sound = !field.text.empty() && !inside.ends_with(':');
  while (is_sound && !rest.empty()) is_sound = qualify_field(field, take_field_part(rest));
  if (is_sound) return field;
  throw std::invalid_argument(
      fmt::format("{{{:.40}}} is no field; write {{name}}, or {{name:6}} to pad it to 1 to 18 characters{}",
                  inside, field.text == "n" ? ", or {n:6:hex} or {n:6:base34} to count with letters" : ""));
}

}  // namespace

std::vector<PatternPiece> pattern_pieces(std::string_view text) {
  std::vector<PatternPiece> pieces;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool is_brace = c == '{' || c == '}';
    if (is_brace && (at + 1 == text.size() || text[at + 1] != c)) {
      const std::size_t end = text.find_first_of("{}", at + 1);
      if (c == '}' || end == std::string_view::npos || text[end] != '}') {
        throw std::invalid_argument(
            fmt::format("a brace in \"{:.60}\" has no partner; write {{{{ or }}}} for a brace itself", text));
      }
      pieces.push_back(field_written_as(text.substr(at + 1, end - at - 1)));
      at = end;
      continue;
    }
    if (pieces.empty() || pieces.back().is_field) pieces.emplace_back();
    pieces.back().text += c;
    if (is_brace) ++at;
  }
  return pieces;
}

std::string_view counting_alphabet(const std::vector<PatternPiece>& pieces) {
  const auto counter =
      std::find_if(pieces.begin(), pieces.end(), [](const PatternPiece& piece) { return piece.is("n"); });
  return counter == pieces.end() ? decimal_digits : counter->alphabet;
}

std::string written_in(std::string_view alphabet, std::uint64_t number) {
  std::string digits;
  for (; number > 0 || digits.empty(); number /= alphabet.size())
    digits.insert(digits.begin(), alphabet[number % alphabet.size()]);
  return digits;
}

char check_digit_of(std::string_view text, std::string_view alphabet) {
  const std::string digits = folded(alphabet);
  const std::string checked = folded(text);
  const std::size_t base = digits.size();
  std::size_t sum = 0;
  std::size_t weight = 2;
  for (auto character = checked.rbegin(); character != checked.rend(); ++character) {
    const std::size_t value = digits.find(*character);
    if (value == std::string::npos) continue;
    sum += value * weight / base + value * weight % base;
    weight = 3 - weight;
  }
  return alphabet[(base - sum % base) % base];
}

int digits_of_date_field(std::string_view name) {
  if (name == "ddd") return 3;
  return name == "yy" || name == "ww" || name == "mm" || name == "dd" ? 2 : 0;
}

}  // namespace firstpass::db
