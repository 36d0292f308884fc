#include "station/web/pages/filters.hpp"

#include "fixtures/base/text.hpp"
#include "station/quality/names.hpp"
#include "station/quality/run_lists.hpp"
#include "station/web/pages/markup.hpp"

namespace firstpass::web {
namespace {

std::size_t count_in(const Visit& visit, const char* name, std::size_t usual, std::size_t most) {
  if (visit.asked(name).empty()) return usual;
  const std::int64_t number = parse_integer(visit.asked(name)).value_or(0);
  if (number < 1 || static_cast<std::size_t>(number) > most)
    throw BadInput(fmt::format("{} must be a whole number from 1 to {}", name, most));
  return static_cast<std::size_t>(number);
}

std::string spans_of_time(const Visit& visit, const std::string& from) {
  std::vector<Tab> tabs;
  for (const auto& [span, name] :
       std::initializer_list<std::pair<std::string, Message>>{{"today", phrase("Today")},
                                                              {"7d", phrase("7 days")},
                                                              {"30d", phrase("30 days")},
                                                              {"all", phrase("All")}}) {
    Request changed{.path = visit.request.path, .query = visit.request.query};
    for (const char* field : {"from", "to", "from_us", "until_us", "page", "lang", "last_id"})
      changed.query.erase(field);
    changed.query.emplace("from", span);
    tabs.push_back({name, changed.address(),
                    visit.asked("to").empty() && visit.asked("from_us").empty() &&
                        span == (from.empty() ? "all" : from)});
  }
  return tabs_of(visit, phrase("Period"), tabs);
}

}  // namespace

const Parameters& summary_parameters() {
  static const Parameters parameters{
      {"from", "From this local day or time: 2026-03-01, 2026-03-01 14:30, today or 7d."},
      {"to", "Up to and including this local day or time."},
      {"since", "As from."},
      {"until", "As to."},
      {"model", "Only this model."},
      {"order", "Only this work order."},
      {"operator", "Only this operator's runs."},
      {"station", "Only this station."},
      {"slot", "Only this slot."},
      {"version", "Only this version of a sequence."},
      {"sequence-version", "As version."},
      {"stage", "Only this stage of a route."},
      {"lot", "Only the units that have this lot, as in glass=G-2451."}};
  return parameters;
}

const Parameters& paging_parameters() {
  static const Parameters parameters{
      {"limit", "How many on a page: 1,000 without it, or 100 if page is given, and at most 10,000."},
      {"page", "Which page, from 1."}};
  return parameters;
}

const Parameters& list_parameters() {
  static const Parameters parameters = [] {
    Parameters all = summary_parameters();
    all.insert(all.end(), {{"outcome", "pass, fail, error or aborted; or several, with commas."},
                           {"step", "Only runs that failed or stopped at this step."},
                           {"cause", "Only this cause."},
                           {"release", "Only this release, by its number or its hash."},
                           {"measurement", "Only runs that measured this."},
                           {"min", "With measurement: at least this value."},
                           {"max", "With measurement: at most this value."},
                           {"purpose", "production, engineering or golden."},
                           {"sort", "A column, such as serial, cause or seconds."},
                           {"reverse", "true turns the order round."}});
    all.insert(all.end(), paging_parameters().begin(), paging_parameters().end());
    return all;
  }();
  return parameters;
}

FilterText filter_in(const reports::AddressFields& fields) {
  const auto field = [&](const char* name, const char* alias = "") {
    return value_in(fields, fields.contains(name) ? name : alias);
  };
  const std::string from = field("from", "since");
  return {from == "all" ? "" : from,
          field("to", "until"),
          field("model"),
          field("order"),
          field("operator"),
          field("station"),
          field("slot"),
          field("version", "sequence-version"),
          field("stage"),
          field("lot")};
}

SuspicionText suspicion_in(const reports::AddressFields& fields) {
  return {filter_in(fields), value_in(fields, "release"), value_in(fields, "check"),
          value_in(fields, "instrument")};
}

FilterText filter_of_page(const Visit& visit) {
  constexpr std::int64_t most_runs_at_first = 100'000;
  FilterText filter = filter_in(visit.request.query);
  const bool is_bounded =
      visit.request.query.contains("from") || !(filter.from + filter.to + filter.order + filter.lot).empty();
  if (!is_bounded && visit.desk.watch.sight().today->summary.last_id > most_runs_at_first)
    filter.from = "30d";
  return filter;
}

Paging paging_in(const Visit& visit, std::size_t usual, std::size_t most) {
  const std::size_t limit = count_in(visit, "limit", usual, most);
  return {limit * (count_in(visit, "page", 1, 1'000'000'000) - 1), limit};
}

reports::RunList runs_asked_for(const Visit& visit, ReportSource& source, Paging paging) {
  reports::AddressFields fields = visit.request.query;
  if (fields.contains("list")) fields.emplace("ids", visit.desk.long_lists.find(visit.asked("list")));
  db::RunQuery query = reports::query_in(fields);
  db::Filter typed = parse_filter(filter_in(fields));
  if (!typed.from) typed.from = query.filter.from;
  if (!typed.until) typed.until = query.filter.until;
  query.filter = typed;
  query =
      narrowed(query,
               {visit.asked("outcome"), visit.asked("step"), visit.asked("cause"), visit.asked("release"),
                visit.asked("measurement"), visit.asked("min"), visit.asked("max"), visit.asked("purpose")},
               source);
  const std::optional<bool> is_reversed =
      visit.asked("reverse").empty() ? false : parse_yes_no(visit.asked("reverse"));
  if (!is_reversed) throw BadInput("reverse is true or false");
  return list_runs(source, query, parse_list_order(visit.asked("sort"), *is_reversed, query), paging.skip,
                   paging.most);
}

std::string filter_form(const Visit& visit, bool is_for_runs) {
  const auto known = visit.desk.readers.kept("names", Freshness::recent,
                                             [](ReportSource& source) { return source.read(known_names); });
  const FilterText filter = is_for_runs ? filter_in(visit.request.query) : filter_of_page(visit);
  std::vector<Input> inputs{{"from",
                             phrase("From"),
                             filter.from.empty() ? visit.asked("from") : filter.from,
                             {"today", "yesterday", "7d", "30d"}},
                            {"to", phrase("To"), filter.to},
                            {"model", phrase("Model"), filter.model, known->models},
                            {"order", phrase("Order"), filter.order, known->orders},
                            {"station", phrase("Station"), filter.station, known->stations},
                            {"slot", phrase("Slot"), filter.slot, known->slots},
                            {"stage", phrase("Stage"), filter.stage, known->stages},
                            {"lot", phrase("Lot"), filter.lot, known->lots},
                            {"operator", phrase("Operator"), filter.operator_name, known->operators}};
  if (is_for_runs)
    inputs.insert(
        inputs.end(),
        {{"outcome", phrase("Outcome"), visit.asked("outcome"), {"pass", "fail", "error", "aborted"}},
         {"step", phrase("Step"), visit.asked("step"), known->steps},
         {"cause", phrase("Cause"), visit.asked("cause"), known->causes},
         {"sort", phrase("Sort by"), visit.asked("sort"), names_of(reports::list_columns(false))}});
  reports::AddressFields others = visit.request.query;
  std::string html;
  for (const Input& input : inputs) {
    others.erase(input.name);
    html += input_of(visit, "filter", input);
  }
  for (const char* name : {"page", "lang"}) others.erase(name);
  return fmt::format(
      R"({}<details class="filters"><summary>{}</summary><form>{}{}<button class="main">{}</button></form></details>)",
      spans_of_time(visit, filter.from), visit.say(phrase("Filters")), hidden_inputs(others), html,
      visit.say(phrase("Show")));
}

std::string pager_of(const Visit& visit, Paging paging, std::size_t total) {
  const std::size_t page = paging.skip / paging.most + 1;
  std::vector<Tab> tabs;
  if (page > 1)
    tabs.push_back({phrase("Previous page"), visit.address_with("page", std::to_string(page - 1))});
  if (paging.skip + paging.most < total)
    tabs.push_back({phrase("Next page"), visit.address_with("page", std::to_string(page + 1))});
  return tabs_of(visit, phrase("More pages"), tabs);
}

}  // namespace firstpass::web
