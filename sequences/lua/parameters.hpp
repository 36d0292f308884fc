// A run's parameters: their defaults, their overrides, and their use in a step's settings.
#pragma once

#include "db/values/text.hpp"
#include "sequences/definition/fields.hpp"

namespace firstpass::lua {

/// Lays `given` over the sequence's defaults. Fills `as_text` for the record and for patterns, and
/// returns the table that scripts see, in which each value has the type of its default.
Value settle_params(const Value& defaults, const db::Params& given, db::Params& as_text,
                    const Complaint& complain);

/// Replaces each setting that is written "{name}" by that parameter, as the field's type.
/// False if there was a complaint.
bool substitute_params(Value& settings, const Fields& fields, const db::Params& params,
                       const Complaint& complain);

/// Replaces a setting that may have any type, if it is written "{name}", by that one of the `typed`
/// parameters.
void substitute_typed_param(Value& settings, const std::string& key, const Value& typed);

}  // namespace firstpass::lua
