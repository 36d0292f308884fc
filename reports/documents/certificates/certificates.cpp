#include "reports/documents/certificates/certificates.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "db/production/calibrations.hpp"
#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/storage/store.hpp"
#include "db/units/wording.hpp"
#include "db/values/pattern_pieces.hpp"
#include "reports/documents/audit/audit_reports.hpp"
#include "reports/documents/certificates/shipped_settings.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/serial_ranges.hpp"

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

/// Only numbers that were judged mean something to a customer.
Table results_table(const std::vector<db::RunRecord>& passes) {
  Table table{{{"Test", 2.5}, {"Result", 1}, {"Measured, with its limits", 5.5}}};
  for (const db::RunRecord& run : passes) {
    for (const db::Attempt& attempt : run.attempts) {
      if (!attempt.is_final || attempt.outcome != db::Outcome::pass || attempt.kind == "recover" ||
          attempt.kind == db::lot_step)
        continue;
      std::vector<std::string> values;
      for (const db::Measurement& measured : attempt.measurements) {
        if (!measured.limits.min && !measured.limits.max) continue;
        const bool is_exact = measured.limits.min == measured.limits.max;
        values.push_back(fmt::format("{}: {}{}", measured.name, measured.value_text(),
                                     is_exact ? "" : " (" + measured.limits.text() + ")"));
      }
      table.rows.push_back({passes.size() > 1 ? run.stage + ": " + attempt.name : attempt.name,
                            Cell("PASS", Tone::good), fmt::format("{}", fmt::join(values, "; "))});
    }
  }
  return table;
}

/// What the units of one certificate have, as their own passes recorded it.
class CertifiedUnits {
 public:
  explicit CertifiedUnits(db::Connection& connection) : doubted_(db::doubted_instruments(connection)) {}

  void add(const db::Standing& unit) {
    const db::Fact& pass = db::require_may_ship(unit);
    settings_.add(unit);
    days_.insert(db::day_text(pass.at));
    parts_.insert(pass.run.part);
    orders_.insert(pass.run.order);
    if (pass.run.params.contains("customer")) customers_.insert(pass.run.params.at("customer"));
    for (const db::Fact& fact : unit.history.facts()) {
      const bool counts = &fact == &pass || (!unit.route.empty() && fact.run.stage != pass.run.stage &&
                                             unit.history.knew(pass, fact));
      for (const db::UsedInstrument& used : fact.run.instruments) {
        if (counts && std::ranges::count(instruments_, used) == 0) instruments_.push_back(used);
        note_doubt(used, fact, unit.history);
      }
      if (fact.kind == db::FactKind::waiver)
        waivers_.rows.push_back(
            {unit.history.name(), fact.name, fact.author, db::day_text(fact.at), fact.text});
    }
  }

  std::string parts() const { return fmt::format("{}", fmt::join(parts_, ", ")); }

  void add_facts(Document& document, std::vector<Figure> figures) const {
    figures.push_back({"Part number", parts()});
    figures.push_back({"Order", fmt::format("{}", fmt::join(orders_, ", "))});
    figures.push_back({"Customer", fmt::format("{}", fmt::join(customers_, ", "))});
    figures.push_back(
        {"Tested on", days_.size() == 1 ? *days_.begin() : *days_.begin() + " to " + *days_.rbegin()});
    std::erase_if(figures, [](const Figure& figure) { return figure.value.empty(); });
    for (const auto& [instrument, units] : measured_in_doubt_) {
      document.add(Banner{fmt::format("{} was found out of tolerance after it had measured {}.", instrument,
                                      serial_ranges({units.begin(), units.end()}, false)),
                          Tone::warning});
    }
    document.add(Facts{std::move(figures)});
  }

  /// Neither is ever left out for want of room.
  void add_settings_and_waivers(Document& document) const {
    constexpr std::size_t most_rows_on_one_page = 14;
    Table settings = settings_.table();
    if (settings.rows.size() + waivers_.rows.size() + instruments_.size() > most_rows_on_one_page)
      document.one_page = false;
    if (!settings.rows.empty()) {
      document.add(Heading{"Settings"});
      document.add(std::move(settings));
    }
    if (!instruments_.empty()) {
      document.add(Heading{"Calibrations"});
      document.add(calibrations_table(instruments_));
    }
    if (waivers_.rows.empty()) return;
    document.add(Heading{"Waivers"});
    document.add(waivers_);
  }

 private:
  void note_doubt(const db::UsedInstrument& used, const db::Fact& pass, const db::History& unit) {
    const auto doubt = doubted_.find(db::folded(used.name));
    if (doubt != doubted_.end() && doubt->second.covers(pass.at) && !db::has_been_repeated(unit, pass))
      measured_in_doubt_[used.name].insert(unit.name());
  }

  db::DoubtedInstruments doubted_;
  std::map<std::string, std::set<std::string>> measured_in_doubt_;
  ShippedSettings settings_;
  std::vector<db::UsedInstrument> instruments_;
  std::set<std::string> days_;
  std::set<std::string> parts_;
  std::set<std::string> orders_;
  std::set<std::string> customers_;
  Table waivers_{{{"Unit", 1.5}, {"Test", 1.7}, {"Waived by", 1.4}, {"On", 1.3}, {"Reason", 3.6}}};
};

Document new_certificate(db::Connection& connection, const std::string& subtitle) {
  Document document = new_document("Certificate of test", subtitle, db::holds_simulated_runs(connection));
  document.one_page = true;
  return document;
}

void add_serials(Document& document, const std::string& list) {
  constexpr std::size_t longest_on_one_page = 2500;
  if (list.size() > longest_on_one_page) document.one_page = false;
  document.add(Paragraph{list});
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

Certificate unit_certificate(db::Connection& connection, const db::Standing& unit,
                             const std::vector<db::RunRecord>& passes) {
  CertifiedUnits certified(connection);
  certified.add(unit);
  const std::string name = unit.history.name();
  const db::SequenceText& sequence = *passes.back().sequence;
  Document document = new_certificate(connection, fmt::format("{} · serial {}", certified.parts(), name));
  document.add(Banner{
      "This unit passed its end-of-line test on " + db::local_text(unit.pass->at, "%Y-%m-%d."), Tone::good});
  certified.add_facts(
      document,
      {{"Serial", name}, {"Sequence", fmt::format("{}, version {}", sequence.name, sequence.version)}});
  document.add(Heading{"Results"});
  document.add(results_table(passes));
  certified.add_settings_and_waivers(document);
  return {"unit " + name, std::move(document), name};
}

Certificate order_certificate(db::Connection& connection, const std::string& order) {
  const std::optional<db::Order> found = db::find_order(connection, order);
  if (!found) throw db::Refused(db::printable("there is no order " + order));
  CertifiedUnits certified(connection);
  std::vector<std::int64_t> passes;
  const db::OrderFill fill =
      db::order_fill(connection, found->name, db::Passed::here, [&](const db::Standing& unit) {
        certified.add(unit);
        passes.push_back(unit.pass->run.id);
      });
  if (fill.units == 0) {
    throw db::Refused(
        db::printable("no unit of order " + found->name + " has passed" +
                      (fill.held > 0 ? fmt::format(", other than {} on hold", fill.held) : "")));
  }
  std::ranges::sort(passes);
  std::set<std::string> sequences;
  db::for_each_run(connection, passes, db::Detail::verdict, [&](const db::RunRecord& run, db::Timestamp) {
    sequences.insert(fmt::format("{}, version {}", run.sequence->name, run.sequence->version));
  });
  Document document =
      new_certificate(connection, fmt::format("Order {} · {}", found->name, certified.parts()));
  document.add(order_banner(fill.units, found->quantity));
  certified.add_facts(document, {{"Sequence", fmt::format("{}", fmt::join(sequences, "; "))}});
  document.add(Heading{"Serials that passed"});
  if (const std::int64_t unnamed = fill.without_serial(); unnamed > 0)
    document.add(Paragraph{fmt::format("Units that have no serial: {}.", count_text(unnamed))});
  add_serials(document, serial_ranges(fill.serials, counts_in_decimal(connection, found->name)));
  certified.add_settings_and_waivers(document);
  return {"order " + found->name, std::move(document), found->name, fill.held};
}

Certificate shipment_certificate(db::Connection& connection, const Shipment& shipment) {
  const auto& [number, to, at, count] = shipment.outline;
  CertifiedUnits certified(connection);
  std::vector<std::string> serials;
  for (const db::Standing& unit : shipment.units) {
    certified.add(unit);
    serials.push_back(unit.history.name());
  }
  Document document = new_certificate(connection, fmt::format("Shipment {} · {}", number, certified.parts()));
  document.add(Banner{count == 1 ? "The unit of this shipment passed its end-of-line test."
                                 : fmt::format("All {} units of this shipment passed their end-of-line test.",
                                               count_text(count)),
                      Tone::good});
  certified.add_facts(document, {{"Shipped to", to}, {"Packed on", db::day_text(at)}});
  document.add(Heading{"Serials"});
  add_serials(document, serial_ranges(serials, false));
  certified.add_settings_and_waivers(document);
  return {"shipment " + number, std::move(document), number};
}

}  // namespace firstpass::reports
