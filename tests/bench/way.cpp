// What routes, lots and packing cost in a year of production.
#include <fmt/format.h>

#include "db/storage/upgrade.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/shipping/packing.hpp"
#include "station/quality/shipping/shipping_reports.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/archive.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/files.hpp"

namespace firstpass::bench {
namespace {

// Runs {first} to {last}, with the steps of run 1. Each unit passes two stages, and a lot has 10,000 units.
constexpr const char* staged_runs = R"sql(
CREATE TEMP TABLE plan AS
  WITH RECURSIVE n(id) AS (SELECT {first} UNION ALL SELECT id + 1 FROM n WHERE id < {last})
  SELECT id, printf('run-%09d', id) AS run, id % 2 = 0 AS is_board, {origin} + id * {step} AS at,
         printf('W%07d', id / 2) AS serial, (SELECT count(*) FROM attempts WHERE run_id = 1) AS steps FROM n;
INSERT INTO run_starts (id, uuid, started_at, ordered_at, purpose, station, slot, operator, model, work_order,
                        label, link, jig, software, params, sequence_id, route, stage)
  SELECT id, run, at, at, 'production', 'year', id / 2 % 8 + 1, 'shift', 'VK204-25', 'O' || (id / 4000), 'PCB-' || serial,
         'sim', 'sim', '1', '{{}}', 1, 'board, final', iif(is_board, 'board', 'final') FROM plan;
INSERT INTO serials (serial, pattern, number, model, run, reserved_at)
  SELECT serial, 'W{{n:7}}', id / 2, 'VK204-25', run, at FROM plan WHERE is_board;
INSERT INTO run_ends (run_id, outcome, duration_us, operator_us, serial, failed_step, failed_step_name, cause,
                      message, marginal, purpose)
  SELECT id, 'pass', 2000000, 0, serial, '', '', '', '', 0, 'production' FROM plan;
INSERT INTO attempts
  SELECT id, position, step, attempt, final, kind, name, outcome, start_us, duration_us, cause, parts, message
  FROM plan CROSS JOIN attempts WHERE run_id = 1 UNION ALL
  SELECT id, steps, steps + 1, 1, 1, 'record_lot', 'Lot', 'pass', 0, 0, '', '', '' FROM plan WHERE is_board ORDER BY 1, 2;
INSERT INTO measurements (run_id, position, attempt_position, name, number, text, unit, min, max, equals, passed, marginal)
  SELECT id, position, attempt_position, name, number, text, unit, min, max, equals, passed, marginal
  FROM plan CROSS JOIN measurements WHERE run_id = 1 UNION ALL
  SELECT id, 999, steps, 'glass lot', NULL, 'G-' || (id / 20000), '', NULL, NULL, NULL, 1, 0 FROM plan WHERE is_board ORDER BY 1, 2;
DROP TABLE plan;
)sql";

void add_staged_year(Archive& archive) {
  constexpr std::int64_t batch = 50'000;
  for (std::int64_t id = 1000; id < 1'000'000; id += batch) {
    archive.store().write([&](db::Connection& connection) {
      connection.script(fmt::format(fmt::runtime(staged_runs), fmt::arg("first", id),
                                    fmt::arg("last", id + batch - 1),
                                    fmt::arg("origin", archive.time_of(0).time_since_epoch().count()),
                                    fmt::arg("step", (archive.time_of(1) - archive.time_of(0)).count())));
    });
  }
  db::finish_upgrade(archive.store());
}

void say_against(const char* what, int repeats, double target_ms, const std::function<void()>& work) {
  const Cost cost = median_cost(repeats, work);
  say("{}: {:.1f} ms ({:.1f} of processor); {}", what, cost.elapsed, cost.processor,
      against(cost.elapsed, target_ms, "ms"));
}

}  // namespace

void way() {
  const test::Folder folder;
  Archive archive(folder / "year", "VK");
  add_staged_year(archive);
  db::Store& store = archive.store();
  const Badge badge = Badge::sign_in(store, "QA");
  ReportSource source(store.path(), badge);

  Box box(store, badge, Scope::station);
  int unit = 300'000;
  say_against("a packing scan", 101, 100, [&] { box.add(fmt::format("PCB-W{:07}", unit++)); });
  const db::Filter month{.from = archive.time_of(916'000)};
  say_against("a month's summary by stage", 9, 250, [&] {
    require(source.summary(month).as("json").find("\"final\"") != std::string::npos, "it has the stages");
  });
  Box shipped(store, badge, Scope::station);
  for (int packed = 200'000; packed < 202'000; ++packed) shipped.add(fmt::format("W{:07}", packed));
  shipped.ship("a customer");
  say_against("holding a lot of 10,000 units, of which 2,000 have left", 1, 1000, [&] {
    require(hold_suspects(store, badge, Scope::station, {{.lot = "glass=G-20"}}, "recall").units == 10'000,
            "all held");
  });
}

}  // namespace firstpass::bench
