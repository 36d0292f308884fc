#include "station/bench/tools/tool_fit.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/tools/described_instrument.hpp"
#include "station/files/sequence_file.hpp"

namespace firstpass {
namespace {

std::string problem_with_program(const std::string& name, const ProgramCall& call) {
  try {
    locate_program(call);
    return {};
  } catch (const StationError& absent) {
    return fmt::format("[program.{}]: {}", name, absent.what());
  }
}

std::string problem_with_need(ToolKind kind, const std::string& name, const Sequence& sequence,
                              const Bench& bench) {
  const ToolPlans& tools = bench.tools;
  if (kind == ToolKind::instrument && tools.instruments.contains(name)) return {};
  if (kind == ToolKind::program && tools.programs.contains(name))
    return problem_with_program(name, tools.programs.at(name));
  if (takes_descriptions(bench) && sequence.good_unit.tools.has(kind, name)) return {};
  return how_to_supply(
      kind, name,
      kind == ToolKind::program ? tool_names_in(tools.programs) : tool_names_in(tools.instruments),
      takes_descriptions(bench));
}

}  // namespace

void require_tools(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder) {
  std::vector<Problem> problems;
  for (const Need& need : sequence.needs) {
    std::string problem;
    for (int slot = 1; slot <= std::ssize(bench.slots) && problem.empty(); ++slot)
      problem = problem_with_need(need.kind, tool_for_slot(need.name, slot), sequence, bench);
    if (!problem.empty()) problems.push_back({need.place, problem});
  }
  if (!problems.empty()) throw BadInput(describe_problems(problems, folder));
}

}  // namespace firstpass
