#include "sequences/steps/testing/keypad.hpp"

#include <algorithm>
#include <set>

#include "fixtures/base/text.hpp"
#include "sequences/actions/factory_settings.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/camera/look_ahead.hpp"
#include "sequences/steps/testing/key_presses.hpp"
#include "sequences/steps/testing/keypad_diagnosis.hpp"
#include "sequences/steps/testing/probes.hpp"

namespace firstpass {
namespace {

int debounce_in(const Sequence& sequence) {
  const Step* loop = sequence.test_of(Tested::keypad);
  return loop != nullptr ? loop->settings["debounce"].as_int() : 1;
}

/// A retested unit may already have the codes that this sequence ships.
std::vector<KeyCodes> possible_key_codes(const StepApi& run) {
  if (run.unit.key_codes) return {*run.unit.key_codes};
  std::vector<KeyCodes> tables{key_codes_from('A')};
  for (const Step& step : run.sequence().steps) {
    if (const auto codes = key_codes_in(step.settings["key_codes"], run.model.keypad))
      tables.push_back(*codes);
  }
  return tables;
}

/// Saved key codes can look like any fault in which no key gives two codes and none comes unprompted.
bool may_be_key_codes(const StepApi& run, const KeypadEvidence& evidence) {
  const auto has_two_codes = [](const Bytes& codes) {
    return std::set(codes.begin(), codes.end()).size() > 1;
  };
  return !run.unit.key_codes && run.model.has(Op::save_key_codes) && evidence.unprompted.empty() &&
         std::none_of(evidence.heard.begin(), evidence.heard.end(), has_two_codes);
}

void keypad_loop(StepApi& run, const Value& settings) {
  require_unit(run);
  convert_ahead(run);
  begin_look_ahead(run);
  save_factory_key_codes(run);
  const auto [evidence, table] = press_every_key(run, possible_key_codes(run), settings["debounce"].as_int());
  run.measure({.name = "good keys",
               .number = evidence.keys_matching(table),
               .limits = {.min = run.model.keypad.count(), .max = run.model.keypad.count()}});
  const std::optional<UnitFault> fault = diagnose_keypad(evidence, table);
  if (!fault) return;
  if (fault->cause() == "other key codes" || !may_be_key_codes(run, evidence)) throw UnitFault(*fault);
  throw UnitFault("other key codes",
                  phrase("the unit may have been given other key codes: have the sequence restore them with "
                         "reset_key_codes, and test it again before any repair") +
                      "; " + fault->what());
}

Proof prove_key_codes(StepApi& run, const KeyCodes& codes) {
  const KeypadEvidence evidence = press_every_key(run, {codes}, debounce_in(run.sequence())).evidence;
  const std::optional<UnitFault> fault = diagnose_keypad(evidence, codes);
  if (fault && (evidence.keys_matching(key_codes_from('A')) == run.model.keypad.count() ||
                fault->cause() == "other key codes")) {
    throw UnitFault("not saved", phrase("the key codes were lost in a power cycle: replace the controller"));
  }
  if (fault) throw UnitFault(*fault);
  return Proof::verified("each key gave its key-down code after a power cycle");
}

void review_keypad(Review& review) {
  if (!review.model.has_keypad()) review.model_lacks("keypad");
}

}  // namespace

std::optional<UnitFault> find_keypad_fault(StepApi& run) {
  save_factory_key_codes(run);
  const auto [evidence, table] = press_every_key(run, possible_key_codes(run), debounce_in(run.sequence()));
  return diagnose_keypad(evidence, table);
}

std::optional<KeyCodes> key_codes_in(const Value& setting, KeypadSize size) {
  constexpr Byte left_as_it_is = 255;
  Bytes bytes = to_bytes(setting.string);
  for (const Value& item : setting.items) bytes.push_back(low_byte(item.whole));
  if (bytes.empty() || std::ssize(bytes) != size.count()) return std::nullopt;
  KeyCodes codes{};
  codes.fill(left_as_it_is);
  for (auto code = bytes.begin(); const Key key : size.keys()) codes.at(key.index()) = *code++;
  return codes;
}

std::string key_codes_in_words(const KeyCodes& codes, KeypadSize size) {
  Bytes used;
  for (const Key key : size.keys()) used.push_back(codes.at(key.index()));
  return quoted_or_hex(used);
}

void provision_key_codes(StepApi& run, const KeyCodes& down, const KeyCodes& up) {
  run.will_write("key_codes", key_codes_in_words(down, run.model.keypad),
                 [down](StepApi& later) { return prove_key_codes(later, down); });
  save_key_codes(run, down, up);
}

StepKind keypad_loop_step() {
  return {"keypad_loop",
          translatable("Keypad"),
          "Closes each key in turn, or asks the operator to, and names open, stuck, swapped and "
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
          keypad_loop,
          {},
          nullptr,
          [](const StepApi& run) { return run.jig.closes_contacts(); },
          Tested::keypad};
}

}  // namespace firstpass
