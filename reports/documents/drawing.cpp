#include "reports/documents/drawing.hpp"

#include <algorithm>
#include <cmath>

namespace firstpass::reports {
namespace {

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) != 0x80; }

}  // namespace

Colour blend(Colour from, Colour to, double share) {
  std::uint32_t mixed = 0;
  for (const unsigned shift : {16U, 8U, 0U}) {
    const auto channel = [shift](Colour colour) {
      return static_cast<double>(static_cast<std::uint32_t>(colour) >> shift & 0xFF);
    };
    mixed |= static_cast<std::uint32_t>(std::lround(std::lerp(channel(from), channel(to), share))) << shift;
  }
  return static_cast<Colour>(mixed);
}

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

std::string shortened(const std::string& text, std::size_t characters) {
  if (width_of(text) <= characters) return text;
  std::size_t end = 0;
  for (std::size_t kept = 0; !starts_character(text[end]) || ++kept < characters;) ++end;
  return text.substr(0, end) + "…";
}

}  // namespace firstpass::reports
