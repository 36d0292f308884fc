// A simulated unit and its jig that run in real time beside a check, and an operator for them.
#pragma once

#include "fixtures/sim/terminal_bench.hpp"
#include "tests/outside/support/background.hpp"
#include "tests/support/programs/controller.hpp"

namespace firstpass::test {

/// A file that tests/outside/run has fetched. Throws if it is not there.
std::string outside_part(const std::string& name);

class LiveBench {
 public:
  /// `faults` as a bench file has them.
  explicit LiveBench(const std::string& model, LinkKind link = LinkKind::serial,
                     const std::string& faults = {});

  const std::string& link_path() const { return bench_.link_path(); }
  const std::string& jig_path() const { return bench_.jig_path(); }
  sim::Rig& rig() { return bench_.rig(); }

  /// What a member function of the unit gives now.
  template <typename Getter>
  auto unit(Getter getter) {
    return rig().use([getter](const sim::Unit& one) { return (one.*getter)(); });
  }
  bool is_safe() { return !unit(&sim::Unit::is_powered) && unit(&sim::Unit::contacts).none(); }
  /// The four digits on an otherwise empty screen; waits for them.
  std::string screen_code();

 private:
  sim::TerminalBench bench_;
  Background serving_;
};

/// "pass", or "error at keypad_loop: the port ... is gone", from the event `result`.
std::string verdict_in(const Json& result);

}  // namespace firstpass::test
