// Runs the benchmarks that are named, or all. A missed target is a figure, and no failure.
#include <algorithm>
#include <cstdlib>

#include "fixtures/base/text.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/trials/history_trial.hpp"
#include "tests/support/trials/trials.hpp"

namespace firstpass::bench {
namespace {

struct Benchmark {
  std::string_view name;
  void (*run)();
};

void histories() {
  const test::HistoryFigures figures = test::history_trial(1'000'001, 1'000'000);
  say("{} standings judged, of which {} may ship; {} units cured; {} escapes, {} false stops, {} "
      "disagreements",
      figures.judged, figures.shipped, figures.cured, figures.escapes, figures.false_stops,
      figures.disagreements);
  require(figures.first_wrong_seed == 0,
          fmt::format("the rule agrees with the oracle at seed {}", figures.first_wrong_seed));
}

constexpr auto benchmarks = std::to_array<Benchmark>({
    {"cycle", cycle},
    {"camera", camera_cycle},
    {"judging", judging},
    {"cameras", cameras},
    {"views", views},
    {"short_exposures", short_exposures},
    {"camera_memory", camera_memory},
    {"meter", meter},
    {"slots", slots},
    {"step", step},
    {"start", start},
    {"memory", memory},
    {"database", database},
    {"lists", lists},
    {"line_lists", line_lists},
    {"quality", quality},
    {"way", way},
    {"window", window},
    {"web", web},
    {"alerts", alerts},
    {"burn_in", burn_in},
    {"histories", histories},
    {"runaways", runaways},
    {"kills", [] { say("{}", test::kill_trial(500)); }},
    {"line", [] { say("{}", test::line_trial(8, 10'000)); }},
    {"ingest", ingest},
});

bool completes(const Benchmark& benchmark) {
  double load = 0;
  ::getloadavg(&load, 1);
  fmt::print("{} (load average {:.1f})\n", benchmark.name, load);
  try {
    benchmark.run();
    return true;
  } catch (const std::exception& problem) {
    say("FAILED: {}", problem.what());
    return false;
  }
}

}  // namespace
}  // namespace firstpass::bench

int main(int count, char** arguments) {
  using namespace firstpass;
  using bench::benchmarks;
  std::vector<bench::Benchmark> chosen;
  for (const std::string& name : test::Words(arguments + 1, arguments + count)) {
    const bench::Benchmark* benchmark = find_named(benchmarks, name);
    if (benchmark == nullptr) {
      fmt::print(stderr, "There is no benchmark '{}'. There are:", name);
      for (const bench::Benchmark& known : benchmarks) fmt::print(stderr, " {}", known.name);
      fmt::print(stderr, "\n");
      return 2;
    }
    chosen.push_back(*benchmark);
  }
  if (chosen.empty()) chosen.assign(benchmarks.begin(), benchmarks.end());
  return std::count_if(chosen.begin(), chosen.end(), bench::completes) == std::ssize(chosen) ? 0 : 1;
}
