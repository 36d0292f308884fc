// Dates as QA types them, in local time.
#pragma once

#include "db/runs/run_reader.hpp"

namespace firstpass::reports {

/// The end of a span includes all of the day, or the minute, that it names.
enum class Edge { start, end };

/// "2026-03-01", "2026-03-01 14:30", the same with "Z" or "+01:00", "today", "yesterday", or "7d" for
/// seven days ago. Throws db::Refused.
db::Timestamp parse_moment(const std::string& text, Edge edge, db::Timestamp now = db::wall_clock());

/// "CET (UTC+01:00)"
std::string zone_text(db::Timestamp at = db::wall_clock());
/// "2026-03-01T09:15:00+01:00"
std::string iso_local(db::Timestamp time);

/// "All runs", or "From 2026-03-01 00:00 CET · model VK204-25".
std::string describe(const db::Filter& filter);

}  // namespace firstpass::reports
