// Judges a measured value by its limits.
#pragma once

#include "db/runs/record.hpp"

namespace firstpass {

/// The limits as they are compared and recorded: numbers to 14 digits, and bytes apart from text.
db::Limits settled(db::Limits limits);

/// Why the bounds cannot do what they say; empty if they can. `suffix` ends each key's name, as in "min_c".
std::string contradiction_in(const db::Limits& limits, std::string_view suffix = {});

/// Settles the value and its limits, so that the record holds just what was compared, and sets `passed`
/// and `marginal`. A number that is not finite becomes text, and never passes.
void judge(db::Measurement& measurement);

}  // namespace firstpass
