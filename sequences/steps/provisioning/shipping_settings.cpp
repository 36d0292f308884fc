// Saves the settings that the customer ordered, and proves each by its effect.
#include <algorithm>
#include <set>
#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/provisioning/serials.hpp"
#include "sequences/steps/testing/keypad.hpp"
#include "sequences/steps/testing/outputs.hpp"

namespace firstpass {
namespace {

void provision_startup_screen(StepApi& run, const Value& rows, bool sets_brightness) {
  std::string screen;
  for (const Value& row : rows.items) {
    std::string text = Pattern(row.string).expand([&](const std::string& name) { return run.field(name); });
    if (text.size() > static_cast<std::size_t>(run.model.columns))
      throw BadInput(fmt::format("the start-up row \"{}\" is wider than the screen", text));
    text.resize(run.model.columns, ' ');
    screen += text;
  }
  run.unit.wants_quiet_boot = true;
  run.will_write("startup_screen", screen, [screen, sets_brightness](StepApi& later) {
    // The proof of the brightness needs the level at which the unit started.
    if (later.unit.has_own_settings) sets_brightness ? switch_glass_on(later) : make_glass_readable(later);
    later.display.barrier();
    later.dialogue.show(
        {.view = Guide::View::screen, .screen = DotScreen::of(later.model, to_bytes(screen))});
    std::vector<std::string> lines;
    for (std::size_t at = 0; at < screen.size(); at += later.model.columns)
      lines.push_back(trimmed(screen.substr(at, later.model.columns)));
    if (!operator_agrees(later, "start-up screen",
                         {.text = phrase("Does the start-up screen read \"{}\"?", join(lines, " / ")),
                          .topic = Topic::screen_as_shown,
                          .accept = phrase("It reads so"),
                          .reject = phrase("The start-up screen is wrong")})) {
      throw UnitFault("not saved",
                      phrase("the start-up screen was lost in a power cycle: replace the controller"));
    }
    return Proof::verified("the operator saw it after a power cycle");
  });
  run.display.send(Op::save_startup_screen, {to_bytes(screen)});
}

// The eye cannot name a level, but it sees a change. So the level is set again, live, while the
// operator watches: nothing happens if the unit started at it.
bool brightness_stays(StepApi& run, int percent) {
  constexpr auto time_to_look = std::chrono::milliseconds(700);
  const Command& setting =
      command_for(run.model.glass == Glass::vfd ? Op::set_brightness : Op::set_backlight);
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
    if (std::exchange(has_looked, true) && !restart(run)) throw silent_unit(run);
    return brightness_stays(run, percent);
  };
  if (!operator_agrees(run, "brightness", phrase("The brightness changed"), look))
    throw UnitFault("not saved", phrase("the brightness was lost in a power cycle: replace the controller"));
  return Proof::verified(
      "after a power cycle, setting this level again changed nothing that the operator could see");
}

void provision_brightness(StepApi& run, int percent) {
  run.will_write("brightness", fmt::format("{}%", percent),
                 [percent](StepApi& later) { return prove_brightness(later, percent); });
  run.display.send(run.model.glass == Glass::vfd ? Op::save_brightness : Op::save_backlight,
                   {brightness_level(run.model, percent)});
}

void provision_contrast(StepApi& run, int contrast) {
  run.will_write("contrast", std::to_string(contrast),
                 [](StepApi&) { return Proof::unverified("the unit cannot report its contrast"); });
  run.display.send(Op::save_contrast, {contrast});
}

void provision_startup_outputs(StepApi& run, const Value& numbers) {
  OutputSet on;
  for (const Value& number : numbers.items) on.set(number.as_int() - 1);
  run.will_write("startup_outputs", output_numbers(on), [on](StepApi& later) {
    if (const OutputSet found = read_outputs(later, on); found != on) {
      throw UnitFault("not saved",
                      phrase("at power-on these outputs are on: {}, in place of: {}. Replace the controller",
                             output_numbers(found), output_numbers(on)));
    }
    return Proof::verified("read at the outputs after a power cycle");
  });
  for (int output = 0; output < run.model.outputs; ++output)
    run.display.send(Op::save_startup_output, {output + 1, on[output] ? 1 : 0});
  run.unit.startup_outputs = on;
}

void shipping_settings(StepApi& run, const Value& settings) {
  require_unit(run);
  if (settings["startup_screen"].is_set())
    provision_startup_screen(run, settings["startup_screen"], settings["brightness"].is_set());
  if (settings["brightness"].is_set()) provision_brightness(run, settings["brightness"].as_int());
  if (settings["contrast"].is_set()) provision_contrast(run, settings["contrast"].as_int());
  if (settings["startup_outputs"].is_set()) provision_startup_outputs(run, settings["startup_outputs"]);
  if (const auto down = key_codes_in(settings["key_codes"], run.model.keypad)) {
    provision_key_codes(
        run, *down, key_codes_in(settings["key_up_codes"], run.model.keypad).value_or(key_codes_from('a')));
  }
}

void review_startup_screen(Review& review, const Value& rows) {
  const std::string key = "startup_screen";
  if (rows.items.size() > static_cast<std::size_t>(review.model.rows)) {
    review.error(key, fmt::format("the {} has {} rows, not {}", review.model.id(), review.model.rows,
                                  rows.items.size()));
  }
  for (const Value& row : rows.items) {
    const std::string text = review.longest(key, row.string, longest_serial(review)).value_or("");
    if (!is_printable_ascii(text))
      review.error(key, fmt::format("\"{:.40}\" has characters that the display lacks; use ASCII", text));
    if (text.size() > static_cast<std::size_t>(review.model.columns)) {
      review.error(key, fmt::format("\"{:.40}\" has {} characters, and a row holds {}", text, text.size(),
                                    review.model.columns));
    }
  }
}

void review_key_codes(Review& review, const std::string& key) {
  if (!review.settings[key].is_set()) return;
  if (!review.model.has(Op::save_key_codes)) return review.model_lacks("assignable key codes", key);
  const std::optional<KeyCodes> codes = key_codes_in(review.settings[key], review.model.keypad);
  if (!codes) return review.error(key, key + " needs 25 codes, row by row");
  const std::set<Byte> distinct(codes->begin(), codes->end());
  if (key == "key_codes" && distinct.size() < codes->size())
    review.error(key, "two keys have the same code, so a fault between them could not be found");
  if (*distinct.begin() == 0 || *distinct.rbegin() > 127)
    review.error(key, "a polled code must be from 1 to 127");
  if (!review.settings["key_codes"].is_set()) review.error(key, "give key_codes too");
}

void review_shipping(Review& review) {
  if (!review.model.has_memory()) return review.model_lacks("memory for settings");
  const Value& settings = review.settings;
  const bool vfd = review.model.glass == Glass::vfd;
  if (settings["startup_screen"].is_set()) review_startup_screen(review, settings["startup_screen"]);
  if (vfd && settings["brightness"].is_set() &&
      (settings["brightness"].whole % 25 != 0 || settings["brightness"].whole == 0)) {
    review.error("brightness", fmt::format("brightness is in percent, and the {} has 25, 50, 75 and 100",
                                           review.model.id()));
  }
  if (vfd && settings["contrast"].is_set()) review.model_lacks("contrast setting", "contrast");
  review_key_codes(review, "key_codes");
  review_key_codes(review, "key_up_codes");
}

}  // namespace

StepKind shipping_settings_step() {
  return {"shipping_settings",
          translatable("Shipping settings"),
          "Saves only the settings that are given, and proves each after a power cycle: the screen and the "
          "brightness by the "
          "operator, the outputs by sensing them, the key codes by pressing every key.",
          "shipping_settings { startup_screen = { \"ACME\", \"{serial}\" }, brightness = 75 }",
          Effect::writes,
          {{.name = "startup_screen",
            .type = FieldType::pattern_list,
            .help = "One string a row. Fields such as `{serial}` expand."},
           {.name = "brightness",
            .type = FieldType::integer,
            .help = "In percent: 25, 50, 75 or 100 on a VFD, any backlight level on an LCD.",
            .least = 0,
            .most = 100},
           {.name = "contrast",
            .type = FieldType::integer,
            .help = "An LCD's contrast; recorded as unverified.",
            .least = 0,
            .most = 255},
           {.name = "startup_outputs",
            .type = FieldType::integer_list,
            .help = "The outputs that are on at power-on; the others are saved as off.",
            .least = 1,
            .most = most_outputs},
           {.name = "key_codes",
            .type = FieldType::bytes,
            .help = "25 different key-down codes, row by row.",
            .least = 1,
            .most = 127},
           {.name = "key_up_codes",
            .type = FieldType::bytes,
            .help = "25 key-up codes. Without it: a to y.",
            .least = 1,
            .most = 127}},
          review_shipping,
          shipping_settings};
}

}  // namespace firstpass
