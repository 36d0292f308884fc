#include "station/quality/golden_units.hpp"

#include "db/units/history_reader.hpp"
#include "db/units/recording.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/steps/catalogue.hpp"
#include "station/files/model_files.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"

namespace firstpass {

db::GoldenUnit add_golden(db::Store& store, const Badge& badge, db::GoldenUnit unit) {
  badge.require(store, Permission::plan_work, "change golden units");
  std::vector<std::string> kinds = names_of(standard_steps());
  kinds.insert(kinds.end(), {"step", ""});
  if (std::find(kinds.begin(), kinds.end(), unit.fails_at) == kinds.end())
    throw BadInput(unknown_name("kind of step", unit.fails_at, kinds));
  unit.name = trimmed(unit.name);
  if (unit.name.empty()) throw BadInput("a golden unit needs its serial or its label");
  ask_line(store);
  const Models models = models_at_hand(&store);
  db::GoldenUnit added = store.write([&](db::Connection& connection) {
    const std::optional<db::History> history = db::find_history(connection, unit.name);
    if (unit.model.empty() && !history)
      throw BadInput(fmt::format("no run has the serial or label {}, so give its model", unit.name));
    unit.model = unit.model.empty() ? history->model() : model_named(unit.model, models).id();
    db::register_golden(connection, unit, badge.name());
    if (!unit.fails_at.empty() && history && db::standing_of(*history).may_ship()) {
      db::Fact hold = db::next_fact(*history, db::FactKind::hold, badge.name(),
                                    "it is a golden unit that must fail at " + unit.fails_at);
      hold.name = db::new_hold_name();
      hold.until_released = true;
      db::record_facts(connection, {hold});
    }
    badge.audit(connection, "registered golden unit", unit.name);
    return unit;
  });
  tell_line(store, Scope::station);
  return added;
}

void remove_golden(db::Store& store, const Badge& badge, const std::string& name) {
  badge.require(store, Permission::plan_work, "change golden units");
  store.write([&](db::Connection& connection) {
    if (!db::withdraw_golden(connection,
                             name_among(names_of(db::golden_units(connection)), name).value_or(name),
                             badge.name()))
      throw BadInput(unknown_name("golden unit", name, names_of(db::golden_units(connection))));
    badge.audit(connection, "withdrew golden unit", name);
  });
  tell_line(store, Scope::station);
}

}  // namespace firstpass
