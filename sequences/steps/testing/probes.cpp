#include "sequences/steps/testing/probes.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "fixtures/base/text.hpp"
#include "fixtures/display/protocol/one_wire.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/api/limits.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/camera/look_ahead.hpp"

namespace firstpass {
namespace {

db::Limits temperature_limits(const Value& settings) {
  return settled({settings["min_c"].real, settings["max_c"].real, settings["marginal_min_c"].maybe_number(),
                  settings["marginal_max_c"].maybe_number()});
}

void convert(StepApi& run) {
  start_conversion(run.display);
  run.unit.conversion_done_at = run.watch.now() + run.model.assumed.conversion;
}

std::vector<Rom> find_probes(StepApi& run, int expected) {
  const Search search = search_one_wire(run.display);
  const auto found = static_cast<int>(search.roms.size()) + (search.cut_short ? 1 : 0);
  if (search.cut_short && expected > 1) {
    throw Skipped(phrase("not checked: over I²C the unit's reply buffer holds only one probe's address"));
  }
  if (!run.measure(
          {.name = "1-Wire devices", .number = found, .limits = {.min = expected, .max = expected}})) {
    throw UnitFault(
        found == 0 ? "no 1-Wire device" : "1-Wire device count",
        phrase(
            "found {} 1-Wire devices in place of {}: check the header's joints, its pull-up and the probes",
            found, expected));
  }
  for (const Rom& rom : search.roms) {
    if (!rom.is_probe())
      throw UnitFault("not a probe",
                      phrase("1-Wire device {} is no DS18S20 or DS18B20: fit the right probe", rom.text()));
  }
  return search.roms;
}

void one_wire_loop(StepApi& run, const Value& settings) {
  require_unit(run);
  if (!run.display.can_reply())
    throw Skipped(phrase("not checked: the {} cannot answer over I²C", run.model.id()));
  const std::vector<Rom> probes = find_probes(run, settings["devices"].as_int());
  if (probes.empty()) return;
  if (!run.unit.conversion_done_at) convert(run);
  const Instant converted_at = std::exchange(run.unit.conversion_done_at, std::nullopt).value();
  begin_look_ahead(run);
  look_until(run, converted_at);

  const db::Limits limits = temperature_limits(settings);
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const double celsius = read_temperature(run.display, probes[i]);
    const std::string name = probes.size() == 1 ? "temperature" : fmt::format("temperature {}", i + 1);
    run.log(fmt::format("probe {} reads {} °C", probes[i].text(), celsius));
    run.remark(fmt::format("{:.1f} °C", celsius));
    if (!run.measure({.name = name, .number = celsius, .unit = "°C", .limits = limits})) {
      throw UnitFault(
          "temperature out of limits",
          phrase(
              "probe {} reads {} °C, outside {} to {} °C: check the probe, and the header for reversed pins",
              probes[i].text(), celsius, limits.min->text(), limits.max->text()));
    }
  }
}

void review_one_wire(Review& review) {
  if (!review.model.has_one_wire) review.model_lacks("1-Wire bridge");
  const db::Limits limits = temperature_limits(review.settings);
  if (const std::string problem = contradiction_in(limits, "_c"); !problem.empty())
    return review.error(problem.substr(0, problem.find(' ')), problem);
  const bool never_reads = review.as_written["devices"].maybe_number() == 0;
  for (const char* key : {"min_c", "max_c", "marginal_min_c", "marginal_max_c"}) {
    if (!review.as_written[key].is_set()) continue;
    if (never_reads)
      return review.error(key, fmt::format("with no devices, {} can never act; remove it", key));
    const double celsius = review.settings[key].real;
    if (celsius < coldest_reading || celsius > hottest_reading) {
      return review.error(key, fmt::format("{} is {}, but a probe reads only from {} to {} °C", key, celsius,
                                           coldest_reading, hottest_reading));
    }
  }
  constexpr double readings_a_degree = 16;
  if (std::ceil(limits.min->real() * readings_a_degree) > limits.max->real() * readings_a_degree)
    review.error("min_c",
                 "a probe reads in steps of 0.0625 °C, and none lies from min_c to max_c; widen them");
}

}  // namespace

void convert_ahead(StepApi& run) {
  const std::span<const Step> later = run.later_steps();
  const bool needed = std::any_of(later.begin(), later.end(), [](const Step& step) {
    return step.tests == Tested::probes && step.settings["devices"].whole > 0 && !step.is_switched_off;
  });
  if (!needed || run.unit.conversion_done_at || !run.display.can_reply()) return;
  try {
    convert(run);
  } catch (const UnitFault&) {
    // The 1-Wire loop will meet this fault itself, and name it under its own step.
    wait_for_unit(run, Unlock::no, run.watch.now() + run.model.assumed.reply_limit);
  }
}

StepKind one_wire_loop_step() {
  const auto celsius = [](std::string_view name, const char* help, Value fallback) {
    return Field{.name = name,
                 .type = FieldType::number,
                 .help = help,
                 .fallback = std::move(fallback),
                 .least = -273,
                 .most = 1000};
  };
  return {"one_wire_loop",
          translatable("1-Wire"),
          "Searches the bus, checks every CRC, and reads each DS18S20 or DS18B20.",
          "one_wire_loop { devices = 1, min_c = 10, max_c = 40 }",
          Effect::tests,
          {{.name = "devices",
            .type = FieldType::integer,
            .help = "How many probes hang on the unit's header.",
            .fallback = Value::integer(1),
            .least = 0,
            .most = 32},
           celsius("min_c", "The lowest reading that passes, in °C.", Value::integer(10)),
           celsius("max_c", "The highest reading that passes, in °C.", Value::integer(40)),
           celsius("marginal_min_c", "A pass below this is flagged as marginal.", {}),
           celsius("marginal_max_c", "A pass above this is flagged as marginal.", {})},
          review_one_wire,
          one_wire_loop,
          {},
          nullptr,
          in_any_slot,
          Tested::probes};
}

}  // namespace firstpass
