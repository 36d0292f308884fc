// What certificates say to a customer. `as_issued` adds who stands behind one.
#pragma once

#include "reports/documents/certificates/packing_list.hpp"

namespace firstpass::reports {

struct Certificate {
  std::string subject;  ///< "order 004701"
  /// It has only headings, paragraphs, banners, facts and tables, which `packed` keeps.
  Document document;
  std::string code;  ///< for its Data Matrix
  /// Units of the order that are on hold, which is no business of the customer.
  std::int64_t held = 0;
};

// Each throws db::Refused where there is nothing to certify.

/// `passes` are the records of the pass on which it may ship and, before it, of its earlier stages.
Certificate unit_certificate(db::Connection& connection, const db::Standing& unit,
                             const std::vector<db::RunRecord>& passes);
Certificate order_certificate(db::Connection& connection, const std::string& order);
Certificate shipment_certificate(db::Connection& connection, const Shipment& shipment);

}  // namespace firstpass::reports
