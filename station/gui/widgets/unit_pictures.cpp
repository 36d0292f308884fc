#include "station/gui/widgets/unit_pictures.hpp"

#include <cmath>

namespace firstpass::gui {
namespace {

int bezel_of(const DotScreen& screen) { return screen.columns == 1 ? 1 : 2; }
const wxColour faint_cross{0, 0, 0, 80};  // Dark, so that the letter on it can still be read.

wxSize size_in_dots(const DotScreen& screen) {
  return {screen.columns * (dots_across + 1) - 1 + 2 * bezel_of(screen),
          screen.rows * (screen.dot_rows + 2) - 2 + 2 * bezel_of(screen)};
}

wxColour between(const wxColour& from, const wxColour& to, double share) {
  const auto mix = [share](unsigned char a, unsigned char b) {
    return static_cast<unsigned char>(std::lerp(a, b, share));
  };
  return {mix(from.Red(), to.Red()), mix(from.Green(), to.Green()), mix(from.Blue(), to.Blue())};
}

void paint_cross(Painter& painter, const Area& area, const wxColour& colour) {
  painter.figure(area, {{0.2, 0.2}, {0.8, 0.8}}, colour, 0.07);
  painter.figure(area, {{0.8, 0.2}, {0.2, 0.8}}, colour, 0.07);
}

void paint_keypad(Painter& painter, const Area& area, const Guide& guide) {
  const Palette& colours = palette();
  const Area pad = area.fitted((guide.keypad.columns + 0.2) / (guide.keypad.rows + 0.2));
  const double pitch = pad.width / (guide.keypad.columns + 0.2);
  painter.fill(pad, colours.card, pitch * 0.25);
  for (const Key key : guide.keypad.keys()) {
    const Mark mark = guide.keys.at(key.index());
    const Area cap =
        Area{pad.x + pitch * (key.column - 0.9), pad.y + pitch * (key.row - 0.9), pitch, pitch}.inset(pitch *
                                                                                                      0.06);
    painter.fill(cap,
                 std::array{colours.well, colours.accent, colours.pass, colours.fail}.at(
                     static_cast<std::size_t>(mark)),
                 pitch * (mark == Mark::good ? 0.5 : 0.14));
    if (mark == Mark::bad) paint_cross(painter, cap, pitch < 24 ? *wxWHITE : faint_cross);
    if (pitch >= (mark == Mark::bad ? 24 : 13))
      painter.line(cap, {key.letter()},
                   {pitch * 0.52, mark == Mark::none ? colours.faint : *wxWHITE, mark != Mark::none, 0.5});
  }
}

void paint_lamps(Painter& painter, const Area& area, const Guide& guide) {
  const Palette& colours = palette();
  const int across = std::min(guide.output_count, area.width > 3 * area.height ? most_outputs : 3);
  const int down = (guide.output_count + across - 1) / across;
  const Area panel = area.fitted((across + 0.2) / (down + 0.2));
  const double pitch = panel.width / (across + 0.2);
  painter.fill(panel, colours.card, pitch * 0.2);
  for (int output = 0; output < guide.output_count; ++output) {
    const int row = output / across;
    const Area lamp =
        Area{panel.x + pitch * (output % across + 0.1), panel.y + pitch * (row + 0.1), pitch, pitch}.inset(
            pitch * 0.1);
    const bool bad = guide.outputs.at(output) == Mark::bad;
    const bool lit = guide.lit[output];
    painter.fill(lamp, bad ? colours.fail : (lit ? colours.error : colours.well), bad ? pitch * 0.1 : pitch);
    if (lit) painter.outline(lamp, colours.ink, pitch * 0.06, lamp.width / 2);
    if (bad) paint_cross(painter, lamp, faint_cross);
    painter.line(lamp, std::to_string(output + 1),
                 {pitch * 0.45, bad ? *wxWHITE : (lit ? *wxBLACK : colours.faint), bad || lit, 0.5});
  }
}

}  // namespace

double ratio_of(const DotScreen& screen) {
  return static_cast<double>(size_in_dots(screen).x) / size_in_dots(screen).y;
}

Area place_of_cell(const Area& glass, const DotScreen& screen, int row, int column) {
  const double dot = glass.width / size_in_dots(screen).x;
  const double width = dot * (dots_across + 1);
  const double height = dot * (screen.dot_rows + 2);
  return {glass.x + dot * (bezel_of(screen) - 0.5) + (column - 1) * width,
          glass.y + dot * (bezel_of(screen) - 1) + (row - 1) * height, width, height};
}

Area paint_dot_matrix(Painter& painter, const Area& area, const DotScreen& screen) {
  if (screen.cells.empty()) return area;
  const bool vfd = screen.glass == Glass::vfd;
  const wxColour ground =
      vfd ? wxColour(0x07, 0x10, 0x12) : between({0x3C, 0x48, 0x2C}, {0xB5, 0xD8, 0x4A}, screen.light);
  const wxColour off = between(ground, vfd ? wxColour(0x50, 0x90, 0x90) : *wxBLACK, vfd ? 0.17 : 0.07);
  const wxColour on = vfd ? between(off, {0x62, 0xFF, 0xE0}, screen.light) : wxColour(0x14, 0x22, 0x14);

  // Whole device pixels for each dot, or the dots would shimmer.
  const wxSize dots = size_in_dots(screen);
  const int pitch =
      std::max(1, static_cast<int>(area.fitted(ratio_of(screen)).width * painter.pixel_ratio() / dots.x));
  const int dot = pitch > 2 ? pitch - 1 - pitch / 8 : pitch;
  wxImage image(dots * pitch);
  image.SetRGB(wxRect(image.GetSize()), ground.Red(), ground.Green(), ground.Blue());
  for (int cell = 0; cell < screen.rows * screen.columns; ++cell) {
    for (int place = 0; place < screen.dot_rows * dots_across; ++place) {
      const int x = bezel_of(screen) + cell % screen.columns * (dots_across + 1) + place % dots_across;
      const int y = bezel_of(screen) + cell / screen.columns * (screen.dot_rows + 2) + place / dots_across;
      const wxColour& colour =
          (screen.cells[cell].at(place / dots_across) >> (4 - place % dots_across) & 1) != 0 ? on : off;
      image.SetRGB({x * pitch, y * pitch, dot, dot}, colour.Red(), colour.Green(), colour.Blue());
    }
  }
  const double width = image.GetWidth() / painter.pixel_ratio();
  const double height = image.GetHeight() / painter.pixel_ratio();
  const Area glass{std::round(area.x + (area.width - width) / 2),
                   std::round(area.y + (area.height - height) / 2), width, height};
  painter.image(glass, wxBitmap(image));
  return glass;
}

void paint_guide(Painter& painter, const Area& area, const Guide& guide) {
  if (guide.view == Guide::View::keypad) paint_keypad(painter, area, guide);
  if (guide.view == Guide::View::outputs) paint_lamps(painter, area, guide);
  if (guide.view == Guide::View::screen) paint_dot_matrix(painter, area, guide.screen);
}

}  // namespace firstpass::gui
