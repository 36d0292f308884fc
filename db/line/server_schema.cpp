#include "db/line/server_schema.hpp"

#include <array>

#include "db/store.hpp"
#include "db/text.hpp"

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
  ADD COLUMN bytes bytea, ADD COLUMN equals_bytes bytea;
)sql";

constexpr std::array server_migrations{first_server_schema, restore_guard, server_restarts_and_exact_values};

std::size_t server_version(Connection& server) {
  if (!server.text(
          "SELECT tablename FROM pg_tables WHERE schemaname = 'firstpass' AND tablename = 'settings'"))
    return 0;
  const auto version = static_cast<std::size_t>(counter(server, "version"));
  if (version > server_migrations.size())
    throw Refused("the line's server was set up by a newer Firstpass: upgrade this station");
  return version;
}

}  // namespace

void lock_line(Connection& server) { server.query("SELECT pg_advisory_xact_lock(1179672947)"); }

void prepare_server(Connection& server) {
  if (server_version(server) == server_migrations.size()) return;
  Transaction transaction(server, Access::write);
  lock_line(server);
  for (std::size_t step = server_version(server); step < server_migrations.size(); ++step)
    server.script(server_migrations.at(step));
  raise_counter(server, "version", server_migrations.size());
  if (!setting(server, "id")) set_setting(server, "id", new_uuid(wall_clock()));
  transaction.commit();
}

}  // namespace firstpass::db
