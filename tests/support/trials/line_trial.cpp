#include <atomic>
#include <csignal>
#include <future>
#include <random>
#include <set>

#include "db/line/server/postgres_connection.hpp"
#include "db/storage/store.hpp"
#include "db/upkeep/integrity.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/summary_report.hpp"
#include "reports/export/json_reports.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/programs/postgres.hpp"
#include "tests/support/stored_runs.hpp"
#include "tests/support/trials/trials.hpp"

namespace firstpass::test {
namespace {

void line_promise(bool kept, const std::string& what) {
  if (!kept) throw std::runtime_error("broken promise: " + what);
}

void must_work(const Words& arguments) {
  const Ended ended = run_firstpass(arguments);
  line_promise(ended.status == 0, "firstpass " + join(arguments, " ") + ": " + ended.all());
}

struct StationLog {
  std::set<std::string> verdicts_shown;
  int kills = 0;
  int ran_dry = 0;
};

/// Restarts its station after each kill, and whenever it has run out of serials.
StationLog keep_station_testing(const std::string& database, const std::string& bench, int units,
                                unsigned seed, std::atomic<int>& tested) {
  StationLog log;
  std::mt19937 random(seed);
  for (int left = units; left > 0;) {
    Process station(firstpass_command({"run", "VK204-25", "--bench", bench, "--db", database, "--fast",
                                       "--json", "--count", std::to_string(left)}));
    auto lines_to_live = static_cast<int>(random() % (static_cast<unsigned>(units) * 10));
    while (const auto line = station.read_line()) {
      if (--lines_to_live == 0) station.signal(SIGKILL);
      if (!line->starts_with(R"({"event":"result")")) continue;
      const Json result = Json::parse(*line);
      log.verdicts_shown.insert(result["run"].get<std::string>());
      const bool ran_dry = result["outcome"] == "error";
      line_promise(!ran_dry || contains(result["message"].get<std::string>(), "run out of serials"),
                   "no other station error: " + *line);
      log.ran_dry += ran_dry ? 1 : 0;
      left -= ran_dry ? 0 : 1;
      tested += ran_dry ? 0 : 1;
      if (ran_dry) std::this_thread::sleep_for(std::chrono::milliseconds(500));
    }
    log.kills += station.wait() == 128 + SIGKILL ? 1 : 0;
  }
  return log;
}

/// The figures that do not depend on the order in which the runs were read.
Json comparable(const reports::Summary& summary) {
  Json json = Json::parse(reports::summary_json(summary));
  for (const char* key : {"step_times", "cycle_time", "measurements", "simulated"}) json.erase(key);
  for (const reports::Series& series : summary.series) json["counts"][series.name] = series.count;
  return json;
}

void compare_with_server(const Postgres& server, const Words& databases, const std::set<std::string>& shown) {
  StoredRuns stations;
  std::multiset<std::string> local_runs;
  for (const std::string& database : databases) {
    db::Store store(database, db::IfMissing::refuse);
    line_promise(store.read(db::check_integrity).problems.empty(), database + " is sound");
    store.read([&](db::Connection& connection) {
      db::for_each_run(connection, db::Filter(), db::Detail::figures,
                       [&](const db::RunRecord& run, db::Timestamp at) {
                         stations.add(run, at);
                         local_runs.insert(run.uuid);
                       });
    });
  }
  db::PostgresConnection connection(server.address(), std::chrono::seconds(60));
  const std::vector<std::string> on_server = connection.texts("SELECT uuid FROM runs");
  line_promise(std::multiset(on_server.begin(), on_server.end()) == local_runs,
               "the server has every run exactly once");
  line_promise(std::includes(local_runs.begin(), local_runs.end(), shown.begin(), shown.end()),
               "every verdict that was shown is stored");
  // Each run here has a new unit, so a serial on two runs is a serial on two units.
  line_promise(
      server.value("SELECT count(serial) - count(DISTINCT serial) FROM runs WHERE serial <> ''") == "0",
      "no serial is on two units");
  const reports::Summary summary = reports::summarise(connection, {});
  line_promise(comparable(summary) == comparable(stations.store.read(
                                          [](db::Connection& c) { return reports::summarise(c, {}); })),
               "the line's summary matches the stations' records");
  line_promise(server.value("SELECT sum(units) FROM daily_yield") == std::to_string(summary.yield.units),
               "the views count the same units");
}

}  // namespace

std::string line_trial(int stations, int units) {
  constexpr int outages = 4;
  const Folder folder;
  Postgres server;
  Words databases;
  Words benches;
  for (int number = 0; number < stations; ++number) {
    databases.push_back(folder / fmt::format("{}.db", number));
    benches.push_back(
        folder.write(fmt::format("{}.toml", number),
                     fmt::format("station = 's{}'\n[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\n"
                                 "units = ['good', 'good', 'row_open', 'good', 'good', 'good', 'dot_dead', "
                                 "'good', 'wrong_firmware']\n",
                                 number)));
    must_work({"sync", "--db", databases.back(), "--join", server.address(), "--for", "VK204-25", "--block",
               std::to_string(units / stations / 6 + 1)});
  }
  std::atomic<int> tested = 0;
  std::vector<std::future<StationLog>> running;
  running.reserve(stations);
  for (int number = 0; number < stations; ++number) {
    running.push_back(std::async(std::launch::async, keep_station_testing, databases[number], benches[number],
                                 units / stations, number, std::ref(tested)));
  }
  const auto has_ended = [](const std::future<StationLog>& station) {
    return station.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
  };
  for (int outage = 1; outage <= outages; ++outage) {
    while (tested < units * outage / (outages + 1) && !std::all_of(running.begin(), running.end(), has_ended))
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    server.stop();
    std::this_thread::sleep_for(std::chrono::milliseconds(units / 4));
    server.start();
  }
  StationLog all;
  for (int number = 0; number < stations; ++number) {
    StationLog log = running[number].get();
    all.verdicts_shown.merge(log.verdicts_shown);
    all.kills += log.kills;
    all.ran_dry += log.ran_dry;
    must_work({"sync", "--db", databases[number]});
  }
  line_promise(all.kills > 0, "the trial killed a station");
  compare_with_server(server, databases, all.verdicts_shown);
  return fmt::format(
      "{} stations, {} units, {} kills, {} server crashes, {} stops for want of serials: {} runs on the "
      "server, each once; no serial twice; summaries equal",
      stations, tested.load(), all.kills, outages, all.ran_dry, server.value("SELECT count(*) FROM runs"));
}

}  // namespace firstpass::test
