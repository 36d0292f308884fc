#include "db/units/lots.hpp"

#include <fmt/format.h>

#include "db/storage/store.hpp"

namespace firstpass::db {
namespace {

std::string setting_of_lot(const std::string& station, const std::string& part) {
  return fmt::format("lot of {} at {}", folded(part), station);
}

std::vector<UnitKey> units_with_lot(Connection& connection, const std::string& lot, bool is_recall) {
  return connection.texts(
      "SELECT u.unit FROM lots l CROSS JOIN unit_facts u WHERE u.fact = l.fact AND "
      "lower(l.lot) = lower(?1) AND l.is_recall = ?2",
      {lot, is_recall});
}

}  // namespace

std::vector<std::string> all_lots(Connection& connection) {
  std::vector<std::string> lots;
  // Each step of the index is one jump, where DISTINCT would read all of it.
  for (std::optional<std::string> lot = ""; lot;) {
    lot = connection.text("SELECT lot FROM lots WHERE lower(lot) > lower(?1) ORDER BY lower(lot) LIMIT 1",
                          {lot});
    if (lot) lots.push_back(*lot);
  }
  return lots;
}

std::set<UnitKey> units_of_lot(Connection& connection, const std::string& lot) {
  const std::vector<UnitKey> units = units_with_lot(connection, lot, false);
  return {units.begin(), units.end()};
}

std::string recall_of(Connection& connection, const std::string& lot) {
  std::string name;
  for (const UnitKey& key : units_with_lot(connection, lot, true)) {
    for_each_unit(connection, {key}, [&](const Standing& unit) {
      for (const Fact* hold : unit.holds()) {
        if (!hold->run.lots.empty() && folded(hold->run.lots[0]) == folded(lot)) name = hold->name;
      }
    });
    if (!name.empty()) break;
  }
  return name;
}

std::string lot_in_unit(const History& unit, const std::string& part) {
  std::string found;
  for (const Fact& fact : unit.facts()) {
    if (fact.kind == FactKind::repair || fact.kind == FactKind::rework) found.clear();
    if (fact.kind != FactKind::run) continue;
    for (const std::string& lot : fact.run.lots) {
      if (folded(lot).starts_with(folded(part) + "=")) found = lot.substr(part.size() + 1);
    }
  }
  return found;
}

std::string lot_in_use(Connection& local, const std::string& station, const std::string& part) {
  return setting(local, setting_of_lot(station, part)).value_or("");
}

void use_lot(Connection& local, const std::string& station, const std::string& part, const std::string& lot) {
  set_setting(local, setting_of_lot(station, part), lot);
}

}  // namespace firstpass::db
