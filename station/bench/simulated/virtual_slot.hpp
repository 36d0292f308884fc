// One simulated unit with its link, jig and operator, on the virtual clock.
#pragma once

#include "fixtures/sim/camera/sim_camera.hpp"
#include "fixtures/sim/meter/ideal_supply.hpp"
#include "fixtures/sim/meter/sim_meter.hpp"
#include "fixtures/sim/rig.hpp"
#include "fixtures/sim/sim_operator.hpp"
#include "sequences/api/slot_equipment.hpp"

namespace firstpass {

struct VirtualSlot {
  explicit VirtualSlot(sim::Build build) : rig(clock, std::move(build)) { equipment.roles.add(supply); }

  void fit_meter() { equipment.roles.add(*meter); }

  void fit_camera(const sim::View& view) { equipment.roles.add(camera.emplace(rig, view)); }

  VirtualClock clock;
  sim::Rig rig;
  std::unique_ptr<Link> link = rig.make_link();
  std::unique_ptr<Jig> jig = rig.make_jig();
  std::unique_ptr<Device> meter = sim::make_meter(rig);
  sim::IdealSupply supply{rig};
  sim::SimOperator person{rig};
  std::optional<sim::SimCamera> camera;
  SlotEquipment equipment{clock, *link, roles_of(jig.get()), person};
};

}  // namespace firstpass
