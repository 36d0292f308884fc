// Finds the model that a sequence names: a shipped one, or a file in its folder tree.
#pragma once

#include "fixtures/display/model_file.hpp"
#include "sequences/lua/loader.hpp"

namespace firstpass::lua {

/// A shipped model has no files. Without a model, it has added an error to `problems`.
OwnModel choose_model(const Value& settings, const FileReader& read,
                      const std::function<Place(const std::string& key)>& place_of,
                      std::vector<Problem>& problems);

}  // namespace firstpass::lua
