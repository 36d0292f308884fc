#include "station/quality/repair_work.hpp"

#include <algorithm>

#include "db/units/history_reader.hpp"
#include "db/units/recording.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/quality/quality_reports.hpp"
#include "reports/export/quality_exports.hpp"
#include "reports/render/output_file.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"
#include "station/quality/unit_decisions.hpp"

namespace firstpass {
namespace {

std::string checked_work_text(const std::string& text) {
  constexpr std::size_t longest_work_text = 500;
  std::string tidy = trimmed(db::printable(trimmed(text)));
  if (db::count_characters(tidy) > longest_work_text)
    throw BadInput(phrase("an action, a part or a note may have at most 500 characters"));
  return tidy;
}

}  // namespace

reports::RepairAdvice advise_on_repair(db::Store& store, const Badge& badge, Scope scope,
                                       const std::string& unit) {
  badge.require(store, Permission::read_reports, "read reports");
  UnitFinder finder(store, scope);
  const db::Standing here = finder.find(unit);
  // The server has every station's pictures and repairs, unless this station has not sent the latest yet.
  std::optional<reports::RepairAdvice> widest = finder.read_widest([&](db::Connection& records) {
    const std::optional<db::History> there = db::find_history(records, here.history.name());
    const bool is_whole = there && there->facts().size() >= here.history.facts().size();
    return is_whole ? std::optional(reports::repair_advice(records, db::standing_of(*there))) : std::nullopt;
  });
  const bool is_from_server = finder.has_server() && widest;
  reports::RepairAdvice advice =
      widest ? std::move(*widest)
             : store.read([&](db::Connection& local) { return reports::repair_advice(local, here); });
  advice.has_links = is_from_server == (scope == Scope::line);
  if (!advice.has_links) {
    for (reports::RepairTally& cure : advice.cures) cure.runs.clear();
  }
  return advice;
}

Message record_repair(db::Store& store, const Badge& badge, Scope scope, const std::string& unit,
                      const std::string& action, const std::string& part) {
  badge.require(store, Permission::plan_work, "record repairs");
  const std::string done = checked_work_text(action);
  if (done.empty()) throw BadInput(phrase("say what was done to the unit"));
  const db::Standing standing = UnitFinder(store, scope).find(unit);
  const db::History& history = standing.history;
  require_not_scrap(standing);
  if (standing.shipment != nullptr)
    throw BadInput(phrase("{} has been shipped: record its return first", history.name()));
  const db::Fact repair =
      db::repair_after(history, last_verdict_of(history), badge.name(), done, checked_work_text(part));
  const auto is_the_same = [&repair](const db::Fact& other) {
    return other.kind == repair.kind && other.about == repair.about &&
           db::folded(other.description()) == db::folded(repair.description());
  };
  if (std::ranges::any_of(history.facts(), is_the_same))
    return phrase("That repair of {} was already on record. Test the unit again.", history.name());
  store.write([&](db::Connection& connection) {
    db::record_facts(connection, {repair});
    badge.audit(connection, "repair", history.name() + ": " + repair.description());
  });
  return sentences(phrase("The repair of {} is on record. Test the unit again.", history.name()),
                   tell_line(store, scope));
}

Message record_service(db::Store& store, const Badge& badge, Scope scope, const std::string& station,
                       const std::string& slot, const std::string& text) {
  badge.require(store, Permission::plan_work, "record services");
  const int number = parse_slot(slot);
  const std::string note = checked_work_text(text);
  const db::SlotPlace place{ReportSource(store.path(), badge, scope).read([&](db::Connection& connection) {
                              return station_of_slot(connection, trimmed(station), number);
                            }),
                            number};
  store.write([&](db::Connection& connection) {
    db::add_service(connection, {place, note, badge.name()});
    badge.audit(connection, "service", reports::place_text(place) + (note.empty() ? "" : ": " + note));
  });
  return sentences(phrase("The service of slot {} of {} is on record.", place.slot, place.station),
                   tell_line(store, scope));
}

Report advice_report(reports::RepairAdvice advice) {
  const auto kept = std::make_shared<const reports::RepairAdvice>(std::move(advice));
  return {reports::advice_document(*kept), [kept] { return reports::advice_json(*kept); }};
}

Report repairs_report(ReportSource& source, const db::Filter& filter) {
  const auto figures =
      std::make_shared<const reports::RepairFigures>(source.read([&](db::Connection& connection) {
        return reports::repair_figures(connection, with_known_names(connection, filter));
      }));
  return source.with_its_scope(
      {reports::repairs_document(*figures), [figures] { return reports::repairs_json(*figures); }});
}

Report wear_report(ReportSource& source) {
  const auto wear = std::make_shared<const reports::JigWear>(source.read(reports::jig_wear));
  return source.with_its_scope({reports::wear_document(*wear), [wear] { return reports::wear_json(*wear); }});
}

Report units_report(std::shared_ptr<const reports::UnitList> list) {
  reports::Document document = reports::units_document(*list);
  return {std::move(document), [list = std::move(list)] { return reports::units_json(*list); }};
}

bool export_units(const reports::UnitList& list, const std::string& format,
                  const std::filesystem::path& out) {
  if (format != "csv" && format != "xlsx") return false;
  if (format == "xlsx" && reports::is_pipe_or_device(out))
    throw BadInput("a workbook needs a file: add --out FILE");
  format == "csv" ? reports::write_units_csv(list, out) : reports::write_units_xlsx(list, out);
  return true;
}

}  // namespace firstpass
