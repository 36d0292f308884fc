#include "sequences/definition/pattern.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {

Pattern::Pattern(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool is_brace = c == '{' || c == '}';
    if (is_brace && (at + 1 == text.size() || text[at + 1] != c)) {
      const std::size_t end = text.find_first_of("{}", at + 1);
      if (c == '}' || end == std::string_view::npos || text[end] != '}') {
        throw BadInput(
            fmt::format("a brace in \"{:.60}\" has no partner; write {{{{ or }}}} for a brace itself", text));
      }
      add_field(text.substr(at + 1, end - at - 1));
      at = end;
      continue;
    }
    if (pieces_.empty() || pieces_.back().is_field) pieces_.emplace_back();
    pieces_.back().text += c;
    if (is_brace) ++at;
  }
}

void Pattern::add_field(std::string_view inside) {
  constexpr int widest = 18;
  const std::vector<std::string> parts = split(inside, ':');
  const std::int64_t width = parts.size() == 2 ? parse_integer(parts[1]).value_or(0) : 0;
  const std::string name = lower_case(trimmed(parts[0]));
  if (name.empty() || (parts.size() > 1 && (width < 1 || width > widest))) {
    throw BadInput(
        fmt::format("{{{:.40}}} is no field; write {{name}}, or {{name:6}} to pad it to 1 to {} characters",
                    inside, widest));
  }
  pieces_.push_back({name, true, static_cast<int>(width)});
}

bool Pattern::has(std::string_view field) const {
  return std::any_of(pieces_.begin(), pieces_.end(),
                     [field](const Piece& piece) { return piece.is_field && piece.text == field; });
}

std::string Pattern::value_of(const Piece& piece, const Lookup& lookup) {
  const std::optional<std::string> value = piece.is_field ? lookup(piece.text) : piece.text;
  if (!value)
    throw BadInput(
        fmt::format("{{{0}}} has no value: give it in the order file, or with --set {0}=VALUE", piece.text));
  const auto width = static_cast<std::size_t>(piece.width);
  return std::string(width - std::min(width, value->size()), '0') + *value;
}

std::string Pattern::expand(const Lookup& lookup) const {
  std::string result;
  for (const Piece& piece : pieces_) result += value_of(piece, lookup);
  return result;
}

bool Pattern::could_give(std::string_view text) const {
  // reached[i]: the pieces so far can give the first i characters.
  std::vector<bool> reached(text.size() + 1, false);
  reached[0] = true;
  for (const Piece& piece : pieces_) {
    const bool digits_only = piece.text == "n" || piece.text == "yy" || piece.text == "ww";
    std::vector<bool> next(reached.size(), false);
    for (std::size_t from = 0; from < reached.size(); ++from) {
      if (!reached[from]) continue;
      if (!piece.is_field && text.substr(from).starts_with(piece.text)) next[from + piece.text.size()] = true;
      if (piece.is_field && !digits_only) next[from] = true;
      for (std::size_t to = from;
           piece.is_field && to < text.size() && (!digits_only || (text[to] >= '0' && text[to] <= '9'));
           ++to) {
        next[to + 1] = true;
      }
    }
    reached = std::move(next);
  }
  return reached.back();
}

}  // namespace firstpass
