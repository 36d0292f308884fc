// Notices when a measurement's mean moves toward one of its limits. docs/alerts.md has the method.
#pragma once

#include <map>

#include "db/quality/alert_rows.hpp"
#include "db/runs/record.hpp"

namespace firstpass {

/// Plain data, so that it can be stored between two looks.
struct DriftWatch {
  struct Track {
    std::string limits;
    double values = 0;
    double usual = 0;
    double lately = 0;
    double last = 0;
    double mean_range = 0;
    bool is_open = false;
  };

  /// Takes a production run with its figures. Adds the episodes that begin or end with it.
  void see(const db::RunRecord& run, std::vector<db::Alert>& news);

  /// By the alert's subject.
  std::map<std::string, Track> tracks;
};

}  // namespace firstpass
