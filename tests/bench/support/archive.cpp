#include "tests/bench/support/archive.hpp"

#include "db/storage/upgrade.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/files.hpp"

namespace firstpass::bench {
namespace {

constexpr std::int64_t original_runs = 250;
constexpr db::Micros between_runs = std::chrono::milliseconds(31'536);

// Copies runs 1 to {count}, to follow run {last}. A run's id is also its serial's number.
constexpr const char* copy_runs = R"sql(
INSERT INTO run_starts
  SELECT id + {last}, printf('%08x-%04x', (started_at + {later}) / 1000 >> 16,
                             (started_at + {later}) / 1000 & 65535) || substr(uuid, 14),
         started_at + {later}, ordered_at + {later}, purpose, station, slot, operator, model, work_order,
         label, link, jig, software, params, sequence_id, route, stage, study
  FROM run_starts WHERE id <= {count};
INSERT INTO run_ends
  SELECT NULL, run_id + {last}, outcome, duration_us, operator_us, printf('{prefix}%07d', run_id + {last}),
         failed_step, failed_step_name, cause, message, marginal, purpose
  FROM run_ends WHERE run_id <= {count};
INSERT INTO attempts
  SELECT run_id + {last}, position, step, attempt, final, kind, name, outcome, start_us, duration_us, cause,
         parts, message
  FROM attempts WHERE run_id <= {count};
INSERT INTO measurements
  SELECT run_id + {last}, position, attempt_position, name, number, text, unit, min, max, marginal_min,
         marginal_max, equals, passed, marginal, whole, whole_min, whole_max, whole_marginal_min,
         whole_marginal_max, bytes, equals_bytes
  FROM measurements WHERE run_id <= {count};
INSERT INTO writes
  SELECT run_id + {last}, position, step, setting, value, status, proof FROM writes WHERE run_id <= {count};
INSERT INTO restarts
  SELECT run_id + {last}, position, step, status, witness, off_us FROM restarts WHERE run_id <= {count};
INSERT INTO attachments
  SELECT run_id + {last}, position, step, attempt, name, media_type, sha256, bytes
  FROM attachments WHERE run_id <= {count};
INSERT INTO traces SELECT run_id + {last}, packed FROM traces WHERE run_id <= {count};
INSERT INTO serials (serial, pattern, number, model, run, reserved_at)
  SELECT serial, '{prefix}{{n:7}}', id, model, uuid, strftime('%s', started) * 1000000 FROM runs WHERE id > {last};
INSERT INTO serial_events (serial, state, data, run, at)
  SELECT serial, column1, lower(hex(printf('%-16s', serial))), run, reserved_at
  FROM serials CROSS JOIN (VALUES ('reserved'), ('written')) WHERE id > {last};
)sql";

}  // namespace

Archive::Archive(const std::string& path, const std::string& prefix)
    : prefix_(prefix),
      sequence_(test::loaded(test::replaced(test::shipped_text("VK204-25"), "VK{n:6}", prefix + "{n:7}"))),
      origin_(db::wall_clock() - std::chrono::days(370)),
      bench_(std::make_unique<test::SimBench>()) {
  constexpr std::array faults{"row_open", "dot_dead"};
  for (std::size_t run = 1; run <= original_runs; ++run)
    test_next(run % 16 == 0 ? faults.at(run / 16 % 2) : "");
  store().back_up(path);
  bench_ = std::make_unique<test::SimBench>(path);
}

void Archive::grow_to(std::int64_t runs) {
  for (std::int64_t last = size(); last < runs;) {
    store().write([&](db::Connection& connection) {
      for (int batch = 0; batch < 20 && last < runs; ++batch) {
        const std::int64_t count = std::min(original_runs, runs - last);
        connection.script(
            fmt::format(fmt::runtime(copy_runs), fmt::arg("last", last), fmt::arg("count", count),
                        fmt::arg("later", (last * between_runs).count()), fmt::arg("prefix", prefix_)));
        last += count;
      }
      db::skip_to_number(connection, prefix_ + "{n:7}", last + 1);
    });
  }
  db::finish_upgrade(store());
}

void Archive::test_one() { test_next(""); }

void Archive::test_next(const std::string& fault) {
  test::SimBench& bench = *bench_;
  bench.load("VK204-25", fault);
  SlotEquipment equipment{bench.clock, *bench.link, roles_of(bench.jig.get()), *bench.person};
  const db::RunRecord run = test_unit(sequence_, equipment, bench.recorder, bench.ledger,
                                      {.started_at = time_of(size() + 1), .station = prefix_});
  require(run.outcome == (fault.empty() ? db::Outcome::pass : db::Outcome::fail) &&
              run.serial == serial_of(run.id),
          "a unit gets its verdict and the next serial: " + test::verdict_of(run));
}

std::int64_t Archive::size() {
  return store().read(
      [](db::Connection& c) { return c.integer("SELECT max(id) FROM run_starts").value_or(0); });
}

std::string Archive::serial_of(std::int64_t run) const { return fmt::format("{}{:07}", prefix_, run); }

db::Timestamp Archive::time_of(std::int64_t run) const { return origin_ + run * between_runs; }

}  // namespace firstpass::bench
