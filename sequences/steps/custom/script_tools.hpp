// `ctx:instrument`, the functions of what it returns, and `ctx:program`.
#pragma once

#include "sequences/steps/custom/script_api.hpp"

namespace firstpass {

/// The type that `ctx:instrument` returns. Its call gives the name, and the binding makes the object.
constexpr std::string_view instrument_type = "Instrument";

ApiFunction instrument_function();
ApiFunction program_function();
/// For the instrument of this name. Their owner is "instrument".
std::vector<ApiFunction> instrument_methods(const std::string& name = {});
/// The fields of what `ctx:program` returns.
const std::vector<ApiProperty>& program_result_fields();

}  // namespace firstpass
