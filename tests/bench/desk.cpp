// What the web server costs, and how well the alerts tell a change from chance.
#include <deque>
#include <thread>

#include "station/alerts/alerts.hpp"
#include "station/quality/demo/demo_data.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/programs/web.hpp"
#include "tests/support/trials/alert_trial.hpp"

namespace firstpass::bench {
namespace {

/// Twenty people who each open a page every 3 s, and ten wall screens. Each is one curl with one connection.
class Crowd {
 public:
  Crowd(const test::Site& site, const test::Words& serials, int seconds) {
    std::mt19937 random(1);
    for (int reader = 0; reader < 30; ++reader) {
      const bool is_wall = reader >= 20;
      const int per_minute = is_wall ? 80 : 20;
      test::Words command{"curl",
                          "-q",
                          "-s",
                          "--noproxy",
                          "*",
                          "--rate",
                          fmt::format("{}/m", per_minute),
                          "-w",
                          "%{http_code} %{time_total}\n"};
      for (int click = 0; click < seconds * per_minute / 60; ++click) {
        const test::Words pages{"/",
                                "/?from=7d",
                                "/?from=30d",
                                "/runs",
                                "/runs?outcome=fail",
                                fmt::format("/runs?slot={}&page={}", random() % 4 + 1, random() % 5 + 1),
                                fmt::format("/runs/{}", random() % 1'000'000 + 1),
                                "/units/" + serials[random() % serials.size()],
                                "/orders",
                                "/alerts",
                                "/holds",
                                "/measurement?from=7d"};
        command.insert(command.end(),
                       {"-o", "/dev/null", site.url + (is_wall ? "/wall" : pages[random() % pages.size()])});
      }
      readers_.emplace_back(command);
      std::this_thread::sleep_for(std::chrono::milliseconds(150));
    }
  }

  /// Waits for them, and returns the people's times in milliseconds, sorted.
  std::vector<double> times() {
    std::vector<double> all;
    for (std::size_t reader = 0; reader < readers_.size(); ++reader) {
      while (const auto line = readers_[reader].read_line()) {
        require(line->starts_with("200 "), "each page opens: " + *line);
        if (reader < 20) all.push_back(1000 * std::stod(line->substr(4)));
      }
    }
    std::ranges::sort(all);
    return all;
  }

 private:
  std::deque<test::Process> readers_;
};

double cycle_beside(const std::string& database) {
  std::vector<double> cycles;
  for (const test::Json& result : test::events_in(
           output_of({"run", "VK204-25", "--sim", "--json", "--count", "9", "--db", database}), "result"))
    cycles.push_back(1000 * result["seconds"].get<double>());
  return median(cycles);
}

}  // namespace

void web() {
  const test::Folder folder;
  const std::string path = station_with_million(folder);
  const test::Words serials = db::Store(path, db::IfMissing::refuse).read([](db::Connection& records) {
    return records.texts("SELECT serial FROM run_ends WHERE run_id % 5000 = 0 AND serial <> ''");
  });
  const double alone = cycle_beside(path);
  const test::Site site(path);
  for (const char* page : {"/", "/orders"})
    say("the first {}: {:.0f} ms", page, cost_of([&] { site.get(page); }).elapsed);
  Crowd crowd(site, serials, 45);
  const double beside = cycle_beside(path);
  const std::vector<double> times = crowd.times();
  const double slow = times.at(times.size() * 95 / 100);
  say("{} pages: median {:.0f} ms, longest {:.0f} ms, 95th percentile {:.0f} ms; {}", times.size(),
      median(times), times.back(), slow, against(slow, 300, "ms"));
  const double megabytes = peak_megabytes(site.process).value_or(0);
  say("memory: {:.0f} MB; {}", megabytes, against(megabytes, 150, "MB"));
  say("a bench on the same file: {:.0f} ms alone, {:.0f} ms beside them; {}", alone, beside,
      against(100 * (beside / alone - 1), 2, "%"));
}

void alerts() {
  for (const int units_a_day : {200, 2000}) {
    for (const double rate : {0.005, 0.03, 0.1}) {
      test::WatchedLine line(100);
      line.units_a_day = units_a_day;
      line.failure_rate = rate;
      const double false_alerts = line.test_units(24 * 30 * units_a_day) / 24.0;
      say("{} units a day, {}% failing: {:.2f} false alerts a month; {}", units_a_day, 100 * rate,
          false_alerts, against(false_alerts, 1, "a month"));
    }
  }
  const test::Folder folder;
  db::Store store(folder / "demo", db::IfMissing::create);
  const Badge badge = Badge::sign_in(store, "QA");
  fill_with_demo_data(store, badge, {});
  ReportSource source(store.path(), badge);
  // The slot begins to wear 25 days before the end.
  for (const db::Alert& alert : update_alerts(source)) {
    if (alert.kind != "slot" && alert.kind != "cause") continue;
    const auto units = source.read([&](db::Connection& records) {
      return alert.kind == "slot" ? records.integer(
                                        "SELECT count(*) FROM run_starts WHERE station = 'bench-2' AND slot "
                                        "= 3 AND started_at BETWEEN ?1 AND ?2",
                                        {db::wall_clock() - std::chrono::days(25), alert.opened_at})
                                  : records.integer(
                                        "SELECT count(DISTINCT label) FROM run_starts s JOIN measurements ON "
                                        "run_id = s.id WHERE text = 'H-4471' AND started_at <= ?1",
                                        {alert.opened_at});
    });
    say("after {} units of the worn slot or the bad lot: {}", units.value_or(0), alert.text);
  }
}

}  // namespace firstpass::bench
