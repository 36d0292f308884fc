// The blocks that a station's file keeps, of its own runs or of its line's, and which of them still hold.
//
// A line's totals are kept at each station that reports on it, since the server could not trust a station's.
#pragma once

#include "db/totals/run_block.hpp"

namespace firstpass::db {

class KeptBlocks {
 public:
  /// `records` is `file` itself, or the line's server. The file's snapshot must not be the later one.
  KeptBlocks(Connection& records, Connection& file);

  struct Survey {
    /// Those that hold just what the records do, in order.
    std::vector<BlockHead> sound;
    /// The numbers of all other blocks with runs, in order.
    Integers missing;
    /// The blocks are of another layout or line, or of a server that has been restored since.
    bool is_outdated = false;
    /// Every block that is stored must carry it.
    std::string stamp;
  };
  Survey survey() const;

  /// Calls `use` with the column's bytes.
  void read(std::int64_t number, RunColumn column, const std::function<void(std::string_view)>& use) const;

 private:
  Connection& records_;
  Connection& file_;
  bool is_of_line_;
};

/// The numbers of the blocks that have runs, except those in `known`, which is in order.
Integers other_blocks(Connection& records, const std::vector<BlockHead>& known);

void store_block(Connection& file, bool is_of_line, const std::string& stamp, const RunBlock& block);
void forget_blocks(Connection& file, bool is_of_line);

}  // namespace firstpass::db
