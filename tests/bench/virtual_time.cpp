// The station's own costs, on the virtual clock, where the hardware takes no time.
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/files.hpp"
#include "tests/support/simulated/sim_bench.hpp"

namespace firstpass::bench {

void step() {
  constexpr int steps = 1000;
  constexpr int repeats = 51;
  const Sequence sequence = test::loaded(fmt::format(R"lua(
    local steps = {{}}
    for i = 1, {} do
      steps[i] = step {{ name = "Step " .. i, run = function(ctx)
        ctx:measure("supply", 5 + i / 1e5, {{ unit = "V", min = 4.75, max = 5.25 }})
      end }}
    end
    return sequence {{ name = "Steps", version = "1", model = "VK204-25", steps = steps }})lua",
                                                     steps));
  const test::Folder folder;
  test::SimBench bench(folder / "db");
  const Cost cost = median_cost(repeats, [&] {
    SlotEquipment equipment{bench.clock, *bench.link, roles_of(bench.jig.get()), *bench.person};
    test_unit(sequence, equipment, bench.recorder, bench.ledger, {});
  });
  const auto stored = bench.store.read(
      [](db::Connection& connection) { return connection.integer("SELECT sum(passed) FROM measurements"); });
  require(stored == steps * repeats, "every measurement passed and was stored");
  const double micros = cost.elapsed * 1000 / steps;
  say("a Lua step with a measurement, synced record included: {:.1f} µs ({:.1f} µs of processor); {}", micros,
      cost.processor * 1000 / steps, against(micros, 50, "µs"));
}

void memory() {
  constexpr int units = 100'000;
  const test::Folder folder;
  // More than are counted, so that the program is still there for the last reading.
  test::Process station(test::firstpass_command({"run", "VK204-25", "--sim", "--fast", "--json", "--db",
                                                 folder / "db", "--count", std::to_string(units + 1000)}));
  double peak = 0;
  for (int passed = 0; passed < units;) {
    const std::string line = station.read_line().value_or("");
    if (line.empty()) throw std::runtime_error("the station ended early: " + station.errors());
    if (!line.starts_with(R"({"event":"result")")) continue;
    require(test::contains(line, R"("outcome":"pass")"), "a good unit passes: " + line);
    if (++passed != 1000 && passed % 10'000 != 0) continue;
    const std::optional<double> reading = peak_megabytes(station);
    require(reading.has_value(), "the station's memory can be read");
    peak = reading.value_or(0);
    say("{:6} units passed: peak {:.1f} MB", passed, peak);
  }
  say("no false failure; {}", against(peak, 50, "MB"));
}

}  // namespace firstpass::bench
