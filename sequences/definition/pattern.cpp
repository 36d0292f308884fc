#include "sequences/definition/pattern.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

/// reached[i]: the pieces so far can give the first i characters of the text.
using Reached = std::vector<bool>;

Reached reached_after_literal(const Reached& reached, std::string_view text, const std::string& literal) {
  Reached next(reached.size(), false);
  for (std::size_t from = 0; from < reached.size(); ++from) {
    if (reached[from] && text.substr(from).starts_with(literal)) next[from + literal.size()] = true;
  }
  return next;
}

Reached reached_after_field(const Reached& reached, std::string_view text, const Pattern::Piece& field) {
  const bool is_number = field.is("n") || field.is("yy") || field.is("ww");
  const std::size_t least = is_number ? std::max(field.width, 1) : 0;
  Reached next(reached.size(), false);
  for (std::size_t from = 0; from < reached.size(); ++from) {
    if (!reached[from]) continue;
    const std::size_t end = is_number ? text.find_first_not_of(field.alphabet, from) : text.size();
    for (std::size_t to = from + least; to <= std::min(end, text.size()); ++to) next[to] = true;
  }
  return next;
}

}  // namespace

Pattern::Pattern(std::string_view text) {
  try {
    pieces_ = db::pattern_pieces(text);
  } catch (const std::invalid_argument& problem) {
    throw BadInput(problem.what());
  }
}

bool Pattern::has(std::string_view field) const {
  return std::any_of(pieces_.begin(), pieces_.end(), [field](const Piece& piece) { return piece.is(field); });
}

std::string Pattern::value_of(const Piece& piece, const Lookup& lookup) {
  std::optional<std::string> value = piece.is_field ? lookup(piece.text) : piece.text;
  if (!value)
    throw BadInput(
        fmt::format("{{{0}}} has no value: give it in the order file, or with --set {0}=VALUE", piece.text));
  if (piece.alphabet != db::decimal_digits) {
    if (const auto number = parse_integer(*value))
      value = db::written_in(piece.alphabet, static_cast<std::uint64_t>(*number));
  }
  const auto width = static_cast<std::size_t>(piece.width);
  return std::string(width - std::min(width, value->size()), '0') + *value;
}

std::string Pattern::expand(const Lookup& lookup) const {
  std::string result;
  const Lookup check_digit = [&](const std::string&) {
    return std::string{db::check_digit_of(result, db::counting_alphabet(pieces_))};
  };
  for (const Piece& piece : pieces_)
    result += value_of(piece, piece.is(db::check_digit_field) ? check_digit : lookup);
  return result;
}

bool Pattern::could_give(std::string_view text, const Lookup& known) const {
  Reached reached(text.size() + 1, false);
  reached[0] = true;
  for (const Piece& piece : pieces_) {
    const bool is_open = piece.is_field && !(known && known(piece.text));
    reached = is_open ? reached_after_field(reached, text, piece)
                      : reached_after_literal(reached, text, value_of(piece, known));
  }
  return reached.back();
}

}  // namespace firstpass
