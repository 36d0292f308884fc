// Drives `firstpass run --json` as a line controller would, and `firstpass simulate` beside it.
#pragma once

#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"
#include "tests/support/programs/process.hpp"

namespace firstpass::test {

using Json = nlohmann::json;

/// The events of this name, in output that is all JSON lines.
std::vector<Json> events_in(const std::string& output, const std::string& name);
/// Reads on to the next event of this name.
Json next_event(Process& process, const std::string& name);

/// `firstpass simulate`, in a process of its own.
class Simulator {
 public:
  explicit Simulator(const std::string& model, const Words& faults = {});

  /// A `[[slot]]` of a bench file.
  std::string slot() const { return "[[slot]]\nlink = \"" + link + "\"\njig = \"" + jig + "\"\n"; }
  Json state();
  /// Waits until the screen shows four digits and nothing else.
  std::string screen_code();

  Process process;
  std::string link;
  std::string jig;
};

/// Answers each prompt as the operator of a good unit would, until the program ends. Returns its results.
std::vector<Json> play_operator(Process& station, const std::function<std::string()>& read_screen_code);

}  // namespace firstpass::test
