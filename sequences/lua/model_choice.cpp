#include "sequences/lua/model_choice.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass::lua {
namespace {

OwnModel model_called(const std::string& name, const FileReader& read) {
  if (const Model* shipped = find_model(name)) return {shipped};
  if (std::optional<OwnModel> own = read ? read_own_model(name, read) : std::nullopt) return *own;
  try {
    return {&model_named(name)};
  } catch (const BadInput& unknown) {
    throw BadInput(fmt::format("{} (a model of your own is the file {} beside the sequence)", unknown.what(),
                               model_path(name.substr(0, 40))));
  }
}

}  // namespace

OwnModel choose_model(const Value& settings, const FileReader& read,
                      const std::function<Place(const std::string& key)>& place_of,
                      std::vector<Problem>& problems) {
  const std::string& generation = settings["generation"].string;
  try {
    OwnModel named = model_called(settings["model"].string, read);
    if (const std::string path = model_path(named.model->id()); named.files.empty() && read && read(path))
      problems.push_back(
          {place_of("model"),
           fmt::format("{} is not read, since a shipped model has that name; give yours another", path),
           true});
    if (generation.empty() || named.model->generation_name() == generation) return named;
    for (const Model& model : all_models()) {
      if (model.name == named.model->name && model.generation_name() == generation) return {&model};
    }
    problems.push_back({place_of("generation"),
                        fmt::format("there is no {} {}; remove generation", generation, named.model->name)});
  } catch (const BadModel& slip) {
    problems.push_back({{slip.file, slip.line}, slip.slip});
  } catch (const BadInput& unknown) {
    problems.push_back({place_of("model"), unknown.what()});
  }
  return {};
}

}  // namespace firstpass::lua
