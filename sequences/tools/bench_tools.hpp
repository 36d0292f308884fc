// The instruments and programs of a bench, which all its slots share.
#pragma once

#include <functional>
#include <memory>

#include "fixtures/instruments/program.hpp"
#include "sequences/tools/reservations.hpp"

namespace firstpass {

/// Each call throws StationError for silence, and for an error that the instrument reports.
class Instrument {
 public:
  /// The run that has the turn.
  struct Caller {
    DeadlineWatch& watch;
    /// Gets each line of the traffic, and its way: "to", "from" or "too late from".
    std::function<void(std::string_view way, std::string_view line)> record;
  };

  virtual ~Instrument() = default;
  /// Its reply to "*IDN?".
  virtual std::string identify(const Caller& caller) = 0;
  virtual void write(const std::string& command, const Caller& caller) = 0;
  virtual std::string query(const std::string& question, const Caller& caller) = 0;
};

struct BenchTools {
  std::map<std::string, std::unique_ptr<Instrument>> instruments;
  std::map<std::string, ProgramCall> programs;
  /// The units are simulated, so a sequence's description may stand in for a tool that is not here.
  bool takes_descriptions = false;
  /// The runs go into a real database, so the simulator's instruments may not serve them.
  bool is_real = false;
  Reservations reservations;
};

}  // namespace firstpass
