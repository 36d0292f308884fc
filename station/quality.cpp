#include "station/quality.hpp"

#include "db/ledger.hpp"
#include "db/notes.hpp"
#include "db/run_reader.hpp"
#include "fixtures/problems.hpp"
#include "fixtures/wording.hpp"
#include "sequences/steps/catalogue.hpp"

namespace firstpass {

std::string ImportCounts::text() const {
  return phrase("Orders: {} added, {} updated, {} unchanged", added, updated, unchanged);
}

ImportCounts import_orders(db::Store& store, const Badge& badge, const std::vector<db::Order>& orders) {
  badge.require(store, Permission::plan_work, "import orders");
  return store.write([&](db::Connection& connection) {
    ImportCounts counts;
    for (const db::Order& order : orders) {
      const db::Change change = db::store_order(connection, order);
      ++(change == db::Change::added ? counts.added
                                     : (change == db::Change::updated ? counts.updated : counts.unchanged));
    }
    if (counts.added + counts.updated > 0) badge.audit(connection, "imported orders", counts.text());
    return counts;
  });
}

void note_unit(db::Store& store, const Badge& badge, const std::string& unit, const std::string& kind,
               const std::string& text) {
  constexpr std::size_t longest_note = 10'000;
  badge.require(store, Permission::judge_units, "add notes or dispositions");
  if (kind != "note" && kind != "rework" && kind != "scrap")
    throw BadInput(unknown_name("disposition", kind, {"rework", "scrap"}));
  if ((kind == "note" && trimmed(text).empty()) || text.size() > longest_note)
    throw BadInput(phrase("a note must have 1 to 10000 characters"));
  store.write([&](db::Connection& connection) {
    const std::vector<db::RunRecord> runs = db::runs_of_unit(connection, unit, db::Detail::verdict);
    // On a line, the unit may have been tested at another station.
    if (runs.empty() && !db::is_line_member(connection))
      throw BadInput(phrase("no run has the serial or label {}", unit));
    std::string name = runs.empty() ? unit : db::unit_name(runs.back());
    for (const db::RunRecord& run : runs) name = run.serial.empty() ? name : run.serial;
    db::add_note(connection, {name, kind, trimmed(text), badge.name()});
    badge.audit(connection, kind, name);
  });
}

db::GoldenUnit add_golden(db::Store& store, const Badge& badge, db::GoldenUnit unit) {
  badge.require(store, Permission::plan_work, "change golden units");
  std::vector<std::string> kinds = names_of(standard_steps());
  kinds.insert(kinds.end(), {"step", ""});
  if (std::find(kinds.begin(), kinds.end(), unit.fails_at) == kinds.end())
    throw BadInput(unknown_name("kind of step", unit.fails_at, kinds));
  unit.name = trimmed(unit.name);
  if (unit.name.empty()) throw BadInput("a golden unit needs its serial or its label");
  return store.write([&](db::Connection& connection) {
    const std::vector<db::RunRecord> runs = db::runs_of_unit(connection, unit.name, db::Detail::verdict);
    if (unit.model.empty() && runs.empty())
      throw BadInput(fmt::format("no run has the serial or label {}, so give its model", unit.name));
    unit.model = model_named(unit.model.empty() ? runs.back().model : unit.model).id();
    db::register_golden(connection, unit, badge.name());
    badge.audit(connection, "registered golden unit", unit.name);
    return unit;
  });
}

void remove_golden(db::Store& store, const Badge& badge, const std::string& name) {
  badge.require(store, Permission::plan_work, "change golden units");
  store.write([&](db::Connection& connection) {
    if (!db::withdraw_golden(connection, name, badge.name()))
      throw BadInput(unknown_name("golden unit", name, names_of(db::golden_units(connection))));
    badge.audit(connection, "withdrew golden unit", name);
  });
}

}  // namespace firstpass
