#include "reports/layout/drawing.hpp"

#include <algorithm>
#include <cmath>

#include "db/values/text.hpp"

namespace firstpass::reports {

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

std::size_t width_of(std::string_view text) { return db::count_characters(text); }

std::string shortened(const std::string& text, std::size_t characters) {
  if (width_of(text) <= characters) return text;
  return db::first_characters(text, std::max<std::size_t>(characters, 1) - 1) + "…";
}

}  // namespace firstpass::reports
