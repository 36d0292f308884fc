#include "reports/documents/unit_history.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "db/quality/unit_reader.hpp"
#include "db/storage/store.hpp"
#include "db/values/part_numbers.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/attachments.hpp"

namespace firstpass::reports {
namespace {

std::string run_seconds(db::Micros span) { return fmt::format("{:.2f} s", db::seconds(span)); }

Facts run_facts(const db::RunRecord& run) {
  Facts facts{
      {{"Started", db::local_text(run.started_at)},
       {"Took", fmt::format("{} (operator {})", run_seconds(run.duration), run_seconds(run.operator_time))},
       {"Station", fmt::format("{}, slot {}", run.station, run.slot)},
       {"Operator", run.operator_name},
       {"Sequence", fmt::format("{}, version {}", run.sequence->name, run.sequence->version)},
       {"Its SHA-256", run.sequence->hash.substr(0, 16) + "…"},
       {"Software", run.software},
       {"Link and jig", run.link + ", " + run.jig},
       {"Run", run.uuid}}};
  if (!run.order.empty()) facts.figures.push_back({"Order", run.order});
  if (!run.label.empty()) facts.figures.push_back({"Label", run.label});
  for (const auto& [name, value] : run.params) facts.figures.push_back({readable_name(name), value});
  return facts;
}

Table restarts_table(const db::RunRecord& run) {
  Table table{{{"Step", 0.7}, {"Power off", 1.2, Align::right}, {"Restart", 1.4}, {"Witness", 5.8}}};
  for (const db::Restart& restart : run.restarts) {
    const Tone tone = restart.status == db::RestartStatus::observed ? Tone::good : Tone::warning;
    table.rows.push_back({std::to_string(restart.step), run_seconds(restart.off_time),
                          Cell(std::string(name_of(restart.status)), tone), restart.witness});
  }
  return table;
}

void add_titled_table(Document& document, const char* title, Table table) {
  if (table.rows.empty()) return;
  document.add(Heading{title, true});
  document.add(std::move(table));
}

void add_attempts(Document& document, const db::RunRecord& run, const std::vector<Block>& attachments) {
  Table steps{{{"Step", 2.2}, {"Outcome", 1}, {"Time", 0.8, Align::right}, {"Message", 5}}};
  Table measured{{{"Step", 2}, {"Measurement", 2.2}, {"Value", 1.8}, {"Limits", 2.6}, {"Result", 1.1}}};
  for (const db::Attempt& attempt : run.attempts) {
    const std::string name = attempt_title(attempt);
    steps.rows.push_back(
        {name, outcome_cell(attempt.outcome), run_seconds(attempt.duration), attempt.message});
    for (const db::Measurement& value : attempt.measurements) {
      const std::string marginal = db::Limits{value.limits.marginal_min, value.limits.marginal_max}.text();
      measured.rows.push_back(
          {name, value.name, value.value_text(),
           value.limits.text() + (marginal.empty() ? "" : " (marginal unless " + marginal + ")"),
           value.marginal ? Cell("marginal", Tone::warning)
                          : outcome_cell(value.passed ? db::Outcome::pass : db::Outcome::fail)});
    }
  }
  add_titled_table(document, "Steps", std::move(steps));
  for (const Block& block : attachments) document.add(block);
  add_titled_table(document, "Measurements", std::move(measured));
  add_titled_table(document, "Written to the unit", writes_table(run));
  add_titled_table(document, "Restarts", restarts_table(run));
}

Fold wire_fold(const std::string& title, const std::vector<WireLine>& lines) {
  Table table{{{"Time, s", 0.9, Align::right}, {"", 1}, {"Bytes", 3.4}, {"Meaning", 4.2}}, {}, true};
  for (const WireLine& line : lines) {
    table.rows.push_back({fmt::format("{:.3f}", db::seconds(line.at)),
                          Cell(std::string(name_of(line.channel)), Tone::faint), line.bytes,
                          line.meaning + (line.repeats > 1 ? fmt::format(" (×{})", line.repeats) : "")});
  }
  return {fmt::format("{}, {} lines", title, lines.size()), {std::move(table)}};
}

/// The long parts come last, so that on paper the runs stand together.
void add_evidence(Document& document, const UnitHistory& history, const WireDecoder& decode) {
  document.add(Heading{"Sequences and wire logs"});
  std::set<std::string> texts_shown;
  for (const db::RunRecord& run : history.runs) {
    const db::SequenceText& sequence = *run.sequence;
    if (!texts_shown.insert(sequence.hash).second) continue;
    Fold text{fmt::format("The sequence as it ran: {}, version {}", sequence.name, sequence.version),
              {Paragraph{"SHA-256 " + sequence.hash, Tone::faint}}};
    for (const db::SourceFile& file : sequence.files) {
      text.blocks.emplace_back(Heading{file.path, true});
      text.blocks.emplace_back(Listing{file.text});
    }
    document.add(std::move(text));
  }
  int number = 0;
  for (const db::RunRecord& run : history.runs) {
    ++number;
    if (const std::vector<WireLine> lines = decode(run); !lines.empty())
      document.add(wire_fold(fmt::format("Wire log of run {}", number), lines));
  }
}

void add_overview(Document& document, const UnitHistory& history) {
  Table runs{{{"Run", 0.6}, {"Started", 2.7}, {"Outcome", 1.2}, {"Station", 1.6}, {"Message", 4}}};
  for (const db::RunRecord& run : history.runs) {
    const std::string purpose =
        run.purpose == db::Purpose::production ? "" : fmt::format("({} run) ", name_of(run.purpose));
    runs.add({std::to_string(runs.rows.size() + 1), db::local_text(run.started_at), outcome_cell(run.outcome),
              fmt::format("{} · {}", run.station, run.slot), purpose + run.message},
             link_to_run(run.id));
  }
  document.add(std::move(runs));
  if (history.notes.empty()) return;
  Table notes{{{"When", 2.7}, {"What", 1.6}, {"Who", 1.4}, {"Text", 4.4}}};
  for (const db::Note& note : history.notes) {
    notes.rows.push_back({db::local_text(note.at),
                          Cell(note.kind, note.kind == "scrap" ? Tone::bad : Tone::plain), note.author,
                          note.text});
  }
  document.add(Heading{"Notes, dispositions, holds, repairs and labels", true});
  document.add(std::move(notes));
}

void add_holds_and_repairs(UnitHistory& history) {
  for (const db::UnitHold& hold : history.facts.holds) {
    history.notes.push_back({history.name, hold.ends.empty() ? "hold" : "hold released",
                             hold.name + ": " + hold.reason, hold.author, hold.at, hold.uuid});
  }
  for (const db::Repair& repair : history.facts.repairs)
    history.notes.push_back({history.name, "repair", repair.text(), repair.author, repair.at, repair.uuid});
  std::stable_sort(history.notes.begin(), history.notes.end(),
                   [](const db::Note& a, const db::Note& b) { return a.at < b.at; });
}

bool is_only_held(const db::UnitFacts& unit) {
  return unit.disposition() == nullptr && !unit.standing_holds().empty();
}

}  // namespace

std::string_view name_of(db::Channel channel) {
  return std::array{"sent", "received", "note", "log"}.at(static_cast<std::size_t>(channel));
}

Cell outcome_cell(db::Outcome outcome) {
  const std::array<Cell, 5> cells{Cell("PASS", Tone::good), Cell("FAIL", Tone::bad),
                                  Cell("skipped", Tone::faint), Cell("ERROR", Tone::warning),
                                  Cell("ABORTED", Tone::warning)};
  return cells.at(static_cast<std::size_t>(outcome));
}

Table writes_table(const db::RunRecord& run) {
  Table table{{{"Setting", 1.7}, {"Value", 2.2}, {"Status", 1.2}, {"Proof", 4}}};
  for (const db::Write& write : run.writes) {
    const Tone tone =
        std::array{Tone::good, Tone::warning, Tone::bad}.at(static_cast<std::size_t>(write.status));
    table.rows.push_back({readable_name(write.setting), write.value,
                          Cell(std::string(name_of(write.status)), tone), write.proof});
  }
  return table;
}

const db::RunRecord* UnitHistory::deciding_run() const {
  const auto last = std::find_if(runs.rbegin(), runs.rend(), [](const db::RunRecord& run) {
    return run.purpose == db::Purpose::production &&
           (run.outcome == db::Outcome::pass || run.outcome == db::Outcome::fail);
  });
  return last == runs.rend() ? nullptr : &*last;
}

std::string UnitHistory::objection() const {
  if (std::string why = facts.objection(); !why.empty()) return why;
  // The pass may be missing from these runs: another station made it, or one run was asked for by its id.
  const db::RunRecord* run = deciding_run();
  if (run != nullptr && run->outcome == db::Outcome::pass) return {};
  if (const db::RunBrief* pass = facts.last_verdict(); pass->id == 0)
    return fmt::format("its pass is on record only at station {}, and on the line's server", pass->station);
  if (run == nullptr) return "no production run has passed or failed it";
  return fmt::format("it failed at {}: {}", run->failed_step_name, run->message);
}

const db::RunRecord& UnitHistory::passing_run() const {
  if (const std::string why = objection(); !why.empty()) {
    throw db::Refused(db::printable(
        fmt::format("unit {} {}: {}", name, is_only_held(facts) ? "is held" : "has not passed", why)));
  }
  return *deciding_run();
}

UnitHistory load_history(db::Connection& connection, const std::string& name, db::Detail detail) {
  UnitHistory history{name, db::holds_simulated_runs(connection), db::runs_of_unit(connection, name, detail)};
  if (history.runs.empty())
    throw db::Refused(db::printable(fmt::format("no run has the serial or label '{}'", name)));
  std::string serial;
  for (const db::RunRecord& run : history.runs) serial = run.serial.empty() ? serial : run.serial;
  if (!serial.empty()) {
    history.name = serial;
  }
  history.facts =
      db::load_unit(connection, {serial, serial.empty() ? db::unit_name(history.runs.back()) : ""});
  history.notes = db::notes_of(connection, history.runs);
  add_holds_and_repairs(history);
  return history;
}

Document run_document(const db::RunRecord& run, bool simulated, const WireDecoder& decode,
                      PictureReader& reader) {
  const std::string& unit = run.serial.empty() ? run.label : run.serial;
  Document document = new_document(unit.empty() ? "Run of a unit with no serial" : "Run of " + unit,
                                   fmt::format("{} · {} run", run.model, name_of(run.purpose)), simulated);
  const Cell outcome = outcome_cell(run.outcome);
  document.add(Banner{outcome.text + (run.failed_step_name.empty() ? "" : " at " + run.failed_step_name) +
                          (run.message.empty() ? "" : ": " + run.message),
                      outcome.tone});
  if (const std::vector<WireLine> lines = decode(run); !lines.empty())
    document.add(wire_fold("Wire log", lines));
  document.add(run_facts(run));
  add_attempts(document, run, attachment_blocks_of(run, reader));
  return document;
}

Document history_document(const UnitHistory& history, const WireDecoder& decode) {
  const db::RunRecord& last = history.runs.back();
  Document document = new_document(
      "Unit " + history.name,
      db::part_number_in(last.params, last.model) + (last.label.empty() ? "" : " · label " + last.label),
      history.simulated);
  const std::string objection = history.objection();
  const char* verdict = history.facts.is_scrapped() ? "SCRAPPED: " : "NOT PASSED: ";
  if (is_only_held(history.facts)) verdict = "HELD: ";
  document.add(objection.empty()
                   ? Banner{"PASS on " + db::local_text(history.passing_run().started_at), Tone::good}
                   : Banner{verdict + objection, Tone::bad});
  add_overview(document, history);
  const std::vector<std::vector<Block>> attachments = attachment_blocks(history.runs);
  for (std::size_t index = 0; index < history.runs.size(); ++index) {
    const db::RunRecord& run = history.runs[index];
    document.add(
        Heading{fmt::format("Run {}: {}", index + 1, outcome_cell(run.outcome).text), false, run.id});
    document.add(run_facts(run));
    add_attempts(document, run, attachments[index]);
  }
  add_evidence(document, history, decode);
  return document;
}

}  // namespace firstpass::reports
