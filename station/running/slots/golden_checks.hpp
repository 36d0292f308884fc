// Which golden units a slot must run before it may test a model.
#pragma once

#include "db/production/golden.hpp"
#include "db/storage/store.hpp"
#include "fixtures/display/models.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// Every call waits for the database.
class GoldenChecks {
 public:
  GoldenChecks(const Bench& bench, db::Store& store, int slot) : bench_(bench), store_(store), slot_(slot) {}

  std::vector<db::GoldenUnit> units_of(const Model& model) const;
  std::vector<db::GoldenUnit> due(const Model& model) const;
  /// Throws StationError if a check is due, or if the bench needs a golden unit and has none.
  void require_done(const Model& model) const;

 private:
  const Bench& bench_;
  db::Store& store_;
  int slot_;
};

}  // namespace firstpass
