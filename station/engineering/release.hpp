// Releases a sequence for production, and returns to an earlier release.
#pragma once

#include "db/production/releases.hpp"
#include "station/base/access.hpp"
#include "station/engineering/coverage.hpp"

namespace firstpass {

/// What the engineer sees before releasing.
struct Candidate {
  db::SequenceText text;
  std::string model;
  std::string part;
  std::optional<db::Release> current;
  std::string difference;  ///< from `current`
  Coverage coverage;
  db::Params params = {};
  /// What its model lacks that the current release's has.
  std::vector<std::string> removed_since = {};

  bool is_current() const { return current && current->text.hash == text.hash; }
  /// The difference and the coverage, as text.
  std::string summary() const;
};

/// `params` are values for the trial runs, for fields that only an order would give.
Candidate consider_release(db::Store& store, const Sequence& sequence, const db::Params& params = {});

/// Throws db::Refused if the user or the station may not, and BadInput without a note or if it would change
/// nothing. On a line it waits a few seconds for the server; the release's standing is its answer.
db::Release release(db::Store& store, const Badge& badge, const Candidate& candidate,
                    const std::string& note);
/// All of them or none, which is how the stages of a route change it together.
std::vector<db::Release> release_together(db::Store& store, const Badge& badge,
                                          const std::vector<Candidate>& candidates, const std::string& note);

/// Releases the text of an earlier release again.
db::Release return_to_release(db::Store& store, const Badge& badge, std::int64_t number,
                              const std::string& note);
db::Release release_numbered(db::Store& store, std::int64_t number);

}  // namespace firstpass
