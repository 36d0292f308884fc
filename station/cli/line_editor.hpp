// Lines that a person types at a terminal, with editing, history and completion.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace firstpass::cli {

struct Typing {
  /// Keeps the lines from one use to the next.
  std::filesystem::path history;
  /// The words that may end a line that starts so.
  std::function<std::vector<std::string>(const std::string& start)> complete;
  /// Called many times a second while nothing is typed. Its lines are shown above the prompt; nothing ends
  /// the input.
  std::function<std::optional<std::vector<std::string>>()> meanwhile;
  std::function<void(const std::string& line)> take;
};

/// Until the input ends.
void take_typed_lines(const Typing& typing);

}  // namespace firstpass::cli
