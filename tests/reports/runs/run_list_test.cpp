// The list's filters and its order, and the summary's links, against SQL on the records themselves.
#include "reports/runs/run_list.hpp"

#include "db/totals/totals.hpp"
#include "db/units/identity.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/summary_links.hpp"
#include "reports/documents/summary_report.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/varied_runs.hpp"

/// Two blocks are kept, and the third is read from the records.
struct ListedStore {
  static db::Store& store() {
    static const std::unique_ptr<db::Store> filled = [] {
      auto made = std::make_unique<db::Store>(":memory:", db::IfMissing::create);
      made->write([](db::Connection& connection) { store_varied_runs(connection, 1, 2150); });
      db::keep_totals(*made, nullptr);
      return made;
    }();
    return *filled;
  }

  static void with_index(const std::function<void(db::RunIndex&)>& work) {
    store().read([&](db::Connection& connection) {
      db::RunIndex index(connection);
      work(index);
    });
  }

  static db::Integers ids_of(const reports::RunList& list) {
    db::Integers ids;
    for (const reports::ListEntry& entry : list.entries) ids.push_back(entry.id);
    return ids;
  }

  static db::Integers by_sql(db::RunIndex& index, const std::string& rest) {
    db::Integers ids;
    index.records().query("SELECT id FROM runs " + rest, {},
                          [&](const db::Row& row) { ids.push_back(row.integer(0)); });
    return ids;
  }
};

BOOST_FIXTURE_TEST_SUITE(run_list_suite, ListedStore)

BOOST_AUTO_TEST_CASE(each_filter_finds_what_sql_finds) {
  const std::string measured = "id IN (SELECT run_id FROM measurements WHERE ";
  const std::vector<std::pair<db::RunQuery, std::string>> cases{
      {{}, "1"},
      {{{.from = varied_runs_begin + 24h * 7, .until = varied_runs_begin + 24h * 8}},
       "started LIKE '2026-03-09%'"},
      {{{.model = "LK204-25"}}, "model = 'LK204-25'"},
      {{{.order = "0002"}}, "work_order = '0002'"},
      {{{.operator_name = "ANA"}}, "operator = 'Ana'"},
      {{{.station = "north", .slot = 3}}, "station = 'north' AND slot = 3"},
      {{{.sequence_version = "2"}}, "sequence_version = '2'"},
      {{.outcomes = {db::Outcome::error, db::Outcome::aborted}}, "outcome IN ('error', 'aborted')"},
      {{.purpose = db::Purpose::engineering}, "purpose = 'engineering'"},
      {{.step = "keypad_loop"}, "failed_step = 'keypad_loop'"},
      {{.step = "probe"}, "failed_step = 'step'"},
      {{.cause = "Key 1 dead"}, "cause = 'key 1 dead'"},
      {{.cause = "1 dead"}, "cause LIKE '%1 dead%'"},
      {{.cause = "Probe: too warm"}, "cause = 'too warm'"},
      {{.cause = "jig lost"}, "outcome = 'error'"},
      {{.sequence_hash = varied_sequence("1")->hash}, "sequence_version = '1'"},
      {{.measured = db::MeasuredRange{"Temperature", 25, 25.5}}, measured + "number BETWEEN 25 AND 25.5)"},
      {{.measured = db::MeasuredRange{"Probe: temperature", {}, 20}}, measured + "number <= 20)"},
      {{.performed_step = "Probe"}, "failed_step <> 'keypad_loop'"},
      {{.part = "key:K"}, "id IN (SELECT run_id FROM attempts WHERE parts = 'key:K')"},
      {{.unit = "VK001020"}, "id IN (1020, 1061)"},
      {{.ids = db::Integers{2100, 3, 1024, 1025, 9999}}, "id IN (3, 1024, 1025, 2100)"},
      {{.last_id = 1500}, "id <= 1500"},
      {{.filter = {.slot = 2}, .turn = db::Turn::retest},
       "slot = 2 AND id % 10 = 1 AND id > 41 AND id % 53 NOT IN (0, 41)"}};
  with_index([&](db::RunIndex& index) {
    for (const auto& [query, where] : cases) {
      const db::Integers wanted = by_sql(index, "WHERE " + where + " ORDER BY started DESC");
      BOOST_TEST(!wanted.empty(), where);
      BOOST_TEST(ids_of(reports::list_runs(index, query)) == wanted, where);
    }
    BOOST_TEST(reports::list_runs(index, {.cause = "%"}).total == 0U);
  });
}

BOOST_AUTO_TEST_CASE(the_bench_and_the_reports_agree_on_which_runs_are_retests) {
  with_index([](db::RunIndex& index) {
    db::Integers at_bench;
    db::for_each_run(
        index.records(), db::Filter(), db::Detail::verdict, [&](const db::RunRecord& run, db::Timestamp) {
          if (run.purpose == db::Purpose::production && !db::turn_of(index.records(), run).is_first)
            at_bench.push_back(run.id);
        });
    BOOST_TEST(at_bench.size() > 200U);
    BOOST_TEST(ids_of(reports::list_runs(index, {.turn = db::Turn::retest}, {db::RunColumn::id, false})) ==
               at_bench);
  });
}

BOOST_AUTO_TEST_CASE(each_column_sorts_both_ways_and_pages_are_parts_of_the_whole) {
  const std::map<std::string_view, std::string> in_sql{
      {"order", "work_order"},
      {"version", "sequence_version"},
      {"label", "length(label), label"},  // PCB-9 comes before PCB-10.
      {"step", "(SELECT failed_step_name FROM run_ends WHERE run_id = runs.id)"},
      {"value", "(SELECT number FROM measurements WHERE run_id = runs.id)"}};
  const db::RunQuery query{.measured = db::MeasuredRange{"temperature"}};
  with_index([&](db::RunIndex& index) {
    for (const reports::ListColumn& column : reports::list_columns(true)) {
      const std::string key =
          in_sql.contains(column.name) ? in_sql.at(column.name) : std::string(column.name);
      db::Integers wanted =
          by_sql(index, "WHERE failed_step <> 'keypad_loop' ORDER BY " + key + " COLLATE NOCASE, id");
      BOOST_TEST(ids_of(reports::list_runs(index, query, {column.sorted_by, false})) == wanted, key);
      std::reverse(wanted.begin(), wanted.end());
      for (const std::size_t skip : {0, 90, 1000}) {
        const reports::RunList page = reports::list_runs(index, query, {column.sorted_by, true}, skip, 10);
        BOOST_TEST(page.total == wanted.size());
        BOOST_TEST(ids_of(page) == db::Integers(&wanted[skip], &wanted[skip + 10]), key);
      }
    }
    BOOST_TEST(reports::list_runs(index, query, {}, 5000, 10).entries.empty());
  });
}

/// Counts the rows whose link leads to as many runs as their count column says, and fails on any other.
struct LinkedRowCounter {
  void operator()(const reports::Table& table) {
    const auto column =
        std::find_if(table.columns.begin(), table.columns.end(), [](const reports::Column& one) {
          return one.name == "Runs" || one.name == "Units" || one.name == "Failures" || one.name == "Count";
        });
    BOOST_TEST_REQUIRE((column != table.columns.end()));
    for (std::size_t row = 0; row < table.rows.size(); ++row, ++rows) {
      BOOST_TEST(reports::count_text(runs_behind(table.link_of(row))) ==
                     table.rows[row].at(column - table.columns.begin()).text,
                 table.rows[row][0].text);
    }
  }
  void operator()(const reports::Fold& fold) {
    for (const reports::Block& block : fold.blocks) block.visit(*this);
  }
  void operator()(const reports::Pictures& pictures) {
    for (const reports::Drawing& drawing : pictures.drawings) {
      BOOST_TEST(!drawing.hotspots.empty(), drawing.description);
      for (const reports::Hotspot& spot : drawing.hotspots)
        charts[drawing.description].push_back(runs_behind(spot.link));
    }
  }
  template <typename Other>
  void operator()(const Other& /*block*/) {}

  std::int64_t runs_behind(const reports::RunLink& link) const {
    BOOST_TEST_REQUIRE((link != nullptr));
    return static_cast<std::int64_t>(reports::list_runs(index, *link, {}, 0, 0).total);
  }

  db::RunIndex& index;
  int rows = 0;
  std::map<std::string, db::Integers> charts = {};
};

BOOST_AUTO_TEST_CASE(every_bar_point_and_row_of_a_summary_leads_to_just_the_runs_that_it_counts) {
  with_index([](db::RunIndex& index) {
    const reports::Summary summary =
        reports::summarise(index, {.from = varied_runs_begin + 24h * 6, .station = "South"});
    LinkedRowCounter counter{index};
    for (const reports::Block& block : reports::summary_document(summary).blocks) block.visit(counter);
    BOOST_TEST(counter.rows > 30);

    db::Integers steps, days, slots, bins;
    for (const reports::ParetoEntry& entry : summary.pareto) steps.push_back(entry.count);
    for (const reports::TrendPoint& point : summary.trend.points) days.push_back(point.units);
    for (const reports::SlotFigures& slot : summary.slots) slots.push_back(slot.failures);
    for (const reports::Series& series : summary.series)
      bins.insert(bins.end(), series.histogram.counts.begin(), series.histogram.counts.end());
    std::erase(bins, 0);
    BOOST_TEST(counter.charts.at("Failed runs by step, largest first") == steps);
    BOOST_TEST(counter.charts.at("First-pass yield by day, with its control limits") == days);
    BOOST_TEST(counter.charts.at("The share of each slot's runs that failed") == slots);
    BOOST_TEST(counter.charts.at("Histogram of temperature") == bins);

    const reports::SummaryLinks links(summary);
    BOOST_TEST(summary.yield.new_units < summary.yield.units);
    BOOST_TEST(counter.runs_behind(links.turn(db::Turn::any)) == summary.passes + summary.failures);
    BOOST_TEST(counter.runs_behind(links.turn(db::Turn::first)) == summary.yield.new_units);
    BOOST_TEST(counter.runs_behind(links.turn(db::Turn::last)) == summary.yield.units);
    BOOST_TEST(counter.runs_behind(links.turn(db::Turn::retest)) == summary.yield.retested);
  });
}

BOOST_AUTO_TEST_SUITE_END()
