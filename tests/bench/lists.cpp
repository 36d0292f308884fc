// The list of runs and the summary over 1,000,000 runs, and what their totals add to storing a run.
#include <cstdlib>

#include "db/line/server/postgres_connection.hpp"
#include "db/line/sync.hpp"
#include "db/production/recorder.hpp"
#include "db/production/releases.hpp"
#include "db/runs/run_rows.hpp"
#include "db/totals/totals.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/unit_history.hpp"
#include "station/quality/run_lists.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/archive.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/bench/support/million.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/programs/postgres.hpp"

namespace firstpass::bench {
namespace {

/// A database to report from, and whether the reports are of its line.
struct Million {
  std::string path;
  Scope scope;

  test::Words command(test::Words words) const {
    words.insert(words.end(), {"--db", path});
    if (scope == Scope::line) words.emplace_back("--line");
    return words;
  }
  ReportSource source() const {
    db::Store store(path, db::IfMissing::refuse);
    return {path, Badge::sign_in(store, "bench"), scope};
  }
  std::string text_of_run(const char* column, std::int64_t id) const {
    return source().read([&](db::Connection& records) {
      return records
          .text(fmt::format(
              "SELECT {} FROM run_starts JOIN run_ends ON run_id = run_starts.id WHERE run_id = {}", column,
              id))
          .value_or("");
    });
  }
  std::string start_of(std::int64_t id) const {
    return db::local_text(db::Timestamp(db::Micros(std::stoll(text_of_run("started_at", id)))),
                          "%Y-%m-%d %H:%M:%S");
  }
};

void time_rebuild(const Million& million) {
  // In this process, since a test's programs may be silent for only two minutes.
  db::Store store(million.path, db::IfMissing::refuse);
  const auto server =
      million.scope == Scope::line ? db::connect_to_line(store, std::chrono::minutes(1)) : nullptr;
  const Cost cost = cost_of([&] { db::rebuild_totals(store, server.get()); });
  const auto bytes = store.read([](db::Connection& file) {
    return file.integer("SELECT sum(length(bytes)) FROM totals_columns").value_or(0);
  });
  say("`db rebuild`: {:.1f} s ({:.1f} of processor); {} bytes a run", cost.elapsed / 1000,
      cost.processor / 1000, bytes / runs_in_million);
}

void time_pages(const Million& million) {
  const std::vector<test::Words> filters{
      {},
      {"--from", million.start_of(915'000)},
      {"--to", million.start_of(85'000)},
      {"--model", "VK204-25"},
      {"--order", "WO-7"},
      {"--operator", "operator 2"},
      {"--station", "bench-2"},
      {"--slot", "3"},
      {"--sequence-version",
       million.text_of_run("(SELECT version FROM sequences WHERE id = sequence_id)", 1)},
      {"--release", "1"},
      {"--outcome", "fail"},
      {"--step", "keypad_loop"},
      {"--cause", million.text_of_run("cause", 16)},
      {"--purpose", "production"},
      {"--measurement", "temperature", "--min", "25"}};
  // By turns, so that a slow minute of the machine falls on all alike.
  constexpr int rounds = 15;
  std::vector<Cost> starts;
  std::vector<std::vector<Cost>> pages(filters.size());
  for (int round = 0; round < rounds; ++round) {
    starts.push_back(cost_of([] { output_of({"--version"}); }));
    for (std::size_t index = 0; index < filters.size(); ++index) {
      test::Words words = million.command({"report", "runs"});
      words.insert(words.end(), filters[index].begin(), filters[index].end());
      pages[index].push_back(cost_of(
          [&] { require(test::contains(output_of(words), "Runs 1 to 100 of"), "the page is full"); }));
    }
  }
  say("`--version`: {:.0f} ms ({:.0f} of processor), which each command below includes",
      median(starts).elapsed, median(starts).processor);
  for (std::size_t index = 0; index < filters.size(); ++index) {
    const Cost cost = median(pages[index]);
    say("`report runs {}`: {:.0f} ms ({:.0f} of processor); {}", join(filters[index], " "), cost.elapsed,
        cost.processor, against(cost.elapsed, 100, "ms"));
  }
}

/// As the window does it: it puts every run in order, and reads the rows that are in view.
void time_table(const Million& million) {
  ReportSource source = million.source();
  reports::RunList list;
  const auto read_page = [&](std::size_t first) {
    source.read([&](db::Connection& records) {
      reports::for_each_listed(records, std::span(list.entries).subspan(first, 100),
                               [](const auto&, const auto&) {});
    });
  };
  for (const char* column : {"started", "outcome", "seconds", "serial"}) {
    const Cost cost = median_cost(5, [&] {
      list = list_runs(source, {}, parse_list_order(column, false, {}));
      read_page(0);
    });
    require(std::ssize(list.entries) >= runs_in_million, "the table has every run");
    say("the window's table of every run, by {}: {:.0f} ms ({:.0f} of processor)", column, cost.elapsed,
        cost.processor);
  }
  std::size_t first = 0;
  const Cost cost = median_cost(21, [&] { read_page(first += 40'000); });
  say("scrolling it to another page: {:.1f} ms ({:.1f} of processor)", cost.elapsed, cost.processor);
}

void time_summaries(const Million& million) {
  for (const auto& [runs, target] : {std::pair<std::int64_t, double>{85'000, 250}, {runs_in_million, 2000}}) {
    const test::Words words = million.command({"report", "summary", "--format", "json", "--from",
                                               million.start_of(runs_in_million - runs + 1), "--to",
                                               million.start_of(runs_in_million)});
    std::string summary;
    const Cost cost = median_cost(15, [&] { summary = output_of(words); });
    require(test::Json::parse(summary)["runs"] == runs, "the summary has every run");
    say("`report summary` of {} runs: {:.0f} ms ({:.0f} of processor); {}", runs, cost.elapsed,
        cost.processor, against(cost.elapsed, target, "ms"));
  }
}

void time_reports(const Million& million) {
  time_rebuild(million);
  time_pages(million);
  time_table(million);
  time_summaries(million);
}

/// Only one run in each block does any work for the totals, so the others cost what all would without them.
void time_storing(const std::string& path) {
  db::Store store(path, db::IfMissing::refuse);
  db::Recorder recorder(store, db::Kind::simulated);
  const auto kept = [&store] {
    return store.read(
        [](db::Connection& file) { return file.integer("SELECT max(block) FROM totals_blocks"); });
  };
  db::RunRecord run = store
                          .read([](db::Connection& file) {
                            return reports::load_history(file, "VK0000001", db::Detail::everything).runs;
                          })
                          .at(0);
  constexpr std::int64_t runs = 3 * 1024;
  Cost all;
  Cost plain;
  std::int64_t plain_runs = 0;
  for (std::int64_t count = 0; count < runs; ++count) {
    run.started_at = db::wall_clock();
    run.uuid = db::new_uuid(run.started_at);
    run.serial = run.uuid;
    const auto kept_before = kept();
    const Cost cost = cost_of([&] {
      recorder.open(run);
      recorder.close(run);
    });
    all = {all.elapsed + cost.elapsed, all.processor + cost.processor};
    if (kept() != kept_before) continue;
    plain = {plain.elapsed + cost.elapsed, plain.processor + cost.processor};
    ++plain_runs;
  }
  require(plain_runs < runs, "the station keeps its totals");
  const auto more = [&](double with, double without) {
    return 100 * (with / runs / (without / static_cast<double>(plain_runs)) - 1);
  };
  say("storing a run: a mean of {:.2f} ms ({:.2f} of processor), {:.1f}% ({:.1f}%) more for the totals; {}",
      all.elapsed / runs, all.processor / runs, more(all.elapsed, plain.elapsed),
      more(all.processor, plain.processor), against(more(all.elapsed, plain.elapsed), 10, "%"));
  say("each of the {} runs that kept a block took {:.0f} ms", runs - plain_runs,
      (all.elapsed - plain.elapsed) / static_cast<double>(runs - plain_runs));
}

void make_originals(const std::string& path) {
  Archive archive(path, "VK");
  archive.store().write([](db::Connection& file) {
    db::add_release(file, {db::load_sequence(file, 1), "VK204-25", "bench", "first", ""});
  });
}

}  // namespace

std::string station_with_million(const test::Folder& folder) {
  const char* kept_file = std::getenv("FIRSTPASS_MILLION");
  std::string path = kept_file != nullptr ? kept_file : folder / "million";
  if (!std::filesystem::exists(path)) {
    make_originals(path);
    db::SqliteConnection file(path);
    file.script("PRAGMA synchronous = OFF; PRAGMA foreign_keys = OFF");
    grow_to_million(file, false);
  }
  return path;
}

void lists() {
  const test::Folder folder;
  const std::string path = station_with_million(folder);
  time_reports({path, Scope::station});
  time_storing(path);
}

void line_lists() {
  const test::Folder folder;
  const test::Postgres server;
  const std::string path = folder / "station";
  make_originals(path);
  output_of({"sync", "--db", path, "--join", server.address()});
  db::PostgresConnection connection(server.address(), std::chrono::minutes(10));
  grow_to_million(connection, true);
  test::Postgres::psql(server.address(),
                       {"-c", "VACUUM ANALYZE firstpass.run_starts, firstpass.run_ends", "-c", "ANALYZE"});
  time_reports({path, Scope::line});
}

}  // namespace firstpass::bench
