// What orders, holds, repairs and jig wear cost in a year of production.
#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/storage/upgrade.hpp"
#include "db/units/history_reader.hpp"
#include "reports/analysis/jig_wear.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/repair_work.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/archive.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/files.hpp"

namespace firstpass::bench {
namespace {

// Runs {first} to {last}, with the steps of run 1, as an earlier version would have stored them. Every 20th
// fails, and the next passes the same board. Four in five of those boards were repaired. An order has 2,000
// runs.
constexpr const char* labelled_runs = R"sql(
CREATE TEMP TABLE plan AS
  WITH RECURSIVE n(id) AS (SELECT {first} UNION ALL SELECT id + 1 FROM n WHERE id < {last})
  SELECT id, printf('run-%09d', id) AS run, id - (id % 20 = 1) AS unit, id % 20 = 0 AS fails,
         {origin} + id * {step} AS at, printf('Q%07d', id - (id % 20 = 1)) AS serial,
         printf('PCB-%07d', id - (id % 20 = 1)) AS label, 'row ' || (id / 20 % 7) || ' open' AS cause FROM n;
INSERT INTO run_starts (id, uuid, started_at, ordered_at, purpose, station, slot, operator, model, work_order,
                        label, link, jig, software, params, sequence_id)
  SELECT id, run, at, at, 'production', 'year', id / 3 % 8 + 1, 'shift', 'VK204-25', 'O' || (id / 2000), label,
         'sim', 'sim', '1', '{{}}', 1 FROM plan;
INSERT INTO serials (serial, pattern, number, model, run, reserved_at)
  SELECT serial, 'Q{{n:7}}', id, 'VK204-25', run, at FROM plan WHERE unit = id;
INSERT INTO run_ends (run_id, outcome, duration_us, operator_us, serial, failed_step, failed_step_name, cause,
                      message, marginal, purpose)
  SELECT id, iif(fails, 'fail', 'pass'), 2000000, 0, serial, iif(fails, 'keypad_loop', ''),
         iif(fails, 'Keypad', ''), iif(fails, cause, ''), iif(fails, cause, ''), 0, 'production' FROM plan;
INSERT INTO attempts
  SELECT id, position, step, attempt, final, kind, name, iif(fails AND kind = 'keypad_loop', 'fail', outcome), start_us,
         duration_us, a.cause, parts, message
  FROM plan CROSS JOIN attempts a WHERE a.run_id = 1;
INSERT INTO measurements (run_id, position, attempt_position, name, number, text, unit, min, max, equals, passed, marginal)
  SELECT id, position, attempt_position, name, number, text, m.unit, min, max, equals, passed, marginal
  FROM plan CROSS JOIN measurements m WHERE run_id = 1;
INSERT INTO writes SELECT id, position, step, setting, value, status, proof FROM plan CROSS JOIN writes WHERE run_id = 1;
INSERT INTO notes (uuid, unit, kind, text, author, at)
  SELECT 'label of ' || run, serial, 'label sent', '', 'shift', at + 2 FROM plan WHERE NOT fails;
INSERT INTO repairs (uuid, serial, label, run, step, step_name, cause, action, part, author, at)
  SELECT 'repair after ' || run, serial, label, run, 'keypad_loop', 'Keypad', cause, 'Resoldered', 'J' || (id % 9), 'QA', at + 1
  FROM plan WHERE fails AND id % 100 <> 0;
DROP TABLE plan;
)sql";

constexpr std::int64_t runs_a_year = 1'000'000;

void add_year(Archive& archive) {
  constexpr std::int64_t first = 1000;
  constexpr std::int64_t batch = 50'000;
  for (std::int64_t id = first; id < first + runs_a_year; id += batch) {
    archive.store().write([&](db::Connection& connection) {
      connection.script(fmt::format(fmt::runtime(labelled_runs), fmt::arg("first", id),
                                    fmt::arg("last", id + batch - 1),
                                    fmt::arg("origin", archive.time_of(0).time_since_epoch().count()),
                                    fmt::arg("step", (archive.time_of(1) - archive.time_of(0)).count())));
    });
  }
}

void say_median(const char* what, int repeats, const std::function<void()>& work) {
  const Cost cost = median_cost(repeats, work);
  say("{}: {:.2f} ms ({:.2f} of processor)", what, cost.elapsed, cost.processor);
}

}  // namespace

void quality() {
  const test::Folder folder;
  Archive archive(folder / "year", "VK");
  add_year(archive);
  db::Store& store = archive.store();
  say_median("the upgrade that gives them their facts", 1, [&] { db::finish_upgrade(store); });
  const Badge badge = Badge::sign_in(store, "QA");
  ReportSource source(store.path(), badge);
  const db::Timestamp month = archive.time_of(archive.size()) - std::chrono::days(30);
  const SuspicionText slot{{.from = db::local_text(month, "%Y-%m-%d %H:%M"), .station = "year", .slot = "3"}};

  say_median("a unit's standing", 51, [&] {
    const db::Standing unit = source.read([](db::Connection& connection) {
      return db::standing_of(db::find_history(connection, "PCB-0500020").value());
    });
    require(unit.may_ship() && unit.history.facts().size() == 4,
            "the unit has its runs, its repair and its label");
  });
  say_median("the progress of an order of 1,900", 11, [&] {
    require(
        source.read([](db::Connection& connection) { return db::units_passed(connection, "O250"); }) == 1900,
        "each unit counts once");
  });
  say_median("the repair view", 5, [&] {
    const auto failed = source.read([](db::Connection& connection) {
      const db::History unit = db::find_history(connection, "Q0500020").value();
      return reports::repair_advice(connection, db::standing_of(db::History({unit.facts().front()})));
    });
    require(!failed.cures.empty(), "the cause has cures");
  });
  say_median("the repairs of 30 days", 5, [&] { repairs_report(source, {.from = month}); });
  say_median("jig wear", 5, [&] { require(source.read(reports::jig_wear).slots.size() == 9, "all slots"); });
  say_median("the suspects of one slot in 30 days", 5,
             [&] { require(list_suspects(store, source, slot).units.size() > 9000, "the month is whole"); });
  say_median("holding them", 1, [&] {
    require(hold_suspects(store, badge, Scope::station, slot, "worn").units > 9000, "all held");
  });
}

}  // namespace firstpass::bench
