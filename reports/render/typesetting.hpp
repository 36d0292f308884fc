// Sets a document as a stack of strips, which the PDF breaks into pages and the window scrolls.
#pragma once

#include <optional>
#include <set>

#include "reports/layout/document.hpp"
#include "reports/render/canvas.hpp"

namespace firstpass::reports {

struct Strip {
  double height = 0;
  /// Draws from the origin down.
  std::function<void(Canvas&)> draw;
  bool keep_with_next = false;
  /// For a table's row: the strip to repeat above it on a new page.
  std::optional<std::size_t> header = {};
  /// For a fold's title: the fold's number.
  std::optional<int> fold = {};
  std::vector<Hotspot> hotspots = {};
};

/// With `open_folds`, only those folds show their content; without, the document is set for print.
std::vector<Strip> typeset(const Document& document, const std::set<int>* open_folds = nullptr);

}  // namespace firstpass::reports
