#include "sequences/tools/described_instrument.hpp"

#include "db/values/text.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

std::string description_to_write(ToolKind kind, const std::string& name, const std::string& question) {
  const bool is_word = name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_0123456789") == std::string::npos &&
                       name.find_first_of("0123456789") != 0;
  return fmt::format("good_unit = {{ {}s = {{ {} = {{ {} }} }} }}", name_of(kind),
                     is_word ? name : "[" + db::in_quotes(name) + "]",
                     kind == ToolKind::program ? "status = 0, output = \"\""
                                               : fmt::format("[{}] = 5.0", db::in_quotes(question)));
}

}  // namespace

std::string how_to_supply(ToolKind kind, const std::string& name, const std::vector<std::string>& on_bench,
                          bool takes_descriptions) {
  std::string text =
      fmt::format("the bench has no {} '{}'{}: add [{}.{}] to a bench file", name_of(kind), name,
                  on_bench.empty() ? "" : ", only " + join(on_bench), name_of(kind), name);
  if (takes_descriptions)
    text += ", or describe it to the simulator: " + description_to_write(kind, name, "MEAS:VOLT:DC?");
  return text;
}

std::string DescribedInstrument::identify(const Caller& /*caller*/) {
  return "simulated, as good_unit describes it";
}

void DescribedInstrument::write(const std::string& command, const Caller& caller) {
  caller.record("to", command);
}

std::string DescribedInstrument::query(const std::string& question, const Caller& caller) {
  caller.record("to", question);
  const std::string asked = lower_case(trimmed(question));
  auto found = replies_.find(asked);
  for (std::size_t size = asked.size() + 1; found == replies_.end() && size > 0; --size)
    found = replies_.find(asked.substr(0, size - 1) + "*");
  if (found == replies_.end() && asked != "*idn?") {
    throw ToolMisuse(fmt::format("the simulator does not know what '{}' replies to {}; describe it: {}",
                                 name_, question,
                                 description_to_write(ToolKind::instrument, name_, question)));
  }
  std::string reply =
      found == replies_.end() ? identify(caller) : next_in_turn(found->second, calls_[found->first]);
  caller.record("from", reply);
  return reply;
}

}  // namespace firstpass
