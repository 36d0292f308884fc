// A certificate as it is stored, and as it is made again from that.
#pragma once

#include "db/quality/certificates.hpp"
#include "reports/documents/certificates/certificates.hpp"

namespace firstpass::reports {

/// Its very words, so that no later change of the records or of Firstpass can alter it.
std::string packed(const Certificate& certificate);

/// With its maker, its number and who issued it. Throws db::Error if it is damaged.
Document as_issued(const db::IssuedCertificate& issued, const db::Maker& maker);

}  // namespace firstpass::reports
