// Adds to units' histories.
#pragma once

#include "db/storage/sql.hpp"
#include "db/units/history.hpp"

namespace firstpass::db {

/// A fact that comes after all of this history, and is dated now.
Fact next_fact(const History& history, FactKind kind, std::string author, std::string text);

/// The end of a hold, or the repair that follows a verdict.
Fact release_of(const History& history, const Fact& hold, std::string author, std::string reason);
Fact repair_after(const History& history, const Fact& verdict, std::string author, std::string action,
                  std::string part);

/// "H-3F9A1C": short enough to type, and made without asking the line.
std::string new_hold_name();
/// The same for what a customer sees: ten decimal digits after the prefix.
std::string new_number(const char* prefix);

/// Stores what people and printers have done at this station, each also in the table of its kind: `holds`,
/// `repairs` or `notes`.
void record_facts(Connection& local, std::vector<Fact> facts);

/// Stores the end of a run whose start is stored, and its fact. A run that was cut off has no attempts, and
/// only the `failures` that it had shown.
void record_run_end(Connection& local, const RunRecord& run, const std::vector<Attempt>& failures = {});

/// For `Fact::origin`.
std::string origin_of(Connection& local);

}  // namespace firstpass::db
