// Work orders. A changed order is a new row; the latest one counts.
#pragma once

#include "db/storage/sql.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

struct Order {
  std::string name;
  std::string model;
  std::int64_t quantity = 0;
  Params params;
  bool operator==(const Order&) const = default;

  /// The whole part number, or else the model.
  std::string part() const { return part_number_in(params, model); }
};

enum class Change { added, updated, none };

/// What storing the order would do.
Change change_by(Connection& connection, const Order& order);
/// An order that came `from_line` is not sent back to the line's server.
Change store_order(Connection& connection, const Order& order, bool from_line = false);
/// The columns that `order_from` reads.
constexpr const char* order_columns = "work_order, model, quantity, params";
Order order_from(const Row& row);
/// By its exact name, oldest first.
std::vector<Order> versions_of_order(Connection& connection, const std::string& name);
/// Whether any version of the order, the latest or an earlier one, is just this.
bool order_ever_was(Connection& connection, const Order& order);
/// By its exact name or, failing that, in any letter case.
std::optional<Order> find_order(Connection& connection, const std::string& name);
/// In the order of their first import.
std::vector<Order> all_orders(Connection& connection);
}  // namespace firstpass::db
