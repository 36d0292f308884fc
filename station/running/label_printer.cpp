#include "station/running/label_printer.hpp"

#include "db/units/recording.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/render/output_file.hpp"
#include "sequences/api/standing_words.hpp"
#include "sequences/definition/pattern.hpp"
#include "station/bench/label_form.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/line_records.hpp"

namespace firstpass {
namespace {

Delivery deliver(const LabelPlan& plan, const std::string& serial, const std::string& label) {
  if (plan.to.scheme == "tcp") return send_to_network_printer(plan.to.target, label);
  if (plan.to.scheme != "pdf") return send_to_printer_file(plan.to.target, label, plan.to.scheme == "file");
  std::error_code error;
  std::filesystem::create_directories(plan.to.target, error);
  if (error) {
    throw StationError(
        phrase("cannot make the labels' folder {} ({}): name a folder that you may write, then reprint",
               plan.to.target, error.message()));
  }
  reports::write_file(std::filesystem::path(plan.to.target) / (reports::safe_file_name(serial) + ".pdf"),
                      label);
  return Delivery::written_to_file;
}

enum class Copy { first, again };

const char* note_kind(Delivery delivery, Copy copy) {
  if (delivery == Delivery::sent) return copy == Copy::first ? "label sent" : "label sent again";
  return copy == Copy::first ? "label printed" : "label reprinted";
}

PrintedLabel print_and_log(const Bench& bench, db::Store& store, const db::History& unit,
                           const db::RunRecord& run, Copy copy, const std::string& author) {
  const auto log = [&](const char* what, const std::string& text) {
    db::Fact fact = db::next_fact(unit, db::FactKind::label, author, text);
    fact.name = what;
    store.write([&](db::Connection& connection) { db::record_facts(connection, {fact}); });
  };
  LabelPlan plan = bench.label.value();
  PrintedLabel printed;
  try {
    // A template, if there is one, is the last of a sequence's files, and is never Lua.
    if (run.sequence->files.size() > 1 && !run.sequence->files.back().path.ends_with(".lua"))
      plan = label_plan_for(plan, require_sound(load_sequence(*run.sequence, {run.params}), {}));
    const std::string label = render_label(plan, run, bench.kind());
    printed = {deliver(plan, run.serial, label), doubt_about_label(plan, run, bench.kind(), label)};
  } catch (const std::exception& problem) {
    log(db::label_failed, problem.what());
    throw StationError(message_of(problem));
  }
  log(note_kind(printed.delivery, copy),
      plan.to.text() + (printed.doubt.empty() ? "" : "; " + printed.doubt.english()));
  return printed;
}

}  // namespace

PrintedLabel reprint_label(const Bench& bench, db::Store& store, const std::string& serial,
                           const Badge& badge) {
  badge.require(store, Permission::test_units, "reprint labels");
  if (!bench.label) throw BadInput(phrase("this bench has no printer: add [label] to its file"));
  UnitFinder finder(store, Scope::station);
  const db::Standing unit = finder.find(serial);
  const db::RunRecord run = finder.record_of(db::require_may_ship(unit), db::Detail::steps);
  if (run.serial.empty()) throw BadInput(phrase("this unit has no serial to put on a label"));
  PrintedLabel printed = print_and_log(bench, store, unit.history, run, Copy::again, badge.name());
  if (const Message doubt = finder.doubt(); !doubt.empty())
    printed.doubt = printed.doubt.empty() ? doubt : doubt + "; " + printed.doubt;
  return printed;
}

PrintedLabel print_trial_label(const Bench& bench) {
  if (!bench.label) throw BadInput(phrase("this bench has no printer: add [label] to its file"));
  db::RunRecord run{
      .started_at = db::wall_clock(), .station = bench.station, .model = "VK204-25", .serial = "TRIAL-LABEL"};
  // An order would fill the template's other fields.
  const Pattern layout(bench.label->layout);
  for (const Pattern::Piece& piece : layout.pieces()) {
    if (piece.is_field) run.params[piece.text] = "0";
  }
  const std::string label = render_label(*bench.label, run, bench.kind());
  return {deliver(*bench.label, run.serial, label),
          doubt_about_label(*bench.label, run, bench.kind(), label)};
}

void LabelPrinter::attempt(int slot, event::LabelPrinted result, std::function<PrintedLabel()> printing) {
  worker_.post([this, slot, result = std::move(result), printing = std::move(printing)]() mutable {
    try {
      if (const Message doubt = printing().doubt; !doubt.empty()) sink_({slot, event::Notice{doubt}});
    } catch (const std::exception& problem) {
      result.problem = message_of(problem);
      result.is_withheld = dynamic_cast<const db::Refused*>(&problem) != nullptr ||
                           dynamic_cast<const BadInput*>(&problem) != nullptr;
    }
    sink_({slot, result});
    after_label_();
  });
}

void LabelPrinter::print_if_passed(const std::shared_ptr<const db::RunRecord>& run) {
  if (!bench_.label || run->outcome != db::Outcome::pass || run->purpose != db::Purpose::production ||
      run->serial.empty() || !db::is_last_stage(run->route, run->stage))
    return;
  attempt(run->slot, {run->serial}, [this, run] {
    const db::Standing unit = ledger_.standing_after(*run).value();
    if (!unit.may_ship()) throw Translatable<db::Refused>(why_not_to_ship(unit));
    if (unit.pass->uuid != run->uuid)
      throw Translatable<db::Refused>(
          phrase("{} has passed again at station {}", run->serial, unit.pass->station));
    return print_and_log(bench_, store_, unit.history, *run, Copy::first, run->operator_name);
  });
}

void LabelPrinter::reprint(int slot, const std::string& serial, const Badge& badge) {
  attempt(slot, {.serial = serial, .is_reprint = true},
          [this, serial, badge] { return reprint_label(bench_, store_, serial, badge); });
}

}  // namespace firstpass
