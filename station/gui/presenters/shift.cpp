#include "station/gui/presenters/shift.hpp"

namespace firstpass::gui {

void Shift::add(const db::RunRecord& run) {
  if (run.purpose != db::Purpose::production ||
      (run.outcome != db::Outcome::pass && run.outcome != db::Outcome::fail))
    return;
  counter_.add(run, db::Timestamp(db::Micros(++runs_)));
  yield_ = reports::yield_of(counter_.units());
  if (run.outcome == db::Outcome::fail) ++failures_[run.failed_step_name];
  first_start_ = std::min(first_start_, run.started_at);
  last_end_ = std::max(last_end_, run.ended_at());
}

std::optional<double> Shift::units_an_hour() const {
  if (yield_.units < 2 || last_end_ <= first_start_) return std::nullopt;
  return static_cast<double>(yield_.units) * 3600 / db::seconds(last_end_ - first_start_);
}

std::vector<reports::Tally> Shift::top_failures() const {
  std::vector<reports::Tally> top = reports::ranked(failures_);
  top.resize(std::min<std::size_t>(top.size(), 3));
  return top;
}

}  // namespace firstpass::gui
