// A slot's clock, link and jig, real or simulated.
#pragma once

#include "db/production/ledger.hpp"
#include "fixtures/sim/rig.hpp"
#include "sequences/definition/sequence.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

enum class Pace { real_time, virtual_time };

LinkKind link_kind(const SlotPlan& plan, const Model& model);
/// Throws BadInput if the model cannot be tested on this slot, or a simulated unit cannot be as planned.
void require_fit(const SlotPlan& plan, const Model& model);

/// `unit` is "good", or faults joined by "+". One with "?" before it is left out where it cannot apply.
sim::Build build_unit(const Model& model, LinkKind link, const std::string& unit, const GoodUnit& good = {});

class Equipment {
 public:
  /// Opens nothing yet. Only a simulated slot can keep virtual time.
  Equipment(SlotPlan plan, Pace pace);

  const SlotPlan& plan() const { return plan_; }
  Clock& clock() { return *clock_; }
  Link& link() { return *link_; }
  /// Null on a manual slot.
  Jig* jig() { return jig_.get(); }
  /// Null on a real slot.
  sim::Rig* rig() const { return rig_.get(); }

  /// On a simulated slot, puts in the next planned unit, or the one that is given.
  void load_next(const Model& model, const std::optional<std::string>& unit = std::nullopt,
                 const GoodUnit& good = {});

  /// The same, with the sequence's good unit. A label that the ledger knows brings back its own serial.
  void load_for(const Sequence& sequence, db::Ledger& ledger, const std::string& label,
                const std::optional<std::string>& unit);

 private:
  sim::Build build_next(const Model& model, const std::optional<std::string>& unit, const GoodUnit& good);
  void load(sim::Build build);

  SlotPlan plan_;
  std::unique_ptr<Clock> clock_;
  std::unique_ptr<sim::Rig> rig_;
  std::unique_ptr<Link> link_;
  std::unique_ptr<Jig> jig_;
  std::size_t units_loaded_ = 0;
};

}  // namespace firstpass
