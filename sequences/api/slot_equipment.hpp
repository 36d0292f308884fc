// What the engine is given of a slot.
#pragma once

#include <functional>

#include "fixtures/base/assumptions.hpp"
#include "fixtures/jig/roles.hpp"
#include "fixtures/link/link.hpp"
#include "fixtures/operator/operator.hpp"

namespace firstpass {

struct BenchTools;

/// It lasts from one unit to the next.
struct PowerTiming {
  /// Unknown at first and after a jig's failure, when the unit may have had power until the jig was
  /// connected.
  std::optional<Instant> switched_off_at = {};
  /// How long the power stays off for a restart. It grows to what a unit was seen to need.
  Duration off_time = usual_power_off;
};

/// A number that no other slot or run can know.
std::uint32_t unforeseeable_number();

struct SlotEquipment {
  Clock& clock;
  Link& link;
  Roles roles;
  Operator& person;
  /// A VFD2041 can send its type on this link, so that its silence is a fault.
  bool ttl_levels = false;
  bool unit_has_power = false;
  PowerTiming power_timing = {};
  /// Null where there is no bench, so that the sequence must describe each tool.
  BenchTools* tools = nullptr;
  /// For the model under test.
  Assumptions assumed = {};
  /// For the camera's patterns. A trial that must be repeatable puts a seeded one in its place.
  std::function<std::uint32_t()> draw_lot = unforeseeable_number;
};

}  // namespace firstpass
