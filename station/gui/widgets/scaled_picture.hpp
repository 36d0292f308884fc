// Draws a picture at any size. The tiles are painted many times a second, so it keeps the last scaled copy.
#pragma once

#include "reports/layout/picture.hpp"
#include "station/gui/widgets/painter.hpp"

namespace firstpass::gui {

/// The picture's width divided by its height.
double ratio_of(const reports::Picture& picture);

class ScaledPicture {
 public:
  /// As large as fits, in the middle of `room`.
  void paint(Painter& painter, const Area& room, const std::shared_ptr<const reports::Picture>& picture);

 private:
  std::weak_ptr<const reports::Picture> source_;
  wxBitmap bitmap_;
};

}  // namespace firstpass::gui
