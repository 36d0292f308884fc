// The test report that WATS takes, as JSON.

#include "db/storage/store.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "reports/export/export.hpp"
#include "reports/export/json.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

constexpr std::size_t longest_wats_name = 100;

std::string wats_text(const std::string& text, std::size_t most = longest_wats_name) {
  return db::first_characters(db::printable(text), most);
}
const char* wats_status(db::Outcome outcome) {
  return std::array{"P", "F", "S", "E", "T"}.at(static_cast<std::size_t>(outcome));
}

/// An operator with one limit takes it as `lowLimit`, whichever side it bounds.
Json wats_number(const db::Measurement& measured) {
  const auto& [min, max] = std::tie(measured.limits.min, measured.limits.max);
  Json json{{"value", or_null(measured.number)}, {"unit", wats_text(measured.unit, 20)}, {"compOp", "LOG"}};
  if (min || max) json["lowLimit"] = or_null(min ? min : max);
  if (min && max) json["compOp"] = min == max ? "EQ" : "GELE";
  if (min && max && min != max) json["highLimit"] = or_null(max);
  if (min.has_value() != max.has_value()) json["compOp"] = min ? "GE" : "LE";
  return json;
}

Json wats_string(const db::Measurement& measured) {
  Json json{{"value", wats_text(measured.text.value_or(""))},
            {"compOp", measured.limits.equals ? "CASESENSIT" : "LOG"}};
  if (measured.limits.equals) json["limit"] = wats_text(*measured.limits.equals);
  return json;
}

class WatsSteps {
 public:
  Json step(const char* type, const std::string& name, const char* status) {
    return {{"id", ++last_id_},
            {"group", "M"},
            {"stepType", type},
            {"name", wats_text(name)},
            {"status", status}};
  }

  Json call(const db::RunRecord& run, const std::string& name, db::Outcome outcome) {
    Json json = step("SequenceCall", name, wats_status(outcome));
    json["seqCall"] = {{"path", wats_text(run.sequence->files.at(0).path, 500)},
                       {"name", wats_text(name)},
                       {"version", wats_text(run.sequence->version, 30)}};
    json["steps"] = Json::array();
    return json;
  }

  /// A step of WATS holds values of one type, so one of ours that has any becomes a call with a step for
  /// each.
  Json of_attempt(const db::RunRecord& run, const db::Attempt& attempt) {
    Json json = attempt.measurements.empty() ? verdict(attempt.name, attempt.outcome)
                                             : call(run, attempt.name, attempt.outcome);
    json["totTime"] = db::seconds(attempt.duration);
    if (!attempt.message.empty()) json["reportText"] = wats_text(attempt.message, 5000);
    for (const db::Measurement& measured : attempt.measurements) {
      const char* status = measured.passed ? "P" : "F";
      Json& inner =
          json["steps"].emplace_back(step(measured.number ? "ET_NLT" : "ET_SVT", measured.name, status));
      Json value = measured.number ? wats_number(measured) : wats_string(measured);
      value["status"] = status;
      inner[measured.number ? "numericMeas" : "stringMeas"] = Json::array({value});
    }
    const bool failed_otherwise = attempt.outcome == db::Outcome::fail &&
                                  std::ranges::all_of(attempt.measurements, &db::Measurement::passed);
    if (failed_otherwise && !attempt.measurements.empty())
      json["steps"].push_back(verdict(attempt.cause, attempt.outcome));
    return json;
  }

  Json verdict(const std::string& name, db::Outcome outcome) {
    Json json = step("ET_PFT", name, wats_status(outcome));
    json["booleanMeas"] = Json::array(
        {Json{{"status",
               outcome == db::Outcome::pass || outcome == db::Outcome::skip ? wats_status(outcome) : "F"}}});
    return json;
  }

 private:
  int last_id_ = 0;
};

Json wats_report(const db::RunRecord& run, bool is_simulated) {
  WatsSteps steps;
  Json root = steps.call(run, run.sequence->name, run.outcome);
  root["totTime"] = db::seconds(run.duration);
  Json parts = Json::array();
  for (const db::Attempt& attempt : run.attempts) {
    if (attempt.is_final) root["steps"].push_back(steps.of_attempt(run, attempt));
    if (attempt.kind != db::lot_step || attempt.measurements.empty()) continue;
    const db::Measurement& lot = attempt.measurements.front();
    const std::string part =
        wats_text(lot.name.substr(0, lot.name.size() - db::lot_measurement_ending.size()), 50);
    parts.push_back(
        {{"partType", part}, {"pn", part}, {"rev", "1"}, {"sn", wats_text(lot.text.value_or(""))}});
  }
  if (run.attempts.empty()) root["steps"].push_back(steps.verdict(run.cause, run.outcome));
  Json notes = Json::array();
  for (const auto& [name, text] : {std::pair{"Order", run.order},
                                   {"Label", run.label},
                                   {"Stage", run.stage},
                                   {"Software", run.software},
                                   {"Simulated", is_simulated ? "yes" : ""}}) {
    if (!text.empty()) notes.push_back({{"description", name}, {"text", wats_text(text)}});
  }
  const std::vector<std::string> stages = db::stages_of(run.route);
  const auto stage = std::ranges::find(stages, run.stage) - stages.begin();
  const std::string& unit = run.unit_name();
  return {{"type", "T"},
          {"id", run.uuid},
          {"pn", wats_text(db::part_number_in(run.params, run.model))},
          {"sn", wats_text(unit.empty() ? run.uuid : unit)},
          {"rev", "1"},
          {"processCode", 10 * (stage + 1)},
          {"result", wats_status(run.outcome)},
          {"machineName", wats_text(run.station)},
          {"location", wats_text(run.station)},
          {"purpose", name_of(run.purpose)},
          {"start", iso_local(run.started_at)},
          {"root", root},
          {"uut",
           {{"user", wats_text(run.operator_name)},
            {"execTime", db::seconds(run.duration)},
            {"testSocketIndex", run.slot},
            {"comment", wats_text(run.message, 5000)}}},
          {"miscInfos", notes},
          {"subUnits", parts}};
}

}  // namespace

std::int64_t export_wsjf(db::Connection& connection, const db::Filter& filter,
                         const std::filesystem::path& out) {
  const bool is_simulated = db::holds_simulated_runs(connection);
  return export_file_per_run(connection, filter, db::Detail::steps, out, [&](const db::RunRecord& run) {
    return dumped(wats_report(run, is_simulated), 1);
  });
}

}  // namespace firstpass::reports
