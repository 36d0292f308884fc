#include "sequences/steps/testing/camera/sitting.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/vision/blinking.hpp"
#include "fixtures/vision/evidence.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/steps/testing/camera/looks.hpp"
#include "sequences/steps/testing/camera/wording.hpp"

namespace firstpass {

Sitting::Sitting(StepApi& run)
    : run_(run),
      filming_(run, std::chrono::milliseconds(30), [this](const Frame& frame) { take_frame(frame); }) {}

void Sitting::take_frame(const Frame& frame) {
  constexpr int least_frames = 2;
  if (portrait_ == nullptr || frame.arrived < from_) return;
  portrait_->add(*frame.image, frame.arrived >= middle_ && portrait_->frames_in(false) >= least_frames);
  last_frame_ = frame.image;
}

vision::Portrait Sitting::take(Duration half) {
  constexpr int least_frames = 2;
  const std::chrono::milliseconds settling(run_.model.glass == Glass::lcd ? 500 : 60);
  run_.display.barrier();
  vision::Portrait portrait;
  from_ = run_.watch.now() + vision::longest_camera_delay + settling;
  middle_ = from_ + half;
  portrait_ = &portrait;
  filming_.take_until(middle_ + half);
  while (portrait.frames_in(true) < least_frames) filming_.take_next();
  portrait_ = nullptr;
  return portrait;
}

Likeness Sitting::compare_with(const std::function<void()>& draw) {
  // One dot changes by more than half, also through a blur. A VFD's bands take less than a third.
  constexpr double least_for_a_dot = 0.42;
  const vision::Portrait seen = take();
  draw();
  const vision::Portrait drawn = take();
  run_.display.send(Op::define_character, {0, Bytes(8, 0x1F)});
  draw_cells(run_, Bytes(run_.model.cells(), 0));
  const vision::Portrait lit = take();
  run_.display.send(Op::clear);
  const std::optional<double> difference = vision::worst_difference(seen, drawn, take(), lit);
  run_.log(difference ? fmt::format("the pictures differ by {:.0f}% of a dot", 100 * *difference)
                      : "the camera sees no change");
  if (!difference) return Likeness::unclear;
  return *difference < least_for_a_dot ? Likeness::same : Likeness::different;
}

bool require_good_view(StepApi& run) {
  run.watch.extend(std::chrono::minutes(1));
  const auto [judgement, looks] = look_until_sure(run, {});
  if (judgement.is_good()) return looks == 1;
  run.attach("glass.jpg", "image/jpeg", to_text(vision::evidence_of(judgement)));
  if (judgement.obstacle) throw StationError(advice_on(judgement, run.model));
  throw fault_in(judgement, glass_size_of(run.model));
}

}  // namespace firstpass
