#include "station/quality/containment.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "db/production/ledger.hpp"
#include "db/production/releases.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/lots.hpp"
#include "db/units/recording.hpp"
#include "db/units/route.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/quality/quality_reports.hpp"
#include "reports/documents/serial_ranges.hpp"
#include "station/quality/audit/calibration.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"
#include "station/quality/unit_decisions.hpp"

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
    suspicion.after = db::good_check_before(connection, check);
    suspicion.basis += suspicion.after
                           ? " The last good check before it was on " + check_time(suspicion.after->at) + "."
                           : " No good check came before it, so the list starts at the first run.";
  }
  if (!filter.until) suspicion.before = db::good_check_after(connection, check);
}

void narrow_to_slot(reports::Suspicion& suspicion, db::Connection& connection, int slot) {
  db::Filter& filter = suspicion.filter;
  filter.station = station_of_slot(connection, filter.station, slot);
  if (filter.from) return;
  suspicion.after = db::last_good_check(connection, {filter.station, slot}, filter.until);
  suspicion.basis = suspicion.after
                        ? "The slot's last good check was on " + check_time(suspicion.after->at) + "."
                        : "The slot has had no good check, so the list starts at its first run.";
}

void narrow_to_instrument(reports::Suspicion& suspicion, db::Connection& connection,
                          const std::string& typed) {
  const db::KnownInstrument instrument = instrument_named(connection, typed);
  const db::DoubtedSpan span = db::doubted_span(instrument.calibrations);
  suspicion.instrument = instrument.name;
  if (suspicion.filter.from || suspicion.filter.until) return;
  suspicion.basis = span.last_good
                        ? fmt::format("Its last good calibration is {}, of {}.", span.last_good->certificate,
                                      db::day_text(span.last_good->done_at))
                        : "It has had no good calibration, so the list starts at its first run.";
  suspicion.filter.from = span.from();
  suspicion.filter.until = span.until();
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
        silent.push_back(fmt::format("{} ({})", row.view(0), db::minute_text(row.time(1))));
      });
  return silent.empty() ? ""
                        : "Runs since the last sync of these stations are missing: " + join(silent) + ".";
}

/// One action of QA.
class Holding {
 public:
  Holding(db::Store& store, const Badge& badge, const std::string& reason, HoldUntil until)
      : store_(store), badge_(badge), until_released_(until == HoldUntil::released) {
    badge.require(store, Permission::judge_units, "hold or release units");
    reason_ = checked_reason(reason);
  }

  void add(const db::Standing& unit, const db::Fact& doubted) {
    if (unit.reason(db::Why::scrapped) != nullptr) return;
    db::Fact& hold =
        holds_.emplace_back(db::next_fact(unit.history, db::FactKind::hold, badge_.name(), reason_));
    units_.insert(unit.history.name());
    hold.name = name_;
    hold.about = doubted.uuid;
    hold.until_released = until_released_;
  }

  /// Whether a hold for the same reason would last as long. A test that is under way could end an older one.
  bool is_held_already(const db::Standing& unit, const db::Fact& doubted) const {
    const bool needs_new_test = !until_released_ && !unit.history.is_under_test;
    return std::ranges::any_of(unit.holds(), [&](const db::Fact* hold) {
      return hold->text == reason_ &&
             (hold->until_released || (needs_new_test && hold->about == doubted.uuid));
    });
  }

  /// `which` says for the audit trail how the `chosen` units were chosen.
  HoldResult record(std::int64_t chosen, const std::string& which) {
    const std::int64_t count = std::ssize(units_);
    if (count == 0) return {"", 0, chosen};
    store_.write([&](db::Connection& connection) {
      db::record_facts(connection, std::move(holds_));
      badge_.audit(connection, "held units",
                   fmt::format("{}: {} ({}){}: {}", name_, counted(count, "unit"), which,
                               until_released_ ? ", until released" : "", reason_));
    });
    return {name_, count, chosen - count};
  }

 private:
  db::Store& store_;
  const Badge& badge_;
  bool until_released_;
  std::string reason_;
  std::string name_ = db::new_hold_name();
  std::vector<db::Fact> holds_;
  std::set<std::string> units_;
};

/// The last verdict may be of one stage, or of a shorter test, so these still say something of the unit.
std::vector<const db::Fact*> earlier_passes_that_count(const db::History& history, const db::Fact& last) {
  std::vector<const db::Fact*> passes = db::passes_before_stage(history, last.run.route, last.run.stage);
  for (const db::Fact& pass : history.facts()) {
    if (pass.is_pass() && &pass != &last && std::ranges::count(passes, &pass) == 0 &&
        !db::has_been_repeated(history, pass))
      passes.push_back(&pass);
  }
  return passes;
}

void require_lot_alone(const SuspicionText& text) {
  if (!trimmed(text.filter.lot).empty() && !(text == SuspicionText{{.lot = text.filter.lot}}))
    throw BadInput(phrase("a lot is suspect as a whole: give it with no other filter"));
}

HoldResult recall_lot(db::Store& store, const Badge& badge, Scope scope, const SuspicionText& suspicion,
                      const std::string& reason) {
  badge.require(store, Permission::judge_units, "hold or release units");
  const std::string why = checked_reason(reason);
  require_lot_alone(suspicion);
  ask_line(store);
  const std::string lot = store.read(
      [&](db::Connection& local) { return with_known_names(local, parse_filter(suspicion.filter)).lot; });
  HoldResult result;
  store.write([&](db::Connection& local) {
    for (const db::Fact& recall : db::standing_recalls(local)) {
      if (recall.text == why && db::recall_of({recall}, lot) != nullptr) result.hold = recall.name;
    }
    if (!result.hold.empty()) return;
    result.hold = db::recall_lot(local, lot, why, badge.name());
    badge.audit(local, "held units", fmt::format("{}: lot {}, until released: {}", result.hold, lot, why));
  });
  result.doubt = tell_line(store, scope);
  std::map<std::string, std::vector<std::string>> left;
  store.read([&](db::Connection& local) {
    db::for_each_unit(local, db::units_of_lot_perhaps_gone(local, lot), [&](const db::Standing& unit) {
      if (unit.reason(db::Why::scrapped) != nullptr) ++result.left_out;
      if (unit.shipment != nullptr)
        left[fmt::format("{} ({})", unit.shipment->text, unit.shipment->name)].push_back(unit.history.name());
    });
    result.units = std::ssize(db::units_of_lot(local, lot)) - result.left_out;
  });
  for (const auto& [customer, serials] : left)
    result.have_left.push_back(customer + ": " + reports::serial_ranges(serials, false));
  return result;
}

std::map<std::string, db::Standing> units_held_as(db::Store& store, const std::string& hold) {
  std::map<std::string, db::Standing> units;
  store.read([&](db::Connection& local) {
    db::for_each_unit(local, db::units_ever_held(local), [&](const db::Standing& unit) {
      if (std::ranges::any_of(unit.holds(),
                              [&](const db::Fact* one) { return db::folded(one->name) == db::folded(hold); }))
        units.emplace(unit.history.name(), unit);
    });
  });
  return units;
}

}  // namespace

bool SuspicionText::is_empty() const {
  const FilterText& f = filter;
  return trimmed(f.from + f.to + f.model + f.order + f.operator_name + f.station + f.slot +
                 f.sequence_version + f.stage + f.lot + release + check + instrument)
      .empty();
}

reports::UnitList list_suspects(db::Store& store, ReportSource& source, const SuspicionText& text) {
  if (text.is_empty())
    throw BadInput(phrase("say what is suspect: a failed check, a slot, a release, an order or some dates"));
  require_lot_alone(text);
  if (!trimmed(text.instrument).empty() && !trimmed(text.check).empty())
    throw BadInput(phrase("give either a failed check or an instrument, not both"));
  reports::Suspicion suspicion{parse_filter(text.filter)};
  if (!trimmed(text.release).empty()) narrow_to_release(suspicion, store, trimmed(text.release));
  const Message doubt = learn_of_all_units(source);
  return source.read([&](db::Connection& connection) {
    suspicion.filter = with_known_names(connection, suspicion.filter);
    if (!trimmed(text.instrument).empty()) {
      narrow_to_instrument(suspicion, connection, text.instrument);
    } else if (!trimmed(text.check).empty()) {
      narrow_to_check(suspicion, connection, lower_case(trimmed(text.check)));
    } else if (const std::optional<int> slot = suspicion.filter.slot) {
      narrow_to_slot(suspicion, connection, *slot);
    }
    suspicion.gap = suspicion.filter.lot.empty() || source.scope() == Scope::line
                        ? gap_in_records(connection, source.scope(), suspicion.filter.station)
                        : doubt.english();
    return reports::suspect_units(connection, suspicion);
  });
}

reports::UnitList list_held(ReportSource& source) {
  const Message doubt = learn_of_all_units(source);
  reports::UnitList list = source.read(reports::held_units);
  list.gap = doubt.english();
  return list;
}

HoldResult hold_suspects(db::Store& store, const Badge& badge, Scope scope, const SuspicionText& suspicion,
                         const std::string& reason, HoldUntil until) {
  if (!trimmed(suspicion.filter.lot).empty()) return recall_lot(store, badge, scope, suspicion, reason);
  Holding holding(store, badge, reason, until);
  ReportSource source(store.path(), badge, scope);
  const reports::UnitList list = list_suspects(store, source, suspicion);
  std::set<std::string> passes = list.passes_that_count;
  if (until == HoldUntil::released) {
    // A later test says nothing about what no test can show.
    passes.clear();
    for (const reports::ListedUnit& unit : list.units) passes.insert(unit.run);
  }
  source.read([&](db::Connection& records) {
    db::for_each_fact(records, passes, [&](const db::Fact& pass, const db::Standing& unit) {
      if (!holding.is_held_already(unit, pass)) holding.add(unit, pass);
    });
  });
  const reports::Suspicion& found = list.suspicion.value();
  HoldResult result = holding.record(std::ssize(list.units), reports::describe(found));
  result.doubt = sentences(found.gap, tell_line(store, scope));
  return result;
}

HoldResult hold_units(db::Store& store, const Badge& badge, Scope scope,
                      const std::vector<std::string>& units, const std::string& reason, HoldUntil until) {
  Holding holding(store, badge, reason, until);
  UnitFinder finder(store, scope);
  std::set<std::string> seen;
  for (const std::string& name : units) {
    const db::Standing unit = finder.find(name);
    if (!seen.insert(unit.history.name()).second) continue;
    const db::Fact* last = unit.history.last_verdict();
    if (until == HoldUntil::retested && last != nullptr) {
      for (const db::Fact* pass : earlier_passes_that_count(unit.history, *last)) holding.add(unit, *pass);
    }
    holding.add(unit, last != nullptr ? *last : db::Fact());
  }
  HoldResult result = holding.record(std::ssize(seen), join({seen.begin(), seen.end()}));
  result.doubt = tell_line(store, scope);
  return result;
}

Message release_units(db::Store& store, const Badge& badge, Scope scope,
                      const std::vector<std::string>& names, const std::string& reason) {
  require_may_overrule(store, badge, "hold or release units");
  const std::string why = checked_reason(reason);
  UnitFinder finder(store, scope);
  if (finder.has_server()) ask_line(store);
  std::map<std::pair<std::string, std::string>, db::Fact>
      releases;  // By the unit, and the hold that each ends.
  std::set<std::string> units;
  std::vector<db::Fact> recalls = store.read(db::standing_recalls);
  std::erase_if(recalls, [&](const db::Fact& recall) {
    return std::ranges::none_of(
        names, [&](const std::string& name) { return db::folded(trimmed(name)) == db::folded(recall.name); });
  });
  for (const std::string& name : names) {
    std::map<std::string, db::Standing> held = units_held_as(store, trimmed(name));
    const bool names_a_hold = !held.empty() || name_among(names_of(recalls), trimmed(name));
    if (const auto unit = names_a_hold ? std::nullopt : finder.look_for(name); unit && !unit->holds().empty())
      held.emplace(unit->history.name(), *unit);
    if (held.empty() && !names_a_hold)
      throw BadInput(
          sentences(phrase("{} is neither a hold that stands nor a held unit", name), finder.doubt()));
    for (const auto& [unit_name, unit] : held) {
      units.insert(unit_name);
      for (const db::Fact* hold : unit.holds()) {
        if (!names_a_hold || db::folded(hold->name) == db::folded(trimmed(name)))
          releases.try_emplace({unit_name, hold->uuid},
                               db::release_of(unit.history, *hold, badge.name(), why));
      }
    }
  }
  for (const db::Fact& recall : recalls)
    std::erase_if(releases, [&](const auto& release) { return release.second.about == recall.uuid; });
  std::vector<db::Fact> facts;
  facts.reserve(releases.size());
  for (auto& [hold, release] : releases) facts.push_back(std::move(release));
  store.write([&](db::Connection& connection) {
    db::record_facts(connection, std::move(facts));
    for (const db::Fact& recall : recalls) db::end_recall(connection, recall, why, badge.name());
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
  if (!result.have_left.empty())
    text += " " + phrase("These have left already. {}.", join(result.have_left, "; "));
  return sentences(text, result.doubt);
}

}  // namespace firstpass
