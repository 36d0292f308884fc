// Streams runs into other programs' formats. Each returns how many runs it wrote.
#pragma once

#include <filesystem>

#include "db/runs/run_reader.hpp"

namespace firstpass::reports {

/// A row for each step.
std::int64_t export_csv(db::Connection& connection, const db::Filter& filter,
                        const std::filesystem::path& out);
/// Sheets of runs, steps, measurements and writes.
std::int64_t export_xlsx(db::Connection& connection, const db::Filter& filter,
                         const std::filesystem::path& out);
/// A folder with a file for each run.
std::int64_t export_openhtf(db::Connection& connection, const db::Filter& filter,
                            const std::filesystem::path& out);
/// A suite for each run, and a case for each step.
std::int64_t export_junit(db::Connection& connection, const db::Filter& filter,
                          const std::filesystem::path& out);

}  // namespace firstpass::reports
