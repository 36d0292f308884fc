// Completion and help for the editor, from the same descriptions that the checks use.
#pragma once

#include <string>
#include <vector>

namespace firstpass::gui {

struct Completion {
  std::size_t typed = 0;  ///< how many bytes of the word stand before the caret
  std::vector<std::string> words;
};

/// The steps, the keys of the step around the caret, or the members of `ctx` that the model has.
Completion complete_at(const std::string& text, std::size_t caret);

/// For the word at the caret; failing that, for the call or the step around it.
std::string help_at(const std::string& text, std::size_t caret);

/// Whether the line ends in something after which the next one is indented further.
bool opens_block(const std::string& line);

}  // namespace firstpass::gui
