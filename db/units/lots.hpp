// The lots of parts that units were built with. A lot is named as in "glass=G-2451", in any letter case.
#pragma once

#include "db/units/history_reader.hpp"

namespace firstpass::db {

std::vector<std::string> all_lots(Connection& connection);
/// Each unit that has ever had it.
std::set<UnitKey> units_of_lot(Connection& connection, const std::string& lot);
/// The name of a hold on that lot which still stands on some unit; empty if there is none.
std::string recall_of(Connection& connection, const std::string& lot);

/// The lot of this part that the unit is known to have; empty if none, or if it was worked on since.
std::string lot_in_unit(const History& unit, const std::string& part);

// The lot of a part that a station is using up; empty if nobody has said.
std::string lot_in_use(Connection& local, const std::string& station, const std::string& part);
void use_lot(Connection& local, const std::string& station, const std::string& part, const std::string& lot);

}  // namespace firstpass::db
