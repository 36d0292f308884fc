#include "station/quality/qa_actions.hpp"

#include "db/production/label_ties.hpp"
#include "db/production/ledger.hpp"
#include "db/production/notes.hpp"
#include "db/quality/holds.hpp"
#include "db/quality/unit_reader.hpp"
#include "db/runs/run_reader.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/steps/catalogue.hpp"
#include "station/quality/line_records.hpp"

namespace firstpass {

namespace {

constexpr std::size_t longest_note = 10'000;

void require_may_resolve(db::Store& store, const Badge& badge, const std::string& label,
                         const std::string& reason) {
  constexpr std::size_t longest_board_label = 200;
  badge.require(store, Permission::judge_units, "resolve conflicts");
  if (label.empty() || label.size() > longest_board_label || db::printable(label) != label)
    throw BadInput(phrase("a label must have 1 to 200 characters, on one line"));
  if (trimmed(reason).empty() || reason.size() > longest_note)
    throw BadInput(phrase("give the reason, in 1 to 10000 characters"));
}

void require_not_scrap(db::Connection& connection, const std::string& serial, const std::string& label) {
  if (db::scrap_note(connection, serial, label))
    throw BadInput(phrase("{} was scrapped, and that is for good", serial.empty() ? label : serial));
}

bool was_last_turned_away(db::Connection& connection, const std::string& label) {
  return connection.texts(
             "SELECT e.cause FROM run_starts s JOIN run_ends e ON e.run_id = s.id WHERE lower(s.label) = "
             "lower(?1) AND s.label <> '' ORDER BY s.id DESC LIMIT 1",
             {label}) == std::vector{std::string(db::label_conflict_cause)};
}

/// The serials that the label would lose. A label that is in no conflict loses none: that would be a slip.
std::vector<std::string> serials_to_part_from(db::Connection& connection, const std::string& label,
                                              const std::string& serial) {
  std::vector<std::string> others;
  bool has_conflict = was_last_turned_away(connection, label);
  for (const db::Tie& tie : db::ties_of_label(connection, label)) {
    has_conflict = has_conflict || !db::conflict_of(connection, tie.serial.text).empty();
    if (tie.serial.text != serial) others.push_back(tie.serial.text);
  }
  if (!others.empty() && !has_conflict)
    throw BadInput(
        phrase("label {} goes with serial {}, and no run has found otherwise: test the board first", label,
               others[0]));
  return others;
}

/// The board may have had both serials, and must not then count as two units.
Message hold_lost_serials(db::Connection& connection, const Badge& badge,
                          const std::vector<std::string>& lost, const std::string& label) {
  const std::string name = db::new_hold_name();
  for (const std::string& serial : lost)
    db::add_hold(connection,
                 {name, serial, "", "its label " + label + " went to another serial", badge.name()});
  return phrase("{} is on hold, since there may be no such board", join(lost));
}

Message record_resolution(db::Connection& connection, const Badge& badge, const db::Tie& tie,
                          const char* kind, const Message& what, const std::string& reason) {
  const std::string text = what + ": " + trimmed(reason);
  db::add_note(connection, {tie.serial.text, kind, text, badge.name()});
  badge.audit(connection, "resolved a conflict", text);
  return what;
}

}  // namespace

Message resolve_as_relabelled(db::Store& store, const Badge& badge, const std::string& label,
                              const std::string& serial, const std::string& reason) {
  require_may_resolve(store, badge, trimmed(label), reason);
  Message resolved = store.write([&](db::Connection& connection) {
    const std::optional<db::Tie> tie = db::find_issued(connection, trimmed(serial));
    if (!tie)
      throw BadInput(phrase("this station knows no serial {}: resolve it where the run was stopped", serial));
    const std::vector<std::string> lost = serials_to_part_from(connection, trimmed(label), tie->serial.text);
    Message what = phrase("label {} now goes with serial {}", trimmed(label), tie->serial.text);
    if (!lost.empty()) {
      what += "; " + phrase("it no longer goes with {}", join(lost));
      what += "; " + hold_lost_serials(connection, badge, lost, trimmed(label));
    }
    db::relabel(connection, trimmed(label), *tie);
    return record_resolution(connection, badge, *tie, "relabelled", what, reason);
  });
  tell_line(store, Scope::station);
  return resolved;
}

Message resolve_as_controller_replaced(db::Store& store, const Badge& badge, const std::string& label,
                                       const std::string& reason) {
  require_may_resolve(store, badge, trimmed(label), reason);
  return store.write([&](db::Connection& connection) {
    const std::vector<db::Tie> ties = db::ties_of_label(connection, trimmed(label));
    if (ties.empty()) throw BadInput(phrase("label {} has no serial, so there is none to give back", label));
    if (ties.size() > 1)
      throw BadInput(phrase("label {} has two serials: first say which is its own, as relabelled", label));
    require_not_scrap(connection, ties[0].serial.text, trimmed(label));
    return record_resolution(
        connection, badge, ties[0], "controller replaced",
        phrase("{} gets serial {} back at its next test", trimmed(label), ties[0].serial.text), reason);
  });
}

Message ImportCounts::text() const {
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

Message note_unit(db::Store& store, const Badge& badge, const std::string& given, const std::string& kind,
                  const std::string& text) {
  badge.require(store, Permission::judge_units, "add notes or dispositions");
  if (kind != "note" && kind != "rework" && kind != "scrap")
    throw BadInput(unknown_name("disposition", kind, {"rework", "scrap"}));
  if ((kind == "note" && trimmed(text).empty()) || text.size() > longest_note)
    throw BadInput(phrase("a note must have 1 to 10000 characters"));
  store.write([&](db::Connection& connection) {
    const std::string unit = unit_meant(connection, given);
    const std::vector<db::RunRecord> runs = db::runs_of_unit(connection, unit, db::Detail::verdict);
    // On a line, the unit may have been tested at another station.
    if (runs.empty() && !db::is_line_member(connection))
      throw BadInput(phrase("no run has the serial or label {}", unit));
    std::string name = runs.empty() ? unit : db::unit_name(runs.back());
    for (const db::RunRecord& run : runs) name = run.serial.empty() ? name : run.serial;
    if (kind == "rework") require_not_scrap(connection, name, "");
    db::add_note(connection, {name, kind, trimmed(text), badge.name()});
    badge.audit(connection, kind, name);
  });
  return kind == "note" ? Message() : tell_line(store, Scope::station);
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
    const std::optional<db::UnitFacts> bad =
        unit.fails_at.empty() ? std::nullopt : db::find_unit(connection, unit.name);
    if (bad && bad->objection().empty()) {
      db::add_hold(connection, {db::new_hold_name(), bad->serial, bad->label_on_record(),
                                "it is a golden unit that must fail at " + unit.fails_at, badge.name(),
                                bad->after_last_verdict(db::wall_clock())});
    }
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
