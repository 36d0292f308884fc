#include "db/line/server/migrations.hpp"

namespace firstpass::db {
namespace {

// The tables of records have the columns of a station's, in the same order.
constexpr const char* first_server_schema = R"sql(
CREATE SCHEMA IF NOT EXISTS firstpass;
CREATE TABLE settings (name text PRIMARY KEY, value text NOT NULL);
CREATE TABLE stations (id text PRIMARY KEY, name text NOT NULL, synced_at timestamptz NOT NULL);

CREATE TABLE sequences (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, hash text NOT NULL, name text NOT NULL,
  version text NOT NULL, UNIQUE (hash, name, version));
CREATE TABLE sequence_files (
  sequence_id bigint NOT NULL REFERENCES sequences, position int NOT NULL, path text NOT NULL,
  text text NOT NULL, PRIMARY KEY (sequence_id, position));
CREATE TABLE run_starts (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, started_at bigint NOT NULL,
  ordered_at bigint NOT NULL, purpose text NOT NULL, station text NOT NULL, slot int NOT NULL,
  operator text NOT NULL, model text NOT NULL, work_order text NOT NULL, label text NOT NULL,
  link text NOT NULL, jig text NOT NULL, software text NOT NULL, params text NOT NULL,
  sequence_id bigint NOT NULL);
CREATE INDEX ON run_starts (started_at);
CREATE INDEX ON run_starts (work_order) WHERE work_order <> '';
CREATE INDEX ON run_starts (label) WHERE label <> '';
CREATE TABLE run_ends (
  run_id bigint PRIMARY KEY REFERENCES run_starts, outcome text NOT NULL, duration_us bigint NOT NULL,
  operator_us bigint NOT NULL, serial text NOT NULL, failed_step text NOT NULL, failed_step_name text NOT NULL,
  cause text NOT NULL, message text NOT NULL, marginal smallint NOT NULL, purpose text NOT NULL);
CREATE INDEX ON run_ends (serial) WHERE serial <> '';
CREATE TABLE attempts (
  run_id bigint NOT NULL, position int NOT NULL, step int NOT NULL, attempt int NOT NULL, final smallint NOT NULL,
  kind text NOT NULL, name text NOT NULL, outcome text NOT NULL, start_us bigint NOT NULL,
  duration_us bigint NOT NULL, cause text NOT NULL, parts text NOT NULL, message text NOT NULL,
  PRIMARY KEY (run_id, position));
CREATE TABLE measurements (
  run_id bigint NOT NULL, position int NOT NULL, attempt_position int NOT NULL, name text NOT NULL,
  number float8, text text, unit text NOT NULL, min float8, max float8, marginal_min float8,
  marginal_max float8, equals text, passed smallint NOT NULL, marginal smallint NOT NULL,
  PRIMARY KEY (run_id, position));
CREATE TABLE writes (
  run_id bigint NOT NULL, position int NOT NULL, step int NOT NULL, setting text NOT NULL, value text NOT NULL,
  status text NOT NULL, proof text NOT NULL, PRIMARY KEY (run_id, position));
CREATE TABLE traces (run_id bigint PRIMARY KEY, packed bytea NOT NULL);
CREATE TABLE notes (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, unit text NOT NULL,
  kind text NOT NULL, text text NOT NULL, author text NOT NULL, at bigint NOT NULL);
CREATE INDEX ON notes (unit);
CREATE TABLE orders (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, work_order text NOT NULL, model text NOT NULL,
  quantity bigint NOT NULL, params text NOT NULL, imported_at bigint NOT NULL, from_line smallint NOT NULL);
CREATE INDEX ON orders (work_order);
CREATE TABLE releases (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE,
  sequence_id bigint NOT NULL REFERENCES sequences, model text NOT NULL, author text NOT NULL,
  note text NOT NULL, coverage text NOT NULL, at bigint NOT NULL);

CREATE TABLE patterns (pattern text PRIMARY KEY, next bigint NOT NULL);
CREATE TABLE leases (
  pattern text NOT NULL, first bigint NOT NULL, last bigint NOT NULL, station text NOT NULL,
  PRIMARY KEY (pattern, first));
CREATE INDEX ON leases (station, pattern);
CREATE TABLE serials (
  serial text PRIMARY KEY, pattern text NOT NULL, number bigint NOT NULL, model text NOT NULL,
  run text NOT NULL, station text NOT NULL, borrowed smallint NOT NULL);
CREATE INDEX ON serials (station, pattern, number);
CREATE TABLE serial_data (data text PRIMARY KEY, serial text NOT NULL);
CREATE TABLE serial_collisions (serial text NOT NULL, station text NOT NULL, run text NOT NULL, PRIMARY KEY (serial, run));

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS
  $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;
DO $$ DECLARE t text; BEGIN
  FOREACH t IN ARRAY ARRAY['sequences', 'sequence_files', 'run_starts', 'run_ends', 'attempts', 'measurements',
                           'writes', 'traces', 'notes', 'orders', 'releases', 'leases', 'serials', 'serial_data'] LOOP
    EXECUTE format('CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I '
                   'FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', t);
  END LOOP;
END $$;

CREATE VIEW runs AS
  SELECT s.id, s.uuid, to_timestamp(s.started_at / 1e6) AS started, e.outcome, e.serial, s.label, s.model,
         s.work_order, s.operator, s.station, s.slot, e.purpose, e.failed_step, e.cause, e.message,
         e.duration_us / 1e6 AS seconds, q.name AS sequence, q.version AS sequence_version, q.hash AS sequence_hash
  FROM run_starts s JOIN run_ends e ON e.run_id = s.id JOIN sequences q ON q.id = s.sequence_id;
CREATE VIEW steps AS
  SELECT r.uuid AS run, r.started, r.serial, r.model, r.station, r.slot, r.purpose, a.step, a.kind, a.name,
         a.attempt AS attempts, a.outcome, a.cause, a.message, a.duration_us / 1e6 AS seconds
  FROM runs r JOIN attempts a ON a.run_id = r.id WHERE a.final = 1;
CREATE VIEW readings AS
  SELECT r.uuid AS run, r.started, r.serial, r.model, r.station, r.slot, r.purpose, a.name AS step, m.name,
         m.number, m.text, m.unit, m.min, m.max, m.passed = 1 AS passed, m.marginal = 1 AS marginal
  FROM runs r JOIN measurements m ON m.run_id = r.id
  JOIN attempts a ON a.run_id = m.run_id AND a.position = m.attempt_position WHERE a.final = 1;
CREATE VIEW units AS
  WITH judged AS (
    SELECT s.uuid, s.label, s.model, s.started_at, s.ordered_at, e.serial, e.outcome
    FROM run_starts s JOIN run_ends e ON e.run_id = s.id
    WHERE e.purpose = 'production' AND e.outcome IN ('pass', 'fail'))
  SELECT coalesce(nullif(j.serial, ''),
                  (SELECT e.serial FROM run_starts s JOIN run_ends e ON e.run_id = s.id
                   WHERE s.label = j.label AND s.label <> '' AND e.serial <> ''
                   ORDER BY s.ordered_at < j.ordered_at, abs(s.ordered_at - j.ordered_at) LIMIT 1),
                  nullif(j.label, ''), j.uuid) AS unit,
         min(j.model) AS model, to_timestamp(min(j.started_at) / 1e6) AS first_tested, count(*) AS runs,
         (array_agg(j.outcome ORDER BY j.ordered_at))[1] AS first_outcome,
         (array_agg(j.outcome ORDER BY j.ordered_at DESC))[1] AS last_outcome
  FROM judged j GROUP BY 1;
CREATE VIEW daily_yield AS
  SELECT first_tested::date AS day, model, count(*) AS units,
         avg((first_outcome = 'pass')::int) AS first_pass_yield, avg((last_outcome = 'pass')::int) AS final_yield
  FROM units GROUP BY 1, 2;
)sql";

constexpr const char* restore_guard = R"sql(
ALTER TABLE stations ADD COLUMN visits bigint NOT NULL DEFAULT 0, ADD COLUMN restore bigint NOT NULL DEFAULT 0;
CREATE TABLE spoilt_blocks (pattern text, first bigint, last bigint, PRIMARY KEY (pattern, first, last));
)sql";

constexpr const char* server_restarts_and_exact_values = R"sql(
CREATE TABLE restarts (
  run_id bigint NOT NULL, position int NOT NULL, step int NOT NULL, status text NOT NULL, witness text NOT NULL,
  off_us bigint NOT NULL, PRIMARY KEY (run_id, position));
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON restarts
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
ALTER TABLE measurements ADD COLUMN whole bigint, ADD COLUMN whole_min bigint, ADD COLUMN whole_max bigint,
  ADD COLUMN whole_marginal_min bigint, ADD COLUMN whole_marginal_max bigint,
  ADD COLUMN bytes bytea, ADD COLUMN equals_bytes bytea;
)sql";

// The functions fix their search path, since a station could put a temporary table in the way.
constexpr const char* distrust_of_stations = R"sql(
ALTER TABLE releases ADD COLUMN station text NOT NULL DEFAULT '', ADD COLUMN role text NOT NULL DEFAULT '',
  ADD COLUMN effective_at bigint;
ALTER TABLE releases ALTER effective_at TYPE bigint USING least(at, extract(epoch FROM now()) * 1e6 + id),
  ALTER effective_at SET NOT NULL;
-- A release that is dated in the future would stay current in spite of later ones.
CREATE FUNCTION stamp_release() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$ BEGIN
  NEW.role = session_user;
  NEW.effective_at = least(NEW.at, greatest(extract(epoch FROM clock_timestamp()) * 1e6,
                                            (SELECT max(effective_at) + 1 FROM firstpass.releases)));
  RETURN NEW;
END $$;
CREATE TRIGGER stamp BEFORE INSERT ON releases FOR EACH ROW EXECUTE FUNCTION stamp_release();

-- This one runs for every row of a run, so it spells its names out, which is faster than a search path.
CREATE FUNCTION refuse_late_part() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  PERFORM FROM firstpass.run_starts WHERE id OPERATOR(pg_catalog.=) NEW.run_id
    AND xmin OPERATOR(pg_catalog.=) pg_catalog.xid(pg_catalog.pg_current_xact_id());
  IF FOUND THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'nothing can be added to a run that is stored';
END $$;
CREATE FUNCTION refuse_late_file() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$ BEGIN
  IF EXISTS (SELECT FROM firstpass.sequences WHERE id = NEW.sequence_id AND xmin = pg_current_xact_id()::xid) THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'nothing can be added to a sequence that is stored';
END $$;
CREATE TRIGGER with_its_sequence BEFORE INSERT ON sequence_files FOR EACH ROW EXECUTE FUNCTION refuse_late_file();

CREATE FUNCTION refuse_going_back() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS
  $$ BEGIN RAISE EXCEPTION 'the counter of a serial pattern never goes back'; END $$;
CREATE TRIGGER only_forward BEFORE UPDATE ON patterns FOR EACH ROW
  WHEN (NEW.next < OLD.next OR NEW.pattern <> OLD.pattern) EXECUTE FUNCTION refuse_going_back();

-- A station may say which kind a new line is, and report a restore. Whoever may drop a lost station may resume.
CREATE FUNCTION guard_setting() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$ BEGIN
  IF pg_has_role((SELECT relowner FROM pg_class WHERE oid = TG_RELID), 'USAGE') OR
     NEW.name = coalesce(OLD.name, NEW.name) AND (CASE NEW.name
       WHEN 'kind' THEN TG_OP = 'INSERT'
       WHEN 'place' THEN true
       WHEN 'restore' THEN NEW.value::bigint >= coalesce(OLD.value::bigint, 0)
       WHEN 'leasing' THEN NEW.value = 'halted' OR has_table_privilege('firstpass.stations', 'DELETE') END) THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'the role % may not make this change to the setting %', current_user, NEW.name;
END $$;
CREATE TRIGGER guard BEFORE INSERT OR UPDATE ON settings FOR EACH ROW EXECUTE FUNCTION guard_setting();
)sql";

constexpr const char* ties_of_the_line = R"sql(
CREATE TABLE ties (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, label text NOT NULL,
  serial text NOT NULL, pattern text NOT NULL, number bigint NOT NULL, model text NOT NULL, data text NOT NULL,
  proved smallint NOT NULL, at bigint NOT NULL, ends text NOT NULL DEFAULT '');
CREATE INDEX ON ties (lower(label));
CREATE INDEX ON ties (serial);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ties FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE VIEW standing_ties AS
  SELECT * FROM ties t WHERE ends = '' AND NOT EXISTS (SELECT FROM ties e WHERE e.serial = t.serial AND e.ends = t.uuid);
CREATE INDEX ON serial_data (serial);
INSERT INTO ties (uuid, label, serial, pattern, number, model, data, proved, at)
  SELECT s.uuid, s.label, l.serial, l.pattern, l.number, l.model,
         coalesce((SELECT min(data) FROM serial_data d WHERE d.serial = l.serial), ''),
         EXISTS (SELECT FROM writes w WHERE w.run_id = s.id AND setting IN ('customer_data', 'serial_number')
                 AND status = 'verified')::int, s.started_at
  FROM run_starts s JOIN run_ends e ON e.run_id = s.id JOIN serials l ON l.serial = e.serial
  WHERE s.label <> '' AND lower(s.label) <> lower(e.serial) AND e.purpose <> 'golden' ORDER BY s.id;

CREATE INDEX ON notes (lower(unit));
CREATE INDEX ON run_starts (lower(label)) WHERE label <> '';
CREATE INDEX ON serials (lower(serial));
INSERT INTO serial_collisions SELECT a.serial, a.station, a.run FROM serials a
  WHERE EXISTS (SELECT FROM serials b WHERE lower(b.serial) = lower(a.serial) AND b.serial <> a.serial)
  ON CONFLICT DO NOTHING;
CREATE OR REPLACE VIEW units AS
  WITH judged AS (
    SELECT s.uuid, s.label, s.model, s.started_at, s.ordered_at, e.serial, e.outcome
    FROM run_starts s JOIN run_ends e ON e.run_id = s.id
    WHERE e.purpose = 'production' AND e.outcome IN ('pass', 'fail'))
  SELECT coalesce(nullif(j.serial, ''),
                  (SELECT e.serial FROM run_starts s JOIN run_ends e ON e.run_id = s.id
                   WHERE lower(s.label) = lower(j.label) AND s.label <> '' AND e.serial <> ''
                   ORDER BY s.ordered_at < j.ordered_at, abs(s.ordered_at - j.ordered_at) LIMIT 1),
                  (SELECT s.label FROM run_starts s WHERE lower(s.label) = lower(j.label) AND s.label <> ''
                   ORDER BY s.id LIMIT 1), j.uuid) AS unit,
         min(j.model) AS model, to_timestamp(min(j.started_at) / 1e6) AS first_tested, count(*) AS runs,
         (array_agg(j.outcome ORDER BY j.ordered_at))[1] AS first_outcome,
         (array_agg(j.outcome ORDER BY j.ordered_at DESC))[1] AS last_outcome
  FROM judged j GROUP BY 1;
)sql";

constexpr const char* server_attachments = R"sql(
CREATE TABLE attachments (
  run_id bigint NOT NULL, position int NOT NULL, step int NOT NULL, attempt int NOT NULL, name text NOT NULL,
  media_type text NOT NULL, sha256 text NOT NULL, bytes bytea NOT NULL, PRIMARY KEY (run_id, position));
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON attachments
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
)sql";

constexpr const char* server_holds_repairs_and_services = R"sql(
CREATE TABLE holds (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, name text NOT NULL,
  serial text NOT NULL, label text NOT NULL, reason text NOT NULL, author text NOT NULL, at bigint NOT NULL,
  ends text NOT NULL, from_line smallint NOT NULL DEFAULT 0);
CREATE TABLE repairs (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, serial text NOT NULL,
  label text NOT NULL, run text NOT NULL, step text NOT NULL, step_name text NOT NULL, cause text NOT NULL,
  action text NOT NULL, part text NOT NULL, author text NOT NULL, at bigint NOT NULL,
  from_line smallint NOT NULL DEFAULT 0);
CREATE INDEX ON repairs USING hash (cause);
CREATE TABLE services (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, station text NOT NULL,
  slot int NOT NULL, text text NOT NULL, author text NOT NULL, at bigint NOT NULL,
  from_line smallint NOT NULL DEFAULT 0);
CREATE TABLE service_intervals (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, station text NOT NULL,
  insertions bigint NOT NULL, at bigint NOT NULL, from_line smallint NOT NULL DEFAULT 0);
CREATE INDEX ON run_starts (station, slot, started_at) WHERE slot <> 0;
CREATE TABLE shared_verdicts (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, serial text NOT NULL,
  label text NOT NULL, ordered_at bigint NOT NULL, started_at bigint NOT NULL, purpose text NOT NULL,
  outcome text NOT NULL, model text NOT NULL, work_order text NOT NULL, station text NOT NULL, slot int NOT NULL,
  failed_step text NOT NULL, failed_step_name text NOT NULL, cause text NOT NULL, message text NOT NULL,
  from_line smallint NOT NULL DEFAULT 0);
CREATE TABLE golden_checks (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, unit text NOT NULL, station text NOT NULL, slot int NOT NULL,
  run text NOT NULL UNIQUE, as_expected smallint NOT NULL, at bigint NOT NULL);
CREATE INDEX ON golden_checks (station, slot);
DO $$ DECLARE t text; BEGIN
  FOREACH t IN ARRAY ARRAY['holds', 'repairs', 'shared_verdicts'] LOOP
    EXECUTE format('CREATE INDEX ON %1$I (serial); CREATE INDEX ON %1$I (lower(label))', t);
  END LOOP;
  FOREACH t IN ARRAY ARRAY['holds', 'repairs', 'services', 'service_intervals', 'shared_verdicts', 'golden_checks'] LOOP
    EXECUTE format('CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I '
                   'FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', t);
  END LOOP;
END $$;
)sql";

constexpr const char* server_steps_of_holds = R"sql(
ALTER TABLE holds ADD COLUMN steps text NOT NULL DEFAULT '';
ALTER TABLE shared_verdicts ADD COLUMN steps text NOT NULL DEFAULT '';
)sql";

// As at a station. One of an earlier version cannot see facts, so a connection that it still has open is
// ended at its next visit.
constexpr const char* server_facts_and_units = R"sql(
CREATE TABLE facts (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, kind text NOT NULL,
  serial text NOT NULL, label text NOT NULL, knew text NOT NULL, at bigint NOT NULL, guessed_order bigint,
  station text NOT NULL, verdict text NOT NULL, route text NOT NULL, stage text NOT NULL, work_order text NOT NULL,
  from_line smallint NOT NULL, detail text NOT NULL);
CREATE INDEX ON facts (lower(label)) WHERE serial = '';
CREATE INDEX ON facts (work_order) WHERE verdict = 'pass';
CREATE INDEX ON facts (kind) WHERE kind = 'hold';
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON facts FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE unit_facts (
  fact bigint PRIMARY KEY, unit text NOT NULL, run bigint NOT NULL, first_verdict bigint NOT NULL, turn int NOT NULL,
  listed_at bigint NOT NULL, marks int NOT NULL);
CREATE INDEX ON unit_facts (run) WHERE listed_at > 0;
CREATE INDEX ON unit_facts (lower(unit));
CREATE INDEX ON unit_facts (run) INCLUDE (first_verdict, turn, fact, marks) WHERE turn > 0;

CREATE TABLE unread_records (source text NOT NULL, id bigint NOT NULL, PRIMARY KEY (source, id));
INSERT INTO unread_records (source, id)
  SELECT 'holds', id FROM holds UNION ALL SELECT 'notes', id FROM notes UNION ALL SELECT 'repairs', id FROM repairs
  UNION ALL SELECT 'runs', run_id FROM run_ends;
CREATE FUNCTION note_unread_record() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$ BEGIN
  INSERT INTO firstpass.unread_records (source, id)
    SELECT TG_ARGV[0], NEW.id WHERE NOT EXISTS (SELECT FROM firstpass.facts WHERE uuid = NEW.uuid);
  RETURN NULL;
END $$;
CREATE TRIGGER unread AFTER INSERT ON run_starts FOR EACH ROW EXECUTE FUNCTION note_unread_record('runs');
CREATE TRIGGER unread AFTER INSERT ON holds FOR EACH ROW EXECUTE FUNCTION note_unread_record('holds');
CREATE TRIGGER unread AFTER INSERT ON notes FOR EACH ROW EXECUTE FUNCTION note_unread_record('notes');
CREATE TRIGGER unread AFTER INSERT ON repairs FOR EACH ROW EXECUTE FUNCTION note_unread_record('repairs');

ALTER TABLE stations ADD COLUMN knows_facts boolean NOT NULL DEFAULT false;
CREATE FUNCTION refuse_old_station() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS
  $$ BEGIN RAISE EXCEPTION 'it was set up by a newer Firstpass: upgrade this station'; END $$;
CREATE TRIGGER upgraded BEFORE INSERT ON stations FOR EACH ROW WHEN (NOT NEW.knows_facts)
  EXECUTE FUNCTION refuse_old_station();

CREATE OR REPLACE VIEW units AS
  SELECT CASE WHEN u.unit LIKE 'label:%' THEN (array_agg(f.label ORDER BY u.turn))[1] ELSE u.unit END AS unit,
         min(s.model) AS model,
         to_timestamp((array_agg(f.at ORDER BY u.fact <> u.first_verdict, u.turn))[1] / 1e6) AS first_tested,
         count(*) AS runs,
         CASE WHEN bool_or(u.marks & 2 <> 0) THEN 'fail'
              ELSE (array_agg(f.verdict ORDER BY u.fact <> u.first_verdict, u.turn))[1] END AS first_outcome,
         (array_agg(f.verdict ORDER BY u.turn DESC))[1] AS last_outcome
  FROM unit_facts u JOIN facts f ON f.id = u.fact LEFT JOIN run_starts s ON s.id = u.run
  WHERE f.verdict <> '' GROUP BY u.unit;
)sql";

constexpr const char* server_routes_lots_and_shipments = R"sql(
ALTER TABLE run_starts ADD COLUMN route text NOT NULL DEFAULT '';
ALTER TABLE run_starts ADD COLUMN stage text NOT NULL DEFAULT '';
CREATE INDEX run_starts_by_stage ON run_starts (stage) WHERE stage <> '';
CREATE INDEX unit_facts_under_way ON unit_facts (unit) WHERE marks >= 4;
CREATE INDEX facts_of_shipments ON facts (lower(work_order)) WHERE kind = 'shipment';
CREATE INDEX facts_of_returns ON facts (at) WHERE kind = 'return';
CREATE TABLE lots (fact bigint NOT NULL, lot text NOT NULL, PRIMARY KEY (fact, lot));
CREATE INDEX lots_by_name ON lots (lower(lot));
CREATE TABLE recalls (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, name text NOT NULL, lot text NOT NULL,
  reason text NOT NULL, author text NOT NULL, at bigint NOT NULL, ends text NOT NULL);
CREATE TABLE makers (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, name text NOT NULL, address text NOT NULL, logo text NOT NULL,
  author text NOT NULL, at bigint NOT NULL);
CREATE TABLE certificates (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, number text NOT NULL UNIQUE, subject text NOT NULL, maker text NOT NULL, content text NOT NULL,
  author text NOT NULL, at bigint NOT NULL);
CREATE INDEX certificates_by_subject ON certificates (subject);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON makers FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON certificates FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON lots FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON recalls FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
)sql";

constexpr const char* server_staff = R"sql(
CREATE TABLE user_changes (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, name text NOT NULL, role text NOT NULL,
  pin_hash text NOT NULL, at bigint NOT NULL);
CREATE TABLE golden_units (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, unit text NOT NULL, model text NOT NULL, fails_at text NOT NULL,
  active smallint NOT NULL, author text NOT NULL, at bigint NOT NULL, UNIQUE (unit, at, active));
CREATE TABLE audit (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, at bigint NOT NULL, who text NOT NULL, action text NOT NULL,
  detail text NOT NULL, station text NOT NULL, UNIQUE (at, who, action, station));
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON user_changes FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON golden_units FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
)sql";

constexpr const char* server_stages_in_the_view = R"sql(
CREATE OR REPLACE VIEW runs AS
  SELECT s.id, s.uuid, to_timestamp(s.started_at / 1e6) AS started, e.outcome, e.serial, s.label, s.model,
         s.work_order, s.operator, s.station, s.slot, e.purpose, e.failed_step, e.cause, e.message,
         e.duration_us / 1e6 AS seconds, q.name AS sequence, q.version AS sequence_version, q.hash AS sequence_hash,
         s.route, s.stage
  FROM run_starts s JOIN run_ends e ON e.run_id = s.id JOIN sequences q ON q.id = s.sequence_id;
)sql";

// A station that `stays` has not signed off, and so may be testing.
constexpr const char* presence_of_stations = R"sql(
ALTER TABLE stations ADD COLUMN stays smallint NOT NULL DEFAULT 0, ADD COLUMN unsent bigint NOT NULL DEFAULT 0;
CREATE TABLE golden_intervals (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, station text NOT NULL,
  span_us bigint NOT NULL, at bigint NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON golden_intervals
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
)sql";

constexpr const char* server_calibrations_studies_and_readings = R"sql(
ALTER TABLE run_starts ADD COLUMN study text NOT NULL DEFAULT '';
CREATE INDEX run_starts_by_study ON run_starts (study) WHERE study <> '';
CREATE TABLE run_instruments (
  run_id bigint NOT NULL, position int NOT NULL, name text NOT NULL, certificate text NOT NULL, due text NOT NULL,
  PRIMARY KEY (run_id, position));
CREATE INDEX run_instruments_by_name ON run_instruments (name, run_id);
CREATE TABLE burn_in_readings (
  run_id bigint NOT NULL, position int NOT NULL, step int NOT NULL, at_us bigint NOT NULL, good smallint NOT NULL,
  milliamps double precision, brightness_pct double precision, PRIMARY KEY (run_id, position));
CREATE INDEX first_readings ON burn_in_readings (run_id) WHERE position = 0;
CREATE TABLE calibrations (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, instrument text NOT NULL,
  certificate text NOT NULL, due text NOT NULL, out_of_tolerance smallint NOT NULL, done_at bigint NOT NULL,
  author text NOT NULL, at bigint NOT NULL);
CREATE TABLE studies (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, uuid text NOT NULL UNIQUE, name text NOT NULL, plan text NOT NULL,
  author text NOT NULL, at bigint NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON run_instruments FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON burn_in_readings FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON calibrations FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON studies FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
)sql";

}  // namespace

const std::vector<const char*>& server_migrations() {
  static const std::vector<const char*> steps{first_server_schema,
                                              restore_guard,
                                              server_restarts_and_exact_values,
                                              distrust_of_stations,
                                              ties_of_the_line,
                                              server_attachments,
                                              server_holds_repairs_and_services,
                                              server_steps_of_holds,
                                              server_facts_and_units,
                                              server_routes_lots_and_shipments,
                                              server_staff,
                                              server_stages_in_the_view,
                                              presence_of_stations,
                                              server_calibrations_studies_and_readings};
  return steps;
}

}  // namespace firstpass::db
