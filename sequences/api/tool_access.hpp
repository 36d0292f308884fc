// One run's use of the bench's instruments and programs, with all of it in the run's record.
#pragma once

#include <optional>

#include "fixtures/instruments/wire/scpi_replies.hpp"
#include "sequences/api/step_api.hpp"
#include "sequences/tools/described_instrument.hpp"

namespace firstpass {

/// "KEYSIGHT 34461A MY5700", from a reply to *IDN?. For one that has no serial number: `place`.
std::string instrument_name(const std::string& identity, const std::string& place);

/// Names are in lower case. A tool that is neither on the bench nor described is a ToolMisuse.
class ToolAccess {
 public:
  /// `bench` may be null.
  ToolAccess(StepApi& run, BenchTools* bench) : run_(run), bench_(bench) {}
  ToolAccess(const ToolAccess&) = delete;
  ToolAccess& operator=(const ToolAccess&) = delete;
  ~ToolAccess() { end_attempt(); }

  /// Waits for the slot's turn at the instrument, which lasts until the attempt ends.
  Instrument& take(const std::string& name);
  void write(const std::string& name, const std::string& command);
  std::string query(const std::string& name, const std::string& question);
  /// An overload is infinite.
  double number(const std::string& name, const std::string& question);
  /// Asks each of the bench's instruments that the sequence needs for its `instrument_name`.
  std::vector<std::string> names_of_needed();
  ProgramResult run_program(const std::string& name, const std::vector<std::string>& arguments);

  /// Whether a script may have made this value from an overload that the run has read as text.
  bool stems_from_overload(double value) const;
  /// Throws UnitFault if `number` met an overload in this attempt, whatever the script made of it.
  void require_no_overload() const;
  void end_attempt();

 private:
  bool takes_descriptions() const { return bench_ == nullptr || bench_->takes_descriptions; }
  ToolMisuse missing(ToolKind kind, const std::string& name) const;
  Instrument& find_instrument(const std::string& name);
  void wait_for_turn(const std::string& name);
  Instrument::Caller caller(const std::string& name);
  ProgramResult run_bench_program(const std::string& name, const ProgramCall& call);
  void record_output(const std::string& name, const std::string& output);

  StepApi& run_;
  BenchTools* bench_;
  std::map<std::string, DescribedInstrument> described_;
  std::map<std::string, std::size_t> described_calls_;
  std::set<std::string> identified_;
  Reservations::Names held_;
  int holding_slot_ = 0;
  bool has_read_overload_ = false;
  /// Those whose last reply in this attempt had an overload, with its other readings.
  std::map<std::string, std::vector<ReplyNumber>> overloaded_;
  std::optional<UnitFault> overload_;
};

}  // namespace firstpass
