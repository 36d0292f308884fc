#include "sequences/steps/testing/camera/camera_check.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/vision/evidence.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/steps/testing/camera/showing.hpp"
#include "sequences/steps/testing/camera/wording.hpp"

namespace firstpass {
namespace {

using vision::Finding;
using vision::Judgement;

vision::GlassLimits glass_limits_in(const Value& settings) {
  return {settings["min_dot_pct"].real / 100, settings["min_cell_pct"].real / 100,
          settings["max_dimmed_pct"].real / 100};
}

/// Two looks found the same, and the later one beyond doubt.
bool confirms(const Judgement& later, const Judgement& earlier) {
  return !later.obstacle && std::ranges::any_of(later.findings, [&](const Finding& finding) {
    return finding.is_clear && std::ranges::any_of(earlier.findings, [&](const Finding& before) {
             return before.kind == finding.kind && before.cell == finding.cell;
           });
  });
}

/// Looks as often as it takes to be sure, each time with new patterns.
class Looks {
 public:
  Looks(StepApi& run, const Value& settings)
      : run_(run), limits_(glass_limits_in(settings)), contrast_(settings["contrast"].as_int()) {}

  /// A unit that falls silent throws by itself, so the time that runs out here is the camera's.
  Judgement take_all() {
    try {
      return until_sure();
    } catch (const TimedOut& late) {
      throw StationError(phrase(
          "the camera's check {}: raise the camera's frame rate, or the step's timeout_s", message_of(late)));
    }
  }

  int count() const { return count_; }

 private:
  Judgement until_sure() {
    Judgement quick = take(LookLength::quick);
    if (quick.is_clearly_good()) return quick;
    Judgement longer = take(LookLength::longer);
    if (longer.is_clearly_good() || confirms(longer, quick)) return longer;
    if (!quick.grid && !longer.grid) return without_grid();
    Judgement longest = take(LookLength::longest);
    return longest.grid ? longest : blink();
  }

  Judgement take_once(LookLength length) {
    ++count_;
    std::shared_ptr<GlassShowing> showing = std::exchange(run_.unit.patterns_ahead, nullptr);
    if (!showing) showing = std::make_shared<GlassShowing>(run_, length, contrast_);
    Judgement judgement = showing->judge(limits_);
    run_.log(fmt::format("look {}: {}", count_, summary_of(judgement)));
    return judgement;
  }

  Judgement take(LookLength length) {
    Judgement judgement = take_once(length);
    while (lets_in_less_light(judgement)) judgement = take_once(length);
    return judgement;
  }

  bool lets_in_less_light(const Judgement& judgement) {
    constexpr int most_halvings = 4;
    return judgement.obstacle == vision::Obstacle::overexposed && ++halvings_ <= most_halvings &&
           run_.camera()->shorten_exposure();
  }

  Judgement blink() {
    Judgement judgement = blink_at_camera(run_);
    run_.log("blinking: " + summary_of(judgement));
    return judgement;
  }

  Judgement without_grid() {
    Judgement blinked = blink();
    const bool is_darker = lets_in_less_light(blinked);
    const bool changes =
        !blinked.findings.empty() && blinked.findings[0].kind == Finding::Kind::other_patterns;
    if (!is_darker && !changes) return blinked;
    if (is_darker) run_.camera()->shorten_exposure();
    // A very slow glass gets its chance before the unit is blamed.
    Judgement longest = take(LookLength::longest);
    if (longest.grid) return longest;
    return is_darker ? blink() : blinked;
  }

  std::string summary_of(const Judgement& judgement) const {
    const vision::GlassSize size = glass_size_of(run_.model);
    if (judgement.obstacle) return advice_on(*judgement.obstacle, judgement.obscured_cell, size);
    if (!judgement.findings.empty()) return fault_in(judgement, size).what();
    if (!judgement.grid) return "the cells were not found";
    return judgement.is_close ? "good, but close to a limit" : "good";
  }

  StepApi& run_;
  vision::GlassLimits limits_;
  int contrast_;
  int count_ = 0;
  int halvings_ = 0;
};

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
  const auto percent = [](std::string_view name, const char* help, Value fallback, double least,
                          double most) {
    return Field{.name = name,
                 .type = FieldType::number,
                 .help = help,
                 .fallback = std::move(fallback),
                 .least = least,
                 .most = most};
  };
  return {
      percent("min_dot_pct", "With a camera: a dot under this share of the others in its cell is dead.",
              Value::integer(50), 30, 80),
      percent("min_cell_pct", "With a camera: the least brightness of a cell, as a share of its neighbours'.",
              Value::integer(70), 20, 95),
      percent("max_dimmed_pct",
              "With a camera: the most that may be left when the brightness, or an LCD's contrast, is turned "
              "down.",
              Value::integer(80), 30, 90),
      percent("min_brightness_pct",
              "With a camera: the least brightness of the glass, as a share of the camera's white. It needs "
              "a fixed `camera_exposure`.",
              {}, 0, 100),
      percent("max_brightness_pct", "With a camera: likewise, the most.", {}, 0, 100),
      {.name = "contrast",
       .type = FieldType::integer,
       .help = "With a camera: the contrast at which an LCD is judged.",
       .fallback = Value::integer(128),
       .least = 32,
       .most = 255}};
}

void check_by_camera(StepApi& run, const Value& settings) {
  const vision::GlassSize size = glass_size_of(run.model);
  Looks looks(run, settings);
  const Judgement judgement = looks.take_all();
  run.display.send(Op::clear);
  run.attach("glass.jpg", "image/jpeg", to_text(vision::evidence_of(judgement)));
  if (judgement.obstacle) throw StationError(advice_on(*judgement.obstacle, judgement.obscured_cell, size));
  run.measure({.name = db::camera_looks_measurement, .number = looks.count()});
  if (judgement.figures) record_figures(run, judgement, *judgement.figures, settings);
  if (!judgement.is_good()) throw fault_in(judgement, size);
  run.remark(fmt::format("the camera saw all {} dots", size.cells() * size.dots_a_cell()));
}

void show_patterns_ahead(StepApi& run) {
  if (run.camera() == nullptr || run.later_steps().empty() || run.step().settings["timeout_s"].is_set())
    return;
  const Step& next = run.later_steps().front();
  if (next.is_script || next.kind != "display_check" || !next.conditions.empty()) return;
  run.unit.patterns_ahead = nullptr;
  // The display step will meet either trouble itself, and name it under its own step.
  try {
    run.unit.patterns_ahead =
        std::make_shared<GlassShowing>(run, LookLength::quick, next.settings["contrast"].as_int());
  } catch (const StationError& problem) {
    run.log(problem.what());
  } catch (const UnitFault&) {
    wait_for_unit(run, Unlock::no, run.watch.now() + run.model.assumed.reply_limit);
  }
}

}  // namespace firstpass
