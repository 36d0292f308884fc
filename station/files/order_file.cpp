#include "station/files/order_file.hpp"

#include <algorithm>
#include <map>
#include <regex>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/models.hpp"
#include "station/files/csv.hpp"
#include "station/files/text_file.hpp"

namespace firstpass {
namespace {

constexpr std::array<const char*, 3> required_columns{"order", "model", "quantity"};
constexpr int last_header_line = 100;
constexpr std::size_t longest_cell = 1000;
constexpr std::size_t most_bad_rows_told = 20;

struct Header {
  char separator = ',';
  int line = 0;
  std::vector<std::string> names;
  std::vector<std::string> missing{required_columns.begin(), required_columns.end()};
};

/// Spreadsheets keep leading zeros by writing ="007".
std::string unwrapped(const std::string& cell) {
  return cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"') ? cell.substr(2, cell.size() - 3)
                                                                            : cell;
}

Header header_in(const CsvRow& row, char separator) {
  Header header{separator, row.line};
  for (const std::string& cell : row.cells) header.names.push_back(lower_case(cell));
  std::erase_if(header.missing, [&](const std::string& name) {
    return std::count(header.names.begin(), header.names.end(), name) != 0;
  });
  return header;
}

/// The first row, under any separator, that names the most of the required columns. Each line is
/// tried by itself, so that a stray quote in a title hides nothing.
Header find_header(std::string_view text) {
  const std::string first = lower_case(text.substr(0, std::min<std::size_t>(text.find('\n'), 10)));
  const std::size_t declared = first.starts_with('"') ? 1 : 0;
  const std::string separators = first.substr(declared).starts_with("sep=") && first.size() > declared + 4
                                     ? std::string{text[declared + 4]} + ",;\t"
                                     : ",;\t|";
  Header best;
  for (int line = 1; line <= last_header_line && !text.empty() && !best.missing.empty(); ++line) {
    const std::string_view one = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), one.size() + 1));
    for (const char separator : separators) {
      read_csv(one, separator, [&](CsvRow row) {
        row.line = line;
        if (Header header = header_in(row, separator); header.missing.size() < best.missing.size())
          best = std::move(header);
        return false;
      });
    }
  }
  return best;
}

/// "1,200", "1.200", "1 200" and "1200.00" are all 1200: no quantity has a fraction.
std::int64_t quantity_in(const std::string& cell) {
  constexpr std::int64_t largest_quantity = 1'000'000'000;
  static const std::regex whole(
      "\\+?(\\d+|[1-9]\\d{0,2}(?:(?:[,.' ]|\u00A0|\u202F|\u2019)\\d{3})+)(?:[.,]0{1,2})?");
  std::smatch match;
  std::string digits = cell.size() < 40 && std::regex_match(cell, match, whole) ? match.str(1) : "";
  // "5.000" is five thousand in Berlin, and five with three decimals in Boston.
  if (digits.size() <= 7 && digits.ends_with("000") && digits.find_first_of(".,") != std::string::npos &&
      digits.find(',') == std::string::npos) {
    throw BadInput(
        fmt::format("the quantity \"{}\" can be read in two ways; write it without a point", cell));
  }
  std::erase_if(digits, [](char c) { return c < '0' || c > '9'; });
  const std::int64_t quantity = parse_integer(digits).value_or(0);
  if (quantity < 1 || quantity > largest_quantity)
    throw BadInput(
        fmt::format("the quantity \"{}\" is not a whole number from 1 to {}", cell, largest_quantity));
  return quantity;
}

db::Order order_in(const CsvRow& row, const Header& header) {
  if (!row.problem.empty()) throw BadInput(row.problem);
  db::Order order;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string cell = unwrapped(row.cells[column]);
    if (cell.size() > longest_cell)
      throw BadInput(fmt::format("a cell may have at most {} bytes", longest_cell));
    if (cell.empty()) continue;
    if (column >= header.names.size() || (header.names[column].empty() && column > 0)) {
      throw BadInput(
          fmt::format("\"{:.40}\" stands under no column; name its column, or put quotes around a cell that "
                      "holds the separator",
                      cell));
    }
    if (!header.names[column].empty()) order.params[header.names[column]] = cell;
  }
  const auto take = [&order](const char* name) {
    const auto cell = order.params.extract(name);
    if (cell.empty()) throw BadInput(fmt::format("the {} is empty", name));
    return cell.mapped();
  };
  order.name = take("order");
  static const std::regex rounded(R"(\d[.,]\d+E\+\d+)");
  if (std::regex_match(order.name, rounded))
    throw BadInput(fmt::format("a spreadsheet has rounded the order number to {}; format its column as text",
                               order.name));
  if (db::printable(order.name) != order.name)
    throw BadInput("the order number holds a line break or a control character");
  order.model = model_named(take("model")).id();
  order.quantity = quantity_in(take("quantity"));
  return order;
}

}  // namespace

std::vector<db::Order> parse_orders(std::string_view text, const std::string& file_name) {
  const Header header = find_header(text);
  const auto located = [&file_name](int line, const std::string& message) {
    return db::printable(fmt::format("{}:{}: line {}: {}", file_name, line, line, message));
  };
  if (!header.missing.empty()) {
    throw BadInput(located(std::max(header.line, 1), "the header lacks the column " + join(header.missing) +
                                                         "; it needs order, model and quantity"));
  }
  for (const std::string& name : header.names) {
    if (!name.empty() && std::count(header.names.begin(), header.names.end(), name) > 1)
      throw BadInput(located(header.line, "the column " + name + " is there twice"));
  }
  for (int line = 0; line < header.line; ++line)
    text.remove_prefix(std::min(text.size() - 1, text.find('\n')) + 1);

  std::vector<db::Order> orders;
  std::map<std::string, std::pair<std::size_t, int>> seen;  // Its index, and its line.
  std::vector<std::string> problems;
  read_csv(text, header.separator, [&](const CsvRow& row) {
    const bool is_empty =
        row.problem.empty() &&
        std::all_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) { return cell.empty(); });
    if (is_empty || header_in(row, header.separator).names == header.names) return true;
    const int line = header.line + row.line;
    if (orders.size() == most_orders_a_file)
      throw BadInput(located(line, fmt::format("a file may have at most {} orders", most_orders_a_file)));
    try {
      db::Order order = order_in(row, header);
      const auto [earlier, is_new] = seen.try_emplace(order.name, orders.size(), line);
      if (!is_new && orders[earlier->second.first] != order)
        throw BadInput(fmt::format("order {} is also on line {}, with other values", order.name,
                                   earlier->second.second));
      if (is_new) orders.push_back(std::move(order));
    } catch (const BadInput& problem) {
      problems.push_back(located(line, problem.what()));
    }
    return problems.size() < most_bad_rows_told;
  });
  if (!problems.empty()) throw BadInput(join(problems, "\n") + "\nnothing was imported");
  return orders;
}

std::vector<db::Order> read_order_file(const std::filesystem::path& path, std::string* doubt) {
  return parse_orders(read_text_file(path, largest_order_file, doubt), path.string());
}

}  // namespace firstpass
