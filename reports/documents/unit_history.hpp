// Everything that is known of one unit.
#pragma once

#include "db/runs/run_reader.hpp"
#include "db/units/standing.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

struct UnitHistory {
  db::Standing standing;
  bool simulated = false;
  /// The whole records of its runs, in its order. At a station of a line, only those that were made there.
  std::vector<db::RunRecord> runs = {};

  std::string name() const { return standing.history.name(); }
};

/// By serial or board label. By a run's id, it has only that run's record. Throws db::Refused if there is no
/// such unit.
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

/// Whether the unit may ship, every reason why not, and what must happen next.
std::vector<Block> standing_blocks(const db::Standing& standing);

Document history_document(const UnitHistory& history, const WireDecoder& decode);

/// One run: its wire log, its steps and its pictures.
Document run_document(const db::RunRecord& run, bool simulated, const WireDecoder& decode,
                      PictureReader& reader);

/// "PASS", in its colour.
Cell outcome_cell(db::Outcome outcome);
Table writes_table(const db::RunRecord& run);
std::string_view name_of(db::Channel channel);

}  // namespace firstpass::reports
