// The functions of `ctx` and `ctx.jig`.
#include "sequences/steps/custom/script_api.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_attachments.hpp"
#include "sequences/steps/custom/script_glass.hpp"
#include "sequences/steps/custom/script_measurements.hpp"
#include "sequences/steps/custom/script_supply.hpp"
#include "sequences/steps/custom/script_tools.hpp"
#include "sequences/steps/testing/display_check.hpp"
#include "sequences/steps/testing/outputs.hpp"

namespace firstpass {
namespace {

using Args = std::vector<Value>;

Prompt prompt_from(PromptKind kind, const Args& args) {
  constexpr std::size_t longest_question = 1000;
  constexpr std::size_t longest_button = 60;
  const std::string picture = checked_options(args[1], prompt_fields(), name_of(kind))["picture"].string;
  if (picture.starts_with('/') || picture.find("..") != std::string::npos)
    throw BadInput("a picture must be in the sequence's own folder tree");
  if (args[0].string.size() > longest_question) throw BadInput("a prompt may have at most 1000 bytes");
  Prompt prompt{.kind = kind, .text = db::clean_text(args[0].string), .picture = picture};
  const std::string& button = args[1]["button"].string;
  if (button.size() > longest_button) throw BadInput("a button may have at most 60 bytes");
  if (kind == PromptKind::confirm)
    prompt.accept = button.empty() ? phrase("I have done this") : Message(db::printable(button));
  return prompt;
}

Value ask_yes_no(StepApi& run, const Args& args) {
  Prompt prompt = prompt_from(PromptKind::yes_no, args);
  const bool judges = args[1]["judge"].is_true() || !args[1]["judge"].is_set();
  prompt.accept = phrase("Yes");
  prompt.reject = judges ? phrase("No: the unit is bad") : phrase("No");
  const auto ask = [&] { return run.dialogue.agrees(prompt); };
  const bool good =
      judges ? operator_agrees(run, args[0].string, phrase("the answer to \"{}\" was no", prompt.text), ask)
             : ask();
  db::Measurement answer{.name = args[0].string, .text = good ? "yes" : "no", .source = db::Source::person};
  if (judges) answer.limits.equals = "yes";
  run.measure(std::move(answer));
  return Value::boolean(good);
}

Value ask_screen_code(StepApi& run, const Args& /*args*/) {
  require_unit(run);
  return Value::boolean(
      run.expect("screen code", operator_reads_code(run) ? "good" : "bad", "good", db::Source::person));
}

Value sleep_for_script(StepApi& run, const Args& args) {
  constexpr double longest_sleep = 86400;
  if (args[0].real < 0 || args[0].real > longest_sleep)
    throw BadInput("sleep: seconds must be from 0 to 86400");
  run.watch.sleep(from_seconds(args[0].real));
  return {};
}

Key key_named(const Model& model, const Value& letter) {
  const std::optional<Key> key = letter.string.size() == 1 ? Key::lettered(letter.string[0]) : std::nullopt;
  if (!key) throw BadInput("a key is a letter from \"A\" to \"Y\"");
  if (!model.keypad.has(*key) && key != model.override_key)
    throw BadInput(fmt::format("the {} has no key {}", model.id(), key->letter()));
  return *key;
}

Value press_for_script(StepApi& run, const Args& args) {
  constexpr auto hold = std::chrono::milliseconds(80);
  const Key key = key_named(run.model, args[0]);
  require_unit(run);
  if (!run.jig.closes_contacts()) {
    run.dialogue.ask(
        {.text = phrase("Press key {} (row {}, column {}), then confirm", key.letter(), key.row, key.column),
         .topic = Topic::press_key,
         .key = key,
         .accept = phrase("I have pressed key {}", key.letter())});
    return {};
  }
  for (const bool closed : {true, false}) {
    run.jig.set_contact(key, closed);
    run.watch.sleep(hold);
  }
  return {};
}

Value outputs_for_script(StepApi& run, const Args& /*args*/) {
  if (run.unit.awake) run.display.barrier();
  const OutputSet on = read_outputs(run, {});
  Value states = Value::list();
  for (int output = 0; output < run.model.outputs; ++output)
    states.items.push_back(Value::boolean(on[output]));
  return states;
}

Value power_cycle_for_script(StepApi& run, const Args& /*args*/) {
  restart_or_fail(run);
  return {};
}

/// For a function that returns nothing.
template <typename Action>
auto doing(Action action) {
  return [action](StepApi& run, const Args& args) {
    action(run, args);
    return Value();
  };
}

std::vector<ApiFunction> make_api() {
  using T = FieldType;
  const ApiParameter text{"text", T::text};
  const ApiParameter options{"options", T::table, true};
  std::vector<ApiFunction> api{
      {"ctx",
       "measure",
       {{"name", T::text}, {"value", T::plain}, {"limits", T::table, true}},
       "boolean",
       "Records a value. If it is outside its limits, or is false, the step fails when it ends. Returns "
       "whether it passed.",
       measure_for_script},
      {"ctx",
       "fail",
       {{"message", T::text}},
       "",
       "Fails the unit now. Say what to repair.",
       [](StepApi&, const Args& args) -> Value { throw FailedByScript(args[0].string); }},
      {"ctx",
       "skip",
       {{"reason", T::text}},
       "",
       "Ends the step as skipped.",
       [](StepApi&, const Args& args) -> Value { throw Skipped(args[0].string); }},
      {"ctx",
       "log",
       {{"text", T::plain}},
       "",
       "Adds a line to the run's log. `print` does the same.",
       doing([](StepApi& run, const Args& args) { run.log(args[0].plain()); })},
      attach_function(),
      glass_shows_function(),
      read_glass_function(),
      instrument_function(),
      program_function(),
      {"ctx", "sleep", {{"seconds", T::number}}, "", "Waits.", sleep_for_script},
      {"ctx",
       "now",
       {},
       "number",
       "Seconds since the run began.",
       [](StepApi& run, const Args&) { return Value::number(db::seconds(run.elapsed())); }},
      {"ctx",
       "confirm",
       {text, options},
       "",
       "Has the operator do something, and waits.",
       doing(
           [](StepApi& run, const Args& args) { run.dialogue.ask(prompt_from(PromptKind::confirm, args)); })},
      {"ctx",
       "yes_no",
       {text, options},
       "boolean",
       "Asks a question to which yes means good. The answer is recorded, and no fails the step.",
       ask_yes_no},
      {"ctx",
       "ask",
       {text, options},
       "string",
       "Has the operator type or scan something.",
       [](StepApi& run, const Args& args) {
         return Value::text(trimmed(run.dialogue.ask(prompt_from(PromptKind::text, args))));
       }},
      {"ctx",
       "screen_code",
       {},
       "boolean",
       "Shows four random digits for the operator to type. A second wrong answer fails the step.",
       ask_screen_code},

      {"ctx.jig",
       "power",
       {{"on", T::boolean}},
       "",
       "Switches the unit. The next command waits until it has started, and the run records whether it was "
       "seen to restart.",
       doing([](StepApi& run, const Args& args) {
         args[0].is_true() ? power_on(run) : switch_off_for_script(run);
       })},
      {"ctx.jig",
       "power_cycle",
       {},
       "",
       "Restarts the unit without the override, sees that it did restart, and waits until it answers.",
       power_cycle_for_script},
      {"ctx.jig",
       "press",
       {{"key", T::text}},
       "",
       "Presses and releases a key, \"A\" to \"Y\".",
       press_for_script},
      {"ctx.jig",
       "contact",
       {{"key", T::text}, {"closed", T::boolean}},
       "",
       "Closes or opens a key's contact, and leaves it so.",
       doing([](StepApi& run, const Args& args) {
         run.jig.set_contact(key_named(run.model, args[0]), args[1].is_true());
       })},
      {"ctx.jig",
       "outputs",
       {},
       "boolean[]",
       "Whether each output is on, whichever level that is on the model.",
       outputs_for_script},
      volts_function(),
      meter_function(),
  };
  for (ApiFunction& function : unit_functions()) api.push_back(std::move(function));
  return api;
}

}  // namespace

Value checked_options(Value options, const Fields& fields, std::string_view owner) {
  if (!options.is_set()) options = Value::list();
  validate(options, fields, owner,
           [](const std::string&, const std::string& message) { throw BadInput(message); });
  return options;
}

const std::vector<ApiFunction>& api_functions() {
  static const std::vector<ApiFunction> api = make_api();
  return api;
}

const std::vector<ApiProperty>& api_properties() {
  static const std::vector<ApiProperty> properties{
      {"params", "table<string, any>",
       "The run's parameters. Each has the type of its default; one without a default is a string."},
      {"serial", "string?", "The unit's serial, once it is known."},
      {"label", "string", "The scanned board label, or an empty string."},
      {"order", "string", "The work order, or an empty string."},
      {"model", "string", "The sequence's model."},
      {"part_number", "string",
       "The whole part number, such as \"VK204-25-V-E\"; without options, the model."},
      {"options", "Options",
       "What the part number says: `colour`, `voltage`, `extended_temperature`, `min_volts` and "
       "`max_volts`."},
      {"link", "string", "\"serial\", \"usb\" or \"i2c\"."},
      {"station", "string", "The station's name."},
      {"slot", "integer", "The slot, from 1."},
      {"operator", "string", "The operator's name."},
      {"attempt", "integer", "1, or 2 on the first retry."},
      {"failed", "boolean", "Whether an earlier step did not pass."},
  };
  return properties;
}

const std::vector<ApiProperty>& part_option_fields() {
  static const std::vector<ApiProperty> fields{
      {"colour", "string", "Such as \"WB\", or an empty string."},
      {"voltage", "string", "\"V\", \"VPT\" or an empty string."},
      {"extended_temperature", "boolean", "Whether it has the option -E."},
      {"min_volts", "number", "The lower end of its supply's range."},
      {"max_volts", "number", "The upper end."},
  };
  return fields;
}

Value options_of(const PartNumber& part) {
  Value options = Value::list();
  options.set("colour", Value::text(part.colour));
  options.set("voltage", Value::text(part.voltage));
  options.set("extended_temperature", Value::boolean(part.has_extended_temperature));
  options.set("min_volts", Value::number(part.supply_range().low.value));
  options.set("max_volts", Value::number(part.safe_range().high.value));
  return options;
}

const Fields& prompt_fields() {
  static const Fields fields{
      {.name = "picture",
       .type = FieldType::text,
       .help = "A PNG or JPEG in the sequence's folder tree, shown with the prompt."},
      {.name = "button",
       .type = FieldType::text,
       .help = "For `confirm`: what its button says, such as \"The lid is closed\"."},
      {.name = "judge",
       .type = FieldType::boolean,
       .help = "For `yes_no`: false records the answer without failing on no."},
  };
  return fields;
}

std::string ApiFunction::signature() const {
  std::vector<std::string> names;
  for (const ApiParameter& parameter : parameters)
    names.push_back(parameter.optional ? "[" + parameter.name + "]" : parameter.name);
  return fmt::format("{}:{}({})", owner, name, join(names));
}

Value ApiFunction::invoke(StepApi& run, std::vector<Value> arguments) const {
  const bool takes_more = !parameters.empty() && parameters.back().name == further_arguments;
  const std::size_t named = parameters.size() - (takes_more ? 1 : 0);
  if (arguments.size() > named && !takes_more) throw BadInput("too many arguments; write " + signature());
  if (arguments.size() < named) arguments.resize(named);
  for (std::size_t i = 0; i < named; ++i) {
    const ApiParameter& parameter = parameters[i];
    Value& argument = arguments[i];
    if (!argument.is_set() && !parameter.optional)
      throw BadInput(fmt::format("{} is missing or nil; write {}", parameter.name, signature()));
    if (command != nullptr && argument.is(Value::Type::boolean)) argument = Value::integer(argument.whole);
    if (const std::string problem =
            argument.is_set() ? type_problem(argument, parameter.name, parameter.type) : "";
        !problem.empty()) {
      throw BadInput(fmt::format("{}: {}", name, problem));
    }
  }
  return call(run, arguments);
}

}  // namespace firstpass
