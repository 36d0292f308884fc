// Splits separated text into rows and cells.
#pragma once

#include <string_view>

#include "station/files/table_row.hpp"

namespace firstpass {

/// Cells are unquoted and trimmed. Empty rows are left out.
void read_csv(std::string_view text, char separator, const RowReader& each);

}  // namespace firstpass
