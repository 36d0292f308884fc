// Issues certificates, makes them again, and says who their maker is.
#pragma once

#include "reports/documents/certificates/certificates.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// Gives it a number and stores it. One that says just what an earlier one said is that one again, and so is
/// a shipment's.
Report issue(db::Store& store, const Badge& badge, const reports::Certificate& certificate,
             const Message& doubt);

/// `name` may also be the number of an issued certificate. A unit that has left gets the one of its last day
/// here.
Report unit_certificate(ReportSource& source, const std::string& name);
Report order_certificate(ReportSource& source, const std::string& order);

/// `logo` is a PNG or JPEG file, or empty for none. Throws BadInput. Returns what to tell the user.
Message set_maker(db::Store& store, const Badge& badge, const std::string& name, const std::string& address,
                  const std::filesystem::path& logo);

}  // namespace firstpass
