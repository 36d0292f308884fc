// Puts what the console or `qualify` saves to a known unit into its history, so that it must pass again.
#pragma once

#include "db/production/ledger.hpp"
#include "station/quality/line_records.hpp"

namespace firstpass {

class SavesOutsideRuns {
 public:
  /// `label` names a unit that cannot say who it is, and may be empty. Throws BadInput if it names none.
  SavesOutsideRuns(db::Store& store, const Badge& badge, const std::string& label);

  /// `stored` is what the unit holds as its serial or its customer data; empty if it cannot say. Returns the
  /// unit's name, or nothing if it is not known. What is not recorded then is, once a later call knows the
  /// unit.
  std::optional<std::string> record(const std::string& stored, const std::string& what);

  bool has_unrecorded() const { return !unrecorded_.empty(); }

 private:
  void recognise(const std::string& stored);

  db::Store& store_;
  const Badge& badge_;
  UnitFinder finder_;
  /// Two if the label and the unit disagree, since either may be the board.
  std::set<std::string> units_;
  std::vector<std::string> unrecorded_;
};

}  // namespace firstpass
