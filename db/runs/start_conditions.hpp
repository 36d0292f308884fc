// A report's filter as SQL.
#pragma once

#include "db/runs/run_reader.hpp"

namespace firstpass::db {

/// A query that walks the runs by their ids must be kept off the other indexes.
enum class Indexes { used, avoided };

/// SQL conditions on `run_starts s`. The values refer to what they were made from, which must outlive them.
struct StartConditions {
  explicit StartConditions(const Filter& filter, Indexes indexes = Indexes::used);
  void add(const std::string& before, const Value& value, const std::string& after = {});

  std::string sql = "1 = 1";
  Values values;
};

}  // namespace firstpass::db
