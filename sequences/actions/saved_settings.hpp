// What a saving command keeps, under the name and in the words by which records and certificates know it.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

struct SavedSetting {
  std::string name;
  std::string value;
};

/// Nothing for a command that keeps no setting of the customer's.
std::optional<SavedSetting> setting_saved_by(const Request& request, const Model& model);

/// With "\0" to "\7" for the custom characters.
std::string screen_in_words(ByteView cells);

/// Announces the setting, and saves it through Remember where its command needs that.
void save_setting(StepApi& run, const Request& request, Prover prove, ProofTurn turn = ProofTurn::last);

/// The fault of a unit that did not keep a setting. `what` is as in "the debounce".
UnitFault not_saved(const Message& what);

}  // namespace firstpass
