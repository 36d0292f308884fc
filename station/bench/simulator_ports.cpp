#include "station/bench/simulator_ports.hpp"

#include <algorithm>
#include <iterator>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/serial_link.hpp"
#include "fixtures/link/simulator_mark.hpp"
#include "station/bench/bench_supplies.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {
namespace {

Target target_of(const Address& port) {
  for (const Driver& driver : all_drivers()) {
    if (driver.scheme == port.scheme) return driver.target;
  }
  return Target::nothing;
}

bool is_terminal_address(const Address& port) { return target_of(port) == Target::terminal; }

Address as_port(const InstrumentAddress& address) {
  return {address.kind == InstrumentAddress::Kind::tcp ? "tcp" : "serial", place_of(address)};
}

std::vector<Address> ports_of(const SlotPlan& slot) {
  std::vector<Address> ports{slot.link, slot.jig};
  if (slot.has_supply() && !slot.is_simulated()) ports.push_back(as_port(supply_address(slot.supply)));
  return ports;
}

bool leads_to_simulator(const Address& port) {
  return (is_terminal_address(port) || port.scheme == "tcp") && is_simulator_port(port.target);
}

/// A missing port, or another program's pseudo-terminal, may be either.
bool is_real_device(const Address& port) {
  std::error_code ignored;
  if (!is_terminal_address(port)) return target_of(port) == Target::device;
  return std::filesystem::is_character_file(port.target, ignored) && !is_pseudo_terminal(port.target);
}

}  // namespace

void recognise_simulator(Bench& bench) {
  std::vector<Address> ports;
  for (const SlotPlan& slot : bench.slots) std::ranges::copy(ports_of(slot), std::back_inserter(ports));
  const auto simulator = std::find_if(ports.begin(), ports.end(), leads_to_simulator);
  if (simulator == ports.end()) return;
  if (const auto real = std::find_if(ports.begin(), ports.end(), is_real_device); real != ports.end()) {
    throw BadInput(
        phrase("{} leads to 'firstpass simulate', and {} is real: they never share a bench, since their runs "
               "never share a database",
               simulator->text(), real->text()));
  }
  bench.simulated = true;
}

void require_no_simulator(const Bench& bench, const SlotPlan& slot) {
  if (bench.kind() == db::Kind::simulated) return;
  for (const Address& port : ports_of(slot)) {
    if (!leads_to_simulator(port)) continue;
    throw StationError(
        phrase("{} now leads to 'firstpass simulate': start the station again, so that its runs are kept as "
               "simulated",
               port.text()));
  }
}

}  // namespace firstpass
