#include "station/alerts/alerts.hpp"

#include "fixtures/base/text.hpp"
#include "reports/analysis/lot_figures.hpp"
#include "reports/documents/charts.hpp"
#include "reports/export/json.hpp"
#include "reports/runs/query_address.hpp"
#include "reports/runs/run_list.hpp"
#include "station/alerts/conditions.hpp"
#include "station/alerts/drift_watch.hpp"
#include "station/alerts/failure_watch.hpp"

namespace firstpass {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FailureWatch::Miss, station, slot, cause)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FailureWatch::Chart, units, failures, sum, is_open, since_us, units_since,
                                   misses, in_a_row, row_limit)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FailureWatch, all, charts, failed_lately, day, units_today,
                                   units_the_day_before)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DriftWatch::Track, limits, values, usual, lately, last, mean_range,
                                   is_open)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DriftWatch, tracks)

namespace {

struct Watches {
  std::int64_t last_end = 0;
  FailureWatch failures;
  DriftWatch drifts;
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Watches, last_end, failures, drifts)

bool comes_from_runs(const db::Alert& alert) {
  return alert.kind == "slot" || alert.kind == "cause" || alert.kind == "yield" || alert.kind == "drift";
}

/// Returns how many runs it has seen. Of a long past, it reads only the end.
std::size_t catch_up(Watches& watches, db::Connection& records, bool of_line, std::vector<db::Alert>& news) {
  constexpr std::int64_t most_runs = 20'000;
  const char* order = of_line ? "run_id" : "id";
  std::vector<std::int64_t> ids;
  records.query(fmt::format("SELECT {0}, run_id FROM run_ends WHERE {0} > ?1 AND {0} > (SELECT max({0}) FROM "
                            "run_ends) - ?2 ORDER BY {0}",
                            order),
                {watches.last_end, most_runs}, [&](const db::Row& row) {
                  watches.last_end = row.integer(0);
                  ids.push_back(row.integer(1));
                });
  std::ranges::sort(ids);
  db::for_each_run(records, ids, db::Detail::figures, [&](const db::RunRecord& run, db::Timestamp) {
    if (run.purpose != db::Purpose::production ||
        (run.outcome != db::Outcome::pass && run.outcome != db::Outcome::fail))
      return;
    watches.failures.see(run, news);
    watches.drifts.see(run, news);
  });
  return ids.size();
}

void add_changed_conditions(const std::vector<db::Alert>& open, const std::vector<db::Alert>& present,
                            db::Timestamp now, std::vector<db::Alert>& news) {
  const auto is_among = [](const db::Alert& alert, const std::vector<db::Alert>& others) {
    return std::ranges::any_of(others, [&](const db::Alert& other) {
      return other.kind == alert.kind && other.subject == alert.subject;
    });
  };
  std::ranges::copy_if(present, std::back_inserter(news),
                       [&](const db::Alert& alert) { return !is_among(alert, open); });
  for (const db::Alert& alert : open) {
    if (!comes_from_runs(alert) && !is_among(alert, present))
      news.push_back({.kind = alert.kind, .subject = alert.subject, .cleared_at = now});
  }
}

reports::RunLink link_of(const db::Alert& alert) {
  return alert.runs.empty() ? nullptr : reports::link_to(reports::query_in(reports::fields_in(alert.runs)));
}

/// The lots that stand out, and that most of the alert's failed units have.
std::vector<reports::LotYield> lots_behind(db::RunIndex& index, const db::Alert& alert) {
  if (alert.kind != "cause" && alert.kind != "yield") return {};
  db::RunQuery failed = *link_of(alert);
  const std::size_t failures = reports::list_runs(index, failed, {}, 0, 0).total;
  std::vector<reports::LotYield> lots =
      reports::lot_figures(index, {.from = alert.opened_at - std::chrono::days(14)}).lots;
  std::erase_if(lots, [&](const reports::LotYield& lot) {
    failed.filter.lot = lot.lot;
    return !lot.stands_out || 2 * reports::list_runs(index, failed, {}, 0, 0).total <= failures;
  });
  return lots;
}

reports::Document alerts_document(db::RunIndex& index, const std::vector<db::Alert>& alerts) {
  using namespace reports;
  Document document = new_document("Alerts", "", db::holds_simulated_runs(index.records()));

  if (alerts.empty() || alerts.front().cleared_at) document.add(Banner{"No alert is open.", Tone::good});
  Table cleared{{{"Began", 1.5}, {"Cleared", 1.5}, {"Alert", 6}}};
  for (const db::Alert& alert : alerts) {
    if (alert.cleared_at) {
      cleared.add({db::minute_text(alert.opened_at), db::minute_text(*alert.cleared_at), alert.text},
                  link_of(alert));
      continue;
    }
    document.add(Heading{"Since " + db::minute_text(alert.opened_at), true});
    document.add(Banner{alert.text, Tone::bad, link_of(alert)});
    for (const LotYield& lot : lots_behind(index, alert))
      document.add(Banner{phrase("Most of these units have the lot {}, whose first-pass yield is {}.",
                                 lot.lot, percent(lot.yield.first_pass())),
                          Tone::warning, link_to({{.lot = lot.lot}})});
  }
  if (cleared.rows.empty()) return document;
  document.add(Heading{"Alerts that have cleared"});
  document.add(std::move(cleared));
  return document;
}

}  // namespace

std::vector<db::Alert> update_alerts(ReportSource& source, db::Timestamp now) {
  // So few are quickly read again, which spares the benches a writer beside them.
  constexpr std::size_t runs_between_writes = 200;
  const bool of_line = source.scope() == Scope::line;
  const std::string name = of_line ? "watch of the line" : "watch of the station";
  const auto open_alerts = [&] {
    return source.store().read([&](db::Connection& file) { return db::alerts_in(file, of_line, 0); });
  };
  const std::optional<std::string> stored =
      source.store().read([&](db::Connection& file) { return db::setting(file, name); });
  Watches watches = stored ? nlohmann::json::parse(*stored).get<Watches>() : Watches();
  std::vector<db::Alert> news;
  const std::size_t runs =
      source.read([&](db::Connection& records) { return catch_up(watches, records, of_line, news); });
  add_changed_conditions(open_alerts(), present_conditions(source, now), now, news);
  if (news.empty() && runs < runs_between_writes) return open_alerts();
  const std::string state =
      nlohmann::json(watches).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  source.store().write([&](db::Connection& file) {
    if (db::setting(file, name) != stored) return;  // Another program has been quicker.
    db::set_setting(file, name, state);
    for (const db::Alert& alert : news) db::store_alert(file, of_line, alert);
  });
  return open_alerts();
}

std::string alert_json(const db::Alert& alert, const std::string& site) {
  using reports::Json;
  return reports::dumped({{"id", alert.id},
                          {"kind", alert.kind},
                          {"subject", alert.subject},
                          {"open", !alert.cleared_at},
                          {"text", alert.text},
                          {"opened", db::iso_utc(alert.opened_at)},
                          {"cleared", alert.cleared_at ? Json(db::iso_utc(*alert.cleared_at)) : Json()},
                          {"link", address_of(alert, site)}});
}

Report alerts_report(ReportSource& source) {
  constexpr int most_cleared = 100;
  update_alerts(source);
  const std::vector<db::Alert> alerts = source.store().read(
      [&](db::Connection& file) { return db::alerts_in(file, source.scope() == Scope::line, most_cleared); });
  Report report{.json = [alerts] {
    std::vector<std::string> items;
    std::ranges::transform(alerts, std::back_inserter(items),
                           [](const db::Alert& alert) { return alert_json(alert); });
    return "[" + join(items, ",\n") + "]\n";
  }};
  source.read_index([&](db::RunIndex& index) { report.document = alerts_document(index, alerts); });
  return source.with_its_scope(std::move(report));
}

}  // namespace firstpass
