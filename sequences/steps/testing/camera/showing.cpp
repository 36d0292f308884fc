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
  // A whole frame must lie within the pattern: the wait for its start, its exposure, and the turn of its
  // rows.
  constexpr std::array<Hold, 3> vfd{
      {{milliseconds(100), 2}, {milliseconds(300), 7}, {milliseconds(800), 12}}};
  constexpr std::array<Hold, 3> lcd{
      {{milliseconds(232), 3.5}, {milliseconds(600), 4}, {milliseconds(1200), 6}}};
  return (glass == Glass::vfd ? vfd : lcd).at(static_cast<std::size_t>(length));
}

/// Bands that drift slowly need about this long to cross every cell.
constexpr auto time_for_bands = milliseconds(1100);

void prepare_glass(StepApi& run) {
  blank_screen(run);
  set_brightness(run, 100);
  int code = 0;
  for (const Glyph& glyph : vision::pattern_characters())
    run.display.send(Op::define_character, {code++, Bytes(glyph.begin(), glyph.end())});
}

void fill_row(StepApi& run, int row, ByteView codes) {
  const auto columns = static_cast<std::size_t>(run.model.columns);
  run.display.send(Op::move_to, {1, row + 1});
  run.display.print(codes.subspan(row * columns, columns));
}

}  // namespace

GlassShowing::GlassShowing(StepApi& run, LookLength length, const LookSettings& settings)
    : run_(run), length_(length), settings_(settings) {
  look_.emplace(vision::Patterns(glass_size_of(run.model), run.draw_lot()), run.model.glass,
                run.wire.baud().wire_time(run.model.cells()));
  filming_.emplace(run, std::max<Duration>(milliseconds(20), hold_for(run.model.glass, length).time / 25),
                   [this](Frame frame) { take(std::move(frame)); });
  if (run.model.glass == Glass::lcd) run.display.send(Op::set_contrast, {settings.contrast});
  prepare_glass(run);
  plan();
  while (shown_at_.empty()) make_move();
  run.display.barrier();
}

void GlassShowing::plan() {
  const bool is_vfd = run_.model.glass == Glass::vfd;
  for (const Shown shown : vision::all_shown) {
    // The light is down from before the code's first cell until after its last, so no frame of it is bright.
    if (shown == Shown::code) moves_.push_back({[this, is_vfd] { set_brightness(run_, is_vfd ? 25 : 40); }});
    for (int row = 0; row < run_.model.rows; ++row)
      moves_.push_back({[this, shown, row] { fill_row(run_, row, look_.value().patterns().codes(shown)); }});
    if (shown == Shown::columns) moves_.push_back({[this] { set_brightness(run_, 100); }});
    moves_.back().hold = 1;
  }
  if (is_vfd) return;
  // The contrast need only start to fade.
  moves_.push_back(
      {[this] { run_.display.send(Op::set_contrast, {0}); }, length_ == LookLength::quick ? 0.4 : 1});
  moves_.push_back({[this] { run_.display.send(Op::set_contrast, {settings_.contrast}); }, 1});
}

void GlassShowing::make_move() {
  const Move move = std::move(moves_.front());
  moves_.pop_front();
  move.send();
  moved_at_ = run_.wire.sent_by();
  held_for_ = move.hold;
  if (move.hold > 0 && shown_at_.size() < vision::all_shown.size()) shown_at_.push_back(moved_at_);
}

Duration GlassShowing::hold() const {
  constexpr Duration longest = std::chrono::seconds(2);
  const Hold wanted = hold_for(run_.model.glass, length_);
  const Duration frame_time = filming_ ? filming_->frame_time().value_or(longest) : longest;
  return std::clamp<Duration>(from_seconds(in_seconds(frame_time) * wanted.frames), wanted.time, longest);
}

// Other work may have kept one pattern up for longer.
Duration GlassShowing::beat() const {
  std::vector<Duration> beats;
  for (std::size_t next = 1; next < shown_at_.size(); ++next)
    beats.push_back(shown_at_[next] - shown_at_[next - 1]);
  std::ranges::sort(beats);
  return beats.size() < 2 ? hold() + milliseconds(30) : beats[(beats.size() - 1) / 2];
}

Instant GlassShowing::next_move_at() const {
  return held_for_ == 0 ? Instant() : moved_at_ + from_seconds(in_seconds(hold()) * held_for_);
}

void GlassShowing::take(Frame frame) {
  constexpr double holds_a_look = 8;
  const double frames_a_pattern = static_cast<double>(vision::most_frames_of(*frame.image)) / holds_a_look;
  const std::span<const Frame> frames = look_.value().frames();
  const bool knows_pace = filming_ && filming_->frame_time();
  if (knows_pace && !frames.empty() &&
      in_seconds(frame.arrived - frames.back().arrived) * frames_a_pattern < 0.9 * in_seconds(beat()))
    return;
  look_->add(std::move(frame), beat());
}

void GlassShowing::go_on(Duration line_time) {
  if (!filming_) return;
  filming_->take_waiting();
  const Instant now = run_.watch.now();
  while (!moves_.empty() && now >= next_move_at() && run_.wire.sent_by() < now + line_time) make_move();
}

void GlassShowing::go_on_until(Instant end) {
  constexpr auto between_looks = milliseconds(10);
  while (filming_ && run_.watch.now() < end && (!moves_.empty() || end != Instant::max())) {
    if (!moves_.empty() && run_.watch.now() >= next_move_at()) {
      make_move();
      if (held_for_ > 0) run_.display.barrier();
      continue;
    }
    filming_->take_until(
        std::min({end, moves_.empty() ? end : next_move_at(), run_.watch.now() + between_looks}));
    if (moves_.empty()) look_.value().study(beat());  // The wait is free time.
  }
}

bool GlassShowing::is_over() const {
  const std::optional<Duration> shown_for = look_.value().last_pattern_shown_for();
  const Duration wanted = run_.model.glass == Glass::lcd ? 2 * (hold() + beat()) : hold();
  return look_->is_full() ||
         filming_.value().last_arrival() >= moved_at_ + vision::longest_camera_delay + hold() ||
         (shown_for && *shown_for >= wanted);
}

vision::Judgement GlassShowing::wait_for_verdict() {
  const bool is_lcd = run_.model.glass == Glass::lcd;
  vision::Look& look = look_.value();
  Filming& filming = filming_.value();
  if (length_ != LookLength::quick) filming.take_until(moved_at_ + hold());
  for (filming.take_waiting();; filming.take_next()) {
    look.study(beat());
    const std::optional<Duration> shown_for = look.last_pattern_shown_for();
    const bool may_be_ready =
        shown_for && (is_lcd ? look.has_seen_fading(settings_.limits) : length_ == LookLength::quick);
    if (!is_over() && !may_be_ready) continue;
    vision::Judgement judgement = look.judge(settings_.limits);
    if (is_lcd || judgement.is_clearly_good()) return judgement;
    if (!is_over()) continue;
    // The last pattern stays while more frames of it can tell bands from dim cells.
    if (!judgement.awaits_bands || look.is_full() ||
        shown_for.value_or(time_for_bands) >= time_for_bands + hold())
      return judgement;
    filming.take_until(run_.watch.now() + milliseconds(50));
  }
}

const vision::Judgement& GlassShowing::finish() {
  if (verdict_) return *verdict_;
  go_on_until(Instant::max());
  verdict_ = wait_for_verdict();
  filming_.reset();
  look_.reset();
  return *verdict_;
}

vision::Judgement blink_at_camera(StepApi& run) {
  const milliseconds beat(run.model.glass == Glass::vfd ? 200 : 350);
  vision::BlinkingFilm film;
  Filming filming(run, beat / 7, [&film](Frame frame) { film.add(std::move(frame)); });
  prepare_glass(run);
  while (!filming.frame_time()) filming.take_next();
  std::vector<vision::Blink> blinks;
  for (const bool is_lit : vision::blinking_rhythm(run.draw_lot())) {
    for (int row = 0; row < run.model.rows; ++row)
      fill_row(run, row, Bytes(run.model.cells(), is_lit ? vision::lit_cell : vision::blank_cell));
    run.display.barrier();
    blinks.push_back({run.watch.now(), is_lit});
    filming.take_until(run.watch.now() + std::max<Duration>(beat, 3 * filming.frame_time().value_or(beat)));
  }
  filming.take_until(run.watch.now() + vision::longest_camera_delay);
  return film.judge(glass_size_of(run.model), run.model.glass, blinks);
}

bool adjust_camera(StepApi& run, std::optional<vision::Obstacle> obstacle) {
  // Three scans of 40 grids. A shorter exposure would deepen the bands.
  constexpr auto least_for_a_vfd = milliseconds(25);
  if (obstacle == vision::Obstacle::flickering) return run.camera()->lengthen_exposure();
  return obstacle == vision::Obstacle::overexposed &&
         run.camera()->let_in_less_light(run.model.glass == Glass::vfd ? Duration(least_for_a_vfd)
                                                                       : Duration());
}

}  // namespace firstpass
