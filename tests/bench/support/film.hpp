// Frames that are drawn once and shown again, so that the simulator's drawing is not timed.
#pragma once

#include "fixtures/camera/camera.hpp"

namespace firstpass::bench {

/// The frames of one look. Each `arrived` counts from the start of watching.
using Film = std::vector<Frame>;

/// Passes a camera's frames on, and keeps them.
class FilmMaker final : public Camera {
 public:
  FilmMaker(Camera& camera, Clock& clock) : camera_(camera), clock_(clock) {}

  void start_watching(Duration spacing) override;
  void stop_watching() noexcept override;
  std::optional<Frame> next_frame(Instant deadline) override;
  const Film& film() const { return film_; }

 private:
  Camera& camera_;
  Clock& clock_;
  Instant began_;
  Film film_;
};

/// Gives each frame at its time. The run must draw the same lots as the one that was filmed.
class FilmPlayer final : public Camera {
 public:
  FilmPlayer(const Film& film, Clock& clock) : film_(film), clock_(clock) {}

  void start_watching(Duration spacing) override;
  void stop_watching() noexcept override {}
  std::optional<Frame> next_frame(Instant deadline) override;

 private:
  const Film& film_;
  Clock& clock_;
  Instant began_;
  std::size_t next_ = 0;
};

}  // namespace firstpass::bench
