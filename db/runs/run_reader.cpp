#include "db/runs/run_reader.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "db/runs/attachment_rows.hpp"
#include "db/runs/run_rows.hpp"
#include "db/runs/start_conditions.hpp"

namespace firstpass::db {
namespace {

constexpr std::size_t page_size = 200;

std::optional<Number> number_in(const Row& row, int real_column, int whole_column) {
  if (!row.is_null(whole_column)) return row.integer(whole_column);
  return row.maybe_real(real_column);
}

std::optional<std::string> bytes_in(const Row& row, int column) {
  return row.is_null(column) ? std::nullopt : std::optional(row.blob(column));
}

/// One page of runs. Its records are reused for the next page, which saves allocating them again.
class Page {
 public:
  Page(Connection& connection, Detail detail) : connection_(connection), detail_(detail) {}

  /// `where` selects the runs, as `s` and `e`.
  void read(const std::string& where, const Values& values) {
    read_verdicts(where, values);
    if (count_ == 0) return;
    if (detail_ >= Detail::figures) read_attempts();
    if (detail_ >= Detail::figures) read_measurements();
    if (detail_ >= Detail::steps) read_writes();
    if (detail_ >= Detail::steps) read_restarts();
    if (detail_ >= Detail::steps) read_instruments();
  }

  /// Returns the last run's id, or nothing if there were none.
  std::optional<std::int64_t> hand_out(const EachRun& each) {
    if (count_ == 0) return std::nullopt;
    for (std::size_t i = 0; i < count_; ++i) {
      RunRecord& run = runs_[i];
      run.sequence = sequence(extras_[i].sequence_id);
      if (detail_ == Detail::everything) read_bulky_parts(run);
      each(run, extras_[i].ordered_at);
      run.trace = {};
      run.attachments.clear();
      run.readings.clear();
    }
    return runs_[count_ - 1].id;
  }

 private:
  struct Extra {
    std::int64_t sequence_id = 0;
    Timestamp ordered_at;
    std::size_t attempts_read = 0;
  };

  void read_verdicts(const std::string& where, const Values& values) {
    count_ = 0;
    connection_.query(
        fmt::format(
            "SELECT s.id, s.uuid, s.started_at, e.purpose, s.station, s.slot, s.operator, s.model, "
            "s.work_order, "
            "s.label, e.outcome, e.duration_us, e.operator_us, e.serial, e.failed_step, e.failed_step_name, "
            "e.cause, e.message, e.marginal, s.sequence_id, s.ordered_at, s.route, s.stage{} "
            "FROM run_starts s JOIN run_ends e ON e.run_id = s.id WHERE {} ORDER BY s.id LIMIT {}",
            detail_ >= Detail::steps ? ", s.link, s.jig, s.software, s.params, s.study" : "", where,
            page_size),
        values, [this](const Row& row) {
          extras_[count_] = {row.integer(19), row.time(20)};
          fill_verdict(runs_[count_++], row);
        });
  }

  void fill_verdict(RunRecord& run, const Row& row) const {
    run.id = row.integer(0);
    run.uuid = row.view(1);
    run.started_at = row.time(2);
    run.purpose = purpose_named(row.view(3));
    run.station = row.view(4);
    run.slot = row.small(5);
    run.operator_name = row.view(6);
    run.model = row.view(7);
    run.order = row.view(8);
    run.label = row.view(9);
    run.outcome = outcome_named(row.view(10));
    run.duration = row.span(11);
    run.operator_time = row.span(12);
    run.serial = row.view(13);
    run.failed_step = row.view(14);
    run.failed_step_name = row.view(15);
    run.cause = row.view(16);
    run.message = row.view(17);
    run.marginal = row.flag(18);
    run.route = row.view(21);
    run.stage = row.view(22);
    run.writes.clear();
    run.restarts.clear();
    if (detail_ < Detail::steps) return;
    run.link = row.view(23);
    run.jig = row.view(24);
    run.software = row.view(25);
    run.params = params_from_json(row.view(26));
    run.study = row.view(27);
    run.instruments.clear();
  }

  /// Calls `each` with the rows of a child table, whose first column is run_id, and the run of each.
  template <typename Each>
  void read_children(const std::string& select, const char* also, Each each) {
    const std::int64_t first = runs_[0].id;
    const std::int64_t last = runs_[count_ - 1].id;
    std::size_t at = 0;
    const EachRow to_its_run = [&](const Row& row) {
      const std::int64_t id = row.integer(0);
      while (at + 1 < count_ && runs_[at].id < id) ++at;
      if (runs_[at].id == id) each(runs_[at], row);
    };
    if (static_cast<std::size_t>(last - first) < 3 * count_) {
      return connection_.query(
          select + " WHERE run_id BETWEEN ?1 AND ?2" + also + " ORDER BY run_id, position", {first, last},
          to_its_run);
    }
    std::vector<std::int64_t> ids(count_);
    for (std::size_t i = 0; i < count_; ++i) ids[i] = runs_[i].id;
    connection_.query(
        fmt::format("{} WHERE run_id IN ({}){} ORDER BY run_id, position", select, fmt::join(ids, ","), also),
        {}, to_its_run);
  }

  void read_attempts() {
    const bool whole = detail_ >= Detail::steps;
    const std::string columns = whole ? ", step, attempt, start_us, message" : "";
    read_children(
        "SELECT run_id, final, name, outcome, duration_us, parts, kind, cause" + columns + " FROM attempts",
        "", [this, whole](RunRecord& run, const Row& row) {
          Attempt& attempt = next_attempt(run);
          attempt.is_final = row.flag(1);
          attempt.name = row.view(2);
          attempt.outcome = outcome_named(row.view(3));
          attempt.duration = row.span(4);
          attempt.parts = pieces_of(row.view(5), " ");
          if (!whole && attempt.outcome != Outcome::fail) return;
          attempt.kind = row.view(6);
          attempt.cause = row.view(7);
          if (!whole) return;
          attempt.step = row.small(8);
          attempt.number = row.small(9);
          attempt.start = row.span(10);
          attempt.message = row.view(11);
        });
    for (std::size_t i = 0; i < count_; ++i) runs_[i].attempts.resize(extras_[i].attempts_read);
  }

  /// The last page's attempt in this place, if it had one, with its lists emptied.
  Attempt& next_attempt(RunRecord& run) {
    const std::size_t position = extras_[&run - runs_.data()].attempts_read++;
    Attempt& attempt = position < run.attempts.size() ? run.attempts[position] : run.attempts.emplace_back();
    attempt.parts.clear();
    attempt.measurements.clear();
    return attempt;
  }

  void read_measurements() {
    const bool whole = detail_ >= Detail::steps;
    const std::string columns =
        whole ? ", text, marginal_min, marginal_max, equals, passed, marginal, whole, bytes, equals_bytes, "
                "whole_marginal_min, whole_marginal_max"
              : "";
    read_children("SELECT run_id, attempt_position, name, number, unit, min, max, whole_min, whole_max" +
                      columns + " FROM measurements",
                  whole ? "" : " AND number IS NOT NULL", [whole](RunRecord& run, const Row& row) {
                    Measurement& measured = run.attempts.at(row.integer(1)).measurements.emplace_back();
                    measured.name = row.view(2);
                    measured.number = whole ? number_in(row, 3, 15) : Number(row.real(3));
                    measured.unit = row.view(4);
                    measured.limits = {number_in(row, 5, 7), number_in(row, 6, 8)};
                    if (!whole) return;
                    measured.text = row.maybe_text(9);
                    measured.limits.marginal_min = number_in(row, 10, 18);
                    measured.limits.marginal_max = number_in(row, 11, 19);
                    measured.limits.equals = row.maybe_text(12);
                    measured.passed = row.flag(13);
                    measured.marginal = row.flag(14);
                    measured.bytes = bytes_in(row, 16);
                    measured.limits.equals_bytes = bytes_in(row, 17);
                  });
  }

  void read_writes() {
    read_children("SELECT run_id, step, setting, value, status, proof FROM writes", "",
                  [](RunRecord& run, const Row& row) {
                    run.writes.push_back({row.small(1), row.text(2), row.text(3),
                                          write_status_named(row.view(4)), row.text(5)});
                  });
  }

  void read_restarts() {
    read_children(
        "SELECT run_id, step, status, witness, off_us FROM restarts", "", [](RunRecord& run, const Row& row) {
          run.restarts.push_back({row.small(1), restart_status_named(row.view(2)), row.text(3), row.span(4)});
        });
  }

  void read_instruments() {
    read_children("SELECT run_id, name, certificate, due FROM run_instruments", "",
                  [](RunRecord& run, const Row& row) {
                    run.instruments.push_back({row.text(1), row.text(2), row.text(3)});
                  });
  }

  /// These are held for one run at a time.
  void read_bulky_parts(RunRecord& run) {
    connection_.query(
        "SELECT step, at_us, good, milliamps, brightness_pct FROM burn_in_readings WHERE run_id = ?1 ORDER "
        "BY "
        "position",
        {run.id}, [&](const Row& row) {
          run.readings.push_back(
              {row.small(0), row.span(1), row.flag(2), row.maybe_real(3), row.maybe_real(4)});
        });
    connection_.query("SELECT packed FROM traces WHERE run_id = ?1", {run.id},
                      [&](const Row& row) { run.trace = Trace::unpack(row.blob(0)); });
    for (StoredAttachment& stored : load_attachments(connection_, run.id))
      run.attachments.push_back(std::move(stored.attachment));
  }

  std::shared_ptr<const SequenceText> sequence(std::int64_t id) {
    if (sequences_.size() > page_size) sequences_.clear();
    auto& known = sequences_[id];
    if (!known) known = std::make_shared<SequenceText>(load_sequence(connection_, id));
    return known;
  }

  Connection& connection_;
  Detail detail_;
  std::vector<RunRecord> runs_{page_size};
  std::vector<Extra> extras_{page_size};
  std::size_t count_ = 0;
  std::map<std::int64_t, std::shared_ptr<const SequenceText>> sequences_;
};

}  // namespace

void for_each_run(Connection& connection, const Filter& filter, Detail detail, const EachRun& each) {
  // The indexed conditions give the range of ids; the pages then walk that range.
  const Filter range{.from = filter.from, .until = filter.until, .order = filter.order};
  const StartConditions indexed(range);
  std::optional<std::int64_t> after;
  std::int64_t last = 0;
  connection.query("SELECT min(s.id), max(s.id) FROM run_starts s WHERE " + indexed.sql, indexed.values,
                   [&](const Row& row) {
                     if (!row.is_null(0)) after = row.integer(0) - 1;
                     last = row.integer(1);
                   });

  for (Page page(connection, detail); after; after = page.hand_out(each)) {
    StartConditions where(filter, Indexes::avoided);
    where.add("s.id > ", *after);
    where.add("e.run_id > ", *after);
    where.add("s.id <= ", last);
    page.read(where.sql, where.values);
  }
}

void for_each_run(Connection& connection, const std::vector<std::int64_t>& ids, Detail detail,
                  const EachRun& each) {
  Page page(connection, detail);
  for (std::size_t at = 0; at < ids.size(); at += page_size) {
    const auto some = std::span(ids).subspan(at, std::min(page_size, ids.size() - at));
    page.read(fmt::format("s.id IN ({})", fmt::join(some, ",")), {});
    page.hand_out(each);
  }
}

std::string serial_just_passed(Connection& connection, const RunRecord& run) {
  constexpr int runs_looked_at = 1000;
  return connection
      .text(
          "SELECT CASE outcome WHEN 'pass' THEN serial ELSE '' END FROM run_starts s CROSS JOIN run_ends e "
          "ON e.run_id = s.id "
          "WHERE s.id BETWEEN ?1 AND ?2 AND station = ?3 AND slot = ?4 AND outcome IN ('pass', 'fail') ORDER "
          "BY s.id DESC LIMIT 1",
          {run.id - runs_looked_at, run.id, run.station, run.slot})
      .value_or("");
}

}  // namespace firstpass::db
