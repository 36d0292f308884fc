#include "sequences/lua/script.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/lua/link_names.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_measurements.hpp"
#include "sequences/steps/custom/script_tools.hpp"
#include "sequences/tools/described_instrument.hpp"

namespace firstpass::lua {
namespace {

/// Figures differ from unit to unit, so the cause by which reports group a script's failures has none.
UnitFault fault_from_script(const Message& message) {
  constexpr std::size_t longest_cause = 60;
  std::string cause;
  for (const char c : message.english().substr(0, message.english().find(':'))) {
    const bool in_number = (c >= '0' && c <= '9') || (c == '.' && cause.ends_with('#'));
    if (!in_number || !cause.ends_with('#')) cause += in_number ? '#' : c;
  }
  return {cause.substr(0, longest_cause), message};
}

}  // namespace

Script::Script() {
  sandbox_.define("", "print", [this](const Values& values) {
    std::vector<std::string> words;
    for (const Value& value : values) words.push_back(value.plain());
    if (run_ != nullptr) run_->log(join(words, "\t"));
    return Values();
  });
}

Values Script::invoke(const ApiFunction& function, const Values& arguments) {
  try {
    Value result = function.invoke(*run_, arguments);
    if (function.returns == instrument_type) result = instrument_object(result.string);
    return function.returns.empty() ? Values() : Values{std::move(result)};
  } catch (const BadLimits& mistake) {
    throw ScriptError(sandbox_.caller(), mistake.what());
  } catch (const ToolMisuse& mistake) {
    throw ScriptError(sandbox_.caller(), mistake.what());
  }
}

Value Script::instrument_object(const std::string& name) {
  if (const auto known = instruments_.find(name); known != instruments_.end()) return known->second;
  std::map<std::string, Native> methods;
  for (const ApiFunction& method : instrument_methods(name))
    methods[method.name] = [this, method](const Values& arguments) { return invoke(method, arguments); };
  return instruments_.emplace(name, sandbox_.make_object(std::move(methods))).first->second;
}

void Script::bind_context(const StepApi& run) {
  for (const ApiFunction& function : api_functions()) {
    sandbox_.define(function.owner, function.name,
                    [this, &function](const Values& arguments) { return invoke(function, arguments); });
  }
  sandbox_.set_field("ctx", "params", params_);
  sandbox_.set_field("ctx", "label", Value::text(run.record().label));
  sandbox_.set_field("ctx", "order", Value::text(run.record().order));
  sandbox_.set_field("ctx", "model", Value::text(std::string(run.model.name)));
  sandbox_.set_field("ctx", "part_number", Value::text(run.sequence().part.text));
  sandbox_.set_field("ctx", "options", options_of(run.sequence().part));
  sandbox_.set_field("ctx", "link", Value::text(link_names.at(static_cast<std::size_t>(run.wire.kind()))));
  sandbox_.set_field("ctx", "station", Value::text(run.record().station));
  sandbox_.set_field("ctx", "slot", Value::integer(run.record().slot));
  sandbox_.set_field("ctx", "operator", Value::text(run.record().operator_name));
  for (const char* owner : {"ctx.params", "ctx.options", "ctx.unit", "ctx.jig", "ctx", ""})
    sandbox_.watch_names(owner, [this, owner](const std::string& name) { meet_unknown_name(owner, name); });
}

void Script::meet_unknown_name(const std::string& owner, const std::string& name) {
  constexpr std::size_t most_logged = 50;
  const auto finding = known_names_.check({owner, name});
  if (!finding) return;
  if (finding->is_slip) throw ScriptError(sandbox_.caller(), finding->message);
  if (names_logged_.size() < most_logged && names_logged_.insert(finding->message).second)
    run_->log("warning: " + finding->message);
}

Values Script::call(StepApi& run, const Value& function) {
  run_ = &run;
  sandbox_.guard = [&run] { run.watch.check(); };
  if (!std::exchange(context_is_bound_, true)) bind_context(run);
  sandbox_.set_field("ctx", "serial",
                     run.record().serial.empty() ? Value() : Value::text(run.record().serial));
  sandbox_.set_field("ctx", "attempt", Value::integer(run.attempt_number()));
  sandbox_.set_field("ctx", "failed", Value::boolean(run.has_failed()));
  try {
    return sandbox_.call_with_context(function);
  } catch (const FailedByScript& failure) {
    throw fault_from_script(failure.what());
  }
}

void Script::run_step(StepApi& run, const Value& function) {
  const Values results = call(run, function);
  const bool said_no = results[0].is(Value::Type::boolean) ? !results[0].is_true()
                                                           : !results[0].is_set() && results[1].is_set();
  if (said_no)
    throw fault_from_script(results[1].is_set()
                                ? Message(results[1].plain())
                                : phrase("the step '{}' found the unit bad", run.step().name));
  if (results[0].is(Value::Type::text)) {
    // Text might have been meant as a failure, and a guess could pass a bad unit.
    throw ScriptError(sandbox_.span_of(function).first,
                      "the step returned a string; return nothing to pass, or call ctx:fail(message)");
  }
}

bool Script::holds(StepApi& run, const Value& condition) { return call(run, condition)[0].is_true(); }

}  // namespace firstpass::lua
