// What raises an alert, and how it reaches people.
#include "station/alerts/alerts.hpp"

#include "tests/station/web/desk.hpp"
#include "tests/support/programs/postgres.hpp"
#include "tests/support/stored_runs.hpp"
#include "tests/support/trials/alert_trial.hpp"

BOOST_FIXTURE_TEST_SUITE(alerts_suite, DeskStation)

BOOST_AUTO_TEST_CASE(healthy_production_gets_at_most_one_false_alert_a_month) {
  for (const double rate : {0.005, 0.03, 0.1}) {
    WatchedLine line(7);
    line.units_a_day = 300;
    line.failure_rate = rate;
    BOOST_TEST(line.test_units(12 * 30 * 300) <= 12, rate);
  }
}

BOOST_AUTO_TEST_CASE(each_episode_gives_one_alert_and_one_all_clear) {
  for (const auto& [kind, knob, bad] : {std::tuple{"slot", &WatchedLine::rate_of_slot_3, 0.5},
                                        {"cause", &WatchedLine::rate_of_one_cause, 0.15},

                                        {"drift", &WatchedLine::milliamps, 240.0}}) {
    WatchedLine line(1);
    line.test_units(2000);
    line.news.clear();
    const double healthy = std::exchange(line.*knob, bad);
    line.test_units(400);
    line.*knob = healthy;
    line.test_units(1500);
    std::string all;
    for (const db::Alert& alert : line.news) all += alert.kind + ": " + alert.text + "\n";
    BOOST_TEST_REQUIRE(line.news.size() == 2U, all);
    BOOST_TEST(line.news[0].kind == kind);
    BOOST_TEST((line.news[1].cleared_at && line.news[1].subject == line.news[0].subject));
  }
}

// Its first few failures may share a cause by chance, and it is then named for that.
BOOST_AUTO_TEST_CASE(a_fall_of_yield_for_many_causes_is_noticed_and_clears) {
  int named_for_yield = 0;
  for (unsigned seed = 1; seed <= 10; ++seed) {
    WatchedLine line(seed);
    line.test_units(2000);
    line.news.clear();
    line.failure_rate = 0.2;
    BOOST_TEST(line.test_units(200) >= 1);
    named_for_yield += line.news.at(0).kind == "yield" ? 1 : 0;
    line.failure_rate = 0.03;
    line.test_units(2000);
    BOOST_TEST(
        2 * std::ranges::count_if(line.news, [](const db::Alert& alert) { return !alert.cleared_at; }) ==
        std::ssize(line.news));
  }
  BOOST_TEST(named_for_yield > 5);
}

BOOST_AUTO_TEST_CASE(a_webhook_hears_once_of_a_failing_slot_and_once_of_its_end) {
  MockServer hook;
  const Words post{"alerts", "--webhook", hook.url + "/hook", "--site", "https://qa.example"};
  test_units({"--count", "20"});
  test_units({"--count", "6", "--fault", "row_open"});
  hook.answer_with([](const auto&) { return std::pair(503U, ""); });
  BOOST_TEST(run(post).status == 3);
  hook.answer_with([](const auto&) { return std::pair(200U, ""); });
  for (int turn = 0; turn < 2; ++turn) BOOST_TEST(run(post).status == 0);
  BOOST_TEST(has(run({"alerts"}).output, "in a row"));
  test_units({"--count", "40"});
  run(post);
  const auto posts = hook.posts_to("/hook");
  BOOST_TEST_REQUIRE(posts.size() == 3U);
  BOOST_TEST(posts[0].key == posts[1].key);
  BOOST_TEST(has(posts[1].json["link"].get<std::string>(), "https://qa.example/runs?"));
  BOOST_TEST(posts[1].json["open"] == true);
  BOOST_TEST(posts[2].json["open"] == false);
}

BOOST_AUTO_TEST_CASE(a_mail_server_gets_the_alert) {
  const std::string place = "127.0.0.1:" + std::to_string(free_port());
  Process server({"/usr/bin/python3", "-m", "aiosmtpd", "-n", "-l", place, "-c", "aiosmtpd.handlers.Mailbox",
                  folder / "mail"});
  test_units({"--count", "6", "--fault", "row_open"});
  wait_until("the mail", [&] {
    return run({"alerts", "--smtp", "smtp://" + place, "--mail-to", "qa@example.com"}).status == 0;
  });
  const Ended read = run_program({"/usr/bin/python3", "-c",
                                  "import email, email.policy, glob, sys\n"
                                  "for name in glob.glob(sys.argv[1] + '/new/*'):\n"
                                  "  mail = email.message_from_file(open(name), policy=email.policy.strict)\n"
                                  "  print(mail['To'], mail['Subject'], mail.get_content())",
                                  folder / "mail"});
  BOOST_TEST(has(read.all(), "qa@example.com Firstpass: Slot 1 of sim has failed"));
  BOOST_TEST(has(read.all(), "/runs?"));
}

BOOST_AUTO_TEST_CASE(records_that_have_not_reached_the_line_are_an_alert_until_they_do) {
  const Postgres server;
  test_units({});
  BOOST_TEST_REQUIRE(run({"sync", "--join", server.address(), "--for", "VK204-25"}).status == 0);
  ReportSource source(database, Badge::of_program());
  BOOST_TEST(update_alerts(source, db::wall_clock() + 1h).empty());
  source.store().write([](db::Connection& local) {
    store_run(local, {.started_at = db::wall_clock(), .station = "far"}, db::wall_clock());
  });
  BOOST_TEST(update_alerts(source, db::wall_clock() + 1h).at(0).kind == "silent");
  run({"sync"});
  BOOST_TEST(update_alerts(source, db::wall_clock() + 1h).empty());
}

BOOST_AUTO_TEST_SUITE_END()
