#include "reports/export/json_reports.hpp"

#include <nlohmann/json.hpp>

#include "db/units/wording.hpp"
#include "db/values/part_numbers.hpp"
#include "reports/export/json.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

Json tallies_json(const std::vector<Tally>& tallies) {
  return array_of(tallies, [](const Tally& tally) {
    return Json{{"cause", tally.name}, {"count", tally.count}};
  });
}

Json time_json(const StepTime& time) {
  return {{"step", time.name},
          {"count", time.count},
          {"mean_s", time.mean},
          {"median_s", time.median},
          {"p95_s", time.p95}};
}

Json series_json(const Series& series) {
  const Capability& figures = series.capability;
  return {{"step", series.step},
          {"name", series.name},
          {"unit", series.unit},
          {"min", or_null(series.min)},
          {"max", or_null(series.max)},
          {"count", series.count},
          {"mean", figures.mean},
          {"lowest", figures.lowest},
          {"highest", figures.highest},
          {"sigma_overall", figures.sigma_overall},
          {"sigma_within", figures.sigma_within},
          {"cpk", or_null(figures.cpk)},
          {"ppk", or_null(figures.ppk)},
          {"too_few", figures.too_few},
          {"histogram",
           {{"start", series.histogram.start},
            {"width", series.histogram.width},
            {"counts", series.histogram.counts}}}};
}

Json slot_json(const SlotFigures& slot) {
  return {{"station", slot.station},      {"slot", slot.slot},     {"runs", slot.runs},
          {"failures", slot.failures},    {"errors", slot.errors}, {"top_cause", slot.top_cause},
          {"stands_out", slot.stands_out}};
}

Json point_json(const TrendPoint& point) {
  return {{"period", point.period},
          {"units", point.units},
          {"first_pass_yield", point.first_pass},
          {"lower_limit", point.limits.lower},
          {"upper_limit", point.limits.upper},
          {"signal", point.is_signal()}};
}

Json attempt_json(const db::Attempt& attempt) {
  return {{"step", attempt.step},
          {"kind", attempt.kind},
          {"name", attempt.name},
          {"attempt", attempt.number},
          {"final", attempt.is_final},
          {"outcome", name_of(attempt.outcome)},
          {"cause", attempt.cause},
          {"message", attempt.message},
          {"start_s", db::seconds(attempt.start)},
          {"duration_s", db::seconds(attempt.duration)},
          {"measurements", array_of(attempt.measurements, measurement_json)}};
}

Json run_json(const db::RunRecord& run, const WireDecoder& decode) {
  const auto file_json = [](const db::SourceFile& file) {
    return Json{{"path", file.path}, {"text", file.text}};
  };
  const auto line_json = [](const WireLine& line) {
    return Json{{"at_s", db::seconds(line.at)},
                {"channel", name_of(line.channel)},
                {"bytes", line.bytes},
                {"meaning", line.meaning},
                {"repeats", line.repeats}};
  };
  return {{"run", run.uuid},
          {"started", db::iso_utc(run.started_at)},
          {"started_local", iso_local(run.started_at)},
          {"duration_s", db::seconds(run.duration)},
          {"operator_s", db::seconds(run.operator_time)},
          {"outcome", name_of(run.outcome)},
          {"purpose", name_of(run.purpose)},
          {"marginal", run.marginal},
          {"serial", run.serial},
          {"label", run.label},
          {"model", run.model},
          {"part_number", db::part_number_in(run.params, run.model)},
          {"order", run.order},
          {"stage", run.stage},
          {"operator", run.operator_name},
          {"station", run.station},
          {"slot", run.slot},
          {"link", run.link},
          {"jig", run.jig},
          {"software", run.software},
          {"params", run.params},
          {"failed_step", run.failed_step},
          {"cause", run.cause},
          {"message", run.message},
          {"attempts", array_of(run.attempts, attempt_json)},
          {"writes", array_of(run.writes, write_json)},
          {"restarts", array_of(run.restarts, restart_json)},
          {"study", run.study},
          {"instruments",
           array_of(
               run.instruments,
               [](const db::UsedInstrument& used) {
                 return Json{{"instrument", used.name}, {"certificate", used.certificate}, {"due", used.due}};
               })},
          {"readings", array_of(run.readings, reading_json)},
          {"attachments", array_of(run.attachments, attachment_json)},
          {"sequence",
           {{"name", run.sequence->name},
            {"version", run.sequence->version},
            {"hash", run.sequence->hash},
            {"files", array_of(run.sequence->files, file_json)}}},
          {"wire", array_of(decode(run), line_json)}};
}

}  // namespace

std::string summary_json(const Summary& summary) {
  const auto pareto_json = [](const ParetoEntry& entry) {
    return Json{{"step", entry.step}, {"count", entry.count}, {"causes", tallies_json(entry.causes)}};
  };
  const auto stage_json = [](const StageFigures& stage) {
    Json json{{"stage", stage.stage}};
    json.update(yield_json(stage.yield));
    json["causes"] = tallies_json(stage.causes);
    return json;
  };
  Json keys = Json::object();
  for (std::size_t key = 0; key < summary.key_failures.size(); ++key)
    keys[std::string{static_cast<char>('A' + key)}] = summary.key_failures.at(key);
  Json json = yield_json(summary.yield);
  json.update(Json{{"runs", summary.passes + summary.failures},
                   {"passes", summary.passes},
                   {"marginal_passes", summary.marginal_passes},
                   {"failures", summary.failures},
                   {"errors", summary.errors},
                   {"aborted", summary.aborts},
                   {"engineering_runs", summary.engineering_runs},
                   {"golden_runs", summary.golden_runs},
                   {"simulated", summary.simulated},
                   {"selection", describe(summary.filter)},
                   {"time_zone", zone_text()},
                   {"stages", array_of(summary.stages, stage_json)},
                   {"pareto", array_of(summary.pareto, pareto_json)},
                   {"trend_period", summary.trend.period},
                   {"trend", array_of(summary.trend.points, point_json)},
                   {"key_failures", keys},
                   {"output_failures", summary.output_failures},
                   {"cycle_time", summary.cycle_time ? time_json(*summary.cycle_time) : Json()},
                   {"step_times", array_of(summary.step_times, time_json)},
                   {"measurements", array_of(summary.series, series_json)},
                   {"slots", array_of(summary.slots, slot_json)},
                   {"interruptions", tallies_json(summary.interruptions)}});
  return as_printed(json);
}

std::string history_json(const UnitHistory& history, const WireDecoder& decode) {
  const db::Standing& standing = history.standing;
  Json notes = Json::array();
  for (const db::Fact& fact : standing.history.facts()) {
    if (fact.kind == db::FactKind::run) continue;
    notes.push_back({{"at", db::iso_utc(fact.at)},
                     {"kind", fact.what()},
                     {"author", fact.author},
                     {"text", fact.description()}});
  }
  Json disposition;
  for (const db::Why why : {db::Why::reworked, db::Why::controller_replaced, db::Why::scrapped}) {
    if (const db::Reason* reason = standing.reason(why)) disposition = reason->fact->what();
  }
  const Json json{{"unit", history.name()},
                  {"serial", standing.history.serial},
                  {"model", standing.history.model()},
                  {"simulated", history.simulated},
                  {"passed", standing.may_ship()},
                  {"disposition", disposition},
                  {"held", !standing.holds().empty()},
                  {"standing", standing_json(standing)},
                  {"notes", notes},
                  {"runs", array_of(history.runs,
                                    [&decode](const db::RunRecord& run) { return run_json(run, decode); })}};
  return as_printed(json);
}

}  // namespace firstpass::reports
