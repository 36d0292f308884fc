// Lets every station of a line know which label goes with which serial, and what QA has decided of each unit.
#pragma once

#include <optional>
#include <string>

#include "db/production/ledger.hpp"
#include "db/storage/store.hpp"

namespace firstpass::db {

/// Sends the station's ties, and receives the others' ties and dispositions.
void exchange_ties(Store& store, Connection& server);

/// Receives those of one label or serial at once, with its failures, repairs and holds. Returns the serial of
/// that name, in any letter case.
std::optional<Issued> fetch_ties_of(Store& store, Connection& server, const std::string& name);

}  // namespace firstpass::db
