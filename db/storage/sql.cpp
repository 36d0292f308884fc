#include "db/storage/sql.hpp"

namespace firstpass::db {

std::optional<std::int64_t> Connection::integer(const std::string& sql, const Values& values) {
  std::optional<std::int64_t> first;
  query(sql, values, [&](const Row& row) {
    if (!first && !row.is_null(0)) first = row.integer(0);
  });
  return first;
}

std::optional<std::string> Connection::text(const std::string& sql, const Values& values) {
  std::optional<std::string> first;
  query(sql, values, [&](const Row& row) {
    if (!first) first = row.maybe_text(0);
  });
  return first;
}

std::vector<std::string> Connection::texts(const std::string& sql, const Values& values) {
  std::vector<std::string> all;
  query(sql, values, [&](const Row& row) { all.push_back(row.text(0)); });
  return all;
}

Transaction::~Transaction() {
  if (connection_ != nullptr) connection_->roll_back();
}

void Transaction::commit() {
  connection_->commit();
  connection_ = nullptr;
}

}  // namespace firstpass::db
