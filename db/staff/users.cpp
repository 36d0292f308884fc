#include "db/staff/users.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <sodium.h>

#include "db/storage/next_change.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

Micros delay_after_wrong_tries(std::int64_t wrong_tries) {
  constexpr std::int64_t free_tries = 3;
  if (wrong_tries < free_tries) return {};
  return std::min<Micros>(std::chrono::seconds(5 << std::min<std::int64_t>(wrong_tries - free_tries, 10)),
                          std::chrono::minutes(15));
}

std::vector<User> all_users(Connection& connection) {
  std::vector<User> users;
  connection.query("SELECT name, role FROM users ORDER BY name", {}, [&](const Row& row) {
    users.push_back({row.text(0), row.text(1)});
  });
  return users;
}

std::string hash_pin(const std::string& pin) {
  std::array<char, crypto_pwhash_STRBYTES> hash{};
  if (sodium_init() < 0 ||
      crypto_pwhash_str(hash.data(), pin.data(), pin.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                        crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0) {
    throw Error("there is not enough memory to hash a PIN");
  }
  return hash.data();
}

void put_user(Connection& connection, const User& user, const std::string& pin_hash) {
  const Timestamp at = time_of_next_change(connection, "user_changes");
  connection.query("INSERT INTO user_changes (uuid, name, role, pin_hash, at) VALUES (?1, ?2, ?3, ?4, ?5)",
                   {new_uuid(at), user.name, user.role, pin_hash, at});
}

bool remove_user(Connection& connection, const std::string& name) {
  const std::optional<std::string> known = connection.text("SELECT name FROM users WHERE name = ?1", {name});
  if (known) put_user(connection, {*known, ""}, "");
  return known.has_value();
}

User check_pin(Store& store, const std::string& name, const std::string& pin, Timestamp now) {
  User user;
  std::string hash;
  // The try counts as wrong until it is known to be right, so killing the program gains nothing.
  store.write([&](Connection& connection) {
    connection.query("SELECT name, role, pin_hash, wrong_tries, last_try_at FROM users WHERE name = ?1",
                     {name}, [&](const Row& row) {
                       const Micros left = row.time(4) + delay_after_wrong_tries(row.integer(3)) - now;
                       const bool clock_went_back = row.time(4) > now + std::chrono::minutes(1);
                       if (left > Micros::zero() && !clock_went_back &&
                           delay_after_wrong_tries(row.integer(3)) > Micros::zero()) {
                         throw Refused(fmt::format("too many wrong PINs: try again in {} s",
                                                   std::chrono::ceil<std::chrono::seconds>(left).count()));
                       }
                       user = {row.text(0), row.text(1)};
                       hash = row.text(2);
                     });
    connection.query("UPDATE users SET wrong_tries = wrong_tries + 1, last_try_at = ?2 WHERE name = ?1",
                     {name, now});
  });
  const bool right = !hash.empty() && sodium_init() >= 0 &&
                     crypto_pwhash_str_verify(hash.c_str(), pin.data(), pin.size()) == 0;
  store.write([&](Connection& connection) {
    if (right) connection.query("UPDATE users SET wrong_tries = 0 WHERE name = ?1", {name});
    // A name that is nobody's may be a PIN in the wrong box, so it is not kept.
    audit(connection,
          {user.name.empty() ? "(unknown)" : user.name, right ? "signed in" : "wrong PIN", "", now});
  });
  if (!right) throw Refused("wrong name or PIN");
  return user;
}

std::optional<User> user_with_pin(Store& store, const std::string& name, const std::string& pin) {
  std::optional<User> user;
  std::string hash;
  // An unknown name is tried against another user's hash, so that it takes just as long.
  store.read([&](Connection& connection) {
    connection.query("SELECT name, role, pin_hash, name = ?1 FROM users ORDER BY 4 DESC LIMIT 1", {name},
                     [&](const Row& row) {
                       hash = row.text(2);
                       if (row.flag(3)) user = {row.text(0), row.text(1)};
                     });
  });
  const bool is_right =
      sodium_init() >= 0 && crypto_pwhash_str_verify(hash.c_str(), pin.data(), pin.size()) == 0;
  return is_right ? user : std::nullopt;
}

std::string stamp_of_user(Connection& connection, const std::string& name) {
  return connection.text("SELECT role || pin_hash FROM users WHERE name = ?1", {name}).value_or("");
}

void audit(Connection& connection, const AuditEntry& entry) {
  connection.query("INSERT INTO audit (at, who, action, detail, station) VALUES (?1, ?2, ?3, ?4, ?5)",
                   {entry.at, entry.who, entry.action, entry.detail, station_name(connection)});
}

std::vector<AuditEntry> audit_trail(Connection& connection) {
  std::vector<AuditEntry> entries;
  connection.query(
      "SELECT who, action, detail, at, station FROM audit ORDER BY iif(EXISTS (SELECT 1 FROM audit WHERE "
      "from_line = 1), at, 0), id",
      {}, [&](const Row& row) {
        entries.push_back({row.text(0), row.text(1), row.text(2), row.time(3), row.text(4)});
      });
  return entries;
}

}  // namespace firstpass::db
