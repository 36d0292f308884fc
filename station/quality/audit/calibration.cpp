#include "station/quality/audit/calibration.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/audit_json.hpp"
#include "reports/runs/dates.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"

namespace firstpass {
namespace {

db::Calibration calibration_from(const CalibrationText& text) {
  db::Calibration calibration{.instrument = checked_name(text.instrument),
                              .was_out_of_tolerance = text.was_out_of_tolerance};
  if (!trimmed(text.done_on).empty())
    calibration.done_at = reports::parse_moment(text.done_on, reports::Edge::start);
  if (calibration.done_at > db::wall_clock())
    throw BadInput(phrase("the day of the calibration lies in the future"));
  if (text.was_out_of_tolerance && trimmed(text.due + text.certificate).empty()) return calibration;
  if (trimmed(text.due).empty() || trimmed(text.certificate).empty())
    throw BadInput(phrase("a calibration needs its due date and its certificate"));
  calibration.certificate = checked_name(text.certificate);
  calibration.due = db::day_text(reports::parse_moment(text.due, reports::Edge::start));
  return calibration;
}

}  // namespace

db::KnownInstrument instrument_named(db::Connection& records, const std::string& typed) {
  const std::vector<db::KnownInstrument> known = db::known_instruments(records);
  const std::optional<std::string> name = name_among(names_of(known), trimmed(typed));
  if (!name)
    throw BadInput(
        phrase("no run has used an instrument named '{}': 'firstpass calibration list' shows the names",
               db::first_characters(db::printable(typed), 200)));
  return *find_named(known, *name);
}

Message record_calibration(db::Store& store, const Badge& badge, Scope scope, const CalibrationText& text) {
  badge.require(store, Permission::plan_work, "record calibrations");
  db::Calibration calibration = calibration_from(text);
  calibration.author = badge.name();
  const std::vector<db::KnownInstrument> known =
      ReportSource(store.path(), badge, scope).read(db::known_instruments);
  calibration.instrument =
      name_among(names_of(known), calibration.instrument).value_or(calibration.instrument);
  const db::KnownInstrument* instrument = find_named(known, calibration.instrument);
  // Under a mistaken name, it would stop nothing.
  if (instrument == nullptr && calibration.was_out_of_tolerance)
    throw BadInput(unknown_name("instrument", calibration.instrument, names_of(known)));
  store.write([&](db::Connection& local) {
    db::add_calibration(local, calibration);
    badge.audit(
        local, "recorded a calibration",
        fmt::format("{}: {}, due {}{}", calibration.instrument, calibration.certificate, calibration.due,
                    calibration.was_out_of_tolerance ? ", found out of tolerance" : ""));
  });
  Message said = calibration.was_out_of_tolerance
                     ? phrase("{} was found out of tolerance.", calibration.instrument)
                     : phrase("The calibration of {} is on record.", calibration.instrument);
  if (instrument == nullptr || !instrument->last_used)
    said += " " + phrase("No run has used that name yet, so check it against the list of instruments.");
  if (calibration.is_past_due_at(db::wall_clock()))
    said += " " + phrase("It may not measure until it has a new one.");
  if (calibration.was_out_of_tolerance)
    said += " " + phrase("What it has measured is suspect: list those units, and hold them.");
  return sentences(said, tell_line(store, scope));
}

Report calibration_report(ReportSource& source) {
  const std::vector<db::KnownInstrument> known = source.read(db::known_instruments);
  return source.with_its_scope({reports::instruments_document(known, source.read(db::holds_simulated_runs)),
                                [known] { return reports::instruments_json(known); }});
}

}  // namespace firstpass
