// A line's server that is put back to a backup.
#include "fixtures/wording.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/line.hpp"

BOOST_AUTO_TEST_SUITE(restore_suite)

using Backup = Postgres::Backup;

BOOST_AUTO_TEST_CASE(leasing_halts_until_every_station_has_reported_and_nothing_is_lost) {
  for (const Backup how : {Backup::files, Backup::dump}) {
    Line line;
    for (const char* station : {"a", "b"}) line.join_with(station);  // 1 to 5, and 6 to 10
    line.server.back_up(how);
    line.at("a", {"sync"});
    line.test_units("b", 2);  // It leases 11 to 15.
    line.at("b", {"note", "VK000006", "seen"});
    line.at("b", {"sync"});
    line.server.restore(how);

    BOOST_TEST(line.test_units("a", 2).at(1)["serial"] == "VK000002");
    const Ended halted = line.at("a", {"sync"});
    BOOST_TEST(halted.status == 3);
    BOOST_TEST(has(halted.all(), "3 serials in hand"));
    BOOST_TEST(has(halted.errors, "leases no serials"));
    const Ended early = line.at("a", {"sync", "--resume"});
    BOOST_TEST(early.status == 2);
    BOOST_TEST(has(early.errors, "has not heard of the blocks of"));

    BOOST_TEST(has(line.at("b", {"sync"}).errors, "all that it knows have"));
    BOOST_TEST(line.at("a", {"sync", "--resume"}).status == 0);
    BOOST_TEST(line.at("b", {"sync"}).status == 0);
    BOOST_TEST(line.test_units("a", 4).at(3)["serial"] == "VK000016");
    line.at("a", {"sync"});
    BOOST_TEST(line.server.value("SELECT count(*) || ' ' || count(DISTINCT serial) FROM runs") == "8 8");
    BOOST_TEST(line.server.value("SELECT count(*) FROM notes") == "1");
  }
}

BOOST_FIXTURE_TEST_CASE(a_loaded_dump_is_noticed_by_a_station_that_is_new, Line) {
  join_with("a");
  server.back_up(Backup::dump);
  test_units("a", 1);
  at("a", {"sync"});
  server.restore(Backup::dump);
  BOOST_TEST(has(join_with("new").all(), "0 serials in hand"));
  BOOST_TEST(at("new", {"sync", "--resume", "--skip", "1000"}).status == 0);
  BOOST_TEST(test_units("new", 1).at(0)["serial"] == "VK001006");
  BOOST_TEST(has(at("a", {"sync"}).output, "Sent 1 runs"));
  BOOST_TEST(at("a", {"sync"}).status == 0);
}

BOOST_FIXTURE_TEST_CASE(a_block_that_was_leased_twice_is_given_up_by_both, Line) {
  join_with("a");
  server.back_up(Backup::files);
  join_with("b");
  server.restore(Backup::files);
  BOOST_TEST(join_with("c").status == 0);  // It cannot know better, and also gets 6 to 10.
  for (const char* station : {"b", "c"}) BOOST_TEST(has(at(station, {"sync"}).output, "0 serials in hand"));
  at("a", {"sync"});
  BOOST_TEST(at("b", {"sync", "--resume"}).status == 0);
  BOOST_TEST(test_units("b", 1).at(0)["serial"] == "VK000011");
}

BOOST_FIXTURE_TEST_CASE(a_crash_is_no_restore_and_the_guard_needs_no_superuser, Line) {
  server.value(fmt::format("CREATE ROLE station LOGIN PASSWORD '{}'", Postgres::password));
  server.value("GRANT CREATE ON DATABASE postgres TO station");
  BOOST_TEST(at("a", {"sync", "--join", server.address() + " user=station", "--for", "VK204-25"}).status ==
             0);
  server.stop();
  server.start();
  BOOST_TEST(at("a", {"sync"}).status == 0);
  BOOST_TEST(has(at("a", {"sync", "--resume"}).errors, "nothing to resume"));
}

BOOST_FIXTURE_TEST_CASE(an_order_that_is_sent_again_does_not_undo_a_later_change, Line) {
  int quantity = 0;
  for (const char* station : {"a", "b"}) {
    join_with(station);
    at(station, {"order", "import",
                 folder.write("o.csv", fmt::format("order,model,quantity\n7,VK204-25,{}", ++quantity))});
    at(station, {"sync"});
  }
  for (const char* which : {"before it has heard of the change", "after"}) {
    at("a", {"sync", "--resend"});
    BOOST_TEST(server.value("SELECT string_agg(quantity::text, ' ' ORDER BY id) FROM orders") == "1 2",
               which);
  }
}

BOOST_AUTO_TEST_SUITE_END()
