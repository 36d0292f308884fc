// Packs units into a shipment, and takes a shipped unit back.
#pragma once

#include "station/quality/line_records.hpp"

namespace firstpass {

/// The units for one shipment. Nothing is on record until `ship`.
class Box {
 public:
  /// Without an `order`, the first unit's is the box's.
  Box(db::Store& store, Badge badge, Scope scope, const std::string& order = {});

  /// Returns the unit's name. Throws BadInput or db::Refused for one that may not ship, is in the box, or is
  /// of another order.
  std::string add(const std::string& name);
  void take_out(const std::string& unit);
  const std::vector<std::string>& units() const { return units_; }
  /// A warning if the line could not be asked about the last unit.
  Message doubt() const { return doubt_; }

  /// Why a unit in the box may no longer ship; empty if all may. It asks again only after news.
  Message objection();
  /// Asks the rule again, and ships all the units or none. Returns the shipment's number.
  std::string ship(const std::string& to);

 private:
  void require_fit(db::Connection& local, const db::Standing& unit) const;

  db::Store& store_;
  Badge badge_;
  Scope scope_;
  std::optional<UnitFinder> finder_;
  std::optional<std::string> order_;
  bool is_order_given_ = false;
  std::vector<std::string> units_;
  Message doubt_;
  std::string records_judged_;
  Message objection_;
};

// Whoever may pack may make these. They throw db::Refused if there is no such shipment.
Report packing_list_report(db::Store& store, const std::string& shipment);
Report shipment_certificate_report(db::Store& store, const Badge& badge, const std::string& shipment);

/// With an `order`, its retest gets that order's settings in place of those with which it left.
Message return_unit(db::Store& store, const Badge& badge, const std::string& name, const std::string& reason,
                    const std::string& order = {});

}  // namespace firstpass
