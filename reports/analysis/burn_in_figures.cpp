#include "reports/analysis/burn_in_figures.hpp"

#include <algorithm>
#include <cmath>

#include "db/quality/run_selection.hpp"
#include "db/storage/store.hpp"
#include "reports/analysis/statistics.hpp"

namespace firstpass::reports {

BurnInFigures burn_in_figures(db::Connection& records, const db::Filter& filter) {
  constexpr double spans_wanted = 16;
  struct Ending {
    double hours;
    bool is_good;
    std::int64_t run;
  };
  BurnInFigures figures{filter, db::holds_simulated_runs(records)};
  std::vector<Ending> endings;
  const db::StartConditions where(filter);
  records.query(
      "SELECT last.at_us, last.good, s.id, e.cause FROM burn_in_readings first CROSS JOIN run_starts s CROSS "
      "JOIN "
      "run_ends e CROSS JOIN burn_in_readings last "
      "WHERE first.position = 0 AND s.id = first.run_id AND e.run_id = s.id AND e.purpose = 'production' AND "
      "last.run_id = s.id AND "
      "last.position = (SELECT max(position) FROM burn_in_readings WHERE run_id = s.id) AND " +
          where.sql,
      where.values, [&](const db::Row& row) {
        // In whole seconds, so that a reading's own moments open no further span.
        endings.push_back({std::floor(db::seconds(row.span(0))) / 3600, row.flag(1), row.integer(2)});
        if (!row.flag(1)) figures.runs_by_cause[row.text(3)].push_back(row.integer(2));
      });
  figures.burn_ins = std::ssize(endings);
  if (endings.empty()) return figures;
  std::ranges::sort(endings, {}, [](const Ending& one) { return std::pair(one.hours, one.is_good); });
  const double width = round_step(std::max(endings.back().hours, 0.01) / spans_wanted);
  std::int64_t running = figures.burn_ins;
  double share_working = 1;
  for (const Ending& ending : endings) {
    while (figures.spans.empty() ||
           ending.hours > figures.spans.back().to_h + (ending.is_good ? width / 20 : 0)) {
      const auto place = static_cast<double>(figures.spans.size());
      figures.spans.push_back({place * width, (place + 1) * width, running, {}, 1 - share_working});
    }
    if (!ending.is_good) {
      share_working *= 1 - 1 / static_cast<double>(running);
      figures.spans.back().failed_runs.push_back(ending.run);
      figures.spans.back().share_failed_by_end = 1 - share_working;
      figures.last_failure_h = ending.hours;
    }
    --running;
  }
  return figures;
}

}  // namespace firstpass::reports
