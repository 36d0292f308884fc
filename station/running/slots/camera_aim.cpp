#include "station/running/slots/camera_aim.hpp"

#include "sequences/engine/unrecorded_run.hpp"
#include "sequences/steps/recovery/first_contact.hpp"
#include "sequences/steps/testing/camera/showing.hpp"
#include "sequences/steps/testing/camera/wording.hpp"

namespace firstpass {
namespace {

struct LastWords final : Progress {
  void verdict_worded(const Message& message) override { verdict = message; }
  Message verdict;
};

Message hint_for(const vision::Judgement& judgement, const Model& model) {
  if (judgement.obstacle) return advice_on(judgement, model);
  if (judgement.grid && !judgement.findings.empty())
    return phrase("this unit would fail: {}", Message(fault_in(judgement, glass_size_of(model)).message()));
  if (!judgement.figures)
    return phrase("the glass is not found: aim the camera so that all of it is in the picture, and focus it");
  return phrase("the camera sees every dot: {} pixels a dot, sharpness {}%, brightness {}%",
                static_cast<int>(judgement.figures->pixels_a_dot),
                std::lround(100 * judgement.figures->sharpness),
                std::lround(100 * judgement.figures->brightness));
}

}  // namespace

template <typename Change>
void CameraAim::change(Change change_sight) {
  const std::scoped_lock lock(mutex_);
  change_sight(sight_);
}

/// Lets the view have each frame on its way to the judge.
class CameraAim::Tap final : public Camera {
 public:
  Tap(Camera& camera, CameraAim& aim) : camera_(camera), aim_(aim) {}

  void start_watching(Duration spacing) override { camera_.start_watching(spacing); }
  void stop_watching() noexcept override { camera_.stop_watching(); }
  bool let_in_less_light(Duration least_exposure) override {
    return camera_.let_in_less_light(least_exposure);
  }
  bool lengthen_exposure() override { return camera_.lengthen_exposure(); }
  std::optional<Frame> next_frame(Instant deadline) override {
    std::optional<Frame> frame = camera_.next_frame(deadline);
    if (frame) aim_.change([&](Sight& sight) { sight.picture = frame->image; });
    return frame;
  }

 private:
  Camera& camera_;
  CameraAim& aim_;
};

CameraAim::Sight CameraAim::sight() const {
  const std::scoped_lock lock(mutex_);
  return sight_;
}

void CameraAim::end_with(const Message& problem) {
  change(
      [&](Sight& sight) { sight = {.picture = sight.picture, .hint = problem, .looks = sight.looks + 1}; });
}

void CameraAim::watch(const Model& model, SlotEquipment equipment, const std::stop_token& stop) {
  Tap tap(*equipment.roles.camera, *this);
  SlotEquipment tapped{equipment.clock, equipment.link, equipment.roles, *this, equipment.ttl_levels};
  tapped.roles.camera = &tap;
  tapped.assumed = equipment.assumed;
  tapped.power_timing = equipment.power_timing;
  const auto action = [this](StepApi& run) { look_over_and_over(run); };
  LastWords last;
  run_unrecorded(model, {.kind = "step", .name = "Camera", .action = action}, tapped, {stop, &last});
  end_with(last.verdict);
}

void CameraAim::look_over_and_over(StepApi& run) {
  constexpr auto time_for_a_look = std::chrono::minutes(1);

  start_and_find(run);
  // With Remember on, each change of the brightness would wear the unit's memory.
  if (run.display.greeting().type == run.model.type && run.model.has(Op::remember)) {
    run.display.accept_identity();
    run.display.send(Op::remember, {0});
  }
  for (LookLength length = LookLength::quick;;) {
    run.watch.allow(time_for_a_look);
    vision::Judgement judgement = GlassShowing(run, length, {}).finish();
    if (!judgement.grid && length != LookLength::quick) judgement = blink_at_camera(run);
    if (length != LookLength::quick) adjust_camera(run, judgement.obstacle);
    // As in a test, a quick look is believed only if it is good.
    if (judgement.is_good() || length != LookLength::quick) note(judgement, run.model);
    length = judgement.is_good() ? LookLength::quick : LookLength::longer;
  }
}

void CameraAim::note(const vision::Judgement& judgement, const Model& model) {
  change([&](Sight& sight) {
    sight = {sight.picture,       judgement.grid,  hint_for(judgement, model),
             judgement.is_good(), sight.looks + 1, {}};
  });
}

void CameraAim::ask(const Prompt& prompt) {
  change([&](Sight& sight) {
    sight.request = prompt.text;
    is_confirmed_ = false;
  });
}

void CameraAim::confirm_request() {
  change([this](Sight&) { is_confirmed_ = true; });
  confirmed_.notify_all();
}

std::optional<std::string> CameraAim::answer(Duration wait) {
  std::unique_lock lock(mutex_);
  return confirmed_.wait_for(lock, wait, [this] { return is_confirmed_; }) ? std::optional("") : std::nullopt;
}

void CameraAim::close() {
  change([](Sight& sight) { sight.request = {}; });
}

}  // namespace firstpass
