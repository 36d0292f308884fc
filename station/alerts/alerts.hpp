// Brings the alerts up to date with the records, and reports them.
#pragma once

#include "db/quality/alert_rows.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// Any number of programs may call it: each episode is stored once. Returns the open alerts, newest first.
std::vector<db::Alert> update_alerts(ReportSource& source, db::Timestamp now = db::wall_clock());

/// The open ones with the lots that may explain them, and the last hundred that have cleared.
Report alerts_report(ReportSource& source);

/// `site` comes before the address of its runs.
std::string alert_json(const db::Alert& alert, const std::string& site = {});

/// Of its runs or, if it has none, of the list of alerts.
inline std::string address_of(const db::Alert& alert, const std::string& site) {
  return site + (alert.runs.empty() ? "/alerts" : "/runs?" + alert.runs);
}

}  // namespace firstpass
