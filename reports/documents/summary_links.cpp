#include "reports/documents/summary_links.hpp"

namespace firstpass::reports {

SummaryLinks::SummaryLinks(const Summary& summary)
    : judged_{.filter = summary.filter,
              .outcomes = {db::Outcome::pass, db::Outcome::fail},
              .purpose = db::Purpose::production,
              .last_id = summary.last_id} {}

RunLink SummaryLinks::turn(db::Turn turn) const {
  db::RunQuery query = judged_;
  query.turn = turn;
  return link_to(std::move(query));
}

RunLink SummaryLinks::stage(const std::string& name) const {
  db::RunQuery query = judged_;
  query.filter.stage = name;
  return link_to(std::move(query));
}

RunLink SummaryLinks::period(const TrendPoint& point) const {
  db::RunQuery query = judged_;
  query.turn = db::Turn::first;
  query.filter.from = point.earliest;
  query.filter.until = point.latest + db::Micros(1);
  return link_to(std::move(query));
}

RunLink SummaryLinks::failures(const std::string& step, std::vector<std::string> causes) const {
  db::RunQuery query = judged_;
  query.outcomes = {db::Outcome::fail};
  query.exact_step = step;
  query.exact_causes = std::move(causes);
  return link_to(std::move(query));
}

RunLink SummaryLinks::interruptions(std::vector<std::string> causes) const {
  db::RunQuery query = judged_;
  query.outcomes = {db::Outcome::error, db::Outcome::aborted};
  query.exact_causes = std::move(causes);
  return link_to(std::move(query));
}

RunLink SummaryLinks::part(std::string name) const {
  db::RunQuery query = judged_;
  query.part = std::move(name);
  return link_to(std::move(query));
}

db::RunQuery SummaryLinks::in_slot(const SlotFigures& slot) const {
  db::RunQuery query = judged_;
  query.filter.station = slot.station;
  query.filter.slot = slot.slot;
  return query;
}

RunLink SummaryLinks::slot(const SlotFigures& slot) const { return link_to(in_slot(slot)); }

RunLink SummaryLinks::failures(const SlotFigures& slot) const {
  db::RunQuery query = in_slot(slot);
  query.outcomes = {db::Outcome::fail};
  return link_to(std::move(query));
}

RunLink SummaryLinks::step(const StepTime& step) const {
  db::RunQuery query = judged_;
  query.performed_step = step.name;
  return link_to(std::move(query));
}

RunLink SummaryLinks::series(const Series& series, std::optional<std::size_t> bin) const {
  db::MeasuredRange range{
      .name = series.name,
      .series = db::MeasuredRange::OneSeries{series.step, series.unit, series.min, series.max}};
  if (bin) std::tie(range.lowest, range.highest) = series.histogram.extremes.at(*bin);
  db::RunQuery query = judged_;
  query.measured = std::move(range);
  return link_to(std::move(query));
}

}  // namespace firstpass::reports
