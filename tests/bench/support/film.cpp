#include "tests/bench/support/film.hpp"

#include <algorithm>

namespace firstpass::bench {

void FilmMaker::start_watching(Duration spacing) {
  began_ = clock_.now();
  film_.clear();
  camera_.start_watching(spacing);
}

// A run in real time may watch for longer than the one that is filmed.
void FilmMaker::stop_watching() noexcept {
  constexpr int spare_frames = 20;
  for (int count = 0; count < spare_frames; ++count) next_frame(Instant::max());
  camera_.stop_watching();
}

std::optional<Frame> FilmMaker::next_frame(Instant deadline) {
  std::optional<Frame> frame = camera_.next_frame(deadline);
  if (frame) film_.push_back({frame->image, Instant(frame->arrived - began_)});
  return frame;
}

void FilmPlayer::start_watching(Duration /*spacing*/) {
  began_ = clock_.now();
  next_ = 0;
}

std::optional<Frame> FilmPlayer::next_frame(Instant deadline) {
  const Instant arrives =
      next_ < film_.size() ? began_ + film_[next_].arrived.time_since_epoch() : Instant::max();
  const bool comes = arrives <= std::max(deadline, clock_.now());
  clock_.sleep_until(comes ? arrives : deadline);
  if (!comes) return std::nullopt;
  return Frame{film_[next_++].image, arrives};
}

}  // namespace firstpass::bench
