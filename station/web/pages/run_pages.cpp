// The pages about runs: the summary, the list, one run, and a measurement.
#include "fixtures/base/text.hpp"
#include "reports/documents/list_document.hpp"
#include "station/quality/measurement_report.hpp"
#include "station/quality/names.hpp"
#include "station/quality/run_lists.hpp"
#include "station/web/pages/filters.hpp"
#include "station/web/pages/markup.hpp"
#include "station/web/pages/pages.hpp"
#include "station/web/pages/report_page.hpp"

namespace firstpass::web {
namespace {

constexpr std::size_t most_runs_in_download = 50'000;

Response list_as_file(const Visit& visit, const std::string& format) {
  std::string bytes;
  visit.desk.readers.with_source([&](ReportSource& source) {
    const reports::RunList list = runs_asked_for(visit, source, {0, most_runs_in_download});
    if (list.total > most_runs_in_download)
      throw BadInput(
          phrase("A download may have at most {} runs. Choose fewer, or use 'firstpass report runs'.",
                 most_runs_in_download));
    bytes =
        bytes_written_by([&](const std::filesystem::path& file) { write_list(source, list, format, file); });
  });
  return download_of("runs", format, std::move(bytes));
}

/// Where QA goes on to from these runs.
std::string leads_from_runs(const Visit& visit) {
  reports::AddressFields fields;
  for (const auto& [name, meaning] : summary_parameters()) {
    if (!visit.asked(name).empty()) fields.emplace(name, visit.asked(name));
  }
  std::vector<Tab> tabs;
  if (fields.contains("lot")) {
    tabs.push_back({phrase("Hold this lot…"), address_with("/suspects", {{"lot", visit.asked("lot")}})});
  } else if (fields.contains("slot") || fields.contains("order")) {
    tabs.push_back({phrase("Hold the units that passed…"), address_with("/suspects", fields)});
  }
  if (!fields.empty()) tabs.push_back({phrase("Summary"), address_with("/", fields)});
  if (const std::string name = visit.asked("values_of"); !name.empty()) {
    fields.emplace("name", visit.asked("in_step").empty() ? name : visit.asked("in_step") + ": " + name);
    tabs.push_back({phrase("Over time"), address_with("/measurement", fields)});
  }
  if (visit.asked("outcome") == "fail" && !fields.contains("lot"))
    tabs.push_back({phrase("Compare the lots"), "/lots?from=30d"});
  return tabs.empty() ? ""
                      : R"(<div class="actions">)" + tabs_of(visit, phrase("From here"), tabs) + "</div>";
}

/// The steps' numbers of the last runs, by their full names.
std::vector<std::string> numbers_measured_lately(ReportSource& source) {
  return source.read([](db::Connection& records) {
    return records.texts(
        "SELECT a.name || ': ' || m.name FROM measurements m JOIN attempts a ON a.run_id = m.run_id AND "
        "a.position = m.attempt_position "
        "WHERE m.run_id > (SELECT max(id) FROM run_starts) - 2000 AND m.number IS NOT NULL GROUP BY 1 "
        "ORDER BY max(m.number) = min(m.number), count(*) DESC, 1 LIMIT 200");
  });
}

}  // namespace

Response summary_page(const Visit& visit) {
  const db::Filter filter = parse_filter(filter_of_page(visit));
  return report_page(visit,
                     *shown_for(visit, [&](ReportSource& source) { return Shown{source.summary(filter)}; }),
                     {filter_form(visit, false)});
}

Response runs_page(const Visit& visit) {
  const std::string format = lower_case(visit.asked("format"));
  if (holds_any_list(format)) return list_as_file(visit, format);
  const Paging paging = paging_in(visit, 100, 1000);
  const auto shown = shown_for(visit, [&](ReportSource& source) {
    const reports::RunList list = runs_asked_for(visit, source, paging);
    return Shown{source.with_its_scope({source.read(
                     [&](db::Connection& records) { return reports::list_document(records, list); })}),
                 nullptr, list.total};
  });
  return report_page(visit, *shown,
                     {filter_form(visit, true),
                      leads_from_runs(visit),
                      pager_of(visit, paging, shown->total),
                      {"csv", "xlsx", "json"}});
}

Response one_run_page(const Visit& visit) {
  RunPage page;
  visit.desk.readers.with_source([&](ReportSource& source) {
    const std::optional<std::int64_t> id = source.read([&](db::Connection& records) {
      return records.integer(
          "SELECT run_id FROM run_ends WHERE run_id = ?1 UNION ALL SELECT run_id FROM run_starts JOIN "
          "run_ends ON run_id = run_starts.id WHERE uuid = ?2",
          {parse_integer(visit.subject).value_or(0), visit.subject});
    });
    if (!id) throw Rebuff(404, phrase("There is no such run."));
    page = run_page(source, *id);
  });
  std::vector<Tab> tabs;
  if (!page.unit.empty())
    tabs.push_back({phrase("The unit's history"), "/units/" + reports::percent_encoded(page.unit)});
  return report_page(visit, {page.report}, {tabs_of(visit, phrase("From here"), tabs)});
}

Response measurement_page(const Visit& visit) {
  const auto lately = visit.desk.readers.kept("numbers", Freshness::recent, numbers_measured_lately);
  const std::string name =
      visit.asked("name").empty() && !lately->empty() ? lately->front() : visit.asked("name");
  if (name.empty()) throw Rebuff(200, phrase("No run has measured a number yet."));
  const db::Filter filter = parse_filter(filter_of_page(visit));
  const std::string by = visit.asked("by").empty() ? "slot" : visit.asked("by");
  const auto shown = shown_for(
      visit, [&](ReportSource& source) { return Shown{measurement_report(source, filter, name, by)}; });
  Input choice{
      .name = "name", .label = phrase("Measurement"), .value = name, .offers = *lately, .is_choice = true};
  if (std::ranges::count(choice.offers, name) == 0) choice.offers.push_back(name);
  reports::AddressFields others = visit.request.query;
  for (const char* field : {"name", "lang"}) others.erase(field);
  const std::string sides =
      tabs_of(visit, phrase("Side by side"),
              {{phrase("By station"), visit.address_with("by", "station"), by == "station"},
               {phrase("By slot"), visit.address_with("by", "slot"), by == "slot"},
               {phrase("By lot"), visit.address_with("by", "lot"), by == "lot"}});
  return report_page(
      visit, *shown,
      {filter_form(visit, false),
       fmt::format(R"(<form class="row">{}{}<button>{}</button>{}</form>)", hidden_inputs(others),
                   input_of(visit, "measurement", choice), visit.say(phrase("Show")), sides)});
}

}  // namespace firstpass::web
