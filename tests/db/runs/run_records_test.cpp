// Runs are recorded, closed and read back.
#include "db/runs/run_reader.hpp"
#include "fixtures/base/text.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/unit_history.hpp"
#include "tests/db/whole_run.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(run_records_suite)

BOOST_AUTO_TEST_CASE(a_run_reads_back_whole) {
  SimBench bench;
  const std::string text = replaced(shipped_text("VK204-25"), "gpo_loop {}",
                                    "step { retries = 1, run = function(ctx) ctx:log('é') ctx:measure('t', "
                                    "ctx.attempt, { min = 2, marginal_min = 3, unit = 'V' }) end }");
  const db::RunRecord run = bench.test(text, {.station = "s",
                                              .slot = 3,
                                              .operator_name = "O'Neil\"; --",
                                              .order = "007",
                                              .label = "L",
                                              .software = "v"});
  const std::vector<db::RunRecord> stored = bench.store.read(
      [](db::Connection& c) { return reports::load_history(c, "L", db::Detail::everything).runs; });
  BOOST_TEST(whole(stored.at(0)) == whole(run));
  BOOST_TEST(stored[0].sequence->files.at(0).text == text);
  BOOST_TEST(db::sha256_hex("abc") == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

BOOST_AUTO_TEST_CASE(a_long_summary_reads_each_run_of_its_snapshot_once_and_in_order) {
  const Folder folder;
  SimBench bench(folder / "db");
  const auto start = [&bench](int slot) {
    db::RunRecord run{.uuid = db::new_uuid(db::wall_clock()), .slot = slot};
    run.sequence = std::make_shared<db::SequenceText>();
    run.attempts.push_back({.step = 1, .name = run.uuid});
    bench.recorder.open(run);
    return run;
  };
  std::vector<std::string> wanted;
  db::RunRecord late;
  for (int number = 1; number <= 650; ++number) {
    db::RunRecord run = start(number % 7 == 0 ? 2 : 1);
    if (number == 300) late = run;
    if (number != 300) bench.recorder.close(run);
    if (number != 300 && run.slot == 1) wanted.push_back(run.uuid);
  }
  std::vector<std::string> read;
  db::Store(folder / "db", db::IfMissing::refuse).read([&](db::Connection& connection) {
    BOOST_TEST((connection.integer("SELECT count(*) FROM open_runs") == 1));
    bench.recorder.close(late);
    db::for_each_run(
        connection, db::Filter{.slot = 1}, db::Detail::figures,
        [&](const db::RunRecord& run, db::Timestamp) { read.push_back(run.attempts.at(0).name); });
  });
  BOOST_TEST(read == wanted, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(simulated_and_real_runs_never_mix) {
  SimBench bench;
  BOOST_TEST(has(thrown_by<db::Refused>([&] { db::Recorder(bench.store, db::Kind::real); }),
                 "holds simulated runs"));
}

BOOST_AUTO_TEST_CASE(only_a_dead_stations_open_run_is_closed_as_aborted) {
  const Folder folder;
  auto first = std::make_unique<SimBench>(folder / "db");
  db::RunRecord run = first->test_shipped();
  run.uuid = "open";
  first->recorder.open(run);
  first->ledger.claim(run, "VK000001");
  const auto outcome_at_next_start = [&folder] {
    return SimBench(folder / "db").store.read([](db::Connection& c) {
      return c.text("SELECT outcome || ' ' || serial FROM runs WHERE uuid = 'open'").value_or("open");
    });
  };
  BOOST_TEST(outcome_at_next_start() == "open");
  first.reset();
  BOOST_TEST(outcome_at_next_start() == "aborted VK000001");
}

BOOST_AUTO_TEST_CASE(a_clock_that_jumps_back_keeps_a_units_runs_in_order) {
  SimBench bench;
  bench.test(sequence_of("recover {}, write_identity {}, step { run = function() return false end }"));
  const db::RunRecord retest = bench.test(shipped_text("VK204-25"), {.started_at = db::wall_clock() - 48h});
  BOOST_TEST(retest.duration.count() > 0);
  const reports::Yield yield =
      bench.store.read([](db::Connection& c) { return reports::summarise(c, {}); }).yield;
  BOOST_TEST((yield.units == 1 && yield.passed_first == 0 && yield.passed_last == 1));
}

BOOST_AUTO_TEST_CASE(filters_select_across_pages) {
  SimBench bench;
  const db::Timestamp start = db::wall_clock();
  const std::string text = sequence_of("step { run = function(ctx) ctx:measure('slot', ctx.slot) end }");
  for (int i = 0; i < 450; ++i)
    bench.test(text, {.started_at = start + i * 1s,
                      .slot = i % 5 + 1,
                      .operator_name = i % 2 == 0 ? "Even" : "odd",
                      .order = i < 300 ? "a" : "b"});
  const auto count = [&bench](const db::Filter& filter) {
    int runs = 0;
    bench.store.read([&](db::Connection& connection) {
      db::for_each_run(connection, filter, db::Detail::figures, [&](const db::RunRecord& run, db::Timestamp) {
        runs += run.attempts.at(0).measurements.at(0).number == run.slot ? 1 : 0;
      });
    });
    return runs;
  };
  BOOST_TEST(count({}) == 450);
  BOOST_TEST(count({.slot = 2}) == 90);
  BOOST_TEST(count({.order = "a", .operator_name = "even"}) == 150);
  BOOST_TEST(
      count({.from = start + 10s, .until = start + 420s, .model = "VK204-25", .sequence_version = "1"}) ==
      410);
  BOOST_TEST(count({.station = "elsewhere"}) == 0);
}

BOOST_AUTO_TEST_SUITE_END()
