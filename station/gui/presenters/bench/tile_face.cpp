#include "station/gui/presenters/bench/tile_face.hpp"

#include <algorithm>

#include "sequences/api/standing_words.hpp"

namespace firstpass::gui {
namespace {

Face warning_face(Message word, Message advice, Message detail) {
  return {Ground::yellow, Sign::warning, std::move(word), std::move(advice), std::move(detail)};
}

Face bad_face(Message word, Message advice, Message detail) {
  return {Ground::red, Sign::cross, std::move(word), std::move(advice), std::move(detail)};
}

Face stopped_face(Message detail) {
  return {Ground::grey, Sign::square, phrase("STOPPED"), phrase("Test this unit again."), std::move(detail)};
}

Message next_move(const event::RunEnded& ended, const Message& otherwise) {
  if (!ended.standing || ended.standing->may_ship()) return otherwise;
  return as_message(db::words_for_next(*ended.standing));
}

Message verdict_in_words(const event::RunEnded& ended) {
  const db::RunRecord& run = *ended.record;
  if (run.outcome == db::Outcome::aborted && run.message == "stopped") return {};
  if (run.failed_step_name.empty() || ended.message.empty() || run.was_turned_away()) return ended.message;
  return title(run.failed_step_name) + ": " + ended.message;
}

/// Neither word may be taken for a verdict on a unit that could ship.
Face golden_face(const event::RunEnded& ended, const db::GoldenUnit& golden) {
  const Message put_back = phrase("Put golden unit {} back.", golden.name);
  if (golden.is_confirmed_by(*ended.record))
    return {Ground::blue, Sign::diamond, phrase("BENCH OK"), put_back};
  Face face = warning_face(phrase("CHECK BENCH"), phrase("Call the engineer."),
                           phrase("The golden unit did not behave as registered: check the jig."));
  if (!ended.message.empty()) face.detail += " (" + ended.message + ")";
  face.remark = put_back;
  return face;
}

Face turned_away_face(const event::RunEnded& ended) {
  const std::string& cause = ended.record->cause;
  const Message to_qa = phrase("Take it to QA.");
  if (cause == db::scrapped_cause)
    return bad_face(phrase("SCRAP"), phrase("Put it with the scrap."), ended.message);
  if (cause == db::repair_needed_cause)
    return bad_face(phrase("NEEDS REPAIR"), next_move(ended, to_qa), ended.message);
  if (cause == db::wrong_stage_cause)
    return warning_face(phrase("WRONG STAGE"), next_move(ended, to_qa), ended.message);
  if (cause == db::on_hold_cause) return warning_face(phrase("HELD"), to_qa, ended.message);
  if (cause == db::label_conflict_cause)
    return warning_face(phrase("LABEL CONFLICT"),
                        phrase("Scan the unit that is in this slot, or take it to QA."), ended.message);
  return warning_face(phrase("NOT TESTED"), to_qa, ended.message);
}

Face pass_face(const event::RunEnded& ended) {
  const db::RunRecord& run = *ended.record;
  if (run.purpose != db::Purpose::production)
    return {Ground::blue, Sign::diamond, phrase("TRIAL PASSED"), phrase("Do not pack it.")};
  if (ended.may_ship()) return {Ground::green, Sign::tick, phrase("PASS"), phrase("Pack it.")};
  if (const std::string stage = ended.onward_stage(); !stage.empty())
    return {Ground::purple, Sign::arrow, phrase("NEXT: {}", stage), phrase("Take it to {}.", stage),
            phrase("It has passed {}.", run.stage)};
  if (!ended.standing)
    return warning_face(phrase("DO NOT SHIP"), phrase("Take it to QA."), ended.why_not_to_ship());
  if (ended.standing->shipment != nullptr)
    return {Ground::grey, Sign::square, phrase("SHIPPED"),
            phrase("It belongs in shipment {}.", ended.standing->shipment->name)};
  return warning_face(phrase("DO NOT SHIP"), next_move(ended, {}), reasons_not_to_ship(*ended.standing));
}

/// QA's decisions weigh more than the run's verdict, except that a failure is still shown for a held unit.
std::optional<Face> face_by_qa(const event::RunEnded& ended) {
  if (!ended.standing || ended.record->purpose != db::Purpose::production) return std::nullopt;
  const db::Standing& unit = *ended.standing;
  const auto words = [&](const db::Reason& reason) {
    return Message(unit.history.name()) + ": " + as_message(db::words_for(unit, reason));
  };
  if (const db::Reason* scrap = unit.reason(db::Why::scrapped))
    return bad_face(phrase("SCRAP"), next_move(ended, {}), words(*scrap));
  const db::Reason* hold = unit.reason(db::Why::held);
  if (hold == nullptr || ended.record->outcome != db::Outcome::pass) return std::nullopt;
  return warning_face(phrase("HELD"), next_move(ended, {}), words(*hold));
}

Face run_face(const event::RunEnded& ended) {
  const db::RunRecord& run = *ended.record;
  if (ended.golden) return golden_face(ended, *ended.golden);
  if (run.was_turned_away()) return turned_away_face(ended);
  if (std::optional<Face> face = face_by_qa(ended)) return std::move(*face);
  switch (run.outcome) {
    case db::Outcome::pass: return pass_face(ended);
    case db::Outcome::fail:
      return bad_face(phrase("FAIL"), next_move(ended, phrase("Take it to repair.")),
                      verdict_in_words(ended));
    case db::Outcome::aborted: return stopped_face(verdict_in_words(ended));
    default:
      return warning_face(phrase("STATION ERROR"), phrase("Check the bench, then test this unit again."),
                          verdict_in_words(ended));
  }
}

/// For a unit that has been called good, and now is not.
Message advice_on_old_label(const event::RunEnded& ended) {
  if (!ended.standing || ended.standing->pass == nullptr || ended.record->cause == db::label_conflict_cause)
    return {};
  const db::Standing& unit = *ended.standing;
  if (!db::is_last_stage(unit.pass->run.route, unit.pass->run.stage)) return {};
  const bool was_printed = std::ranges::any_of(
      unit.history.facts(), [](const db::Fact& fact) { return fact.kind == db::FactKind::label; });
  return was_printed ? phrase("Remove its printed label.")
                     : phrase("It passed before: remove any label that says so.");
}

Face ended_face(const Tile& tile, const event::RunEnded& ended) {
  Face face = run_face(ended);
  if (face.lets_unit_go() && tile.state() == SlotState::doubted) {
    return {Ground::grey, Sign::query, phrase("SAME UNIT?"),
            ended.may_ship() ? phrase("If it is, scan it or press F12.") : phrase("If it is, press F12."),
            phrase("The last unit here passed. The window may have missed a scan since.")};
  }
  if (face.lets_unit_go() && tile.is_unheard)
    return {Ground::grey, Sign::query, phrase("WAIT"), phrase("Do not pack it yet."),
            phrase("It passed. The station is reading its history.")};
  if (const Message old_label = advice_on_old_label(ended); face.ground == Ground::red && !old_label.empty())
    face.advice += " " + old_label;
  if (ended.record->marginal && ended.record->message.empty())
    face.remark = phrase("Marginal: a value is close to its limit");
  if (ended.record->purpose == db::Purpose::engineering)
    face.remark = phrase("Engineering run: not for shipping");
  if (!tile.label_news.empty() && face.lets_unit_go()) face.remark = tile.label_news;
  return face;
}

Face idle_face(const Tile& tile) {
  switch (tile.state()) {
    case SlotState::questioned: return {.word = phrase("Question")};
    case SlotState::testing: return {.word = phrase("Testing")};
    case SlotState::unfinished: return stopped_face(tile.problem);
    case SlotState::refused:
      return warning_face(phrase("NOT TESTED"), phrase("Do not pack the unit in this slot."), tile.problem);
    case SlotState::faulty:
      return warning_face(phrase("STATION ERROR"),
                          tile.unit_name().empty() ? phrase("Check the bench, or call the engineer.")
                                                   : phrase("Check the bench, then test this unit again."),
                          tile.problem);
    default: break;
  }
  if (!tile.place.block.empty()) return {.word = phrase("Blocked")};
  return {.word = tile.place.golden_due.empty() ? phrase("Ready") : phrase("Check due")};
}

}  // namespace

Face face_of(const Tile& tile, const std::string& order) {
  const bool shows_its_end = tile.state() != SlotState::faulty && tile.state() != SlotState::refused;
  Face face = tile.ended && shows_its_end ? ended_face(tile, *tile.ended) : idle_face(tile);
  if ((tile.is_testing() || !tile.followed_run().empty()) && tile.order != order) {
    const Message own = tile.order.empty() ? phrase("This unit is for no order.")
                                           : phrase("This unit is for order {}.", tile.order);
    face.remark = face.remark.empty() ? own : own + " " + face.remark;
  }
  return face;
}

}  // namespace firstpass::gui
