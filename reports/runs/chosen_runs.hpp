// Some of the runs of an index, and the reports' filters, which choose them.
#pragma once

#include <algorithm>

#include "db/totals/run_index.hpp"

namespace firstpass::reports {

using BlockRow = std::uint16_t;

/// The chosen rows of one block, in order.
struct ChosenRows {
  std::size_t block = 0;
  std::vector<BlockRow> rows;

  /// It has no branch on the test's result, which a processor could not predict.
  template <typename Test>
  void keep_if(Test test) {
    std::size_t kept = 0;
    for (const BlockRow row : rows) {
      rows[kept] = row;
      kept += static_cast<std::size_t>(test(row));
    }
    rows.resize(kept);
  }

  /// `test` sees each different text once.
  template <typename Test>
  void keep_if_text(db::RunIndex& index, db::RunColumn column, Test test) {
    if (rows.empty()) return;
    const db::TextColumn found = index.texts(block, column);
    std::vector<char> passes;
    passes.reserve(found.texts.size());
    for (const std::string& text : found.texts) passes.push_back(test(text) ? 1 : 0);
    const auto passing = std::count(passes.begin(), passes.end(), 1);
    if (passing == 0) rows.clear();
    if (passing < std::ssize(passes)) keep_if([&](BlockRow row) { return passes[found.code(row)] != 0; });
  }

  void keep_ids(db::RunIndex& index, const db::Integers& sorted);

  /// An empty `wanted` keeps all.
  void keep_if_equal(db::RunIndex& index, db::RunColumn column, std::string_view wanted) {
    if (!wanted.empty()) keep_if_text(index, column, [&](const std::string& text) { return text == wanted; });
  }

  template <typename Test>
  void keep_if_integer(db::RunIndex& index, db::RunColumn column, Test test) {
    if (rows.empty()) return;
    const db::Integers numbers = index.integers(block, column);
    keep_if([&](BlockRow row) { return test(numbers[row]); });
  }
};

/// In the order of their blocks.
using ChosenRuns = std::vector<ChosenRows>;

ChosenRuns choose_runs(db::RunIndex& index, const db::Filter& filter);
std::size_t count_of(const ChosenRuns& runs);

}  // namespace firstpass::reports
