#include "station/engineering/reference.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/meter/supply_faults.hpp"
#include "fixtures/sim/setting_faults.hpp"
#include "sequences/lua/good_unit.hpp"
#include "sequences/lua/needs/described_tools.hpp"
#include "sequences/lua/needs/needs.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_tools.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/tools/tool_keys.hpp"

namespace firstpass {
namespace {

std::string made_by(const char* topic) {
  return fmt::format(
      "<!-- Made by `firstpass reference {}`; edit the tables in the code, not this page. -->\n", topic);
}

std::string fields_table(const Fields& fields) {
  if (fields.empty()) return {};
  std::string table = "\n| Key | Value | Meaning |\n|---|---|---|\n";
  for (const Field& field : fields)
    table += fmt::format("| `{}` | {} | {} |\n", field.name, describe_field(field), field.help);
  return table;
}

/// "yes", or which models of the generation have the command.
std::string availability(const Command& command, Generation generation) {
  std::vector<const Model*> with;
  std::size_t count = 0;
  for (const Model& model : all_models()) {
    count += model.generation == generation ? 1 : 0;
    if (model.generation == generation && command.exists_on(model)) with.push_back(&model);
  }
  if (with.empty() || with.size() == count) return with.empty() ? "" : "yes";
  if (std::any_of(with.begin(), with.end(),
                  [&](const Model* model) { return model->glass != with[0]->glass; }))
    return "4 rows";
  return with[0]->glass == Glass::vfd ? "VFD" : "LCD";
}

std::string luals_type(FieldType type) {
  constexpr std::array<const char*, 15> names{"boolean|string",
                                              "integer|string",
                                              "number|string",
                                              "string",
                                              "string",
                                              "string[]|string",
                                              "string[]",
                                              "integer[]|string",
                                              "string|integer[]",
                                              "boolean|string|fun(ctx: Context): boolean",
                                              "fun(ctx: Context): boolean?, string?",
                                              "(Step|table)[]",
                                              "fun(ctx: Context)|Step[]",
                                              "table",
                                              "boolean|number|string"};
  return names.at(static_cast<std::size_t>(type));
}

std::string luals_class(const std::string& name, const Fields& fields) {
  std::string text = "\n---@class " + name + "\n";
  for (const Field& field : fields) {
    const bool has_choices = field.type == FieldType::text && !field.choices.empty();
    text += fmt::format("---@field {}{} {} # {}\n", field.name, field.required ? "" : "?",
                        has_choices ? '"' + join(field.choices, "\"|\"") + '"' : luals_type(field.type),
                        field.help);
  }
  return text;
}

std::string luals_declaration(std::string_view name, std::string_view help, const char* returns) {
  return luals_class(fmt::format("{}.settings", name), fields_of(name)) +
         fmt::format(
             "\n---{0}\n---@param settings {1}.settings\n---@return {2}\nfunction {1}(settings) end\n", help,
             name, returns);
}

std::string luals_method(const ApiFunction& function, const char* owner) {
  std::string text = "\n---" + function.help + "\n";
  for (const ApiParameter& parameter : function.parameters) {
    std::string type = luals_type(parameter.type);
    if (parameter.type <= FieldType::number)
      type = function.command != nullptr ? "integer|boolean" : type.substr(0, type.find('|'));
    if (parameter.type == FieldType::table) type = parameter.name == "limits" ? "Limits" : "PromptOptions";
    const bool is_rest = parameter.name == further_arguments;
    text += fmt::format("---@param {}{} {}\n", parameter.name, parameter.optional && !is_rest ? "?" : "",
                        is_rest ? "string|number" : type);
  }
  if (!function.returns.empty()) text += "---@return " + function.returns + "\n";
  return text +
         fmt::format("function {}:{}({}) end\n", owner, function.name, join(names_of(function.parameters)));
}

std::string luals_tools() {
  std::string text = "\n---@class ProgramResult\n";
  for (const ApiProperty& field : program_result_fields())
    text += fmt::format("---@field {} {} # {}\n", field.name, field.type, field.help);
  text += "\n---@class Instrument\nlocal Instrument = {}\n";
  for (const ApiFunction& method : instrument_methods()) text += luals_method(method, "Instrument");
  return text;
}

std::string tools_reference() {
  std::string text = "\n### Instrument\n\n| Function | Returns | What it does |\n|---|---|---|\n";
  for (const ApiFunction& method : instrument_methods())
    text += fmt::format("| `{}` | {} | {} |\n", method.signature(), method.returns, method.help);
  text += "\n### ProgramResult\n\n| Field | Meaning |\n|---|---|\n";
  for (const ApiProperty& field : program_result_fields())
    text += fmt::format("| `{}` | {} |\n", field.name, field.help);
  return text;
}

std::string supply_faults_section() {
  std::string section =
      "\n## Supply, meter and ageing\n\n`coverage` tries the faults of the current where the sequence has "
      "`supply_check`, and those of the voltage\nwhere it sets one. It tries those of ageing, at 2 hours, "
      "where it has `burn_in`. Under `--sim`, a fault of the current or "
      "of the meter brings a meter with it.\n\n| Fault | Places | Caught by | What is wrong "
      "|\n|---|---|---|---|\n";
  for (const auto* list :
       {&sim::current_faults(), &sim::voltage_faults(), &sim::ageing_faults(), &sim::meter_troubles()}) {
    for (const sim::Fault& fault : *list) {
      section += fmt::format("| `{}` | {} | {} | {} |\n", fault.name,
                             fault.places > 0 ? fmt::format("1 to {}", fault.places) : "",
                             fault.is_defect() ? fault.caught_by : "(a station error)", fault.description);
    }
  }
  return section;
}

}  // namespace

std::string lua_literal(const Value& value) {
  if (value.is(Value::Type::table)) {
    std::vector<std::string> items;
    for (const Value& item : value.items) items.push_back(lua_literal(item));
    return items.empty() ? "{}" : "{ " + join(items) + " }";
  }
  if (!value.is(Value::Type::text)) return value.plain();
  std::string quoted = "\"";
  for (const char c : value.string) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted +=
        static_cast<unsigned char>(c) < ' ' ? fmt::format("\\{:03}", static_cast<int>(c)) : std::string{c};
  }
  return quoted + '"';
}

std::string describe_field(const Field& field) {
  std::string text(describe(field.type));
  if (!field.choices.empty())
    text = (field.type == FieldType::text ? "\"" : "a list of \"") + join(field.choices, "\", \"") + '"';
  if (field.least > std::numeric_limits<double>::lowest())
    text += fmt::format(", {} to {}", field.least, field.most);
  if (!field.word.empty()) text += fmt::format(", or \"{}\"", field.word);
  if (field.required) text += "; required";
  return field.fallback.is_set() ? text + "; default " + lua_literal(field.fallback) : text;
}

std::string steps_reference() {
  std::string page = "# Steps and the script API\n" + made_by("steps") +
                     "\n[Sequences](sequences.md) explains how these fit together.\n";
  page += "\n## sequence\n" + fields_table(sequence_fields()) + "\n### good_unit\n" +
          fields_table(lua::good_unit_fields()) + "\nEach of its probes:\n" +
          fields_table(lua::good_probe_fields()) + "\nEach of its programs:\n" +
          fields_table(lua::described_program_fields()) + "\n### needs\n" +
          fields_table(lua::needs_fields()) + "\n## Keys of every step\n" +
          fields_table(common_step_fields()) + "\n## Standard steps\n";
  for (const StepKind& step : standard_steps())
    page += fmt::format("\n### {}\n\n`{}`\n\n{}\n{}", step.name, step.example, step.summary,
                        fields_table(step.fields));
  page += "\n## group\n" + fields_table(group_fields()) + "\n## step\n" + fields_table(custom_step_fields());
  page += "\n### Limits of a measurement\n" + fields_table(measurement_fields()) +
          "\n### Options of a prompt\n" + fields_table(prompt_fields());
  page += "\n### ctx\n\n| Field | Meaning |\n|---|---|\n";
  for (const ApiProperty& property : api_properties())
    page += fmt::format("| `ctx.{}` | {} |\n", property.name, property.help);
  page += "\n| Function | Returns | What it does |\n|---|---|---|\n";
  for (const ApiFunction& function : api_functions()) {
    if (function.command == nullptr)
      page += fmt::format("| `{}` | {} | {} |\n", function.signature(), function.returns, function.help);
  }
  return page +
         "\nEach [command](commands.md) is also a function of `ctx.unit`, such as `ctx.unit:move_to(1, 2)`. "
         "A one- or two-byte reply comes back as an\n"
         "integer, a longer one as a string, and a 1-Wire search as a list of ROM codes.\n" +
         tools_reference();
}

std::string commands_reference() {
  std::string page =
      "# Models and commands\n" + made_by("commands") +
      "\n| Model | Generation | Type | Screen | Links | Baud rates |\n|---|---|---|---|---|---|\n";
  for (const Model& model : all_models()) {
    page +=
        fmt::format("| {} | {} | {} | {}×{} {} | serial{}{} | {} |\n", model.id(), model.generation_name(),
                    hex(model.type), model.columns, model.rows, model.glass == Glass::vfd ? "VFD" : "LCD",
                    model.has_link(LinkKind::usb) ? ", USB" : "",
                    model.has_link(LinkKind::i2c) ? ", I²C" : "", model.rate_list());
  }
  page +=
      "\nThe names below are those of `firstpass send` and of `ctx.unit`. Rows, columns and outputs count "
      "from 1, and each range is checked\n"
      "for the model. A command that always saves goes only to a unit that has been identified.\n\n"
      "| Command | Bytes | Jumpered | Classic | Current | DevDevil | Saves | What it does "
      "|\n|---|---|---|---|---|---|---|---|\n";
  for (const Command& command : all_commands()) {
    page += fmt::format("| `{}` | FE {} |", command.signature(), hex(command.code));
    for (const Generation generation :
         {Generation::jumpered, Generation::classic, Generation::current, Generation::devdevil})
      page += " " + availability(command, generation) + " |";
    page +=
        fmt::format(" {} | {} |\n",
                    std::array{"", "with Remember", "always"}.at(static_cast<std::size_t>(command.saving)),
                    command.summary);
  }
  return page;
}

std::string table_of_faults(const std::vector<sim::Fault>& faults) {
  std::string table = "| Fault | Places | What happens |\n|---|---|---|\n";
  for (const sim::Fault& fault : faults) {
    table += fmt::format("| `{}` | {} | {} |\n", fault.name,
                         fault.places > 0 ? fmt::format("1 to {}", fault.places) : "", fault.description);
  }
  return table;
}

std::string faults_reference() {
  std::string page = "# Simulated faults\n" + made_by("faults") +
                     "\n`NAME:N` chooses the line, key, output or cell. Those that no step should catch are "
                     "good units that are merely awkward.\n\n"
                     "| Fault | Places | Caught by | What is wrong |\n|---|---|---|---|\n";
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    page += fmt::format("| `{}` | {} | {} | {} |\n", fault.name,
                        fault.places > 0 ? fmt::format("1 to {}", fault.places) : "", fault.caught_by,
                        fault.description);
  }
  page +=
      "\n## Settings that are not saved\n\n`coverage` tries each of these whenever a run saved that setting. "
      "At place 1 the setting goes back to what the unit came with, and at place 2 to another value.\n\n" +
      table_of_faults(sim::setting_faults());
  page +=
      "\n## Faults that only a camera finds\n\nThe operator's patterns do not show these. `coverage` tries "
      "them with "
      "the simulated camera, and says so.\n\n" +
      table_of_faults(sim::camera_only_faults());
  page +=
      "\n## Troubles of the camera\n\nWith any of these, no unit passes. They are not part of "
      "`coverage`.\n\n" +
      table_of_faults(sim::camera_troubles());
  page +=
      "\n## Equipment that lies\n\nThese report success and do something else. They go wherever a fault's "
      "name goes, and are not part of `coverage`.\n\n" +
      table_of_faults(sim::lying_equipment());
  page +=
      "\n## Units that break an assumption\n\nThese are good units for [`qualify`](first-unit.md) to try. "
      "They go "
      "wherever a fault's name goes, and are not part of `coverage`.\n\n| Unit | What differs |\n|---|---|\n";
  for (const sim::Fault& unit : sim::unexpected_units())
    page += fmt::format("| `{}` | {} |\n", unit.name, unit.description);
  return page + supply_faults_section();
}

std::string bench_reference() {
  return "# Keys of the bench file\n" + made_by("bench") +
         "\n[The bench](bench.md) has an example, and [the jig](jig.md) its wiring.\n" +
         fields_table(bench_fields()) + "\n## [[slot]]\n" + fields_table(slot_fields()) + "\n## [label]\n" +
         fields_table(label_fields()) + "\n## [mes]\n" + fields_table(mes_fields()) +
         "\n## [instrument.NAME]\n" + fields_table(instrument_fields()) + "\n## [program.NAME]\n" +
         fields_table(program_fields()) + "\n## [[assume]]\n" +
         fields_table(assumption_fields_with_defaults());
}

std::string luals_definitions() {
  std::string text =
      "---@meta\n-- Firstpass sequences, for the Lua language server. Made by `firstpass reference "
      "luals`.\n\n---@class Step\n---@class Sequence\n";
  text += luals_declaration("sequence", "What a sequence's file returns.", "Sequence") +
          luals_declaration("group", "Steps that share a name or a condition.", "Step") +
          luals_declaration("step", "A custom step.", "Step");
  for (const StepKind& step : standard_steps()) text += luals_declaration(step.name, step.summary, "Step");
  text += luals_class("Limits", measurement_fields()) + luals_class("PromptOptions", prompt_fields()) +
          luals_tools() + "\n---@class Options\n";
  for (const ApiProperty& field : part_option_fields())
    text += fmt::format("---@field {} {} # {}\n", field.name, field.type, field.help);
  text +=
      "\n---@class Unit\nlocal Unit = {}\n\n---@class Jig\nlocal Jig = {}\n\n---@class Context\n---@field "
      "unit Unit\n---@field jig Jig\n";
  for (const ApiProperty& property : api_properties())
    text += fmt::format("---@field {} {} # {}\n", property.name, property.type, property.help);
  text += "local Context = {}\n";
  for (const ApiFunction& function : api_functions())
    text += luals_method(
        function, function.owner == "ctx" ? "Context" : (function.owner == "ctx.jig" ? "Jig" : "Unit"));
  return text;
}

}  // namespace firstpass
