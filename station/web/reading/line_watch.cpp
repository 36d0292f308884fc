#include "station/web/reading/line_watch.hpp"

#include "db/quality/jigs/services.hpp"
#include "fixtures/base/text.hpp"
#include "reports/runs/dates.hpp"
#include "station/alerts/alerts.hpp"

namespace firstpass::web {
namespace {

/// False once a stop is asked for.
bool pause_for(Duration time, const std::stop_token& stop) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
  return !stop.stop_requested();
}

/// Those that have tested in the last week.
std::vector<StationState> states_of_stations(db::Connection& records, const reports::Summary& today,
                                             Scope scope) {
  constexpr auto between_units = std::chrono::minutes(10);
  const db::Timestamp now = db::wall_clock();
  std::map<std::string, StationState> stations;
  for (const db::SlotPlace& place : db::slots_in_use(records)) {
    const db::Timestamp last(db::Micros(
        records
            .integer("SELECT max(started_at) FROM run_starts WHERE station = ?1 AND slot = ?2 AND slot <> 0",
                     {place.station, place.slot})
            .value_or(0)));
    if (last < now - std::chrono::days(7)) continue;
    StationState& station = stations.try_emplace(place.station, StationState{place.station}).first->second;
    station.last_run = std::max(station.last_run, last);
    station.is_testing = station.last_run > now - between_units;
  }
  if (scope == Scope::station) {
    for (const std::string& name :
         records.texts("SELECT station FROM open_runs CROSS JOIN run_starts ON id = run_id")) {
      if (stations.contains(name)) stations.at(name).is_testing = true;
    }
  }
  for (const reports::SlotFigures& slot : today.slots) {
    if (!stations.contains(slot.station)) continue;
    stations.at(slot.station).runs += slot.runs;
    stations.at(slot.station).failures += slot.failures;
  }
  std::vector<StationState> list;
  list.reserve(stations.size());
  for (auto& [name, station] : stations) list.push_back(std::move(station));
  std::ranges::sort(list, db::comes_before, &StationState::name);
  return list;
}

Today today_in(ReportSource& source, OrderCounts& counts) {
  constexpr int most_orders = 4;
  const db::Timestamp midnight = reports::parse_moment("today", reports::Edge::start);
  Today today;
  source.read_index([&](db::RunIndex& index) {
    db::Connection& records = index.records();
    today.summary = reports::summarise(index, {.from = midnight});
    today.stations = states_of_stations(records, today.summary, source.scope());
    for (const std::string& name :
         records.texts("SELECT work_order || '' FROM run_starts WHERE started_at >= ?1 AND "
                       "length(work_order) > 0 GROUP BY 1 ORDER BY max(started_at) DESC LIMIT ?2",
                       {midnight, most_orders})) {
      if (const std::optional<db::Order> order = db::find_order(records, name))
        today.orders.push_back(counts.progress_of(records, *order));
    }
  });
  std::ranges::sort(today.orders, {}, [](const OrderProgress& one) { return one.order.name; });
  return today;
}

}  // namespace

LineWatch::LineWatch(const WebPlan& plan, OrderCounts& counts, Complaint complain)
    : plan_(plan),
      counts_(counts),
      complain_(std::move(complain)),
      readers_(plan.database, plan.line ? Scope::line : Scope::station, 1) {
  // Totals that were never kept may take longer than a query may.
  ReportSource(plan.database, Badge::of_program(), plan.line ? Scope::line : Scope::station)
      .read_index([](db::RunIndex&) {});
  look();
  looking_ = std::jthread([this](const std::stop_token& stop) {
    for (std::string last_problem; pause_for(std::chrono::milliseconds(400), stop);) {
      try {
        look();
        last_problem.clear();
      } catch (const std::exception& problem) {
        if (std::exchange(last_problem, problem.what()) != problem.what()) complain_(problem.what());
      }
    }
  });
}

void LineWatch::look() {
  constexpr auto longest_without_look = std::chrono::seconds(10);  // Time alone changes some things.
  const db::Timestamp began = db::wall_clock();
  const Instant now = std::chrono::steady_clock::now();
  const std::string version = readers_.version();
  std::shared_ptr<const Today> today = sight().today;
  if (version != version_ || now - made_at_ > longest_without_look) {
    readers_.with_source([&](ReportSource& source) {
      Today made = today_in(source, counts_);
      made.alerts = update_alerts(source);
      today = std::make_shared<const Today>(std::move(made));
    });
    version_ = version;
    made_at_ = now;
  }
  const std::scoped_lock lock(mutex_);
  sight_ = {today, began};
}

LineWatch::Sight LineWatch::sight() {
  const std::scoped_lock lock(mutex_);
  return sight_;
}

void LineWatch::start_posting(const AlertPost& post) {
  posting_ = std::jthread([this, post](const std::stop_token& stop) { keep_posting(post, stop); });
}

// It also fetches the line's changes of users, since both may wait for another computer.
void LineWatch::keep_posting(const AlertPost& post, const std::stop_token& stop) {
  constexpr int rounds_between_users = 10;
  db::Store store(plan_.database, db::IfMissing::refuse);
  std::string problems;
  for (int round = 0; round == 0 || pause_for(std::chrono::seconds(problems.empty() ? 1 : 5), stop);
       ++round) {
    const std::string before = problems;
    try {
      if (round % rounds_between_users == 0) exchange_users(store);
      problems = join(post_alerts(store, plan_.line, post, stop), "; ");
    } catch (const std::exception& problem) {
      problems = problem.what();
    }
    if (!problems.empty() && problems != before && !stop.stop_requested()) complain_(problems);
  }
}

}  // namespace firstpass::web
