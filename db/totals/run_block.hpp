// What lists and summaries need of 1,024 neighbouring runs, as columns. A run is a row of each column.
#pragma once

#include <array>
#include <map>

#include "db/runs/run_reader.hpp"
#include "db/totals/packing.hpp"

namespace firstpass::db {

constexpr std::int64_t runs_in_block = 1024;
/// Raise it whenever a column is added or changed. Totals of another layout are then made again.
constexpr int totals_layout = 3;

/// Block 0 has the ids 1 to 1,024.
constexpr std::int64_t block_of_run(std::int64_t id) { return (id - 1) >> 10; }
constexpr std::int64_t first_id_of_block(std::int64_t number) { return number * runs_in_block + 1; }

/// Their numbers are stored.
enum class RunColumn {
  // Integers.
  id,
  started,
  duration,
  slot,
  marginal,
  // Texts.
  outcome,
  purpose,
  serial,
  label,
  model,
  order,
  operator_name,
  station,
  version,
  sequence_hash,
  failed_step,
  failed_step_name,
  cause,
  counted_cause,
  route,
  stage,
  // Samples, from the last attempts of the steps that were not skipped.
  step_times,
  measurements,
  later_failures,  ///< the steps that failed after the first, each with its kind as `name` and its cause as
                   ///< `unit`
  parts,
};
constexpr std::size_t run_column_count = static_cast<std::size_t>(RunColumn::parts) + 1;
constexpr bool holds_integers(RunColumn column) { return column < RunColumn::outcome; }
constexpr bool holds_samples(RunColumn column) { return column >= RunColumn::step_times; }

/// Each different text once, and for each row the place of its own.
struct TextColumn {
  std::vector<std::string> texts;
  Integers codes;

  std::size_t code(std::size_t row) const { return static_cast<std::size_t>(codes[row]); }
  const std::string& operator[](std::size_t row) const { return texts[code(row)]; }
};

/// The times of one step, the values of one measurement under one set of limits, or the faults of one part.
struct Samples {
  std::string step;
  std::string name = {};  ///< of the measurement or the part
  std::string unit = {};
  std::optional<Number> min = {};
  std::optional<Number> max = {};

  // One entry each, in the order of the runs.
  Integers rows = {};
  Integers places = {};  ///< of the step in its run, or of the measurement in its step
  Integers values = {};  ///< microseconds, or the bits of a double
};
using WantedSamples = std::function<bool(const Samples&)>;

struct BlockHead {
  std::int64_t number = 0;
  std::int64_t runs = 0;
  Timestamp earliest = {};  ///< start
  Timestamp latest = {};
  std::int64_t last_id = 0;
  std::string last_uuid = {};
  bool operator==(const BlockHead&) const = default;
};

struct RunBlock {
  BlockHead head;
  std::array<std::string, run_column_count> columns = {};
};

/// Of the block's finished runs, in order.
Integers ids_in_block(Connection& records, std::int64_t number);
/// With `Detail::verdict`, the columns of samples stay empty.
RunBlock make_block(Connection& records, std::int64_t number, const Integers& ids, Detail detail);

// These throw Error if the bytes are not those of a column with so many runs.
Integers unpack_integers(std::string_view bytes, std::int64_t runs);
TextColumn unpack_texts(std::string_view bytes, std::int64_t runs);
/// `wanted` sees each one before its entries are read. Without it, all are read.
std::vector<Samples> unpack_samples(std::string_view bytes, std::int64_t runs, const WantedSamples& wanted);

/// A run's cause as the summary counts it: with the name of a custom step, or with the outcome of an error.
std::string counted_cause(const RunRecord& run);

}  // namespace firstpass::db
