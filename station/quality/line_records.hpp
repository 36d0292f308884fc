// Finds the unit, slot or release that QA means, here or on the line, and tells the line what QA has
// recorded.
#pragma once

#include <memory>
#include <string>

#include "db/production/releases.hpp"
#include "db/quality/unit_facts.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// A station of a line also asks its server, since the unit may have been tested anywhere. For the station's
/// scope, it goes on without a server that is away.
class UnitFinder {
 public:
  UnitFinder(db::Store& store, Scope scope);

  struct Found {
    db::UnitFacts unit;
    bool is_from_server = false;
  };
  /// From wherever its record is newer. Throws BadInput if it has no run.
  Found find(const std::string& name);

  /// Runs `work(db::Connection&)` where that unit was found.
  template <typename Work>
  auto read_with(const Found& found, Work work) {
    if (!found.is_from_server) return store_.read(std::move(work));
    const db::Transaction snapshot(*server_, db::Access::read);
    return work(*server_);
  }

 private:
  db::Store& store_;
  Scope scope_;
  std::unique_ptr<db::Connection> server_;
};

/// `station` if it has that slot; without one, the only station that has. Throws BadInput.
std::string station_of_slot(db::Connection& connection, const std::string& station, int slot);

/// By its number at this station, or by the first digits of its hash. Throws BadInput.
db::Release release_meant(db::Store& store, const std::string& typed);

/// Sends what QA has just recorded at once, if the station is on a line. For the line's scope, it throws
/// StationError if that fails. Otherwise it then returns a warning.
Message tell_line(db::Store& store, Scope scope);
/// One after the other. Either may be empty.
inline Message sentences(const Message& first, const Message& second) {
  return first.empty() || second.empty() ? first + second : first + " " + second;
}
/// Learns of the other stations' holds, failures and dispositions. Returns a warning if the server is away.
Message ask_line(db::Store& store);

struct ShippingRecord {
  reports::UnitHistory history;
  Message doubt = {};
};
/// For a label or a certificate of one of this station's units, as the line knows it now. Throws db::Refused.
ShippingRecord shipping_record(db::Store& store, const std::string& name);

/// The name under which the database finds the unit that QA means. "label:" or "serial:" may come first.
std::string unit_meant(db::Connection& connection, const std::string& name);

}  // namespace firstpass
