// Checks the unit's model and generation, and has the steps `check_module_type` and `check_version`.
#include "sequences/steps/recovery/identification.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"

namespace firstpass {
namespace {

UnitFault wrong_model(const std::string& found, const std::string& wanted) {
  return {"wrong model",
          phrase("wrong model: the unit reports itself as {}, and this sequence is for {}", found, wanted)};
}

void require_replies(StepApi& run) {
  require_unit(run);
  if (run.display.can_reply()) return;
  throw Skipped(run.wire.is_i2c() ? phrase("not checked: the {} cannot answer over I²C", run.model.id())
                                  : phrase("not checked: the {} answers at TTL levels only", run.model.id()));
}

void check_module_type(StepApi& run, const Value& /*settings*/) {
  require_replies(run);
  const Byte type = run.display.send(Op::read_type).at(0);
  run.expect(db::module_type_measurement, "0x" + hex(type), "0x" + hex(run.model.type));
  if (type != run.model.type || !run.display.is_identified()) require_right_model(run, type);
  run.remark(run.model.id());
}

/// A limit as the record holds it. One with a hexadecimal digit has no such form, and stays in the sequence's
/// text.
std::optional<double> version_as_number(const Value& limit) {
  const std::optional<Byte> version = parse_version(limit.string);
  if (!version || *version >> 4 > 9 || (*version & 0x0F) > 9) return std::nullopt;
  return ((*version >> 4) * 10 + (*version & 0x0F)) / 10.0;
}

/// What memory holds when it was never programmed, or was wiped.
bool is_blank(Byte version) { return version == 0xFF || version == 0x00; }

void check_version(StepApi& run, const Value& settings) {
  require_replies(run);
  const Byte version = run.display.send(Op::read_version).at(0);
  const Byte least = parse_version(settings["min"].string).value_or(0x00);
  const Byte most = parse_version(settings["max"].string).value_or(0xFF);
  if (is_blank(version) && (version != 0x00 || run.model.assumed.version_zero_is_blank)) {
    run.record_judged({.name = "firmware", .text = "blank (0x" + hex(version) + ")"});
    throw UnitFault("firmware blank",
                    phrase("the firmware version reads {}, which is blank memory: reprogram the controller",
                           "0x" + hex(version)));
  }
  const bool is_within = version >= least && version <= most;
  run.record_judged({.name = "firmware",
                     .text = version_text(version),
                     .limits = {version_as_number(settings["min"]), version_as_number(settings["max"])},
                     .passed = is_within});
  if (!is_within) {
    throw UnitFault("firmware " + version_text(version),
                    version < least ? phrase("firmware {} is older than {}: reprogram the controller",
                                             version_text(version), version_text(least))
                                    : phrase("firmware {} is newer than {}: reprogram the controller",
                                             version_text(version), version_text(most)));
  }
  run.remark(phrase("firmware {}", version_text(version)));
}

void review_version(Review& review) {
  if (!review.model.has(Op::read_version)) return review.model_lacks("version command");
  for (const char* key : {"min", "max"}) {
    const std::string& text = review.settings[key].string;
    const bool is_from_parameter = text != review.as_written[key].string;
    if (!review.settings[key].is_set() || (text.empty() && is_from_parameter)) continue;
    const std::optional<Byte> version = parse_version(text);
    if (!version) {
      return review.error(
          key,
          fmt::format("{} is \"{}\"; a version is two digits around a point, such as \"7.3\"", key, text));
    }
    if (is_blank(*version)) {
      return review.error(key,
                          fmt::format("{} is \"{}\", which is blank memory and always fails; give a real "
                                      "version, or remove it",
                                      key, text));
    }
  }
  if (parse_version(review.settings["min"].string).value_or(0) >
      parse_version(review.settings["max"].string).value_or(0xFF)) {
    review.error("min", "min is above max; swap them");
  }
}

}  // namespace

Bytes require_right_model(StepApi& run, Byte type) {
  if (type != run.model.type) throw wrong_model(describe_type(type), run.model.id());
  if (const std::optional<Byte> version = run.display.greeting().version;
      version && run.model.has_address_jumpers())
    throw wrong_model(
        fmt::format("{} (PCB 2.0 or later, firmware {})", run.model.id(), version_text(*version)),
        run.model.id() + " (PCB 1)");
  if (run.model.identity == IdentityStore::none) return {};
  Bytes stored = read_stored_identity(run.wire, run.display.greeting());
  const bool is_classic = stored.size() == 2;
  if (!is_identity_of(run.model, stored)) {
    throw wrong_model(describe_type(type) + (is_classic ? " (classic)" : " (current generation)"),
                      run.model.id());
  }
  return stored;
}

StepKind check_module_type_step() {
  return {"check_module_type",
          translatable("Module type"),
          "Reads the type byte and compares it with the model's.",
          "check_module_type {}",
          Effect::reads,
          {},
          nullptr,
          check_module_type,
          {},
          nullptr,
          in_any_slot};
}

StepKind check_version_step() {
  return {
      "check_version",
      translatable("Firmware version"),
      "Reads the firmware version and compares it with the limits. FF and 00 are blank memory, and always "
      "fail. A limit that comes from an empty parameter is left out.",
      "check_version { min = \"7.3\" }",
      Effect::reads,
      {{.name = "min", .type = FieldType::text, .help = "The oldest version that passes, such as \"7.3\"."},
       {.name = "max", .type = FieldType::text, .help = "The newest version that passes."}},
      review_version,
      check_version,
      {},
      nullptr,
      in_any_slot};
}

}  // namespace firstpass
