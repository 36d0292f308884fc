#include "station/alerts/conditions.hpp"

#include "db/line/serial_exchange.hpp"
#include "db/production/golden.hpp"
#include "db/production/ledger.hpp"
#include "db/quality/jigs/slot_checks.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/audit/audit_reports.hpp"
#include "reports/runs/query_address.hpp"

namespace firstpass {
namespace {

std::string runs_of(const db::RunQuery& query) { return reports::address_text(reports::fields_of(query)); }

void add_silent_stations(db::Connection& server, db::Timestamp now, std::vector<db::Alert>& alerts) {
  server.query(
      "SELECT name, (extract(epoch FROM synced_at) * 1e6)::bigint FROM stations WHERE (stays = 1 OR unsent > "
      "0) AND "
      "synced_at < now() - ?1::bigint * interval '1 microsecond'",
      {db::Micros(longest_silence)}, [&](const db::Row& row) {
        alerts.push_back(
            {"silent", row.text(0),
             phrase("{} fell silent at {} while it was running. Its newer records have not reached the line.",
                    row.view(0), db::minute_text(row.time(1))),
             runs_of({{.station = row.text(0)}}), now});
      });
}

void add_own_backlog(db::Connection& local, db::Timestamp now, std::vector<db::Alert>& alerts) {
  if (!db::is_line_member(local)) return;
  local.query(
      "SELECT s.station, s.started_at, e.duration_us FROM run_ends e JOIN run_starts s ON s.id = e.run_id "
      "WHERE e.id > ?1 ORDER BY e.id LIMIT 1",
      {db::counter(local, "sent runs")}, [&](const db::Row& row) {
        if (row.time(1) + row.span(2) > now - longest_silence) return;
        alerts.push_back({"silent", row.text(0),
                          phrase("The records of {} since {} have not reached the line.", row.view(0),
                                 db::minute_text(row.time(1))),
                          runs_of({{.from = row.time(1)}}), now});
      });
}

/// A slot that has stood idle for a week needs no check.
void add_golden_checks(db::Connection& records, db::Timestamp now, std::vector<db::Alert>& alerts) {
  std::map<std::string, std::vector<std::string>> due;
  for (const db::SlotPlace& place : db::slots_in_use(records)) {
    if (!records.integer("SELECT 1 FROM run_starts WHERE station = ?1 AND slot = ?2 AND slot <> 0 AND "
                         "started_at > ?3 LIMIT 1",
                         {place.station, place.slot, now - std::chrono::days(7)}))
      continue;
    const std::optional<db::SlotCheck> check = db::last_check(records, place);
    const db::Micros span = db::golden_interval(records, place.station);
    if (check && !check->as_expected) {
      alerts.push_back({"golden", fmt::format("{} slot {}", place.station, place.slot),
                        phrase("Slot {} of {} has failed its check with golden unit {}.", place.slot,
                               place.station, check->unit),
                        runs_of({.filter = {.station = place.station, .slot = place.slot},
                                 .purpose = db::Purpose::golden}),
                        now});
    } else if (span > db::Micros() && (check ? check->at + span < now : !db::golden_units(records).empty())) {
      due[place.station].push_back(std::to_string(place.slot));
    }
  }
  for (const auto& [station, slots] : due)
    alerts.push_back({"golden", station,
                      phrase("A golden check is due at {}, in slot {}.", station, join(slots)),
                      runs_of({.filter = {.station = station}, .purpose = db::Purpose::golden}), now});
}

/// An instrument that is long past its date, and that no run has tried since, has been put away.
void add_calibrations(db::Connection& records, db::Timestamp now, std::vector<db::Alert>& alerts) {
  const db::Timestamp long_ago = now - reports::notice_of_calibration;
  for (const db::KnownInstrument& instrument : db::known_instruments(records)) {
    if (instrument.calibrations.empty()) continue;
    const db::Calibration& last = instrument.calibrations.back();
    const bool is_put_away = last.is_past_due_at(long_ago) &&
                             std::max(last.done_at, instrument.last_used.value_or(last.done_at)) < long_ago;
    if (is_put_away || !last.is_past_due_at(now + reports::notice_of_calibration)) continue;
    alerts.push_back({"calibration", instrument.name,
                      last.due.empty()
                          ? phrase("{} was found out of tolerance.", instrument.name)
                          : phrase("The calibration of {} is due on {}.", instrument.name, last.due),
                      "", now});
  }
}

}  // namespace

std::vector<db::Alert> present_conditions(ReportSource& source, db::Timestamp now) {
  std::vector<db::Alert> alerts;
  source.read([&](db::Connection& records) {
    (source.scope() == Scope::line ? add_silent_stations : add_own_backlog)(records, now, alerts);
    add_golden_checks(records, now, alerts);
    add_calibrations(records, now, alerts);
  });
  return alerts;
}

}  // namespace firstpass
