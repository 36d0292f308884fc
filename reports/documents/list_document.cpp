#include "reports/documents/list_document.hpp"

#include <fmt/core.h>

#include "reports/documents/charts.hpp"
#include "reports/documents/unit_history.hpp"
#include "reports/runs/run_search.hpp"

namespace firstpass::reports {
namespace {

std::vector<ListColumn> columns_that_fit(const RunList& list, ListWidth width) {
  std::vector<ListColumn> columns;
  bool has_room = true;
  for (const ListColumn& column : list.columns()) {
    if (has_room || column.sorted_by == list.order.column ||
        (width == ListWidth::text && column.name == "label"))
      columns.push_back(column);
    has_room = has_room && column.name != "operator";
  }
  return columns;
}

Cell list_cell(const ListColumn& column, const db::RunRecord& run, const ListEntry& entry) {
  if (column.sorted_by != db::RunColumn::outcome) return column.text(run, entry);
  Cell cell = outcome_cell(run.outcome);
  if (run.purpose != db::Purpose::production) cell.text += fmt::format(" ({})", name_of(run.purpose));
  return cell;
}

std::string extent_of(const RunList& list) {
  const auto text = [](std::size_t count) { return count_text(static_cast<std::int64_t>(count)); };
  if (list.total == 0) return "No runs";
  std::string all = text(list.total) + (list.total == 1 ? " run" : " runs");
  if (list.entries.size() == list.total) return all;
  if (list.entries.empty()) return "The list ends before this page. It has " + all;
  return fmt::format("Runs {} to {} of {}", text(list.skipped + 1), text(list.skipped + list.entries.size()),
                     text(list.total));
}

}  // namespace

Document list_document(db::Connection& records, const RunList& list, ListWidth width,
                       const std::string& extent) {
  Document document = new_document("List of runs", describe(list.query), list.simulated);
  document.add(Paragraph{extent.empty() ? extent_of(list) + "." : extent});
  if (list.entries.empty()) return document;
  const std::vector<ListColumn> columns = columns_that_fit(list, width);
  Table table;
  for (const ListColumn& column : columns) {
    // A time may break between its date and its hour, and a cause between its words.
    const double weight = std::min(column.width, column.name == "cause" ? 15 : 11) + 2;
    table.columns.push_back({column.title, weight, column.is_number() ? Align::right : Align::left});
  }
  if (width == ListWidth::text) table.columns.push_back({"Run"});
  for_each_listed(records, list.entries, [&](const db::RunRecord& run, const ListEntry& entry) {
    std::vector<Cell> cells;
    cells.reserve(table.columns.size());
    for (const ListColumn& column : columns) cells.push_back(list_cell(column, run, entry));
    if (width == ListWidth::text) cells.emplace_back(run.uuid);
    table.add(std::move(cells), link_to_run(run.id));
  });
  document.add(std::move(table));
  return document;
}

}  // namespace firstpass::reports
