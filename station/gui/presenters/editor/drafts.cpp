#include "station/gui/presenters/editor/drafts.hpp"

#include <algorithm>
#include <fstream>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/render/output_file.hpp"
#include "sequences/lua/loader.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/files/text_file.hpp"
#include "station/running/job.hpp"

namespace firstpass::gui {
namespace {

namespace fs = std::filesystem;

/// Its first line is the path, and the rest the text.
fs::path draft_file() { return state_folder() / "draft"; }

fs::path free_own_path(const std::string& name) {
  fs::path path = own_sequences_folder() / (name + ".lua");
  for (int number = 2; fs::exists(path); ++number)
    path.replace_filename(fmt::format("{}-{}.lua", name, number));
  return path;
}

bool file_holds(const fs::path& path, const std::string& text) {
  try {
    return read_text_file(path, largest_sequence_file).text == text;
  } catch (const BadInput&) {
    return false;
  }
}

}  // namespace

Draft draft_from_template(const std::string& model) {
  const std::string name = lower_case(model);
  return {free_own_path(name),
          read_text_file(shipped_sequences_folder() / (name + ".lua"), largest_sequence_file).text};
}

ReleaseDraft draft_of_release(const db::SequenceText& text, const fs::path& open_file) {
  const db::SourceFile& main = text.files.at(0);
  const fs::path name = fs::path(main.path).filename();
  fs::path path = open_file.filename() == name ? open_file : own_sequences_folder() / name;
  if (path != open_file && !file_holds(path, main.text)) path = free_own_path(name.stem());
  ReleaseDraft result{{path, main.text, file_holds(path, main.text)}, {}};
  for (auto file = text.files.begin() + 1; file != text.files.end(); ++file) {
    if (!file_holds(path.parent_path() / file->path, file->text))
      result.differing_files.push_back(file->path);
  }
  return result;
}

Draft draft_of_product(const std::string& sequence, db::Store& store) {
  if (sequence.empty()) return draft_from_template("VK204-25");
  if (!sequence.starts_with(released_prefix)) return open_draft(find_sequence_file(sequence));
  const std::string name = sequence.substr(released_prefix.size());
  const auto release =
      store.read([&](db::Connection& connection) { return db::current_release(connection, name); });
  if (!release) throw BadInput(fmt::format("there is no release of '{}'", name));
  return draft_of_release(release->text).draft;
}

bool is_released(const std::string& text, const std::vector<db::Release>& releases) {
  return std::any_of(releases.begin(), releases.end(),
                     [&](const db::Release& release) { return release.text.files.at(0).text == text; });
}

Draft open_draft(const fs::path& path) {
  std::error_code ignored;
  if (fs::equivalent(path.parent_path(), shipped_sequences_folder(), ignored))
    return draft_from_template(path.stem());
  const DecodedText decoded = read_text_file(path, largest_sequence_file);
  return {fs::absolute(path), decoded.text, true,
          decoded.doubt ? decoded.doubt->in_file(path.filename()) : Message()};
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
