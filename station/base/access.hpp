// Who is at the station, and what they may do. The window and the command line both go through this.
#pragma once

#include "db/staff/users.hpp"

namespace firstpass {

enum class Role { line_operator, qa, engineer };

enum class Permission {
  test_units,    ///< everyone; also reprinting a label
  read_reports,  ///< QA and engineers
  plan_work,     ///< QA and engineers: orders and golden units
  judge_units,   ///< QA: notes and dispositions
  engineer,      ///< engineering runs, parameters, the console, releases, users, the line
};

std::string_view name_of(Role role);
/// Throws BadInput.
Role role_named(const std::string& name);

/// Proof that somebody has signed in at this store's station.
class Badge {
 public:
  /// Whether the station has users, and so wants a PIN.
  static bool is_needed(db::Store& store);
  /// At a station with no users, anyone is let in under the name they give. Throws db::Refused.
  static Badge sign_in(db::Store& store, const std::string& name, const std::string& pin = {});

  /// As `sign_in`, for a caller that slows guessing down by itself. Nothing for a wrong name or PIN.
  static std::optional<Badge> try_sign_in(db::Store& store, const std::string& name, const std::string& pin);
  /// For the program's own reading, which it shows only to those who may see it.
  static Badge of_program() { return {"", std::nullopt}; }

  const std::string& name() const { return name_; }
  /// As of signing in; for greying things out.
  bool may(Permission permission) const;
  /// Looks the user up again, so that a change of users takes effect at once. A refusal goes into
  /// the audit trail, and throws db::Refused. `action` completes "may not ...".
  void require(db::Store& store, Permission permission, const std::string& action) const;
  void audit(db::Connection& connection, const std::string& action, const std::string& detail) const;

 private:
  Badge(std::string name, std::optional<Role> role) : name_(std::move(name)), role_(role) {}

  std::string name_;
  std::optional<Role> role_;  ///< none at an open station
};

/// Exchanges the changes of users with the line. False if its server is away; true at a station that is on
/// none.
bool exchange_users(db::Store& store);

/// For what lets a stopped unit ship. A station of a line that has no users may do it only once the server
/// has said that the line has none.
void require_may_overrule(db::Store& store, const Badge& badge, const std::string& action);

/// Adds a user, or gives one a new role and PIN. The first user must be an engineer, and so must the last.
void set_user(db::Store& store, const Badge& badge, const std::string& name, Role role,
              const std::string& pin);
void remove_user(db::Store& store, const Badge& badge, const std::string& name);

}  // namespace firstpass
