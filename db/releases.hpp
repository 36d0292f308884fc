// Released sequences. The latest release under a name is the current one; a return adds a release.
#pragma once

#include "db/record.hpp"
#include "db/sql.hpp"

namespace firstpass::db {

struct Release {
  SequenceText text;
  std::string model;
  std::string author;
  std::string note;
  std::string coverage;  ///< "41 of 41 faults caught"
  Timestamp at = wall_clock();
  std::string uuid = new_uuid(at);
  std::int64_t number = 0;  ///< within one database
};

/// A release that is there already is left as it is.
void add_release(Connection& connection, const Release& release);
/// Those with a number above `after`, in the order of their numbers.
std::vector<Release> releases_after(Connection& connection, std::int64_t after = 0);
/// By the sequence's name, in any letter case.
std::optional<Release> current_release(Connection& connection, const std::string& name);
/// One for each name.
std::vector<Release> current_releases(Connection& connection);

}  // namespace firstpass::db
