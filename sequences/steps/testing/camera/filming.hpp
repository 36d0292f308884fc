// The slot's camera, while it watches.
#pragma once

#include <functional>

#include "fixtures/camera/camera.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

class Filming {
 public:
  /// `take` gets each frame. They are at least `spacing` apart.
  Filming(StepApi& run, Duration spacing, std::function<void(Frame)> take);
  Filming(const Filming&) = delete;
  Filming& operator=(const Filming&) = delete;
  ~Filming() { camera_.stop_watching(); }

  // Each throws StationError if no frame has come for long.
  /// Takes each frame that comes until then.
  void take_until(Instant end);
  /// Takes one frame, and any others that have come.
  void take_next();
  /// Only those that have come.
  void take_waiting();
  /// The usual time from one frame to the next; nothing before the second.
  std::optional<Duration> frame_time() const;
  Instant last_arrival() const { return last_arrival_; }

 private:
  bool take_one(Instant deadline);

  DeadlineWatch& watch_;
  Camera& camera_;
  std::function<void(Frame)> take_;
  Instant last_heard_;
  Instant first_arrival_{};
  Instant last_arrival_{};
  int count_ = 0;
  std::pair<int, int> size_;
};

}  // namespace firstpass
