// The list of runs: its columns, its order, and the reading of its rows.
#pragma once

#include <span>

#include "db/runs/run_query.hpp"
#include "db/totals/run_index.hpp"

namespace firstpass::reports {

struct ListEntry {
  std::int64_t id = 0;
  /// Of the query's measurement, if it names one.
  double value = 0;
};

struct ListColumn {
  std::string_view name;  ///< as it is typed after --sort
  const char* title;
  /// In characters, for a usual text.
  int width;
  /// `RunColumn::measurements` stands for the entry's value.
  db::RunColumn sorted_by;
  std::string (*text)(const db::RunRecord& run, const ListEntry& entry);

  bool is_number() const {
    return sorted_by == db::RunColumn::slot || sorted_by == db::RunColumn::duration ||
           sorted_by == db::RunColumn::measurements;
  }
};

/// "value" is among them only `with_value`.
std::vector<ListColumn> list_columns(bool with_value);

/// Runs that are equal in the column keep the order of their ids, in the same direction.
struct ListOrder {
  db::RunColumn column = db::RunColumn::started;
  bool is_descending = true;
};

struct RunList {
  db::RunQuery query;
  ListOrder order;
  bool simulated = false;
  /// How many runs meet the query.
  std::size_t total = 0;
  /// How many of them come before the entries.
  std::size_t skipped = 0;
  std::vector<ListEntry> entries = {};

  std::vector<ListColumn> columns() const { return list_columns(query.measured.has_value()); }
};

constexpr std::size_t whole_list = SIZE_MAX;

RunList list_runs(db::RunIndex& index, const db::RunQuery& query, ListOrder order = {}, std::size_t skip = 0,
                  std::size_t most = whole_list);

using EachListed = std::function<void(const db::RunRecord&, const ListEntry&)>;
/// In the order of the entries, in constant memory. Throws db::Error if a run is gone.
void for_each_listed(db::Connection& records, std::span<const ListEntry> entries, const EachListed& each);

}  // namespace firstpass::reports
