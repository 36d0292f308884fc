// The plans of gauge studies, and their trials.
#pragma once

#include "db/runs/record.hpp"
#include "db/runs/run_reader.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

struct StudyPlan {
  std::string name;
  std::string sequence;  ///< as a job names it
  bool is_by_slot = false;
  std::vector<std::string> units;
  std::vector<std::string> appraisers;  ///< operators' names, or slots' numbers
  int trials = 3;
};

void add_study(Connection& connection, const StudyPlan& plan, const std::string& author);
/// Newest first.
std::vector<StudyPlan> planned_studies(Connection& connection);
/// In any letter case.
std::optional<StudyPlan> plan_of_study(Connection& connection, const std::string& name);
/// Of those that have a plan or a run.
std::vector<std::string> study_names(Connection& connection);
/// Its runs that passed or failed, oldest first.
std::vector<RunRecord> trials_of_study(Connection& connection, const std::string& name, Detail detail);

}  // namespace firstpass::db
