#include "sequences/steps/provisioning/settings/setting_groups.hpp"

#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/saved_settings.hpp"

namespace firstpass {

void require_command(Review& review, const std::string& key, Op op) {
  if (review.settings[key].is_set() && !review.model.has(op)) review.model_lacks(key + " setting", key);
}

void light_for_proof(StepApi& run) {
  run.display.send(Op::display_on, {0});
  if (run.model.glass == Glass::lcd) run.display.send(Op::set_contrast, {factory_contrast});
  set_brightness(run, 100);
}

void restart_quietly(StepApi& run) {
  run.unit.wants_quiet_boot = true;
  restart_or_fail(run);
}

Proof prove_by_camera(StepApi& run, const Message& what, const std::function<Likeness(Sitting&)>& observe) {
  if (camera_for_glass(run) == nullptr)
    return Proof::unverified("the unit cannot report it, and no camera saw it");
  const auto sit = [&] {
    Sitting sitting(run);
    return observe(sitting);
  };
  Likeness likeness = sit();
  if (likeness != Likeness::same) {
    require_good_view(run);
    restart_quietly(run);
    likeness = sit();
  }
  if (likeness == Likeness::different) throw not_saved(what);
  if (likeness == Likeness::unclear)
    return Proof::unverified("the camera could not tell it from another value");
  return Proof::verified("after a power cycle, the camera saw the same as when it was set again");
}

}  // namespace firstpass
