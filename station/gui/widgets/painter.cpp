#include "station/gui/widgets/painter.hpp"

#include <utility>

#include <wx/tokenzr.h>

#include "db/values/text.hpp"

namespace firstpass::gui {
namespace {

constexpr double smallest_lettering = 10;
constexpr double line_pitch = 1.22;

}  // namespace

Area Area::take_top(double size, double gap) {
  height -= size + gap;
  return {x, std::exchange(y, y + size + gap), width, size};
}

Area Area::take_bottom(double size, double gap) {
  height -= size + gap;
  return {x, y + height + gap, width, size};
}

Area Area::take_left(double size, double gap) {
  width -= size + gap;
  return {std::exchange(x, x + size + gap), y, size, height};
}

Area Area::take_right(double size, double gap) {
  width -= size + gap;
  return {x + width + gap, y, size, height};
}

Area Area::fitted(double ratio) const {
  const double across = std::max(1.0, std::min(width, height * ratio));
  return {x + (width - across) / 2, y + (height - across / ratio) / 2, across, across / ratio};
}

void Painter::fill(const Area& area, const wxColour& colour, double radius) {
  context_.SetPen(*wxTRANSPARENT_PEN);
  context_.SetBrush(wxBrush(colour));
  context_.DrawRoundedRectangle(area.x, area.y, area.width, area.height,
                                std::min({radius, area.width / 2, area.height / 2}));
}

void Painter::outline(const Area& area, const wxColour& colour, double width, double radius) {
  context_.SetPen(context_.CreatePen(wxGraphicsPenInfo(colour, width)));
  context_.SetBrush(*wxTRANSPARENT_BRUSH);
  context_.DrawRoundedRectangle(area.x, area.y, area.width, area.height, radius);
}

void Painter::figure(const Area& area, const std::vector<wxPoint2DDouble>& points, const wxColour& colour,
                     double width) {
  wxGraphicsPath path = context_.CreatePath();
  for (const wxPoint2DDouble& point : points)
    path.AddLineToPoint(area.x + point.m_x * area.width, area.y + point.m_y * area.height);
  context_.SetPen(
      context_.CreatePen(wxGraphicsPenInfo(colour, width * area.width).Cap(wxCAP_ROUND).Join(wxJOIN_ROUND)));
  context_.SetBrush(wxBrush(colour));
  width > 0 ? context_.StrokePath(path) : context_.FillPath(path);
}

void Painter::use(const Lettering& lettering) {
  constexpr double points_per_pixel = 72.0 / 96;
  const double points = lettering.size * points_per_pixel;
  context_.SetFont(wxFont(wxFontInfo(points).FaceName(wxNORMAL_FONT->GetFaceName()).Bold(lettering.bold)),
                   lettering.colour);
}

double Painter::measure(const wxString& text) const {
  double width = 0;
  context_.GetTextExtent(text, &width, nullptr);
  return width;
}

double Painter::width_of(const std::string& text, const Lettering& lettering) {
  use(lettering);
  return measure(wx(db::printable(text)));
}

void Painter::line(const Area& area, const std::string& text, Lettering lettering) {
  if (text.empty() || area.width < smallest_lettering) return;
  wxString shown = wx(db::printable(text.substr(0, 600)));
  const double natural = width_of(utf8(shown), lettering);
  if (natural > area.width)
    lettering.size = std::max(
        {std::min(smallest_lettering + 1, lettering.size), lettering.size * area.width / natural * 0.97});
  use(lettering);
  for (wxString kept = shown; kept.size() > 1 && measure(shown) > area.width; shown = kept + wx("…"))
    kept.RemoveLast(1 + kept.size() / 30);
  double width = 0;
  double height = 0;
  context_.GetTextExtent(shown, &width, &height);
  context_.DrawText(shown, area.x + (area.width - width) * lettering.across,
                    area.y + (area.height - height) * lettering.down);
}

std::vector<wxString> Painter::wrapped(const wxString& text, double width) const {
  std::vector<wxString> lines;
  for (const wxString& word : wxStringTokenize(text, " ")) {
    if (lines.empty() || measure(lines.back() + " " + word) > width) {
      lines.push_back(word);
    } else {
      lines.back() += " " + word;
    }
  }
  return lines;
}

void Painter::paragraph(const Area& area, const std::string& text, Lettering lettering) {
  std::vector<wxString> lines;
  const auto room = [&] {
    return static_cast<std::size_t>(std::max(1.0, area.height / (lettering.size * line_pitch)));
  };
  for (;; lettering.size = std::max(smallest_lettering, lettering.size * 0.88)) {
    use(lettering);
    lines = wrapped(wx(db::printable(text.substr(0, 1000))), area.width);
    if (lines.size() <= room() || lettering.size <= smallest_lettering) break;
  }
  if (lines.size() > room()) {
    lines.resize(room());
    lines.back() += wx(" …");
  }
  const double pitch = lettering.size * line_pitch;
  Area rest = area;
  rest.take_top(std::max(0.0, area.height - pitch * static_cast<double>(lines.size())) * lettering.down);
  lettering.down = 0.5;
  for (const wxString& one : lines) line(rest.take_top(pitch), utf8(one), lettering);
}

void Painter::key(Area& row, const std::string& cap, const std::string& meaning, const Lettering& lettering,
                  std::function<void()> action) {
  const double start = row.x;
  const Lettering on_cap{lettering.size * 0.9, lettering.colour, true, 0.5};
  Area key_cap = row.take_left(width_of(cap, on_cap) + lettering.size, lettering.size * 0.4);
  key_cap = {key_cap.x, key_cap.y + key_cap.height / 2 - lettering.size * 0.78, key_cap.width,
             lettering.size * 1.56};
  outline(key_cap, lettering.colour, 1.2, 4);
  line(key_cap, cap, on_cap);
  line(row.take_left(std::min(width_of(meaning, lettering) + 1, row.width), lettering.size * 1.2), meaning,
       lettering);
  if (action) on_click({start, row.y, row.x - start - lettering.size, row.height}, std::move(action));
}

Surface::Surface(wxWindow* parent, std::function<void(Painter&, Area)> paint, bool takes_focus)
    : wxWindow(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxFULL_REPAINT_ON_RESIZE | wxWANTS_CHARS),
      takes_focus_(takes_focus) {
  SetBackgroundStyle(wxBG_STYLE_PAINT);
  Bind(wxEVT_PAINT, [this, paint = std::move(paint)](wxPaintEvent&) {
    wxPaintDC device(this);
    clicks_.clear();
    device.GetGraphicsContext()->Scale(zoom_, zoom_);
    Painter painter(*device.GetGraphicsContext(), GetContentScaleFactor() * zoom_, clicks_);
    paint(painter, {0, 0, GetClientSize().x / zoom_, GetClientSize().y / zoom_});
  });
  Bind(wxEVT_LEFT_DOWN, [this](wxMouseEvent& click) {
    const auto topmost = std::find_if(clicks_.rbegin(), clicks_.rend(), [&](const auto& place) {
      return wxRect2DDouble(place.first.x, place.first.y, place.first.width, place.first.height)
          .Contains({click.GetX() / zoom_, click.GetY() / zoom_});
    });
    if (topmost != clicks_.rend()) std::function(topmost->second)();
    Refresh();
  });
}

}  // namespace firstpass::gui
