// The database file: its writer, its guards and its upgrades.
#include "db/runs/run_reader.hpp"
#include "db/storage/migrations.hpp"
#include "db/upkeep/integrity.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/unit_history.hpp"
#include "tests/db/whole_run.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(store_suite)

std::string opening(const std::string& path) {
  return thrown_by([&] { db::Store(path, db::IfMissing::refuse).read(db::check_integrity); });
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

BOOST_AUTO_TEST_CASE(a_look_at_its_files_as_by_a_file_dialog_lets_no_other_program_delete_the_log) {
  const Folder folder;
  const std::string path = folder / "db";
  db::Store store(path, db::IfMissing::create);
  store.write([](db::Connection& c) { db::raise_counter(c, "n", 1); });
  for (const char* ending : {"", "-wal", "-shm"}) BOOST_TEST(!bytes_of_file(path + ending).empty());
  BOOST_TEST(run_firstpass({"run", "VK204-25", "--sim", "--fast", "--db", path}).status == 0);
  BOOST_TEST(std::filesystem::exists(path + "-wal"));
  BOOST_TEST(store.write([](db::Connection& c) { return c.integer("SELECT count(*) FROM runs").value(); }) ==
             1);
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
                           return reports::load_history(c, "VK000001", db::Detail::everything).runs;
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
           {"DROP TRIGGER writes_no_delete", "lost its guard"},
           {"DROP TRIGGER audit_no_update", "table audit has lost its guard"}}) {
    SimBench bench;
    bench.test_shipped();
    BOOST_TEST(bench.store.read(db::check_integrity).problems.empty());
    bench.store.write([&sql = sql](db::Connection& c) { c.script(sql); });
    BOOST_TEST(has(join(bench.store.read(db::check_integrity).problems), finding));
  }
}

BOOST_AUTO_TEST_SUITE_END()
