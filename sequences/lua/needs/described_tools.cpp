#include "sequences/lua/needs/described_tools.hpp"

#include "fixtures/base/text.hpp"
#include "fixtures/instruments/program.hpp"

namespace firstpass::lua {
namespace {

/// A list is used in turn, and anything else every time.
std::vector<Value> entries_in_turn(const Value& value) {
  return value.items.empty() || !value.keys.empty() ? std::vector{value} : value.items;
}

DescribedTools::Replies replies_from(const Value& table, const std::string& name, const Complaint& complain) {
  DescribedTools::Replies replies;
  bool is_sound = table.is(Value::Type::table) && table.items.empty();
  for (std::size_t i = 0; i < table.keys.size(); ++i) {
    for (const Value& reply : entries_in_turn(table.entries[i])) {
      is_sound = is_sound && (reply.is_numeric() || reply.is(Value::Type::text));
      replies[lower_case(trimmed(table.keys[i]))].push_back(reply.plain());
    }
  }
  if (!is_sound) {
    complain("instruments",
             fmt::format("good_unit: give each question of '{}' a number, a string or a list of those, as in "
                         "{{ [\"MEAS:VOLT:DC?\"] = 5.0 }}",
                         name));
  }
  return replies;
}

std::vector<ProgramResult> results_from(const Value& table, const std::string& name,
                                        const Complaint& complain) {
  std::vector<ProgramResult> results;
  for (Value entry : entries_in_turn(table)) {
    if (!validate(entry, described_program_fields(), "good_unit program " + name, complain)) continue;
    CappedOutput output;
    output.add(entry["output"].string);
    results.push_back({entry["status"].as_int(), output.text(), output.is_truncated()});
  }
  return results;
}

}  // namespace

const Fields& described_program_fields() {
  static const Fields fields{
      {.name = "status",
       .type = FieldType::integer,
       .help = "Its exit status.",
       .fallback = Value::integer(0),
       .least = 0,
       .most = 255},
      {.name = "output", .type = FieldType::text, .help = "What it prints."},
  };
  return fields;
}

DescribedTools described_tools_from(const Value& good_unit, const Complaint& complain) {
  for (const char* key : {"instruments", "programs"}) {
    if (!good_unit[key].items.empty())
      complain(key, fmt::format("good_unit: write {} by their names: {{ name = {{ ... }} }}", key));
  }
  DescribedTools tools;
  const Value& instruments = good_unit["instruments"];
  for (std::size_t i = 0; i < instruments.keys.size(); ++i) {
    const std::string& name = instruments.keys[i];
    tools.instruments[lower_case(name)] = replies_from(instruments.entries[i], name, complain);
  }
  const Value& programs = good_unit["programs"];
  for (std::size_t i = 0; i < programs.keys.size(); ++i)
    tools.programs[lower_case(programs.keys[i])] =
        results_from(programs.entries[i], programs.keys[i], complain);
  return tools;
}

}  // namespace firstpass::lua
