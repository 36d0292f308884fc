// The editor's files: templates, saving, and the draft that lets unsaved work survive a crash.
#pragma once

#include <filesystem>
#include <optional>

#include "db/production/releases.hpp"
#include "fixtures/base/message.hpp"
#include "station/base/access.hpp"

namespace firstpass::gui {

struct Draft {
  std::filesystem::path path;  ///< where it is to be saved
  std::string text;
  bool is_saved = false;
  /// Empty unless the file's encoding was a guess.
  Message warning = {};
};

/// The model's shipped sequence, under a name that is still free among the user's own.
Draft draft_from_template(const std::string& model);
/// A shipped file opens as a template, so that no upgrade can take the edits away.
Draft open_draft(const std::filesystem::path& path);
struct ReleaseDraft {
  Draft draft;
  /// The files that the release requires, and that are missing or different beside the draft.
  std::vector<std::string> differing_files;
};
/// The release's text, for `open_file` if that has the release's file name. Otherwise it goes among the
/// user's own, where saving it overwrites no other text.
ReleaseDraft draft_of_release(const db::SequenceText& text, const std::filesystem::path& open_file = {});
/// The text of what a job names: a file, a model or a release. With no name, a template.
Draft draft_of_product(const std::string& sequence, db::Store& store);
bool is_released(const std::string& text, const std::vector<db::Release>& releases);

/// Throws db::Refused unless the user is an engineer.
void save_draft(const Draft& draft, db::Store& store, const Badge& badge);

/// Keeps unsaved text in the state folder, and forgets it once it is saved.
void keep_draft(const Draft& draft);
std::optional<Draft> recover_draft();

}  // namespace firstpass::gui
