// Leaves in the unit something that only a restart clears and that costs no write, and looks for it again.
#pragma once

#include <string>

#include "sequences/api/step_api.hpp"

namespace firstpass {

struct RestartMark {
  enum class Kind { none, command_lock, outputs };

  Kind kind = Kind::none;
  std::string witness;  ///< for the record; for `none`, why there is no mark
  Tuning tuning = {};   ///< where the unit is for as long as it does not restart
  bool locked = false;
  OutputSet outputs = {};  ///< as they were read
};

enum class Marking {
  /// The opposite of how the unit should start, with as few questions to the operator as may be.
  usual,
  /// The same, and only if it is seen to come and go.
  checked,
  /// As the unit should start. It tells a unit that starts in the usual mark's state from one that runs on.
  contrary,
};

/// Prefers the command lock, which needs neither the jig nor a person.
RestartMark leave_mark(StepApi& run, Marking marking);

enum class MarkFound {
  gone,
  still_there,
  spoilt,      ///< the unit started while we looked, so the look itself may have changed it
  unreadable,  ///< there was no mark, or the unit is silent
};

/// Waits for the unit after power-on, and looks for the mark. `run.unit.awake` then says whether the unit
/// works as it should. Unless `patient`, it looks as soon as the unit should have started.
MarkFound wake_and_find(StepApi& run, const RestartMark& mark, bool patient);

/// For a script, whose outputs must stay as they are.
RestartMark leave_lock_mark(StepApi& run);

}  // namespace firstpass
