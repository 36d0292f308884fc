#include "station/files/model_files.hpp"

#include <set>

#include "db/production/releases.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/folders.hpp"
#include "station/files/text_file.hpp"

namespace firstpass {
namespace {

/// `folder` holds the files themselves.
std::optional<OwnModel> model_in_folder(const std::filesystem::path& folder, const std::string& name) {
  try {
    return read_own_model(name, [&folder](const std::string& path) -> std::optional<std::string> {
      const std::filesystem::path file = folder / std::filesystem::path(path).filename();
      std::error_code missing;
      if (!std::filesystem::is_regular_file(file, missing)) return std::nullopt;
      return read_text_file(file, 2 * largest_model_file).text;
    });
  } catch (const BadModel& slip) {
    throw BadModel(folder / std::filesystem::path(slip.file).filename(), slip.line, slip.slip);
  }
}

std::vector<std::filesystem::path> model_folders() {
  return {"models", own_sequences_folder() / "models", shipped_sequences_folder() / "examples/models"};
}

Models sound_models_in(const std::filesystem::path& folder) {
  namespace fs = std::filesystem;
  Models models;
  std::error_code missing;
  for (const fs::path& file :
       std::set<fs::path>(fs::directory_iterator(folder, missing), fs::directory_iterator{})) {
    try {
      if (const auto own = file.extension() == ".toml" ? model_in_folder(folder, file.stem()) : std::nullopt)
        models.push_back(own->model);
    } catch (const BadInput&) {
      // Whoever names it, or checks its sequence, is told of the slip.
    }
  }
  return models;
}

}  // namespace

const Model& model_at_hand(const std::string& name) {
  if (const Model* shipped = find_model(name)) return *shipped;
  if (const std::filesystem::path path = name; path.extension() == ".toml") {
    if (find_model(path.stem().string()) != nullptr)
      throw BadInput(name + ": a shipped model has that name; give yours another");
    const std::optional<OwnModel> own = model_in_folder(path.parent_path(), path.stem());
    if (!own)
      throw BadInput(name + " is not there, or its name has other characters than letters, digits, - and _");
    return *own->model;
  }
  for (const std::filesystem::path& folder : model_folders()) {
    if (const std::optional<OwnModel> own = model_in_folder(folder, name)) return *own->model;
  }
  return model_named(name, models_at_hand(nullptr));
}

Models models_at_hand(db::Store* store) {
  Models models = shipped_models();
  const auto add = [&models](const Model* model) {
    if (model != nullptr && find_model(model->id(), models) == nullptr) models.push_back(model);
  };
  for (const db::Release& release :
       store != nullptr ? store->read(db::current_releases) : std::vector<db::Release>())
    add(model_in(&release.text, release.model));
  for (const std::filesystem::path& folder : model_folders())
    std::ranges::for_each(sound_models_in(folder), add);
  return models;
}

const Model* model_in(const db::SequenceText* text, const std::string& name) {
  if (const Model* shipped = find_model(name); shipped != nullptr || text == nullptr) return shipped;
  try {
    const std::optional<OwnModel> own = read_own_model(name, [text](const std::string& path) {
      const auto file = std::ranges::find(text->files, path, &db::SourceFile::path);
      return file == text->files.end() ? std::nullopt : std::optional(file->text);
    });
    return own ? own->model : nullptr;
  } catch (const BadInput&) {
    return nullptr;
  }
}

void require_own_type_in(const std::filesystem::path& folder, const std::string& name) {
  if (const std::optional<OwnModel> own = model_in_folder(folder / "models", name))
    require_own_type(*own, sound_models_in(folder / "models"));
}

bool is_model_file(const std::filesystem::path& path) {
  if (std::filesystem::absolute(path).parent_path().filename() == "models") return true;
  const std::string text = lower_case(read_text_file(path, 1 << 20).text);
  return text.find("[[slot]]") == std::string::npos &&
         (text.find("like") != std::string::npos || text.find("type_byte") != std::string::npos);
}

}  // namespace firstpass
