#include "db/values/part_numbers.hpp"

namespace firstpass::db {

bool starts_like_model(std::string_view part_number, std::string_view model) {
  const std::string family = folded(model.substr(0, model.find('-')));
  const std::string number = folded(part_number);
  return number.starts_with(family) || number.starts_with("dd-db1-" + family);
}

std::string part_number_in(const Params& params, const std::string& model) {
  const auto given = params.find(part_number_param);
  return given != params.end() && starts_like_model(given->second, model) ? given->second : model;
}

bool is_same_part(const std::string& ordered, const std::string& tested) {
  return tested == ordered || tested == ordered + "-classic";
}

}  // namespace firstpass::db
