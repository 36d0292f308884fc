// Reads work orders from a workbook or from separated text, as planners save them.
#pragma once

#include <filesystem>

#include "db/production/orders.hpp"
#include "fixtures/display/models.hpp"
#include "station/files/orders/order_columns.hpp"

namespace firstpass {

constexpr std::size_t largest_order_file = 16 << 20;
constexpr std::size_t most_orders_a_file = 100'000;

/// What the user says about a file. Whatever is left empty is found out.
struct OrderFileChoices {
  std::vector<ColumnChoice> columns = {};
  std::string encoding = {};
  std::string sheet = {};
  /// Those that an order may be for.
  Models models = shipped_models();
};

/// What was read. Each message starts with FILE:LINE.
struct OrderFile {
  std::vector<db::Order> orders;
  std::vector<int> lines;  ///< of each order
  OrderHeader header;
  /// Both are empty for separated text.
  std::vector<std::string> sheets;
  std::string sheet;
  std::vector<Message> warnings;
  /// With any of these, nothing may be imported.
  std::vector<Message> problems;

  /// Throws BadInput, with all the problems, if there are any.
  void require_sound() const;

  /// Past a limit, it only says that there are more.
  void warn(const Message& place, const Message& doubt);
};

OrderFile parse_order_file(std::string_view bytes, const std::string& file_name,
                           const OrderFileChoices& choices = {});
OrderFile read_order_file(const std::filesystem::path& path, const OrderFileChoices& choices = {});

}  // namespace firstpass
