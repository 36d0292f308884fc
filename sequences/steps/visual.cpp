#include "sequences/steps/visual.hpp"

#include <random>

#include "fixtures/wording.hpp"
#include "sequences/engine/power.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/factory_settings.hpp"

namespace firstpass {
namespace {

constexpr Byte pattern_character = 0;
constexpr Glyph every_dot{31, 31, 31, 31, 31, 31, 31, 31};
constexpr Glyph chequers{21, 10, 21, 10, 21, 10, 21, 10};
constexpr Glyph other_chequers{10, 21, 10, 21, 10, 21, 10, 21};

struct Frame {
  Glyph dots = every_dot;
  int brightness = 100;
};

void set_brightness(Run& run, int percent) {
  run.display.send(run.model.glass == Glass::vfd ? Op::set_brightness : Op::set_backlight,
                   {brightness_level(run.model, percent)});
}

void blank_screen(Run& run) {
  make_glass_readable(run);
  for (const Op op : {Op::scroll_off, Op::underline_off, Op::block_cursor_off, Op::clear})
    run.display.send(op);
}

void fill_with_pattern_character(Run& run) {
  blank_screen(run);
  for (int row = 1; row <= run.model.rows; ++row) {
    run.display.send(Op::move_to, {1, row});
    run.display.print(Bytes(run.model.columns, pattern_character));
  }
}

/// Every cell holds one custom character, so redrawing that character changes the whole screen.
void show_frame(Run& run, const Frame& frame) {
  run.display.send(Op::define_character, {pattern_character, Bytes(frame.dots.begin(), frame.dots.end())});
  set_brightness(run, frame.brightness);
  run.display.barrier();
  Guide guide{.view = Guide::View::screen,
              .screen = DotScreen::of(run.model, Bytes(run.model.cells(), pattern_character), {frame.dots})};
  guide.screen.light = light_at(run.model, frame.brightness);
  run.dialogue.show(guide);
}

/// Cycles through the frames while the question is open. No answer counts before each was shown.
bool looks_right(Run& run, Prompt prompt, const std::vector<Frame>& frames, Duration dwell) {
  show_frame(run, frames.front());
  std::size_t shown = 1;
  Instant next_frame = run.watch.now() + dwell;
  prompt.kind = PromptKind::yes_no;
  const auto answer = run.dialogue.ask_while(prompt, [&] {
    const bool first_round = shown <= frames.size() && run.watch.now() < next_frame;
    if (first_round) run.watch.sleep_until(next_frame);
    if (first_round && shown == frames.size()) return Dialogue::Next::listen;
    if (run.watch.now() >= next_frame) {
      show_frame(run, frames[shown++ % frames.size()]);
      next_frame = run.watch.now() + dwell;
    }
    return shown > frames.size() ? Dialogue::Next::listen : Dialogue::Next::keep_on;
  });
  return means_yes(answer.value_or(""));
}

void require_good(Run& run, const std::string& what, bool good, const UnitFault& fault) {
  if (!run.expect(what, good ? "good" : "bad", "good")) throw UnitFault(fault);
}

void display_check(Run& run, const Value& settings) {
  require_unit(run);
  const Duration dwell = from_seconds(settings["dwell_s"].real);
  fill_with_pattern_character(run);

  const Prompt dots{.text = phrase("Does every cell show the patterns, with no dot missing or stuck?"),
                    .topic = Topic::screen_as_shown};
  require_good(
      run, "dots", looks_right(run, dots, {{every_dot}, {chequers}, {other_chequers}}, dwell),
      {"bad dots", phrase("dots are missing or stuck: check the joints of the glass, or replace it")});

  const Prompt steps{.text = phrase("Does the brightness change in four steps?"), .topic = Topic::brightness};
  require_good(
      run, "brightness steps",
      looks_right(run, steps, {{every_dot, 25}, {every_dot, 50}, {every_dot, 75}, {every_dot, 100}}, dwell),
      {"brightness stuck",
       phrase("the brightness does not change: check the dimming circuit or the backlight")});

  set_brightness(run, 100);
  require_good(run, "screen code", operator_reads_code(run),
               {"screen code", phrase("the number typed is not the one that was sent to the display: check "
                                      "the data lines to the glass")});
}

}  // namespace

int brightness_level(const Model& model, int percent) {
  if (model.glass == Glass::lcd) return (percent * 255 + 50) / 100;
  const int quarters = percent / 25;
  return model.traits().brightest_is_zero ? 4 - quarters : quarters - 1;
}

double light_at(const Model& model, int percent) {
  return model.glass == Glass::lcd ? brightness_level(model, percent) / 255.0 : percent / 100.0;
}

bool operator_reads_code(Run& run) {
  std::random_device entropy;
  const std::string code = std::to_string(std::uniform_int_distribution(1000, 9999)(entropy));
  run.dialogue.show({});
  blank_screen(run);
  run.display.send(Op::move_to, {run.model.columns / 2 - 1, run.model.rows / 2});
  run.display.print(to_bytes(code));
  run.display.barrier();
  return trimmed(run.dialogue.ask(
             {.kind = PromptKind::screen_code, .text = phrase("Type the number on the display")})) == code;
}

StepKind display_check_step() {
  return {"display_check",
          translatable("Display"),
          "Shows patterns that light and darken every dot, steps the brightness, then asks for a random code "
          "that only the display shows.",
          "display_check {}",
          Effect::tests,
          {{.name = "dwell_s",
            .type = FieldType::number,
            .help = "How long each pattern and level is shown.",
            .fallback = Value::number(0.3),
            .least = 0.01,
            .most = 10}},
          nullptr,
          display_check};
}

}  // namespace firstpass
