// What decides whether a unit may ship, and whether it may be tested again. Every view goes by this.
#pragma once

#include <string>
#include <vector>

#include "db/production/notes.hpp"
#include "db/quality/holds.hpp"
#include "db/quality/repairs.hpp"

namespace firstpass::db {

constexpr const char* under_test_objection = "a later run has begun and has not ended";

/// Each list is oldest first.
struct UnitFacts {
  std::string serial;
  std::string label;  ///< the latest
  /// At a station of a line, also the other stations' failures and retests.
  std::vector<RunBrief> runs;
  std::vector<Note> dispositions;
  std::vector<UnitHold> holds;  ///< with their releases
  std::vector<Repair> repairs;
  /// Of its label and its serial, until QA resolves it.
  std::string conflict;
  /// A setting that an engineering run or a golden check has changed since its last verdict.
  std::string changed_setting;
  /// At this station, a run of it has begun and has not ended.
  bool is_under_test = false;

  /// Its serial; failing that its label, or its one run's id.
  std::string name() const;
  /// What a hold or a repair of it has as its label.
  std::string label_on_record() const { return serial.empty() ? name() : label; }
  /// The last production run that passed or failed; null if there is none.
  const RunBrief* last_verdict() const;
  /// Its last pass in production; null if there is none, or if it was repaired or reworked since.
  const RunBrief* last_pass_since_work() const;
  /// The first at that time or later; null if there is none.
  const RunBrief* verdict_from(Timestamp time) const;
  /// `time` or, if another clock has dated the last verdict later, just after that.
  Timestamp after_last_verdict(Timestamp time) const;

  /// A scrap stands for good; a rework until the unit is tested again. Null if none stands.
  const Note* disposition() const;
  bool is_scrapped() const;
  /// Those that neither a release nor a later pass with all their steps has ended.
  std::vector<const UnitHold*> standing_holds() const;
  /// The failures since its last pass or repair.
  std::vector<const RunBrief*> open_failures() const;
  int failures_in_a_row() const { return static_cast<int>(open_failures().size()); }
  /// Why the unit may not ship; empty if it may.
  std::string objection() const;
};

}  // namespace firstpass::db
