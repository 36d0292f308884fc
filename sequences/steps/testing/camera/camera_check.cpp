#include "sequences/steps/testing/camera/camera_check.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/vision/evidence.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/steps/testing/camera/looks.hpp"
#include "sequences/steps/testing/camera/wording.hpp"

namespace firstpass {
namespace {

using vision::Finding;
using vision::Judgement;

/// Rounded away from passing, so that the figure in the record is on the side of its limit that was judged.
db::Measurement percentage(std::string name, double share, db::Limits limits = {}) {
  const double tenths = limits.max && !limits.min ? std::ceil(1000 * share) : std::floor(1000 * share);
  return {.name = std::move(name), .number = tenths / 10, .unit = "%", .limits = std::move(limits)};
}

void record_figures(StepApi& run, const Judgement& judgement, const vision::GlassFigures& figures,
                    const Value& settings) {
  const int dots_a_cell = glass_size_of(run.model).dots_a_cell();
  std::int64_t bad_dots = 0;
  for (const Finding& finding : judgement.findings) {
    if (finding.cell && finding.kind != Finding::Kind::cell_dim)
      bad_dots += finding.dots.empty() ? dots_a_cell : std::ssize(finding.dots);
  }
  run.measure({.name = "bad dots", .number = bad_dots, .limits = {.max = 0}});
  run.measure(percentage("evenness", figures.evenness, {.min = settings["min_cell_pct"].real}));
  run.measure(percentage("brightness when dimmed", figures.dimmed, {.max = settings["max_dimmed_pct"].real}));
  if (figures.faded)
    run.measure(
        percentage("contrast when lowered", *figures.faded, {.max = settings["max_dimmed_pct"].real}));
  run.measure(percentage("camera sharpness", figures.sharpness));
  const db::Measurement brightness = percentage("brightness", figures.brightness,
                                                {.min = settings["min_brightness_pct"].maybe_number(),
                                                 .max = settings["max_brightness_pct"].maybe_number()});
  if (run.measure(brightness) || !judgement.findings.empty()) return;
  throw UnitFault(
      "brightness out of limits",
      phrase(
          "the glass's brightness is {}, and should be {}: check its supply, or else the camera's exposure",
          brightness.value_text(), brightness.limits.text()));
}

}  // namespace

Fields camera_check_fields() {
  return {
      number_field("min_dot_pct", "With a camera: a dot under this share of the others in its cell is dead.",
                   30, 80, Value::integer(50)),
      number_field("min_cell_pct",
                   "With a camera: the least brightness of a cell, as a share of its neighbours'.", 20, 95,
                   Value::integer(70)),
      number_field(
          "max_dimmed_pct",
          "With a camera: the most that may be left when the brightness, or an LCD's contrast, is turned "
          "down.",
          30, 90, Value::integer(80)),
      number_field(
          "min_brightness_pct",
          "With a camera: the least brightness of the glass, as a share of the camera's white. It needs "
          "a fixed `camera_exposure`.",
          0, 100, {}),
      number_field("max_brightness_pct", "With a camera: likewise, the most.", 0, 100, {}),
      {.name = "contrast",
       .type = FieldType::integer,
       .help = "With a camera: the contrast at which an LCD is judged.",
       .fallback = Value::integer(factory_contrast),
       .least = 32,
       .most = 255}};
}

void check_by_camera(StepApi& run, const Value& settings) {
  const vision::GlassSize size = glass_size_of(run.model);
  const auto [judgement, looks] = look_until_sure(run, look_settings_in(settings));
  run.display.send(Op::clear);
  run.attach("glass.jpg", "image/jpeg", to_text(vision::evidence_of(judgement)));
  if (judgement.obstacle) throw StationError(advice_on(judgement, run.model));
  constexpr int faint_contrast = 64;
  if (!judgement.grid && run.model.glass == Glass::lcd && settings["contrast"].whole < faint_contrast)
    throw StationError(phrase("the camera sees nothing at a contrast of {}: raise the step's contrast",
                              settings["contrast"].whole));
  run.measure({.name = db::camera_looks_measurement, .number = looks});
  if (judgement.figures) record_figures(run, judgement, *judgement.figures, settings);
  if (!judgement.is_good()) throw fault_in(judgement, size);
  run.remark(fmt::format("the camera saw all {} dots", size.cells() * size.dots_a_cell()));
}

}  // namespace firstpass
