#include "station/files/csv.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

/// Takes a quoted cell's content off the front, up to and including its closing quote.
std::string take_quoted(std::string_view& text, TableRow& row) {
  std::string cell;
  for (text.remove_prefix(1);; text.remove_prefix(1)) {
    const std::size_t quote = text.find('"');
    if (quote == std::string_view::npos) {
      row.problem = phrase("a quote is never closed");
      return std::string(std::exchange(text, {}));
    }
    cell += text.substr(0, quote);
    text.remove_prefix(quote + 1);
    if (!text.starts_with('"')) return cell;
    cell += '"';
  }
}

std::string take_cell(std::string_view& text, char separator, TableRow& row) {
  while (text.starts_with(' ') && separator != ' ') text.remove_prefix(1);
  const bool is_quoted = text.starts_with('"');
  const std::string quoted = is_quoted ? take_quoted(text, row) : std::string();
  const std::string_view bare = text.substr(0, text.find_first_of(std::string{separator, '\n'}));
  text.remove_prefix(bare.size());
  if (is_quoted && !trimmed(bare).empty()) row.problem = phrase("there is text after a closing quote");
  return trimmed(is_quoted ? quoted : bare);
}

}  // namespace

void read_csv(std::string_view text, char separator, const RowReader& each) {
  for (int line = 1; !text.empty();) {
    const std::string_view start = text;
    TableRow row{line};
    std::size_t column = 0;
    for (bool more = true; more; ++column) {
      std::string cell = take_cell(text, separator, row);
      if (!cell.empty() && column < most_table_columns) {
        row.cells.push_back({column, std::move(cell)});
      } else if (!cell.empty() && row.problem.empty()) {
        row.problem = phrase("a row may have at most {} cells", most_table_columns);
      }
      more = text.starts_with(separator) && separator != '\n';
      text.remove_prefix(text.empty() ? 0 : 1);
    }
    line += static_cast<int>(std::count(start.begin(), start.end() - text.size(), '\n'));
    row.width = column;
    const bool is_empty = row.cells.empty() && row.problem.empty();
    if (!is_empty && !each(row)) return;
  }
}

}  // namespace firstpass
