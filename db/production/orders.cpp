#include "db/production/orders.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/values/part_numbers.hpp"

namespace firstpass::db {
namespace {

std::vector<Order> select_orders(Connection& connection, const std::string& rest, const Values& values) {
  std::vector<Order> orders;
  connection.query(std::string("SELECT ") + order_columns + " FROM orders o " + rest, values,
                   [&](const Row& row) { orders.push_back(order_from(row)); });
  return orders;
}

std::optional<Order> latest_order(Connection& connection, const std::string& where, const std::string& name) {
  std::vector<Order> orders =
      select_orders(connection, "WHERE " + where + " ORDER BY id DESC LIMIT 1", {name});
  return orders.empty() ? std::nullopt : std::optional(std::move(orders[0]));
}

}  // namespace

Order order_from(const Row& row) {
  return {row.text(0), row.text(1), row.integer(2), params_from_json(row.view(3))};
}

Change change_by(Connection& connection, const Order& order) {
  const std::optional<Order> known = latest_order(connection, "work_order = ?1", order.name);
  if (!known) return Change::added;
  return known == order ? Change::none : Change::updated;
}

Change store_order(Connection& connection, const Order& order, bool from_line) {
  const Change change = change_by(connection, order);
  if (change == Change::none) return change;
  connection.query(
      "INSERT INTO orders (work_order, model, quantity, params, imported_at, from_line) VALUES (?1, ?2, ?3, "
      "?4, ?5, ?6)",
      {order.name, order.model, order.quantity, params_to_json(order.params), wall_clock(), from_line});
  return change;
}

std::vector<Order> versions_of_order(Connection& connection, const std::string& name) {
  return select_orders(connection, "WHERE work_order = ?1 ORDER BY id", {name});
}

bool order_ever_was(Connection& connection, const Order& order) {
  const std::vector<Order> versions = versions_of_order(connection, order.name);
  return std::find(versions.begin(), versions.end(), order) != versions.end();
}

std::optional<Order> find_order(Connection& connection, const std::string& name) {
  if (auto order = latest_order(connection, "work_order = ?1", name)) return order;
  return latest_order(connection, "lower(work_order) = lower(?1)", name);
}

std::vector<Order> all_orders(Connection& connection) {
  return select_orders(
      connection,
      "JOIN (SELECT min(id) AS a, max(id) AS z FROM orders GROUP BY work_order) g ON o.id = g.z ORDER BY g.a",
      {});
}

}  // namespace firstpass::db
