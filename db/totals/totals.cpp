#include "db/totals/totals.hpp"

#include <algorithm>
#include <span>

#include <fmt/core.h>

#include "db/totals/kept_blocks.hpp"

namespace firstpass::db {
namespace {

/// About 3 MB: a station's own writes wait for no more than one such commit.
constexpr std::size_t blocks_in_commit = 16;

RunBlock whole_block(Connection& records, std::int64_t number) {
  return make_block(records, number, ids_in_block(records, number), Detail::figures);
}

/// Without the newest block among the missing, since it is still filling.
KeptBlocks::Survey survey_for_keeping(Store& store, Connection* server) {
  KeptBlocks::Survey survey;
  read_with_totals(store, server, [&](Connection& records, Connection& file) {
    survey = KeptBlocks(records, file).survey();
  });
  if (!survey.missing.empty() && (survey.sound.empty() || survey.sound.back().number < survey.missing.back()))
    survey.missing.pop_back();
  return survey;
}

std::vector<RunBlock> whole_blocks(Store& store, Connection* server, std::span<const std::int64_t> numbers) {
  std::vector<RunBlock> blocks;
  read_with_totals(store, server, [&](Connection& records, Connection& /*file*/) {
    for (const std::int64_t number : numbers) blocks.push_back(whole_block(records, number));
  });
  return blocks;
}

using TotalsWrite = std::function<void(Connection&)>;

/// Stops once `write` returns false. Returns how many runs it added.
std::int64_t add_missing_blocks(Store& store, Connection* server, const KeptBlocks::Survey& survey,
                                const std::function<bool(const TotalsWrite&)>& write) {
  const bool is_of_line = server != nullptr;
  if (survey.is_outdated && !write([&](Connection& file) { forget_blocks(file, is_of_line); })) return 0;
  std::int64_t runs = 0;
  for (std::span rest(survey.missing); !rest.empty();) {
    const std::size_t count = std::min(rest.size(), blocks_in_commit);
    const std::vector<RunBlock> blocks = whole_blocks(store, server, rest.first(count));
    if (!write([&](Connection& file) {
          for (const RunBlock& block : blocks) store_block(file, is_of_line, survey.stamp, block);
        }))
      break;
    for (const RunBlock& block : blocks) runs += block.head.runs;
    rest = rest.subspan(count);
  }
  return runs;
}

void try_to_add_blocks(Store& store, Connection* server, const KeptBlocks::Survey& survey) {
  add_missing_blocks(store, server, survey, [&](const TotalsWrite& work) {
    try {
      store.write(work);
      return true;
    } catch (const Error&) {
      return false;  // A report must still come from a file that is read-only, or on a full disk.
    }
  });
}

bool block_is_right(Connection& records, const KeptBlocks& kept, const BlockHead& head) {
  const RunBlock right = whole_block(records, head.number);
  bool is_same = right.head == head;
  try {
    for (std::size_t column = 0; column < run_column_count; ++column) {
      kept.read(head.number, static_cast<RunColumn>(column),
                [&](std::string_view bytes) { is_same = is_same && bytes == right.columns.at(column); });
    }
  } catch (const Error&) {
    return false;
  }
  return is_same;
}

}  // namespace

void read_with_totals(Store& store, Connection* server,
                      const std::function<void(Connection& records, Connection& file)>& work) {
  store.read([&](Connection& file) {
    if (server == nullptr) return work(file, file);
    // The first query takes the file's snapshot, which then holds no run that the server's lacks.
    station_id(file);
    const Transaction snapshot(*server, Access::read);
    work(*server, file);
  });
}

void keep_totals(Store& store, Connection* server) {
  try_to_add_blocks(store, server, survey_for_keeping(store, server));
}

std::int64_t rebuild_totals(Store& store, Connection* server) {
  store.write([&](Connection& file) { forget_blocks(file, server != nullptr); });
  return add_missing_blocks(store, server, survey_for_keeping(store, server), [&](const TotalsWrite& work) {
    store.write(work);
    return true;
  });
}

void keep_totals_in_passing(Store& store, std::int64_t run_id) noexcept {
  // By then, the other slots have ended their runs of the block before.
  constexpr std::int64_t runs_into_block = 64;
  constexpr std::ptrdiff_t most_blocks = 2;
  if (run_id <= runs_in_block || run_id % runs_in_block != runs_into_block) return;
  try {
    KeptBlocks::Survey survey = survey_for_keeping(store, nullptr);
    // A unit is waiting, so a long past is left to the first report.
    Integers& missing = survey.missing;
    missing.erase(missing.begin(), missing.end() - std::min(most_blocks, std::ssize(missing)));
    if (!survey.is_outdated) try_to_add_blocks(store, nullptr, survey);
  } catch (const std::exception&) {
    // The run matters, and the totals do not: the next report adds them, or says what is wrong.
  }
}

std::vector<std::string> describe_wrong_totals(Connection& records, Connection& file) {
  constexpr std::size_t most_named = 20;
  const bool is_of_line = &records != &file;
  const KeptBlocks kept(records, file);
  std::vector<std::string> sentences;
  for (const BlockHead& head : kept.survey().sound) {
    if (sentences.size() == most_named) break;
    if (block_is_right(records, kept, head)) continue;
    const std::int64_t first = first_id_of_block(head.number);
    sentences.push_back(fmt::format(
        "the kept totals of {}runs {} to {} differ from the records: make them again with "
        "'firstpass db rebuild{}'",
        is_of_line ? "the line's " : "", first, first + runs_in_block - 1, is_of_line ? " --line" : ""));
  }
  return sentences;
}

}  // namespace firstpass::db
