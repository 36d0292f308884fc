// All finished runs as blocks of columns: from the kept totals where they hold, and else from the records.
#pragma once

#include "db/totals/kept_blocks.hpp"

namespace firstpass::db {

class RunIndex {
 public:
  /// With the totals of a station's file; with none if `records` is a server.
  explicit RunIndex(Connection& records);
  /// With the totals that `file` keeps. `records` is `file` itself, or the line's server.
  RunIndex(Connection& records, Connection& file);

  Connection& records() const { return records_; }
  /// In the order of their ids. The other functions take a place in this list.
  const std::vector<BlockHead>& blocks() const { return heads_; }
  /// 0 if there is no run.
  std::int64_t last_id() const { return heads_.empty() ? 0 : heads_.back().last_id; }

  Integers integers(std::size_t block, RunColumn column);
  TextColumn texts(std::size_t block, RunColumn column);
  std::vector<Samples> samples(std::size_t block, RunColumn column, const WantedSamples& wanted = {});

 private:
  struct Fresh {
    RunBlock block;
    bool has_samples = false;
  };

  RunIndex(Connection& records, Connection* file);
  void read(std::size_t block, RunColumn column, const std::function<void(std::string_view)>& use);

  Connection& records_;
  std::optional<KeptBlocks> kept_;
  std::vector<BlockHead> heads_;
  std::map<std::int64_t, Fresh> fresh_;
};

}  // namespace firstpass::db
