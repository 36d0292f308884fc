#include "reports/export/json.hpp"

#include <algorithm>

#include "db/units/wording.hpp"
#include "reports/analysis/summary.hpp"

namespace firstpass::reports {

Json parsed_if_shallow(std::string_view text) {
  constexpr std::ptrdiff_t deepest = 100;
  const bool is_too_deep = std::ranges::count_if(text, [](char c) { return c == '[' || c == '{'; }) > deepest;
  return is_too_deep ? Json() : Json::parse(text, nullptr, false);
}

std::string dumped(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

Json or_null(const std::optional<db::Number>& number) {
  return number && number->is_wide() ? or_null(number->whole()) : or_null(real_of(number));
}

Json measurement_json(const db::Measurement& measured) {
  const db::Limits& limits = measured.limits;
  Json json{{"name", measured.name},
            {"value", measured.number ? or_null(measured.number) : or_null(measured.text)},
            {"unit", measured.unit},
            {"min", or_null(limits.min)},
            {"max", or_null(limits.max)},
            {"marginal_min", or_null(limits.marginal_min)},
            {"marginal_max", or_null(limits.marginal_max)},
            {"equals", or_null(limits.equals)},
            {"passed", measured.passed},
            {"marginal", measured.marginal}};
  if (measured.bytes) json["bytes"] = db::to_hex(*measured.bytes);
  if (limits.equals_bytes) json["equals_bytes"] = db::to_hex(*limits.equals_bytes);
  return json;
}

Json write_json(const db::Write& write) {
  return {{"setting", write.setting},
          {"value", write.value},
          {"status", name_of(write.status)},
          {"proof", write.proof}};
}

Json reading_json(const db::Reading& reading) {
  return {{"step", reading.step},
          {"at_s", db::seconds(reading.at)},
          {"good", reading.is_good},
          {"ma", or_null(reading.milliamps)},
          {"brightness_pct", or_null(reading.brightness_pct)}};
}

Json restart_json(const db::Restart& restart) {
  return {{"step", restart.step},
          {"status", name_of(restart.status)},
          {"witness", restart.witness},
          {"off_s", db::seconds(restart.off_time)}};
}

Json attachment_json(const db::Attachment& attachment) {
  return {{"step", attachment.step},         {"attempt", attachment.attempt},
          {"name", attachment.name},         {"media_type", attachment.media_type},
          {"size", attachment.bytes.size()}, {"sha256", db::sha256_hex(attachment.bytes)}};
}

Json yield_json(const Yield& yield) {
  return {{"units", yield.units},
          {"new_units", yield.new_units},
          {"first_pass_yield", or_null(yield.first_pass())},
          {"final_yield", or_null(yield.final())},
          {"retest_rate", or_null(yield.retest_rate())}};
}

Json standing_json(const db::Standing& standing) {
  const auto reason_json = [&standing](const db::Reason& reason) {
    Json json{{"code", db::code_of(reason.why)}, {"text", db::words_for(standing, reason).english()}};
    if (reason.why == db::Why::held)
      json.update({{"hold", reason.fact->name}, {"until_released", reason.fact->until_released}});
    if (reason.why == db::Why::open_failure)
      json.update({{"run", reason.fact->uuid},
                   {"failed_step", reason.steps[0]->kind},
                   {"step", reason.steps[0]->name}});
    return json;
  };
  return {
      {"serial", null_if_empty(standing.history.serial)},   {"label", null_if_empty(standing.history.label)},
      {"part_number", null_if_empty(standing.part())},      {"may_ship", standing.may_ship()},
      {"reasons", array_of(standing.reasons, reason_json)}, {"next", db::code_of(standing.next)},
      {"next_stage", null_if_empty(standing.next_stage)}};
}

}  // namespace firstpass::reports
