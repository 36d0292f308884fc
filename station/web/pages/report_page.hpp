// Shows a report as a page or, if its address asks for a format, as a download.
#pragma once

#include "reports/analysis/unit_lists.hpp"
#include "reports/runs/run_list.hpp"
#include "station/web/pages/visit.hpp"

namespace firstpass::web {

struct Shown {
  Report report;
  /// If it lists units, which then come as CSV and xlsx too.
  std::shared_ptr<const reports::UnitList> units = {};
  /// Of a list that has pages.
  std::size_t total = 0;
};
Shown shown_units(reports::UnitList list);

/// It is kept for others who ask for the same address.
std::shared_ptr<const Shown> shown_for(const Visit& visit, const std::function<Shown(ReportSource&)>& make);

/// HTML that goes around the report.
struct Surroundings {
  std::string tools = {};
  std::string actions = {};
  std::string after = {};
  /// Besides those that the report has by itself.
  std::vector<std::string> formats = {};
};
Response report_page(const Visit& visit, const Shown& shown, const Surroundings& around = {});

Response download_of(const std::string& name, const std::string& format, std::string bytes);
/// What `write` puts into a file.
std::string bytes_written_by(const std::function<void(const std::filesystem::path&)>& write);

}  // namespace firstpass::web
