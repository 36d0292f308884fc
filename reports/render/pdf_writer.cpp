// A document on numbered A4 pages.
#include <algorithm>

#include <fmt/core.h>

#include "reports/render/missing_glyphs.hpp"
#include "reports/render/typesetting.hpp"
#include "reports/render/writers.hpp"

namespace firstpass::reports {
namespace {

constexpr Point a4{595.3, 841.9};
constexpr double top_margin = 48;
constexpr double text_height = a4.y - top_margin - 56;

using PageStrips = std::vector<const Strip*>;

std::vector<PageStrips> break_into_pages(const std::vector<Strip>& strips) {
  std::vector<PageStrips> pages(1);
  double used = 0;
  for (std::size_t i = 0; i < strips.size(); ++i) {
    double needed = strips[i].height;
    for (std::size_t next = i; strips[next].keep_with_next && next + 1 < strips.size(); ++next)
      needed += strips[next + 1].height;
    if (used > 0 && used + (needed > text_height ? strips[i].height : needed) > text_height) {
      pages.emplace_back();
      if (const auto header = strips[i].header) pages.back().push_back(&strips[*header]);
      used = pages.back().empty() ? 0 : pages.back()[0]->height;
    }
    pages.back().push_back(&strips[i]);
    used += strips[i].height;
  }
  return pages;
}

std::string pages_as_pdf(const Document& document) {
  const std::vector<Strip> strips = typeset(document);
  std::vector<PageStrips> pages(1);
  double height = 0;
  for (const Strip& strip : strips) {
    pages[0].push_back(&strip);
    height += strip.height;
  }
  if (!document.one_page) pages = break_into_pages(strips);
  const double scale = document.one_page ? std::min(1.0, text_height / height) : 1;
  const double left = (a4.x - text_width) / 2;
  return make_pdf(a4, document.title, [&](Canvas& canvas) {
    for (std::size_t page = 0; page < pages.size(); ++page) {
      double y = top_margin;
      for (const Strip* strip : pages[page]) {
        canvas.shifted({(a4.x - text_width * scale) / 2, y}, scale, [&] { strip->draw(canvas); });
        y += strip->height * scale;
      }
      canvas.draw(Caption{{left, a4.y - 34}, document.footer, Align::left, Colour::faint, 7.5});
      canvas.draw(Caption{{left + text_width, a4.y - 34},
                          fmt::format("Page {} of {}", page + 1, pages.size()),
                          Align::right,
                          Colour::faint,
                          7.5});
      canvas.end_page();
    }
  });
}

}  // namespace

std::string to_pdf(const Document& document) {
  const std::string missing = missing_from_fonts(to_text(document));
  if (missing.empty()) return pages_as_pdf(document);
  Document marked = document;
  marked.blocks.insert(
      marked.blocks.begin(),
      Paragraph{"Some characters are shown as boxes, since the computer that made this had no "
                "font for them: " +
                    missing,
                Tone::warning});
  return pages_as_pdf(marked);
}

}  // namespace firstpass::reports
