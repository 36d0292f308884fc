#include "sequences/engine/verdict/lost_limits.hpp"

#include "db/runs/known_limits.hpp"
#include "db/values/part_numbers.hpp"

namespace firstpass {

void flag_lost_limits(Run& run) {
  db::RunRecord& record = run.result;
  if (record.outcome != db::Outcome::pass) return;
  const db::LimitNames known = run.ledger.read([&](db::Connection& local) {
    return db::known_limits(local, record.sequence->hash, db::part_number_in(record.params, record.model));
  });
  const db::LimitNames set = db::limits_set_in(record);
  Message first_lost;
  for (db::Attempt& step : record.attempts) {
    for (db::Measurement& measured : step.measurements) {
      for (const auto& [name, kind] : db::limits_unset_in(step, measured)) {
        if (!step.is_final || !known.contains(name) || set.contains(name)) continue;
        measured.marginal = record.marginal = true;
        if (first_lost.empty())
          first_lost = phrase(
              "{} was judged without the limit '{}' that this sequence has set before: tell the engineer",
              measured.name, kind);
      }
    }
  }
  if (first_lost.empty()) return;
  run.add_to_verdict(first_lost);
  run.dialogue.tell(first_lost);
}

}  // namespace firstpass
