// The test record of OpenHTF, as its importers expect it.

#include <fmt/core.h>

#include "db/values/part_numbers.hpp"
#include "reports/export/export.hpp"
#include "reports/export/json.hpp"
#include "reports/render/encodings.hpp"

namespace firstpass::reports {
namespace {

std::int64_t millis(db::Timestamp time) {
  return std::chrono::floor<std::chrono::milliseconds>(time).time_since_epoch().count();
}

Json units_json(const std::string& suffix) {
  // The codes of UN/ECE Recommendation 20.
  static const std::map<std::string, std::pair<const char*, const char*>> known{
      {"°C", {"degree Celsius", "CEL"}}, {"s", {"second", "SEC"}},
      {"ms", {"millisecond", "C26"}},    {"V", {"volt", "VLT"}},
      {"mV", {"millivolt", "2Z"}},       {"A", {"ampere", "AMP"}},
      {"mA", {"milliampere", "4K"}},     {"Hz", {"hertz", "HTZ"}},
      {"%", {"percent", "P1"}}};
  const auto found = known.find(suffix);
  if (found == known.end()) return {{"name", suffix}, {"code", nullptr}, {"suffix", suffix}};
  return {{"name", found->second.first}, {"code", found->second.second}, {"suffix", suffix}};
}

Json validators_json(const db::Limits& limits) {
  if (limits.equals) return Json::array({"x =" + limits.text()});
  if (!limits.min && !limits.max) return Json::array();
  if (limits.min == limits.max) return Json::array({"x == " + limits.min->text()});
  return Json::array({(limits.min ? limits.min->text() + " <= " : "") + "x" +
                      (limits.max ? " <= " + limits.max->text() : "")});
}

Json htf_measurement(const db::Measurement& measured) {
  Json json{{"name", measured.name},
            {"outcome", !measured.is_set() ? "UNSET" : (measured.passed ? "PASS" : "FAIL")},
            {"validators", validators_json(measured.limits)},
            {"marginal", measured.marginal}};
  if (measured.is_set()) json["measured_value"] = measurement_json(measured)["value"];
  if (!measured.unit.empty()) json["units"] = units_json(measured.unit);
  return json;
}

Json htf_attachments(const db::RunRecord& run, const db::Attempt& attempt) {
  Json attachments = Json::object();
  for (const db::Attachment& one : run.attachments) {
    if (one.step != attempt.step || one.attempt != attempt.number) continue;
    attachments[one.name] = {
        {"mimetype", one.media_type}, {"sha1", sha1_hex(one.bytes)}, {"data", to_base64(one.bytes)}};
  }
  return attachments;
}

Json phase_json(const db::RunRecord& run, const db::Attempt& attempt) {
  // OpenHTF records an attempt that was repeated as skipped, since it has no part in the verdict.
  const auto index = static_cast<std::size_t>(attempt.is_final ? attempt.outcome : db::Outcome::skip);
  Json measurements = Json::object();
  bool marginal = false;
  for (const db::Measurement& measured : attempt.measurements) {
    std::string name = measured.name;
    for (int again = 2; measurements.contains(name); ++again)
      name = fmt::format("{} #{}", measured.name, again);
    measurements[name] = htf_measurement(measured);
    measurements[name]["name"] = name;
    marginal = marginal || measured.marginal;
  }
  const char* result = attempt.is_final
                           ? std::array{"CONTINUE", "FAIL_AND_CONTINUE", "SKIP", "STOP", "STOP"}.at(index)
                           : "REPEAT";
  return {{"name", attempt.name},
          {"descriptor_id", attempt.step},
          {"codeinfo", {{"name", attempt.kind}, {"docstring", nullptr}, {"sourcecode", ""}}},
          {"start_time_millis", millis(run.started_at + attempt.start)},
          {"end_time_millis", millis(run.started_at + attempt.start + attempt.duration)},
          {"outcome", std::array{"PASS", "FAIL", "SKIP", "ERROR", "ERROR"}.at(index)},
          {"marginal", marginal},
          {"result", {{"phase_result", result}}},
          {"options", {{"name", attempt.name}}},
          {"measurements", measurements},
          {"attachments", htf_attachments(run, attempt)}};
}

Json log_records_json(const db::RunRecord& run) {
  constexpr int info = 20;
  constexpr int error = 40;
  std::multimap<db::Micros, Json> in_order;
  const auto add = [&](db::Micros at, int level, const std::string& message) {
    in_order.emplace(at, Json{{"level", level},
                              {"logger_name", "firstpass"},
                              {"source", run.sequence->files.at(0).path},
                              {"lineno", 0},
                              {"timestamp_millis", millis(run.started_at + at)},
                              {"message", message}});
  };
  for (const db::Trace::Entry& entry : run.trace.entries()) {
    if (entry.channel == db::Channel::log || entry.channel == db::Channel::note)
      add(entry.at, info, entry.bytes);
  }
  for (const db::Attempt& attempt : run.attempts) {
    const bool is_good = attempt.outcome == db::Outcome::pass || attempt.outcome == db::Outcome::skip;
    if (!attempt.message.empty())
      add(attempt.start + attempt.duration, is_good ? info : error, attempt.name + ": " + attempt.message);
  }
  return array_of(in_order, [](const auto& entry) { return entry.second; });
}

Json htf_record(const db::RunRecord& run) {
  const bool timed_out = run.outcome == db::Outcome::error && run.cause == "timeout";
  Json details = Json::array();
  if (run.outcome != db::Outcome::pass)
    details.push_back(
        {{"code", run.failed_step.empty() ? run.cause : run.failed_step}, {"description", run.message}});
  const std::string unit = !run.serial.empty() ? run.serial : (run.label.empty() ? run.uuid : run.label);
  return {{"dut_id", unit},
          {"station_id", run.station},
          {"start_time_millis", millis(run.started_at)},
          {"end_time_millis", millis(run.ended_at())},
          {"outcome", timed_out ? "TIMEOUT"
                                : std::array{"PASS", "FAIL", "ERROR", "ERROR", "ABORTED"}.at(
                                      static_cast<std::size_t>(run.outcome))},
          {"outcome_details", details},
          {"marginal", run.marginal},
          {"metadata",
           {{"test_name", run.sequence->name},
            {"test_version", run.sequence->version},
            {"config", run.params},
            {"operator", run.operator_name},
            {"part_number", db::part_number_in(run.params, run.model)},
            {"work_order", run.order},
            {"stage", run.stage},
            {"label", run.label},
            {"slot", run.slot},
            {"run", run.uuid},
            {"purpose", name_of(run.purpose)},
            {"software", run.software},
            {"sequence_hash", run.sequence->hash},
            {"writes", array_of(run.writes, write_json)},
            {"restarts", array_of(run.restarts, restart_json)}}},
          {"code_info",
           {{"name", run.sequence->files.at(0).path},
            {"docstring", nullptr},
            {"sourcecode", run.sequence->files.at(0).text}}},
          {"phases",
           array_of(run.attempts, [&run](const db::Attempt& attempt) { return phase_json(run, attempt); })},
          {"log_records", log_records_json(run)},
          {"subtests", Json::array()},
          {"branches", Json::array()},
          {"diagnosers", Json::array()},
          {"diagnoses", Json::array()}};
}

}  // namespace

std::int64_t export_openhtf(db::Connection& connection, const db::Filter& filter,
                            const std::filesystem::path& out) {
  return export_file_per_run(connection, filter, db::Detail::everything, out,
                             [](const db::RunRecord& run) { return dumped(htf_record(run), 1); });
}

}  // namespace firstpass::reports
