#include "sequences/steps/testing/camera/showing.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/vision/blinking.hpp"
#include "sequences/actions/glass.hpp"

namespace firstpass {
namespace {

using std::chrono::milliseconds;
using vision::Shown;

/// How long a pattern stays: for so long, and for so many frames.
struct Hold {
  milliseconds time;
  double frames;
};

Hold hold_for(Glass glass, LookLength length) {
  // In a frame and a half, one exposure lies wholly, or very nearly, within the pattern.
  constexpr std::array<Hold, 3> vfd{
      {{milliseconds(50), 1.5}, {milliseconds(230), 5}, {milliseconds(600), 10}}};
  constexpr std::array<Hold, 3> lcd{
      {{milliseconds(300), 2}, {milliseconds(600), 4}, {milliseconds(1200), 6}}};
  return (glass == Glass::vfd ? vfd : lcd).at(static_cast<std::size_t>(length));
}

/// Frames are kept in memory, so a fast camera is thinned out, and more so for a long look.
Duration spacing_for(const Hold& hold) { return std::max<Duration>(milliseconds(20), hold.time / 20); }

void prepare_glass(StepApi& run) {
  blank_screen(run);
  set_brightness(run, 100);
  int code = 0;
  for (const Glyph& glyph : vision::pattern_characters())
    run.display.send(Op::define_character, {code++, Bytes(glyph.begin(), glyph.end())});
}

void fill_glass(StepApi& run, ByteView codes) {
  const auto columns = static_cast<std::size_t>(run.model.columns);
  for (int row = 0; row < run.model.rows; ++row) {
    run.display.send(Op::move_to, {1, row + 1});
    run.display.print(codes.subspan(row * columns, columns));
  }
}

}  // namespace

Filming::Filming(StepApi& run, Duration spacing)
    : watch_(run.watch), camera_(*run.camera()), last_heard_(watch_.now()) {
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
  const Image& first = frames_.empty() ? picture : *frames_.front().image;
  if (picture.width != first.width || picture.height != first.height)
    throw StationError(phrase("the camera changed the size of its pictures: set it to one size"));
  constexpr int least_side = 32;
  if (std::min(picture.width, picture.height) < least_side)
    throw StationError(phrase("the camera's pictures are only {} × {} pixels: set it to a larger size",
                              picture.width, picture.height));
  last_heard_ = watch_.now();
  frames_.push_back(std::move(*frame));
  return true;
}

void Filming::take_until(Instant end) {
  while (watch_.now() < end) take_one(end);
}

void Filming::take_next() {
  while (!take_one(Instant::max())) continue;
  const Instant now = watch_.now();
  while (frames_.back().arrived < now && take_one(now)) continue;
}

Duration Filming::frame_time() {
  while (frames_.size() < 2) take_next();
  return (frames_.back().arrived - frames_.front().arrived) / (std::ssize(frames_) - 1);
}

GlassShowing::GlassShowing(StepApi& run, LookLength length, int contrast)
    : run_(run),
      length_(length),
      look_({glass_size_of(run.model), run.draw_lot()}, run.model.glass),
      filming_(run, spacing_for(hold_for(run.model.glass, length))) {
  if (run.model.glass == Glass::lcd) run.display.send(Op::set_contrast, {contrast});
  prepare_glass(run);
  show(Shown::cells);
  const Instant first_shown = run.watch.now();
  for (const Shown shown : std::span(vision::all_shown).subspan(1)) {
    hold();
    show(shown);
  }
  beat_ = (run.watch.now() - first_shown) / (std::ssize(vision::all_shown) - 1);
  if (run.model.glass == Glass::lcd) try_contrast(contrast);
  ended_at_ = run.watch.now();
}

// The light is down from before the code's first cell until after its last, so no frame of it is bright.
void GlassShowing::show(Shown shown) {
  if (shown == Shown::code) set_brightness(run_, run_.model.glass == Glass::vfd ? 25 : 40);
  fill_glass(run_, look_.patterns().codes(shown));
  if (shown == Shown::columns) set_brightness(run_, 100);
  run_.display.barrier();
}

void GlassShowing::hold() {
  constexpr Duration longest = std::chrono::seconds(2);
  const Instant from = run_.watch.now();
  const Hold wanted = hold_for(run_.model.glass, length_);
  hold_ = std::clamp<Duration>(from_seconds(in_seconds(filming_.frame_time()) * wanted.frames), wanted.time,
                               longest);
  filming_.take_until(from + hold_);
}

void GlassShowing::try_contrast(int usual) {
  for (const int contrast : {0, usual}) {
    hold();
    run_.display.send(Op::set_contrast, {contrast});
    run_.display.barrier();
  }
}

vision::Judgement GlassShowing::judge(const vision::GlassLimits& limits) {
  const bool is_lcd = run_.model.glass == Glass::lcd;
  const Instant too_late = ended_at_ + vision::longest_camera_delay + hold_;
  if (length_ != LookLength::quick) filming_.take_until(ended_at_ + hold_);
  for (;;) {
    filming_.take_next();
    for (const Frame& frame : std::span(filming_.frames()).subspan(look_.frames().size())) look_.add(frame);
    look_.study(beat_);
    const std::optional<Duration> shown_for = look_.last_pattern_shown_for();
    const bool is_over = look_.frames().back().arrived >= too_late ||
                         (shown_for && *shown_for >= (is_lcd ? 2 * (hold_ + beat_) : hold_));
    const bool may_be_ready =
        shown_for && (is_lcd ? look_.has_seen_fading(limits) : length_ == LookLength::quick);
    if (!is_over && !may_be_ready) continue;
    vision::Judgement judgement = look_.judge(limits);
    if (is_over || is_lcd || judgement.is_clearly_good()) return judgement;
  }
}

vision::Judgement blink_at_camera(StepApi& run) {
  const milliseconds beat(run.model.glass == Glass::vfd ? 200 : 350);
  Filming filming(run, beat / 4);
  prepare_glass(run);
  std::vector<vision::Blink> blinks;
  for (const bool is_lit : vision::blinking_rhythm(run.draw_lot())) {
    fill_glass(run, Bytes(run.model.cells(), is_lit ? vision::lit_cell : vision::blank_cell));
    run.display.barrier();
    blinks.push_back({run.watch.now(), is_lit});
    filming.take_until(run.watch.now() + std::max<Duration>(beat, 2 * filming.frame_time()));
  }
  filming.take_until(run.watch.now() + vision::longest_camera_delay);
  return vision::judge_blinking(glass_size_of(run.model), blinks, filming.frames());
}

}  // namespace firstpass
