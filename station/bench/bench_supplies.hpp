// The supplies of a bench. Slots that name the same one share one connection to it.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "fixtures/instruments/supply/slot_supply.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// Where a real supply is. Throws BadInput.
InstrumentAddress supply_address(const Address& supply);
/// The same for all the ways of writing one path. A host is not looked up.
std::string place_of(const InstrumentAddress& address);

/// From the slot's keys, which must have been checked.
SupplySettings supply_settings(const SlotPlan& plan);

/// Throws BadKey if the slot would use a channel that an earlier slot has, or drive its supply differently.
/// True if it shares its supply with one.
bool shares_supply(const SlotPlan& plan, const std::vector<SlotPlan>& earlier);

class BenchSupplies {
 public:
  /// Opens nothing yet. For the thread that makes the slots.
  std::shared_ptr<SupplyProtocol> of(const SlotPlan& plan);

  // One device can have several addresses, which only its identity shows. These are for any thread.

  /// Throws StationError if the supply at another place has this identity.
  void note_identity(const std::string& place, const std::string& identity);
  bool has_identity(const std::string& identity) const;

 private:
  mutable std::mutex mutex_;
  std::map<std::string, std::string> identities_;  ///< by place
  std::map<std::string, std::shared_ptr<SupplyProtocol>> by_place_;
};

/// "the supply korad:/dev/ttyACM2"
Message supply_name(const SlotPlan& plan);

}  // namespace firstpass
