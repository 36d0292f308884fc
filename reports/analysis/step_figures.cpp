#include "reports/analysis/step_figures.hpp"

#include <bit>
#include <numeric>

namespace firstpass::reports {
namespace {

/// The entries of the chosen rows alone, with the samples in the order in which those runs first have them.
std::vector<db::Samples> samples_of(db::RunIndex& index, const ChosenRows& some, db::RunColumn column) {
  std::array<bool, db::runs_in_block> is_chosen{};
  for (const BlockRow row : some.rows) is_chosen.at(row) = true;
  std::vector<db::Samples> all = index.samples(some.block, column);
  for (db::Samples& samples : all) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < samples.rows.size(); ++at) {
      if (!is_chosen[static_cast<std::size_t>(samples.rows[at])]) continue;
      samples.rows[kept] = samples.rows[at];
      samples.places[kept] = samples.places[at];
      samples.values[kept++] = samples.values[at];
    }
    for (db::Integers* list : {&samples.rows, &samples.places, &samples.values}) list->resize(kept);
  }
  std::erase_if(all, [](const db::Samples& samples) { return samples.rows.empty(); });
  std::stable_sort(all.begin(), all.end(), [](const db::Samples& a, const db::Samples& b) {
    return std::pair(a.rows[0], a.places[0]) < std::pair(b.rows[0], b.places[0]);
  });
  return all;
}

/// `part` is "key:K" or "output:3".
void count_part(Summary& summary, const std::string& part, std::int64_t count) {
  const auto place = [&part](char first) { return static_cast<std::size_t>(part.back() - first); };
  if (part.starts_with("key:") && place('A') < summary.key_failures.size())
    summary.key_failures.at(place('A')) += count;
  if (part.starts_with("output:") && place('1') < summary.output_failures.size())
    summary.output_failures.at(place('1')) += count;
}

class StepGatherer {
 public:
  void add(db::RunIndex& index, const ChosenRows& some) {
    for (const db::Samples& times : samples_of(index, some, db::RunColumn::step_times)) {
      std::vector<double>& seconds = step_named(times.step).seconds;
      for (const std::int64_t micros : times.values) seconds.push_back(db::seconds(db::Micros(micros)));
    }
    for (const db::Samples& measured : samples_of(index, some, db::RunColumn::measurements)) {
      std::vector<double>* values = values_of(measured);
      if (values == nullptr) continue;
      for (const std::int64_t bits : measured.values) values->push_back(std::bit_cast<double>(bits));
    }
  }

  void finish(Summary& summary) {
    for (StepValues& step : steps_) {
      db::require_sound_totals(!step.seconds.empty());
      summary.step_times.push_back(time_figures(step.name, step.seconds));
      for (auto& [series, values] : step.series) {
        series.count = std::ssize(values);
        // A count that must be exact has no room between its limits, and so no capability.
        const bool is_exact = series.min && series.min == series.max;
        series.capability = is_exact ? capability_of(values, {}, {})
                                     : capability_of(values, real_of(series.min), real_of(series.max));
        series.histogram = histogram_of(values);
        summary.series.push_back(series);
      }
    }
  }

 private:
  struct StepValues {
    std::string name;
    std::vector<double> seconds = {};
    std::vector<std::pair<Series, std::vector<double>>> series = {};
  };

  StepValues& step_named(const std::string& name) {
    const std::size_t place = places_.try_emplace(name, steps_.size()).first->second;
    if (place == steps_.size()) steps_.push_back({name});
    return steps_[place];
  }

  /// Null if the step has too many series already.
  std::vector<double>* values_of(const db::Samples& measured) {
    constexpr std::size_t most_series_a_step = 100;
    StepValues& step = step_named(measured.step);
    for (auto& [series, values] : step.series) {
      if (series.name == measured.name && series.unit == measured.unit && series.min == measured.min &&
          series.max == measured.max)
        return &values;
    }
    if (step.series.size() == most_series_a_step) return nullptr;
    step.series.push_back({{measured.step, measured.name, measured.unit, measured.min, measured.max}, {}});
    return &step.series.back().second;
  }

  std::vector<StepValues> steps_;
  std::map<std::string, std::size_t> places_;
};

}  // namespace

StepTime time_figures(const std::string& name, std::vector<double>& seconds) {
  const double mean =
      std::accumulate(seconds.begin(), seconds.end(), 0.0) / static_cast<double>(seconds.size());
  return {name, std::ssize(seconds), mean, percentile(seconds, 0.5), percentile(seconds, 0.95)};
}

void add_step_figures(Summary& summary, db::RunIndex& index, const ChosenRuns& judged) {
  StepGatherer steps;
  for (const ChosenRows& some : judged) {
    steps.add(index, some);
    for (const db::Samples& faults : samples_of(index, some, db::RunColumn::parts))
      count_part(summary, faults.name, std::ssize(faults.rows));
  }
  steps.finish(summary);
}

}  // namespace firstpass::reports
