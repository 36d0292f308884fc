#include "station/files/workbook/workbook.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

constexpr std::string_view compound_file_mark = "\xD0\xCF\x11\xE0";
constexpr std::size_t most_sheets = 1000;

std::string_view unless_old_workbook(std::string_view bytes) {
  if (bytes.starts_with(compound_file_mark))
    throw BadInput(
        phrase("this workbook is an old .xls, or has a password; save it as xlsx, with no password"));
  return bytes;
}

struct RelatedPart {
  std::string kind;  ///< the last word of its type, which the strict and the usual format share
  std::string part;
};
using RelatedParts = std::map<std::string, RelatedPart>;

/// By their ids. An empty `owner` is the whole package.
RelatedParts parts_related_to(ZipArchive& archive, const std::filesystem::path& owner) {
  constexpr std::size_t longest_name = 500;
  const std::string list =
      (owner.parent_path() / "_rels" / (owner.filename().string() + ".rels")).generic_string();
  RelatedParts related;
  if (!archive.has(list)) return related;
  const auto opened = [&](const XmlElement& element) {
    if (element.name != "Relationship") return;
    if (related.size() > 10 * most_sheets) refuse_damaged_workbook("it has too many parts");
    const std::string_view type = element["Type"].substr(0, longest_name);
    const std::filesystem::path target = owner.parent_path() / element["Target"].substr(0, longest_name);
    related[std::string(element["Id"].substr(0, longest_name))] = {
        std::string(type.substr(type.rfind('/') + 1)),
        target.lexically_normal().relative_path().generic_string()};
  };
  read_xml_part(archive, list, {opened});
  return related;
}

/// Empty if there is none.
std::string part_of_kind(const RelatedParts& related, std::string_view kind) {
  const auto found = std::find_if(related.begin(), related.end(),
                                  [kind](const auto& entry) { return entry.second.kind == kind; });
  return found == related.end() ? "" : found->second.part;
}

struct PlaceInSheet {
  std::size_t column = 0;
  int row = 0;
};

/// "B7", with its column counted from 0.
PlaceInSheet cell_place_of(std::string_view reference) {
  const std::size_t letters = reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  const std::int64_t row =
      letters >= 1 && letters <= 3 ? parse_integer(reference.substr(letters)).value_or(0) : 0;
  if (row < 1 || row > 100'000'000) refuse_damaged_workbook("a cell has no proper place");
  std::size_t column = 0;
  for (const char letter : reference.substr(0, letters)) column = column * 26 + (letter - 'A' + 1);
  return {column - 1, static_cast<int>(row)};
}

/// Builds rows from the elements of a sheet.
class SheetRows {
 public:
  SheetRows(const CellValues& values, const RowReader& each) : values_(values), each_(each) {}

  void opened(const XmlElement& element) {
    is_in_inline_text_ |= element.name == "is";
    text_now().opened(element.name);
    if (element.name == "f") cell_.has_formula = true;
    if (element.name == "row") {
      row_ = {.line = element.number("r").value_or(row_.line + 1), .is_hidden = element.flag("hidden")};
      next_column_ = 0;
    } else if (element.name == "c") {
      const std::optional<std::string_view> place = element.find("r");
      const std::size_t column = place ? cell_place_of(*place).column : next_column_;
      if (column < next_column_) refuse_damaged_workbook("the cells of a row are out of order");
      next_column_ = column + 1;
      cell_ = {std::string(element["t"].substr(0, 20)),
               static_cast<std::size_t>(element.number("s").value_or(0))};
      is_in_cell_ = true;
    }
  }

  bool closed(std::string_view name) {
    text_now().closed(name);
    is_in_inline_text_ &= name != "is";
    if (name == "c" && std::exchange(is_in_cell_, false)) add_cell();
    if (name != "row" || (row_.cells.empty() && row_.problem.empty())) return true;
    return each_(std::exchange(row_, {row_.line}));
  }

  void add_text(std::string_view piece) {
    if (is_in_cell_) text_now().add(piece);
  }

 private:
  RichText& text_now() { return is_in_inline_text_ ? inline_text_ : stored_value_; }

  void add_cell() {
    // Some programs write both, and the cell's type says which counts.
    const std::string inline_text = inline_text_.take();
    cell_.value = stored_value_.take();
    if (!inline_text.empty() && (cell_.type == "inlineStr" || cell_.value.empty())) {
      cell_.type = "inlineStr";
      cell_.value = inline_text;
    }
    TableCell cell = values_.value_of(cell_, std::max<std::size_t>(next_column_, 1) - 1);
    if (cell.text.empty() && cell.problem.empty()) return;
    if (cell.column < most_table_columns && row_.cells.size() < most_table_columns) {
      row_.cells.push_back(std::move(cell));
    } else if (row_.problem.empty()) {
      row_.problem = phrase("a row may have at most {} cells", most_table_columns);
    }
  }

  const CellValues& values_;
  const RowReader& each_;
  TableRow row_{0};
  StoredCell cell_;
  RichText stored_value_;
  RichText inline_text_;
  bool is_in_inline_text_ = false;
  std::size_t next_column_ = 0;
  bool is_in_cell_ = false;
};

/// Only the top cell of a merged range stores the value that its reader sees beside all of its rows.
class MergedCells {
 public:
  void add(std::string_view range) {
    constexpr std::size_t most_ranges = 200'000;
    const PlaceInSheet first = cell_place_of(range.substr(0, range.find(':')));
    const PlaceInSheet last = cell_place_of(range.substr(range.find(':') + 1));
    if (last.row > first.row) last_rows_[{first.row, first.column}] = last.row;
    if (last_rows_.size() > most_ranges) refuse_damaged_workbook("it has too many merged cells");
  }
  bool empty() const { return last_rows_.empty(); }

  TableRow filled(TableRow row) {
    std::erase_if(open_, [&row](const auto& entry) { return entry.second.last_row < row.line; });
    for (const TableCell& cell : row.cells) open_.erase(cell.column);
    const std::size_t own = row.cells.size();
    for (const auto& entry : open_) row.cells.push_back(entry.second.cell);
    for (std::size_t at = 0; at < own; ++at) {
      const TableCell& cell = row.cells[at];
      const auto range = last_rows_.find({row.line, cell.column});
      if (range != last_rows_.end()) open_[cell.column] = {cell, range->second};
    }
    std::sort(row.cells.begin(), row.cells.end(),
              [](const TableCell& a, const TableCell& b) { return a.column < b.column; });
    return row;
  }

 private:
  struct OpenRange {
    TableCell cell;
    int last_row = 0;
  };
  std::map<std::pair<int, std::size_t>, int> last_rows_;
  std::map<std::size_t, OpenRange> open_;
};

}  // namespace

Workbook::Workbook(std::string_view bytes) : archive_(unless_old_workbook(bytes)) {
  const std::string main = part_of_kind(parts_related_to(archive_, {}), "officeDocument");
  const RelatedParts related =
      lower_case(main).ends_with(".xml") ? parts_related_to(archive_, main) : RelatedParts();
  const auto opened = [&](const XmlElement& element) {
    if (element.name == "workbookPr" && element.flag("date1904")) values_.count_days_from_1904();
    const auto sheet = element.name == "sheet" ? related.find(std::string(element["id"])) : related.end();
    if (sheet == related.end() || sheet->second.kind != "worksheet") return;
    if (sheets_.size() == most_sheets) refuse_damaged_workbook("it has too many sheets");
    sheets_.push_back({db::printable(element["name"].substr(0, 200)), sheet->second.part,
                       element.find("state").value_or("visible") != "visible"});
  };
  if (!related.empty()) read_xml_part(archive_, main, {opened});
  if (sheets_.empty())
    throw BadInput(phrase("this is no xlsx workbook; in a spreadsheet, save it as xlsx or as CSV"));
  if (const std::string part = part_of_kind(related, "sharedStrings"); archive_.has(part))
    values_.read_shared_strings(archive_, part);
  if (const std::string part = part_of_kind(related, "styles"); archive_.has(part))
    values_.read_styles(archive_, part);
}

const TableRow& Workbook::within_budget(const TableRow& row) {
  constexpr std::size_t cost_of_cell = 16;
  constexpr std::size_t most_cost = 80 << 20;
  for (const TableCell& cell : row.cells) cost_ += cost_of_cell + cell.text.size();
  if (cost_ > most_cost)
    throw BadInput(phrase("the workbook has too much text; copy the orders into a new workbook"));
  return row;
}

void Workbook::skim_rows(const WorkbookSheet& sheet, const RowReader& each) {
  const RowReader counted = [&](const TableRow& row) { return each(within_budget(row)); };
  SheetRows rows(values_, counted);
  read_xml_part(archive_, sheet.part,
                {[&](const XmlElement& element) { rows.opened(element); },
                 [&](std::string_view name) { return rows.closed(name); },
                 [&](std::string_view piece) { rows.add_text(piece); }});
}

void Workbook::read_rows(const WorkbookSheet& sheet, const RowReader& each) {
  MergedCells merged;  // A sheet lists them after its last row.
  read_xml_part(archive_, sheet.part, {[&merged](const XmlElement& element) {
                  if (element.name == "mergeCell") merged.add(element["ref"]);
                }});
  skim_rows(sheet, [&](const TableRow& row) {
    return merged.empty() ? each(row) : each(within_budget(merged.filled(row)));
  });
}

bool is_workbook(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with(compound_file_mark);
}

std::string column_letters(std::size_t column) {
  return (column < 26 ? "" : column_letters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

}  // namespace firstpass
