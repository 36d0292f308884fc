#include "db/units/fact_rows.hpp"

#include <array>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace firstpass::db {
namespace {

using FactJson = nlohmann::json;

/// The texts of a fact that have no column, under their keys in its `detail`.
template <typename AnyFact>
auto texts_of(AnyFact& fact) {
  auto& run = fact.run;
  return std::array{std::pair{"origin", &fact.origin},
                    std::pair{"by", &fact.author},
                    std::pair{"text", &fact.text},
                    std::pair{"name", &fact.name},
                    std::pair{"about", &fact.about},
                    std::pair{"model", &run.model},
                    std::pair{"part", &run.part},
                    std::pair{"step", &run.failed_step},
                    std::pair{"step_name", &run.failed_step_name},
                    std::pair{"cause", &run.cause},
                    std::pair{"message", &run.message},
                    std::pair{"job", &run.job},
                    std::pair{"sequence", &run.sequence}};
}

FactJson number_json(const std::optional<Number>& number) {
  if (!number) return nullptr;
  const std::optional<std::int64_t> whole = number->whole();
  return whole ? FactJson(*whole) : FactJson(number->real());
}

std::optional<Number> number_from(const FactJson& json) {
  if (!json.is_number()) return std::nullopt;
  return json.is_number_integer() ? Number(json.get<std::int64_t>()) : Number(json.get<double>());
}

/// [name, value, unit, passed, min, max] or [name, value, unit, passed, min, max, equals]
FactJson reading_json(const Measurement& measured) {
  FactJson json = FactJson::array(
      {measured.name, measured.text ? FactJson(*measured.text) : number_json(measured.number), measured.unit,
       measured.passed ? 1 : 0, number_json(measured.limits.min), number_json(measured.limits.max)});
  if (measured.limits.equals) json.push_back(*measured.limits.equals);
  return json;
}

Measurement reading_from(const FactJson& json) {
  Measurement measured{json.at(0),
                       number_from(json.at(1)),
                       std::nullopt,
                       json.at(2),
                       {number_from(json.at(4)), number_from(json.at(5))},
                       json.at(3) == 1};
  if (json.at(1).is_string()) measured.text = json.at(1);
  if (json.size() > 6) measured.limits.equals = json.at(6);
  return measured;
}

/// [kind, name, the message of a failure or null, reading...]
FactJson step_json(const Attempt& step) {
  FactJson json = FactJson::array(
      {step.kind, step.name, step.outcome == Outcome::fail ? FactJson(step.message) : nullptr});
  for (const Measurement& measured : step.measurements) json.push_back(reading_json(measured));
  return json;
}

Attempt step_from(const FactJson& json) {
  const bool has_failed = json.at(2).is_string();
  Attempt step{.kind = json.at(0), .name = json.at(1), .outcome = has_failed ? Outcome::fail : Outcome::pass};
  if (has_failed) step.message = json.at(2);
  for (std::size_t place = 3; place < json.size(); ++place)
    step.measurements.push_back(reading_from(json[place]));
  return step;
}

FactJson steps_json(const std::vector<Attempt>& steps) {
  FactJson json = FactJson::array();
  for (const Attempt& step : steps) json.push_back(step_json(step));
  return json;
}

/// Without parsing them: the third item of a step is a text only if it failed.
bool has_failed_step(std::string_view steps) {
  int depth = 0;
  int commas = 0;
  for (std::size_t at = 0; at < steps.size(); ++at) {
    if (steps[at] == '[' && ++depth == 2) commas = 0;
    if (steps[at] == ']') --depth;
    if (steps[at] == ',' && depth == 2) ++commas;
    if (steps[at] != '"') continue;
    if (depth == 2 && commas == 2) return true;
    for (++at; at < steps.size() && steps[at] != '"'; ++at) at += steps[at] == '\\' ? 1 : 0;
  }
  return false;
}

std::vector<Attempt> steps_from(const FactJson& json) {
  std::vector<Attempt> steps;
  steps.reserve(json.size());
  for (const FactJson& step : json) steps.push_back(step_from(step));
  return steps;
}

std::string stored_form(const FactJson& json) {
  return json.dump(-1, ' ', false, FactJson::error_handler_t::replace);
}

std::string detail_of(const Fact& fact) {
  FactJson json = FactJson::object();
  for (const auto& [key, text] : texts_of(fact)) {
    if (!text->empty()) json[key] = clean_text(*text);
  }
  if (fact.until_released) json["until_released"] = true;
  if (!fact.run.lots.empty()) json["lots"] = fact.run.lots;
  if (!fact.run.unproved.empty()) json["not_proved"] = fact.run.unproved;
  if (!fact.run.params.empty()) json["params"] = fact.run.params;
  for (const UsedInstrument& used : fact.run.instruments)
    json["instruments"].push_back(FactJson::array({used.name, used.certificate, used.due}));
  if (fact.kind == FactKind::run) {
    json["purpose"] = name_of(fact.run.purpose);
    json["outcome"] = name_of(fact.run.outcome);
    json["slot"] = fact.run.slot;
    json["read_back"] = fact.run.read_serial_back;
    json["settings"] = fact.run.settings;
    json["steps"] = steps_json(fact.run.steps);
  }
  return stored_form(json);
}

void read_detail(Fact& fact, const FactJson& json) {
  for (const auto& [key, text] : texts_of(fact)) {
    if (const auto found = json.find(key); found != json.end()) *text = *found;
  }
  fact.until_released = json.value("until_released", false);
  if (json.contains("lots")) json["lots"].get_to(fact.run.lots);
  if (json.contains("not_proved")) json["not_proved"].get_to(fact.run.unproved);
  if (json.contains("params")) json["params"].get_to(fact.run.params);
  for (const FactJson& used : json.value("instruments", FactJson::array()))
    fact.run.instruments.push_back({used.at(0), used.at(1), used.at(2)});
  if (fact.kind != FactKind::run) return;
  RunDigest& run = fact.run;
  run.purpose = purpose_named(json.at("purpose").get<std::string>());
  run.outcome = outcome_named(json.at("outcome").get<std::string>());
  run.slot = json.at("slot");
  run.read_serial_back = json.at("read_back");
  run.settings = json.at("settings");
  run.steps = steps_from(json.at("steps"));
}

}  // namespace

std::string pack_steps(const std::vector<Attempt>& steps) { return stored_form(steps_json(steps)); }

std::vector<Attempt> unpack_steps(std::string_view text) { return steps_from(FactJson::parse(text)); }

Fact outline_from(const Row& row) {
  Fact fact{fact_kind_named(row.view(1)), row.text(0), row.text(2), row.text(3), {}, row.time(5)};
  fact.knew = pieces_of(row.view(4), " ");
  if (!row.is_null(6)) fact.guessed_order = row.time(6);
  fact.station = row.view(7);
  if (!row.view(8).empty()) fact.run.outcome = outcome_named(row.view(8));
  fact.run.route = row.view(9);
  fact.run.stage = row.view(10);
  return fact;
}

Fact fact_from(const Row& row, Steps steps) {
  Fact fact = outline_from(row);
  fact.run.order = row.view(11);
  try {
    // They are the last key, and two thirds of the text. Within a string, these quotes would be escaped.
    const std::string_view detail = row.view(12);
    const std::size_t end = steps == Steps::left_out ? detail.find(R"(,"steps":[)") : std::string_view::npos;
    read_detail(fact, end == std::string_view::npos || has_failed_step(detail.substr(end))
                          ? FactJson::parse(detail)
                          : FactJson::parse(std::string(detail.substr(0, end)) + R"(,"steps":[]})"));
  } catch (const FactJson::exception&) {
    throw Error(printable(fmt::format("the fact {} of unit {} is damaged", fact.uuid,
                                      fact.serial.empty() ? fact.label : fact.serial)));
  }
  return fact;
}

void insert_fact(Connection& connection, const Fact& fact, Provenance provenance) {
  static const std::string insert = fmt::format(
      "INSERT INTO facts ({}, from_line) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, "
      "?14) "
      "ON CONFLICT (uuid) DO NOTHING RETURNING id",
      fact_columns);
  const std::optional<std::int64_t> id = connection.integer(
      insert,
      {fact.uuid, name_of(fact.kind), fact.serial, fact.label, fmt::format("{}", fmt::join(fact.knew, " ")),
       fact.at, fact.guessed_order, fact.station, fact.is_verdict() ? name_of(fact.run.outcome) : "",
       fact.run.route, fact.run.stage, fact.run.order, detail_of(fact), static_cast<int>(provenance)});
  if (!id) return;
  for (const std::string& lot : fact.run.lots) {
    connection.query("INSERT INTO lots (fact, lot) VALUES (?1, ?2) ON CONFLICT DO NOTHING", {*id, lot});
  }
}

}  // namespace firstpass::db
