// Reads finished runs back, from a station's file or a line's server, a page at a time.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Empty fields select everything.
struct Filter {
  std::optional<Timestamp> from;
  std::optional<Timestamp> until;  ///< not included
  std::string model;
  std::string order;
  std::string operator_name;
  std::string station;
  std::optional<int> slot;
  std::string sequence_version;
  std::string stage;
  /// As in "glass=G-2451". It selects all runs of the units that have it, at whatever stage it was recorded.
  std::string lot;
};

/// Selects the ids of those runs, once the lot and a closing bracket are added.
constexpr const char* runs_of_lot_sql =
    "SELECT r.run FROM lots l CROSS JOIN unit_facts u CROSS JOIN unit_facts r WHERE u.fact = l.fact AND "
    "lower(r.unit) = lower(u.unit) AND r.run > 0 AND lower(l.lot) = lower(";

/// How much of each run is read; each level includes the one before.
enum class Detail {
  verdict,
  figures,  ///< attempts without their messages, a kind and a cause only for a failed one, and numeric
            ///< measurements
  steps,    ///< all of the attempts and measurements, the writes, the restarts and the parameters
  everything,
};

/// `ordered_at` sorts one station's runs, even where its clock was set back.
using EachRun = std::function<void(const RunRecord&, Timestamp ordered_at)>;

/// In the order of storing, in constant memory.
void for_each_run(Connection& connection, const Filter& filter, Detail detail, const EachRun& each);
void for_each_run(Connection& connection, const std::vector<std::int64_t>& ids, Detail detail,
                  const EachRun& each);

/// The serial of the unit that the slot judged last before this run, if that unit passed; otherwise empty.
std::string serial_just_passed(Connection& connection, const RunRecord& run);

}  // namespace firstpass::db
