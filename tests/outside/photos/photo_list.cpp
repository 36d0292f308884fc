#include "photo_list.hpp"

#include <fstream>
#include <map>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/vision/photo/upright.hpp"

namespace firstpass::test {
namespace {

std::string whole_file(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw BadInput(path.string() + " cannot be read");
  return {std::istreambuf_iterator<char>(file), {}};
}

std::vector<std::vector<std::string>> table_in(const std::filesystem::path& path) {
  std::vector<std::vector<std::string>> table;
  for (const std::string& line : split(whole_file(path), '\n')) {
    if (!line.empty() && !line.starts_with('#') && !line.starts_with("file\t"))
      table.push_back(split(line, '\t'));
  }
  return table;
}

std::map<std::string, vision::Corners> corners_in(const std::filesystem::path& path) {
  std::map<std::string, vision::Corners> all;
  for (const std::vector<std::string>& fields : table_in(path)) {
    const std::vector<std::string> numbers = split(fields.at(1), ',');
    for (std::size_t index = 0; index < 4; ++index)
      all[fields[0]].at(index) = {std::stod(numbers.at(2 * index)), std::stod(numbers.at(2 * index + 1))};
  }
  return all;
}

bool mentions(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

/// A last remark in brackets stands for the rest of the row, and so may a question mark for one cell.
std::vector<std::string> labelled_row(const std::string& label, const std::string& notes, int columns) {
  const bool has_remark = label.ends_with("glyphs)");
  std::vector<std::string> cells = characters_in(has_remark ? label.substr(0, label.rfind('(')) : label);
  if (mentions(notes, "? is")) std::ranges::replace(cells, std::string("?"), std::string());
  cells.resize(columns, has_remark ? "" : " ");
  return cells;
}

}  // namespace

std::vector<std::string> characters_in(const std::string& text) {
  std::vector<std::string> characters;
  for (const char byte : text) {
    if ((byte & 0xC0) != 0x80 || characters.empty()) characters.emplace_back();
    characters.back() += byte;
  }
  return characters;
}

std::vector<LabelledPhoto> read_photo_list(const std::filesystem::path& folder,
                                           const std::filesystem::path& corners_file) {
  const std::map<std::string, vision::Corners> corners = corners_in(corners_file);
  std::vector<LabelledPhoto> photos;
  for (std::vector<std::string>& fields : table_in(folder / "index.tsv")) {
    fields.resize(9);
    const std::string& label = fields[7];
    const std::string& notes = fields[8];
    const std::string file = whole_file(folder / fields[0]);
    const std::vector<std::string> size = split(fields[5], 'x');
    LabelledPhoto photo{.name = fields[0],
                        .image = vision::decode_upright(Bytes(file.begin(), file.end())),
                        .request = {std::stoi(size.at(0)), std::stoi(size.at(1))},
                        .has_estimated_blanks = mentions(notes, "blanks estimated"),
                        .must_be_refused = mentions(notes, "should be refused")};
    if (corners.contains(photo.name)) photo.request.corners = corners.at(photo.name);
    if (label.starts_with("(checkerboard")) {
      photo.chequer_starts_lit = mentions(label, "dot lit");
    } else {
      std::vector<std::string> rows = split(label, '|');
      rows.resize(photo.request.rows);
      for (const std::string& row : rows)
        photo.text.push_back(labelled_row(row, notes, photo.request.columns));
    }
    photos.push_back(std::move(photo));
  }
  if (photos.empty()) throw BadInput("index.tsv lists no photograph");
  return photos;
}

}  // namespace firstpass::test
