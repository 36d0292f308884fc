// Takes pictures of what the glass shows in turn, to tell whether two are alike.
#pragma once

#include "fixtures/vision/likeness.hpp"
#include "sequences/steps/testing/camera/filming.hpp"

namespace firstpass {

enum class Likeness { same, different, unclear };

/// The camera's controls stay as they are while it lasts.
class Sitting {
 public:
  explicit Sitting(StepApi& run);

  /// Once what was sent has settled on the glass, and has reached the station. It takes twice `half`.
  vision::Portrait take(Duration half = std::chrono::milliseconds(150));
  /// Of the last portrait.
  const Image& last_frame() const { return *last_frame_; }

  /// Compares what the glass shows now with what it shows after `draw`. It leaves the glass blank, and the
  /// custom character 0 changed.
  Likeness compare_with(const std::function<void()>& draw);

 private:
  void take_frame(const Frame& frame);

  StepApi& run_;
  vision::Portrait* portrait_ = nullptr;
  Instant from_;
  Instant middle_;
  std::shared_ptr<const Image> last_frame_;
  Filming filming_;
};

/// Throws StationError if the camera cannot see, and UnitFault if the glass is bad. Returns whether the first
/// look was enough to tell.
bool require_good_view(StepApi& run);

}  // namespace firstpass
