// What large databases cost: a station's own, and a line's server.
#include <random>
#include <thread>

#include "db/runs/run_reader.hpp"
#include "reports/documents/unit_history.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/archive.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/programs/postgres.hpp"

namespace firstpass::bench {
namespace {

/// By turns, so that both meet the same load.
void compare_storing(Archive& large, Archive& small) {
  std::vector<Cost> in_large;
  std::vector<Cost> in_small;
  for (int round = 0; round < 200; ++round) {
    in_large.push_back(cost_of([&] { large.test_one(); }));
    in_small.push_back(cost_of([&] { small.test_one(); }));
  }
  const Cost cost = median(in_large);
  const Cost base = median(in_small);
  say("a run, with all its commits: {:.2f} ms ({:.2f} of processor); in a new database {:.2f} ms ({:.2f})",
      cost.elapsed, cost.processor, base.elapsed, base.processor);
}

void time_history(Archive& archive, const std::string& path) {
  std::mt19937 random(1);
  std::uniform_int_distribution<std::int64_t> any_run(1, archive.size());
  const Cost cost = median_cost(51, [&] {
    const std::string serial = archive.serial_of(any_run(random));
    require(test::contains(output_of({"report", "unit", serial, "--db", path}), "Wire log"),
            "the history has its wire log");
  });
  const Cost reading = median_cost(51, [&] {
    const auto runs = archive.store().read([&](db::Connection& connection) {
      return reports::load_history(connection, archive.serial_of(any_run(random)), db::Detail::everything)
          .runs;
    });
    require(runs.size() == 1, "the unit has its run");
  });
  const Cost idle = median_cost(21, [] { output_of({"--version"}); });
  say("reading a unit's history: {:.2f} ms; {}", reading.elapsed, against(reading.elapsed, 20, "ms"));
  say("`report unit` as a whole: {:.1f} ms ({:.1f} of processor); `--version` takes {:.1f} ms ({:.1f})",
      cost.elapsed, cost.processor, idle.elapsed, idle.processor);
}

void watch_export(const std::string& path) {
  const test::Folder folder;
  double peak = 0;
  const Cost cost = cost_of([&] {
    test::Process program(
        test::firstpass_command({"export", "--format", "csv", "--db", path, "--out", folder / "all.csv"}));
    // The pause comes first: a child that has only just been forked shows this program's memory.
    do {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      peak = peak_megabytes(program).value_or(peak);
    } while (peak_megabytes(program));
    require(program.wait() == 0, "the export works");
  });
  say("`export` of every run: {} MB of CSV in {:.1f} s ({:.1f} of processor), peak memory {:.1f} MB",
      std::filesystem::file_size(folder / "all.csv") / 1'000'000, cost.elapsed / 1000, cost.processor / 1000,
      peak);
}

}  // namespace

void database() {
  const test::Folder folder;
  require(std::filesystem::space(folder.path()).available > 8'000'000'000, "TMPDIR has 8 GB free");
  const std::string path = folder / "large";
  Archive large(path, "VK");
  Archive small(folder / "small", "VK");
  for (const std::int64_t runs : {100'000, 1'000'000}) {
    large.grow_to(runs);
    const auto bytes = large.store().read([](db::Connection& connection) {
      return connection.integer("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
    });
    const double kilobytes = static_cast<double>(bytes.value_or(0)) / static_cast<double>(runs) / 1000;
    say("{} runs: {:.2f} kB a run; {}", runs, kilobytes, against(kilobytes, 10, "kB"));
    compare_storing(large, small);
    time_history(large, path);
    watch_export(path);
  }
}

void ingest() {
  constexpr int stations = 4;
  constexpr int runs_each = 2500;
  const test::Folder folder;
  const test::Postgres server;
  test::Words databases;
  for (int number = 0; number < stations; ++number) {
    databases.push_back(folder / std::to_string(number));
    Archive archive(databases.back(), fmt::format("S{}-", number));
    output_of({"sync", "--db", databases.back(), "--join", server.address()});
    archive.grow_to(archive.size() + runs_each);
  }
  const auto on_server = [&server] { return std::stoi(server.value("SELECT count(*) FROM runs")); };
  const int before = on_server();
  const Cost cost = cost_of([&] {
    std::vector<std::unique_ptr<test::Process>> syncs;
    for (const std::string& path : databases)
      syncs.push_back(std::make_unique<test::Process>(test::firstpass_command({"sync", "--db", path})));
    for (const auto& sync : syncs) {
      const int status = sync->wait();
      require(status == 0, "a station sends its backlog: " + sync->output() + sync->errors());
    }
  });
  const int sent = on_server() - before;
  require(sent == stations * runs_each, "the server has every run");
  const double rate = sent * 1000 / cost.elapsed;
  say("{} stations sent {} runs in {:.1f} s: {:.0f} runs a second", stations, sent, cost.elapsed / 1000,
      rate);
  say("that is a unit every {:.1f} s at each of 1,000 stations", 1000 / rate);
}

}  // namespace firstpass::bench
