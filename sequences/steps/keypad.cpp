#include "sequences/steps/keypad.hpp"

#include <algorithm>

#include "fixtures/wording.hpp"
#include "sequences/engine/power.hpp"
#include "sequences/engine/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/factory_settings.hpp"
#include "sequences/steps/keypad_diagnosis.hpp"
#include "sequences/steps/probes.hpp"

namespace firstpass {
namespace {

constexpr std::size_t key_buffer_size = 10;

Bytes waiting_keys(Run& run) {
  Bytes codes;
  while (codes.size() <= key_buffer_size) {
    const std::optional<Byte> code = run.display.next_key();
    if (!code) break;
    codes.push_back(*code);
  }
  return codes;
}

Bytes press_by_jig(Run& run, Key key, Duration debounce) {
  constexpr auto between_polls = std::chrono::milliseconds(1);
  run.jig.set_contact(key, true);
  const Instant deadline = run.watch.now() + debounce + assumed::key_limit;
  run.watch.sleep(debounce);
  std::optional<Byte> first = run.display.next_key();
  for (; !first && run.watch.now() < deadline; first = run.display.next_key()) run.watch.sleep(between_polls);
  run.jig.set_contact(key, false);
  const Instant released = run.watch.now() + debounce;
  Bytes codes = first ? Bytes{*first} : Bytes();
  append(codes, waiting_keys(run));
  run.watch.sleep_until(released);
  return codes;
}

Bytes press_by_hand(Run& run, Key key) {
  Bytes codes;
  const Prompt prompt{.text = phrase("Press key {} (row {}, column {}). If nothing happens, confirm",
                                     key.letter(), key.row, key.column),
                      .topic = Topic::press_key,
                      .key = key};
  run.dialogue.ask_while(prompt, [&] {
    codes = waiting_keys(run);
    return codes.empty() ? Dialogue::Next::listen : Dialogue::Next::withdraw;
  });
  run.watch.sleep(factory_debounce * debounce_step);
  append(codes, waiting_keys(run));
  return codes;
}

/// A stuck key is never pressed anew, so it shows only by repeating, or at power-on.
Bytes listen_for_stuck_keys(Run& run) {
  constexpr auto until_it_repeats = std::chrono::milliseconds(1300);
  if (run.wire.is_i2c()) {
    if (!restart(run)) throw silent_unit(run);
    run.watch.sleep(factory_debounce * debounce_step + assumed::key_limit);
    return waiting_keys(run);
  }
  run.display.send(Op::repeat_mode, {0});
  run.display.send(Op::auto_transmit_on);
  run.watch.sleep(until_it_repeats);
  run.display.send(Op::auto_transmit_off);
  return waiting_keys(run);
}

class KeypadLoop {
 public:
  /// The unit may have any one of `tables`.
  KeypadLoop(Run& run, std::vector<KeyCodes> tables, int debounce)
      : run_(run),
        tables_(std::move(tables)),
        by_jig_(run.jig.abilities().contacts),
        debounce_(by_jig_ ? debounce : factory_debounce) {}

  KeypadEvidence press_every_key() {
    run_.display.send(Op::auto_transmit_off);
    run_.display.send(Op::repeat_off);
    run_.display.send(Op::set_debounce, {debounce_});
    // A stuck key reports itself once, just after power-on, which could pass for the first key's press.
    // A hand waits for that report; for a jig, it is quicker to press the first key again.
    if (!by_jig_) run_.watch.sleep(factory_debounce * debounce_step + assumed::key_limit);
    const Bytes early = waiting_keys(run_);
    for (int index = 0; index < key_count; ++index) press(Key::at(index));
    if (by_jig_ && is_right(Key::at(0))) press(Key::at(0));
    append(evidence_.heard.back(), waiting_keys(run_));
    run_.display.send(Op::set_debounce, {factory_debounce});
    if (!early.empty() || evidence_.keys_matching(best_table()) < key_count) find_stuck_keys(early);
    return evidence_;
  }

  const KeyCodes& best_table() const {
    return *std::max_element(tables_.begin(), tables_.end(), [this](const KeyCodes& a, const KeyCodes& b) {
      return evidence_.keys_matching(a) < evidence_.keys_matching(b);
    });
  }

 private:
  bool is_right(Key key) const {
    return std::any_of(tables_.begin(), tables_.end(), [&](const KeyCodes& codes) {
      return evidence_.gave_only(key, codes.at(key.index()));
    });
  }

  void press(Key key) {
    Bytes& heard = evidence_.heard.at(key.index());
    mark(key, Mark::wanted);
    heard = by_jig_ ? press_by_jig(run_, key, debounce_ * debounce_step) : press_by_hand(run_, key);
    // A finger may have slipped; and a short debounce is not held against a key that works at the usual one.
    if (!by_jig_ && !heard.empty() && !is_right(key)) heard = press_by_hand(run_, key);
    if (by_jig_ && heard.empty() && debounce_ < factory_debounce) {
      run_.display.send(Op::set_debounce, {factory_debounce});
      run_.watch.sleep(factory_debounce * debounce_step);
      heard = press_by_jig(run_, key, factory_debounce * debounce_step);
      run_.display.send(Op::set_debounce, {debounce_});
    }
    mark(key, is_right(key) ? Mark::good : Mark::bad);
  }

  void find_stuck_keys(const Bytes& early) {
    evidence_.unprompted = listen_for_stuck_keys(run_);
    for (int index = 0; index < key_count; ++index) {
      const Byte code = best_table().at(index);
      const bool came_early = std::find(early.begin(), early.end(), code) != early.end();
      if (came_early && evidence_.heard.at(index).empty()) evidence_.unprompted.push_back(code);
    }
  }

  void mark(Key key, Mark mark) {
    guide_.keys.at(key.index()) = mark;
    run_.dialogue.show(guide_);
  }

  Run& run_;
  std::vector<KeyCodes> tables_;
  bool by_jig_;
  int debounce_;
  KeypadEvidence evidence_;
  Guide guide_{.view = Guide::View::keypad};
};

int debounce_in(const Sequence& sequence) {
  const Step* loop = sequence.find("keypad_loop");
  return loop != nullptr ? loop->settings["debounce"].as_int() : 1;
}

/// A retested unit may already have the codes that this sequence ships.
std::vector<KeyCodes> possible_key_codes(const Run& run) {
  if (run.unit.key_codes) return {*run.unit.key_codes};
  std::vector<KeyCodes> tables{key_codes_from('A')};
  for (const Step& step : run.sequence.steps) {
    if (step.kind != "shipping_settings") continue;
    if (const auto codes = key_codes_in(step.settings["key_codes"])) tables.push_back(*codes);
  }
  return tables;
}

/// Saved key codes can look like any fault in which no key gives two codes and none comes unprompted.
bool may_be_key_codes(const Run& run, const KeypadEvidence& evidence) {
  const auto has_two_codes = [](const Bytes& codes) {
    return std::set(codes.begin(), codes.end()).size() > 1;
  };
  return !run.unit.key_codes && command_for(Op::save_key_codes).exists_on(run.model) &&
         evidence.unprompted.empty() &&
         std::none_of(evidence.heard.begin(), evidence.heard.end(), has_two_codes);
}

void keypad_loop(Run& run, const Value& settings) {
  require_unit(run);
  convert_ahead(run);
  save_factory_key_codes(run);
  KeypadLoop loop(run, possible_key_codes(run), settings["debounce"].as_int());
  const KeypadEvidence evidence = loop.press_every_key();
  run.measure({.name = "good keys",
               .number = evidence.keys_matching(loop.best_table()),
               .limits = {.min = key_count, .max = key_count}});
  const std::optional<UnitFault> fault = diagnose_keypad(evidence, loop.best_table());
  if (!fault) return;
  if (fault->cause() == "other key codes" || !may_be_key_codes(run, evidence)) throw UnitFault(*fault);
  throw UnitFault("other key codes",
                  phrase("the unit may have been given other key codes: have the sequence restore them with "
                         "reset_key_codes, and test it again before any repair") +
                      "; " + fault->what());
}

Proof prove_key_codes(Run& run, const KeyCodes& codes) {
  const KeypadEvidence evidence = KeypadLoop(run, {codes}, debounce_in(run.sequence)).press_every_key();
  const std::optional<UnitFault> fault = diagnose_keypad(evidence, codes);
  if (fault &&
      (evidence.keys_matching(key_codes_from('A')) == key_count || fault->cause() == "other key codes")) {
    throw UnitFault("not saved", phrase("the key codes were lost in a power cycle: replace the controller"));
  }
  if (fault) throw UnitFault(*fault);
  return Proof::verified("each key gave its key-down code after a power cycle");
}

void review_keypad(Review& review) {
  if (!review.model.traits().has_keypad) review.model_lacks("keypad");
}

}  // namespace

std::optional<KeyCodes> key_codes_in(const Value& setting) {
  Bytes bytes = to_bytes(setting.string);
  for (const Value& item : setting.items) bytes.push_back(low_byte(item.whole));
  KeyCodes codes{};
  if (bytes.size() != codes.size()) return std::nullopt;
  std::copy(bytes.begin(), bytes.end(), codes.begin());
  return codes;
}

void provision_key_codes(Run& run, const KeyCodes& down, const KeyCodes& up) {
  run.will_write("key_codes", quoted_or_hex(down),
                 [down](Run& later) { return prove_key_codes(later, down); });
  run.display.send(Op::save_key_codes, {Bytes(down.begin(), down.end()), Bytes(up.begin(), up.end())});
  run.unit.key_codes = down;
  run.unit.key_codes_are_due = false;
  if (up != key_codes_from('a'))
    run.wrote("key_up_codes", quoted_or_hex(up),
              Proof::unverified("saved with the key-down codes, but not pressed for"));
}

StepKind keypad_loop_step() {
  return {"keypad_loop",
          translatable("Keypad"),
          "Closes each of the 25 keys in turn, or asks the operator to, and names open, stuck, swapped and "
          "bridged lines.",
          "keypad_loop {}",
          Effect::tests,
          {{.name = "debounce",
            .type = FieldType::integer,
            .help = "The debounce while a jig closes the keys, in steps of 6.554 ms. Use 8 for relays.",
            .fallback = Value::integer(1),
            .least = 1,
            .most = 255}},
          review_keypad,
          keypad_loop};
}

}  // namespace firstpass
