// Makes one order from one row of an order file.
#pragma once

#include "db/production/orders.hpp"
#include "fixtures/display/models.hpp"
#include "station/files/orders/order_columns.hpp"

namespace firstpass {

/// What the kind of file says about its cells.
struct TableKind {
  bool is_workbook = false;
  char separator = '\0';  ///< of text

  /// A file that is separated by commas does not use them as decimal marks.
  bool has_decimal_point() const { return separator == ','; }
};

/// Throws BadInput. In a workbook, a cell that stands under no heading is passed over.
db::Order order_in_row(const TableRow& row, const OrderHeader& header, TableKind kind, const Models& models);

/// Empty unless another of the order's columns seems to give options that its part number lacks.
Message doubt_about_options(const db::Order& order, const Models& models);

/// Whether the row only sums up those above it, whose quantities come to `sum`.
bool is_row_of_totals(const TableRow& row, const OrderHeader& header, TableKind kind, std::int64_t sum);

}  // namespace firstpass
