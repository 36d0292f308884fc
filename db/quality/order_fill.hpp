// The units that fill an order: those that may ship, and last passed under it as the part that it orders,
// and those that were shipped under it.
#pragma once

#include "db/units/history_reader.hpp"

namespace firstpass::db {

/// A station of a line knows the whole line's units. Its own are those that passed there last.
enum class Passed { here, anywhere };

struct OrderFill {
  std::int64_t units = 0;
  std::vector<std::string> serials;  ///< of those units that have one
  std::int64_t held = 0;             ///< units that passed under the order, and are on hold

  std::int64_t without_serial() const { return units - std::ssize(serials); }
};

/// `each` sees the units that fill it, with the steps of their runs.
OrderFill order_fill(Connection& connection, const std::string& order, Passed where = Passed::here,
                     const EachUnit& each = {});

inline std::int64_t units_passed(Connection& connection, const std::string& order,
                                 Passed where = Passed::here) {
  return order_fill(connection, order, where).units;
}

/// Quick, and never fewer than the units that fill it.
std::int64_t passes_under(Connection& connection, const std::string& order);

/// For a unit that has passed: whether its order still asks for that part, and that release.
bool is_as_ordered(Connection& connection, const Standing& unit);
/// Whether the board with this label counts for the order already.
bool fills_order(Connection& connection, const std::string& label, const std::string& order);

}  // namespace firstpass::db
