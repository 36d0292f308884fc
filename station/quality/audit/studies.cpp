#include "station/quality/audit/studies.hpp"

#include <set>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/audit_json.hpp"
#include "reports/export/json.hpp"
#include "station/bench/bench.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"

namespace firstpass {
namespace {

void tidy_names(std::vector<std::string>& names) {
  std::erase_if(names, [](const std::string& name) { return trimmed(name).empty(); });
  std::set<std::string> seen;
  for (std::string& name : names) {
    name = checked_name(name);
    if (!seen.insert(db::folded(name)).second) throw BadInput(phrase("{} is named twice", name));
  }
}

Report list_of_studies(ReportSource& source) {
  const std::vector<std::string> names = source.read(db::study_names);
  reports::Document document =
      reports::new_document("Gauge studies", "", source.read(db::holds_simulated_runs));
  reports::Table table{{{"Study"}}};
  for (const std::string& name : names) table.rows.push_back({name});
  names.empty() ? document.add(reports::Paragraph{"There is no gauge study yet."})
                : document.add(std::move(table));
  return source.with_its_scope({std::move(document), [names] { return reports::dumped(names) + "\n"; }});
}

}  // namespace

Message plan_study(db::Store& store, const Badge& badge, db::StudyPlan plan) {
  badge.require(store, Permission::plan_work, "plan gauge studies");
  plan.name = checked_name(plan.name);
  tidy_names(plan.units);
  tidy_names(plan.appraisers);
  if (plan.units.size() < 2 || plan.units.size() > 100 || plan.appraisers.empty() ||
      plan.appraisers.size() > 16 || plan.trials < 2 || plan.trials > 10)
    throw BadInput(phrase("a study needs 2 to 100 units, 1 to 16 appraisers, and 2 to 10 trials"));
  for (const std::string& slot : plan.is_by_slot ? plan.appraisers : std::vector<std::string>()) {
    if (const std::int64_t number = parse_integer(slot).value_or(0);
        number < 1 || std::cmp_greater(number, most_slots))
      throw BadInput(phrase("{} is no slot's number", slot));
  }
  store.write([&](db::Connection& local) {
    if (name_among(db::study_names(local), plan.name))
      throw BadInput(phrase("there is a study named {} already", plan.name));
    db::add_study(local, plan, badge.name());
    badge.audit(local, "planned a gauge study", plan.name);
  });
  return sentences(phrase("Study {} has {} trials. At the bench, press F2 and choose it as the product.",
                          plan.name, std::ssize(plan.units) * std::ssize(plan.appraisers) * plan.trials),
                   tell_line(store, Scope::station));
}

StudyLead lead_of_study(db::Connection& records, const db::StudyPlan& plan,
                        const std::string& operator_name) {
  const std::vector<db::RunRecord> runs = db::trials_of_study(records, plan.name, db::Detail::verdict);
  StudyLead lead;
  std::pair<int, std::string> first_in_turn{plan.trials, ""};
  for (const std::string& appraiser : plan.appraisers) {
    const int slot = plan.is_by_slot ? static_cast<int>(parse_integer(appraiser).value_or(0)) : 0;
    for (const std::string& unit : plan.units) {
      const auto tried = static_cast<int>(std::ranges::count_if(runs, [&](const db::RunRecord& run) {
        return (plan.is_by_slot ? run.slot == slot
                                : db::folded(run.operator_name) == db::folded(appraiser)) &&
               (db::folded(run.label) == db::folded(unit) || db::folded(run.serial) == db::folded(unit));
      }));
      lead.done += std::min(tried, plan.trials);
      lead.all += plan.trials;
      const std::pair turn{tried,
                           db::sha256_hex(fmt::format("{}\n{}\n{}\n{}", plan.name, tried, appraiser, unit))};
      if (turn >= first_in_turn || (!plan.is_by_slot && db::folded(appraiser) != db::folded(operator_name)))
        continue;
      first_in_turn = turn;
      lead.next = {unit, slot};
    }
  }
  return lead;
}

Report gauge_report(ReportSource& source, const std::string& name, const std::string& by) {
  if (trimmed(name).empty()) return list_of_studies(source);
  const std::string asked = lower_case(trimmed(by));
  if (!asked.empty() && asked != "operator" && asked != "slot")
    throw BadInput("a study's appraisers are its operators or its slots: give --by operator or --by slot");
  const auto study = source.read([&](db::Connection& records) {
    const std::vector<std::string> names = db::study_names(records);
    const std::optional<std::string> known = name_among(names, trimmed(name));
    if (!known) throw BadInput(unknown_name("study", name, names));
    const std::vector<db::RunRecord> runs = db::trials_of_study(records, *known, db::Detail::steps);
    const std::optional<db::StudyPlan> plan = db::plan_of_study(records, *known);
    const bool has_one_operator = std::ranges::all_of(
        runs, [&](const db::RunRecord& run) { return run.operator_name == runs[0].operator_name; });
    const bool is_by_slot = asked.empty() ? (plan ? plan->is_by_slot : has_one_operator) : asked == "slot";
    auto made = std::make_shared<reports::GaugeStudy>(reports::gauge_study(
        *known, runs, is_by_slot, plan && plan->is_by_slot == is_by_slot ? plan->trials : 0));
    if (const StudyLead lead = plan ? lead_of_study(records, *plan, "") : StudyLead(); lead.done < lead.all) {
      made->advice =
          fmt::format("The study is not complete: {} of its {} trials are done.", lead.done, lead.all);
      made->is_acceptable = false;
    }
    return made;
  });
  return source.with_its_scope({reports::gauge_document(*study, source.read(db::holds_simulated_runs)),
                                [study] { return reports::gauge_json(*study); }});
}

Report burn_in_report(ReportSource& source, const db::Filter& filter) {
  const reports::BurnInFigures figures = source.read([&](db::Connection& records) {
    return reports::burn_in_figures(records, with_known_names(records, filter));
  });
  return source.with_its_scope(
      {reports::burn_in_document(figures), [figures] { return reports::burn_in_json(figures); }});
}

}  // namespace firstpass
