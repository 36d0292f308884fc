// Splits separated text into rows and cells.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace firstpass {

constexpr std::size_t most_csv_columns = 1000;

struct CsvRow {
  int line = 1;  ///< where it starts
  std::vector<std::string> cells;
  std::string problem;  ///< empty if the row is well formed
};

/// Cells are unquoted and trimmed. Stops early when `each` returns false.
void read_csv(std::string_view text, char separator, const std::function<bool(const CsvRow&)>& each);

}  // namespace firstpass
