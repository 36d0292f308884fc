// `report runs` and the saved web page, at one station and on a line.
#include <regex>
#include <set>

#include "db/line/server/postgres_connection.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"
#include "tests/support/varied_runs.hpp"

struct ListingStation {
  Ended command(Words arguments) const {
    arguments.insert(arguments.end(), {"--db", folder / "db"});
    return run_firstpass(arguments);
  }
  std::string report(const char* kind, Words arguments) const {
    arguments.insert(arguments.begin(), {"report", kind});
    const Ended ended = command(arguments);
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    return ended.output;
  }
  Json listed(Words arguments) const {
    arguments.insert(arguments.end(), {"--format", "json"});
    return Json::parse(report("runs", arguments));
  }
  void add_runs(int count) const {
    db::Store(folder / "db", db::IfMissing::create).write([&](db::Connection& c) {
      store_varied_runs(c, 1, count);
    });
  }

  /// What follows `before` up to the next quotation mark, each time that it occurs.
  static std::multiset<std::string> after_each(const std::string& html, const std::string& before) {
    std::multiset<std::string> found;
    for (std::size_t at = html.find(before); at != std::string::npos; at = html.find(before, at)) {
      at += before.size();
      found.insert(html.substr(at, html.find('"', at) - at));
    }
    return found;
  }

  Folder folder;
};

BOOST_AUTO_TEST_SUITE(report_runs_suite)

BOOST_FIXTURE_TEST_CASE(a_failure_is_found_by_each_filter_and_leads_to_its_wire_log, ListingStation) {
  command({"release", "VK204-25", "--note", "first"});
  command({"run", "VK204-25", "--sim", "--fast", "--count", "2", "--user", "ana"});
  command({"run", "VK204-25", "--sim", "--fast", "--fault", "row_open", "--user", "bo"});
  command({"run", "LK204-25", "--sim", "--fast", "--engineering", "--user", "ana"});
  BOOST_TEST(listed({}).size() == 4U);
  for (const Words& filter : std::vector<Words>{{"--outcome", "FAIL"},
                                                {"--outcome", "error,fail"},
                                                {"--step", "keypad_loop"},
                                                {"--cause", "open"},
                                                {"--operator", "Bo", "--slot", "1", "--from", "1d"}}) {
    const Json runs = listed(filter);
    BOOST_TEST_REQUIRE(runs.size() == 1U, filter[0]);
    BOOST_TEST(runs[0]["serial"] == "VK000003");
  }
  BOOST_TEST(listed({"--release", "1"}).size() == 3U);
  BOOST_TEST(listed({"--purpose", "engineering"}).at(0)["model"] == "LK204-25");
  const Json warm = listed({"--measurement", "temperature", "--min", "-5", "--max", "40", "--sort", "value"});
  BOOST_TEST((warm.size() >= 2 && warm[0]["value"] > 10 && warm[0]["value"] <= warm[1]["value"]));
  BOOST_TEST(report("runs", {"--measurement", "temperature", "--min", "90", "--json"}) == "[]\n");

  const std::string id = listed({"--outcome", "fail"})[0]["run"];
  BOOST_TEST(has(report("runs", {"--outcome", "fail"}), id));
  BOOST_TEST(has(report("unit", {id}), "Wire log"));
}

BOOST_FIXTURE_TEST_CASE(people_get_a_page_and_programs_get_every_run, ListingStation) {
  add_runs(130);
  BOOST_TEST(has(report("runs", {}), "Runs 1 to 100 of 130."));
  BOOST_TEST(has(report("runs", {"--page", "2"}), "Runs 101 to 130 of 130."));
  BOOST_TEST(has(report("runs", {"--page", "3"}), "ends before this page"));
  BOOST_TEST(listed({}).size() == 130U);
  const Json page = listed({"--sort", "serial", "--reverse", "--limit", "2", "--page", "2"});
  BOOST_TEST((page.size() == 2 && page[0]["serial"] == "VK000128" && page[1]["serial"] == "VK000127"));
  const Words lines = split(report("runs", {"--format", "csv", "--sort", "started", "--reverse"}), '\n');
  BOOST_TEST(lines.at(0) ==
             "started,serial,outcome,step,cause,station,slot,operator,model,order,label,version,seconds,"
             "purpose,run,stage\r");
  BOOST_TEST(has(lines.at(10),
                 ",VK000010,fail,Keypad,key 10 dead,South,3,Ana,VK204-25,0000,PCB-10,1,2.07919,production,"));
  report("runs", {"--out", folder / "runs.xlsx"});
  report("runs", {"--out", folder / "runs.pdf"});
  BOOST_TEST(bytes_of_file(folder / "runs.xlsx").starts_with("PK"));
  BOOST_TEST(bytes_of_file(folder / "runs.pdf").starts_with("%PDF"));
}

BOOST_FIXTURE_TEST_CASE(bad_input_is_refused_with_its_cause, ListingStation) {
  add_runs(3);
  const std::vector<std::pair<Words, const char*>> cases{
      {{"--outcome", "faild"}, "did you mean 'fail'"},
      {{"--purpose", "gold"}, "unknown purpose"},
      {{"--sort", "colour"}, "unknown column"},
      {{"--sort", "value"}, "name a measurement"},
      {{"--min", "3"}, "needs the name of its measurement"},
      {{"--measurement", "temperature", "--max", "23,5"}, "is not a number"},
      {{"--measurement", "temperature", "--min", "3", "--max", "2"}, "ends before it starts"},
      {{"--release", "7"}, "there is no release '7'"},
      {{"--format", "xml"}, "unknown format"},
      {{"--format", "xlsx"}, "needs a file"},
      {{"--linked-runs", "many"}, "from 0 to 10000"},
      {{"--format", "csv", "--out", folder / "db"}, "is the database itself"}};
  for (auto [arguments, why] : cases) {
    arguments.insert(arguments.begin(), {"report", "runs"});
    const Ended ended = command(arguments);
    BOOST_TEST(ended.status == 2, why);
    BOOST_TEST(has(ended.errors, why));
  }
}

BOOST_FIXTURE_TEST_CASE(a_web_page_holds_the_stated_number_of_runs_and_no_link_that_leads_nowhere,
                        ListingStation) {
  add_runs(130);
  db::Store(folder / "db", db::IfMissing::refuse).write([](db::Connection& connection) {
    db::RunRecord run = varied_run(140);
    run.cause = run.label = "=\"><script>alert(1)</script>";
    store_run(connection, run, run.started_at);
  });
  for (const auto& [most, held] : {std::pair{"25", 25U}, {"500", 129U}}) {
    const std::string html = report("summary", {"--format", "html", "--linked-runs", most});
    BOOST_TEST(after_each(html, " id=\"run-").size() == held);
    BOOST_TEST(has(html, fmt::format("wire logs of {} runs", held)));
    BOOST_TEST((contains(html, "&lt;script&gt;") && !contains(html, "<script")));
    const std::multiset<std::string> targets = after_each(html, " id=\"");
    for (const std::string& link : after_each(html, " href=\"#"))
      BOOST_TEST_REQUIRE(targets.count(link) == (link == "report" ? 0U : 1U), link);
  }
  BOOST_TEST(!contains(report("summary", {"--format", "html", "--linked-runs", "0"}), "href="));
  BOOST_TEST(after_each(report("runs", {"--format", "html", "--limit", "7"}), " id=\"run-").size() == 7U);
  const std::string history = report("unit", {"VK000010", "--format", "html"});
  BOOST_TEST((contains(history, "href=\"#run-51\"") && after_each(history, " id=\"run-").size() == 2));
  BOOST_TEST(has(report("runs", {"--format", "csv", "--cause", "script"}), "\"'=\"\"><script>"));
}

BOOST_FIXTURE_TEST_CASE(a_line_has_the_same_figures_whatever_arrives_late_or_is_restored, Line) {
  BOOST_TEST_REQUIRE(join_with("qa").status == 0);
  const auto send = [this](db::Connection& connection, int first, int last) {
    connection.begin(db::Access::write);
    store_varied_runs(connection, first, last);
  };
  const auto on_line = [this](Words arguments) {
    arguments.push_back("--line");
    const Ended ended = at("qa", arguments);
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    return ended.output;
  };
  const auto kept = [this](const std::string& sql) {
    return db::Store(folder / "qa", db::IfMissing::refuse).write([&](db::Connection& c) {
      return c.integer(sql);
    });
  };
  const Words summary{"report", "summary", "--format", "json", "--from", "2026-03-05"};
  server.back_up(Postgres::Backup::files);
  {
    db::PostgresConnection slow(server.address(), 60s);
    db::PostgresConnection quick(server.address(), 60s);
    send(quick, 1, 499);
    quick.commit();
    send(slow, 500, 500);
    send(quick, 501, 1100);
    quick.commit();
    BOOST_TEST(has(on_line({"report", "runs"}), "of 1,099"));
    BOOST_TEST((kept("SELECT sum(runs) FROM totals_blocks WHERE of_line") == 1023));
    slow.commit();
  }
  db::Store(folder / "lone", db::IfMissing::create).write([](db::Connection& c) {
    store_varied_runs(c, 1, 1100);
  });
  BOOST_TEST(on_line(summary) == at("lone", summary).output);
  BOOST_TEST(has(on_line({"db", "check"}), "ok"));

  kept("UPDATE totals_columns SET bytes = '' WHERE field = 3");
  BOOST_TEST(has(at("qa", {"db", "check", "--line"}).errors, "the line's runs 1 to 1024 differ"));
  BOOST_TEST(has(on_line({"db", "rebuild"}), "1024 runs"));
  BOOST_TEST(has(on_line({"report", "runs", "--order", "0000"}), "of 399"));

  // The same ids now belong to other runs.
  server.restore(Postgres::Backup::files);
  db::PostgresConnection again(server.address(), 60s);
  send(again, 301, 1400);
  again.commit();
  BOOST_TEST(has(on_line({"report", "runs", "--order", "0000"}), "99 runs."));
}

BOOST_AUTO_TEST_SUITE_END()
