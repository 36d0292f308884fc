// The parts of `shipping_settings`. Each has its keys, their checks, and their saves with their proofs.
#pragma once

#include "sequences/definition/review.hpp"
#include "sequences/steps/testing/camera/sitting.hpp"

namespace firstpass {

struct SettingGroup {
  Fields fields;
  void (*review)(Review&);
  void (*save)(StepApi&, const Value& settings);
};

/// The start-up screen and the custom characters.
SettingGroup screen_settings();
/// The light, the cursors, wrap and scroll.
SettingGroup glass_settings();
SettingGroup key_settings();

/// Complains if the key is given, and the model lacks the command that saves it.
void require_command(Review& review, const std::string& key, Op op);

/// `observe` says whether the glass is as a saved setting would make it. A "different" is believed only from
/// a camera that has been seen to work, after one more restart. `what` is as in "the wrap".
Proof prove_by_camera(StepApi& run, const Message& what, const std::function<Likeness(Sitting&)>& observe);

/// On, at full brightness and the usual contrast, until power-off.
void light_for_proof(StepApi& run);
void restart_quietly(StepApi& run);

}  // namespace firstpass
