#include "db/storage/migrations.hpp"

#include <fmt/core.h>

namespace firstpass::db {
namespace {

std::string append_only(std::initializer_list<const char*> tables) {
  std::string sql;
  for (const char* table : tables) {
    for (const char* change : {"update", "delete"}) {
      sql += fmt::format(
          "CREATE TRIGGER {0}_no_{1} BEFORE {1} ON {0} BEGIN SELECT RAISE(ABORT, '{0} is append-only'); "
          "END;\n",
          table, change);
    }
  }
  return sql;
}

constexpr const char* runs_and_serials = R"sql(
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE sessions (id INTEGER PRIMARY KEY, started_at INTEGER NOT NULL);

CREATE TABLE sequences (
  id INTEGER PRIMARY KEY, hash TEXT NOT NULL, name TEXT NOT NULL, version TEXT NOT NULL,
  UNIQUE (hash, name, version));
CREATE TABLE sequence_files (
  sequence_id INTEGER NOT NULL REFERENCES sequences, position INTEGER NOT NULL,
  path TEXT NOT NULL, text TEXT NOT NULL,
  PRIMARY KEY (sequence_id, position));

CREATE TABLE run_starts (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, started_at INTEGER NOT NULL,
  ordered_at INTEGER NOT NULL, purpose TEXT NOT NULL, station TEXT NOT NULL, slot INTEGER NOT NULL,
  operator TEXT NOT NULL, model TEXT NOT NULL, work_order TEXT NOT NULL, label TEXT NOT NULL,
  link TEXT NOT NULL, jig TEXT NOT NULL, software TEXT NOT NULL, params TEXT NOT NULL,
  sequence_id INTEGER NOT NULL REFERENCES sequences);
CREATE INDEX run_starts_by_time ON run_starts (started_at);
CREATE INDEX run_starts_by_order ON run_starts (work_order) WHERE work_order <> '';
CREATE INDEX run_starts_by_label ON run_starts (label) WHERE label <> '';

CREATE TABLE open_runs (
  run_id INTEGER PRIMARY KEY REFERENCES run_starts, session INTEGER NOT NULL, serial TEXT NOT NULL DEFAULT '');

CREATE TABLE run_ends (
  id INTEGER PRIMARY KEY, run_id INTEGER NOT NULL UNIQUE REFERENCES run_starts,
  outcome TEXT NOT NULL CHECK (outcome IN ('pass', 'fail', 'error', 'aborted')),
  duration_us INTEGER NOT NULL, operator_us INTEGER NOT NULL, serial TEXT NOT NULL,
  failed_step TEXT NOT NULL, failed_step_name TEXT NOT NULL, cause TEXT NOT NULL, message TEXT NOT NULL,
  marginal INTEGER NOT NULL, purpose TEXT NOT NULL);
CREATE INDEX run_ends_by_serial ON run_ends (serial) WHERE serial <> '';

CREATE TABLE attempts (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL,
  step INTEGER NOT NULL, attempt INTEGER NOT NULL, final INTEGER NOT NULL, kind TEXT NOT NULL,
  name TEXT NOT NULL, outcome TEXT NOT NULL, start_us INTEGER NOT NULL, duration_us INTEGER NOT NULL,
  cause TEXT NOT NULL, parts TEXT NOT NULL, message TEXT NOT NULL,
  PRIMARY KEY (run_id, position)) WITHOUT ROWID;

CREATE TABLE measurements (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL, attempt_position INTEGER NOT NULL,
  name TEXT NOT NULL, number REAL, text TEXT, unit TEXT NOT NULL,
  min REAL, max REAL, marginal_min REAL, marginal_max REAL, equals TEXT,
  passed INTEGER NOT NULL, marginal INTEGER NOT NULL,
  PRIMARY KEY (run_id, position)) WITHOUT ROWID;

CREATE TABLE writes (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL, step INTEGER NOT NULL,
  setting TEXT NOT NULL, value TEXT NOT NULL, status TEXT NOT NULL, proof TEXT NOT NULL,
  PRIMARY KEY (run_id, position)) WITHOUT ROWID;

CREATE TABLE traces (run_id INTEGER PRIMARY KEY REFERENCES run_starts, packed BLOB NOT NULL);

CREATE TABLE serials (
  id INTEGER PRIMARY KEY, serial TEXT NOT NULL UNIQUE, pattern TEXT NOT NULL, number INTEGER NOT NULL,
  model TEXT NOT NULL, run TEXT NOT NULL, reserved_at INTEGER NOT NULL, borrowed INTEGER NOT NULL DEFAULT 0,
  UNIQUE (pattern, number));
CREATE TABLE serial_events (
  id INTEGER PRIMARY KEY, serial TEXT NOT NULL,
  state TEXT NOT NULL CHECK (state IN ('reserved', 'written', 'retired', 'foreign')),
  data TEXT NOT NULL, run TEXT NOT NULL, at INTEGER NOT NULL);
CREATE INDEX serial_events_by_serial ON serial_events (serial);
CREATE INDEX serial_events_by_data ON serial_events (data);

CREATE VIEW runs AS
  SELECT s.id, s.uuid, strftime('%Y-%m-%dT%H:%M:%fZ', s.started_at / 1e6, 'unixepoch') AS started,
         e.outcome, e.serial, s.label, s.model, s.work_order, s.operator, s.station, s.slot, e.purpose,
         e.failed_step, e.cause, e.message, e.duration_us / 1e6 AS seconds,
         q.name AS sequence, q.version AS sequence_version, q.hash AS sequence_hash
  FROM run_starts s JOIN run_ends e ON e.run_id = s.id JOIN sequences q ON q.id = s.sequence_id;
)sql";

constexpr const char* orders_and_notes = R"sql(
CREATE TABLE orders (
  id INTEGER PRIMARY KEY, work_order TEXT NOT NULL, model TEXT NOT NULL, quantity INTEGER NOT NULL,
  params TEXT NOT NULL, imported_at INTEGER NOT NULL);
CREATE INDEX orders_by_name ON orders (work_order);

CREATE TABLE notes (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, unit TEXT NOT NULL, kind TEXT NOT NULL,
  text TEXT NOT NULL, author TEXT NOT NULL, at INTEGER NOT NULL);
CREATE INDEX notes_by_unit ON notes (unit);

CREATE TABLE golden_units (
  id INTEGER PRIMARY KEY, unit TEXT NOT NULL, model TEXT NOT NULL, fails_at TEXT NOT NULL,
  active INTEGER NOT NULL, author TEXT NOT NULL, at INTEGER NOT NULL);
CREATE TABLE golden_checks (
  id INTEGER PRIMARY KEY, unit TEXT NOT NULL, station TEXT NOT NULL, slot INTEGER NOT NULL,
  run TEXT NOT NULL, as_expected INTEGER NOT NULL, at INTEGER NOT NULL);
CREATE INDEX golden_checks_by_slot ON golden_checks (station, slot, unit);
)sql";

constexpr const char* releases_and_users = R"sql(
CREATE TABLE releases (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, sequence_id INTEGER NOT NULL REFERENCES sequences,
  model TEXT NOT NULL, author TEXT NOT NULL, note TEXT NOT NULL, coverage TEXT NOT NULL, at INTEGER NOT NULL);
CREATE TABLE users (
  name TEXT PRIMARY KEY COLLATE NOCASE, role TEXT NOT NULL, pin_hash TEXT NOT NULL,
  wrong_tries INTEGER NOT NULL DEFAULT 0, last_try_at INTEGER NOT NULL DEFAULT 0);
CREATE TABLE audit (
  id INTEGER PRIMARY KEY, at INTEGER NOT NULL, who TEXT NOT NULL, action TEXT NOT NULL, detail TEXT NOT NULL);
)sql";

constexpr const char* line_membership = R"sql(
CREATE TABLE leases (
  pattern TEXT NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL, PRIMARY KEY (pattern, first));
CREATE TABLE wanted_patterns (pattern TEXT PRIMARY KEY);
ALTER TABLE orders ADD COLUMN from_line INTEGER NOT NULL DEFAULT 0;
)sql";

// A REAL holds a whole number exactly only up to 2^53, and TEXT holds only UTF-8.
constexpr const char* restarts_and_exact_values = R"sql(
CREATE TABLE restarts (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL, step INTEGER NOT NULL,
  status TEXT NOT NULL, witness TEXT NOT NULL, off_us INTEGER NOT NULL,
  PRIMARY KEY (run_id, position)) WITHOUT ROWID;
ALTER TABLE measurements ADD COLUMN whole INTEGER;
ALTER TABLE measurements ADD COLUMN whole_min INTEGER;
ALTER TABLE measurements ADD COLUMN whole_max INTEGER;
ALTER TABLE measurements ADD COLUMN whole_marginal_min INTEGER;
ALTER TABLE measurements ADD COLUMN whole_marginal_max INTEGER;
ALTER TABLE measurements ADD COLUMN bytes BLOB;
ALTER TABLE measurements ADD COLUMN equals_bytes BLOB;
)sql";

// Both tables mirror what a line's server has said, so their rows change.
constexpr const char* answers_of_the_line = R"sql(
ALTER TABLE releases ADD COLUMN station TEXT NOT NULL DEFAULT '';
CREATE TABLE release_answers (
  uuid TEXT PRIMARY KEY, effective_at INTEGER, refusal TEXT, is_told INTEGER NOT NULL DEFAULT 0) WITHOUT ROWID;
CREATE TABLE held_records (
  flow TEXT NOT NULL, id INTEGER NOT NULL, name TEXT NOT NULL, problem TEXT NOT NULL, is_due INTEGER NOT NULL,
  PRIMARY KEY (flow, id)) WITHOUT ROWID;
)sql";

// Each run with a label and a serial ties the two. A row that `ends` another takes it back. `doubted_ties`
// spares a search of all ties for the few that contradict each other.
constexpr const char* labels_and_serials = R"sql(
CREATE TABLE ties (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, label TEXT NOT NULL, serial TEXT NOT NULL,
  pattern TEXT NOT NULL, number INTEGER NOT NULL, model TEXT NOT NULL, data TEXT NOT NULL,
  proved INTEGER NOT NULL, at INTEGER NOT NULL, ends TEXT NOT NULL DEFAULT '', from_line INTEGER NOT NULL DEFAULT 0);
CREATE INDEX ties_by_label ON ties (lower(label));
CREATE INDEX ties_by_serial ON ties (serial);
CREATE VIEW standing_ties AS
  SELECT * FROM ties t WHERE ends = '' AND NOT EXISTS (SELECT 1 FROM ties e WHERE e.serial = t.serial AND e.ends = t.uuid);
CREATE TABLE doubted_ties (uuid TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TRIGGER ties_doubt AFTER INSERT ON ties WHEN NEW.ends = '' AND (
  EXISTS (SELECT 1 FROM standing_ties WHERE lower(label) = lower(NEW.label) AND serial <> NEW.serial) OR
  EXISTS (SELECT 1 FROM standing_ties WHERE serial = NEW.serial AND lower(label) <> lower(NEW.label)))
  BEGIN INSERT INTO doubted_ties VALUES (NEW.uuid); END;

CREATE VIEW ties_of_runs AS
  SELECT s.id AS run_id, s.uuid, s.label, l.serial, l.pattern, l.number, l.model,
         coalesce((SELECT data FROM serial_events v WHERE v.serial = l.serial AND state IN ('reserved', 'written')
                   ORDER BY v.id DESC LIMIT 1), '') AS data,
         EXISTS (SELECT 1 FROM serial_events v WHERE v.serial = l.serial AND state = 'written' AND v.run = s.uuid) AS proved,
         s.started_at AS at
  FROM run_starts s JOIN run_ends e ON e.run_id = s.id JOIN serials l ON l.serial = e.serial
  WHERE s.label <> '' AND lower(s.label) <> lower(e.serial) AND e.purpose <> 'golden';
INSERT INTO ties (uuid, label, serial, pattern, number, model, data, proved, at)
  SELECT uuid, label, serial, pattern, number, model, data, proved, at FROM ties_of_runs ORDER BY run_id;
CREATE TRIGGER runs_tie AFTER INSERT ON run_ends BEGIN
  INSERT INTO ties (uuid, label, serial, pattern, number, model, data, proved, at)
    SELECT uuid, label, serial, pattern, number, model, data, proved, at FROM ties_of_runs WHERE run_id = NEW.run_id
    AND NOT EXISTS (SELECT 1 FROM ties t WHERE t.uuid = ties_of_runs.uuid);
END;

ALTER TABLE notes ADD COLUMN from_line INTEGER NOT NULL DEFAULT 0;
DROP INDEX notes_by_unit;
CREATE INDEX notes_by_unit ON notes (lower(unit));
DROP INDEX run_starts_by_label;
CREATE INDEX run_starts_by_label ON run_starts (lower(label)) WHERE label <> '';
CREATE INDEX serials_in_any_case ON serials (lower(serial));
)sql";

// The bytes come last, so that a query for the other columns does not read them.
constexpr const char* attachments_of_runs = R"sql(
CREATE TABLE attachments (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL, step INTEGER NOT NULL,
  attempt INTEGER NOT NULL, name TEXT NOT NULL, media_type TEXT NOT NULL, sha256 TEXT NOT NULL, bytes BLOB NOT NULL,
  PRIMARY KEY (run_id, position));
)sql";

// Made from the records, and made again at will, so their rows change. db/totals reads and writes them.
constexpr const char* kept_totals = R"sql(
CREATE TABLE totals_blocks (
  of_line INTEGER NOT NULL, block INTEGER NOT NULL, runs INTEGER NOT NULL, earliest INTEGER NOT NULL,
  latest INTEGER NOT NULL, last_id INTEGER NOT NULL, last_uuid TEXT NOT NULL, stamp TEXT NOT NULL,
  PRIMARY KEY (of_line, block)) WITHOUT ROWID;
CREATE TABLE totals_columns (
  of_line INTEGER NOT NULL, field INTEGER NOT NULL, block INTEGER NOT NULL, bytes BLOB NOT NULL,
  PRIMARY KEY (of_line, field, block));
)sql";

// A row of `holds` that `ends` another releases it. `shared_verdicts` has what a line's stations must know of
// each other's runs. The condition on `run_starts_by_place` keeps the queries that walk runs by id from
// choosing it.
constexpr const char* holds_repairs_and_services = R"sql(
CREATE TABLE holds (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, name TEXT NOT NULL, serial TEXT NOT NULL, label TEXT NOT NULL,
  reason TEXT NOT NULL, author TEXT NOT NULL, at INTEGER NOT NULL, ends TEXT NOT NULL,
  from_line INTEGER NOT NULL DEFAULT 0);
CREATE INDEX holds_by_serial ON holds (serial);
CREATE INDEX holds_by_label ON holds (lower(label));

CREATE TABLE repairs (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, serial TEXT NOT NULL, label TEXT NOT NULL, run TEXT NOT NULL,
  step TEXT NOT NULL, step_name TEXT NOT NULL, cause TEXT NOT NULL, action TEXT NOT NULL, part TEXT NOT NULL,
  author TEXT NOT NULL, at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
CREATE INDEX repairs_by_serial ON repairs (serial);
CREATE INDEX repairs_by_label ON repairs (lower(label));
CREATE INDEX repairs_by_cause ON repairs (cause, at);

CREATE TABLE services (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, slot INTEGER NOT NULL,
  text TEXT NOT NULL, author TEXT NOT NULL, at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
CREATE TABLE service_intervals (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, insertions INTEGER NOT NULL,
  at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
CREATE INDEX run_starts_by_place ON run_starts (station, slot, started_at) WHERE slot <> 0;

CREATE TABLE shared_verdicts (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, serial TEXT NOT NULL, label TEXT NOT NULL,
  ordered_at INTEGER NOT NULL, started_at INTEGER NOT NULL, purpose TEXT NOT NULL, outcome TEXT NOT NULL,
  model TEXT NOT NULL, work_order TEXT NOT NULL, station TEXT NOT NULL, slot INTEGER NOT NULL,
  failed_step TEXT NOT NULL, failed_step_name TEXT NOT NULL, cause TEXT NOT NULL, message TEXT NOT NULL,
  from_line INTEGER NOT NULL DEFAULT 0);
CREATE INDEX shared_verdicts_by_serial ON shared_verdicts (serial);
CREATE INDEX shared_verdicts_by_label ON shared_verdicts (lower(label));
)sql";

constexpr const char* steps_of_holds = R"sql(
ALTER TABLE holds ADD COLUMN steps TEXT NOT NULL DEFAULT '';
ALTER TABLE shared_verdicts ADD COLUMN steps TEXT NOT NULL DEFAULT '';
)sql";

// db/units reads and writes these. `unit_facts` is made from `facts` and `ties`, and made again at will.
// `unread_records` has the records that lack their facts: all that were there before, and any that a program
// of an earlier version still adds.
constexpr const char* facts_and_units = R"sql(
CREATE TABLE facts (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, serial TEXT NOT NULL, label TEXT NOT NULL,
  knew TEXT NOT NULL, at INTEGER NOT NULL, guessed_order INTEGER, station TEXT NOT NULL, verdict TEXT NOT NULL,
  route TEXT NOT NULL, stage TEXT NOT NULL, work_order TEXT NOT NULL, from_line INTEGER NOT NULL, detail TEXT NOT NULL);
CREATE INDEX facts_without_serial ON facts (lower(label)) WHERE serial = '';
CREATE INDEX facts_by_order ON facts (work_order) WHERE verdict = 'pass';
CREATE INDEX facts_of_holds ON facts (kind) WHERE kind = 'hold';
CREATE INDEX facts_to_send ON facts (id) WHERE from_line = 0;
CREATE TABLE unit_facts (
  fact INTEGER PRIMARY KEY, unit TEXT NOT NULL, run INTEGER NOT NULL, first_verdict INTEGER NOT NULL,
  turn INTEGER NOT NULL, listed_at INTEGER NOT NULL, marks INTEGER NOT NULL);
CREATE INDEX unit_facts_by_unit ON unit_facts (lower(unit));
CREATE INDEX unit_facts_by_run ON unit_facts (run, first_verdict, turn, marks) WHERE turn > 0;
CREATE INDEX unit_facts_misdated ON unit_facts (run, listed_at) WHERE listed_at > 0;
CREATE TABLE forked_units (unit TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TRIGGER facts_no_update BEFORE UPDATE ON facts BEGIN SELECT RAISE(ABORT, 'facts is append-only'); END;
CREATE TRIGGER facts_no_delete BEFORE DELETE ON facts WHEN OLD.from_line <> 2
  BEGIN SELECT RAISE(ABORT, 'facts is append-only'); END;
CREATE TRIGGER facts_replace_stand_in BEFORE INSERT ON facts WHEN NEW.from_line <> 2 BEGIN
  DELETE FROM unit_facts WHERE fact = (SELECT id FROM facts WHERE uuid = NEW.uuid AND from_line = 2);
  DELETE FROM facts WHERE uuid = NEW.uuid AND from_line = 2;
END;

ALTER TABLE open_runs ADD COLUMN failures TEXT NOT NULL DEFAULT '[]';
CREATE TABLE unread_records (source TEXT NOT NULL, id INTEGER NOT NULL, PRIMARY KEY (source, id)) WITHOUT ROWID;
INSERT INTO unread_records (source, id)
  SELECT 'holds', id FROM holds UNION ALL SELECT 'notes', id FROM notes UNION ALL SELECT 'repairs', id FROM repairs
  UNION ALL SELECT 'runs', run_id FROM run_ends UNION ALL SELECT 'shared_verdicts', id FROM shared_verdicts;
CREATE TRIGGER runs_unread AFTER INSERT ON run_ends
  WHEN NOT EXISTS (SELECT 1 FROM facts WHERE uuid = (SELECT uuid FROM run_starts WHERE id = NEW.run_id))
  BEGIN INSERT INTO unread_records (source, id) VALUES ('runs', NEW.run_id); END;
CREATE TRIGGER holds_unread AFTER INSERT ON holds WHEN NOT EXISTS (SELECT 1 FROM facts WHERE uuid = NEW.uuid)
  BEGIN INSERT INTO unread_records (source, id) VALUES ('holds', NEW.id); END;
CREATE TRIGGER notes_unread AFTER INSERT ON notes WHEN NOT EXISTS (SELECT 1 FROM facts WHERE uuid = NEW.uuid)
  BEGIN INSERT INTO unread_records (source, id) VALUES ('notes', NEW.id); END;
CREATE TRIGGER repairs_unread AFTER INSERT ON repairs
  WHEN NEW.from_line = 0 AND NOT EXISTS (SELECT 1 FROM facts WHERE uuid = NEW.uuid)
  BEGIN INSERT INTO unread_records (source, id) VALUES ('repairs', NEW.id); END;
)sql";

constexpr const char* routes_lots_and_shipments = R"sql(
ALTER TABLE run_starts ADD COLUMN route TEXT NOT NULL DEFAULT '';
ALTER TABLE run_starts ADD COLUMN stage TEXT NOT NULL DEFAULT '';
CREATE INDEX run_starts_by_stage ON run_starts (stage) WHERE stage <> '';
CREATE INDEX unit_facts_under_way ON unit_facts (unit) WHERE marks >= 4;
CREATE INDEX facts_of_shipments ON facts (lower(work_order)) WHERE kind = 'shipment';
CREATE INDEX facts_of_returns ON facts (at) WHERE kind = 'return';
CREATE TABLE lots (fact INTEGER NOT NULL, lot TEXT NOT NULL, PRIMARY KEY (fact, lot));
CREATE INDEX lots_by_name ON lots (lower(lot));
CREATE TABLE recalls (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, name TEXT NOT NULL, lot TEXT NOT NULL,
  reason TEXT NOT NULL, author TEXT NOT NULL, at INTEGER NOT NULL, ends TEXT NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
CREATE TABLE makers (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, name TEXT NOT NULL, address TEXT NOT NULL, logo TEXT NOT NULL,
  author TEXT NOT NULL, at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
CREATE TABLE certificates (
  id INTEGER PRIMARY KEY, number TEXT NOT NULL UNIQUE, subject TEXT NOT NULL, maker TEXT NOT NULL, content TEXT NOT NULL,
  author TEXT NOT NULL, at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
CREATE INDEX certificates_by_subject ON certificates (subject);
)sql";

// The latest change of a user counts, whichever station made it. An empty role removes the user.
constexpr const char* staff_of_the_line = R"sql(
CREATE TABLE user_changes (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, name TEXT NOT NULL COLLATE NOCASE, role TEXT NOT NULL,
  pin_hash TEXT NOT NULL, at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
INSERT INTO user_changes (uuid, name, role, pin_hash, at) SELECT lower(hex(randomblob(16))), name, role, pin_hash, 0 FROM users;
CREATE TRIGGER user_changed AFTER INSERT ON user_changes
  WHEN NOT EXISTS (SELECT 1 FROM user_changes WHERE name = NEW.name AND (at, uuid) > (NEW.at, NEW.uuid)) BEGIN
  DELETE FROM users WHERE name = NEW.name;
  INSERT INTO users (name, role, pin_hash) SELECT NEW.name, NEW.role, NEW.pin_hash WHERE NEW.role <> '';
END;

ALTER TABLE golden_units ADD COLUMN from_line INTEGER NOT NULL DEFAULT 0;
CREATE TRIGGER golden_units_once BEFORE INSERT ON golden_units
  WHEN NEW.from_line = 1 AND EXISTS (SELECT 1 FROM golden_units WHERE unit = NEW.unit AND at = NEW.at AND active = NEW.active)
  BEGIN SELECT RAISE(IGNORE); END;
ALTER TABLE audit ADD COLUMN station TEXT NOT NULL DEFAULT '';
ALTER TABLE audit ADD COLUMN from_line INTEGER NOT NULL DEFAULT 0;
CREATE INDEX audit_by_time ON audit (at);
CREATE TRIGGER audit_once BEFORE INSERT ON audit
  WHEN NEW.from_line = 1 AND EXISTS (SELECT 1 FROM audit WHERE at = NEW.at AND who = NEW.who AND action = NEW.action AND station = NEW.station)
  BEGIN SELECT RAISE(IGNORE); END;
)sql";

// A line goes by the time of a golden unit's last change. Where a clock went back, that change is made again.
constexpr const char* stages_in_the_view = R"sql(
INSERT INTO golden_units (unit, model, fails_at, active, author, at)
  SELECT unit, model, fails_at, active, author, (SELECT max(at) + 1 FROM golden_units) FROM golden_units g
  WHERE id = (SELECT max(id) FROM golden_units WHERE unit = g.unit)
    AND EXISTS (SELECT 1 FROM golden_units WHERE unit = g.unit AND id < g.id AND at >= g.at)
    AND NOT EXISTS (SELECT 1 FROM golden_units WHERE unit = g.unit AND from_line = 1);

DROP VIEW runs;
CREATE VIEW runs AS
  SELECT s.id, s.uuid, strftime('%Y-%m-%dT%H:%M:%fZ', s.started_at / 1e6, 'unixepoch') AS started,
         e.outcome, e.serial, s.label, s.model, s.work_order, s.operator, s.station, s.slot, e.purpose,
         e.failed_step, e.cause, e.message, e.duration_us / 1e6 AS seconds,
         q.name AS sequence, q.version AS sequence_version, q.hash AS sequence_hash, s.route, s.stage
  FROM run_starts s JOIN run_ends e ON e.run_id = s.id JOIN sequences q ON q.id = s.sequence_id;
)sql";

// Alerts, the outbox and tokens belong to this file alone, and their rows change.
constexpr const char* alerts_and_outbox = R"sql(
CREATE TABLE alerts (
  id INTEGER PRIMARY KEY, of_line INTEGER NOT NULL, kind TEXT NOT NULL, subject TEXT NOT NULL, text TEXT NOT NULL,
  runs TEXT NOT NULL, opened_at INTEGER NOT NULL, cleared_at INTEGER);
CREATE UNIQUE INDEX alerts_open ON alerts (of_line, kind, subject) WHERE cleared_at IS NULL;
CREATE TABLE alert_posts (
  channel TEXT NOT NULL, alert INTEGER NOT NULL REFERENCES alerts, is_clear INTEGER NOT NULL,
  PRIMARY KEY (channel, alert, is_clear)) WITHOUT ROWID;
CREATE TABLE mes_outbox (run_id INTEGER PRIMARY KEY REFERENCES run_starts, refusal TEXT NOT NULL DEFAULT '');
CREATE TABLE tokens (name TEXT PRIMARY KEY COLLATE NOCASE, hash TEXT NOT NULL UNIQUE, author TEXT NOT NULL, at INTEGER NOT NULL);
CREATE TABLE golden_intervals (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, span_us INTEGER NOT NULL, at INTEGER NOT NULL,
  from_line INTEGER NOT NULL DEFAULT 0);
)sql";

// A run's readings are stored while it is open.
constexpr const char* calibrations_studies_and_readings = R"sql(
ALTER TABLE run_starts ADD COLUMN study TEXT NOT NULL DEFAULT '';
CREATE INDEX run_starts_by_study ON run_starts (study) WHERE study <> '';
CREATE TABLE run_instruments (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL, name TEXT NOT NULL,
  certificate TEXT NOT NULL, due TEXT NOT NULL, PRIMARY KEY (run_id, position)) WITHOUT ROWID;
CREATE INDEX run_instruments_by_name ON run_instruments (name, run_id);
CREATE TABLE burn_in_readings (
  run_id INTEGER NOT NULL REFERENCES run_starts, position INTEGER NOT NULL, step INTEGER NOT NULL, at_us INTEGER NOT NULL,
  good INTEGER NOT NULL, milliamps REAL, brightness_pct REAL, PRIMARY KEY (run_id, position)) WITHOUT ROWID;
CREATE INDEX first_readings ON burn_in_readings (run_id) WHERE position = 0;
CREATE TABLE calibrations (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, instrument TEXT NOT NULL, certificate TEXT NOT NULL, due TEXT NOT NULL,
  out_of_tolerance INTEGER NOT NULL, done_at INTEGER NOT NULL, author TEXT NOT NULL, at INTEGER NOT NULL,
  from_line INTEGER NOT NULL DEFAULT 0);
CREATE TABLE studies (
  id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, name TEXT NOT NULL, plan TEXT NOT NULL, author TEXT NOT NULL,
  at INTEGER NOT NULL, from_line INTEGER NOT NULL DEFAULT 0);
)sql";

}  // namespace

const std::vector<std::string>& migrations() {
  static const std::vector<std::string> steps{
      runs_and_serials + append_only({"sequences", "sequence_files", "run_starts", "run_ends", "attempts",
                                      "measurements", "writes", "traces", "serials", "serial_events"}),
      orders_and_notes + append_only({"orders", "notes", "golden_units", "golden_checks"}),
      releases_and_users + append_only({"releases", "audit"}),
      line_membership + append_only({"leases"}),
      restarts_and_exact_values + append_only({"restarts"}),
      answers_of_the_line,
      labels_and_serials + append_only({"ties"}),
      attachments_of_runs + append_only({"attachments"}),
      kept_totals,
      holds_repairs_and_services +
          append_only({"holds", "repairs", "services", "service_intervals", "shared_verdicts"}),
      steps_of_holds,
      facts_and_units,
      routes_lots_and_shipments + append_only({"lots", "recalls", "makers", "certificates"}),
      staff_of_the_line + append_only({"user_changes"}),
      stages_in_the_view,
      alerts_and_outbox + append_only({"golden_intervals"}),
      calibrations_studies_and_readings +
          append_only({"run_instruments", "burn_in_readings", "calibrations", "studies"}),
  };
  return steps;
}

std::vector<std::string> append_only_tables() {
  std::vector<std::string> tables;
  for (const std::string& step : migrations()) {
    constexpr std::string_view guard = "_no_update BEFORE";
    for (std::size_t end = step.find(guard); end != std::string::npos; end = step.find(guard, end + 1)) {
      const std::size_t start = step.rfind(' ', end) + 1;
      tables.push_back(step.substr(start, end - start));
    }
  }
  return tables;
}

}  // namespace firstpass::db
