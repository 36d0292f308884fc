// Rehearses a Lua pattern match, to learn whether it ends soon: once Lua has begun one, nothing can stop it.
#pragma once

#include <string_view>

namespace firstpass::lua {

struct MatchRequest {
  std::string_view subject;
  std::string_view pattern;
  std::size_t start = 0;
  bool plain = false;
  bool every = false;  ///< it goes on after the first match
  bool may_anchor = true;
  std::size_t replacement_size = 0;
};

/// Whether the match takes at most a million steps, some milliseconds.
bool is_affordable(const MatchRequest& request);

}  // namespace firstpass::lua
