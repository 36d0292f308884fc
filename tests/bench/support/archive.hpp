// A station's database with a long past, made quickly.
#pragma once

#include "tests/support/simulated/sim_bench.hpp"

namespace firstpass::bench {

/// Its runs follow each other at the rate of a million a year, and each has a unit of its own.
class Archive {
 public:
  /// Starts with runs of the standard sequence, 6% of them failures. Serials start with `prefix`.
  Archive(const std::string& path, const std::string& prefix);

  /// Copies those first runs, with their ledger entries, under new ids, times and serials.
  void grow_to(std::int64_t runs);
  /// Takes one more good unit through the engine.
  void test_one();

  std::int64_t size();
  std::string serial_of(std::int64_t run) const;
  db::Timestamp time_of(std::int64_t run) const;
  db::Store& store() { return bench_->store; }

 private:
  void test_next(const std::string& fault);

  std::string prefix_;
  Sequence sequence_;
  db::Timestamp origin_;
  std::unique_ptr<test::SimBench> bench_;
};

}  // namespace firstpass::bench
