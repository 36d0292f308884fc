// The answers that a prompt offers, in the operator's language.
#pragma once

#include <string>
#include <vector>

#include "fixtures/operator/operator.hpp"

namespace firstpass::gui {

struct Button {
  std::string cap;      ///< its key
  std::string meaning;  ///< what it will record
  std::string answer;
};

/// A prompt whose answer is typed has at most the one that takes the last answer back.
std::vector<Button> buttons_of(const Prompt& prompt);

/// Whether confirming it speaks against the unit, so that no stray key may do it.
bool confirms_a_fault(const Prompt& prompt);

}  // namespace firstpass::gui
