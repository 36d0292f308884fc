#include "station/files/sequence_file.hpp"

#include <algorithm>
#include <set>

#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/folders.hpp"
#include "station/files/model_files.hpp"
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
  for (const char* folder : {"routes", "examples"}) {
    if (fs::path file = shipped_sequences_folder() / folder / (lower_case(name) + ".lua");
        fs::exists(file, ignored))
      return file;
  }
  if (name.ends_with(".lua") || fs::exists(name, ignored)) return name;
  throw BadInput(unknown_name("sequence file or model", name, known));
}

std::string take_part_number(const std::string& name, db::Params& params) {
  const std::optional<PartNumber> part = find_part_number(name, models_at_hand(nullptr));
  std::error_code ignored;
  if (!part || !part->has_options || fs::exists(name, ignored)) return name;
  for (const fs::path& file : list_sequence_files()) {
    if (lower_case(file.stem().string()) == lower_case(name)) return name;
  }
  params.try_emplace(db::part_number_param, part->text);
  return part->model->id();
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

std::vector<Sequence> stages_in_files() {
  std::vector<fs::path> files = list_sequence_files();
  std::error_code ignored;
  const std::set<fs::path> shipped(fs::directory_iterator(shipped_sequences_folder() / "routes", ignored),
                                   {});
  for (const fs::path& file : shipped) {
    if (find_sequence_file(file.stem()) == file) files.push_back(file);
  }
  std::vector<Sequence> stages;
  for (const fs::path& file : files) {
    try {
      std::optional<Sequence> sequence = load_sequence_file(file).sequence;
      if (sequence && !sequence->route.empty()) stages.push_back(std::move(*sequence));
    } catch (const BadInput&) {
      // Whoever runs that file is told why it cannot be read.
    }
  }
  return stages;
}

Loaded load_sequence_text(const fs::path& path, const std::string& text, const Circumstances& circumstances) {
  std::vector<Problem> doubts;
  const auto read = [&path, &doubts](const std::string& relative) -> std::optional<std::string> {
    std::error_code missing;
    const fs::path folder = fs::weakly_canonical(fs::absolute(path).parent_path(), missing);
    const fs::path file = fs::canonical(folder / relative, missing);
    if (missing || !fs::is_regular_file(file, missing)) return std::nullopt;
    if (*file.lexically_relative(folder).begin() == "..")
      throw BadInput(relative + " is a link that leads out of the sequence's folder tree");
    DecodedText decoded = read_text_file(file, largest_sequence_file);
    if (decoded.doubt)
      doubts.push_back(warning_for_all({relative, decoded.doubt->line}, decoded.doubt->what));
    return std::move(decoded.text);
  };
  Loaded loaded = load_sequence({db::clean_text(path.filename().string()), text}, read, circumstances);
  loaded.problems.insert(loaded.problems.end(), doubts.begin(), doubts.end());
  try {
    if (loaded.sequence && loaded.sequence->model->origin != nullptr)
      require_own_type_in(fs::absolute(path).parent_path(), loaded.sequence->model->id());
  } catch (const BadModel& slip) {
    loaded = {std::nullopt, {{{slip.file, slip.line}, slip.slip}}};
  }
  return loaded;
}

Loaded load_sequence_file(const fs::path& path, const Circumstances& circumstances) {
  const DecodedText decoded = read_text_file(path, largest_sequence_file);
  Loaded loaded = load_sequence_text(path, decoded.text, circumstances);
  if (decoded.doubt) {
    loaded.problems.push_back(warning_for_all({db::clean_text(path.filename().string()), decoded.doubt->line},
                                              decoded.doubt->what));
  }
  return loaded;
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
