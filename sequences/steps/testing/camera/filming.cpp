#include "sequences/steps/testing/camera/filming.hpp"

#include "fixtures/base/problems.hpp"

namespace firstpass {

Filming::Filming(StepApi& run, Duration spacing, std::function<void(Frame)> take)
    : watch_(run.watch), camera_(*run.camera()), take_(std::move(take)), last_heard_(watch_.now()) {
  camera_.start_watching(spacing);
}

bool Filming::take_one(Instant deadline) {
  constexpr auto patience = std::chrono::seconds(3);
  watch_.check();
  std::optional<Frame> frame = camera_.next_frame(watch_.next_check(deadline));
  if (!frame) {
    if (watch_.now() - last_heard_ < patience) return false;
    throw StationError(
        phrase("the camera sends no pictures: check its cable, or the program that feeds its stream"));
  }
  const Image& picture = *frame->image;
  if (count_++ == 0) {
    first_arrival_ = frame->arrived;
    size_ = {picture.width, picture.height};
  }
  if (size_ != std::pair(picture.width, picture.height))
    throw StationError(phrase("the camera changed the size of its pictures: set it to one size"));
  constexpr int least_side = 32;
  if (std::min(picture.width, picture.height) < least_side)
    throw StationError(phrase("the camera's pictures are only {} × {} pixels: set it to a larger size",
                              picture.width, picture.height));
  last_heard_ = watch_.now();
  last_arrival_ = frame->arrived;
  take_(std::move(*frame));
  return true;
}

void Filming::take_until(Instant end) {
  while (watch_.now() < end) take_one(end);
}

void Filming::take_waiting() {
  const Instant now = watch_.now();
  while (last_arrival_ < now && take_one(now)) continue;
}

void Filming::take_next() {
  while (!take_one(Instant::max())) continue;
  take_waiting();
}

std::optional<Duration> Filming::frame_time() const {
  return count_ < 2 ? std::nullopt : std::optional((last_arrival_ - first_arrival_) / (count_ - 1));
}

}  // namespace firstpass
