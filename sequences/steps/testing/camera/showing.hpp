// Puts patterns on the glass while the camera watches, and has its frames judged.
#pragma once

#include <deque>

#include "fixtures/vision/look.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/steps/testing/camera/filming.hpp"

namespace firstpass {

inline vision::GlassSize glass_size_of(const Model& model) {
  return {model.columns, model.rows, model.dot_rows()};
}

/// A quick look can only pass a unit. The longer ones see through noise, bands and a slow glass.
enum class LookLength { quick, longer, longest };

struct LookSettings {
  vision::GlassLimits limits = {};
  int contrast = factory_contrast;
};

/// One set of patterns, sent without waiting for each picture. Other work can be done between its moves.
class GlassShowing {
 public:
  /// Returns once the first pattern is sent.
  GlassShowing(StepApi& run, LookLength length, const LookSettings& settings);

  /// Makes the moves that are due, for as long as the link is free within `line_time`. It does not wait.
  void go_on(Duration line_time);
  /// Makes each move when it is due.
  void go_on_until(Instant end);
  /// Makes the moves that are left, and waits for the pictures. The glass is free afterwards.
  const vision::Judgement& finish();

 private:
  struct Move {
    std::function<void()> send;
    /// After it, the glass is left alone for this share of a pattern's time.
    double hold = 0;
  };

  void plan();
  void make_move();
  void take(Frame frame);
  Duration hold() const;
  Duration beat() const;
  Instant next_move_at() const;
  bool is_over() const;
  vision::Judgement wait_for_verdict();

  StepApi& run_;
  LookLength length_;
  LookSettings settings_;
  std::optional<vision::Look> look_;
  std::optional<Filming> filming_;
  std::deque<Move> moves_;
  Instant moved_at_{};
  double held_for_ = 0;
  /// When each pattern was whole.
  std::vector<Instant> shown_at_;

  std::optional<vision::Judgement> verdict_;
};

/// For when no look found the cells.
vision::Judgement blink_at_camera(StepApi& run);

/// Changes the camera's gain or exposure, if that may remove the obstacle. False if nothing was changed.
bool adjust_camera(StepApi& run, std::optional<vision::Obstacle> obstacle);

}  // namespace firstpass
