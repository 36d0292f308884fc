// Saves the settings that the customer ordered, and proves each by its effect.
#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/saved_settings.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/provisioning/settings/setting_groups.hpp"
#include "sequences/steps/testing/outputs.hpp"

namespace firstpass {
namespace {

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

/// Asks the type, has the replies sent here, and asks the version. Only the second is answered if they went
/// to the other port.
std::optional<bool> replies_came_here(StepApi& run) {
  const Greeting& known = run.display.greeting();
  run.wire.discard();
  for (const auto& [op, arguments] :
       {Request{Op::read_type}, {Op::reply_protocol, {run.wire.is_i2c() ? 0 : 1}}, {Op::read_version}})
    run.display.attempt(op, arguments);
  const Bytes first = run.wire.receive(1);
  if (first.empty() || known.type == known.version || (first[0] != known.type && first[0] != known.version))
    return std::nullopt;
  if (first[0] == known.type) run.wire.receive(1);
  return first[0] == known.type;
}

void provision_reply_port(StepApi& run, bool is_serial) {
  const auto came_here = std::make_shared<std::optional<bool>>();
  run.unit.before_greeting.emplace_back(
      [came_here](StepApi& later) { *came_here = replies_came_here(later); });
  run.unit.has_own_settings = true;
  save_setting(run, {Op::reply_protocol, {is_serial ? 1 : 0}}, [came_here, is_serial](StepApi& later) {
    if (!*came_here) return Proof::unverified("the unit's first answers after the power cycle told nothing");
    if (**came_here != (is_serial != later.wire.is_i2c()))
      throw not_saved(phrase("the port for its replies"));
    return Proof::verified("after a power cycle, its first reply went to that port");
  });
}

SettingGroup port_settings() {
  return {{{.name = "startup_outputs",
            .type = FieldType::integer_list,
            .help = "The outputs that are on at power-on; the others are saved as off.",
            .least = 1,
            .most = most_outputs},
           {.name = "reply_port", .help = "Where the unit sends its replies.", .choices = {"serial", "i2c"}}},
          [](Review& review) {
            require_command(review, "startup_outputs", Op::save_startup_output);
            require_command(review, "reply_port", Op::reply_protocol);
            for (const Value& number : review.settings["startup_outputs"].items) {
              if (number.whole > review.model.outputs)
                review.error("startup_outputs",
                             fmt::format("the {} has no output {}", review.model.id(), number.whole));
            }
          },
          [](StepApi& run, const Value& settings) {
            if (settings["startup_outputs"].is_set())
              provision_startup_outputs(run, settings["startup_outputs"]);
            if (settings["reply_port"].is_set())
              provision_reply_port(run, settings["reply_port"].string == "serial");
          }};
}

const std::vector<SettingGroup>& setting_groups() {
  static const std::vector<SettingGroup> groups{screen_settings(), glass_settings(), key_settings(),
                                                port_settings()};
  return groups;
}

void shipping_settings(StepApi& run, const Value& settings) {
  require_unit(run);
  for (const SettingGroup& group : setting_groups()) group.save(run, settings);
}

void review_shipping(Review& review) {
  if (!review.model.has_memory()) return review.model_lacks("memory for settings");
  for (const SettingGroup& group : setting_groups()) group.review(review);
}

}  // namespace

StepKind shipping_settings_step() {
  Fields fields;
  for (const SettingGroup& group : setting_groups())
    std::ranges::copy(group.fields, std::back_inserter(fields));
  return {"shipping_settings",
          translatable("Shipping settings"),
          "Saves only the settings that are given, and [proves each](settings.md) by its effect after a "
          "power cycle.",
          "shipping_settings { startup_screen = { \"ACME\", \"{serial}\" }, brightness = 75 }",
          Effect::writes,
          fields,
          review_shipping,
          shipping_settings};
}

}  // namespace firstpass
