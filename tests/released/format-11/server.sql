--
-- PostgreSQL database dump
--

\restrict yewIBYYyEdsXmPQkfRPhHc2k3lbGzqTek647l6MtWMY92dxWs5RQXZzqJZmcGlS

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: firstpass; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA firstpass;


--
-- Name: guard_setting(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.guard_setting() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$ BEGIN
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


--
-- Name: refuse_change(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;


--
-- Name: refuse_going_back(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.refuse_going_back() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$ BEGIN RAISE EXCEPTION 'the counter of a serial pattern never goes back'; END $$;


--
-- Name: refuse_late_file(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.refuse_late_file() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$ BEGIN
  IF EXISTS (SELECT FROM firstpass.sequences WHERE id = NEW.sequence_id AND xmin = pg_current_xact_id()::xid) THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'nothing can be added to a sequence that is stored';
END $$;


--
-- Name: refuse_late_part(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.refuse_late_part() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
  PERFORM FROM firstpass.run_starts WHERE id OPERATOR(pg_catalog.=) NEW.run_id
    AND xmin OPERATOR(pg_catalog.=) pg_catalog.xid(pg_catalog.pg_current_xact_id());
  IF FOUND THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'nothing can be added to a run that is stored';
END $$;


--
-- Name: stamp_release(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.stamp_release() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$ BEGIN
  NEW.role = session_user;
  NEW.effective_at = least(NEW.at, greatest(extract(epoch FROM clock_timestamp()) * 1e6,
                                            (SELECT max(effective_at) + 1 FROM firstpass.releases)));
  RETURN NEW;
END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: attachments; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.attachments (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    step integer NOT NULL,
    attempt integer NOT NULL,
    name text NOT NULL,
    media_type text NOT NULL,
    sha256 text NOT NULL,
    bytes bytea NOT NULL
);


--
-- Name: attempts; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.attempts (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    step integer NOT NULL,
    attempt integer NOT NULL,
    final smallint NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    outcome text NOT NULL,
    start_us bigint NOT NULL,
    duration_us bigint NOT NULL,
    cause text NOT NULL,
    parts text NOT NULL,
    message text NOT NULL
);


--
-- Name: run_ends; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.run_ends (
    run_id bigint NOT NULL,
    outcome text NOT NULL,
    duration_us bigint NOT NULL,
    operator_us bigint NOT NULL,
    serial text NOT NULL,
    failed_step text NOT NULL,
    failed_step_name text NOT NULL,
    cause text NOT NULL,
    message text NOT NULL,
    marginal smallint NOT NULL,
    purpose text NOT NULL
);


--
-- Name: run_starts; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.run_starts (
    id bigint NOT NULL,
    uuid text NOT NULL,
    started_at bigint NOT NULL,
    ordered_at bigint NOT NULL,
    purpose text NOT NULL,
    station text NOT NULL,
    slot integer NOT NULL,
    operator text NOT NULL,
    model text NOT NULL,
    work_order text NOT NULL,
    label text NOT NULL,
    link text NOT NULL,
    jig text NOT NULL,
    software text NOT NULL,
    params text NOT NULL,
    sequence_id bigint NOT NULL
);


--
-- Name: units; Type: VIEW; Schema: firstpass; Owner: -
--

CREATE VIEW firstpass.units AS
 WITH judged AS (
         SELECT s.uuid,
            s.label,
            s.model,
            s.started_at,
            s.ordered_at,
            e.serial,
            e.outcome
           FROM (firstpass.run_starts s
             JOIN firstpass.run_ends e ON ((e.run_id = s.id)))
          WHERE ((e.purpose = 'production'::text) AND (e.outcome = ANY (ARRAY['pass'::text, 'fail'::text])))
        )
 SELECT COALESCE(NULLIF(j.serial, ''::text), ( SELECT e.serial
           FROM (firstpass.run_starts s
             JOIN firstpass.run_ends e ON ((e.run_id = s.id)))
          WHERE ((lower(s.label) = lower(j.label)) AND (s.label <> ''::text) AND (e.serial <> ''::text))
          ORDER BY (s.ordered_at < j.ordered_at), (abs((s.ordered_at - j.ordered_at)))
         LIMIT 1), ( SELECT s.label
           FROM firstpass.run_starts s
          WHERE ((lower(s.label) = lower(j.label)) AND (s.label <> ''::text))
          ORDER BY s.id
         LIMIT 1), j.uuid) AS unit,
    min(j.model) AS model,
    to_timestamp((((min(j.started_at))::numeric / '1000000'::numeric))::double precision) AS first_tested,
    count(*) AS runs,
    (array_agg(j.outcome ORDER BY j.ordered_at))[1] AS first_outcome,
    (array_agg(j.outcome ORDER BY j.ordered_at DESC))[1] AS last_outcome
   FROM judged j
  GROUP BY COALESCE(NULLIF(j.serial, ''::text), ( SELECT e.serial
           FROM (firstpass.run_starts s
             JOIN firstpass.run_ends e ON ((e.run_id = s.id)))
          WHERE ((lower(s.label) = lower(j.label)) AND (s.label <> ''::text) AND (e.serial <> ''::text))
          ORDER BY (s.ordered_at < j.ordered_at), (abs((s.ordered_at - j.ordered_at)))
         LIMIT 1), ( SELECT s.label
           FROM firstpass.run_starts s
          WHERE ((lower(s.label) = lower(j.label)) AND (s.label <> ''::text))
          ORDER BY s.id
         LIMIT 1), j.uuid);


--
-- Name: daily_yield; Type: VIEW; Schema: firstpass; Owner: -
--

CREATE VIEW firstpass.daily_yield AS
 SELECT (units.first_tested)::date AS day,
    units.model,
    count(*) AS units,
    avg(((units.first_outcome = 'pass'::text))::integer) AS first_pass_yield,
    avg(((units.last_outcome = 'pass'::text))::integer) AS final_yield
   FROM firstpass.units
  GROUP BY ((units.first_tested)::date), units.model;


--
-- Name: golden_checks; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.golden_checks (
    id bigint NOT NULL,
    unit text NOT NULL,
    station text NOT NULL,
    slot integer NOT NULL,
    run text NOT NULL,
    as_expected smallint NOT NULL,
    at bigint NOT NULL
);


--
-- Name: golden_checks_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.golden_checks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.golden_checks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: holds; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.holds (
    id bigint NOT NULL,
    uuid text NOT NULL,
    name text NOT NULL,
    serial text NOT NULL,
    label text NOT NULL,
    reason text NOT NULL,
    author text NOT NULL,
    at bigint NOT NULL,
    ends text NOT NULL,
    from_line smallint DEFAULT 0 NOT NULL,
    steps text DEFAULT ''::text NOT NULL
);


--
-- Name: holds_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.holds ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.holds_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: leases; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.leases (
    pattern text NOT NULL,
    first bigint NOT NULL,
    last bigint NOT NULL,
    station text NOT NULL
);


--
-- Name: measurements; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.measurements (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    attempt_position integer NOT NULL,
    name text NOT NULL,
    number double precision,
    text text,
    unit text NOT NULL,
    min double precision,
    max double precision,
    marginal_min double precision,
    marginal_max double precision,
    equals text,
    passed smallint NOT NULL,
    marginal smallint NOT NULL,
    whole bigint,
    whole_min bigint,
    whole_max bigint,
    whole_marginal_min bigint,
    whole_marginal_max bigint,
    bytes bytea,
    equals_bytes bytea
);


--
-- Name: notes; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.notes (
    id bigint NOT NULL,
    uuid text NOT NULL,
    unit text NOT NULL,
    kind text NOT NULL,
    text text NOT NULL,
    author text NOT NULL,
    at bigint NOT NULL
);


--
-- Name: notes_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.notes ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.notes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: orders; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.orders (
    id bigint NOT NULL,
    work_order text NOT NULL,
    model text NOT NULL,
    quantity bigint NOT NULL,
    params text NOT NULL,
    imported_at bigint NOT NULL,
    from_line smallint NOT NULL
);


--
-- Name: orders_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.orders ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.orders_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: patterns; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.patterns (
    pattern text NOT NULL,
    next bigint NOT NULL
);


--
-- Name: sequences; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.sequences (
    id bigint NOT NULL,
    hash text NOT NULL,
    name text NOT NULL,
    version text NOT NULL
);


--
-- Name: runs; Type: VIEW; Schema: firstpass; Owner: -
--

CREATE VIEW firstpass.runs AS
 SELECT s.id,
    s.uuid,
    to_timestamp((((s.started_at)::numeric / '1000000'::numeric))::double precision) AS started,
    e.outcome,
    e.serial,
    s.label,
    s.model,
    s.work_order,
    s.operator,
    s.station,
    s.slot,
    e.purpose,
    e.failed_step,
    e.cause,
    e.message,
    ((e.duration_us)::numeric / '1000000'::numeric) AS seconds,
    q.name AS sequence,
    q.version AS sequence_version,
    q.hash AS sequence_hash
   FROM ((firstpass.run_starts s
     JOIN firstpass.run_ends e ON ((e.run_id = s.id)))
     JOIN firstpass.sequences q ON ((q.id = s.sequence_id)));


--
-- Name: readings; Type: VIEW; Schema: firstpass; Owner: -
--

CREATE VIEW firstpass.readings AS
 SELECT r.uuid AS run,
    r.started,
    r.serial,
    r.model,
    r.station,
    r.slot,
    r.purpose,
    a.name AS step,
    m.name,
    m.number,
    m.text,
    m.unit,
    m.min,
    m.max,
    (m.passed = 1) AS passed,
    (m.marginal = 1) AS marginal
   FROM ((firstpass.runs r
     JOIN firstpass.measurements m ON ((m.run_id = r.id)))
     JOIN firstpass.attempts a ON (((a.run_id = m.run_id) AND (a."position" = m.attempt_position))))
  WHERE (a.final = 1);


--
-- Name: releases; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.releases (
    id bigint NOT NULL,
    uuid text NOT NULL,
    sequence_id bigint NOT NULL,
    model text NOT NULL,
    author text NOT NULL,
    note text NOT NULL,
    coverage text NOT NULL,
    at bigint NOT NULL,
    station text DEFAULT ''::text NOT NULL,
    role text DEFAULT ''::text NOT NULL,
    effective_at bigint NOT NULL
);


--
-- Name: releases_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.releases ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.releases_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: repairs; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.repairs (
    id bigint NOT NULL,
    uuid text NOT NULL,
    serial text NOT NULL,
    label text NOT NULL,
    run text NOT NULL,
    step text NOT NULL,
    step_name text NOT NULL,
    cause text NOT NULL,
    action text NOT NULL,
    part text NOT NULL,
    author text NOT NULL,
    at bigint NOT NULL,
    from_line smallint DEFAULT 0 NOT NULL
);


--
-- Name: repairs_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.repairs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.repairs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: restarts; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.restarts (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    step integer NOT NULL,
    status text NOT NULL,
    witness text NOT NULL,
    off_us bigint NOT NULL
);


--
-- Name: run_starts_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.run_starts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.run_starts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: sequence_files; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.sequence_files (
    sequence_id bigint NOT NULL,
    "position" integer NOT NULL,
    path text NOT NULL,
    text text NOT NULL
);


--
-- Name: sequences_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.sequences ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.sequences_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: serial_collisions; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.serial_collisions (
    serial text NOT NULL,
    station text NOT NULL,
    run text NOT NULL
);


--
-- Name: serial_data; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.serial_data (
    data text NOT NULL,
    serial text NOT NULL
);


--
-- Name: serials; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.serials (
    serial text NOT NULL,
    pattern text NOT NULL,
    number bigint NOT NULL,
    model text NOT NULL,
    run text NOT NULL,
    station text NOT NULL,
    borrowed smallint NOT NULL
);


--
-- Name: service_intervals; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.service_intervals (
    id bigint NOT NULL,
    uuid text NOT NULL,
    station text NOT NULL,
    insertions bigint NOT NULL,
    at bigint NOT NULL,
    from_line smallint DEFAULT 0 NOT NULL
);


--
-- Name: service_intervals_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.service_intervals ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.service_intervals_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: services; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.services (
    id bigint NOT NULL,
    uuid text NOT NULL,
    station text NOT NULL,
    slot integer NOT NULL,
    text text NOT NULL,
    author text NOT NULL,
    at bigint NOT NULL,
    from_line smallint DEFAULT 0 NOT NULL
);


--
-- Name: services_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.services ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.services_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: settings; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.settings (
    name text NOT NULL,
    value text NOT NULL
);


--
-- Name: shared_verdicts; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.shared_verdicts (
    id bigint NOT NULL,
    uuid text NOT NULL,
    serial text NOT NULL,
    label text NOT NULL,
    ordered_at bigint NOT NULL,
    started_at bigint NOT NULL,
    purpose text NOT NULL,
    outcome text NOT NULL,
    model text NOT NULL,
    work_order text NOT NULL,
    station text NOT NULL,
    slot integer NOT NULL,
    failed_step text NOT NULL,
    failed_step_name text NOT NULL,
    cause text NOT NULL,
    message text NOT NULL,
    from_line smallint DEFAULT 0 NOT NULL,
    steps text DEFAULT ''::text NOT NULL
);


--
-- Name: shared_verdicts_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.shared_verdicts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.shared_verdicts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: spoilt_blocks; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.spoilt_blocks (
    pattern text NOT NULL,
    first bigint NOT NULL,
    last bigint NOT NULL
);


--
-- Name: ties; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.ties (
    id bigint NOT NULL,
    uuid text NOT NULL,
    label text NOT NULL,
    serial text NOT NULL,
    pattern text NOT NULL,
    number bigint NOT NULL,
    model text NOT NULL,
    data text NOT NULL,
    proved smallint NOT NULL,
    at bigint NOT NULL,
    ends text DEFAULT ''::text NOT NULL
);


--
-- Name: standing_ties; Type: VIEW; Schema: firstpass; Owner: -
--

CREATE VIEW firstpass.standing_ties AS
 SELECT t.id,
    t.uuid,
    t.label,
    t.serial,
    t.pattern,
    t.number,
    t.model,
    t.data,
    t.proved,
    t.at,
    t.ends
   FROM firstpass.ties t
  WHERE ((t.ends = ''::text) AND (NOT (EXISTS ( SELECT
           FROM firstpass.ties e
          WHERE ((e.serial = t.serial) AND (e.ends = t.uuid))))));


--
-- Name: stations; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.stations (
    id text NOT NULL,
    name text NOT NULL,
    synced_at timestamp with time zone NOT NULL,
    visits bigint DEFAULT 0 NOT NULL,
    restore bigint DEFAULT 0 NOT NULL
);


--
-- Name: steps; Type: VIEW; Schema: firstpass; Owner: -
--

CREATE VIEW firstpass.steps AS
 SELECT r.uuid AS run,
    r.started,
    r.serial,
    r.model,
    r.station,
    r.slot,
    r.purpose,
    a.step,
    a.kind,
    a.name,
    a.attempt AS attempts,
    a.outcome,
    a.cause,
    a.message,
    ((a.duration_us)::numeric / '1000000'::numeric) AS seconds
   FROM (firstpass.runs r
     JOIN firstpass.attempts a ON ((a.run_id = r.id)))
  WHERE (a.final = 1);


--
-- Name: ties_id_seq; Type: SEQUENCE; Schema: firstpass; Owner: -
--

ALTER TABLE firstpass.ties ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME firstpass.ties_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: traces; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.traces (
    run_id bigint NOT NULL,
    packed bytea NOT NULL
);


--
-- Name: writes; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.writes (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    step integer NOT NULL,
    setting text NOT NULL,
    value text NOT NULL,
    status text NOT NULL,
    proof text NOT NULL
);


--
-- Data for Name: attachments; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.attachments (run_id, "position", step, attempt, name, media_type, sha256, bytes) FROM stdin;
8	0	4	1	readings.csv	text/csv	b75a05f7481a448d5649f732f226409375ffcd052584b6d3ff3343cb18b9e346	\\x766f6c74730a352e320a
9	0	4	1	readings.csv	text/csv	b75a05f7481a448d5649f732f226409375ffcd052584b6d3ff3343cb18b9e346	\\x766f6c74730a352e320a
15	0	11	1	glass.jpg	image/jpeg	a0dcd67167aa900a3cbf03590fc2f7203d267e9e3acd682f475be95e1bb94027	\\xffd8ffe000104a46494600010100000100010000ffdb00430006040506050406060506070706080a100a0a09090a140e0f0c1017141818171416161a1d251f1a1b231c1616202c20232627292a29191f2d302d283025282928ffdb0043010707070a080a130a0a13281a161a2828282828282828282828282828282828282828282828282828282828282828282828282828282828282828282828282828ffc0001108015603dc03011100021101031101ffc4001f0000010501010101010100000000000000000102030405060708090a0bffc400b5100002010303020403050504040000017d01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282090a161718191a25262728292a3435363738393a434445464748494a535455565758595a636465666768696a737475767778797a838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9faffc4001f0100030101010101010101010000000000000102030405060708090a0bffc400b51100020102040403040705040400010277000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f11718191a262728292a35363738393a434445464748494a535455565758595a636465666768696a737475767778797a82838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9faffda000c03010002110311003f00f0137d71ff003d3f414009f6d9f047987f21400d3773ff00cf46a00725ecea080f9faf3400bf6db83fc7fa0a003ed93f797f41400d37539cfef1a801d1ddceb9f9f39f5e6801df6d9fb3807d7028013ed77073fbd3f90a00417538cfef0d00396f275fe3cfd6801df6cb8e7e7fd050002ee7ff009e87f2140082e66ff9e8d400e4bc99548dd93ee33400bf6c9c8c6ffd05001f6b9f3feb38fa0a003ed337fcf438a0072ddcc060367ea334007dae739f9ff414007da27ef21fc85001f68979fde35003c5d4c07dece3da8003753f5ddfa0a004171377908a0005c4c0e7cc3f8d003fed737f787e5400dfb54dd0bfe940086e6527fd61a0054ba997387ce78e68014ddce7a3fe828010dd4c7f8cfe42801a2e2523fd613400e1773018dc3f2a004fb64f93f3fe82801bf69989e643f80140082e66c8c4868017ed9363ef0fca8019f6c9f1f7f8e9c014009f6a9bfe7a1a0012f26191bf3f519a00537938fe318fa0a004fb5cc46779fc850034dc4f9ff58d400e37b39cfcc3f21400d3773f1fbcfd050027dae7c7fac6340025dccbfc64e7d680037b719fbfff008e8a00437971ff003d3f4140086ee73c798d400e37d3e3861f950027dbae3fbf8c7a01400dfb64ff00f3d0d002a5eceb9c499cfa8cd002fdba73c07c7fc0450037ed93f4f30fe42801bf6a9f9fde1a0093edd71d7781ff0001a0069bd9c8c799fa0a006fdae73ff2d0d00392f675046ecfb914001bdb8ff9e807d1450021bc9cff00cb438fa0a0016f270df7c9fad0038df5c1070e3f214009f6c9cf590fe42801a6ee73ff002d5a801ff6f9ff00bc38e3a50034dece7fe5a600ff006450027daee0e7129a0055bc9d7f8c9cfaf34007dbae39c38ffbe450027db2e3bca7f4a0016f27073e613f5a0071bfb8cfdf1ff7c8a004fb6dc11feb3f41400d3793ff00cf5340127dba7ecc3f2a00437d707fe5a7b741400c37939ff96ad8a0072df5c28c6fcfb919a003edd71d37fe828010de4fff003d1bf214002de4ead9f309e31cd003bedf393f7c7e42801bf6db823994fe428001793839f318fd6801df6fb8fef8ff00be450027db6e3fe7a7e82801bf6ab8cffad6fc28024fb7dc631b87e5400d37d71823ccfd050027dae7e4f9a6801c2fe755c6ecfd4668013edd707fe5a607d050027daee0ff00cb43f85002adedc28fbf9cfad0006fee0e70e07d1450021bcb83c79a73f4140025e4ea413213f5a0071bfb8cfdff00d050037edb7078f30fe428013ed73820f984d003fedf3f38603f01400dfb75c1ff00969f928a0043773f795a801ff6f9ff00bc38ff006680017d718399303e82801bf6c9ce7f78d400e17f3850030fae2800fb75c1e8f8fc050033ed97073994d003d2fa65180e09f52280037d39cfef00fc050030ddce7fe5a1fc8500392f67527e7ddf5e68017edf718c6fc7fc0450034de5c1ce643f90a0012f275ce24273c73cd003bedf71d9c7fdf22801bf6c9f90643f90a004fb64ff00f3d1a80231f5a003da80107e9400a3a9a00514000f7a00280140a005c7e5400bb7f2a005c75a0031400a6800ed4000a0051d0d002e327da80171da80140f53c50028f6a005033400e038a0000f51400a07f3a0000e680148e78a00403afad00281ef400b8fca8013d6800c5000076a004a0002f7a0040b40063ad0021c500211919f4a006e38a0008a006e31eb40098e7af34009ec7ad000463a50000707140005e280136e7a50000103d6801a4718a0031806801318cd002678eb40050026334007f3a003a0a0000fc280142d000466800c50026050021140067ad00033de800038a004ef4001efd28017f1a0000e4fa77a0031dcd002e280131ed400639a004a003ad00213f9500073e9de800ed8fca8001ee79a00073d2801c071d2800038a0050bf9500260e2800c73c8a004c67a500201c9cd0003926800a005a004a0007eb40001400e038a0031c74cd00045000450021e01ea4d00250003be314000a000fb5001cf3fca800eb400a0714000538a005dbd6800da0f0280131d6800238a004e08e28005e3914005002638a005a003de80140c1a005c5000178e940098f96800c75a000d0020e0500073d80a0078e33c50020ce39a0070a003afbd002e3f3a0031c1f6a005e940028ef400f0bc5003c21c77a00704e3005001b2800086801a45002018a005c50028e87b500007a500281f9d00380f5a00900fff005d0038213d2801db39e94006ce2800d9e9400ddb40098f5a0008cd0028191f4a0031938a004eb4006324d002819a0072a1efc500063e4d003761a00695a00611ed4008475c500371d734009c63ad00371cf140011cf4a004c75a0078191400a133400be5f1c5002797806801ac9c1a008cad00379cf238a004c0fc680131f95001eb9a000f23d280002801eabeff009d003c2641e280144468013cbe0f1cd0034a75e3f2a008d97d2801318c8a00400d0018a00439cd002fb77a0000c8e2801e8b9e680245426800f2faf1400be5d0031908073400c60450037a50020a005a00414000fa500281400f519a007aa719eb400a222680068f9a00694a008cae3b500348fc280003eb400b819a004c7514000140001d7a5003d5680240bc5002f96719f4a003cbebc50034a71401190076a00691d73d2800c71d68003eb40063038340098fad00380cf1400e0b91400f09c1ef400e11fe340082339e9d280136d00466801a46734000e28001d334009b6800e9fe1400ec73c5003829c7a50039538cd003f6500204a006b27068018462801a7af4a004fc6801fd8d00140135ac6259950f43401a674c40ea37706801574d43211bba73400269a843e49e2801a74f4101707a500668183f8d006f783b4a8f56d6a1b697846eb401eaf2fc2fd392ee08c31c38e6801f1fc30b037cf0ef6da06680196ff0c6c24fb46e73943c500413fc36b14d1a5b9de4ba826803c72ee2f2a791074562280196f1f9b2853401a2fa6a870013400a34d4f308dd400a9a729ddf31e28010e9ea212f9e94019e06091401bde10d2e3d5b5982d653f239c1a00f569be17d825d431876c38a00747f0c2c0ea1242643b4283400cb5f8616320b8cb9f90f14015ee7e1b5947a34f741cef404d0078fdc45e5ceea0e429228019047e648173c1a00be74e50ca01eb400a34f4dec09e28004d3d0eee48c1a006b69ea222fbb914019fb793401b9e10d25357d5e1b594e158d007aacdf0bac12ea08c3b7ce39a0054f85d62d7f242643855cd0032dbe1758c9f68cc87f764814015e7f869629a24d741cef452450078d5dc4229e441ced24500456f1f993052700d00683698a1957279a004fecd4f31816e00a0044d311b7f278a006369aa212f9e450065e304e2803a0f05e931eb1acc36b29da8e793401eb537c2ab08ef208d5ced71cd003e2f853a7b6a12425ced55cd0036d7e1569d20b9cbb7c848140156e7e1858268935c873bd013401e2779108ae248c74524500456d1f9b2aa1ef401a674a40eab93c8a0006949e615dd400d5d290eee4f14008da62080b679140193b7078e6803a1f056911eb1ae416931c2b9e6803d825f851a747770c624387eb400e8fe1469c750921ded85191400cb6f853a74bf6a2ce7f76702802b5cfc2cd3e3d126ba0e77a826803c42fa2f26e258c7456c0a008ad6212cea87b9c5006a369281d467ad0003498cca46680117498cefe4f14008da5a0819f2734019007cc476a00e8fc11a3c7ac6b70da4c48473401ec337c27d3a3bc8230edb5c50009f09f4e6d4248b79daab9a004b5f851a738b92d21fdd9c0a00ad73f0bb4f4d0e7ba0cdbd5491401e1b7d0886e258c7f09c500476b109a6543d0f1401aada4461d406eb4000d263f34aee3d28005d250eef98f1400c6d2d040ce4f22803240f98f5a00e8fc11a3c7aceb70dacc708e7ad007afc9f09f4e4bc8220ed87eb400f8fe13e9a7519212c7685cf1400db6f853a749f68cb93b09028029dcfc2db04d127ba0e772a9205007885e4421b89231fc2c4500476b179b3aa1e8680351b4940e06e3834002e929e615c9e28005d29086393c50035b4a41033e4e45006485193ed401d17827478f59d6e1b598908c79a00f6097e1469c9770441db0e39a0023f851a79d4248779da0668012dbe14e9f27da72e7f764e2802adc7c2fd3d3449ae439de809a00f10bd8443732c63a2b114011dac3e6cc10f42680350e9081d466800fec94f30ae4e05000ba4ab06f9ba50031b4b41033ee39140193b70481401d1782b488f58d6a1b594e158e0d007af4df0a74e8eee08f79c30c9a007c5f0ab4e37f2425db6819a008edfe15e9f20b9f9cfc9902802a5d7c30b04d126ba0cdbd013401e27790f933c918e8ac450032d6212cca9d89a00d47d2503a8cf0680106929e615cd0009a5236ff0098f1400d7d31040ce1b9140193b4063f9500743e0bd263d635986d6538463ce2803d766f857a725dc31873861cd00247f0b74f37f245bce02e68012dbe1769cff69f9dbe42714015aebe18d8268d35c873bd0122803c52f6110dcc9183c2b1140154f4a0061fad0049ea7ad00140162d0379ebb0f39a00d722e3cc5c90680140b8f34f4ce28004fb41dfd2801a45c7d9dba62803240e7a66803a6f018b8fedf83ec9812678cd007b54e9af7dbadf2537638a007c6be20fed2930d1efdbdc50032d13c407ed5b5a2ea734015ae935efec09cb347e560e6803c16f73f6897772db8d00476c1bcf1b4f39a00d43f68deb9c5003945c79a7a67140047e7fcfc8a006b79fe437236d006628f9b9a00e93c0a2e3fe120b61698f377719a00f6c9d75ff00b75b64a6ec7140020f107f69c9b5a3dfb7b8a006d9af8871738687a9cd0056bb4d77fe11fb8dc53cbda73401e1174089e4ddd771cd004706ef386ceb401a445c798338cd002ed9fcd232338a004413e1f18f7a006913fd9db2462803331f31a00e8fc0a2e3fb7adfec98f349e33401ed370be20fb6dbe4c7bb1c5002c4be22fed3970d116dbcf1400db24f10e2eb698ba9cd0054bb5d74787ae37797e5ed39a00f01bd07ed32efebb8e68022b707ce5d9f781a00d322e048b9c6680002e04ac38ce2801a82e007c15a00630b8f21b246da00c7c1de73401d47c3f171ff00090dbfd8f8973c67a5007b8dc8f117dbadbe68b7638e2801d0af88bfb525e62dfb4671400966be20db75b4c7d4e68028de0d78787ae3263f2b69cd007cf37c1bed32effbdb8e68021b4dde7a6ceb9a00d87173e62f4a0001b9f388046680123173f3e0ad0030fda05ab6718a00c51c1a00ea7e1f2dcffc2436ff0062da26cf19e9401eed32f88bedf6db8c25f1c628024857c43fda9360c7bb6d0045683c438bbd863c64e68029ddaf887fe11eb8dc61f2b69cd007ced7db8dccbbfef6e39a0086cf77da17cbe1a80369c5d79ab92b40028ba32b74ce28008fed3b5f18f7a008dfed02d5ba6da00c41f7cfad00759f0f05c7fc2456ff0063c79b9e33401ef138f10fdb6df263dd8e280041e22fed4976b45bf6f391da8023b15f1162ef698b1939a00ad7835fff00847ae3718fcbda738a00f9cf52c9ba9b77dedc73f5a0086d377da57cbfbd9a00da6173e6ae714000fb4f9c7a671400d4fb561f91ef400d7fb4fd95ba15a00c45077fe3401d5fc3d173ff00091db8b223cccf19a00f76b81e23fed0b6dc622d8e38a007c2be22fed397262ddb79e6801b663c438bbdbe5f048340146f078807876e3263f2f69cf1401f3b6a01bed52efe5b71cd004367bbed2a13af6a00d96fb4891738cd00005d79cdd33400918b9f9c71f5a00637da7ecee78c62803140cb1a00eafe1e8b8ff8482dfec98f373c13401eed3af8845fdb64c7bb1c50011ffc245fda728568c36de68023b25f1105bbda61ea7340156ed75fff008476e0b18fcbda73cd007ced7e0fdaa5de79dc73f9d0043681bed0bb3ef67bd006cb0b9f354fcb400a3ed5e6b742680110dce1f18c77a008cfda45b3e48db4018aa3e7a00eabe1efda7fe121b7fb1e3cdcf19a00f739d7c446fadf2d116238e2801d0a7887fb4e4e62dfb450036d17c4005ded29d79a00a57835f1e1f9f98fcbda73c5007cf5a806fb4c9bf05f71cd004369bbcf5d98ce680365fed21d7a67b500228baf38f4dd8a0048d6e46fe9ef400d7fb47d9981c6da00c51f78d00751f0ff00ed03c436e2d31e693c66803dca75d7fedd6fb9a3dd8e2801517c4075297063ddb79a008ed17c438bada613c9cf5a00ab76baeffc23f39631f97b4e71401f3e6a19fb54bbf1bb71cd00516ebc50026077a007018a0000e6802c59b159d48192280361ae5fcc1fbb22801cb712090feecf4a006a5c48bbff00766801ad70fe430f2ce280324724d0074fe02b87b6d7e09228cc841fba3bd007b64fe20bd37d6edfd9d282076a0058fc417bfda3237f67cb923a628012d35fbc02ebfd05f9340156eb5cbc3e1fb84fb0bed20f3401e097adbae6524725b38fc68022b56c4ca40cf3401acd3b975fdd9a005170e253f21ce28004b871bcf964e6801a677fb3b0f2ce2803357ef50074be069dedb5fb6923432303f7477a00f6b9fc43786feddbfb3a5040e940047e21bcfed291bfb3a5cedc631400967af5e2add0fb0c9c93da802addebb78da05c466c5f1b48cfa500784dd1dd3cac78f98f14011c04aca0819e680344cefbd7319cd002accfe6b1287a50022cee03feecd0034ccfe430f2ce2803331d73401d1f81ae1ed75fb79228cc8c0f0a2803daae3c437ad7f6ec74e97e5cf140043e21bdfed495ff00b3e5c950318a002d3c41783ed58b090e49a00a579afdd9f0fdc466c24da54e5bd2803c06f497b890918258e68021b7245c0da33cd0069b5c49e629319c8e94000b97f358f966801ab7327ce44668018d70e6dd9761c500638fbc78a00ea3e1fdcbdaf88ada58a369581fba3bd007b95c788ef5afadd8e9d282074c5003a2f115eff69cadf609092bd31400cb4f10de28ba02c2439340152f3c4376de1eb84fece942952375007cf17cc5ae6524632c78a0082d1b65c2b019f6a00d86ba7debfba34000ba93cd27ca3c8e940091dcbfef3f7668018d70ff006665f2cf4eb4018a39624d00757f0fae64b5f10dbcb14464607ee8ef401eed3f88af4dfdb37f67ca0807822801d0f88af06a92bff67c8495e9400cb4f11de01758d36639268029dd7882f1bc3b731ff67ca0156e71401f3a5f12d73293c12c78a0086cdb65c820138ec280365ae643229f29b8a0016e9fce6fdd374a0012e6401ff767ad0031ee6436ccbe51c1ef401883ef1f53401d5fc3bb97b4f11dbc91c664607ee8a00f7a9fc47786fed8ff0067c9c0e07ad00247e24bdfed495bfb366c95c62801967e22bd02ec0d3a5e49ed40156ef5fbb3e1db9436126d2a79a00f9cafd8b5d4ac47258e47a5004366db2e1580cf3d280369ae5cc8bfba34002dcbf9ac4c4dd280112e9c6ffdd1e68018f72e6d98796718eb40188b9dc6803acf87774f6be22b79638da4607ee8a00f779fc497ad7b6ec74d98103818eb400e8bc477bfda9230d3e5076f422801967e22bd55bbff00897c877134014aefc45787c3d7119d3a5da54fcdd85007ceb7e4b5ccac4632c4d004366c56e5481920f4a00d97bb90c8a7ca3c50028ba93cd27cb278a0048eea4fde7ee8f26801ad7327d99c797c74cd0061af2c7eb401d67c3db87b5f11db491c664607a0a00f769fc457ad7d6edf609320702801c9e22bc1aa4aff00d9d264ae3140115af88af41bbc69d2e0924fb50053bad7ef5bc397119b0902953c9a00f9df503baea6246096340105a314b8520671401b46ea4dea7ca6a005172fe6b1f2ce714008974e37e23393400c6b993eccebe51c50061ff11e39a00eb3e1e4ef6be21b79238cc8c0f41401ee973e23bdfb75b1fecd9410381400b1788af7fb49dbfb3a5ddb7a62801b67e21bc0b778b090e49a00a577e20bc3e1db88fec1260a9f9bd2803e79bf62d7331db8cb1c8a0082cdb6dc290327d280365ee5fcc5fdd9e2800fb5482624447a500225cc9f3e226e68018d72ff006665319c62803187de3401d4f806e1ad75fb792388c8c0f41401ee337886f1afadc9d3e4040e8475a00747e20bd5d4a56fecf9092b8c0a008ed3c437abf6bdba74a7279f6a00a975afddff00605c466c250a548ce2803e7cd4496b994918cb1a00a0dd6801a38a00783e9400a050058b36093ab1e99e680364dcc5e621a0055b98fcd268004b98fe7c83400c3731fd99979cd00638c6e3e9401d57c3eb98ed7c4104b37dd06803dc27f12e9e6fad9b9c01cfcb400f87c4da78d4e4639c15feed0036cfc49a7a0bbce7e6271f2d0055b9f11583787a78c7de2a7b5007cfb7ac1aea561dd8d00476a42cea4f40680359ae63dea79c7d2801cb731f9a4f6c7a50009711e1f39e68013ed1198197bd00658c127af5a00e97c07731da788ada49bee03401ee3378974f37f6edce00e7e5a00745e26d3c6a7237382b8fbb400db3f12e9eab77bb3f3138f96802addf886c1bc3f7118fbc548e9401e0576435c4ac0f0589a008edced994f6cd00699b84f301f4a00513a79a4d0022cf1e1f3fca801a674f208a00ca2327f1a00e8fc07731da7886da59bee03cd007b8dc789b4e37f6cc32028f4a00745e26d386a72bf382b8fbb4011d9f89b4e55bbc9fbc4e3e5a00a77be22d3dbc3d7318fbc548e9401f3d5e9df712b0e9b89a0086d8849d49e99a00d56b988c8a73f5e280017318949f6f4a006a5cc7893af34011b5c462d987f4a00c7e3713da803a8f87b751d9f892da59bee03cd007bccbe28d39afadc8ce00e7e5a00745e27d346a72364e0af195a00658f8974e5179b8fde271c50053bbf1269c7c35711f3bca9038a00f9c3516dd75311f74b1a0082cd824eacdd33401b4d75119571dbda8001771f9c4e38c500225d443ccce79a006b5d446d5c773ed40184a7e6e2803adf871751d9f896da59bee03cf7a00f7db8f1469ad7f6ec09c28e7e5a0058bc4da6ff6a4af9e0aff0076801967e26d3556f376796e3e5a00a777e26d3dbc3573102779538f96803e6ed49835d4ccbd0b1a0082c5c25c296e828036daee2f3108a004177179cc4e68004bb887982801af7511b561df9a00c153f39e2803aef8717515a788eda59bee03e9401efd71e27d35b50b5607851cf1400b1789f4d1aa4afce0afa50036cfc51a701779279271f2d0053bcf12e9cde1bb98f9dc54ff000d007cd9a8b06bb98af42c68020b270972a5ba668036daee2f313afe5400a2ee2f358fb7a5002477518127bd0031eea2fb2b0f6a00c1ce49c50075df0e2ea2b3f11dbcb360a679a00f7eb8f1469df6fb66c9c01cfcb400e8bc51a68d5257c9c15feed0036cfc4fa6a8bcc9ea4e3e5a00a377e23d38f86ee62072c54f6a00f9bb5260f772b2f42c7140105932a5c296e99a00db6bb8bcc43e94000bb884cc7da8008eee2c49ef4011b5dc66d5860e48f4a00c218dc7eb401d77c38bb8acfc456f2cff00741a00f7cb8f1469a6fed9b27681cfcb400e8bc4fa61d5256278dbfdda00659f89b4e4179cfde271c50052bcf1269cde1eb98c1218a9fe1a00f9bb5160f773303c16268021b2754b9527a5006dbddc66553cd000b77179ec7da80123ba886e3400c6ba88dab01d68030c72c7eb401d67c3aba8ed3c4b6f2cdf701a00f7ab8f13e9ad7f6ec0f41e9400e8fc4da78d524739c15c7dda00659f89f4e45bbeb96271f2d0053bbf11e9c7c3d73182771523eed007ce5a832b5d4ac3a1626802bd9b04b904f4068036cddc5e62fa7d28005ba8c4ac7da80123ba8f0febf4a00635cc66d997be28031171bc9a00eabe1edd4769e22b79653f2a9e6803ddee3c4da71beb63ce00feed003e3f1369dfda72364e0aff00768023b4f12e9c05d7a1271c50053bcf11581f0e5c4609dc54f6a00f9d6fc86ba988e858e28028b77cf5a0068e9400bc0a0076714013d8edfb42eee9ef401bade48917eee28001e579ad8c50011f93873f2e68018de4fd99b1b734018cb8c9e3bd00757f0efcaff848adfcfdbb33ceee9401eef7034afb75b63c9c639e9400e87fb2bfb524ff0053b76fb50036cffb2bfd2f3e4f538e940152e7fb33fe11bb8c791bb69c74cd007cef7c07da65da46371c500476b8f39775006c1f2bcc5fbb8a0055f27cd6fbb400b188b0f9db400d6110b76e99a00c95ebd6803a8f87e223e22b7fb410133fc5d2803dd671a4fdbed80f2318e7a5003e21a57f69c9c43b71c50036cbfb2b1779f27a9c74a00a97834bff008476e08f277ed38e9401f3e5e63ed326d1c6e38a0065b604ca1ba03cd006a1116f1d391400288bcc3f77a5000a22f9fa50030f97e4374cd006560678a00e97c0221ff8492dbed18f2f3ce7a5007badc2e93fda16d8f2318e7a5003a21a4ff6a4bfea36edf6a008ec974ac5e6ef27af140152f4695ff08ddd63c8dfb4e3a5007ce77d81732edc6371a0086d40fb42e7a77a00d67f24c8bd2801aa21f34e768e28012310fcfcad0031c45f656c05ce280313b9a00eabe1cac27c496df68da533ceea00f7eb85d23fb42d8010631cf4a007c2348fed694110eddbed400db15d27fd377791d4e3a50051bc5d27fe119b8dbe4efda71d33401f356a3b7ed536d031b8e28020b2da6e537608cd006e3887cd4c6dc5000be4f9adf7718a0048fc9c3e76d0046de49b57e99a00c2eac71eb401d6fc3610ff00c24b6c2e31b33fc5401f424e3481a85b60438c73d2801f12e90755973e405dbed4011592e938bcdde47538e94014af174aff00846ae7021dfb4e3a5007ccfa9906ee6dbd371c5004165b7ed2bbba5006eb883cd4fbb400a3c8f39beef4a0048fc9c49f7714011b887ec8dcae71c500600c64e3b500761f0cfc8ff849adfed3b7667bf4a00fa12e0691fda16f810edc7b5003a38f49fed6941f236edf6a008ec57480b7a08833b8e3a50053bd1a57fc23571b7c9dfb4d007cc9a991f6c9caf4dc714010d963ed2bbb18f7a00de710f989c2d000be4899b85c50024621fde7dda008dc426d1beee6803047de3ed401d7fc3410ff00c24d6df68dbe5e79ddd2803e84b95d1fedf6c57c8c639e9400b12e90356947ee0aedf6a006590d242de83e4fde38e94014af1749ff00846ee71e4efda71d2803e66d408fb5cd8e9b8ff3a008ac80fb52eec633401b8c20f357eee314002883ce6fbb8c50011883127dda0063087ecaf8dbba8039f006e233401d7fc3510ffc24d6df68dbe583ceee9401f41dcae91fda16db7c8c639e9400b10d246ad29c41b768f4a006d92e93fe99bbc8ea71d280285e2e93ff0008d5ce3c8dfb4fa66803e69d4b68bb980e9b8e28020b1dbf695ddd280375843e627dda005020f34fddc500363f27f799dbd68018de4fd95feee6803047df38a00ebfe1b7927c496c2e36eccf7a00fa0271a4fdbedb021db8e7a5002c43493aac9b8418dbed4011d9ae938bcdde47538e94014af0697ff08d5cf116fda6803e6bd482fdae60bd371a0086cb6fda57774ef9a00dc3e4ef5fbb4002f91e71ceda0023f23f79d334011b887ecadf741c50060ff19c50075ff0e3c9ff00848edfed3b7613ceea00f7cb95d23edf6db7c8da473d280088692355973e4eddbed400cb3fecac5e6443d4e3a50053bdfeca1e1cb9c793bf69a00f9bf51c7daa5dbd371a00a0475a006607a7e9400eed400e1d68027b301ee141a00d96b54f3171de80145ac7e69a0012d6321b23a7bd0035ada3fb3b11d68031d7863401d4f802d62bbd7e08e6fba4d007b7cfe19d3bedd6eb8e08e7e6a00960f0d69dfda5227380bc7cd400db4f0dd830bae4fca4f7a00a975e1db11e1eb89013b829ef401f3fdea84b8940e8188fd68023b450d3aa9ee680355ad5048b83c500392d90cc467b50011db47f3fa8f7a000db2790c7bfd68032d7ef1a00e9bc096a977afdbc537dc26803db27f0ce9c2fadd4670473cd00490f8674f3a9c8837602ff007a801b69e1bb06177d7e53c7340156efc3b623c3d71264ee0a71cd007835d2859e503a063400cb75df280718a00d26b64de00a0005b279a467a0a0045b7421b3da801a6dd040cddf1401998e781401d0f81ad52ef5fb78a5fba4f3401ed9378634e17f6ebce08e79a00743e19d3bfb4a44f9b01723e6a006d9f86ac185df2d9078f9a8029ddf872c47876e24c9dc14f7a00f9f6f5365c48a3a0634010db2869941e8680351ada30eb8a0068b58ccad400896b19f33dbde80186de316cc79c8a00c60304d00751f0fad22bcf105bc537dd26803dd67f0ae9cb7f6ca33823fbc6802587c33a7ff006acc996c05c8c35004769e19b065bb049e09c7cd40146f7c35a78f0edcc9cee553de803e74bf50b732a8e8188a0082d143dc20ed9a00da6b48fcc519eb4007d923f348edf5a0044b48fe7e7a7bd0031ad6316acc0f340187de803acf875691de788ade29bee13eb401ef73f85f4e5d42d5416c11cfcd400f8bc31a7ff6aca996da17fbd4011da785f4f61765b3c138e68028ddf8634e5f0edccb96deaac47cd401f385f2edb8942f40c4500436481ee54374a00db7b38fcc41ce0d0002d22f3d8638fad0009691e24e7a7bd0046f6b1fd959b3d28030d07cc6803adf8756b1de788eda29bee93eb401efb3f862c16fed9416c30fef5002c7e18b03aacaa4b1017d68023b4f0b69aff6b2d9c8271f350054bbf0d69ebe1ab99016dcaa71f35007cdda82ecba954670188e68021b340f7014f7a00da6b48848a074f4a0055b48fce239c500225a47fbce4e450031ed6316aeddc0a00c21c350075ff0e2d52efc476f14a7084d007bddc7862c3edd6e996c11eb40047e15d38eab2af380a0f5a006d9f8634e3f6bfbdc138f9a8029ddf86ec57c3773265b70538f9a803e6fd4502dd4a83b311401059207b9453d33cd006d9b48848bc9a0051689e6b0cf6a006c7691b07f6a006b5ac7f6563ce47bd00610fbc6803adf8756b1de788a08e6fba4d007bcdc785b4e1a85b2f2430cfdea007c3e18d38ea72264e36ff7a801b67e1ab022ef25be5240f9a8028df786ac07876e24c9dc149eb401f386a0a12ea50bd0311401159a87b9507a5006d35ac62455e79a0005a45e711da80123b38bf79d7f3a0063dac62d5c8ce7eb40186bc31c1e2803abf87b6b1de788eda29bee13ce0e2803dea6f0ce9eb7d6eabbb0473f3d003e3f0cd81d4e4504ed0bfdea008ad3c33a7b0bbc92704e39a00a777e19d3d7c3d7128c860a71f35007ce9a8204ba942f40c68021b350d72a0f43401b2f671798a3b1a005169179c47b7ad00225a4787e4d0031ad63fb331cd00618e1881da803abf87d6c977e22b78e5e109f5a00f769fc35602fadd416e47f7a8008fc33a79d4e5439236e7ad0032cfc33a730bac83f293fc540152e7c3b623c3d72f93b9549fbd401f3bea2a12ea50a780c680289eb8a00450314001a0070a009ed0133a807068035daddfcd5fde119a00516f21948f30e68004b77f9bf7878a004681c5bb1de71e94019233b8d0074be04b692e75e8238a431b13f785007b5cda05e8beb75fed090923ad003e2d02f0ea322fdbdf3b7ad0036d742bd2b7405fc8307d6802a5c68778340b8737f2150a7e5a00f07bc056e2552738639f7a0065b2ee9860e33401a9f677de0798680145bbf987f7873eb400241210ff39a001a17f2092f9a00cf031d6803a3f045bbdceb90245218d89fbc2803d926d02f85edbaff006848491d680258b41bdfed1917edef9dbd6801b69a15e91758bf900079c77a00ab73a15eff00604f27dbe4d814fcb401e1f72a44ce0f241eb400c854b4a00383401a0607dc06f340008243211bc8a00160721be73d6801ad039818eefc28033801cd006ff82ade4b9d7208e290c6c4f0c2803d926d02f85edb8fed090923ad003e2d02f4ea3227dbe4c85eb400cb5d0af88bbdb7f20c139c77a00a573a1df0f0ecf21bf93685276d007835e2959e404e4862334010db8ccc003827bd0069340e1d46f340082de4f30fef0e6801a96eff0037ef3bd0031e0716ec77f1e9401904f3de803a6f00dbc975afdbc714a63763c30eb401ee13f87efc5f5ba9d49c9c75a0058b40befed3917edf26e0bd6801b69a05fb2dd6dd42418273cd0052bbd02fff00e11fb973a8c85429cad007cf77ca567901e48620d00456aa5a755071401acd6d20917f7a68005b690cadfbc340025bb90ffbd34011b5bc9f67626434018bd188a00eafe1edb4975e22b78a194c4e4fde1401ee971e1fbf17f6c0ea1212471400b1e817c754907f6848182f5a0065a6817ec2eb1a8c9c139a00a777a0df0f0e5c4875090a053f2d007cf1a82edba957392188a008ad10b5ca8070680361ad64f317f7a706800fb3486561e69e9400896d27cffbc3e9400c6b793eccc7cc38e78a00c55e188ef401d5fc3db692ebc456f1c3218d89fbc2803dda7f0fdfadfdb29d424c91c1cf4a0022d0750fed39546a32821739a0065a787ef985de35293e53cfbd0054bbd06f97c3b70e6fdca85395a00f9df515297328272431e68020b452d3a853b4fad006cb5ac9e62fef4e680156da4f348f34f4a0044b697e7fde1c50031ede5fb331f31b140186bd79eb401d67c3eb792e7c430470c863627ef0a00f75bad02fc5f5b0fed19724500116817ffda722ff00694b90bc9a006d9787efc8bb235093e5241f7a00a979a15f2f87ae1cdfc9b00395a00f9df50056ea504e4863cd004166a5ee140383eb401b2d6d20917321a0055b593ce6c487340025b4987fde9a008dede416ce7cd247a5006201873cd00757f0fade4b9f10dbc704863627ef0a00f739fc3f7e2fa0075294923827b5003a2f0fdf8d5245fed17cedeb400db3d02f8fdab17efc139f7a00a779a0df7fc23b70ff006f936ed395cd007cf3a826cb99549c90c467d68020b452d70141c7bd006c9b693cc5fde1a003ecd279ac3cd6a0044b690eff00de10450031ade4fb331321c014018cbf78f3401d4fc3fb792e7c4104714a63627008a00f71b8f0fdfadf5ba9d45c92320fa5003a2d06f8ea722ff683e42f5cd0036cf41be61778bf90609ef40146eb42be1e1fb890ea126029f96803e7dbf056e65527243119f5a008ad14b5c28071cf5a00d736f20917f7aded4000b693cd3fbc6ce280112de4f9ff007868018d6eff0067626434018c07ce6803a8f00c0f73e208228a431b13f7876a00f6f9b41be17b6ea7507248e0d003e2d02f4ea7281a8499dbd734011dae837ac2eb1a848304fe34014eef42bd1a04f27dbdf685395a00f9fefd48b994139c31e6802937b1a0066e03ad003f8a005cfe14013d9e44c9b0f3401ae4dc6f5e99a005cdc7987819c50011fda3e6e9ef400d7371f676e06280328753f9d00749e066b81aec1f64c1973c66803da66935ff00b65be563dd8e2801f0bebffda327c916edbeb400db4935dc5d6d58fa9cd0054b8935dff847ee06d8fcbc1cd007855d13f689377deddcd0032d8309c04eb401a87cfde32066801419c484e06680150ce7790050021f38c0dc0c50067a7526803a2f051b81ae406d0032e78a00f63964d7cdedbee58f38e280258a4d7ffb424c247bf6d0036d1f5ec5d6d48faf3cd0055b9935cfec09f291f95b4e6803c4ae73e7ca5bef64e68019006f306d383401a07cedebc0a00553379878e680110cdf376a00613379273f768033c0e4fbd006ff0082cdc0d72036a079b9e33401ec3349e20fb6dbe563dd8e28016293c4035293091efdb40096926bf8bbc2478c9cf34014aee4d70787e70553cada73401e117818dc4bbbef64e6802283709971d6803458ce644e06680101b8f34f0338a004537003e00f7a008dfcf10374c5006411f31e79a00e97c06d72be21b7fb260cb9e33401edd34be2137d06f48f7638a0058a4f10ff006a49f245bf6f3400db4935f0b77b523ea73cd0054ba935e3e1fb8cac7e5ed393401f3e5ee7ed32effbdb8d00436a5bcf5da39a00d86371bd78140099b9131e066801b19b9c3f02801ae6e3ecedc0db8a00c5e8493401d4fc3f6b85f10db9b300cb9e33401ee73cbe2237b6f948b7638a0074527887fb4e4c247bf6f3cd0032ce6f1062f36c71fde39cd0052bc975f1e1d9c6c8c4454e6803e7ad4377daa5ddc36e39a008accb7da57675cd006c31b9f31738a00035cf9870074a0010dcfcfc2e680237371f666181b68031870c49eb401d4fc3e6b91e21b7fb1e3cdcf19a00f749e5f117db6df7245bb1c5003a293c41fda726238f76df5a008ed25f1085bcda91fde39a00a7772ebfff0008f5c0648fcbda73401f3cdf126e652ff7b7127f3a008acf70b85dbf7a803618dcf98bc0cf6a0014dc895b00671400b1b5cfcf803de8018ed71f666e06da00c4fe239a00eabe1f7da4788adcd960ca0f19a00f749a5f10fdb6dc948b7638e68016397c41fda72e238f76de79a008ad24f1062eb6a47d49340156ea5d7cf876e32b1f97b4e6803e79bfc8ba9431f9b71ce28022b4dde7aecfbd401aecd73bd7819a00506e7ce3c0ce28004373b64181400c6371f666e06dc500620fbc73de803a9f87c6e07882dcd981e6f6cd007ba4f27883edd6f948f7638e6801525f107f694b848f7eda0065a4de21c5ded58bae0d0054bb975e1a05c6522f2b69cd007cf37e58dd4bbfef6e39a008ad377da1767dea00d826e448b9033da80154dcf98dc2e48a006a1b9c3e00f7a006b1b8fb33647ca0500628cee6cd00753f0fcdc8f105b9b403cc078cd007b84f26bff6db7f923dd8e28016393c41fda5210b1efdb400db393c418bbdab17539a00a97526bc7c3f71b923f2b69cf3401f3e6a04fda65dd8ddb8e68022b42fe7a84eb401b04dcef5ce09ed4002b5cf9c7819c500227da406e94011b9b8fb3b74db4018ebd4826803a7f009b8fedf80da01e683c66803db6e24d7fedb6ff247bb1c5002c52f883fb4e4f963dfb6801b66faff00fa56163ea7340156edf5c1e1fb80ca9e5ed39a00f9feff0077da65ddf7b71cd005327ad0047d7aff002a00938cf6a0070f7a009ed5c452ab11401a66fd4b82074a00517ebe61214d00097ca370c1e6801ad7cbe432639c50066d006e7843548f49d622b9986554f3401eab27c4cd3deee09029c28c1a007c7f12ec16f9e5da76918a004b6f8976118b80c84ef3c500569fe23d8b68d35a846dec0806803c86e2412cf238e8589a004b76d9286f4a00d1fb6a97071c0a0078be5f3090bc500097a06ef94f340086ec792540eb4014c75383401b5e14d4934ad5a2b99412aa79a00f507f89562f750c810e10639a00922f89362b7cf2ed254ae2800b5f88f651fda3287e73c500579fe21d9b68b2da88db7b0205007944efbe577038639a006c2db5d5bd2802f7db06e071d28017ed63793834008b7606ee393400d6ba5f25900340143b9f4a00d8f0aea31e95ab43732292a87b5007a6cdf12ec1eea19023613ad003a3f89562ba83cc54ed65c0a006db7c4ab18c5c6e539909c50054baf88d64fa34d6db1b7b82050079a59699fda6b2cfe7797fbc231b73e87d7deb87138cf612e5e5bfccfa8c9386ff00b5683afed796ced6e5bf44fbaee598bc39e5c81bed79c76f2fff00af5cff00da9fdcfc7fe01ec7fa8bff00511ff92fff006c5c3a49dcade78e3fd8ff00ebd1fda9fdcfc7fe007fa8bff511ff0092ff00f6c034921cb79e3fef8ffebd1fda9fdcfc7fe007fa8bff00511ff92fff006c22e90406ff0048ebfec7ff005e8fed4fee7e3ff003fd45ff00a88ffc97ff00b61874526229f68ebdf67ff5e8fed4fee7e3ff00003fd45ffa88ff00c97ffb628ffc229ce7ed9ff90bff00b2a3fb53fb9f8ffc00ff00517fea23ff0025ff00ed876912a785bc4b6d2cd21990287242edee47afb57761abfb78b95ac7cbe7794ff65575439f9aeaf7b5bab5ddf63d325f8a5a73de432056c28c1ae83c7153e28e9e2fe49769da4628012d7e27e9d18b9ca1f9cd0054b9f899a7b68935a846deea40a00f15bc944b3c8e3a3313400cb67f2e50e7a0a00d36d454b2b63a5002aea28242db783400d1a82a86e383400d6d417ecec98eb401919e4f1401bfe0bd5a2d1f5b86ea61f229e71401ebb2fc54d35aee1902b613ad004917c53d385fc92e0ed2b8a006dafc51d3a3173953fbc27140152ebe2669cfa24f6a15b7b020500788de4be6dc4920fe2626801b6afe54cac79c5006a9d490b29c74a0051a8a090b638340026a28bbf2bd4f14011bea09e4326393401907924e393401d0782b568f47d6e0bb986514f38a00f5f97e29e9b25e4122ab61073400f8be29e9cba849360e0ae050036d7e2969b10b9050fce4d0054b9f89da73e8b3da856dee081c5007885dc825b891d7a139a006dac8229d5cf205006b1d4d4b8620f1400a35151216dbd68004d4906fc83cd0044da8a790c98eb401907939ed401d0782f568f47d6a1bb9beea75a00f6093e2a69af79048a0ed4eb400f4f8a5a72ea124c54e1862801b6bf14b4c8d6e77237ce78a00a773f13b4e7d166b5dadb9d48e9401e25792896e24900c0662450032d64f2a60c79c5006ab6a48594ed3c50028d497cc276f6a0045d4946ee3ad0031b50436ec98e4d00647563401d0782f568f47d6a0ba986510f3401ebf37c52d364bb8240a70839a00727c51d396fde5284a95c500476ff1474e885ce55bf78722802adc7c4ed3df439ed403bdc11f9d007895e4a25b991c7466cd0036d5fca983f5c5006a9d497cc53b4f1400e1a8af9a5b69c50022ea2a370dbd68018fa82985971c9a00c8fe227d6803a0f05ead1e91acc57538f954d007aecdf1474e7ba82400e1473400e8fe28e9cb7ef295382b8a008adfe2869f10b8cab61ce47140156e3e265849a24d6c01dee08a00f16bc944b3c8e3a3313400cb57f2a6573cf3401a87525675383c50028d457796c1a001751405b83cd0031efd7c864c72680324f2d9c5006ff82f554d275986e661f221a00f5a97e27e9cd770c813851cd002afc4ed385fc92946da4628023b7f89fa7c7f68cab65c9c714015ee7e25583e8b35b63e770450078b5e4be6dc48e3a312450056273d3ad0037ea680241400e519a00d1d174d9753bd4b6807cedd2803ae6f873aa473246c06e7e9400e5f875a99b868b8dca32680123f879aa49e6600f90f340114bf0ff548ece4b921762824d0071b2298e42a7a838a002252cdb475a00b62d650403400a2d652d8c734002daca49e28010db48159b1f2d00571d7834017f48d3a5d4af12de0e5dcf1401d63fc3cd5526442832dd2801e9f0f7543398b68dc06680162f87da9b8930a3e4eb4011bf80f525b27b9c0d89cd00724e851d91b820e280163059b68c64d005a16d20c02393400e5b793a639a00516f292d81d2801440fb0b638a00840f5a00bba658c9a85d25bc20176381401d3378075549638ca2e5fa500393c03aab5c343b06e039a0048fc05a9c824daa3e43cd00432f81b524b37b8da3628c9a00e4e5428cca782383400d4058e075a009becf206008eb4009f679324628019f6690938ed400c6b7936b1c74a00d7d1bfe45fbecffb7ffa00af2715fef50f97e67e81907fc88b15ff006fff00e908c9d234e9752bd4b78065dce057ac7e7e752df0eb5649910a82ce38a0013e1d6ac6768b60dc07340091fc3ad524f370a3e4e280219be1eea6964f7385daa093401c9e9e9e5eab6aa7a89d07fe3c2b2aff00c297a3fc8f4329ff007fa1fe38ff00e948d2f17217d5a10bd7c91ffa1357265bfc27ebfa23e838d7fdfe1fe05ffa548c9369282063935e81f1e3bec9296c63a50020b4989381c50046d6b3796588e0500533d79a00bfa2e992eab7a96b6e3f78fd2803b06f869aba4c91955cbf4a00727c34d59a768b68ca8cd00247f0d754904b81f73ad005797e1cea696325d10362024d007112a18dd94f5071400d8d4c8e14726802dfd8a61807a9a0070b39b7118a004fb1cc73c70bd68018d692f96cd8e050053ce491dc50068e89a64daade25b5b805db8e6803b16f865abc7324455773f4a0072fc33d58dcb43b0640cd00245f0cf5593cdc00361e6802bcdf0e3544b192eb0bb1324d0070f346525643d54e0d00244a5df6afe14016fec5386031c9a0055b39b7914000b398e78e9d6801ad672842c4702802967923a5005fd0f4b9755be4b6b71f3b741401d9b7c32d5d26442a32fd2801c9f0cf56370d16d1b94668008be19eab2097007c879e2802bcdf0e3548ec9ee881b141a00e1a6468a4646ea0e0d00242864708bc93d2802e0b1983018e4d002fd8a6ce3bd0020b29989c0e9400d6b394217238a00a6793401a1a269936ab7c96d6fcc8dd2803b16f865aba4c885465fa5003d3e19eaa6e1a1c00c064d00363f86baa4824c01f275a00826f871aac762f7242ec51cd0070f346629591bf878340090a191f6af26802e0b294363d68014594d9c639140082ce639c0e050035ace50a5b1c0a00a5ed401a1a2e9936a97a96b6e0798c78a00ec5be1a6ac93c7195059fa5003c7c34d54dc34381b80cd00247f0db54904b8c7eecf340104df0e7544b17b9c2ec5049a00e1a58cc7232b755e0d00112b48c157bd005a1652838ee6801c2ce72c400334007d926209c1e28018d692ec2e7a0a00a43a91401a3a2e9936ab7a96d6e3e77e0500762df0d356499232ab96e98a0072fc35d51a768b003019a006a7c37d4e4126dc0d9c1a00825f875aa2d93dce06c41401c44a8619191b00a9c1a004890c926d51c9a00b7f6295580c726801df649b7e3140082ce66278231400c6b3942163d28028fae6801a793f4a0041803a1a009077a00747ef401d4780ee459ebf6f2ec6700f200a00f699bc4ead7d030b59b81fdda0058bc4a9fda723fd9a6e57a6da002d7c4c8a2ebfd1a5e4ff76802a5df88d5b419e3fb34bca9e71401e0b78dbae646e9963c50036d9b6ceadc9f6a00d5376372fca680156eb121f94d002a5d01bbe53cd0030dc836ecbb4d0066af5a00e8fc0d722d35eb79482d83d05007b44de27437b037d9a6e07f76801f1f89506a323fd966fbbfdda004b2f13228bbff004594e4ff0074d0056b9f11a1f0f5c47f6797254f3b6803c32ecee9e46f5340096cdb650719c50069fda4171f29e3da80152e3f7872a6801c9718dd95273400866fdc918393de8028633d3ad006ff00832e45aeb96f2b2b360f41401ec13f8990df5bb0b6970a3fbb401245e268c6a723fd9a6e57fbb4011da789500ba1f669be627f86802b5d788d0e833c5f6793953ceda00f11bb3be790e3ab13401140db64538ef40179ae3e75ca9a006fda47984e0d00356e00ddf29fca8018d720c0c0a9a00b9a3f3e1fbfff00b69ffa00af2715fef50f97e67e81907fc88b15ff006fff00e9083c0d722cf5f8252a5803d00af58fcfcf68b9f14466faddbecb2fca3fbb400b178a53fb4e57fb2cdcaf4db400969e28402ef36d37cc4ff074a00a577e258dbc3d7317d9e5c94233b6803c26dceed6e023bcebff00a10acabff0a5e8ff0023d0ca7fdfe87f8e3ffa52343c52fe5eb501e7fd48ff00d09ab932dfe13f5fd11f41c6bfeff0ff0002ff00d2a4556bb1e629dad8af40f8f05bbfdeb12a7a50022dd81bfe534011c9743ece576350063023273de803a8f87b742cfc4304ac85b07a01401ee771e298dafaddbecb2fca3fbb400b178a93fb4e56fb2cdcaff76801b67e298d56ef36b31c9feed0053bcf1346de1db8885b4a32a79db401f3c5f90d732b608cb1e28022b39365c038a00d87bc06453b1bf2a0051783cc2769fa500247798dff0021e68018f763ececbb0e48eb4018807cc7ebde803a9f87b742cfc476d2b217c1e82803ddee3c5519beb66fb2cbc0feed002c5e298c6a723fd966e57fbb400db3f14c6bf6bff449be627f87a50052bbf13467c39710fd9a5c953ceda00f9dafceeb99587196268022b3711dc2b633cd006cb5e02ea76b7e5400bf6b02524237e540089763f79f2373400c6bb06d594ab500620c173401d5fc3cba167e21825646600f41cd007bacfe298cdfdb37d9a5181d36d002c7e2a8c6a723fd966e5718db400db3f14a28bbff00459b927f8680295df89e36f0e5c45f669b254f3b4d007ced7edbee666f5634011d9b79772a719c5006cb5e0deb846e3da80017604a4ec6e7da80163bc5c3fca680236bb1f66752a68030f3f39a00eabe1edc8b3f115bcbb19c03d00c9a00f769fc5119beb76fb2cbc0feed0011f8aa3fed4958dacd82bd36d0036cfc51185bbcdacc724ff0d0053bbf1346de1eb88becd2e4a9e769c5007cefa810d733363ab134011d9becb852467e9401b2d7a3cc5f91b8a0005e0f34fc87a500225d81bfe56a008daec1b661b5b9a00c61cb1a00ea3e1f5c8b3f10412b216c1e839a00f74b8f1421beb66fb2cdf28feed003a3f14c6353958dacdcaff76801969e278d45d7fa2cc7713fc340152efc4a87c3d731fd9660594f3b4d007cf17edbeee560300b1a008acdfcbb856eb401b2d780c8bf237e54002de01313b0fe540091de01e60da73400c7bacdb32ed3f950062f5273401d47802ec59f886094a33807a01401ee53f8a10dedb9fb2cdc0feed002c5e2851a9c8df659b95e98a00659f89907da87d9663b893f77a50054baf12a1f0fdc45f669b953ceca00f9eefcf9973336382c4f34011da3f9770ac3a03401b06ec1753b1a8005bbc48c761e9e94008b77c3fc879a0063dd0fb330087a75a00c227ad0034e073da8001d3b5003fb0c5004a98a00ea7c013436fe20b77b820203ce6803dc27d5f4b37f6e55e3c01cf1400f8757d346a7336f4c6de28012d356d2d56eb2f1f24e334014af756d2cf87ee104916f2a702803e7dbdc1b894a9c82c71f9d0032d4813a9278a00d86962322f4c0a0055961f3492463140024d17cfd2801be6c5f676008a00c90306803a7f01cd141e20b679c8099e73401ee136afa49bdb72248b81ed400f8b57d33fb4e43be3c15a004b2d5b4d02ef2f1fccc71c50055bbd574d3e1db840f1ef2a7031401e0974435c484742c71400db5204809c5006a7991ef53914002cb1894f4a007472c7f3648c5000648fc961c668033c753401d1782258a1d7adde720203ce6803da2e356d2cdfda91247800e6801d0eada5ff69c8dbe3dbb78a006d9eaba60fb5e5a3e49c7140152ef54d34f87ae137a6fda7031401e0f7641b89083c64d00450102505bd680341a58f7839191d68010491f98791400c5963f9f2450031e58bc86e99a00b7a3ff00c802ff00fe07ff00a00af2715fef50f97e67e81907fc88b15ff6ff00fe9087f80a68a0f10dbbce404cf39af58fcfcf6fb9d5f49fb6db912458039a0058f57d246ab211243b76d00258eafa5aade02d1e4b1c50053bcd574cff00846ee537a6f2a7b5007cff0009075c84af4370bffa10acabff000a5e8ff23d0ca7fdfe87f8e3ff00a522f78a485d6a02df77ca19ff00be9ab932dfe13f5fd11f41c6bfeff0ff0002ff00d2a440f345bd718c57a07c788278bcd63918c5000934387e4734011bcd0fd99c646680310753401d5fc389a283c456ef70408f3ce6803deee357d23edd6e7cc8f18e78a0022d63481ab4a7cc8b6ed1400db2d5f4b0b79978f9638a00a97baae987c37729be3dc54e38a00f9bb5121aee62bd0b1a0082c980b852d8c668036da784baf2280144d0f9c4e4500352684798491400c79a1fb330c8cf6a00c2072e4d0075df0de68a0f12dbbdc11b01ef401efd73abe926fad983c7b40e78a0058f58d21755949922da56801967ac69416f0978be627140152f755d30f872e503c7bb69ed401f35ea441bb999391b8d004364cab72a5b819ef401b66687cc5e45002acf0f9a7918a00239a1fde648a0089e684dab7228030c6371c500759f0de78adfc496cf70404cf24d007d0173abe926fed8ef8c2e39e280162d5f48fed4909962dbb78a008ecb58d242de6658b927140152f355d30f872e503c7b8a9c5007cd7a890d77363a1638a0086c8a8b95df8c0a00dc33c3e6af4fc2801567844cd92318a0048e687126719a0063cd0fd99864671401800e58e3d6803aff0086f3430f892dda7c6ccf39a00f7eb8d5b4937f6e7cc8f681e9400b16ada47f6a4ac648b1b7d28023b4d674902eff00791724e3a50054bcd5b4b3e1bb901e3dc54e2803e6cd44837536dfba58e28020b2216e50b74cd006e3cf0f989cad002acd179cdc8e9400473440499c7e54011bcd0fd918719c50061039248e86803aef8713450788edda7c0407926803df2e358d29afedcee8b18e78a0058b55d246a9336f8f6edee28022b3d674951760c91724e3340152ef56d2dbc39708248f76d3401f37ea041ba948e858e28020b3602e14b740680371e687cc4e46280017109989f96801127870f922801af345f657191d2803041cb1a00eb3e1d4b0c3e23b779c8080f7a00f7c9f57d2dafed8878f681e940045aae9435394978f6ede0e2801969abe92a2ef7491f538e280295deada59f0f5ca09232e54e05007ce7a861ae662bd371c500416840b852dc0a00db69a1f353918ef40009a1131f9874a0048e7846fe47e5400c79a2fb33018c9a00e7db9663da80107e0680002801e3a500491f4a00ea7e1fc314daf40b7001427906803dc67d2b4a5bdb70238b18e7a5003a2d2f4b3a9cc3cb8f6eda006da699a615badcb1f04e39a00a77ba6e9a3c3d70db23de14e2803e7ebb005cca00fe23400cb400dc2eee9401ac628b7ae00f7a00558a1f38f4c5002c714477f02801ad1c5f676200279a00ca5ea6803a6f014514de20b649f0509ef401ee13693a57db6dc7971631cd00490e95a57f6948be5c7b42d0036cb4bd308bbf923e09c7340156e74cd34787676089b829a00f04ba005c4a07dddc6801b6c019941e9401a862883ad002ac51994e31d28015238ceece38a00431c66127033401417ad00745e088a39b5db749b050b73401ecf73a4e96350b61b2320839a007c3a5e95fda72a98e3da16801b69a5e97b6eb291e4138e6802a5d697a70f0f4ee163de14e39a00f07bb0166931d32714011438322e7a5005f68e3dea0639a004f2a3f30f4a006ac71e1f38cd0031a38fecec4019a00b7a3ffc802fff00eda7fe802bc9c57fbd43e5f99fa0641ff222c57fdbff00fa421de038629bc436c9301b09e735eb1f9f9ee33e91a5fdbadc6c8f6e39a009e2f0ed936a3237d8c988afcadb0e0fe35c33ccf0509384eb4535bae65fe66aa8556aea2fee23b7d02c224bb69ed3cb52c76975233f4ad2863b0d8897251a9193ec9a7f9314a94e0af28b4675e697a67fc23b72c123de14e2ba8ccf018805d761551802e171ff007d5655ff00852f47f91e8653feff0043fc71ff00d29177c5201d6a00dd3ca1ff00a1357265bfc27ebfa23e838d7fdfe1fe05ff00a548aed0c3e628c0fc2bd03e3c0450f9c460631400243110f902802268a1fb2b1c2e6803157863401d5fc3b8629bc476c9380509ef401ef93e8fa50bfb65d91e08e68008f48d28eab28f2e22bb7a5004763a46938bbfddc5c138a00ab79a5e97ff0008ddc388e3de15bbd007cdba800b75285e818e28022b350d70bb8719a00da6821f354606280156183cd3c2e280112087e7ce38a008e4861fb2b703340186b8dc6803adf8710c53f88e04b800a67bd007bf4fa46942fad8048f0473cd0011e8fa57f6b4a3647b42d004765a3e9245e131c4704e2802b5e695a50f0ddcbaa47bc2b639a00f9af5050b77285e818d004364a1ae541e9401b6d0c2255c01d280156187ce6e074a0048e184efe9400c786116ac78cd0060e3e722803aef86f04537892dd6e30533c83401eff71a46922fad4048c023d680163d1f4bfed59818e32a14628023b3d1f4922ecbc711209c66802a5d699a57fc23772c238f7ed38a00f9b3520ab77305e818818a0082c407b950dd280370c10f98a0814007930f9cc30318a0023861f9f81d680237862fb331c0cd006081863cd0075df0e218a6f125b25c2a9427906803dfae349d27edf6ca123008e706801d168fa59d5665d91ed0bc734011d9691a51179ba388e09c50052bcd2b4a1e1bb8611c7bc29c5007cdda8802ea603a0638c500436415ae543743401b6f043e6af028005861f38820628008e284efe0668018d0c5f657231922803080c311401d67c3a8629fc476e938063cf20d007bf5c693a48bfb60238f6e39e6801f1691a51d5641b23da17d68022b3d1f4a22ef31c6464e334014ef349d297c3972e238849b4e0d007cdda9002ea60a3e50c45004362a0dc206c6280369e08848bd280156187cd2085c5002470c3fbc040e2801ad0c3f6662319c50060f473c74a00eb3e1d430cfe22816e0294279cd007bdcfa4e94b7f6c1638b0473cd003a2d2b4a3aa48a563d9b7d6801969a4e9645d92b1f04e39a00a57ba5699ff08edc37971ef0a6803e71be005d4c074dc68021b301ae14374cd006db430f98838a000410f9cc30318a0048e1870fc0a0063c310b67200cd0073ef8dc71c500340c1a003ad0048280245eb401d3f816d56eb5d8222eca09ea2803da26f0cc4b7b6ebf6994ee1eb400e8fc3517f694a86e25e17aeea006daf86632b739b89be527a350054bbf0dc6341b893ed12f0a78dd401e0f7636dc48339c1c6680196aa1a7039c5006a35a8f3146e6fce801cb6c0c8c379140025b021fe73c50034db816e4ee3c500668c838a00e93c0f6cb77ae5bc458ae4f51401ed12f862317902fda66391d775003e2f0cc7fda522fda65c6dfef50036cfc35132dd66e24f949fe2a00ab73e1a8d7c3f3c82e26c8078dd9a00f0ebb5d93c83ae1b1400cb750d2819a00d336e3781b89a00725b8321058f4a0058edc156f98e68013c91e49258d00515a00e83c196c2ef5cb788bb2827a83401ec13f86235bdb75fb4cdc8fef5003e1f0ca7f694a9f6997017d6801b6be1a8dc5c8fb4c9f293fc54014eebc388ba0cf27da25ca8271ba803c42e46d99c673863401142bba503de802fb5b8de06e39a004fb38f308dc68018b6e087c93c50031adc0819b71fa66802f68ff00f22fdf7fc0ff00f4015e4e2bfdea1f2fccfd0320ff0091162bfedfff00d2109e08b5179afdbc2cc5413d54e2bd63f3f3da2e3c2d18beb74fb54d861fde340191f13af751d1eef4c874fd4aee08d6d110ac72950c4161b8e3bff857cae4d81c362258a9d6a7193f6b3d5a4fb773bf1356705051935eea35bc2b05c6b7e082750bdb89a5fb497f31e42c701318c9edcd69430f470f9df251828af65b2497dbf214a729e16f277f7bf42a5e786631e1f9e4173212149c6eafa6384f0a8576eb50ae738b851ff8f0acabff000a5e8ff23d0ca7fdfe87f8e3ff00a522ef8a5776b308ff00a623ff00426ae4cb7f84fd7f447d071aff00bfc3fc0bff004a9159ad46f5f9cd7a07c780b51e691b8f4a0048ed410e779c8f7a0089ad40b763b8e6803207de201a00ea3c036a2f3c436d0966504f51401ee573e168c6a16ebf699b91d775002c3e158cea7227dae7e17aeea006d9f8550add1fb54df293fc5d6802a5df86a35f0e5c49f699490a78dd401f3c5faecb99467a31140115a26f9d573d7d280361ad00913e73cfbd0020b306523731c0a0023b4077fcedc50046d683ecccc5db8f7a00c503e63401d5fc3db5179e22b684b9404f51401eeb71e158c5fdb2fda65208ebba801d178563fed2913ed5370bfdf3400cb4f0a46c2eff00d2a6f9491f7a80295d786517c3b712fda652429e33401f3bdfaecb995476623268022b44df72ab9c67d280361acff78a37b5002ad983291bcf0280123b3187cbb71400c6b51f6566dc73cd00620cee3401d67c3cb317be21822672809ea0d007bbcfe168c5edb2fda65391d7750011f85636d4e44fb54d8dbd771a008ed3c291b7dac1ba9be527f8a8029ddf86113c3b7127da662429e0b5007cef7ebb2e65527386228021b44df70abd33401b2d66048bf39e47ad0002cc79cc379e3de8004b31fbccb9e3de8018f6805b31dc78f7a00c45cee3401d67c3cb317be20b788b1504f553401eeb3f85235bfb75fb54bc8fef5003a3f0b46753917ed32fddfef5004769e168d85dff00a54c304ff1d0053bbf0bc6be1eb997ed336403c6ea00f9df504d97332839c31140105a2892e14138e7b5006c9b35f3146f6c1f7a0055b30652bbdb18f5a0048ed07cff0039e28018d683ecec4b3714018a32188f4a00eafe1eda8bcf115bc4cec809ea2803dce6f0b46b7d6ebf6a9be6f56a00745e188ffb4a54fb4cbf77fbd400db4f0c46c2effd2661b49e8c68028de786231e1fb9905ccd90a4e0b5007cf37ebb2e655cf4279a0086d137dc28ce280364da00ea37b7e74002d98f348ded40089660eff99b8f7a00635a016ccdb8f02803171f39a00eafe1fda2de7882de22ec993d41e6803dca7f0ac62fadd7ed53608ebba80163f0b47fda92a0ba9785f5a006da7862261779b8946d247dea00a577e1a897c3f7127da25c853c6ea00f9f3505d9752a0e70c45004168bbee1473401b0d68bbd7e73400a2d01948dec3f1a006ad98f9fe76e3de8018d6a3ecce771e3de80309b8c8ef400d078e2801338f5a00947b5003d38ef401d3f81a39a4d7215b67d8f9e0d007b24da7eb22f60cde8dc47071d280248b4ed60ea528fb5aee0bc9c50036d74fd64a5cedbb1c139a00a77761ac0d06763763cbc1c8a00f0bbcc89e4dc72431a008ed8319c05ebda80354c536f5cb73400ab14de61f9f9a001239b2c43d0034c737d9d896e00a00cd5eb401d2782639a5d7605b66d926783401ec92e9fad0bd83376338e38a007a69fad7f68b8fb60ddb7ae2801b67a76b245d62ed78273c75a00af7563ab8d0276374a630a722803c42e8113bee3ceee6801b6f92e029ef401a3b26dc06e19a005092f98416e6801c89261be6e45000524f2492dc50052079e68037fc1a93c9ae5badb3ed909e09ed401ebd7161acfdb6dc1bb19238e28008ac35afed2902dd80db79e28012d2c3592b738bb518273c50055b9b0d6068370c6e54c614e45007895ce44ce1bae4e68023841320c75a00ba525de3e6e68000937987e6e68018125c361a802331cbe431ddc5006868dff0022fdff00fdb4ff00d0057938aff7a87cbf33f40c83fe4458affb7fff0048437c131cd2ebd6eb6ae12427a9af58fcfcf65b8d3f5b17f6c0dd2ee20e38a00b1e25f09c7e24b8b3fb4ea8d04f6f6c913a2c05b2c324b6723d6be4f0bfda580a95e34f0dcf19d49493e78ad1eda6bd8f42a7b1aaa2dcecd24b664965a2cda678664d374bd44cf225c1959da22985db8dbf98ae8c153c6d6cc9e2f1347d9c7d9f2fc4a5af35fa7f97422aba51a1ece12bbbdf6b7431ee6c3591e1f9d8dda98f69c8c57d21c47865b0235b8031c9f3d727fe042b2aff00c297a3fc8f4329ff007fa1fe38ff00e948d0f14827598369c1f247fe84d5c996ff0009fafe88fa0e35ff007f87f817fe95229b4771bd72f5e81f1e288a7329f9f9a00448e7f9fe714011ba4ff67625be51d6803217ef9a00e9fc030cf2f88205b5709267826803dbee34ed73edd6fbaed4b638e280162d3b5bfed39145d8ddb6801b67a7eb845dedbc0304e78a00a977a7eb7ff08f5c335e2f97b4e462803e7cbf0c2e6557e5831cd00436a18dc0087e6a00d768ae37a8dfce280058a7f30e1f9a0048e19cefc498c1e6801ad1cff67397e2803187de39a00ea3e1fc57137886dc5ac9b24ec4d007b9cfa6eb82fedf378a491c71400f8b4ed6cea728176bbf6e734011dae9fad94bbc5da8009cd0053bbd3f5bff00847ee09bb1e5853918a00f9ef50045cca1ce5b71cd00436818cea10e0d006c34771e628f32801122b8f35be7ed400471dc7cf871400c68e7fb339ddf2f34018c3ef1eb401d47c3f8ee25f115ba5a49b242783401ee9369fae0bdb756bd1b88e0e2801f169fae7f69c805e2efdbd71400cb5d3b5b22eb6de2f539e28029de69dadffc23f70cd763cbc1c8a00f9e750522ea50c790c734010da2933a853839a00d878a7322fcfcfd280058ae3cd3f380714008915c7cf892801ad1dc7d9dcefe314018abd4e6803aaf87f1cf2788add6d5f6499e0d007b94fa76b82fadc1bc1b88e0e2801d169dae7f69ca05e8dc17d2801b69a7eb645d62f178273c50053bcb1d68787a76374bb369245007cf57e08ba9431c9dc7340105a06370a14f3401b0d15c074f9f9a005115c79cc038ce3934008915c7cffbc19a0063473fd99b2fc7a500628e1883401d57c3f8a7975fb75b57db26783401ee571a6eb62f6dc1bb5ce38340045a76b9fda728178376de78a004b4d375c22e76de0ea73914014eef4fd64787ee18ddaf97b4f18a00f9eefc30b99b772c18d00436a1ccea14e09a00d768ee37afcf4002c571e6b7cfc814004714f87f9c50035a29c5b37cc368a00c61d4d00751e008a7975fb75b57d9213c1a00f70b8d375b17d6f9bc5271c1c5003934dd6ffb4e41f6b1b82f5a008ed74ed6c8ba2b7600c9cf14014eeec35afec0b86376be5853918a00f9ff0050561732ee209dc7268021b5563380bd73d680359a39c48bf3fd28015629fcc61bf9a0044867f9f0fde801af1cdf6673bc6da00c26ef400ded400a38a0078e9cf5a009179a00e97c0f2cd0eb9035b47e6480f0b401ecb2ea5ac1bd80b596180e39a007c3a8eaff00da52b7d8fe62bc8a002db53d582dd6db3cf2734014eef52d58e853a9b301369c9cd00785dd9637126460ee39a008ad8b09d4af5cd006a9965f31729400a269bcc384e7d2801239661bff007740086597c86050e0f7a00cd5ea6803a2f04cb343aedbbdb26f933d2803d966d535837b6e4d8fcc0703775a00961d4f57fed290fd8886dbd33400db3d4f5602ef167d49cd0057b9d4b553a04e86d06c20e4d00787dd12679091c92739a0065b922552a33401a46494b8f9391400e12cbe613b39c5000b2cb86c2e4d0006490c2c0af1eb40144753401d078326962d6eddadd77b83c0f5a00f5f9f54d5cdec07ec43701ebd68004d5358fed291858e5f6f201a004b5d4b5702e40b23c9e6802b5d6a3aaff60dc29b5c464104d007885c926572c30734011c248932a2802f34b286076734009e64de631d9cd003565946ef906280227965f21b29c5006868dff22f5fff00db4ffd0057938aff007a87cbf33f40c83fe4458aff00b7ff00f48437c0f2cd0ebf03dba799203c0af58fcfcf689f54d5fedd6ecd6586038a001356d606a5211620b6de466801b67aaeb205cedb0e093939a00a977a9eac7c3d70a6cb11953cd007864193addb96186f3d7ff4215957fe14bd1fe47a194ffbfd0ff1c7ff004a45ef15315d661da327c91c7fc09ab932dfe13f5fd11f41c6bfeff0ff0002ff00d2a45469a6deb98fb57a07c78a269bcd27cbe71400d496501fe4a00634b37d998797c7ad00638cee39a00ea7c012cf0f88206b68f7be7a7ad007b84faaeb1f6eb726c882071400b16abac7f6a48c2cbe6dbd334011da6adac8177b6c4724e79a00a975aa6b0da05c21b1c21539391401f3e5f926e65de30c58e68021b42cb70a5064e68035ccd3f98a7cba001669fcd388f9c50011cd382ffbbe0d0031a69becce3cbe314018a0f273eb401d57c3f9a6875f81eda3f3240781401ee72eabad1beb62d6186c7033400f8b54d606ab2b7d8be62b8c5004769aaeb005dedb21c939a00a977ab6b07c3d70bf611b0a9cb66803e78bf24dcca5860ee3914010da332dc295193401b2d34de62931d00209e712b622e680049a7c3feee801a659fecedf2718a00c4eac7d6803abf87f34d07886dded937c80f02803dca7d5b5a37d6e4d87207033400f8b54d68ea92b7d80eedbd33400db3d535802ef1647a9cfb50053bbd57563e1eb843643615393401f3c6a04b5ccc5861b71a0086ccb09d768c9a00d932cfe62e6339a001669fcd63b39c50024734df3e231400c334ff667063f96803101c939e99a00eafe1f4b343e2181eda3df203c0a00f749f55d64df5b93623207033d68004d575a1a9c8574ff0098af23750036cb54d671758b13c939e6802a5dea3abffc23d70ad6584da726803e79bfc9b894b70c589228020b5665b85d832680361a6b8debfbae6801c26984ac4c7ce2801b1cd3fcff00bba004696636ec3671eb401883ef7f3a00eabe1f4d343e20b77b58cc9203c0a00f739f55d64dfc04d8f38e050011eabac8d4e561620b15e9400cb5d5b5902e82d8827273cd0052bad53586d02e15ac0f97b4e5b3401f3e5f67ed3297e0ee39a008ad5985c2950739e9401aef34de62feef9140009a7129c47d68004967f9f6c7f5a008da59cdb3029c5006303f31e0500753e00967875f81ada3f3240720671401ee136a9ad35f5b936386038e6801f1ea9acff69c84591ddb7a50036d753d602dd81679c939a00a577a9eae7c3d3a9b20232a7273401f3eea04b5d4c48c31639a0082cd984e0a8e73401b2d2cdbd3f774002cb3894fc833400d59a7c3613eb400c6966fb3b298fb75a00c361c9e2801bd6801702801c3bd00489c1e39a00e9fc09742d35d824705803d00a00f6a97c4f035edbb7912e00e9b6801f0f89a11a948c6097057fbb400cb5f1340ab759825e49fe1a00a977e2485b419e310c992a79db401e0d78dbae2461d0b1a008ed9b64ca7ae0d006b1ba05d4953c7b5002adcaf984853f95000974a3770727da8013ed00db91b4d006503f39a00e97c0d76b69af5bcae0900f4033401ed3378a2dcdedb910ca368feed00491f8a201a948fe4c98dbfdda006da789a04fb5e6094924ff0d0055bbf12407c3f3c4209412a7f86803c2ee9835c48c3fbc680196cdb650def401a66e54b29c1a005172048c769a0058ee170d9079a003cf5f25860d006783c9eb401d0f826e85a6bb6f2b296507a01401ecb3f8a2dcdec0c209781c8db40047e27b71a9c8fe4cb82bfdda002cfc4f005bbfdc48771feed0054b9f1242de1eb88fc9972ca4676d00785ddb069e43d893401140fb2507b5005f6b95de383400ab72048c4a9e9400c5ba5c31da79e9c50031ee54c0c369fae2802f68dff0022f5ff00fdb4ff00d0057938aff7a87cbf33f40c83fe4458affb7fff0048427816ed6cfc4104aca5941e83ad7ac7e7e7b65c78a2dcdedbb7d9e5e07f768008fc536dfda92bf932e36e31b6801969e29b75fb5e6093e627f86802add789a06f0edc45e4c992a79db401e0d0306d720383cdc29ffc7ab2affc297a3fc8f4329ff7fa1fe38ffe948bfe29609adc071ff2c47fe84d5c996ff09fafe88fa0e35ff7f87f817fe9522b3dd29914ed35e81f1e22ddaf9cc7068004ba501f83f950031ee94db32ed20fd280317f88d00753f0faed6cbc436f2ba9600f402803dda6f155bb5f5bb1826c01fdda0058fc556e35595cdbcbca8fe1a008ed3c536ca2ec7912fcc4e3e4a00a777e28b73e1eb98bc997254f3b6803e77bf7df73337ab123f3a0086d1c2dc2b609c5006c9bb5f317e53c7b50002f17cd63b4f4f4a0048eed7e7f94f3400d7bb536ccbb4fe5401883ef71401d57c3cbc4b3f115bcaeac403d00cd007bbcfe2bb637f6ede44b803fbb400f8bc576e35391fecf29caff0076801b67e2ab65fb666de5c127f87a50051bbf145b9f0ddc45e4ca18a9e761a00f9d3506df75330eec4d004564c12e549a00da7bb5f314ed6e28001768243f29e9e940091de28df853cfb50031aed7ecae307268030c7de38a00eb3e1dde2d97886de5742c01e8066803de2e7c576c6fedd84128da3fb8680162f165b7f69cade44982bfdda004b2f155bedbccc12fcc4ff0d0052bbf1340de1eb98bc897254f3b6803e73bf6df752b01d589a0086cdf65c29eb8a00da6bb532a9da78a005fb5af9a4ed3d3d2801a97698932add7d28018f76a6d9d769c91401863ef1e3bd0075bf0eaf16cbc456f2c8a5803d075a00f799fc556ed7f037d9e6c01fdda0058fc576cbaa4ade44dcaff0070d00476be2bb74175fb893e63d96802a5df8a606f0edc442197254f3b6803e73bf7125d4ac38058d004364db2e158e680369af14c88769e9e94002de279cdf29fca80112ed407f94f27d2801af76a6d5860f231d2803086726803aaf879762cfc4504cea5803d05007bc5c78ae037d6cc2097e51d36d003e1f155bff6a48ff6797057fbb400cb4f145baadde6de63b89fe0a00a579e28b76f0f5c47e4c80b29fe13401f3aea2fbeea661dd89e68021b37d972a4e78a00da7bc53221286800176be71f95b18f4a0044bb45de769e7da8018f76a6d99769c7d2803101f989f7a00eafe1edd8b3f105bcaea5b07a01cd007ba4fe28b637d6ede44bc0fee1a00747e2bb71a9c8de44b8dbfdda0065a78aa002eff712f24ff0d0054bbf12c0de1eb88c412f2a403b6803e77d41835cca4742c68021b46d972ac791401b2d78a645014fe54002dd8f349da7a50022dda00f846e68018d76a6d99769cfd280305b963400dc5001903aff003a0090500396803a9f87f3430f88206b82a101fe2e9401ee536a9a41beb6225870073d2801f0ea9a4ff6acac648b1b78e9400cb3d4f4902ef74b10cb1c74a00ab79a9695ff0008edc28961ddb4e3a5007cf77a435cca5395dc79a006da1027527a03401b0d244645fbb8a0055921f309246280049221bf95a0069922fb330c8cd0063e7938a00e9fc012c30f886d9a72a101e49a00f729f54d23edf6e44b0ed039e9400f8f54d1ff00b4e4264876edf6a00659ea9a4817b9921e58e3a50055bbd4f4a3e1d9d44916f2a71d2803c0af1835d4a4742c718a0065a9026049e28035cbc5bc7dde280143c4643c8c628008a48fe7e47b50005e3f218646680333a500747e049a18bc416ef70408c1e73401ed936a7a49bd808961c01cf4a0058b53d23fb525265842ede3a500259ea9a405bcccb07de38e94014eef51d27fe11cb841243bca9c500781ddb033cb8c6371a008e0204aa58f1401a4d2445d795a000490f98704118a0062c91fcd9228018cf17d9db18cd005bd14ff00c53d7fff006d3ff4015e4e2bfdea1f2fccfd0320ff0091162bfedfff00d210ef87f3430f88eddae0a84cf3babd63f3f3dcee754d20df5b912c3803da801d16a7a47f6a4ac6487695a00659eaba385bcdd243c938ce2802a5e6a7a41f0e5c28960dfb4e05007cf90b03af4257ee9b85c7fdf55957fe14bd1fe47a194ffbfd0ff1c7ff004a46878a081adc1b8f1e48ff00d09ab932dfe13f5fd11f41c6bfeff0ff0002ff00d2a4426487cc5fbb8af40f8f155e0f34f2b83400d492105f3b68018f243f667036e680304fde3401d4fc389e18bc496ad72404cf25ba5007bfdc6aba31d42d8acb06d039e45002c3aa68ff00da92932c1b76fb50036cf54d1f1779921c9271d280295dea9a47fc2317082487cc2ad8e9401f35dfb06ba9883c1638a006d915172bbb18f7a00dc792032a608e940082483ce3cae280123921f9f2cb400c92487ecccb95dd40181fc4d81401d67c379a187c4f6af70408c1e775007d0371aae8c750b622583007278a00741aae8dfdab21f360dbb7da801967aae8e05efef60e49c74a00a579a9e907c3772824877ed38e9401f34ea2c1aee6dbd379c1a008ec48172bbb18f7a00dd32c0645e46280156487ce6e5714002490fcf9228023792136ce323268039fe37103a500759f0da6861f145b35cb288c1e73401f415c6aba3fdbed88960c01cf4a00745aae8c356949960c6d1e94011d96aba328bc0d2c1c938e450054bbd53483e1bb90b241bcab63a5007cd1a8b06bb9ca636ee38a008ec0a8b852dd33401bcf2c2644395e28005920f389cae314008924203f2b4011b490fd99c02338a00c0fe238a00eb3e1bcd0c5e26b77b9651183d5a803e82b9d5747fed0b52258318e791400e8f54d1ffb565265876edf6a008ecb54d180bcccb0f24e3a50053bcd4b473e1bb955961dfb4fa5007cd1a8106ee5da46371c50032c768b942f8c6680379a483cc5e450002587cf6e57a500352487e7c95e68018f2426d5802b9c50073ffc4dcf7a00eb7e1acf041e25b76b92a101e49a00fa02e356d1fedf6c44b0631ed400b1eada28d5653e6c1b4afb50032cb55d1c2de665839271c8a00a777a9e92de1bb941243e66d6f4a00f9ab5023ed7291d0b1c5004764545ca96e99a00dd6960f35705680144b09949057a5003524846fe568018f2c26d98646680300f5271de803acf86f3c307892d9ee4a840724b74a00f7d9f56d1fedf6c44b0edc73c8a00743ab68ffdab29f361da57da8023b3d534802ef32c3cb123a50053bcd5348ff8472e544b0ef2a78e2803e6ed4183ddcc5718dc718a008ec8aadca963c5006e1960f3170571400ab2c1e71e462801239611bfe65f6a008de587eccfcae71401cf38c938e9400ded40098ce6801fdfa5003979a009626756050fcc3d2802c8b8b8ea5df3f5a0078b8b8cfdf7cfd680017170a081249f9d0035ae27dbb77bedfad0056c9fce802482279640b129663d877a00bffd957aa429b79327da801469979b8a9b79723d8d0009a65e3671049c75e3a5002369b7610b1824da3be280296086e7afbd003e37604142430f4a00b2b71704f2efc7439a0078b89faef7cfd68001713827e77e7de80033ce548def8f4cd0041bb39a0096289e570a8a58f602802f0d32f0300609327a71400e5d36ec315f224c8ed8a0041a75df38825e3afcb4007d86e8216f264da3a9c500543c120f6a00723156cae41a00b02e66fefbfe7400bf689f39def9fad0027da26e70edcfbd0034cd31520bbe3eb4015c9eb400b12348e1515998f402802d8d3aef201824c9f6a005feccbcdc4791213e98a006ff0066de107104981d78a008db4fbb58cb1824d83beda00d8f0fc4d2e897912e033b3a8cfa9502bc7c6c94311193e96fccfd1b85e84b1193d7a30de4e497ce2914d3c397a8d959a007d4337f85747f6952ecff000ff33c9ff52b1ffcf0fbe5ff00c8937f62ea59cfda62cffbedfe147f6952ecff000ff30ff52b1ffcf0fbe5ff00c887f636a60e45d459ff007dbfc28fed2a5d9fe1fe61fea563ff009e1f7cbff9113fb1754e7fd2a2ff00bedbfc28fed2a5d9fe1fe61fea563ff9e1f7cbff00911afa16a4ca47da61c7fbedfe147f6952ecff000ff30ff52b1ffcf0fbe5ff00c88cb3f0e5e437904af2c055245738639c039f4aceae614e707149eabfaea756078431b87c4d3ad39c6d1926f57d1dff00948fc5b13cbabc291a966308c01fef356996ff0009fafe88e5e35ff7f87f817fe95233bfb2ef830536d2827fd935e81f1e3974abd2c57ecf2ee1db6d000ba4de907104871d78e94011b6977a232ff679368ef8a00ce652320f068016276561b0907da802c8b9b9cfdf933db9a0070bab9dd912499fa9a00417775cfef24fc09a00635d5cec2a64936fd6802a1393d7340125b42f3bec8d4b31e805005f1a3dfee00dbc993d0628017fb26ff763ecf2eef402801174abd3bb16f2f1d78a00636937a2367f224d83a9c5006710559b3400e8dd95c18c90c3d2802d0bbbaef2499edc9a0077daae739f31f3f5a004fb55c8c85924fce801ad7373b08f324dbf5a00a64fe740125bc2f349b220598f61401a0348bfce0dbc993ed400e1a3dfee28209370f6a0041a45f90f8b7978ff00668023934bbd1117fb3ca14753b68033994af07af4a00744ec8f98c90c3a62802d8bbbac8ccb267b726801c2eeeb39f364cfd68013ed575ce24939ebcd0031ae2e3691e649b4f6cd0054249cd00496f0bcce12252cc7a01de802ff00f64dfa9c35b4c09e836d00386937c5b02de5cfa628005d22f8838b7909079e28018fa4df088b18240a3a9c5006632e09078ed400f89d91b28483db1401685d5ce4132499c7ad003d6eee7767cc93f334008b777403625931df93400d6bbb928c37c98efc9a00a44e58e79a0096de19267091a96627800500687f63df86da6de504fb1a005fec7bfdc57ecf2e71d31400d1a4df12716f2e075e280236d2af0465fc89767aed34019eeb8278c11400f89d918142437a8ed401685d5d673e6c848f7a0070babadd9f324cfd68013ed571ce1e4fce8018d7373b48f324dbf5a00a8c49249a009208649a40b121663d00a00bff00d937db829b7981edf29a007ae917c5b0209377a6da0045d1ef886db6f21c7b50035f48bd588c86de5d83be2803319704f5a00589991b284ee1e94016c5d5cf19924fce801eb7573bbfd6499efcd0020bbbae40964c77e680236bab9d84191f6fd6802993c9cd004b6f03cce16252ce7a01401a2747bfc806de40c7a71400e5d1eff795fb3cb9fa50037fb22f886c5bca71d7e5a0089b4bbd119736f2041df14019cc08241eb40119ebe9400833ed400f0783400a3f5a00b164cbf681bba668036c9877ae36e3bd000a61f35b95c5000be561f3b78a006318beccdf7734018ddce0500751f0f3c9ff00848edbcf036679dd401eef71fd94750b6c791b707d2801d09d286a72e4c2176fb50036cdb4aff4bcf91d4e3a50055ba6d2ff00e11cb8c793bf071d33401f3bdee3ed52e3a6e3400db4c09d738c5006c131798bf771400e568bcd39c11400218897e9400d262fb3b1e3340193dcd0074de01f24788ad4dc6366efe2e9401eeb707493a85be0c18c7b5002c3fd93fda727fa8c6df6a006d91d287daf7793d4e3a50055bb6d2ffe11db8c793bf69c74a00f9f6ef1f689769e3268012d71e68c91f8d006a131075c6da000345e61ce31400234643e71400c6317d9db919a00caf5c500745e02317fc2476bf68dbe5e79cd007bb5c3691f6fb7c791b71cf028008db483aa4a7f71b76fb50032cc69245e13e4704e3a50053bcfecbff846ae08f27ccda71d2803e7bb8b99a1b8996de69634dc4e11c81f5a895284dde4933aa863b13878f251a928aec9b5f931b6d7f75e7a87bb9f19ef21a9fabd2fe55f7236fed6c7ff00cff9ff00e052ff003358de3ef5ff0049931dfe7347d5e97f2afb907f6b63ff00e7fcff00f0297f9882f1fcd39b99318fef9a3eaf4bf957dc83fb5b1fff003fe7ff00814bfcc6c77b27cf9b993fefb347d5e97f2afb907f6b63ff00e7fcff00f0297f98c6be93eccc45ccbbbb7ce7347d5e97f2afb907f6b63ffe7fcfff000297f998c751bcdc7fd2ee07fdb56ff1a3eaf4bf957dc83fb5b1ff00f3fe7ff814bfcce8fe1fccb71e27b67bf95a4038cc8d9e3f1ab8c230568ab1cb5f1157112e7ad3727ddb6ff33de6e7fb23fb42db688318e7a55188f85b481aacb9f236ece3a50032c8e91b6ef7791f78e3a50052befec91e1abadbe46fda71d2803e69bf03ed7295c6371c7e7400cb22bf6850dd33401b8cd0f98bcad0000c2263cae31400919870ff0077ad0031cc5f647c119a00c0eec6803acf86be4af89ad8dc6df2f3fc5401f41dc7f639d46d76f918239e9400f8468ffdad2ffc7b8013da801964748c5de7c8ea71d280295eff0064ff00c2357207905f6b63a5007ccba8002ea6db8dbb8e2801963b7ed2bbba5006e3793bd7eed002a9844c7eee314004661fde7dda0089cc3f656fbb9c50073fd58fa93401d7fc32f24789edbed1b3cbcf3ba803e86b86d1fedd6dff001ef8c73d280162fec63ab4b9f236ecf6a008ecbfb1c0bccf91d4e3a50052bc1a4ffc23375b443bf6b63a5007cc9a8002ea6dbd371a0065863ed29bb18cf7a00dd630798bf76801c3c8f38fdda0048cc037e76d0046ed0fd99f85ce28039efe238a00ebbe19ac3ff093db7da76f979fe2e9401f435c8d1fedf6c47918c73d2801613a38d5a5ff0051b76f1d280196474802f37791d4e3a50051bc3a49f0c5c91e46fdad8e9401f32ea200bc9b6fdddc68019638fb4a16c62803759a1f317eed002ab41e73676e314009118312676d0044fe51b47e46ec500607f19c1a00ebbe1a795ff0935afda76f979e7774a00fa12e1b4737f6c47918c73d280162fec7fed694fee36ed03b50036cc68f8bccf91d4e3a50052bcfeca5f0d5cedf237ed38e99a00f9975123ed93ed1c6e38a008ec0afda5338c66803798c1e6afdda000793e737200c500351a1c49cad0035cc22d5beee71401cf1fbe7d2803aff0086a21ff8496dcdc63667f8a803e81b93a40d42db1e46dc73d2801616d23fb565cf91b76fb50032cdf4902f03791d4e3814014aece947c35700793bf69f4a00f99f52c7db26d980bb8d0036c48fb4a963c5006e930f9887e5a0014c3e6b7ddc6280122687e7c8539a008dcc3f656c6dcd0060773401d67c3710ff00c24b6e6e36eccf7a00fa02e1f4817f6d8f2318f6a00589b49fed5973e46ddbc74a008ecffb231799307538e940152f9b49ff00846ee71e4efda71d2803e6ad440377315e9b8e28029773400cff003d6801e3ad003813cd004f64a1e7507d680364db47e62d00392da23291da80112da33bfda801a6da316cc4f61c734018f8f9cd0074fe01b78aebc436d14df749e6803dc67f0e69df6fb75c70473cd003e1f0d69c752957071b7fbd400db4f0de9cc2ef83c1e3e6a00ab75e1eb01e1db8906770527ad007cfd78a16e2503b31c500476abba601a8035cdb45e62e3a5002adb47e71c1e3140025bc677fb50023411fd9d8f7c500650fbc473d6803a6f01db4775e22b58a6fb84f3401ee13f86f4e5bfb75ec473cd003a3f0d69c753953a8c7ad0032d3c35a732dd6474271f350055b9f0ee9e3c3d7120cef00e3e6a00f02bc5db73201d031a0065b80f3283d28034cdba09140a0055b78fcd6cfa50022c11e1f9e9c50035a14f218f7a00ca181918e2803a4f01db4775e21b6865cec279a00f6f9fc33a72df5ba8ce08fef5003e2f0d69e753917076edfef50032d3c37a730bccff0923ad0052bbf0e69e3c3771201f38538e6803e7bbe50b732aae30188a0086d9434caac78cd006abdb47e628a0045b68ccc476c500225b4477fa50031ada316cc41e450062af53401d57c3cb48ef3c456f14df709a00f779fc33a68d42d828e08e7e6a00745e17d34eab32e0e02ff007a801b65e19d3996ece0f04e3e6a00a97be1cd3c7872e6419de14e39a00f9bef9425ccaa3a0638a008acd03dca86e9401b26d22122039e7de800169179cd9e40140091dac5893da8018f6b1fd958e3de803087dee9401d6fc39b58aefc496f14df709a00f7db8f0c69cba85aaf3823d680163f0ce987549508f9428ef400db3f0c69ac2ef8fba4e3e6a00a779e1ad38786ae6400ef0a7f8a803e6dd49447772aaf2031140105a287b9504704d006e359c5e6263f9f5a0016d22f39863b7ad002c76911126680237b58c5ab9ee05006001f31e2803aef8736915e788ede2987c84f3ce2803dfae3c2da6aea16aa01c30fef5003e2f0c69dfdab2a7380a3f8a801b67e19d3985d861f749c7340146f7c35a70f0ddc4a3ef0538e6803e6cd494477932af40c4500416481ee1436704d006eb5a45e6a014000b488cc7d8500247671309334011bdac42d188ebf5a00c2180c71eb401d7fc36b48ef3c496f1cdf749a00f7e9fc31a68bfb75c7047ad002c5e18d37fb5255c7017fbd400cb3f0be9ac2f3208da7fbd40152f7c35a72f872e6404860a7f8a803e6ad4942ddce17a07228022b240f72a0f4a00db6b38bcc4f4fad002ad9c5e71f4c7ad002476b17ef3da80237b5885a3377140185d09a00ebbe1bda4577e23b78a6fba4fad007becfe18d356fed94038239f9a801f0f8674dfed4913076edfef5004769e1ad388bcc8fba4e39a00a379e1bd38786ee65c7ce14e39a00f9bf51509752a8e818e28020b35dd72aadd33401b8d6910913fc6800fb245e6907a6280112d2221f3dbde8018d6b17d999875a00c203e73c8eb401d6fc3ab58eefc496d14df709e7b5007be5c78674e17d6ea07047ad002c5e17d30ea92ae380beb4011da78674d22f323ee938f9a802a5e78734e1e1ab9946778538f9a803e6fd45025d4a17a06228021b250f72aa7a5006d3da4425514000b48fcd61fd68004b58be7cf51ef400c7b68c5ab1ee050061630e6803acf8756b1dd7892da39fee13eb8a00f7a9fc33a68bdb75c751cfcd400e8fc33a69d4e45c1c05fef5004767e1ad3d85df07e527bd0053bbf0e69e3c3b71263e70a7bd007ce5a826cba994740c68028b639a008cfd28024f6f5a0000e4d004f68a5a7500e0e7ad006cb5b3f98a3cc3cd0028b67f348f31a80112ddcefc48702801ad6ec2d89de7e940194bc13cd00749e02b77b9d7ede3495a3627ef0a00f6d9bc3d76b7f6ebfda12648ea6801f1f87aeffb4645fb7499dbd734011daf87aed85d7fa7c8304f7a00ab73a05d0f0fdc49f6f976aa9e33401e0b780adc4aa4f218f3400cb652d328070680354dbb6f5fde1a0016ddcca479878140025b39dffbc6ce68010c2fe4312e702803307dea00e93c0d03dd6bf6d1c7214627861401ed52f87aec5f5ba9d425c91d73400f8bc3d79fda5228d425ce3ad0025ae8176cb75fe9cfc1a00a775a05d8f0fcf27dba4da14fcb401e137836cf2a9e70c79a008edc6e9801c7d280349a06de06f34007d9dbcc23790714008b6eff003e1cd0035a16f218ef381da80337ab1fe7401d1781eddeebc416f1c721424fde1401ed33f876f05f5ba9bf90923ae6801d17876f7fb4a45fed0973b7d6801b67e1dbc61778d425e09cd0053bad02ed7c3b3c86fe42a14fcb401e057a0adc4809ce188268021b75df32a82450069b5bb8751e61cd000b6efe611e61cd002476f21dff00bc34011b5bb8b7626438ec2803200f9b1401d47c3fb77baf10dbc51c863627ef0a00f73b8f0e5e0bfb753a8c84e28008fc397a754997edf203b7ae68023b3f0e5e95bac6a128c13de802add787eed7c3b7129d4252a14f19a00f9e6fd4adccaa792188268020b45dd70a01c73401aed6cfe6afef0f3400ab6d279a7129fad00352d6425ff7868011ad5fecacde61c0a00c3ee79a00eafe1e5b3ddf886de38e531313f785007bb4fe1bbd5beb653a8ca491d73400e8bc397bfda92aff0068cb9dbd6801b67e1dbd65bcc6a120da4e680295e787ef17c3b70e6fa42a14e466803e76d454addca09c90c464d00416685ee140383eb401b2d6ae245fde93fd280145ac9e6b0f34f4eb400896ae449fbd2314011bdb38b663e61e2803100c3e3d0d0075bf0eed5eefc476f1c5218d89fbc2803de6e7c39782fad87f68c9923ae7a500247e1abd3aa4abfda128217ae6801b65e1dbd22f31a8cc36923af5a00a777e1ebc1e1db893fb425da14fcbda803e74bf07ed3282724311934010d9a97b8550719f4a00d97b4712ae653d280016ae6623cc340025abfcff00bd6a0063db3fd99cf987a74a00c31f78fd6803acf87d6d25d7886de38a468d89fbc2803de2e7c377ab7d6ca75194e47ad003e0f0e5eff6a4a9fda32f0bd6801969e1dbb22f31a84a30c7f1a00a37be1ebb1e1cb890dfc85429e33d6803e75d414c7732293c8620d00416885ee5429c1f5a00db6b590489994f34008b6b21998094f4a0044b69087c4878a00635b482d58991a803107de3401d67c3cb692ebc456f147218d89fbc2803de27f0e5e0beb753a8c8723ad0011f86ef4ea92a7f684a3e5ea0d0032d3c3778c2ef1a8ca304e707ad0052bbf0eddaf87ae1cea136d0a7e5cd007cefa8a94ba94672431e7f1a0082cd0bdc2807073d680369ed5fcd51e69a00416b279a479a68004b67f9f129a0063db38b666f30e00a00c35fbc73401d67c3db67bbf10c1147218d89e185007ba5c7872f56fadd7fb425e47ad003a1f0ede7f6a4a9fda32e42e739a006d97876ed85d8fed0978268029ddf87aed7c3d70e7509080a78a00f9df505db732a939218fe340105a296b9500e280365ad5fcc41e69e680145ac9e691e61a0044b57f9ff007a78a0063db3fd99dbcc3c76a00c4c7cc7d73401d5fc3eb66baf10411c72346c4fde06803dca6f0edd8be817fb465e471400e8fc3b77fda7227f684990bd680196de1eba22eb17f260134014aefc3f75ff0008f5c49f6e976853c66803e7abf5297330ea431e68029b77a008f8f53400f14000ce68027b3cf9ebb3ef668035cfda77ae76fb500397ed1e69e99c5000bf68c3f4a006b79ff673fdda00c9e8d401d2f8145c1d7edfec98f3b3c66803db25fede17d6fbb66ec71400f88ebdfda5263cbdfb680196a75ec5d6cf28f273c50053b9fedefec09c308bcac1cd007835e6ef3e5ddd431cd00476db8ccbb3ad006a9fb4075e99a0055fb479a71b7340020b83bf183eb40087cf103640c77a00cdcf273d6803a2f03fda06bf6df63c79b9e33401ed331f10fdbadf72c5bb1c60d004910d7ffb464e137628012d3fb7bfd2b023ebcd0055ba6d77fe11eb8cf97e51539a00f08bcc8b893775c9cfd68022b724ccbb7ae68034d8ce5d738cd000a67f30fae280113ed187c628018e67f21ba6da00cc0793401d27817ed035fb7fb263cccf1401ed33b7883edd6ffeaf7638a00588f887fb4a4c0877ede7b500259ffc2418bbda22ea73cd0053bbfede1e1eb8dca9e56d39c5007815eee3712161f36e39a008ad8b79cbb4fcd401a2c6e3cc5ce09a0070fb479a718ce2801b19b8c38c0a006399cdb3f1f2d00647393401d3f8005c7fc2436ff6303cdcf19a00f729cf887edb6fb847bb1c5003e33e201a94b811efdb40115a3f8876dded1175e78a00a5767c403c3b3e445e56d39a00f9f3502c2ea5dff7b71cd0057b42c675dbf7bb5006cb1b9f353a1a0040d75e6b74ce280123fb4e5f18a006b7da0db3671b6803147def7cd00755f0f4dc8f115bfd8f1e6e7bd007badc3788cdfdbf10eec71400e87fe1223aa49f2c5bf6f3cd0036cffe12102ef6ac7c939a00a77a75ff00f847ae036cf2b69cd007ced7fbbed32eeebb8e68020b4ddf685d9d7b5006cb7da448b9c5002ffa4f9a7a671400d8fed3f3e31400c6fb4fd99b38db8e6803147df3fd2803acf877f69ff848adfec6079b9e33401eef39f10fdb6df708f7638a00746de21fed5971e5eedb4011db1f1162ef608b9277714014aecf887fe11db9dcb0f95b4e7939a00f9dafb77da25dc06771cfe74010596ffb42f97d73401b4ff6af317a67b5000bf6af38e319a0048cdcfcfd0d00318dc7d99f38c500620fbc73401d67c3cfb48f11db9b2c79b9e33401eed39f119bfb7dde4eec71400b11f117f69ca7116fdb8eb40059ff00c24245d6d11f5f9b9a00a77675f1e1db80c13cbda73401f39ea39fb5cdbbef6e39a0086ccb7da17675a00d96fb56f5fbb914002fda7cd6e067140047f69f9cf03d68018ff68fb3bf4db401883ef1a00eafe1efda7fe12080d9e3cdcf19a00f769bfe122fb75b1223dd8e39a009226f107f69c9feaf7eda008ad1bc43b6ef6797d4e78a00a77adaff00fc23b719f2bcbdad9e2803e76bfdc2ea5dff007b71cd004369b8dc2ecfbd401b2e2e7cc5c819a0055fb48949e33400d5fb4fcf8c50031bed3f656ce36f7a00c51d4f3cd00757f0f4dc7fc2456ff64ff599c8cd007bace7c41f6db6dde5eec71400a9ff000909d4e4c795bf6f3c500436a7c458bbdbe4f539a00a97675fff00847ae3708bcbda7383401f3d5f822e65dff7b71cd0041681bed09b3ae6803658dc798a38f6a0041f69f34e319f4a0044fb47cfd07ad00237da3ecce0e36d00620fbdd7bd00755f0ffed1ff000905b9b3c79b9e33401ee33ffc241f6db7cf95bb1c71400467c43fda52f116edb400db43e202b758f2fa9cf340156ec6ba3c3d71b82797b4e71401f3dea19fb54dbbef6e39a00a2c7ad0037ad002d0028cd0058b262b3a9c648ed401ae6e5f7afeece680156e5ccadfbb3f4a0012e5f2f84273400d6b87fb3b0f2cf2280325793c8a00e9bc0b72f6dafdbc91a19181fba2803db66f115d1bfb76363282070280248fc4374352918e9f2e76f4a008ad7c437205d1fb04bc9f4a00ab75afdd1d02e23fb0ca14a9e71401e0778775c4a48c1c938a008ed5b6cca40cfb5006ab5c3175fddb7d280145c3f9ac7cb3d280116e5f0ff21a000cec6dc8d8718eb401960e49cd0074be04b86b5f105bca9199083d17a9a00f6bb8f115d1beb73f6094103a62801f0f88eeff00b4646fb04b9dbd31400969e21ba02eb1612724d0053b9f105cff00c23d3c66c25da54f3401e0b78f9b894e0e4b1e28023b66db303839a00d3372e5d7e439a0055b97f309319cd00225c300f843400c79dcdbb0d868032c1c1a00e9bc0972d6dafc1247199083f7477a00f6c9fc45746f6dd8e9d2e40e9eb400b1788ee86a72b7f67cb9dbd31400cb4f11dd28bbc584bf3139e28029ddf886e9bc3f7311b193054f38a00f00bd6df71213c12c68021b662b302064e680354dcbef52633f4a0045b97f309f2cf4a0044b96c3feecd0035ae5beccc3cb38a00c70724d0074ff000fee9ecfc456d2a466420fdd1401ee737896e9afedd8e9f2e40e98a007c5e23bafed391bfb3e4c95e98a00659f88ae945de34f98ee27340146ebc43727c3b711fd82500a9e71d2803e79d4096b99988c12c78a0086d1b65c2b28c9f4a00d86b97f317f7478a0005d379a4f96d9340025d300f88c9c9a008dae5fecce0c679a00c4072e71401d5fc3cb96b4f115bc89119181fba2803dde7f12dd1beb73fd9d30207423ad003a3f12dd8d5256fecf9b257a62801967e25ba51758d3e6f989ed40156f3c45747c3d7286c24da54fcd8a00f9cf5062d7329c60963401059b14b852064e7a0ef401b4d74de62feed8114008b74fe731f2c9fc28008ee9fe7cc679a0063dcbfd9997cb383de803117ef9e0d00757f0f2e9ed3c436f2c7199083f745007bccde26bb37f6c4e9f282074c75a007c5e24bbfed595ff00b3a5c95e9400cb4f125d28bbff00897ca724d0052bbf115c9f0e5c45fd9f2e0a91bb1401f3a6a4dbaea52460963c1a0082d18adca9009c1a00d96ba7f310988d0028ba71331f2da80123ba701cf94dcd0031ae9feccc3ca3823bd0062272c6803acf87774d6be22b796388c8c0fdd1401ef171e24bb37f6cdfd9f2e40e98eb400b1f896eff00b4e56fece9b3b7a628023b3f12dd2adde34f94e49edd2802a5df88ae5bc3d711fd825c153ce2803e73d40eeba998f04b1a0086cdb65c2b0e4fa5006d1ba7322e63340025dbf9a4f947a500225db80ffbb3400d7ba736acbb1b18eb4018639627de803acf87972f6be22b79238cc841fba2803ddae7c49766fad98e9f30207a5003a2f12dd8d52561a7cb9db8c62801b65e22ba5177ff0012f979273c50053bcf105d1f0edc466c25da54f3401f3aea0dbeee63d096340105a314b8520648a00d96ba93cc53e5b50028ba93cd63e59c91400d8ee9c071e593400d6ba7fb2b0311c500622fdea00eafe1edcbda788609238cc8c0f41401eeb3f896ecdfdbb7f67ca081dc75a0058bc477635595bfb3e5ced1400db3f115d28bbff897c8724f4a00a777e20ba3e1eb88ce9f285da79c5007cf1a812d732b11c9626802bda314b85206680365ee9fcc52233400ab74fe71fdd1e94008972ff38119e68018f72e6d987967140188a32e7de803abf87f72d69e20b7912332303f745007b94fe22bb6beb763a7c990381eb400f8fc4377fda7237f67cb9db8c0a008ed3c4374a2ef1a7ca7712781d280295df882ecf87ee233612ed2a79c5007cf77e775d4cc46096271401471400ce3de801f4006450058b2655b842dd33401b4d73189171e94002dd47e6927bfb5000973161fd6801a6e2336c4500630fbc6803a9f87f731daf886de59bee03cf1401ee7378974d3a85b30638039f96801f178934efed491b70da578e2801b67e22d3c0bbc9ea4e38a00ab75e20d3cf87ae2307e62a7b5007cf37edbae6561d0b1a008ed1c2cea5ba0a00d73731f98a7b500396e62f3493d2801a9731e1febe9400d3731fd9d877fa50064823271de803a8f005cc769e23b6966fb83ad007ba5c788f4e37d6cc0f0073c5003a2f12e9aba94ae49da578f96801967e24d340ba0cdf789c7cb4014ee7c43a7b787278c11b8a9ed401f3f5eb06b9948e41634011db3059d4b74cd006a1b98fcc5e680156ee3f34fd280112e631bff00c2801ad729f67603a91401900f3401d47802ea2b5f10dbc93f080d007b9cde24d34dfdb32b0c0183c5003e2f1169c3559989f94a0ed400db4f11e9cab7793cb138f9680295e788f4d3e1eb98c1f98a903e5a00f9d6f9835cca4742c48a008ad1c2dc296e99a00d76ba8cc8a41e280017510998f6fa500352ea301fde8018f731fd9597bd00628fbc7eb401d57c3bba8ad7c476d2cdf714d007bd4fe25d34dfdb364e00e7e5a007c5e26d2ffb52562df2edc74a00659789b4c02efe6196271c50053bcf10e9cde1bb98c1f98a9ed401f376a0cad75291d0b13fad004366c12e14b74079a00db92ea1f3179e9ed4000bb8bce63ed40091dd45893eb400c7ba8beccebdf1e940183d5ba71401d77c39b98ad3c476f2cfc203401efb3f8974d6d42d583642839e2802487c4ba6ff006b4af9f94afa50032d3c4ba628bbc9ea78f9680295ef8974d3e1bb9881f9ca903e5a00f9b35160f77330e8589a0082cd952e94b74a00db6ba8cc8a7d280156ea21316edf4a0044ba88799cf53400c7ba88dab8079c7a50060af2c48e99a00ebfe1bdcc56be24b6926fbb9e78a00f7fb9f12e986fed581e00feed002c5e26d2c6ab2313f2edebb68022b2f13698ab7b961c938f96802a5e78934d6f0ddcc6adf31538e2803e6bd4583dd4cc3a1627f5a0086c9825ca96e9401b8f771798a73c0f6a0005dc3e6939e3e9400897510dfee6801af7517d95c77a00c119dc4f6a00ebbe1bdd4569e25b69673f203f5a00f7fb8f13e96d7f6ec187039f96801d0f89b4cfed495f70c15e38a0065978934d5fb5f3f789c6050053bbf11e9c7c3573164ef2ac3eed007cd5a936fbb98a8e0b1a0086cd825c217e80d006dbddc5e627a0a005175179ad8e0628004ba8807f7f6a0089ee6236cc075c7a50061f56a00eb7e1c5d4567e23b7967fba0d007bfcfe26d31afad883c01cf1400f8fc4ba68d52563d0afa5004767e26d3552f33dcf1f2d0051bef12e9ade1cb88c1f98a9c7cb401f366a0c1aea561d371c5004366c12e159ba0a00dc6bb88caa7d05002add45e6b7d2801a97710dfebf4a0063dd45f65619ebed401859cb120f7a00eb3e1d5d25a7892da59bee03cd007bf5c78934e6beb66cf0a39e280162f1269a35495b9e57fbb4011daf8974d55bbc9396271f2d0051bcf1269cfe1c9e30df3953fc3401f38ea2435d4ac3a1627f5a0086cd82dcab1e99a00da6ba8fcc43400ab75179a4ff004a0044ba886fcf7f6a00635d45f66603ad0061027713c9e6803adf877731da788ade59fee03401ef571e24d39afed88ce00e78a0022f12e9c35495893b76e3eed004769e25d3905de49f989c7cb4014ef3c49a71f0edc46a7e62a40e2803e74d4183dcccc3a1638a00a07ad00333ed400ffebd2800cf38a00b36207da1771e33401b8cb0798bd314008045e730f97140046b09dfd2801ade57d95ba668031070c79a00eafe1e089bc456ff0068dbe5e79cd007bccf0e94350b6c08718e7a5003a24d2bfb52518876ed1e9400cb35d2f6ddee10f538ce2802addc7a57fc237704793bf69c5007ce77f8175285e46e38a008ad31e7ae7a5006d3793e62e00a005510999b38c50024622fde7dd1400c7111b76c6334018e0fcd8cd00755f0f0427c496c2e36f979e775007bccf1691f6fb6c08718e7a500490c5a49d4e5e21dbb7da8019671e93fe97b843d4e3a50053b94d2c786ee0810efda71d2803e74be23ed32ede9b8e28023b423cf5ddd33401aec22f317eef4a000794643c2d000822c3fdda0063887eccc46338a00c60793401d5fc3b10b788adfed1b76679cd007bd5c47a47dbed788718e7a5002c51e907579b220dbb050036ce2d27177910f538e940152ee1d2bfe11bb92a21ddb5bd33401f36dfe0dccd8e9b8d004369b7ed0bbc71401b2c21f3171b45000043e69fbb8a006c6b0fcf9dbd68018e22fb33e319a00c31d5a803acf86c216f12dbfda36f979e73401f40dc41a48d46d7020c639e9400e8a1d246af30c41b768f4a006d9c5a462f0910f538e94014af23d24f86aeb021dfb5b18c5007ccf7e07daa503180c7a500436647da17774cf3401baeb0f98bf771de800020f39b85e940091887127dda008e410fd9588db9a00c01f78d00763f0cc40de26b65b9dbb33ceea00fa0ee63d1ffb42db0b0631cf4a007451e8e75593220dbb7da8023b28b48c5f67c8fbc719c50052bd8749ff008466e4810efda71d2803e65d4c8377305fbbb8e28021b1c7da5776307d680379841e62e76e314008ab099db21718a002358089338eb4011b88459be300e280300704e39e6803b1f864213e28b6173b7cbcf39e9401f42dc45a39d42d80106dc73d2801628747fed797fd46ddbc74a0065945a4e2f3220ea71d280295ea693ff08cdd1021f336b63a5007cc7a9605e4db7a6e34010d96dfb5a86e99e680379d6012a1f97de80142c2273f7718e2801104387c85a008d843f657c05ce28039fcfccd401d87c33109f12dbfda31b33ceee9401f435c43a40d42d4010631cf4a005863d23fb5652560c6df6a006d9269056f32b07538e940146f63d23fe11ab923c90fb4e2803e64d476fdae7dbd379fe74010d96dfb52efe45006f3087cc4fbb4002083cf7fbb8c50024420c499db400c7108b57fbb9a00e7c1c4848e4500761f0d3c96f135b0b8dbb33de803e84b84d23fb42db8836e39e940044ba47f6bcb95836ede2801b67168f8bcc883a9c74a00a57916923c3573b443bf69c74a00f99752c7dae6da3e5dc71f9d004563b7ed29bb18cf7a00dc610f9c98db8a00551079cdf748c50011ac1893eed0046e20fb239cae714018008dc71401d87c35f28f892dc5c6dd848fbd401f40dc2e91f6fb5c08318e7a500112693fdad2e7c8dbb7da8019671e91fe99bbc8ea714014ef62d28786ae48f2776d38e99a00f9a352c7dae6dbd031c5004367b7ed2bbba7bd006eb087cc5fbb8a000793e737dda0048bc9c499c1e68018de49b67fbb9a00c01f7cfa66803aef87061ff8496dbed0176679cf4a00f7eb85d24dfdb10b063bf4a007451e93fda72ffa8c6df6a008ec9349db779f27a9eb8a00a7771e97ff0008e5ce0c3bc29c74a00f9b351dbf6a976f4dc47140144d00339ed400e18068014702802c58a079d41e9401b6d6a82451cf340082d13cd23271f5a0023b58cefebedcd0035ad63fb3b1c9cfd680317a311401d4fc3fb58ef3c4104537dd26803dc2e3c31602fadd72d823fbd401245e19b0fed39532f8db9fbf400db3f0d58b2ddfccdf293fc540156efc3b643c3f3c819b214f7a00f9eafc05ba9541e8c680196aa1a75563c1a00d736b1f98a39fce801cb691f9ac0938c500225b27cfce79a0061b6416ec68032070c6803a7f87f6f1ddf88ede294e149ed401ee93f866c45f5b2866c11fdea0058bc3162753950b1dbb7fbd400db2f0bd830bb259b2a4e3e6a00a577e1bb15f0ecf282fb829c7cd401f3ede8db73281d031a006da2879d01e9401aaf6b1f98a280152d63129193d280112d53e7e4e2801ad6c9f6666c9f6a00c6e8d401d47c3fb48ef7c436f14c4ec27b1c5007b9cfe16d3d6fedd433e08e7e73400f8fc3163fda92a6f7c05fef50032cfc3362cb77966f949ef4014ef3c3563ff0008e5cc80b6e0a4f5a00f9dafc04ba9541e031140115a2efb8507a5006c3daa798a3279eb400a2d63f348c9c500225a21dfed4011b5ac62d99b9c8f7a00c4e8c6803aaf8776d1de788e08a53f293da803de6e7c2f62b7f6c373608e7e6a0023f0b581d565525b017fbd400cb2f0b69ec2ef25fe53c61cd0056baf0d580f0ddcca19f70538f9e803e6fd4404bc994740c450045649bee541e9401b4d6718953af3ef4002d9c6656193d3d68004b38f0fcf4f7a00635ac62d5d81340183f758d00759f0e6d23bdf125bc531f949f5a00f7c9bc2ba7adfdb80cfc8e7e73401245e17b0fed59537be0267ef50032d3c3160e2efe66e09ef40146f3c3362be1cb994336e5538e6803e6ed4005ba994740c68022b14df72aa7a13401baf671f98a327a50002ce3f358738a006c56719f309278f7a0063da47f666340185cef23d2803acf8736d1ddf892de2949009edc5007bf5c785ec1751b550cd861fdea0058fc2f6075595371c6dfef50032cfc2ba7badd925be527f8a8028de785ec17c3971202db829fe33401f37ea2025dceabd0311401158a07b801ba5006d9b38c4aa39a0051651f9cdd7a500363b28fe739e9ef400c7b54fb2b1c9cd0061636b9eb401d67c37b68ef7c4b6d0ca4ec26803df6e7c2d602fed9412411eb40043e14d3cea92a12d80b9e18d0036cbc2d6045de59fe527187340152efc35623c35732067dc14f56a00f9b750509753283c06205004562824b850dd09a00dc7b38bcc51fd68001651899867f5a0023b38c87ea28018d6918b6739e714018038623d2803adf871691def88ede298fca4f63401ef73f8574e17d6ca0b608e7e63400e87c2d6075495773602ff007cd0036cfc3560cb79967f94903e6a00a779e1bb11e1cb994336e0a7f8a803e6ed40797752a83c0634010d92092e5413401b8d671091473cfbd0028b48fce6009e9eb40025a4677f278f7a008e4b58c5b3302738a00c11d4fd6803abf8756b1def892de29784cf3ce2803deae3c2d60b7f6cb96c30fef1a007c5e18b03aa4abb9c00b9fbd400cb4f0d5830bbcb3641ebba80295e7872c87872e24dc77052473401f38ea0a16ea6519c06228023b340f70a0f4cd006d9b48f7a8c9e94008b691f9c4738c5000969190fd7f3a006496b1fd99cf7c50061701cd00757f0f2d62bcf10c114a70a4f63401eed3f8634f5bfb7505f047f78d003e3f0cd81d5255dcfb76ff7a80196be1ab06177f33704e3e6a00a579e1cb2ff00847679016dc14e39a00f9d7505d97532af40c4500513de801a3de801c381400e5e49cd0049112a72bd6802d8b89490493c50028b89724e4e6800fb44c01c13cd0034cf2ed61b8e0d0056ee73f8d005cd2efe6d3ee967b76db22f43401d2378ef587915cce72bd280157c75ab898c9e79dc4628008bc71aba6fdb39f9cf34011c9e36d55ed5edccc76375a00e5e47deeccc7927268008c956dcbd7d6802cfda2538258f1400ab3cd9277114007da2604e18f340086794a15dc714015fdfb9a00b7a6df4d617493c0db5d7a1a00e90f8ef586951cce772f4a0078f1deb025693ed077114008be39d5e30fb6e3ef1e6802193c6daabdabc0d39f2c8c1a00e62472ce58f53d680163254e54f34013fda26ce771a00709e5ce771e940082e2519218f340086794a11b8e2802b1c826802de9ba84fa7dd2cf6cfb5d7a1a00e91bc77ac3c8b219cee5e94000f1deb02632fda0ee3c50009e3bd613ccd97070fd680227f1c6aef68f6e673e5b70450072b2b9776663c9ea680123254e475a00b02e26241ddd28017ed12e49dc72680105c4c09f98f3400c3712ec65dc706802b77a00b9a56a1369d74b716cfb6453c1a00e98fc40d65e547339ca74a0055f881acacad209cee3c500363f1f6b29bc09feff26802197c75abbda3db19cf96c3045007292b991d99b96279a00488956ca1c106802cfda26dc0ee3c500385c4d92431cd0021b898038279eb4011b5c4db0aee38f4a00aa7ad005ed27519b4dba4b8b66db22f20d0074c7e20eb2f2a48673b96801c3e206b227693ed0779182680122f881acc7bf139f9bad0047278f7576b47b7339f2dc608a00e4257691d998e493cd00111646054f22802d2ddcc5b258e4500385c4db89dc680105cce01c3119eb400c7b89b6150c71401531dfbd005ed2b509f4dba4b8b77db22f22803a73f103597952469cee4e0500397e206b226697cf3bc8c1a0044f881acc7e66d9cfcfd6802193c7bac3da35b99cec6183401c948ed248ccc7249c9a004898a36e5ea2802d8b999883b8e6801df689f24ee24d00345c4c33863400c37137965771c1a00aa6802ee95a8cda75da5c5b315917a1a00ea3fe1616b2f22bb4e772f4a0072fc41d644ed2ace7730c5002278ff00594126db8fbfd6802097c77ac35a3dbf9ffbb618228039395cc92163d49c934009116560cbc11401685d4e70771fca801df699f39dc68013ed3380df31e7ad0031ee66d857271401531d49eb4017b49d427d36e92e2d9b6c8bd2803a86f881ac9951cce7728c0a0055f881acace65139c918a006af8fb5940fb67fbfd6802093c77abb5abdb99cec6e08a00e5267691999f92c72680088b23ee52722802d7da67620e4e450028b89b24e4e7d68013cf9c6467af5a00635c4db0aee38a00ac4734017349d466d36ed67b66db22f7a00e9dbc7facbc8aed70772f4a0055f1f6b226697cf3b88c1a006c7e3dd623dfb67387eb401149e39d5dad1edfcf3b18608a00e5247323331e49393400464a302bd6802cfda26241dc78a00709e7ce771cf7a004fb44cb91b8f3400c6b997615ddc1a00abdfbd005cd2f50974eba4b8b66db229e0d0074c7c7dacb488fe79caf43400abe3dd644cd279ff003118a006a78ef57412627fbdd6802293c71ab35ab40673b1860d007293486476663924e7340111fad003738fff0055003b391400f419a00e93c0fa743a9eb90dbdc731b1e45007b1cdf0fb484bcb7411f0c39a0058fe1f690da94b1ec1b55722801b6df0fb49905cee4e50f140156e7c03a526873ce13e75048a00f0ebb411dc48abd1588a0065aa079c29e8680358d8c42451cf3e94000b18fcd2b9e94002d9467767b74a0047b18fececddc500641396c0fa500745e09d3a2d4f5c82de719463cfbd007b1cbf0ef485bc813cb1861c8a00923f879a3ff693c653e50bd2801b69f0fb4871744a7dc240a00a973e01d2d3429a711fcea0906803c36f1045732aaf4562280196aa249954f4a00d5fb0c7bc73400e5b188c85734008b651b6ff0051400d6b28c40cfe9401947a9a00e8bc0da6c3a96bb05bdc731b1e6803d927f877a42de40813e5619340047f0ef496d46488a7ca173400db4f877a4482e8941f21c0a00ad73e00d263d067b854fde2a922803c2ef904573222fdd56228023b54124c10f43401ac6c630e076a00058c7e69193814008b6519de4f6a0063d9462dd9bb8a00c8ee4500745e06d322d535d82dae798d8f3401ecd3fc39d1d2fadd1631861c8a00747f0eb473a8c91ecf942e68012d3e1d68ee2e7727dc3814014eefe1f692ba0dc5c04f9d14906803c1af23115cca8bd15881400cb45124caa7b9a00d73a7c424500f14002d8466465ed400896111df9ed400c7b0885bb3f39a00c53f788a00e97c05a643aaebf05bdcff00ab6383401ed737c38d196f608c270c39a0058fe1b68e75396231fca1738a008ed7e1c68ee2eb29f70902802bdcfc3cd223d06e2e0463cc55245007805ec623ba9517a06228012d10493853d0d006bb69d16f5038068001a7c5e715e7819a00134f88eff6a008dec2216ecddfb50063118622803a5f016990eabafc16d72331b75a00f6b9be1ae8c9796f188c6d61cd002c5f0db463a9cb118c6d0b91400969f0e3467fb4ee8fee138a00ab75f0f7484f0fdc5caa7ef155883401e017d188ae658d470188a00659a092608c383401b074e884aa0743d6801c34f88ca41ce31400d4d3e23bbda801af6110b7771d4500621e1883401d2780f4b8755f10416d7033193cd007b6cdf0df464bdb74118dac39a00745f0e346fed396231fca1722801b69f0e347916ef29f70e0668029dd7c3dd213c3f3dc2a7ef15491401e057d188ae6545fe16228019648b2cc15ba1a00d73a74424503a1a0072e9f179c573c50009a7c443fa83400c6b08d6dd9fb8a00c33d704d0074be02d361d535f82dae1731b75a00f6c9be1c68c97b6e8231b5873400f8fe1ce8c75192229f285cd00476bf0eb47905de506509c50054baf877a4ae833dc08c0745241a00f02bd8961b99635e8ac474a006d92092e151ba5006c1d3a212281400a34f88ca54938028005d3e23bfda80227b0885bb38ea2803188e4e2803a4f026990ea7af416f70331b1a00f6c9be1ce8c97b6e823e1873400e8fe1d68c751923d83685cd00476bf0eb47717595fba78a00a777f0f7484d067b8083cc50483401e097b188ae2441d0311400db540f3853d0d006b9d3e2dea3d450028b08bcc2be9400896111df93d28018f611fd9d9bbe2803108c3902803a4f0269b16a7af416f70331b1a00f6a9be1d68c97b0204f95873400e8fe1de8ff00da5247b3e50a0d0036dbe1e68ee2eb720f90f14014eefe1fe92ba15c5c2c63cc55245007835ec421b99635e8ad8a00659a092e154f43401aed611ac8a074a00516111908ed4008b6311dfea280237b18c5bb377028030db8638ed400dea73400b93d891400bc631401228e7d850074fe04867975d816d9fcb7cf04d007b54fa66b02fadc35e8248e38a00747a6eb1fda522fdb06edbcd0016ba6eb056e76de6304e680295de9dac0d06e18defc814e462803c12f1489e40c72771e68019680b4e029c1cd006ab473f98a37f3400a229fcd6fde738a00448a63bff794008d1cdf676f9f8c5006401863f950074be048a7975fb75b67d8e4f07d2803db27d2f5afb75bff00a7fcc471f2d003a1d335a3a9c8bf6e5ddb7ae28012d34cd631778bc1c139a00ab77a76ae3c3f70c6efe4da722803c0ef4117128639218e4d00456aac6750a70680350c538751be801cb14de69f9f9c50011c7361f0fd3ad0031a39beced97f971401943afbd0074de028669b5fb74b67f2e4cf5a00f6d9b4bd645ec00de7cd8e0d002c7a66b5fda728179f36da008ed34cd68fdb36df60679e2802a5de9bad0d02e18dea98f69c8c500781df02b712873960c7268022b70c6750a707b1a00d531ce1d4799cd000229fcd3f3f3400d8e39cefc38a00468a6fb3b1de303b50063ff11fad0074fe028a79bc416eb6cfb252783401edd3e97adfdb6df37c37638e280162d2f5b3a9c83edabb82f27140059e99ad1177b6f5783cf140152f34ed60787ee19aefe4da722803e7cd414adcca18f218e4d004368a4ce369c1278a00d668a7deb97a00558a7f3880fdbad0022473e1f0f400c78e6fb3312fc7a5006281973401d57c3e86797c41025ab84909e0d007ba4fa5eb5f6eb7537a3776e2801d1e97ad0d4e51f6cc36d1cd004769a66b5b6ec2dee304e78eb40146eb4dd6bfe11eb8737df26d6c8c75a00f9eaf948b99431cb6e39a008ad158cea1383401b2d15c798bfbcc9f6a0004571e691e6738a006a437043e24ef400c68a716cc778c63a50062ae7273401d5fc3c86797c4302db49b1f3c1a00f76b8d335b17d6c0de7cc47068008f4bd6cea72e2fb0db79e28023b3d2b5b3f6adb7c3827395a00a775a66b3ff0008edc335e2940a7231401f3cdfa917528272db8e4d00436609b85d8707a5006c98a7122032500022b8f358799cd0024714e779f33bd0035a29beccc77f14018833b8e6803acf8791cd2f88205b57d92e786a00f73b8d2f5c17f6e0df7cc471c50011e97ae7f69c83edebbb6f5db400965a5eb645de2f578273c75a00a977a5eb03c3f72cd780c614e45007cef7ea45d4a18e5b71c9a0086d0335ca853839a00d8686e048b9939a00160b8f35879833400a90cf97c499a006186716cc4b8c5006201c9e79a00eabe1ec33cde20816d5f6499e0d007b9dc695ae7dbadf37c338e3e5a005874bd6ff00b4e41f6e1bc2f5db400969a5eb245de2f5460f3c50055bcd37585f0f5c31bc0630a722803e76d4011752eee4863401059ab7da176f0c7bd006d3453f98bfbced40024370266fde0ce28011219ceff9e801ad14df656cc9f2d00620fbc7bf3401d5fc3e8a697c416eb6afe5c84f06803dc67d2f5afb75b837df311c1dbd28008b4bd6ff00b4e51f6e5ddb7ae28012cf4bd64fdab17a38273c75a00ab79a5eae3c3d70cd780a6d391401f3cea2a45d4a18e5b71c9a0086cc1370a10f3401b0f1cfe62fcfcf6a0004571e69cc9cfd28011229ff0079fbca006b453fd998f99c7a500628cee22803a9f004534de21812d9fcb933c35007b85c69bacfdb6dc1bdf988e38a0048b4bd68ea528fb700fb7aeda004b3d2b596fb562f40c139e2802a5d699ab8f0f5c1378366d2718a00f9f2ff0077da65ddc9dc734011da82d3aec383d28035da29848a03d000b14e646f9f9a0044867c3fef2801924537d99b2e30050061b679cfad00340c934009f422801e05004918a00e9fc0b24f16bb035b26f7f4a00f689b51d67ed96e4d98dc07033401241a96b2353908b41bb68c8a004b5d475902e7168a724e79a00a979a8eaffd8370a6cc0420e4e6803c12f49371296e0ee340115a96132ede4d006b1967f31729cd000259c4adf276a001259c07fdde6801ad24df6761b38ef401903ef1cf5cd0074de049668b5eb76b640f26781401ed92ea5ad1bdb72d660301d33400f8f52d6bfb4a422c86edbcf34011daea5ac81758b31c939e6802b5d6a3ac7fc23f383683615209a00f03be24dcca5860ee268022b66613a9039a00d57967dea765000b2cfe6b129ce28015259807f928018d24df6761b38f5a00ca19dc6803a6f01cb3c5af40d6a9be40781401ed936a7ad9bd80b5980d8f5a007a6a5ad7f6948df635ddb7a66801967a9eb405d85b2072c7383d2802a5dea3ac9f0fdc2359811ed3ce6803c0af896b994b0c36e39140105a922752a32680355a59bcc5fddf3400be6ce64276738a0044967c39d828018f24df6761b38a00c81f7b9a00ea3c0124f0f882dded903c83a29a00f6f9f53d68dec04d90c81c0cd002c5a9eb7fda921164376df5a00659ea7ad017616cc1e4e79a00ab79a96b27c3f7086cc797b4e4d007cfb7e58dcca5ba9639a0082d0b09d768c9ed401acd2dc798bfbbe9400ab35c79ad84e714008934e03e10500324967fb3b029c5006377a00eabe1fcd3c5e21b76b58f7c99e05007b8cdaa6b7f6fb7cd96180e280248f54d6ffb4a43f631b8af4cd0036d353d680badb6608c9cd0052bbd4b59ff008472e10d9288ca9c9cd007cf37fb8dd4a587cdb8f14010da332ce85064d006c34d3f98bf27d28015659fcc63e5f34008934ff3feef3cd0046d2ce6dd8797c7ad00630fbdc8e6803aaf87d2cf0f886ddad630f203c0f5a00f749f54d6cdf5b9366320702801f0ea7ad7f6a487ec4376df5a008ed353d6c2dde2c81c939e6802a5e6a3ad1f0f5c2fd8c6cda7273401f3bdf92d7536ee1b71c8a0086ccb09d76f273d280365a59fcc5f93914002cd3f9a7e4e71eb4008b34e43e128018d2cff00667caf14018a33b8e4500757f0fa69e1f115bb5b26f933c2fad007bacfaa6b66fadc9b219038e68008753d6c6a729fb10ddb7919a006d9ea7ad81778b31d4e79a00a779a96b47c3f72ad67fbb2a7273401f3c6a04b5ccacc39dc68020b42cb700a8c91401b2d34fe627eefa5002acd71e713e5d00224b3fcff00bb39cd0031a5b8fb338f2f8c500620ea6803abf87b34f07886d9ad537c99e07ad007ba5c6a7ad9beb726cd4103819a00747a9eb6353948b305b6e3ad004767a9eb43ed78b31c939e68029ddea1ad1f0fdc21b3023da7273401f3d5feefb44bb861b71e28020b42cb709b073401b2f2dc195731f34002cb3999be4140091cd7037809de8018d24ff676ca6050062a81bcfad00755f0fa59e1f1040d6a9be4cf02803dcee352d68df5b9366a180f5a00747a96b4353948b352db7a6680196ba96b416eb6d98e49cf34014aef51d64f87ee14d98d9b4e4e6803e7cbe2cd73296e09639a0082d0b2ce0a8f9b3c5006c34b3ef525066800135c79a7e4e68011259fe7fdde68018f24ff0067601462803194fcc49a00ea7c012cf16bf6ed6a9be5cf43401edf36a3ad1bcb72d66a180e39a00747a96b635290fd8d776df5a0065aea3ad6dbadb68a79e79a00a977a86b3ff08fdc0368bb36919cd007cfda8126e652c30771cd00416acde7a95e4f6a00d832ce19494fa5002acd3f98709f850031259c6ec20f7a00633cff006761b38a00c463f7bd6801a3bd00040a0070a00923193c9a00ea3c0572b67e20824652c01e82803db27f13446faddbecf27ca3fbb400e8bc5110d4a5636d360ae3eed0036d3c4f12add66da5f989c7ca6802a5df89226d06e22f22504a9e76d007815eb6eb994f6249e68022b56db3a9c74a00d66bb1bd4ed3c7b5002add0f389da71f4a0023ba187f94f27f2a006bdd0fb3b0da68031d4fcc48a00e9fc07742cf5fb79594b007a28a00f6e97c51135f40de44d803ba5004b178a221a948ff0067970571f7680196be268945d66de5f989fe1a00a579e2688f87ee22fb3cd92a7076f1401e017cdbae65603ab1eb4011dab6d9949e680358dd2ef5214d0028bb5f3092a680112ec00f946e7da8018d743ecccbb4fe540192393401d3f802ec59f882de5652c01e805007b84fe2984dec0c6da6c01fdda00745e29846a523fd9e6395feed004767e298945dff00a3ca4b31fe034015aebc4d13787e78fc897953ceda00f9f6fdc35d4ac38cb1a0086d5f64cadd71401aed76bbd4ed6fca80112ed7cd24a9fca80112ed70ff0029e6801ad743ecec369a00c7ce49a00ea3e1fddad97882de5652e01e8a33401ee5378aa16bfb722de6c01fdc3400f87c5308d524736f2f2bfdda006da78a225177fe8f2fcc4ff0d0053bcf13c2de1eb888dbcd920f3b6803e78bf70f732b0c8cb1340115a3849c1eb8a00d7376a6453b5a800176be6b7cadf95000976007f90fe54011bdd8fb3b02ad9fa500632fde3ef401d4fc3eba167e22b79590b807a01401eef71e2a85afad9fecf2fca3fbb400b178a611a948df6694e57fbb400cb2f15c2ab764db4c724ff0d0053bcf14c27c3d7108b79b2548cec3401f3bdfb06bb958742c68020b46d97018e4e0d006d35e29913e56e28005bc512b1dadc8f4a0048ef146ff0095bf2a0063ddafd9986d6e7da803114e589a00eabe1e5d8b4f11db4cca5803d075a00f78b8f14c46faddbecd2e00feed002c7e2b846a92bfd967c15031b6801967e2b8556ef36d3f24ff0001a00a977e2885fc3b7118b79412adced3401f3aea2dbaea56e996268020b26f2ee55b1401b4d780bae10f1ed4000bc5f398ed6e7da80122bc003e50f3ed400d6bb5fb330da79f6a00c41f789a00eabe1edd0b3f11dbccca5829e8073401eef3f8aa137d6cdf669b81fdda0058fc5708d525736d3e0ae3ee50036cbc550a8bbff479b927f80d0053baf1344de1db88bc897254f3b4d007ceba83eeba94fab134010d9c812e10e0e33cd006d3de0322fcadc50022de0f39b2add3d28004bc501fe56e4fa50031aed7eccea15b9f6a00c45fbcd401d5fc3cbb5b3f10c133a96da7a01401eef71e2a84dfdb37d9a60147f768008fc5708d4e47fb34d82bd36d0032d3c550a8bbff00469be627f80d0055bcf13c27c3f711f9128255b9da6803e76d45c3dd4cd8c02c4d0057b36d970add7e9401b4d783cc53b1b205002ade01293b1ba7a500363bb037fca793e9400d6ba1f6661b4f3ed401880fcdf8d00757f0f6f16cbc436f2b21600f41401eeb3f8a6237d6ec2da5e07a50011f8a62fed5918db4dcaff768023b4f1544bf6bcdb4d8627f80d0054bcf1442de1fb88c5bcb9208cec3401f3cea2fbaee66038dc4d004166c52e54e33cd006cbde0debf21e28005bb026276b74f4a0044bc5c3fc8d400c7bb1f6661b4f3ed4018c0e58fa500755f0f6e859f88609994b007a0a00f729fc53135f5b30b7970074db400e8fc4f10d524736f2e08f4a0065a789e25fb57fa34df3127a50052bbf13467c3f7118b6979079db401f3ddfb16b895ba6589a0082cdf6ceac4743401b2f760c8bf21e3da80145d0f373b4f2280112e80df942727d280237ba1f6761b5a8030db9271400d23d2801a33e9400f14012275c8a00eabe1f4d145e21b77988d99e73401ee936a7a59beb721e3c01cd003e2d4b4bfed3918c916ddbc5004769aa69405de648b927140152f353d37fe11eb84578f7953401f3cdf153732ede9b8ff003a008acc813a963c5006cb490f98bc8c0a001268bcd3c8c628004962fde74e68018f2c46dd86466803187de3e99a00ea7e1ecb0c3e23b77b820267a9a00f779b56d2cdf5b90f1e00a007c5aae95fda9292f1eddbe9400cb4d4f4b02f32f1724e38a00a577a9697ff0008e5c28922de54e05007cef7ec0dccc5791b8d00476642dc2963c5006c34b0991791400ab242252491d2800496102404ad0046d2c5f6761904d00629fbc79a00eafe1e490c3e22b76b820203c93401ef13ea9a49beb73be2c639e2801d16aba48d5243be2dbb6801967aae9405e6648b9638a00a979aae987c3b7081e3dfb4e38a00f9cf5021ae66dbd0b1e940115a102e149c605006cb4b0ef5e45000b3442563918c500224b0fcfd28018f2c5f6661919a00c4eac7d2803abf8753430788eddee08d80f53401ef73eafa49bfb62248b1de801f1eaba57f6a48dbe2dbb6801969aa69416ef2d1724e38a00a577a96947c3772a1e3dfb4e2803e6fbe20dcca57eeee340115910b3a96e99a00da69a1f313914002cb0f9cc4918a0048e587e7e56801924b09b56008cd006167e638eb401d6fc389a287c4b6d25c10101ef401efd71aae926fed983c58c7a5003a1d4f49fed794978b6ecf4a00659ea9a4a8bcdcf164b1c668029deea9a49f0edc2878b795381401f366a386bb9997a6e268021b22a2e54b74a00dc69a1f35082280104b0f9cd92bd280123961024e475a006b4d0fd9586466803047de27be73401d7fc3796187c476ed70404cf7a00f7f9f54d24dfda90f1ed039e280162d5348fed695bcc8b1b68023b3d574955bb26487a9c50052bbd574b3e1ab850f1172a6803e6cd47e6bb94af4dc68021b22ab72a5ba5006e3cf0f9abf7718a0004b079a4e5718a0012787e7c95a008da58beccc0119c50060e7e73401d7fc3696187c476ed72404cf7a00f7fb9d4f48fed0b6c3c78039e2801d16a9a40d5656df16ddb4011d9eaba4a8bcdd24201638e94014eef55d28f86ee556488b95381401f35ea641bb98ae31b8e314010d9b2add296a00dc3343bd7918a0016687ce3caf4a00449a101f95a0063cb0fd99864671401823ef1a00ebbe1bcd0c3e25b67b8236679cd007d0171aae92750b621a3c639e280163d53491ab4a44916d2be94011d9eaba4aade6648ba9c50051bcd574c3e1ab84f322dfb4e3a5007cdb7e41ba98af4dc48a008ac982dcaeee9401b6d342645e4628001342266e462801239a11bf2450035e687ecac32338a00c11f78e31d6803aef8732c317892ddae0a88c1e73401ef971aae926fed8ab4580bcf1400e8f54d27fb5653be3c6da0065a6a9a4edbbcbc7d4f6a00a379a9e967c37728248f7ed3401f37dfe0dcca57a6e34010d932adca963c5006db4d09957a5000b3c3e71e5718a0048e5846f248a00634b08b46008ce280308753401d67c3b9a183c456ef395099e73401ef771ab6946fadc8922c01400e8f57d2bfb4e562f1636f14011d9eaba5e2ef2d10c9e38a00a779a9e967c3b7281e3dc54e38a00f9cb502ad7731072bb8e3140105995170a5ba5006db4d0f98a72280059e1f39b91d2801239e21bf2473d28018f2c5f666e99a00e7db963cf1400d03d2800e7b1a007003b5003e31401d5fc3f8619bc456c9380509e41a00f739f49d305f5b8089b48e79a00745a469875394144dbb68023b4d1f4b6fb5ee48f827140152eb48d3078767711c7bf69e6803e7bbf50b73285fbbb88a008acc069d430e280365e1883af4a00410c3e69e0631400b1c30ed7c81400c786216cc78cd00628fbc71401d4fc3e8229fc436e9380509e86803dd66d1b4a5bfb75f2e2c11cd00490e91a57f69caa523dbb6801969a4698c2f3289c31c734014ef349d347876e1c2a6f0a71401f3c5f002e6503a6e20500456a034ebb877a00d968610ebc0a00043179a460631400470c243e450046d0c5f6773819028031bf888a00eabe1ec30cfe22b749c0299e86803de27d1f4c17d6c02260f5e680162d1b4b3aa48a513017bd004767a3694cb77ba38b82719a00a979a4696be1db8758e3de14f7a00f9daff02e660bd031e94010da006e406e9401b0d0c5e6a74c5002ac3089d86063d28011218b0f9c50031a187ecce78a00c41f78d00757f0f21867f115ba4f83193ce6803de67d13491a85b0f2e2c11cd003e1d1b49fed39418a3dbb7d6801b65a469445de523e09c734014eef49d30786ae5c2a6fdad8e6803e6fd4005b9976f40c68021b301ae14374cd006db410798bc0c628005861f35860631c5002470c3fbce071400c686116ac78ce28030c7de22803adf8710c371e22b78ee0031e7906803df27d1b495bfb60123c11ce0d003e2d1b4afed6954aa6c0beb400cb2d1f4b3f6ccaa704e39a00a379a46983c37732044dc15b06803e6dbf1b6ea603a6e228022b20ad7281ba5006e3410ef5e050002de1f388e3a5002241091274eb400c7821fb2b918cd00610e1ce2803aef86f0433f892d92e003193de803dfae747d25751b60123031cf3400e8746d29b54906d8f017d6801967a2e9645e6e48f82714014af345d2c7872e5c245bc29a00f9b351016ee60bd039c5004366a1ae573d33401b6f043e62e00c5002ac10f9c7818c50024704399338eb400c7821fb2bb60640a00c11cb1a00ebbe1c450cfe25b64b8c7964f20d007bf5c68fa50bfb701530473cd003a1d234afed6993647b42e473400cb3d1f4b65bcdc89c138a00a379a3e963c3571208e3dfb491401f376a200ba982740c71401059206b940dc8a00dc6822122e36e0d0002087cd6e9d2801b15bc277f02801ad0c26d988037014018431bc81401d6fc37862b8f11dba4e018f3d0d007bfdc68da50bfb50123c1193cd002c5a3e95fdab28089b76fad0032cf47d2c8bb2523e09c50053bcd1f4b1e1cba7091efda706803e6dd4405bb994740c4500416415ae143631401b8f043e6280050002087cf6e074a0048e08487c819a00634310b56200ce280308f0c7a75a00eb7e1c430cfe24b749c0299e73401ef73e8da48bfb60238f045003e2d1f491aaca3647b76f1cd0032cf48d28fdb32a9c138e68029de695a60f0e5cb844ddb4f7a00f9bb52005dcc17a0638a0086cd41b840dd3de80369a0877af0314000b7844cd803a50011c30e1f80466801ad0c3f6563819a00c11d4f1de803acf8770c53f88ad92700c64f39a00f799f46d2bedf6e3cb8b0464d003e2d1749fed49418e2dbb7a5004767a3e9445dfeee2e09c50053bbd274c1e1db97548f7053de803e73d4502dd4cabd98d004364aa6e54374a00d97861f317a5000b043e711814002410e5f2050046d0c5f6662300e280301fa9a0068ef400647d2801c3d39a007a8f4a00e9fc076bf6cd7ede22e5013d471401ed73786156f605fb54a723fbd400e8fc34bfda122fdaa6e07f7a801b67e1a56177fe9530da4ff150053bbf0ea8d02793ed52f0a78cd007835e8d9712ae7a3114010daa6e9979c6680359ad4798a379a00516a0cac37367eb4008969c3e1ce450034da8fb3b36e3c500640fbdc50074fe03b5fb5ebf6f16f64c9eaa6803db66f0ca8bdb75fb5cc723fbd400b1f8614ea7227daa6fbb9ceea006da786548bbff004a946d63dfad0054bbf0e2af87e7905ccbc29e375007815f2edb894672431a008ad977ccab9fc680359ad30ea379fce80016a3cd2379a0012d410ff31a006b5b62dd9b79e9401903863401d3780ad45debf0445cae4f506803dbe5f0c2adec0a2ea5e47f7a801f178610ea72afdaa6e17fbd4011da78641175fe973704ff00150054baf0d28f0f5c49f6a97853c6ea00f9fef06cb8941ecc47eb40115aaefb80338a00d66b51e62fce73400a2d7131cb9e9eb400896992ff0039e28018d6c3eceedbcf14018e383f8d00751e01b6177e21b788bb2027aa9a00f719fc30aba8db2fdae6c11d775003a3f0ba9d4a4437737ddebba801967e1656fb566ee6f949e86802a5d78694787ae24fb54bc2938dd401f3ddf2ecb995739c31a0086d177dc2ae7193401b0d69fbc501cfe74002da7ef08de738f5a0048ed010f873c50031ed716ecdbcd00628ea466803abf87b6bf6cf105bc5bd9327a8eb401ee73f85905f5b2fdae6e47f7a801d1f8597fb4e55fb5cbc2f5dd400cb3f0bab0baff4b97e527f8a8029dd786947876e2417531c2938dd401f3cea0bb2e665ce70c7ad004168bbae157a64d006c9b3c48bfbc3c8f5a0016d079ac37b74a0012d325fe73c50031ed716ccdbda803157ef11401d57c3fb5fb6f88ade12e5727a83401ee971e15517d6cbf6b9b047f7ba5003a1f0b2ff006ac89f6a9b85ce7750036cfc2eac2ef17537ca4ff150054bbf0ca0f0edc4bf6a9b853c6f3401f3b5faecb9957ae18d004366bbee1579193401b2d67f3a8de7f3a0051663ce23cc3d280112d065f2edc50031ad47d959b7b63d2803138de6803aaf87b69f6df115bc65ca027a83401eed3f85545edbafdae6e47f7a801d178597fb5245fb5cdc2f5cd0032cfc2ea7ed7fe952e413fc54014eefc30abe1fb893ed32fcaa78dd401f3bea0bb6ea551ce18d00436abe65ca0cf53da80361acc09146f3f5a00516604a7e734008b683f79f39a006bda62d998b9e07ad006181863de803acf879682f3c416f1172992390706803dd2e3c2ea2fadd45dcdc8ea5a80163f0b29d4e54fb5cdc2ff7a801965e1756177fe952fca4ff00150054baf0ca8f0edc4a2e65f9549c6ea00f9defc6db994039c311cd004366bbee00e99ef401b2d6789146f6a0055b3fdeb02e7eb40089661bccf9db83eb400c6b41f6576dc7a74a00c451f31cd00755f0fad3ed9e20b788bb2827a83401eeb71e1755bdb751773648fef5002c7e185fed4913ed72f0bd7750032d3c308eb77fe972fca4f7a00a577e1951e1eb893ed5292aa78cf5a00f9eb505f2ee655ce70c450043689bee154f193d680365ad00751b8fe74000b41e691bdbf3a0012d321f2e7228018f6abf6663bce476a00c41f7881eb401d57c3eb4177e20b784b95c9eab401ee33785d05f40a6ea6e47f7a801d1785d4ea92a7daa6c01d771a008ed3c3087ed5fe9536013fc46802a5df86d17c3f3c82ea5e14f1ba803e7cbf5d97528c9e18f34010da26fb855248cd006c35a7ef140734008b680ca46f39a0012d01dff0039c8f7a0063da816cc779e280309b9ce7a5003474e9400601a0070e05003d7d450074fe0349e4d7add6d9b6c99e0d007b3cf65ad7db61cdd0c91c1c5000965adff00684805daeec7a50036cecb5a22eb1749d4e78a00af7365ac0d0276372a530722803c1ef73f6997775dc734010db6e33a85eb401aa527dcb9619a00558e7321cb8e94008893e1f0df5a004649fecec77714019009c9c91401d3781127935e816d5f6499e0d007b54b63ad0bc801ba4dd8e38a007c565ad9d4a402e5776deb4011dad8eb78bb2b720104e78a00a77567ad7f60dc1374be5853c11401e0d7b91712ee393b8e68023b4dc675dbc1f53401acc93f98bf373da800549fcd6f9fb5000893fcf86028018d1cfe4312e318a00c80704f3c83401d3780d677d7a05b66db213c1a00f6c9ac75cfb6db83743711c71400e8ec75dfed3940bb5dc17938a006da58ebb8badb769c139e3ad0055bab2d67fe11fb96372be585391401f3fde13e7c9bb04e79a008edb2d3aed3f35006b34571e62fce33400a239fcd6f9f9c75a00448ee32f871400d749feced96e3ad00638c863401d378092e25f105bada384909e091401edf3d8eb82fadc35da16c71c5003e1b1d70ea7201749b82f27140096965ae117656e5300f34014eeecb5a1e1fb86372be5ed391401f3edf645ccbbfef0639228021b5dc6750bd73401b0d1dc6f5c38cfd28010473f9c7e71c0a00238ee087c350031d27fb3365f8f4a00c619dc7da803a8f0024f27886dd2d5c24a4f04d007b94f63ae8beb706e90b63838a0074763ae7f694a3ed2bbb6d0032d2cb5c2b7656e8633cf14014eeecb5cff847ee09ba531853918a00f9eefb70ba9b77dedc68022b30c6e176f0c4d006c34771e62fcc280011dc79cc37f38a0048e3b83bfe7ef400c74b816cdf3f14018dfc47f9d00753f0fa39e5f10dbadab84973c13401ee93d86b82f6dc1ba5c91c1a0058ec35cfed493174bbb6f3400cb4b1d748bac5d28c139e3ad0051bbb3d707876766ba5f2f69c8c5007cf97fb85cca1ce4ee39a008ad01370a1783401b0d1dc09146e19340079773e730ddce28011239fe73be8018f1dc0b66f9fe5a00c65fbc73401d4fc3d49e5f10dbada384909e09a00f74b8b0d705f5b86bb4dd8e38a0074565ae7f694a05d2ee0bc9a0065a586b856eb6dd28c139e280295e596b63c3f70c6e8797b4e462803e7ad4322ea5dc7e6dc7268021b30cd3a85383401b0d1dc6f5f9c66801563b8f3586f19a00448ee3e7f9e8018e971f6663b8628031549dc467bd00751e005b897c4302da384973c13401ee73586ba2fad835da6ec71c5003e2d3f5cfed3907da9376de6801b6961ade2ec0ba5ea73ef40152eec75b5f0fdc31ba5f2f69c8a00f9e350dc2e650fcb0639a0086d0399d769c35006cb25c075cb82680058ee3ce397e6801123b8f9f0e2801ad1cff676f9b814018808dc6803a9f87e93c9e20b7168fb24cf06803dc27b1d745f400dd82c47071400e8ec35dfed3900bb4ddb79f9680196961ae62eb6dda01939f96802addd8eb23c3f70c6e93cbda7231d6803e7cbe66fb54a18e5831cd00436796b8509c35006cb4571bd7e7eb40008ae3cd6c3f38a00448ee3e7c49401198e736cc770c0eb4018c0fcc73401d4f8012793c416eb6ae164cf04d007b84f61adfdb6df374b9c5002c763ad9d4a4c5d8ddb7ad00476b63ad15badb743e5383c50053bbb1d6bfb02e19ae86cda7231401e017f91732863960c734010d98633a843839a00d668ee048bf38a0050971e711bc5002471cf8701f1eb400d68e716edf3f0074a00c37c83fce801a0f3c5001c773400eef400aa68036fc2daaff646a915d11b829e9401e9327c518e4b98a4f27ee0a00727c514176f379190462802383e2824427fdc9fde1a00827f8991be932daf924160466803cb6ea5f366790ff11cd00470c9e5c81c0e94017cea797076e314000d530e4eda0055d4f01b2bd6801a752cc2c9b7a8a00a01b249a00d9f0b6abfd8faa45745776c39c5007a549f15236b98a4f20e105003d3e2a462f1e6f24f2318a002dfe2947109ff00739f30e6802b5c7c4e8e4d2a5b530f2c08a00f29ba97cd99e4fef1cd004704be54a1f1401a0753cb038e94000d4fe72c00a001753e1b8e4fbd0035b52cc450af5a00cf072d9fc68036bc29ab0d1f558aec8dc10e71401e9eff0015627b9865f23ee5002a7c56896f5e6f20e1862801917c558e3138f20fce6802b4ff001411f4a9ad7c83b9c11401e4f732092577f539a006c1288a50ff008d005e3aa65c1dbd28017fb53e72db7ad0022ea9b7271d6801a753cc2571d68033c9e49f53401b7e13d5c68fabc376577043d2803d3a5f8af13dcc52880e1050009f15e25bd79bc83f30c50025b7c578a25b8cc27321cd004171f146393499adbca397045007925d4de6cf2b8fe239a008ede5f2a60f8e9401a0755cb860bc0a0041aa8f309da7268005d531bbe5eb4008daa66164dbc9a00cd56eb8a00dcf09eb0346d621bb65dc10f4a00f4f9be2d44f730cbe4361074a00747f1662178f3184e08c50025bfc578a313fee4fce49a0082e3e29c526932daf93f338233401e43772f9d34927f7989a008ede5f2a457c6714017df55cbab6de94000d5b1217dbd68005d5b01b23ad00236a99859368e6803333b89cd006ff00847585d1b568aeca6e087a5007a7cbf16a27ba8641037c9400e8fe2d46b78f3181b04628012dbe2cc5179ffb93fbc26802bcff0014e27d1e6b4f2797040a00f20bb97cdb8924c7de39a008ade5f2650fe8680345b56f9d5b6f4a001755c4858af5a001356dbbc6dc83400d6d4f30b26debd2803373f31a00ddf096ae346d5e1bbdbb821ce2803d425f8b51bdd452f907e41cd002a7c598c5fbcff676c30c50025bfc598a3171980fce6802bdc7c538df4796d3cae5811401e43772f9b33bff0078934011dbcbe4cc1c76a00d13ab65c1dbd2800fed5c48582fb500226aa5777cbd68010ea9fb82bb7934019a186ecd006f7847575d1b578eed97704a00f5097e2cc4f73148202360c5002a7c5a8d2f5e6fb39e462801907c588e313e613fbc34015ae7e2a23e932da79072e08fce803c8eea5f36791ffbc734011dbcbe54a180e8680344eab9653b4714009fdac3ccceda0006ab8dd85eb400d6d4c989936f5a00cddc0e7de80377c27ab8d1f568aecae429e9401ea127c5989ee6190407e41400f4f8b310bd797c9e0ae2801b0fc568a359f309f9fa50055b9f8a31c9a44b6be41059481401e47732f9b3bc8070c734011c12f93286f43401a2756dcca76f4a0041aae242db7ad0009aaeddc36f5a0069d4c184a60734019dbb924d006e784f571a3ead15deddc14e6803d365f8b11bdd452080e145002c7f15d05e3cde49e46280196ff1552359ff00727e724d0056b8f8a11be952db793cb8233401e4f732f9b34afdd8e68023b79bca90375c5006836ab9607674a0051aa61c9dbda8011754dbbbe5eb400d3a91684aedeb401984e4934009df8a00519ed4007e9400b9f5e2801ca7d6801e1b1f4a0070928002dd73400c27bd00358f34009d4f3d2800fc6800a0033d79a0001e78a005fc7ad00381eb400fdd8cf3400bbe800dfdbb50034b500349eb400d1d280179cfbd0019fce800041140067da801680143723f5a00786c679a0076f34000720fd6801acc4f7a00613e9400dce680101c9a0007bd001fca8014938c75a004cd003d4e2801c1ff009500287c0a0037d0034b678a0061273c500267140099e3fc2801739ffebd0021e41a004c50028eb400e06801e1fd2801dbf8c668013771400d2f400d24fb6280187bd0020a0033400a0f1c74a000714000e3826801e0e0706801eaf400bbb8ebc50026fe2801a5b9a00613906801bd45001de800ce0fad00293ebda80107deeb400a0f5a007ab103ad0038498eb400bbf8e2800dfc726801a5bd2801849a006f434000c7e1400679c50000fa50019c76a005f7a0072b11400f5724904d002f9868010b9f7a006b3d0034b7a500349ea050019c76a0007239a00050002800e9400f071de801dbb3de801c1e8010b673e940085ba500333d41e6801a78ed4008050029e7a74a003b50019a0041d3bd003d4e3bd003d5cf5e9400bbe8002fc500216a00613c1a006e40a0033c7340003d71400940067b5001f4e940076e4d00073da8017b1a003de800e879a0051d4d002e7ad0019e7e940077fd280133c5001926800c8f5a005c500250028e9c50014009da801d9c0e280141a004c9cf34006680141ee680133c5001fce8001fad0000f3400bd4d00274a0007d38a0032477a005071d680149eb40080f068013de800ea6800a002800e86800e3ad000081cd002678a007678a004e9e94009bbde80141e78a0041d6800edda800ce280139ce68005c77a000d0020381400a3807d680141e94006ef7fca800dc48e6800068013b7228013393400b8eb8e940080f5a004ed400b8a003de800e7071400a49340003400126800ce6800cf19a0069a0007714007414000e9cd0029a004079a005ce062800cf1400bd450004e7ad0019e28013271c500250027e3c50028ef40000326800f7cd000303a5002839193c7ad0019f43cd0000e475a005ddef8a004ce7e94009c807238a0000140000680007d28001ef4000e86800a0001eb400a0d002eee680133ef40077e2800c50021e94001e2800c9c50003d28000702800e9400be99a000376a005cfbd0000f1cd00341a000fd6800c1c7ad00038ea2800200140067b50003ad001d7d28003f4a000500680d35c9ff58bf95003869ac73fbc1f950028d3481ccbff008eff00f5e80231a6c993874e7eb400e1a6bff7d68001a63e3fd60fca8001a69ef28ffbe68006d3587dc94123d462801bfd9b20e4ba7eb400bfd9afbb05d7f2a0077f66b63fd68fca801469a707320fca8010e9af9f924523df8a0041a649839913f5a0051a6be7fd62fe5400a34c6239947e5400a34ce7fd6ffe3b400c6d39f276ba95f7eb4000d36423efafeb400bfd9af93fbc5fca8014698c7aca3f2a0070d338e65ffc7680233a749b8ed75207ad0028d364e72e9fad0028d35b1cc8bc7b5002ff0066b77947e5400bfd9a7bcbff008ed0031b4f72d8575231de8001a7487f8d78a0051a6bff00cf45fca8001a63606641cfb50028d389c932ff00e3b4008fa71c0d9203f518a0068d36439f9d3f5a0051a7381cc8b4007f66b7fcf45fca800fecc3ff003d47fdf3400e1a6647fadffc77ff00af40118d36539f9d3f5a0055d364c7df4a005fecd7ce0c8bf95002ff00661c67cc1f95002ff66107fd68ff00be68018fa691f72404fb8c500074d907574fd68001a73e3efad00034d7ebe62fe54007f6693ff2d07e5400a34cf597ff001dff00ebd0030e99216215d31ef4007f66cb9e5d3f5a005fecd7c7df5a003fb31bbc8bf950028d34ede641f95003bfb3073fbdff00c77ffaf400d7d35f3f248a47bf14009fd992ff007d3f5a000e9ae33f3ad0028d35f1feb07e5400a34c6c7fad1ff7cd001fd987fe7a8ffbe68011b4e65236480fd78a0043a6ca0905d3f5a000e9b21c6644fd68001a63f5322fe54007f66363fd68fca8017fb30ffcf51ff7cd0028d333ff002d7ff1da008c6992e09de98fc6801469b273974fd68017fb2e4cff00ac5fca8017fb31b27322fe5400834c239328fca801cba61ef28ffbe68011b4c210912e4f6c8c50033fb365eee9fad00034d933f7d3f5a0070d3643ff002d179a003fb31f9fde2fe5400aba63107f7a3f2a0051a59e7f7a3fef9a005fecbe33e6ff00e3b40110d36523efc7fad002ff0066cbfdf4fd68001a6b9e7cc5a005fecc7e7f78bf95001fd96dff003d07e5400a34c247fadfd280146998eb2ffe3b400d934e618d92293df231400d1a6cb8fbe9fad0028d324ff9e89fad001fd9afff003d168014698f9ff58bf950028d31b1cca0fe14007f66367fd68ffbe68005d34f797f25a0024d30840564049f518a006269b29fe34fd6801dfd9927774fd68001a64983fbc5a000698fce645fca8001a6375f3471ed400bfd9848cf9a31f4a003fb2f8cf9bff8ed0038697ff4d7a7fb3400c7d35c6763a91c75e2801069b28c7ce9fad0028d32423efa7eb4009fd98e31fbc5cfd28014698e49fde2fe5400a34c6cff00ac1f95001fd9a7af9a39f6a004fecc279330ff00be6801c34cff00a6bff8ed000da67076cbf376c8c50046ba6cb9fbe9fad0038e9720ce5d3a7bd003469921cfef171400bfd98e47fac5fca8014698dff3d17f2a003fb318647983afa50029d308cfef47e5400874b279f347fdf3401fffd9
\.


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.attempts (run_id, "position", step, attempt, final, kind, name, outcome, start_us, duration_us, cause, parts, message) FROM stdin;
1	0	1	1	1	recover	Recover	pass	0	369158			
1	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
1	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
1	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000001
1	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
1	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
1	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
1	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
1	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
1	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
1	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
1	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
2	0	1	1	1	recover	Recover	fail	0	6458392	no answer		the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override
2	1	2	1	1	set_baud	Baud rate	skip	6458392	0			not run, because an earlier step did not pass
2	2	3	1	1	set_i2c_address	I²C address	skip	6458392	0			not run, because an earlier step did not pass
2	3	4	1	1	write_identity	Serial	skip	6458392	0			not run, because an earlier step did not pass
2	4	5	1	1	check_module_type	Module type	skip	6458392	0			not run, because an earlier step did not pass
2	5	6	1	1	check_version	Firmware version	skip	6458392	0			not run, because an earlier step did not pass
2	6	7	1	1	keypad_loop	Keypad	skip	6458392	0			not run, because an earlier step did not pass
2	7	8	1	1	gpo_loop	Outputs	skip	6458392	0			not run, because an earlier step did not pass
2	8	9	1	1	supply_check	Supply current	skip	6458392	0			not run, because an earlier step did not pass
2	9	10	1	1	one_wire_loop	1-Wire	skip	6458392	0			not run, because an earlier step did not pass
2	10	11	1	1	display_check	Display	skip	6458392	0			not run, because an earlier step did not pass
2	11	12	1	1	data_lock	Data lock	skip	6458392	0			not run, because an earlier step did not pass
3	0	1	1	1	recover	Recover	pass	0	369158			
3	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
3	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
3	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000002
3	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
3	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
3	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
3	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
3	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
3	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
3	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
3	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
4	0	1	1	1	recover	Recover	pass	0	369158			
4	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
4	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
4	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000003
4	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
4	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
4	6	7	1	1	keypad_loop	Keypad	fail	829218	947981	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
4	7	8	1	1	gpo_loop	Outputs	skip	1777199	0			not run, because an earlier step did not pass
4	8	9	1	1	supply_check	Supply current	skip	1777199	0			not run, because an earlier step did not pass
4	9	10	1	1	one_wire_loop	1-Wire	skip	1777199	0			not run, because an earlier step did not pass
4	10	11	1	1	display_check	Display	skip	1777199	0			not run, because an earlier step did not pass
4	11	12	1	1	data_lock	Data lock	skip	1777199	0			not run, because an earlier step did not pass
5	0	1	1	1	recover	Recover	pass	0	369158			
5	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
5	2	3	1	1	set_i2c_address	I²C address	pass	388533	375087			0x52; i2c_address is unverified: a serial link cannot show the I²C address
5	3	4	1	1	write_identity	Serial	fail	392974	4688	foreign serial		the unit already carries "ZZ999999 OTHER  ", which this ledger never issued, so it was left as it is: set it aside for QA
5	4	5	1	1	check_module_type	Module type	skip	768308	0			not run, because an earlier step did not pass
5	5	6	1	1	check_version	Firmware version	skip	768308	0			not run, because an earlier step did not pass
5	6	7	1	1	keypad_loop	Keypad	skip	768308	0			not run, because an earlier step did not pass
5	7	8	1	1	gpo_loop	Outputs	skip	768308	0			not run, because an earlier step did not pass
5	8	9	1	1	supply_check	Supply current	skip	768308	0			not run, because an earlier step did not pass
5	9	10	1	1	one_wire_loop	1-Wire	skip	768308	0			not run, because an earlier step did not pass
5	10	11	1	1	display_check	Display	skip	768308	0			not run, because an earlier step did not pass
5	11	12	1	1	data_lock	Data lock	skip	768308	0			not run, because an earlier step did not pass
6	0	1	1	1	recover	Recover	pass	0	369158			
6	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
6	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
6	3	4	1	1	write_identity	Serial	fail	392974	434682	not saved		the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller
6	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
6	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
6	6	7	1	1	keypad_loop	Keypad	skip	829218	0			not run, because an earlier step did not pass
6	7	8	1	1	gpo_loop	Outputs	skip	829218	0			not run, because an earlier step did not pass
6	8	9	1	1	supply_check	Supply current	skip	829218	0			not run, because an earlier step did not pass
6	9	10	1	1	one_wire_loop	1-Wire	skip	829218	0			not run, because an earlier step did not pass
6	10	11	1	1	display_check	Display	skip	829218	0			not run, because an earlier step did not pass
6	11	12	1	1	data_lock	Data lock	skip	829218	0			not run, because an earlier step did not pass
7	0	1	1	1	recover	Recover	pass	0	369158			
7	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
7	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
7	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000005
7	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
7	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
7	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
7	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
7	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
7	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
7	10	11	1	1	display_check	Display	aborted	1604096	1245573	stopped		the input ended during a prompt
7	11	12	1	1	data_lock	Data lock	skip	2849669	0			not run, because an earlier step did not pass
8	0	1	1	1	recover	Recover	pass	0	570162			
8	1	2	1	1	write_identity	Serial	pass	570162	456921			LK0001
8	2	3	1	0	step	Flaky	fail	1027083	0	tries out of limits		tries is 1, outside its limits (at least 2)
8	3	3	2	1	step	Flaky	pass	1027083	0			
8	4	4	1	1	step	Values	pass	1027083	0			
8	5	5	1	1	shipping_settings	Shipping settings	pass	1027083	2063649			contrast is unverified: the unit cannot report its contrast
9	0	1	1	1	recover	Recover	pass	0	570162			
9	1	2	1	1	write_identity	Serial	pass	570162	456921			LK0002
9	2	3	1	0	step	Flaky	fail	1027083	0	tries out of limits		tries is 1, outside its limits (at least 2)
9	3	3	2	1	step	Flaky	pass	1027083	0			
9	4	4	1	1	step	Values	error	1027083	0	sequence		custom.lua:12: a slip in the script
9	5	5	1	1	shipping_settings	Shipping settings	skip	1027083	0			not run, because an earlier step did not pass
10	0	1	1	1	recover	Recover	pass	0	354299			
10	1	2	1	1	set_baud	Baud rate	pass	354299	19375			38400 baud
10	2	3	1	1	set_i2c_address	I²C address	pass	373674	370400			0x52; i2c_address is unverified: a serial link cannot show the I²C address
10	3	4	1	1	write_identity	Serial	pass	378116	0			DD000001; it is on the record and the label only, since this model stores none
10	4	5	1	1	check_module_type	Module type	pass	378116	781			AL204
10	5	6	1	1	check_version	Firmware version	pass	378897	782			firmware 7.3
10	6	7	1	1	keypad_loop	Keypad	pass	745637	553773			
10	7	8	1	1	gpo_loop	Outputs	pass	1299410	24219			
10	8	9	1	1	supply_check	Supply current	skip	1323629	0			not checked: this slot has no meter
10	9	10	1	1	one_wire_loop	1-Wire	pass	1323629	196886			23.0 °C
10	10	11	1	1	display_check	Display	fail	1520515	1550000	bad dots		row 2, column 7: a dot is missing or stuck: check the joints of the glass, or replace it
10	11	12	1	1	data_lock	Data lock	skip	3070515	0			not run, because an earlier step did not pass
11	0	1	1	1	recover	Recover	pass	0	354299			
11	1	2	1	1	set_baud	Baud rate	pass	354299	19375			38400 baud
11	2	3	1	1	set_i2c_address	I²C address	pass	373674	370400			0x52; i2c_address is unverified: a serial link cannot show the I²C address
11	3	4	1	1	write_identity	Serial	pass	378116	0			DD000001, kept from an earlier run; it is on the record and the label only, since this model stores none
11	4	5	1	1	check_module_type	Module type	pass	378116	781			AL204
11	5	6	1	1	check_version	Firmware version	pass	378897	782			firmware 7.3
11	6	7	1	1	keypad_loop	Keypad	pass	745637	553773			
11	7	8	1	1	gpo_loop	Outputs	pass	1299410	24219			
11	8	9	1	1	supply_check	Supply current	skip	1323629	0			not checked: this slot has no meter
11	9	10	1	1	one_wire_loop	1-Wire	pass	1323629	196886			23.0 °C
11	10	11	1	1	display_check	Display	pass	1520515	1860156			judged by the operator
11	11	12	1	1	data_lock	Data lock	pass	3380671	738702			setting
12	0	1	1	1	recover	Recover	pass	0	424054			
12	1	2	1	1	set_baud	Baud rate	pass	424054	45691			9600 baud
12	2	3	1	1	set_i2c_address	I²C address	pass	469745	22700			0x52; i2c_address is unverified: a serial link cannot show the I²C address
12	3	4	1	1	write_identity	Serial	pass	492445	457717			1
12	4	5	1	1	check_module_type	Module type	pass	529662	3125			VK202-25-classic
12	5	6	1	1	check_version	Firmware version	pass	532787	3125			firmware 3.0
12	6	7	1	1	keypad_loop	Keypad	pass	956412	451221			
12	7	8	1	1	gpo_loop	Outputs	pass	1407633	96875			
12	8	9	1	1	supply_check	Supply current	skip	1504508	0			not checked: this slot has no meter
12	9	10	1	1	one_wire_loop	1-Wire	pass	1504508	260376			23.0 °C
12	10	11	1	1	display_check	Display	pass	1764884	1990624			judged by the operator
13	0	1	1	1	recover	Recover	pass	0	369158			
13	1	2	1	1	set_baud	Baud rate	pass	369158	35000			9600 baud
13	2	3	1	1	set_i2c_address	I²C address	pass	404158	7566			0x52; i2c_address is unverified: a serial link cannot show the I²C address
13	3	4	1	1	write_identity	Serial	pass	411724	506150			VK000006
13	4	5	1	1	check_module_type	Module type	pass	504666	3125			VK204-25
13	5	6	1	1	check_version	Firmware version	pass	507791	3125			firmware 7.3
13	6	7	1	1	keypad_loop	Keypad	pass	924124	676430			
13	7	8	1	1	gpo_loop	Outputs	pass	1600554	96875			
13	8	9	1	1	supply_check	Supply current	skip	1697429	0			not checked: this slot has no meter
13	9	10	1	1	one_wire_loop	1-Wire	pass	1697429	75518			23.0 °C
13	10	11	1	1	display_check	Display	pass	1772947	2040625			judged by the operator
13	11	12	1	1	data_lock	Data lock	pass	3813572	448483			address, setting
14	0	1	1	1	recover	Recover	pass	0	369158			
14	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
14	2	3	1	1	set_i2c_address	I²C address	pass	388533	370400			0x52; i2c_address is unverified: a serial link cannot show the I²C address
14	3	4	1	1	write_identity	Serial	skip	392974	4688			a golden unit keeps what it has
14	4	5	1	1	check_module_type	Module type	pass	397662	781			VK204-25
14	5	6	1	1	check_version	Firmware version	pass	398443	781			firmware 7.3
14	6	7	1	1	keypad_loop	Keypad	fail	765183	947981	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
14	7	8	1	1	gpo_loop	Outputs	skip	1713164	0			not run, because an earlier step did not pass
14	8	9	1	1	supply_check	Supply current	skip	1713164	0			not run, because an earlier step did not pass
14	9	10	1	1	one_wire_loop	1-Wire	skip	1713164	0			not run, because an earlier step did not pass
14	10	11	1	1	display_check	Display	skip	1713164	0			not run, because an earlier step did not pass
14	11	12	1	1	data_lock	Data lock	skip	1713164	0			not run, because an earlier step did not pass
15	0	1	1	1	recover	Recover	pass	0	369158			
15	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
15	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
15	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000007
15	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
15	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
15	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
15	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
15	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
15	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	387237			23.0 °C
15	10	11	1	1	display_check	Display	fail	1794447	1602852	bad dots		row 2, column 7: one dot is dead
15	11	12	1	1	data_lock	Data lock	skip	3397299	0			not run, because an earlier step did not pass
16	0	1	1	1	recover	Recover	pass	0	369158			
16	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
16	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
16	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000008
16	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
16	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
16	6	7	1	1	keypad_loop	Keypad	fail	829218	947981	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
16	7	8	1	1	gpo_loop	Outputs	skip	1777199	0			not run, because an earlier step did not pass
16	8	9	1	1	supply_check	Supply current	skip	1777199	0			not run, because an earlier step did not pass
16	9	10	1	1	one_wire_loop	1-Wire	skip	1777199	0			not run, because an earlier step did not pass
16	10	11	1	1	display_check	Display	skip	1777199	0			not run, because an earlier step did not pass
16	11	12	1	1	data_lock	Data lock	skip	1777199	0			not run, because an earlier step did not pass
17	0	1	1	1	recover	Recover	pass	0	369158			
17	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
17	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
17	3	4	1	1	write_identity	Serial	pass	392974	380022			VK000008, kept from an earlier run
17	4	5	1	1	check_module_type	Module type	pass	397662	781			VK204-25
17	5	6	1	1	check_version	Firmware version	pass	398443	781			firmware 7.3
17	6	7	1	1	keypad_loop	Keypad	pass	774558	553773			
17	7	8	1	1	gpo_loop	Outputs	pass	1328331	24219			
17	8	9	1	1	supply_check	Supply current	skip	1352550	0			not checked: this slot has no meter
17	9	10	1	1	one_wire_loop	1-Wire	pass	1352550	196886			23.0 °C
17	10	11	1	1	display_check	Display	pass	1549436	1860156			judged by the operator
17	11	12	1	1	data_lock	Data lock	pass	3409592	389514			address, setting
18	0	1	1	1	recover	Recover	pass	0	369158			
18	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
18	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
18	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000009
18	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
18	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
18	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
18	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
18	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
18	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
18	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
18	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
19	0	1	1	1	recover	Recover	pass	0	369158			
19	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
19	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
19	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000010
19	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
19	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
19	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
19	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
19	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
19	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
19	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
19	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
20	0	1	1	1	recover	Recover	pass	0	369158			
20	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
20	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
20	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000011
20	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
20	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
20	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
20	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
20	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
20	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
20	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
20	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
21	0	1	1	1	recover	Recover	pass	0	369158			VK000011 has just passed in this slot, and is being tested again: the next board may never have gone in
21	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
21	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
21	3	4	1	1	write_identity	Serial	pass	392974	380022			VK000011, kept from an earlier run
21	4	5	1	1	check_module_type	Module type	pass	397662	781			VK204-25
21	5	6	1	1	check_version	Firmware version	pass	398443	781			firmware 7.3
21	6	7	1	1	keypad_loop	Keypad	pass	774558	553773			
21	7	8	1	1	gpo_loop	Outputs	pass	1328331	24219			
21	8	9	1	1	supply_check	Supply current	skip	1352550	0			not checked: this slot has no meter
21	9	10	1	1	one_wire_loop	1-Wire	pass	1352550	196886			23.0 °C
21	10	11	1	1	display_check	Display	pass	1549436	1860156			judged by the operator
21	11	12	1	1	data_lock	Data lock	pass	3409592	389514			address, setting
22	0	1	1	1	recover	Recover	fail	0	6458392	no answer		the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override
22	1	2	1	1	set_baud	Baud rate	skip	6458392	0			not run, because an earlier step did not pass
22	2	3	1	1	set_i2c_address	I²C address	skip	6458392	0			not run, because an earlier step did not pass
22	3	4	1	1	write_identity	Serial	skip	6458392	0			not run, because an earlier step did not pass
22	4	5	1	1	check_module_type	Module type	skip	6458392	0			not run, because an earlier step did not pass
22	5	6	1	1	check_version	Firmware version	skip	6458392	0			not run, because an earlier step did not pass
22	6	7	1	1	keypad_loop	Keypad	skip	6458392	0			not run, because an earlier step did not pass
22	7	8	1	1	gpo_loop	Outputs	skip	6458392	0			not run, because an earlier step did not pass
22	8	9	1	1	supply_check	Supply current	skip	6458392	0			not run, because an earlier step did not pass
22	9	10	1	1	one_wire_loop	1-Wire	skip	6458392	0			not run, because an earlier step did not pass
22	10	11	1	1	display_check	Display	skip	6458392	0			not run, because an earlier step did not pass
22	11	12	1	1	data_lock	Data lock	skip	6458392	0			not run, because an earlier step did not pass
23	0	1	1	1	recover	Recover	pass	0	369158			
23	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
23	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
23	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000012
23	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
23	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
23	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
23	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
23	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
23	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
23	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
23	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
24	0	1	1	1	recover	Recover	pass	0	369158			
24	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
24	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
24	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000013
24	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
24	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
24	6	7	1	1	keypad_loop	Keypad	fail	829218	947981	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
24	7	8	1	1	gpo_loop	Outputs	skip	1777199	0			not run, because an earlier step did not pass
24	8	9	1	1	supply_check	Supply current	skip	1777199	0			not run, because an earlier step did not pass
24	9	10	1	1	one_wire_loop	1-Wire	skip	1777199	0			not run, because an earlier step did not pass
24	10	11	1	1	display_check	Display	skip	1777199	0			not run, because an earlier step did not pass
24	11	12	1	1	data_lock	Data lock	skip	1777199	0			not run, because an earlier step did not pass
25	0	1	1	1	recover	Recover	pass	0	566762			
25	1	2	1	1	write_identity	Serial	pass	566762	402000			VK000013, kept from an earlier run
26	0	1	1	1	recover	Recover	pass	9548	370065			
26	1	2	1	1	set_baud	Baud rate	pass	379613	19375			38400 baud
26	2	3	1	1	set_i2c_address	I²C address	pass	398988	4442			0x52; i2c_address is unverified: a serial link cannot show the I²C address
26	3	4	1	1	write_identity	Serial	pass	403430	430619			VK000014
26	4	5	1	1	check_module_type	Module type	pass	467465	782			VK204-25
26	5	6	1	1	check_version	Firmware version	pass	468247	781			firmware 7.3
26	6	7	1	1	keypad_loop	Keypad	pass	835612	553773			
26	7	8	1	1	gpo_loop	Outputs	pass	1389385	24219			
26	8	9	1	1	supply_check	Supply current	fail	1413604	58543	current too high		the unit draws 476 mA, and may draw 285 mA: look for a part that gets warm, or for solder on an output
26	9	10	1	1	one_wire_loop	1-Wire	skip	1472147	0			not run, because an earlier step did not pass
26	10	11	1	1	display_check	Display	skip	1472147	0			not run, because an earlier step did not pass
26	11	12	1	1	data_lock	Data lock	skip	1472147	0			not run, because an earlier step did not pass
27	0	1	1	1	recover	Recover	pass	9548	370065			
27	1	2	1	1	set_baud	Baud rate	pass	379613	19375			38400 baud
27	2	3	1	1	set_i2c_address	I²C address	pass	398988	4442			0x52; i2c_address is unverified: a serial link cannot show the I²C address
27	3	4	1	1	write_identity	Serial	pass	403430	375959			VK000014, kept from an earlier run
27	4	5	1	1	check_module_type	Module type	pass	408118	781			VK204-25
27	5	6	1	1	check_version	Firmware version	pass	408899	781			firmware 7.3
27	6	7	1	1	keypad_loop	Keypad	pass	780951	553774			
27	7	8	1	1	gpo_loop	Outputs	pass	1334725	24219			
27	8	9	1	1	supply_check	Supply current	pass	1358944	58543			333 mA dark, 476 mA lit
27	9	10	1	1	one_wire_loop	1-Wire	pass	1417487	138342			23.0 °C
27	10	11	1	1	display_check	Display	pass	1555829	1860156			judged by the operator
27	11	12	1	1	data_lock	Data lock	pass	3415985	385453			address, setting
28	0	1	1	1	recover	Recover	pass	0	369158			
28	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
28	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
28	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000015
28	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
28	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
28	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
28	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
28	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
28	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
28	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
28	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
29	0	1	1	1	recover	Recover	pass	0	369158			VK000015 has just passed in this slot, and is being tested again: the next board may never have gone in
29	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
29	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
29	3	4	1	1	write_identity	Serial	pass	392974	380022			VK000015, kept from an earlier run
29	4	5	1	1	check_module_type	Module type	pass	397662	781			VK204-25
29	5	6	1	1	check_version	Firmware version	pass	398443	781			firmware 7.3
29	6	7	1	1	keypad_loop	Keypad	pass	774558	553773			
29	7	8	1	1	gpo_loop	Outputs	pass	1328331	24219			
29	8	9	1	1	supply_check	Supply current	skip	1352550	0			not checked: this slot has no meter
29	9	10	1	1	one_wire_loop	1-Wire	pass	1352550	196886			23.0 °C
29	10	11	1	1	display_check	Display	pass	1549436	1860156			judged by the operator
29	11	12	1	1	data_lock	Data lock	pass	3409592	389514			address, setting
30	0	1	1	1	recover	Recover	pass	0	369158			
30	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
30	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
30	3	4	1	1	write_identity	Serial	pass	392974	434682			VK000081
30	4	5	1	1	check_module_type	Module type	pass	457010	781			VK204-25
30	5	6	1	1	check_version	Firmware version	pass	457791	781			firmware 7.3
30	6	7	1	1	keypad_loop	Keypad	pass	829218	553773			
30	7	8	1	1	gpo_loop	Outputs	pass	1382991	24219			
30	8	9	1	1	supply_check	Supply current	skip	1407210	0			not checked: this slot has no meter
30	9	10	1	1	one_wire_loop	1-Wire	pass	1407210	196886			23.0 °C
30	10	11	1	1	display_check	Display	pass	1604096	1860156			judged by the operator
30	11	12	1	1	data_lock	Data lock	pass	3464252	389515			address, setting
31	0	1	1	1	recover	Recover	pass	0	369158			
31	1	2	1	1	set_baud	Baud rate	pass	369158	19375			38400 baud
31	2	3	1	1	set_i2c_address	I²C address	pass	388533	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
31	3	4	1	1	write_identity	Serial	pass	392974	380022			VK000001, kept from an earlier run
31	4	5	1	1	check_module_type	Module type	pass	397662	781			VK204-25
31	5	6	1	1	check_version	Firmware version	pass	398443	781			firmware 7.3
31	6	7	1	1	keypad_loop	Keypad	fail	774558	947981	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
31	7	8	1	1	gpo_loop	Outputs	skip	1722539	0			not run, because an earlier step did not pass
31	8	9	1	1	supply_check	Supply current	skip	1722539	0			not run, because an earlier step did not pass
31	9	10	1	1	one_wire_loop	1-Wire	skip	1722539	0			not run, because an earlier step did not pass
31	10	11	1	1	display_check	Display	skip	1722539	0			not run, because an earlier step did not pass
31	11	12	1	1	data_lock	Data lock	skip	1722539	0			not run, because an earlier step did not pass
\.


--
-- Data for Name: golden_checks; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.golden_checks (id, unit, station, slot, run, as_expected, at) FROM stdin;
1	BAD-1	bench-1	1	01a2ac46-d30e-75b7-8a0f-de3ca3ada84d	1	1798186652430365
\.


--
-- Data for Name: holds; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.holds (id, uuid, name, serial, label, reason, author, at, ends, from_line, steps) FROM stdin;
1	01a2ac46-dc44-7a02-bcdf-da1daac87e0a	H-F842E2	VK000009	HELD-1	Dropped	inspector	1798186654788658		0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
2	01a2ac46-dc44-7de2-bb8e-40236637ff50	H-F842E2	VK000010	RELEASED-1	Dropped	inspector	1798186654788658		0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
3	01a2ac46-dc44-777a-b0bc-29f7f1ccb40f	H-F842E2	VK000011	RETESTED-1	Dropped	inspector	1798186654788658		0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
4	01a2ac46-dcdb-77bc-bda4-a8252d045a43	H-F842E2	VK000010	RELEASED-1	Inspected	inspector	1798186654939193	01a2ac46-dc44-7de2-bb8e-40236637ff50	0	
\.


--
-- Data for Name: leases; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.leases (pattern, first, last, station) FROM stdin;
VK{n:6}	1	40	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
VK{n:6}	41	80	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
LK{n:4}	1	40	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
LK{n:4}	41	80	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
DD{n:6}	1	40	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
DD{n:6}	41	80	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
{n}	1	40	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
{n}	41	80	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d
VK{n:6}	81	120	01a2ac46-e484-7c9f-9d20-1b3cf40ddde3
VK{n:6}	121	160	01a2ac46-e484-7c9f-9d20-1b3cf40ddde3
\.


--
-- Data for Name: measurements; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.measurements (run_id, "position", attempt_position, name, number, text, unit, min, max, marginal_min, marginal_max, equals, passed, marginal, whole, whole_min, whole_max, whole_marginal_min, whole_marginal_max, bytes, equals_bytes) FROM stdin;
1	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
1	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
1	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
1	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
1	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
1	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
1	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
1	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
1	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
1	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
1	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
1	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
1	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
3	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
3	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
3	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
3	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
3	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
3	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
3	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
3	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
3	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
3	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
3	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
3	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
3	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
4	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
4	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
4	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
4	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0	20	25	25	\N	\N	\N	\N
5	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
6	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
6	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
6	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
7	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
7	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
7	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
7	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
7	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
7	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
7	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
7	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
8	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
8	1	2	tries	1	\N		2	\N	\N	\N	\N	0	0	1	2	\N	\N	\N	\N	\N
8	2	3	tries	2	\N		2	\N	\N	\N	\N	1	0	2	2	\N	\N	\N	\N	\N
8	3	4	supply	5.2	\N	V	4.75	5.25	\N	5.1	\N	1	1	\N	\N	\N	\N	\N	\N	\N
8	4	4	maker	\N	Müller <&>		\N	\N	\N	\N	Müller <&>	1	0	\N	\N	\N	\N	\N	\N	\N
9	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
9	1	2	tries	1	\N		2	\N	\N	\N	\N	0	0	1	2	\N	\N	\N	\N	\N
9	2	3	tries	2	\N		2	\N	\N	\N	\N	1	0	2	2	\N	\N	\N	\N	\N
9	3	4	supply	5.2	\N	V	4.75	5.25	\N	5.1	\N	1	1	\N	\N	\N	\N	\N	\N	\N
9	4	4	maker	\N	Müller <&>		\N	\N	\N	\N	Müller <&>	1	0	\N	\N	\N	\N	\N	\N	\N
10	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
10	1	4	module type	\N	0x19		\N	\N	\N	\N	0x19	1	0	\N	\N	\N	\N	\N	\N	\N
10	2	5	firmware	\N	7.3		1	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
10	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
10	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
10	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
10	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
10	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
10	8	10	dots	\N	bad		\N	\N	\N	\N	good	0	0	\N	\N	\N	\N	\N	\N	\N
11	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
11	1	4	module type	\N	0x19		\N	\N	\N	\N	0x19	1	0	\N	\N	\N	\N	\N	\N	\N
11	2	5	firmware	\N	7.3		1	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
11	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
11	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
11	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
11	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
11	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
11	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
11	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
11	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
11	11	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
12	0	0	boot time	261	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
12	1	4	module type	\N	0x0E		\N	\N	\N	\N	0x0E	1	0	\N	\N	\N	\N	\N	\N	\N
12	2	5	firmware	\N	3.0		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
12	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
12	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
12	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
12	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
12	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
12	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
12	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
12	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
13	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
13	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
13	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
13	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
13	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
13	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
13	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
13	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
13	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
13	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
13	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
13	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
13	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
14	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
14	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
14	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
14	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0	20	25	25	\N	\N	\N	\N
15	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
15	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
15	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
15	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	7	10	camera looks	2	\N		\N	\N	\N	\N	\N	1	0	2	\N	\N	\N	\N	\N	\N
15	8	10	bad dots	1	\N		\N	0	\N	\N	\N	0	0	1	\N	0	\N	\N	\N	\N
15	9	10	evenness	96.2	\N	%	70	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	10	10	brightness when dimmed	24.9	\N	%	\N	80	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	11	10	camera sharpness	91.9	\N	%	\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
15	12	10	brightness	39.7	\N	%	\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
16	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
16	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
16	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
16	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0	20	25	25	\N	\N	\N	\N
17	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
17	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
17	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
17	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
17	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
17	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
17	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
17	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
17	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
17	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
17	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
17	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
17	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
18	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
18	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
18	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
18	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
18	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
18	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
18	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
18	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
18	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
18	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
18	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
18	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
18	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
19	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
19	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
19	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
19	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
19	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
19	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
19	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
19	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
19	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
19	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
19	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
19	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
19	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
20	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
20	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
20	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
20	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
20	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
20	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
20	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
20	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
20	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
20	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
20	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
20	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
20	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
21	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
21	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
21	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
21	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
21	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
21	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
21	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
21	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
21	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
21	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
21	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
21	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
21	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
23	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
23	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
23	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
23	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
23	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
23	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
23	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
23	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
23	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
23	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
23	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
23	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
23	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
24	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
24	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
24	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
24	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0	20	25	25	\N	\N	\N	\N
25	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
26	0	0	boot time	267	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
26	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
26	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
26	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
26	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
26	5	8	current, dark	333.2	\N	mA	\N	285	\N	\N	\N	0	0	\N	\N	285	\N	\N	\N	\N
26	6	8	voltage, dark	4.9	\N	V	\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
26	7	8	current, lit	476	\N	mA	95	285	\N	\N	\N	0	0	\N	95	285	\N	\N	\N	\N
26	8	8	voltage, lit	4.858	\N	V	\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	0	0	boot time	267	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
27	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
27	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	5	8	current, dark	333.2	\N	mA	\N	600	\N	\N	\N	1	0	\N	\N	600	\N	\N	\N	\N
27	6	8	voltage, dark	4.9	\N	V	\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	7	8	current, lit	476	\N	mA	95	600	\N	\N	\N	1	0	\N	95	600	\N	\N	\N	\N
27	8	8	voltage, lit	4.858	\N	V	\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	9	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
27	10	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	11	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
27	12	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
27	13	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
27	14	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
27	15	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
27	16	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
28	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
28	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
28	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
28	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
28	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
28	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
28	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
28	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
28	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
28	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
28	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
28	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
28	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
29	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
29	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
29	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
29	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
29	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
29	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
29	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
29	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
29	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
29	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
29	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
29	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
29	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
30	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
30	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
30	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
30	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0	25	25	25	\N	\N	\N	\N
30	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
30	5	9	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0	1	1	1	\N	\N	\N	\N
30	6	9	temperature	23	\N	°C	10	40	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
30	7	10	judged by	\N	the operator		\N	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
30	8	10	dots	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
30	9	10	brightness steps	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
30	10	10	screen code	\N	good		\N	\N	\N	\N	good	1	0	\N	\N	\N	\N	\N	\N	\N
30	11	11	address lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
30	12	11	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0	\N	\N	\N	\N	\N	\N	\N
31	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
31	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0	\N	\N	\N	\N	\N	\N	\N
31	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0	\N	\N	\N	\N	\N	\N	\N
31	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0	20	25	25	\N	\N	\N	\N
\.


--
-- Data for Name: notes; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.notes (id, uuid, unit, kind, text, author, at) FROM stdin;
1	01a2ac46-c562-7468-b8f9-b0e13beacbd7	VK000001	label printed	file:labels.zpl	early shift	1798186648930513
2	01a2ac46-c7b6-7aa3-8f89-eefa3594b1c2	PCB-2	rework	Regulator replaced	inspector	1798186649526059
3	01a2ac46-c8a8-7cb2-8807-afb884c13d1b	VK000002	label printed	file:labels.zpl	early shift	1798186649768790
4	01a2ac46-ca10-78c6-b602-13681f101e42	VK000003	scrap	Cracked	inspector	1798186650128960
5	01a2ac46-cd53-7cfe-9022-a04e8cb65174	LK0001	label printed	file:labels.zpl	early shift	1798186650963095
6	01a2ac46-d006-7814-8940-3c961688aa0c	DD000001	label printed	file:labels.zpl	early shift	1798186651654065
7	01a2ac46-d0d9-7d88-baca-42c692065894	1	label printed	file:labels.zpl	early shift	1798186651865234
8	01a2ac46-d3a6-7995-8dfd-01b81cf2b5ff	VK000001	note	L'été <b>	inspector	1798186652582079
9	01a2ac46-d414-7a23-974b-e8bd32a14094	VK000001	label reprinted	file:labels.zpl	early shift	1798186652692704
10	01a2ac46-d932-703b-be7b-26b30f53aee8	VK000008	label printed	file:labels.zpl	early shift	1798186654002378
11	01a2ac46-d9e4-73b8-9ddf-1019b4816087	VK000009	label printed	file:labels.zpl	early shift	1798186654180868
12	01a2ac46-dae1-792c-b2d7-35d4eefe1690	VK000010	label printed	file:labels.zpl	early shift	1798186654433787
13	01a2ac46-dba2-75af-9c38-d84374d7b2d8	VK000011	label printed	file:labels.zpl	early shift	1798186654626690
14	01a2ac46-dd85-7ba8-9291-3c8397a5ed99	VK000011	label printed	file:labels.zpl	early shift	1798186655109048
15	01a2ac46-defd-7241-af87-2535cb65f681	VK000012	label printed	file:labels.zpl	early shift	1798186655485501
16	01a2ac46-df91-736b-955c-dd81b6641f8e	VK000012	relabelled	label NEW-1 now goes with serial VK000012: Label torn	inspector	1798186655633650
17	01a2ac46-e13b-742a-af0f-86082d7c858e	VK000013	label printed	file:labels.zpl	early shift	1798186656059633
18	01a2ac46-e26a-79e6-a6a5-3e3f7d8ab14a	VK000014	label printed	file:labels.zpl	lead	1798186656362904
19	01a2ac46-e2ff-729b-8123-aff6776c3bdf	VK000015	label printed	file:labels.zpl	early shift	1798186656511405
20	01a2ac46-e41c-7b68-b7a0-ce145e72100f	VK000015	label printed	file:labels.zpl	lead	1798186656796541
21	01a2ac46-e52c-77a6-b8b5-c69386c27ca7	VK000081	label printed	file:labels.zpl	early shift	1798186657068753
\.


--
-- Data for Name: orders; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.orders (id, work_order, model, quantity, params, imported_at, from_line) FROM stdin;
1	004801	VK204-25	5	{"customer":"ACME"}	1798186648855560	0
2	004802	LK204-25	2	{"customer":"BETA","site":"Łódź"}	1798186648855984	0
\.


--
-- Data for Name: patterns; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.patterns (pattern, next) FROM stdin;
LK{n:4}	81
DD{n:6}	81
{n}	81
VK{n:6}	161
\.


--
-- Data for Name: releases; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.releases (id, uuid, sequence_id, model, author, note, coverage, at, station, role, effective_at) FROM stdin;
1	01a2ac46-c236-7db4-be68-a7b822957d19	1	LK204-25	lead	First version	22 of 52 faults caught (9 only by an attentive operator) (2 only by a camera), 30 escaped; 11 of 11 good units passed	1798186648118832	vm	line	1798186648118832
2	01a2ac46-c39d-7c1e-9b12-33bbbc94fedb	2	LK204-25	lead	Second version	22 of 52 faults caught (9 only by an attentive operator) (2 only by a camera), 30 escaped; 11 of 11 good units passed	1798186648477265	vm	line	1798186648477265
3	01a2ac46-c446-7795-8337-149ca27c6525	1	LK204-25	lead	return to version 2.1	22 of 52 faults caught (9 only by an attentive operator) (2 only by a camera), 30 escaped; 11 of 11 good units passed	1798186648646929	vm	line	1798186648646929
\.


--
-- Data for Name: repairs; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.repairs (id, uuid, serial, label, run, step, step_name, cause, action, part, author, at, from_line) FROM stdin;
1	01a2ac46-d733-7b53-ab3a-cb975b69ea90	VK000007	GLASS-1	01a2ac46-d494-7adf-9925-9605d8d76bcb	display_check	Display	bad dots	Replaced	glass	inspector	1798186653491206	0
2	01a2ac46-d87f-76c1-aedb-602f82a2c66f	VK000008	CURED-1	01a2ac46-d7de-76fb-bed1-fe1e8526d77f	keypad_loop	Keypad	row 3 open	Resoldered	J2	inspector	1798186653823735	0
3	01a2ac46-e388-7ce2-bb1b-c11e0e8ff17b	VK000015	PART-1	01a2ac46-e2f3-7d16-a356-a3a93cb864f1				Looked at it		inspector	1798186656648948	0
\.


--
-- Data for Name: restarts; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.restarts (run_id, "position", step, status, witness, off_us) FROM stdin;
1	0	1	observed	its silence until it had been switched on	100000
1	1	4	observed	a temporary command lock	100000
1	2	12	observed	a temporary command lock	100000
3	0	1	observed	its silence until it had been switched on	100000
3	1	4	observed	a temporary command lock	100000
3	2	12	observed	a temporary command lock	100000
4	0	1	observed	its silence until it had been switched on	100000
4	1	4	observed	a temporary command lock	100000
5	0	1	observed	its silence until it had been switched on	100000
5	1	3	observed	a temporary command lock	100000
6	0	1	observed	its silence until it had been switched on	100000
6	1	4	observed	a temporary command lock	100000
7	0	1	observed	its silence until it had been switched on	100000
7	1	4	observed	a temporary command lock	100000
8	0	1	observed	its silence until it had been switched on	100000
8	1	2	observed	a temporary command lock	100000
8	2	5	observed	a temporary command lock	100000
9	0	1	observed	its silence until it had been switched on	100000
9	1	2	observed	a temporary command lock	100000
10	0	1	observed	its silence until it had been switched on	100000
10	1	3	observed	a temporary command lock	100000
11	0	1	observed	its silence until it had been switched on	100000
11	1	3	observed	a temporary command lock	100000
11	2	12	observed	a temporary command lock	100000
11	3	12	observed	a temporary command lock	100000
12	0	1	observed	its silence until it had been switched on	100000
12	1	4	observed	the outputs, sensed by the jig	100000
13	0	1	observed	its silence until it had been switched on	100000
13	1	4	observed	a temporary command lock	100000
13	2	12	observed	a temporary command lock	100000
14	0	1	observed	its silence until it had been switched on	100000
14	1	3	observed	a temporary command lock	100000
15	0	1	observed	its silence until it had been switched on	100000
15	1	4	observed	a temporary command lock	100000
16	0	1	observed	its silence until it had been switched on	100000
16	1	4	observed	a temporary command lock	100000
17	0	1	observed	its silence until it had been switched on	100000
17	1	4	observed	a temporary command lock	100000
17	2	12	observed	a temporary command lock	100000
18	0	1	observed	its silence until it had been switched on	100000
18	1	4	observed	a temporary command lock	100000
18	2	12	observed	a temporary command lock	100000
19	0	1	observed	its silence until it had been switched on	100000
19	1	4	observed	a temporary command lock	100000
19	2	12	observed	a temporary command lock	100000
20	0	1	observed	its silence until it had been switched on	100000
20	1	4	observed	a temporary command lock	100000
20	2	12	observed	a temporary command lock	100000
21	0	1	observed	its silence until it had been switched on	100000
21	1	4	observed	a temporary command lock	100000
21	2	12	observed	a temporary command lock	100000
23	0	1	observed	its silence until it had been switched on	100000
23	1	4	observed	a temporary command lock	100000
23	2	12	observed	a temporary command lock	100000
24	0	1	observed	its silence until it had been switched on	100000
24	1	4	observed	a temporary command lock	100000
25	0	1	observed	its silence until it had been switched on	100000
25	1	2	observed	a temporary command lock	100000
26	0	1	observed	its silence until it had been switched on	100000
26	1	4	observed	a temporary command lock, and the meter, at 0.00 V	100000
27	0	1	observed	its silence until it had been switched on	100000
27	1	4	observed	a temporary command lock, and the meter, at 0.00 V	100000
27	2	12	observed	a temporary command lock, and the meter, at 0.00 V	100000
28	0	1	observed	its silence until it had been switched on	100000
28	1	4	observed	a temporary command lock	100000
28	2	12	observed	a temporary command lock	100000
29	0	1	observed	its silence until it had been switched on	100000
29	1	4	observed	a temporary command lock	100000
29	2	12	observed	a temporary command lock	100000
30	0	1	observed	its silence until it had been switched on	100000
30	1	4	observed	a temporary command lock	100000
30	2	12	observed	a temporary command lock	100000
31	0	1	observed	its silence until it had been switched on	100000
31	1	4	observed	a temporary command lock	100000
\.


--
-- Data for Name: run_ends; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.run_ends (run_id, outcome, duration_us, operator_us, serial, failed_step, failed_step_name, cause, message, marginal, purpose) FROM stdin;
1	pass	3853767	1813281	VK000001					0	production
2	fail	6458392	0		recover	Recover	no answer	the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override	0	production
3	pass	3853767	1813281	VK000002					0	production
4	fail	1777199	0	VK000003	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	production
5	fail	768308	0		write_identity	Serial	foreign serial	the unit already carries "ZZ999999 OTHER  ", which this ledger never issued, so it was left as it is: set it aside for QA	0	production
6	fail	829218	0	VK000004	write_identity	Serial	not saved	the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller	0	production
7	aborted	2849669	1213281	VK000005	display_check	Display	stopped	the input ended during a prompt	0	production
8	pass	3100107	704166	LK0001					1	production
9	error	1027083	0	LK0002	step	Values	sequence	custom.lua:12: a slip in the script	0	production
10	fail	3070515	1513281	DD000001	display_check	Display	bad dots	row 2, column 7: a dot is missing or stuck: check the joints of the glass, or replace it	0	production
11	pass	4119373	1813281	DD000001					0	production
12	pass	3759675	1853124	1					0	production
13	pass	4262055	1853124	VK000006					0	engineering
14	fail	1713164	0		keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	golden
15	fail	3397299	0	VK000007	display_check	Display	bad dots	row 2, column 7: one dot is dead	0	production
16	fail	1777199	0	VK000008	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	production
17	pass	3799106	1813281	VK000008					0	production
18	pass	3853767	1813281	VK000009					0	production
19	pass	3853767	1813281	VK000010					0	production
20	pass	3853767	1813281	VK000011					0	production
21	pass	3799106	1813281	VK000011					0	production
22	fail	6458392	0		recover	Recover	no answer	the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override	0	production
23	pass	3853767	1813281	VK000012					0	production
24	fail	1777199	0	VK000013	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	production
25	pass	978137	0	VK000013					0	production
26	fail	1472147	0	VK000014	supply_check	Supply current	current too high	the unit draws 476 mA, and may draw 285 mA: look for a part that gets warm, or for solder on an output	0	production
27	pass	3801438	1813281	VK000014					0	production
28	pass	3853767	1813281	VK000015					0	production
29	pass	3799106	1813281	VK000015					0	production
30	pass	3853767	1813281	VK000081					0	production
31	fail	1722539	0	VK000001	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	production
\.


--
-- Data for Name: run_starts; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.run_starts (id, uuid, started_at, ordered_at, purpose, station, slot, operator, model, work_order, label, link, jig, software, params, sequence_id) FROM stdin;
1	01a2ac46-c551-79ae-912b-3253a5bfbd6d	1798186648913096	1798186648913096	production	bench-1	1	early shift	VK204-25	004801	PCB-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","customer":"ACME","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
2	01a2ac46-c6bf-7155-811f-2f5818c16eeb	1798186649279345	1798186649279345	production	bench-1	1	early shift	VK204-25	004801	PCB-2	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","customer":"ACME","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
3	01a2ac46-c896-74bd-a239-55f41b6003fd	1798186649750151	1798186649750151	production	bench-1	1	early shift	VK204-25	004801	PCB-2	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","customer":"ACME","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
4	01a2ac46-c974-72b9-a1af-f2e7ed236f54	1798186649972361	1798186649972361	production	bench-1	1	early shift	VK204-25	004801	PCB-3	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","customer":"ACME","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
5	01a2ac46-caad-7e03-b36b-77e488fb97b9	1798186650285815	1798186650285815	production	bench-1	1	early shift	VK204-25		PCB-4	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
6	01a2ac46-cb7a-7e80-aa01-1e2df34367e5	1798186650490945	1798186650490945	production	bench-1	1	early shift	VK204-25		PCB-5	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
7	01a2ac46-cc44-7f48-87da-091403283cae	1798186650692479	1798186650692479	production	bench-1	1	early shift	VK204-25		PCB-6	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
8	01a2ac46-cd41-7335-929c-20eb8a31d6eb	1798186650945741	1798186650945741	production	bench-1	1	early shift	LK204-25	004802	LCD-1	sim	sim	firstpass 1.0.0	{"customer":"BETA","site":"Łódź"}	1
9	01a2ac46-ce29-7920-95d6-af3c442bbf2c	1798186651177488	1798186651177488	production	bench-1	1	early shift	LK204-25		BUG-1	sim	sim	firstpass 1.0.0	{"customer":"ACME"}	1
10	01a2ac46-cf3d-7c10-81d9-8fa857d8480f	1798186651453804	1798186651453804	production	bench-1	1	early shift	AL204		DD-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"setting","max_ma":"285","min_ma":"20","min_version":"1.0","probe":"true"}	4
11	01a2ac46-cffb-7670-b0b1-24ce98542e3b	1798186651643733	1798186651643733	production	bench-1	1	early shift	AL204		DD-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"setting","max_ma":"285","min_ma":"20","min_version":"1.0","probe":"true"}	4
12	01a2ac46-d0d2-788c-8bb9-833c13dc3211	1798186651858027	1798186651858027	production	bench-1	1	early shift	VK202-25-classic			sim	sim	firstpass 1.0.0	{"address":"82","baud":"9600","max_ma":"195","min_ma":"65","min_version":"","probe":"true"}	5
13	01a2ac46-d18d-7505-ad1a-3a612d0531e4	1798186652045653	1798186652045653	engineering	bench-1	1	lead	VK204-25			sim	sim	firstpass 1.0.0	{"address":"82","baud":"9600","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
14	01a2ac46-d30e-75b7-8a0f-de3ca3ada84d	1798186652430365	1798186652430365	golden	bench-1	1	early shift	VK204-25		BAD-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
15	01a2ac46-d494-7adf-9925-9605d8d76bcb	1798186652820747	1798186652820747	production	bench-1	1	early shift	VK204-25		GLASS-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
16	01a2ac46-d7de-76fb-bed1-fe1e8526d77f	1798186653662117	1798186653662117	production	bench-1	1	early shift	VK204-25		CURED-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
17	01a2ac46-d926-77d0-b3f3-5c12fbde35d7	1798186653990295	1798186653990295	production	bench-1	1	early shift	VK204-25		CURED-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
18	01a2ac46-d9cd-7339-ad3b-527b9ffcb5e4	1798186654157797	1798186654157797	production	bench-1	1	early shift	VK204-25		HELD-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
19	01a2ac46-dad4-75b9-9a69-c6f284ce1bdd	1798186654420348	1798186654420348	production	bench-1	1	early shift	VK204-25		RELEASED-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
20	01a2ac46-db98-7358-b272-dd056f360f8f	1798186654616478	1798186654616478	production	bench-1	1	early shift	VK204-25		RETESTED-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
21	01a2ac46-dd78-7890-806f-4ad241653256	1798186655096299	1798186655096299	production	bench-1	1	early shift	VK204-25		RETESTED-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
22	01a2ac46-de3e-7441-9a9e-8693074b8940	1798186655294014	1798186655294014	production	bench-1	1	early shift	VK204-25		TORN-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
23	01a2ac46-deef-729e-a415-5b91a3199a8f	1798186655471976	1798186655471976	production	bench-1	1	early shift	VK204-25		TORN-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
24	01a2ac46-e08f-765f-9446-7b7822958226	1798186655887238	1798186655887238	production	bench-1	1	early shift	VK204-25		WEAK-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
25	01a2ac46-e131-7cc1-90a8-0016cb494a72	1798186656049077	1798186656049077	production	bench-1	1	early shift	VK204-25		WEAK-1	sim	sim	firstpass 1.0.0	{}	6
26	01a2ac46-e1cb-7438-9064-2a15181b30f1	1798186656203408	1798186656203408	production	bench-1	1	early shift	VK204-25		WIDE-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
27	01a2ac46-e260-7aee-bd93-b1812b846302	1798186656352694	1798186656352694	production	bench-1	1	lead	VK204-25		WIDE-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"600","min_ma":"95","min_version":"7.3","probe":"true"}	3
28	01a2ac46-e2f3-7d16-a356-a3a93cb864f1	1798186656499333	1798186656499333	production	bench-1	1	early shift	VK204-25		PART-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
29	01a2ac46-e413-7c82-8a18-43f2656ef451	1798186656787137	1798186656787137	production	bench-1	1	lead	VK204-25		PART-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","part_number":"VK204-25-E","probe":"true"}	3
30	01a2ac46-e520-7875-af15-fd15c27b2ef8	1798186657056788	1798186657056788	production	bench-2	1	early shift	VK204-25	004801	PCB-7	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","customer":"ACME","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
31	01a2ac46-e57e-7a2b-9b55-ab26e05fa862	1798186657150804	1798186657150804	production	bench-2	1	early shift	VK204-25		PCB-1	sim	sim	firstpass 1.0.0	{"address":"82","baud":"38400","lock":"true","lock_levels":"address, setting","max_ma":"285","min_ma":"95","min_version":"7.3","probe":"true"}	3
\.


--
-- Data for Name: sequence_files; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.sequence_files (sequence_id, "position", path, text) FROM stdin;
1	0	custom.lua	return sequence {\n  name = "Custom test", version = "2.1", model = "LK204-25", params = { customer = "ACME" },\n  steps = {\n    recover {},\n    write_identity { serial = "LK{n:4}", customer_data = "{serial} {customer}" },\n    step { name = "Flaky", retries = 1, run = function(ctx) ctx:measure("tries", ctx.attempt, { min = 2 }) end },\n    step { name = "Values", run = function(ctx)\n      ctx:log("a line of the log")\n      ctx:attach("readings.csv", "volts\\n5.2\\n")\n      ctx:measure("supply", 5.2, { unit = "V", min = 4.75, max = 5.25, marginal_max = 5.1 })\n      ctx:measure("maker", "Müller <&>", { equals = "Müller <&>" })\n      if ctx.label == "BUG-1" then error("a slip in the script") end\n    end },\n    shipping_settings { startup_screen = { "{customer}", "{serial}" }, brightness = 50, contrast = 100 },\n  },\n}\n
2	0	newer.lua	return sequence {\n  name = "Custom test", version = "2.2", model = "LK204-25", params = { customer = "ACME" },\n  steps = {\n    recover {},\n    write_identity { serial = "LK{n:4}", customer_data = "{serial} {customer}" },\n    step { name = "Flaky", retries = 1, run = function(ctx) ctx:measure("tries", ctx.attempt, { min = 2 }) end },\n    step { name = "Values", run = function(ctx)\n      ctx:log("a line of the log")\n      ctx:attach("readings.csv", "volts\\n5.2\\n")\n      ctx:measure("supply", 5.2, { unit = "V", min = 4.75, max = 5.25, marginal_max = 5.1 })\n      ctx:measure("maker", "Müller <&>", { equals = "Müller <&>" })\n      if ctx.label == "BUG-1" then error("a slip in the script") end\n    end },\n    shipping_settings { startup_screen = { "{customer}", "{serial}" }, brightness = 50, contrast = 100 },\n  },\n}\n
3	0	vk204-25.lua	-- End-of-line test and provisioning of the VK204-25.\nreturn sequence {\n  name = "VK204-25 final test",\n  version = "1.2",\n  model = "VK204-25",\n  params = { -- an order's column, or --set, overrides these\n    baud = 38400,\n    address = 0x52,\n    min_version = "7.3", -- as its manual gives\n    min_ma = 95, -- half of its manual's typical 190 mA\n    max_ma = 285, -- one and a half times that figure\n    probe = true, -- false for a unit without a 1-Wire header\n    lock = true,\n    lock_levels = "address, setting",\n  },\n  steps = {\n    recover {},\n    set_baud { baud = "{baud}" },\n    set_i2c_address { address = "{address}" },\n    write_identity { serial = "VK{n:6}", customer_data = "{serial}" },\n    check_module_type {},\n    check_version { min = "{min_version}" },\n    keypad_loop {},\n    gpo_loop {},\n    supply_check { min_ma = "{min_ma}", max_ma = "{max_ma}" },\n    one_wire_loop { when = "{probe}", devices = 1, min_c = 10, max_c = 40 },\n    display_check {},\n    data_lock { when = "{lock}", levels = "{lock_levels}" },\n  },\n}\n
4	0	al204.lua	-- End-of-line test of the DevDevil AL204. It stores no serial: that goes on the record and the label.\nreturn sequence {\n  name = "DevDevil AL204 final test",\n  version = "1.2",\n  model = "AL204",\n  params = { -- an order's column, or --set, overrides these\n    baud = 38400,\n    address = 0x52,\n    min_version = "1.0", -- as its manual gives\n    min_ma = 20, -- no figure is known for this model: half of a VK204-25's board alone\n    max_ma = 285, -- one and a half times a VK204-25's typical 190 mA\n    probe = true, -- false for a unit without a 1-Wire header\n    lock = true,\n    lock_levels = "setting",\n  },\n  steps = {\n    recover {},\n    set_baud { baud = "{baud}" },\n    set_i2c_address { address = "{address}" },\n    write_identity { serial = "DD{n:6}" },\n    check_module_type {},\n    check_version { min = "{min_version}" },\n    keypad_loop {},\n    gpo_loop {},\n    supply_check { min_ma = "{min_ma}", max_ma = "{max_ma}" },\n    one_wire_loop { when = "{probe}", devices = 1, min_c = 10, max_c = 40 },\n    display_check {},\n    data_lock { when = "{lock}", levels = "{lock_levels}" },\n  },\n}\n
5	0	vk202-25-classic.lua	-- End-of-line test of the classic VK202-25. Its serial can be written only once, and it has no lock.\nreturn sequence {\n  name = "Classic VK202-25 final test",\n  version = "1.2",\n  model = "VK202-25",\n  generation = "classic",\n  params = { -- an order's column, or --set, overrides these\n    baud = 9600,\n    address = 0x52,\n    min_version = "", -- no limit is known for this model\n    min_ma = 65, -- half of its manual's typical 130 mA\n    max_ma = 195, -- one and a half times that figure\n    probe = true, -- false for a unit without a 1-Wire header\n  },\n  steps = {\n    recover {},\n    set_baud { baud = "{baud}" },\n    set_i2c_address { address = "{address}" },\n    write_identity { serial = "{n}" },\n    check_module_type {},\n    check_version { min = "{min_version}" },\n    keypad_loop {},\n    gpo_loop {},\n    supply_check { min_ma = "{min_ma}", max_ma = "{max_ma}" },\n    one_wire_loop { when = "{probe}", devices = 1, min_c = 10, max_c = 40 },\n    display_check {},\n  },\n}\n
6	0	short.lua	return sequence { name = "Short test", version = "1", model = "VK204-25",\n  steps = { recover {}, write_identity { serial = "VK{n:6}" } } }\n
\.


--
-- Data for Name: sequences; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.sequences (id, hash, name, version) FROM stdin;
1	b3097a1c22cddf9213fb8d2a794d6009fc299c4a3efa91ed61fcd3b2fe8459f7	Custom test	2.1
2	b4c9928c82cf1d6f1538f1272c2b706e65ac6a95695e6a9c0085f42db317c245	Custom test	2.2
3	e5189a36817126893ce82684afb27433302125469372e3f06d74500b2865d728	VK204-25 final test	1.2
4	0abaa78a3d1260807e11ef25efb8219af7031017d3a22e7ae963b2cd92778a6d	DevDevil AL204 final test	1.2
5	13b584cbbefdaec77b6a44357e56b73a4c2736654a36b60b122b831ccd300b08	Classic VK202-25 final test	1.2
6	94d1b2f6ebf27bd19538cb8e49ffcec5e35d2689c722b55af70872eae61b773a	Short test	1
\.


--
-- Data for Name: serial_collisions; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.serial_collisions (serial, station, run) FROM stdin;
\.


--
-- Data for Name: serial_data; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.serial_data (data, serial) FROM stdin;
564b3030303030312020202020202020	VK000001
564b3030303030322020202020202020	VK000002
564b3030303030332020202020202020	VK000003
564b3030303030342020202020202020	VK000004
564b3030303030352020202020202020	VK000005
4c4b3030303120424554412020202020	LK0001
4c4b303030322041434d452020202020	LK0002
0001	1
564b3030303030362020202020202020	VK000006
564b3030303030372020202020202020	VK000007
564b3030303030382020202020202020	VK000008
564b3030303030392020202020202020	VK000009
564b3030303031302020202020202020	VK000010
564b3030303031312020202020202020	VK000011
564b3030303031322020202020202020	VK000012
564b3030303031332020202020202020	VK000013
564b3030303031342020202020202020	VK000014
564b3030303031352020202020202020	VK000015
564b3030303038312020202020202020	VK000081
\.


--
-- Data for Name: serials; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.serials (serial, pattern, number, model, run, station, borrowed) FROM stdin;
VK000001	VK{n:6}	1	VK204-25	01a2ac46-c551-79ae-912b-3253a5bfbd6d	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000002	VK{n:6}	2	VK204-25	01a2ac46-c896-74bd-a239-55f41b6003fd	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000003	VK{n:6}	3	VK204-25	01a2ac46-c974-72b9-a1af-f2e7ed236f54	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000004	VK{n:6}	4	VK204-25	01a2ac46-cb7a-7e80-aa01-1e2df34367e5	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000005	VK{n:6}	5	VK204-25	01a2ac46-cc44-7f48-87da-091403283cae	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
LK0001	LK{n:4}	1	LK204-25	01a2ac46-cd41-7335-929c-20eb8a31d6eb	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
LK0002	LK{n:4}	2	LK204-25	01a2ac46-ce29-7920-95d6-af3c442bbf2c	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
DD000001	DD{n:6}	1	AL204	01a2ac46-cf3d-7c10-81d9-8fa857d8480f	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
1	{n}	1	VK202-25-classic	01a2ac46-d0d2-788c-8bb9-833c13dc3211	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000006	VK{n:6}	6	VK204-25	01a2ac46-d18d-7505-ad1a-3a612d0531e4	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000007	VK{n:6}	7	VK204-25	01a2ac46-d494-7adf-9925-9605d8d76bcb	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000008	VK{n:6}	8	VK204-25	01a2ac46-d7de-76fb-bed1-fe1e8526d77f	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000009	VK{n:6}	9	VK204-25	01a2ac46-d9cd-7339-ad3b-527b9ffcb5e4	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000010	VK{n:6}	10	VK204-25	01a2ac46-dad4-75b9-9a69-c6f284ce1bdd	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000011	VK{n:6}	11	VK204-25	01a2ac46-db98-7358-b272-dd056f360f8f	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000012	VK{n:6}	12	VK204-25	01a2ac46-deef-729e-a415-5b91a3199a8f	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000013	VK{n:6}	13	VK204-25	01a2ac46-e08f-765f-9446-7b7822958226	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000014	VK{n:6}	14	VK204-25	01a2ac46-e1cb-7438-9064-2a15181b30f1	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000015	VK{n:6}	15	VK204-25	01a2ac46-e2f3-7d16-a356-a3a93cb864f1	01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	0
VK000081	VK{n:6}	81	VK204-25	01a2ac46-e520-7875-af15-fd15c27b2ef8	01a2ac46-e484-7c9f-9d20-1b3cf40ddde3	0
\.


--
-- Data for Name: service_intervals; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.service_intervals (id, uuid, station, insertions, at, from_line) FROM stdin;
1	01a2ac46-c4f1-7267-af7c-3da80e6c4ed7	bench-1	500	1798186648817502	0
2	01a2ac46-e4e3-7a94-bc91-2748ed4cdec4	bench-2	500	1798186656995310	0
\.


--
-- Data for Name: services; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.services (id, uuid, station, slot, text, author, at, from_line) FROM stdin;
1	01a2ac46-dffb-7927-a1e3-463d4ae33f96	bench-1	1	New pins	inspector	1798186655739003	0
\.


--
-- Data for Name: settings; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.settings (name, value) FROM stdin;
version	8
id	01a2ac46-be58-7ad7-8894-82b99373cd32
place	7723152797472517849 00000001 16517
kind	simulated
\.


--
-- Data for Name: shared_verdicts; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.shared_verdicts (id, uuid, serial, label, ordered_at, started_at, purpose, outcome, model, work_order, station, slot, failed_step, failed_step_name, cause, message, from_line, steps) FROM stdin;
1	01a2ac46-c6bf-7155-811f-2f5818c16eeb		PCB-2	1798186649279345	1798186649279345	production	fail	VK204-25	004801	bench-1	1	recover	Recover	no answer	the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override	0	recover
2	01a2ac46-c896-74bd-a239-55f41b6003fd	VK000002	PCB-2	1798186649750151	1798186649750151	production	pass	VK204-25	004801	bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
3	01a2ac46-c974-72b9-a1af-f2e7ed236f54	VK000003	PCB-3	1798186649972361	1798186649972361	production	fail	VK204-25	004801	bench-1	1	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop
4	01a2ac46-caad-7e03-b36b-77e488fb97b9		PCB-4	1798186650285815	1798186650285815	production	fail	VK204-25		bench-1	1	write_identity	Serial	foreign serial	the unit already carries "ZZ999999 OTHER  ", which this ledger never issued, so it was left as it is: set it aside for QA	0	recover\nset_baud\nset_i2c_address\nwrite_identity
5	01a2ac46-cb7a-7e80-aa01-1e2df34367e5	VK000004	PCB-5	1798186650490945	1798186650490945	production	fail	VK204-25		bench-1	1	write_identity	Serial	not saved	the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version
6	01a2ac46-cf3d-7c10-81d9-8fa857d8480f	DD000001	DD-1	1798186651453804	1798186651453804	production	fail	AL204		bench-1	1	display_check	Display	bad dots	row 2, column 7: a dot is missing or stuck: check the joints of the glass, or replace it	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check
7	01a2ac46-cffb-7670-b0b1-24ce98542e3b	DD000001	DD-1	1798186651643733	1798186651643733	production	pass	AL204		bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
8	01a2ac46-d30e-75b7-8a0f-de3ca3ada84d		BAD-1	1798186652430365	1798186652430365	golden	fail	VK204-25		bench-1	1	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	recover\nset_baud\nset_i2c_address\ncheck_module_type\ncheck_version\nkeypad_loop
9	01a2ac46-d494-7adf-9925-9605d8d76bcb	VK000007	GLASS-1	1798186652820747	1798186652820747	production	fail	VK204-25		bench-1	1	display_check	Display	bad dots	row 2, column 7: one dot is dead	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check
10	01a2ac46-d7de-76fb-bed1-fe1e8526d77f	VK000008	CURED-1	1798186653662117	1798186653662117	production	fail	VK204-25		bench-1	1	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop
11	01a2ac46-d926-77d0-b3f3-5c12fbde35d7	VK000008	CURED-1	1798186653990295	1798186653990295	production	pass	VK204-25		bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
12	01a2ac46-dd78-7890-806f-4ad241653256	VK000011	RETESTED-1	1798186655096299	1798186655096299	production	pass	VK204-25		bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
13	01a2ac46-de3e-7441-9a9e-8693074b8940		TORN-1	1798186655294014	1798186655294014	production	fail	VK204-25		bench-1	1	recover	Recover	no answer	the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override	0	recover
14	01a2ac46-deef-729e-a415-5b91a3199a8f	VK000012	TORN-1	1798186655471976	1798186655471976	production	pass	VK204-25		bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
15	01a2ac46-e08f-765f-9446-7b7822958226	VK000013	WEAK-1	1798186655887238	1798186655887238	production	fail	VK204-25		bench-1	1	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop
16	01a2ac46-e131-7cc1-90a8-0016cb494a72	VK000013	WEAK-1	1798186656049077	1798186656049077	production	pass	VK204-25		bench-1	1					0	recover\nwrite_identity
17	01a2ac46-e1cb-7438-9064-2a15181b30f1	VK000014	WIDE-1	1798186656203408	1798186656203408	production	fail	VK204-25		bench-1	1	supply_check	Supply current	current too high	the unit draws 476 mA, and may draw 285 mA: look for a part that gets warm, or for solder on an output	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\nsupply_check
18	01a2ac46-e260-7aee-bd93-b1812b846302	VK000014	WIDE-1	1798186656352694	1798186656352694	production	pass	VK204-25		bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\nsupply_check\none_wire_loop\ndisplay_check\ndata_lock
19	01a2ac46-e413-7c82-8a18-43f2656ef451	VK000015	PART-1	1798186656787137	1798186656787137	production	pass	VK204-25		bench-1	1					0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop\ngpo_loop\none_wire_loop\ndisplay_check\ndata_lock
20	01a2ac46-e57e-7a2b-9b55-ab26e05fa862	VK000001	PCB-1	1798186657150804	1798186657150804	production	fail	VK204-25		bench-2	1	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	recover\nset_baud\nset_i2c_address\nwrite_identity\ncheck_module_type\ncheck_version\nkeypad_loop
\.


--
-- Data for Name: spoilt_blocks; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.spoilt_blocks (pattern, first, last) FROM stdin;
\.


--
-- Data for Name: stations; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.stations (id, name, synced_at, visits, restore) FROM stdin;
01a2ac46-e484-7c9f-9d20-1b3cf40ddde3	bench-2	2026-12-25 08:17:37.235952+00	9	0
01a2ac46-bdba-7b27-af9c-2fb4e8d64c5d	bench-1	2026-12-25 08:17:37.289551+00	78	0
\.


--
-- Data for Name: ties; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.ties (id, uuid, label, serial, pattern, number, model, data, proved, at, ends) FROM stdin;
1	01a2ac46-c551-79ae-912b-3253a5bfbd6d	PCB-1	VK000001	VK{n:6}	1	VK204-25	564b3030303030312020202020202020	1	1798186648913096	
2	01a2ac46-c896-74bd-a239-55f41b6003fd	PCB-2	VK000002	VK{n:6}	2	VK204-25	564b3030303030322020202020202020	1	1798186649750151	
3	01a2ac46-c974-72b9-a1af-f2e7ed236f54	PCB-3	VK000003	VK{n:6}	3	VK204-25	564b3030303030332020202020202020	1	1798186649972361	
4	01a2ac46-cb7a-7e80-aa01-1e2df34367e5	PCB-5	VK000004	VK{n:6}	4	VK204-25	564b3030303030342020202020202020	0	1798186650490945	
5	01a2ac46-cc44-7f48-87da-091403283cae	PCB-6	VK000005	VK{n:6}	5	VK204-25	564b3030303030352020202020202020	1	1798186650692479	
6	01a2ac46-cd41-7335-929c-20eb8a31d6eb	LCD-1	LK0001	LK{n:4}	1	LK204-25	4c4b3030303120424554412020202020	1	1798186650945741	
7	01a2ac46-ce29-7920-95d6-af3c442bbf2c	BUG-1	LK0002	LK{n:4}	2	LK204-25	4c4b303030322041434d452020202020	1	1798186651177488	
8	01a2ac46-cf3d-7c10-81d9-8fa857d8480f	DD-1	DD000001	DD{n:6}	1	AL204		0	1798186651453804	
9	01a2ac46-cffb-7670-b0b1-24ce98542e3b	DD-1	DD000001	DD{n:6}	1	AL204		0	1798186651643733	
10	01a2ac46-d494-7adf-9925-9605d8d76bcb	GLASS-1	VK000007	VK{n:6}	7	VK204-25	564b3030303030372020202020202020	1	1798186652820747	
11	01a2ac46-d7de-76fb-bed1-fe1e8526d77f	CURED-1	VK000008	VK{n:6}	8	VK204-25	564b3030303030382020202020202020	1	1798186653662117	
12	01a2ac46-d926-77d0-b3f3-5c12fbde35d7	CURED-1	VK000008	VK{n:6}	8	VK204-25	564b3030303030382020202020202020	1	1798186653990295	
13	01a2ac46-d9cd-7339-ad3b-527b9ffcb5e4	HELD-1	VK000009	VK{n:6}	9	VK204-25	564b3030303030392020202020202020	1	1798186654157797	
14	01a2ac46-dad4-75b9-9a69-c6f284ce1bdd	RELEASED-1	VK000010	VK{n:6}	10	VK204-25	564b3030303031302020202020202020	1	1798186654420348	
15	01a2ac46-db98-7358-b272-dd056f360f8f	RETESTED-1	VK000011	VK{n:6}	11	VK204-25	564b3030303031312020202020202020	1	1798186654616478	
16	01a2ac46-dd78-7890-806f-4ad241653256	RETESTED-1	VK000011	VK{n:6}	11	VK204-25	564b3030303031312020202020202020	1	1798186655096299	
17	01a2ac46-deef-729e-a415-5b91a3199a8f	TORN-1	VK000012	VK{n:6}	12	VK204-25	564b3030303031322020202020202020	1	1798186655471976	
18	01a2ac46-df91-722f-b59f-f5703c1b44ea	TORN-1	VK000012	VK{n:6}	12	VK204-25	564b3030303031322020202020202020	0	1798186655633354	01a2ac46-deef-729e-a415-5b91a3199a8f
19	01a2ac46-df91-720c-9676-b2afee355e53	NEW-1	VK000012	VK{n:6}	12	VK204-25	564b3030303031322020202020202020	1	1798186655478932	
20	01a2ac46-e08f-765f-9446-7b7822958226	WEAK-1	VK000013	VK{n:6}	13	VK204-25	564b3030303031332020202020202020	1	1798186655887238	
21	01a2ac46-e131-7cc1-90a8-0016cb494a72	WEAK-1	VK000013	VK{n:6}	13	VK204-25	564b3030303031332020202020202020	1	1798186656049077	
22	01a2ac46-e1cb-7438-9064-2a15181b30f1	WIDE-1	VK000014	VK{n:6}	14	VK204-25	564b3030303031342020202020202020	1	1798186656203408	
23	01a2ac46-e260-7aee-bd93-b1812b846302	WIDE-1	VK000014	VK{n:6}	14	VK204-25	564b3030303031342020202020202020	1	1798186656352694	
24	01a2ac46-e2f3-7d16-a356-a3a93cb864f1	PART-1	VK000015	VK{n:6}	15	VK204-25	564b3030303031352020202020202020	1	1798186656499333	
25	01a2ac46-e413-7c82-8a18-43f2656ef451	PART-1	VK000015	VK{n:6}	15	VK204-25	564b3030303031352020202020202020	1	1798186656787137	
26	01a2ac46-e520-7875-af15-fd15c27b2ef8	PCB-7	VK000081	VK{n:6}	81	VK204-25	564b3030303038312020202020202020	1	1798186657056788	
27	01a2ac46-e57e-7a2b-9b55-ab26e05fa862	PCB-1	VK000001	VK{n:6}	1	VK204-25	564b3030303030312020202020202020	1	1798186657150804	
\.


--
-- Data for Name: traces; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.traces (run_id, packed) FROM stdin;
1	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d452e14d2679c9b8ca7fd24c7e2669e625d9f5cdcc8b19339919df9b3476a18254d4459436a09282cda298222e04c16ec445b30956505041c185929d880bc58de88ddf7979d3995c27a16284f63dee3de77ee7bc73eecf39ef5cd65a2cacda8e28e4992e3ffb7d93c94d2e2765d7d59903c3f5ff303c4653ca341e44cbbf76688d6cae7aaba581b78bfadf20bb1ad25c6a5742159efdc21ddb2d594e491452aeed5cb4334f8b6cc9156e3667e7d3b658c997b2392062d1ca88946de785bb9a2da517ed0c1d6c487632e1f980978d066deff5fa4a7bad8abf47dc855ea3df5c7683cb752efbe5948ccb19d9c7e415269321f92293d7c3f2dd00c553af5c67082a63fd729de6b245b9cd99dc0ea0d5a1d5a3696841268def3fe250689177108898b6f1573b862139082816f5872d329a90c6cf673c4543c61ec18adc4f52a3b96c7e49582511edeed07591b25632ac8922f9ed3036bc9bb8ca46bf050c0ba7859417e3f1f0139d96c677ad9edbce3782dadee580b6f70a1ad16afe28ac2c6309d961c6757a22c27fa4f1f517b40b21d9b516c4ccb04a50978d5148f460925e121ade68fb51cddd6a6ef333746161732d5849576f711f3fe9915bfbc41f1d0ff93f6cdef7d3a5c0a8152c7ea01c0c96f76b64a5254af672b1e058ce25912e2c2f5bf98cc815d24b38e74e9cb389108a233c7450bd4c7d3e022a8009a2d57c194312ef70dec43e1fd869d51e87c6194838680494b16fb9fca6b7af7f60706878e4dc687c6c7c623231357d7e2669cececd5ba974c65e786631fbec526e395f283ee7b8a5958babcf5f92c61fd71ef2e2711273bcc01a64928369fba045631b513098752f01a06cebc23e33ac02e304205dd87ba401e6bcaa31af027d2a304240b58d0955634605922ad0afda38a76ad02a0fac25a102a66a6340d5185581b80a4ca93666558d411518528131d5c6b4aa31a702770f6aed297f95749e2174b39cba007575d4d553a751178411e3271d21d0204d523049c1240593144c4fe1cb27f6157c33f8e46673e513d804b2e523be832a1ddf5b1552715db6e3b9a17f397cee045e7ee16e848729c2d118a2fc3428071d07dd00d508f765bb445ffdea440f65496224799a8f6f202d763fbde6db823c8c6fcab68a1893ad38e810da4be0e917df00da04dac3dee445a790b2457bb71ee91888f5ea9df42b1f8c0ac7b632ae688f8adb1ff663ba7d54ace874280e2848e7507a8639670956eb2159e00859dd11b2fa436467e5047bcc7f30a379ef406efc8972fac356b32a0c608ac61d14b91a324afec3645e4daefaee6478ff2587aacc179d546587edd689006b8ac4ba62e4fec7b38802ef16708a86bb6d189ec2ad814be3fac3e06bd5cadba89537efa556debfd5f101abb8ffea62755cb512b949b5f340ad04f68f9a89f0c1dd308a72e2be338dbb16984656b949fd0db4f2d4d4
2	\\x8444780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963d4641a45d968382307ec68688c8606bc60444b0c68dcd1120939a98c86c66868e0ca38a36963346d8ca60d48631bad1241e38ee694d19c329a5346730ab0578e5632e0e78e961ba3e5c668b9315a6e8c961bf8cb49fcb2a3a5e868293a5a8a8e96a2a3a528fe7212bfecb02f456757a3cd97b9e564e6652b249628181a191828242596a6a04eb09d7dcb86a2e3ea147614feb9b76c70238c4cb01ab1ed18338a96ed68fcfd6f51e581eae1469a586035f2cd274614235f13e07f99c984ae1e6e85a519562bda3a51ad6845e3a3cba3f309a9efdb8061be172c2e8c2cb07bfb90138a2f68c73d482f8b4e65a2f9081e06c616d853d34d4b141d68dc5b14c852d128fcce20c9a2470968fe858790a939f694fbd10045c740713f0c0e67a079ff67385ae0f8c1329da1a129f622b04303454b272a7748c80e4e474ef0470b5878d236b48447851a74e1475a1a003ba54484
3	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d452e1652679495ce53f69263f9334f392ecfa66e6c58c99cc8cef4d1abb50412aea224a1b5049c166514c1117826037e2a2d9042b28d882820b4b76455c286e446ffccecb9bcee43a091523b4ef71ef39f73be79d737fce79e7b2e6427ec576443ec774f9d5ef1b4c6e7039213b2e4fef1baefd87e1119a52a6f1285afeb54dab67b3955b2d0dbc1dd4ff06d9e590e652bb142af3ec17eed86ed1728a229f746de7bc9d7e5e648aae7033593b97b2c572ae98c902110b565a246d3b27dc954c31b560a7e96043b29d09cf07bcacd769bb6fd796db5b15fc03e22ef4eafde6b26b5cae71d92727654c4ecb5e262f319908c95799bc1a961f06289e7ae41a4350196b176b34972dc82dcee45600ad06ad164d430b3269fcf819874293bc8540c4b48dbf221886e400a0aea83f6c92d1b8347e3ee5291ab2eb09acc8fd223992cde416855514d1ce365d17496b39cd1a2892df0f63c33b892b6ff47bc0b0705a4869311e0f3fd12969fcd0ecb96d7f27a8ed5e0c68bb6fa011ade40fc34a3216976d664ca72722fc471ab7bfa15d08c98ed52066865582ba6c9442a21b93f492d0f0465b4f6aee66638b9fa1f3f31babc172ba7a8bfbfc598fdcd823fee868c8ff61f3a19f2e0546b560f103657fb07c5c252b2d51b4970a79c7722e88547e69c9caa545369f5ac439b7e39c4d84500ce1a183ea25eaf31150014c10ade44b1892789bf306f675ff76b3f634344e41c2415b4119fb9ecb3b3dbd7dfd038343c3674662a363e313f1c9a9b3d309736676ce4aa6d2f6fc0b0b991717b34bb97ce125c72d2e9f5f79f98234feb8f298178f1398e3395627131c4ccb274d1a5b8f82c1ac7b0800659be7f6982115182300e9c23e220d3067558d3915e8558161022a6d8cab1ad32a9050813ed5c619558356b96f2d711530551bfdaac6880ac4546052b531a36a0ca8c0a00a8caa36a6548d5915b87f50abcff9aba4f30ca19be1d405a8aba1ae963a8dba208c18f77484409d3449c1240593144c52303d856f9fd953f0cde093eb8de54f6013c8a68ff80e2a747c6f1548d975c98ee786fee5f0b91d78fd95fb111ea608476388f293a01c740c741d5423dc97ed107df3bb63dd9425f1e1c4493eb68eb4d8f9f28a6f0bf230be29d92a604cb662a08368af81a75f7c1d680368377b97179c7cd216914ebdb5adbfab476fa75ff9405438b6957645242a6e7eda87e9f652b1a2d3a138a0209d45e919e29cc559b587648143643587c86a0f909d96e3ec29ffc18ce6bc03b9f627cae94f9b8daa3080291ab750e4aac828f90f927935b9e2bbe3e1bd971caa325f745c951db45bc702aca123126925f7774f230abc5bc0091aeeb4607802b7062e8dab8f83af562b6fa2565e7f905af9f056c747ace2feab8bd551d54ae426d5ce7db512d83f6a26c20777c328ca89fbc114ee5a60ea59f926f537a48ad4c9
4	\\xbb1b7801ed56cf4f1341149e05b66e900462b87831134c482431a92e6cc193e53714a5405be0c6b65d6ca5ddc5dd05e4e209133d60024d3462a21c8c24c69b895ebcf542d4440f9a68e21fe0c178d07831f1e19bedf6070334124ba209dbbcbe37dfbcccfb66e67bdb92a659634133a9a1132fbcfcb14e605d8061f0ad86b60d337f31ace0521c8dff71e56fad623d99283d6a50f0e363dfdf716e55122d662b5231265f0553b36cd5b4a911b534735e8b9fa349dba25632a5e9318dcee9763285084da8711ad5349d5a0b493b96d0e2ec62256823d4a98155d6eac4ad9b3545bb5112ff216e615ebd6b1679284046802e18810084a093c00a81b004d7083ca885fb554c4f7ec81014959259aa162d9280ac40205b85568d568326a27908289f9e0a98d008af5088485bf975168712f420d421bbc3469083a07c69711215e8388e3bb25e440753497d86aa3695db5bbd5e1a55e7e2a48129f94e2d1e783b8b8a077d1b31dc38db487e334e8c75e451503e363965db6e79c4ada52a71eb3a1af3a571392c3f4782d01a0978d92353f701e5dd1b760a12f8963dc80c7789de22434c12e791a4d3848a33ca9e10ad8d63cd6e874e4faf2f7b8aedea6ceed929c73dcf3977541977106bfef374993076138b2b94ed6279bc4b57aad4d6d2b386a99a8b3466a4d3aa1ea729233683f7dc86f71c410905501e5ef4debc7763193d458c325f1ae7316ce24d416820afbb379bc49398d1823302fa33e809f920c07b7f6757774f6f5fffc06060e8c2c5e1e0c8e858281c199f9854a3b1b8367d2991bc3c934aebc6ec15d3b2e7e617ae2e82f2f3de51478fc3c8718ad44158c0a0f949a348d6640c90b59f01e8c9c6542ee8e301f2f908ce60bfe40296eb203b837de7f0a5c6786092016cd94753b9a093cfe8e7018edcbe3995d91b5f2ac403611ee8624029ff013e83a35b38d40af0e66b07f9da111ee8e681417e8dbde85680375f7b84af3dce67f4f0402f0fe4e856e02c77f6005f6a94072618507af785565b3e8d9d28bdbd5b8d098583db191c08ed32f2de63aa40ec90cfe17dedd5ff87dad88736f26f8a6c26ff06603fcd1229fe1bfc0df38eee73
5	\\x8c0b7801d553416b1341147e9b76c252848af4e2451e3d087a0aa6dd763dd54aa0a8100d1124b74d764a9626bb65676bf1d253053d5468030a1e34070fe255d08b277bd35f20f813c483e2d187df2c5bd3480f058522e1cbf7deb7c3bc9979dfa3d9f56453a79cc454910f3f86244347eab2b0d71c4b077f91fec3adfe38c6ffb8f3b739354d770e3fb578f82dd8ffeff8b6e72a63b1eb8e62faeaa4da64419a71d2363abdabc3cb1c65864dd4d37147f3469c453d28dc0d426e6b1db3d98cb24e5787b6b1aecc13e73550e5e929d57a3899c307fb0f00cb87c088ebd09be015a0063400ab3374039e2e60e885230347aeca2db92e4d5926d925b9edca16c9f3297956b27eba220382a9bcc1f68432d4957d8764bf044c00938002ca24dee7d70e16ccc8471811c7f67e5e42ea4a0d925f2dd219a9de14efcbc57ca127fe59dcc8bc6b5feb45f11a07195717e72a156e071b219db64e7e3285075fb4d1e8a11f432b2e727019cbb674b521dea7d9bcecfca3b26a6d9754eb7e49f9e01c0771c10cbd8eb8095e01d7c00db0d5996ed83e2fa1723e595e9ebd3fa7cccb33e78bb15b5d1dee944733989ff8cd85e3d2db63af3cd93d8bea27745cdbeda31c603b5ee0b71be8d511a31670a6fbeb491aa4f7b893f4fb411c722fe9acd9c9da8147d06feb131f3ce691421bf308b41ad635ac3fac4f68e4845fe1d06941
6	\\xb70b7801d553bd4b2341147f1bddb088a01c363632a43838ab6092895aa9878d0a7a878aed263b92c564577656c5c64ae12c1462c0030b4d717070ada08d5d3a2d6c6c0eee4f100bc5f25eeecddeca460922a8a0b3fcf67dcc30ef637e0f128bee8af098eb40124f6fab80550d2731bb337dcfac3cc37cc1ab1ea4f11e6fbe4eeb1d30d7d86ae4f465d5ff86f6760c5d2a948d48872bcd13d2373d9fb93929bc65610d32db974cda45e1e4055b727cbb481e56302d9613c26172c5f6f30561a9873530032c884151f6daf5fa666b846f0dfa13fd92ce758490f043c38a869ff10b8ee3348e009601670c5c033c68c3fd98e2d330568048c52beb2dba8402d634c05a8cd0426825e8843820ff73a8d1812e3c232252dafc6f1f99068e926b20159a5d989a427ed91b1ce438d04d15c993dc58d1761698e9b3547f3a99643973c9824ec5e4ef6dd4f07ea5458dde251f15ae0ab92b26d0294eea2bf2df89206c663baed7d7637a7d83a064a3fe98ef6e0fa6303d3b9e542bcdc285fce25c75c1c0ec569c32a32a494a98509418a2248321e48155ebd1e5cf0f1fc3099d9faf6ec5a3710d8a3bfa1488e3ff22b45e46bcc69d6f3e5d458c66640989729f2cbf9a4ca5c97c515a743dd35b6579b754321d8b15ddfc02bd7386def9c9146a46358898f00f46369911
7	\\xc3147801d5554d685c5514be7792378c31d010b2e9462f514a2d0aaf99cc4be22aff4933f999a4999764d737332f66cc64667c6fd2d8850a52d12e5269032da4a0591423e2421074232ecc2658a185565070217427c585e246f4c4efbcbce94c2e6910aca06f38f73bf73be79d7beebbe7cc15ede5d29aeba9525198f4f56f5b82b6244d51d7d5d903d38d7f307d8ca1b434fe8f917fe9348e89f9fa4f4d167e5d3cfe0adbd598e1b35c89d574f1b3f45cbfe2781555caf8ae77decdbda8f2155ff9f9825bccba6ab558c917c0a82527a732ae5b54fe5abe925d72737cb0314a0815ac8155369b8dbd4b8d3579a74eff9bbc0fbf63a1f8e2a6a40d4903344d499aa57e415704a563f4baa0f79be8bd08d7531f6d081495b571b1c1f0c512ed48413b114803a4116240a282ac1f3e957068a35b2844a46dfdd981698c8640f5c4c3691bc553643d3815385ad4731c3bf2bfc88c15f2c565e55454bcbbd33455c659cd8916aee4eb4df8e0ddacd53ef43570d8386fa4ba9940c73af119b2be6f0f964d5c8e1a7b1723c6de5b10c67afd28ae6a1329eab493263f09153e64ddbbcd5f21465deb5164865d027d31ce25d18b248326b482d9ce5386bfdd7a22ecd0c5c5adf568ad5d83cd7df65c009fef43387b3cf06fc4fccfa7cb857158b1848572b0583e3aa42b1d557157ca25cff12ea86c6965c529e654a1945dc6392770ce364a2889f230816615433d0154e01463bd5ee5d0c4bb52b6886f0677db8d67e0710a16093c0d14e23b49dff6f50f0c0e0d8f8c9e194b8e4f4c4ea5a667cecea6edb9f9052793cdb98b2f2de55f5e2eac144be5573cbfb27a7eedd50b64fd7ee3c9a01ea790e339d14c6909e5c4c76d86d88c4341d67d4c00c5f6b97d654427269840bb880fd803ca59dd634127fa75629489fa1893bac7ac4ea47562408f7146f7e05d1ed84b4a276c3dc6a0ee31a613499d98d663cce91e433a31ac13e37a8c19dd635e271e1ed4fa0be12ef93c6318e6240f111e1a7868e4c1e0218a20d64f264aa0996c76b0d9c166079b1decc0e1ceb3fb0e6118bcf2616bed15c404b31d32e102753ee16a754c6de96a9c6019fe2fc79abb91375f7b58e14d5ce110812a3f0994c009e026d0603eb4dd677cfbee13bddc25a9d1f44939b189b6b8ffe58d3016ec4d78a71aab8c39c74a0287216f40e7bff866600bb057bc2bcb5e29e3aa8e6ef374e7604f9f99e0bff2a1b8f25c27e7ab8eb8faea9301a4dbcf97159f0ed70117e93cae9e1129454a1cf6b02d7284ade1085be3236ccfd3a4783a7c90d142702037ffc075fae376ab6e8c2045eb162eb9436cdcfc8fb2057772f85eed56fa0be5bbbd4f
8	\\xab0e7801dd54bf6fd340143eb771e5a20e0c96584f0831744a49eb02125293120a24d0145228a3135f1ad3c40e3eb7a10bca80040831a459ca0f958c088184c49fd08d1f120b12121d589840488060eb0bef8c23c751a85a6081449ffddebbf39def7ddf67b2b7625799436d8b44e1d9b72681a604d330be920da58d3f48ffe2525daff12faefc65541e24739dad060dffe3e2fa15c75614990bd49520269f24877157775c6ae73873969871989a2ea7dc2c312bcfe8a2e59a25acd0a26ed01c6316e555d3cd1799218855608c506f0fdce5ce90dcba110970bd23de669de3bc411f9c3c91a021c124cc400ab29020b0da827a0d6615b842e0fe2e58eb13928a4383a0aeb4b76bfd322745589708acf721fa1111848c1820a06d3c9570c21b095ec713934793c7a68e9f38994a9f3a3d9d993973363b7beefcdc053d97375861be685e5c28952dbb72c9e1eee252f5f23268efaf0de1d32a3c4725e3b9b5cd03982a90c4d2a1989faa10cb80f661d81b19ebee47bb07dbed0bc9c0683a158d46476822998d53f103edc17771ccb4a07902b9f58ca579d9d523327fb56fbfefba42a1796b20b0e06e61bd17b15fdf5e6e31167eee7f98f94845af1c143d093c226a3d3df2b0874774eab272c576746799e6ed7259b70c5ab2f30bc212487c1ac94e21a26d20e923185344029144641171ac8b5a08644aa725d362d42e50b7c870dd7974d9c44f11d43e473c25884b10a75322f6b412aa77cef9ad58a1b4794f42bde3a184fc576ba07d140257a16ef85adfa9186fb6f6783adc8a04fc48898f95478888c94e49b8db410236b94d448804ac7b2474132048111ec735f8bb8d61153572bbe635008b8f557c9b1e2cfb9b8436102c633ddebd81c849e0d41f709ff982
9	\\xd80a7801dd93cf4fd36018c7df0225c570f0b03fe089311e3c351b14342171cc89ba4d868e1f1ebbf61dad74edec5b985c0c0712f5e00176311e6047623890f827705349bc9898c8959389070ddc7ce0799791328286442fdae6d3becff3fe6a9feffb65976a419d8710f84cc777fb4d864d05c77168b5d41136fe20fc8b4b9dfa8c7f71e5ef036a1f9b39596a34e81e92cf1fd4b7aaa942b2a2c56df64d09b988cc3082a02c78b8c0edebe0460284eb71dfe230ef47ae4719704c1bca9cfb20ea6e6439dc96c26a38c8a0b507edf2ba5f3d7cd113f3fc44fb9c7941e3fada08b6a56043c10c4e600e4b38caf0d521ae2ce1a4864f19ae5fc0b52e79a4d2d86074ae8c2f6bddaa600e6e2b0cb7bb886ea28750895e86c6ee5b85067c56f0537a3473337b6becf69dbbb97ce1de7871e2fe83d2e4d4f4cc43b36cd9bc32ebb88fe6bcaa1fd41e87229a5fa83f594463ef593fcd4ee07b3ac9f4dfc6cf24851a6629752dd50e13982aa2f1f56aab67f0743d8e6b70debab0220ee473baae27219d2964415e686c1cc8dfcc4b996f90b62d6319ad687944151f2f5f69bbae5269beec8d2d78515aef43ead7af9ddff475cefb1f466e26c82bc3b226b14764ee4c8fbc39c3232644bc5a0b42335c042ba8564ddf062fb0e6a42548f83c899d23f46348f424b581481319a24064292f731db031133cd7e71054207238ad3bcb62598f00e53b6d90
10	\\xdb127801d5554d4c1341149e29dda6220742b870d1091a8244934271014f2d50fe0be5a7056e6cdbc5564a5b770bc84125468d1ed0008941b890980831313131d18bd1442e4438981813633c987052130f1a2f4607df5b96b64c2a17e1e0366fde9befbdf9deecbcb71d529a4c4ca81a4bc48983bffab144f812e55dbc66b66fd774ee1fa6fb48256ce37f64fe562d959081eca3e632fc6a70fc0ebe59bba4a3ccd83336f94a35554f295a8a2582baaa8dabe1332c9ad2991e8da9f190cac6e2a9680c101651c22ca8aa71a64f4453a1881ac6c2ce533e477903efe6edbc8fd7133ebfc567a6b8dfce2f19e576f339023597d73f59249d44f82a257cd5029207620591406c84cb1f1e530828e6ebd027c4cee5df5530b5730f40754e735acc9d3e2e7fa93002655e57b25820e9cf826db1687c842929e6acad76385850190b93426cb43bf9701eb56865ce01b19b564937c5b06fc01cf2387bb8fcbed4485b336d83a5b08d5b369877e091ba80c56862d998bd3c22e92b456566870f0f2f4ddb32ed6e647f72623fd4d37d61d9bd9783e034331c04b5c9b95735b18250d17465c9831c5dadb0943a9a4c688a36c94289d151251e66b144688430be466921d9685c2b958e5db5481520f49a45aa044dc83bcadfbaeb1b1a3d4dcd2dad6ded1ddece2e5f774f6f9f3fd03f30a804436175f86c247a6e24361a4f24cf6b7a6a6c7ce2c224977f2e1e367aa90bfa688814703f05a3ec61b144169c604087b911004d9687b68d6611f08a402f02d094e43e2e0163508ca817811611e844209ba34f8cf08b408308b48a1cf896bbdec527020111681439dac4887611e816817e91c323463489408708f4881c036244ba50d3a7ccb7c47ada61e8a7385870c8c3c18a8384830d48e4cf0e6881021ec080000604302080010123e0f5f1ed009306962c1765960027202b266226c842cc6c594826f50e8f9106ff2821e79ae5cac57487e7ef7438e872b3e3bda0174024c008763fe84dd4d7df1c72e157e26bf19753ef027c169bcf17810bfcf8b5a4b9c04e024641b7836e027d19f416e8029042b05de4364d6a89a0caaa6a1d95d58d756ec769073c1e27d35425acb32a277bf9a801b65b8f37015607fb009b7400fed79b29253e92eb419f650f5fde1e3eeb5f7c277927396a3eb0a3bb2ed8857cef17dc551f978b44e7143ad7e106c9e17b81be8ddcbead3dd665fb32b7cd1fa7ab79eb
11	\\xfb1a7801d5564d681459107e6f921ec618640811f4e23ea2041585311d3b89a7fc27e67712339378b367a663c64c6666bb27663db82bb2bbac87281af0273918108c088220e8457621b904e3411041c4833fa75dc183e245b46255a7cdcc3c26619764c4ede6bdaafaaa5ed5ebaeeaaec7ca928931c3148938f3c1830fd30ca6397443d585be2c71620de23aba92b6f17ff4fcae52d9ca06325f35687857d1fc1e75173c8a45e3bc27cdb3b7dc34ac946ea644226419e671237240445396b0a231231e36c4683c158d212286f4880819465c5863d15478c88850622f7398e0d0003dd00e7d50cfe0f2229c3f05010ffc6ca7bb0e2618e65c5bf8dba5586c08e6388339178e021c8538141c6e06daf33b1c0d4a6101eb847940fb5c81a2079a10aa511db114543f686f76db861ad46c9d2a56acfba1b658343e2cf49450ab2b7d3e11d24723cc4b8576b108df473571e9f740d89942c57286cdff8132c6517b417b566687ad1a77e352dcc65937ca1df44a6bd18b5dc49a2dcd6e53ac1b25e54e850f0e4e8fbbd3e56e47bfbb6b3dc8bd75f192bd977cf87422e4c3b5e373b56c520631a3cb9965377354b52e52c6483261eae609114e8c8ce8f1888825c2c34cc03ce75ef6b071be4cd9feab4bd98d83ffe652f62165ec29872775f50d8d4dcd2dad07dbda3b3abbbafd3dbd87fa02c1fe81c37a281c31068f0e458f0dc746e289e48fa6951a3d3ef6d309d03e4e6db46ba91bebe8082b860047a6fc56a9c2265564b0c2ea0840ca668e2c312d32d029038708c0a264d769093287658b7a196895812e02327df4c916011968908183b20f7acaac67f1cb4050061a651f6db245bb0cf4c840bfeca349b66896810e19e8957d0cc816cb891adfeb3c25e5d383533fa7c94553014d85342934b9d189f68f0f4ba0188264102483201904c920681b3cdab164e0b8c1253325e925e813911b0ee204c8409c6819483af4573f7618fa5162cc79d7e993cb155ef4b5c291ee742abe13e9240e053146d58ff435d1df1f6fa8a5afc4df1ad8c93b27f1b378fde714fa423d7d2dcbbe904f22c691b6236d46fa0bd245a4c538bcc8d7b2733c69264286a8a8f6edab6caca9f3edf7e1d5a40ad3d02396a850c5eced06dc6e3d7502ca0ed50115e900fed75b38677e96eb229d6b155dc12abac215747ba08bfde05cb8a32bb5b80bedda27ec552f664a64e529522e6007c9a1fb8b740f73eb16a5759b8b966e0a28eb1cd56659b7d2dbdae062de2a75bf4a215eeec12ab05bac97c457e528e6ea6d73d8db66fe4d6fcbe3df3ebb63ad51faeef7b95a6fcb3ca910ffdf7adb163c7271d0ae6e5a21d7dfea1c93fff3c11a6b247b793e2ac68970698553a9738659c339267d1afd02cb945674
12	\\x9e127801dd554d48545114be77c627930d368442b4e99220222e9e8e3dc7daf8ff93596ad9e82268c679e694ccc8bc6712046d2aa845a2d2660a0c128a30102ada94416e5a18b43468115410156dda14d59dbef3e6a9d3d589b6f51ee7def3be73de39f7de73bef7d8eeb1e4849912c9040bc843b26e39f8b7d3f3ffdc73be442b66213a1369e07646c2a67d9a3e05c1bca6b3cf3c655a7624658b64d43253a7cdd85e11b72d61c547cdc49029c613767c14881889c444d43413c29a88db4323668c4ede27f730e1e440966b7e2d73a9c011ca43399c3cef57bc67e50c97cdb24f76c923b289c929afecf7c9e3b251ce302cd47874dfa3e96c442e7126973c102fa400a2410a99345edde370f0c9565642a18c9f35782c91f5dba4f1b1d25111c8f8e4aa7070d160cf9abab98321eb45daafe98fa36da3f1c42911b145bda1eb221a198f218181053ed881044e737d0f6d3cd997155af1cd80a693cc05d67577a193fb9cd505fba4e1aab48e2b84e2f0103a8363ca207c2de3ef8f690c4ffcc675ee9375b015c3c770d2fbe551ce307868f0d2504083464321797db94307e49761720b935b98dcc2e41626b7708e5bb94b9de1e11717bd487561d6abb0e96bbbb3e16fd9c97dfa57c01594442540de323ddd8400f6882992e3f6d8b86d5509cb4c58e8f6e81941f0c9f809b7704ea9d0fdcf380fb0e59627835a198a5789cee798ab210c9e8720c771fcfd1c4af942afc6d24128286a23019859a63babb4ab40b70a1c568141156852810e1538a8024754a05f059a55a053056897bfeda547058eaa408b0aec57812e15e85581b00ab4aa409b0a1c50813e15185081b542bddbe9ee92eae9234efd996cb797b29ccccfdac569d7c30d0422cf763a3c76de0185731097cf39884bee1c649de9ab711cda7fd09da0cf3c0faf72ad0c2d5a89f62ca236854e8d5c01e1d0bb31a7219a8b93ed0de9e9b9ad0dd4ea3d1dfd15bc3b8dde7eb3f8e32d82c1817ade09069d411fc34c1ce882de86f91c2403dd8f39006960937c2c958c9aa226a457d7b6d437ea7b745cad41913223314bd404c5d385661c701351882a44bd408d3a802f653be7ac876d7691cd93c756250fb25dee85c88314d958fc50a0e9af6f6d578d445663fe328ab389d143c6bb798c4ec572df2c2dcade947383d1b595ae1957c3e6dbfa16ce02d5a1ea102de1bcfb4fa4bf48f663b4fe5dff05cf8636ef
13	\\xda177801d5564d685c5514be6f665e18c348066921b8f162a184e2e22593bc647493ff9f4e2699a499496623cecf4b33663233be3769ac0bdd28d8824a13dc646102161451508be842227436455db8112a080a6d37a5b85004057be2775e5e3393db4951eb26ef71ee39f73bf79efb73cebde78a272be535cb96e59230e8ebdfb7056d6b344dbdeb7307aa1b0f51fd1f4d29d3388a967fedd6dbc442e3569389bf97cbdfa05b0fea0ed3a5605d16bf68b6e55433765596b38e659fb3f24fcb42d5914ea1689572965c2d550b45207229939759cb2a4967ad50cd2d5979766c907a8474c7c0289b217df742a04eaf37c8ff1077d0aecd23475cd66843a3219aa118cdd1a0a04b8292417a59d0562bbde3e3781aa00d81a032375ef5eb8e58a29a26a8e603f94101900e6a1164fe7845438363f40d0211d336ef76a11aa41140d188573d46910499774eb90d4d8a9ec58a9c2fb3a3c542695966aa326a1a86cc6656f322cc81fc4307f6bb8fa5fa3e5f07f66e58772e83c0f7650c139925f3cd67dc517b3e6bd777e10a97e08e7f2d8b0475a762067fa6f43e32bfab055cf3bd30dfc68b0477c42447443f26e99e41d3ad5d784977b6264e7a07747171fb8d96fa697517f7c798cbfedc635eeda880ec05d533ec2df68ce79d7d597cd0e4046464d55aa994ed8c7d5ee6ca2b2b99525e16cbb9650e786c6a0abe8b810cf8ce60de209b902570c9bc998c03734dd3c2e2dbe1afd2fa09b43805d2d0a3135c88eb1a7d3f3038343c323a363e713a36199f9a4ecccc9e994ba6e617d2996c2e6f2d9e5d2a3cbf5c5c29952b2fd84e75f5dcda8be7c9fce2a7475de74f638ecf8910253508273f99d1c5660402663dc000b8d88def09632a105781332a90568141151857812915985381a40a0ca9c0840af02a0fac25a1022915185681d32a1053811915985781111518558149159855810515d877d4adc7bd55b23f8328e6352e7c5cf8b90870a173d10223e6fb35bee44294e216296e91e216296e91725becac7b2d3c43e8b43551ef03ab0d88374403e28dd780d407bf67c71de7b6e11abde6fbfc6d4d3f81e0e6206f05754216e01d200efa38f82648f770d6dd6059f4f331498c273bb4f826aa3776eede6c6eaae299e213390a7a05ddf9460d81c290fbc55b5ac52e672dd9d56774760f47078c1ebe394722d2b63279477645e4d58f87b047839c1ad83f1c091ca60bb8e9c7344d2444b38f75be07e8fc0fd0050ed13d4553e209efaba54394f65f4d63bb2feeb4e8cecfef3dd6a8c684d33e4cd2fcf0229cda44c93780f9d1214a370b36f63cdebaf7b3d9fb949eeef87dcac336ed119f0847a33dbd3c85d7eab9b79deb9fc6101cedc8d51a997ff5417ea814755492d2c179364b518c790f07f7f1704ffecf290ac1afa627ae9bc00f4d4fd04bbc56f0fc89f0f3e1cab341da7b4fd45f0b7f035e987e31
14	\\xdc1a7801ed56cd6b1351107fdb76e3520b2d928b177954285810aa69b7ad27fbfda9fd4afa71eb26d99ad864b7eedbb6f6e2a9828215da806205ed412c8837412f9eec41510f5e0405ff000fe241f1223875de364dd269d5aa7b29943079f37e99bcf9cdbcdf6cc22aa7ec59d3e1b6c56ae0e5b715062b0af441fd5278cb36f31f5b1f8f2234f6e2c95f6ad572365ad86ad0f1552fdfbfe2674b9a2aa42d6a799f7d561c53b886e3723b2a4c67c68c9fe2495770914c9956cce4d3969b4c21c213469c474dd3e26236e9c612665c5eac06758c7b3930cb7299ba7eb5246f570afc5de202e3cab326d83d05320ab4c000f440189a192c3288687089c1dd52b85324f5d4041986a2d233f3c5aa6009585318ac15a115a395a0a9680106fa87470a0604e1150a1169eb3f4ee2568336841a43d96d1042fda07faaf60275683c8c1589a7d1ee54d29ae486cb430db535353c6a4cc7598554f2cd526c7883f4f28dbe8118162e0bd92cc6f3314f6810f4f7955edabaeb01757dbe485dbf8c26d742ff77d8e66748bd7e2180e9b1145c05eb95f77e1a997893a67bbbb523aa583d54951dc389899585407e26bd0a9e1cf396c77e2e7be5cc6cd1bed295b74f152155b2a3221eec307a0677cdf494ed18ce1c8fd9e9b461c579ca8e4de294bd50940af6baf579a57a1455508d8a51703d812b63ef1478dbd4dcd2dad6ded1d9d5ddd37be66c5fffc0e05038323c323a6644637173e25c22797e3295b6eca90b8e70a767662fce81fefdf6414f8f7da8a371560611059daa8741952d87d0419536490015c656c7379c0e0ab08f07b2219e83df2188fcf6bfc5d054431418a340b3042485fbe31b4e278d205472e47ce04d738769ee08055a28d045cff8155d1f78d3dcfd34f7308d68a540370536e8fad0cbed5aa2a90628302281c2bb6fa311ed1420ddf593374d354881510a78a326295c3b8e93a8bdb9559cad67ebf0e46e3ee7ec86f65f05efe6c0fd18bc9d5c57b73bfbfdd9ef0f79bce444f2076dc807830c7996d97c02c89f668de5ffc9fd04d684da19
15	\\xbd1e7801dd565d68235514be93644a88c52d4b157cb1972a652deb9236eda4ed83f4bfddfea6dd266ddf3669a63636cdd44cba751f54902afa5065b7a0d0052d2a566411415c5fd487ed4bfd815dc40505df167d1011517c11bcf53b77ee7492215d165cf1e74eee3dbff79c7b66ce9719d6b86aad9b456e1558547cf6db0e133b9a9814f18b3315e2d65f10ef6028df31fe8b917f69d38fb1b9f25b2d0c5c715a7f85ed6258b7695e087b3cfb492b9a76295d2c712b639bc57366b68be74a36b77379b3b060f2b542299787862fa5b33c639a056eafe74a0b4b66961e6c58b4332e7320cb76ad7ef042c89bcf97f1b7a9b7e1774c4d9bbda9892d4df48929312a66442f1317984886c5534cbc1611af06a89f7ac4164353195b1b41dd664b624f63622f8019c40c61ea98354c18dfbeafc1a15e7c8e46c4b18d3f5a2186c500549d3125d68b5842183f364b474374de878aec8f3223f95c6199a74b3cd6d1168df24c7a2dcbeaa8935f89e0867710e7dde897a143e154885b8ce49127362d8c6f1a65daf6176bf4838d807ef02c26d172fe563ad7c612a22d351aa511e76a08e3ab6b7417c222be598393a14a509b8d514b74e39012848694f6eed7eddde34d0aa18b8b3b9b351e5c6571571e92e4438728e9ce90bf23e6bffeb8d418d59a45354a65b3bc530595695e325756ad62ba789e2f582b2be94296e7ad85653ce7763ce7145a6814ed11058dba54f171500e1d275acebb3a80785fd3ead817fdfb8dfa03f0688645036d0165ec6b4ddce8e9edeb1f181c1a3e3d323a363e3199989a3e33934ccdcecda7330b5973f1d1a5dc63cbf99582b5fa78d12ead9d5b7fe2bc307ebf7497ecc7499cf12cab15490d4cd3e57a9d6dc7c0e0d43da40065bb671d66c8af182705e0c2de220f3067fc1ef37e45af5f314c8af218137e8f19bf22e957f4f9639cf67b509515b524fc8a943f46bfdf63c4af18f52ba6fc3166fd1e037ec5a05f31e68f31edf798f32b0e1fd4e6c3aa4a7a9e612cb31a2d015a82b48468d169a94110e387285aa056a4c821450e29724891434a3a5c7fd0715061b0e5ede3de16c4846657695482321f95ad4ce3a576e3c834f45f8e9cfb81679e3cecf00875382643979f00d540c741b74175d22bdb4da2d8dc4baf0eba57f454a865e6a09c67eca498600d6a90a0dda3060981881a24041b98739110527c035e27439ac6128c57b9c81660896a26b92f788b7da123f6e1767d7f23a0dbd79f0baad4478647ea2a87e26eea23f72175d57d48fdc1a778172335ee5dd02b9d2394138d118345daa8740c48ce209e069ddb29bd49da69134c0572241be567ec1148fc147f17165c58f1d08cbd6b4e7e55ba1608d00f9316f9d3dcd42493452ed22fe0d8905a8ade6672716c480dd68ba6c23abd82fc572bf3876804e90a4a8616373f74188e8d08c96ee952a49df4c3243fb7740ae5689ced32a67beb5937fddb27869327b4f16d34f6cd4f2e0113e8f966f47904d4c5c42a647a0bd07b6510f46950fa54a9c5ac03dfcd5ed2568b56c6e4ad1dd196b6fece9e683b7d920cc478d14c676dde1ae357dfebfbf872e40d2d6f59cbbca58b17ad75de7a126fb0fcda4a81c7bbf01969f2ac55e2399b67b1e97f06b3ef08663f6fdcfd0fc0ec0ac10ca92b60d6a46040b8002c2426e86c12e60a3e300139643a843969487d0a5ac990c2851958d2c21d847eb8dc36f74a7710e1024342ea1066b011ca1c98118ec0bb6deed8a459da09906e6a474b6a670f85a8849997df45848414d04110917150ba6b3b840dcc6e7ec7d3d9a020e8ec03cc09790433104583212a5ddefa2f5fbf57b57deb6db43dbd4cbceff13f0125a769bf
16	\\xbb1b7801ed56cd6b1341149f6dbb71a98516e9c58b0c150a168468da6deac97e7fa4dab44dd2f6d64db235b1c96eddd9b6f6e2a9821e2ab401c50ada8358106f825ebce55254d08382827f8007f1a078117cf5cd66f3d1e907165350e88697f7e6378f79bf99f9bd4d48c38c39af5bd43488175efe5823b026c110b4ae84b60c337f312ce352028dff71e56fcd722d192f3d6a50f1d3cabfbfe3dc8a22336ecb4a31265f254b67b666d9d48c32dd9ad3e3e768d266942553ba11d3e9ac61275388d08416a7515d37289b4fdab1841ee717ab400ba14e0dacb25a236fdeac2ada8d92f80f718679b5ae31f250828c049d300c010841078165026105ae1178500df72bb89eda214350546a66b152662401598940b602ad12ad0a4d46f310503f3d9530a11e5ea11091b6faeb2c0e15e846a8cde70eebc11704f54b9393a842db71dc117b111d48258d69aad9d4e76ff67a69549b8d933aaee43bd578e07e1e150ffa3662b871be91fc669c18ebf84640fdd8e0946db9e59137172be4cdeb68dc97c67b61f9391284e648c0cb1f3f751f50dfbde1a7a040eb920799e12ed13332c825711e493a4da83aa3ec0999ad1f6b743b746a6a6dc9536c576773cf4e39ee79ceb9a3f2b88358f39fa7cb85b193585ca16c15cbe31dba52a3b69e9e312dcd5aa031339dd68c384d99b169bce716bce7084a2880f2f0a2f7e6bd1bfbd153c428f7a5711ec326de90a43af2ba6ba3413e89194d3823a13f839e900f12bc6fefe8eceaeee9edeb1f080c5eb838141c1e190d852363e3135a3416d7a72e259297a75369c39cb962317b766efeea02a83fef1d75f438841c27490d84250c1a9fd4cb64d58701b26ee7007ab23e990b7a45807c3e8233d82fb980e73ac8f660df3962a9511198e0005ff6d1642ee81033fa444020b76f4e7bec4d2c151281b0087472a0947fbf9821d02d1c6a19788bb58362ed88087489c080b8c66e74cbc05bac3d2cd61e1333ba45a047047274cb7096db7b402c352202e31c28bdfb42ab2d9dc64e54dedeadc484c2c16d0f0e84f61ef2de65aa40ec90cfe17dedd6ff87dad88736f26f8a6c26ff06e03fcd0a29fe1bfc0d502cee7d
17	\\xa01a7801d5564d685c5514beef256f98c6604348a16ef41225d452e1252f7999b8ca7fd24c7e2669e625d9757e5ecc98c9cc386fd2d8858a50451751da80620236a098222e044137e2a259586c1782080a2ed4ee445c286e44af7ee7e6bdcccc6532a0a68bbee1dc73ee77ce3de7fe9c3be7b2f6427ec32df27c8e99e28bdf7799d8d5c48ce8bd365fd5ddfa1fdd6374a54ce37ef4fc6bb771922d566eb5b0f1eba5f637e8ae850d8fe86ab82cb35fb4a2eb9512c512cf273db778c94d3fc933258f7b99ac9b4bb97c3d57ca6481f095449a275d37c7bd8d4c29b5e2a6e960c3a28771190351b69b0de7d546230a32895ef1b9df8f807322e09207fd8003f7209ff4c963ef6a624b1343625644c5bc1864e22a13f1b0789e89eb4de26d9df269406c312495bd75a5c1f0d88ad8d798d8d7410da04690010a31617ff791068336711b898869db7f75a11b162380fa2cbfdb26ac98b07f3e2b0d6dd1f71056e47d9a9cc86672ab3c51e256a4db347932b19e662d94c96f3661c323249537fa0d60fe4282c510a7d0d69cb0bf6d97617b5e0b19ce15dd88bea41b26b8a440068f00e344906b724cbd773384f0580ab8c726e9dcfb311379d36cd9db7fd8f0f65a3bfc6bb8bcbcbb192adf49b9824f1e97ece3e364f78b4f7fd1c73a5d3a7d3523284b6a66c4fb35ae5e8297dcb542be98285ee6a9fcda5a2297e6d97c6a15e7dc8373aeca99205f287f829c51f3a53287021fb089fa63aaf20e58a4de78d2e1b6dfd2b4167667f8f376e3512067314a03ef0467ec1b4d7c3d3038343c323a367e7e223a39353d139b9dbb301f7716169712c954da5d7e6a25f3f46a762d972f3c53f44aeb97369ebd2cec3f761e90f7620673bcc89a455c83d0f1419bc1b62d08b82d03046007d8dec503614c05a654e0020118cadea3211096548b411518578169022a7dccab167115185281f3aa0f5a65d55a622ae0a8c0b0ea6342b588aac0ac0a2ca83e46548b511598548139d5c7a26a7178509b4ff8aba4f30ca359d0a8d1a969a0a6911a839a109cd83f99488166e1908143060e193864e048832f1f3b30f0dd60c85e6b79087c02b9e1237e800ac48f56819443077e64981dfce923e62dfdc5e70e33bc29c870f03394f1a029c8dbe00638a3ec07dd25f9e5af4ef4d32d898dc7cf6853dbb816773fdba9f005bb4e7f4c019c7c511d18057f01f437e466f016f07ef6ba5628e6932eef8a989dddc37d03668f896fc4e2453791f67897c56f7e3884e90e5255a3d3a13ca0245d448d1ad3341663b53ed2e975740d75748d47e8ce8969f688ff61464bf240def91375f7fbbd5655a9638af66d54c31a3abafc47e964f1ae1877aae9e04701a5ee4ed9a7af3a75a8f3c71db55b2774d6d267d92685ffe11cb2403e174e53f7c70e744fe379a109fbfa83906bd5db9ba8b737ead6db7a85f6580bd1bd286ef7d0e77f755dabde12462f2e9fa44cf597fddb7a8bbf7d596f7117a9be56d54af48f7ca3c15ebedb903e78445af43c7b6b2e78af955f63ff0015b2bfbd
26	\\xc7127801dd56dd4b145114bfb33ab29890980ff512170b2129199dd959f529bfcbd5fcdc71edc9fd18dbcdfdb09d5113a227837a2850a18784f221ca2088088aa0a77c91120aa288e82f28e825220a3a76ce38abbb3708237b699773cf39bf39f79c7bee3de7ceac75554d64a6cd2ccfa4efdf932229d336b34d5cab6d50346e1ce6ba4fadd578aa9929f0eccb128325097ac1bf3054a0ce17aac2d3bf51ff3fcf9f3579370be56f26e8f8f7d348cfe6bdb23587847c53669fa4ac69d9e1accd3311cbcc4e99b1269eb02d6e2592663a6af2c9b49d4822c2e3e1188f98669a5bd3093b1a376378accc0b3ec69d181865b14c5ebf542caf5f44222ed236700be7ec76c96237255890a015fa210043d0c2608e41d00be719dc2885eb1eaa986658605836fac26c916cb138ac480c563c484548c54832520903fdfd03090d2ae139961a2e5bff518faa17da116a545db512d43ed03fd638863a34eec38cac2791ae64223dcec336571b3445e191f0648c9553ad5e2dc50d6f20696ba309c30428915c3216264ea1d501d0df5539617d974be4f50b1e797d1629c7f3e5df61f48cf581660414fcd569dcfd81feea05ed8217fc574a7065982586b1583795c4515ca4d366baa33ddd2f5bcb15d56e7f8e8dddf9269f741b54a945afd4a028607b7eddb3bd2e7676e4e1a11d648f76d259e1cafe85eb3ff6f947e533eff9b54fc3dc365313996c383bc3a399542a9c8ef164263a7e989364c74dee1c29aa361d261e2ad6840f6bc3c0520b2029584a4a1eaf435d439d13a15cc0731836fcaa2495b3b5b6d52af900a23548125ad72167ecad04af9b5b5adbda3b3a8f1def0a74f79ce8edeb1f181c0a1ac3a19170241a33c74ec513a7c793a97466e24cd6b227a7a6cfce80fe7d719753bbbdb8c6515606410985eabb9532bba6a280ab6e26002b9add1edd103a45a047040609c0a9ec164d416144b468118163227082807c1f43a24550045a45e0b8e883b22cc8a54f04e8ac0a2cda441f5da2454004fa456058f4d12e5a748840b7080c883e42a2c5e6415d3ee2e640e7e9c56158a2c14343110dc534c83494a013fd83822550060619186460908141068663f0f2e08681eb06a7dcaed89a823e1159761137401ee246cb43b642e7fc3861e8de4757b4173a7629c971b617ce49128b39dce3f2229717b3d8e337799f388d1b37a8aaaab5f5f48953866f2f1c469c570f852ab06ef0f9e9bed5fcba73e362b410dbba9a7f02c98185ce
18	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d452e13593bc645ce53f69263f9334f392ecfa66e6c58c99cc8cef4d1abb50412aea224a1b5049c166514c1117826037e2a2d9042b58680b0a2e2cd91571a1b811bdf13b2f6f3a93eb24548cd0bec7bde7dcef9c77cefd39e79dcb9a0bf965db11f91cd3e537bfaf33b9cee5b8ecb834b567b8fa1f8687684a99c6e368f9d736ad9ecd546eb534f07650ff1b6497429a4bed62a8ccb35fb863bb45cb298a7cd2b59d7376fa459129bac2cd64ed5cca164bb962260b44cc5b6991b4ed9c709733c5d4bc9da6830dc976263c1ff0b256a7edbc5b5b6eef54f00f89bbd0abf79bcbae72b9ca65af9c903139257b98bcc86422245f67f24a587e1ca078ea96ab0c4165ac5ea8d15c362f3739939b01b41ab45a340d2dc8a4f1e3171c0a4df2260211d336fe6ac53024fb014523feb04946e2d2f8f984a768c8e8535891fb5572389bc92d08ab28229d6dba2e92d6529a3550247f18c686771257dee80f8061e1b490d2623c1e7e2293d2f8a1d973dbfe5e50dbb910d076de42235ac91f8495642c2edbcc984e4f54f88f34ee7c47bb10921d2b41cc0cab0475d90885441726e925a1e18d369fd6dc8dc6163f43e7e6d65782e574f516f7e5f31eb9be4bfcd1e190ffc3e6233f5d0a8c6ac1e207cade60f9b44a565aa2682f16f28ee59c17a9fce2a2954b8b6c3eb580736ec7399b08a118c24307d54bd4e7a3a00298205ac9973024f116e70decdbbead66ed59689c8084839e0265ec7b2eef76f7f4f6f50f0c0e9d1e8e8d8c8e8dc72726cf4c25cce999592b994adb732fcd675e5ec82ee6f285571cb7b8746ef9d5f3d2f8e3f2135e3c8e638e67599d4c70302d9f35696c2d0206b3ee2600946d9cdd650655609400a40bfb8434c09c51356655a047058608a8b431a66a4ca94042057a551ba7550d5ae59eb5c455c0546df4a91ac32a10538109d5c6b4aad1af02032a30a2da9854356654e0c141adbce0af92ce33846e9a5317a0ae86ba5aea34ea823062dcd7110275d2240593144c523049c1f4146e3db7abe09bc127d71acb9fc026900d1ff11d54e8f8de2a90b2eb921dcf0dfdcbe1732bf0e66b0f223c4c118ec610e5c74139e828e81aa846b82fdb26faf6ed235d9425f1a1c4713eba86b4d8fefab26f0bf230be29d92a604cb662a003686f80a75f7c1d680368177b9f179c7cd216ad9dfaa9b6be68b7de4ebff2fe88706c2bed8ad688b8f1792fa6db43c58a4e87e280827406a56790731667d51e92050e90d51c20abdd4776528eb167fc07339af50ee4ea9f28a73f6d34aac200a668dc4491ab22a3e4df4fe6d5e48aef8e86775f72a8ca7cd15155b6df6e1d09b086ce688741eeef9d441478b7806334dc6ec1f0186e0d5c1a579e045fad56de40adbcf630b5f2d1ad8e8f59c5fd5717abc3aa95c84daa9d7b6a25b07fd44c840fee86119413f7a349dcb5c0d4b3f24dea6f488ad4f0
19	\\xf7197801d5564d685c5514be6f92374cc7604248a16ef41225d452e1259379495ce53f69263f9334f392ecfa66e6c58c99cc8cef4d1abb50412aea224a1b5049c166514c1117826037e2a2d9042b58a882820b253b11178a1bd11bbff3722733b94e42c508ed7b9c7bcefdce79e7dc9f73dfb9acb9905f715c9ecf31437cf1fb06131b9a98101d57a70f74d7fe43f7185d29c378183dffdaaed7b3d9caa51626de0e6a7f83ee6a48f788ae84ca32fb45731daf68bb459e4f7a8e7bd1493fcb33458f7b99ac934b397c3957cc6481f0053bcd938e93e3de4aa6985a70d2b4b1211165dc8f8128eb75faee9bb5657aa342be4fdc835dbd248fddd0c49a26fac4a4888969d1cbc415261221f13213d7c3e2fd00e5538f5863482a73ed728deeb105b1a531b11500d5806a413a28c884f9fd271a0c9ac41d2422866dfed5866e480c00ea8ac86e9388c485f9f319dfd0145d8f6146de67c9916c26b7c8ed228f74b61b064fdacb69d64099fc6e180bde495279a1df018689d3444a93f165c4894c09f3bb663f6cf4ada0be7b39a0efbe06225e291f8595742c2edaad9881a7d5e0f211e6d75fd12a8444c76a1023c32cc13d364a29d18d41fa87d0f47b5b8febde66638b3ca1f3f31babc1f271f527f7e9d33ebbb5c764ef78d8ffe1f3811f2e2546b56491897230593eac722a6d5e74960a79d7762ff1547e69c9cea579369f5ac43e47b1cf16522886f430c08d1287dc2a650eced1f7a92497380ef1b6a635b02ffbb79bf5276175061a4d7ecdd8b79af8a6a7b7af7f607068f8dc486c746c7c223e39757e3a61cdccced9c954da997f6e21f3fc627629972fbce07ac5e58b2b2f5e12e61fd71ef1f3710263bcc0ea444283d0f25193ced6231030ea1e02c0d9e6853d614805c608c071611f900584f3aac59c0af4aac03001953ec6558b691548a8409feae39c6a41b33c3097b80a58aa8f7ed5624405622a30a9fa98512d065460500546551f53aac5ac0aec6fd4ea337296b49f2134331a35016a6aa8a9a546a7260827e64f0652a04e58646091814506161958bec1dda7f60ca41b7c72b3b1fc097c02d994880c506123a35520e5d0253f7e18fa9723e676e0d597f6333c4c190e62c8f6d3e01af818f83ab84eb8d4ed107ffdde896e3a25f1e1c4696d6c5d676ce7f36bd217f4617c53f255409f7cc5c00741af40a65f7c1d780378377b5b2bb8f9a4c3db3a8dd6f6feae1e234afff28108771d3bedf1b608bffd711f86db4bc58a7687f280927416a56748d3589c557b48173842577384aef610dd5931ce9e900f4634e76fc88d3f514e7fd86c5495010cd1bc832257454787ff309d5f932bbe3b19de7b29a0aa93aa93aaeeb0d53a11600dd1ce0e83c2ff781659e0df024e5177a705dd53b83568c2bcfe28e46ab5f2366ae5cdfba9950f6e757cc82aeebfba581d57ad94e797eae77ead04f68f9a89f4c1dd308272e2bd3785bb16847a56be49fd0da69bd4ce
20	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d452e14d26f392b8ca7fd24c7e2669e625d9f5cdcc8b19339919df9b3476a18254d4459436a09282cda298222e04c16ec445b30956505041c185929d880bc58de88ddf7979d3995c27a16284f63dee3de77ee7bc73eecf39ef5cd65a2cacda8e28e4992e3ffb7d93c94d2e2765e7d59903c3f5ff303c4653ca341e44cbbf76688d6cae7aaba581b793fadf20bb1ad25c6a5742159efdc21ddb2d594e491452aeed5cb4334f8b6cc9156e3667e7d3b658c997b2392062d1ca88946de785bb9a2da517ed0c1d6c48c698f07cc0cb4683b6f77a7da5bd56c5df23ee42afd16f2ebbc1e53a97fd724ac6e58cec63f20a93c9907c91c9eb61f96e80e2a957ae330495b17eb94e73d9a2dce64c6e07d0ead0ead134b42093c6f71f7128b4c83b08444cdbf8ab1dc3901c04d41df5872d329a90c6cf673c4543763f8215b99fa44673d9fc92b04a22dad5a1eb2265ad64581345f2db616c781771958d7e0b18164e0b292fc6e3e1273a2d8def5a3db7b13782dadee580b6f70a1ad16afe28ac2c6309d961c6753c9188f01f697cfd05ed424876ae053133ac12d4656314123d98a497848637da7e5473b79adbfc0c5d58d85c0b56d2d55bdcc74f7ae4d63ef147c743fe0f9bf7fd7429306a058b1f280783e5fd1a59698992bd5c2c38967349a40bcbcb563e237285f412ce3986733611427184870eaa9729f808f808a8001544abf9328624dee1bc897d3eb0d3aa3d0e8d33907050fa9ab16fb9fca6b7af7f60706878e4dc687c6c7c623231357d7e2669cececd5ba974c65e786631fbec526e395f283ee7b8a5958babcf5f92c61fd71ef2e2711273bcc01a64928369fba045631b513098752f01a06cebc23e33ac02e304205dd87ba401e6bcaa31af027d2a304240b58d0955634605922ad0afda38a76ad02a0fac25a102a66a6340d5185581b80a4ca93666558d411518528131d5c6b4aa31a702770f6aed297f95749e2174b39cba007575d4d553a751178411e3271d21d0204d523049c1240593144c4fe1cb27f6157c33f8e46673e513d804b2e523be832a1ddf5b1552715db6e3b9a17f397cee045e7ee16e848729c2d118a2fc3428071d07dd00d508f765bb445ffdea440f65496224799a8f6f202d763fbde6db823c8c6fcab68a1893ad38e810da4be0e917df00da04dac3dee445a790b2457b971ee918e8eed563f42f1f8c0ac7b632ae688f8adb1ff663ba7d54ace874280e2848e7507a8639670956eb2159e00859dd11b2fa436467e5047bcc7f30a379ef406efc8972fac356b32a0c608ac61d14b91a324afec3645e4daefaee6478ff2587aacc179d546587edd689006bea6a8fe9e4fec7b38802ef16708a86bb6d189ec2ad814be3fac3e06bd5cadba89537efa556debfd5f101abb8ffea62755cb5d2cfdf03b512d83f6a26c20777c328ca89fbce34ee5a601a59e526f537abced4cc
21	\\xa01a7801d5564d685c5514beef256f98c6604348a16ef41225d452e1259379495ce53f69263f9334f392ec3a3f2f66cc64667c6fd2d8858a50451751da80620236a098222e04a16ec445b3b0d82e0a455070d1da9d888b1637a257bf73f326f3729d04d474d1379c7bcefdceb9e7fe9d33e7b2e66261c5717921cf4cf1ed6f9b4c6c6a6242745c9aded35dfb1fdd4374a52ce351f47cbfdd38ca6683472d2cfc3aa87d00dda5b0e1115d0c5764f6abe63a5e29e9967821e539ee3927f33ccf963cee65734e3eedf0e57c299b03c21792199e729c3cf756b2a5f48293a18b0d8b28e3720eccb25e6fd86fd71a319049f496cf21b7fac4c13970c9490e12700ffda33e79ec634dac69a24f4c8a989816bd4c5c64221116af3271b94e7ca8533cf5883586a0b2d62ed4181e5b10db1a13db3aa806540b32402126ac1fbfd060d0246e2010b16cebcf3674c362005057c4ef3689485c58bf9c948696e87a023bf2be4a8de4b2f9459e2cf14867bb69f2547239c31a2892dfafc38177925439e8f780f91b296f86384d1d9912d60fcd72dae83b21c3bea01bb13774c30497e4cbade0adc03811e4aa1c4bef580d617a6c05dc63a374efdd5889cc344bf6b69f34bcadc6163f0de7e7375743959c943bf8f259c9ae1e267b547cfa9b3ed4e5d2edab1141515235223ead927a495e72968a0537e99ee7e9c2d252329fe1b9427a11f71cc53def899940ececc68c1a2fc1182afb804d8c62ae3cdee71473e4674fbc05c7930ed97e5dd31ad8cdfe6f9a8da7819c8485064ea319fb5e13dff5f4f6f50f0c0e0d9f1e898d8e8d4fc427a7ce4c27ec99d9b9642a9d71e65f58c8beb8985bca178a2fb95e69f9dccacbe785f5fbc663322f26b0c6b3ac5e2434082d9f35196c3d0201d9d243004e806d9ddd118654604c05ce1080a1ec131a02614eb5e855816115182720e8635ab548a8409f0a9c567dd02ef7ec25ae02b60af4ab3e46548b980a4caac08cea6340b5185481511598527dccaa16bb17b5fa9cbf4bbacf309a198d1a9d9a1a6a6aa931a809c189f5b38910a8173619d8646093814d06b634b8f5cc8e81ef0643b61a2b43e013c8151ff1270820fe6c01a43275d98f9c66037ffa98f3bafefa2bbb115e578e70f01314f1a031c8ebe00638a3e807dd23f9cddb47ba294be2c38913dad83ad2e2ded71b015fb0a33c23fb2238f9a23a3008fe1ae82fc8f5e00de0ddec5dade816520e6feb345bdbfbbb7acca8896f20c25d2799f1785b845ffbbc0fcbeda5aa46b7437140413a8b1a35a4692cceaa7da4d30fd0d51ca0abdd47774a8cb3a7fc0f2b9a9317f2d11fa8bb77b61a55a58e255a37500dabe828f9f7d3c9e21d1877ac6ee747134addcd8a4f5f756c57e78fdbefb48ee8aca1dd8c5a34fddd538802f95c384edd9f5ad03d8ee78526accb8f43ae566fafa1de5e39b0de1e54680fb5103d8ce2f6107dfe57d7d5ea2d61f4e2f249ca547fd9bfadb7f8db97f516b9f88f5a89dcdcf78d067bf96e43f8e01119a1e7d90753e5f75ae535f637348cbf9c
22	\\x8444780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963d4641a45d968382307ec68688c8606bc60444b0c68dcd1120939a98c86c66868e0ca38a36963346d8ca60d48631bad1241e38ee694d19c329a5346730ab0578e5632e0e78e961ba3e5c668b9315a6e8c961bf8cb49fcb2a3a5e868293a5a8a8e96a2a3a528fe7212bfecb02f456757a3cd97b9e564e6652b249628181a191828242596a6a04eb09d7dcb86a2e3ea147614feb9b76c70238c4cb01ab1ed18338a96ed68fcfd6f51e581eae1469a586035f2cd274614235f13e07f99c984ae1e6e85a519562bda3a51ad6845e3a3cba3f309a9efdb8061be172c2e8c2cb07bfb90138a2f68c73d482f8b4e65a2f9081e06c616d853d34d4b141d68dc5b14c852d128fcce20c9a2470968fe858790a939f694fbd10045c740713f0c0e67a079ff67385ae0f8c1329da1a129f622b04303454b272a7748c80e4e474ef0470b5878d236b48447851a74e1475a1a003ba54484
23	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d452e16566f2927195ffa499fc4cd2cc4bb2eb9b991733663233ce9b3476a18254d4459436a09282cda298222e04c16ec445b3095650b005051796ec8ab850dc88def89d97379dc975122a4668dfe3de73ee77ce3be7fe9cf3ce65ad85fc8a5d14f91cd3e557bf6f30b9c1e584ecbc3cbd6fb8f61f8647684a99c6a368f9d788d6c866abb75a1a783ba9ff0db2cb01cda1762950e1d92fbc683b25ab5812f9a46317cfdbe9e745a6e4082793b573295b2ce74a992c10b160a545d2b673c259c994520b769a0e36203b98707dc0cb7a83b6fb767da5bd55c53f20ee40afd16b0ebbc6e51a977d7252c6e4b4ec65f2129389807c95c9ab41f9a18fe2a947ae310495b176b14e73d882dce24c6ef9d0ead0ead134343f93c68f9f7128b4c85b08444cdbf82b8461400e008a86bd618b0cc7a5f1f32957d190d127b022e78be44836935b14564984bb22ba2e92d6729a355124bf1fc486771157d9e8f78061e1b490f2625c1e7ec253d2f8a1d575dbf18e5fdbbde8d376df40235acd1f8695652c2e23664cc7d31e12de238ddbdfd02e0464e7aa1f33c32a411d364a21d18d49ba4968b8a3ad273567b3b9cdcbd0f9f98d557f255dddc57dfeac4b6eec116f7434e4ffb0f9d04f9702a356b07881b23f583eae91959628d94b857cd12a5e10a9fcd292954b8b6c3eb58873eec0399b08a118c24307d5cb147c3bf810a8001544abf9328624dee6bc897dddbfddaa3d0d8d53907050fa9ab1efb9bcd3d3dbd73f3038347c6624363a363e119f9c3a3b9d306766e7ac642a6dcfbfb090797131bb94cb175e2a3aa5e5f32b2f5f90c61f571e73e37102733cc71a64828369fba44563eb613098750f01a06cf3dc1e33a4026304205dd847a401e6acaa31a702bd2a304c40b58d7155635a05122ad0a7da38a36ad02af7ad25ae02a66aa35fd5185181980a4caa3666548d011518548151d5c694aa31ab02f70f6af5396f95749e0174339c3a1f7575d4d553a751e78711e39e8e106890262998a4609282490aa6abf0ed337b0a9e197c72bdb9f2096c02d9f410cf41958ee7ad0aa9b82edb71ddd0bf1c3eb77dafbf723fc28314e1680c517e1294838e81ae836a847bb21da26f7e77ac9bb2243e9c38c9c7d691163b5f5ef16c411ec437655b058cc9560c7410ed35f0f48b6f006d02ed66eff242319fb445a84b6f8ff4477bf40efa970f8445d1b6d28e0885c5cd4ffb30dd5e2a56743a140714a4b3283d439cb338abf590cc7788acee1059fd01b2d3729c3de53d98d19c7b20d7fe4439fd69b35915fa3045e3168a5c0d1925ff4132b726577d773cb8f7924355e6898eabb28376eb988f3545bb2251727ff734a2c0bd059ca0e14e1b8627706be0d2b8fa38f85ab5f2266ae5f507a9950f6f757cc42aeebfba581d55adf4f2775fad04f68f9a89f0c1dd308c72e27c3085bb16984656b949fd0de120d4de
24	\\xbb1b7801ed56cd4f1341149f05b66e900462b87831134c482431292e2ce049be3f8a52a02d7063db2eb6d2eee2ce0272f184891e3081261a31510e4612e3cd442fde7a216aa2074d34f10fe0603c68bc98f8f0cdf693e123124ba2096d5edf6f7ef33aef3733ef6d4bea66ac79c3a69649bcf0eac71a81350986a06525b06d98fa8b6109971264fc8f2b7f6b92abc978f1518386ef16fef91de7561499715b560a987c956c8339baed502bcc0c7bce889ea7718751164f1866c4a0b3a6134f2043637a94860dc3a46c3eee446246945fac02cd84ba3930cb6a95bc75aba260378bf01ff20ce3aab3c6c82309521274c230f820001d0496090415b84ee061253c28e3f5d40e298245a5a516cb654662909608a4cbd0cad12ad064340f01edf33309036ae1351622cad67e9dc3a102dd48b5a9d9612da87ed0be34b8811ab49dc41db197e18144dc9ca6ba43d5d626af9786f5d928a9e1957cb7120fbc95a3c241df410e37ce3792db8c8b318f3a02daa73a376df36d8fbcb558266fdd40e3be18efc7e5e6881f9a423e2fbe1a559a7d81f6fe2d3f05055a963ca80c77899e91415e121750a4db849a3b4a9f92d9fa89fa6c874e4dad2d790aedea6eeef919d7bdc8b8eca834ee30d6fce7e5f2c2d8ad58b285b2bd589eecd2953a758ce48c65ebf6028d58c9a46e4669c28a4ce33d37e33d87b0847c581e5ef4de9c47dc8858454fd153ee8b718ec326de90a41af2a66ba34e3e8d110d3823a1e7df26e4a3041fda3b3abbba7b7afbfa077c83172f0df987474603c1d0d8f8841e8e448da9cbb1f895e944d2b466aedacc999d9bbfb600dacffbc7dd7a1c428d93a40a821282faa7b532595511a0ea764ea027eb9319d02b1264f318ce60bf64008f75999de0c03162aa519198e0045ff6f164067488117d2221883bb0a67df626a60a884450243a3951acbf5f8c10e4e60fb504bac5dc7e31774824ba4462405c632fb925d02de61e16738f8911dd22d1231219b92538cb9d3d20a61a1189714e14df7dbed596ce62272aefee956340fee076824391bd4f79ef31951776a4e7e8bef6eaffa3da38406de49e14e954ee09c07f9a1552f837f81b0625ee75
25	\\xaf0b7801dd533b2f045114be8391894828f607dc88285458c6239178bfd6db7a95b33377edb03bb3e60e4ba392a050b09d822d5442e527e83c128d44a155491444e9c4b9935d6b65bb5520936fcef9cebd73eedc73ce47aae2768239d4b6481d5cbea508a4241883e6fd600e4d16407f30d5b7dff88b995f1ae50a32f7b5d4a0e2d32cdeafb8b6afc85c604fc9fae45972187735c7a57688336795196dd47439e56694593aa32b966b463142239a41438c5994274c578f30433456812642bd33f09483727966a7440e20ea04b6d316fd7a841f410530eed90ccf588c73f42bd2e0e45882a404dd300101084217813d02d30a6c10382a83c322314f9d902438546a72b358e624021712818b224431a20421234a09a80fe7126eb897e0aeb3abbba7b7af7f607028303c323a363e3139159c9e999d9bd742bac1c20b117371291ab3ecf8b2c3dd95d5c4da3aa88f5be5f8b50fae708cf1d2ea7b0352057a31d4ea4f531ff8c7417daaf5569abe17032f95294a4e31be5c3ea728645834b203bbe74947f5d866bbcc6fab6bd2ba0a8753bba55991550a715dfbf3989b7cc1ffbef3d4876a681135c9aae00c6338fd9e0a50099f3e39c9a3028dba2c16b71dcd59a7ba1d8b699641a3b6be2486bee0eefe961cd959fa0094f35bc5
27	\\xf61b7801dd565d681c5514be33d9096b0c26c414e28b5e520935c430c9cc4e923ee53f6936ff4d36894fdd9f89bb667fe2cea4b1e00f420b2a5469028209d83e1453415011fc01f1a17d09b6d02745c407256f0abe8888a257bf339924b3b7696a6b8be82ef79e73be73ee39f7e79cb9f7da50fd6261d92ef242fefd779544ce76ede2516e36b7eb268f35712b62349b3cd7c574f1f9cf1798b8a08831d1b63a5522ae948a92f69f88ff3fcf3f995a159b0d6ea6b0f06fa39e742b61cd398706bacbb31f95a2edb8f1a2cb0b09c72e9eb4534779c675b893c9daf9a4cd97f26e260b84a7e3299eb0ed3c7796336e326da770ac2c2c228c7b311065bd528bbd1cd2a22f85341d34d85a209bc039e80d2d803bd057f9cd611715b1aa881e3121a2624a7433718e89e9b0789e89f315e24d9532a64bac32a48db57aba4c73585a5c5198b8a2a295a185d034b47226ac6f3e5060502bae22d5306deb8f568861d107a8c3f0c55a618c0beb8746cfd0121d0f6145cea789a16c26bfc0e32e37da4d5de789f8528a5553aebe5e810d6f276e6fa309c30268213b8b71b0400a6d4c0aebeb7a2f6ce46cb9163ba36ad1d3aaa683ea447dbe05d404c641bdb6c30729a6de061f55b41450870dd3b97762265e2d599e74f961cdb954d3e017e1fcfcdbbf6a4ff855a837eb580aaa100c6af09707ff5ea97acbfef0b1bb413eba2b5e4ae7722f7cfa11eed4f56de5c88a7a6331c6b96be7160bc578f1144f1672b9783ec5b385e4421327ce4ddbdc3b52882e1d260e1539117915f985fc894ab94539d602cc3c28b748473e82390a6c374f31fe9639eaf9e0625351aad9b5decd7aed3046350255d068068c7da5882fbaba7b7afbfa07068f0d45874746c7c627268f4f4dc76666e7e28964ca9e7f329d796a219bcb17169f2e3aeed2c9e5674e09ebb7f5fbbd1a1ac31c4fb04a31ad806978a756636b0618ccba8b00ec007bebc436334000146c8300302332705c06e60808fae8962d0665605406a6641fd3b2458f0c1c93015a65c93cc6650b3aef92c5f5cac090ec232a5b4cc8c08c0cf4c93efa658b611998948159d9877750742e671ff7d740e7194637a350a75257465d883a8dba7238b1bed791029522460631328891418c0c629ec1f547b70d7c371872a9666f087c06103f4000f1a301d9f047ed85def1e385a10b02ae682f2c543af16956279e551496f2a8ead3329f8658eae32f036fa18eedafb06118cdadf416aac435876ecebba328d42741ebf6481b7db3cd36cbfb6a23da2c8c37d5575e54b4c328ac461456c54e81811e814c053782b6065e0365547ca05bc45f3f53de49453a3e387d44195943556e7db6fedcbebe1661af602c5d59fda02f80fe095a095a8dd6c95e53168b8584cd5bdbf516b3b7a34b8fe08ed1fb0c5eb4e32987b71afcf27b3ddb2b0c0b4a0e4a43aa91595ca703d8b271b6df8f74ea01bab20374a19be89ac4287bc4ffd1767bf970f1773c11bedda891952aa6685dc5c5bd8f8ebe3d37d37967181877a862fbbf7bbe019daf3a24ebbc7cd867b7ee5359754bab6552f8ef9a9078decba68ec4ad068875780929c23aff00f8ffdcd3e0de5fea777a9b97ceac54ba6d9ffff2d300351bbcd26ff934803d47bd73a41adec6063edbce1b933bcfd0bd47e65f6298e58c
28	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d452e12533f3927195ffa499fc4cd2cc4bb2eb9b991733663233ce9b3476a18254d4459436a09282cda298222e04c16ec445b3095650b005051796ec8ab850dc88def89d97379dc975122a4668dfe3de73ee77ce3be7fe9cf3ce65ad85fc8a5d14f91cd3e557bf6f30b9c1e584ecbc3cbd6fb8f61f8647684a99c6a368f9d7b0d6c866abb75a1a783ba9ff0db2cb01cda1762950e1d92fbc683b25ab5812f9a46317cfdbe9e745a6e4082793b573295b2ce74a992c10b160a545d2b673c259c994520b769a0e3620234cb83ee065bd41db7dbbbed2deaae21f1077a0d7e835875de3728dcb3e392963725af6327989c94440becae4d5a0fcd047f1d423d71882ca58bb58a7396c416e7126b77c687568f5681a9a9f49e3c7cf38145ae42d0422a66dfcd58161400e008a86bc618b0cc5a5f1f32957d190d127b022e78be44836935b14564984bac2ba2e92d6729a355124bf1fc486771157d9e8f78061e1b490f2625c1e7e4253d2f8a1d5751b79c7afed5ef469bb6fa011ade60fc3ca3216976133a6e3698f08ef91c6ed6f681702b273d58f996195a00e1ba590e8c624dd2434dcd1d6939ab3d9dce665e8fcfcc6aabf92aeeee23e7fd62537f688373a1af27fd87ce8a74b81512b58bc40d91f2c1fd7c84a4b94eca542be68152f88547e69c9caa545369f5ac4394770ce26422886f0d041f53205df0e3e022a4005d16abe8c2189b7396f625ff76fb76a4f43e314241c94be66ec7b2eeff4f4f6f50f0c0e0d9f19898d8e8d4fc427a7ce4e27cc99d9392b994adbf32f2c645e5ccc2ee5f285978a4e69f9fccacb17a4f1c795c7dc789cc01ccfb10699e060da3e69d1d87a080c66dd430028db3cb7c70ca9c018014817f611698039ab6acca940af0a0c13506d635cd5985681840af4a936cea81ab4ca7d6b89ab80a9dae85735465420a60293aa8d195563400506556054b531a56accaac0fd835a7dce5b259d6700dd0ca7ce475d1d75f5d469d4f961c4b8a723041aa4490a262998a4609282e92a7cfbcc9e8267069f5c6fae7c029b40363dc47350a5e379ab422aaecb765c37f42f87cf6ddfebafdc8ff02045381a43949f04e5a063a0eba01ae19e6c87e89bdf1deba62c890f274ef2b175a4c5ce97573c5b9007f14dd9560163b215031d447b0d3cfde21b409b40bbd9bbbc50cc276dd1d1a5b787fba33d7a84fee5032151b4adb4233a42e2e6a77d986e2f152b3a1d8a030ad259949e21ce599cd57a48e63b44567788acfe00d96939ce9ef21ecc68ce3d906b7fa29cfeb4d9ac0a7d98a2710b45ae868c92ff20995b93abbe3b1edc7bc9a12af344c755d941bb75ccc79aa2e14894dcdf3d8d28706f012768b8d386e109dc1ab834ae3e0ebe56adbc895a79fd416ae5c35b1d1fb18afbaf2e5647552bbdfcdd572b81fda366227c70370ca19c381f4ce1ae05a691556e527f030da4d4e4
29	\\xa01a7801d5564d685c5514beef256f98c6604348a16ef41225d452e1259379495ce53f69263f9334f392ecfa66e6c58c99cc8cef4d1abb5011aae8224a1b504cc0061453c48520d48db8681616db45a1080a2ed4ee445c286e44af7ee7e64d66729d0ca8e9a26f38f79cfb9d73cffd3b67ce65ad85fc9aebf17c8e99e2cbdfb699d8d6c494e8ba327ba0bbf13fba47e84a59c683e8f9974ee3389baf3c6a61e1d745edafd05d091b3ed1e57059663f6b9eeb171dafc8f349dff52eb8e9a779a6e8733f9375732997afe68a992c10bee4a479d27573dc5fcb14534b6e9a2e362ca28ccb3930cb66a361bf5e6fc44026d16b0187dc0e8a82381170c94bfd1207ee433e1e90cfded7c4862606c4b4888959d1cfc465261261f12213571bc4bb3ac5539fd860082a6be3529de1b325b1ab31b1ab83ea40f520031462c2faf6130d062de2160211cbb6feec40372c8600f544826e8b88c485f5d3696968899e47b023ffb3e45836935be64e9147ba3b4d93279dd5346ba2487ebb0107de4d52f9a0df02166ca4b419e23475644658dfb4ca69a36f840cfb926ec45ed10d135c5220b78347817122c8553996deb51ec2f4d80ab8cfc6e9de7bb112996996eced3e6af83bcd6d411a2e2e6eaf87ca392977f0e993925d3f4af6a0f80c367da4cba5db572382a2a46a447c5825f51c5e74570a79cff12ef2547e65c5c9a579369f5ac63d4771cf0762a62276f663468d97ca182af9804d8c62ae343ee0edc0a2b5c6930ed97e53d39ad8edc12f5a8dc7819cc6280d9c4633f6b526beeaeb1f181c1a1e193d3b161b9f989c8a4fcf9c9b4dd873f30b4e329576179f59ca3cbb9c5dc9e50bcf797e71f5c2daf31785f5fbd643322fa6b0c6f3ac512434086d1fb5186c330201d9d247004e80ed9cdf134654604205ce1180a1ec031a026141b5e8578151159824a0d2c7ac6a915081011538abfaa05d1ed84b5c056c1518547d8ca916311598568139d5c7906a31ac02e32a30a3fa98572df62f6afda96097749f6134731a353a3575d4d4536350138213eb471321d0286c32b0c9c026039b0c6c6970e7893d83c00d86ec349787c027906b01124c508104b35520e5a94b7ee4345bf8d3c79c37f5975fd88ff0865284839fa288074d40de0437c019453fe81ec9afde3dd64b59121f4d9cd226369116f73edfaaf0053bca57b22f80932faa03c3e02f81fe82dc08de04decbded40a5e3ee9f28e6eb3bd73b0a7cf8c9af88622dc739db4cf3b22fcc6c703586e3f5535ba1d8a030ad279d4a8114d637156ed239d5e43575743577f88ee8c98648f051f56b4202fe4bd3f5077bfdb6956953a9668dd4235aca2a3e43f4c278b77c5b8130d7b3f9a50ea6e977d06aa13fbba60dc61a7754c674d9d1d3d264dfffd1944817c2e9ca4ee0f6de89ec4f34213d6d5872157abb737506fafd5acb7b50aed9116a2fb51dceea3cfffeaba5abd258c5e5c014999ea2ffbb7f5167ffbb2de2217ff512b919b87bed1602fdf6d081f3c2223f43c7b67a6f45e2bbfc6fe06c5d4bfb0
30	\\xf7197801d5564d685c5514be7792374cc7604248a16ef41225d4526126337999b8ca7fd24c7e2669e625d9f5cdcc8b19339919df9b3476a18254d4459436a09282cda298222e04c16ec445b3095650b005051796ec8ab850dc88def89d97379dc975122a4668dfe3de73ee77ce3be7fe9cf3ce65adc5c28a658b429e85e457bf6f30b9c1e584ecbc3cbd6fb8f61f8647684a99c6a368f9d7a8d6c866abb75aea783ba9ff0db2cb01cda1762950e1d92fdcb69c9269974421e558f6792bf3bcc8961ce16473563e6d89e57c299b032216cc8c4859565e382bd9527ac1cad0c106640713ae0f78596fd076dfaeafb4b7aaf807c41de8357acd61d7b85ce3b24f4ecab89c96bd4c5e62321990af327935283ff4513cf5c83586a0d2d72ed6690e5b905b9cc92d1f5a1d5a3d9a86e66752fff1330e8516790b818869eb7fb56318900380ba22deb045461252fff994aba8cbae27b022e78bd4482e9b5f1466494462d15048a4cce50c6ba2487e3f880d8f1157d9e8f78061e1b490f2625c1e7e225352ffa1d575dbf18e5fdbbde8d376df40235acd1f8695652c21a3463c84271616de23f5dbdfd02e0464e7aa1f33c32a411d364a21d18d49ba49a8bba3ad273567b3b9cdcbd0f9f98d557f255dddc57dfeac4b6eec116f7434e4ffb0f9d04f9702a356b07881b23f583eae9195a628594bc5826dda1744bab0b464e6332257482fe29c3b70ce0642288ef0088186ca147c0c7c1854800aa2d57c1943126f73dec4beeedf6ed59e86c6294838681894b1efb9bcd3d3dbd73f3038347c66243e3a363e91989c3a3b9d346666e7cc543a63cdbfb0907d7131b7942f145fb29dd2f2f995972f48fd8f2b8fb9f13881399e630d32c9c1b47dd2a2b1f50818ccba870050b6796e8f1952813102902eec23d2007356d59853815e151826a0dac6b8aa31ad024915e8536d9c51356895fbd692500143b5d1af6a8ca8405c0526551b33aac6800a0caac0a86a634ad5985581fb07b5fa9cb74a3acf00ba194e9d8fba3aeaeaa9d3a8f3c3887e2f84106890062918a4609082410a86abf0ed337b0a9e197c72bdb9f2096c02d9f410cf41958ee7ad0aa9b82edb71ddd0bf1c3eb77dafbf723fc28314e1680c517e1294838e81ae836a847bb21da26f7e77ac9bb224319c3cc9c7d691163b5f5ef16c411ec437655b458cc9561c7410ed35f0f48b6f006d02ed66eff2a25d4859a23d160a47fbbb7a421df42f1f8808db32338e688f889b9ff661babd54ace874280e284867517a8638670956eb2199ef1059dd21b2fa0364a7e5387bca7b30a339f740aefd8972fad366b32af4618afa2d14b91a324afe83646e4daefaee7870ef2587aacc131d576507edd6311f6b8aeae14e727ff734a2c0bd059ca0e14e1b8627706be052bffa38f85ab5f2266ae5f507a9950f6f757cc42aeebfba581d55ad446ec6909bfb6a25b07fd44c840fee86119413e78329dcb5c034b2ca4dea6f2be6d4e4
31	\\xe41b7801ed56cd6b1351107f9b7663a88516e9c58b3c2a142c08a969b7ad27fbfd916abf92b4bd75936c4d6cb25bb3dbd65e3c5550b0421b50aca03d8805f126e8c5933d28eac18ba0d03fc0837850bc080ecedbee26cdb42ae8aa144a98ccbcdfce7b336fe6379bb0da19635ecb7143674178f1658dc19a0483d0bc122959e6ff60e9e151248dbd78f2a746b98a8d6f2f3528f86916df9ff1d94a4036852c078a36fb28e534d352731637e2a6969bd3922779da32b999ce687a42e3b3ba95ce20c2536a92c7354de7e67cda4aa4b4a4686c009a18b7636094d54a3976a55c0ea304855c76b4b36e40cd85206e6b77ed6ac44db4ab1c31d95d09f21274c030842102ed0c961944037091c19d0ab8ed137c6a833c435229f9c532d96429d890186cf850ca50ca5164143f0365f3a1840e35f0128988692bdf4ee032005d08b5869c650d848640f9506f3b2ad07a186f643e89f767d2fa34572d1e6a690c06795c9d4db26ac1e41b1558f01661150b7d1d31e722ee658416a14323a0bcabb5c3365df3cbb1459f1cbee49383a86d716dd40d88712168efaa31f5e6253f86c7aba036d980e8fb29ccc49e34c55e6d1c91cdf54375ce184e4dad2df98b3369dfe0f1315b3df252ed95339d4b7b9aaee83e658460c9ae8cb8bfcbe8a9dcd2b233464ecd2df08491cdaa7a92678cc434f6b909fb5cc219972f823f2e67285fb673c83d037dc2ce9e12de21d6f0b3fde2194efb7349aa66af3a9fd5ca4711a9c75d126ac158c6de4af0a6adbda3b3abbba7b7af3f3c70facce0d0f0c868241a1b1b9f50e389a4367536953e379dc9eac6ccf99c69cdcecd5f5800e5ebad83f65c0c628e93ac12a2121a750f6a64b61a4203a7a54d005801b63eb965f45080bd3fe0b8d806ee2188d8fd7b3e34d428052628d02e0091c2bdc92da3977a90540ac97990378d1da1b1a314e8a0401f3de347e97a90378d3d4463c7a8472705fa29b095ae07b5dcc9251a6a98026302d8defb2eead14d01525d2ff3a6a14628304e017bd4440a578fe324065edf2c73ee533a3c85ce170c2fd3fe55acff12f45f5e703f16b2aed0e59dc67e7dfe7a7dc48b4194f969de7d03889fe6002bfea3fc0e0978d93e
\.


--
-- Data for Name: writes; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.writes (run_id, "position", step, setting, value, status, proof) FROM stdin;
1	0	1	factory_settings	restored	unverified	the unit cannot report them
1	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
1	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
1	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
1	4	4	customer_data	VK000001        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
1	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
3	0	1	factory_settings	restored	unverified	the unit cannot report them
3	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
3	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
3	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
3	4	4	customer_data	VK000002        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
3	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
4	0	1	factory_settings	restored	unverified	the unit cannot report them
4	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
4	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
4	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
4	4	4	customer_data	VK000003        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
5	0	1	factory_settings	restored	unverified	the unit cannot report them
5	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
5	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
5	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
6	0	1	factory_settings	restored	unverified	the unit cannot report them
6	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
6	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
6	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
6	4	4	customer_data	VK000004        	failed	the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller
7	0	1	factory_settings	restored	unverified	the unit cannot report them
7	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
7	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
7	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
7	4	4	customer_data	VK000005        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
8	0	1	factory_settings	restored	unverified	the unit cannot report them
8	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
8	2	1	baud	19200 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
8	3	1	i2c_address	0x50	unverified	a serial link cannot show the I²C address
8	4	2	customer_data	LK0001 BETA     	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
8	5	5	startup_screen	BETA                LK0001              	verified	the operator saw it after a power cycle; the restart was witnessed by a temporary command lock
8	6	5	brightness	50%	verified	after a power cycle, setting this level again changed nothing that the operator could see; the restart was witnessed by a temporary command lock
8	7	5	contrast	100	unverified	the unit cannot report its contrast
9	0	1	factory_settings	restored	unverified	the unit cannot report them
9	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
9	2	1	baud	19200 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
9	3	1	i2c_address	0x50	unverified	a serial link cannot show the I²C address
9	4	2	customer_data	LK0002 ACME     	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
10	0	4	serial	DD000001	unverified	it is on the record and the label only, since this model stores none
10	1	1	factory_settings	restored	unverified	the unit cannot report them
10	2	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
10	3	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
10	4	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
11	0	4	serial	DD000001	unverified	it is on the record and the label only, since this model stores none
11	1	1	factory_settings	restored	unverified	the unit cannot report them
11	2	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
11	3	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
11	4	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
11	5	12	lock	setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
12	0	1	factory_settings	restored	unverified	the unit cannot report them
12	1	2	baud	9600 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by the outputs, sensed by the jig
12	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
12	3	4	serial_number	1	verified	read back after a power cycle; the restart was witnessed by the outputs, sensed by the jig
13	0	1	factory_settings	restored	unverified	the unit cannot report them
13	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
13	2	2	baud	9600 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
13	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
13	4	4	customer_data	VK000006        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
13	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
14	0	1	factory_settings	restored	unverified	the unit cannot report them
14	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
14	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
14	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
15	0	1	factory_settings	restored	unverified	the unit cannot report them
15	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
15	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
15	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
15	4	4	customer_data	VK000007        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
16	0	1	factory_settings	restored	unverified	the unit cannot report them
16	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
16	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
16	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
16	4	4	customer_data	VK000008        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
17	0	1	factory_settings	restored	unverified	the unit cannot report them
17	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
17	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
17	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
17	4	4	customer_data	VK000008        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
17	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
18	0	1	factory_settings	restored	unverified	the unit cannot report them
18	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
18	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
18	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
18	4	4	customer_data	VK000009        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
18	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
19	0	1	factory_settings	restored	unverified	the unit cannot report them
19	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
19	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
19	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
19	4	4	customer_data	VK000010        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
19	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
20	0	1	factory_settings	restored	unverified	the unit cannot report them
20	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
20	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
20	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
20	4	4	customer_data	VK000011        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
20	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
21	0	1	factory_settings	restored	unverified	the unit cannot report them
21	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
21	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
21	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
21	4	4	customer_data	VK000011        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
21	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
23	0	1	factory_settings	restored	unverified	the unit cannot report them
23	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
23	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
23	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
23	4	4	customer_data	VK000012        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
23	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
24	0	1	factory_settings	restored	unverified	the unit cannot report them
24	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
24	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
24	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
24	4	4	customer_data	VK000013        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
25	0	1	factory_settings	restored	unverified	the unit cannot report them
25	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
25	2	1	baud	19200 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
25	3	1	i2c_address	0x50	unverified	a serial link cannot show the I²C address
25	4	2	customer_data	VK000013        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
26	0	1	factory_settings	restored	unverified	the unit cannot report them
26	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
26	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
26	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
26	4	4	customer_data	VK000014        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
27	0	1	factory_settings	restored	unverified	the unit cannot report them
27	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
27	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
27	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
27	4	4	customer_data	VK000014        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
27	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock, and the meter, at 0.00 V
28	0	1	factory_settings	restored	unverified	the unit cannot report them
28	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
28	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
28	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
28	4	4	customer_data	VK000015        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
28	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
29	0	1	factory_settings	restored	unverified	the unit cannot report them
29	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
29	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
29	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
29	4	4	customer_data	VK000015        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
29	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
30	0	1	factory_settings	restored	unverified	the unit cannot report them
30	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
30	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
30	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
30	4	4	customer_data	VK000081        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
30	5	12	lock	address, setting	verified	after a power cycle, each level refused what it forbids; the restart was witnessed by a temporary command lock
31	0	1	factory_settings	restored	unverified	the unit cannot report them
31	1	1	lock	none	verified	it obeys commands after a power cycle; the restart was witnessed by a temporary command lock
31	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle; the restart was witnessed by a temporary command lock
31	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
31	4	4	customer_data	VK000001        	verified	read back after a power cycle; the restart was witnessed by a temporary command lock
\.


--
-- Name: golden_checks_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.golden_checks_id_seq', 1, true);


--
-- Name: holds_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.holds_id_seq', 4, true);


--
-- Name: notes_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.notes_id_seq', 21, true);


--
-- Name: orders_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.orders_id_seq', 2, true);


--
-- Name: releases_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.releases_id_seq', 3, true);


--
-- Name: repairs_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.repairs_id_seq', 3, true);


--
-- Name: run_starts_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.run_starts_id_seq', 31, true);


--
-- Name: sequences_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.sequences_id_seq', 6, true);


--
-- Name: service_intervals_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.service_intervals_id_seq', 2, true);


--
-- Name: services_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.services_id_seq', 1, true);


--
-- Name: shared_verdicts_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.shared_verdicts_id_seq', 20, true);


--
-- Name: ties_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.ties_id_seq', 27, true);


--
-- Name: attachments attachments_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.attachments
    ADD CONSTRAINT attachments_pkey PRIMARY KEY (run_id, "position");


--
-- Name: attempts attempts_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (run_id, "position");


--
-- Name: golden_checks golden_checks_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.golden_checks
    ADD CONSTRAINT golden_checks_pkey PRIMARY KEY (id);


--
-- Name: golden_checks golden_checks_run_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.golden_checks
    ADD CONSTRAINT golden_checks_run_key UNIQUE (run);


--
-- Name: holds holds_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (id);


--
-- Name: holds holds_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.holds
    ADD CONSTRAINT holds_uuid_key UNIQUE (uuid);


--
-- Name: leases leases_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (pattern, first);


--
-- Name: measurements measurements_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.measurements
    ADD CONSTRAINT measurements_pkey PRIMARY KEY (run_id, "position");


--
-- Name: notes notes_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.notes
    ADD CONSTRAINT notes_pkey PRIMARY KEY (id);


--
-- Name: notes notes_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.notes
    ADD CONSTRAINT notes_uuid_key UNIQUE (uuid);


--
-- Name: orders orders_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);


--
-- Name: patterns patterns_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.patterns
    ADD CONSTRAINT patterns_pkey PRIMARY KEY (pattern);


--
-- Name: releases releases_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.releases
    ADD CONSTRAINT releases_pkey PRIMARY KEY (id);


--
-- Name: releases releases_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.releases
    ADD CONSTRAINT releases_uuid_key UNIQUE (uuid);


--
-- Name: repairs repairs_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (id);


--
-- Name: repairs repairs_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.repairs
    ADD CONSTRAINT repairs_uuid_key UNIQUE (uuid);


--
-- Name: restarts restarts_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.restarts
    ADD CONSTRAINT restarts_pkey PRIMARY KEY (run_id, "position");


--
-- Name: run_ends run_ends_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.run_ends
    ADD CONSTRAINT run_ends_pkey PRIMARY KEY (run_id);


--
-- Name: run_starts run_starts_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.run_starts
    ADD CONSTRAINT run_starts_pkey PRIMARY KEY (id);


--
-- Name: run_starts run_starts_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.run_starts
    ADD CONSTRAINT run_starts_uuid_key UNIQUE (uuid);


--
-- Name: sequence_files sequence_files_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.sequence_files
    ADD CONSTRAINT sequence_files_pkey PRIMARY KEY (sequence_id, "position");


--
-- Name: sequences sequences_hash_name_version_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.sequences
    ADD CONSTRAINT sequences_hash_name_version_key UNIQUE (hash, name, version);


--
-- Name: sequences sequences_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.sequences
    ADD CONSTRAINT sequences_pkey PRIMARY KEY (id);


--
-- Name: serial_collisions serial_collisions_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.serial_collisions
    ADD CONSTRAINT serial_collisions_pkey PRIMARY KEY (serial, run);


--
-- Name: serial_data serial_data_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.serial_data
    ADD CONSTRAINT serial_data_pkey PRIMARY KEY (data);


--
-- Name: serials serials_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.serials
    ADD CONSTRAINT serials_pkey PRIMARY KEY (serial);


--
-- Name: service_intervals service_intervals_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.service_intervals
    ADD CONSTRAINT service_intervals_pkey PRIMARY KEY (id);


--
-- Name: service_intervals service_intervals_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.service_intervals
    ADD CONSTRAINT service_intervals_uuid_key UNIQUE (uuid);


--
-- Name: services services_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.services
    ADD CONSTRAINT services_pkey PRIMARY KEY (id);


--
-- Name: services services_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.services
    ADD CONSTRAINT services_uuid_key UNIQUE (uuid);


--
-- Name: settings settings_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (name);


--
-- Name: shared_verdicts shared_verdicts_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.shared_verdicts
    ADD CONSTRAINT shared_verdicts_pkey PRIMARY KEY (id);


--
-- Name: shared_verdicts shared_verdicts_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.shared_verdicts
    ADD CONSTRAINT shared_verdicts_uuid_key UNIQUE (uuid);


--
-- Name: spoilt_blocks spoilt_blocks_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.spoilt_blocks
    ADD CONSTRAINT spoilt_blocks_pkey PRIMARY KEY (pattern, first, last);


--
-- Name: stations stations_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.stations
    ADD CONSTRAINT stations_pkey PRIMARY KEY (id);


--
-- Name: ties ties_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.ties
    ADD CONSTRAINT ties_pkey PRIMARY KEY (id);


--
-- Name: ties ties_uuid_key; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.ties
    ADD CONSTRAINT ties_uuid_key UNIQUE (uuid);


--
-- Name: traces traces_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.traces
    ADD CONSTRAINT traces_pkey PRIMARY KEY (run_id);


--
-- Name: writes writes_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.writes
    ADD CONSTRAINT writes_pkey PRIMARY KEY (run_id, "position");


--
-- Name: golden_checks_station_slot_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX golden_checks_station_slot_idx ON firstpass.golden_checks USING btree (station, slot);


--
-- Name: holds_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX holds_lower_idx ON firstpass.holds USING btree (lower(label));


--
-- Name: holds_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX holds_serial_idx ON firstpass.holds USING btree (serial);


--
-- Name: leases_station_pattern_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX leases_station_pattern_idx ON firstpass.leases USING btree (station, pattern);


--
-- Name: notes_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX notes_lower_idx ON firstpass.notes USING btree (lower(unit));


--
-- Name: notes_unit_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX notes_unit_idx ON firstpass.notes USING btree (unit);


--
-- Name: orders_work_order_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX orders_work_order_idx ON firstpass.orders USING btree (work_order);


--
-- Name: repairs_cause_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX repairs_cause_idx ON firstpass.repairs USING hash (cause);


--
-- Name: repairs_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX repairs_lower_idx ON firstpass.repairs USING btree (lower(label));


--
-- Name: repairs_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX repairs_serial_idx ON firstpass.repairs USING btree (serial);


--
-- Name: run_ends_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_ends_serial_idx ON firstpass.run_ends USING btree (serial) WHERE (serial <> ''::text);


--
-- Name: run_starts_label_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_label_idx ON firstpass.run_starts USING btree (label) WHERE (label <> ''::text);


--
-- Name: run_starts_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_lower_idx ON firstpass.run_starts USING btree (lower(label)) WHERE (label <> ''::text);


--
-- Name: run_starts_started_at_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_started_at_idx ON firstpass.run_starts USING btree (started_at);


--
-- Name: run_starts_station_slot_started_at_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_station_slot_started_at_idx ON firstpass.run_starts USING btree (station, slot, started_at) WHERE (slot <> 0);


--
-- Name: run_starts_work_order_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_work_order_idx ON firstpass.run_starts USING btree (work_order) WHERE (work_order <> ''::text);


--
-- Name: serial_data_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX serial_data_serial_idx ON firstpass.serial_data USING btree (serial);


--
-- Name: serials_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX serials_lower_idx ON firstpass.serials USING btree (lower(serial));


--
-- Name: serials_station_pattern_number_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX serials_station_pattern_number_idx ON firstpass.serials USING btree (station, pattern, number);


--
-- Name: shared_verdicts_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX shared_verdicts_lower_idx ON firstpass.shared_verdicts USING btree (lower(label));


--
-- Name: shared_verdicts_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX shared_verdicts_serial_idx ON firstpass.shared_verdicts USING btree (serial);


--
-- Name: ties_lower_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX ties_lower_idx ON firstpass.ties USING btree (lower(label));


--
-- Name: ties_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX ties_serial_idx ON firstpass.ties USING btree (serial);


--
-- Name: attachments append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.attachments FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: attempts append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.attempts FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: golden_checks append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.golden_checks FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: holds append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.holds FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: leases append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.leases FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: measurements append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.measurements FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: notes append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.notes FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: orders append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.orders FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: releases append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.releases FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: repairs append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.repairs FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: restarts append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.restarts FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: run_ends append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.run_ends FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: run_starts append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.run_starts FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: sequence_files append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.sequence_files FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: sequences append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.sequences FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: serial_data append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.serial_data FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: serials append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.serials FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: service_intervals append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.service_intervals FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: services append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.services FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: shared_verdicts append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.shared_verdicts FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: ties append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.ties FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: traces append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.traces FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: writes append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.writes FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: settings guard; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER guard BEFORE INSERT OR UPDATE ON firstpass.settings FOR EACH ROW EXECUTE FUNCTION firstpass.guard_setting();


--
-- Name: patterns only_forward; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER only_forward BEFORE UPDATE ON firstpass.patterns FOR EACH ROW WHEN (((new.next < old.next) OR (new.pattern <> old.pattern))) EXECUTE FUNCTION firstpass.refuse_going_back();


--
-- Name: releases stamp; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER stamp BEFORE INSERT ON firstpass.releases FOR EACH ROW EXECUTE FUNCTION firstpass.stamp_release();


--
-- Name: attachments with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.attachments FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: attempts with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.attempts FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: measurements with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.measurements FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: restarts with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.restarts FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: run_ends with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.run_ends FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: traces with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.traces FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: writes with_its_run; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_run BEFORE INSERT ON firstpass.writes FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_part();


--
-- Name: sequence_files with_its_sequence; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER with_its_sequence BEFORE INSERT ON firstpass.sequence_files FOR EACH ROW EXECUTE FUNCTION firstpass.refuse_late_file();


--
-- Name: releases releases_sequence_id_fkey; Type: FK CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.releases
    ADD CONSTRAINT releases_sequence_id_fkey FOREIGN KEY (sequence_id) REFERENCES firstpass.sequences(id);


--
-- Name: run_ends run_ends_run_id_fkey; Type: FK CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.run_ends
    ADD CONSTRAINT run_ends_run_id_fkey FOREIGN KEY (run_id) REFERENCES firstpass.run_starts(id);


--
-- Name: sequence_files sequence_files_sequence_id_fkey; Type: FK CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.sequence_files
    ADD CONSTRAINT sequence_files_sequence_id_fkey FOREIGN KEY (sequence_id) REFERENCES firstpass.sequences(id);


--
-- PostgreSQL database dump complete
--

\unrestrict yewIBYYyEdsXmPQkfRPhHc2k3lbGzqTek647l6MtWMY92dxWs5RQXZzqJZmcGlS

