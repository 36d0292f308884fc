// What a custom step can do, described once for the binding, the checks, the editor and the docs.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Thrown by `ctx:fail`. Unlike a unit's silence, a script cannot catch it.
class FailedByScript : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The name of a last parameter that takes any number of arguments, which the function itself checks.
constexpr std::string_view further_arguments = "...";

struct ApiParameter {
  std::string name;
  FieldType type;
  bool optional = false;
};

struct ApiFunction {
  std::string owner;  ///< "ctx", "ctx.unit", "ctx.jig" or "instrument"
  std::string name;
  std::vector<ApiParameter> parameters;
  std::string returns;  ///< as a LuaLS type; empty for nothing
  std::string help;
  /// The arguments have the types of `parameters`; a missing one is nil.
  std::function<Value(StepApi&, const std::vector<Value>&)> call;
  const Command* command = nullptr;  ///< if it is a command of the manuals

  /// "ctx:measure(name, value, [limits])"
  std::string signature() const;
  /// Checks the arguments, then calls. Throws BadInput.
  Value invoke(StepApi& run, std::vector<Value> arguments) const;
};

struct ApiProperty {
  std::string_view name;
  std::string_view type;
  std::string_view help;
};

const std::vector<ApiFunction>& api_functions();
/// The fields of `ctx`.
const std::vector<ApiProperty>& api_properties();
/// The fields of `ctx.options`, and their values.
const std::vector<ApiProperty>& part_option_fields();
Value options_of(const PartNumber& part);
/// The options that each kind of question takes.
const Fields& prompt_fields();
/// A call's table of options, with its defaults filled in. Throws BadInput.
Value checked_options(Value options, const Fields& fields, std::string_view owner);

std::vector<ApiFunction> unit_functions();
/// Sends bytes for a script or a console, under the rules for saves and locks. Returns the replies.
Bytes send_for_script(StepApi& run, ByteView bytes);

}  // namespace firstpass
