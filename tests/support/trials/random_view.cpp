#include "tests/support/trials/random_view.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace firstpass::sim {
namespace {

bool can_be_judged(const View& view, const Model& model) {
  constexpr double least_pixels_a_dot = 4;
  constexpr double rim = 3;
  const GlassDimensions glass = GlassDimensions::of(model);
  const Optics optics(view);
  for (const double x : {-0.5, -0.25, 0.0, 0.25, 0.5}) {
    for (const double y : {-0.5, 0.5}) {
      const Place edge{x * model.columns * glass.cell_pitch.x, y * model.rows * glass.cell_pitch.y};
      const Place seen = optics.in_picture(edge);
      if (seen.x < rim || seen.y < rim || seen.x > view.width - 1 - rim || seen.y > view.height - 1 - rim)
        return false;
      for (const Place next :
           {Place{edge.x + glass.dot_pitch.x, edge.y}, {edge.x, edge.y + glass.dot_pitch.y}}) {
        const Place beside = optics.in_picture(next);
        if (std::hypot(beside.x - seen.x, beside.y - seen.y) < least_pixels_a_dot) return false;
      }
    }
  }
  return true;
}

class ViewLottery {
 public:
  ViewLottery(const Model& model, std::uint32_t seed) : model_(model), random_(seed) {
    view.seed = seed;
    view.roll = between(-std::numbers::pi, std::numbers::pi);
    do {
      draw_geometry();
    } while (!can_be_judged(view, model));
    draw_light();
    draw_timing();
    view.readout = milliseconds_between(8, 32);
    view.mains_flicker = one_in(3) ? between(0, 0.3) : 0;
    view.mains_hertz = one_in(2) ? 50 : 60;
    if (model.glass == Glass::vfd && between(0, 5) < 3) draw_scan();
  }

  View view;

 private:
  double between(double least, double most) { return std::uniform_real_distribution(least, most)(random_); }
  bool one_in(int many) { return between(0, many) < 1; }
  Duration milliseconds_between(double least, double most) {
    return from_seconds(between(least, most) / 1000);
  }

  void draw_geometry() {
    constexpr std::array<std::array<int, 2>, 4> sizes{{{640, 480}, {800, 600}, {1280, 720}, {1280, 960}}};
    const auto [width, height] = sizes.at(random_() % sizes.size());
    view.width = width;
    view.height = height;
    view.focal_pixels = width * between(0.8, 1.6);
    const double pixels_a_dot = between(4, 9);
    view.distance_mm = view.focal_pixels * GlassDimensions::of(model_).dot_pitch.x / pixels_a_dot;
    view.aim = {between(-15, 15), between(-15, 15)};
    view.pitch = between(-0.5, 0.5);
    view.yaw = between(-0.4, 0.4);
    view.k1 = between(-0.05, 0.3);
    view.k2 = between(-0.03, 0.08);
    view.axis = {width * between(-0.02, 0.02), height * between(-0.02, 0.02)};
    view.blur_pixels = pixels_a_dot * between(0.05, 0.3);
  }

  void draw_light() {
    const bool is_lcd = model_.glass == Glass::lcd;
    view.is_dark_on_light = is_lcd && one_in(2);
    view.brightness = between(0.25, 0.65);
    view.dark_share = is_lcd ? between(0.08, 0.4) : between(0.01, 0.15);
    view.reflected_share = view.is_dark_on_light ? between(0.05, 0.4) : between(0, 0.1);
    view.halo = between(0, 0.15);
    view.surroundings = between(0.003, 0.2);
    view.fall_off = between(0, 0.4);
    view.slope = between(-0.35, 0.35);
    view.glare = one_in(2) ? between(0, 0.2) : 0;
    view.glare_at = {between(-35, 35), between(-10, 10)};
    view.glare_radius_mm = between(4, 20);
    view.bands = one_in(2) ? between(0, 0.25) : 0;
    view.band_pixels = between(50, 300);
    view.band_drift = between(0, 1);
    view.noise = between(0.5, 5);
  }

  void draw_timing() {
    view.frame_time = from_seconds(1 / (one_in(4) ? between(10, 30) : 30));
    view.exposure = milliseconds_between(2, 33);
    view.delay = milliseconds_between(30, 500);
    view.lcd_rise = milliseconds_between(30, 110);
    view.lcd_fall = milliseconds_between(40, 150);
  }

  void draw_scan() {
    const double slowness = between(0.9, 1.1);
    view.scan = {one_in(3) ? 20 : 40, static_cast<Scan::Order>(random_() % 4),
                 from_seconds(200e-6 * slowness), from_seconds(10e-6 * slowness), between(0, 0.003)};
    view.exposure = milliseconds_between(3 * in_milliseconds(view.scan->period()), 33.3);
    view.has_controls = one_in(2);
  }

  const Model& model_;
  std::mt19937 random_;
};

}  // namespace

View random_view(const Model& model, std::uint32_t seed) { return ViewLottery(model, seed).view; }

}  // namespace firstpass::sim
