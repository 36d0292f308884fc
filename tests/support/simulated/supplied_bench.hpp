// A simulated slot with a bench supply, whose wire can be watched and broken.
#pragma once

#include "fixtures/instruments/supply/slot_supply.hpp"
#include "fixtures/sim/instruments/supply.hpp"
#include "tests/support/simulated/faulty_equipment.hpp"
#include "tests/support/simulated/sim_bench.hpp"

namespace firstpass::test {

/// What happens to a command that the breakdown strikes.
enum class WireTrouble { broken, lost, late };

struct SupplyWire {
  std::vector<std::pair<Instant, std::string>> sent;
  Breakdown breakdown;
  WireTrouble trouble = WireTrouble::broken;

  /// The commands, with " | " between them.
  std::string text() const;
};

class SuppliedBench : public SimBench {
 public:
  /// Without a relay there is no jig at all, and the operator works the contacts.
  explicit SuppliedBench(const std::string& make, bool has_relay = true,
                         const SupplySettings& settings = {.max_volts = {5.25}});

  db::RunRecord run(const Sequence& sequence, const RunOptions& options = {});
  sim::SupplyTerminals& output() { return device.outputs->at(channel_ - 1); }
  /// As a hand on its panel, or another program, would.
  void command(const std::string& line) const { device.instrument->obey(line); }

  sim::Supply device;
  SupplyWire wire;
  std::shared_ptr<SupplyProtocol> protocol;
  SlotSupply supply;
  Roles roles;

 private:
  int channel_;
};

}  // namespace firstpass::test
