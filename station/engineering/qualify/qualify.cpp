// The order of the trials, and the putting back of the unit.
#include "station/engineering/qualify/qualify.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/engineering/qualify/trials.hpp"

namespace firstpass::qualify {
namespace {

struct Trial {
  void (*run)(KnownUnit&);
  std::vector<std::string_view> keys;
};

const std::vector<Trial>& all_trials() {
  static const std::vector<Trial> trials{
      {try_start, {"boot_limit_ms", "unobserved_boot_ms", "shortest_boot_ms"}},
      {try_i2c_pace, {"i2c_between_bytes_ms", "i2c_between_transactions_ms"}},
      {try_replies, {"reply_limit_ms"}},
      {try_type, {"type_byte"}},
      {try_version, {"version_zero_is_blank"}},
      {try_blank_data, {"blank_data"}},
      {try_blank_serial, {"serial_zero_is_blank"}},
      {try_power_off, {"power_off_ms", "longest_power_off_ms", "restart_ends_lock"}},
      {try_output_number, {"lone_output_takes_number"}},
      {try_outputs, {"output_settle_ms"}},
      {try_saving, {"save_per_byte_ms", "i2c_busy_limit_ms"}},
      {try_key, {"key_limit_ms"}},
      {try_one_wire,
       {"one_wire_preamble", "one_wire_type", "one_wire_size_extra", "one_wire_family_first",
        "one_wire_error_code", "one_wire_counts_bits", "conversion_ms"}},
      {try_baud_codes, {"baud_codes"}},
  };
  return trials;
}

void leave_untried(Qualification& result, std::string_view key, const std::string& reason) {
  const auto is_on_key = [key](const Finding& finding) { return finding.key == key; };
  if (std::none_of(result.findings.begin(), result.findings.end(), is_on_key))
    result.findings.push_back({std::string(key), Status::not_tried, reason});
}

std::string why_no_trial(const AssumptionKey& key) {
  if (key.scope == AssumptionKey::Scope::equipment)
    return "it is about the station's equipment, and not the unit";
  if (key.name == "startup_screen_bytes") return "the unit's own start-up screen could not be put back";
  if (key.name == "setting_lock_covers_outputs") return "data_lock tries it on every unit";
  if (key.name.starts_with("custom_baud")) return "no standard step sets a non-standard rate";
  return "no trial measures it by itself";
}

void run_trials(KnownUnit& unit, Qualification& result) {
  for (const Trial& trial : all_trials()) {
    std::string reason = "this unit gave nothing to judge it by";
    try {
      trial.run(unit);
    } catch (const NotTried& why) {
      reason = why.what();
    }
    for (const std::string_view key : trial.keys) leave_untried(result, key, reason);
  }
}

/// Runs `work`, and keeps the first thing that goes wrong as the ending.
void noting_problems(Qualification& result, const std::function<void()>& work) {
  try {
    work();
  } catch (const std::exception& problem) {
    if (result.ending != Ending::finished) return;
    result.problem = problem.what();
    result.ending = Ending::station_error;
    if (dynamic_cast<const UnitFault*>(&problem) != nullptr) result.ending = Ending::unit_failed;
    if (dynamic_cast<const Stopped*>(&problem) != nullptr) result.ending = Ending::stopped;
  }
}

/// For a unit that may have saved the lock, the route of its replies, or that Remember is off.
bool put_settings_back(KnownUnit& unit) {
  const Changes& changes = unit.changes;
  if (changes.is_locked || !unit.learnt.greeting.type) {
    unit.restart(unit.sure_off_time());
  }
  if (changes.is_locked) unit.lift_lock();
  if (changes.replies_routed) unit.route_replies();
  const bool is_there = !unit.learnt.greeting.type || unit.answers();
  if (changes.remember_was_on) unit.send(Op::remember, {1});
  if (changes.replies_routed) unit.send(Op::reply_protocol, {1});
  return is_there;
}

void put_back(KnownUnit& unit, Qualification& result) {
  const Changes& changes = unit.changes;
  const auto attempt = [&](bool (*work)(KnownUnit&), const std::string& otherwise) {
    bool is_back = false;
    noting_problems(result, [&] { is_back = work(unit); });
    if (!is_back) result.not_put_back.push_back(otherwise);
  };
  if (changes.rate_moved) {
    attempt(put_rate_back, fmt::format("it may no longer start at {} baud; its override starts it at 19200",
                                       unit.home.baud.rate));
  }
  const bool may_remember = !unit.learnt.remember_is_off || changes.remember_was_on;
  if (may_remember && (changes.lock_was_set || changes.replies_routed)) {
    attempt(put_settings_back,
            "if it came with Remember on, that may be off now, and it may have kept a command lock or the "
            "route of its "
            "replies to I²C");
  }
  if (changes.remember_switched_off && !changes.remember_was_on)
    result.not_put_back.emplace_back("Remember is off now, and nothing showed whether it was on before");
  if (may_remember && changes.lock_was_set)
    result.not_put_back.emplace_back(
        "a unit that came with both Remember on and a saved lock has lost that lock");
}

}  // namespace

bool Qualification::has(Status status) const {
  return std::any_of(findings.begin(), findings.end(),
                     [status](const Finding& one) { return one.status == status; });
}

Qualification try_assumptions(const Model& model, SlotEquipment& equipment, Tuning home,
                              const std::stop_token& stop) {
  Qualification result{.model = model.id()};
  KnownUnit unit(model, equipment, home, stop, result);
  noting_problems(result, [&] {
    unit.connect(stop);
    run_trials(unit, result);
  });
  for (const Trial& trial : all_trials()) {
    for (const std::string_view key : trial.keys) leave_untried(result, key, "the trials ended before it");
  }
  for (const AssumptionKey& key : assumption_keys()) leave_untried(result, key.name, why_no_trial(key));
  // A trial that was cut off may have left a guess in the model.
  result.fitting = changed_assumptions(unit.model.assumed, unit.believed.assumed);
  std::erase_if(result.fitting, [&](const auto& line) {
    return std::all_of(result.findings.begin(), result.findings.end(), [&](const Finding& finding) {
      return finding.key != line.first || finding.status == Status::not_tried;
    });
  });

  result.identity = unit.learnt.identity;
  result.may_remember = model.has_memory() && (!unit.learnt.remember_is_off || unit.changes.remember_was_on);
  unit.watch.ignore_stop();
  put_back(unit, result);
  bool is_safe = false;
  noting_problems(result, [&] {
    unit.make_safe();
    is_safe = true;
  });
  if (!is_safe && !result.trace.entries().empty() && unit.learnt.boot_time)
    result.not_put_back.emplace_back("it may still have power: switch it off by hand");
  return result;
}

}  // namespace firstpass::qualify
