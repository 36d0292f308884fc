// A year of a busy factory, 1,000,000 runs, made quickly from 250 that went through the engine.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::bench {

constexpr std::int64_t runs_in_million = 1'000'000;

/// Follows the runs of a new Archive, in a station's file or on a server, with copies of them. The copies
/// have 4 stations of 4 slots, 3 operators, an order for each 500, and labels. Each failed unit is tested
/// again, and every time and every reading is a little different. Wire logs and writes are not copied.
void grow_to_million(db::Connection& records, bool is_server);

}  // namespace firstpass::bench
