#include "station/base/access.hpp"

#include <algorithm>

#include "db/line/quality_exchange.hpp"
#include "db/line/sync.hpp"
#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

const std::vector<std::string> role_names{"operator", "qa", "engineer"};

bool role_allows(Role role, Permission permission) {
  switch (permission) {
    case Permission::test_units: return true;
    case Permission::read_reports:
    case Permission::plan_work: return role != Role::line_operator;
    case Permission::judge_units: return role == Role::qa;
    case Permission::engineer: return role == Role::engineer;
  }
  return false;
}

void require_an_engineer(db::Connection& connection) {
  const std::vector<db::User> users = db::all_users(connection);
  if (!users.empty() && std::none_of(users.begin(), users.end(), [](const db::User& user) {
        return user.role == name_of(Role::engineer);
      })) {
    throw db::Refused(
        "a station with users needs an engineer among them, since nobody else can change its users");
  }
}

std::string checked_user_name(const std::string& name) {
  constexpr std::size_t longest_user_name = 100;
  std::string tidy = trimmed(db::printable(name));
  if (tidy.empty() || tidy.size() > longest_user_name)
    throw Translatable<db::Refused>(phrase("a name must have 1 to 100 characters"));
  return tidy;
}

}  // namespace

std::string_view name_of(Role role) { return role_names.at(static_cast<std::size_t>(role)); }

Role role_named(const std::string& name) {
  const auto found = std::find(role_names.begin(), role_names.end(), lower_case(name));
  if (found == role_names.end()) throw BadInput(unknown_name("role", name, role_names));
  return static_cast<Role>(found - role_names.begin());
}

bool Badge::is_needed(db::Store& store) { return !store.read(db::all_users).empty(); }

Badge Badge::sign_in(db::Store& store, const std::string& name, const std::string& pin) {
  if (!is_needed(store)) return {checked_user_name(name), std::nullopt};
  const db::User user = db::check_pin(store, checked_user_name(name), pin);
  return {user.name, role_named(user.role)};
}

std::optional<Badge> Badge::try_sign_in(db::Store& store, const std::string& name, const std::string& pin) {
  if (!is_needed(store)) return sign_in(store, name);
  const std::optional<db::User> user = db::user_with_pin(store, checked_user_name(name), pin);
  return user ? std::optional(Badge(user->name, role_named(user->role))) : std::nullopt;
}

bool Badge::may(Permission permission) const { return !role_ || role_allows(*role_, permission); }

void Badge::require(db::Store& store, Permission permission, const std::string& action) const {
  if (name_.empty() && permission == Permission::read_reports) return;
  const std::vector<db::User> users = store.read(db::all_users);
  if (users.empty()) return;
  const db::User* user = role_ ? find_named(users, name_) : nullptr;
  if (user != nullptr && role_allows(role_named(user->role), permission)) return;
  store.write([&](db::Connection& connection) { audit(connection, "refused", action); });
  if (user == nullptr)
    throw Translatable<db::Refused>(phrase("the station's users have changed: sign in again"));
  throw db::Refused(fmt::format("{} has the role {}, and may not {}", name_, user->role, action));
}

void Badge::audit(db::Connection& connection, const std::string& action, const std::string& detail) const {
  db::audit(connection, {name_, action, detail});
}

bool exchange_users(db::Store& store) {
  if (!db::line_address(store)) return true;
  try {
    db::exchange_users(store, *db::connect_to_line(store, std::chrono::seconds(1)));
    return true;
  } catch (const std::runtime_error&) {
    return false;  // The station goes by its last copy, and `sync` says what is wrong.
  }
}

void require_may_overrule(db::Store& store, const Badge& badge, const std::string& action) {
  const bool is_up_to_date = exchange_users(store);
  badge.require(store, Permission::judge_units, action);
  if (!is_up_to_date && !Badge::is_needed(store))
    throw Translatable<db::Refused>(
        phrase("this station has no users, and the line's server could not say who may do that: try again "
               "when it answers"));
}

void set_user(db::Store& store, const Badge& badge, const std::string& name, Role role,
              const std::string& pin) {
  badge.require(store, Permission::engineer, "change users");
  if (pin.size() < 4 || pin.size() > 64) throw BadInput("a PIN must have 4 to 64 characters");
  const db::User user{checked_user_name(name), std::string(name_of(role))};
  const std::string hash = db::hash_pin(pin);
  store.write([&](db::Connection& connection) {
    db::put_user(connection, user, hash);
    require_an_engineer(connection);
    badge.audit(connection, "set user", user.name + " as " + user.role);
  });
  exchange_users(store);
}

void remove_user(db::Store& store, const Badge& badge, const std::string& name) {
  badge.require(store, Permission::engineer, "change users");
  store.write([&](db::Connection& connection) {
    if (!db::remove_user(connection, name))
      throw BadInput(unknown_name("user", name, names_of(db::all_users(connection))));
    require_an_engineer(connection);
    badge.audit(connection, "removed user", name);
  });
  exchange_users(store);
}

}  // namespace firstpass
