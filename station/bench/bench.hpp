// What a bench consists of, as its file describes it.
#pragma once

#include <filesystem>

#include "db/storage/store.hpp"
#include "fixtures/jig/firmata_jig.hpp"
#include "fixtures/link/usb_devices.hpp"
#include "sequences/definition/value.hpp"
#include "station/bench/tools/tool_plans.hpp"
#include "station/scanning/label_rules.hpp"

namespace firstpass {

constexpr std::size_t most_slots = 16;

/// "serial:/dev/ttyUSB0" is the scheme "serial" with that target; "manual" has no target.
struct Address {
  std::string scheme;
  std::string target = {};

  static Address parse(const std::string& text);
  std::string text() const { return target.empty() ? scheme : scheme + ":" + target; }
};

struct SlotPlan {
  Address link{"sim"};
  Address jig{"sim"};
  // The scheme of each of these is empty if the slot has none.
  Address camera = {};
  Address supply = {};
  Address meter = {};

  FirmataWiring wiring = {};
  std::optional<UsbId> usb_id = {};
  bool ttl_levels = false;

  // For a simulated slot.
  bool simulated_operator = false;
  /// One entry a unit, round and round: "good", or faults joined by "+".
  std::vector<std::string> units = {};
  /// The model that is loaded, if not the sequence's.
  std::string unit_model = {};

  /// The slot's whole table in the bench file, where a driver finds its own keys.
  Value keys = {};
  /// The bench's [[assume]] tables, checked.
  std::vector<Value> assume = {};

  /// Each key that names a driver, with its address. The link comes first.
  std::vector<std::pair<std::string, Address>> addresses() const;
  bool has_camera() const { return !camera.scheme.empty(); }
  bool has_supply() const { return !supply.scheme.empty(); }
  bool has_meter() const { return !meter.scheme.empty(); }
  bool is_simulated() const;
};

struct LabelPlan {
  Address to;
  std::string layout;  ///< the template's text; empty for the built-in one
};

struct MesPlan {
  /// Either may be empty. They may hold secrets, so no record and no message has them.
  std::string ask;
  std::string tell;
  std::string token;
  Duration patience{};
  bool tests_when_away = false;
  /// Of the bench, where `sync` finds all this again.
  std::filesystem::path file;
};

struct Bench {
  std::string station = "sim";
  std::vector<SlotPlan> slots;
  /// Its ports lead to `firstpass simulate`.
  bool simulated = false;
  bool require_release = false;
  bool require_calibration = false;
  int hold_after = 3;
  std::optional<db::Micros> golden_interval;
  std::optional<LabelPlan> label;
  ScanRules scans = {};
  ToolPlans tools = {};
  std::optional<MesPlan> mes = {};
  int service_every = 0;  ///< insertions; 0 for no limit
  /// Of the encoding of its file, and of its label's template. Each starts with FILE:LINE.
  std::vector<Message> warnings = {};

  db::Kind kind() const {
    return simulated || slots.at(0).is_simulated() ? db::Kind::simulated : db::Kind::real;
  }
};

/// Slots with simulated units, jigs and operators.
Bench simulated_bench(std::size_t slots, const std::vector<std::string>& units = {});
/// Slots with cameras too. Without `unit`, a mix of good and bad units comes to them.
Bench demonstration_bench(std::size_t slots = 4, const std::string& unit = {});

}  // namespace firstpass
