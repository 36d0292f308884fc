// The lots of parts that units were built with. A lot is named as in "glass=G-2451", in any letter case.
#pragma once

#include "db/units/history.hpp"
#include "db/units/identity.hpp"

namespace firstpass::db {

std::vector<std::string> all_lots(Connection& connection);
/// Each unit that has ever had it.
std::set<UnitKey> units_of_lot(Connection& connection, const std::string& lot);
/// Those of them that were ever shipped or scrapped.
std::set<UnitKey> units_of_lot_perhaps_gone(Connection& connection, const std::string& lot);

// A recall belongs to its lot. It is stored once, and enters the history of every unit that has the lot,
// whenever and wherever that was built, as a hold that only QA ends.

/// Those that stand, each as that hold.
std::vector<Fact> standing_recalls(Connection& connection);
/// Null if none of them is of this lot.
const Fact* recall_of(const std::vector<Fact>& recalls, const std::string& lot);
/// Adds to one unit's facts the recalls of its lots.
void add_recalls(std::vector<Fact>& facts, const std::vector<Fact>& recalls);
/// Returns the hold's name.
std::string recall_lot(Connection& local, const std::string& lot, const std::string& reason,
                       const std::string& author);
void end_recall(Connection& local, const Fact& recall, const std::string& reason, const std::string& author);

/// The lot of this part that the unit is known to have; empty if none, or if it was worked on since.
std::string lot_in_unit(const History& unit, const std::string& part);

// The lot of a part that a station is using up; empty if nobody has said.
std::string lot_in_use(Connection& local, const std::string& station, const std::string& part);
void use_lot(Connection& local, const std::string& station, const std::string& part, const std::string& lot);

}  // namespace firstpass::db
