// The part of the rule that concerns routes: a unit that has begun one must pass its stages, in order.
#pragma once

#include "db/units/standing.hpp"

namespace firstpass::db {

/// For `standing_of`, once the other reasons are known. It sets `route` and `next_stage`.
void judge_route(Standing& standing);

/// Nothing if the unit may be tested at this stage of this route; both are empty for a sequence that has
/// none. Otherwise the stage to which it must go, which is empty if it has passed them all.
std::optional<std::string> stage_instead_of(const Standing& standing, const std::string& route,
                                            const std::string& stage);

/// The stage of the run that a retest must repeat to end this reason; empty if that run had none.
std::string stage_to_repeat(const History& history, const Reason& reason);

/// Whether it is for another stage of this route to end the reason.
bool is_due_elsewhere(const History& history, const Reason& reason, const std::string& route,
                      const std::string& stage);

/// The last pass of each earlier stage that has one.
std::vector<const Fact*> passes_before_stage(const History& history, const std::string& route,
                                             const std::string& stage);

}  // namespace firstpass::db
