#include "station/gui/presenters/drafts.hpp"

#include <fstream>

#include "fixtures/wording.hpp"
#include "reports/output_file.hpp"
#include "sequences/lua/loader.hpp"
#include "station/files/folders.hpp"
#include "station/files/text_file.hpp"

namespace firstpass::gui {
namespace {

namespace fs = std::filesystem;

/// Its first line is the path, and the rest the text.
fs::path draft_file() { return state_folder() / "draft"; }

}  // namespace

Draft draft_from_template(const std::string& model) {
  const std::string name = lower_case(model);
  fs::path path = own_sequences_folder() / (name + ".lua");
  for (int number = 2; fs::exists(path); ++number)
    path.replace_filename(fmt::format("{}-{}.lua", name, number));
  return {path, read_text_file(shipped_sequences_folder() / (name + ".lua"), largest_sequence_file)};
}

Draft open_draft(const fs::path& path) {
  std::error_code ignored;
  if (fs::equivalent(path.parent_path(), shipped_sequences_folder(), ignored))
    return draft_from_template(path.stem());
  return {fs::absolute(path), read_text_file(path, largest_sequence_file), true};
}

void save_draft(const Draft& draft, db::Store& store, const Badge& badge) {
  badge.require(store, Permission::engineer, "edit sequences");
  fs::create_directories(draft.path.parent_path());
  reports::write_file(draft.path, draft.text);
  store.write([&](db::Connection& connection) { badge.audit(connection, "saved a sequence", draft.path); });
}

void keep_draft(const Draft& draft) {
  if (draft.is_saved) return static_cast<void>(fs::remove(draft_file()));
  fs::create_directories(state_folder());
  reports::write_file(draft_file(), draft.path.string() + "\n" + draft.text);
}

std::optional<Draft> recover_draft() {
  std::ifstream file(draft_file(), std::ios::binary);
  std::string path;
  if (!std::getline(file, path)) return std::nullopt;
  return Draft{path, {std::istreambuf_iterator<char>(file), {}}};
}

}  // namespace firstpass::gui
