// A list of runs for other programs, with a row for each entry, in its order.
#pragma once

#include <filesystem>

#include "reports/runs/run_list.hpp"

namespace firstpass::reports {

void export_list_csv(db::Connection& records, const RunList& list, const std::filesystem::path& out);
void export_list_xlsx(db::Connection& records, const RunList& list, const std::filesystem::path& out);
/// An array of objects.
void export_list_json(db::Connection& records, const RunList& list, const std::filesystem::path& out);

}  // namespace firstpass::reports
