// A row of a table, whether it came from separated text or from a workbook.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fixtures/base/message.hpp"

namespace firstpass {

constexpr std::size_t most_table_columns = 1000;
constexpr std::size_t longest_table_cell = 1000;

struct TableCell {
  std::size_t column = 0;  ///< from 0
  std::string text;
  /// Only a workbook can say that a cell is a number, whatever it looks like.
  std::optional<double> number = {};
  /// Why it has no value, if it should have one.
  Message problem = {};
};

struct TableRow {
  int line = 1;
  std::vector<TableCell> cells = {};  ///< those that are not empty, from left to right
  Message problem = {};               ///< empty if the row is well formed
  bool is_hidden = false;
  std::size_t width = 0;  ///< of separated text: its cells, with the empty ones
};

/// Returns false to stop reading.
using RowReader = std::function<bool(const TableRow&)>;

}  // namespace firstpass
