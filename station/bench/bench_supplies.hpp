// The supplies of a bench. Slots that name the same one share one connection to it.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "fixtures/instruments/supply/slot_supply.hpp"
#include "sequences/definition/fields.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// Where a real supply is. Throws BadInput.
InstrumentAddress supply_address(const Address& supply);
/// The same for all the ways of writing one path. A host is not looked up.
std::string place_of(const InstrumentAddress& address);

/// A key for what ends each line that is sent to an instrument.
Field line_ending_field(std::string_view name, const char* without_it);
/// The bytes that the key's value stands for.
std::string_view line_ending_in(const Value& key, std::string_view usual);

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
