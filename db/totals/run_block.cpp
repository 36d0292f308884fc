#include "db/totals/run_block.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>

namespace firstpass::db {
namespace {

static_assert(block_of_run(runs_in_block) == 0 && block_of_run(runs_in_block + 1) == 1);

enum class PackedLimit { none, whole, real };

void pack_limit(Packer& packer, const std::optional<Number>& limit) {
  const std::optional<std::int64_t> whole = whole_of(limit);
  const PackedLimit kind = whole ? PackedLimit::whole : PackedLimit::real;
  packer.add(static_cast<std::int64_t>(limit ? kind : PackedLimit::none));
  if (limit) packer.add(whole.value_or(std::bit_cast<std::int64_t>(limit->real())));
}

std::optional<Number> unpack_limit(Unpacker& unpacker) {
  const std::int64_t kind = unpacker.integer();
  if (kind == static_cast<std::int64_t>(PackedLimit::none)) return std::nullopt;
  const std::int64_t bits = unpacker.integer();
  return kind == static_cast<std::int64_t>(PackedLimit::whole) ? Number(bits)
                                                               : Number(std::bit_cast<double>(bits));
}

/// Numbers texts in the order in which they first come.
class TextCodes {
 public:
  std::size_t code_of(const std::string& text) {
    const auto [entry, is_new] = codes_.try_emplace(text, texts_.size());
    if (is_new) texts_.push_back(text);
    return entry->second;
  }
  const std::vector<std::string>& texts() const { return texts_; }

 private:
  std::unordered_map<std::string, std::size_t> codes_;
  std::vector<std::string> texts_;
};

class SamplePacker {
 public:
  void add(const Samples& kind, std::int64_t row, std::size_t place, std::int64_t value) {
    head_.bytes.clear();
    for (const std::string* text : {&kind.step, &kind.name, &kind.unit}) head_.add(*text);
    pack_limit(head_, kind.min);
    pack_limit(head_, kind.max);
    const std::size_t code = heads_.code_of(head_.bytes);
    if (code == entries_.size()) entries_.emplace_back();
    auto& [rows, places, values] = entries_[code];
    // Most runs have one entry each, so this difference stays small.
    rows.push_back(row - std::ssize(rows));
    places.push_back(static_cast<std::int64_t>(place));
    values.push_back(value);
  }

  std::string packed() const {
    Packer packer;
    for (std::size_t code = 0; code < entries_.size(); ++code) {
      packer.bytes += heads_.texts()[code];
      for (const Integers& numbers : entries_[code]) packer.add(numbers);
    }
    return packer.bytes;
  }

 private:
  Packer head_;
  TextCodes heads_;
  std::vector<std::array<Integers, 3>> entries_;
};

class BlockMaker {
 public:
  explicit BlockMaker(std::int64_t number) : head_{number} {}

  void add(const RunRecord& run) {
    add_integers(run);
    add_texts(run);
    for (std::size_t place = 0; place < run.attempts.size(); ++place) add_attempt(run.attempts[place], place);
    for (const Attempt& attempt : run.attempts) {
      if (attempt.is_final && attempt.outcome == Outcome::fail && attempt.name != run.failed_step_name)
        later_failures_.add({attempt.name, attempt.kind, attempt.cause}, head_.runs, 0, 0);
    }
    head_.earliest = head_.runs == 0 ? run.started_at : std::min(head_.earliest, run.started_at);
    head_.latest = head_.runs == 0 ? run.started_at : std::max(head_.latest, run.started_at);
    head_.last_id = run.id;
    head_.last_uuid = run.uuid;
    ++head_.runs;
  }

  RunBlock finish() const {
    RunBlock block{head_};
    for (std::size_t column = 0; !holds_samples(static_cast<RunColumn>(column)); ++column) {
      Packer packer;
      packer.add(integers_.at(column));
      for (const std::string& text : texts_.at(column).texts()) packer.add(text);
      block.columns.at(column) = std::move(packer.bytes);
    }
    block.columns.at(static_cast<std::size_t>(RunColumn::step_times)) = step_times_.packed();
    block.columns.at(static_cast<std::size_t>(RunColumn::measurements)) = measurements_.packed();
    block.columns.at(static_cast<std::size_t>(RunColumn::later_failures)) = later_failures_.packed();
    block.columns.at(static_cast<std::size_t>(RunColumn::parts)) = parts_.packed();
    return block;
  }

 private:
  void put(RunColumn column, std::int64_t number) {
    integers_.at(static_cast<std::size_t>(column)).push_back(number);
  }
  void put(RunColumn column, const std::string& text) {
    put(column, static_cast<std::int64_t>(texts_.at(static_cast<std::size_t>(column)).code_of(text)));
  }

  void add_integers(const RunRecord& run) {
    put(RunColumn::id, run.id);
    put(RunColumn::started, run.started_at.time_since_epoch().count());
    put(RunColumn::duration, run.duration.count());
    put(RunColumn::slot, run.slot);
    put(RunColumn::marginal, run.marginal ? 1 : 0);
  }

  void add_texts(const RunRecord& run) {
    put(RunColumn::outcome, std::string(name_of(run.outcome)));
    put(RunColumn::purpose, std::string(name_of(run.purpose)));
    put(RunColumn::serial, run.serial);
    put(RunColumn::label, run.label);
    put(RunColumn::model, run.model);
    put(RunColumn::order, run.order);
    put(RunColumn::operator_name, run.operator_name);
    put(RunColumn::station, run.station);
    put(RunColumn::version, run.sequence->version);
    put(RunColumn::sequence_hash, run.sequence->hash);
    put(RunColumn::failed_step, run.failed_step);
    put(RunColumn::failed_step_name, run.failed_step_name);
    put(RunColumn::cause, run.cause);
    put(RunColumn::counted_cause, counted_cause(run));
    put(RunColumn::route, run.route);
    put(RunColumn::stage, run.stage);
  }

  void add_attempt(const Attempt& attempt, std::size_t place) {
    if (!attempt.is_final || attempt.outcome == Outcome::skip) return;
    step_times_.add({attempt.name}, head_.runs, place, attempt.duration.count());
    for (const std::string& part : attempt.parts) parts_.add({"", part}, head_.runs, 0, 0);
    for (std::size_t at = 0; at < attempt.measurements.size(); ++at) {
      const Measurement& measured = attempt.measurements[at];
      if (!measured.number) continue;
      measurements_.add(
          {attempt.name, measured.name, measured.unit, measured.limits.min, measured.limits.max}, head_.runs,
          at, std::bit_cast<std::int64_t>(measured.number->real()));
    }
  }

  BlockHead head_;
  std::array<Integers, run_column_count> integers_;
  std::array<TextCodes, run_column_count> texts_;
  SamplePacker step_times_;
  SamplePacker measurements_;
  SamplePacker later_failures_;
  SamplePacker parts_;
};

bool all_are_below(const Integers& numbers, std::int64_t limit) {
  return std::all_of(numbers.begin(), numbers.end(),
                     [limit](std::int64_t number) { return number >= 0 && number < limit; });
}

void unpack_entries(Unpacker& unpacker, Samples& samples, std::int64_t runs) {
  samples.rows = unpacker.integers();
  std::uint64_t before = 0;
  for (std::int64_t& row : samples.rows)
    row = static_cast<std::int64_t>(static_cast<std::uint64_t>(row) + before++);
  samples.places = unpacker.integers();
  samples.values = unpacker.integers();
  require_sound_totals(all_are_below(samples.rows, runs) && samples.places.size() == samples.rows.size() &&
                       samples.values.size() == samples.rows.size());
}

}  // namespace

std::string counted_cause(const RunRecord& run) {
  if (run.outcome == Outcome::error || run.outcome == Outcome::aborted)
    return std::string(name_of(run.outcome)) + ": " + run.cause;
  return run.failed_step == "step" ? run.failed_step_name + ": " + run.cause : run.cause;
}

Integers ids_in_block(Connection& records, std::int64_t number) {
  Integers ids;
  const std::int64_t first = first_id_of_block(number);
  records.query("SELECT run_id FROM run_ends WHERE run_id BETWEEN ?1 AND ?2 ORDER BY run_id",
                {first, first + (runs_in_block - 1)}, [&](const Row& row) { ids.push_back(row.integer(0)); });
  return ids;
}

RunBlock make_block(Connection& records, std::int64_t number, const Integers& ids, Detail detail) {
  BlockMaker maker(number);
  for_each_run(records, ids, detail, [&](const RunRecord& run, Timestamp) { maker.add(run); });
  return maker.finish();
}

Integers unpack_integers(std::string_view bytes, std::int64_t runs) {
  Integers numbers = Unpacker(bytes).integers();
  require_sound_totals(std::ssize(numbers) == runs);
  return numbers;
}

TextColumn unpack_texts(std::string_view bytes, std::int64_t runs) {
  Unpacker unpacker(bytes);
  TextColumn column{.codes = unpacker.integers()};
  while (!unpacker.is_at_end()) column.texts.emplace_back(unpacker.text());
  require_sound_totals(std::ssize(column.codes) == runs &&
                       all_are_below(column.codes, std::ssize(column.texts)));
  return column;
}

std::vector<Samples> unpack_samples(std::string_view bytes, std::int64_t runs, const WantedSamples& wanted) {
  std::vector<Samples> all;
  for (Unpacker unpacker(bytes); !unpacker.is_at_end();) {
    Samples samples;
    for (std::string* text : {&samples.step, &samples.name, &samples.unit}) *text = unpacker.text();
    samples.min = unpack_limit(unpacker);
    samples.max = unpack_limit(unpacker);
    if (wanted && !wanted(samples)) {
      for (int list = 0; list < 3; ++list) unpacker.skip_integers();
      continue;
    }
    unpack_entries(unpacker, samples, runs);
    all.push_back(std::move(samples));
  }
  return all;
}

}  // namespace firstpass::db
