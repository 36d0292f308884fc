#include "db/runs/run_reader.hpp"
#include "db/storage/integrity.hpp"
#include "db/storage/migrations.hpp"
#include "fixtures/base/text.hpp"
#include "reports/analysis/summary.hpp"
#include "station/quality/report_source.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(store_suite)

std::string opening(const std::string& path) {
  return thrown_by([&] { db::Store(path, db::IfMissing::refuse).read(db::check_integrity); });
}

std::string whole(const db::RunRecord& run) {
  return reports::history_json({"unit", true, {run}}, decode_wire_log);
}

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
  const std::vector<db::RunRecord> stored =
      bench.store.read([](db::Connection& c) { return db::runs_of_unit(c, "L", db::Detail::everything); });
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
    BOOST_TEST((connection.integer("SELECT count(*) FROM open_runs") == 1 && connection.open_another()));
    bench.recorder.close(late);
    db::for_each_run(
        connection, db::Filter{.slot = 1}, db::Detail::figures,
        [&](const db::RunRecord& run, db::Timestamp) { read.push_back(run.attempts.at(0).name); });
  });
  BOOST_TEST(read == wanted, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_stores_of_one_file_share_one_writer_and_read_apart) {
  const Folder folder;
  db::Store slots(folder / "db", db::IfMissing::create);
  std::filesystem::create_symlink(folder / "db", folder / "another name");
  db::Store line(folder / "another name", db::IfMissing::refuse);
  // Only the connection that made a temporary table can see it.
  slots.write([](db::Connection& c) { c.script("CREATE TEMP TABLE mine AS SELECT 7"); });
  BOOST_TEST(line.write([](db::Connection& c) { return c.integer("SELECT * FROM mine").value(); }) == 7);
  line.read([&](db::Connection& reader) {
    BOOST_TEST(db::counter(reader, "n") == 0);
    slots.write([](db::Connection& c) { db::raise_counter(c, "n", 1); });
    BOOST_TEST(has(thrown_by([&] { db::raise_counter(reader, "n", 2); }), "readonly"));
  });
  BOOST_TEST(line.read([](db::Connection& c) { return db::counter(c, "n"); }) == 1);
}

BOOST_AUTO_TEST_CASE(records_cannot_be_changed_or_deleted) {
  SimBench bench;
  bench.test_shipped();
  for (const char* sql :
       {"UPDATE run_ends SET outcome = 'fail'", "DELETE FROM attempts", "DELETE FROM serials",
        "UPDATE measurements SET number = 1", "UPDATE sequence_files SET text = ''", "DELETE FROM traces",
        "INSERT OR REPLACE INTO writes SELECT * FROM writes"}) {
    BOOST_TEST(has(thrown_by([&] { bench.store.write([sql](db::Connection& c) { c.script(sql); }); }),
                   "append-only"));
  }
}

BOOST_AUTO_TEST_CASE(simulated_and_real_runs_never_mix) {
  SimBench bench;
  BOOST_TEST(has(thrown_by<db::Refused>([&] { db::Recorder(bench.store, db::Kind::real); }),
                 "holds simulated runs"));
}

BOOST_AUTO_TEST_CASE(a_file_that_is_not_ours_or_is_newer_is_refused_and_left_alone) {
  const Folder folder;
  db::SqliteConnection(folder / "other").script("CREATE TABLE theirs (x)");
  db::Store(folder / "newer", db::IfMissing::create).write([](db::Connection& c) {
    c.script("PRAGMA user_version = 99");
  });
  folder.write("text", std::string(2000, 'x'));
  for (const auto& [name, message] :
       {std::pair{"other", "another program's"}, {"newer", "newer Firstpass"}, {"text", "not a database"}}) {
    const std::string before = bytes_of_file(folder / name);
    BOOST_TEST(has(opening(folder / name), message));
    BOOST_TEST((bytes_of_file(folder / name) == before));
  }
  BOOST_TEST(has(opening(folder / "none"), "there is no database"));
}

BOOST_AUTO_TEST_CASE(each_older_version_is_backed_up_then_upgraded_with_its_records) {
  const Folder source;
  db::RunRecord run = SimBench(source / "db").test_shipped();
  run.restarts.clear();  // The first versions have no table for them.
  const std::string before = whole(run);
  for (std::size_t version = 1; version < db::migrations().size(); ++version) {
    const Folder folder;
    {
      db::SqliteConnection old(folder / "db");
      for (std::size_t step = 0; step < version; ++step) old.script(db::migrations()[step]);
      old.script(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}; ATTACH '{}' AS source",
                             db::application_id, version, source / "db"));
      for (const char* table : {"settings", "sequences", "sequence_files", "run_starts", "run_ends",
                                "attempts", "measurements", "writes", "traces", "serials", "serial_events"}) {
        const Words columns = old.texts("SELECT name FROM pragma_table_info(?1, 'main')", {table});
        old.script(fmt::format("INSERT INTO {0} SELECT {1} FROM source.{0}", table, join(columns)));
      }
    }
    SimBench bench(folder / "db");
    BOOST_TEST(whole(bench.store
                         .read([](db::Connection& c) {
                           return db::runs_of_unit(c, "VK000001", db::Detail::everything);
                         })
                         .at(0)) == before);
    BOOST_TEST(bench.test_shipped().serial == "VK000002");
    int backups = 0;
    for (const auto& file : std::filesystem::directory_iterator(folder.path())) {
      if (file.path().extension() == ".backup")
        backups += db::SqliteConnection(file.path()).integer("PRAGMA user_version") == version ? 1 : 0;
    }
    BOOST_TEST(backups == 1);
  }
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

BOOST_AUTO_TEST_CASE(the_checkup_finds_each_kind_of_tampering) {
  for (const auto& [sql, finding] : std::vector<std::pair<std::string, std::string>>{
           {"DROP TRIGGER serials_no_delete; DELETE FROM serials",
            "VK000001 is on a run, but not in the ledger"},
           {"DROP TRIGGER attempts_no_update; UPDATE attempts SET outcome = 'fail' WHERE step = 7",
            "passed, although its steps did not"},
           {"DROP TRIGGER sequence_files_no_update; UPDATE sequence_files SET text = ''",
            "no longer has its hash"},
           {"INSERT INTO serial_events (serial, state, data, run, at) SELECT 'X', state, data, run, at FROM "
            "serial_events",
            "the same stored bytes"},
           {"DROP TRIGGER run_ends_no_update; UPDATE run_ends SET outcome = 'fail'", "left its unit locked"},
           {"DROP TRIGGER writes_no_delete", "lost its guard"}}) {
    SimBench bench;
    bench.test_shipped();
    BOOST_TEST(bench.store.read(db::check_integrity).problems.empty());
    bench.store.write([&sql = sql](db::Connection& c) { c.script(sql); });
    BOOST_TEST(has(join(bench.store.read(db::check_integrity).problems), finding));
  }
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
