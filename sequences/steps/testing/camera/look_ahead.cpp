#include "sequences/steps/testing/camera/look_ahead.hpp"

#include "fixtures/base/problems.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/steps/testing/camera/looks.hpp"

namespace firstpass {
namespace {

bool leaves_glass_in_view(const StepApi& run, const Step& step) {
  return step.is_switched_off ||
         (step.leaves_glass_in_view != nullptr && step.leaves_glass_in_view(run) && !step.timeout);
}

/// Null if there is none, or if something before it may touch the glass or come between it and the camera.
const Step* display_step_ahead(const StepApi& run) {
  if (!leaves_glass_in_view(run, run.step())) return nullptr;
  for (const Step& step : run.later_steps()) {
    if (step.phase != run.step().phase) return nullptr;
    if (step.tests == Tested::glass) return step.conditions.empty() ? &step : nullptr;
    if (!leaves_glass_in_view(run, step)) return nullptr;
  }
  return nullptr;
}

void for_look_ahead(StepApi& run, const std::function<void()>& work) {
  try {
    work();
  } catch (const StationError& problem) {
    run.log(problem.what());
    run.unit.patterns_ahead = nullptr;
    run.unit.may_look_ahead = false;
  }
}

}  // namespace

void begin_look_ahead(StepApi& run) {
  if (camera_for_glass(run) == nullptr || run.unit.patterns_ahead || !run.unit.may_look_ahead) return;
  const Step* display = display_step_ahead(run);
  if (display == nullptr) return;
  for_look_ahead(run, [&] {
    run.unit.patterns_ahead =
        std::make_shared<GlassShowing>(run, LookLength::quick, look_settings_in(display->settings));
  });
}

void go_on_looking(StepApi& run, Duration idle) {
  if (run.unit.patterns_ahead) for_look_ahead(run, [&] { run.unit.patterns_ahead->go_on(idle); });
}

void look_until(StepApi& run, Instant end) {
  if (run.unit.patterns_ahead) for_look_ahead(run, [&] { run.unit.patterns_ahead->go_on_until(end); });
  run.watch.sleep_until(end);
}

void finish_look_ahead(StepApi& run) {
  if (run.unit.patterns_ahead) for_look_ahead(run, [&] { run.unit.patterns_ahead->finish(); });
}

}  // namespace firstpass
