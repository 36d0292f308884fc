#include "sequences/engine/proofs.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/api/tool_access.hpp"
#include "sequences/engine/attempt.hpp"

namespace firstpass {
namespace {

constexpr auto proof_time_limit = std::chrono::seconds(60);

std::vector<PendingWrite>::iterator pending_write_of(Run& run, std::string_view setting) {
  return std::find_if(run.pending.begin(), run.pending.end(),
                      [&](const PendingWrite& p) { return p.write.setting == setting; });
}

void record_write(Run& run, std::vector<PendingWrite>::iterator pending, const Proof& proof) {
  pending->write.status = proof.status;
  pending->write.proof = proof.how;
  run.result.writes.push_back(std::move(pending->write));
  run.pending.erase(pending);
}

/// The unit did not come back. Finds the write that explains it, and fails that write's step.
[[noreturn]] void blame_silence(Run& run) {
  auto culprit = pending_write_of(run, "lock");
  UnitFault fault = silent_unit(run);
  const bool was_unlocked = culprit != run.pending.end() && run.unit.saved_locks.bits == 0;
  if (was_unlocked && lift_temporary_lock(run)) {
    fault = {"not saved", phrase("the unit is locked again, or replies on the wrong port, after a power "
                                 "cycle: replace its controller")};
  } else if (culprit = pending_write_of(run, run.wire.is_i2c() ? "i2c_address" : "baud");
             culprit != run.pending.end()) {
    const std::string& value = culprit->write.value;
    fault = {
        "not saved",
        !run.model.has(run.wire.is_i2c() ? Op::set_i2c_address : Op::set_baud)
            ? phrase("the unit does not answer as its jumpers say ({}): check the jumpers and their pads",
                     value)
            : phrase("after a power cycle the unit does not answer at {}: its memory does not keep settings, "
                     "so replace its controller",
                     value)};
  } else {
    culprit = run.pending.begin();
  }
  run.current_attempt = culprit->attempt;
  record_write(run, culprit, {db::WriteStatus::failed, fault.what()});
  throw UnitFault(fault);
}

/// A proof is worth as much as the restarts that it rests on: the shared one, and any of its own.
Proof with_witness(Proof proof, const db::Restart& shared, std::span<const db::Restart> own) {
  if (proof.status != db::WriteStatus::verified) return proof;
  for (const db::Restart* restart : {&shared, own.empty() ? &shared : &own.back()}) {
    if (restart->status != db::RestartStatus::observed)
      return Proof::unverified(phrase("no restart could be observed: {}", restart->witness));
  }
  proof.how += "; the restart was witnessed by " + shared.witness;
  return proof;
}

void prove_first(Run& run, const db::Restart& shared) {
  const std::size_t restarts_before = run.result.restarts.size();
  const PendingWrite write = run.pending.front();
  run.current_attempt = write.attempt;
  Proof proof{};
  const bool held = judged(run, run.step().is_script, [&] {
    run.watch.allow(proof_time_limit);
    proof = write.prove(run);
    run.tools().require_no_overload();
    proof = with_witness(proof, shared, std::span(run.result.restarts).subspan(restarts_before));
  });
  if (!held)
    proof = {
        run.attempt().outcome == db::Outcome::fail ? db::WriteStatus::failed : db::WriteStatus::unverified,
        run.attempt().message};
  const bool goes_without_saying = run.step().effect == Effect::recovers;
  if (held && proof.status == db::WriteStatus::unverified && !goes_without_saying) {
    run.remark(phrase("{} is unverified: {}", write.write.setting, proof.how));
  }
  record_write(run, run.pending.begin(), proof);
  put_back_equipment(run);
  if (!held) give_up_pending_writes(run, "its step did not pass", write.attempt);
}

}  // namespace

void prove_pending_writes(Run& run) {
  if (run.pending.empty()) return;
  const db::Micros began = run.elapsed();
  const std::size_t last_writer = run.pending.back().attempt;
  run.current_attempt = last_writer;
  std::ranges::stable_sort(run.pending, {}, &PendingWrite::turn);
  bool can_go_on = judged(run, false, [&] {
    run.watch.allow(proof_time_limit + 3 * run.unit.boot_limit);
    if (!restart(run)) blame_silence(run);
  });
  const db::Restart shared = can_go_on ? run.result.restarts.back() : db::Restart();
  while (can_go_on && !run.pending.empty()) {
    prove_first(run, shared);
    can_go_on = run.attempt().outcome != db::Outcome::error && run.attempt().outcome != db::Outcome::aborted;
  }
  give_up_pending_writes(run, "the power cycle that would have proved it did not get that far");
  run.result.attempts.at(last_writer).duration += run.elapsed() - began;
}

void give_up_pending_writes(Run& run, const std::string& why, std::optional<std::size_t> attempt) {
  for (std::size_t at = 0; at < run.pending.size();) {
    const auto pending = run.pending.begin() + static_cast<std::ptrdiff_t>(at);
    if (attempt && pending->attempt != attempt) {
      ++at;
      continue;
    }
    // Recovery has done its job once the unit is identified; any other write is no pass without its proof.
    db::Attempt& writer = run.result.attempts.at(pending->attempt);
    if (writer.outcome == db::Outcome::pass && run.step_of(writer).effect != Effect::recovers) {
      writer.outcome = db::Outcome::skip;
      writer.message = phrase("written, but not proved");
    }
    record_write(run, pending, Proof::unverified(why));
  }
}

}  // namespace firstpass
