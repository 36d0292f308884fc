// The lists of runs and of units, as CSV and xlsx.
#include <algorithm>

#include "reports/export/list_exports.hpp"
#include "reports/export/quality_exports.hpp"
#include "reports/export/spreadsheets/rows.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {
namespace {

/// Programs may count the columns, so newer ones follow the run's id.
std::ptrdiff_t place_of_run_id(const std::vector<ListColumn>& columns) {
  return std::ranges::find(columns, db::RunColumn::stage, &ListColumn::sorted_by) - columns.begin();
}

SheetRow list_header(const RunList& list) {
  SheetRow header;
  for (const ListColumn& column : list.columns()) header.push_back(text_cell(column.name));
  header.insert(header.begin() + place_of_run_id(list.columns()), text_cell("run"));
  return header;
}

SheetCell list_field(const ListColumn& column, const db::RunRecord& run, const ListEntry& entry) {
  switch (column.sorted_by) {
    case db::RunColumn::started: return run.started_at;
    case db::RunColumn::slot: return number_cell(run.slot);
    case db::RunColumn::duration: return db::seconds(run.duration);
    case db::RunColumn::measurements: return entry.value;
    default: return column.text(run, entry);
  }
}

void for_each_list_row(db::Connection& records, const RunList& list,
                       const std::function<void(const SheetRow&)>& each) {
  const std::vector<ListColumn> columns = list.columns();
  for_each_listed(records, list.entries, [&](const db::RunRecord& run, const ListEntry& entry) {
    SheetRow fields;
    fields.reserve(columns.size() + 1);
    for (const ListColumn& column : columns) fields.push_back(list_field(column, run, entry));
    fields.emplace(fields.begin() + place_of_run_id(columns), run.uuid);
    each(fields);
  });
}

SheetRow listed_unit_names() {
  return header_row({"serial", "label", "order", "model", "status", "hold", "reason", "started", "station",
                     "slot", "run", "shipment", "customer"});
}
SheetRow listed_unit_fields(const ListedUnit& unit) {
  std::string holds;
  std::string reasons;
  for (const ListedHold& hold : unit.holds) {
    holds += (holds.empty() ? "" : " | ") + hold.name;
    reasons += (reasons.empty() ? "" : " | ") + hold.reason;
  }
  const SheetRow fields{unit.serial, unit.label, unit.order, unit.model, text_cell(name_of(unit.status)),
                        holds,       reasons};
  const SheetRow known = joined_rows(
      fields, unit.run.empty()
                  ? SheetRow(4, text_cell(""))
                  : SheetRow{unit.passed_at, unit.place.station, number_cell(unit.place.slot), unit.run});
  return joined_rows(known, SheetRow{unit.shipment, unit.customer});
}

}  // namespace

void export_list_csv(db::Connection& records, const RunList& list, const std::filesystem::path& out) {
  write_stream(out, [&](std::ostream& stream) {
    write_csv_row(stream, list_header(list));
    for_each_list_row(records, list, [&](const SheetRow& fields) { write_csv_row(stream, fields); });
  });
}

void export_list_xlsx(db::Connection& records, const RunList& list, const std::filesystem::path& out) {
  write_workbook(out, [&](lxw_workbook* book) {
    Sheet runs(book, "Runs", list_header(list));
    for_each_list_row(records, list, [&](const SheetRow& fields) { runs.add(fields); });
  });
}

void write_units_csv(const UnitList& list, const std::filesystem::path& out) {
  write_stream(out, [&](std::ostream& stream) {
    write_csv_row(stream, listed_unit_names());
    for (const ListedUnit& unit : list.units) write_csv_row(stream, listed_unit_fields(unit));
  });
}

void write_units_xlsx(const UnitList& list, const std::filesystem::path& out) {
  write_workbook(out, [&](lxw_workbook* book) {
    Sheet sheet(book, "Units", listed_unit_names());
    for (const ListedUnit& unit : list.units) sheet.add(listed_unit_fields(unit));
  });
}

}  // namespace firstpass::reports
