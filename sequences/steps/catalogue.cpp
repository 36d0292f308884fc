#include "sequences/steps/catalogue.hpp"

#include <cmath>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/api/limits.hpp"

namespace firstpass {

const std::vector<StepKind>& standard_steps() {
  static const std::vector<StepKind> steps{
      recover_step(),       set_baud_step(),          set_i2c_address_step(),   write_identity_step(),
      record_lot_step(),    check_module_type_step(), check_version_step(),     keypad_loop_step(),
      gpo_loop_step(),      supply_check_step(),      voltage_range_step(),     one_wire_loop_step(),
      display_check_step(), burn_in_step(),           shipping_settings_step(), data_lock_step()};
  return steps;
}

const Fields& common_step_fields() {
  static const Fields fields{
      {.name = "name", .type = FieldType::text, .help = "What the operator and the reports call the step."},
      {.name = "timeout_s",
       .type = FieldType::number,
       .help = "The limit for each attempt, the operator's time included. Without it: 60 s, not counting the "
               "operator.",
       .least = 0.001,
       .most = 86400},
      {.name = "retries",
       .type = FieldType::integer,
       .help = "More attempts after a failure; never after a station error.",
       .fallback = Value::integer(0),
       .least = 0,
       .most = 100},
      {.name = "when",
       .type = FieldType::condition,
       .help = "Skips the step unless true. A function is given `ctx`."},
      {.name = "on_fail",
       .type = FieldType::text,
       .help = "Whether later steps still run. The unit fails either way.",
       .fallback = Value::text("stop"),
       .choices = {"stop", "continue"}},
  };
  return fields;
}

const Fields& custom_step_fields() {
  static const Fields fields{
      {.name = "run",
       .type = FieldType::function,
       .help = "The step itself. It is given `ctx`, and fails the unit by returning false.",
       .required = true},
      {.name = "measurements",
       .type = FieldType::table,
       .help = "Limits by name, such as `{ supply = { unit = \"V\", min = 4.75 } }`. The step cannot pass "
               "until each has a value."},
      {.name = "writes",
       .help =
           "The name of a setting that `run` [saves](settings.md#a-write-of-your-own). It needs `prove`."},
      {.name = "prove",
       .type = FieldType::function,
       .help = "It is given `ctx` after the next restart, and fails the unit as `run` does if the setting "
               "did not last."},
  };
  return fields;
}

const Fields& group_fields() {
  static const Fields fields{
      {.name = "name", .type = FieldType::text, .help = "Goes before the name of each of its steps."},
      {.name = "when", .type = FieldType::condition, .help = "Skips its steps unless true."},
      {.name = "steps", .type = FieldType::steps, .help = "Its steps.", .required = true},
  };
  return fields;
}

const Fields& sequence_fields() {
  static const Fields fields{
      {.name = "name",
       .type = FieldType::text,
       .help = "The product's name for the operator. Releases are kept under it."},
      {.name = "version",
       .type = FieldType::text,
       .help = "Stored with each run; reports filter by it.",
       .fallback = Value::text("0")},
      {.name = "model",
       .type = FieldType::text,
       .help = "The only model that the sequence accepts: a shipped one, or [a file of your own](models.md).",
       .required = true},
      {.name = "generation",
       .type = FieldType::text,
       .help = "\"classic\" selects the old VK202-25.",
       .choices = {"current", "classic", "devdevil", "jumpered"}},
      {.name = "params",
       .type = FieldType::table,
       .help = "Parameters and their defaults. An order's columns and `--set` override them."},
      {.name = "retests",
       .type = FieldType::integer,
       .help = "So many more runs after a failure; then the unit needs a [repair](qa.md#repairs) on record. "
               "Without it: no limit.",
       .least = 0,
       .most = 100},
      {.name = "route",
       .type = FieldType::text_list,
       .help = "The [stages](routes.md) that a unit must pass, in order. Without it: this sequence alone."},
      {.name = "stage", .type = FieldType::text, .help = "Which of them this sequence is."},
      {.name = "label_template",
       .type = FieldType::text,
       .help = "A [label's template](labels.md#printed-labels) in the sequence's folder tree. It wins over "
               "the bench's, "
               "and is part of a release."},
      {.name = "good_unit",
       .type = FieldType::table,
       .help = "Describes a good unit to the simulator. It has no effect on a real one."},
      {.name = "needs",
       .type = FieldType::table,
       .help = "The bench's instruments and programs whose names a script computes."},
      {.name = "setup", .type = FieldType::procedure, .help = "Runs first."},
      {.name = "steps",
       .type = FieldType::steps,
       .help = "The steps, in order. A list inside it is taken in its place.",
       .required = true},
      {.name = "teardown",
       .type = FieldType::procedure,
       .help = "Runs last, also after a failure, an error or a stop."},
  };
  return fields;
}

const Fields& fields_of(std::string_view kind) {
  static const std::map<std::string_view, Fields> table = [] {
    std::map<std::string_view, Fields> all{{"step", custom_step_fields()}};
    for (const StepKind& step : standard_steps()) all[step.name] = step.fields;
    for (auto& entry : all)
      entry.second.insert(entry.second.end(), common_step_fields().begin(), common_step_fields().end());
    all.insert({{"group", group_fields()}, {"sequence", sequence_fields()}, {"", {}}});
    return all;
  }();
  return table.at(table.contains(kind) ? kind : "");
}

const Fields& measurement_fields() {
  static const Fields fields{
      {.name = "name", .type = FieldType::text, .help = "Its name, where the table does not stand under it."},
      {.name = "unit", .type = FieldType::text, .help = "Such as \"V\" or \"ms\"."},
      {.name = "min", .type = FieldType::number, .help = "The lowest value that passes."},
      {.name = "max", .type = FieldType::number, .help = "The highest value that passes."},
      {.name = "marginal_min",
       .type = FieldType::number,
       .help = "A pass below this is flagged as marginal."},
      {.name = "marginal_max",
       .type = FieldType::number,
       .help = "A pass above this is flagged as marginal."},
      {.name = "equals", .type = FieldType::plain, .help = "The one value that passes."},
  };
  return fields;
}

db::Measurement measurement_from(const Value& table) {
  db::Limits limits{table["min"].maybe_number(), table["max"].maybe_number(),
                    table["marginal_min"].maybe_number(), table["marginal_max"].maybe_number()};
  const Value& equals = table["equals"];
  if (equals.is_set() && (limits.min || limits.max)) throw BadInput("give either equals, or min and max");
  if (equals.is_set() && (limits.marginal_min || limits.marginal_max))
    throw BadInput("only one value passes equals, so none can be marginal; remove the marginal limit");
  if (equals.is(Value::Type::number) && !std::isfinite(equals.real))
    throw BadInput(fmt::format("no value that passes can equal {}", equals.plain()));
  if (equals.is(Value::Type::number) && std::abs(equals.real) >= 0x1p63)
    throw BadInput("equals is too large to be exact; write it in hexadecimal, or compare it as a string");
  if (equals.is_numeric()) limits.min = limits.max = equals.maybe_number();
  if (equals.is_set() && !equals.is_numeric()) limits.equals = equals.plain();
  if (const std::string problem = contradiction_in(limits); !problem.empty()) throw BadInput(problem);
  return {.name = table["name"].string, .unit = table["unit"].string, .limits = settled(limits)};
}

}  // namespace firstpass
