// Which board label goes with which serial. Each run that has both ties them, and only QA parts them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/storage/sql.hpp"

namespace firstpass::db {

struct Serial {
  std::string text;
  std::string pattern;
  std::int64_t number = 0;
  std::string model;
};

/// From a row that starts with those four.
inline Serial serial_from(const Row& row) { return {row.text(0), row.text(1), row.integer(2), row.text(3)}; }

struct Tie {
  Serial serial;
  /// The bytes by which the unit is known; empty if it stores none that name it.
  std::string data;
  /// When the serial was last read back from the unit.
  std::optional<Timestamp> proved_at;
};

/// In any letter case of the label.
std::vector<std::string> serials_of_label(Connection& connection, const std::string& label);
/// One for each serial, in any letter case of the label. A label may also be the serial itself.
std::vector<Tie> ties_of_label(Connection& connection, const std::string& label);
/// One spelling of each.
std::vector<std::string> labels_of_serial(Connection& connection, const std::string& serial);
/// What the ledger knows of a serial, in any letter case; an exact match comes first.
std::optional<Tie> find_issued(Connection& connection, const std::string& serial);

/// The board that holds this serial has this label from now on, and each has no other.
void relabel(Connection& connection, const std::string& label, const Tie& tie);

/// Says how this serial shares a label, or has two; empty if it does neither.
std::string conflict_of(Connection& connection, const std::string& serial);

enum class Whose { anyones, this_stations };
/// A sentence for each label with two serials, and each serial with two labels; at most 20.
std::vector<std::string> describe_conflicts(Connection& local, Whose whose);

/// The columns that a tie has on a station and on the server.
constexpr const char* tie_columns = "uuid, label, serial, pattern, number, model, data, proved, at, ends";

}  // namespace firstpass::db
