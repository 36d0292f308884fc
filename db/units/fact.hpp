// One thing that happened to a unit: plain data, stored once, and the same at every station of a line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "db/runs/record.hpp"

namespace firstpass::db {

enum class FactKind {
  run,
  note,
  label,  ///< one was sent to the printer, or failed
  hold,
  release,
  waiver,
  repair,
  rework,
  scrap,
  relabelled,
  controller_replaced,
  part_changed,
  console,  ///< something was saved to the unit outside any run
  shipment,
  returned,
};

/// The `name` of a label that did not reach the printer.
constexpr const char* label_failed = "label failed";

/// As it is stored, and shown: "hold released".
std::string_view name_of(FactKind kind);
FactKind fact_kind_named(std::string_view name);

/// What a unit's standing needs of a run, so that a station can judge a unit that another has tested.
struct RunDigest {
  std::int64_t id = 0;  ///< of its whole record in this database; 0 if that is at another station
  Purpose purpose = Purpose::production;
  Outcome outcome = Outcome::error;
  std::string model;
  std::string part;
  std::string order;
  int slot = 0;
  std::string failed_step;
  std::string failed_step_name;
  std::string cause;
  std::string message;
  /// Stands for the sequence's text and its parameters.
  std::string job;
  /// See `judged_steps`.
  std::vector<Attempt> steps;
  /// The last value that it saved for each setting.
  Params settings;
  bool read_serial_back = false;
  std::string route;
  std::string stage;
  /// As in "glass=G-2451". A hold that stands for a recall has its lot.
  std::vector<std::string> lots;
  /// Of a pass that ends its route: what a retest after a return must have again.
  std::string sequence;
  /// Of a pass. At an earlier stage, only those that its sequence declares.
  Params params;
  /// Those of its `settings` that the unit could not be seen to keep.
  std::vector<std::string> unproved;
  /// Of a pass.
  std::vector<UsedInstrument> instruments;

  bool was_turned_away() const { return outcome == Outcome::error && turns_unit_away(cause); }
  /// Whether it ended before anything was written to the unit.
  bool left_unit_alone() const {
    return was_turned_away() || (outcome == Outcome::error && failed_step.empty() &&
                                 (cause == calibration_cause || cause == mes_away_cause));
  }
  /// Whether it put back the factory's value of this setting, and saved no other. The unit's identity stays.
  bool wiped(const std::string& setting) const {
    return settings.contains("factory_settings") && !settings.contains(setting) &&
           setting != "customer_data" && setting != "serial_number";
  }
};

struct Fact {
  FactKind kind = FactKind::note;
  std::string uuid;  ///< that of its run, hold, repair or note
  std::string serial;
  /// For a unit that has neither serial nor label, the uuid of its one run.
  std::string label;
  /// The unit's latest facts as its station knew them. It comes after these, and after all that they knew.
  std::vector<std::string> knew;
  /// For people. It decides nothing.
  Timestamp at;
  /// Only for a record from before facts were kept. This time is all that tells what it knew.
  std::optional<Timestamp> guessed_order;
  std::string station;
  /// Tells the database that made it from the line's others.
  std::string origin;
  std::string author;
  /// A note, a reason, a repair's action, or to whom a shipment went.
  std::string text;
  /// The name of a hold or of a waived step, a repair's part, the new part number, "label sent", or the
  /// number of a shipment.
  std::string name;
  /// The uuid of the run that a hold doubts or a repair follows, or of the hold that a release ends. For a
  /// waiver, the `step_key`. For a shipment, the pass on which it rests. For a return, the order under which
  /// QA wants it tested, if not its own.
  std::string about;
  /// Of a hold: no retest ends it.
  bool until_released = false;
  /// Of a run. A repair has the failed step and the cause of the run that it follows.
  RunDigest run;

  /// Whether it is a run that passed or failed its unit in production.
  bool is_verdict() const {
    return kind == FactKind::run && run.purpose == Purpose::production &&
           (run.outcome == Outcome::pass || run.outcome == Outcome::fail);
  }
  bool is_pass() const { return is_verdict() && run.outcome == Outcome::pass; }
  bool is_failure() const { return is_verdict() && run.outcome == Outcome::fail; }
  /// Whether somebody has worked on the unit, or had it, so that no stage's pass says anything of it any
  /// more.
  bool restarts_route() const {
    return kind == FactKind::repair || kind == FactKind::rework || kind == FactKind::controller_replaced ||
           kind == FactKind::returned;
  }
  /// Whether somebody decided or wrote it.
  bool is_by_person() const {
    return kind != FactKind::run && kind != FactKind::label && kind != FactKind::console;
  }
  /// Of a run, or of a change of the part number.
  const std::string& part() const { return kind == FactKind::run ? run.part : name; }
  /// "hold", or "label sent"
  std::string what() const { return kind == FactKind::label ? name : std::string(name_of(kind)); }
  /// Its text, with its name.
  std::string description() const;
};

/// "Resoldered (part J2)"
std::string repair_text(const std::string& action, const std::string& part);

/// What a step is called in any sequence. Standard steps are the same by kind, and custom steps by name.
std::string step_key(const std::string& kind, const std::string& name);
inline std::string step_key(const Attempt& step) { return step_key(step.kind, step.name); }

/// For `RunDigest::job`.
std::string job_of(const RunRecord& run);

Fact fact_of(const RunRecord& run);

}  // namespace firstpass::db
