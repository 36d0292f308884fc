// Writes a custom step for a test.
#pragma once

#include <string>

namespace firstpass::test {

inline std::string custom(const std::string& body, const std::string& keys = {}) {
  return "step { " + keys + " run = function(ctx) " + body + " end },";
}

}  // namespace firstpass::test
