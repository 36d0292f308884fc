// An instrument that says what the sequence's `good_unit` has described.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/definition/tools.hpp"
#include "sequences/tools/bench_tools.hpp"

namespace firstpass {

/// The script asked a tool for something impossible, so nothing was measured or done. It cannot catch this.
class ToolMisuse : public BadInput {
 public:
  using BadInput::BadInput;
};

template <typename Tool>
std::vector<std::string> tool_names_in(const std::map<std::string, Tool>& tools) {
  std::vector<std::string> names;
  names.reserve(tools.size());
  for (const auto& tool : tools) names.push_back(tool.first);
  return names;
}

/// Says what to write, for a tool that is neither on the bench nor described.
std::string how_to_supply(ToolKind kind, const std::string& name, const std::vector<std::string>& on_bench,
                          bool takes_descriptions);

/// The entry for the call that `calls` counts, or the last one.
template <typename Entry>
const Entry& next_in_turn(const std::vector<Entry>& entries, std::size_t& calls) {
  return entries.at(calls < entries.size() ? calls++ : entries.size() - 1);
}

class DescribedInstrument final : public Instrument {
 public:
  DescribedInstrument(std::string name, const DescribedTools::Replies& replies)
      : name_(std::move(name)), replies_(replies) {}

  std::string identify(const Caller& caller) override;
  void write(const std::string& command, const Caller& caller) override;
  std::string query(const std::string& question, const Caller& caller) override;

 private:
  std::string name_;
  const DescribedTools::Replies& replies_;
  std::map<std::string, std::size_t> calls_;
};

}  // namespace firstpass
