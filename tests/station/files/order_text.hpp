// What an order file gives, as text that a test can compare.
#pragma once

#include "fixtures/base/text.hpp"
#include "station/files/orders/order_file.hpp"

namespace firstpass::test {

/// Its problems or, if it has none, a line for each order and then its warnings.
inline std::string orders_in(const std::string& bytes, const OrderFileChoices& choices = {}) {
  const OrderFile file = parse_order_file(bytes, "o", choices);
  std::vector<std::string> lines(file.problems.begin(), file.problems.end());
  if (!lines.empty()) return join(lines, "\n");
  for (const db::Order& order : file.orders) {
    lines.push_back(fmt::format("{} {} {}", order.name, order.model, order.quantity));
    for (const auto& [name, value] : order.params) lines.back() += fmt::format(" {}={}", name, value);
  }
  lines.insert(lines.end(), file.warnings.begin(), file.warnings.end());
  return join(lines, "\n");
}

}  // namespace firstpass::test
