#include "db/runs/run_rows.hpp"

#include <fmt/format.h>

#include "db/runs/attachment_rows.hpp"

namespace firstpass::db {
namespace {

Value blob_or_null(const std::optional<std::string>& bytes) { return bytes ? Value(Blob{*bytes}) : Value(); }

void insert_measurement(Connection& connection, std::int64_t id, int position, int attempt_position,
                        const Measurement& m) {
  static const std::string insert =
      "INSERT INTO measurements (run_id, position, attempt_position, name, number, text, unit, min, max, "
      "marginal_min, marginal_max, equals, passed, marginal, bytes, equals_bytes, whole, whole_min, "
      "whole_max, whole_marginal_min, whole_marginal_max) "
      "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18, ?19, ?20, "
      "?21)";
  const Limits& limits = m.limits;
  connection.query(insert, {id,
                            position,
                            attempt_position,
                            m.name,
                            real_of(m.number),
                            m.text,
                            m.unit,
                            real_of(limits.min),
                            real_of(limits.max),
                            real_of(limits.marginal_min),
                            real_of(limits.marginal_max),
                            limits.equals,
                            m.passed,
                            m.marginal,
                            blob_or_null(m.bytes),
                            blob_or_null(limits.equals_bytes),
                            whole_of(m.number),
                            whole_of(limits.min),
                            whole_of(limits.max),
                            whole_of(limits.marginal_min),
                            whole_of(limits.marginal_max)});
}

void insert_attempts(Connection& connection, std::int64_t id, const std::vector<Attempt>& attempts) {
  static const std::string insert_attempt =
      "INSERT INTO attempts VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)";
  int position = 0;
  int measured = 0;
  for (const Attempt& a : attempts) {
    const std::string parts = fmt::format("{}", fmt::join(a.parts, " "));
    connection.query(insert_attempt, {id, position, a.step, a.number, a.is_final, a.kind, a.name,
                                      name_of(a.outcome), a.start, a.duration, a.cause, parts, a.message});
    for (const Measurement& m : a.measurements) insert_measurement(connection, id, measured++, position, m);
    ++position;
  }
}

}  // namespace

std::int64_t store_sequence(Connection& connection, const SequenceText& sequence) {
  const Values key{sequence.hash, sequence.name, sequence.version};
  const std::string find = "SELECT id FROM sequences WHERE hash = ?1 AND name = ?2 AND version = ?3";
  if (const auto id = connection.integer(find, key)) return *id;
  const auto id = connection.integer(
      "INSERT INTO sequences (hash, name, version) VALUES (?1, ?2, ?3) ON CONFLICT DO NOTHING RETURNING id",
      key);
  if (!id) return connection.integer(find, key).value();
  int position = 0;
  for (const SourceFile& file : sequence.files) {
    connection.query("INSERT INTO sequence_files VALUES (?1, ?2, ?3, ?4)",
                     {*id, position++, file.path, file.text});
  }
  return *id;
}

SequenceText load_sequence(Connection& connection, std::int64_t id) {
  SequenceText sequence;
  connection.query("SELECT name, version, hash FROM sequences WHERE id = ?1", {id}, [&](const Row& row) {
    sequence = {row.text(0), row.text(1), {}, row.text(2)};
  });
  connection.query("SELECT path, text FROM sequence_files WHERE sequence_id = ?1 ORDER BY position", {id},
                   [&](const Row& row) {
                     sequence.files.push_back({row.text(0), row.text(1)});
                   });
  return sequence;
}

std::optional<std::int64_t> insert_run_start(Connection& connection, const RunRecord& run,
                                             Timestamp ordered_at) {
  const std::int64_t sequence_id = store_sequence(connection, *run.sequence);
  return connection.integer(
      "INSERT INTO run_starts (uuid, started_at, ordered_at, purpose, station, slot, operator, model, "
      "work_order, label, "
      "link, jig, software, params, sequence_id, route, stage, study) "
      "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18) ON CONFLICT "
      "(uuid) DO "
      "NOTHING RETURNING id",
      {run.uuid, run.started_at, ordered_at, name_of(run.purpose), run.station, run.slot, run.operator_name,
       run.model, run.order, run.label, run.link, run.jig, run.software, params_to_json(run.params),
       sequence_id, run.route, run.stage, run.study});
}

void insert_readings(Connection& connection, std::int64_t id, const std::vector<Reading>& readings) {
  if (readings.empty()) return;
  auto position = connection.integer("SELECT max(position) + 1 FROM burn_in_readings WHERE run_id = ?1", {id})
                      .value_or(0);
  for (; position < std::ssize(readings); ++position) {
    const Reading& one = readings[static_cast<std::size_t>(position)];
    connection.query(
        "INSERT INTO burn_in_readings (run_id, position, step, at_us, good, milliamps, brightness_pct) "
        "VALUES (?1, "
        "?2, ?3, ?4, ?5, ?6, ?7)",
        {id, position, one.step, one.at, one.is_good, one.milliamps, one.brightness_pct});
  }
}

void insert_run_end(Connection& connection, std::int64_t id, const RunRecord& run) {
  connection.query(
      "INSERT INTO run_ends (run_id, outcome, duration_us, operator_us, serial, failed_step, "
      "failed_step_name, cause, "
      "message, marginal, purpose) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)",
      {id, name_of(run.outcome), run.duration, run.operator_time, run.serial, run.failed_step,
       run.failed_step_name, run.cause, run.message, run.marginal, name_of(run.purpose)});
  insert_attempts(connection, id, run.attempts);
  int position = 0;
  for (const Write& write : run.writes) {
    connection.query(
        "INSERT INTO writes VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
        {id, position++, write.step, write.setting, write.value, name_of(write.status), write.proof});
  }
  position = 0;
  for (const Restart& restart : run.restarts) {
    connection.query(
        "INSERT INTO restarts VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
        {id, position++, restart.step, name_of(restart.status), restart.witness, restart.off_time});
  }
  position = 0;
  for (const UsedInstrument& used : run.instruments)
    connection.query(
        "INSERT INTO run_instruments (run_id, position, name, certificate, due) VALUES (?1, ?2, ?3, ?4, ?5)",
        {id, position++, used.name, used.certificate, used.due});
  insert_readings(connection, id, run.readings);
  insert_attachments(connection, id, run.attachments);
  connection.query("INSERT INTO traces VALUES (?1, ?2)", {id, Blob{run.trace.packed()}});
}

}  // namespace firstpass::db
