// A sequence's Lua state, with the API bound to whichever run is calling it.
#pragma once

#include "sequences/engine/run.hpp"
#include "sequences/lua/sandbox.hpp"

namespace firstpass::lua {

class Script {
 public:
  Script();

  Sandbox& sandbox() { return sandbox_; }
  void set_params(Value params) { params_ = std::move(params); }

  /// Calls a step's function. Returning false, or nil and a message, fails the unit.
  void run_step(Run& run, const Value& function);
  bool holds(Run& run, const Value& condition);

 private:
  Values call(Run& run, const Value& function);
  void bind_context(const Run& run);

  Sandbox sandbox_;
  Value params_;
  Run* run_ = nullptr;
  bool context_is_bound_ = false;
};

}  // namespace firstpass::lua
