#include "station/files/orders/order_row.hpp"

#include <algorithm>
#include <regex>
#include <set>

#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/part_number.hpp"
#include "sequences/definition/parameter_names.hpp"
#include "station/files/csv.hpp"
#include "station/files/workbook/workbook.hpp"

namespace firstpass {
namespace {

/// Spreadsheets keep leading zeros by writing ="007".
std::string unwrapped(const std::string& cell) {
  return cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"') ? cell.substr(2, cell.size() - 3)
                                                                            : cell;
}

/// Text that is pasted from a web page or a mail brings marks that have no width.
std::string without_invisible_marks(std::string text) {
  for (const std::string_view mark : {"\u00AD", "\u200B", "\u200E", "\u200F", "\u2060", "\uFEFF"}) {
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at))
      text.erase(at, mark.size());
  }
  return trimmed(text);
}

/// "2.50E+02" is 250, but "1.23E+03" may have been rounded.
std::optional<std::int64_t> whole_number_with_exponent(const std::string& text) {
  static const std::regex scientific(R"(([1-9])[.,](\d+)[Ee]\+?0?(\d))");
  std::smatch match;
  if (!std::regex_match(text, match, scientific)) return std::nullopt;
  const std::string digits = match.str(1) + match.str(2);
  const auto count = static_cast<std::size_t>(match.str(3)[0] - '0') + 1;
  if (digits.size() < count || digits.find_first_not_of('0', count) != std::string::npos) return std::nullopt;
  return parse_integer(digits.substr(0, count));
}

/// "1,200", "1.200", "1 200" and "1200.00" are all 1200: no quantity has a fraction.
std::optional<std::int64_t> whole_number_in_text(const std::string& text, TableKind kind) {
  if (text.size() >= 40) return std::nullopt;
  if (has_only_digits(text)) return parse_integer(text);
  if (text.find_first_of("Ee") != std::string::npos) return whole_number_with_exponent(text);
  // "5.000" is five thousand in Berlin, and five with three decimals in Boston. With a comma, they swap.
  static const std::regex either(R"(\+?[1-9]\d{0,2}([.,])000)");
  static const std::regex whole(
      "\\+?(\\d+|[1-9]\\d{0,2}([,.' ]|\u00A0|\u202F|\u2019)\\d{3}(?:\\2\\d{3})*)(?:([.,])0+)?");
  std::smatch match;
  if (std::regex_match(text, match, either)) {
    const std::string without_mark = text.substr(0, text.size() - 4);
    if (match.str(1) == "," && kind.has_decimal_point()) return parse_integer(without_mark + "000");
    throw BadInput(phrase("the quantity \"{}\" can be read in two ways; write {} or {}", text, without_mark,
                          without_mark + "000"));
  }
  if (!std::regex_match(text, match, whole) || (match[2].matched && match.str(2) == match.str(3)))
    return std::nullopt;
  std::string digits = match.str(1);
  std::erase_if(digits, [](char c) { return c < '0' || c > '9'; });
  return parse_integer(digits);
}

/// 0 if the cell holds no whole number.
std::int64_t whole_number_in(const TableCell& cell, TableKind kind) {
  if (!cell.number) return whole_number_in_text(unwrapped(cell.text), kind).value_or(0);
  return parse_integer(plain_cell_number(*cell.number)).value_or(0);
}

std::int64_t quantity_in(const TableCell& cell, TableKind kind) {
  constexpr std::int64_t largest_quantity = 1'000'000'000;
  const std::int64_t quantity = whole_number_in(cell, kind);
  if (quantity < 1 || quantity > largest_quantity)
    throw BadInput(
        phrase("the quantity \"{}\" is not a whole number from 1 to {}", cell.text, largest_quantity));
  return quantity;
}

std::string order_name_in(const TableCell& cell) {
  static const std::regex rounded(R"(\d[.,]\d+E\+\d+)");
  std::string name = without_invisible_marks(unwrapped(cell.text));
  if (name.empty()) throw BadInput(phrase("the {} is empty", "order"));
  if (name.size() < 40 && name.find('+') != std::string::npos && std::regex_match(name, rounded))
    throw BadInput(
        phrase("a spreadsheet has rounded the order number to {}; format its column as text", name));
  if (db::printable(name) != name)
    throw BadInput(phrase("the order number holds a line break or a control character"));
  return name;
}

/// Some planning systems write a product as "[VK204-25-V] Display".
PartNumber part_in(const TableCell& cell, const Models& models) {
  const std::string text = without_invisible_marks(unwrapped(cell.text));
  const std::size_t end = text.find(']');
  return read_part_number(text.starts_with('[') && end != std::string::npos ? text.substr(1, end - 1) : text,
                          models);
}

/// Beside the model, another column may give the whole number. It may also hold the customer's own.
PartNumber whole_part_of(const PartNumber& model, db::Params& params, const Models& models) {
  static const std::set<std::string> headings{"partnumber", "partno", "partnr", "part", "pn", "sku"};
  for (const auto& [name, text] : params) {
    if (!headings.contains(bare_heading(name))) continue;
    if (!db::starts_like_model(text, model.model->id()) && !find_part_number(text, models)) continue;
    PartNumber part = read_part_number(text, models);
    if (part.model->name != model.model->name || (model.has_options && part.text != model.text))
      throw BadInput(phrase("the row is for both {} and {}", model.text, part.text));
    part.model = model.model;
    if (part.has_options) params.erase(std::string(name));
    return part;
  }
  if (model.has_options && params.contains(db::part_number_param))
    throw BadInput(phrase("the row is for both {} and {}", model.text, params.at(db::part_number_param)));
  return model;
}

const TableCell* cell_under(const TableRow& row, const OrderHeader& header, std::string_view name) {
  for (const TableCell& cell : row.cells) {
    const auto column = header.columns.find(cell.column);
    if (column != header.columns.end() && column->second.name == name) return &cell;
  }
  return nullptr;
}

const TableCell& required_cell(const TableRow& row, const OrderHeader& header, const char* name) {
  const TableCell* cell = cell_under(row, header, name);
  if (cell == nullptr || unwrapped(cell->text).empty()) throw BadInput(phrase("the {} is empty", name));
  return *cell;
}

db::Params cells_by_name(const TableRow& row, const OrderHeader& header, TableKind kind) {
  db::Params params;
  for (const TableCell& cell : row.cells) {
    const std::string text = unwrapped(cell.text);
    const auto column = header.columns.find(cell.column);
    // Some programs number their rows in a first column that has no heading.
    if (column == header.columns.end() && !text.empty() && cell.column > 0 && !kind.is_workbook) {
      throw BadInput(
          phrase("\"{}\" stands under no column; name its column, or put quotes around a cell that holds the "
                 "separator",
                 db::first_characters(text, 40)));
    }
    if (column == header.columns.end() || column->second.name == ignored_column) continue;
    if (!cell.problem.empty())
      throw BadInput(Message(fmt::format("{}{}: ", column_letters(cell.column), row.line)) + cell.problem);
    if (text.size() > longest_table_cell)
      throw BadInput(phrase("a cell may have at most {} bytes", longest_table_cell));
    if (!text.empty()) params[column->second.name] = text;
  }
  return params;
}

/// A quote that is left open ends at the next one, however many rows lie between them.
void require_no_swallowed_row(const TableRow& row, const OrderHeader& header, TableKind kind,
                              const Models& models) {
  for (const TableCell& cell : row.cells) {
    const std::size_t end = cell.text.find('\n');
    if (end == std::string::npos) continue;
    read_csv(std::string_view(cell.text).substr(end), kind.separator, [&](const TableRow& inner) {
      const TableCell* model = cell_under(inner, header, "model");
      if (model != nullptr && cell_under(inner, header, "quantity") != nullptr &&
          find_part_number(model->text, models))
        throw BadInput(phrase("a quote is not closed, so the next rows would become a part of this one"));
      return true;
    });
  }
}

/// Without quotes, 1,200 is two cells.
void require_whole_quantity(const TableRow& row, const OrderHeader& header, const TableCell& quantity) {
  if (row.width <= header.width || quantity.text.size() > 3 || !has_only_digits(quantity.text)) return;
  for (const TableCell& next : row.cells) {
    if (next.column == quantity.column + 1 && next.text.size() == 3 && has_only_digits(next.text))
      throw BadInput(phrase("the row has more cells than the header; if the quantity is {},{}, write {}",
                            quantity.text, next.text, quantity.text + next.text));
  }
}

}  // namespace

Message doubt_about_options(const db::Order& order, const Models& models) {
  static const std::set<std::string> headings{"option", "options", "suffix", "variant"};
  const std::string part = order.part();
  for (const auto& [heading, text] : order.params) {
    const std::string added = fmt::format("{}{}{}", part, text.starts_with('-') ? "" : "-", text);
    const std::optional<PartNumber> other =
        find_part_number(headings.contains(bare_heading(heading)) ? added : text, models);
    if (other && other->has_options && other->text != part)
      return phrase(
          "order {} is read as {}, although its column \"{}\" points to {}; put the whole part "
          "number in the model's column",
          order.name, part, heading, other->text);
  }
  return {};
}

db::Order order_in_row(const TableRow& row, const OrderHeader& header, TableKind kind, const Models& models) {
  if (!row.problem.empty()) throw BadInput(row.problem);
  if (!kind.is_workbook) require_no_swallowed_row(row, header, kind, models);
  db::Order order{.params = cells_by_name(row, header, kind)};
  for (const char* name : required_order_columns) order.params.erase(name);
  order.name = order_name_in(required_cell(row, header, "order"));
  const PartNumber part =
      whole_part_of(part_in(required_cell(row, header, "model"), models), order.params, models);
  order.model = part.model->id();
  if (part.has_options) order.params[db::part_number_param] = part.text;
  const TableCell& quantity = required_cell(row, header, "quantity");
  if (kind.separator == ',') require_whole_quantity(row, header, quantity);
  order.quantity = quantity_in(quantity, kind);
  return order;
}

bool is_row_of_totals(const TableRow& row, const OrderHeader& header, TableKind kind, std::int64_t sum) {
  static const std::set<std::string> words{"total", "totals", "subtotal", "grandtotal",
                                           "sum",   "summe",  "gesamt"};
  const TableCell* order = cell_under(row, header, "order");
  const TableCell* model = cell_under(row, header, "model");
  const TableCell* quantity = cell_under(row, header, "quantity");
  if (!row.problem.empty() || (order != nullptr && model != nullptr)) return false;
  if (order != nullptr || model != nullptr)
    return words.contains(bare_heading((order != nullptr ? order : model)->text));
  return quantity != nullptr && sum > 0 && whole_number_in(*quantity, kind) == sum;
}

}  // namespace firstpass
