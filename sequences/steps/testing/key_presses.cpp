#include "sequences/steps/testing/key_presses.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/steps/testing/camera/look_ahead.hpp"

namespace firstpass {
namespace {

constexpr std::size_t key_buffer_size = 10;
constexpr Duration usual_debounce = factory_debounce * debounce_step;

Bytes waiting_keys(StepApi& run) {
  Bytes codes;
  while (codes.size() <= key_buffer_size) {
    const std::optional<Byte> code = run.display.next_key();
    if (!code) break;
    codes.push_back(*code);
  }
  return codes;
}

struct JigPress {
  Bytes codes;
  Duration delay{};  ///< from the end of the debounce to the first code
};

JigPress press_by_jig(StepApi& run, const std::vector<Key>& keys, Duration debounce, Duration patience) {
  constexpr auto between_polls = std::chrono::milliseconds(1);
  run.watch.extend(2 * std::max(debounce - usual_debounce, Duration()));
  for (const Key key : keys) run.jig.set_contact(key, true);
  const Instant due = run.watch.now() + debounce;
  run.watch.sleep_until(due);
  std::optional<Byte> first = run.display.next_key();
  for (; !first && run.watch.now() < due + patience; first = run.display.next_key())
    run.watch.sleep(between_polls);
  JigPress press{first ? Bytes{*first} : Bytes(), run.watch.now() - due};
  for (const Key key : keys) run.jig.set_contact(key, false);
  const Instant released = run.watch.now() + debounce;
  append(press.codes, waiting_keys(run));
  go_on_looking(run, debounce);
  run.watch.sleep_until(released);
  return press;
}

Bytes press_by_hand(StepApi& run, Key key, bool again) {
  Bytes codes;
  run.dialogue.ask_until_seen(
      {.text = again ? phrase("Press key {} once more (row {}, column {})", key.letter(), key.row, key.column)
                     : phrase("Press key {} (row {}, column {})", key.letter(), key.row, key.column),
       .topic = Topic::press_key,
       .key = key,
       .accept = phrase("Key {} is dead", key.letter())},
      [&] {
        codes = waiting_keys(run);
        return !codes.empty();
      });
  run.watch.sleep(usual_debounce);
  append(codes, waiting_keys(run));
  return codes;
}

/// A stuck key is never pressed anew, so it shows only by repeating, or at power-on.
Bytes listen_for_stuck_keys(StepApi& run) {
  if (run.wire.is_i2c()) {
    restart_or_fail(run);
    run.watch.sleep(usual_debounce + run.model.assumed.key_limit);
    return waiting_keys(run);
  }
  run.display.send(Op::repeat_mode, {0});
  run.display.send(Op::auto_transmit_on);
  run.watch.sleep(until_it_repeats);
  run.display.send(Op::auto_transmit_off);
  return waiting_keys(run);
}

/// Along the diagonals, so that one open line cannot keep us from learning early how quick a good key is.
Key nth_key_for_jig(int n) { return {n % keypad_lines + 1, (n + n / keypad_lines) % keypad_lines + 1}; }

class KeypadLoop {
 public:
  KeypadLoop(StepApi& run, const std::vector<KeyCodes>& tables, int debounce)
      : run_(run),
        tables_(tables),
        by_jig_(run.jig.closes_contacts()),
        debounce_(by_jig_ ? debounce : factory_debounce),
        keys_(run.model.keypad.keys()) {
    evidence_.size = guide_.keypad = run.model.keypad;
    guide_.output_count = run.model.outputs;
  }

  KeyPresses press_every_key() {
    run_.display.send(Op::auto_transmit_off);
    run_.display.send(Op::repeat_off);
    run_.display.send(Op::set_debounce, {debounce_});
    // A stuck key reports itself once, just after power-on, which could pass for the first key's press.
    // A hand waits for that report; for a jig, it is quicker to press the first key again.
    if (!by_jig_) run_.watch.sleep(usual_debounce + run_.model.assumed.key_limit);
    const Bytes early = waiting_keys(run_);
    by_jig_ ? close_every_contact() : ask_for_every_key();
    append(evidence_.heard.at(last_pressed_.index()), waiting_keys(run_));
    run_.display.send(Op::set_debounce, {factory_debounce});
    if (!early.empty() || !is_explained_by_open_lines()) find_stuck_keys(early);
    return {evidence_, best_table()};
  }

 private:
  const KeyCodes& best_table() const {
    return *std::max_element(tables_.begin(), tables_.end(), [this](const KeyCodes& a, const KeyCodes& b) {
      return evidence_.keys_matching(a) < evidence_.keys_matching(b);
    });
  }

  bool is_right(Key key) const {
    return std::any_of(tables_.begin(), tables_.end(), [&](const KeyCodes& codes) {
      return evidence_.gave_only(key, codes.at(key.index()));
    });
  }
  bool is_silent(Key key) const { return evidence_.heard.at(key.index()).empty(); }

  /// A stuck key would be silent, or wrong, by itself.
  bool is_explained_by_open_lines() const {
    for (const Key key : keys_) {
      bool row_is_open = true;
      bool column_is_open = true;
      for (int other = 1; other <= keypad_lines; ++other) {
        row_is_open = row_is_open && is_silent({key.row, other});
        column_is_open = column_is_open && is_silent({other, key.column});
      }
      if (!row_is_open && !column_is_open && !evidence_.gave_only(key, best_table().at(key.index())))
        return false;
    }
    return true;
  }

  void take(Key key, const std::function<Bytes()>& press) {
    mark(key, Mark::wanted);
    evidence_.heard.at(key.index()) = press();
    last_pressed_ = key;
    mark(key, is_right(key) ? Mark::good : Mark::bad);
  }

  void ask_for_every_key() {
    for (const Key key : keys_) {
      const int index = key.index();
      take(key, [&] { return press_by_hand(run_, key, false); });
      if (is_right(key)) continue;
      const Bytes first = evidence_.heard.at(index);
      const auto in_words = [](const Bytes& codes) { return codes.empty() ? "dead" : quoted_or_hex(codes); };
      const std::string name = fmt::format("key {}", key.letter());
      record_first_answer(run_, name, in_words(first));
      take(key, [&] { return second_answer(first, [&] { return press_by_hand(run_, key, true); }); });
      run_.measure({.name = name + ", second answer", .text = in_words(evidence_.heard.at(index))});
    }
  }

  /// A key gets a few times as long as the slowest good one took. Those that stay silent then get their full
  /// time, at the usual debounce, all at once.
  void close_every_contact() {
    constexpr auto margin = std::chrono::milliseconds(15);
    std::optional<Duration> slowest;
    const auto close = [&](Key key) {
      const Duration patience = slowest
                                    ? std::min<Duration>(4 * *slowest + margin, run_.model.assumed.key_limit)
                                    : run_.model.assumed.key_limit;
      const JigPress press = press_by_jig(run_, {key}, debounce_ * debounce_step, patience);
      if (!press.codes.empty()) slowest = std::max(slowest.value_or(press.delay), press.delay);
      return press.codes;
    };
    for (int n = 0; n < key_count; ++n) {
      if (evidence_.size.has(nth_key_for_jig(n)))
        take(nth_key_for_jig(n), [&] { return close(nth_key_for_jig(n)); });
    }
    if (is_right(Key::at(0))) take(Key::at(0), [&] { return close(Key::at(0)); });

    std::vector<Key> silent;
    std::ranges::copy_if(keys_, std::back_inserter(silent), [this](Key key) { return is_silent(key); });
    if (silent.empty()) return;
    debounce_ = std::max(debounce_, factory_debounce);
    run_.display.send(Op::set_debounce, {debounce_});
    const auto patiently = [this](const std::vector<Key>& keys) {
      return press_by_jig(run_, keys, debounce_ * debounce_step, run_.model.assumed.key_limit).codes;
    };
    if (patiently(silent).empty()) return;
    // A code that came late may have spoilt the next key's too.
    for (const Key key : keys_) {
      if (!is_right(key)) take(key, [&] { return patiently({key}); });
    }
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

  StepApi& run_;
  const std::vector<KeyCodes>& tables_;
  bool by_jig_;
  int debounce_;
  std::vector<Key> keys_;
  KeypadEvidence evidence_;
  Key last_pressed_;
  Guide guide_{.view = Guide::View::keypad};
};

}  // namespace

KeyPresses press_every_key(StepApi& run, const std::vector<KeyCodes>& tables, int debounce) {
  return KeypadLoop(run, tables, debounce).press_every_key();
}

}  // namespace firstpass
