// Writes that share a commit.
#include "db/storage/write_queue.hpp"

#include <future>
#include <utility>

#include "db/storage/sqlite_connection.hpp"
#include "fixtures/base/text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/faulty_disk.hpp"

/// Three writes queue up behind a first one. Each stores its number, and the second of them then does
/// `mishap`.
struct SharedCommit {
  SharedCommit() {
    connection.use_write_ahead_log();
    connection.script("CREATE TABLE numbers (n INTEGER)");
  }

  std::vector<std::string> outcomes(const std::function<void()>& mishap) {
    std::vector<std::future<std::string>> writers;
    queue.commit(connection, mutex, [&](db::Connection&) {
      for (const int number : {1, 2, 3}) {
        writers.push_back(std::async(std::launch::async, [&, number] { return write(number, mishap); }));
        wait_until("the write's queueing", [&] { return queue.waiting() == writers.size(); });
      }
    });
    std::vector<std::string> said;
    said.reserve(writers.size());
    for (auto& writer : writers) said.push_back(writer.get());
    return said;
  }

  std::string write(int number, const std::function<void()>& mishap) {
    return thrown_by([&] {
      queue.commit(connection, mutex, [&](db::Connection& shared) {
        shared.query("INSERT INTO numbers VALUES (?1)", {number});
        if (number == 2) mishap();
      });
    });
  }

  std::string stored() { return join(connection.texts("SELECT n FROM numbers ORDER BY n")); }

  Folder folder;
  FaultyDisk disk;
  db::SqliteConnection connection{folder / "db", FaultyDisk::name};
  std::mutex mutex;
  db::WriteQueue queue;
};

BOOST_FIXTURE_TEST_SUITE(write_queue_suite, SharedCommit)

BOOST_AUTO_TEST_CASE(three_writes_cost_the_disk_no_more_than_one) {
  int operations = 0;
  disk.fails = [&operations] { return ++operations < 0; };
  write(4, {});
  const int for_one = std::exchange(operations, 0);
  outcomes([] {});
  disk.fails = nullptr;  // Closing the file writes too, when the counter is gone.
  BOOST_TEST(operations <= for_one);
  BOOST_TEST(stored() == "1, 2, 3, 4");
}

BOOST_AUTO_TEST_CASE(a_write_that_throws_is_undone_alone) {
  BOOST_TEST(join(outcomes([] { throw db::Error("no serials"); })) ==
             "nothing was thrown, no serials, nothing was thrown");
  BOOST_TEST(stored() == "1, 3");
}

BOOST_AUTO_TEST_CASE(a_write_that_loses_the_transaction_fails_all_with_its_cause) {
  const auto lose_it = [this] {
    connection.roll_back();
    throw db::Error("full");
  };
  BOOST_TEST(join(outcomes(lose_it)) == "full, full, full");
  BOOST_TEST(stored() == "");
}

BOOST_AUTO_TEST_CASE(no_writer_hears_of_success_when_the_commit_fails) {
  for (const std::string& said : outcomes([this] { disk.fails = [] { return true; }; }))
    BOOST_TEST(has(said, "disk is full"));
  disk.fails = nullptr;
  BOOST_TEST(stored() == "");
}

BOOST_AUTO_TEST_SUITE_END()
