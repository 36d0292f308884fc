#include "station/scanning/wildcards.hpp"

#include <fnmatch.h>

namespace firstpass {

bool matches_wildcards(const std::string& pattern, const std::string& text) {
  return ::fnmatch(pattern.c_str(), text.c_str(), FNM_CASEFOLD) == 0;
}

}  // namespace firstpass
