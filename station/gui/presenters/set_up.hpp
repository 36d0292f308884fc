// What the set-up dialog does to the bench file, the users and the line. Every call may wait.
#pragma once

#include <functional>

#include "db/line/server/address.hpp"
#include "db/staff/users.hpp"
#include "station/base/access.hpp"
#include "station/bench/bench.hpp"
#include "station/bench/bench_text.hpp"

namespace firstpass::gui {

/// With no file there yet, a text that names only the station.
BenchText read_bench_text(const std::filesystem::path& file);
/// Opens a slot's link and jig, closes and opens each contact and reads the outputs. Returns what it found,
/// in words. The unit's power stays off. Throws StationError.
std::string try_slot(const SlotPlan& plan);

class SetUp {
 public:
  using Databases = std::function<std::filesystem::path(db::Kind)>;

  /// `badge` is that of whoever has asked for the set-up, if they have signed in.
  SetUp(Databases database_for, std::optional<Badge> badge)
      : database_for_(std::move(database_for)), badge_(std::move(badge)) {}

  /// Whether this bench's station has users, and none of its engineers has signed in.
  bool needs_engineer(const BenchText& text);
  /// Throws db::Refused for anyone else.
  void sign_in_engineer(const BenchText& text, const std::string& name, const std::string& pin);

  /// All of it or nothing. The last file stays beside it, as FILE.old. Throws BadInput unless it is a sound
  /// bench.
  Bench save(const BenchText& edited);

  // These take effect at once, in the database of the bench that the text describes.
  std::vector<db::User> users(const BenchText& text);
  void set_user(const BenchText& text, const std::string& name, Role role, const std::string& pin);
  void remove_user(const BenchText& text, const std::string& name);
  /// Empty if the station is on none.
  std::string line(const BenchText& text);
  /// Also synchronises. Returns what came of that.
  Message join_line(const BenchText& text, const db::ServerAddress& address, const std::string& password);

 private:
  std::filesystem::path database_of(const BenchText& text) const;
  /// Null if there is no such database yet.
  std::unique_ptr<db::Store> existing_store(const BenchText& text) const;
  const Badge& engineer_of(db::Store& store, const std::string& action);

  Databases database_for_;
  std::optional<Badge> badge_;
};

/// Joins, or gives the line a new address, and synchronises. Returns what came of that. The database never
/// holds a password, so one that is given is kept in a file that only this user can read.
Message join_and_synchronise(db::Store& store, const Badge& badge, db::ServerAddress server,
                             const std::string& password);

}  // namespace firstpass::gui
