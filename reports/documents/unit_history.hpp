// Everything that is known of one unit.
#pragma once

#include "db/quality/unit_facts.hpp"
#include "db/runs/run_reader.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

struct UnitHistory {
  std::string name;  ///< its serial, if it has one
  bool simulated = false;
  std::vector<db::RunRecord> runs;
  /// With an entry for each hold, release and repair.
  std::vector<db::Note> notes;
  db::UnitFacts facts;

  /// The last production run that passed or failed; null if there is none.
  const db::RunRecord* deciding_run() const;
  /// A scrap stands for good; a rework until the unit is tested again. Null if none stands.
  const db::Note* disposition() const { return facts.disposition(); }
  /// Why the unit may not ship; empty if it may.
  std::string objection() const;
  /// Throws db::Refused, with the objection, unless the unit may ship.
  const db::RunRecord& passing_run() const;
};

/// By serial, board label or run id. Throws db::Refused if there is no such unit.
UnitHistory load_history(db::Connection& connection, const std::string& name,
                         db::Detail detail = db::Detail::everything);

struct WireLine {
  db::Micros at{};
  db::Channel channel = db::Channel::note;
  std::string bytes;  ///< in hexadecimal
  std::string meaning;
  int repeats = 1;
};

/// Reports know nothing of the protocol, so the station lends them this.
using WireDecoder = std::function<std::vector<WireLine>(const db::RunRecord&)>;

Document history_document(const UnitHistory& history, const WireDecoder& decode);
std::string history_json(const UnitHistory& history, const WireDecoder& decode);

/// One run: its wire log, its steps and its pictures.
Document run_document(const db::RunRecord& run, bool simulated, const WireDecoder& decode,
                      PictureReader& reader);

/// "PASS", in its colour.
Cell outcome_cell(db::Outcome outcome);
Table writes_table(const db::RunRecord& run);
std::string_view name_of(db::Channel channel);

}  // namespace firstpass::reports
