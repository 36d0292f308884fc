// A line's server, or a station, that is put back to a backup.
#include "fixtures/base/text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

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
  BOOST_TEST(has(at("a", {"sync"}).output, "Sent 1 run "));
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

BOOST_FIXTURE_TEST_CASE(a_restored_station_issues_nothing_from_its_old_blocks, Line) {
  join_with("a");
  at("a", {"db", "backup", folder / "restored"});
  server.stop();
  test_units("a", 2);  // The server never hears of these.
  BOOST_TEST(has(test_units("restored", 1).at(0)["message"].get<std::string>(), "restored from a backup"));
  server.start();
  BOOST_TEST(at("restored", {"sync"}).status == 0);
  BOOST_TEST(test_units("restored", 1).at(0)["serial"] == "VK000006");
}

BOOST_FIXTURE_TEST_CASE(a_plain_copy_of_a_station_is_noticed_by_the_serials_that_it_lacks, Line) {
  join_with("a");
  for (const char* copy : {"synced first", "tested first"})
    std::filesystem::copy(folder / "a", folder / copy);
  test_units("a", 2);
  at("a", {"sync"});
  at("synced first", {"sync"});
  BOOST_TEST(test_units("synced first", 1).at(0)["serial"] == "VK000011");

  server.stop();
  test_units("tested first", 1);
  server.start();
  at("tested first", {"ship", "VK000001", "--to", "ACME"});
  BOOST_TEST(has(at("tested first", {"sync"}).errors, "VK000001 was issued twice"));
  at("tested first", {"note", "VK000001", "the second unit was scrapped"});
  BOOST_TEST(at("tested first", {"sync"}).status == 0);
}

BOOST_AUTO_TEST_CASE(a_lone_restored_station_warns_until_its_counter_is_moved) {
  const Folder folder;
  const auto command = [&folder](const Words& words) {
    return run_firstpass(words, "", {{{"XDG_DATA_HOME", folder.path()}}}).all();
  };
  const Words run{"run", "VK204-25", "--sim", "--fast"};
  BOOST_TEST(!contains(command(run), "warning"));
  command({"db", "backup", folder / "copy"});
  std::filesystem::rename(folder / "copy", folder / "firstpass/simulated.db");
  BOOST_TEST(has(command(run), "firstpass db next-serial 'VK{n:6}' 2"));
  BOOST_TEST(has(command({"db", "next-serial", "VK{n:5}", "50"}), "those in use are VK{n:6}"));
  BOOST_TEST(has(command(run), "warning"));
  command({"release", "VK204-25", "--dry-run"});
  BOOST_TEST(has(command({"db", "next-serial", "VK{n:6}", "50"}), "simulated.db"));
  const std::string after = command(run);
  BOOST_TEST((contains(after, "VK000050") && !contains(after, "warning")), after);
}

BOOST_AUTO_TEST_SUITE_END()
