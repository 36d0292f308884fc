// A report as blocks of plain text and drawings, which each format lays out in its own way.
#pragma once

#include "reports/layout/drawing.hpp"
#include "reports/layout/picture.hpp"

namespace firstpass::reports {

/// Issued certificates store these by number, so a new one goes last.
enum class Tone { plain, good, bad, warning, faint };

Colour ink_of(Tone tone);
Colour wash_of(Tone tone);

struct Heading {
  std::string text;
  bool minor = false;
  /// The id of the run that is shown under it, so that a link to that run can lead here.
  std::int64_t run = 0;
};
struct Paragraph {
  std::string text;
  Tone tone = Tone::plain;
};
/// One statement in a coloured band.
struct Banner {
  std::string text;
  Tone tone = Tone::plain;
  RunLink link = {};
};
struct Figure {
  std::string name;
  std::string value;
  std::string remark = {};
  RunLink link = {};  ///< of a tile
};
/// Headline figures, side by side.
struct Tiles {
  std::vector<Figure> figures;
};
/// Names and values, in two columns.
struct Facts {
  std::vector<Figure> figures;
};
struct Cell {
  // NOLINTNEXTLINE(google-explicit-constructor): most cells are bare text.
  Cell(std::string content, Tone mood = Tone::plain) : text(std::move(content)), tone(mood) {}
  std::string text;
  Tone tone;
};
struct Column {
  std::string name;
  double weight = 1;
  Align align = Align::left;
};
struct Table {
  std::vector<Column> columns;
  std::vector<std::vector<Cell>> rows = {};
  bool monospace = false;
  /// By row; it may be shorter than `rows`.
  std::vector<RunLink> links = {};

  /// Adds a row that leads to its runs.
  void add(std::vector<Cell> cells, RunLink link) {
    links.resize(rows.size());
    links.push_back(std::move(link));
    rows.push_back(std::move(cells));
  }
  RunLink link_of(std::size_t row) const { return row < links.size() ? links[row] : nullptr; }

  /// Text that starts right after figures needs more room, or the two read as one.
  bool follows_figures(std::size_t column) const {
    return !monospace && column > 0 && columns[column].align == Align::left &&
           columns[column - 1].align == Align::right;
  }
};
/// Drawings side by side, which a text report leaves out.
struct Pictures {
  std::vector<Drawing> drawings;
};
/// A text report has only its caption.
struct Photograph {
  std::shared_ptr<const Picture> picture;
  std::string caption;
  /// In points; 0 leaves it to the format.
  double height = 0;
};
struct Listing {
  std::string text;
};
struct Block;
/// Blocks that are opened by a click on screen, and always shown in print.
struct Fold {
  std::string title;
  std::vector<Block> blocks;
  /// It holds the numbers of a chart, so a format that shows the chart on paper leaves it out.
  bool repeats_chart = false;
};

struct Block
    : std::variant<Heading, Paragraph, Banner, Tiles, Facts, Table, Pictures, Photograph, Listing, Fold> {
  using variant::variant;
  template <typename Visitor>
  void visit(Visitor&& visitor) const {
    std::visit(std::forward<Visitor>(visitor), static_cast<const variant&>(*this));
  }
};

struct Document {
  std::string title;
  std::string subtitle;
  std::vector<Block> blocks;
  std::string footer = {};
  /// Drawn at the top right.
  Drawing emblem = {};
  bool one_page = false;

  void add(Block block) { blocks.push_back(std::move(block)); }
};

/// With the footer, and a banner if the runs were simulated.
Document new_document(std::string title, std::string subtitle, bool simulated);

/// "Customer data" for `customer_data`: the name of a parameter or a setting, for a reader.
std::string readable_name(std::string name);

/// Text for HTML or XML, in content or in an attribute.
std::string escaped_markup(std::string_view text);

}  // namespace firstpass::reports
