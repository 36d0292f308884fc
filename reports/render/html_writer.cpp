#include "reports/render/html_writer.hpp"

#include <array>
#include <utility>

#include <fmt/core.h>

#include "reports/layout/document.hpp"
#include "reports/render/encodings.hpp"

namespace firstpass::reports {
namespace {

constexpr std::string_view block_style = R"css(
body { margin: 0; background: #EEF1F5; color: #1B2430; font: 15px/1.45 system-ui, "DejaVu Sans", sans-serif }
header { display: flex; justify-content: space-between; gap: 24px; margin-bottom: 16px }
header svg { width: 104px; flex: none }
h1 { margin: 0; font-size: 30px } header p, footer, dt, small, th, .faint { color: #5F6B7A } header p { margin: 4px 0 }
h2 { margin: 32px 0 10px; padding-bottom: 4px; border-bottom: 1px solid #D9DEE5; font-size: 20px }
h3 { margin: 20px 0 6px; font-size: 16px }
h1, td, dd, p, summary { overflow-wrap: anywhere }
.banner { margin: 10px 0; padding: 9px 14px; font-weight: 600; border-left: 4px solid }
.tiles, .pictures { display: flex; gap: 10px; margin: 12px 0 }
.tiles > * { flex: 1; padding: 12px 14px; background: #F3F5F8 } .tiles strong { display: block; font-size: 28px }
figure { margin: 10px 0; break-inside: avoid } figcaption { color: #5F6B7A; font-size: 13px; overflow-wrap: anywhere }
figure img { display: block; max-width: 100%; max-height: 640px; margin-bottom: 4px; image-orientation: none }
dl { display: grid; grid-template-columns: max-content 1fr max-content 1fr; gap: 4px 16px } dd { margin: 0 }
table { width: 100%; border-collapse: collapse; margin: 8px 0; font-size: 14px; table-layout: fixed }
th, td { padding: 5px 8px; text-align: left; vertical-align: top; border-bottom: 1px solid #E6EAEF }
.right { text-align: right; font-variant-numeric: tabular-nums } .apart { padding-left: 24px }
.good { color: #17753B } .bad { color: #B92025 } .warning { color: #9A5B00 } td.good, td.bad, td.warning { font-weight: 600 }
pre, .mono td { font: 12.5px/1.4 ui-monospace, "DejaVu Sans Mono", monospace }
pre { padding: 12px; background: #F3F5F8; white-space: pre-wrap }
summary { padding: 5px 0; cursor: pointer; color: #1F5FA8; font-weight: 600 } details > :not(summary) { margin-left: 16px; width: calc(100% - 16px); box-sizing: border-box }
footer { margin-top: 32px; font-size: 13px }
a { color: inherit; text-decoration: none } a > .banner { text-decoration: underline dotted }
td a { display: block; margin: -5px -8px; padding: 5px 8px; min-height: 1.45em } tr.leads:hover, .tiles > a:hover { background: #E1ECF8 }
svg a rect { fill: #1F5FA8; fill-opacity: 0 } svg a:hover rect, svg a:focus rect { fill-opacity: .12 }
.banner.plain { background: #E1ECF8 } .banner.good { background: #E3F4E9 } .banner.bad { background: #FBE7E7 } .banner.warning { background: #FFF2D9 } .banner.faint { background: #F3F5F8 }
.wide { overflow-x: auto }
)css";

std::string css_colour(Colour colour) { return fmt::format("#{:06X}", static_cast<std::uint32_t>(colour)); }

const char* class_of(Tone tone) {
  return std::array{"plain", "good", "bad", "warning", "faint"}.at(static_cast<std::size_t>(tone));
}

struct SvgShape {
  const HtmlSetting& setting;

  std::string operator()(const Box& box) const {
    return fmt::format(
        R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" fill="{}" shape-rendering="crispEdges"/>)",
        box.at.x, box.at.y, box.width, box.height, css_colour(box.colour));
  }
  std::string operator()(const Dot& dot) const {
    return fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{}" fill="{}"/>)", dot.at.x, dot.at.y,
                       dot.radius, css_colour(dot.colour));
  }
  std::string operator()(const Line& line) const {
    std::string points;
    for (const Point& point : line.points) points += fmt::format("{:.2f},{:.2f} ", point.x, point.y);
    return fmt::format(R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="{}"{}/>)", points,
                       css_colour(line.colour), line.width, line.dashed ? R"( stroke-dasharray="3 2")" : "");
  }
  std::string operator()(const Caption& caption) const {
    return fmt::format(
        R"(<text x="{:.2f}" y="{:.2f}" dy=".35em" text-anchor="{}" fill="{}" font-size="{}"{}>{}</text>)",
        caption.at.x, caption.at.y,
        std::array{"start", "middle", "end"}.at(static_cast<std::size_t>(caption.align)),
        css_colour(caption.colour), caption.size, caption.bold ? R"( font-weight="600")" : "",
        escaped_markup(setting.translated(caption.text)));
  }
};

class HtmlWriter {
 public:
  std::string html;

  explicit HtmlWriter(const HtmlSetting& setting) : setting_(setting) {}

  void write_header(const Document& document) {
    html += "<header><div>";
    element("h1", document.title);
    element("p", document.subtitle);
    html += "</div>" + (document.emblem.shapes.empty() ? "" : svg_of(document.emblem)) + "</header>\n";
  }

  void write(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) {
      block.visit(*this);
      html += '\n';
    }
  }
  void element(const char* tag, const std::string& text, const std::string& attributes = {}) {
    html += fmt::format("<{0}{1}>{2}</{0}>", tag, attributes, words(text));
  }

  void operator()(const Heading& heading) {
    has_heading_ = has_heading_ || !heading.minor;
    element(heading.minor && has_heading_ ? "h3" : "h2", heading.text,
            heading.run == 0 ? "" : fmt::format(R"( id="run-{}")", heading.run));
  }
  void operator()(const Paragraph& paragraph) {
    element("p", paragraph.text, fmt::format(R"( class="{}")", class_of(paragraph.tone)));
  }
  void operator()(const Listing& listing) { html += "<pre>" + escaped_markup(listing.text) + "</pre>"; }
  void operator()(const Banner& banner) {
    const std::string href = href_of(banner.link);
    if (!href.empty()) html += "<a" + href + ">";
    element("p", banner.text, fmt::format(R"( class="banner {}")", class_of(banner.tone)));
    if (!href.empty()) html += "</a>";
  }

  void operator()(const Tiles& tiles) {
    html += R"(<div class="tiles">)";
    for (const Figure& figure : tiles.figures) {
      const std::string href = href_of(figure.link);
      html += (href.empty() ? "<div>" : "<a" + href + ">") + words(figure.name);
      element("strong", figure.value);
      element("small", figure.remark);
      html += href.empty() ? "</div>" : "</a>";
    }
    html += "</div>";
  }

  void operator()(const Facts& facts) {
    html += "<dl>";
    for (const Figure& figure : facts.figures) {
      element("dt", figure.name);
      html += "<dd>" + escaped_markup(figure.value) + "</dd>";
    }
    html += "</dl>";
  }

  void operator()(const Table& table) {
    double total = 0;
    for (const Column& column : table.columns) total += column.weight;
    const auto side = [&table](std::size_t i) {
      if (table.follows_figures(i)) return " apart";
      return table.columns[i].align == Align::right ? " right" : "";
    };
    html += R"(<div class="wide" tabindex="0">)";
    html += table.monospace ? R"(<table class="mono"><thead><tr>)" : "<table><thead><tr>";
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
      element(table.columns[i].name.empty() ? "td" : "th", table.columns[i].name,
              fmt::format(R"( class="{}" width="{:.1f}%")", side(i), 90 * table.columns[i].weight / total));
    }
    html += "</tr></thead><tbody>";
    for (std::size_t at = 0; at < table.rows.size(); ++at) {
      const std::vector<Cell>& row = table.rows[at];
      const std::string href = href_of(table.link_of(at));
      html += href.empty() ? "\n<tr>" : "\n<tr class=\"leads\">";
      bool has_stop = false;
      for (std::size_t i = 0; i < row.size(); ++i) {
        // Any other cell may be a user's own text.
        const bool is_ours = row[i].tone != Tone::plain || table.columns[i].name == "Message" ||
                             table.columns[i].name == "Alert";
        std::string content = is_ours ? words(row[i].text) : escaped_markup(row[i].text);
        // Each cell takes a click, but the Tab key stops once in a row.
        if (!href.empty() && !content.empty())
          content = fmt::format("<a{}{}>{}</a>", href,
                                std::exchange(has_stop, true) ? R"( tabindex="-1")" : "", content);
        html += fmt::format(R"(<td class="{}{}">{}</td>)", class_of(row[i].tone), side(i), content);
      }
      html += "</tr>";
    }
    html += "</tbody></table></div>";
  }

  void operator()(const Pictures& pictures) {
    html += R"(<div class="pictures wide" tabindex="0">)";
    for (const Drawing& drawing : pictures.drawings)
      html += svg_of(drawing, fmt::format(R"( width="{:.0f}%")", 100 * drawing.width / text_width));
    html += "</div>";
  }

  void operator()(const Photograph& photograph) {
    const Picture& picture = *photograph.picture;
    html += fmt::format(
        R"(<figure><img src="data:image/{};base64,{}" alt="{}"{}>)",
        picture.format == Picture::Format::jpeg ? "jpeg" : "png", to_base64(picture.file),
        escaped_markup(photograph.caption),
        photograph.height > 0
            ? fmt::format(R"( height="{:.0f}")", std::min(photograph.height * 4 / 3, 1.0 * picture.height))
            : "");
    element("figcaption", photograph.caption);
    html += "</figure>";
  }

  void operator()(const Fold& fold) {
    html += "<details>";
    element("summary", fold.title);
    write(fold.blocks);
    html += "</details>";
  }

 private:
  std::string words(const std::string& english) const { return escaped_markup(setting_.translated(english)); }

  /// The attribute; empty if the link leads nowhere.
  std::string href_of(const RunLink& link) const {
    const std::string address = link ? setting_.address_of(link) : "";
    return address.empty() ? "" : " href=\"" + escaped_markup(address) + '"';
  }

  std::string svg_of(const Drawing& drawing, const std::string& attributes = {}) const {
    std::string links;
    for (const Hotspot& spot : drawing.hotspots) {
      const std::string href = href_of(spot.link);
      if (href.empty()) continue;
      links += fmt::format(
          R"(<a{}><title>{}</title><rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}"/></a>)", href,
          escaped_markup(spot.name), spot.at.x, spot.at.y, spot.width, spot.height);
    }
    std::string svg =
        fmt::format(R"(<svg viewBox="0 0 {} {}" role="{}" aria-label="{}"{}>)", drawing.width, drawing.height,
                    links.empty() ? "img" : "group", words(drawing.description), attributes);
    for (const auto& shape : drawing.shapes) svg += std::visit(SvgShape{setting_}, shape);
    return svg + links + "</svg>";
  }

  const HtmlSetting& setting_;
  bool has_heading_ = false;
};

}  // namespace

std::string html_header(const Document& document, const HtmlSetting& setting) {
  HtmlWriter writer(setting);
  writer.write_header(document);
  return std::move(writer.html);
}

std::string html_of(const std::vector<Block>& blocks, const HtmlSetting& setting) {
  HtmlWriter writer(setting);
  writer.write(blocks);
  return std::move(writer.html);
}

std::string_view style_of_blocks() { return block_style; }

}  // namespace firstpass::reports
