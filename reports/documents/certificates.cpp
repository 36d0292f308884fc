#include "reports/documents/certificates.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/storage/store.hpp"
#include "db/units/wording.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/pattern_pieces.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/label.hpp"

namespace firstpass::reports {
namespace {

bool counts_in_decimal(db::Connection& connection, const std::string& order) {
  const std::vector<std::string> patterns = connection.texts(
      "SELECT DISTINCT l.pattern FROM run_starts s CROSS JOIN run_ends e CROSS JOIN serials l WHERE "
      "s.work_order <> '' AND s.work_order = ?1 AND e.run_id = s.id AND l.serial = e.serial",
      {order});
  return std::all_of(patterns.begin(), patterns.end(), [](const std::string& pattern) {
    return db::counting_alphabet(db::pattern_pieces(pattern)) == db::decimal_digits;
  });
}

/// The serial with its last number one higher; empty if that is not sure. In hexadecimal, 10 does not follow
/// 09.
std::string successor(std::string serial, bool is_decimal) {
  const std::size_t last = serial.find_last_of("0123456789");
  if (last == std::string::npos || (!is_decimal && (last + 1 < serial.size() || serial[last] == '9')))
    return {};
  std::size_t at = last + 1;
  while (at > 0 && serial[at - 1] == '9') serial[--at] = '0';
  if (at > 0 && serial[at - 1] >= '0' && serial[at - 1] < '9') return ++serial[at - 1], serial;
  return serial.insert(at, "1");
}

Table results_table(const db::RunRecord& run) {
  Table table{{{"Step", 2}, {"Result", 1}, {"Measured, with its limits", 6}}};
  for (const db::Attempt& attempt : run.attempts) {
    if (!attempt.is_final) continue;
    std::vector<std::string> values;
    for (const db::Measurement& measured : attempt.measurements) {
      const bool speaks_for_itself =
          measured.limits.text().empty() || measured.limits.text() == "= " + measured.value_text();
      values.push_back(fmt::format("{}: {}{}{}", measured.name, measured.value_text(),
                                   speaks_for_itself ? "" : " (" + measured.limits.text() + ")",
                                   measured.marginal ? ", marginal" : ""));
    }
    table.rows.push_back({attempt.name, outcome_cell(attempt.outcome),
                          values.empty() ? attempt.message : fmt::format("{}", fmt::join(values, "; "))});
  }
  return table;
}

/// A run starts by unlocking its unit, which says nothing of a unit that it then locks.
Table settings_as_shipped(db::RunRecord run) {
  const auto is_lock = [](const db::Write& write) { return write.setting == "lock"; };
  while (std::count_if(run.writes.begin(), run.writes.end(), is_lock) > 1)
    run.writes.erase(std::find_if(run.writes.begin(), run.writes.end(), is_lock));
  return writes_table(run);
}

Table no_waivers() {
  return {{{"Unit", 1.5}, {"Failed step", 1.7}, {"Waived by", 1.4}, {"On", 1.3}, {"Reason", 3.6}}};
}

void add_waivers(Table& table, const db::Standing& unit) {
  for (const db::Fact& fact : unit.history.facts()) {
    if (fact.kind == db::FactKind::waiver)
      table.rows.push_back(
          {unit.history.name(), fact.name, fact.author, db::local_text(fact.at, "%Y-%m-%d"), fact.text});
  }
}

/// A waiver is never left out for want of room.
void add_waivers_section(Document& document, Table waivers) {
  constexpr std::size_t most_on_one_page = 3;
  if (waivers.rows.empty()) return;
  if (waivers.rows.size() > most_on_one_page) document.one_page = false;
  document.add(Heading{"Waivers"});
  document.add(std::move(waivers));
}

void add_signature_line(Document& document) {
  Drawing line{chart_width, 62, "Room for a signature"};
  for (const auto& [x, name] : {std::pair{0.0, "Released by"}, {290.0, "Date"}}) {
    line.add(Line{{{x, 46}, {x + 220, 46}}, Colour::faint, 0.6});
    line.add(Caption{{x, 55}, name});
  }
  document.add(Pictures{{line}});
}

Banner order_banner(std::int64_t passed, std::int64_t ordered) {
  if (passed > ordered) {
    return {fmt::format("{} units passed their end-of-line test, {} more than the {} ordered.",
                        count_text(passed), count_text(passed - ordered), count_text(ordered)),
            Tone::warning};
  }
  return {fmt::format("{} of the {} units ordered passed their end-of-line test{}", count_text(passed),
                      count_text(ordered), passed == ordered ? "." : ". The order is not complete."),
          passed == ordered ? Tone::good : Tone::warning};
}

}  // namespace

std::string serial_ranges(std::vector<std::string> serials, bool are_decimal) {
  std::sort(serials.begin(), serials.end(),
            [](const auto& a, const auto& b) { return a.size() != b.size() ? a.size() < b.size() : a < b; });
  std::vector<std::string> ranges;
  for (std::size_t first = 0, last = 0; first < serials.size(); first = ++last) {
    while (last + 1 < serials.size() && serials[last + 1] == successor(serials[last], are_decimal)) ++last;
    ranges.push_back(first == last ? serials[first] : serials[first] + " to " + serials[last]);
  }
  return fmt::format("{}", fmt::join(ranges, ", "));
}

Document unit_certificate(const db::Standing& unit, const db::RunRecord& run, bool simulated) {
  db::require_may_ship(unit);
  const std::string part_number = db::part_number_in(run.params, run.model);
  Document document = new_document(
      "Certificate of test", fmt::format("{} · serial {}", part_number, unit.history.name()), simulated);
  document.one_page = true;
  document.emblem = data_matrix_drawing(unit.history.name(), 60);
  document.add(Banner{
      "This unit passed its end-of-line test on " + db::local_text(run.started_at, "%Y-%m-%d at %H:%M %Z."),
      Tone::good});
  Facts facts{{{"Model", run.model},
               {"Serial", unit.history.name()},
               {"Sequence", fmt::format("{}, version {}", run.sequence->name, run.sequence->version)},
               {"Its SHA-256", run.sequence->hash.substr(0, 16) + "…"},
               {"Station", fmt::format("{}, slot {}", run.station, run.slot)},
               {"Operator", run.operator_name},
               {"Software", run.software},
               {"Run", run.uuid}}};
  if (part_number != run.model) facts.figures.push_back({"Part number", part_number});
  if (!run.order.empty()) facts.figures.push_back({"Order", run.order});
  if (run.params.contains("customer")) facts.figures.push_back({"Customer", run.params.at("customer")});
  document.add(std::move(facts));
  document.add(Heading{"Results"});
  document.add(results_table(run));
  if (!run.writes.empty()) {
    document.add(Heading{"Settings written"});
    document.add(settings_as_shipped(run));
  }
  Table waivers = no_waivers();
  add_waivers(waivers, unit);
  add_waivers_section(document, std::move(waivers));
  add_signature_line(document);
  return document;
}

Document order_certificate(db::RunIndex& index, const std::string& order) {
  db::Connection& connection = index.records();
  constexpr std::size_t longest_list = 3500;
  const std::optional<db::Order> found = db::find_order(connection, order);
  if (!found) throw db::Refused(db::printable("there is no order " + order));
  std::set<std::string> days;
  std::set<std::string> stations;
  std::vector<std::int64_t> passes;
  Table waivers = no_waivers();
  const db::OrderFill fill =
      db::order_fill(connection, found->name, db::Passed::here, [&](const db::Standing& unit) {
        days.insert(db::local_text(unit.pass->at, "%Y-%m-%d"));
        stations.insert(unit.pass->station);
        passes.push_back(unit.pass->run.id);
        add_waivers(waivers, unit);
      });
  std::ranges::sort(passes);
  std::set<std::string> sequences;
  db::for_each_run(connection, passes, db::Detail::verdict, [&](const db::RunRecord& run, db::Timestamp) {
    sequences.insert(fmt::format("{}, version {}", run.sequence->name, run.sequence->version));
  });
  const auto& [passed, serials, held] = fill;
  if (passed == 0) {
    throw db::Refused(db::printable("no unit of order " + found->name + " has passed" +
                                    (held > 0 ? fmt::format(", other than {} on hold", held) : "")));
  }

  Document document =
      new_document("Certificate of test", fmt::format("Order {} · {}", found->name, found->part()),
                   db::holds_simulated_runs(connection));
  document.one_page = true;
  document.emblem = data_matrix_drawing(found->name, 60);
  document.add(order_banner(passed, found->quantity));
  if (held > 0)
    document.add(
        Paragraph{fmt::format("Units on hold, which are not on this certificate: {}.", count_text(held))});
  const Yield yield = yield_of(verdicts_of_units(index, choose_runs(index, {.order = found->name})));
  document.add(Tiles{{{"Ordered", count_text(found->quantity), "units"},
                      {"Tested", count_text(yield.units), count_text(yield.retested) + " more than once"},
                      {"Passed", count_text(passed),
                       passed > found->quantity ? count_text(passed - found->quantity) + " more than ordered"
                                                : percent(share(passed, found->quantity)) + " of the order"},
                      {"First-pass yield", percent(yield.first_pass()),
                       count_text(yield.passed_first) + " of " + count_text(yield.new_units)}}});
  Facts facts{{{"Model", found->model},
               {"Passed on", days.size() == 1 ? *days.begin() : *days.begin() + " to " + *days.rbegin()},
               {"Sequence", fmt::format("{}", fmt::join(sequences, "; "))},
               {"Stations", shortened(fmt::format("{}", fmt::join(stations, ", ")), 200)}}};
  for (const auto& [name, value] : found->params) facts.figures.push_back({readable_name(name), value});
  document.add(std::move(facts));
  document.add(Heading{"Serials that passed"});
  if (const std::int64_t unnamed = fill.without_serial(); unnamed > 0)
    document.add(Paragraph{fmt::format("Units that have no serial: {}.", count_text(unnamed))});
  const std::string list = serial_ranges(serials, counts_in_decimal(connection, found->name));
  document.add(Paragraph{list.size() <= longest_list
                             ? list
                             : list.substr(0, list.rfind(", ", longest_list)) +
                                   ", and more than fit this page: an export of the order lists them all."});
  add_waivers_section(document, std::move(waivers));
  add_signature_line(document);
  return document;
}

}  // namespace firstpass::reports
