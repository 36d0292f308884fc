#include "station/files/orders/order_file.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/csv.hpp"
#include "station/files/orders/order_row.hpp"
#include "station/files/text_file.hpp"
#include "station/files/workbook/workbook.hpp"

namespace firstpass {
namespace {

/// "1.200" is 1200 in much of Europe.
bool may_be_thousands(const std::string& text) {
  const std::vector<std::string> parts = split(text, '.');
  return parts.size() == 2 && !parts[0].empty() && parts[0].size() <= 3 && parts[0][0] != '0' &&
         parts[1].size() == 3 && has_only_digits(parts[0] + parts[1]);
}

constexpr int last_header_line = 100;
constexpr std::size_t most_bad_rows_told = 20;
/// A workbook stores a text once, however many cells show it, so its size does not bound these.
constexpr std::size_t most_order_cells = 1'000'000;
constexpr std::size_t most_order_text = 32 << 20;
/// Trying a cell as a heading takes far longer than reading it.
constexpr std::size_t most_searched_cells = 300'000;
constexpr std::size_t most_searched_text = 8 << 20;

class OrderReading {
 public:
  OrderReading(const std::string& file_name, const OrderFileChoices& choices)
      : file_name_(db::printable(file_name)), choices_(choices) {}

  OrderFile read(std::string_view bytes) && {
    try {
      kind_.is_workbook = is_workbook(bytes);
      kind_.is_workbook ? read_workbook(bytes) : read_text(bytes);
      if (file_.orders.empty() && file_.problems.empty())
        warn(file_.header.line, phrase("there are no orders under the header"));
    } catch (const BadInput& problem) {
      file_.problems.push_back(Message(file_name_ + ":1: ") + message_of(problem));
    }
    return std::move(file_);
  }

 private:
  void read_text(std::string_view bytes) {
    if (!choices_.sheet.empty()) throw BadInput(phrase("this file is text, so it has no sheets"));
    const DecodedText decoded = decode_text(bytes, choices_.encoding);
    if (decoded.doubt) file_.warnings.push_back(decoded.doubt->in_file(file_name_));
    std::string_view text = decoded.text;
    const char separator = find_header_in_text(text);
    kind_.separator = separator;
    if (!accept_header()) return;
    for (int line = 0; line < file_.header.line; ++line)
      text.remove_prefix(std::min(text.size() - 1, text.find('\n')) + 1);
    read_csv(text, separator, [this](TableRow row) {
      row.line += file_.header.line;
      return take(row);
    });
  }

  /// Returns its separator. Each line is tried by itself, so that a stray quote in a title hides nothing.
  char find_header_in_text(std::string_view text) {
    const std::string first = lower_case(text.substr(0, std::min<std::size_t>(text.find('\n'), 10)));
    const std::size_t declared = first.starts_with('"') ? 1 : 0;
    const std::string separators = first.substr(declared).starts_with("sep=") && first.size() > declared + 4
                                       ? std::string{text[declared + 4]} + ",;\t"
                                       : ",;\t|";
    char best = ',';
    for (int line = 1; line <= last_header_line && !text.empty() && !file_.header.missing.empty(); ++line) {
      const std::string_view one = text.substr(0, text.find('\n'));
      text.remove_prefix(std::min(text.size(), one.size() + 1));
      for (const char separator : separators) {
        read_csv(one, separator, [&](TableRow row) {
          row.line = line;
          if (improve_header(file_.header, row)) best = separator;
          return false;
        });
      }
    }
    return best;
  }

  bool improve_header(OrderHeader& best, const TableRow& row) const {
    OrderHeader header = OrderHeader::of(row, choices_.columns);
    if (!header.is_likelier_than(best)) return false;
    best = std::move(header);
    return true;
  }

  void read_workbook(std::string_view bytes) {
    Workbook workbook(bytes);
    file_.sheets = names_of(workbook.sheets());
    const WorkbookSheet& sheet = find_header_in_sheets(workbook);
    file_.sheet = sheet.name;
    if (!accept_header()) return;
    workbook.read_rows(sheet,
                       [this](const TableRow& row) { return row.line <= file_.header.line || take(row); });
  }

  OrderHeader header_of(Workbook& workbook, const WorkbookSheet& sheet) {
    OrderHeader header;
    int rows = 0;
    workbook.skim_rows(sheet, [&](const TableRow& row) {
      count_towards_search(row);
      improve_header(header, row);
      return !header.missing.empty() && ++rows < last_header_line;
    });
    return header;
  }

  void count_towards_search(const TableRow& row) {
    searched_cells_ += row.cells.size();
    for (const TableCell& cell : row.cells) searched_text_ += cell.text.size();
    if (searched_cells_ > most_searched_cells || searched_text_ > most_searched_text)
      throw BadInput(phrase("the workbook has too much text; copy the orders into a new workbook"));
  }

  std::vector<const WorkbookSheet*> sheets_to_try(const Workbook& workbook) const {
    constexpr std::size_t most_tried = 50;
    std::vector<const WorkbookSheet*> sheets;
    for (const WorkbookSheet& sheet : workbook.sheets()) {
      const bool is_wanted =
          choices_.sheet.empty() ? !sheet.is_hidden : lower_case(sheet.name) == lower_case(choices_.sheet);
      if (is_wanted && sheets.size() < most_tried) sheets.push_back(&sheet);
    }
    if (sheets.empty() && !choices_.sheet.empty())
      throw BadInput(db::printable(unknown_name("sheet", choices_.sheet, file_.sheets)));
    if (sheets.empty()) sheets.push_back(&workbook.sheets().front());
    return sheets;
  }

  const WorkbookSheet& find_header_in_sheets(Workbook& workbook) {
    const std::vector<const WorkbookSheet*> sheets = sheets_to_try(workbook);
    const WorkbookSheet* best = sheets.front();
    for (const WorkbookSheet* sheet : sheets) {
      OrderHeader header = header_of(workbook, *sheet);
      if (file_.header.missing.empty() && header.missing.empty()) {
        warn(header.line,
             phrase("the sheet \"{}\" has orders too, but only \"{}\" was read; choose each in turn, "
                    "as with --sheet",
                    sheet->name, best->name));
      } else if (header.is_likelier_than(file_.header)) {
        file_.header = std::move(header);
        best = sheet;
      }
    }
    return *best;
  }

  bool accept_header() {
    const int line = file_.header.line;
    if (line == 0) throw BadInput(phrase("the file is empty, or has no header near its top"));
    if (const Message problem = file_.header.problem(choices_.columns); !problem.empty()) {
      complain_of(line, problem);
      return false;
    }
    for (const Message& doubt : file_.header.doubts(choices_.columns)) warn(line, doubt);
    return true;
  }

  /// False once there is no use in reading on.
  bool take(const TableRow& row) {
    const auto has_heading = [this](const TableCell& cell) {
      return file_.header.columns.contains(cell.column);
    };
    if (kind_.is_workbook) warn_of_unnamed_columns(row);
    const bool is_beside_the_table = kind_.is_workbook && row.problem.empty() &&
                                     std::none_of(row.cells.begin(), row.cells.end(), has_heading);
    if (is_beside_the_table || file_.header.is_repeated_in(row)) return true;
    if (const Message excess = count_towards_limits(row); !excess.empty()) {
      complain_of(row.line, excess);
      return false;
    }
    try {
      if (is_row_of_totals(row, file_.header, kind_, units_)) {
        warn(row.line, phrase("this row was taken for a total, and left out"));
      } else {
        add(order_in_row(row, file_.header, kind_, choices_.models), row);
      }
    } catch (const BadInput& problem) {
      complain_of(row.line, message_of(problem));
    }
    return file_.problems.size() < most_bad_rows_told;
  }

  Message count_towards_limits(const TableRow& row) {
    if (file_.orders.size() == most_orders_a_file)
      return phrase("a file may have at most {} orders", most_orders_a_file);
    for (const TableCell& cell : row.cells) {
      const auto column = file_.header.columns.find(cell.column);
      if (column == file_.header.columns.end() || column->second.name == ignored_column) continue;
      ++cells_;
      text_size_ += column->second.name.size() + std::min(cell.text.size(), longest_table_cell);
    }
    if (cells_ <= most_order_cells && text_size_ <= most_order_text) return {};
    return phrase("the orders may have at most {} cells, and {} MB of text; leave out some columns",
                  most_order_cells, most_order_text >> 20);
  }

  void warn_of_unnamed_columns(const TableRow& row) {
    for (const TableCell& cell : row.cells) {
      if (file_.header.columns.contains(cell.column) || !unnamed_columns_.insert(cell.column).second)
        continue;
      warn(row.line, phrase("column {} has no heading, so \"{}\" and the cells below it were left out",
                            column_letters(cell.column), db::printable(db::first_characters(cell.text, 40))));
    }
  }

  void add(db::Order order, const TableRow& row) {
    const auto [earlier, is_new] = place_of_order_.try_emplace(db::folded(order.name), file_.orders.size());
    if (!is_new && file_.orders[earlier->second] != order) {
      throw BadInput(
          phrase("order {} is also on line {}, with other values", order.name, file_.lines[earlier->second]));
    }
    if (!is_new)
      return warn(
          row.line,
          phrase("order {} is also on line {}, so its quantity stays {}; if the rows add up, write their sum",
                 order.name, file_.lines[earlier->second], order.quantity));
    if (row.is_hidden) warn(row.line, phrase("order {} is in a hidden row, and was read too", order.name));
    if (const Message doubt = doubt_about_options(order, choices_.models); !doubt.empty())
      warn(row.line, doubt);
    for (const auto& [heading, value] : order.params) {
      if (!kind_.is_workbook && may_be_thousands(value))
        warn(row.line, phrase("{} of order {} is {}; as a number, its point is a decimal point",
                              db::printable(heading), order.name, value));
    }
    units_ += order.quantity;
    file_.orders.push_back(std::move(order));
    file_.lines.push_back(row.line);
  }

  Message place_of_line(int line) const { return fmt::format("{}:{}: ", file_name_, line); }
  void complain_of(int line, const Message& problem) {
    file_.problems.push_back(place_of_line(line) + (kind_.is_workbook
                                                        ? phrase("row {}: {}", line, problem)
                                                        : phrase("line {}: {}", line, problem)));
  }
  void warn(int line, const Message& doubt) { file_.warn(place_of_line(line), doubt); }

  std::string file_name_;
  const OrderFileChoices& choices_;
  TableKind kind_;
  OrderFile file_;
  std::map<std::string, std::size_t> place_of_order_;
  std::set<std::size_t> unnamed_columns_;
  std::int64_t units_ = 0;
  std::size_t cells_ = 0;
  std::size_t text_size_ = 0;
  std::size_t searched_cells_ = 0;
  std::size_t searched_text_ = 0;
};

}  // namespace

void OrderFile::require_sound() const {
  std::string lines;
  for (const Message& problem : problems) lines += db::printable(problem) + "\n";
  if (!lines.empty()) throw BadInput(lines + "nothing was imported");
}

OrderFile parse_order_file(std::string_view bytes, const std::string& file_name,
                           const OrderFileChoices& choices) {
  return OrderReading(file_name, choices).read(bytes);
}

OrderFile read_order_file(const std::filesystem::path& path, const OrderFileChoices& choices) {
  try {
    return parse_order_file(read_file_bytes(path, largest_order_file), path.string(), choices);
  } catch (const BadInput& problem) {
    return {.problems = {Message(path.string() + ":1: ") + message_of(problem)}};
  }
}

void OrderFile::warn(const Message& place, const Message& doubt) {
  constexpr std::size_t most_warnings = 40;
  if (warnings.size() > most_warnings) return;
  const Message more = phrase("there are more warnings; correct those above, and read the file again");
  warnings.push_back(place + phrase("warning: {}", warnings.size() < most_warnings ? doubt : more));
}

}  // namespace firstpass
