// The chosen runs that passed or failed in production, each with its place among its unit's.
#pragma once

#include "db/units/identity.hpp"
#include "reports/runs/chosen_runs.hpp"

namespace firstpass::reports {

struct ChosenVerdict {
  BlockRow row = 0;
  bool passed = false;
  /// Null if it is its unit's only one.
  const db::UnitTurn* turn = nullptr;
};

class UnitTurns {
 public:
  UnitTurns(db::RunIndex& index, const ChosenRuns& chosen);

  /// For a block of those runs.
  std::vector<ChosenVerdict> verdicts_in(ChosenRows some) const;

 private:
  db::RunIndex& index_;
  std::vector<db::UnitTurn> turns_;
};

}  // namespace firstpass::reports
