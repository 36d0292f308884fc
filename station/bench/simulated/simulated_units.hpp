// The units that come to a simulated slot, one after another.
#pragma once

#include "db/production/ledger.hpp"
#include "fixtures/sim/rig.hpp"
#include "sequences/definition/sequence.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// `unit` is "good", or faults joined by "+". One with "?" before it is left out where it cannot apply.
sim::Build build_unit(const Model& model, LinkKind link, const std::string& unit, const GoodUnit& good = {});

class SimulatedUnits {
 public:
  SimulatedUnits(const SlotPlan& plan, Clock& clock)
      : plan_(plan), rig_(clock, sim::Build(model_named("VK204-25"))) {}

  sim::Rig& rig() { return rig_; }
  void load_next(const Model& model) { rig_.load(build_next(model, std::nullopt, {})); }
  /// A label that the ledger knows brings back its own serial. False if the last board was left in.
  bool load_for(const Sequence& sequence, db::Ledger& ledger, const std::string& label,
                const std::optional<std::string>& unit);

 private:
  sim::Build build_next(const Model& model, const std::optional<std::string>& unit, const GoodUnit& good);

  const SlotPlan& plan_;
  sim::Rig rig_;
  std::size_t units_loaded_ = 0;
};

}  // namespace firstpass
