// Loads units' histories, hundreds to a query, from a station's file or a line's server.
#pragma once

#include "db/units/fact_rows.hpp"
#include "db/units/identity.hpp"
#include "db/units/standing.hpp"

namespace firstpass::db {

using EachUnit = std::function<void(const Standing&)>;

/// Each unit once. Steps are left out only for a unit that has only ever passed, whose standing does not need
/// them.
void for_each_unit(Connection& connection, const std::set<UnitKey>& units, const EachUnit& each,
                   Steps steps = Steps::left_out);

/// Each of these facts that is here, with the standing of its unit. A unit's facts come together, in its
/// order.
void for_each_fact(Connection& connection, const std::set<std::string>& uuids,
                   const std::function<void(const Fact&, const Standing&)>& each);

std::set<UnitKey> units_ever_held(Connection& connection);

/// By serial, board label or run id, in any letter case. Nothing if there is no such unit.
std::optional<History> find_history(Connection& connection, const std::string& name);

/// Of a board on the bench: all that is known under its serial and under its label. Either may be empty.
/// It has no `conflict` and is never `is_under_test`, so it cannot say whether the unit may ship.
History history_of_board(Connection& connection, const std::string& serial, const std::string& label);

}  // namespace firstpass::db
