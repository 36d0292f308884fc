#include "station/running/slots/jig_watch.hpp"

#include <algorithm>

#include "db/units/history_reader.hpp"
#include "reports/analysis/jig_wear.hpp"
#include "reports/analysis/repair_figures.hpp"

namespace firstpass {
namespace {

/// Only such a run can make a slot stand out, so the month need not be read after any other.
bool has_new_no_fault_retest(db::Connection& connection, std::int64_t after_end) {
  const std::vector<std::string> passes = connection.texts(
      "SELECT s.uuid FROM run_ends e CROSS JOIN run_starts s WHERE s.id = e.run_id AND e.id > ?1 AND "
      "e.outcome = 'pass' AND e.purpose = 'production'",
      {after_end});
  bool found = false;
  db::for_each_fact(connection, {passes.begin(), passes.end()},
                    [&](const db::Fact&, const db::Standing& unit) {
                      found = found || std::ranges::any_of(unit.history.facts(), [&](const db::Fact& fact) {
                                return fact.is_failure() && reports::is_no_fault_retest(fact, unit.history);
                              });
                    });
  return found;
}

}  // namespace

JigWatch::JigWatch(const Bench& bench, db::Store& store, const EventSink& sink)
    : bench_(bench), store_(store), sink_(sink), concerns_(bench.slots.size()) {}

void JigWatch::look() {
  if (bench_.service_every == 0 && bench_.slots.size() < 2) return;
  worker_.post([this] {
    try {
      if (!reader_ && !store_.is_in_memory()) reader_.emplace(store_.path(), db::IfMissing::refuse);
      (reader_ ? *reader_ : store_).read([this](db::Connection& connection) { review(connection); });
    } catch (const std::exception&) {
      last_service_.reset();  // The runs report a database that fails. The next look starts afresh.
    }
  });
}

void JigWatch::review(db::Connection& connection) {
  const std::int64_t service = connection.integer("SELECT max(id) FROM services").value_or(0);
  const std::int64_t end = connection.integer("SELECT max(id) FROM run_ends").value_or(0);
  if (service == last_service_ && end == last_end_) return;
  std::vector<Concern> concerns = concerns_;
  if (concerns.size() > 1 && (service != last_service_ || has_new_no_fault_retest(connection, last_end_))) {
    for (const reports::SlotWear& slot : reports::jig_wear(connection).slots) {
      if (slot.place.station == bench_.station && slot.place.slot <= std::ssize(concerns))
        concerns.at(slot.place.slot - 1).stands_out = slot.stands_out;
    }
  }
  const std::map<db::SlotPlace, db::JigService> services = db::last_services(connection);
  for (int slot = 1; slot <= std::ssize(concerns); ++slot) {
    const db::SlotPlace place{bench_.station, slot};
    const db::Timestamp since = services.contains(place) ? services.at(place).at : db::Timestamp();
    Concern& concern = concerns.at(slot - 1);
    concern.is_due =
        bench_.service_every > 0 && db::insertions_since(connection, place, since) >= bench_.service_every;
    if (concern != concerns_.at(slot - 1)) sink_({slot, event::JigWear{warning_for(concern)}});
  }
  concerns_ = concerns;
  last_service_ = service;
  last_end_ = end;
}

Message JigWatch::warning_for(const Concern& concern) const {
  if (concern.stands_out) return phrase("Service this jig: units fail in it, and then pass with no repair");
  if (concern.is_due) return phrase("Service this jig: it is due after {} insertions", bench_.service_every);
  return {};
}

}  // namespace firstpass
