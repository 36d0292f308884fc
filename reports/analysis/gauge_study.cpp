#include "reports/analysis/gauge_study.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <span>

#include <fmt/format.h>

#include "db/values/text.hpp"

namespace firstpass::reports {
namespace {

struct PlacedTrial {
  const db::RunRecord* run;
  std::string part;
  std::string appraiser;
};

/// A unit that is scanned by its label in one trial, and by its serial or not at all in the next, is one
/// part.
std::vector<PlacedTrial> placed_trials(const std::vector<db::RunRecord>& runs, bool is_by_slot) {
  std::map<std::string, std::string> spelling;
  std::map<std::string, std::string> labels;
  for (const db::RunRecord& run : runs) {
    if (!run.serial.empty() && !run.label.empty()) labels.try_emplace(run.serial, run.label);
  }
  const bool has_one_station =
      std::ranges::all_of(runs, [&](const db::RunRecord& run) { return run.station == runs[0].station; });
  const auto as_first_spelt = [&](const std::string& name) {
    return spelling.try_emplace(db::folded(name), name).first->second;
  };
  std::vector<PlacedTrial> trials;
  for (const db::RunRecord& run : runs) {
    const std::string part =
        labels.contains(run.serial) ? labels.at(run.serial) : (run.label.empty() ? run.serial : run.label);
    const std::string slot = fmt::format("slot {}{}", run.slot, has_one_station ? "" : " of " + run.station);
    if (!part.empty())
      trials.push_back({&run, as_first_spelt(part), is_by_slot ? slot : as_first_spelt(run.operator_name)});
  }
  return trials;
}

/// A unit with one trial, beside two or more units that have four, is most likely a mistyped label.
std::vector<std::string> take_out_strays(std::vector<PlacedTrial>& trials) {
  std::map<std::string, int> counts;
  for (const PlacedTrial& trial : trials) ++counts[trial.part];
  std::vector<std::string> strays;
  if (std::ranges::count_if(counts, [](const auto& part) { return part.second >= 4; }) < 2) return strays;
  for (const auto& [part, count] : counts) {
    if (count == 1) strays.push_back(part);
  }
  std::erase_if(trials, [&](const PlacedTrial& trial) { return counts.at(trial.part) == 1; });
  return strays;
}

std::vector<std::string> names_among(const std::vector<PlacedTrial>& trials, std::string PlacedTrial::*name) {
  std::set<std::string, decltype(&db::comes_before)> names(db::comes_before);
  for (const PlacedTrial& trial : trials) names.insert(trial.*name);
  return {names.begin(), names.end()};
}

std::size_t commonest_count(const GaugeValues& values) {
  std::map<std::size_t, int> cells;
  for (const auto& part : values) {
    for (const std::vector<double>& cell : part) cells[cell.size()] += cell.empty() ? 0 : 1;
  }
  return std::ranges::max_element(cells, {}, [](const auto& count) { return count.second; })->first;
}

void analyse(GaugeMeasurement& measured, const GaugeStudy& study, int planned_trials) {
  constexpr std::size_t most_named = 6;
  const std::size_t trials = std::max<std::size_t>(
      2, planned_trials > 0 ? static_cast<std::size_t>(planned_trials) : commonest_count(measured.values));
  std::vector<std::string> lacking;
  std::size_t extra = 0;
  for (std::size_t part = 0; part < study.parts.size(); ++part) {
    for (std::size_t who = 0; who < study.appraisers.size(); ++who) {
      std::vector<double>& cell = measured.values[part][who];
      if (cell.size() < trials)
        lacking.push_back(fmt::format("{} more of {} by {}", trials - cell.size(), study.parts[part],
                                      study.appraisers[who]));
      extra += cell.size() - std::min(cell.size(), trials);
      cell.resize(std::min(cell.size(), trials));
    }
  }
  if (study.parts.size() < 2) {
    measured.remark = "A study needs at least two units.";
  } else if (!lacking.empty()) {
    const std::size_t named = std::min(lacking.size(), most_named);
    measured.remark =
        fmt::format("Each unit needs {} trials by each appraiser that reach this measurement. It lacks {}{}.",
                    trials, fmt::join(std::span(lacking).first(named), ", "),
                    named < lacking.size() ? fmt::format(", and {} others", lacking.size() - named) : "");
  } else {
    const GaugeAnova& anova = measured.anova.emplace(gauge_anova(measured.values));
    std::vector<std::string> remarks;
    if (anova.total() == 0)
      remarks.emplace_back("The readings never vary, so they cannot tell one unit from another.");
    if (anova.total() > 0 && anova.repeatability.squares == 0)
      remarks.emplace_back(
          "Repeated readings never vary: the resolution may be too coarse to show the gauge's error.");
    if (study.appraisers.size() == 1)
      remarks.emplace_back("There is only one appraiser, so this is repeatability alone.");
    if (measured.has_other_limits)
      remarks.emplace_back("Its limits changed during the study; the first ones count here.");
    if (extra > 0)
      remarks.push_back(fmt::format(
          "The first {} trials of each unit and appraiser count. Extra trials left out: {}.", trials, extra));
    measured.remark = fmt::format("{}", fmt::join(remarks, " "));
  }
}

/// A value is 1 for a failure, and 0 for a pass.
Agreement agreement_of(const std::string& step, const GaugeValues& verdicts) {
  Agreement agreement{step, std::vector<std::pair<int, int>>(verdicts[0].size())};
  const auto count = [](std::pair<int, int>& tally, const std::vector<double>& some) {
    tally.first += some.size() > 1 && std::ranges::count(some, some[0]) == std::ssize(some) ? 1 : 0;
    tally.second += some.size() > 1 ? 1 : 0;
  };
  double pairs_agreeing = 0;
  double share_failed = 0;
  for (const auto& part : verdicts) {
    std::vector<double> all;
    for (std::size_t who = 0; who < part.size(); ++who) {
      count(agreement.within[who], part[who]);
      all.insert(all.end(), part[who].begin(), part[who].end());
    }
    count(agreement.between, all);
    agreement.failures += static_cast<int>(std::ranges::count(all, 1));
    if (all.size() < 2) continue;
    const auto raters = static_cast<double>(all.size());
    const double failed = mean_of(all);
    pairs_agreeing += 1 - 2 * failed * (1 - failed) * raters / (raters - 1);
    share_failed += failed;
  }
  const double parts = agreement.between.second;
  if (share_failed == 0 || share_failed == parts) return agreement;
  const double by_chance = 1 - 2 * share_failed / parts * (1 - share_failed / parts);
  agreement.kappa = (pairs_agreeing / parts - by_chance) / (1 - by_chance);
  return agreement;
}

/// The place of the appraiser whose figure lies furthest from the others' mean.
std::size_t odd_one_out(const GaugeValues& values, double (*figure)(const std::vector<double>&)) {
  std::vector<double> sums(values[0].size());
  for (const auto& part : values) {
    for (std::size_t who = 0; who < sums.size(); ++who) sums[who] += figure(part[who]);
  }
  const double mean = mean_of(sums);
  return static_cast<std::size_t>(
      std::ranges::max_element(sums, {}, [&](double sum) { return std::abs(sum - mean); }) - sums.begin());
}

std::string cure_for(const GaugeMeasurement& measured, const GaugeAnova& anova, const GaugeStudy& study) {
  const bool has_several = study.appraisers.size() > 2;
  if (anova.repeatability.variance >= std::max(anova.appraiser.variance, anova.interaction.variance)) {
    const std::size_t who = odd_one_out(measured.values, [](const std::vector<double>& cell) {
      return std::ranges::max(cell) - std::ranges::min(cell);
    });
    GaugeValues own;
    for (const auto& part : measured.values) own.push_back({part[who]});
    const bool is_most_of_it =
        has_several && gauge_anova(own).repeatability.squares > 0.7 * anova.repeatability.squares;
    if (study.appraisers.size() == 1)
      return "one appraiser's readings of a unit scatter, so compare the slots, or look at the instrument";
    return is_most_of_it
               ? study.appraisers[who] + " scatters more than the others"
               : "repeated readings of one unit scatter, so look at the instrument and the contacts";
  }
  if (anova.interaction.variance > anova.appraiser.variance)
    return "the appraisers differ on some units only, so look at how those sit in the jig";
  return has_several
             ? study.appraisers[odd_one_out(measured.values, mean_of)] + " reads differently from the others"
             : "the two appraisers read differently";
}

/// Against its tolerance where any measurement has one, since that decides what passes.
void advise(GaugeStudy& study) {
  constexpr double good_pct = 10;
  constexpr double acceptable_pct = 30;
  std::pair<bool, double> worst{false, -1};
  std::string cure;
  for (const GaugeMeasurement& measured : study.measurements) {
    if (!measured.anova || measured.anova->total() == 0) continue;
    const std::optional<double> of_tolerance = measured.percent_of_tolerance(measured.anova->grr());
    const std::pair share{
        of_tolerance.has_value(),
        of_tolerance.value_or(measured.anova->percent_of_study(measured.anova->grr()).value_or(0))};
    if (share <= worst) continue;
    worst = share;
    cure = fmt::format("\"{}\", whose gauge R&R is {:.1f}% of {}: {}.", measured.name, share.second,
                       share.first ? "its tolerance" : "the variation",
                       cure_for(measured, *measured.anova, study));
  }
  const auto fickle =
      std::find_if(study.agreements.rbegin(), study.agreements.rend(),
                   [](const Agreement& one) { return one.between.first < one.between.second; });
  const bool is_complete = !study.agreements.empty() && study.agreements[0].between.second > 1 &&
                           std::ranges::all_of(study.measurements, [](const GaugeMeasurement& one) {
                             return one.anova.has_value();
                           });
  study.is_acceptable = is_complete && worst.second <= good_pct && fickle == study.agreements.rend();
  if (worst.second <= acceptable_pct && fickle != study.agreements.rend()) {
    study.advice = fmt::format("Fix first: \"{}\", which passes a unit in one trial and fails it in another.",
                               fickle->step);
  } else if (is_complete && worst.second < 0 && !study.measurements.empty()) {
    study.advice = "The readings never vary, so they cannot tell one unit from another.";
    study.is_acceptable = false;
  } else if (worst.second > good_pct) {
    study.advice = "Fix first: " + cure;
  } else {
    study.advice =
        is_complete
            ? "Nothing needs fixing: the trials agree, and no gauge R&R that decides a verdict is above 10%."
            : "The study is not complete, so it cannot say yet what to fix.";
  }
}

}  // namespace

std::optional<double> GaugeMeasurement::percent_of_tolerance(double variance) const {
  return anova ? anova->percent_of_tolerance(variance, real_of(limits.min), real_of(limits.max))
               : std::nullopt;
}

GaugeStudy gauge_study(const std::string& name, const std::vector<db::RunRecord>& runs, bool is_by_slot,
                       int planned_trials) {
  std::vector<PlacedTrial> trials = placed_trials(runs, is_by_slot);
  const auto unnamed = static_cast<int>(runs.size() - trials.size());
  const std::vector<std::string> strays = take_out_strays(trials);
  GaugeStudy study{name, is_by_slot, names_among(trials, &PlacedTrial::part),
                   names_among(trials, &PlacedTrial::appraiser)};
  study.unnamed_runs = unnamed;
  study.strays = strays;
  study.runs.assign(study.parts.size(), std::vector<std::vector<std::int64_t>>(study.appraisers.size()));
  const GaugeValues none(study.parts.size(), std::vector<std::vector<double>>(study.appraisers.size()));
  std::vector<std::pair<std::string, GaugeValues>> verdicts;
  for (const auto& [run, part_name, appraiser] : trials) {
    const auto part =
        static_cast<std::size_t>(std::ranges::find(study.parts, part_name) - study.parts.begin());
    const auto who =
        static_cast<std::size_t>(std::ranges::find(study.appraisers, appraiser) - study.appraisers.begin());
    const auto add_verdict = [&](const std::string& step, db::Outcome outcome) {
      const auto known = std::ranges::find(verdicts, step, &std::pair<std::string, GaugeValues>::first);
      (known != verdicts.end() ? *known : verdicts.emplace_back(step, none))
          .second[part][who]
          .push_back(outcome == db::Outcome::fail ? 1 : 0);
    };
    study.runs[part][who].push_back(run->id);
    add_verdict("", run->outcome);
    std::set<std::pair<std::string, std::string>> seen;
    for (const db::Attempt& attempt : run->attempts) {
      if (!attempt.is_final || (attempt.outcome != db::Outcome::pass && attempt.outcome != db::Outcome::fail))
        continue;
      add_verdict(attempt.name, attempt.outcome);
      for (const db::Measurement& one : attempt.measurements) {
        if (!one.number || !std::isfinite(one.number->real()) || !seen.emplace(attempt.name, one.name).second)
          continue;
        const auto known = std::ranges::find_if(study.measurements, [&](const GaugeMeasurement& other) {
          return other.step == attempt.name && other.name == one.name && other.unit == one.unit;
        });
        if (known != study.measurements.end() && known->limits != one.limits) known->has_other_limits = true;
        (known != study.measurements.end() ? *known
                                           : study.measurements.emplace_back(GaugeMeasurement{
                                                 attempt.name, one.name, one.unit, one.limits, none}))
            .values[part][who]
            .push_back(one.number->real());
      }
    }
  }
  for (GaugeMeasurement& measured : study.measurements) analyse(measured, study, planned_trials);
  for (const auto& [step, values] : verdicts) study.agreements.push_back(agreement_of(step, values));
  advise(study);
  return study;
}

}  // namespace firstpass::reports
