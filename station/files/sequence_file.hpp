// Finds sequences on disk, and loads them with the files that they require.
#pragma once

#include <filesystem>

#include "sequences/lua/loader.hpp"

namespace firstpass {

/// A path as it is. Failing that, a model's or a file's bare name is looked for among the user's own
/// sequences, then among the shipped ones.
std::filesystem::path find_sequence_file(const std::string& name);

/// For a part number with options, its model's name, with the number added to `params`. Else `name` itself.
std::string take_part_number(const std::string& name, db::Params& params);

/// The user's own, then the shipped ones that they do not replace.
std::vector<std::filesystem::path> list_sequence_files();

/// Those of `list_sequence_files` and of the shipped routes that load, and are a stage of a route.
std::vector<Sequence> stages_in_files();

/// Loads `text` as if it stood in that file.
Loaded load_sequence_text(const std::filesystem::path& path, const std::string& text,
                          const Circumstances& circumstances = {});
/// Throws BadInput if the file cannot be read at all.
Loaded load_sequence_file(const std::filesystem::path& path, const Circumstances& circumstances = {});

/// "FILE:LINE: message", a line each.
std::string describe_problems(const std::vector<Problem>& problems, const std::filesystem::path& folder);
/// Throws BadInput, with the errors, unless the sequence loaded.
Sequence require_sound(Loaded loaded, const std::filesystem::path& folder);

}  // namespace firstpass
