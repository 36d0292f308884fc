#include "station/bench/bench.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {

Address Address::parse(const std::string& text) {
  const std::size_t colon = text.find(':');
  return {lower_case(trimmed(text.substr(0, colon))),
          colon == std::string::npos ? "" : trimmed(text.substr(colon + 1))};
}

std::vector<std::pair<std::string, Address>> SlotPlan::addresses() const {
  std::vector<std::pair<std::string, Address>> named{{"link", link}, {"jig", jig}};
  if (has_camera()) named.emplace_back("camera", camera);
  if (has_supply()) named.emplace_back("supply", supply);
  if (has_meter()) named.emplace_back("meter", meter);
  return named;
}

bool SlotPlan::is_simulated() const {
  const Driver* driver = find_driver("link", link);
  return driver != nullptr && driver->is_simulated;
}

Bench simulated_bench(std::size_t slots, const std::vector<std::string>& units) {
  Bench bench;
  bench.slots.assign(slots, {.simulated_operator = true, .units = units});
  return bench;
}

// A "?" makes a fault optional: a model that cannot have it gets a good unit in its place.
Bench demonstration_bench(std::size_t slots, const std::string& unit) {
  const std::vector<std::vector<std::string>> mixes{
      {"good", "good", "good", "?dot_dead", "good", "good", "current_high"},
      {"?row_open", "good", "good", "good", "?probe_unpowered", "good"},
      {"good", "good", "?columns_bridged", "good", "good", "good", "?baud_not_saved"},
      {"?output_stuck_low", "good", "?locked", "good", "good"}};
  Bench bench = simulated_bench(slots);
  bench.station = "demo";
  for (SlotPlan& slot : bench.slots) slot.meter = {"sim"};
  for (std::size_t i = 0; i < slots; ++i) {
    std::vector<std::string> units = mixes[i % mixes.size()];
    std::rotate(units.begin(), units.begin() + static_cast<std::ptrdiff_t>(i / mixes.size()), units.end());
    bench.slots[i].units = unit.empty() ? units : std::vector{unit};
    bench.slots[i].camera = {"sim"};
  }
  return bench;
}

}  // namespace firstpass
