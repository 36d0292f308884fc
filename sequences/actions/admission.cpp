#include "sequences/actions/admission.hpp"

#include <algorithm>

#include "db/production/orders.hpp"
#include "db/runs/run_reader.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/route.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/prospects.hpp"
#include "sequences/definition/parameter_names.hpp"

namespace firstpass {
namespace {

TurnedAway conflict(const Message& what) {
  return {db::label_conflict_cause,
          what + "; " +
              phrase("nothing was written. Check that the right board is in the slot, or take it to QA")};
}

bool is_golden_unit(const RecordsApi& run, const std::string& serial) {
  return run.record().purpose == db::Purpose::golden || run.is_golden(serial);
}

/// An engineer may look into a scrapped unit.
void require_not_scrapped(RecordsApi& run, const db::Standing& unit) {
  const db::Reason* scrap = unit.reason(db::Why::scrapped);
  if (scrap == nullptr) return;
  const Message text = phrase("{} was scrapped by {} on {}: it must not ship, so put it with the scrap",
                              unit.history.name(), scrap->fact->author, db::day_text(scrap->fact->at));
  if (run.record().purpose == db::Purpose::production) throw TurnedAway(db::scrapped_cause, text);
  run.dialogue.tell(text);
}

void require_no_hold_for_qa(const db::Standing& unit) {
  for (const db::Fact* hold : unit.holds()) {
    if (!hold->until_released) continue;
    throw TurnedAway(db::on_hold_cause,
                     phrase("{} is on hold {} ({}), and no test ends that hold: take it to QA",
                            unit.history.name(), hold->name, hold->text));
  }
}

void require_retest_left(const RecordsApi& run, const db::Standing& unit) {
  const std::optional<int> retests = run.sequence().retests;
  const int failures = unit.failures_in_a_row;
  if (!retests || failures <= *retests) return;
  const auto facts = unit.history.facts();
  const Message step = title(
      std::find_if(facts.rbegin(), facts.rend(), std::mem_fn(&db::Fact::is_failure))->run.failed_step_name);
  const std::string name = unit.history.name();
  throw TurnedAway(db::repair_needed_cause,
                   (failures == 1 ? phrase("{} has failed at {}", name, step)
                                  : phrase("{} has failed {} times, last at {}", name, failures, step)) +
                       "; " +
                       phrase("it needs a repair on record before another test, so take it to repair"));
}

/// A run for another part would change the unit's label, and perhaps its voltage.
void require_same_part(const db::RunRecord& record, const db::Standing& unit) {
  const std::string part = db::part_number_in(record.params, record.model);
  const std::string on_record =
      unit.part_in_the_way_of({.model = record.model, .part = part, .order = record.order});
  if (on_record.empty()) return;
  throw TurnedAway(
      db::label_conflict_cause,
      phrase("{} is on record as a {}, and this run is for a {}: choose an order for its part number, or "
             "have QA change its part number",
             unit.history.name(), on_record, part));
}

void require_not_shipped(const db::Standing& unit) {
  if (unit.shipment == nullptr) return;
  throw TurnedAway(db::shipped_cause,
                   phrase("{} was shipped to {} in {}: take it to QA, who must record its return",
                          unit.history.name(), unit.shipment->text, unit.shipment->name));
}

/// The slot gives a returned unit its own order and parameters, if it knows the unit before it starts.
void require_as_shipped(const db::RunRecord& record, const db::Standing& unit) {
  if (unit.came_back == nullptr) return;
  const db::Fact* shipped = db::pass_to_repeat(unit);
  const std::string name = unit.history.name();
  const auto refuse = [](const Message& text) { throw TurnedAway(db::returned_cause, text); };
  if (shipped == nullptr) {
    if (record.order == unit.came_back->about) return;
    return refuse(
        phrase("{} has come back, and QA wants it tested under order {}", name, unit.came_back->about));
  }
  const auto is_kept = [&](const auto& param) {
    const auto now = record.params.find(param.first);
    return param.first == db::part_number_param ||
           (now != record.params.end() && now->second == param.second);
  };
  if (db::is_last_stage(record.route, record.stage) && record.sequence->name != shipped->run.sequence)
    refuse(phrase(
        "{} has come back, and must keep its settings: test it with '{}', or have QA give it another order",
        name, shipped->run.sequence));
  if (record.order != shipped->run.order || !std::ranges::all_of(shipped->run.params, is_kept))
    refuse(phrase(
        "{} has come back, and must keep its settings: start its test by scanning its label or its serial",
        name));
}

void require_right_stage(RecordsApi& run, const db::Standing& unit) {
  const db::RunRecord& record = run.record();
  const std::optional<std::string> due = db::stage_instead_of(unit, record.route, record.stage);
  if (!due) return;
  const std::string name = unit.history.name();
  Message text;
  if (unit.route.empty()) {
    text = phrase("this unit is not known to have passed {}: take it to {}", *due, *due);
  } else if (!db::are_versions_of_one_route(unit.route, record.route)) {
    text = phrase("{} is on the route {}, and this sequence is not", name, unit.route);
    if (!due->empty())
      text += ": " + (*due == record.stage ? phrase("take it to QA") : phrase("take it to {}", *due));
  } else {
    text = due->empty()
               ? phrase("{} has passed every stage, and needs no test here", name)
               : phrase("{} is due at {}, and this is {}: take it to {}", name, *due, record.stage, *due);
  }
  if (run.ledger.is_out_of_touch())
    text += "; " + phrase("the line's server does not answer, so its newest pass may not be known here yet");
  throw TurnedAway(db::wrong_stage_cause, text);
}

bool is_same_value(const std::string& one, const std::string& other) {
  const auto number = [](const std::string& text) {
    const std::optional<std::int64_t> whole = parse_integer(trimmed(text));
    return whole ? std::optional(static_cast<double>(*whole)) : parse_number(trimmed(text));
  };
  if (number(one) && number(other)) return number(one) == number(other);
  return parse_yes_no(one) ? parse_yes_no(one) == parse_yes_no(other) : one == other;
}

/// Nothing if the order leaves the parameter open, or agrees.
std::optional<std::string> other_value_in(const db::Order& order, const std::string& name,
                                          const std::string& value) {
  for (const std::string& ordered : values_given_to(name, order.params)) {
    if (!is_same_value(value, ordered)) return ordered;
  }
  return std::nullopt;
}

/// Boards may be built for stock. But what an order asks of an earlier stage cannot be made up for at the
/// last.
void require_stages_as_ordered(RecordsApi& run, const db::Standing& unit) {
  const db::RunRecord& record = run.record();
  if (record.order.empty() || record.route.empty() || !db::is_last_stage(record.route, record.stage)) return;
  const std::optional<db::Order> order =
      run.ledger.read([&](db::Connection& local) { return db::find_order(local, record.order); });
  if (!order) return;
  for (const db::Fact* pass : db::passes_before_stage(unit.history, record.route, record.stage)) {
    for (const auto& [name, value] : pass->run.params) {
      if (name == db::part_number_param || std::ranges::count(run.sequence().declared_params, name) != 0)
        continue;
      if (const std::optional<std::string> ordered = other_value_in(*order, name, value))
        throw TurnedAway(db::wrong_stage_cause,
                         phrase("{} passed {} with {} = {}, and order {} asks for {}: choose another order, "
                                "or have QA mark it for rework",
                                unit.history.name(), pass->run.stage, name, value, order->name, *ordered));
    }
  }
}

/// A golden unit is tested whatever is on record of it.
void heed_standing(RecordsApi& run, const std::string& serial) {
  const db::Standing& unit =
      run.unit.standing.emplace(db::standing_of(run.ledger.read([&](db::Connection& connection) {
        return db::history_of_board(connection, serial, run.record().label);
      })));
  if (is_golden_unit(run, serial)) return;
  require_not_scrapped(run, unit);
  if (run.record().purpose != db::Purpose::production) return;
  require_not_shipped(unit);
  require_no_hold_for_qa(unit);
  // A label that nobody knows may be on a board whose serial `recover` will recognise.
  if (!unit.history.facts().empty() || !run.sequence().recovers()) require_right_stage(run, unit);
  require_as_shipped(run.record(), unit);
  require_stages_as_ordered(run, unit);
  require_retest_left(run, unit);
  require_same_part(run.record(), unit);
  tell_prospects(run, unit);
}

void tell_if_just_passed(RecordsApi& run, const std::string& serial) {
  if (run.record().purpose != db::Purpose::production || is_golden_unit(run, serial)) return;
  if (run.unit.standing && !run.unit.standing->may_ship()) return;  // It was due for this test.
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

void admit_label(RecordsApi& run) {
  const std::string& label = run.record().label;
  if (label.empty()) return !run.sequence().recovers() ? admit_stranger(run) : void();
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
  if (ties.empty()) return heed_standing(run, "");

  const db::Serial& serial = ties[0].serial;
  if (serial.model != run.model.id())
    throw conflict(phrase("label {} is on record as the {} with serial {}, and this sequence is for the {}",
                          label, serial.model, serial.text, run.model.id()));
  heed_standing(run, serial.text);
  run.ledger.borrow(run.record(), {serial, ties[0].data});
  run.unit.label_tie = ties[0];
}

void admit_serial(RecordsApi& run, const db::Serial& serial) {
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
  if (!run.unit.standing || run.unit.standing->history.serial != serial.text) heed_standing(run, serial.text);
  tell_if_just_passed(run, serial.text);
}

void admit_stranger(RecordsApi& run) {
  const bool is_known = run.unit.standing && !run.unit.standing->history.facts().empty();
  if (!is_known && run.record().purpose == db::Purpose::production &&
      !is_golden_unit(run, run.record().serial))
    require_right_stage(run, db::standing_of(db::History()));
}

void admit_without_serial(RecordsApi& run, const std::string& stored) {
  const std::optional<db::Tie>& tie = run.unit.label_tie;
  const std::string& label = run.record().label;
  if (!tie || !tie->proved_at || (run.unit.standing && db::may_have_lost_serial(run.unit.standing->history)))
    return;
  throw conflict(stored.empty()
                     ? phrase("label {} goes with serial {}, but the board in the slot has no serial", label,
                              tie->serial.text)
                     : phrase("label {} goes with serial {}, but the board in the slot holds {}", label,
                              tie->serial.text, stored));
}

}  // namespace firstpass
