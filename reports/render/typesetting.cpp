#include "reports/render/typesetting.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

namespace firstpass::reports {
namespace {

/// Text with its place in a strip.
struct Placed {
  Point at;
  double width;
  std::string text;
  TextStyle style;
};

class Typesetter {
 public:
  explicit Typesetter(const std::set<int>* open_folds) : open_folds_(open_folds) {}

  std::vector<Strip> strips;

  void set_title(const Document& document) {
    const double width = text_width - document.emblem.width - 10;
    const TextStyle title{19, Colour::ink, true};
    const double below = 8 + ruler_.measure(document.title, title, width).y;
    Strip& strip = add(
        {{{0, 6}, width, document.title, title}, {{0, below}, width, document.subtitle, {9, Colour::faint}}},
        9, {Box{{0, -6}, text_width, 3, Colour::accent}});
    strip.height = std::max(strip.height, document.emblem.height + 8);
    strip.draw = [text = strip.draw, emblem = document.emblem](Canvas& canvas) {
      text(canvas);
      canvas.draw(emblem, {text_width - emblem.width, 2});
    };
  }

  void set(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) block.visit(*this);
  }

  void operator()(const Heading& heading) {
    Strip& strip = heading.minor
                       ? add({{{left_, 7}, width(), heading.text, {9.5, Colour::ink, true}}}, 3)
                       : add({{{left_, 12}, width(), heading.text, {12, Colour::ink, true}}}, 3, {}, true);
    strip.keep_with_next = true;
    if (!heading.minor) add({}, 5).keep_with_next = true;
  }

  void operator()(const Paragraph& paragraph) {
    add({{{left_, 1}, width(), paragraph.text, {8.5, ink_of(paragraph.tone)}}}, 5);
  }

  void operator()(const Banner& banner) {
    const Placed text{{left_ + 10, 6}, width() - 16, banner.text, {9, ink_of(banner.tone), true}};
    const double height = ruler_.measure(text.text, text.style, text.width).y + 12;
    Strip& strip = add({text}, 12,
                       {Box{{left_, 0}, width(), height, wash_of(banner.tone)},
                        Box{{left_, 0}, 3, height, ink_of(banner.tone)}});
    if (banner.link) strip.hotspots.push_back({{left_, 0}, width(), height, banner.link});
  }

  void operator()(const Tiles& tiles) {
    const double pitch = (width() + 6) / static_cast<double>(tiles.figures.size());
    std::vector<Placed> texts;
    std::vector<Box> boxes;
    std::vector<Hotspot> hotspots;
    for (const Figure& figure : tiles.figures) {
      const double x = left_ + pitch * static_cast<double>(boxes.size());
      boxes.push_back({{x, 0}, pitch - 6, 56, Colour::panel});
      texts.push_back({{x + 8, 6}, 0, figure.name, {8}});
      texts.push_back({{x + 8, 17}, 0, figure.value, {18, Colour::ink, true}});
      texts.push_back({{x + 8, 41}, 0, figure.remark, {7, Colour::faint}});
      if (figure.link) hotspots.push_back({{x, 0}, pitch - 6, 56, figure.link});
    }
    add(texts, 14, boxes).hotspots = std::move(hotspots);
  }

  void operator()(const Facts& facts) {
    constexpr double name_width = 72;
    const double half = width() / 2;
    for (std::size_t first = 0; first < facts.figures.size(); first += 2) {
      std::vector<Placed> texts;
      for (std::size_t i = first; i < std::min(first + 2, facts.figures.size()); ++i) {
        const double x = left_ + (i == first ? 0 : half);
        texts.push_back({{x, 1}, name_width - 4, facts.figures[i].name, {8, Colour::faint}});
        texts.push_back({{x + name_width, 1}, half - name_width - 6, facts.figures[i].value, {8}});
      }
      add(texts, 2);
    }
    add({}, 4);
  }

  void operator()(const Table& table) {
    std::vector<Cell> names;
    for (const Column& column : table.columns) names.emplace_back(column.name, Tone::faint);
    add_row(table, names, true).keep_with_next = true;
    const std::size_t header = strips.size() - 1;
    // A short table stays on one page, and a long one leaves no lone row on either side of a break.
    constexpr std::size_t short_table = 12;
    const std::size_t count = table.rows.size();
    for (std::size_t row = 0; row < count; ++row) {
      Strip& strip = add_row(table, table.rows[row], false);
      strip.header = header;
      if (const RunLink link = table.link_of(row))
        strip.hotspots.push_back({{left_, 0}, width(), strip.height, link});
      strip.keep_with_next = row + 1 < count && (count <= short_table || row == 0 || row + 2 == count);
    }
    add({}, 6);
  }

  void operator()(const Pictures& pictures) {
    double height = 0;
    for (const Drawing& drawing : pictures.drawings) height = std::max(height, drawing.height);
    strips.push_back({height + 6, [drawings = pictures.drawings](Canvas& canvas) {
                        double x = 0;
                        for (const Drawing& drawing : drawings)
                          canvas.draw(drawing, {std::exchange(x, x + drawing.width), 0});
                      }});
    double left = 0;
    for (const Drawing& drawing : pictures.drawings) {
      for (const Hotspot& hotspot : drawing.hotspots)
        strips.back().hotspots.emplace_back(hotspot).at.x += left;
      left += drawing.width;
    }
  }

  void operator()(const Photograph& photograph) {
    const double tallest = photograph.height > 0 ? photograph.height : 360;
    constexpr double points_a_pixel = 0.75;
    const std::shared_ptr<const Picture>& picture = photograph.picture;
    const double scale = std::min({points_a_pixel, width() / picture->width, tallest / picture->height});
    strips.push_back({picture->height * scale + 4,
                      [picture, scale, left = left_](Canvas& canvas) {
                        canvas.draw(*picture, {left, 2}, scale);
                      },
                      true});
    if (!photograph.caption.empty()) (*this)(Paragraph{photograph.caption, Tone::faint});
  }

  void operator()(const Listing& listing) {
    std::istringstream lines(listing.text);
    for (std::string line; std::getline(lines, line);)
      add({{{left_, 0}, width(), line, {7, Colour::ink, false, true}}}, 0.5);
    add({}, 6);
  }

  void operator()(const Fold& fold) {
    constexpr double indent = 12;
    const int number = folds_++;
    if (open_folds_ == nullptr && fold.repeats_chart) return;
    const bool open = open_folds_ == nullptr || open_folds_->contains(number);
    const std::string mark = open_folds_ == nullptr ? "" : (open ? "▾ " : "▸ ");
    Strip& title = add({{{left_, 3}, width(), mark + fold.title, {8.5, Colour::accent, true}}}, 3);
    title.keep_with_next = true;
    title.fold = number;
    if (!open) return;
    left_ += indent;
    set(fold.blocks);
    left_ -= indent;
  }

 private:
  double width() const { return text_width - left_; }

  /// A strip as tall as its texts and `gap`, over its boxes.
  Strip& add(std::vector<Placed> texts, double gap, std::vector<Box> boxes = {}, bool ruled = false) {
    double height = 0;
    for (const Placed& text : texts)
      height = std::max(height, text.at.y + ruler_.measure(text.text, text.style, text.width).y);
    height += gap;
    if (ruled) boxes.push_back({{left_, height - 0.5}, width(), 0.5, Colour::rule});
    return strips.emplace_back(
        Strip{height, [texts = std::move(texts), boxes = std::move(boxes)](Canvas& canvas) {
                for (const Box& box : boxes) canvas.draw(box);
                for (const Placed& text : texts) canvas.text(text.at, text.text, text.style, text.width);
              }});
  }

  Strip& add_row(const Table& table, const std::vector<Cell>& cells, bool is_header) {
    constexpr double padding = 4;
    double total = 0;
    for (const Column& column : table.columns) total += column.weight;
    std::vector<Placed> texts;
    double x = left_;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const double room = width() * table.columns[i].weight / total;
      const bool stressed = is_header || (cells[i].tone != Tone::plain && cells[i].tone != Tone::faint);
      const TextStyle style{table.monospace || is_header ? 7 : 7.8, ink_of(cells[i].tone), stressed,
                            table.monospace && !is_header, table.columns[i].align};
      const double indent = table.follows_figures(i) ? 3 * padding : padding;
      texts.push_back({{x + indent, 2.5}, room - indent - padding, cells[i].text, style});
      x += room;
    }
    return add(std::move(texts), 3, {}, true);
  }

  Canvas ruler_;
  const std::set<int>* open_folds_;
  double left_ = 0;
  int folds_ = 0;
};

}  // namespace

std::vector<Strip> typeset(const Document& document, const std::set<int>* open_folds) {
  Typesetter typesetter(open_folds);
  typesetter.set_title(document);
  typesetter.set(document.blocks);
  return std::move(typesetter.strips);
}

}  // namespace firstpass::reports
