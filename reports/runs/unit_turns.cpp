#include "reports/runs/unit_turns.hpp"

namespace firstpass::reports {

UnitTurns::UnitTurns(db::RunIndex& index, const ChosenRuns& chosen) : index_(index) {
  if (chosen.empty()) return;
  turns_ =
      db::turns_between(index.records(), db::first_id_of_block(index.blocks()[chosen.front().block].number),
                        index.blocks()[chosen.back().block].last_id);
}

std::vector<ChosenVerdict> UnitTurns::verdicts_in(ChosenRows some) const {
  some.keep_if_equal(index_, db::RunColumn::purpose, name_of(db::Purpose::production));
  if (some.rows.empty()) return {};
  const db::Integers ids = index_.integers(some.block, db::RunColumn::id);
  const db::TextColumn names = index_.texts(some.block, db::RunColumn::outcome);
  std::vector<db::Outcome> outcomes;
  outcomes.reserve(names.texts.size());
  for (const std::string& name : names.texts) outcomes.push_back(db::outcome_named(name));

  std::vector<ChosenVerdict> verdicts;
  verdicts.reserve(some.rows.size());
  auto turn = std::ranges::lower_bound(turns_, ids[some.rows.front()], {}, &db::UnitTurn::run);
  for (const BlockRow row : some.rows) {
    const db::Outcome outcome = outcomes[names.code(row)];
    if (outcome != db::Outcome::pass && outcome != db::Outcome::fail) continue;
    while (turn != turns_.end() && turn->run < ids[row]) ++turn;
    verdicts.push_back({row, outcome == db::Outcome::pass,
                        turn != turns_.end() && turn->run == ids[row] ? &*turn : nullptr});
  }
  return verdicts;
}

}  // namespace firstpass::reports
