// The live state of one unit's run. Only the engine sees all of it; a step gets its StepApi.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/api/records_api.hpp"

namespace firstpass {

/// Hears of a run as it goes, on the slot's thread.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual void run_started(const db::RunRecord& /*run*/) {}
  virtual void step_started(const db::Attempt& /*attempt*/) {}
  /// In order, and only once the attempt's writes are proved or given up.
  virtual void attempt_ended(const db::Attempt& /*attempt*/) {}
  /// It is on disk.
  virtual void reading_taken(const db::Reading& /*reading*/, Duration /*left*/) {}
  virtual void serial_known(const std::string& /*serial*/) {}
  /// The record's message, while it can still be translated.
  virtual void verdict_worded(const Message& /*message*/) {}
  virtual void traced(db::Micros /*at*/, db::Channel /*channel*/, std::string_view /*bytes*/) {}
};

struct PendingWrite {
  std::size_t attempt;  ///< an index into the record's attempts
  db::Write write;
  Prover prove;
  ProofTurn turn = ProofTurn::last;
};

/// What the engine must know of the way in which an attempt ended, and the record does not keep.
struct Ending {
  Symptom symptom = Symptom::none;
  bool is_scripts_error = false;
  Message message;
};

class Run final : public RecordsApi {
 public:
  Run(const Sequence& to_run, SlotEquipment& in_slot, db::Ledger& serials, db::RunRecord& into,
      Progress& progress, const std::stop_token& stop)
      : RecordsApi(to_run, in_slot, serials, stop), equipment(in_slot), result(into), progress_(progress) {}

  /// Makes it the current one.
  void begin_attempt(db::Attempt attempt);
  db::Attempt& attempt() const { return result.attempts.at(current_attempt); }
  /// Of the current attempt. The record gets it cleaned, and cut to its limit.
  void set_attempts_message(const Message& message);
  Message message_of_attempt(std::size_t index) const;
  /// Adds a clause to the message of the whole run.
  void add_to_verdict(const Message& message);
  Ending& ending() { return endings.at(current_attempt); }
  const Step& step_of(const db::Attempt& attempt) const { return sequence().steps.at(attempt.step - 1); }

  void record_judged(db::Measurement measurement) override;
  void remark(const std::string& text) override;
  void attach(std::string name, std::string media_type, std::string bytes) override;
  void will_write(const std::string& setting, const std::string& value, Prover prove,
                  ProofTurn turn) override;
  void wrote(const std::string& setting, const std::string& value, const Proof& proof) override;
  void record_restart(db::RestartStatus status, const std::string& witness, Duration off_time) override;
  void record_reading(db::Reading reading, Duration left) override;
  void set_trace_aside() override { trace_aside_.emplace(); }
  void take_up_trace() override;
  void use_instrument(const std::string& name) override;
  void set_serial(const db::Serial& serial) override;
  const db::RunRecord& record() const override { return result; }
  int attempt_number() const override { return attempt().number; }
  bool has_failed() const override { return some_step_failed; }
  bool is_golden(const std::string& serial) const override { return golden_test && golden_test(serial); }

  SlotEquipment& equipment;
  db::RunRecord& result;
  std::vector<Ending> endings;  ///< one for each of the result's attempts
  Message verdict;              ///< the result's message
  std::size_t current_attempt = 0;
  bool some_step_failed = false;
  std::vector<PendingWrite> pending;
  std::function<bool(const std::string&)> golden_test;
  bool requires_calibration = false;

 private:
  std::size_t step_index() const override { return static_cast<std::size_t>(attempt().step - 1); }
  void trace(db::Channel channel, std::string_view bytes) override;

  Progress& progress_;
  std::size_t readings_shown_ = 0;
  std::optional<std::vector<db::Trace::Entry>> trace_aside_;
};

}  // namespace firstpass
