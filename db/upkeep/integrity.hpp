// Audits a database: the file itself, and the ledger against the records.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

struct IntegrityReport {
  std::vector<std::string> problems;
  std::int64_t runs = 0;
  std::int64_t open_runs = 0;
  std::int64_t serials = 0;
  /// Reserved, and never read back from a unit. They are not issued again.
  std::int64_t unconfirmed_serials = 0;
};

IntegrityReport check_integrity(Connection& connection);

}  // namespace firstpass::db
