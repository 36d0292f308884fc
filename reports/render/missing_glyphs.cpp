#include "reports/render/missing_glyphs.hpp"

#include <functional>
#include <set>
#include <vector>

#include <fmt/format.h>
#include <glib.h>

#include "db/values/text.hpp"
#include "reports/render/canvas.hpp"

namespace firstpass::reports {
namespace {

std::string first_missing(std::string_view text,
                          const std::function<bool(gunichar, const std::string&)>& is_there) {
  constexpr std::size_t most_named = 5;
  const std::string clean = db::clean_text(text);
  std::set<gunichar> tried;
  std::vector<std::string> missing;
  for (const char* at = clean.c_str(); *at != '\0' && missing.size() <= most_named;
       at = g_utf8_next_char(at)) {
    const gunichar code = g_utf8_get_char(at);
    const char* next = g_utf8_next_char(at);
    if (code > 0x7F && tried.insert(code).second && !is_there(code, std::string(at, next)))
      missing.push_back(missing.size() < most_named ? fmt::format("U+{:04X}", code) : "…");
  }
  return fmt::format("{}", fmt::join(missing, ", "));
}

}  // namespace

std::string missing_from_fonts(std::string_view text) {
  Canvas canvas;
  return first_missing(
      text, [&canvas](gunichar, const std::string& character) { return canvas.can_draw(character); });
}

std::string missing_from_printer(std::string_view text) {
  constexpr gunichar last_latin_letter = 0x17F;
  constexpr std::u32string_view punctuation = U"–—‘’‚“”„•…€™";
  return first_missing(text, [&](gunichar code, const std::string&) {
    return code <= last_latin_letter ||
           punctuation.find(static_cast<char32_t>(code)) != std::u32string_view::npos;
  });
}

}  // namespace firstpass::reports
