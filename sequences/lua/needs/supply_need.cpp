#include "sequences/lua/needs/supply_need.hpp"

#include "sequences/lua/sandbox/tokens.hpp"
#include "sequences/steps/testing/supply/voltage_range.hpp"

namespace firstpass::lua {
namespace {

/// A function that stands in no step may be called by any.
bool may_be_reached(const Place& place, const Sequence& sequence, const Sandbox& sandbox) {
  bool is_in_a_step = false;
  bool some_script_runs = false;
  for (const Step& step : sequence.steps) {
    if (!step.is_script) continue;
    const Span span = sandbox.span_of(step.settings["run"]);
    const bool holds = span.holds(place);
    if (holds && !step.is_switched_off) return true;
    is_in_a_step = is_in_a_step || holds;
    some_script_runs = some_script_runs || !step.is_switched_off;
  }
  return some_script_runs && !is_in_a_step;
}

/// The file's calls of `ctx.jig:METHOD`, each with its argument if that is a literal number.
std::vector<SupplyNeed> calls_on_jig(const db::SourceFile& file, std::string_view method) {
  // Each unit loads the text again, and most sequences have no such call.
  if (file.text.find(method) == std::string::npos) return {};
  std::vector<SupplyNeed> calls;
  const std::vector<Token> tokens = tokenize(file.text);
  for (std::size_t at = 0; at + 5 < tokens.size(); ++at) {
    if (!tokens[at].is("jig") || !tokens[at + 1].is(":") || !tokens[at + 2].is(method)) continue;
    const bool is_literal = tokens[at + 4].kind == Token::Kind::number && tokens[at + 5].is(")");
    const double volts = is_literal ? parse_as(FieldType::number, std::string(tokens[at + 4].text)).real : 0;
    calls.push_back({volts, {file.path, tokens[at].line}});
  }
  return calls;
}

}  // namespace

std::optional<SupplyNeed> find_supply_need(const Sequence& sequence, const Sandbox& sandbox) {
  std::optional<SupplyNeed> highest;
  const auto note = [&highest](const SupplyNeed& need) {
    if (!highest || need.highest_volts > highest->highest_volts) highest = need;
  };
  for (const Step& step : sequence.steps) {
    if (step.tests == Tested::voltage && !step.is_switched_off)
      note({range_to_test(step.settings, sequence.part).high.value, step.place});
  }
  for (const db::SourceFile& file : sequence.text->files) {
    for (const SupplyNeed& call : calls_on_jig(file, "volts")) {
      if (may_be_reached(call.place, sequence, sandbox)) note(call);
    }
  }
  return highest;
}

std::optional<Place> find_meter_need(const Sequence& sequence, const Sandbox& sandbox) {
  for (const db::SourceFile& file : sequence.text->files) {
    for (const SupplyNeed& call : calls_on_jig(file, "meter")) {
      if (may_be_reached(call.place, sequence, sandbox)) return call.place;
    }
  }
  return std::nullopt;
}

}  // namespace firstpass::lua
