// Matches text against a pattern such as "VK*-[0-9]?".
#pragma once

#include <string>

namespace firstpass {

/// The pattern is written as for the shell. Letter case does not count.
bool matches_wildcards(const std::string& pattern, const std::string& text);

}  // namespace firstpass
