#include "db/units/fact.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "db/storage/sql.hpp"
#include "db/units/judged_steps.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"

namespace firstpass::db {
namespace {

constexpr std::array<std::string_view, 15> fact_kind_names{
    "run",     "note",     "label", "hold",       "hold released",       "waiver",
    "repair",  "rework",   "scrap", "relabelled", "controller replaced", "part number changed",
    "console", "shipment", "return"};

std::vector<std::string> lots_of(const RunRecord& run) {
  std::vector<std::string> lots;
  for (const Attempt& attempt : run.attempts) {
    if (attempt.kind != lot_step || attempt.measurements.empty()) continue;
    const Measurement& lot = attempt.measurements.front();
    lots.push_back(lot.name.substr(0, lot.name.size() - lot_measurement_ending.size()) + "=" +
                   lot.text.value_or(""));
  }
  return lots;
}

}  // namespace

std::string_view name_of(FactKind kind) { return fact_kind_names.at(static_cast<std::size_t>(kind)); }

FactKind fact_kind_named(std::string_view name) {
  const auto* const found = std::ranges::find(fact_kind_names, name);
  if (found == fact_kind_names.end())
    throw Error(fmt::format("the database holds the unknown kind of fact '{}'", name));
  return static_cast<FactKind>(found - fact_kind_names.begin());
}

std::string Fact::description() const {
  if (kind == FactKind::run) return run.message;
  if (kind == FactKind::label || name.empty()) return text;
  return kind == FactKind::repair ? repair_text(text, name) : name + ": " + text;
}

std::string repair_text(const std::string& action, const std::string& part) {
  return part.empty() ? action : action + " (part " + part + ")";
}

std::string step_key(const std::string& kind, const std::string& name) {
  return is_custom_step(kind) ? kind + ":" + name : kind;
}

std::string job_of(const RunRecord& run) {
  constexpr std::size_t digits = 12;
  return sha256_hex((run.sequence ? run.sequence->hash : "") + params_to_json(run.params)).substr(0, digits);
}

Fact fact_of(const RunRecord& run) {
  Fact fact{.kind = FactKind::run,
            .uuid = run.uuid,
            .serial = run.serial,
            .label = run.serial.empty() && run.label.empty() ? run.uuid : run.label,
            .knew = run.knew,
            .at = run.started_at,
            .station = run.station,
            .author = run.operator_name,
            .run = {run.id, run.purpose, run.outcome, run.model, part_number_in(run.params, run.model),
                    run.order, run.slot, run.failed_step, run.failed_step_name, run.cause, run.message,
                    job_of(run), judged_steps(run)}};
  fact.run.route = run.route;
  fact.run.stage = run.stage;
  fact.run.lots = lots_of(run);
  if (fact.is_pass()) fact.run.instruments = run.instruments;
  if (fact.is_pass() && run.sequence) {
    if (is_last_stage(run.route, run.stage)) fact.run.sequence = run.sequence->name;
    fact.run.params = run.params;
    std::erase_if(fact.run.params, [&](const auto& param) {
      return param.first.starts_with("assume.") ||
             (fact.run.sequence.empty() && std::ranges::count(run.declared_params, param.first) == 0);
    });
  }
  for (const Write& write : run.writes) {
    fact.run.settings[write.setting] = clean_text(write.value);
    std::erase(fact.run.unproved, write.setting);
    if (write.status != WriteStatus::verified) fact.run.unproved.push_back(write.setting);
    if (write.setting == "customer_data" || write.setting == "serial_number")
      fact.run.read_serial_back = write.status == WriteStatus::verified;
  }
  return fact;
}

}  // namespace firstpass::db
