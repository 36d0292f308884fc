#include "sequences/steps/custom/script_measurements.hpp"

#include <cmath>
#include <limits>

#include "fixtures/base/text.hpp"
#include "sequences/api/tool_access.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_api.hpp"

namespace firstpass {
namespace {

std::string without_digits(std::string text) {
  std::erase_if(text, [](char c) { return c >= '0' && c <= '9'; });
  return text;
}

/// With its unit and limits, from the step's declaration or from the call.
db::Measurement measurement_named(const std::string& name, const Value& limits, const Step& step) {
  const db::Measurement* declared = find_named(step.declared, name);
  if (declared != nullptr && limits.is_set())
    throw BadLimits(
        fmt::format("measure: the step already declares the limits of '{}'; give them once", name));
  if (declared != nullptr) return *declared;
  if (const std::string problem = measurement_name_problem(name, step); !limits.is_set() && !problem.empty())
    throw BadLimits(problem);
  return measurement_with_limits(limits);
}

}  // namespace

Value measure_for_script(StepApi& run, const std::vector<Value>& args) {
  constexpr std::size_t longest_text = 1000;
  const std::string& name = args[0].string;
  db::Measurement measurement = measurement_named(name, args[2], run.step());
  measurement.name = name;
  measurement.source = db::Source::script;
  measurement.number = args[1].maybe_number();
  if (!measurement.number) measurement.text = args[1].plain();
  const db::Limits& limits = measurement.limits;
  const std::string wanted = limits.equals_bytes.value_or(limits.equals.value_or(""));
  if (name.empty() ||
      name.size() + args[1].string.size() + measurement.unit.size() + wanted.size() > longest_text) {
    throw BadInput("measure: give a name, and keep it and its texts within 1000 bytes");
  }
  if (measurement.text && (limits.min || limits.max || limits.marginal_min || limits.marginal_max)) {
    throw BadLimits(fmt::format("measure: '{}' has numeric limits, but its value is {}; use tonumber()", name,
                                args[1].type_name()));
  }
  if (measurement.number && run.tools().stems_from_overload(args[1].real))
    measurement.number = db::Number(std::copysign(std::numeric_limits<double>::infinity(), args[1].real));
  // With nothing to compare it with, false is still no pass.
  if (args[1].is(Value::Type::boolean) && !limits.equals) measurement.limits.equals = "true";
  return Value::boolean(run.measure(std::move(measurement)));
}

db::Measurement measurement_with_limits(const Value& limits) {
  try {
    return measurement_from(checked_options(limits, measurement_fields(), "measure"));
  } catch (const BadInput& problem) {
    throw BadLimits(problem.what());
  }
}

std::string measurement_name_problem(const std::string& name, const Step& step) {
  if (find_named(step.declared, name) != nullptr) return {};
  for (const db::Measurement& declared : step.declared) {
    // "output 2" beside "output 1" is one of a series.
    if (!is_near_miss(name, declared.name) || without_digits(name) == without_digits(declared.name)) continue;
    return unknown_name("measurement", name, {declared.name}) + " If not, give it limits of its own, or {}";
  }
  return {};
}

}  // namespace firstpass
