// Measures what the unit draws, dark and fully lit.
#include <cmath>

#include "db/values/part_numbers.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/screen.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/metering.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/api/limits.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/camera/look_ahead.hpp"
#include "sequences/steps/testing/supply/supply_records.hpp"

namespace firstpass {
namespace {

constexpr std::string_view rated = "rated";

std::optional<db::Number> most_current(const Value& limit, const PartNumber& part) {
  constexpr double margin = 1.1;
  if (limit.string != rated) return limit.maybe_number();
  const std::optional<Milliamps> figure = part.rated_current();
  return figure ? std::optional<db::Number>(in_tenths({figure->value * margin})) : std::nullopt;
}

db::Limits current_limits(const Value& settings, const PartNumber& part) {
  return settled({settings["min_ma"].maybe_number(), most_current(settings["max_ma"], part),
                  settings["marginal_min_ma"].maybe_number(), settings["marginal_max_ma"].maybe_number()});
}

/// A bar takes 6 bytes a row, where characters would take 24.
void light_every_dot(StepApi& run) {
  run.display.send(Op::init_horizontal_bars);
  for (int row = 1; row <= run.model.rows; ++row)
    run.display.send(Op::horizontal_bar, {1, row, 0, run.model.columns * dots_across});
}

struct Draw {
  MeterReading dark;
  MeterReading lit;
};

/// The glass is filled while it is off, and while the meter reads.
Draw read_dark_and_lit(StepApi& run, Duration settle) {
  run.display.send(Op::display_off);
  run.display.barrier();
  const Instant settled_at = run.watch.now() + settle;
  light_every_dot(run);
  run.watch.sleep_until(settled_at);
  const MeterReading dark = read_running_unit(run);
  run.display.send(Op::display_on, {0});
  set_brightness(run, 100);
  run.display.barrier();
  run.watch.sleep(settle);
  const MeterReading lit = read_running_unit(run);
  run.display.send(Op::clear);
  return {dark, lit};
}

db::Limits voltage_limits(const PartNumber& part) {
  if (!part.has_wide_supply()) return {};
  return {part.supply_range().low.value, part.supply_range().high.value};
}

struct JudgedDraw {
  Milliamps current;
  bool passes = false;
};

/// A switching supply takes the same power at any voltage, so its current is judged as it would be at 5 V.
JudgedDraw record_draw(StepApi& run, const std::string& state, MeterReading reading,
                       const db::Limits& limits) {
  const PartNumber& part = run.sequence().part;
  std::string name = "current, " + state;
  if (part.has_switching_supply()) {
    record_current(run, "input " + name, reading);
    reading.current.value *= reading.voltage.value / 5;
    name = "current as at 5 V, " + state;
  }
  const bool passes = record_current(run, name, reading, limits);
  record_voltage(run, "voltage, " + state, reading, voltage_limits(part));
  return {reading.current, passes};
}

void supply_check(StepApi& run, const Value& settings) {
  if (run.meter() == nullptr) throw Skipped(phrase("not checked: this slot has no meter"));
  require_unit(run);
  finish_look_ahead(run);
  const auto [dark, lit] = read_dark_and_lit(run, from_seconds(settings["settle_s"].real));
  if (dark.current == lit.current) require_live_meter(run, lit);

  for (const MeterReading& reading : {dark, lit}) require_volts_of_part(run, reading);

  const db::Limits limits = current_limits(settings, run.sequence().part);
  const JudgedDraw when_dark = record_draw(run, "dark", dark, {.max = limits.max});
  const JudgedDraw when_lit = record_draw(run, "lit", lit, limits);
  run.remark(fmt::format("{:.0f} mA dark, {:.0f} mA lit{}", when_dark.current.value, when_lit.current.value,
                         run.sequence().part.has_switching_supply() ? ", as at 5 V" : ""));
  if (when_dark.passes && when_lit.passes) return;
  const double highest = in_tenths(std::max(when_dark.current, when_lit.current));
  if (limits.max && highest > limits.max->real()) {
    throw UnitFault("current too high",
                    phrase("the unit draws {} mA, and may draw {} mA: look for a part that gets warm, or for "
                           "solder on an output",
                           highest, limits.max->text()));
  }
  throw UnitFault(
      "current too low",
      phrase("fully lit, the unit draws only {} mA, and must draw {} mA: check the joints and the "
             "supply of the glass or the backlight",
             in_tenths(when_lit.current), limits.min->text()));
}

void review_supply_check(Review& review) {
  const std::string number = db::part_number_in(review.sequence.params, review.sequence.part.text);
  if (review.settings["max_ma"].string == rated && number != review.sequence.part.text &&
      !review.model.colours.empty())
    return review.error(
        "max_ma",
        fmt::format(
            "the rated current depends on the colour, and the part number {} gives none that is known",
            number));
  if (review.settings["max_ma"].string == rated && !review.sequence.part.rated_current())
    return review.error("max_ma", fmt::format("no rated current is known for the {}; give max_ma as a number",
                                              review.model.id()));
  if (const std::string problem =
          contradiction_in(current_limits(review.settings, review.sequence.part), "_ma");
      !problem.empty())
    review.error(problem.substr(0, problem.find(' ')), problem);
}

}  // namespace

StepKind supply_check_step() {
  const auto milliamps = [](std::string_view name, const char* help, std::string_view word = {}) {
    return Field{
        .name = name, .type = FieldType::number, .help = help, .least = 0, .most = 10'000, .word = word};
  };
  return {
      "supply_check",
      translatable("Supply current"),
      "Records the current and the voltage with the display off, and with every dot at its brightest. It "
      "is skipped on a slot that has no meter. A [part number](orders.md#the-voltage) with -V or -VPT sets "
      "the limits of the voltage. With -VPT, the current is judged as it would be at 5 V.",
      "supply_check { min_ma = 30, max_ma = 260 }",
      Effect::tests,
      {milliamps("min_ma", "The least that the fully lit unit may draw, in mA. Without it: no limit."),
       milliamps(
           "max_ma",
           "The most that the unit may draw, dark or lit, in mA. Without it: no limit. `\"rated\"` is the "
           "[vendor's figure](instruments.md#the-shipped-limits) for the part's model and colour, plus 10%.",
           rated),
       milliamps("marginal_min_ma", "Fully lit, a pass below this is flagged as marginal."),
       milliamps("marginal_max_ma", "Fully lit, a pass above this is flagged as marginal."),
       {.name = "settle_s",
        .type = FieldType::number,
        .help = "The wait between each change of the display and its reading.",
        .fallback = Value::number(0.005),
        .least = 0,
        .most = 10}},
      review_supply_check,
      supply_check,
      {},
      [](const StepApi& run) { return run.meter() != nullptr ? Reach::whole : Reach::none; },
      in_any_slot,
      Tested::current};
}

}  // namespace firstpass
