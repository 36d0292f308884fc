#include "station/gui/reports/document_view.hpp"

#include <algorithm>
#include <utility>

namespace firstpass::gui {
namespace {

constexpr double page_margin = 22;
constexpr double page_width = reports::text_width + 2 * page_margin;

}  // namespace

DocumentView::DocumentView(wxWindow* parent)
    : wxScrolledCanvas(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize,
                       wxVSCROLL | wxFULL_REPAINT_ON_RESIZE) {
  SetBackgroundStyle(wxBG_STYLE_PAINT);
  SetScrollRate(0, 24);
  Bind(wxEVT_PAINT, [this](wxPaintEvent&) { paint(); });
  Bind(wxEVT_LEFT_DOWN,
       [this](wxMouseEvent& mouse) { click(CalcUnscrolledPosition(mouse.GetPosition()).y); });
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

void DocumentView::click(int y) {
  SetFocus();
  double bottom = page_margin;
  const auto hit = std::find_if(strips_.begin(), strips_.end(), [&](const reports::Strip& strip) {
    return (bottom += strip.height) * zoom() > y;
  });
  if (hit == strips_.end() || !hit->fold) return;
  if (open_folds_.erase(*hit->fold) == 0) open_folds_.insert(*hit->fold);
  lay_out();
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
      });
  const wxBitmap bitmap(wxImage(page.width, page.height, page.rgb.data(), true), -1, ratio);
  device.DrawBitmap(bitmap, std::max(0, static_cast<int>(GetClientSize().x - page_width * zoom()) / 2), 0);
}

}  // namespace firstpass::gui
