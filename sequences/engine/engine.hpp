// Takes one unit through a sequence.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Holds a run between steps, on the slot's thread.
class Debugger {
 public:
  virtual ~Debugger() = default;
  /// Called before the step at index `next`, and after the last that will run (`ending`). Returns
  /// the index of a step to run again first, or nothing to go on.
  virtual std::optional<std::size_t> pause(StepApi& run, std::size_t next, bool ending) = 0;
};

struct RunOptions {
  std::stop_token stop = {};
  Progress* progress = nullptr;
  Debugger* debugger = nullptr;
  std::function<bool(const std::string& serial)> is_golden = {};
  /// The bench's assumptions that differ from the usual ones. The record gets them among its parameters.
  db::Params assumed = {};
  /// Asked before the unit is touched. It throws to end the run, and may return a remark for the verdict.
  std::function<Message(const db::RunRecord&)> ask_leave = {};
  bool requires_calibration = false;
};

/// `record` comes with who, where and why, and is returned whole. Whatever happens, the bench is
/// left safe as far as the jig allows, and the outcome is `pass` only if the record is on disk.
db::RunRecord test_unit(const Sequence& sequence, SlotEquipment& equipment, db::Recorder& recorder,
                        db::Ledger& ledger, db::RunRecord record, const RunOptions& options = {});

}  // namespace firstpass
