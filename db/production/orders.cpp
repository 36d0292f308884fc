#include "db/production/orders.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/production/notes.hpp"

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

bool order_ever_was(Connection& connection, const Order& order) {
  const std::vector<Order> versions = select_orders(connection, "WHERE work_order = ?1", {order.name});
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

std::int64_t units_passed(Connection& connection, const std::string& order) {
  const std::string sql = fmt::format(
      "SELECT count(*) FROM ("
      "  SELECT unit, label, outcome, row_number() OVER (PARTITION BY unit ORDER BY ordered_at DESC) AS age "
      "FROM ("
      "    SELECT coalesce(nullif(e.serial, ''), nullif(lower(s.label), ''), s.uuid) AS unit, s.label, "
      "e.outcome, s.ordered_at"
      "    FROM run_starts s JOIN run_ends e ON e.run_id = s.id"
      "    WHERE s.work_order = ?1 AND s.work_order <> '' AND e.purpose = 'production' AND e.outcome IN "
      "('pass', 'fail')) r) u "
      "WHERE age = 1 AND outcome = 'pass' AND NOT EXISTS (SELECT 1 FROM notes n WHERE {} AND n.kind = "
      "'scrap') "
      "AND NOT EXISTS (SELECT 1 FROM notes n WHERE {} AND n.kind = 'scrap')",
      note_is_on("u.unit"), note_is_on_label("u.label"));
  return connection.integer(sql, {order}).value_or(0);
}

}  // namespace firstpass::db
