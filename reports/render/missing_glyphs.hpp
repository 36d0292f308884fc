// Finds the characters that would come out as empty boxes.
#pragma once

#include <string>
#include <string_view>

namespace firstpass::reports {

/// The first few that no installed font has, as "U+4E2D, U+6587"; empty if all can be drawn.
std::string missing_from_fonts(std::string_view text);

/// The same for the built-in fonts of a ZPL printer, which can be trusted only with Latin letters.
std::string missing_from_printer(std::string_view text);

}  // namespace firstpass::reports
