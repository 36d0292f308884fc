#include "station/files/sequence_file.hpp"

#include <algorithm>
#include <set>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/folders.hpp"
#include "station/files/text_file.hpp"

namespace firstpass {

namespace fs = std::filesystem;

fs::path find_sequence_file(const std::string& name) {
  std::error_code ignored;
  if (fs::is_regular_file(name, ignored) || name.find('/') != std::string::npos) return name;
  const Model* model = find_model(name);
  std::vector<std::string> known;
  for (const fs::path& file : list_sequence_files()) {
    known.push_back(file.stem());
    if (lower_case(known.back()) == lower_case(model != nullptr ? model->id() : name)) return file;
  }
  if (name.ends_with(".lua") || fs::exists(name, ignored)) return name;
  throw BadInput(unknown_name("sequence file or model", name, known));
}

std::vector<fs::path> list_sequence_files() {
  std::vector<fs::path> files;
  std::set<std::string> names;
  for (const fs::path& folder : {own_sequences_folder(), shipped_sequences_folder()}) {
    std::error_code ignored;
    const std::set<fs::path> sorted(fs::directory_iterator(folder, ignored), fs::directory_iterator{});
    for (const fs::path& file : sorted) {
      if (lower_case(file.extension().string()) == ".lua" &&
          names.insert(lower_case(file.stem().string())).second)
        files.push_back(file);
    }
  }
  return files;
}

Loaded load_sequence_text(const fs::path& path, const std::string& text, const Circumstances& circumstances) {
  const auto read = [&path](const std::string& relative) -> std::optional<std::string> {
    std::error_code missing;
    const fs::path folder = fs::weakly_canonical(fs::absolute(path).parent_path(), missing);
    const fs::path file = fs::canonical(folder / relative, missing);
    if (missing || !fs::is_regular_file(file, missing)) return std::nullopt;
    if (*file.lexically_relative(folder).begin() == "..")
      throw BadInput(relative + " is a link that leads out of the sequence's folder tree");
    return read_text_file(file, largest_sequence_file);
  };
  return load_sequence({db::clean_text(path.filename().string()), text}, read, circumstances);
}

Loaded load_sequence_file(const fs::path& path, const Circumstances& circumstances) {
  return load_sequence_text(path, read_text_file(path, largest_sequence_file), circumstances);
}

std::string describe_problems(const std::vector<Problem>& problems, const fs::path& folder) {
  constexpr std::size_t most_told = 50;
  std::vector<std::string> lines;
  for (const Problem& problem : problems) {
    const std::string line =
        db::printable(fmt::format("{}:{}: {}{}", (folder / problem.place.file).string(), problem.place.line,
                                  problem.is_warning ? "warning: " : "", problem.message));
    if (lines.size() < most_told && std::find(lines.begin(), lines.end(), line) == lines.end())
      lines.push_back(line);
  }
  return join(lines, "\n");
}

Sequence require_sound(Loaded loaded, const fs::path& folder) {
  if (!loaded.sequence) throw BadInput(describe_problems(loaded.problems, folder));
  return std::move(*loaded.sequence);
}

}  // namespace firstpass
