#include "reports/runs/unit_runs.hpp"

#include <bit>

#include "reports/runs/key_map.hpp"

namespace firstpass::reports {
namespace {

/// Gives a run that has a label and no serial the serial that the label had on the nearest run before it.
template <typename Iterator>
void tie_labels(Iterator begin, Iterator end, const KeyMap& wanted, std::size_t count) {
  KeyMap serial_of(count);
  for (auto run = begin; run != end; ++run) {
    if (!wanted.contains(run->label)) continue;
    std::int64_t& known = serial_of[run->label];
    if (run->serial == 0) run->serial = known;
    known = run->serial;
  }
}

void tie_all_labels(std::vector<UnitRun>& runs) {
  const auto lacks_serial = [](const UnitRun& run) { return run.serial == 0 && run.label != 0; };
  const auto count = static_cast<std::size_t>(std::count_if(runs.begin(), runs.end(), lacks_serial));
  if (count == 0) return;
  KeyMap wanted(count);
  for (const UnitRun& run : runs) {
    if (lacks_serial(run)) wanted[run.label] = 1;
  }
  // The serial that the label had next or, failing that, last.
  tie_labels(runs.rbegin(), runs.rend(), wanted, count);
  tie_labels(runs.begin(), runs.end(), wanted, count);
}

void add_production_runs(db::RunIndex& index, ChosenRows some, bool is_chosen, std::vector<UnitRun>& runs) {
  using db::RunColumn;
  some.keep_if_equal(index, RunColumn::purpose, name_of(db::Purpose::production));
  if (some.rows.empty()) return;
  const db::Integers ordered = index.integers(some.block, RunColumn::ordered);
  const db::Integers started = index.integers(some.block, RunColumn::started);
  const db::Integers serials = index.integers(some.block, RunColumn::serial_key);
  const db::Integers labels = index.integers(some.block, RunColumn::label_key);
  const db::TextColumn names = index.texts(some.block, RunColumn::outcome);
  std::vector<db::Outcome> outcomes;
  outcomes.reserve(names.texts.size());
  for (const std::string& name : names.texts) outcomes.push_back(db::outcome_named(name));
  for (const BlockRow row : some.rows) {
    const db::Outcome outcome = outcomes[names.code(row)];
    runs.push_back({db::Timestamp(db::Micros(ordered[row])), db::Timestamp(db::Micros(started[row])),
                    serials[row], labels[row], some.block * db::runs_in_block + row,
                    outcome == db::Outcome::pass || outcome == db::Outcome::fail,
                    outcome == db::Outcome::pass, is_chosen});
  }
}

/// The keys of some runs. Nearly every search is in vain, so a sieve that fits the processor's cache comes
/// first.
class SoughtKeys {
 public:
  SoughtKeys(const std::vector<UnitRun>& runs, std::size_t first)
      : keys_(2 * (runs.size() - first)), sieve_(std::bit_ceil(runs.size() - first)) {
    for (std::size_t at = first; at < runs.size(); ++at) {
      for (const std::int64_t key : {runs[at].serial, runs[at].label}) {
        if (key == 0) continue;
        keys_[key] = 1;
        sieve_[word_of(key)] |= bits_of(key);
      }
    }
  }

  /// Adds the rows that have one of the keys.
  void find(const db::Integers& keys, std::vector<BlockRow>& rows) const {
    BlockRow row = 0;
    for (const std::int64_t key : keys) {
      if ((sieve_[word_of(key)] & bits_of(key)) == bits_of(key) && keys_.contains(key)) rows.push_back(row);
      ++row;
    }
  }

 private:
  std::size_t word_of(std::int64_t key) const {
    return (static_cast<std::uint64_t>(key) >> 32) & (sieve_.size() - 1);
  }
  static std::uint64_t bits_of(std::int64_t key) {
    return std::uint64_t{1} << (key >> 20 & 63) | std::uint64_t{1} << (key >> 26 & 63);
  }

  KeyMap keys_;
  std::vector<std::uint64_t> sieve_;
};

/// The keys of a block's runs that have not been taken yet; 0 for those that have.
struct UntakenKeys {
  std::size_t block;
  db::Integers serials;
  db::Integers labels;

  void take(const std::vector<BlockRow>& rows) {
    for (const BlockRow row : rows) {
      serials[row] = 0;
      labels[row] = 0;
    }
  }
};

std::vector<UntakenKeys> keys_of_other_runs(db::RunIndex& index, const ChosenRuns& chosen) {
  std::vector<UntakenKeys> others;
  auto next = chosen.begin();
  for (std::size_t block = 0; block < index.blocks().size(); ++block) {
    const ChosenRows* taken = next != chosen.end() && next->block == block ? &*next++ : nullptr;
    if (taken != nullptr && std::ssize(taken->rows) == index.blocks()[block].runs) continue;
    others.push_back({block, index.integers(block, db::RunColumn::serial_key),
                      index.integers(block, db::RunColumn::label_key)});
    if (taken != nullptr) others.back().take(taken->rows);
  }
  return others;
}

}  // namespace

std::size_t number_units(std::vector<UnitRun>& runs) {
  const auto is_before = [](const UnitRun& a, const UnitRun& b) {
    return a.ordered_at != b.ordered_at ? a.ordered_at < b.ordered_at : a.origin < b.origin;
  };
  // A station's chosen runs are in order already, and only the few from their past follow them.
  const auto rest = std::is_sorted_until(runs.begin(), runs.end(), is_before);
  std::stable_sort(rest, runs.end(), is_before);
  std::inplace_merge(runs.begin(), rest, runs.end(), is_before);
  tie_all_labels(runs);
  KeyMap units_so_far(runs.size());
  std::int64_t count = 0;
  for (UnitRun& run : runs) {
    if (!run.is_judged) continue;
    const std::int64_t key = run.serial != 0 ? run.serial : run.label;
    std::int64_t unnamed = 0;
    std::int64_t& number = key != 0 ? units_so_far[key] : unnamed;
    run.is_first = number == 0;
    if (run.is_first) number = ++count;
    run.unit = static_cast<std::uint32_t>(number - 1);
  }
  return static_cast<std::size_t>(count);
}

std::vector<UnitRun> runs_with_their_past(db::RunIndex& index, const ChosenRuns& chosen) {
  std::vector<UnitRun> runs;
  const std::size_t count = count_of(chosen);
  runs.reserve(count + count / 8);
  for (const ChosenRows& some : chosen) add_production_runs(index, some, true, runs);
  if (runs.empty()) return runs;
  std::vector<UntakenKeys> others = keys_of_other_runs(index, chosen);
  // A run that is found by its serial may bring a label, and that label further runs.
  for (std::size_t searched = 0; searched < runs.size() && !others.empty();) {
    const SoughtKeys sought(runs, searched);
    searched = runs.size();
    for (UntakenKeys& keys : others) {
      ChosenRows found{keys.block};
      sought.find(keys.serials, found.rows);
      sought.find(keys.labels, found.rows);
      std::sort(found.rows.begin(), found.rows.end());
      found.rows.erase(std::unique(found.rows.begin(), found.rows.end()), found.rows.end());
      keys.take(found.rows);
      add_production_runs(index, std::move(found), false, runs);
    }
  }
  return runs;
}

}  // namespace firstpass::reports
