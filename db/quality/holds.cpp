#include "db/quality/holds.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace firstpass::db {

std::string new_hold_name() {
  constexpr std::size_t digits = 6;
  std::string name = sha256_hex(new_uuid(wall_clock())).substr(0, digits);
  std::transform(name.begin(), name.end(), name.begin(),
                 [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
  return "H-" + name;
}

UnitHold hold_from(const Row& row) {
  return {row.text(0), row.text(1), row.text(2), row.text(3),
          row.text(4), row.time(5), row.text(6), row.text(7)};
}

void add_hold(Connection& connection, const UnitHold& hold) {
  static const std::string insert =
      fmt::format("INSERT INTO holds ({}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)", hold_columns);
  connection.query(
      insert, {hold.name, hold.serial, hold.label, hold.reason, hold.author, hold.at, hold.ends, hold.uuid});
}

std::vector<UnitHold> unreleased_holds(Connection& connection) {
  std::vector<UnitHold> holds;
  connection.query(fmt::format("SELECT {} FROM holds WHERE uuid IN (SELECT uuid FROM holds WHERE ends = '' "
                               "EXCEPT SELECT ends FROM holds) ORDER BY at, id",
                               hold_columns),
                   {}, [&](const Row& row) { holds.push_back(hold_from(row)); });
  return holds;
}

}  // namespace firstpass::db
