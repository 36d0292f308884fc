#include "db/totals/kept_blocks.hpp"

#include <limits>
#include <set>

#include <fmt/format.h>

#include "db/storage/store.hpp"

namespace firstpass::db {
namespace {

std::string stamp_of_records(Connection& records) {
  return fmt::format(
      "{} {}", totals_layout,
      fmt::join(
          records.texts("SELECT value FROM settings WHERE name IN ('id', 'place', 'restore') ORDER BY name"),
          " "));
}

/// Runs are only ever added, so a block changes only if one ends, or arrives, under an id that it lacked.
void drop_overtaken_blocks(Connection& records, std::vector<BlockHead>& heads) {
  std::vector<std::string> with_gaps;
  for (const BlockHead& head : heads) {
    if (head.runs != runs_in_block)
      with_gaps.push_back(fmt::format("({}, {})", first_id_of_block(head.number), head.runs));
  }
  if (with_gaps.empty()) return;
  std::set<std::int64_t> overtaken;
  records.query(
      fmt::format("SELECT column1 FROM (VALUES {}) v WHERE column2 <> (SELECT count(*) FROM run_ends "
                  "WHERE run_id BETWEEN column1 AND column1 + {})",
                  fmt::join(with_gaps, ","), runs_in_block - 1),
      {}, [&](const Row& row) { overtaken.insert(block_of_run(row.integer(0))); });
  std::erase_if(heads, [&](const BlockHead& head) { return overtaken.contains(head.number); });
}

}  // namespace

KeptBlocks::KeptBlocks(Connection& records, Connection& file)
    : records_(records), file_(file), is_of_line_(&records != &file) {}

KeptBlocks::Survey KeptBlocks::survey() const {
  Survey found{.stamp = stamp_of_records(records_)};
  file_.query(
      "SELECT block, runs, earliest, latest, last_id, last_uuid, stamp FROM totals_blocks WHERE of_line = ?1 "
      "ORDER BY block",
      {is_of_line_}, [&](const Row& row) {
        found.sound.push_back(
            {row.integer(0), row.integer(1), row.time(2), row.time(3), row.integer(4), row.text(5)});
        found.is_outdated = found.is_outdated || row.view(6) != found.stamp;
      });
  // A restored server gives the same ids to other runs.
  if (!found.sound.empty() && records_.text("SELECT uuid FROM run_starts WHERE id = ?1",
                                            {found.sound.back().last_id}) != found.sound.back().last_uuid)
    found.is_outdated = true;
  if (found.is_outdated) found.sound.clear();
  drop_overtaken_blocks(records_, found.sound);
  found.missing = other_blocks(records_, found.sound);
  return found;
}

void KeptBlocks::read(std::int64_t number, RunColumn column,
                      const std::function<void(std::string_view)>& use) const {
  static const std::string select =
      "SELECT bytes FROM totals_columns WHERE of_line = ?1 AND field = ?2 AND block = ?3";
  bool is_found = false;
  file_.query(select, {is_of_line_, static_cast<int>(column), number}, [&](const Row& row) {
    is_found = true;
    use(row.view(0));
  });
  require_sound_totals(is_found);
}

Integers other_blocks(Connection& records, const std::vector<BlockHead>& known) {
  constexpr std::int64_t last_block = block_of_run(std::numeric_limits<std::int64_t>::max());
  Integers numbers;
  auto next_known = known.begin();
  for (std::int64_t number = 0; number < last_block; ++number) {
    if (next_known == known.end() || next_known->number != number) {
      const auto id =
          records.integer("SELECT min(run_id) FROM run_ends WHERE run_id >= ?1", {first_id_of_block(number)});
      if (!id) break;
      number = block_of_run(*id);
    }
    while (next_known != known.end() && next_known->number < number) ++next_known;
    if (next_known != known.end() && next_known->number == number) {
      ++next_known;
    } else if (number < last_block) {
      numbers.push_back(number);
    }
  }
  return numbers;
}

void store_block(Connection& file, bool is_of_line, const std::string& stamp, const RunBlock& block) {
  const BlockHead& head = block.head;
  file.query(
      "INSERT OR REPLACE INTO totals_blocks VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
      {is_of_line, head.number, head.runs, head.earliest, head.latest, head.last_id, head.last_uuid, stamp});
  int field = 0;
  for (const std::string& bytes : block.columns) {
    file.query("INSERT OR REPLACE INTO totals_columns VALUES (?1, ?2, ?3, ?4)",
               {is_of_line, field++, head.number, Blob{bytes}});
  }
}

void forget_blocks(Connection& file, bool is_of_line) {
  file.query("DELETE FROM totals_blocks WHERE of_line = ?1", {is_of_line});
  file.query("DELETE FROM totals_columns WHERE of_line = ?1", {is_of_line});
}

}  // namespace firstpass::db
