// A slot's clock, link and roles, as its drivers made them.
#pragma once

#include "db/production/ledger.hpp"
#include "fixtures/sim/rig.hpp"
#include "sequences/api/slot_equipment.hpp"
#include "sequences/definition/sequence.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {

enum class Pace { real_time, virtual_time };

LinkKind link_kind(const SlotPlan& plan, const Model& model);
/// Throws BadInput if the model cannot be tested on this slot, or a simulated unit cannot be as planned.
void require_fit(const SlotPlan& plan, const Model& model);

class SlotDevices {
 public:
  /// Opens nothing yet. Only a simulated slot can keep virtual time.
  SlotDevices(SlotPlan plan, Pace pace, BenchSupplies* supplies = nullptr);

  const SlotPlan& plan() const { return plan_; }
  Clock& clock() { return *clock_; }
  Link& link() { return *parts_.link; }
  const Roles& roles() const { return roles_; }
  /// With the bench's assumptions about this model.
  SlotEquipment equipment_for(const Model& model, Operator& person);
  /// Null on a real slot.
  sim::Rig* rig() const;

  // Where a driver brings the units, these put in the next one. Elsewhere hands do, and they do nothing.

  void load_next(const Model& model);
  /// With the sequence's good unit, and `unit` in place of the planned one. True if a new unit went in.
  bool load_for(const Sequence& sequence, db::Ledger& ledger, const std::string& label,
                const std::optional<std::string>& unit);

 private:
  SlotPlan plan_;
  std::unique_ptr<Clock> clock_;
  SlotParts parts_;
  Roles roles_;
};

}  // namespace firstpass
