// Finds users' models outside a sequence: on disk, in releases and in runs.
#pragma once

#include <filesystem>

#include "db/runs/record.hpp"
#include "db/storage/store.hpp"
#include "fixtures/display/model_file.hpp"

namespace firstpass {

/// A shipped model, the path of a model's file, or the name of one in models/ here or in the user's sequences
/// folder. Throws BadInput.
const Model& model_at_hand(const std::string& name);

/// Those, and the models of the current releases. A file with a slip is left out. `store` may be null.
Models models_at_hand(db::Store* store);

/// As it was when the text was stored. Null if there is none of that name.
const Model* model_in(const db::SequenceText* text, const std::string& name);

/// Throws BadModel if another file in `folder`/models has this model's type byte.
void require_own_type_in(const std::filesystem::path& folder, const std::string& name);

/// Whether the file lies in a folder "models", or has keys that only a model has.
bool is_model_file(const std::filesystem::path& path);

}  // namespace firstpass
