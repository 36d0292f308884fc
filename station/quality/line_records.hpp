// Finds the unit, slot or release that QA means, here or on the line, and tells the line what QA has
// recorded.
#pragma once

#include <memory>
#include <string>

#include "db/production/releases.hpp"
#include "db/units/standing.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// Loads units' histories, and asks the line's server first. For the station's scope, it goes on without a
/// server that is away.
class UnitFinder {
 public:
  UnitFinder(db::Store& store, Scope scope);

  /// By serial, board label or run id; "label:" or "serial:" may come first. Throws BadInput if there is no
  /// such unit, and StationError if only a server that is away could say.
  db::Standing find(const std::string& name);

  /// The same, but nothing for a unit that is not known.
  std::optional<db::Standing> look_for(const std::string& name);
  /// Only learns what the line knows under this name.
  void ask_about(const std::string& name);

  /// The whole record of one of a unit's runs. Throws db::Refused if only a server that is away has it.
  db::RunRecord record_of(const db::Fact& run, db::Detail detail);

  /// A warning if the server is away; otherwise empty.
  Message doubt() const;

  bool has_server() const { return server_ != nullptr; }
  /// Runs `work(db::Connection&)` on the line's records or, without a server, on the station's.
  template <typename Work>
  auto read_widest(Work work) {
    if (!server_) return store_.read(std::move(work));
    const db::Transaction snapshot(*server_, db::Access::read);
    return work(*server_);
  }

 private:
  db::Store& store_;
  Scope scope_;
  bool is_on_line_;
  std::unique_ptr<db::Connection> server_;
};

/// `station` if it has that slot; without one, the only station that has. Throws BadInput.
std::string station_of_slot(db::Connection& connection, const std::string& station, int slot);

/// By its number at this station, or by the first digits of its hash. Throws BadInput.
db::Release release_meant(db::Store& store, const std::string& typed);

/// Sends what QA has just recorded at once, if the station is on a line. For the line's scope, it throws
/// StationError if that fails. Otherwise it then returns a warning.
Message tell_line(db::Store& store, Scope scope);
/// Learns of all the other stations' facts, for what covers many units. Returns a warning if the server is
/// away.
Message ask_line(db::Store& store);

}  // namespace firstpass
