#include "sequences/actions/factory_settings.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"

namespace firstpass {
namespace {

std::vector<Request> factory_preferences(const Model& model, bool on_i2c) {
  constexpr int typematic = 0;

  const int full = brightness_level(model, 100);
  std::vector<Request> requests{
      {Op::remember, {1}},
      {Op::wrap_on},
      {model.scrolls_as_shipped ? Op::scroll_on : Op::scroll_off},
      {Op::underline_off},
      {Op::block_cursor_off},
      {Op::display_on, {0}},
      {Op::save_brightness, {full}},
      {Op::save_backlight, {full}},
      {Op::save_contrast, {factory_contrast}},
      {Op::set_debounce, {factory_debounce}},
      model.repeats_as_shipped ? Request{Op::repeat_mode, {typematic}} : Request{Op::repeat_off},
      {Op::typematic_delay, {10}},
      {Op::typematic_interval, {2}},
      {Op::reply_protocol, {1}}};
  for (int output = 1; output <= model.outputs; ++output)
    requests.push_back({Op::save_startup_output, {output, 0}});
  requests.insert(requests.end(), {{Op::auto_transmit_on}, {Op::remember, {0}}, {Op::auto_transmit_off}});
  if (on_i2c) requests.push_back({Op::reply_protocol, {0}});
  std::erase_if(requests, [&](const Request& request) { return !command_for(request.op).exists_on(model); });
  return requests;
}

/// Saving 50 codes takes a fifth of a second, which the keypad test can hide in the probe's conversion.
bool keypad_test_comes_first(StepApi& run) {
  for (const Step& step : run.later_steps()) {
    if (step.is_script || step.phase == Phase::teardown) return false;
    if (step.tests == Tested::keypad) return step.conditions.empty();
  }
  return false;
}

}  // namespace

void stop_remembering(StepApi& run) {
  // A unit that came with Remember on has kept our request to hold key codes back. This undoes that first.
  for (const Request& request : {Request{Op::auto_transmit_on}, Request{Op::remember, {0}}}) {
    if (!run.model.has(request.op)) continue;
    run.display.attempt(request.op, request.arguments);
    run.watch.sleep_until(run.wire.sent_by() + run.model.assumed.save_per_byte);
  }
  if (!wait_for_unit(run, Unlock::no, run.watch.now() + run.model.assumed.reply_limit))
    throw silent_unit(run);
}

void save_factory_settings(StepApi& run) {
  run.will_write("factory_settings", "restored",
                 [](StepApi&) { return Proof::unverified(phrase("the unit cannot report them")); });
  run.display.save_together(factory_preferences(run.model, run.wire.is_i2c()));
  run.unit.startup_outputs = OutputSet();
  run.unit.has_own_settings = false;
  run.unit.key_codes_are_due = run.model.has(Op::save_key_codes);
  if (!keypad_test_comes_first(run)) save_factory_key_codes(run);
}

void save_factory_key_codes(StepApi& run) {
  if (run.unit.key_codes_are_due) save_key_codes(run, key_codes_from('A'), key_codes_from('a'));
}

void save_key_codes(StepApi& run, const KeyCodes& down, const KeyCodes& up) {
  run.unit.key_codes_are_due = false;
  run.display.send(Op::save_key_codes, {Bytes(down.begin(), down.end()), Bytes(up.begin(), up.end())});
  run.unit.key_codes = down;
}

}  // namespace firstpass
