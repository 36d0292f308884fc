// Released sequences. The latest release under a name is the current one; a return adds a release.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

/// What a line's server has said to a release. At a station that is on no line, all are unanswered.
enum class LineAnswer { unanswered, accepted, refused };

struct Release {
  SequenceText text;
  std::string model;
  std::string author;
  std::string note;
  std::string coverage;  ///< "41 of 41 faults caught"
  /// Once a server has accepted it, no later than its arrival there.
  Timestamp at = wall_clock();
  std::string uuid = new_uuid(at);
  std::int64_t number = 0;   ///< within one database
  std::string station = {};  ///< where it was made; empty if that was not recorded
  LineAnswer answer = LineAnswer::unanswered;
};

/// A release that is there already is left as it is.
void add_release(Connection& connection, const Release& release);

// The rest read a station's file.

/// With the refused ones, in the order of their numbers.
std::vector<Release> all_releases(Connection& local);
std::optional<Release> find_release(Connection& local, std::int64_t number);
/// Those with a number above `after` that were not refused, in the order of their numbers.
std::vector<Release> releases_after(Connection& local, std::int64_t after = 0);
/// By the sequence's name, in any letter case. Never a refused one.
std::optional<Release> current_release(Connection& local, const std::string& name);
/// One for each name.
std::vector<Release> current_releases(Connection& local);

}  // namespace firstpass::db
