// The one rule: whether a unit may ship, every reason why not, and what must happen next.
//
// A unit may ship when it has passed in production since it was last changed, and has no open failure and no
// hold. Only a fact that knew of another can settle it. The rule uses no SQL, no clock and no thread.
#pragma once

#include "db/units/history.hpp"

namespace firstpass::db {

/// The weightiest comes first.
enum class Why {
  scrapped,
  held,
  shipped,
  label_conflict,
  open_failure,
  other_part,
  returned,
  reworked,
  repaired,
  controller_replaced,
  settings_changed,
  run_not_passed,
  stage_not_passed,
  never_passed,
  under_test,
};

struct Reason {
  Why why;
  const Fact* fact = nullptr;
  /// What a retest must pass to end it: the one step of a failure, or all that a hold doubts.
  std::vector<const Attempt*> steps = {};
};

enum class Next { ship, wait, test, repair, ask_qa, nothing, scrap };

/// Its pointers lead into its history.
struct Standing {
  History history;
  std::vector<Reason> reasons = {};
  Next next = Next::ship;
  /// Its latest pass in production, on which its label, its certificate and its order's count rest.
  const Fact* pass = nullptr;
  /// The passes and decisions of QA that say which part it is. They must agree.
  std::vector<const Fact*> part_claims = {};
  /// Its failed runs that no repair, no waiver and no pass has dealt with.
  int failures_in_a_row = 0;
  /// As in its last verdict that had one; empty if it has begun none.
  std::string route = {};
  /// The stage at which it must be tested next; empty if it has no route, or needs no test.
  std::string next_stage = {};
  /// The one in which it left, unless it has come back.
  const Fact* shipment = nullptr;
  /// The return after which it has not been shipped again.
  const Fact* came_back = nullptr;

  bool may_ship() const { return reasons.empty(); }
  /// The first of this kind; null if there is none.
  const Reason* reason(Why why) const;
  std::vector<const Fact*> holds() const;
  /// Empty while it has none.
  std::string part() const;
  /// The part number that keeps it from passing as this; empty if none does.
  std::string part_in_the_way_of(const RunDigest& pass) const;
};

Standing standing_of(History history);

/// Its standing when it was packed into this shipment of its own.
inline Standing standing_before(const Standing& now, const Fact& shipment) {
  return standing_of(now.history.before(shipment));
}

/// The pass whose order, sequence and settings a returned unit must have again; null if QA has chosen another
/// order.
const Fact* pass_to_repeat(const Standing& standing);

/// Those of a reason's steps for which these keys have no step. One that is asked twice must be there twice.
std::vector<const Attempt*> steps_left_out(const Reason& reason, std::vector<std::string> keys);

/// One that the run left otherwise than the pass did; empty if there is none.
std::string setting_changed_by(const RunDigest& run, const RunDigest& pass);

/// Whether the retest passed each step that the run failed, within the limits that it failed.
bool passes_failed_steps(const Fact& retest, const Fact& run);

/// Whether QA has put the unit to rework, or replaced its controller, since its serial was last read back.
bool may_have_lost_serial(const History& history);

/// Whether a later pass has done what would end a hold on this run of the history.
bool has_been_repeated(const History& history, const Fact& run);

}  // namespace firstpass::db
