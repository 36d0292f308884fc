#include "sequences/lua/part_choice.hpp"

#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"

namespace firstpass::lua {

void choose_part(Sequence& sequence, const Place& place, std::vector<Problem>& problems) {
  const Model& model = *sequence.model;
  sequence.part = standard_part(model);
  const auto given = sequence.params.find(db::part_number_param);
  if (given == sequence.params.end()) return;
  try {
    Models among = shipped_models();
    among.push_back(&model);
    PartNumber part = read_part_number(given->second, among);
    if (part.model->name != model.name) {
      problems.push_back(
          {place, fmt::format("the part number {} is of the {}, and this sequence is for the {}", part.text,
                              part.model->id(), model.id())});
      return;
    }
    // The number does not say which of the two VK202-25 it is, and their options differ.
    if (part.model->id() != model.id())
      part = read_part_number(part.text + model.id().substr(std::min(model.name.size(), model.id().size())),
                              {&model});
    part.model = &model;
    given->second = part.text;
    sequence.part = std::move(part);
  } catch (const BadInput& problem) {
    // Any other text is somebody's own number for the unit.
    if (db::starts_like_model(given->second, model.id()))
      problems.push_back(
          warning_for_all(place, phrase("{}; it is tested as a standard unit", message_of(problem))));
  }
}

}  // namespace firstpass::lua
