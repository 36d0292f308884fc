#include "reports/render/missing_glyphs.hpp"

#include <functional>
#include <set>
#include <vector>

#include <fmt/format.h>
#include <utf8.h>

#include "db/values/text.hpp"
#include "reports/render/canvas.hpp"

namespace firstpass::reports {
namespace {

std::string first_missing(std::string_view text,
                          const std::function<bool(char32_t, const std::string&)>& is_there) {
  constexpr std::size_t most_named = 5;
  const std::string clean = db::clean_text(text);
  std::set<char32_t> tried;
  std::vector<std::string> missing;
  for (auto next = clean.begin(); next != clean.end() && missing.size() <= most_named;) {
    const auto at = next;
    const char32_t code = utf8::next(next, clean.end());
    if (code > 0x7F && tried.insert(code).second && !is_there(code, std::string(at, next)))
      missing.push_back(missing.size() < most_named ? fmt::format("U+{:04X}", static_cast<unsigned>(code))
                                                    : "…");
  }
  return fmt::format("{}", fmt::join(missing, ", "));
}

}  // namespace

std::string missing_from_fonts(std::string_view text) {
  Canvas canvas;
  return first_missing(
      text, [&canvas](char32_t, const std::string& character) { return canvas.can_draw(character); });
}

std::string missing_from_printer(std::string_view text) {
  constexpr char32_t last_latin_letter = 0x17F;
  constexpr std::u32string_view punctuation = U"–—‘’‚“”„•…€™";
  return first_missing(text, [&](char32_t code, const std::string&) {
    return code <= last_latin_letter || punctuation.find(code) != std::u32string_view::npos;
  });
}

}  // namespace firstpass::reports
