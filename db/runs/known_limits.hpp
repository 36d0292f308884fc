// Which limits each sequence's text has been seen to set, so that one which a script loses is noticed.
#pragma once

#include <set>

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Names a step, a measurement, and one of "min", "max" and "equals".
using LimitNames = std::set<std::string>;

/// Those that are set.
LimitNames limits_set_in(const RunRecord& run);
/// Those that are not, each with its kind.
std::vector<std::pair<std::string, std::string>> limits_unset_in(const Attempt& step,
                                                                 const Measurement& measured);

/// For one part number, since some limits come with its options.
LimitNames known_limits(Connection& local, const std::string& sequence_hash, const std::string& part);
void add_known_limits(Connection& local, const std::string& sequence_hash, const std::string& part,
                      LimitNames limits);

}  // namespace firstpass::db
