#include "station/engineering/jig/jig_walk.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/engine/unrecorded_run.hpp"
#include "sequences/steps/recovery/first_contact.hpp"
#include "sequences/steps/testing/key_presses.hpp"

namespace firstpass {
namespace {

constexpr std::chrono::minutes longest_walk{5};

/// Has done whatever is asked. The test then sees for itself what the unit does.
class NoOperator final : public Operator {
 public:
  void ask(const Prompt& /*prompt*/) override {}
  std::optional<std::string> answer(Duration /*wait*/) override { return "yes"; }
  void close() override {}
  void show(const Guide& /*guide*/) override {}
  void tell(const Message& /*text*/) override {}
};

void judge_part(JigPart& part, WrongWires wrong, std::string if_right = {}) {
  part.was_tested = true;
  part.remark = wrong.empty() ? std::move(if_right) : "";
  part.wrong = std::move(wrong);
}

class JigWalk {
 public:
  /// The engine is not given the meter, since it would stop at the first wrong reading.
  JigWalk(Meter* meter, const FirmataWiring& wiring) : meter_(meter), wiring_(wiring) {}

  void walk(StepApi& run) {
    if (is_overloaded(run)) return;
    if (!starts(run)) return explain_silence(run);
    if (run.display.can_reply()) judge_part(link_, {}, "the unit answers");
    if (!run.display.can_reply()) link_.remark = "this unit cannot answer on this link";
    try_contacts(run);
    try_sense_lines(run);
    if (!is_seen_to_run(run)) return;
    const std::optional<MeterReading> on = read();
    const std::optional<MeterReading> off = try_switch(run);
    if (on) {
      judge_part(metering_, wrong_meter_wires(*on, off),
                 fmt::format("{:.2f} V and {:.0f} mA; compare these with a multimeter", on->voltage.value,
                             on->current.value));
    }
  }

  std::vector<JigPart> parts() const { return {switch_, link_, contacts_, sensing_, metering_}; }

 private:
  std::optional<MeterReading> read() const {
    return meter_ != nullptr ? std::optional(meter_->read_meter()) : std::nullopt;
  }

  std::string power_wire() const {
    return wiring_.power_pin ? fmt::format("the wire from pin {}", *wiring_.power_pin) : "the supply's wires";
  }

  bool is_overloaded(StepApi& run) {
    if (meter_ == nullptr) return false;
    power_on(run);
    run.watch.sleep(run.model.assumed.inrush_time);
    const MeterReading reading = meter_->read_meter();
    if (reading.is_value() && reading.current.value < run.model.assumed.short_ma) return false;
    judge_part(metering_,
               {"far too much current, so the power was cut: look for a short in the unit's supply "
                "wires, and check the shunt and its wires IN+ and IN-"});
    return true;
  }

  static bool starts(StepApi& run) {
    bool is_found = true;
    try {
      start_and_find(run);
    } catch (const UnitFault&) {
      is_found = false;
    }
    run.watch.allow(longest_walk);  // A search at other rates leaves its own, short limit behind.
    if (!is_found) return false;
    const std::optional<Byte> type = run.display.greeting().type;
    if (type && type != run.model.type)
      throw StationError(fmt::format("the unit is a {}, and no {}", describe_type(*type), run.model.id()));
    return true;
  }

  static bool answers_although_off(StepApi& run) {
    return answers_while_off(run, [&] {
      if (run.display.can_reply() || run.wire.is_i2c() || !run.model.replies_need_ttl)
        return run.display.greet(Unlock::no, run.watch.now() + run.model.assumed.reply_limit).has_value();
      return try_outputs(run, {}).outputs.any();
    });
  }

  void explain_silence(StepApi& run) {
    const std::optional<MeterReading> on = read();
    if (run.jig.switches_power()) {
      if (const std::optional<Key> key = run.model.override_key; key && run.jig.closes_contacts())
        run.jig.set_contact(*key, true);
      power_off(run);
      run.watch.sleep(run.unit.boot_limit);
      if (answers_although_off(run))
        return judge_part(switch_, {"the switch is inverted: change power_on in the bench file"});
    }
    if (on && on->voltage < Volts{1}) {
      return judge_part(switch_, {fmt::format("the unit gets no power: check {}, the switch and the supply",
                                              power_wire())});
    }
    judge_part(link_, {fmt::format("the unit {}: check {}ground, and the link's wires, which may be crossed",
                                   on ? "has power, and does not answer" : "does not answer",
                                   on ? "" : power_wire() + ", the supply, ")});
  }

  void try_contacts(StepApi& run) {
    if (!run.model.has_keypad() || !run.jig.closes_contacts()) {
      contacts_.remark = run.model.has_keypad() ? "the jig has none" : "this model has no keypad";
      return;
    }
    const KeypadEvidence evidence = press_every_key(run, {key_codes_from('A')}, factory_debounce).evidence;
    judge_part(contacts_, wrong_contact_wires(evidence, wiring_),
               fmt::format("each of the {} gives its own key", run.model.keypad.count()));
  }

  void try_sense_lines(StepApi& run) {
    if (run.model.outputs == 0 || !jig_senses_outputs(run)) {
      sensing_.remark =
          run.model.outputs == 0 ? "this model has no outputs" : "the jig does not sense every output";
      return;
    }
    switch_outputs(run, every_output(run.model), {});
    judge_part(sensing_, wrong_sense_wires(gather_output_evidence(run), run.model, wiring_),
               "each follows its own output");
  }

  bool is_seen_to_run(StepApi& run) const { return run.display.can_reply() || run.wire.is_i2c() || senses(); }
  bool senses() const { return sensing_.was_tested && sensing_.wrong.empty(); }

  /// Returns what the meter reads once the unit is off, where that says something of its wires.
  std::optional<MeterReading> try_switch(StepApi& run) {
    if (!run.jig.switches_power()) {
      switch_.remark = "the jig has none";
      return std::nullopt;
    }
    const OutputSet mark = senses() ? every_output(run.model) : OutputSet();
    switch_outputs(run, {}, mark);
    power_off(run);
    run.watch.sleep(run.model.assumed.longest_power_off);
    if (answers_although_off(run)) {
      judge_part(switch_,
                 {fmt::format("the unit stays on: check {} and the switch, and look for a second supply",
                              power_wire())});
      return std::nullopt;
    }
    const std::optional<MeterReading> off = read();
    judge_part(switch_, {}, "it switches the unit on and off");
    if (senses() && starts(run) && read_outputs(run, {}) == mark) {
      judge_part(switch_,
                 {"the unit falls silent, and does not restart: a pull-up or a signal line feeds it"});
    }
    return off && meter_->sees_unit_while_off() ? off : std::nullopt;
  }

  static constexpr const char* not_reached = "the unit was not seen to run";

  Meter* meter_;
  const FirmataWiring& wiring_;
  JigPart switch_{"switch", not_reached};
  JigPart link_{"link", not_reached};
  JigPart contacts_{"contacts", not_reached};
  JigPart sensing_{"sense lines", not_reached};
  JigPart metering_{"meter", meter_ != nullptr ? not_reached : "the slot has none"};
};

}  // namespace

Operator& no_operator() {
  static NoOperator nobody;
  return nobody;
}

std::vector<JigPart> test_jig(const Model& model, SlotEquipment equipment, const FirmataWiring& wiring,
                              const std::stop_token& stop) {
  JigWalk walk(std::exchange(equipment.roles.meter, nullptr), wiring);
  const auto action = [&walk](StepApi& run) { walk.walk(run); };
  const db::RunRecord run =
      run_unrecorded(model, {.kind = "step", .name = "Jig test", .timeout = longest_walk, .action = action},
                     equipment, {stop});
  if (run.outcome == db::Outcome::aborted) throw Stopped(run.message);
  if (run.outcome != db::Outcome::pass) throw StationError(run.message);
  return walk.parts();
}

}  // namespace firstpass
