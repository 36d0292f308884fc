#include "station/bench.hpp"

#include "fixtures/wording.hpp"

namespace firstpass {

Address Address::parse(const std::string& text) {
  const std::size_t colon = text.find(':');
  return {lower_case(trimmed(text.substr(0, colon))),
          colon == std::string::npos ? "" : trimmed(text.substr(colon + 1))};
}

Bench simulated_bench(std::size_t slots, const std::vector<std::string>& units) {
  Bench bench;
  bench.slots.assign(slots, {.simulated_operator = true, .units = units});
  return bench;
}

// A "?" makes a fault optional: a model that cannot have it gets a good unit in its place.
Bench demonstration_bench() {
  Bench bench = simulated_bench(4);
  bench.station = "demo";
  bench.slots[0].units = {"good", "good", "good", "?dot_dead", "good"};
  bench.slots[1].units = {"?row_open", "good", "good", "good", "?probe_unpowered", "good"};
  bench.slots[2].units = {"good", "good", "?columns_bridged", "good", "good", "good", "?baud_not_saved"};
  bench.slots[3].units = {"?output_stuck_low", "good", "?locked", "good", "good"};
  return bench;
}

}  // namespace firstpass
