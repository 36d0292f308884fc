#include "reports/documents/certificates/packing_list.hpp"

#include "reports/documents/charts.hpp"
#include "reports/documents/label.hpp"

namespace firstpass::reports {

Shipment load_shipment(db::Connection& connection, const std::string& number) {
  Shipment shipment;
  db::for_each_in_shipment(connection, number, [&](const db::Fact& packed, const db::Standing& unit) {
    if (shipment.units.empty()) shipment = {{packed.name, packed.text, packed.at}, packed.author};
    ++shipment.outline.units;
    shipment.units.push_back(db::standing_before(unit, packed));
  });
  if (shipment.units.empty()) throw db::Refused(db::printable("there is no shipment " + number));
  return shipment;
}

Document packing_list(const Shipment& shipment, bool simulated) {
  const auto& [number, to, at, count] = shipment.outline;
  Document document = new_document("Packing list", "Shipment " + number, simulated);
  document.emblem = data_matrix_drawing(number, 60);
  document.add(Facts{{{"To", to},
                      {"Units", count_text(count)},
                      {"Packed on", db::day_text(at)},
                      {"Packed by", shipment.packer}}});
  Table table{{{"No.", 0.6, Align::right}, {"Serial", 2}, {"Part number", 2}, {"Order", 1.5}}};
  for (const db::Standing& unit : shipment.units)
    table.rows.push_back({count_text(std::ssize(table.rows) + 1), unit.history.name(), unit.part(),
                          unit.pass != nullptr ? unit.pass->run.order : ""});
  document.add(std::move(table));
  return document;
}

}  // namespace firstpass::reports
