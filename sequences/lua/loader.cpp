#include "sequences/lua/loader.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "fixtures/base/text.hpp"
#include "sequences/lua/assembly.hpp"
#include "sequences/lua/sandbox/safe_library.hpp"
#include "sequences/lua/sandbox/tokens.hpp"
#include "sequences/steps/catalogue.hpp"

namespace firstpass {
namespace {

std::vector<std::string> declaration_names() {
  std::vector<std::string> names = names_of(standard_steps());
  names.insert(names.end(), {"step", "group", "sequence"});
  return names;
}

/// The main file and those that it requires, each read once.
class SourceFiles {
 public:
  SourceFiles(const db::SourceFile& main, FileReader read) : files_{main}, read_(std::move(read)) {}

  const std::vector<db::SourceFile>& all() const { return files_; }

  std::optional<std::string> text_of(const std::string& path) {
    for (const db::SourceFile& file : files_) {
      if (file.path == path) return file.text;
    }
    if (files_.size() >= most_sequence_files)
      throw BadInput(fmt::format("a sequence may have at most {} files", most_sequence_files));
    std::optional<std::string> text = read_ ? read_(path) : std::nullopt;
    if (text) files_.push_back({path, *text});
    return text;
  }

  /// Takes in what functions will require when they run. After this, the disk is not read again, so
  /// the record holds all the text that can run.
  void close() {
    for (std::size_t i = 0; i < files_.size(); ++i) {
      for (const std::string& path : lua::required_paths(std::string(files_[i].text))) text_of(path);
    }
    read_ = nullptr;
  }

 private:
  std::vector<db::SourceFile> files_;
  FileReader read_;
};

/// Lets the script declare its steps, and notes where it did.
void define_declarations(lua::Sandbox& sandbox,
                         const std::shared_ptr<std::vector<lua::Declaration>>& declarations) {
  for (const std::string& name : declaration_names()) {
    sandbox.define(
        "", name,
        [&sandbox, name, made = std::weak_ptr(declarations),
         size = std::size_t{0}](const lua::Values& arguments) mutable {
          const auto list = made.lock();
          if (!list)
            throw BadInput(name + " {} declares a step, and cannot be called while the sequence runs");
          if (arguments.size() > 1) throw BadInput(fmt::format("write {} {{ key = value, ... }}", name));
          size += arguments.empty() ? 0 : arguments[0].footprint();
          if (list->size() > 2 * most_steps || size > lua::memory_limit) {
            throw StationError(fmt::format("a sequence may have at most {} steps, of {} MB in all",
                                           most_steps, lua::memory_limit >> 20));
          }
          list->push_back({name, arguments.empty() ? Value::list() : arguments[0], sandbox.caller()});
          return lua::Values{{Value::Type::declaration, static_cast<std::int64_t>(list->size() - 1)}};
        });
  }
}

/// Nothing if the script did not get as far as returning its sequence.
std::optional<std::size_t> run_declarations(lua::Sandbox& sandbox, const db::SourceFile& main,
                                            const std::vector<lua::Declaration>& declarations,
                                            std::vector<Problem>& problems) {
  const Instant deadline = std::chrono::steady_clock::now() + longest_load;
  sandbox.guard = [&sandbox, deadline] {
    if (std::chrono::steady_clock::now() < deadline) return;
    throw lua::ScriptError(
        sandbox.caller(),
        fmt::format("loading timed out after {} s; look for an endless loop", longest_load.count()));
  };
  std::set<std::string> reported;
  sandbox.on_unknown_global = [&](const std::string& name) {
    constexpr std::size_t most_reported = 50;
    if (lua::is_withheld_name(name) || reported.size() >= most_reported) return false;
    if (reported.insert(name).second)
      problems.push_back({sandbox.caller(), unknown_name("step or name", name, declaration_names())});
    return true;
  };
  std::optional<std::size_t> root;
  try {
    const Value result = sandbox.run_file(main);
    if (result.is(Value::Type::declaration) && declarations.at(result.whole).kind == "sequence")
      root = result.whole;
    const Place last = declarations.empty() ? Place{main.path} : declarations.back().place;
    if (!root && problems.empty())
      problems.push_back({last, "the file gives no sequence; write: return sequence { ... }"});
  } catch (const lua::ScriptError& error) {
    if (problems.empty()) problems.push_back({error.place, error.bare_message});
  } catch (const std::exception& error) {
    problems.push_back({declarations.empty() ? Place{main.path} : declarations.back().place, error.what()});
  }
  sandbox.on_unknown_global = nullptr;
  sandbox.guard = nullptr;
  return root;
}

}  // namespace

Loaded load_sequence(const db::SourceFile& main, const FileReader& read, const Circumstances& circumstances) {
  Loaded loaded;
  const auto script = std::make_shared<lua::Script>();
  const auto files = std::make_shared<SourceFiles>(main, read);
  const auto declarations = std::make_shared<std::vector<lua::Declaration>>();
  script->sandbox().read_file = [files](const std::string& path) { return files->text_of(path); };
  define_declarations(script->sandbox(), declarations);
  const std::optional<std::size_t> root =
      run_declarations(script->sandbox(), main, *declarations, loaded.problems);
  try {
    files->close();
  } catch (const BadInput& problem) {
    if (loaded.problems.empty()) loaded.problems.push_back({{main.path}, problem.what()});
  }
  const std::vector<Problem> unknown_names = loaded.problems;
  if (root)
    loaded.sequence =
        lua::assemble({script, *declarations, *root, files->all(), circumstances, read}, loaded.problems);
  // What stands in for an unknown name has the wrong type as well, which is the same slip.
  const auto repeats_a_slip = [&](const Problem& problem) {
    return std::any_of(unknown_names.begin(), unknown_names.end(), [&](const Problem& earlier) {
      return earlier.place.file == problem.place.file && earlier.place.line == problem.place.line;
    });
  };
  loaded.problems.erase(std::remove_if(loaded.problems.begin() + std::ssize(unknown_names),
                                       loaded.problems.end(), repeats_a_slip),
                        loaded.problems.end());

  std::stable_sort(loaded.problems.begin(), loaded.problems.end(), [](const Problem& a, const Problem& b) {
    return std::tie(a.is_warning, a.place.file, a.place.line) <
           std::tie(b.is_warning, b.place.file, b.place.line);
  });
  if (!loaded.problems.empty() && !loaded.problems.front().is_warning) loaded.sequence.reset();
  return loaded;
}

Loaded load_sequence(const db::SequenceText& text, const Circumstances& circumstances) {
  const auto stored = [&text](const std::string& path) -> std::optional<std::string> {
    const auto found = std::find_if(text.files.begin(), text.files.end(),
                                    [&](const db::SourceFile& file) { return file.path == path; });
    return found == text.files.end() ? std::nullopt : std::optional(found->text);
  };
  return load_sequence(text.files.at(0), stored, circumstances);
}

}  // namespace firstpass
