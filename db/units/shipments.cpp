#include "db/units/shipments.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/units/fact_rows.hpp"
#include "db/units/recording.hpp"

// A shipment's fact has its number in the column `work_order`, where an index finds it.
namespace firstpass::db {

std::string new_shipment_number() { return new_number("S-"); }

Fact shipment_of(const Standing& unit, const std::string& number, const std::string& to, std::string author) {
  Fact shipment = next_fact(unit.history, FactKind::shipment, std::move(author), to);
  shipment.name = shipment.run.order = number;
  shipment.about = unit.pass->uuid;
  return shipment;
}

void for_each_in_shipment(Connection& connection, const std::string& number,
                          const std::function<void(const Fact&, const Standing&)>& each) {
  const std::vector<std::string> uuids = connection.texts(
      "SELECT uuid FROM facts WHERE kind = 'shipment' AND lower(work_order) = lower(?1) ORDER BY id",
      {number});
  std::map<std::string, Standing> units;
  for_each_fact(connection, {uuids.begin(), uuids.end()},
                [&](const Fact& fact, const Standing& unit) { units.emplace(fact.uuid, unit); });
  for (const std::string& uuid : uuids) each(*units.at(uuid).history.find(uuid), units.at(uuid));
}

std::vector<ShipmentOutline> all_shipments(Connection& connection) {
  std::vector<ShipmentOutline> shipments;
  connection.query(
      fmt::format(
          "SELECT {}, units FROM facts JOIN (SELECT min(id) AS first, count(*) AS units FROM facts WHERE "
          "kind = 'shipment' GROUP BY lower(work_order)) s ON id = first ORDER BY id DESC",
          fact_columns),
      {}, [&](const Row& row) {
        const Fact first = fact_from(row);
        shipments.push_back({first.name, first.text, first.at, row.integer(fact_column_count)});
      });
  return shipments;
}

std::set<std::string> all_returns(Connection& connection) {
  const std::vector<std::string> uuids = connection.texts("SELECT uuid FROM facts WHERE kind = 'return'");
  return {uuids.begin(), uuids.end()};
}

}  // namespace firstpass::db
