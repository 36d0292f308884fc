// The settings that show on the glass. The camera compares the glass as it started with the same setting made
// again, and with another value.
#include <utility>

#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/actions/saved_settings.hpp"
#include "sequences/steps/provisioning/settings/setting_groups.hpp"

namespace firstpass {
namespace {

struct Comparison {
  Request wanted;
  /// The camera must be able to tell the first from the wanted one.
  std::vector<Request> others;
  /// Makes the setting show, without changing it.
  std::function<void(StepApi&)> show;
  Duration half = std::chrono::milliseconds(150);
};

Likeness compare_values(StepApi& run, Sitting& sitting, const Comparison& comparison) {
  const auto picture_with = [&](const Request* request) {
    if (request != nullptr) run.display.send(request->op, request->arguments);
    comparison.show(run);
    return sitting.take(comparison.half);
  };
  const vision::Portrait as_started = picture_with(nullptr);
  const vision::Portrait wanted = picture_with(&comparison.wanted);
  Likeness likeness = Likeness::same;
  for (const Request& other : comparison.others) {
    const std::optional<double> share = vision::share_of_the_way(as_started, picture_with(&other), wanted);
    run.log(share
                ? fmt::format("as it started, it was {:.0f}% of the way from another value to the one wanted",
                              100 * *share)
                : "the camera sees no change");
    if (share.value_or(1) < 0.4) likeness = Likeness::different;
    if (likeness == Likeness::same && share.value_or(&other == comparison.others.data() ? 0 : 1) < 0.6)
      likeness = Likeness::unclear;
  }
  run.display.send(comparison.wanted.op, comparison.wanted.arguments);
  return likeness;
}

Prover camera_prover(const Message& what, const Comparison& comparison) {
  return [what, comparison](StepApi& later) {
    return prove_by_camera(later, what,
                           [&](Sitting& sitting) { return compare_values(later, sitting, comparison); });
  };
}

/// The proof of a start-up screen comes later, and needs it as it is.
void show_some_text(StepApi& run) {
  const auto saves_screen = [](const Step& step) { return step.settings["startup_screen"].is_set(); };
  if (std::ranges::none_of(run.sequence().steps, saves_screen))
    draw_cells(run, Bytes(run.model.cells(), '#'));
}

void show_cursor(StepApi& run) {
  light_for_proof(run);
  run.display.send(Op::home);
}

/// Writes three characters past the end of a row.
void overflow_row(StepApi& run, int row) {
  light_for_proof(run);
  for (const Op op : {Op::underline_off, Op::block_cursor_off, Op::clear}) run.display.send(op);
  run.display.send(Op::move_to, {1, row});
  run.display.print(Bytes(run.model.columns + 3, '#'));
}

struct GlassSwitch {
  const char* key;
  const char* help;
  Message what;
  Request on;
  Request off;
  ProofTurn turn;
  void (*show)(StepApi&);
};

const std::vector<GlassSwitch>& glass_switches() {
  static const std::vector<GlassSwitch> switches{{"display_on",
                                                  "Whether the display is lit at power-on.",
                                                  phrase("the state of its display"),
                                                  {Op::display_on, {0}},
                                                  {Op::display_off},
                                                  ProofTurn::display_on,
                                                  show_some_text},
                                                 {"block_cursor",
                                                  "Whether the blinking block cursor shows.",
                                                  phrase("the block cursor"),
                                                  {Op::block_cursor_on},
                                                  {Op::block_cursor_off},
                                                  ProofTurn::block_cursor,
                                                  show_cursor},
                                                 {"underline",
                                                  "Whether the underline cursor shows.",
                                                  phrase("the underline cursor"),
                                                  {Op::underline_on},
                                                  {Op::underline_off},
                                                  ProofTurn::underline,
                                                  [](StepApi& run) {
                                                    run.display.send(Op::block_cursor_off);
                                                    show_cursor(run);
                                                  }},
                                                 {"wrap",
                                                  "Whether text past a row's end goes to the next row.",
                                                  phrase("the line wrap"),
                                                  {Op::wrap_on},
                                                  {Op::wrap_off},
                                                  ProofTurn::wrap,
                                                  [](StepApi& run) { overflow_row(run, 1); }},
                                                 {"scroll",
                                                  "Whether text past the last cell scrolls the screen.",
                                                  phrase("the scrolling"),
                                                  {Op::scroll_on},
                                                  {Op::scroll_off},
                                                  ProofTurn::scroll,
                                                  [](StepApi& run) {
                                                    run.display.send(Op::wrap_on);
                                                    overflow_row(run, run.model.rows);
                                                  }}};
  return switches;
}

void provision_switch(StepApi& run, const GlassSwitch& one, bool is_on) {
  constexpr auto whole_blink = std::chrono::milliseconds(900);
  Comparison comparison{is_on ? one.on : one.off, {is_on ? one.off : one.on}, one.show};
  if (one.turn == ProofTurn::block_cursor) comparison.half = whole_blink;
  if (one.turn == ProofTurn::display_on && !is_on) run.unit.has_own_settings = true;
  save_setting(run, comparison.wanted, camera_prover(one.what, comparison), one.turn);
}

/// `usual` comes first, since a unit that has not saved has that.
Comparison of_levels(Op op, int wanted, int usual, int step, int most, void (*show)(StepApi&)) {
  Comparison comparison{{op, {wanted}}, {}, show};
  std::vector<int> tried{wanted};
  for (const int other : {usual, wanted - step, wanted + step}) {
    if (other < 0 || other > most || std::ranges::count(tried, other) != 0) continue;
    tried.push_back(other);
    comparison.others.push_back({op, {other}});
  }
  return comparison;
}

void show_light(StepApi& run) {
  run.display.send(Op::display_on, {0});
  show_some_text(run);
}

// The eye cannot name a level, but it sees a change. So the level is set again, live, while the
// operator watches: nothing happens if the unit started at it.
bool brightness_stays(StepApi& run, int percent) {
  constexpr auto time_to_look = std::chrono::milliseconds(700);
  const Command& setting = command_for(brightness_op(run.model));
  if (run.unit.has_own_settings) switch_glass_on(run);
  Guide guide{.view = Guide::View::screen,
              .screen = DotScreen::of(run.model, Bytes(run.model.cells(), 0xFF))};
  guide.screen.light = light_at(run.model, percent);
  run.dialogue.show(guide);
  const Prompt prompt{.kind = PromptKind::yes_no,
                      .text = phrase("Watch the display for two seconds. Does its brightness stay the same?"),
                      .topic = Topic::brightness,
                      .accept = phrase("It stays the same"),
                      .reject = phrase("The brightness changed")};
  bool is_set = false;
  const auto answer = run.dialogue.ask_while(prompt, [&] {
    if (std::exchange(is_set, true)) return Dialogue::Next::listen;
    run.watch.sleep(time_to_look);
    deliver_or_throw(run, encode(setting, run.model, {brightness_level(run.model, percent)}));
    run.display.barrier();
    run.dialogue.show(guide);
    return Dialogue::Next::listen;
  });
  return means_yes(answer.value_or(""));
}

Proof prove_brightness(StepApi& run, int percent) {
  bool has_looked = false;
  const auto look = [&] {
    // The first look has set the level, so only another start can show the saved one again.
    if (std::exchange(has_looked, true)) restart_quietly(run);
    return brightness_stays(run, percent);
  };
  if (!operator_agrees(run, "brightness", phrase("The brightness changed"), look))
    throw UnitFault("not saved", phrase("the brightness was lost in a power cycle: replace the controller"));
  return Proof::verified(
      "after a power cycle, setting this level again changed nothing that the operator could see");
}

/// Without a command that saves it, Remember does.
Request saving(const Model& model, Op saves, const Request& live) {
  return {model.has(saves) ? saves : live.op, live.arguments};
}

void provision_brightness(StepApi& run, int percent) {
  constexpr int step_of_backlight = 40;
  const bool is_vfd = run.model.glass == Glass::vfd;
  const Comparison comparison = of_levels(brightness_op(run.model), brightness_level(run.model, percent),
                                          brightness_level(run.model, 100), is_vfd ? 1 : step_of_backlight,
                                          is_vfd ? 3 : 255, show_light);
  const Request save =
      saving(run.model, is_vfd ? Op::save_brightness : Op::save_backlight, comparison.wanted);
  if (camera_for_glass(run) != nullptr)
    return save_setting(run, save, camera_prover(phrase("the brightness"), comparison),
                        ProofTurn::brightness);
  save_setting(
      run, save, [percent](StepApi& later) { return prove_brightness(later, percent); },
      ProofTurn::light_by_eye);
}

void provision_contrast(StepApi& run, int contrast) {
  constexpr int step_of_contrast = 32;
  const Comparison comparison =
      of_levels(Op::set_contrast, contrast, factory_contrast, step_of_contrast, 255, show_light);
  save_setting(run, saving(run.model, Op::save_contrast, comparison.wanted),
               camera_prover(phrase("the contrast"), comparison), ProofTurn::contrast);
}

void save_glass_settings(StepApi& run, const Value& settings) {
  if (settings["brightness"].is_set()) provision_brightness(run, settings["brightness"].as_int());
  if (settings["contrast"].is_set()) provision_contrast(run, settings["contrast"].as_int());
  for (const GlassSwitch& one : glass_switches()) {
    if (settings[one.key].is_set()) provision_switch(run, one, settings[one.key].is_true());
  }
  if (!settings["display_minutes"].is_set()) return;
  save_setting(run, {Op::display_on, {settings["display_minutes"].whole}},
               [](StepApi&) { return Proof::unverified("only a wait of minutes could show it"); });
}

void review_glass_settings(Review& review) {
  const Value& settings = review.settings;
  if (const Value& percent = settings["brightness"];
      review.model.glass == Glass::vfd && percent.is_set() && (percent.whole % 25 != 0 || percent.whole == 0))
    review.error("brightness", fmt::format("brightness is in percent, and the {} has 25, 50, 75 and 100",
                                           review.model.id()));
  require_command(review, "contrast", Op::set_contrast);
  if (settings["display_minutes"].is_set() && settings["display_on"].is_set())
    review.error("display_minutes",
                 "display_minutes says that the display is on at first; remove display_on");
  if (settings["display_minutes"].whole > review.model.most_minutes)
    review.error("display_minutes", fmt::format("the {} takes at most {} minutes", review.model.id(),
                                                review.model.most_minutes));
}

}  // namespace

SettingGroup glass_settings() {
  Fields fields{
      {.name = "brightness",
       .type = FieldType::integer,
       .help = "In percent: 25, 50, 75 or 100 on a VFD, any backlight level on an LCD.",
       .least = 0,
       .most = 100},
      {.name = "contrast", .type = FieldType::integer, .help = "An LCD's contrast.", .least = 0, .most = 255},
      {.name = "display_minutes",
       .type = FieldType::integer,
       .help = "The display goes dark so many minutes after power-on. It is recorded as unverified.",
       .least = 1,
       .most = 255}};
  for (const GlassSwitch& one : glass_switches())
    fields.push_back({.name = one.key, .type = FieldType::boolean, .help = one.help});
  return {fields, review_glass_settings, save_glass_settings};
}

}  // namespace firstpass
