#include "db/quality/studies.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "db/runs/run_reader.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(StudyPlan, name, sequence, is_by_slot, units, appraisers, trials)

void add_study(Connection& connection, const StudyPlan& plan, const std::string& author) {
  const Timestamp now = wall_clock();
  connection.query(
      "INSERT INTO studies (uuid, name, plan, author, at) VALUES (?1, ?2, ?3, ?4, ?5)",
      {new_uuid(now), plan.name,
       nlohmann::json(plan).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace), author, now});
}

std::vector<StudyPlan> planned_studies(Connection& connection) {
  std::vector<StudyPlan> plans;
  for (const std::string& text : connection.texts("SELECT plan FROM studies ORDER BY at DESC"))
    plans.push_back(nlohmann::json::parse(text).get<StudyPlan>());
  return plans;
}

std::optional<StudyPlan> plan_of_study(Connection& connection, const std::string& name) {
  for (const StudyPlan& plan : planned_studies(connection)) {
    if (folded(plan.name) == folded(name)) return plan;
  }
  return std::nullopt;
}

std::vector<std::string> study_names(Connection& connection) {
  std::vector<std::string> names =
      connection.texts("SELECT study FROM run_starts WHERE study <> '' UNION SELECT name FROM studies");
  std::ranges::sort(names, comes_before);
  return names;
}

std::vector<RunRecord> trials_of_study(Connection& connection, const std::string& name, Detail detail) {
  std::vector<std::int64_t> ids;
  connection.query("SELECT id, study FROM run_starts WHERE study <> ''", {},
                   [&, wanted = folded(name)](const Row& row) {
                     if (folded(row.text(1)) == wanted) ids.push_back(row.integer(0));
                   });
  std::ranges::sort(ids);
  std::vector<RunRecord> trials;
  for_each_run(connection, ids, detail, [&](const RunRecord& run, Timestamp) {
    if (run.outcome == Outcome::pass || run.outcome == Outcome::fail) trials.push_back(run);
  });
  return trials;
}

}  // namespace firstpass::db
