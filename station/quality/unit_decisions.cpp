#include "station/quality/unit_decisions.hpp"

#include <algorithm>

#include "db/units/history_reader.hpp"
#include "db/units/recording.hpp"
#include "db/units/ties.hpp"
#include "db/units/wording.hpp"
#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/part_number.hpp"
#include "station/files/model_files.hpp"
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

/// The board may have had both serials. It must not then count as two units, nor shed what stopped the other.
Message hold_lost_serials(db::Connection& connection, const Badge& badge,
                          const std::vector<std::string>& lost, const std::string& label,
                          const std::string& kept) {
  const std::string name = db::new_hold_name();
  const auto hold = [&](const std::string& serial, const std::string& reason, bool until_released) {
    db::Fact fact =
        db::next_fact(db::history_of_board(connection, serial, ""), db::FactKind::hold, badge.name(), reason);
    fact.name = name;
    fact.until_released = until_released;
    db::record_facts(connection, {fact});
  };
  Message said = phrase("{} is on hold, since there may be no such board", join(lost));
  for (const std::string& serial : lost) {
    const db::Standing other = db::standing_of(db::history_of_board(connection, serial, ""));
    hold(serial, "its label " + label + " went to another serial", false);
    if (other.may_ship() || other.reasons.front().why > db::Why::open_failure) continue;
    hold(kept, fmt::format("it may be the board that had serial {}, and {}", serial, db::objection_to(other)),
         true);
    said += "; " + phrase("{} is on hold too, for what stopped {}", kept, serial);
  }
  return said;
}

Message record_resolution(db::Store& store, const Badge& badge, db::Fact fact, const Message& what,
                          const std::string& reason) {
  const std::string text = what + ": " + trimmed(reason);
  fact.text = fact.name.empty() ? text : trimmed(reason);
  store.write([&](db::Connection& connection) {
    db::record_facts(connection, {fact});
    badge.audit(connection, "resolved a conflict", text);
  });
  return sentences(what, tell_line(store, Scope::station));
}

/// One for each step, however often it has failed. What each failure said is added to `closed`.
std::vector<db::Fact> waivers_for(const db::Standing& unit, const Badge& badge, const std::string& typed,
                                  const std::string& reason, std::vector<std::string>& closed) {
  std::vector<db::Fact> waivers;
  std::vector<std::string> open;
  for (const db::Reason& failure : unit.reasons) {
    if (failure.why != db::Why::open_failure) continue;
    const db::Attempt& step = *failure.steps.at(0);
    const bool is_custom = db::is_custom_step(step.kind);
    open.push_back(is_custom ? step.name : step.kind);
    const bool is_meant =
        db::folded(typed) == db::folded(step.name) || (!is_custom && db::folded(typed) == step.kind);
    if (is_meant) closed.push_back(unit.history.name() + ": " + step.message);
    if (!is_meant || std::ranges::find(waivers, db::step_key(step), &db::Fact::about) != waivers.end())
      continue;
    db::Fact& waiver =
        waivers.emplace_back(db::next_fact(unit.history, db::FactKind::waiver, badge.name(), reason));
    waiver.name = step.name;
    waiver.about = db::step_key(step);
  }
  if (!waivers.empty()) return waivers;
  if (open.empty()) throw BadInput(phrase("{} has no open failure", unit.history.name()));
  throw BadInput(phrase("{} has no open failure at {}, only at {}", unit.history.name(), db::printable(typed),
                        join(open)));
}

}  // namespace

std::string checked_reason(const std::string& reason) {
  constexpr std::size_t longest_reason = 500;
  std::string tidy = trimmed(db::printable(reason));
  if (tidy.empty() || db::count_characters(tidy) > longest_reason)
    throw BadInput(phrase("give the reason, in 1 to 500 characters"));
  return tidy;
}

void require_not_scrap(const db::Standing& unit) {
  if (unit.reason(db::Why::scrapped) != nullptr)
    throw BadInput(phrase("{} was scrapped, and that is for good", unit.history.name()));
}

const db::Fact& last_verdict_of(const db::History& unit) {
  const db::Fact* last = unit.last_verdict();
  if (last == nullptr) throw BadInput(phrase("no production run has passed or failed {}", unit.name()));
  return *last;
}

Message note_unit(db::Store& store, const Badge& badge, const std::string& name, const std::string& kind,
                  const std::string& text) {
  badge.require(store, Permission::judge_units, "add notes or dispositions");
  if (kind != "note" && kind != "rework" && kind != "scrap")
    throw BadInput(unknown_name("disposition", kind, {"rework", "scrap"}));
  if ((kind == "note" && trimmed(text).empty()) || text.size() > longest_note)
    throw BadInput(phrase("a note must have 1 to 10000 characters"));
  const db::Standing unit = UnitFinder(store, Scope::station).find(name);
  if (kind == "rework") require_not_scrap(unit);
  store.write([&](db::Connection& connection) {
    db::record_facts(connection,
                     {db::next_fact(unit.history, db::fact_kind_named(kind), badge.name(), trimmed(text))});
    badge.audit(connection, kind, unit.history.name());
  });
  return tell_line(store, Scope::station);
}

Message waive_failures(db::Store& store, const Badge& badge, Scope scope,
                       const std::vector<std::string>& units, const std::string& step,
                       const std::string& reason) {
  require_may_overrule(store, badge, "waive failures");
  const std::string why = checked_reason(reason);
  UnitFinder finder(store, scope);
  std::vector<std::string> names;
  std::vector<db::Fact> waivers;
  std::vector<std::string> closed;
  for (const std::string& name : units) {
    const db::Standing unit = finder.find(name);
    require_not_scrap(unit);
    if (std::ranges::find(names, unit.history.name()) != names.end()) continue;
    names.push_back(unit.history.name());
    std::ranges::move(waivers_for(unit, badge, trimmed(step), why, closed), std::back_inserter(waivers));
  }
  const auto stopped = store.write([&](db::Connection& connection) {
    db::record_facts(connection, waivers);
    badge.audit(connection, "waived a failure",
                fmt::format("{} of {}: {}", waivers.at(0).name, join(names), why));
    std::vector<std::string> still;
    for (const std::string& name : names) {
      if (!db::standing_of(db::find_history(connection, name).value_or(db::History())).may_ship())
        still.push_back(name);
    }
    return still;
  });
  Message said = phrase("The failure at {} is waived for {}.", title(waivers.at(0).name), join(names));
  if (closed.size() > names.size())
    said += " " + phrase("That closes {} failures: {}.", closed.size(), join(closed, "; "));
  if (!stopped.empty())
    said += " " + phrase("A waiver is no pass, and these may not ship yet: {}.", join(stopped));
  return sentences(said, tell_line(store, scope));
}

Message resolve_as_relabelled(db::Store& store, const Badge& badge, const std::string& given_label,
                              const std::string& serial, const std::string& reason) {
  const std::string label = trimmed(given_label);
  require_may_resolve(store, badge, label, reason);
  UnitFinder finder(store, Scope::station);
  for (const std::string& name : {label, serial}) finder.ask_about(name);
  const Message resolved = store.write([&](db::Connection& connection) {
    const std::optional<db::Tie> tie = db::find_issued(connection, trimmed(serial));
    if (!tie)
      throw BadInput(phrase("this station knows no serial {}: resolve it where the run was stopped", serial));
    const std::string& kept = tie->serial.text;
    const std::vector<std::string> lost = serials_to_part_from(connection, label, kept);
    Message what = phrase("label {} now goes with serial {}", label, kept);
    db::relabel(connection, label, *tie);
    if (!lost.empty()) {
      what += "; " + phrase("it no longer goes with {}", join(lost));
      what += "; " + hold_lost_serials(connection, badge, lost, label, kept);
    }
    const std::string text = what + ": " + trimmed(reason);
    db::record_facts(connection, {db::next_fact(db::history_of_board(connection, kept, label),
                                                db::FactKind::relabelled, badge.name(), text)});
    badge.audit(connection, "resolved a conflict", text);
    return what;
  });
  return sentences(resolved, tell_line(store, Scope::station));
}

Message resolve_as_controller_replaced(db::Store& store, const Badge& badge, const std::string& given_label,
                                       const std::string& reason) {
  const std::string label = trimmed(given_label);
  require_may_resolve(store, badge, label, reason);
  UnitFinder finder(store, Scope::station);
  finder.ask_about(label);
  if (!finder.doubt().empty()) finder.find(label);  // Says that the server could not be asked.
  const auto ties =
      store.read([&](db::Connection& connection) { return db::ties_of_label(connection, label); });
  if (ties.empty()) throw BadInput(phrase("label {} has no serial, so there is none to give back", label));
  if (ties.size() > 1)
    throw BadInput(phrase("label {} has two serials: first say which is its own, as relabelled", label));
  const db::Standing unit = finder.find("serial:" + ties[0].serial.text);
  require_not_scrap(unit);
  return record_resolution(
      store, badge, db::next_fact(unit.history, db::FactKind::controller_replaced, badge.name(), ""),
      phrase("{} gets serial {} back at its next test", label, ties[0].serial.text), reason);
}

Message resolve_as_other_part(db::Store& store, const Badge& badge, const std::string& name,
                              const std::string& typed, const std::string& reason) {
  require_may_resolve(store, badge, trimmed(name), reason);
  const db::Standing unit = UnitFinder(store, Scope::station).find(name);
  require_not_scrap(unit);
  const std::string model = unit.history.model();
  const Models models = models_at_hand(&store);
  const std::optional<PartNumber> part = find_part_number(trimmed(typed), models);
  if (!part || part->model->name != model_named(model, models).name)
    throw BadInput(phrase("{} is no part number of the {}", db::printable(typed), model));
  db::Fact change = db::next_fact(unit.history, db::FactKind::part_changed, badge.name(), "");
  change.name = part->has_options ? part->text : model;
  if (change.name == unit.part() && unit.reason(db::Why::other_part) == nullptr)
    throw BadInput(phrase("{} is a {} already", unit.history.name(), change.name));
  return record_resolution(store, badge, change,
                           phrase("{} is a {} from now on", unit.history.name(), change.name), reason);
}

std::vector<std::string> open_failure_names(const db::Standing& unit) {
  std::vector<std::string> steps;
  for (const db::Reason& reason : unit.reasons) {
    if (reason.why == db::Why::open_failure) steps.push_back(reason.steps.at(0)->name);
  }
  return steps;
}

}  // namespace firstpass
