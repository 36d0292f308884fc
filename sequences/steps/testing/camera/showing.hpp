// Puts patterns on the glass while the camera watches, and collects its frames.
#pragma once

#include "fixtures/vision/look.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

inline vision::GlassSize glass_size_of(const Model& model) {
  return {model.columns, model.rows, model.dot_rows()};
}

/// The slot's camera, while it watches.
class Filming {
 public:
  Filming(StepApi& run, Duration spacing);
  Filming(const Filming&) = delete;
  Filming& operator=(const Filming&) = delete;
  ~Filming() { camera_.stop_watching(); }

  /// Takes each frame that comes until then. Throws StationError if none has come for long.
  void take_until(Instant end);
  /// Takes one frame, and any others that have come.
  void take_next();
  const std::vector<Frame>& frames() const { return frames_; }
  /// The usual time from one frame to the next. It waits for two, if need be.
  Duration frame_time();

 private:
  bool take_one(Instant deadline);

  DeadlineWatch& watch_;
  Camera& camera_;
  Instant last_heard_;
  std::vector<Frame> frames_;
};

/// A quick look can only pass a unit. The longer ones see through noise, bands and a slow glass.
enum class LookLength { quick, longer, longest };

/// One set of patterns, sent without waiting for each picture.
class GlassShowing {
 public:
  /// Returns once they are sent. `contrast` is an LCD's usual one.
  GlassShowing(StepApi& run, LookLength length, int contrast);

  /// Waits for the pictures.
  vision::Judgement judge(const vision::GlassLimits& limits);

 private:
  void show(vision::Shown shown);
  void hold();
  void try_contrast(int usual);

  StepApi& run_;
  LookLength length_;
  vision::Look look_;
  Filming filming_;
  Duration hold_{};
  Duration beat_{};
  Instant ended_at_;
};

/// For when no look found the cells.
vision::Judgement blink_at_camera(StepApi& run);

}  // namespace firstpass
