// The one table of drivers, which the bench file, `ports`, the set-up dialog and the reference all read.
#pragma once

#include <memory>

#include "fixtures/base/problems.hpp"
#include "fixtures/display/models.hpp"
#include "fixtures/link/attached_devices.hpp"
#include "sequences/definition/fields.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

class BenchSupplies;
class SimulatedUnits;

/// What a slot's drivers make. They are called in turn, the link's first.
struct SlotParts {
  Clock& clock;
  std::unique_ptr<Link> link = {};
  std::vector<std::unique_ptr<Device>> devices = {};
  /// Where nobody's hands bring the units.
  std::shared_ptr<SimulatedUnits> units = {};
  /// Null for a slot that is used on its own.
  BenchSupplies* supplies = nullptr;
};

/// A mistake in one key of a slot. The bench file's reader adds its line.
class BadKey : public BadInput {
 public:
  BadKey(std::string name, const std::string& message) : BadInput(message), key(std::move(name)) {}
  std::string key;
};

/// What follows the scheme in an address.
enum class Target {
  nothing,
  option,    ///< a word, which may be left out
  terminal,  ///< a serial port, behind which `firstpass simulate` may be
  device,    ///< any other port
};

struct Driver {
  /// The key of a slot that names it: "link", "jig", "camera", "supply" or "meter".
  std::string_view key;
  std::string_view scheme;
  Target target = Target::nothing;
  std::string_view example;
  /// For the reference, after the example.
  std::string_view remark = {};
  bool is_simulated = false;

  /// Its own keys in a slot's table.
  Fields fields = {};
  /// Checks those keys, on every slot. It may copy them from `plan.keys` to the plan. Throws BadKey.
  void (*read_keys)(SlotPlan& plan) = nullptr;
  /// Why this target cannot be; empty if it can.
  std::string (*target_problem)(const std::string& target) = nullptr;
  /// Adds its part to a slot. It opens no port.
  void (*make)(const SlotPlan& plan, SlotParts& parts) = nullptr;
  /// A link's driver must have it.
  LinkKind (*link_kind)(const SlotPlan& plan, const Model& model) = nullptr;

  /// How `firstpass ports` lists what is attached. Without `find`, there is no such list.
  struct Ports {
    std::string_view kind;
    std::string_view heading;
    std::vector<Attached> (*find)() = nullptr;
  } ports = {};

  bool has_port() const { return target == Target::terminal || target == Target::device; }
};

/// Change it only while no bench is in use.
std::vector<Driver>& all_drivers();

/// Null if no driver of this key has the address's scheme.
const Driver* find_driver(std::string_view key, const Address& address);
/// Throws BadKey unless a driver takes the whole address.
const Driver& driver_for(std::string_view key, const Address& address);

/// Those of the list whose address has this scheme.
std::vector<Attached> with_scheme(std::vector<Attached> attached, std::string_view scheme);

Driver serial_driver();
Driver usb_driver();
Driver firmata_driver();
Driver i2c_driver();
Driver scpi_supply_driver();
Driver korad_supply_driver();
Driver simulated_supply_driver();
Driver supply_meter_driver();
Driver v4l2_camera_driver();
Driver stream_camera_driver();
Driver ina226_driver();
Driver ina219_driver();
Driver simulated_meter_driver();
Driver manual_jig_driver();
Driver simulated_link_driver();
Driver simulated_jig_driver();
Driver simulated_camera_driver();

}  // namespace firstpass
