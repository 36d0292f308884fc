// A sequence's Lua state, with the API bound to whichever run is calling it.
#pragma once

#include "sequences/api/step_api.hpp"
#include "sequences/lua/lint/known_names.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"

namespace firstpass {
struct ApiFunction;
}

namespace firstpass::lua {

class Script {
 public:
  Script();

  Sandbox& sandbox() { return sandbox_; }
  KnownNames& known_names() { return known_names_; }
  void set_params(Value params) { params_ = std::move(params); }

  /// Calls a step's function. Returning false, or nil and a message, fails the unit.
  void run_step(StepApi& run, const Value& function);
  bool holds(StepApi& run, const Value& condition);

 private:
  Values call(StepApi& run, const Value& function);
  void bind_context(const StepApi& run);
  Values invoke(const ApiFunction& function, const Values& arguments);
  Value instrument_object(const std::string& name);

  /// Ends the script if the name is a slip. Any other is logged once, and reads as nil.
  void meet_unknown_name(const std::string& owner, const std::string& name);

  Sandbox sandbox_;
  KnownNames known_names_;
  std::set<std::string> names_logged_;
  std::map<std::string, Value> instruments_;
  Value params_;
  StepApi* run_ = nullptr;
  bool context_is_bound_ = false;
};

}  // namespace firstpass::lua
