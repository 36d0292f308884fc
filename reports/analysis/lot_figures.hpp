// Yield by the lots of parts, and the units that customers have sent back.
#pragma once

#include "reports/analysis/summary.hpp"

namespace firstpass::reports {

struct LotYield {
  std::string lot;
  Yield yield;
  /// Its first-pass yield is below the control limit of the part's other lots.
  bool stands_out = false;
};

struct LotFigures {
  db::Filter filter;
  bool simulated = false;
  std::vector<LotYield> lots = {};
};

/// A unit of the selected runs counts for each lot that it has ever had.
LotFigures lot_figures(db::RunIndex& index, const db::Filter& filter);

struct ReturnedUnit {
  std::string unit;
  db::Timestamp at;
  std::string reason;
  std::string customer;
  std::string shipment;
  std::string order;
  std::vector<std::string> lots;
  /// Of its first failure since; "no fault found" or "not tested yet" if it has none.
  std::string cause;
  /// Of the pass on which it was shipped; 0 if that record is at another station.
  std::int64_t pass_id = 0;
  /// The numbers of its passes before that shipment, each named "step: measurement".
  std::vector<db::Measurement> measured;
};

struct Returns {
  db::Filter filter;
  bool simulated = false;
  std::vector<ReturnedUnit> units = {};  ///< newest first
};

/// The filter's dates choose by the day of the return. Its model, order and lot choose by what was shipped.
Returns returned_units(db::Connection& connection, const db::Filter& filter);

}  // namespace firstpass::reports
