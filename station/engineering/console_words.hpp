// What a person can say to the console besides the unit's own commands.
#pragma once

#include "station/engineering/console.hpp"

namespace firstpass {

const std::vector<std::string>& console_words();
/// Nothing if the line is for the unit. Throws BadInput.
std::optional<std::vector<std::string>> obey_console_word(Console& console, const std::string& line);
/// The words that may end a line that starts so.
std::vector<std::string> console_completions(const Model& model, const std::string& start);

}  // namespace firstpass
