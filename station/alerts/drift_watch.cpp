#include "station/alerts/drift_watch.hpp"

#include <cmath>
#include <set>

#include "fixtures/base/message.hpp"
#include "reports/runs/query_address.hpp"

namespace firstpass {
namespace {

constexpr double weight_of_newest = 0.05;

void follow_value(DriftWatch::Track& track, double value) {
  constexpr double values_remembered = 3000;
  track.values = std::min(track.values + 1, values_remembered);
  track.usual += (value - track.usual) / track.values * (track.is_open ? 0.1 : 1);
  track.lately += (value - track.lately) * std::max(weight_of_newest, 1 / track.values);
  if (track.values > 1)
    track.mean_range += (std::abs(value - track.last) - track.mean_range) / (track.values - 1);
  track.last = value;
}

bool is_beyond_chance(const DriftWatch::Track& track) {
  constexpr double values_to_learn_from = 50;
  const double sigma = track.mean_range / 1.128 * std::sqrt(weight_of_newest / (2 - weight_of_newest));
  return track.values >= values_to_learn_from && std::abs(track.lately - track.usual) > 5 * sigma;
}

void see_value(DriftWatch::Track& track, const db::RunRecord& run, const std::string& name,
               const db::Measurement& measured, const std::string& subject, std::vector<db::Alert>& news) {
  follow_value(track, measured.number.value().real());
  const std::optional<double> limit =
      real_of(track.lately > track.usual ? measured.limits.max : measured.limits.min);
  const double of_the_way =
      limit && *limit != track.usual ? (track.lately - track.usual) / (*limit - track.usual) : 0;
  if (track.is_open && of_the_way < 1.0 / 8) {
    track.is_open = false;
    news.push_back({.kind = "drift", .subject = subject, .cleared_at = run.ended_at()});
  }
  if (track.is_open || of_the_way < 1.0 / 3 || !is_beyond_chance(track)) return;
  track.is_open = true;
  const auto shown = [&](double value) {
    return fmt::format("{:.4g}{}{}", value, measured.unit.empty() ? "" : " ", measured.unit);
  };
  const db::RunQuery runs{.filter = {.from = run.started_at - std::chrono::days(7), .model = run.model},
                          .measured = db::MeasuredRange{name}};
  news.push_back({"drift", subject,
                  phrase("\"{}\" of the {} has drifted from {} to {}. Its limit is {}.", name, run.model,
                         shown(track.usual), shown(track.lately), shown(limit.value_or(0))),
                  reports::address_text(reports::fields_of(runs)), run.ended_at()});
}

}  // namespace

void DriftWatch::see(const db::RunRecord& run, std::vector<db::Alert>& news) {
  constexpr std::size_t most_tracks = 500;
  std::set<std::string> seen;
  for (const db::Attempt& attempt : run.attempts) {
    if (!attempt.is_final || attempt.outcome != db::Outcome::pass) continue;
    for (const db::Measurement& measured : attempt.measurements) {
      if (!measured.number || measured.limits.min == measured.limits.max) continue;
      const std::string name = attempt.name + ": " + measured.name;
      const std::string subject = run.model + ", " + name;
      if (!seen.insert(name).second || (tracks.size() >= most_tracks && !tracks.contains(subject))) continue;
      Track& track = tracks[subject];
      // Other limits are another part number's, or an engineer's answer to the drift.
      if (const std::string limits = measured.limits.text(); limits != track.limits) {
        if (track.is_open)
          news.push_back({.kind = "drift", .subject = subject, .cleared_at = run.ended_at()});
        track = {limits};
      }
      see_value(track, run, name, measured, subject, news);
    }
  }
}

}  // namespace firstpass
