#include "db/totals/run_index.hpp"

#include <algorithm>

#include "db/storage/sqlite_connection.hpp"

namespace firstpass::db {

RunIndex::RunIndex(Connection& records) : RunIndex(records, dynamic_cast<SqliteConnection*>(&records)) {}

RunIndex::RunIndex(Connection& records, Connection& file) : RunIndex(records, &file) {}

RunIndex::RunIndex(Connection& records, Connection* file) : records_(records) {
  KeptBlocks::Survey survey;
  if (file != nullptr) {
    survey = kept_.emplace(records, *file).survey();
  } else {
    survey.missing = other_blocks(records, {});
  }
  heads_ = std::move(survey.sound);
  for (const std::int64_t number : survey.missing) {
    RunBlock block = make_block(records, number, ids_in_block(records, number), Detail::verdict);
    heads_.push_back(block.head);
    fresh_.emplace(number, Fresh{std::move(block)});
  }
  std::sort(heads_.begin(), heads_.end(),
            [](const BlockHead& a, const BlockHead& b) { return a.number < b.number; });
}

void RunIndex::read(std::size_t block, RunColumn column, const std::function<void(std::string_view)>& use) {
  const BlockHead& head = heads_.at(block);
  const auto found = fresh_.find(head.number);
  if (found == fresh_.end()) {
    if (kept_) kept_->read(head.number, column, use);
    return;
  }
  Fresh& fresh = found->second;
  if (holds_samples(column) && !fresh.has_samples) {
    const Integers ids =
        unpack_integers(fresh.block.columns.at(static_cast<std::size_t>(RunColumn::id)), head.runs);
    fresh = {make_block(records_, head.number, ids, Detail::figures), true};
  }
  use(fresh.block.columns.at(static_cast<std::size_t>(column)));
}

Integers RunIndex::integers(std::size_t block, RunColumn column) {
  Integers numbers;
  read(block, column, [&](std::string_view bytes) { numbers = unpack_integers(bytes, heads_[block].runs); });
  return numbers;
}

TextColumn RunIndex::texts(std::size_t block, RunColumn column) {
  TextColumn found;
  read(block, column, [&](std::string_view bytes) { found = unpack_texts(bytes, heads_[block].runs); });
  return found;
}

std::vector<Samples> RunIndex::samples(std::size_t block, RunColumn column, const WantedSamples& wanted) {
  std::vector<Samples> found;
  read(block, column,
       [&](std::string_view bytes) { found = unpack_samples(bytes, heads_[block].runs, wanted); });
  return found;
}

}  // namespace firstpass::db
