// A unit's standing in words, the same wherever it is shown.
#pragma once

#include "db/units/standing.hpp"

namespace firstpass::db {

/// A sentence that keeps its id and its arguments, so that the window can translate it.
struct Wording {
  std::string id;  ///< with a {} for each argument
  /// The title of a step, which is translated too. If there is one, it is the first argument.
  std::optional<std::string> step = {};
  std::vector<std::string> arguments = {};

  std::string english() const;
};

/// For programs: "open_failure". These are a public format.
std::string_view code_of(Why why);
std::string_view code_of(Next next);

/// "it was marked for scrap by inspector"
Wording words_for(const Standing& standing, const Reason& reason);
/// For each reason, the weightiest first. A hold that doubts several runs is said once.
std::vector<Wording> words_for_reasons(const Standing& standing);
/// "Take it to repair."
Wording words_for_next(const Standing& standing);

/// "MAY SHIP", "SHIPPED", "HELD", "SCRAPPED" or "NOT PASSED"
std::string_view headline_of(const Standing& standing);
/// All its reasons, in English; empty if it may ship.
std::string objection_to(const Standing& standing);
/// Throws Refused, with the reasons, unless the unit may ship. Returns the pass on which it does.
const Fact& require_may_ship(const Standing& standing);

/// "current, lit: 95 to 285 mA", for each limit that the step failed.
std::string failed_limits_text(const Attempt& step);

}  // namespace firstpass::db
