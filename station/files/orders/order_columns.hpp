// Tells from a row of headings what each column of an order file holds.
#pragma once

#include <array>
#include <map>

#include "station/files/table_row.hpp"

namespace firstpass {

constexpr std::array<const char*, 3> required_order_columns{"order", "model", "quantity"};
/// The name that leaves a column out.
constexpr const char* ignored_column = "ignore";

/// What a user says that the column under this heading holds.
struct ColumnChoice {
  std::string name;
  std::string heading;
};
/// "order=Reference". Throws BadInput.
ColumnChoice parse_column_choice(const std::string& text);

struct OrderColumn {
  std::string heading;
  /// One of the required columns, a parameter, or `ignored_column`.
  std::string name;
};

struct OrderHeader {
  int line = 0;  ///< 0 if the file has no row at all
  /// By their places, from 0.
  std::map<std::size_t, OrderColumn> columns = {};
  std::vector<std::string> missing = {required_order_columns.begin(), required_order_columns.end()};
  std::size_t width = 0;  ///< as a row's

  static OrderHeader of(const TableRow& row, const std::vector<ColumnChoice>& choices);

  bool is_likelier_than(const OrderHeader& other) const;
  /// Reports that print on several pages do that.
  bool is_repeated_in(const TableRow& row) const;
  /// Empty if no column has this name.
  std::string heading_of(std::string_view name) const;
  std::vector<std::string> headings() const;

  /// What keeps the rows under it from being read; empty if nothing does.
  Message problem(const std::vector<ColumnChoice>& choices) const;
  /// One for each required column that another could have been taken for.
  std::vector<Message> doubts(const std::vector<ColumnChoice>& choices) const;
};

}  // namespace firstpass
