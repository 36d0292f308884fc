// The kept totals: when they are made, when they no longer hold, and how damage shows.
#include "db/totals/totals.hpp"

#include <limits>

#include "db/production/recorder.hpp"
#include "db/totals/run_index.hpp"
#include "db/upkeep/integrity.hpp"
#include "reports/documents/summary_report.hpp"
#include "reports/export/json_reports.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/varied_runs.hpp"

struct TotalledStore {
  void add_runs(int first, int last) {
    store.write([&](db::Connection& connection) { store_varied_runs(connection, first, last); });
  }
  void sql(const std::string& statement) {
    store.write([&](db::Connection& connection) { connection.script(statement); });
  }
  std::int64_t kept_runs() {
    return store.read(
        [](db::Connection& c) { return c.integer("SELECT sum(runs) FROM totals_blocks").value_or(0); });
  }
  std::string summary(const db::Filter& filter = {}) {
    return store.read(
        [&](db::Connection& c) { return reports::summary_json(reports::summarise(c, filter)); });
  }
  std::string differences() {
    return join(store.read([](db::Connection& c) { return db::describe_wrong_totals(c, c); }));
  }

  db::Store store{":memory:", db::IfMissing::create};
};

BOOST_FIXTURE_TEST_SUITE(totals_suite, TotalledStore)

BOOST_AUTO_TEST_CASE(numbers_and_texts_of_any_size_come_back_as_they_were_packed) {
  using Range = std::numeric_limits<std::int64_t>;
  const std::vector<db::Integers> lists{{}, {7, 7, 7}, {-3, 252}, {0, 256}, {Range::max(), 0, Range::min()}};
  const Words texts{"", std::string(254, 'a'), std::string(255, 'b'), std::string(70'000, '\0')};
  db::Packer packer;
  for (const db::Integers& numbers : lists) packer.add(numbers);
  for (const std::string& text : texts) packer.add(text);
  db::Unpacker unpacker(packer.bytes);
  for (const db::Integers& numbers : lists) BOOST_TEST(unpacker.integers() == numbers);
  for (const std::string& text : texts) BOOST_TEST((unpacker.text() == text));
  BOOST_TEST(unpacker.is_at_end());
  BOOST_TEST(has(thrown_by<db::Error>([&] { unpacker.integer(); }), "db rebuild"));
}

BOOST_AUTO_TEST_CASE(a_summary_is_the_same_with_and_without_them) {
  add_runs(1, 2300);
  const db::Filter late{.from = varied_runs_begin + 24h * 7, .slot = 2};
  const Words from_records{summary(), summary(late)};
  db::keep_totals(store, nullptr);
  BOOST_TEST(kept_runs() == 2048);
  BOOST_TEST(summary() == from_records[0]);
  BOOST_TEST(summary(late) == from_records[1]);
  // They are really used: with these rows gone, only the totals know the first block's steps.
  sql("DROP TRIGGER attempts_no_delete; DROP TRIGGER measurements_no_delete;"
      "DELETE FROM measurements WHERE run_id <= 1024; DELETE FROM attempts WHERE run_id <= 1024");
  BOOST_TEST(summary() == from_records[0]);
  BOOST_TEST(has(differences(), "runs 1 to 1024 differ from the records"));
}

BOOST_AUTO_TEST_CASE(a_testing_station_keeps_them_and_a_run_that_ends_late_still_counts) {
  db::Recorder recorder(store, db::Kind::simulated);
  const auto start = [&](int number) {
    db::RunRecord run = varied_run(number);
    run.uuid = db::new_uuid(run.started_at);
    recorder.open(run);
    return run;
  };
  db::RunRecord late = start(1);
  add_runs(2, 1087);
  BOOST_TEST(kept_runs() == 0);
  start(1088);
  BOOST_TEST(kept_runs() == 1023);

  const auto passes = [this] {
    return store.read([](db::Connection& c) { return reports::summarise(c, {}).passes; });
  };
  const std::int64_t before = passes();
  recorder.close(late);
  BOOST_TEST(passes() == before + 1);
  BOOST_TEST(differences() == "");
  db::keep_totals(store, nullptr);
  BOOST_TEST(kept_runs() == 1024);
  BOOST_TEST(passes() == before + 1);
}

BOOST_AUTO_TEST_CASE(totals_that_cannot_be_written_stop_no_run_and_no_report) {
  add_runs(1, 1087);
  sql("CREATE TRIGGER broken BEFORE INSERT ON totals_columns BEGIN SELECT RAISE(ABORT, 'no room'); END");
  db::Recorder recorder(store, db::Kind::simulated);
  db::RunRecord run = varied_run(1088);
  recorder.open(run);
  recorder.close(run);
  db::keep_totals(store, nullptr);
  BOOST_TEST((run.outcome == db::Outcome::pass && kept_runs() == 0));
  BOOST_TEST(store.read([](db::Connection& c) { return db::RunIndex(c).last_id(); }) == 1088);
  BOOST_TEST(has(thrown_by<db::Error>([this] { db::rebuild_totals(store, nullptr); }), "no room"));
}

BOOST_AUTO_TEST_CASE(the_check_finds_any_change_and_a_rebuild_cures_it) {
  add_runs(1, 1030);
  const std::string right = summary();
  for (const char* damage :
       {"UPDATE totals_columns SET bytes = substr(bytes, 1, 20) WHERE field = 22",
        "UPDATE totals_columns SET bytes = (SELECT bytes FROM totals_columns WHERE field = 0)",
        "DELETE FROM totals_columns WHERE field = 4", "UPDATE totals_blocks SET latest = 0"}) {
    BOOST_TEST(db::rebuild_totals(store, nullptr) == 1024);
    BOOST_TEST(summary() == right);
    sql(damage);
    BOOST_TEST(has(join(store.read(db::check_integrity).problems), "runs 1 to 1024 differ"), damage);
    if (!contains(damage, "latest"))
      BOOST_TEST(has(thrown_by<db::Error>([this] { summary(); }), "db rebuild"));
  }
}

BOOST_AUTO_TEST_CASE(totals_of_another_layout_are_made_again) {
  add_runs(1, 1030);
  const std::string right = summary();
  db::keep_totals(store, nullptr);
  sql("UPDATE totals_blocks SET stamp = '0'; UPDATE totals_columns SET bytes = ''");
  BOOST_TEST(summary() == right);
  db::keep_totals(store, nullptr);
  BOOST_TEST(store.read([](db::Connection& c) { return db::KeptBlocks(c, c).survey().sound.size(); }) == 1U);
  BOOST_TEST(differences() == "");
}

BOOST_AUTO_TEST_SUITE_END()
