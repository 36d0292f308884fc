#include "marks.hpp"

namespace firstpass::test {
namespace {

/// The labelled row, with each of its words moved by up to two cells to where the reading has most of it.
std::vector<std::string> with_words_moved(const std::vector<std::string>& label,
                                          const std::vector<std::string>& read) {
  const int columns = static_cast<int>(label.size());
  std::vector<std::string> moved(columns, " ");
  for (int first = 0, end = 0; first < columns; first = end + 1) {
    end = static_cast<int>(std::find(label.begin() + first, label.end(), " ") - label.begin());
    const auto agreeing = [&](int shift) {
      if (first + shift < 0 || end + shift > columns) return -1;
      int count = 0;
      for (int column = first; column < end; ++column)
        count += (read[column + shift] == label[column] ? 1 : 0) + (read[column + shift] != " " ? 1 : 0);
      return count;
    };
    const int shift = std::ranges::max(std::array{0, -1, 1, -2, 2}, {}, agreeing);
    std::copy(label.begin() + first, label.begin() + end, moved.begin() + first + shift);
  }
  return moved;
}

void mark_dots(Share& share, vision::DotPattern expected, const vision::DotPattern* read, int dot_rows) {
  for (int index = 0; index < dots_across * dot_rows; ++index)
    share.add(read != nullptr && (*read)[index] == expected[index]);
}

}  // namespace

void Marks::operator+=(const Marks& more) {
  characters += more.characters;
  wrong_characters += more.wrong_characters;
  chequer_dots += more.chequer_dots;
  text_dots += more.text_dots;
}

Marks marks_for(const LabelledPhoto& photo, const std::optional<vision::PhotoReading>& reading) {
  const int columns = photo.request.columns;
  const auto dots_of = [&](int cell) { return reading ? &reading->cells.at(cell) : nullptr; };
  Marks marks;
  if (photo.chequer_starts_lit) {
    const vision::DotPattern chequer(*photo.chequer_starts_lit ? 0x5555555555 : 0xAAAAAAAAAA);
    for (int cell = 0; cell < columns * photo.request.rows; ++cell)
      mark_dots(marks.chequer_dots, chequer, dots_of(cell), 8);
  }
  for (int row = 0; row < std::ssize(photo.text); ++row) {
    const auto read = reading ? characters_in(reading->text.at(row)) : std::vector<std::string>(columns, " ");
    const auto label = photo.has_estimated_blanks ? with_words_moved(photo.text[row], read) : photo.text[row];
    for (int column = 0; column < columns; ++column) {
      const std::string& expected = label[column];
      const std::string& got = read.at(column);
      if (expected.empty()) continue;
      if (expected != " ") marks.characters.add(got == expected);
      if (got != expected && got != " " && got != vision::unknown_character) ++marks.wrong_characters;
      if (expected.size() == 1)
        mark_dots(marks.text_dots, vision::pattern_of(font_glyph(low_byte(expected[0]))),
                  dots_of(row * columns + column), 7);
    }
  }
  return marks;
}

}  // namespace firstpass::test
