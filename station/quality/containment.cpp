#include "station/quality/containment.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "db/production/ledger.hpp"
#include "db/production/orders.hpp"
#include "db/production/releases.hpp"
#include "db/quality/unit_reader.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/quality/quality_reports.hpp"
#include "station/quality/line_records.hpp"

namespace firstpass {
namespace {

std::string check_time(db::Timestamp time) { return db::local_text(time, "%Y-%m-%d at %H:%M"); }

void narrow_to_release(reports::Suspicion& suspicion, db::Store& store, const std::string& typed) {
  const db::Release release = release_meant(store, typed);
  suspicion.sequence_hash = release.text.hash;
  suspicion.release =
      fmt::format("release {}: {}, version {}", release.number, release.text.name, release.text.version);
}

db::SlotCheck failed_check_meant(db::Connection& connection, const db::Filter& filter,
                                 const std::string& run) {
  for (const db::SlotCheck& check : db::failed_checks(connection)) {
    const bool is_in_place = (filter.station.empty() || filter.station == check.place.station) &&
                             filter.slot.value_or(check.place.slot) == check.place.slot;
    if (is_in_place && (run == "last" || run == check.run)) return check;
  }
  throw BadInput(phrase("no such golden check has failed: 'firstpass report jigs' lists those that did"));
}

void narrow_to_check(reports::Suspicion& suspicion, db::Connection& connection, const std::string& run) {
  db::Filter& filter = suspicion.filter;
  const db::SlotCheck check = failed_check_meant(connection, filter, run);
  filter.station = check.place.station;
  filter.slot = check.place.slot;
  suspicion.basis = fmt::format("The check with {} failed on {}.", check.unit, check_time(check.at));
  if (!filter.from) {
    filter.from = db::good_check_before(connection, check);
    suspicion.basis += filter.from ? " The last good check before it was on " + check_time(*filter.from) + "."
                                   : " No good check came before it, so the list starts at the first run.";
  }
  if (!filter.until) filter.until = db::good_check_after(connection, check);
}

void narrow_to_slot(reports::Suspicion& suspicion, db::Connection& connection, int slot) {
  db::Filter& filter = suspicion.filter;
  filter.station = station_of_slot(connection, filter.station, slot);
  if (filter.from) return;
  filter.from = db::last_good_check(connection, {filter.station, slot}, filter.until);
  suspicion.basis = filter.from ? "The slot's last good check was on " + check_time(*filter.from) + "."
                                : "The slot has had no good check, so the list starts at its first run.";
}

/// What the list may lack. A station that tests synchronises every few seconds.
std::string gap_in_records(db::Connection& connection, Scope scope, const std::string& station) {
  if (scope == Scope::station)
    return db::is_line_member(connection) ? "Only this station's runs were searched." : "";
  std::vector<std::string> silent;
  connection.query(
      "SELECT name, (extract(epoch FROM synced_at) * 1e6)::bigint FROM stations WHERE "
      "synced_at < now() - interval '1 minute' AND ?1 IN ('', name) ORDER BY 2 DESC LIMIT 20",
      {station}, [&](const db::Row& row) {
        silent.push_back(fmt::format("{} ({})", row.view(0), db::local_text(row.time(1), "%Y-%m-%d %H:%M")));
      });
  return silent.empty() ? ""
                        : "Runs since the last sync of these stations are missing: " + join(silent) + ".";
}

std::string checked_hold_reason(db::Store& store, const Badge& badge, const std::string& reason) {
  constexpr std::size_t longest_hold_reason = 500;
  badge.require(store, Permission::judge_units, "hold or release units");
  std::string tidy = trimmed(db::printable(reason));
  if (tidy.empty() || db::count_characters(tidy) > longest_hold_reason)
    throw BadInput(phrase("give the reason, in 1 to 500 characters"));
  return tidy;
}

struct UnitToHold {
  reports::ListedUnit unit;
  std::string steps;
};

std::vector<UnitToHold> with_their_steps(db::Connection& connection, std::vector<reports::ListedUnit> units) {
  std::vector<std::int64_t> runs(units.size());
  std::transform(units.begin(), units.end(), runs.begin(), std::mem_fn(&reports::ListedUnit::run_id));
  std::map<std::int64_t, std::string> steps = db::steps_tested_in(connection, runs);
  std::vector<UnitToHold> found;
  found.reserve(units.size());
  for (std::size_t i = 0; i < units.size(); ++i) found.push_back({std::move(units[i]), steps[runs[i]]});
  return found;
}

/// `which` says for the audit trail how the units were chosen.
HoldResult put_on_hold(db::Store& store, const Badge& badge, const std::vector<UnitToHold>& units,
                       const std::string& which, const std::string& reason) {
  const std::string name = db::new_hold_name();
  const db::Timestamp now = db::wall_clock();
  std::vector<db::UnitHold> holds;
  for (const auto& [unit, steps] : units) {
    const auto has_this_reason = [&](const db::UnitHold& hold) { return hold.reason == reason; };
    if (!unit.rests_on_it || std::any_of(unit.holds.begin(), unit.holds.end(), has_this_reason)) continue;
    // A pass that a fast clock has dated must not count as one that came after the hold.
    holds.push_back({name, unit.serial, unit.serial.empty() ? unit.name() : unit.label, reason, badge.name(),
                     std::max(now, unit.ordered_at + db::Micros(1))});
    holds.back().steps = steps;
  }
  if (holds.empty()) return {"", 0, std::ssize(units)};
  store.write([&](db::Connection& connection) {
    for (const db::UnitHold& hold : holds) db::add_hold(connection, hold);
    badge.audit(connection, "held units",
                fmt::format("{}: {} ({}): {}", name, counted(std::ssize(holds), "unit"), which, reason));
  });
  return {name, std::ssize(holds), std::ssize(units) - std::ssize(holds)};
}

bool is_named_by(const std::string& name, const reports::ListedUnit& unit) {
  const std::string typed = db::folded(name);
  return !typed.empty() && (typed == db::folded(unit.name()) || typed == db::folded(unit.label));
}

}  // namespace

bool SuspicionText::is_empty() const {
  const FilterText& f = filter;
  return trimmed(f.from + f.to + f.model + f.order + f.operator_name + f.station + f.slot +
                 f.sequence_version + release + check)
      .empty();
}

reports::UnitList list_suspects(db::Store& store, ReportSource& source, const SuspicionText& text) {
  if (text.is_empty())
    throw BadInput(phrase("say what is suspect: a failed check, a slot, a release, an order or some dates"));
  reports::Suspicion suspicion{parse_filter(text.filter)};
  if (!trimmed(text.release).empty()) narrow_to_release(suspicion, store, trimmed(text.release));
  if (source.scope() == Scope::station) ask_line(store);
  return source.read([&](db::Connection& connection) {
    if (const auto order = db::find_order(connection, suspicion.filter.order))
      suspicion.filter.order = order->name;
    if (!trimmed(text.check).empty()) {
      narrow_to_check(suspicion, connection, lower_case(trimmed(text.check)));
    } else if (const std::optional<int> slot = suspicion.filter.slot) {
      narrow_to_slot(suspicion, connection, *slot);
    }
    suspicion.gap = gap_in_records(connection, source.scope(), suspicion.filter.station);
    return reports::suspect_units(connection, suspicion);
  });
}

reports::UnitList list_held(ReportSource& source) {
  if (source.scope() == Scope::station) ask_line(source.store());
  return source.read(reports::held_units);
}

HoldResult hold_suspects(db::Store& store, const Badge& badge, Scope scope, const SuspicionText& suspicion,
                         const std::string& reason) {
  const std::string why = checked_hold_reason(store, badge, reason);
  ReportSource source(store.path(), badge, scope);
  const reports::UnitList list = list_suspects(store, source, suspicion);
  const std::vector<UnitToHold> units =
      source.read([&](db::Connection& connection) { return with_their_steps(connection, list.units); });
  const reports::Suspicion& found = list.suspicion.value();
  HoldResult result = put_on_hold(store, badge, units, reports::describe(found), why);
  result.doubt = sentences(found.gap, tell_line(store, scope));
  return result;
}

HoldResult hold_units(db::Store& store, const Badge& badge, Scope scope,
                      const std::vector<std::string>& units, const std::string& reason) {
  const std::string why = checked_hold_reason(store, badge, reason);
  UnitFinder finder(store, scope);
  std::vector<UnitToHold> listed;
  std::set<std::string> seen;
  for (const std::string& name : units) {
    const UnitFinder::Found found = finder.find(name);
    const db::UnitFacts& unit = found.unit;
    if (unit.last_verdict() == nullptr)
      throw BadInput(phrase("no production run has passed or failed {}", unit.name()));
    if (!seen.insert(unit.name()).second) continue;
    listed.push_back(finder.read_with(found, [&](db::Connection& connection) {
      return with_their_steps(connection, {reports::listed_unit(unit)}).at(0);
    }));
  }
  HoldResult result = put_on_hold(store, badge, listed, join({seen.begin(), seen.end()}), why);
  result.doubt = tell_line(store, scope);
  return result;
}

Message release_units(db::Store& store, const Badge& badge, Scope scope,
                      const std::vector<std::string>& names, const std::string& reason) {
  const std::string why = checked_hold_reason(store, badge, reason);
  ReportSource source(store.path(), badge, scope);
  const reports::UnitList held = list_held(source);
  std::map<std::string, db::UnitHold> releases;  // By the hold that each ends.
  std::set<std::string> units;
  for (const std::string& given : names) {
    const std::string name =
        store.read([&](db::Connection& local) { return unit_meant(local, trimmed(given)); });
    bool is_known = false;
    for (const reports::ListedUnit& unit : held.units) {
      for (const db::UnitHold& hold : unit.holds) {
        if (db::folded(hold.name) != db::folded(name) && !is_named_by(name, unit)) continue;
        is_known = true;
        units.insert(unit.name());
        releases[hold.uuid] = {hold.name,    hold.serial,      hold.label, why,
                               badge.name(), db::wall_clock(), hold.uuid};
      }
    }
    if (!is_known) throw BadInput(phrase("{} is neither a hold that stands nor a held unit", given));
  }
  store.write([&](db::Connection& connection) {
    for (const auto& entry : releases) db::add_hold(connection, entry.second);
    badge.audit(connection, "released units",
                fmt::format("{} ({}): {}", counted(std::ssize(units), "unit"), join(names), why));
  });
  return sentences(phrase("Units released: {}.", units.size()), tell_line(store, scope));
}

Message hold_message(const HoldResult& result) {
  Message text = result.units == 0 ? phrase("No unit was put on hold.")
                                   : phrase("Units put on hold as {}: {}.", result.hold, result.units);
  if (result.left_out > 0)
    text += " " + phrase("Left out as scrapped, tested again or already held for this reason: {}.",
                         result.left_out);
  return sentences(text, result.doubt);
}

}  // namespace firstpass
