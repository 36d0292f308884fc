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

/// None for the first three tries, then 5 s, doubling up to 15 minutes.
Micros delay_after_wrong_tries(std::int64_t wrong_tries);
/// Throws Refused for a wrong name or PIN, and while the delay after wrong tries lasts.
User check_pin(Store& store, const std::string& name, const std::string& pin, Timestamp now = wall_clock());

/// Counts no tries, so that guesses from a network lock nobody out of a bench: the caller must slow them
/// down.
std::optional<User> user_with_pin(Store& store, const std::string& name, const std::string& pin);
/// Changes with the user's role and PIN. Empty if there is no such user.
std::string stamp_of_user(Connection& connection, const std::string& name);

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
