// Reads work orders from CSV as planners save it.
#pragma once

#include <filesystem>

#include "db/production/orders.hpp"

namespace firstpass {

constexpr std::size_t largest_order_file = 16 << 20;
constexpr std::size_t most_orders_a_file = 100'000;

/// All of the orders, or BadInput that names each bad row as FILE:LINE.
std::vector<db::Order> parse_orders(std::string_view text, const std::string& file_name);
std::vector<db::Order> read_order_file(const std::filesystem::path& path, std::string* doubt = nullptr);

}  // namespace firstpass
