// A document as one self-contained web page.
#include <fmt/format.h>

#include "reports/render/html_pages.hpp"
#include "reports/render/html_writer.hpp"
#include "reports/render/writers.hpp"

namespace firstpass::reports {
namespace {

constexpr std::string_view style_of_file = R"css(
main, article { max-width: 880px; margin: 24px auto; padding: 36px 44px; background: #fff; border-top: 6px solid #1F5FA8 }
section { display: none } section:target { display: block; position: fixed; inset: 0; overflow: auto; background: #EEF1F5 }
section.list article { max-width: 1100px } nav { margin-bottom: 12px }
@media print { body { background: none } main, article { margin: 0; padding: 0; border: 0 } nav, section:target ~ main { display: none } section:target { position: static; background: none } }
nav a { color: #1F5FA8; font-weight: 600 }
)css";

/// It is hidden until a link leads to it. No element is named "report", so going there hides it again, and
/// leaves the report where it was scrolled to.
std::string inner_page(const char* kind, std::int64_t number, const Document& document,
                       const HtmlSetting& setting) {
  return fmt::format(
      R"(<section class="{0}" id="{0}-{1}"><article><nav><a href="#report">← The report</a></nav>{2}{3}</article></section>)"
      "\n",
      kind, number, html_header(document, setting), html_of(document.blocks, setting));
}

}  // namespace

std::string to_html(const Document& document) { return to_html(document, {}); }

std::string to_html(const Document& document, const InnerPages& pages) {
  std::set<std::int64_t> runs = runs_shown_in(document);
  for (const auto& [id, page] : pages.runs) runs.insert(id);
  std::map<const db::RunQuery*, std::size_t> lists;
  for (std::size_t list = 0; list < pages.lists.size(); ++list)
    lists[pages.lists[list].link.get()] = list + 1;
  const HtmlSetting setting{[&](const RunLink& link) -> std::string {
    if (const auto run = single_run_of(link); run && runs.contains(*run)) return fmt::format("#run-{}", *run);
    const auto list = lists.find(link.get());
    return list == lists.end() ? "" : fmt::format("#list-{}", list->second);
  }};
  std::string html = fmt::format(
      R"(<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">)"
      "<title>{}</title><style>{}{}</style></head>\n<body>",
      escaped_markup(document.title), style_of_blocks(), style_of_file);
  std::int64_t number = 0;
  for (const InnerPages::List& list : pages.lists)
    html += inner_page("list", ++number, list.document, setting);
  for (const auto& [id, page] : pages.runs) html += inner_page("run", id, page, setting);
  html += "<main>" + html_header(document, setting) + html_of(document.blocks, setting);
  if (!pages.statement.empty()) html += html_of({Paragraph{pages.statement, Tone::faint}}, setting);
  return html + "<footer>" + escaped_markup(document.footer) + "</footer></main></body></html>\n";
}

}  // namespace firstpass::reports
