// Notices when a slot, a cause or a product fails more units than chance explains. docs/alerts.md has the
// method.
#pragma once

#include <deque>
#include <map>

#include "db/quality/alert_rows.hpp"
#include "db/runs/record.hpp"

namespace firstpass {

/// Plain data, so that it can be stored between two looks.
struct FailureWatch {
  struct Miss {
    std::string station;
    int slot = 0;
    std::string cause;
  };
  /// A cumulative sum of the evidence that a rate of failure has risen.
  struct Chart {
    double units = 0;  ///< these two give the usual rate
    double failures = 0;
    double sum = 0;
    bool is_open = false;
    // Since the sum was last 0.
    std::int64_t since_us = 0;
    int units_since = 0;
    std::vector<Miss> misses;
    // Of a slot.
    int in_a_row = 0;
    int row_limit = 0;
  };

  /// Takes a production run that passed or failed. Adds the episodes that begin or end with it.
  void see(const db::RunRecord& run, std::vector<db::Alert>& news);

  Chart all;
  /// By the alert's kind, and then its subject.
  std::map<std::string, std::map<std::string, Chart>> charts;
  /// A retest says nothing new.
  std::deque<std::string> failed_lately;
  std::int64_t day = 0;
  int units_today = 0;
  int units_the_day_before = 0;
};

}  // namespace firstpass
