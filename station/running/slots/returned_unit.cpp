#include "station/running/slots/returned_unit.hpp"

#include "db/units/history_reader.hpp"
#include "db/values/part_numbers.hpp"

namespace firstpass {

std::optional<Circumstances> circumstances_of_return(db::Ledger& ledger, const std::string& label,
                                                     Circumstances usual) {
  if (label.empty()) return std::nullopt;
  const auto read_unit = [&] {
    return db::standing_of(
        ledger.read([&](db::Connection& local) { return db::history_of_board(local, "", label); }));
  };
  db::Standing unit = read_unit();
  if (unit.shipment != nullptr) {  // Its return may have been recorded at another station a moment ago.
    ledger.catch_up_on(label);
    unit = read_unit();
  }
  const db::Fact* shipped = db::pass_to_repeat(unit);
  if (shipped == nullptr) return std::nullopt;
  usual.order = shipped->run.order;
  usual.params = shipped->run.params;
  if (unit.part() != shipped->run.part) usual.params[db::part_number_param] = unit.part();
  return usual;
}

}  // namespace firstpass
