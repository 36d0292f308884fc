// Attachments are stored with their run, stay as they are, and travel to the line.
#include "db/runs/run_reader.hpp"
#include "db/upkeep/integrity.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(attachment_rows_suite)

constexpr const char* two_files = R"(ctx:attach('dump', '\0\xFF\\x00') ctx:attach('empty.txt', ''))";
constexpr const char* damage_to_attachments =
    "DROP TRIGGER attachments_no_update; UPDATE attachments SET bytes = x'01' WHERE name = 'dump'";

BOOST_AUTO_TEST_CASE(only_a_reader_that_asks_for_everything_gets_them) {
  SimBench bench;
  const std::vector<db::Attachment> attached = bench.test_steps(custom(two_files)).attachments;
  bench.test_steps(custom(""));
  const auto read = [&bench](db::Detail detail) {
    std::vector<std::vector<db::Attachment>> found;
    bench.store.read([&](db::Connection& connection) {
      db::for_each_run(connection, db::Filter{}, detail,
                       [&](const db::RunRecord& run, db::Timestamp) { found.push_back(run.attachments); });
    });
    return found;
  };
  BOOST_TEST(attached.size() == 2U);
  BOOST_TEST((read(db::Detail::everything).at(0) == attached));
  BOOST_TEST(read(db::Detail::everything).at(1).empty());
  BOOST_TEST(read(db::Detail::steps).at(0).empty());
}

BOOST_AUTO_TEST_CASE(a_change_is_refused_and_the_check_finds_one_that_was_forced) {
  SimBench bench;
  const db::RunRecord run = bench.test_steps(custom(two_files));
  const auto change = [&bench](const char* sql) {
    return thrown_by([&] { bench.store.write([&](db::Connection& c) { c.script(sql); }); });
  };
  BOOST_TEST(has(change("UPDATE attachments SET name = 'x'"), "append-only"));
  BOOST_TEST(has(change("DELETE FROM attachments"), "append-only"));
  BOOST_TEST(bench.store.read(db::check_integrity).problems.empty());
  change(damage_to_attachments);
  BOOST_TEST(join(bench.store.read(db::check_integrity).problems) ==
             "table attachments has lost its guard against changes, the attachment 'dump' of run " +
                 run.uuid + " no longer has its hash");
}

struct LineWithAttachments : Line {
  LineWithAttachments() { join_with("a"); }
  /// The station does not synchronise meanwhile. Returns the run's id.
  std::string attach(const std::string& body) const {
    return SimBench(folder / "a").test_steps(custom(body)).uuid;
  }
};

BOOST_FIXTURE_TEST_CASE(they_reach_the_line_once_and_come_back_whole, LineWithAttachments) {
  const std::string run =
      attach(std::string(two_files) + " ctx:attach('big', string.rep('\\0\\200', 500000))");
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(at("a", {"sync", "--resend"}).status == 0);
  BOOST_TEST(server.value("SELECT count(*) FROM attachments WHERE sha256 = encode(sha256(bytes), 'hex')") ==
             "3");
  BOOST_TEST(has(thrown_by([&] { server.value("DELETE FROM attachments"); }), "append-only"));
  join_with("b");
  const std::string history = at("b", {"report", "unit", run, "--line", "--format", "json"}).output;
  BOOST_TEST(Json::parse(history)["runs"][0]["attachments"][2]["size"] == 1'000'000);
  BOOST_TEST(history == at("a", {"report", "unit", run, "--format", "json"}).output);
}

BOOST_FIXTURE_TEST_CASE(one_that_the_server_rejects_holds_up_only_its_own_run, LineWithAttachments) {
  server.value("ALTER TABLE attachments ADD CONSTRAINT fussy CHECK (name <> 'bad')");
  const std::string held = attach("ctx:attach('bad', 'x')");
  const std::string sent = attach(two_files);
  BOOST_TEST(has(at("a", {"sync"}).errors, held + " could not be sent"));
  BOOST_TEST(server.value("SELECT string_agg(uuid, ' ') FROM runs") == sent);
  server.value("ALTER TABLE attachments DROP CONSTRAINT fussy");
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(server.value("SELECT count(*) FROM attachments") == "3");
}

BOOST_FIXTURE_TEST_CASE(a_damaged_one_travels_with_its_first_hash, LineWithAttachments) {
  attach(two_files);
  db::Store(folder / "a", db::IfMissing::refuse).write([](db::Connection& c) {
    c.script(damage_to_attachments);
  });
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(server.value("SELECT name FROM attachments WHERE sha256 <> encode(sha256(bytes), 'hex')") ==
             "dump");
}

BOOST_AUTO_TEST_SUITE_END()
