// What a bench is set to test: a checked sequence, its parameters, its order, and who answers for it.
#pragma once

#include "db/production/orders.hpp"
#include "sequences/lua/loader.hpp"
#include "station/base/access.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

constexpr std::string_view released_prefix = "released:";

struct JobRequest {
  /// A file, a model's name, or "released:NAME" for the current release of a sequence.
  std::string sequence;
  /// Stands in for the file's content, for an editor's unsaved text.
  std::optional<std::string> text = {};
  std::string order = {};
  db::Params overrides = {};
  db::Purpose purpose = db::Purpose::production;
  /// Its runs are trials of this gauge study, and count as engineering runs.
  std::string study = {};
};

struct StepOutline {
  std::string kind;
  std::string name;
  Place place;
};

/// Frozen: editing the files does not change a job.
struct Job {
  std::shared_ptr<const db::SequenceText> text;
  std::filesystem::path folder;
  const Model* model = nullptr;
  PartNumber part;
  std::vector<StepOutline> steps;
  std::string serial_pattern;
  Circumstances circumstances;
  std::optional<db::Order> order;
  db::Purpose purpose = db::Purpose::production;
  std::vector<Problem> warnings;
  std::optional<std::int64_t> release;  ///< its number, if the job was asked for as a release

  std::vector<std::string> parts_with_lots = {};
  std::string study = {};
};

/// Makes every check that needs no unit. `store` is null where there is no database yet. Throws BadInput.
Job prepare_job(const JobRequest& request, const Bench& bench, db::Store* store);

/// The gate before any run: the user's role and, where the bench requires it, the release.
/// Throws db::Refused.
void authorise(const Job& job, const Bench& bench, db::Store& store, const Badge& badge);

// Both throw BadInput.
void require_bench_fits(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder);
void require_label_can_be_filled(const Job& job, const Sequence& sequence, const Bench& bench);

}  // namespace firstpass
