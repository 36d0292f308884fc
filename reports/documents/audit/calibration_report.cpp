#include <fmt/format.h>

#include "reports/documents/audit/audit_reports.hpp"

namespace firstpass::reports {

Cell calibration_state(const db::KnownInstrument& instrument) {
  if (instrument.calibrations.empty()) return {"none on record", Tone::faint};
  const db::Calibration& last = instrument.calibrations.back();
  if (last.due.empty()) return {"out of tolerance", Tone::bad};
  if (last.is_past_due_at(db::wall_clock())) return {"past due", Tone::bad};
  return last.is_past_due_at(db::wall_clock() + notice_of_calibration) ? Cell("due soon", Tone::warning)
                                                                       : Cell("calibrated", Tone::good);
}

Table calibrations_table(const std::vector<db::UsedInstrument>& instruments) {
  Table table{{{"Instrument", 4}, {"Calibration certificate", 3}, {"Valid until", 1.5}}};
  for (const db::UsedInstrument& used : instruments)
    table.rows.push_back({used.name, used.due.empty() ? "none on record" : used.certificate, used.due});
  return table;
}

Document instruments_document(const std::vector<db::KnownInstrument>& instruments, bool simulated) {
  Document document = new_document("Calibration", "", simulated);
  Table table{{{"Instrument", 3.5},
               {"Status", 1.6},
               {"Valid until", 1.4},
               {"Calibration certificate", 2.4},
               {"Last used", 1.4}}};
  Table past{{{"Instrument", 3.5},
              {"When", 1.4},
              {"As found", 1.7},
              {"Calibration certificate", 2.4},
              {"Valid until", 1.4},
              {"Who", 1.2}}};
  for (const db::KnownInstrument& instrument : instruments) {
    const db::Calibration last = instrument.last();
    table.rows.push_back({instrument.name, calibration_state(instrument), last.due, last.certificate,
                          instrument.last_used ? db::day_text(*instrument.last_used) : "never"});
    for (const db::Calibration& one : instrument.calibrations)
      past.rows.push_back({instrument.name, db::day_text(one.done_at),
                           one.was_out_of_tolerance ? Cell("out of tolerance", Tone::bad) : Cell("good"),
                           one.certificate, one.due, one.author});
    if (const auto finding = db::doubted_span(instrument.calibrations).finding)
      document.add(Banner{fmt::format("{} was found out of tolerance on {}. What it measured since its last "
                                      "good calibration is suspect.",
                                      instrument.name, db::day_text(finding->done_at)),
                          Tone::bad});
  }
  table.rows.empty() ? document.add(Paragraph{"No run has used a meter, a supply or an instrument."})
                     : document.add(std::move(table));
  if (!past.rows.empty()) document.add(Fold{"All calibrations", {std::move(past)}});
  return document;
}

}  // namespace firstpass::reports
