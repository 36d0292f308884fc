// The JSON of the reports on repairs, holds and jigs. Its keys are a public format.
#include "reports/export/json.hpp"
#include "reports/export/quality_exports.hpp"

namespace firstpass::reports {
namespace {

Json spread_json(const Spread& one) {
  return {{"name", one.name},        {"count", one.count},     {"mean", one.mean},
          {"sigma", one.sigma()},    {"lowest", one.lowest},   {"highest", one.highest},
          {"min", or_null(one.min)}, {"max", or_null(one.max)}};
}

Json with_cure_counts(Json names, const RepairTally& tally) {
  names.update(Json{{"repairs", tally.repairs},
                    {"cured", tally.cured},
                    {"not_cured", tally.not_cured},
                    {"untested", tally.untested()},
                    {"cure_rate", or_null(tally.cure_rate())}});
  return names;
}

Json cause_names(const RepairTally& tally) {
  return {{"step", null_if_empty(tally.step)}, {"cause", null_if_empty(tally.cause)}};
}

Json action_names(const RepairTally& tally) {
  return {{"action", tally.action}, {"part", null_if_empty(tally.part)}};
}

Json failure_json(const db::Fact& failure) {
  const db::RunDigest& run = failure.run;
  return {{"run", failure.uuid},
          {"started", db::iso_utc(failure.at)},
          {"station", failure.station},
          {"slot", run.slot},
          {"order", null_if_empty(run.order)},
          {"failed_step", run.failed_step},
          {"step", run.failed_step_name},
          {"cause", run.cause},
          {"message", run.message}};
}

Json unit_hold_json(const ListedHold& hold) {
  return {{"hold", hold.name},
          {"reason", hold.reason},
          {"author", hold.author},
          {"at", db::iso_utc(hold.at)},
          {"until_released", hold.until_released}};
}

Json listed_unit_json(const ListedUnit& unit) {
  const bool is_known = !unit.run.empty();
  return {{"serial", null_if_empty(unit.serial)},
          {"label", null_if_empty(unit.label)},
          {"order", null_if_empty(unit.order)},
          {"model", null_if_empty(unit.model)},
          {"status", name_of(unit.status)},
          {"run", null_if_empty(unit.run)},
          {"started", is_known ? Json(db::iso_utc(unit.passed_at)) : Json()},
          {"station", null_if_empty(unit.place.station)},
          {"slot", is_known ? Json(unit.place.slot) : Json()},
          {"shipment", null_if_empty(unit.shipment)},
          {"customer", null_if_empty(unit.customer)},
          {"holds", array_of(unit.holds, unit_hold_json)}};
}

Json slot_check_json(const db::SlotCheck& check) {
  return {{"station", check.place.station},
          {"slot", check.place.slot},
          {"unit", check.unit},
          {"run", check.run},
          {"at", db::iso_utc(check.at)},
          {"as_expected", check.as_expected}};
}

Json slot_wear_json(const SlotWear& slot) {
  Json service;
  if (const auto& last = slot.service)
    service = {{"at", db::iso_utc(last->at)}, {"author", last->author}, {"text", last->text}};
  return {{"station", slot.place.station},
          {"slot", slot.place.slot},
          {"insertions", slot.insertions},
          {"service_every", slot.service_every > 0 ? Json(slot.service_every) : Json()},
          {"due", slot.is_due()},
          {"last_service", service},
          {"last_check", slot.check ? slot_check_json(*slot.check) : Json()},
          {"recent_insertions", slot.recent_insertions},
          {"no_fault_retests", slot.no_fault_runs.size()},
          {"chance", or_null(slot.chance)},
          {"stands_out", slot.stands_out}};
}

}  // namespace

std::string repairs_json(const RepairFigures& figures) {
  Json json = with_cure_counts({{"simulated", figures.simulated}}, figures.all);
  json["failed_runs"] = figures.failures;
  json["no_fault_retests"] = figures.no_fault_retests;
  json["by_cause"] = array_of(figures.by_cause,
                              [](const auto& tally) { return with_cure_counts(cause_names(tally), tally); });
  json["by_part"] = array_of(figures.by_part, [](const auto& tally) {
    return with_cure_counts({{"part", null_if_empty(tally.part)}}, tally);
  });
  json["by_cause_and_action"] = array_of(figures.by_cause_and_action, [](const auto& tally) {
    Json names = cause_names(tally);
    names.update(action_names(tally));
    return with_cure_counts(names, tally);
  });
  json["no_fault"] = array_of(figures.no_fault, [](const NoFaultTally& tally) {
    return Json{{"step", tally.step},
                {"station", tally.place.station},
                {"slot", tally.place.slot},
                {"failed_runs", tally.failures},
                {"no_fault_retests", tally.runs.size()}};
  });
  json["waiting"] = array_of(figures.waiting, [](const WaitingUnit& unit) {
    return Json{{"unit", unit.name}, {"failure", failure_json(unit.failure)}};
  });
  return as_printed(json);
}

std::string advice_json(const RepairAdvice& advice) {
  const db::History& unit = advice.unit.history;
  const db::Fact* last = unit.last_verdict();
  Json repairs = Json::array();
  for (const db::Fact& fact : unit.facts()) {
    if (fact.kind != db::FactKind::repair) continue;
    repairs.push_back({{"at", db::iso_utc(fact.at)},
                       {"author", fact.author},
                       {"action", fact.text},
                       {"part", null_if_empty(fact.name)},
                       {"cause", null_if_empty(fact.run.cause)}});
  }
  const Json json{{"unit", unit.name()},
                  {"serial", null_if_empty(unit.serial)},
                  {"label", null_if_empty(unit.label)},
                  {"simulated", advice.simulated},
                  {"failure", last != nullptr && last->is_failure() ? failure_json(*last) : Json()},
                  {"failures_in_a_row", advice.unit.failures_in_a_row},
                  {"repairs", repairs},
                  {"cures", array_of(advice.cures, [](const auto& tally) {
                     return with_cure_counts(action_names(tally), tally);
                   })}};
  return as_printed(json);
}

std::string units_json(const UnitList& list) { return as_printed(array_of(list.units, listed_unit_json)); }

std::string wear_json(const JigWear& wear) {
  const Json json{{"simulated", wear.simulated},
                  {"slots", array_of(wear.slots, slot_wear_json)},
                  {"failed_checks", array_of(wear.failed_checks, slot_check_json)}};
  return as_printed(json);
}

std::string measured_json(const MeasurementFigures& figures) {
  return as_printed({{"measurement", figures.name},
                     {"unit", figures.unit},
                     {"over_time", array_of(figures.over_time, spread_json)},
                     {"side_by_side", array_of(figures.sides, spread_json)}});
}

}  // namespace firstpass::reports
