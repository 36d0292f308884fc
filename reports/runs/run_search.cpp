#include "reports/runs/run_search.hpp"

#include <bit>
#include <cmath>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "db/units/history_reader.hpp"
#include "reports/runs/dates.hpp"
#include "reports/runs/unit_turns.hpp"

namespace firstpass::reports {
namespace {

using db::RunColumn;

void drop_empty_blocks(ChosenRuns& runs) {
  std::erase_if(runs, [](const ChosenRows& some) { return some.rows.empty(); });
}

void keep_ids(db::RunIndex& index, ChosenRuns& runs, db::Integers ids) {
  std::sort(ids.begin(), ids.end());
  for (ChosenRows& some : runs) some.keep_ids(index, ids);
}

db::Integers ids_of_unit(db::Connection& records, const std::string& name) {
  db::Integers ids;
  const db::History unit = db::find_history(records, name).value_or(db::History());
  for (const db::Fact& fact : unit.facts()) ids.push_back(fact.run.id);
  return ids;
}

void keep_turn(db::RunIndex& index, ChosenRuns& runs, db::Turn wanted) {
  const UnitTurns turns(index, runs);
  std::unordered_map<std::int64_t, int> last_turns;
  for (const ChosenRows& some : wanted == db::Turn::last ? runs : ChosenRuns()) {
    for (const ChosenVerdict& verdict : turns.verdicts_in(some)) {
      if (verdict.turn == nullptr) continue;
      int& last = last_turns[verdict.turn->unit];
      last = std::max(last, verdict.turn->number);
    }
  }
  const auto is_wanted = [&](const db::UnitTurn* turn) {
    if (turn == nullptr) return wanted != db::Turn::retest;
    return wanted == db::Turn::last ? turn->number == last_turns.at(turn->unit)
                                    : turn->opens_its_stage == (wanted == db::Turn::first);
  };
  for (ChosenRows& some : runs) {
    const std::vector<ChosenVerdict> verdicts = turns.verdicts_in(some);
    some.rows.clear();
    for (const ChosenVerdict& verdict : verdicts) {
      if (is_wanted(verdict.turn)) some.rows.push_back(verdict.row);
    }
  }
}

/// Keeps the rows that pass `test` in either column, which is given each text in lower case.
template <typename Test>
void keep_if_either(db::RunIndex& index, ChosenRows& some, RunColumn one, RunColumn other, Test test) {
  const auto in_any_case = [&](const std::string& text) { return test(db::folded(text)); };
  ChosenRows first = some;
  ChosenRows second = some;
  first.keep_if_text(index, one, in_any_case);
  second.keep_if_text(index, other, in_any_case);
  some.rows.clear();
  std::set_union(first.rows.begin(), first.rows.end(), second.rows.begin(), second.rows.end(),
                 std::back_inserter(some.rows));
}

void keep_if_sampled(db::RunIndex& index, ChosenRows& some, RunColumn column,
                     const db::WantedSamples& wanted) {
  if (some.rows.empty()) return;
  const std::vector<db::Samples> found = index.samples(some.block, column, wanted);
  if (found.empty()) return some.rows.clear();
  std::array<bool, db::runs_in_block> has_sample{};
  for (const db::Samples& samples : found) {
    for (const std::int64_t row : samples.rows) has_sample[static_cast<std::size_t>(row)] = true;
  }
  some.keep_if([&](BlockRow row) { return has_sample[row]; });
}

/// The same for the first failure, and keeps the rows whose later failures are `wanted` too.
template <typename Test>
void keep_if_failed(db::RunIndex& index, ChosenRows& some, RunColumn one, RunColumn other, Test test,
                    const db::WantedSamples& wanted) {
  ChosenRows later = some;
  keep_if_sampled(index, later, RunColumn::later_failures, wanted);
  keep_if_either(index, some, one, other, test);
  if (later.rows.empty()) return;
  const std::vector<BlockRow> first = std::exchange(some.rows, {});
  std::ranges::set_union(first, later.rows, std::back_inserter(some.rows));
}

void keep_cause(db::RunIndex& index, ChosenRuns& runs, const std::string& typed) {
  const std::string cause = db::folded(typed);
  const auto keep_if = [&index](ChosenRuns& chosen, auto test) {
    for (ChosenRows& some : chosen) {
      keep_if_failed(index, some, RunColumn::cause, RunColumn::counted_cause, test,
                     [&](const db::Samples& failure) { return test(db::folded(failure.unit)); });
    }
  };
  keep_if(runs, [&](const std::string& text) { return text.find(cause) != std::string::npos; });
  ChosenRuns whole = runs;
  keep_if(whole, [&](const std::string& text) { return text == cause; });
  if (count_of(whole) > 0) runs = std::move(whole);
}

void keep_by_verdict(db::RunIndex& index, ChosenRows& some, const db::RunQuery& query) {
  if (!query.outcomes.empty()) {
    some.keep_if_text(index, RunColumn::outcome, [&](const std::string& name) {
      return std::count(query.outcomes.begin(), query.outcomes.end(), db::outcome_named(name)) > 0;
    });
  }
  if (query.purpose) some.keep_if_equal(index, RunColumn::purpose, name_of(*query.purpose));
  some.keep_if_equal(index, RunColumn::sequence_hash, query.sequence_hash);
  if (query.only_marginal)
    some.keep_if_integer(index, RunColumn::marginal, [](std::int64_t flag) { return flag != 0; });
  if (query.exact_step) {
    some.keep_if_text(index, RunColumn::failed_step,
                      [&](const std::string& kind) { return kind == query.exact_step; });
  }
  if (!query.exact_causes.empty()) {
    some.keep_if_text(index, RunColumn::counted_cause, [&](const std::string& cause) {
      return std::count(query.exact_causes.begin(), query.exact_causes.end(), cause) > 0;
    });
  }
  if (!query.step.empty()) {
    const auto is_step = [step = db::folded(query.step)](const std::string& text) { return text == step; };
    keep_if_failed(index, some, RunColumn::failed_step, RunColumn::failed_step_name, is_step,
                   [&](const db::Samples& failure) {
                     return is_step(failure.name) || is_step(db::folded(failure.step));
                   });
  }
}

void keep_by_steps(db::RunIndex& index, ChosenRows& some, const db::RunQuery& query) {
  if (!query.part.empty()) {
    keep_if_sampled(index, some, RunColumn::parts,
                    [&](const db::Samples& faults) { return faults.name == query.part; });
  }
  if (!query.performed_step.empty()) {
    keep_if_sampled(index, some, RunColumn::step_times,
                    [&](const db::Samples& times) { return times.step == query.performed_step; });
  }
  if (query.measured && !some.rows.empty()) {
    const std::vector<double> values = values_in_range(index, some.block, *query.measured);
    some.keep_if([&](BlockRow row) { return !std::isnan(values[row]); });
  }
}

std::string range_text(const db::MeasuredRange& range) {
  const std::string name = range.series ? range.series->step + ": " + range.name : range.name;
  const auto limit = [](std::optional<double> value) {
    return value ? std::optional(db::Number(*value)) : std::nullopt;
  };
  const std::string limits = db::Limits{limit(range.lowest), limit(range.highest)}.text();
  return limits.empty() ? "with " + name : name + " " + limits;
}

}  // namespace

std::vector<double> values_in_range(db::RunIndex& index, std::size_t block, const db::MeasuredRange& range) {
  const std::string name = db::folded(range.name);
  const auto is_wanted = [&](const db::Samples& found) {
    if (const auto& series = range.series) {
      return found.name == range.name && found.step == series->step && found.unit == series->unit &&
             found.min == series->min && found.max == series->max;
    }
    return is_named(found, name);
  };
  const double lowest = range.lowest.value_or(-HUGE_VAL);
  const double highest = range.highest.value_or(HUGE_VAL);
  // Going backwards, the first value is written last. Those out of range go to place 0, without a branch.
  std::vector<double> values(db::runs_in_block + 1, std::nan(""));
  const std::vector<db::Samples> all = index.samples(block, RunColumn::measurements, is_wanted);
  for (auto samples = all.rbegin(); samples != all.rend(); ++samples) {
    for (std::size_t at = samples->rows.size(); at-- > 0;) {
      const auto value = std::bit_cast<double>(samples->values[at]);
      const auto is_within =
          static_cast<std::size_t>(value >= lowest) * static_cast<std::size_t>(value <= highest);
      values[is_within * static_cast<std::size_t>(samples->rows[at] + 1)] = value;
    }
  }
  values.erase(values.begin());
  return values;
}

ChosenRuns find_runs(db::RunIndex& index, const db::RunQuery& query) {
  ChosenRuns runs = choose_runs(index, query.filter);
  for (ChosenRows& some : runs) {
    if (index.blocks()[some.block].last_id > query.last_id.value_or(index.last_id()))
      some.keep_if_integer(index, RunColumn::id, [&](std::int64_t id) { return id <= query.last_id; });
  }
  if (query.turn == db::Turn::last) keep_turn(index, runs, query.turn);
  if (query.ids) keep_ids(index, runs, *query.ids);
  if (!query.unit.empty()) keep_ids(index, runs, ids_of_unit(index.records(), query.unit));
  for (ChosenRows& some : runs) {
    keep_by_verdict(index, some, query);
    keep_by_steps(index, some, query);
  }
  if (query.turn == db::Turn::first || query.turn == db::Turn::retest) keep_turn(index, runs, query.turn);
  if (!query.cause.empty()) keep_cause(index, runs, query.cause);
  drop_empty_blocks(runs);
  return runs;
}

std::string describe(const db::RunQuery& query) {
  std::vector<std::string> parts;
  const auto add = [&parts](const char* before, const std::string& value) {
    if (!value.empty()) parts.push_back(before + value);
  };
  std::vector<std::string_view> outcomes;
  outcomes.reserve(query.outcomes.size());
  for (const db::Outcome outcome : query.outcomes) outcomes.push_back(name_of(outcome));
  const std::size_t causes = query.exact_causes.size();
  add("", query.title);
  add("unit ", query.unit);
  add("", query.purpose ? std::string(name_of(*query.purpose)) : "");
  add("", std::array{"", "first runs", "retests", "last runs"}.at(static_cast<std::size_t>(query.turn)));
  add("outcome ", fmt::format("{}", fmt::join(outcomes, " or ")));
  add("", query.only_marginal ? "marginal" : "");
  add("step ", query.exact_step.value_or(""));
  add("step ", query.step);
  add("cause ", causes == 1 ? query.exact_causes[0] : "");
  add("", causes > 1 ? fmt::format("{} other causes", causes) : "");
  add("cause ", query.cause);
  add("sequence ", query.sequence_hash.substr(0, 12));
  add("with the step ", query.performed_step);
  add("fault at ", query.part);
  add("", query.measured ? range_text(*query.measured) : "");
  std::string filters = describe(query.filter);
  if (parts.empty()) return filters;
  const bool is_filtered = filters != describe(db::Filter());
  return fmt::format("{}{}", is_filtered ? filters + " · " : "Runs: ", fmt::join(parts, " · "));
}

}  // namespace firstpass::reports
