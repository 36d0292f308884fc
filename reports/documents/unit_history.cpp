#include "reports/documents/unit_history.hpp"

#include <algorithm>
#include <charconv>
#include <set>

#include <fmt/core.h>

#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/wording.hpp"
#include "db/values/part_numbers.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/attachments.hpp"
#include "reports/documents/audit/audit_reports.hpp"

namespace firstpass::reports {
namespace {

std::string run_seconds(db::Micros span) { return fmt::format("{:.2f} s", db::seconds(span)); }

/// An address is written as the manuals and the saved settings write it.
Figure parameter_in_words(const std::string& name, const std::string& value) {
  int address = 0;
  const char* const end = value.data() + value.size();
  if (name == "address" && !value.empty() && std::from_chars(value.data(), end, address).ptr == end)
    return {"I²C address", fmt::format("0x{:02X}", address)};
  return {readable_name(name), value};
}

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
  if (!run.stage.empty()) facts.figures.push_back({"Stage", run.stage + " (of " + run.route + ")"});
  if (!run.order.empty()) facts.figures.push_back({"Order", run.order});
  if (!run.label.empty()) facts.figures.push_back({"Label", run.label});
  for (const auto& [name, value] : run.params) facts.figures.push_back(parameter_in_words(name, value));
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
  Table steps{{{"Step", 2.2}, {"Outcome", 1}, {"Took", 0.8, Align::right}, {"Message", 5}}};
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
  add_titled_table(document, "Measured with", calibrations_table(run.instruments));
  for (Block& block : reading_blocks(run)) document.add(std::move(block));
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

/// From 1, among all the unit's runs.
std::ptrdiff_t number_of_run(const UnitHistory& history, const db::RunRecord& run) {
  const db::History& unit = history.standing.history;
  return std::count_if(unit.facts().data(), unit.find(run.uuid) + 1,
                       [](const db::Fact& fact) { return fact.kind == db::FactKind::run; });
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
  for (const db::RunRecord& run : history.runs) {
    if (const std::vector<WireLine> lines = decode(run); !lines.empty())
      document.add(wire_fold(fmt::format("Wire log of run {}", number_of_run(history, run)), lines));
  }
}

void add_overview(Document& document, const db::History& unit) {
  Table runs{{{"Run", 0.6}, {"Started", 2.7}, {"Outcome", 1.2}, {"Station", 1.6}, {"Message", 4}}};
  Table notes{{{"After run", 0.9}, {"When", 2.7}, {"What", 1.6}, {"Who", 1.4}, {"Text", 3.9}}};
  for (const db::Fact& fact : unit.facts()) {
    if (fact.kind != db::FactKind::run) {
      notes.rows.push_back({std::to_string(runs.rows.size()), db::local_text(fact.at),
                            Cell(fact.what(), fact.kind == db::FactKind::scrap ? Tone::bad : Tone::plain),
                            fact.author, fact.description()});
      continue;
    }
    const db::RunDigest& run = fact.run;
    const std::string purpose =
        run.purpose == db::Purpose::production ? "" : fmt::format("({} run) ", name_of(run.purpose));
    runs.add({std::to_string(runs.rows.size() + 1), db::local_text(fact.at), outcome_cell(run.outcome),
              fmt::format("{} · {}", fact.station, run.slot), purpose + run.message},
             run.id != 0 ? link_to_run(run.id) : nullptr);
  }
  document.add(std::move(runs));
  add_titled_table(document, "Notes, dispositions, holds, repairs and labels", std::move(notes));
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

UnitHistory load_history(db::Connection& connection, const std::string& name, db::Detail detail) {
  std::optional<db::History> found = db::find_history(connection, name);
  if (!found) throw db::Refused(db::printable(fmt::format("no run has the serial or label '{}'", name)));
  UnitHistory history{db::standing_of(std::move(*found)), db::holds_simulated_runs(connection)};
  const db::History& unit = history.standing.history;
  const db::Fact* only_run = unit.find(db::folded(name));
  std::vector<std::int64_t> ids;
  for (const db::Fact& fact : unit.facts()) {
    if (fact.run.id != 0 && (only_run == nullptr || only_run == &fact)) ids.push_back(fact.run.id);
  }
  history.runs.resize(ids.size());
  std::map<std::int64_t, db::RunRecord*> places;
  for (std::size_t place = 0; place < ids.size(); ++place) places[ids[place]] = &history.runs[place];
  std::ranges::sort(ids);
  db::for_each_run(connection, ids, detail,
                   [&](const db::RunRecord& run, db::Timestamp) { *places.at(run.id) = run; });
  std::erase_if(history.runs, [](const db::RunRecord& run) { return run.id == 0; });
  return history;
}

std::vector<Block> standing_blocks(const db::Standing& standing) {
  if (standing.may_ship())
    return {Banner{"MAY SHIP: PASS on " + db::local_text(standing.pass->at), Tone::good}};
  const std::vector<db::Wording> reasons = db::words_for_reasons(standing);
  std::vector<Block> blocks{
      Banner{fmt::format("{}: {}", db::headline_of(standing), reasons[0].english()), Tone::bad}};
  for (const db::Wording& reason : std::span(reasons).subspan(1))
    blocks.emplace_back(Paragraph{"Also, " + reason.english(), Tone::bad});
  blocks.emplace_back(Paragraph{"It may not ship. " + db::words_for_next(standing).english()});
  return blocks;
}

Document run_document(const db::RunRecord& run, bool simulated, const WireDecoder& decode,
                      PictureReader& reader) {
  const std::string& unit = run.unit_name();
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
  const db::History& unit = history.standing.history;
  const std::string part = history.standing.part();
  Document document = new_document(
      "Unit " + unit.name(),
      (part.empty() ? unit.model() : part) + (unit.label.empty() ? "" : " · label " + unit.label),
      history.simulated);
  for (Block& block : standing_blocks(history.standing)) document.add(std::move(block));
  add_overview(document, unit);
  if (history.runs.empty()) {
    document.add(Paragraph{"Its runs were made at other stations. The whole line's report has their steps.",
                           Tone::faint});
    return document;
  }

  const std::vector<std::vector<Block>> attachments = attachment_blocks(history.runs);
  for (std::size_t index = 0; index < history.runs.size(); ++index) {
    const db::RunRecord& run = history.runs[index];
    document.add(
        Heading{fmt::format("Run {}: {}", number_of_run(history, run), outcome_cell(run.outcome).text), false,
                run.id});
    document.add(run_facts(run));
    add_attempts(document, run, attachments[index]);
  }
  add_evidence(document, history, decode);
  return document;
}

}  // namespace firstpass::reports
