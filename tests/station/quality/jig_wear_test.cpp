// Insertions, services, and the slot that stands out.
#include "reports/analysis/jig_wear.hpp"

#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(jig_wear_suite)

BOOST_AUTO_TEST_CASE(the_chance_is_the_tail_of_the_binomial_distribution,
                     *boost::unit_test::tolerance(1e-6)) {
  BOOST_TEST(reports::chance_of_at_least(0, 5, 0.25) == 1.0);
  BOOST_TEST(reports::chance_of_at_least(3, 3, 0.25) == 1.0 / 64);
  BOOST_TEST(reports::chance_of_at_least(8, 10, 0.5) == 56.0 / 1024);
  BOOST_TEST(reports::chance_of_at_least(5001, 10'001, 0.5) == 0.5);
}

BOOST_AUTO_TEST_CASE(a_slot_is_due_at_the_stated_count_and_a_service_starts_it_again) {
  Bench plan = simulated_bench(2);
  plan.service_every = 2;
  StationBench bench(plan);
  bench.set_steps("recover {}");
  bench.test({}, 1);
  for (const char* unit : {"good", "dead"}) bench.test({.simulated_unit = unit}, 2);
  BOOST_TEST(bench.next<event::JigWear>(2).warning.english() ==
             "Service this jig: it is due after 2 insertions");
  std::vector<reports::SlotWear> slots = bench.store.read(reports::jig_wear).slots;
  BOOST_TEST((slots.at(0).insertions == 1 && !slots.at(0).is_due() && slots.at(1).is_due()));

  record_service(bench.store, bench.badge, Scope::station, "", "2", "New pins");
  BOOST_TEST(bench.store.read(db::audit_trail).back().detail == "slot 2 of sim: New pins");
  bench.station.look_at_jigs();
  BOOST_TEST(bench.next<event::JigWear>(2).warning.empty());
  bench.test({}, 2);
  slots = bench.store.read(reports::jig_wear).slots;
  BOOST_TEST((slots.at(1).insertions == 1 && slots.at(1).service.value().text == "New pins"));
  BOOST_TEST(has(thrown_by([&] { record_service(bench.store, bench.badge, Scope::station, "", "3", ""); }),
                 "no run was made in a slot 3"));
}

BOOST_AUTO_TEST_CASE(a_slot_stands_out_only_by_more_than_chance_and_only_until_its_service) {
  StationBench bench(simulated_bench(4));
  bench.set_steps("recover {}, keypad_loop {}");
  bench.station.wait_until_idle();
  int boards = 0;
  const auto fail_and_pass_elsewhere = [&] {
    const std::string label = fmt::format("P{}", ++boards);
    bench.station.slot(3).release_hold(bench.badge);
    bench.test({.label = label, .simulated_unit = "row_open", .despite_hold = true}, 3);
    for (const int slot : {1, 2, 4}) bench.test({.label = label}, slot);
    return bench.store.read(reports::jig_wear).slots.at(2);
  };
  // All of n in one of four slots has the chance 1/4^n, and the bar is 1% / 4.
  for (int unit = 0; unit < 4; ++unit) BOOST_TEST(!fail_and_pass_elsewhere().stands_out);
  const reports::SlotWear worn = fail_and_pass_elsewhere();
  BOOST_TEST((worn.stands_out && worn.top_step == "Keypad"));
  BOOST_TEST(worn.chance.value() == 1.0 / 1024, boost::test_tools::tolerance(1e-9));
  BOOST_TEST(has(bench.next<event::JigWear>(3).warning, "units fail in it, and then pass with no repair"));

  record_service(bench.store, bench.badge, Scope::station, "sim", "3", "");
  BOOST_TEST(fail_and_pass_elsewhere().no_fault_runs.size() == 1U);
  BOOST_TEST(bench.next<event::JigWear>(3).warning.empty());
}

BOOST_AUTO_TEST_CASE(the_command_line_gives_notice_of_a_service_and_of_a_full_order) {
  const Folder folder;
  const auto command = [&](Words words) {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  };
  const std::string bench = folder.write(
      "b.toml", "station = 'a'\nservice_every = 3\n[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\n");
  command({"order", "import", folder.write("o.csv", "order,model,quantity\n7,VK204-25,2\n")});
  const auto notices_of = [&](const char* count) {
    const Ended ended =
        command({"run", "VK204-25", "--bench", bench, "--order", "7", "--fast", "--json", "--count", count});
    BOOST_TEST(ended.status == 0, ended.errors);
    std::set<std::string> texts;
    for (const Json& notice : events_in(ended.output, "notice"))
      texts.insert(notice["text"].get<std::string>());
    return join({texts.begin(), texts.end()}, "; ");
  };
  BOOST_TEST(notices_of("2") == "");
  BOOST_TEST(
      notices_of("1") ==
      "Service this jig: it is due after 3 insertions; order 7 is already complete, with 2 of 2: a new "
      "unit is more than was ordered; order 7 now has 3 units, 1 more than the 2 ordered");
  BOOST_TEST(has(command({"report", "jigs"}).output, "Slot 1 of a is due for a service: 3 insertions"));
  BOOST_TEST(command({"service", "--slot", "1"}).output == "The service of slot 1 of a is on record.\n");
  BOOST_TEST(Json::parse(command({"report", "jigs", "--format", "json"}).output)["slots"][0]["insertions"] ==
             0);
}

BOOST_AUTO_TEST_SUITE_END()
