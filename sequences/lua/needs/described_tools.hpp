// The part of `good_unit` that says what the bench's instruments and programs reply.
#pragma once

#include "sequences/definition/fields.hpp"
#include "sequences/definition/tools.hpp"

namespace firstpass::lua {

const Fields& described_program_fields();

/// From the table `good_unit`.
DescribedTools described_tools_from(const Value& good_unit, const Complaint& complain);

}  // namespace firstpass::lua
