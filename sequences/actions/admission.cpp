#include "sequences/actions/admission.hpp"

#include "db/production/notes.hpp"
#include "db/quality/unit_reader.hpp"
#include "db/runs/run_reader.hpp"
#include "db/values/part_numbers.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

TurnedAway conflict(const Message& what) {
  return {db::label_conflict_cause,
          what + "; " +
              phrase("nothing was written. Check that the right board is in the slot, or take it to QA")};
}

bool is_golden_unit(const StepApi& run, const std::string& serial) {
  return run.record().purpose == db::Purpose::golden || run.is_golden(serial);
}

/// An engineer may look into a scrapped unit, and a golden unit may be one.
void require_not_scrapped(StepApi& run, const std::string& serial, const std::string& label) {
  if (is_golden_unit(run, serial)) return;
  const auto note =
      run.ledger.read([&](db::Connection& connection) { return db::scrap_note(connection, serial, label); });
  if (!note) return;
  const Message text =
      phrase("{} was scrapped by {} on {}: it must not ship, so put it with the scrap",
             serial.empty() ? label : serial, note->author, db::local_text(note->at, "%Y-%m-%d"));
  if (run.record().purpose == db::Purpose::production) throw TurnedAway(db::scrapped_cause, text);
  run.dialogue.tell(text);
}

void require_retest_left(StepApi& run, const std::string& serial, const std::string& label) {
  const std::optional<int> retests = run.sequence().retests;
  if (!retests || run.record().purpose != db::Purpose::production || is_golden_unit(run, serial)) return;
  const db::UnitFacts unit = run.ledger.read([&](db::Connection& connection) {
    return db::load_unit(connection, {serial, label});
  });
  const int failures = unit.failures_in_a_row();
  if (failures <= *retests) return;
  const Message step = title(unit.last_verdict()->failed_step_name);
  throw TurnedAway(
      db::repair_needed_cause,
      (failures == 1 ? phrase("{} has failed at {}", unit.name(), step)
                     : phrase("{} has failed {} times, last at {}", unit.name(), failures, step)) +
          "; " + phrase("it needs a repair on record before another test, so take it to repair"));
}

/// A unit cannot report its options, so a run for another part would change its label, and perhaps its
/// voltage. Its own order may do that, since a planner has then corrected the order.
void require_same_part(StepApi& run, const std::string& serial, const std::string& label) {
  const db::RunRecord& record = run.record();
  if (serial.empty() || record.purpose != db::Purpose::production || is_golden_unit(run, serial)) return;
  std::string passed_as;
  run.ledger.read([&](db::Connection& connection) {
    const db::UnitFacts unit = db::load_unit(connection, {serial, label});
    const db::RunBrief* pass = unit.last_pass_since_work();
    if (pass == nullptr || pass->model != record.model ||
        (!pass->order.empty() && pass->order == record.order))
      return;
    db::for_each_run(connection, std::vector{pass->id}, db::Detail::steps,
                     [&](const db::RunRecord& earlier, db::Timestamp) {
                       passed_as = db::part_number_in(earlier.params, earlier.model);
                     });
  });
  const std::string part = db::part_number_in(record.params, record.model);
  if (passed_as.empty() || passed_as == part) return;
  throw TurnedAway(db::label_conflict_cause,
                   phrase("{} has passed as a {}, and this run is for a {}: choose an order for its part "
                          "number, or record a repair if the unit was changed",
                          serial, passed_as, part));
}

void tell_if_just_passed(StepApi& run, const std::string& serial) {
  if (run.record().purpose != db::Purpose::production || is_golden_unit(run, serial)) return;
  if (run.ledger.read([&](db::Connection& connection) {
        return db::serial_just_passed(connection, run.record());
      }) != serial)
    return;
  const Message text = phrase(
      "{} has just passed in this slot, and is being tested again: the next board may never have gone in",
      serial);
  run.dialogue.tell(text);
  run.remark(text);
}

}  // namespace

void admit_label(StepApi& run) {
  const std::string& label = run.record().label;
  if (label.empty()) return;
  if (const std::optional<int> slot = run.ledger.slot_testing_label(run.record()))
    throw conflict(phrase("label {} is being tested in slot {} too", label, *slot));
  const std::optional<db::Issued> printed = run.ledger.catch_up_on(label);
  std::vector<db::Tie> ties =
      run.ledger.read([&](db::Connection& connection) { return db::ties_of_label(connection, label); });
  // A serial is printed only for a unit that passed.
  if (ties.empty() && printed) ties.push_back({printed->serial, printed->data, db::Timestamp()});
  if (ties.size() > 1)
    throw conflict(phrase("label {} is on record with two serials, {} and {}", label, ties[0].serial.text,
                          ties[1].serial.text));
  const std::string its_serial = ties.empty() ? "" : ties[0].serial.text;
  require_not_scrapped(run, its_serial, label);
  require_retest_left(run, its_serial, label);
  if (ties.empty()) return;

  const db::Serial& serial = ties[0].serial;
  if (serial.model != run.model.id())
    throw conflict(phrase("label {} is on record as the {} with serial {}, and this sequence is for the {}",
                          label, serial.model, serial.text, run.model.id()));
  require_same_part(run, serial.text, label);
  run.ledger.borrow(run.record(), {serial, ties[0].data});
  run.unit.label_tie = ties[0];
}

void admit_serial(StepApi& run, const db::Serial& serial) {
  const std::string& label = run.record().label;
  const std::optional<db::Tie>& tie = run.unit.label_tie;
  if (!tie || tie->serial.text != serial.text) run.ledger.catch_up_on(serial.text);
  std::vector<std::string> labels = run.ledger.read(
      [&](db::Connection& connection) { return db::labels_of_serial(connection, serial.text); });
  std::erase_if(labels, [&](const std::string& other) { return db::folded(other) == db::folded(label); });

  // A golden unit is scanned under the name that QA gave it, and any unit may be scanned by its serial.
  const bool is_board_label = !label.empty() && db::folded(label) != db::folded(serial.text) &&
                              run.record().purpose != db::Purpose::golden;
  const bool label_has_another = tie && tie->serial.text != serial.text;
  if (!labels.empty() && (is_board_label || label_has_another))
    throw conflict(phrase("label {} was scanned, but the board in the slot is {}, with serial {}", label,
                          labels[0], serial.text));
  if (label_has_another)
    throw conflict(phrase("label {} goes with serial {}, but the board in the slot holds serial {}", label,
                          tie->serial.text, serial.text));
  if (!tie) require_not_scrapped(run, serial.text, labels.empty() ? "" : labels[0]);
  if (!tie) require_retest_left(run, serial.text, label);
  if (!tie) require_same_part(run, serial.text, label);
  tell_if_just_passed(run, serial.text);
}

void admit_without_serial(StepApi& run, const std::string& stored) {
  const std::optional<db::Tie>& tie = run.unit.label_tie;
  const std::string& label = run.record().label;
  if (!tie || run.ledger.read([&](db::Connection& connection) {
        return db::may_be_blank_again(connection, *tie, label);
      }))
    return;
  throw conflict(stored.empty()
                     ? phrase("label {} goes with serial {}, but the board in the slot has no serial", label,
                              tie->serial.text)
                     : phrase("label {} goes with serial {}, but the board in the slot holds {}", label,
                              tie->serial.text, stored));
}

}  // namespace firstpass
