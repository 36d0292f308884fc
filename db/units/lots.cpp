#include "db/units/lots.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/storage/store.hpp"
#include "db/units/recording.hpp"

namespace firstpass::db {
namespace {

std::string setting_of_lot(const std::string& station, const std::string& part) {
  return fmt::format("lot of {} at {}", folded(part), station);
}

void insert_recall(Connection& local, const std::string& name, const std::string& lot,
                   const std::string& reason, const std::string& author, const std::string& ends) {
  const Timestamp now = wall_clock();
  local.query(
      "INSERT INTO recalls (uuid, name, lot, reason, author, at, ends) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
      {new_uuid(now), name, lot, reason, author, now, ends});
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
  const std::vector<UnitKey> units = connection.texts(
      "SELECT u.unit FROM lots l CROSS JOIN unit_facts u WHERE u.fact = l.fact AND lower(l.lot) = lower(?1)",
      {lot});
  return {units.begin(), units.end()};
}

std::set<UnitKey> units_of_lot_perhaps_gone(Connection& connection, const std::string& lot) {
  const std::vector<UnitKey> units = connection.texts(
      "SELECT u.unit FROM lots l CROSS JOIN unit_facts u CROSS JOIN unit_facts o CROSS JOIN facts f WHERE "
      "u.fact = l.fact AND "
      "lower(l.lot) = lower(?1) AND lower(o.unit) = lower(u.unit) AND o.run = 0 AND f.id = o.fact AND f.kind "
      "IN ('shipment', 'scrap')",
      {lot});
  return {units.begin(), units.end()};
}

std::vector<Fact> standing_recalls(Connection& connection) {
  std::vector<Fact> recalls;
  connection.query(
      "SELECT uuid, at, author, reason, name, lot FROM recalls WHERE ends = '' AND uuid NOT IN (SELECT ends "
      "FROM recalls) ORDER BY uuid",
      {}, [&](const Row& row) {
        recalls.push_back({.kind = FactKind::hold,
                           .uuid = row.text(0),
                           .at = row.time(1),
                           .author = row.text(2),
                           .text = row.text(3),
                           .name = row.text(4),
                           .until_released = true,
                           .run = {.lots = {row.text(5)}}});
      });
  return recalls;
}

const Fact* recall_of(const std::vector<Fact>& recalls, const std::string& lot) {
  const auto found =
      std::ranges::find(recalls, folded(lot), [](const Fact& recall) { return folded(recall.run.lots[0]); });
  return found == recalls.end() ? nullptr : &*found;
}

void add_recalls(std::vector<Fact>& facts, const std::vector<Fact>& recalls) {
  for (const Fact& recall : recalls) {
    const auto run = std::ranges::find_if(facts, [lot = folded(recall.run.lots[0])](const Fact& fact) {
      return std::ranges::find(fact.run.lots, lot, folded) != fact.run.lots.end();
    });
    if (run == facts.end()) continue;
    Fact hold = recall;
    std::tie(hold.serial, hold.label) = std::pair(run->serial, run->label);
    facts.push_back(std::move(hold));
  }
}

std::string recall_lot(Connection& local, const std::string& lot, const std::string& reason,
                       const std::string& author) {
  std::string name = new_hold_name();
  insert_recall(local, name, lot, reason, author, "");
  return name;
}

void end_recall(Connection& local, const Fact& recall, const std::string& reason, const std::string& author) {
  insert_recall(local, recall.name, recall.run.lots.at(0), reason, author, recall.uuid);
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
