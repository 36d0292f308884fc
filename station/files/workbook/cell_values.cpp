#include "station/files/workbook/cell_values.hpp"

#include <map>
#include <utility>

#include <utf8.h>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

/// A workbook writes a character that XML cannot hold as _x000D_, and that text itself as _x005F_x000D_.
std::string without_cell_escapes(std::string_view text) {
  constexpr std::size_t escape_size = 7;
  std::string plain;
  while (!text.empty()) {
    const bool has_form =
        text.starts_with("_x") && text.size() >= escape_size && text[escape_size - 1] == '_';
    const std::int64_t code = has_form ? parse_integer("0x" + std::string(text.substr(2, 4))).value_or(0) : 0;
    const bool is_escape = code > 0 && (code < 0xD800 || code > 0xDFFF);
    if (!is_escape) plain += text[0];
    if (is_escape && code != '\r') utf8::append(static_cast<std::uint32_t>(code), std::back_inserter(plain));
    text.remove_prefix(is_escape ? escape_size : 1);
  }
  return plain;
}

}  // namespace

void RichText::opened(std::string_view element) {
  if (element == "rPh") is_in_reading_aid_ = true;
  is_in_text_ = (element == "t" || element == "v") && !is_in_reading_aid_;
}

void RichText::closed(std::string_view element) {
  if (element == "rPh") is_in_reading_aid_ = false;
  is_in_text_ = false;
}

void RichText::add(std::string_view piece) {
  if (is_in_text_) text_ += piece.substr(0, longest_table_cell + 1 - text_.size());
}

std::string RichText::take() {
  const std::string text = std::exchange(text_, {});
  return db::clean_text(text.size() > longest_table_cell ? text : trimmed(without_cell_escapes(text)));
}

void CellValues::read_shared_strings(ZipArchive& archive, const std::string& part) {
  constexpr std::size_t most_strings = 2'000'000;
  constexpr std::size_t most_bytes = 16 << 20;
  RichText text;
  const auto closed = [&](std::string_view name) {
    text.closed(name);
    if (name != "si") return true;
    const std::string whole = text.take();
    if (string_starts_.size() > most_strings || strings_.size() + whole.size() > most_bytes)
      throw BadInput(phrase("the workbook has too much text; copy the orders into a new workbook"));
    strings_ += whole;
    string_starts_.push_back(static_cast<std::uint32_t>(strings_.size()));
    return true;
  };
  read_xml_part(archive, part,
                {[&](const XmlElement& element) { text.opened(element.name); }, closed,
                 [&](std::string_view piece) { text.add(piece); }});
}

void CellValues::read_styles(ZipArchive& archive, const std::string& part) {
  // Both are well above Excel's own limits.
  constexpr std::size_t most_formats = 2000;
  constexpr std::size_t most_styles = 200'000;
  std::map<int, std::size_t> place_of_id;
  std::string list;
  const auto opened = [&](const XmlElement& element) {
    if (element.name == "numFmts" || element.name == "cellXfs") list = element.name;
    const int id = element.number("numFmtId").value_or(0);
    const bool is_format = list == "numFmts" && element.name == "numFmt";
    const bool is_style = list == "cellXfs" && element.name == "xf";
    if ((is_format || is_style) && place_of_id.try_emplace(id, formats_.size()).second)
      formats_.push_back(is_format ? NumberFormat(element["formatCode"]) : NumberFormat::built_in(id));
    if (is_style) format_of_style_.push_back(place_of_id.at(id));
    if (formats_.size() > most_formats || format_of_style_.size() > most_styles)
      refuse_damaged_workbook("it has too many styles");
  };
  const auto closed = [&list](std::string_view name) {
    if (name == list) list.clear();
    return true;
  };
  read_xml_part(archive, part, {opened, closed});
}

std::string CellValues::shared_string(const std::string& index) const {
  const auto at = static_cast<std::size_t>(parse_integer(index).value_or(-1));
  if (at >= string_starts_.size() - 1) refuse_damaged_workbook("a cell names a text that is not there");
  return strings_.substr(string_starts_[at], string_starts_[at + 1] - string_starts_[at]);
}

TableCell CellValues::value_of(const StoredCell& stored, std::size_t column) const {
  const std::string& value = stored.value;
  TableCell cell{column, value};
  if (value.empty()) {
    if (stored.has_formula && stored.type != "str" && stored.type != "inlineStr")
      cell.problem = phrase("a formula has no stored value; open the workbook in a spreadsheet, and save it");
  } else if (stored.type == "s") {
    cell.text = shared_string(value);
  } else if (stored.type == "b") {
    cell.text = value == "1" || value == "true" ? "true" : "false";
  } else if (stored.type == "e") {
    cell.problem = phrase("a formula gives the error {}", db::first_characters(value, 20));
  } else if (stored.type == "d") {
    cell.text = value.substr(0, value.find("T00:00:00"));
  } else if (stored.type.empty() || stored.type == "n") {
    cell.number = parse_number(value);
    if (!cell.number) refuse_damaged_workbook("a cell holds text in place of its number");
    cell.text = stored.style < format_of_style_.size()
                    ? formats_.at(format_of_style_[stored.style]).shown(*cell.number, counts_from_1904_)
                    : plain_cell_number(*cell.number);
  }
  const bool is_text = stored.type == "s" || stored.type == "str" || stored.type == "inlineStr";
  if (is_text && !cell.text.empty() && stored.style < format_of_style_.size())
    cell.text = formats_.at(format_of_style_[stored.style]).shown(cell.text);
  return cell;
}

}  // namespace firstpass
