// The editor's files: templates, saving, and the draft that lets unsaved work survive a crash.
#pragma once

#include <filesystem>
#include <optional>

#include "station/access.hpp"

namespace firstpass::gui {

struct Draft {
  std::filesystem::path path;  ///< where it is to be saved
  std::string text;
  bool is_saved = false;
};

/// The model's shipped sequence, under a name that is still free among the user's own.
Draft draft_from_template(const std::string& model);
/// A shipped file opens as a template, so that no upgrade can take the edits away.
Draft open_draft(const std::filesystem::path& path);
/// Throws db::Refused unless the user is an engineer.
void save_draft(const Draft& draft, db::Store& store, const Badge& badge);

/// Keeps unsaved text in the state folder, and forgets it once it is saved.
void keep_draft(const Draft& draft);
std::optional<Draft> recover_draft();

}  // namespace firstpass::gui
