#include "station/running/lots_in_use.hpp"

#include "db/units/lots.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/steps/provisioning/record_lot.hpp"
#include "station/quality/names.hpp"

namespace firstpass {

db::Params lots_for(const Job& job, const std::vector<std::string>& typed) {
  db::Params lots;
  for (const std::string& text : typed) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos) throw BadInput("write --lot PART=LOT, as in --lot glass=G-2451");
    const std::string name = trimmed(text.substr(0, equals));
    const std::optional<std::string> part = name_among(job.parts_with_lots, name);
    if (!part)
      throw BadInput("--lot: " + unknown_name("part", db::printable(name), job.parts_with_lots) +
                     " (the sequence records no lot of it)");
    if (!lots.emplace(*part, checked_lot(text.substr(equals + 1))).second)
      throw BadInput("--lot names the " + *part + " twice");
  }
  return lots;
}

void change_lots(db::Store& store, const Badge& badge, const std::string& station, const db::Params& lots) {
  if (lots.empty()) return;
  store.write([&](db::Connection& local) {
    for (const auto& [part, lot] : lots) {
      if (db::lot_in_use(local, station, part) == trimmed(lot)) continue;
      db::use_lot(local, station, part, trimmed(lot).empty() ? "" : checked_lot(lot));
      badge.audit(local, "changed a lot", part + "=" + trimmed(lot));
    }
  });
}

}  // namespace firstpass
