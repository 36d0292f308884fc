// What importing an order file would do, found without storing anything.
#pragma once

#include "db/storage/store.hpp"
#include "station/files/orders/order_file.hpp"

namespace firstpass {

struct OrderPreview {
  OrderFile file;
  std::vector<db::Change> changes;  ///< of each order
  /// Which columns are taken for what, where their headings do not say so themselves.
  std::vector<Message> notes;

  /// Line, change, order, part number, quantity and parameters.
  std::vector<Message> row(std::size_t index) const;
  /// "Orders: 3 new, 1 changed, 0 unchanged"
  Message counts() const;
  bool can_import() const { return file.problems.empty() && !file.orders.empty(); }
};

/// Adds to the file's warnings what each model's sequence would make of its orders. `store` is null where
/// there is no database yet.
OrderPreview preview_orders(const std::filesystem::path& path, const OrderFileChoices& choices,
                            db::Store* store);

/// "baud = 9600, customer = ACME", less the part number.
std::string parameters_text(const db::Order& order, std::string_view equals = " = ");

}  // namespace firstpass
