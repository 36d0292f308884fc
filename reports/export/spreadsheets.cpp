// The exports for spreadsheets: CSV and xlsx.
#include <algorithm>
#include <ostream>

#include <fmt/format.h>
#include <utf8.h>
#include <xlsxwriter.h>

#include "db/system/time_zone.hpp"
#include "db/values/part_numbers.hpp"
#include "reports/analysis/dates.hpp"
#include "reports/export/export.hpp"
#include "reports/export/list_exports.hpp"
#include "reports/export/quality_exports.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {
namespace {

using Field = std::variant<std::string, double, db::Timestamp>;
using Fields = std::vector<Field>;

Field word(std::string_view text) { return std::string(text); }
Field whole(int number) { return static_cast<double>(number); }
/// A spreadsheet keeps 15 digits of a number, so a longer whole one goes in as text.
Field figure(const std::optional<db::Number>& number) {
  if (!number) return word("");
  return number->is_wide() ? Field(number->text()) : Field(number->real());
}

Field exact_text(const std::optional<std::string>& text, const std::optional<std::string>& bytes) {
  return bytes ? db::in_quotes(*bytes) : text.value_or("");
}

/// A cell holds 32,767 UTF-16 units. A longer text is cut between two characters, and ends in "…".
std::string cut_to_cell(const std::string& text) {
  constexpr std::size_t most_units = 32'767;
  if (text.size() <= most_units) return text;
  const std::string clean = db::clean_text(text);
  std::size_t units = 0;
  auto cut = clean.begin();
  for (auto at = clean.begin(); at != clean.end();) {
    if (units < most_units) cut = at;
    units += utf8::next(at, clean.end()) > 0xFFFF ? 2 : 1;
  }
  return units <= most_units ? text : std::string(clean.begin(), cut) + "…";
}

Fields joined(Fields first, const Fields& more) {
  first.insert(first.end(), more.begin(), more.end());
  return first;
}

Fields names(std::initializer_list<const char*> list) { return {list.begin(), list.end()}; }

Fields run_names() {
  return names({"run", "serial", "started", "model", "order", "label", "operator", "station", "slot",
                "purpose", "sequence", "sequence_version", "run_outcome"});
}
Fields run_fields(const db::RunRecord& run) {
  return {run.uuid,
          run.serial,
          run.started_at,
          run.model,
          run.order,
          run.label,
          run.operator_name,
          run.station,
          whole(run.slot),
          word(name_of(run.purpose)),
          run.sequence->name,
          run.sequence->version,
          word(name_of(run.outcome))};
}

Fields step_names() {
  return names({"step", "kind", "name", "attempts", "outcome", "seconds", "cause", "message"});
}
Fields step_fields(const db::Attempt& attempt) {
  return {whole(attempt.step),
          attempt.kind,
          attempt.name,
          whole(attempt.number),
          word(name_of(attempt.outcome)),
          db::seconds(attempt.duration),
          attempt.cause,
          attempt.message};
}

std::string csv_cell(const Field& field) {
  if (const auto* number = std::get_if<double>(&field)) return fmt::format("{}", *number);
  if (const auto* time = std::get_if<db::Timestamp>(&field)) return iso_local(*time);
  std::string text = std::get<std::string>(field);
  // A spreadsheet would run it as a formula; the apostrophe marks it as text.
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string::npos &&
      std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos)
    text.insert(0, "'");
  const auto needs_quotes = [](char c) {
    return c == ',' || c == ';' || c == '"' || c == '\t' || c == '\r' || c == '\n';
  };
  if (std::none_of(text.begin(), text.end(), needs_quotes)) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

/// Each cell is followed by a comma.
std::string csv_cells(const Fields& fields) {
  std::string cells;
  for (const Field& field : fields) cells.append(csv_cell(field)).push_back(',');
  return cells;
}

void require_xlsx(lxw_error error) {
  if (error != LXW_NO_ERROR)
    throw OutputError(fmt::format("cannot write the workbook: {}", lxw_strerror(error)));
}

/// Rows that go on in "Steps 2" when "Steps" is full.
class Sheet {
 public:
  Sheet(lxw_workbook* book, std::string name, Fields header)
      : book_(book),
        name_(std::move(name)),
        header_(std::move(header)),
        bold_(workbook_add_format(book)),
        date_(workbook_add_format(book)) {
    format_set_bold(bold_);
    format_set_num_format(date_, "yyyy-mm-dd hh:mm:ss");
    begin();
  }

  void add(const Fields& fields, lxw_format* format = nullptr) {
    if (row_ == LXW_ROW_MAX) begin();
    lxw_col_t column = 0;
    for (const Field& field : fields) require_xlsx(write(column++, field, format));
    ++row_;
  }

 private:
  void begin() {
    sheet_ =
        workbook_add_worksheet(book_, (++part_ == 1 ? name_ : fmt::format("{} {}", name_, part_)).c_str());
    require_xlsx(sheet_ == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    const auto last = static_cast<lxw_col_t>(header_.size() - 1);
    worksheet_freeze_panes(sheet_, 1, 0);
    worksheet_set_column(sheet_, 0, last, 19, nullptr);
    worksheet_autofilter(sheet_, 0, 0, 0, last);
    row_ = 0;
    add(header_, bold_);
  }

  lxw_error write(lxw_col_t column, const Field& field, lxw_format* format) {
    if (const auto* number = std::get_if<double>(&field))
      return worksheet_write_number(sheet_, row_, column, *number, nullptr);
    if (const auto* text = std::get_if<std::string>(&field))
      return worksheet_write_string(sheet_, row_, column, cut_to_cell(*text).c_str(), format);
    const std::chrono::local_seconds time =
        db::to_local_time(std::chrono::floor<std::chrono::seconds>(std::get<db::Timestamp>(field)));
    return worksheet_write_unixtime(sheet_, row_, column, time.time_since_epoch().count(), date_);
  }

  lxw_workbook* book_;
  std::string name_;
  Fields header_;
  lxw_format* bold_;
  lxw_format* date_;
  lxw_worksheet* sheet_ = nullptr;
  lxw_row_t row_ = 0;
  int part_ = 0;
};

std::int64_t fill_workbook(lxw_workbook* book, db::Connection& connection, const db::Filter& filter) {
  const Fields key = names({"run", "serial"});
  Sheet runs(
      book, "Runs",
      joined(run_names(), names({"time_zone", "seconds", "failed_step", "cause", "message", "part_number"})));
  Sheet steps(book, "Steps", joined(key, step_names()));
  Sheet measurements(
      book, "Measurements",
      joined(key, names({"step", "attempt", "name", "value", "unit", "min", "max", "equals", "result"})));
  Sheet writes(book, "Writes", joined(key, names({"setting", "value", "status", "proof"})));
  std::int64_t count = 0;
  db::for_each_run(connection, filter, db::Detail::steps, [&](const db::RunRecord& run, db::Timestamp) {
    ++count;
    runs.add(joined(run_fields(run), {zone_text(run.started_at), db::seconds(run.duration), run.failed_step,
                                      run.cause, run.message, db::part_number_in(run.params, run.model)}));
    for (const db::Attempt& attempt : run.attempts) {
      if (attempt.is_final) steps.add(joined({run.uuid, run.serial}, step_fields(attempt)));
      for (const db::Measurement& m : attempt.measurements) {
        measurements.add({run.uuid, run.serial, attempt.name, whole(attempt.number), m.name,
                          m.number ? figure(m.number) : exact_text(m.text, m.bytes), m.unit,
                          figure(m.limits.min), figure(m.limits.max),
                          exact_text(m.limits.equals, m.limits.equals_bytes),
                          word(m.marginal ? "marginal" : (m.passed ? "pass" : "fail"))});
      }
    }
    for (const db::Write& write : run.writes)
      writes.add(
          {run.uuid, run.serial, write.setting, write.value, word(name_of(write.status)), write.proof});
  });
  return count;
}

void write_workbook(const std::filesystem::path& out, const std::function<void(lxw_workbook*)>& fill) {
  make_aside(out, [&](const std::filesystem::path& aside) {
    std::string scratch = aside.parent_path();
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = scratch.data();
    std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> book(
        workbook_new_opt(aside.c_str(), &options), workbook_close);
    require_xlsx(book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    fill(book.get());
    require_xlsx(workbook_close(book.release()));
  });
}

Fields list_header(const RunList& list) {
  Fields header;
  for (const ListColumn& column : list.columns()) header.push_back(word(column.name));
  return joined(std::move(header), names({"run"}));
}

Field list_field(const ListColumn& column, const db::RunRecord& run, const ListEntry& entry) {
  switch (column.sorted_by) {
    case db::RunColumn::started: return run.started_at;
    case db::RunColumn::slot: return whole(run.slot);
    case db::RunColumn::duration: return db::seconds(run.duration);
    case db::RunColumn::measurements: return entry.value;
    default: return column.text(run, entry);
  }
}

void for_each_list_row(db::Connection& records, const RunList& list,
                       const std::function<void(const Fields&)>& each) {
  const std::vector<ListColumn> columns = list.columns();
  for_each_listed(records, list.entries, [&](const db::RunRecord& run, const ListEntry& entry) {
    Fields fields;
    fields.reserve(columns.size() + 1);
    for (const ListColumn& column : columns) fields.push_back(list_field(column, run, entry));
    fields.emplace_back(run.uuid);
    each(fields);
  });
}

Fields listed_unit_names() {
  return names(
      {"serial", "label", "order", "model", "status", "hold", "reason", "started", "station", "slot", "run"});
}
Fields listed_unit_fields(const ListedUnit& unit) {
  std::string holds;
  std::string reasons;
  for (const db::UnitHold& hold : unit.holds) {
    holds += (holds.empty() ? "" : " | ") + hold.name;
    reasons += (reasons.empty() ? "" : " | ") + hold.reason;
  }
  const Fields fields{unit.serial, unit.label, unit.order, unit.model, word(name_of(unit.status)),
                      holds,       reasons};
  return joined(fields, unit.run.empty()
                            ? Fields(4, word(""))
                            : Fields{unit.passed_at, unit.place.station, whole(unit.place.slot), unit.run});
}

}  // namespace

void export_list_csv(db::Connection& records, const RunList& list, const std::filesystem::path& out) {
  write_stream(out, [&](std::ostream& stream) {
    const auto write_row = [&stream](const Fields& fields) {
      std::string cells = csv_cells(fields);
      cells.pop_back();
      stream << cells << "\r\n";
    };
    write_row(list_header(list));
    for_each_list_row(records, list, write_row);
  });
}

void export_list_xlsx(db::Connection& records, const RunList& list, const std::filesystem::path& out) {
  write_workbook(out, [&](lxw_workbook* book) {
    Sheet runs(book, "Runs", list_header(list));
    for_each_list_row(records, list, [&](const Fields& fields) { runs.add(fields); });
  });
}

void write_units_csv(const UnitList& list, const std::filesystem::path& out) {
  write_stream(out, [&](std::ostream& stream) {
    const auto write_row = [&stream](const Fields& fields) {
      const std::string cells = csv_cells(fields);
      stream << cells.substr(0, cells.size() - 1) << "\r\n";
    };
    write_row(listed_unit_names());
    for (const ListedUnit& unit : list.units) write_row(listed_unit_fields(unit));
  });
}

void write_units_xlsx(const UnitList& list, const std::filesystem::path& out) {
  write_workbook(out, [&](lxw_workbook* book) {
    Sheet sheet(book, "Units", listed_unit_names());
    for (const ListedUnit& unit : list.units) sheet.add(listed_unit_fields(unit));
  });
}

/// A row for each step.
std::int64_t export_csv(db::Connection& connection, const db::Filter& filter,
                        const std::filesystem::path& out) {
  std::int64_t count = 0;
  write_stream(out, [&](std::ostream& stream) {
    stream << csv_cells(joined(run_names(), step_names())) << "measurements\r\n";
    db::for_each_run(connection, filter, db::Detail::steps, [&](const db::RunRecord& run, db::Timestamp) {
      ++count;
      const std::string about_run = csv_cells(run_fields(run));
      // A run that ended before its first step still gets a row.
      if (run.attempts.empty())
        stream << about_run << csv_cells(joined(Fields(6, word("")), {run.cause, run.message})) << "\r\n";
      for (const db::Attempt& attempt : run.attempts) {
        if (!attempt.is_final) continue;
        std::string values;
        for (const db::Measurement& measured : attempt.measurements)
          values.append(values.empty() ? "" : " | ")
              .append(measured.name)
              .append(" = ")
              .append(measured.value_text());
        stream << about_run << csv_cells(step_fields(attempt)) << csv_cell(values) << "\r\n";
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
