// Works out from the codes that each key gave which keypad line is at fault.
#pragma once

#include "fixtures/base/problems.hpp"
#include "fixtures/display/keypad.hpp"

namespace firstpass {

struct KeypadEvidence {
  KeypadSize size;
  std::array<Bytes, key_count> heard;  ///< the codes that came while each key was pressed
  Bytes unprompted;                    ///< those that came with no key pressed

  bool gave_only(Key key, Byte code) const;
  int keys_matching(const KeyCodes& codes) const;
};

/// Nothing if each key gave its own code and no other.
std::optional<UnitFault> diagnose_keypad(const KeypadEvidence& evidence, const KeyCodes& codes);

}  // namespace firstpass
