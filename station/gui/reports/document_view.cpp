#include "station/gui/reports/document_view.hpp"

#include <algorithm>
#include <utility>

namespace firstpass::gui {
namespace {

constexpr double page_margin = 22;
constexpr double page_width = reports::text_width + 2 * page_margin;

reports::Line outline_of(const reports::Hotspot& spot) {
  const auto [left, top] = spot.at;
  const double right = left + spot.width;
  const double bottom = top + spot.height;
  return {{{left, top}, {right, top}, {right, bottom}, {left, bottom}, {left, top}},
          reports::Colour::accent,
          0.7};
}

}  // namespace

DocumentView::DocumentView(wxWindow* parent)
    : wxScrolledCanvas(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize,
                       wxVSCROLL | wxFULL_REPAINT_ON_RESIZE) {
  SetBackgroundStyle(wxBG_STYLE_PAINT);
  SetScrollRate(0, 24);
  Bind(wxEVT_PAINT, [this](wxPaintEvent&) { paint(); });
  Bind(wxEVT_LEFT_DOWN, [this](wxMouseEvent& mouse) { click(mouse.GetPosition()); });
  Bind(wxEVT_MOTION, [this](wxMouseEvent& mouse) { point_at(hit_at(mouse.GetPosition())); });
  Bind(wxEVT_LEAVE_WINDOW, [this](wxMouseEvent&) { point_at({}); });
  Bind(wxEVT_SIZE, [this](wxSizeEvent& size) {
    fit_width();
    size.Skip();
  });
}

double DocumentView::zoom() const { return std::clamp((GetSize().x - 40) / page_width, 0.5, 1.75); }

void DocumentView::show(std::shared_ptr<const reports::Document> document) {
  document_ = std::move(document);
  open_folds_.clear();
  Scroll(0, 0);
  lay_out();
}

void DocumentView::lay_out() {
  background_.run(
      [document = document_, open = open_folds_] {
        return document ? reports::typeset(*document, &open) : std::vector<reports::Strip>();
      },
      [this](std::vector<reports::Strip> strips) {
        strips_ = std::move(strips);
        pointed_at_.reset();
        fit_width();
        Refresh();
      });
}

void DocumentView::fit_width() {
  double height = 2 * page_margin;
  for (const reports::Strip& strip : strips_) height += strip.height;
  SetVirtualSize(1, static_cast<int>(height * zoom()));
}

void DocumentView::toggle_folds() {
  if (!std::exchange(open_folds_, {}).empty()) return lay_out();
  for (const reports::Strip& strip : strips_) {
    if (strip.fold) open_folds_.insert(*strip.fold);
  }
  lay_out();
}

int DocumentView::left_edge() const {
  return std::max(0, static_cast<int>(GetClientSize().x - page_width * zoom()) / 2);
}

DocumentView::Hit DocumentView::hit_at(wxPoint in_window) const {
  const double x = (in_window.x - left_edge()) / zoom() - page_margin;
  const double y = CalcUnscrolledPosition(in_window).y / zoom();
  double top = page_margin;
  for (const reports::Strip& strip : strips_) {
    if (y >= top + strip.height) {
      top += strip.height;
      continue;
    }
    for (reports::Hotspot hotspot : strip.hotspots) {
      if (!follow_link || !hotspot.holds({x, y - top})) continue;
      hotspot.at = {hotspot.at.x + page_margin, hotspot.at.y + top};
      return {.hotspot = std::move(hotspot)};
    }
    return {strip.fold};
  }
  return {};
}

void DocumentView::click(wxPoint in_window) {
  SetFocus();
  const Hit hit = hit_at(in_window);
  if (hit.hotspot) return follow_link(hit.hotspot->link);
  if (!hit.fold) return;
  if (open_folds_.erase(*hit.fold) == 0) open_folds_.insert(*hit.fold);
  lay_out();
}

void DocumentView::point_at(const Hit& hit) {
  SetCursor(hit.fold || hit.hotspot ? wxCursor(wxCURSOR_HAND) : wxNullCursor);
  const auto link_of = [](const std::optional<reports::Hotspot>& spot) {
    return spot ? spot->link : nullptr;
  };
  if (link_of(hit.hotspot) != link_of(pointed_at_)) Refresh();
  pointed_at_ = hit.hotspot;
}

void DocumentView::paint() {
  wxPaintDC device(this);
  device.SetBackground(wxBrush(palette().backdrop));
  device.Clear();
  const double ratio = GetContentScaleFactor();
  const double scale = zoom() * ratio;
  const double top = CalcUnscrolledPosition(wxPoint()).y / zoom();
  const double bottom = top + GetClientSize().y / zoom();
  if (strips_.empty() || bottom - top < 1) return;
  reports::Image page = reports::make_image(
      static_cast<int>(page_width * scale), static_cast<int>(GetClientSize().y * ratio),
      [&](reports::Canvas& canvas) {
        double y = page_margin;
        for (const reports::Strip& strip : strips_) {
          if (y < bottom + page_margin && y + strip.height > top)
            canvas.shifted({page_margin * scale, (y - top) * scale}, scale, [&] { strip.draw(canvas); });
          y += strip.height;
        }
        if (pointed_at_)
          canvas.shifted({0, -top * scale}, scale, [&] { canvas.draw(outline_of(*pointed_at_)); });
      });
  const wxBitmap bitmap(wxImage(page.width, page.height, page.rgb.data(), true), -1, ratio);
  device.DrawBitmap(bitmap, left_edge(), 0);
}

}  // namespace firstpass::gui
