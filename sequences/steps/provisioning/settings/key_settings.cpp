// The keypad's settings. The jig holds a key down, and times the codes that come.
#include <cmath>
#include <set>

#include "fixtures/base/text.hpp"
#include "sequences/actions/factory_settings.hpp"
#include "sequences/actions/saved_settings.hpp"
#include "sequences/steps/provisioning/settings/setting_groups.hpp"
#include "sequences/steps/testing/keypad.hpp"

namespace firstpass {
namespace {

using Tenths = std::chrono::duration<std::int64_t, std::deci>;

constexpr Key held_key{1, 1};
constexpr auto between_asks = std::chrono::milliseconds(1);
constexpr Tenths factory_delay(10);
constexpr Tenths factory_interval(2);

Prover by_jig(Prover prove) {
  return [prove = std::move(prove)](StepApi& later) {
    return later.jig.closes_contacts()
               ? prove(later)
               : Proof::unverified("the unit cannot report it, and no jig presses the keys");
  };
}

UnitFault silent_key() {
  return {"key A open",
          phrase("key {} gave no code: check the contact of row {} and column {}", 'A', 1, 1),
          {"key:A"}};
}

/// The longest debounce that the unit may have started with.
Duration longest_debounce(const StepApi& run) {
  std::int64_t steps = run.unit.has_own_settings ? 255 : factory_debounce;
  for (const Step& step : run.sequence().steps)
    steps = std::max(steps, step.effect == Effect::writes ? step.settings["debounce"].whole : 0);
  return steps * debounce_step;
}

Duration time_to_code(StepApi& run) {
  run.display.send(Op::clear_keys);
  run.display.barrier();
  run.jig.set_contact(held_key, true);
  const Instant closed = run.watch.now();
  const Instant limit = closed + 255 * debounce_step + run.model.assumed.key_limit;
  while (run.watch.now() < limit && !run.display.next_key()) run.watch.sleep(between_asks);
  const Instant heard = run.watch.now();
  run.jig.set_contact(held_key, false);
  if (heard >= limit) throw silent_key();
  run.watch.sleep(heard - closed + 2 * debounce_step);
  return heard - closed;
}

// The delays of the jig and the link are the same before and after the debounce is set again, and so cancel.
Proof prove_debounce(StepApi& run, int steps) {
  const auto twice = [&run] {
    const Duration first = time_to_code(run);
    const Duration second = time_to_code(run);
    return std::ranges::minmax_result<Duration>{std::min(first, second), std::max(first, second)};
  };
  const auto as_started = twice();
  run.display.send(Op::set_debounce, {steps});
  const auto as_set = twice();
  const Duration doubt =
      debounce_step * 3 / 4 + (as_started.max - as_started.min) + (as_set.max - as_set.min);
  run.measure(
      {.name = "time to a key's code", .number = std::round(in_milliseconds(as_started.min)), .unit = "ms"});
  if (std::chrono::abs(as_started.min - as_set.min) > doubt + debounce_step / 2)
    throw not_saved(phrase("the debounce"));
  if (steps != factory_debounce && std::abs(steps - factory_debounce) * debounce_step <= 2 * doubt)
    return Proof::unverified("the jig cannot time it closely enough to tell it from the factory's");
  return Proof::verified(
      fmt::format("after a power cycle, a key took as long as when it was set again, within {:.0f} ms",
                  in_milliseconds(doubt + debounce_step / 2)));
}

struct HeldKey {
  std::vector<Instant> while_down;
  bool sent_a_code_going_up = false;
};

/// It lets go after `enough` codes.
HeldKey hold_key(StepApi& run, Duration longest, std::size_t enough) {
  const Duration seen_within = factory_debounce * debounce_step + run.model.assumed.key_limit;
  run.watch.extend(longest);
  run.display.send(Op::set_debounce, {factory_debounce});
  run.display.send(Op::clear_keys);
  run.display.barrier();
  run.display.send(Op::auto_transmit_on);
  run.jig.set_contact(held_key, true);
  HeldKey held;
  for (const Instant end = run.watch.now() + seen_within + longest;
       run.watch.now() < end && held.while_down.size() < enough; run.watch.sleep(between_asks)) {
    if (run.display.next_key()) held.while_down.push_back(run.watch.now());
  }
  run.jig.set_contact(held_key, false);
  run.watch.sleep(seen_within);
  run.display.send(Op::auto_transmit_off);
  held.sent_a_code_going_up = run.display.next_key().has_value();
  run.display.send(Op::clear_keys);
  if (held.while_down.empty()) throw silent_key();
  return held;
}

Tenths time_in(const StepApi& run, const char* key, Tenths factorys) {
  for (const Step& step : run.sequence().steps)
    factorys = std::max(factorys, Tenths(step.settings[key].whole));
  return factorys;
}

/// Repeats are only ever sent, and a unit sends nothing over I²C.
Proof repeats_unseen() { return Proof::unverified("repeats do not show over I²C"); }

Proof prove_repeat(StepApi& run, const std::string& mode) {
  const HeldKey held = hold_key(run, time_in(run, "repeat_delay", factory_delay) * 5 / 4, 2);
  const char* unrepeated = held.sent_a_code_going_up ? "hold" : "off";
  const std::string seen = held.while_down.size() > 1 ? "typematic" : unrepeated;
  if (run.wire.is_i2c() && seen == "off" && mode != "hold") return repeats_unseen();
  if (seen != mode) throw not_saved(phrase("the key repeat"));
  return Proof::verified("after a power cycle, a key that the jig held down behaved so");
}

/// `gap` is 1 for the time to the first repeat, and 2 for that to the second.
Proof prove_repeat_time(StepApi& run, std::size_t gap, Tenths wanted) {
  if (run.wire.is_i2c()) return repeats_unseen();
  run.display.send(Op::repeat_mode, {0});
  const Duration longest = (time_in(run, "repeat_delay", factory_delay) +
                            time_in(run, "repeat_interval", factory_interval) + Tenths(1)) *
                           5 / 4;
  const Duration tolerance = std::chrono::milliseconds(45) + Duration(wanted) / 50;
  // The second try is for a computer that was busy at the wrong moment.
  for (int tries = 0; tries < 2; ++tries) {
    const std::vector<Instant> codes = hold_key(run, longest, gap + 1).while_down;
    if (codes.size() > gap && std::chrono::abs(codes[gap] - codes[gap - 1] - wanted) <= tolerance)
      return Proof::verified("after a power cycle, the jig timed the repeats of a key");
  }
  throw not_saved(gap == 1 ? phrase("the delay before a key repeats")
                           : phrase("the time between a key's repeats"));
}

/// Nothing if the key gave no code either way.
std::optional<bool> sends_keys_unasked(StepApi& run) {
  const Duration debounce = longest_debounce(run);
  run.wire.discard();
  run.jig.set_contact(held_key, true);
  const bool has_sent = !run.wire.receive(1, debounce + run.model.assumed.key_limit).empty();
  run.jig.set_contact(held_key, false);
  run.watch.sleep(debounce + debounce_step);
  if (has_sent) return true;
  run.display.attempt(Op::poll_key);
  const Bytes polled = run.wire.receive(1);
  return polled.empty() || polled[0] == 0 ? std::nullopt : std::optional(false);
}

void provision_auto_transmit(StepApi& run, bool is_on) {
  const auto sends = std::make_shared<std::optional<bool>>();
  if (run.jig.closes_contacts() && !run.wire.is_i2c())
    run.unit.before_greeting.emplace(run.unit.before_greeting.begin(),
                                     [sends](StepApi& later) { *sends = sends_keys_unasked(later); });
  save_setting(
      run, {is_on ? Op::auto_transmit_on : Op::auto_transmit_off}, by_jig([sends, is_on](StepApi&) {
        if (!*sends) return Proof::unverified("no key's code came over a serial link, asked or unasked");
        if (**sends != is_on) throw not_saved(phrase("the way in which it sends its keys"));
        return Proof::verified(is_on ? "after a power cycle, a key's code came unasked"
                                     : "after a power cycle, a key's code came only when it was polled");
      }));
}

Proof prove_key_up_codes(StepApi& run, const KeyCodes& codes) {
  run.display.send(Op::repeat_mode, {1});
  run.display.send(Op::set_debounce, {factory_debounce});
  for (const Key key : run.model.keypad.keys()) {
    std::optional<Byte> code;
    for (const bool closed : {true, false}) {
      run.display.send(Op::clear_keys);
      run.display.barrier();
      run.jig.set_contact(key, closed);
      const Instant limit = run.watch.now() + factory_debounce * debounce_step + run.model.assumed.key_limit;
      for (code.reset(); !code && run.watch.now() < limit; run.watch.sleep(between_asks))
        code = run.display.next_key();
    }
    if (!code) return Proof::unverified(fmt::format("key {} gave no code", key.letter()));
    if (code != codes.at(key.index())) throw not_saved(phrase("the key-up codes"));
  }
  return Proof::verified("each key gave its key-up code after a power cycle");
}

void save_key_settings(StepApi& run, const Value& settings) {
  if (const auto down = key_codes_in(settings["key_codes"], run.model.keypad)) {
    const std::optional<KeyCodes> up = key_codes_in(settings["key_up_codes"], run.model.keypad);
    provision_key_codes(run, *down, up.value_or(key_codes_from('a')));
    if (up)
      run.will_write("key_up_codes", key_codes_in_words(*up, run.model.keypad),
                     by_jig([up](StepApi& later) { return prove_key_up_codes(later, *up); }));
  }
  // The proofs need a key that gives a code, which the unit's own codes may not.
  const Fields keys = key_settings().fields;
  if (std::ranges::any_of(keys, [&](const Field& key) { return settings[std::string(key.name)].is_set(); })) {
    if (settings["key_codes"].is_set()) run.unit.key_codes_are_due = false;
    save_factory_key_codes(run);
  }
  if (const Value& steps = settings["debounce"]; steps.is_set())
    save_setting(run, {Op::set_debounce, {steps.whole}},
                 by_jig([steps](StepApi& later) { return prove_debounce(later, steps.as_int()); }),
                 ProofTurn::debounce);
  if (const std::string& mode = settings["key_repeat"].string; !mode.empty()) {
    save_setting(run,
                 mode == "off" ? Request{Op::repeat_off} : Request{Op::repeat_mode, {mode == "hold" ? 1 : 0}},
                 by_jig([mode](StepApi& later) { return prove_repeat(later, mode); }), ProofTurn::key_repeat);
  }
  for (const auto& [key, op, gap] : {std::tuple{"repeat_delay", Op::typematic_delay, 1U},
                                     {"repeat_interval", Op::typematic_interval, 2U}}) {
    if (!settings[key].is_set()) continue;
    save_setting(run, {op, {settings[key].whole}},
                 by_jig([gap = gap, wanted = Tenths(settings[key].whole)](StepApi& later) {
                   return prove_repeat_time(later, gap, wanted);
                 }),
                 ProofTurn::repeat_times);
  }
  if (settings["auto_transmit"].is_set()) provision_auto_transmit(run, settings["auto_transmit"].is_true());
}

void review_key_codes(Review& review, const std::string& key) {
  if (!review.settings[key].is_set()) return;
  if (!review.model.has(Op::save_key_codes)) return review.model_lacks("assignable key codes", key);
  const KeypadSize size = review.model.keypad;
  const std::optional<KeyCodes> codes = key_codes_in(review.settings[key], size);
  if (!codes) return review.error(key, fmt::format("{} needs {} codes, row by row", key, size.count()));
  std::set<Byte> distinct;
  for (const Key one : size.keys()) distinct.insert(codes->at(one.index()));
  if (key == "key_codes" && std::ssize(distinct) < size.count())
    review.error(key, "two keys have the same code, so a fault between them could not be found");
  if (*distinct.begin() == 0 || *distinct.rbegin() > 127)
    review.error(key, "a polled code must be from 1 to 127");
  if (!review.settings["key_codes"].is_set()) review.error(key, "give key_codes too");
}

void review_key_settings(Review& review) {
  review_key_codes(review, "key_codes");
  review_key_codes(review, "key_up_codes");
  for (const char* key : {"debounce", "key_repeat", "auto_transmit"})
    require_command(review, key, Op::poll_key);
  require_command(review, "repeat_delay", Op::typematic_delay);
  require_command(review, "repeat_interval", Op::typematic_interval);
}

}  // namespace

SettingGroup key_settings() {
  const auto whole = [](std::string_view name, const char* help, int least) {
    return Field{.name = name, .type = FieldType::integer, .help = help, .least = 1.0 * least, .most = 255};
  };
  return {
      {{.name = "key_codes",
        .type = FieldType::bytes,
        .help = "A different key-down code for each key, row by row.",
        .least = 1,
        .most = 127},
       {.name = "key_up_codes",
        .type = FieldType::bytes,
        .help = "The key-up codes. Without it: a to y.",
        .least = 1,
        .most = 127},
       whole("debounce", "In steps of 6.554 ms.", 0),
       {.name = "auto_transmit",
        .type = FieldType::boolean,
        .help = "Whether the unit sends each key's code at once. With false, it keeps them until they are "
                "polled."},
       {.name = "key_repeat",
        .help = "A held key sends one code, repeats its code, or sends one going down and another going up.",
        .choices = {"off", "typematic", "hold"}},
       whole("repeat_delay", "Before a held key repeats, in tenths of a second.", 1),
       whole("repeat_interval", "Between its repeats, in tenths of a second.", 1)},
      review_key_settings,
      save_key_settings};
}

}  // namespace firstpass
