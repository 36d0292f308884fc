// Users and their PINs, and the audit trail. On a line, every station has a copy of them all.
#pragma once

#include "db/storage/store.hpp"

namespace firstpass::db {

struct User {
  std::string name;
  std::string role;
};

std::vector<User> all_users(Connection& connection);
/// Slow by design, so it is done outside any transaction.
std::string hash_pin(const std::string& pin);
void put_user(Connection& connection, const User& user, const std::string& pin_hash);
bool remove_user(Connection& connection, const std::string& name);

/// Throws Refused for a wrong name or PIN, and while the delay after wrong tries lasts.
User check_pin(Store& store, const std::string& name, const std::string& pin, Timestamp now = wall_clock());

struct AuditEntry {
  std::string who;
  std::string action;
  std::string detail;
  Timestamp at = wall_clock();
  std::string station = {};  ///< `audit` fills it in
};

void audit(Connection& connection, const AuditEntry& entry);
std::vector<AuditEntry> audit_trail(Connection& connection);

}  // namespace firstpass::db
