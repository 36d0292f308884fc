#include "tests/outside/support/live_bench.hpp"

#include "fixtures/base/text.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/slot_devices.hpp"

namespace firstpass::test {

std::string outside_part(const std::string& name) {
  const auto path = std::filesystem::path(built_program("../outside/" + name)).lexically_normal();
  if (!std::filesystem::exists(path))
    throw std::runtime_error(path.string() + " is missing: start the checks with tests/outside/run");
  return path;
}

LiveBench::LiveBench(const std::string& model, LinkKind link, const std::string& faults)
    : bench_(build_unit(model_named(model), link, faults)),
      serving_([this] { bench_.serve_until(rig().clock().now() + std::chrono::milliseconds(5)); }) {}

std::string LiveBench::screen_code() {
  std::string text;
  wait_until("a code on the screen", [&] {
    text = trimmed(join(unit(&sim::Unit::lines), ""));
    return text.size() == 4 && parse_integer(text);
  });
  return text;
}

std::string verdict_in(const Json& result) {
  std::string outcome = result.at("outcome");
  if (outcome == "pass") return outcome;
  const Json step = result.value("failed_step", Json());
  return fmt::format("{} at {}: {}", outcome, step.is_string() ? step.get<std::string>() : "no step",
                     result.value("message", ""));
}

}  // namespace firstpass::test
