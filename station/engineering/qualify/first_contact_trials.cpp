// How the unit starts and answers, and what it says of itself.
#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/steps/provisioning/serials.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/engineering/qualify/trials.hpp"

namespace firstpass::qualify {
namespace {

constexpr auto longest_reply = std::chrono::seconds(5);

UnitFault no_answer_at_home(const KnownUnit& unit) {
  return {
      "no answer",
      fmt::format("the unit does not answer at {}: check its power and its cables. A unit that was set up "
                  "before needs {}, and one under the command lock must be unlocked first",
                  unit.wire.is_i2c() ? "address " + unit.home.address.text()
                                     : fmt::format("{} baud", unit.home.baud.rate),
                  unit.wire.is_i2c() ? "--address" : "--baud")};
}

void judge_boot_time(KnownUnit& unit, Duration took) {
  const std::string text = "it started in " + shown(took);
  unit.judge_limit("boot_limit_ms", took, text);
  unit.judge_limit("unobserved_boot_ms", took, text);
  const Duration least = unit.believed.assumed.shortest_boot;
  unit.report("shortest_boot_ms", took >= least, fmt::format("{}; the least is {}", text, shown(least)));
  if (took < least) unit.fit_time("shortest_boot_ms", took / 3);
}

void require_no_other_model(const KnownUnit& unit, Byte type) {
  for (const Model& other : all_models()) {
    if (other.type != type || may_share_type(unit.model, other)) continue;
    throw UnitFault("wrong model",
                    fmt::format("the unit reports itself as {}, and not as {}", other.id(), unit.model.id()));
  }
}

void read_what_it_stores(KnownUnit& unit) {
  if (unit.model.identity == IdentityStore::none) return;
  unit.learnt.identity = read_stored_identity(unit.wire, unit.learnt.greeting);
  if (is_identity_of(unit.model, unit.learnt.identity)) return;
  throw UnitFault("wrong model",
                  fmt::format("the unit stores {} bytes, so it is of another generation than the {}",
                              unit.learnt.identity.size(), unit.model.id()));
}

bool counts_as_blank(const KnownUnit& unit) {
  return is_erased_identity(unit.learnt.identity) ||
         is_assumed_blank(unit.believed.assumed, unit.learnt.identity);
}

}  // namespace

void try_start(KnownUnit& unit) {
  constexpr auto longest_start = std::chrono::seconds(20);
  const Assumptions& assumed = unit.believed.assumed;
  const bool by_hand = !unit.jig().switches_power();
  if (!by_hand) unit.watch.sleep(assumed.longest_power_off);  // It may have had power until now.
  unit.switch_on();
  const auto took = unit.learnt.boot_time =
      unit.wait_for_life(std::max<Duration>(longest_start, 2 * assumed.boot_limit));
  if (!took && (unit.must_answer() || unit.wire.is_i2c() || unit.jig().sensed_outputs() > 0))
    throw no_answer_at_home(unit);
  if (!took) throw NotTried("the unit cannot answer on this link, and no jig senses its output");
  if (!by_hand) return judge_boot_time(unit, *took);
  // A person says so only after switching on, so this time can show a limit wrong, but never right.
  const std::string text = "it started " + shown(*took) + " after the operator's word";
  if (*took > assumed.boot_limit) unit.judge_limit("boot_limit_ms", *took, text);
  if (*took > assumed.unobserved_boot) unit.judge_limit("unobserved_boot_ms", *took, text);
  throw NotTried("a person switches the power, so the start cannot be timed");
}

void try_i2c_pace(KnownUnit& unit) {
  constexpr auto widest_gap = std::chrono::milliseconds(20);
  if (!unit.wire.is_i2c()) throw NotTried("the link is not I²C");
  if (!unit.model.loses_i2c_bytes)
    throw NotTried("only a classic unit shows that bytes come too fast; others are sent them again");
  const Assumptions& assumed = unit.believed.assumed;
  const Duration usual = std::max(assumed.i2c_between_bytes, assumed.i2c_between_transactions);
  for (Duration gap = usual;; gap *= 2) {  // The link doubles its pause after each loss.
    try {
      unit.wire.send(Bytes(unit.model.columns, ' '));  // Text, of which a lost byte can do no harm.
    } catch (const StationError&) {
      if (gap >= widest_gap) throw;
      continue;
    }
    if (gap != usual) unit.fit_time("i2c_between_bytes_ms", gap * 5 / 4);
    return unit.report("i2c_between_bytes_ms", gap == usual,
                       fmt::format("it took a row of text with pauses of {}{}", shown(gap),
                                   gap == usual ? "" : ", and lost bytes at half that"));
  }
}

void try_replies(KnownUnit& unit) {
  constexpr int questions = 5;
  const Bytes question = unit.bytes_of(Op::read_type);
  const bool may_answer = !unit.wire.is_i2c() || unit.must_answer();
  if (unit.wire.is_i2c() && may_answer && !unit.ask(question, unit.model.assumed.reply_limit))
    unit.route_replies();
  for (int asked = 0; asked < questions; ++asked) {
    const Instant began = unit.watch.now();
    const std::optional<Byte> type = may_answer ? unit.ask(question, longest_reply) : std::nullopt;
    if (!type && asked == 0 && !unit.must_answer()) throw NotTried("the unit cannot answer on this link");
    if (!type) throw no_answer_at_home(unit);
    if (type != unit.learnt.greeting.type.value_or(*type))
      throw UnitFault("garbled reply",
                      "the unit's answers differ from one another: check its cable and its rate");
    unit.learnt.greeting.type = type;
    unit.learnt.reply_time = std::max(unit.learnt.reply_time, unit.watch.now() - began);
  }
  unit.judge_limit(
      "reply_limit_ms", unit.learnt.reply_time,
      fmt::format("the slowest of {} answers took {}", questions, shown(unit.learnt.reply_time)));
}

void try_type(KnownUnit& unit) {
  if (!unit.learnt.greeting.type) throw NotTried("the unit cannot answer on this link");
  const Byte type = *unit.learnt.greeting.type;
  if (type != unit.believed.type) {
    if (type == 0) throw UnitFault("garbled reply", "the unit answers 00: check its cable and its rate");
    require_no_other_model(unit, type);
    unit.model.assumed.type = type;
    return unit.report("type_byte", false,
                       fmt::format("it reports 0x{} ({}), and not 0x{}; make sure that it is a {}", hex(type),
                                   describe_type(type), hex(unit.believed.type), unit.model.id()));
  }
  if (unit.model.has(Op::read_version)) {
    unit.learnt.greeting.version = unit.ask(unit.bytes_of(Op::read_version), unit.model.assumed.reply_limit);
    if (!unit.learnt.greeting.version)
      throw UnitFault("no reply", "the unit gives its type, but not its version");
  }
  read_what_it_stores(unit);
  unit.learnt.is_identified = true;
  unit.report("type_byte", true, "it reports 0x" + hex(type));
}

void try_version(KnownUnit& unit) {
  if (!unit.model.has(Op::read_version)) throw NotTried("this model has no version");
  unit.require_identified();
  const Byte version = unit.learnt.greeting.version.value();
  if (version == 0xFF)
    throw UnitFault("firmware blank", "its version reads FF, which is blank memory: take another unit");
  unit.report("version_zero_is_blank", version != 0 || !unit.believed.assumed.version_zero_is_blank,
              "this good unit has firmware " + version_text(version));
  if (version == 0) unit.model.assumed.version_zero_is_blank = false;
}

void try_blank_data(KnownUnit& unit) {
  if (unit.model.identity != IdentityStore::customer_data) throw NotTried("this model has no customer data");
  unit.require_identified();
  const Bytes& stored = unit.learnt.identity;
  if (counts_as_blank(unit)) return unit.report("blank_data", true, "it holds " + hex(stored));
  if (stored != Bytes(customer_data_size, stored.at(0))) {
    throw NotTried(fmt::format(
        "it holds {}, which may be a serial. If every new unit holds that, write blank_data = [\"{}\"]",
        quoted_or_hex(stored), hex(stored)));
  }
  unit.model.assumed.blank_data.push_back({stored[0]});
  unit.report("blank_data", false, "it holds 16 times " + hex(stored[0]));
}

void try_blank_serial(KnownUnit& unit) {
  if (unit.model.identity != IdentityStore::serial_once)
    throw NotTried("only a classic unit has such a serial");
  unit.require_identified();
  const Bytes& stored = unit.learnt.identity;
  const bool is_zero = stored == Bytes{0, 0};
  if (!is_zero && !counts_as_blank(unit))
    throw NotTried("it holds " + hex(stored) + ", which may be a serial: take a new unit");
  unit.report("serial_zero_is_blank", counts_as_blank(unit), "it holds " + hex(stored));
  if (is_zero) unit.model.assumed.serial_zero_is_blank = true;
}

}  // namespace firstpass::qualify
