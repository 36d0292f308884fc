#include "reports/analysis/measurement_figures.hpp"

#include <bit>
#include <cmath>
#include <set>

#include "db/storage/store.hpp"
#include "reports/runs/run_search.hpp"

namespace firstpass::reports {
namespace {

void add_to_spread(Spread& spread, double value, const db::Samples& series) {
  spread.lowest = spread.count == 0 ? value : std::min(spread.lowest, value);
  spread.highest = spread.count == 0 ? value : std::max(spread.highest, value);
  const double distance = value - spread.mean;
  spread.mean += distance / static_cast<double>(++spread.count);
  spread.squares += distance * (value - spread.mean);
  spread.min = real_of(series.min);
  spread.max = real_of(series.max);
}

class MeasurementWalk {
 public:
  MeasurementWalk(db::RunIndex& index, MeasurementFigures& figures, const db::RunQuery& query,
                  std::size_t values)
      : index_(index),
        figures_(figures),
        query_(query),
        values_a_point_(static_cast<std::int64_t>((values + most_points - 1) / most_points)) {}

  void add(const ChosenRows& some) {
    using db::RunColumn;
    const std::string wanted = db::folded(figures_.name);
    const std::vector<db::Samples> all =
        index_.samples(some.block, RunColumn::measurements,
                       [&](const db::Samples& found) { return is_named(found, wanted); });
    std::map<std::int64_t, std::pair<double, const db::Samples*>> by_row;
    for (const db::Samples& series : all) {
      for (std::size_t at = 0; at < series.rows.size(); ++at)
        by_row.try_emplace(series.rows[at], std::bit_cast<double>(series.values[at]), &series);
    }
    const db::Integers ids = index_.integers(some.block, RunColumn::id);
    const db::Integers started = index_.integers(some.block, RunColumn::started);
    const db::Integers slots = index_.integers(some.block, RunColumn::slot);
    const db::TextColumn stations = index_.texts(some.block, RunColumn::station);
    const db::TextColumn models = index_.texts(some.block, RunColumn::model);
    const db::TextColumn versions = index_.texts(some.block, RunColumn::version);
    const std::multimap<std::int64_t, std::string> lots = lots_of_runs(ids.front(), ids.back());
    for (const BlockRow row : some.rows) {
      const auto [value, series] = by_row.at(row);
      figures_.unit = series->unit;
      add_to_spread(point_for(db::Timestamp(db::Micros(started[row]))), value, *series);
      note(models[row], fmt::format("version {}", versions[row]));
      db::Filter side = query_.filter;
      for (auto [lot, end] = lots.equal_range(ids[row]); lot != end; ++lot) {
        note(lot->second.substr(0, lot->second.find('=') + 1), side.lot = lot->second);
        if (figures_.by == SideBySide::lot) add_to_spread(side_named(side.lot, side), value, *series);
      }
      if (figures_.by == SideBySide::lot) continue;
      side.lot = query_.filter.lot;
      side.station = stations[row];
      if (figures_.by == SideBySide::slot) side.slot = static_cast<int>(slots[row]);
      add_to_spread(
          side_named(figures_.by == SideBySide::slot ? fmt::format("{} · {}", side.station, slots[row])
                                                     : side.station,
                     side),
          value, *series);
    }
  }

  void finish() {
    for (auto& [name, side] : sides_) figures_.sides.push_back(std::move(side));
    std::ranges::sort(figures_.sides, db::comes_before, &Spread::name);
  }

 private:
  static constexpr std::size_t most_points = 120;

  std::multimap<std::int64_t, std::string> lots_of_runs(std::int64_t first, std::int64_t last) const {
    std::multimap<std::int64_t, std::string> lots;
    if (!index_.records().integer("SELECT 1 FROM lots LIMIT 1")) return lots;
    index_.records().query(
        "SELECT DISTINCT r.run, l.lot FROM unit_facts r CROSS JOIN unit_facts u CROSS JOIN lots l WHERE "
        "r.turn > 0 AND r.run BETWEEN ?1 AND ?2 "
        "AND lower(u.unit) = lower(r.unit) AND l.fact = u.fact",
        {first, last}, [&](const db::Row& row) { lots.emplace(row.integer(0), row.text(1)); });
    return lots;
  }

  Spread& point_for(db::Timestamp at) {
    if (figures_.over_time.empty() || figures_.over_time.back().count == values_a_point_) {
      figures_.over_time.push_back({db::minute_text(at), query_});
      figures_.over_time.back().runs.filter.from = figures_.over_time.back().runs.filter.until = at;
    }
    db::Filter& span = figures_.over_time.back().runs.filter;
    span.from = std::min(span.from.value_or(at), at);
    span.until = std::max(span.until.value_or(at), at + db::Micros(1));
    return figures_.over_time.back();
  }

  Spread& side_named(const std::string& name, const db::Filter& filter) {
    const auto [side, is_new] = sides_.try_emplace(figures_.by == SideBySide::lot ? db::folded(name) : name);
    if (is_new) {
      side->second = {name, query_};
      side->second.runs.filter = filter;
    }
    return side->second;
  }

  void note(const std::string& of, const std::string& state) {
    std::set<std::string>& known = states_[db::folded(of)];
    if (known.insert(db::folded(state)).second && known.size() > 1)
      figures_.changes.emplace_back(figures_.over_time.size() - 1, state);
  }

  db::RunIndex& index_;
  MeasurementFigures& figures_;
  const db::RunQuery& query_;
  std::int64_t values_a_point_;
  std::map<std::string, Spread> sides_;
  std::map<std::string, std::set<std::string>> states_;
};

}  // namespace

double Spread::sigma() const { return count > 1 ? std::sqrt(squares / static_cast<double>(count - 1)) : 0; }

MeasurementFigures measurement_figures(db::RunIndex& index, const db::Filter& filter, const std::string& name,
                                       SideBySide by) {
  MeasurementFigures figures{name, "", filter, by, db::holds_simulated_runs(index.records())};
  const db::RunQuery query{.filter = filter,
                           .outcomes = {db::Outcome::pass, db::Outcome::fail},
                           .purpose = db::Purpose::production,
                           .measured = db::MeasuredRange{name}};
  const ChosenRuns chosen = find_runs(index, query);
  MeasurementWalk walk(index, figures, query, count_of(chosen));
  for (const ChosenRows& some : chosen) walk.add(some);
  walk.finish();
  return figures;
}

}  // namespace firstpass::reports
