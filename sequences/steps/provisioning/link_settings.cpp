#include "sequences/steps/provisioning/link_settings.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/display_check.hpp"

namespace firstpass {
namespace {

Proof prove_baud(StepApi& run) {
  if (run.display.can_reply()) return Proof::verified("it answers at this rate after a power cycle");
  if (!operator_reads_code(run)) {
    throw UnitFault(
        Symptom::out_of_reach, "wrong rate",
        phrase("text sent at {} baud does not show: check the jumpers, the receive line and the glass",
               run.wire.baud().rate));
  }
  return Proof::verified("the operator read back a code that was sent at this rate after a power cycle");
}

Proof prove_address(StepApi& run, I2cAddress old_address) {
  if (!run.wire.is_i2c()) return Proof::unverified("a serial link cannot show the I²C address");
  const I2cAddress address = run.wire.address();
  if (address == old_address) return Proof::verified("it answers at this address after a power cycle");
  run.wire.set_address(old_address);
  constexpr auto long_enough = std::chrono::milliseconds(10);
  const bool old_one_answers = !run.wire.receive(1, long_enough).empty();
  run.wire.set_address(address);
  if (old_one_answers) {
    throw UnitFault(
        "old address answers",
        phrase(
            "the old address {} still answers: take any other device off the bus, or replace the controller",
            old_address.text()));
  }
  return Proof::verified("after a power cycle it answers at this address, and no longer at " +
                         old_address.text());
}

void set_baud(StepApi& run, const Value& settings) {
  if (run.wire.is_i2c()) throw Skipped(phrase("not set: the baud rate cannot be set or proved over I²C"));
  require_unit(run);
  provision_baud(run, {settings["baud"].as_int()});
  run.remark(phrase("{} baud", settings["baud"].as_int()));
}

void set_i2c_address(StepApi& run, const Value& settings) {
  require_unit(run);
  const I2cAddress address{low_byte(settings["address"].whole)};
  provision_address(run, address);
  run.remark(address.text());
}

void review_baud(Review& review) {
  const int rate = review.settings["baud"].as_int();
  if (review.model.rate({rate})) return;
  const bool has_formula = review.model.has(Op::set_custom_baud);
  if (!review.settings["custom"].is_true()) {
    return review.error("baud",
                        fmt::format("the {} has no {} baud; choose from {}{}", review.model.id(), rate,
                                    review.model.rate_list(), has_formula ? ", or add custom = true" : ""));
  }
  if (!has_formula) return review.model_lacks("rates but " + review.model.rate_list(), "custom");
  try {
    encode(command_for(Op::set_custom_baud), review.model, {rate});
  } catch (const BadInput& problem) {
    review.error("baud", problem.what());
  }
}

void review_address(Review& review) {
  const I2cAddress address{low_byte(review.settings["address"].whole)};
  if (address.write % 2 != 0) {
    return review.error("address",
                        fmt::format("{} is odd; give the even, 8-bit write address, such as 0x{:02X}",
                                    address.text(), address.write - 1));
  }
  if (address.seven_bit() < 0x08 || address.seven_bit() > 0x77)
    review.warn("address", "I²C reserves this address; use one from 0x10 to 0xEE");
  if (!review.model.has_address_jumpers() && !review.model.has(Op::set_i2c_address))
    return review.model_lacks("address that can be set");
  if (!review.model.has_address_jumpers()) return;
  const std::optional<Jumpers> jumpers = Jumpers::for_address(address);
  if (!jumpers)
    return review.error("address",
                        fmt::format("the jumpers of the {} give 0x50 to 0x6E only", review.model.id()));
  const Step* baud_step = review.sequence.find("set_baud");
  const std::optional<Rate> rate =
      baud_step != nullptr ? review.model.rate({baud_step->settings["baud"].as_int()}) : std::nullopt;
  if (rate && rate->baud != jumpers->baud()) {
    review.error("address", fmt::format("on the {} the jumpers for {} also give {} baud, not {}; use {}",
                                        review.model.id(), address.text(), jumpers->baud().rate,
                                        rate->baud.rate, Jumpers::for_rate(*rate).address().text()));
  }
}

}  // namespace

void provision_baud(StepApi& run, Baud baud) {
  run.wire.require_baud(baud);
  const Baud before = run.wire.baud();
  run.will_write("baud", fmt::format("{} baud", baud.rate), [baud, before](StepApi& later) {
    // A unit that has not saved the rate would answer too.
    const bool is_near = baud != before && 100 * std::abs(baud.rate - before.rate) <
                                               2 * later.model.assumed.baud_tolerance_percent * baud.rate;
    return is_near ? Proof::unverified(fmt::format("it is too near {} baud to be told from it", before.rate))
                   : prove_baud(later);
  });
  if (run.model.has(Op::set_baud)) {
    run.display.send(run.model.rate(baud) ? Op::set_baud : Op::set_custom_baud, {baud.rate});
  } else if (!run.model.has_address_jumpers()) {
    run.unit.rate_to_set = baud == run.wire.baud() ? std::nullopt : std::optional(baud);
  } else if (!run.unit.jumpers_to_set) {
    run.unit.jumpers_to_set = Jumpers::for_rate(run.model.rate(baud).value());
  }
}

void provision_address(StepApi& run, I2cAddress address) {
  run.will_write("i2c_address", address.text(),
                 [old = run.wire.address()](StepApi& later) { return prove_address(later, old); });
  if (run.model.has_address_jumpers()) {
    run.unit.jumpers_to_set = Jumpers::for_address(address);
  } else {
    run.display.send(Op::set_i2c_address, {address.write});
  }
}

StepKind set_baud_step() {
  return {"set_baud",
          translatable("Baud rate"),
          "Saves the rate, and proves it after a power cycle. On a VFD2041 it tells the operator the "
          "jumpers. Skipped over I²C.",
          "set_baud { baud = 38400 }",
          Effect::writes,
          {{.name = "baud",
            .type = FieldType::integer,
            .help = "A rate of the model's table.",
            .required = true,
            .least = 1,
            .most = 1'000'000},
           {.name = "custom",
            .type = FieldType::boolean,
            .help = "Allows any rate from 977 to 153800 that the unit can meet within 3%, by the formula of "
                    "`FE A4`."}},
          review_baud,
          set_baud};
}

StepKind set_i2c_address_step() {
  return {"set_i2c_address",
          translatable("I²C address"),
          "Saves the address. Over I²C it proves that the new one answers after a power cycle and the old "
          "one does not; over "
          "other links it is recorded as unverified.",
          "set_i2c_address { address = 0x52 }",
          Effect::writes,
          {{.name = "address",
            .type = FieldType::integer,
            .help = "The even, 8-bit write address, as in the manuals.",
            .required = true,
            .least = 2,
            .most = 255}},
          review_address,
          set_i2c_address};
}

}  // namespace firstpass
