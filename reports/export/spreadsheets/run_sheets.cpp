// The export of whole runs as CSV and xlsx.
#include <ostream>

#include "db/values/part_numbers.hpp"
#include "reports/export/export.hpp"
#include "reports/export/spreadsheets/rows.hpp"
#include "reports/render/output_file.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

/// A spreadsheet keeps 15 digits of a number, so a longer whole one goes in as text.
SheetCell figure(const std::optional<db::Number>& number) {
  if (!number) return text_cell("");
  return number->is_wide() ? SheetCell(number->text()) : SheetCell(number->real());
}

SheetCell exact_text(const std::optional<std::string>& text, const std::optional<std::string>& bytes) {
  return bytes ? db::in_quotes(*bytes) : text.value_or("");
}

SheetRow run_names() {
  return header_row({"run", "serial", "started", "model", "order", "label", "operator", "station", "slot",
                     "purpose", "sequence", "sequence_version", "run_outcome"});
}
SheetRow run_fields(const db::RunRecord& run) {
  return {run.uuid,
          run.serial,
          run.started_at,
          run.model,
          run.order,
          run.label,
          run.operator_name,
          run.station,
          number_cell(run.slot),
          text_cell(name_of(run.purpose)),
          run.sequence->name,
          run.sequence->version,
          text_cell(name_of(run.outcome))};
}

SheetRow step_names() {
  return header_row({"step", "kind", "name", "attempts", "outcome", "seconds", "cause", "message"});
}
SheetRow step_fields(const db::Attempt& attempt) {
  return {number_cell(attempt.step),
          attempt.kind,
          attempt.name,
          number_cell(attempt.number),
          text_cell(name_of(attempt.outcome)),
          db::seconds(attempt.duration),
          attempt.cause,
          attempt.message};
}

std::int64_t fill_workbook(lxw_workbook* book, db::Connection& connection, const db::Filter& filter) {
  const SheetRow key = header_row({"run", "serial"});
  Sheet runs(book, "Runs",
             joined_rows(run_names(), header_row({"time_zone", "seconds", "failed_step", "cause", "message",
                                                  "part_number"})));
  Sheet steps(book, "Steps", joined_rows(key, step_names()));
  Sheet measurements(book, "Measurements",
                     joined_rows(key, header_row({"step", "attempt", "name", "value", "unit", "min", "max",
                                                  "equals", "result"})));
  Sheet writes(book, "Writes", joined_rows(key, header_row({"setting", "value", "status", "proof"})));
  std::int64_t count = 0;
  db::for_each_run(connection, filter, db::Detail::steps, [&](const db::RunRecord& run, db::Timestamp) {
    ++count;
    runs.add(
        joined_rows(run_fields(run), {zone_text(run.started_at), db::seconds(run.duration), run.failed_step,
                                      run.cause, run.message, db::part_number_in(run.params, run.model)}));
    for (const db::Attempt& attempt : run.attempts) {
      if (attempt.is_final) steps.add(joined_rows({run.uuid, run.serial}, step_fields(attempt)));
      for (const db::Measurement& m : attempt.measurements) {
        measurements.add({run.uuid, run.serial, attempt.name, number_cell(attempt.number), m.name,
                          m.number ? figure(m.number) : exact_text(m.text, m.bytes), m.unit,
                          figure(m.limits.min), figure(m.limits.max),
                          exact_text(m.limits.equals, m.limits.equals_bytes),
                          text_cell(m.marginal ? "marginal" : (m.passed ? "pass" : "fail"))});
      }
    }
    for (const db::Write& write : run.writes)
      writes.add(
          {run.uuid, run.serial, write.setting, write.value, text_cell(name_of(write.status)), write.proof});
  });
  return count;
}

}  // namespace

/// A row for each step.
std::int64_t export_csv(db::Connection& connection, const db::Filter& filter,
                        const std::filesystem::path& out) {
  std::int64_t count = 0;
  write_stream(out, [&](std::ostream& stream) {
    stream << csv_cells(joined_rows(run_names(), step_names())) << "measurements\r\n";
    db::for_each_run(connection, filter, db::Detail::steps, [&](const db::RunRecord& run, db::Timestamp) {
      ++count;
      const std::string about_run = csv_cells(run_fields(run));
      // A run that ended before its first step still gets a row.
      if (run.attempts.empty())
        stream << about_run << csv_cells(joined_rows(SheetRow(6, text_cell("")), {run.cause, run.message}))
               << "\r\n";
      for (const db::Attempt& attempt : run.attempts) {
        if (!attempt.is_final) continue;
        std::string values;
        for (const db::Measurement& measured : attempt.measurements)
          values.append(values.empty() ? "" : " | ")
              .append(measured.name)
              .append(" = ")
              .append(measured.value_text());
        write_csv_row(stream << about_run, joined_rows(step_fields(attempt), {values}));
      }
    });
  });
  return count;
}

/// Sheets of runs, steps, measurements and writes.
std::int64_t export_xlsx(db::Connection& connection, const db::Filter& filter,
                         const std::filesystem::path& out) {
  std::int64_t count = 0;
  write_workbook(out, [&](lxw_workbook* book) { count = fill_workbook(book, connection, filter); });
  return count;
}

}  // namespace firstpass::reports
