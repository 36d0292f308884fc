// What `ctx:measure` makes of its name, its value and its limits.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

/// A mistake that would leave a value unjudged, and that a script therefore cannot catch.
class BadLimits : public BadInput {
 public:
  using BadInput::BadInput;
};

Value measure_for_script(StepApi& run, const std::vector<Value>& args);

/// The measurement that the last argument of `ctx:measure` describes. Throws BadLimits.
db::Measurement measurement_with_limits(const Value& limits);
/// For a measurement without limits: a message if its name is a slip for one that the step declares.
std::string measurement_name_problem(const std::string& name, const Step& step);

}  // namespace firstpass
