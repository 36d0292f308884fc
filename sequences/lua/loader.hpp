// Loads a sequence's text into steps, and checks it. It touches no hardware.
#pragma once

#include "sequences/definition/review.hpp"

namespace firstpass {

constexpr std::size_t largest_sequence_file = 1 << 20;
constexpr std::size_t most_sequence_files = 64;
constexpr std::size_t most_steps = 10'000;
constexpr std::chrono::seconds longest_load{1};

/// The text of a file in the sequence's folder tree; nothing if it is not there.
using FileReader = std::function<std::optional<std::string>(const std::string& path)>;

struct Loaded {
  /// Absent if there is an error.
  std::optional<Sequence> sequence;
  /// Errors and warnings, by file and line.
  std::vector<Problem> problems;
};

Loaded load_sequence(const db::SourceFile& main, const FileReader& read,
                     const Circumstances& circumstances = {});

/// Loads stored text afresh, so that no unit sees what the script kept from the last one.
Loaded load_sequence(const db::SequenceText& text, const Circumstances& circumstances = {});

}  // namespace firstpass
