#include "db/line/serial_patterns.hpp"

#include <algorithm>
#include <bitset>
#include <stdexcept>

#include "db/values/pattern_pieces.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

/// One character of a serial or, if it `repeats`, any number of them.
struct SerialPlace {
  std::bitset<256> characters;
  bool repeats = false;
};
using SerialShape = std::vector<SerialPlace>;

std::bitset<256> any_of_these(std::string_view characters) {
  std::bitset<256> set;
  for (const char c : folded(characters)) set.set(static_cast<unsigned char>(c));
  return set;
}

/// A later version may have brought the line a field that this one cannot read, and that could be anything.
std::vector<PatternPiece> pieces_on_line(const std::string& pattern) {
  try {
    return pattern_pieces(pattern);
  } catch (const std::invalid_argument&) {
    return {{pattern.substr(0, pattern.find_first_of("{}"))}, {"unknown", true}};
  }
}

void add_field_places(SerialShape& shape, const PatternPiece& field, std::string_view counting) {
  const auto add = [&](const std::bitset<256>& characters, int least, bool may_grow) {
    shape.insert(shape.end(), static_cast<std::size_t>(std::max(least, field.width)), {characters});
    if (may_grow) shape.push_back({characters, true});
  };
  if (field.is("n")) return add(any_of_these(field.alphabet), 1, field.width == 0);
  if (field.is(check_digit_field)) return add(any_of_these(counting), 1, false);
  if (field.is("slot")) return add(any_of_these(decimal_digits), 1, field.width < 2);
  if (const int digits = digits_of_date_field(field.text); digits > 0)
    return add(any_of_these(decimal_digits), digits, false);
  add(std::bitset<256>().set(), 0, true);
}

SerialShape shape_of(const std::string& pattern) {
  const std::vector<PatternPiece> pieces = pieces_on_line(pattern);
  SerialShape shape;
  for (const PatternPiece& piece : pieces) {
    if (piece.is_field) {
      add_field_places(shape, piece, counting_alphabet(pieces));
    } else {
      for (const char& c : piece.text) shape.push_back({any_of_these({&c, 1})});
    }
  }
  return shape;
}

/// Whether, going outwards from the counter, a field of varying width comes before any character that the
/// counter cannot have.
template <typename Pieces>
bool blends_into(Pieces piece, Pieces end, std::string_view counting) {
  const std::bitset<256> digits = any_of_these(counting);
  for (; piece != end; ++piece) {
    SerialShape places;
    if (piece->is_field) add_field_places(places, *piece, counting);
    if (!places.empty() && places.back().repeats && !piece->is("n")) return true;
    if (!piece->is_field && (any_of_these(piece->text) & ~digits).any()) return false;
  }
  return false;
}

}  // namespace

bool can_repeat_itself(const std::string& pattern) {
  const std::vector<PatternPiece> pieces = pieces_on_line(pattern);
  bool has_counter = false;
  for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
    if (!piece->is("n")) continue;
    has_counter = true;
    const bool before = blends_into(std::make_reverse_iterator(piece), pieces.rend(), piece->alphabet);
    const bool after = blends_into(std::next(piece), pieces.end(), piece->alphabet);
    // One sure end is enough for a counter of fixed width.
    if (piece->width > 0 ? !before || !after : !before && !after) return false;
  }
  return has_counter;
}

bool patterns_can_collide(const std::string& first, const std::string& second) {
  const SerialShape a = shape_of(first);
  const SerialShape b = shape_of(second);
  // met[i][j]: some text leads to place i of one shape, and to place j of the other.
  std::vector met(a.size() + 1, std::vector<bool>(b.size() + 1, false));
  met[0][0] = true;
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (!met[i][j]) continue;
      if (i < a.size() && a[i].repeats) met[i + 1][j] = true;
      if (j < b.size() && b[j].repeats) met[i][j + 1] = true;
      if (i < a.size() && j < b.size() && (a[i].characters & b[j].characters).any())
        met[a[i].repeats ? i : i + 1][b[j].repeats ? j : j + 1] = true;
    }
  }
  return met.back().back();
}

std::int64_t last_number_of(const std::string& pattern) {
  std::int64_t past_last = 1'000'000'000'000'000;
  for (const PatternPiece& piece : pieces_on_line(pattern)) {
    if (!piece.is("n") || piece.width == 0) continue;
    std::int64_t count = 1;
    for (int digit = 0; digit < piece.width && count < past_last; ++digit)
      count *= std::ssize(piece.alphabet);
    past_last = std::min(past_last, count);
  }
  return past_last - 1;
}

}  // namespace firstpass::db
