// A document for a terminal.
#include <algorithm>
#include <sstream>

#include "db/values/text.hpp"
#include "reports/layout/document.hpp"
#include "reports/render/writers.hpp"

namespace firstpass::reports {
namespace {

class TextWriter {
 public:
  std::string text;

  void write(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) block.visit(*this);
  }
  void line(const std::string& content) {
    std::string whole = indent_ + db::printable(content);
    whole.erase(whole.find_last_not_of(' ') + 1);
    text += whole + "\n";
  }

  void gap() {
    if (!text.ends_with("\n\n")) line("");
  }

  void operator()(const Heading& heading) {
    gap();
    line(heading.text);
    if (!heading.minor) line(std::string(width_of(heading.text), '-'));
  }
  void operator()(const Paragraph& paragraph) { line(paragraph.text); }
  void operator()(const Banner& banner) { line("*** " + banner.text); }
  void operator()(const Tiles& tiles) { (*this)(Facts{tiles.figures}); }
  void operator()(const Pictures& /*pictures*/) {}
  void operator()(const Photograph& photograph) { line(photograph.caption); }

  void operator()(const Facts& facts) {
    std::size_t width = 0;
    for (const Figure& figure : facts.figures) width = std::max(width, width_of(figure.name));
    for (const Figure& figure : facts.figures) {
      line(padded(figure.name, width + 2, Align::left) + figure.value +
           (figure.remark.empty() ? "" : "  (" + figure.remark + ")"));
    }
  }

  void operator()(const Table& table) {
    constexpr std::size_t widest_column = 48;
    std::vector<std::vector<Cell>> rows{{}};
    for (const Column& column : table.columns) rows[0].emplace_back(column.name);
    rows.insert(rows.end(), table.rows.begin(), table.rows.end());
    std::vector<std::size_t> widths(table.columns.size());
    for (const auto& row : rows) {
      for (std::size_t i = 0; i < row.size(); ++i)
        widths[i] = std::max(widths[i], std::min(widest_column, width_of(row[i].text)));
    }
    for (const auto& row : rows) {
      std::string content;
      for (std::size_t i = 0; i < row.size(); ++i)
        content += padded(row[i].text, widths[i], table.columns[i].align) + "  ";
      line(content);
    }
    line("");
  }

  void operator()(const Listing& listing) {
    std::istringstream lines(listing.text);
    for (std::string one; std::getline(lines, one);) line(one);
  }

  void operator()(const Fold& fold) {
    if (!fold.repeats_chart) line(fold.title);
    const std::string outer = indent_;
    if (!fold.repeats_chart) indent_ += "    ";
    write(fold.blocks);
    indent_ = outer;
  }

 private:
  static std::string padded(const std::string& content, std::size_t width, Align align) {
    const std::string padding(width - std::min(width, width_of(content)), ' ');
    return align == Align::right ? padding + content : content + padding;
  }

  std::string indent_;
};

}  // namespace

std::string to_text(const Document& document) {
  TextWriter writer;
  for (const std::string& line : {document.title, document.subtitle, std::string()}) writer.line(line);
  writer.write(document.blocks);
  writer.gap();
  writer.line(document.footer);
  return writer.text;
}

}  // namespace firstpass::reports
