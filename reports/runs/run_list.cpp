#include "reports/runs/run_list.hpp"

#include <bit>
#include <numeric>

#include <fmt/format.h>

#include "db/storage/store.hpp"
#include "db/units/identity.hpp"
#include "db/values/text.hpp"
#include "reports/runs/run_search.hpp"

namespace firstpass::reports {
namespace {

template <std::string db::RunRecord::*Field>
std::string listed_field(const db::RunRecord& run, const ListEntry& /*entry*/) {
  return run.*Field;
}

struct KeyedEntry {
  std::int64_t key;
  ListEntry entry;
};

/// A whole number that sorts as the value does.
std::int64_t sort_key_of(double value) {
  const auto bits = std::bit_cast<std::int64_t>(value);
  return bits < 0 ? bits ^ INT64_MAX : bits;
}

/// Each key is the place of a text in `texts`, and becomes its rank among them.
void rank_texts(std::vector<KeyedEntry>& runs, const std::vector<std::string>& texts) {
  std::vector<std::size_t> in_order(texts.size());
  std::iota(in_order.begin(), in_order.end(), 0);
  // Names of one length, such as serials that count with letters too, are in order as they are.
  const auto longest = texts.empty() ? 0 : std::ranges::max(texts, {}, &std::string::size).size();
  const bool have_one_length = std::ranges::all_of(
      texts, [&](const std::string& text) { return text.empty() || text.size() == longest; });
  std::vector<std::string> natural(have_one_length ? 0 : texts.size());
  if (!have_one_length) std::ranges::transform(texts, natural.begin(), db::natural_key);
  const std::vector<std::string>& keys = have_one_length ? texts : natural;
  std::stable_sort(in_order.begin(), in_order.end(),
                   [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
  db::Integers ranks(texts.size());
  for (std::size_t at = 1; at < in_order.size(); ++at)
    ranks[in_order[at]] = ranks[in_order[at - 1]] + (texts[in_order[at]] == texts[in_order[at - 1]] ? 0 : 1);
  for (KeyedEntry& run : runs) run.key = ranks[static_cast<std::size_t>(run.key)];
}

std::vector<KeyedEntry> keyed_entries(db::RunIndex& index, const ChosenRuns& chosen,
                                      const db::RunQuery& query, db::RunColumn column) {
  std::vector<KeyedEntry> runs;
  runs.reserve(count_of(chosen));
  std::vector<std::string> texts;
  for (const ChosenRows& some : chosen) {
    const db::Integers ids = index.integers(some.block, db::RunColumn::id);
    std::vector<double> values;
    if (query.measured) values = values_in_range(index, some.block, *query.measured);
    db::Integers keys;
    if (db::holds_integers(column)) {
      keys = index.integers(some.block, column);
    } else if (!db::holds_samples(column)) {
      db::TextColumn found = index.texts(some.block, column);
      keys = std::move(found.codes);
      for (std::int64_t& key : keys) key += std::ssize(texts);
      for (const std::string& text : found.texts) texts.push_back(db::folded(text));
    }
    for (const BlockRow row : some.rows) {
      const double value = values.empty() ? 0 : values[row];
      runs.push_back({keys.empty() ? sort_key_of(value) : keys[row], {ids[row], value}});
    }
  }
  if (!texts.empty()) rank_texts(runs, texts);
  return runs;
}

using Misdated = std::map<std::int64_t, db::Timestamp>;

/// Leaves out the blocks whose runs all started too early to be among the newest `count`.
void keep_newest_blocks(const db::RunIndex& index, ChosenRuns& chosen, std::size_t count,
                        const Misdated& misdated) {
  db::Timestamp threshold = db::Timestamp::max();
  std::size_t found = 0;
  for (auto some = chosen.rbegin(); some != chosen.rend() && found < count; ++some) {
    found += some->rows.size();
    threshold = std::min(threshold, index.blocks()[some->block].earliest);
  }
  std::erase_if(chosen, [&](const ChosenRows& some) {
    const db::BlockHead& head = index.blocks()[some.block];
    return head.latest < threshold &&
           misdated.lower_bound(db::first_id_of_block(head.number)) == misdated.upper_bound(head.last_id);
  });
}

}  // namespace

std::vector<ListColumn> list_columns(bool with_value) {
  using db::RunColumn;
  using Run = const db::RunRecord&;
  using Entry = const ListEntry&;
  std::vector<ListColumn> columns{
      {"started", "Started", 19, RunColumn::started,
       [](Run run, Entry) { return db::local_text(run.started_at, "%Y-%m-%d %H:%M:%S"); }},
      {"serial", "Serial", 11, RunColumn::serial, listed_field<&db::RunRecord::serial>},
      {"outcome", "Outcome", 9, RunColumn::outcome,
       [](Run run, Entry) { return std::string(name_of(run.outcome)); }},
      {"value", "Value", 9, RunColumn::measurements,
       [](Run, Entry entry) { return fmt::format("{}", entry.value); }},
      {"step", "Step", 12, RunColumn::failed_step_name, listed_field<&db::RunRecord::failed_step_name>},
      {"cause", "Cause", 22, RunColumn::cause, listed_field<&db::RunRecord::cause>},
      {"station", "Station", 10, RunColumn::station, listed_field<&db::RunRecord::station>},
      {"slot", "Slot", 5, RunColumn::slot, [](Run run, Entry) { return std::to_string(run.slot); }},
      {"operator", "Operator", 10, RunColumn::operator_name, listed_field<&db::RunRecord::operator_name>},
      {"model", "Model", 11, RunColumn::model, listed_field<&db::RunRecord::model>},
      {"order", "Order", 9, RunColumn::order, listed_field<&db::RunRecord::order>},
      {"label", "Label", 17, RunColumn::label, listed_field<&db::RunRecord::label>},
      {"version", "Version", 8, RunColumn::version, [](Run run, Entry) { return run.sequence->version; }},
      {"seconds", "Seconds", 9, RunColumn::duration,
       [](Run run, Entry) { return fmt::format("{:.2f}", db::seconds(run.duration)); }},
      {"purpose", "Purpose", 11, RunColumn::purpose,
       [](Run run, Entry) { return std::string(name_of(run.purpose)); }},
      {"stage", "Stage", 8, RunColumn::stage, listed_field<&db::RunRecord::stage>},
  };
  if (!with_value) std::erase_if(columns, [](const ListColumn& column) { return column.name == "value"; });
  return columns;
}

RunList list_runs(db::RunIndex& index, const db::RunQuery& query, ListOrder order, std::size_t skip,
                  std::size_t most) {
  ChosenRuns chosen = find_runs(index, query);
  RunList list{query, order, db::holds_simulated_runs(index.records()), count_of(chosen)};
  list.skipped = std::min(skip, list.total);
  const std::size_t end = list.skipped + std::min(most, list.total - list.skipped);
  const bool is_by_start = order.column == db::RunColumn::started;
  const Misdated misdated = is_by_start ? db::misdated_runs(index.records()) : Misdated();
  if (is_by_start && order.is_descending) keep_newest_blocks(index, chosen, end, misdated);
  std::vector<KeyedEntry> runs = keyed_entries(index, chosen, query, order.column);
  for (const auto& [id, listed_at] : misdated) {
    const auto run =
        std::ranges::lower_bound(runs, id, {}, [](const KeyedEntry& one) { return one.entry.id; });
    if (run != runs.end() && run->entry.id == id) run->key = listed_at.time_since_epoch().count();
  }
  db::require_sound_totals(runs.size() >= end);

  // Runs are nearly always stored in the order of their starts, which then leaves nothing to sort.
  if (order.is_descending) std::reverse(runs.begin(), runs.end());
  const auto is_before = [down = order.is_descending](const KeyedEntry& a, const KeyedEntry& b) {
    return a.key != b.key ? (a.key > b.key) == down
                          : a.entry.id != b.entry.id && (a.entry.id > b.entry.id) == down;
  };
  const auto last = runs.begin() + static_cast<std::ptrdiff_t>(end);
  if (!std::is_sorted(runs.begin(), runs.end(), is_before)) {
    std::nth_element(runs.begin(), last, runs.end(), is_before);
    std::sort(runs.begin(), last, is_before);
  }
  list.entries.reserve(end - list.skipped);
  for (std::size_t at = list.skipped; at < end; ++at) list.entries.push_back(runs[at].entry);
  return list;
}

void for_each_listed(db::Connection& records, std::span<const ListEntry> entries, const EachListed& each) {
  constexpr std::size_t runs_at_once = 2000;
  while (!entries.empty()) {
    const std::span<const ListEntry> some = entries.first(std::min(entries.size(), runs_at_once));
    entries = entries.subspan(some.size());
    db::Integers ids;
    ids.reserve(some.size());
    for (const ListEntry& entry : some) ids.push_back(entry.id);
    std::sort(ids.begin(), ids.end());
    std::map<std::int64_t, db::RunRecord> runs;
    db::for_each_run(records, ids, db::Detail::verdict,
                     [&](const db::RunRecord& run, db::Timestamp) { runs.emplace(run.id, run); });
    if (runs.size() != some.size()) throw db::Error("some of the listed runs are gone: make the list again");
    for (const ListEntry& entry : some) each(runs.at(entry.id), entry);
  }
}

}  // namespace firstpass::reports
