#include "sequences/steps/testing/display_check.hpp"

#include <algorithm>
#include <random>

#include "fixtures/base/text.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/camera/camera_check.hpp"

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

void fill_with_pattern_character(StepApi& run) {
  blank_screen(run);
  for (int row = 1; row <= run.model.rows; ++row) {
    run.display.send(Op::move_to, {1, row});
    run.display.print(Bytes(run.model.columns, pattern_character));
  }
}

/// Every cell holds one custom character, so redrawing that character changes the whole screen.
void show_frame(StepApi& run, const Frame& frame) {
  run.display.send(Op::define_character, {pattern_character, Bytes(frame.dots.begin(), frame.dots.end())});
  set_brightness(run, frame.brightness);
  run.display.barrier();
  Guide guide{.view = Guide::View::screen,
              .screen = DotScreen::of(run.model, Bytes(run.model.cells(), pattern_character), {frame.dots})};
  guide.screen.light = light_at(run.model, frame.brightness);
  run.dialogue.show(guide);
}

/// Cycles through the frames while the question is open. No answer counts before each was shown.
std::string ask_about(StepApi& run, Prompt prompt, const std::vector<Frame>& frames, Duration dwell) {
  constexpr int longest_rest = 8;
  show_frame(run, frames.front());
  std::size_t shown = 1;
  Instant next_frame = run.watch.now() + dwell;
  prompt.kind = PromptKind::yes_no;
  const auto answer = run.dialogue.ask_while(prompt, [&] {
    const bool first_round = shown <= frames.size() && run.watch.now() < next_frame;
    if (first_round) run.watch.sleep_until(next_frame);
    if (first_round && shown == frames.size()) return Dialogue::Next::listen;
    // The last frame stays for longer, since it is the one to look at closely.
    const bool rests = shown % frames.size() == 0;
    if (frames.size() > 1 && run.watch.now() >= next_frame + (rests ? longest_rest * dwell : Duration())) {
      show_frame(run, frames[shown++ % frames.size()]);
      next_frame = run.watch.now() + dwell;
    }
    const bool all_were_shown =
        shown > frames.size() || (shown == frames.size() && run.watch.now() >= next_frame);
    return all_were_shown ? Dialogue::Next::listen : Dialogue::Next::keep_on;
  });
  return answer.value_or("");
}

void require_good(StepApi& run, const std::string& what, bool good, const UnitFault& fault) {
  if (!run.expect(what, good ? "good" : "bad", "good", db::Source::person)) throw UnitFault(fault);
}

/// The patterns, each of which stays until the operator has answered.
class GlassCheck {
 public:
  GlassCheck(StepApi& run, Duration dwell) : run_(run), dwell_(dwell) {}

  void judge_every_dot_and_brightness() {
    const Prompt both{
        .text = phrase("Pattern 1 of 3. Is every dot lit, and does the brightness rise in four steps?"),
        .topic = Topic::screen_and_brightness,
        .accept = phrase("All lit, in four steps"),
        .reject = phrase("Not as shown")};
    const std::string what = "every dot and the brightness";
    for (const bool may_undo : {true, false}) {
      if (means_yes(ask_about(run_, both,
                              {{every_dot, 25}, {every_dot, 50}, {every_dot, 75}, {every_dot, 100}}, dwell_)))
        return;
      const Prompt which{.text = phrase("Is every dot lit?"),
                         .topic = Topic::screen_as_shown,
                         .accept = phrase("Every dot is lit"),
                         .reject = phrase("A dot is wrong"),
                         .undo = may_undo ? phrase("Look again") : ""};
      const std::string answer =
          second_answer(std::string(), [&] { return ask_about(run_, which, {{every_dot}}, dwell_); });
      if (means_yes(answer)) {
        fail_brightness(may_undo);
      } else if (!may_undo || !takes_back(answer)) {
        fail_dots(may_undo);
      }
      record_first_answer(run_, what, "no");
    }
  }

  void judge_pattern(int number, const Glyph& dots) {
    for (const bool may_undo : {true, false}) {
      if (shows(phrase("Pattern {} of 3. Does every cell show it, with no dot missing or stuck?", number),
                dots))
        return;
      fail_dots(may_undo);
      record_first_answer(run_, fmt::format("pattern {}", number), "no");
    }
  }

 private:
  bool shows(const Message& question, const Glyph& dots) {
    return means_yes(ask_about(run_,
                               {.text = question,
                                .topic = Topic::screen_as_shown,
                                .accept = phrase("Every dot is right"),
                                .reject = phrase("A dot is wrong")},
                               {{dots}}, dwell_));
  }

  // These two return only if the operator takes the answer back.

  void fail_dots(bool may_undo) {
    const std::string answer = second_answer(std::string(), [&] {
      return run_.dialogue.ask(
          {.text = phrase("This fails the unit. Point to the bad cell, or type its row and column"),
           .topic = Topic::bad_cell,
           .accept = phrase("Fail it, with no cell"),
           .undo = may_undo ? phrase("Look again") : ""});
    });
    if (may_undo && takes_back(answer)) return;
    const auto cell = cell_named(answer, run_.model.rows, run_.model.columns);
    require_good(run_, "dots", false,
                 {"bad dots",
                  cell ? phrase("row {}, column {}: a dot is missing or stuck: check the joints of the "
                                "glass, or replace it",
                                cell->row, cell->column)
                       : phrase("dots are missing or stuck: check the joints of the glass, or replace it")});
  }

  void fail_brightness(bool may_undo) {
    if (may_undo && takes_no_back(run_, phrase("The brightness does not change"))) return;
    require_good(run_, "brightness steps", false,
                 {"brightness stuck",
                  phrase("the brightness does not change: check the dimming circuit or the backlight")});
  }

  StepApi& run_;
  Duration dwell_;
};

struct CodeAnswer {
  std::string shown;
  std::string typed;
};

CodeAnswer ask_for_code(StepApi& run, const Message& question, const std::string& other_than = {}) {
  std::random_device entropy;
  std::string code = other_than;
  while (code == other_than) code = std::to_string(std::uniform_int_distribution(1000, 9999)(entropy));
  run.dialogue.show({});
  blank_screen(run);
  run.display.send(Op::move_to, {run.model.columns / 2 - 1, (run.model.rows + 1) / 2});
  run.display.print(to_bytes(code));
  run.display.barrier();
  return {code, trimmed(run.dialogue.ask({.kind = PromptKind::screen_code, .text = question}))};
}

void review_display_check(Review& review) {
  const Value& least = review.settings["min_brightness_pct"];
  const Value& most = review.settings["max_brightness_pct"];
  if (least.is_set() && most.is_set() && least.real > most.real)
    review.error("min_brightness_pct",
                 "min_brightness_pct is above max_brightness_pct, so no unit could pass");
}

void display_check(StepApi& run, const Value& settings) {
  require_unit(run);
  if (camera_for_glass(run) != nullptr) return check_by_camera(run, settings);
  record_operators_judgement(run);
  fill_with_pattern_character(run);
  GlassCheck check(run, from_seconds(settings["dwell_s"].real));
  check.judge_every_dot_and_brightness();
  check.judge_pattern(2, chequers);
  check.judge_pattern(3, other_chequers);
  for (const char* what : {"dots", "brightness steps"}) run.expect(what, "good", "good", db::Source::person);
  require_good(run, "screen code", operator_reads_code(run),
               {"screen code", phrase("the number typed is not the one that was sent to the display: check "
                                      "the data lines to the glass")});
}

}  // namespace

bool operator_reads_code(StepApi& run) {
  const CodeAnswer first = ask_for_code(run, phrase("Type the number on the display"));
  if (first.typed == first.shown) return true;
  record_first_answer(run, "screen code", fmt::format("{} for {}", first.typed, first.shown));
  const CodeAnswer second = second_answer(first, [&] {
    return ask_for_code(run, phrase("That was not it. Type the new number on the display"), first.shown);
  });
  if (second.shown != first.shown) {
    run.measure(
        {.name = "screen code, second answer",
         .text = db::printable(fmt::format("{:.200} for {}", db::clean_text(second.typed), second.shown)),
         .source = db::Source::person});
  }
  // Somebody who corrects a typing slip gives the first code, which only the glass can have told them.
  return second.typed == second.shown || second.typed == first.shown;
}

StepKind display_check_step() {
  Fields fields{
      {.name = "dwell_s",
       .type = FieldType::number,
       .help =
           "With an operator: how long each level of brightness is shown, and the least time for a pattern.",
       .fallback = Value::number(0.3),
       .least = 0.01,
       .most = 10}};
  std::ranges::copy(camera_check_fields(), std::back_inserter(fields));
  return {"display_check",
          translatable("Display"),
          "Where the slot has a [camera](camera.md), that judges every dot, the evenness and the controls, "
          "and nothing is asked. "
          "Otherwise it shows three patterns that light and darken every dot, each until the operator has "
          "judged it, and "
          "steps the brightness. Then it asks for a random code that only the display shows.",
          "display_check {}",
          Effect::tests,
          fields,
          review_display_check,
          display_check,
          {},
          [](const StepApi& run) {
            return camera_for_glass(run) != nullptr ? Reach::whole : Reach::without_numbers;
          },
          nullptr,
          Tested::glass};
}

}  // namespace firstpass
