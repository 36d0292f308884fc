#include "reports/runs/chosen_runs.hpp"

#include <numeric>

namespace firstpass::reports {

void ChosenRows::keep_ids(db::RunIndex& index, const db::Integers& sorted) {
  const db::BlockHead& head = index.blocks()[block];
  const auto first = std::lower_bound(sorted.begin(), sorted.end(), db::first_id_of_block(head.number));
  const auto end = std::upper_bound(first, sorted.end(), head.last_id);
  if (first == end) rows.clear();
  keep_if_integer(index, db::RunColumn::id,
                  [&](std::int64_t id) { return std::binary_search(first, end, id); });
}

ChosenRuns choose_runs(db::RunIndex& index, const db::Filter& filter) {
  using db::RunColumn;
  const db::Timestamp from = filter.from.value_or(db::Timestamp::min());
  const db::Timestamp until = filter.until.value_or(db::Timestamp::max());
  const std::string person = db::folded(filter.operator_name);
  db::Integers of_lot;
  if (!filter.lot.empty()) {
    index.records().query(std::string(db::runs_of_lot_sql) + "?1) ORDER BY 1", {filter.lot},
                          [&](const db::Row& row) { of_lot.push_back(row.integer(0)); });
  }
  ChosenRuns chosen;
  for (std::size_t block = 0; block < index.blocks().size(); ++block) {
    const db::BlockHead& head = index.blocks()[block];
    if (head.latest < from || head.earliest >= until) continue;
    db::require_sound_totals(head.runs >= 0 && head.runs <= db::runs_in_block);
    ChosenRows some{block, std::vector<BlockRow>(static_cast<std::size_t>(head.runs))};
    std::iota(some.rows.begin(), some.rows.end(), BlockRow{0});
    if (head.earliest < from || head.latest >= until) {
      some.keep_if_integer(index, RunColumn::started, [&](std::int64_t micros) {
        const db::Timestamp started{db::Micros(micros)};
        return started >= from && started < until;
      });
    }
    some.keep_if_equal(index, RunColumn::order, filter.order);
    some.keep_if_equal(index, RunColumn::model, filter.model);
    some.keep_if_equal(index, RunColumn::station, filter.station);
    some.keep_if_equal(index, RunColumn::version, filter.sequence_version);
    some.keep_if_equal(index, RunColumn::stage, filter.stage);
    if (!filter.lot.empty()) some.keep_ids(index, of_lot);
    if (!person.empty()) {
      some.keep_if_text(index, RunColumn::operator_name,
                        [&](const std::string& name) { return db::folded(name) == person; });
    }
    if (filter.slot)
      some.keep_if_integer(index, RunColumn::slot, [&](std::int64_t slot) { return slot == filter.slot; });
    if (!some.rows.empty()) chosen.push_back(std::move(some));
  }
  return chosen;
}

std::size_t count_of(const ChosenRuns& runs) {
  std::size_t count = 0;
  for (const ChosenRows& some : runs) count += some.rows.size();
  return count;
}

}  // namespace firstpass::reports
