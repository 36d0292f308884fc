// Tells which of a sequence's parameters a planner means by the heading of a column, and what value they give
// it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "db/values/text.hpp"

namespace firstpass {

/// Its letters and digits in lower case, less any remark in brackets: "qty" for "Qty. (pcs)".
std::string bare_heading(std::string_view heading);

/// `baud` for "Baud Rate", and `max_c` for "Max C". Empty if it means none of the `known` names.
std::string parameter_meant_by(std::string_view heading, const std::vector<std::string>& known);

/// One that the heading only resembles, as "Baud setting" and "Buad" do; empty if there is none.
std::string parameter_resembling(std::string_view heading, const std::vector<std::string>& known);

/// Of each of an order's columns that means this parameter.
std::vector<std::string> values_given_to(const std::string& parameter, const db::Params& columns);

}  // namespace firstpass
