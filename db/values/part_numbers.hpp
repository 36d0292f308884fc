// Where an order and a run keep the whole part number of a unit that has options.
#pragma once

#include "db/values/text.hpp"

namespace firstpass::db {

/// Among the parameters, it travels with the order and the run, also across a line.
constexpr const char* part_number_param = "part_number";

/// Whether a part number starts with the model's family, as "VK204-25-V-422" does for the VK204-25-422.
/// An order's column of the same name may instead hold a customer's own number.
bool starts_like_model(std::string_view part_number, std::string_view model);

/// The part number among these parameters; `model` itself if they give none.
std::string part_number_in(const Params& params, const std::string& model);

/// Whether a unit that was tested as one part is what was ordered. An order need not name the generation.
bool is_same_part(const std::string& ordered, const std::string& tested);

}  // namespace firstpass::db
