// Follows the records in the background: it keeps the alerts up to date, sends them, and works out what the
// wall shows.
#pragma once

#include <thread>

#include "db/quality/alert_rows.hpp"
#include "reports/analysis/summary.hpp"
#include "station/web/plan/web_plan.hpp"
#include "station/web/reading/order_counts.hpp"
#include "station/web/reading/readers.hpp"

namespace firstpass::web {

struct StationState {
  std::string name;
  db::Timestamp last_run{};
  std::int64_t runs = 0;  ///< today's that passed or failed
  std::int64_t failures = 0;
  bool is_testing = false;
};

struct Today {
  reports::Summary summary;
  std::vector<OrderProgress> orders;
  std::vector<StationState> stations;
  std::vector<db::Alert> alerts;
};

class LineWatch {
 public:
  using Complaint = std::function<void(const std::string&)>;
  /// The first look is over when this returns.
  LineWatch(const WebPlan& plan, OrderCounts& counts, Complaint complain);

  struct Sight {
    std::shared_ptr<const Today> today;
    /// When the records were last seen to be so.
    db::Timestamp at;
  };
  Sight sight();

  void start_posting(const AlertPost& post);

 private:
  void look();
  void keep_posting(const AlertPost& post, const std::stop_token& stop);

  WebPlan plan_;
  OrderCounts& counts_;
  Complaint complain_;
  Readers readers_;
  std::string version_;
  Instant made_at_{};

  std::mutex mutex_;
  Sight sight_;
  std::jthread looking_;
  std::jthread posting_;
};

}  // namespace firstpass::web
