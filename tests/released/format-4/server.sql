--
-- PostgreSQL database dump
--

\restrict 71QeKm5VY9J368NiWKF8mvLdwZlt9IbwbyY4GAN18ZKt8Qes8jc4eW1xXBRWJUA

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
-- Name: refuse_change(); Type: FUNCTION; Schema: firstpass; Owner: -
--

CREATE FUNCTION firstpass.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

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
          WHERE ((s.label = j.label) AND (s.label <> ''::text) AND (e.serial <> ''::text))
          ORDER BY (s.ordered_at < j.ordered_at), (abs((s.ordered_at - j.ordered_at)))
         LIMIT 1), NULLIF(j.label, ''::text), j.uuid) AS unit,
    min(j.model) AS model,
    to_timestamp((((min(j.started_at))::numeric / '1000000'::numeric))::double precision) AS first_tested,
    count(*) AS runs,
    (array_agg(j.outcome ORDER BY j.ordered_at))[1] AS first_outcome,
    (array_agg(j.outcome ORDER BY j.ordered_at DESC))[1] AS last_outcome
   FROM judged j
  GROUP BY COALESCE(NULLIF(j.serial, ''::text), ( SELECT e.serial
           FROM (firstpass.run_starts s
             JOIN firstpass.run_ends e ON ((e.run_id = s.id)))
          WHERE ((s.label = j.label) AND (s.label <> ''::text) AND (e.serial <> ''::text))
          ORDER BY (s.ordered_at < j.ordered_at), (abs((s.ordered_at - j.ordered_at)))
         LIMIT 1), NULLIF(j.label, ''::text), j.uuid);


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
    marginal smallint NOT NULL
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
    at bigint NOT NULL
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
-- Name: settings; Type: TABLE; Schema: firstpass; Owner: -
--

CREATE TABLE firstpass.settings (
    name text NOT NULL,
    value text NOT NULL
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
-- Data for Name: attempts; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.attempts (run_id, "position", step, attempt, final, kind, name, outcome, start_us, duration_us, cause, parts, message) FROM stdin;
1	0	1	1	1	recover	Recover	pass	0	310808			
1	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
1	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
1	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000001
1	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
1	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
1	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
1	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
1	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
1	9	10	1	1	display_check	Display	pass	1539496	2165364			
1	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
2	0	1	1	1	recover	Recover	fail	0	5024208	no answer		the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override
2	1	2	1	1	set_baud	Baud rate	skip	5024208	0			not run, because an earlier step did not pass
2	2	3	1	1	set_i2c_address	I²C address	skip	5024208	0			not run, because an earlier step did not pass
2	3	4	1	1	write_identity	Serial	skip	5024208	0			not run, because an earlier step did not pass
2	4	5	1	1	check_module_type	Module type	skip	5024208	0			not run, because an earlier step did not pass
2	5	6	1	1	check_version	Firmware version	skip	5024208	0			not run, because an earlier step did not pass
2	6	7	1	1	keypad_loop	Keypad	skip	5024208	0			not run, because an earlier step did not pass
2	7	8	1	1	gpo_loop	Outputs	skip	5024208	0			not run, because an earlier step did not pass
2	8	9	1	1	one_wire_loop	1-Wire	skip	5024208	0			not run, because an earlier step did not pass
2	9	10	1	1	display_check	Display	skip	5024208	0			not run, because an earlier step did not pass
2	10	11	1	1	data_lock	Data lock	skip	5024208	0			not run, because an earlier step did not pass
3	0	1	1	1	recover	Recover	pass	0	310808			
3	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
3	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
3	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000002
3	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
3	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
3	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
3	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
3	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
3	9	10	1	1	display_check	Display	pass	1539496	2165364			
3	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
4	0	1	1	1	recover	Recover	pass	0	310808			
4	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
4	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
4	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000003
4	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
4	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
4	6	7	1	1	keypad_loop	Keypad	fail	764618	4543232	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
4	7	8	1	1	gpo_loop	Outputs	skip	5307850	0			not run, because an earlier step did not pass
4	8	9	1	1	one_wire_loop	1-Wire	skip	5307850	0			not run, because an earlier step did not pass
4	9	10	1	1	display_check	Display	skip	5307850	0			not run, because an earlier step did not pass
4	10	11	1	1	data_lock	Data lock	skip	5307850	0			not run, because an earlier step did not pass
5	0	1	1	1	recover	Recover	pass	0	310808			
5	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
5	2	3	1	1	set_i2c_address	I²C address	pass	330183	364149			0x52; i2c_address is unverified: a serial link cannot show the I²C address
5	3	4	1	1	write_identity	Serial	fail	334624	4688	foreign serial		the unit already carries "ZZ999999 OTHER  ", which this ledger never issued, so it was left as it is: set it aside for QA
5	4	5	1	1	check_module_type	Module type	skip	699020	0			not run, because an earlier step did not pass
5	5	6	1	1	check_version	Firmware version	skip	699020	0			not run, because an earlier step did not pass
5	6	7	1	1	keypad_loop	Keypad	skip	699020	0			not run, because an earlier step did not pass
5	7	8	1	1	gpo_loop	Outputs	skip	699020	0			not run, because an earlier step did not pass
5	8	9	1	1	one_wire_loop	1-Wire	skip	699020	0			not run, because an earlier step did not pass
5	9	10	1	1	display_check	Display	skip	699020	0			not run, because an earlier step did not pass
5	10	11	1	1	data_lock	Data lock	skip	699020	0			not run, because an earlier step did not pass
6	0	1	1	1	recover	Recover	pass	0	310808			
6	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
6	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
6	3	4	1	1	write_identity	Serial	fail	334624	428432	not saved		the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller
6	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
6	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
6	6	7	1	1	keypad_loop	Keypad	skip	764618	0			not run, because an earlier step did not pass
6	7	8	1	1	gpo_loop	Outputs	skip	764618	0			not run, because an earlier step did not pass
6	8	9	1	1	one_wire_loop	1-Wire	skip	764618	0			not run, because an earlier step did not pass
6	9	10	1	1	display_check	Display	skip	764618	0			not run, because an earlier step did not pass
6	10	11	1	1	data_lock	Data lock	skip	764618	0			not run, because an earlier step did not pass
7	0	1	1	1	recover	Recover	pass	0	310808			
7	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
7	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
7	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000005
7	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
7	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
7	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
7	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
7	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
7	9	10	1	1	display_check	Display	aborted	1539496	941146	stopped		the input ended during a prompt
7	10	11	1	1	data_lock	Data lock	skip	2480642	0			not run, because an earlier step did not pass
8	0	1	1	1	recover	Recover	pass	0	310808			
8	1	2	1	1	write_identity	Serial	pass	310808	444421			LK0001
8	2	3	1	0	step	Flaky	fail	755229	0	tries out of limits		tries is 1, outside its limits (at least 2)
8	3	3	2	1	step	Flaky	pass	755229	0			
8	4	4	1	1	step	Values	pass	755229	0			
8	5	5	1	1	shipping_settings	Shipping settings	pass	755229	2039169			contrast is unverified: the unit cannot report its contrast
9	0	1	1	1	recover	Recover	pass	0	310808			
9	1	2	1	1	write_identity	Serial	pass	310808	444421			LK0002
9	2	3	1	0	step	Flaky	fail	755229	0	tries out of limits		tries is 1, outside its limits (at least 2)
9	3	3	2	1	step	Flaky	pass	755229	0			
9	4	4	1	1	step	Values	error	755229	0	sequence		custom.lua:11: a slip in the script
9	5	5	1	1	shipping_settings	Shipping settings	skip	755229	0			not run, because an earlier step did not pass
10	0	1	1	1	recover	Recover	pass	0	299349			
10	1	2	1	1	set_baud	Baud rate	pass	299349	19375			38400 baud
10	2	3	1	1	set_i2c_address	I²C address	pass	318724	364150			0x52; i2c_address is unverified: a serial link cannot show the I²C address
10	3	4	1	1	write_identity	Serial	pass	323166	0			DD000001; it is on the record and the label only, since this model stores none
10	4	5	1	1	check_module_type	Module type	pass	323166	781			AL204
10	5	6	1	1	check_version	Firmware version	pass	323947	782			firmware 7.3
10	6	7	1	1	keypad_loop	Keypad	pass	684437	369971			
10	7	8	1	1	gpo_loop	Outputs	pass	1054408	24219			
10	8	9	1	1	one_wire_loop	1-Wire	pass	1078627	380688			23.7 °C
10	9	10	1	1	display_check	Display	fail	1459315	941146	bad dots		dots are missing or stuck: check the joints of the glass, or replace it
10	10	11	1	1	data_lock	Data lock	skip	2400461	0			not run, because an earlier step did not pass
11	0	1	1	1	recover	Recover	pass	0	299349			
11	1	2	1	1	set_baud	Baud rate	pass	299349	19375			38400 baud
11	2	3	1	1	set_i2c_address	I²C address	pass	318724	364150			0x52; i2c_address is unverified: a serial link cannot show the I²C address
11	3	4	1	1	write_identity	Serial	pass	323166	0			DD000001, kept from an earlier run; it is on the record and the label only, since this model stores none
11	4	5	1	1	check_module_type	Module type	pass	323166	781			AL204
11	5	6	1	1	check_version	Firmware version	pass	323947	782			firmware 7.3
11	6	7	1	1	keypad_loop	Keypad	pass	684437	369971			
11	7	8	1	1	gpo_loop	Outputs	pass	1054408	24219			
11	8	9	1	1	one_wire_loop	1-Wire	pass	1078627	380688			23.7 °C
11	9	10	1	1	display_check	Display	pass	1459315	2165364			
11	10	11	1	1	data_lock	Data lock	pass	3624679	726202			setting
12	0	1	1	1	recover	Recover	pass	0	353970			
12	1	2	1	1	set_baud	Baud rate	pass	353970	35000			9600 baud
12	2	3	1	1	set_i2c_address	I²C address	pass	388970	7567			0x52; i2c_address is unverified: a serial link cannot show the I²C address
12	3	4	1	1	write_identity	Serial	pass	396537	410842			1
12	4	5	1	1	check_module_type	Module type	pass	433754	3125			VK202-25-classic
12	5	6	1	1	check_version	Firmware version	pass	436879	3125			firmware 3.0
12	6	7	1	1	keypad_loop	Keypad	pass	813629	451221			
12	7	8	1	1	gpo_loop	Outputs	pass	1264850	96875			
12	8	9	1	1	one_wire_loop	1-Wire	pass	1361725	260375			23.7 °C
12	9	10	1	1	display_check	Display	pass	1622100	2311458			
13	0	1	1	1	recover	Recover	pass	0	310808			
13	1	2	1	1	set_baud	Baud rate	pass	310808	35000			9600 baud
13	2	3	1	1	set_i2c_address	I²C address	pass	345808	7566			0x52; i2c_address is unverified: a serial link cannot show the I²C address
13	3	4	1	1	write_identity	Serial	pass	353374	481150			VK000006
13	4	5	1	1	check_module_type	Module type	pass	446316	3125			VK204-25
13	5	6	1	1	check_version	Firmware version	pass	449441	3125			firmware 7.3
13	6	7	1	1	keypad_loop	Keypad	pass	840774	451222			
13	7	8	1	1	gpo_loop	Outputs	pass	1291996	96875			
13	8	9	1	1	one_wire_loop	1-Wire	pass	1388871	260375			23.7 °C
13	9	10	1	1	display_check	Display	pass	1649246	2361458			
13	10	11	1	1	data_lock	Data lock	pass	4010704	454734			address, setting
14	0	1	1	1	recover	Recover	pass	0	310808			
14	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
14	2	3	1	1	set_i2c_address	I²C address	pass	330183	364150			0x52; i2c_address is unverified: a serial link cannot show the I²C address
14	3	4	1	1	write_identity	Serial	skip	334624	4688			a golden unit keeps what it has
14	4	5	1	1	check_module_type	Module type	pass	339312	781			VK204-25
14	5	6	1	1	check_version	Firmware version	pass	340093	781			firmware 7.3
14	6	7	1	1	keypad_loop	Keypad	fail	700583	4543231	row 3 open	key:K key:L key:M key:N key:O	row 3 is open: K L M N O gave no code
14	7	8	1	1	gpo_loop	Outputs	skip	5243814	0			not run, because an earlier step did not pass
14	8	9	1	1	one_wire_loop	1-Wire	skip	5243814	0			not run, because an earlier step did not pass
14	9	10	1	1	display_check	Display	skip	5243814	0			not run, because an earlier step did not pass
14	10	11	1	1	data_lock	Data lock	skip	5243814	0			not run, because an earlier step did not pass
15	0	1	1	1	recover	Recover	pass	0	310808			
15	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
15	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
15	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000007
15	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
15	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
15	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
15	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
15	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
15	9	10	1	1	display_check	Display	pass	1539496	2165364			
15	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
16	0	1	1	1	recover	Recover	pass	0	310808			
16	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
16	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
16	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000008
16	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
16	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
16	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
16	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
16	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
16	9	10	1	1	display_check	Display	pass	1539496	2165364			
16	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
17	0	1	1	1	recover	Recover	pass	0	310808			
17	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
17	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
17	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000009
17	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
17	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
17	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
17	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
17	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
17	9	10	1	1	display_check	Display	pass	1539496	2165364			
17	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
18	0	1	1	1	recover	Recover	pass	0	310808			
18	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
18	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
18	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000010
18	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
18	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
18	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
18	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
18	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
18	9	10	1	1	display_check	Display	pass	1539496	2165364			
18	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
19	0	1	1	1	recover	Recover	pass	0	310808			
19	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
19	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
19	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000041
19	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
19	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
19	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
19	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
19	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
19	9	10	1	1	display_check	Display	pass	1539496	2165364			
19	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
20	0	1	1	1	recover	Recover	pass	0	310808			
20	1	2	1	1	set_baud	Baud rate	pass	310808	19375			38400 baud
20	2	3	1	1	set_i2c_address	I²C address	pass	330183	4441			0x52; i2c_address is unverified: a serial link cannot show the I²C address
20	3	4	1	1	write_identity	Serial	pass	334624	428432			VK000042
20	4	5	1	1	check_module_type	Module type	pass	398660	781			VK204-25
20	5	6	1	1	check_version	Firmware version	pass	399441	781			firmware 7.3
20	6	7	1	1	keypad_loop	Keypad	pass	764618	369971			
20	7	8	1	1	gpo_loop	Outputs	pass	1134589	24219			
20	8	9	1	1	one_wire_loop	1-Wire	pass	1158808	380688			23.7 °C
20	9	10	1	1	display_check	Display	pass	1539496	2165364			
20	10	11	1	1	data_lock	Data lock	pass	3704860	391077			address, setting
\.


--
-- Data for Name: leases; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.leases (pattern, first, last, station) FROM stdin;
VK{n:6}	1	20	01a2965c-0d5f-7f53-9663-59c6f01769dd
VK{n:6}	21	40	01a2965c-0d5f-7f53-9663-59c6f01769dd
LK{n:4}	1	20	01a2965c-0d5f-7f53-9663-59c6f01769dd
LK{n:4}	21	40	01a2965c-0d5f-7f53-9663-59c6f01769dd
DD{n:6}	1	20	01a2965c-0d5f-7f53-9663-59c6f01769dd
DD{n:6}	21	40	01a2965c-0d5f-7f53-9663-59c6f01769dd
{n}	1	20	01a2965c-0d5f-7f53-9663-59c6f01769dd
{n}	21	40	01a2965c-0d5f-7f53-9663-59c6f01769dd
VK{n:6}	41	60	01a2965c-74e1-75f5-939b-c705d32fd9a7
VK{n:6}	61	80	01a2965c-74e1-75f5-939b-c705d32fd9a7
\.


--
-- Data for Name: measurements; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.measurements (run_id, "position", attempt_position, name, number, text, unit, min, max, marginal_min, marginal_max, equals, passed, marginal) FROM stdin;
1	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
1	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
1	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
1	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
1	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
1	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
1	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
1	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
1	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
1	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
1	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
1	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
3	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
3	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
3	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
3	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
3	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
3	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
3	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
3	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
3	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
3	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
3	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
3	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
4	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
4	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
4	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
4	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0
5	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
6	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
6	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
6	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
7	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
7	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
7	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
7	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
7	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
7	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
7	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
8	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
8	1	2	tries	1	\N		2	\N	\N	\N	\N	0	0
8	2	3	tries	2	\N		2	\N	\N	\N	\N	1	0
8	3	4	supply	5.2	\N	V	4.75	5.25	\N	5.1	\N	1	1
8	4	4	maker	\N	Müller <&>		\N	\N	\N	\N	Müller <&>	1	0
9	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
9	1	2	tries	1	\N		2	\N	\N	\N	\N	0	0
9	2	3	tries	2	\N		2	\N	\N	\N	\N	1	0
9	3	4	supply	5.2	\N	V	4.75	5.25	\N	5.1	\N	1	1
9	4	4	maker	\N	Müller <&>		\N	\N	\N	\N	Müller <&>	1	0
10	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
10	1	4	module type	\N	0x19		\N	\N	\N	\N	0x19	1	0
10	2	5	firmware	\N	7.3		5.6	\N	\N	\N	\N	1	0
10	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
10	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
10	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
10	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
10	7	9	dots	\N	bad		\N	\N	\N	\N	good	0	0
11	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
11	1	4	module type	\N	0x19		\N	\N	\N	\N	0x19	1	0
11	2	5	firmware	\N	7.3		5.6	\N	\N	\N	\N	1	0
11	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
11	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
11	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
11	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
11	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
11	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
11	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
11	10	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
12	0	0	boot time	261	\N	ms	\N	6000	\N	\N	\N	1	0
12	1	4	module type	\N	0x0E		\N	\N	\N	\N	0x0E	1	0
12	2	5	firmware	\N	3.0		2	\N	\N	\N	\N	1	0
12	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
12	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
12	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
12	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
12	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
12	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
12	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
13	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
13	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
13	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
13	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
13	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
13	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
13	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
13	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
13	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
13	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
13	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
13	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
14	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
14	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
14	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
14	3	6	good keys	20	\N		25	25	\N	\N	\N	0	0
15	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
15	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
15	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
15	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
15	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
15	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
15	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
15	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
15	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
15	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
15	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
15	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
16	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
16	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
16	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
16	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
16	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
16	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
16	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
16	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
16	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
16	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
16	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
16	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
17	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
17	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
17	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
17	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
17	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
17	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
17	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
17	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
17	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
17	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
17	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
17	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
18	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
18	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
18	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
18	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
18	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
18	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
18	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
18	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
18	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
18	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
18	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
18	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
19	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
19	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
19	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
19	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
19	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
19	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
19	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
19	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
19	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
19	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
19	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
19	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
20	0	0	boot time	266	\N	ms	\N	6000	\N	\N	\N	1	0
20	1	4	module type	\N	0x0F		\N	\N	\N	\N	0x0F	1	0
20	2	5	firmware	\N	7.3		7.3	\N	\N	\N	\N	1	0
20	3	6	good keys	25	\N		25	25	\N	\N	\N	1	0
20	4	7	good outputs	6	\N		6	6	\N	\N	\N	1	0
20	5	8	1-Wire devices	1	\N		1	1	\N	\N	\N	1	0
20	6	8	temperature	23.6875	\N	°C	10	40	\N	\N	\N	1	0
20	7	9	dots	\N	good		\N	\N	\N	\N	good	1	0
20	8	9	brightness steps	\N	good		\N	\N	\N	\N	good	1	0
20	9	9	screen code	\N	good		\N	\N	\N	\N	good	1	0
20	10	10	address lock	\N	holds		\N	\N	\N	\N	holds	1	0
20	11	10	setting lock	\N	holds		\N	\N	\N	\N	holds	1	0
\.


--
-- Data for Name: notes; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.notes (id, uuid, unit, kind, text, author, at) FROM stdin;
1	01a2965c-256e-7ba5-90d8-ebd4d69661aa	VK000001	label printed	file:labels.zpl	early shift	1797818951022544
2	01a2965c-2b5d-74c7-9284-713a5848a71b	PCB-2	rework	Regulator replaced	inspector	1797818952541873
3	01a2965c-2e27-707b-9bf9-35c0ced70888	VK000002	label printed	file:labels.zpl	early shift	1797818953255311
4	01a2965c-343f-7228-bf9e-dc6ace4e584b	VK000003	scrap	Cracked	inspector	1797818954815996
5	01a2965c-407e-72ab-addf-4cce900ccc6c	LK0001	label printed	file:labels.zpl	early shift	1797818957950503
6	01a2965c-4a56-7c5b-9082-371aa2fafa93	DD000001	label printed	file:labels.zpl	early shift	1797818960470001
7	01a2965c-4d6e-756d-afd1-3b311309746f	1	label printed	file:labels.zpl	early shift	1797818961262095
8	01a2965c-5a3b-7279-b228-8425d5380887	VK000001	note	L'été <b>	inspector	1797818964539595
9	01a2965c-5eed-7fd8-8713-7aece103e85c	VK000001	label reprinted	file:labels.zpl	early shift	1797818965741361
10	01a2965c-630e-7620-8db1-cfa4a60de030	VK000007	label printed	file:labels.zpl	early shift	1797818966798313
11	01a2965c-66b9-7ac0-a4cc-8e15083a37a2	VK000008	label printed	file:labels.zpl	early shift	1797818967737026
12	01a2965c-6bb2-7529-a9ea-48e4b397286b	VK000009	label printed	file:labels.zpl	early shift	1797818969010196
13	01a2965c-719b-7449-bea4-fe3143565a3f	VK000010	label printed	file:labels.zpl	early shift	1797818970523962
14	01a2965c-7698-7d34-a22f-403b65a49c95	VK000041	label printed	file:labels.zpl	early shift	1797818971800670
15	01a2965c-7a19-7851-b72e-523dbf58d22f	VK000042	label printed	file:labels.zpl	early shift	1797818972697495
\.


--
-- Data for Name: orders; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.orders (id, work_order, model, quantity, params, imported_at, from_line) FROM stdin;
1	004801	VK204-25	5	{"customer":"ACME"}	1797818951171399	0
2	004802	LK204-25	2	{"customer":"BETA","site":"Łódź"}	1797818951172577	0
\.


--
-- Data for Name: patterns; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.patterns (pattern, next) FROM stdin;
LK{n:4}	41
DD{n:6}	41
{n}	41
VK{n:6}	81
\.


--
-- Data for Name: releases; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.releases (id, uuid, sequence_id, model, author, note, coverage, at) FROM stdin;
1	01a2965c-1da3-711f-bcdb-a8856217acc7	2	LK204-25	lead	First version	17 of 43 faults caught, 26 escaped; 7 of 7 good units passed	1797818949027142
2	01a2965c-2027-78b2-a368-1d07cb73c253	3	LK204-25	lead	Second version	17 of 43 faults caught, 26 escaped; 7 of 7 good units passed	1797818949671748
3	01a2965c-22d5-7677-bb9b-62dd7854073d	2	LK204-25	lead	return to version 2.1	17 of 43 faults caught, 26 escaped; 7 of 7 good units passed	1797818950357543
\.


--
-- Data for Name: run_ends; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.run_ends (run_id, outcome, duration_us, operator_us, serial, failed_step, failed_step_name, cause, message, marginal, purpose) FROM stdin;
1	pass	4095937	2122135	VK000001					0	production
2	fail	5024208	0		recover	Recover	no answer	the unit does not answer at 19200 baud: check its power, protocol jumpers, crystal and serial lines; if it was set before, check keypad row 5 and column 1, which are its override	0	production
3	pass	4095937	2122135	VK000002					0	production
4	fail	5307850	0	VK000003	keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	production
5	fail	699020	0		write_identity	Serial	foreign serial	the unit already carries "ZZ999999 OTHER  ", which this ledger never issued, so it was left as it is: set it aside for QA	0	production
6	fail	764618	0	VK000004	write_identity	Serial	not saved	the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller	0	production
7	aborted	2480642	908854	VK000005	display_check	Display	stopped	the input ended during a prompt	0	production
8	pass	2794398	703124	LK0001					1	production
9	error	755229	0	LK0002	step	Values	sequence	custom.lua:11: a slip in the script	0	production
10	fail	2400461	908854	DD000001	display_check	Display	bad dots	dots are missing or stuck: check the joints of the glass, or replace it	0	production
11	pass	4350881	2122135	DD000001					0	production
12	pass	3933558	2188541	1					0	production
13	pass	4465438	2188541	VK000006					0	engineering
14	fail	5243814	0		keypad_loop	Keypad	row 3 open	row 3 is open: K L M N O gave no code	0	golden
15	pass	4095937	2122135	VK000007					0	production
16	pass	4095937	2122135	VK000008					0	production
17	pass	4095937	2122135	VK000009					0	production
18	pass	4095937	2122135	VK000010					0	production
19	pass	4095937	2122135	VK000041					0	production
20	pass	4095937	2122135	VK000042					0	production
\.


--
-- Data for Name: run_starts; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.run_starts (id, uuid, started_at, ordered_at, purpose, station, slot, operator, model, work_order, label, link, jig, software, params, sequence_id) FROM stdin;
1	01a2965c-254b-7cf2-a05e-a3fb4d29047e	1797818950987701	1797818950987701	production	bench-1	1	early shift	VK204-25	004801	PCB-1	sim	sim	firstpass 1.0.0	{"baud":"38400","customer":"ACME"}	1
2	01a2965c-28f1-75e1-8763-d672030e90de	1797818951921996	1797818951921996	production	bench-1	1	early shift	VK204-25	004801	PCB-2	sim	sim	firstpass 1.0.0	{"baud":"38400","customer":"ACME"}	1
3	01a2965c-2df9-77af-a7c6-e9ca2fb758fb	1797818953209514	1797818953209514	production	bench-1	1	early shift	VK204-25	004801	PCB-2	sim	sim	firstpass 1.0.0	{"baud":"38400","customer":"ACME"}	1
4	01a2965c-3136-7287-99a4-3a6f28d4dc4b	1797818954038581	1797818954038581	production	bench-1	1	early shift	VK204-25	004801	PCB-3	sim	sim	firstpass 1.0.0	{"baud":"38400","customer":"ACME"}	1
5	01a2965c-35fa-79c2-88f9-238704de2308	1797818955258007	1797818955258007	production	bench-1	1	early shift	VK204-25		PCB-4	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
6	01a2965c-395d-736a-8918-342c369e0302	1797818956125201	1797818956125201	production	bench-1	1	early shift	VK204-25		PCB-5	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
7	01a2965c-3c99-768b-a63b-3e48a57a4244	1797818956953025	1797818956953025	production	bench-1	1	early shift	VK204-25		PCB-6	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
8	01a2965c-4061-718d-b45f-d6c21a784174	1797818957921884	1797818957921884	production	bench-1	1	early shift	LK204-25	004802	LCD-1	sim	sim	firstpass 1.0.0	{"customer":"BETA","site":"Łódź"}	2
9	01a2965c-4432-793c-b604-48d2788c6ed3	1797818958898399	1797818958898399	production	bench-1	1	early shift	LK204-25		BUG-1	sim	sim	firstpass 1.0.0	{"customer":"ACME"}	2
10	01a2965c-47c7-7805-a147-0efa1ff9dfae	1797818959815070	1797818959815070	production	bench-1	1	early shift	AL204		DD-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	4
11	01a2965c-4a2a-7620-9ee7-dc801b25a47f	1797818960426059	1797818960426059	production	bench-1	1	early shift	AL204		DD-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	4
12	01a2965c-4d58-79fe-946e-0c42f1a5825e	1797818961240495	1797818961240495	production	bench-1	1	early shift	VK202-25-classic			sim	sim	firstpass 1.0.0	{"baud":"9600"}	5
13	01a2965c-5009-7626-bcca-1f79c8eeb940	1797818961929977	1797818961929977	engineering	bench-1	1	lead	VK204-25			sim	sim	firstpass 1.0.0	{"baud":"9600"}	1
14	01a2965c-5620-781a-9262-895a63b1b3f5	1797818963488802	1797818963488802	golden	bench-1	1	early shift	VK204-25		BAD-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
15	01a2965c-6289-7008-8633-a28180201d4a	1797818966665759	1797818966665759	production	bench-1	1	early shift	VK204-25		TWICE-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
16	01a2965c-6689-759a-97c3-049c8d18225f	1797818967689966	1797818967689966	production	bench-1	1	early shift	VK204-25		TWICE-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
17	01a2965c-6b6e-72d5-9a5a-ca78fe52b570	1797818968942365	1797818968942365	production	bench-1	1	early shift	VK204-25		CASE-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
18	01a2965c-7142-736e-a24f-6dc5607edce8	1797818970434132	1797818970434132	production	bench-1	1	early shift	VK204-25		case-1	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
19	01a2965c-765f-72f1-8ff8-1b354c554e93	1797818971743494	1797818971743494	production	bench-2	1	early shift	VK204-25	004801	PCB-7	sim	sim	firstpass 1.0.0	{"baud":"38400","customer":"ACME"}	1
20	01a2965c-79e1-7a41-be4d-c0cbe1c37b90	1797818972641257	1797818972641257	production	bench-2	1	early shift	VK204-25		PCB-8	sim	sim	firstpass 1.0.0	{"baud":"38400"}	1
\.


--
-- Data for Name: sequence_files; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.sequence_files (sequence_id, "position", path, text) FROM stdin;
1	0	vk204-25.lua	-- End-of-line test and provisioning of the VK204-25.\nreturn sequence {\n  name = "VK204-25 final test",\n  version = "1.0",\n  model = "VK204-25",\n  params = { baud = 38400 }, -- an order's column, or --set, overrides these\n  steps = {\n    recover {},\n    set_baud { baud = "{baud}" },\n    set_i2c_address { address = 0x52 },\n    write_identity { serial = "VK{n:6}", customer_data = "{serial}" },\n    check_module_type {},\n    check_version { min = "7.3" },\n    keypad_loop {},\n    gpo_loop {},\n    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },\n    display_check {},\n    data_lock { levels = { "address", "setting" } },\n  },\n}\n
2	0	custom.lua	return sequence {\n  name = "Custom test", version = "2.1", model = "LK204-25", params = { customer = "ACME" },\n  steps = {\n    recover {},\n    write_identity { serial = "LK{n:4}", customer_data = "{serial} {customer}" },\n    step { name = "Flaky", retries = 1, run = function(ctx) ctx:measure("tries", ctx.attempt, { min = 2 }) end },\n    step { name = "Values", run = function(ctx)\n      ctx:log("a line of the log")\n      ctx:measure("supply", 5.2, { unit = "V", min = 4.75, max = 5.25, marginal_max = 5.1 })\n      ctx:measure("maker", "Müller <&>", { equals = "Müller <&>" })\n      if ctx.label == "BUG-1" then error("a slip in the script") end\n    end },\n    shipping_settings { startup_screen = { "{customer}", "{serial}" }, brightness = 50, contrast = 100 },\n  },\n}\n
3	0	newer.lua	return sequence {\n  name = "Custom test", version = "2.2", model = "LK204-25", params = { customer = "ACME" },\n  steps = {\n    recover {},\n    write_identity { serial = "LK{n:4}", customer_data = "{serial} {customer}" },\n    step { name = "Flaky", retries = 1, run = function(ctx) ctx:measure("tries", ctx.attempt, { min = 2 }) end },\n    step { name = "Values", run = function(ctx)\n      ctx:log("a line of the log")\n      ctx:measure("supply", 5.2, { unit = "V", min = 4.75, max = 5.25, marginal_max = 5.1 })\n      ctx:measure("maker", "Müller <&>", { equals = "Müller <&>" })\n      if ctx.label == "BUG-1" then error("a slip in the script") end\n    end },\n    shipping_settings { startup_screen = { "{customer}", "{serial}" }, brightness = 50, contrast = 100 },\n  },\n}\n
4	0	al204.lua	-- End-of-line test of the DevDevil AL204. It stores no serial: that goes on the record and the label.\nreturn sequence {\n  name = "DevDevil AL204 final test",\n  version = "1.0",\n  model = "AL204",\n  params = { baud = 38400 }, -- an order's column, or --set, overrides these\n  steps = {\n    recover {},\n    set_baud { baud = "{baud}" },\n    set_i2c_address { address = 0x52 },\n    write_identity { serial = "DD{n:6}" },\n    check_module_type {},\n    check_version { min = "5.6" },\n    keypad_loop {},\n    gpo_loop {},\n    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },\n    display_check {},\n    data_lock { levels = { "setting" } },\n  },\n}\n
5	0	vk202-25-classic.lua	-- End-of-line test of the classic VK202-25. Its serial can be written only once, and it has no lock.\nreturn sequence {\n  name = "Classic VK202-25 final test",\n  version = "1.0",\n  model = "VK202-25",\n  generation = "classic",\n  params = { baud = 9600 }, -- an order's column, or --set, overrides these\n  steps = {\n    recover {},\n    set_baud { baud = "{baud}" },\n    set_i2c_address { address = 0x52 },\n    write_identity { serial = "{n}" },\n    check_module_type {},\n    check_version { min = "2.0" },\n    keypad_loop {},\n    gpo_loop {},\n    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },\n    display_check {},\n  },\n}\n
\.


--
-- Data for Name: sequences; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.sequences (id, hash, name, version) FROM stdin;
1	425dd8510cdee743a7dddca4d6fc4abb9924d389439dee3ddbf7a51f96148a36	VK204-25 final test	1.0
2	a043c2571c371605e5679d5b9a851057ab18a141138c54421b35dcc93cf55a5a	Custom test	2.1
3	607016d5318f4e7ed0f00e596ac34673dbbe428536d177f64ca4b84ccdfff347	Custom test	2.2
4	9399a6f2ac303277e6a7bf2708e949b6a806aa2339c582803479e1b6d611c408	DevDevil AL204 final test	1.0
5	bbc8a1893e4144a8013ccfee75a34b2f21650e9af96eaf7d901e1a5f73340758	Classic VK202-25 final test	1.0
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
564b3030303034312020202020202020	VK000041
564b3030303034322020202020202020	VK000042
\.


--
-- Data for Name: serials; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.serials (serial, pattern, number, model, run, station, borrowed) FROM stdin;
VK000001	VK{n:6}	1	VK204-25	01a2965c-254b-7cf2-a05e-a3fb4d29047e	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000002	VK{n:6}	2	VK204-25	01a2965c-2df9-77af-a7c6-e9ca2fb758fb	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000003	VK{n:6}	3	VK204-25	01a2965c-3136-7287-99a4-3a6f28d4dc4b	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000004	VK{n:6}	4	VK204-25	01a2965c-395d-736a-8918-342c369e0302	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000005	VK{n:6}	5	VK204-25	01a2965c-3c99-768b-a63b-3e48a57a4244	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
LK0001	LK{n:4}	1	LK204-25	01a2965c-4061-718d-b45f-d6c21a784174	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
LK0002	LK{n:4}	2	LK204-25	01a2965c-4432-793c-b604-48d2788c6ed3	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
DD000001	DD{n:6}	1	AL204	01a2965c-47c7-7805-a147-0efa1ff9dfae	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
1	{n}	1	VK202-25-classic	01a2965c-4d58-79fe-946e-0c42f1a5825e	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000006	VK{n:6}	6	VK204-25	01a2965c-5009-7626-bcca-1f79c8eeb940	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000007	VK{n:6}	7	VK204-25	01a2965c-6289-7008-8633-a28180201d4a	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000008	VK{n:6}	8	VK204-25	01a2965c-6689-759a-97c3-049c8d18225f	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000009	VK{n:6}	9	VK204-25	01a2965c-6b6e-72d5-9a5a-ca78fe52b570	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000010	VK{n:6}	10	VK204-25	01a2965c-7142-736e-a24f-6dc5607edce8	01a2965c-0d5f-7f53-9663-59c6f01769dd	0
VK000041	VK{n:6}	41	VK204-25	01a2965c-765f-72f1-8ff8-1b354c554e93	01a2965c-74e1-75f5-939b-c705d32fd9a7	0
VK000042	VK{n:6}	42	VK204-25	01a2965c-79e1-7a41-be4d-c0cbe1c37b90	01a2965c-74e1-75f5-939b-c705d32fd9a7	0
\.


--
-- Data for Name: settings; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.settings (name, value) FROM stdin;
version	2
id	01a2965c-0f06-7737-9086-5ca8221fd8a6
place	7721573477983312811 00000001 16517
kind	simulated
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
01a2965c-0d5f-7f53-9663-59c6f01769dd	bench-1	2026-12-21 02:09:31.168775+00	49	0
01a2965c-74e1-75f5-939b-c705d32fd9a7	bench-2	2026-12-21 02:09:32.821426+00	8	0
\.


--
-- Data for Name: traces; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.traces (run_id, packed) FROM stdin;
1	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2a9b6c7ef162ff6b637fd4769bdedad21644694b57f120228a821eaad88242440828d683a027bd88074fc50a7af0e24128f4a6a2a078d3addf9bcc369b695322b6a81b66de9befbdf9e665e7cdbc65b5539367c6a6b5c909a6db2fbfe7989d53ec1e3b31db57349cfb83e126524961fc8fcc5fa36a15cbb85fb51dc72f41fd37d8667daa45ed86afa0339f1d631af7825f36a0ae5cad2cb42b2ebd4cdc825f956816d81b59c09e632c483bff33820093a415027b18ca0783a028381e24e998daca42f622f2066afcfa0140013b65d0e063031f18bd34f844831008533b10bef56ca4f3e4f18913daf029cd4846755d1b193e3d9a5ffe967fedf23781e15f52d44ee45cc75ac651a27f57cb63895df3aa2b973ceaca6534926e7d23ccb1b10e3b6aa6757ac29a7888ffedeb0abe4062c68be800405aac4e1c9df1f1dc8cb7708ef85b7cb2878ba77921469b23b682f39f0f975240ce4ac2444a14a7058e0b36c8c4eea7b1b33aa4ee48a1872135601a49b7ee60386e0b8a1264af5a166ad55df0688045810c4352b2f7a00d2101fb15287538202c6b40c1ba8d0440b2f9a1bcd22403cd042057d97df280d2227bb4ca409b0cb413e0e6e8903d0ec940a70ca4658ec3b247970c74cb00bd87a238e8bc17fdfd23324047b6c8e398ccd1277bf4cb80290303324746f6189481d58d9ad92702a2fdf4a11b50a8f35057415d25752a755e90c43fe838fd01db2407931c4c7230c9c1e40e6f76e71d040da63ca82e4c012790798188055c3e6235175258dae1e1cbd0558a35173c17cfade6a89f72148d214feb2115c82ec82ca44ab8b02d93bcf0257490f2bcb7a3bf5ee9ca22b1979fdf165cb0fb31c7e13a8b3171a521dbd0ce43a7fb350019847cc4ee2a53d39323635a24a987a32da9463d46f768aba14d8f0d8f5a5ac4d81f4f2662da8bc7cd88b989ce102502e5206d7706d77fbba2b05eb6de4336cf06b68a0d6c95256c7bed6eb6533c88689097b07b3f14d55a9aaf26638d3fff5b352ea2cc089b30d5ac677393f2ad76cd73db3cf8dbf11236ba554ad978a0621e8fbbd4ebdce661c1682a9e22aecf11e40a2fd5db69b85c87611905ac8c92b515f5682b38ff6e8d2ba78039df3848aa9471a7cf672770c1d3f7c66f95331cc835656d9d0f9b1ca5c17bfa2e13fce27017954b6034a6a2b786d38db952e91736b46c64
2	\\xe336780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963d4641a45d968382307ec68688c8606bc60444b0c68dcd1120939a98c86c66868e0ca38a36963346d8ca60d48631bad1241e38ee694d19c329a5346730ab0578e5632e0e78e961ba3e5c668b9315a6e8c961bf8cb49fcb2a3a5e868293a5a8a8e96a2a3a528fe7212bfecb02f456757a3cd97a941e7d5d2d20047d8a6f7
3	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2adbddfce2c5fed7c6fea8edb6bdb5a52d88d296aee2414414053d54b10585881050ac07414f7a110f9e8a15f4e0c58320f4a6a2a078d3addf9bcc369b6952225ad40d33efcdf7de7cf3b2f366deb2da99e95313b3daf414d39de7dfb2ccc92a4eaf9398ef2f182efcc6f00f524961fc8fcc5fa26a151bf2be6a278e5f82faafb0cd07549bdab5405e670127c634ee05bf4c485dbd5c996f973c7a99b80dbf2ad16cb037b190b3c0589876fe87810093a4e503bb1fc90583a028381e24e998dac622ce32f2066afcea3e40212765d2e043031f987d34f84883080853db10befd64acebf8d1a963dae809cd4c46755d1b1b3d399e5bfe4670fdf2d781e15f52d46ee45cc75ae661a27f53cb63895df1abab177ceaea4534925e7d23ccb5b14e276aa5757a0c4d3cc4fffa65055f2031e7477400206d56278ecee46476ce9f3f47fc2d3edac5c5e39c10a33f233683f39f0f975240ce4ac2444a14a6058e0b36c8c2eea7b1b33aa4ee4aa11b901a308da45777311cb7254509b317ad4bb5ea0e7834c0a240364252b2f7a28d20010714287538202c6342c1ba4d0440b2c5919cd22c032d042057d95df280d22a7bb4c940bb0c7410e0e5e8943d0ec840970ca4658e83b247b70cf4c800bd878238e8bc17fcfd43324047b6c0e388ccd12f7b0cc88025038332c790ec312c036b1b35b7470444fb194037a850e7a3ae82ba4aea54eafc2089bfd771fa438e450e163958e4609183c51d5eedcc39081a4cb9579d9f024e208b02110b787cc46a1e24bfb4cbc397a1ab146b2ef9ce9f59cbd120e5281a439ed6432a90dd9019489570615b2179ee73643fe5795fe740bdd29d4162af3cbd29b8600f628ecb751a63e24a43b6a39d854ef76b08320cf980dd566666a7c7263423a937465b534d7a8ceed136539b9d181db735c3dc1b4f2662dab3872d88b999ce102502e5206df710aeff0e45617dacd84336df06b68a0d6c95256cbb9d1eb65d3c88689897b03bdf15d57eb7584dc69a60eeb7665c4699113661aa2966f392f2adf6ccf3da7cf8dbf11236ba554ad978a0621e8fbbd4ebdce263e168329124ae4f06728597eaad345ca9c3b08c025646c9da8c7ab4199c7fb7c69553c0dc6f1c2455cabcd51f7012b8e0e97be397ca190ee4bab256e4c3264b69f096becb04bf38dc05e512188d8d629c5ecc934a3f0145f16c68
4	\\x9c607801ed5acd6b1341149fb46e0c12680fb9785b22142c145637fdc253b4d5da1ee2471bebad2d5a104b2b46f1e64941c12836a0d0534e7ae94dd08b78d04bf1032f5efc0f043d291eddf87b939dc9ee245b028d6d5c5ec2e6bd79fbf2e6ed9bdf7b99998cc85e5bbb75f9babdb62a1ceffdefaaf0aa09afe08daecf869a951d343b68ca70e37fb4fc3367f589f960a8bd11bc47e9f317eeada7ac125d8f530d5ea4bc61614b2de86da4addafd7d8deb5e806f535e825e9f7f95603d2fd25e45887e1af93f47e1e018710dc736337567e01439279d241e5f9d1419ef03700376e4d13188d2deb84b8def83b2e19ea1c60f6a646070fc20dc2fbd5e9a5eb9b27ad55ebc61bb6339c7b197166f5eaa77fff44073f74f20c35392d7ca73c9a32ff71c99ff9a95be0c3f4c5ab53b3d56ed2e2ea2417e3b99ba27a6bc5c71c6a1976bfb2fb2ffe573afec60b49c8477108096c4809f3acbcbd572b29147328a2f0f4bf2aa4efc5667c8bfb0d9f5ee12044c5492cc8744181648170c5011a33f839175401d457dde05b521b38906792543ba6d2512fde2e3c456d63a048d41dc49801e0125b017702d0080730930034810b1e18241bf7912808ae70b75e6b82938410260553c230d3013a6c6a42938690a4e91206863cad4386d0aa64d81f8b6df372219f23982a18e226ee96fb10e82a9a3d1cc707c383e5149b44bd85035e3c1100a57aafa22c9e91f35223a7f776968625d8a3998dd9568aa0ebcadf4d20c46ce5c18e7fcf314550c191bf1c4865a109403f3015dab9b1986413c61c02bbbe8e56d3b98d799d28e7237eaa83af02e301fd00fd5cc74e32330867786611e53aeedb4af2977b0b69f0f3054182abc5288f3cfa2aa032de703eda4bf0e4e3bcaacc3f584eb894e19cdec7d5ea83ad0723eb0f7ee85e7fcec0f97112e23ba7a68a60379417580ccf0ff0506c03a10db58fff1c7f189554d567580cf0fd4eb00c33b56f0e6521cbd871c9a4ea87541cbfd01ada999f8a5091d6a0e9dbe3cab42a20e7dd2b9e4d029d0f3a660d6b431676a144dc10553306fdab8686ae8d3a8e521df213ab49ac2c76ddaeecd57370b38ccfae94d8fff408153cd7f01a6e71f98
5	\\xb209780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963289afcc984959f210239a8ff9901a13988fc0c949bc4c15a0cc21339106c068e7fa60c0a60554075b37858a33a59c0d812485b7600318846c20a40b63f503c04487b00b12b10070131485c01285e0ca4f9a1b81868ba2303cfbfc90c0c02a098ff6b0474a005888570d81a118863808e02390eec48101ba8d59541e4df6960ba0132cdfaad81423cff2c8d419cd75a608e710088f306c411011a682909747ef19e24af9cccbc6c85c41205630b13030385a4c4d21488f5d3b930ad9f061483ba1ae672100db2cb380864fc4d25200718487d6cac512d4cac51ad4cac96401a8c616c28ad0014f707b24380b407907605d241401a24aec0a006cd0d69690b7ad91059031c30db3489a5b613ad7260cd84da3e40ce05c52a7a4203898162168ae1b18e1431000b7d1218
6	\\xa30a780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963289afcc984959f210239a8ff9901a13988fc0c949bc4c15a0cc21339106c068e7fa60c0a60554075b37858ff77b2207007129b48f162a03a7e282e069aeec8c0f36f3203830028e6ff1a011d680162211cb64604e218a0a3408e033b12c4066a756510f9771a986e804cb37e6ba010cf3f4b6310e7b51698631c00e2bc01714480065a4a029d5fbc27c92b27332f5b21b144c1d8c2c4c0402129b1340562fd742e4ceba701c580be04b91ae672301b68977110c8f89b4a60b798f6b1b1fe6f6162fddf0ac4201a998d4f0c26c7e0f1cf24ccdb00044c14a00064fe95f3cc600bcc7bd980ae030a00e962063568d6494b5bd0cb86c847e050dca609a6b64328288f3a142dcc1cf4ce052501f4540912832609d46401cc2ec008223af6b1a512a4c805000b5b4fd3
7	\\xda127801d5554d48146118fe66d75996654191f5d0a9c1424c2a4667ffa44bfe9b9b3f953bea4d458528549ca24344140575b048a160bb08457608ea5497e8d04932a843976e81b70a84a25b8d3dcfecb7ceec57499041cdf27dcffb3def3bcffbee7cef37236a6767ce4cce1933d3c2745f7c5912ee92e6f6bb9985c1b2e5e21f2cb7514a29e37f54fe94d42bc570f051bb69fc329c3fc3b710d51d8e1b51df165137250c2f0a7185b8be71b5c21f5702f66ff20ee22ae570a0de22e2eea21055dcf96f4d28304bcb2fec41a2580c8a62715e91b4716b8748b8abe81b98e9eb0740c5dd668b8b0f0ddec21ae0e22317090836ef40f9ced3f19e93c7a74f1863a70c2b9b344d637cecf44431fdadd88fe96f82c3bf64d5a5ca3d1bb9aca3947f5bebd592ba16d1372e85f48dcb18c4a0bd1557f2896e3769e74c5e29435ed47ff32aec25c8cc47501d08a023eae4d1999a5a9a8ff8e7c87b8a8ff778f0a40872b53df03734fff972d9026a5792932d51de16382ed8201bbb9fc3ce9a40b384d24e010d7006316897381cb7154dab122fdb576af55d88688047033602d9ecfd18a368c0bc06a30e0744142c18c8db42022896478b46ab4ab49140af8a7b8c80d1ae4674a844a74a7491086a74ab118754a2472572aac66135a25725fa5482cfa1ac0e9ef7b2bf7f44257864cb228ea91a836a445e256c9518523586d5881195d8dca8f97db220ee6714d390c629c429cca98293ce290291f47b13a73feeda0cb0196033c06680ed05bcde5d0c9032b8e57eb57f0b34c12c4b462608c4c86c01c64f5dd2f1d2f0558a9c2ba18be7367b34c61ec510e8d37aa006ec0516803a79e95b235e584f1c649f0f74e7ebb5de021a7bedd96da9057f0cf794b4ce624dad1cb013e33c6cbe5fe3c02ae04371479b9d9b199f349ab26663b2bdb9c54cf13dda6119739363138ed164ed4f673329e3f9a336d4dcca33c446600f72bb87f1faefd23431207e76d117dac217dec257f10bdf5eb74fec94172a1af13e6177bf6abaf36eb99ace9a58f1b7e95cc56746faa4ab46f5f9df84ef5cbe549b
8	\\xfb0a780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963289afcc9849593210239a8ff9901a13988fc0c949bc4c15a0cc21339106c068e7fa60c0a60554075b37858ff77b2207007129b48f162a03a4e282e069aeec8c0f36f3203830028e6ff1a011d680162211cb64604e218a0a3408e033b12c4066a756510f9771a986e804cb37e6ba010cf3f4b6310e7b51698631c00e2bc017180be40773bc8bda4b89fc1e39f898fb7818181a182936b88a3020880cc5ff18d1968811a342da7a52de86543246cb0b7ce1813a4ce125602356548ab044526ae08c696f28071e6038c276f20360061607c8168432056006227207605e210a0b823540c240ec70cee890a399979a90af9690a2519a90a39f9e9c0c4ec0089bf868f2ce048041108b68f37880d8e661471643564b139141416cc61042618a0a7404975460352529d98024faad85352f77f717022c21782e859e4c11d2d9e7f33c1d66c954049a30025f3547d
9	\\x8109780163502ac82f4f2d52c8cf6330f877eaeb02867f0b18fff9ff339f1482c29d4c01978a46a13963289afcc9849593210239a8ff9901a13988fc0c949bc4c15a0cc21339106c068e7fa60c0a60554075b37858ff77b2207007129b48f162a03a4e282e069aeec8c0f36f3203830028e6ff1a011d680162211cb64604e218a0a3408e033b12c4066a756510f9771a986e804cb37e6ba010cf3f4b6310e7b51698631c00e2bc017180be40773bc8bda4b89fc1e39f898fb78181819182a3b3afab020880cc5ff18d1968811a342da7a52de86543246cb0b7ce1813a4ce125602356548ab044526ae08c696f28071e6038c276f20360061607c8168232056006247207606625fa0b82b540c240ec70cee890a399979a90af9690a2519a90a39f9e948310500fddd08a9
10	\\xd7107801d5543f68136114ff2ecd1742c8104a3a64f288526a51b9e6d2fcc1c5b4495b5bd3466dae716b425310a52939c5414411051da2d88260ba040ac641d0491771700ab683b393d04d074171b3577fef72bd249f9ac574f08eef7beffdde7bbff7ddbd77c782aba56bc5b25c5a618af1fe478d1935c99833a26bf31de6fa3f983da4128ef13f327f0bf300cbb5bf6a23823b4afb77f8d6dc5ca7f5c8ddd299db4830afb1ce988f7ab31b02458cb456ea733f0f20c54c45baad2335c5fcc6163a0b35f2f024d7c11457c9f8326c1a6ac636fc208c0736bc5c7f5398be7c71e5929cbf22abb1b0a2c885fcd5a566f9c79edfcb1376dfc9756b99fa3dd8a8a59e23fa8f41186e235a712119f60317ec416bf696976b15576b10cd877c75b417e2754f583acf72109c568583a0b638bb758d3a85ced91d64b2d190241fdb4e3682fcf01d071fc692ee3af80824cdd11cd6227a9b95a00c62f658558582a626084093597db1a98c89c0b8082409402a7b4a29505262c484084c8ac01401ed1ca7c58869119811813322475a8c9815017a0f1d4f4b9f52c739ce8a11f43574a49c17817991232b466822b020023991e382186137aa72dc3a10f5d38d6d41a2cd415b1f6d4eda386d2e90443e2be667ad518046011a056814a099011f8e34032c1aa4d4fb5b29e004f2cc42ac026d8855ad0d6995dee731cbd05f0a351b8edb37ec19f5eccf28e410cd2c561a7a159243329a5fc81d92b7befa4fd19c67a6b24352ba8ac1de79bb012ef869de6d2ee8d78111d70ce404e44dc83d482f960ffa0bb629ad964b85a21c8a2923e1643ca18c2ab852aa5c2ee6977439a49e88c4a2a3f2bb97e338f3187d4334083483d4ee1cfeac9392c432ec4f17f91c5d7c7d5d7ccebff88e19b3ec9075e1444ff6708ac8e64f89eb9feafde41cf0346fdbb9853fb8e5b35c03b66fbbe96bfdcf7f01b24d07ee
11	\\xc4187801d5564f481451187f333acb26128bac074f0d5b8849c5ec8eee1fbaf86fd5b4d5addcd56ebab842142abb458788240aeab0450a417a4810da0e419dea12057591f4d0b953b0b78482a25b8dfdbed9e7ccec2b87a25da819defbfeffde37f37defcdb0c0fcdcc56c4e9d9b659af1e6eb2a33562563d4882c8e55884b7f2156114a48e37f44fedca1b4b009e7ab36c2b823347f816dd1abe469dcf1da3cf31addacd15862cc47b5f91e024494383bf4915f694188198a708b47689cf98d0d54166cf8f651250fa4984ec256bb29e8494bf00330d6b2d2a8e49f6786ce9d993dab4e9d57f56887a6a999a90bd3e5e5ef36fcbc3ce96ed62b793e4cfe0664aca59f24f87701085e2352f02018f22d0fe456de7b3333ab058fdd88e6433e3d580df2ac2a2895b9d40293af500b688ee95635aa142a675590a9c6ba24f9d866df7a40d97f4d56da31a4ebb21204a53e1ac598446d53129856f41e5bd6c1a0a8dda440915971b2ccf4888a5e51d1470a84b2071402262e7af48b8a015131480a27c631d16348540c8b8ae3224642f4181115f41e2a9e96b652451e27440fda0d1521a744c5988891123dd2a2625c544c8818a7450fab5085c33c21aaa717d3b844934c531d4df5342934790012fea099db3a4d0e69724893439a1cd2a6c3db0365070e839062931d024c681e720d5fc0a1e1ab3934f6d23b38e632744a61cd75f9ea65ab471b767a14b48d7a1623017e19540165d4bfa025a20b9ffc5dd4e7c9c1549b94584663975eac000b76ea770b0bfc25e8086b18b41ff40ae8366823860ffc63b626cde7e632593514d5821d7db16ead53c315d7d55c766a3aaf86f423e168a4537df5a41739f7d01ea246a01ea4724fe0641d90249664bfbac826bbd8ea5c6cf5bbd80e19236c1fbf90d1bd6d64115efb2629f9f7c526323637946fcbb881139cdbb8a9d9b26dda36276817813ae29cb60517db4b179b9928c734f3deed75ee91992fa607a384f531845e31bf823e124bad106bf8f1a9e1315ef929aa8e54fb74ffe8e3e3335e632ba04cf7f756bb4cb57fd27fb722bff18be15626fab3c37f82fd8f60ef9f1f79a7c262
12	\\x96107801dd54cf6b1341149e49b325d65083b4205e5c2c94524436bfb60d5e4c9b1fad356daa76db1c04139a82284d898a070f9e1544ac78300a165ad0438b7a5010a405bd14acf77a13aa50ea3fa0876efcde64926ca6a978147779336fbef7cd7bbb6fbe5d767cae70335fd40bb3cc678fd97d1bc1bf9d3effe7cce50ead9df5534f6c13b718099bf768c60318e69acf3c7698e98205de13af56bee316464c6209e6f6668bc78e32affd90559abd1bd85b620525647a51a2eaa3441c5b2387e098d86860114cd3e2472f161d281ed151d9789f4b5cbd3c7b45cf5ed723a661e8b9ec8de94ab9cd9ebde5be005bf46906d992afee53f67394fdfe2964c7ebbd39a295f12265a40a31be7d516358f185a7dc63f721d64e5ccc06eb96829a9959b8d7aaa8eb6752a84b4ebf1a56ff3cd8ac7d84a16da27d6861cd971d133d8230d639f7b18dd85a46ebc279f652e7607ef80ccc31d825347c82c3e97e3daeb152100eba192500332ba72ace800a0caa404c05e22a905081a40a0ca9c0b00a9c5181111538ab022915185501ea43c3db92bc1b80711520893630ceabc005159850014b052655604a05322a503ba8ef47e503d1797a304c721a5c34b4d0e0a641a3a11549cc171fb9f8942d6258c4b0886111c3128cd579c99089b0e9d9707d0fb23a1059c281c87a0ea45ebc9a47d4d93144d275d7db475ceb823c49a66d90a81f3309b9073ec936052bc1d724cee06f91ff78e9e069927a7a68a287a74ad0f6d6eaee37240341240349681ef32d18073e823901bb0d9ffe2f5e980ffe4bb6c8e78a855c5e0ff41bfe502c1235c206ae78502fe6b3d3d7f440f0a4d9df17d63fbc1a44ab06e83b2231900ee9c8a7f09f4a72ced2acd94531d73eb113f6283b262f64ce88feaeedb835e3ebf3c314ec6cabdcb5e0f25d9c900cca5867d3a0332d3db0b9e2d8e90cd28fc074a675065d7f0a8aa7ada6154fbf5f730e70e60bfb0321caf6ee1369acfee7fe0dc142ceb4
13	\\xb9167801d5564f48146114ff66dd91cd165c4241ba34148848c4e8e8ac4397fcaf6deb9fd2c9bda5a811858a5374e8d0b5848a940eeda50585228cfe404110064a20d9a163dd02eb529d8ca0a0c67eefdb6f7766bf76b7a42ecef27def7dbff7e6bde77bef9b27db3b35797e6c5a9b9c60bafbf26b8ab929c5ed75a3b30339c7b97f38fe47535218dbd1f246835ace86fca9764dfca2b47f816c36a43ab4ae873c9e85dc46a6712de825c3eae6e5a0b72ef9f8bfc41de8958be5c07a330bbb738c45a8f23feb116013715e608b15e960101405c783241eafb6b30a770d7d03d6bc761050d8b50c3a7caae507a38f0e9fe9500183d64984ef3c1be938736ae2b4367c56b34c5dd74686cf8da6bdbfadf9ddfb1b60f311d559c002cdf270651c25eb57c92f72f4b84add44787c21bc2df3accb6db0633a3da6261eb2ff7a25c81d44e1a09c005087558b9b333e9eba52ea5d239ec46f9d9c7c4f1371da2e20e55bee00aa0bd540d421cb8bb4db487b0c4b47da75a23ede04af01d788e6e3d1daab8a1261afda9e27d47dd0a8c552f0461d2835562fd609547b500153fdb05f6549030caad04c0028db8ca799161968958136196897810e19e894812e19e89681c33210938123321097811e19a03ce4fcb574b772807e19a0fb91a3714c0606646050066c19382e0343329090816ca13eec1601513d43d88e2bb405682ba12d489b4a5b298c98775614dcb5b06b93864d1a3669d8a461738da559a1210ce1a55bddde3bb0ea43840b1f22fcf910cf79c60ef7f351e74657034f6e28d9362dcbb4295ab506bc021ac74a8257a97d69815f277a7361e7216af5beaec11a259e446faf2ffd789fdfd805618c6e5507f88ba0f4410b838f80de67f3cad4f4e4c89856dfa4d735b459cd7a237db8da0d6d7a6c78d4d1ea8d036653b4515b7ed08a54b5d03da266a03ea4920fe17bdba928ac8fe57b481628222b29220b1690ed777bd81ef12c27c26e82ad2490f599a552d579777b17892bcbd23f049ce013657106b5154221abcc2bcc1826212ff83ddf9b7e61007fbbe937eb17d2f7a5a090079431cb032c94d61d0116b14ccb246b4fd7a83bf98caca2f3a3188ec546c7f69c1962b66d717c5bc68bf1909b19ab34bf6db4371f2468717998f04102bce030c933bf5394f38dbb5483f43f087f9c54451d7885fb057dbe1814
14	\\xbb5f7801ed5acd6b1341149fad6e0c12680fb9785b22142c14a2db362d9ea2ad1fbdc48f56ebad2d5a10a51557f1e64941a1516c40a1a73de9a537412fe2410f8a1f7f80ff81a027c5a3137f6ff623bbe35a524c9b4df2089379f376f6ed6fdefbcdcbcb32a2706de5d6a5ebd6cab228ca0fbf5c215d435664696d2636acfdc7b085a634189d68f9c788d92fe6a2ae9663f894e8fb27aead654d87daa36c431659392a2c350bf3d67366fdfeee46bb17919bd43b98d7ef3707d6cb22276b420c50e47f1f02c071921ac036f21e188022700a24c9b8754ae4e547f006e2d8c3c350e5e4844d836f436a609fa2c1771ae46170621fe03baf16a7af5e5ebe622ddcb0ecf19162d15a5cb879d17bfc93bd7f3ffe31745825a10e902b19cfb2cf90f92f058565f441c6acdfe933eb77d1a88fca9be9826bb055aa66000036d13b62d0df1d4b4b6e35d3d82aca512f0fa8ee452bbbedb0e903dc0ed32db54951d689476c488cbc25df1bc680f834f9ae60ee47f886106a03fd41f4c4c50ada3cf8316b4018047fc5ba0d0104299302c115cfe63de188ae38aa2b2649815bc553ba05c2943ee398ae38ae2b4e90226ae3a43e635a5788af7b3c849e4037c735b48ab8266d7342846903c678a2d40ac3140aec9f36f8274800d56124aeacfb3c9388814393e816a62edcc2dce8066e0479e06d6d175530aa72617aa790de1c941406a57b7260900712eb81ee5966baffc2b09fbbe127b5a33946798068f826520f302d9996dacb9fb654236d79688f923fc803ab91f7033dea0a95cf79ed9c03d39003779a87c1ff82c4f70361420e859d8617afb54218a1c07878db76cab64d3569833c90f87e20441e0abcef78df75cabe63ae6e81ab411ed8bc1e60976ec1a5ffa861d887ecc3f4a6d0200f24d603cd50974b05d0bb1947f11cce03e9cf0389f5402f5097ce1cc7ce789ed615746c38761cf3ac3e634657ccea8a73ba8df3fa8c395d714157a8d3a81492d5611f101d5acde2eb361d632dbb1b151c66fdfcbacf5f50e444f21ff5540b3d
15	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2adb6c924df062ff6b637fd476dbdedad21644694b57f120228a821eaad88242440828d683a027bd88074fc50a7af0e241107a535150bce9d6ef4d669bcd3429112dea8699f7e67b6fbe79d979336f59edccf4a989596d7a8ae9cef36f59e66415a7d731e7fb0b860bbf31fc83545218ff23f397985ac586bcafda49e06752ff15b6f9806a53bb16c8eb2ce0c499c6bde09709a9ab972bf3ed92472f13b7e157259a0df626167216180bd3ceff8822c02469f9c0ee4772c120280a8e07493aa6b6b188b38cbc819ab8ba0f50c8491934f8d0c007461f0d3ed22002c2d436846f3f19eb3a7e74ea98367a423392315dd7c6464f8ee796bf115cbffc7560f89714b51b39d7b1967198e8dfd4f258e257fceaea059fba7a118da457df08736dacd38959699d1e53130ff1bf7e59c11730e7fc880e00a4cdeac4d1999ccccef9f3e788bfc547bbb8789c1362f467c46670fef3e1520ac85949984889c2b4c071c10659d8fd34765687d45d2974135203a691f4ea2e86e3b6a42861f6a275a956dd018f065814c846484af65eb41124e08002a50e0784650c2858b7890048b63892539a65a08500e42abb4b1e505a658f36196897810e02bc1c9db2c70119e89281b4cc7150f6e896811e19a0f75010079df782bf7f4806e8c816781c9139fa658f0119b0646050e618923d8665606da3e6f68880683f03e80615ea7cd4555057499d4a9d1f2489f73a4e7fc8b1c8c122078b1c2c72b0b8c3ab9d3907418329f7aaf353c00964512062018f8f58cd83e4977679f832749562cd25dff9336b391aa41c4563c8d37a4805b21b3203a9122e6c2b24cf7d8eeca73cefeb1ca857ba3348ec95a7370517ec41cc71b94e634c5c69c876b4b3d0e97e0d4186211fb0dbcaccecf4d884164dea8db1d654931ea77bb4cdd0662746c76d2d6aec4d24cdb8f6ec610b626ea6334489403948db3d84ebbf4351581f2bf690cdb781ad62035b6509db6ea7876d170f221ae625ecce7745b5df2d5693b12698fbad19975166844d986a8ad9bca47cab3df3bc361ffe76a2848d6e9552361ea898c7e32ef53ab7f85838964ca488eb5314b9c24bf5561aaed4615846012ba3646d463dda0ccebf5be3ca2960ee370e922a65dcea0f38262e78fadef8a5728603b9aeac15f9b0c9521abca5ef32c12f0e7741b9044663b318a717f3a4d24f9e4c6c81
16	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2adb6c7e3678b1ffb5b13f6abb6d6f6d690ba2b4a5ab78101145410f556c4121220414eb41d0935ec483a762053d78f12008bda92828de74ebf726b3cd669a94881675c3cc7bf3bd37dfbcecbc99b7ac7666fad4c4ac363dc574e7f9b72c73b28ad3eb24e7fb0b860bbf31fc83545218ff23f397985ac586bcafda49e097a4fe2b6cf301d5a6762d90d759c089338d7bc12f1352572f57e6db258f5e266ec3af4a341bec4d2ce42c3016a69dff1145802669f9c0ee4772c120280a8e07493aa6b6b188b38cbc819ab8ba0f50c8491934f8d0c007461f0d3ed22002c2d436846f3f19eb3a7e74ea98367a4233cc98ae6b63a327c773cbdf08ae5ffe3a30fc4b8ada8d9ceb58cb384cf46f6a792cf12b7e75f5824f5dbd8846d2ab6f84b936d6e9c4acb44e8fa98987f85fbface00b24e7fc880e00a4cdeac4d1999ccccef9f3e788bfc547bbb8789c1362f467c46670fef3e1520ac85949984889c2b4c071c10659d8fd34765687d45d2974135203a691f4ea2e86e3b6a42861f6a275a956dd018f065814c846484af65eb41124e08002a50e0784650c2858b7890048b63892539a65a08500e42abb4b1e505a658f36196897810e02bc1c9db2c70119e89281b4cc7150f6e896811e19a0f75010079df782bf7f4806e8c816781c9139fa658f0119b0646050e618923d8665606da3e6f68880683f03e80615ea7cd4555057499d4a9d1f2489f73a4e7fc8b1c8c122078b1c2c72b0b8c3ab9d3907418329f7aaf353c00964512062018f8f58cd83e4977679f832749562cd25dff9336b391aa41c4563c8d37a4805b21b3203a9122e6c2b24cf7d8eeca73cefeb1ca857ba3348ec95a7370517ec41cc71b94e634c5c69c876b4b3d0e97e0d4186211fb0dbcaccecf4d8841635f5c6586baa498fd33dda6668b313a3e3b61635f626cc645c7bf6b0053137d319a244a01ca4ed1ec2f5dfa128ac8f157bc8e6dbc056b181adb2846db7d3c3b68b07110df31276e7bba2daef16abc95813ccfdd68ccb2833c2264c35c56c5e52bed59e795e9b0f7f3b51c246b74a291b0f54cce371977a9d5b7c2c1c33e331e2fa1445aef052bd95862b75189651c0ca28599b518f3683f3efd6b8720a98fb8d83a44a19b7fa034e12173c7d6ffc5239c3815c57d68a7cd864290dded27799e01787bba05c02a3b1598cd38b7952e927a1636c80
17	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2adb6cfe162ff6bf36f6476db7edad2d6d4194b674150f22a228e8a18a2d28448480623d087ad28b78f054aca0072f1e04a1371505c59b6efdde64b6d94c9312d1a26e98796fbef7e69b979d37f396d5ce4c9f9a98d5a6a798ee3cff96654e56717a9de47c7fc170e137867f904a0ae37f64fe1253abd890f7553b09fc92d47f856d3ea0dad4ae05f23a0b3871a6712ff86542eaeae5ca7cbbe4d1cbc46df855896683bd89859c05c6c2b4f33fa20830455a3eb0fb915c30088a82e341928ea96d2ce22c236fa026aeee0314724c83061f1af8c0e8a3c1471a4440686e43f8f693b1aee347a78e69a327342315d3756d6cf4e4786ef91bc1f5cb5f07867f4951bb91731d6b198789fe4d2d8f257ec5afae5ef0a9ab17d1487af58d30d7c63a9d9895d6e93135f110ffeb97157c81e49c1fd10180b4599d383a9393d9397ffe1cf1b7f86817178f73428cfe8cd80cce7f3e5c4a01392b091329519816382ed8200bbb9fc6ceea90ba2b856e426ac034925eddc570dc961425cc5eb42ed5aa3be0d1008b02d90849c9de8b3682041c50a0d4e180b08c0105eb361100c91647724ab30cb410805c6577c9034aabecd12603ed32d0418097a353f63820035d329096390eca1edd32d02303f41e0ae2a0f35ef0f70fc9001dd9028f233247bfec312003960c0cca1c43b2c7b00cac6dd4dc1e1110ed6700dda0429d8fba0aea2aa953a9f38324f15ec7e90f39163958e4609183450e167778b533e7206830e55e757e0a38812c0a442ce0f111ab7990fcd22e0f5f86ae52acb9e43b7f662d478394a3680c795a0fa9407643662055c2856d85e4b9cf91fd94e77d9d03f54a770689bdf2f4a6e0823d88392ed7698c892b0dd98e76163addaf21c830e403765b99999d1e9bd0a229bd31d66a36e971ba47db0c6d766274dcd6a2c6de442a19d79e3d6c41cccd74862811280769bb8770fd77280aeb63c51eb2f936b0556c60ab2c61dbedf4b0ede24144c3bc84ddf9aea8f6bbc56a32d60473bf35e332ca8cb009534d319b97946fb5679ed7e6c3df4e94b0d1ad52cac60315f378dca55ee7161f0b27a2f114717d8a225778a9de4ac3953a0ccb28606594accda8479bc1f9776b5c3905ccfdc6415299c6adfe8093c4054fdf1bbf54ce7020d795b5221f36594a83b7f45d26f8c5e12e2897c0686c16e3f4629e54fa09b3096c85
18	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2adb6c7ef162ff6b637fd476dbdedad21644694a57f120228a821eaad88242440828d683a027bd88074fc50a7af0e24128e4a6a2a078d3addf9bcc369b695322b6a81b66de9befbdf9e665e7cdbc65b5d3e93313335a7a8ae9f6cbef59666715bbd78ecff5170de7ff60b889545218ff23f3d7885ac586dcafda8ee117a7fe1b6c733ed5a276c357d099cf8e328d7bc12f135057ae5616da15975e266ec1af4a340bec4d2c60cf3316a49dff19468009d20a813d0ce5834150141c0f92744c6d63217b0979033576fd00a0809d3468f0b1810f8c3e1a7ca2410884c91d08df7a36d675f2f8d4096df494662422baae8d8d9e1ecf2f7fcbbf76f99bc0f02f296a2772ae632de328d1bfabe5b144af79d5954b1e75e5321a49b7be11e6d858a71d31533a9e465d130ff1bf7d5dc11788cf7a111d00488bd589a33339999df516ce117f8b4ff670f1342fc46873c45670fef3e1520ac85949984889e2b4c071c10699d8fd14765687d41d09bd51e81aa486316f8eee481cb7454509b257ad8bb5ea2e7835c0a288d994ecbd682348c001054a1d0e08cb1850b06e1301906c6124af34cb400b01c855769f3ca0b4ca1e6d32d02e031d04b8393a658f4332d025032999e3b0ecd12d033d3240efa1280e3aef457fff880cd0912df2382673f4cb1e033260cac0a0cc31247b0ccbc0ea46cdee1301d17efad00d2ad479a8aba0ae923a953a2f48621f749cfe806d9283490e263998e460728737bbf30e8206531e5417a68013c88240c4022e1fb19a0b292cedf0f065e82ac59a8b9e8be75673d44f398ac690aff5900a6437640652255cd872242f7c091da43cefeb1ca857ba332a63b9e7b70517ec7ecc71b8ce624c5c29c876b4f3d0e97e0d4006211fb1bbcaf44c7a6c420b27f4c6486bb2498fd245da66683313a3e3961636f6c712f1a8f6e2710b626ea6334489403948db3d84ebbf4351581f5bef219b67035bc506b6ca12b6bd760fdb291e4434cc4bd8bd1f8a6a2d2f5493b1c69fffad1a975066844d986ad6b3b949f956bbe6b96d1efced58091bdd2aa56c3c50318fc75dea756ef3b0602ca9f372fc398c5ce1a57a3b51e7ea302ca3809551b2b6a21e6d05e7dfad71e51430e71b07499534eef4fbec382e78fadef8ad728603b9a6acadf36193a534784fdf65825f1ceea272098c2e002a9f6b38dd982b957e011e766c5a
19	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2a9bece60f2ff6bf36f6476db7edad2d6d4194b674150f22a228e8a18a2d28448480623d087ad28b78f054aca0072f1e04a1371505c59b6efdde64b6d94c9b12d1a26e98796fbef7e69b979d37f396d54e4f9d1a9fd1a62699ee3cff96634e4e717a9ce45c5fd170fe37867f904a0ae37f64fe62aa556cd0fbaa9d047e49eabfc23617506d6ad702059d059c38d3b817fcb22175e57265a15df2e865e236fcaa44b3c1dec842ce3c6361daf91f31049822ad10d8fd483e180445c1f12049c7d4561671969037501357f7010a396983061f1af8c0e8a5c1471a444098de86f0ed27a39dc78f4e1ed3464e6846cad4756d74e4e4587ef91bc1b5cb5f07867f4951bb91731d6b198789fe4d2d8f257ec5afae5cf0a92b17d1487af58d30d7c63a1cd3cae878cca8261ee27ffdb2822f909cf5233a009036ab134767622237eb2f9c23fe161fede2e2715e88d19f119bc1f9cf874b292067256122258ad302c7051b6461f733d8591d52772574137a145283d4487a7517c3715b5494307bd1b258abee8047032c0a64149292bd076d1809d8af40a9c3016159030ad66d2400922d0ce7952619682600b9caee92079416d9a35506da64a09d002f4787ec7140063a652023731c943dba64a05b06e83d14c541e7bde8ef1f92013ab2451e47648e3ed9a35f062c1918903906658f211958dda8d93d2220dacf00ba01853a1f7515d45552a752e70749e2bd8ed31f722c72b0c8c122078b1c2ceef06a67de41d060cabdeac214700259108858c0e32356f32085a55d1ebe0c5da55873d177fecc6a8e062947d118f2b41e5281ec82cc42aa840bdb32c9739f23fb29cf7b3bfaeb95ae2c127bf9e94dc1057b10735caed318135706b20ded2c74ba5f439061c807ecb6323d33353aaec5527ad46c4937ea71ba485b0d6d667c64ccd662c6de442a19d79e3d6c46cc4d74862811280769bb0771fdb72b0aeb65eb3d64f36d60abd8c05659c2b6dbe966dbc58388867809bbf35d51ed770bd564ac09e67fabc62594196113a69af56c5e52bed59e795e9b0f7f3b51c246b74a291b0f54cce371977a9d5b7c2c1c4fa5d3c4f529865ce1a57a2b0d97eb302ca3809551b236a31e6d06e7dfad71e51430f71b074995366ef5059c242e78fadef8a5728603b9a6acadf36193a334784bdf65825f1ceea27209ccc4e1a6a2b786d38b7952e92784ea6c7b
20	\\xd2187801d5564d681341149e4dbb2186404349414f2e554a2d2adbece60f2ff6bf36f6476db7edad2d6d4194b674150f22a228e8a18a2d28448480623d087ad28b78f054aca0072f1e04a1371505c59b6efdde64b6d94c9312d1a26e98796fbef7e69b979df76696d5ce4c9f9a98d5a6a798ee3cff96654e56717a9dc47c7fc170e137867f904a0ae37f64fe62aa556cc8fbaa9d387e09eabfc2361f506d6ad702799d059c18d3b817fc322175f57265be5df2e865e236fcaa44b3c1dec442ce026361daf91f510498242d1fd8fd482e180445c1f12049c7d436167196913750e357f7010a392983061f1af8c0e8a3c1471a444098da86f0ed27635dc78f4e1dd3464f6846d2d4756d6cf4e4786ef91bc1f5cb5f07867f4951bb91731d6b198789fe4d2d8f2576c5afae5ef0a9ab17d1487af58d30d7c63a1dd34aeb78cca8261ee27ffdb2822f9098f3233a009036ab13a53339999df3e7eb88bfc547bbb8789c1362f467c46670fef3e1520ac85949984889c2b440b960832cec7e1a3bab43eaae846e428f426a901a49afee6228b7254509b317ad4bb5ea0e7834c0a240364252b2f7a28d20010714287528109631a060dd260220d9e2484e699681160290abec2e794069953dda64a05d063a08f07274ca1e0764a04b06d232c741d9a35b067a6480de43411c54ef057fff900c50c916781c9139fa658f0119b0646050e618923d8665606da3e6f68880683f03e80615ea7cd4555057499d4a9d1f24f1f73aaa3fe458e4609183450e163958dce1d5ce9c83a0c1947bd5f929e004b22810b180c747ace641f24bbb3c7c193a4ab1e692effc99b51c0d528ea231e4693da402d90d9981540917b61592e73e47f6539ef7750ed42bdd1924f6cad39b820bf620e6b85ca73126ae34643bda59e874be8620c3900fd86d6566767a6c428b26f546b335d5a4c7e8206d33b4d989d1715b8b1a7be3c9444c7bf6b0053137530d5122500ed2760fe1f8ef5014d6c78a3d64f36d60abd8c05659c2b6dbe961dbc5838886f91576e7bba2daef16abc95813ccfdd68ccbb866844d986a8ad9bca47cab3df3bc361ffe76bc848d4e9552361ea898c7e32ef53ab7f8583899d44de2fa1445aef0ab7a2b0d57ea302ce3022be3cada8cfb683338ffee1d57ce05e67ee320a952c6adfe8093c0014fdf1bbf749da120d75d6b453e6cb294066fe9bb4cf08be22eb82e819928ee68314e2fe649a59f7bdc6c75
\.


--
-- Data for Name: writes; Type: TABLE DATA; Schema: firstpass; Owner: -
--

COPY firstpass.writes (run_id, "position", step, setting, value, status, proof) FROM stdin;
1	0	1	lock	none	verified	it obeys commands after a power cycle
1	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
1	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
1	3	4	customer_data	VK000001        	verified	read back after a power cycle
1	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
3	0	1	lock	none	verified	it obeys commands after a power cycle
3	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
3	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
3	3	4	customer_data	VK000002        	verified	read back after a power cycle
3	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
4	0	1	lock	none	verified	it obeys commands after a power cycle
4	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
4	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
4	3	4	customer_data	VK000003        	verified	read back after a power cycle
5	0	1	lock	none	verified	it obeys commands after a power cycle
5	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
5	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
6	0	1	lock	none	verified	it obeys commands after a power cycle
6	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
6	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
6	3	4	customer_data	VK000004        	failed	the unit holds FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF in place of "VK000004        ": its memory is bad, so replace its controller
7	0	1	lock	none	verified	it obeys commands after a power cycle
7	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
7	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
7	3	4	customer_data	VK000005        	verified	read back after a power cycle
8	0	1	lock	none	verified	it obeys commands after a power cycle
8	1	1	baud	19200 baud	verified	it answers at this rate after a power cycle
8	2	1	i2c_address	0x50	unverified	a serial link cannot show the I²C address
8	3	2	customer_data	LK0001 BETA     	verified	read back after a power cycle
8	4	5	startup_screen	BETA                LK0001              	verified	the operator saw it after a power cycle
8	5	5	brightness	50%	verified	after a power cycle, setting this level again changed nothing that the operator could see
8	6	5	contrast	100	unverified	the unit cannot report its contrast
9	0	1	lock	none	verified	it obeys commands after a power cycle
9	1	1	baud	19200 baud	verified	it answers at this rate after a power cycle
9	2	1	i2c_address	0x50	unverified	a serial link cannot show the I²C address
9	3	2	customer_data	LK0002 ACME     	verified	read back after a power cycle
10	0	4	serial	DD000001	unverified	it is on the record and the label only, since this model stores none
10	1	1	lock	none	verified	it obeys commands after a power cycle
10	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle
10	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
11	0	4	serial	DD000001	unverified	it is on the record and the label only, since this model stores none
11	1	1	lock	none	verified	it obeys commands after a power cycle
11	2	2	baud	38400 baud	verified	it answers at this rate after a power cycle
11	3	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
11	4	11	lock	setting	verified	after a power cycle, each level refused what it forbids
12	0	2	baud	9600 baud	verified	it answers at this rate after a power cycle
12	1	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
12	2	4	serial_number	1	verified	read back after a power cycle
13	0	1	lock	none	verified	it obeys commands after a power cycle
13	1	2	baud	9600 baud	verified	it answers at this rate after a power cycle
13	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
13	3	4	customer_data	VK000006        	verified	read back after a power cycle
13	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
14	0	1	lock	none	verified	it obeys commands after a power cycle
14	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
14	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
15	0	1	lock	none	verified	it obeys commands after a power cycle
15	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
15	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
15	3	4	customer_data	VK000007        	verified	read back after a power cycle
15	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
16	0	1	lock	none	verified	it obeys commands after a power cycle
16	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
16	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
16	3	4	customer_data	VK000008        	verified	read back after a power cycle
16	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
17	0	1	lock	none	verified	it obeys commands after a power cycle
17	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
17	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
17	3	4	customer_data	VK000009        	verified	read back after a power cycle
17	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
18	0	1	lock	none	verified	it obeys commands after a power cycle
18	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
18	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
18	3	4	customer_data	VK000010        	verified	read back after a power cycle
18	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
19	0	1	lock	none	verified	it obeys commands after a power cycle
19	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
19	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
19	3	4	customer_data	VK000041        	verified	read back after a power cycle
19	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
20	0	1	lock	none	verified	it obeys commands after a power cycle
20	1	2	baud	38400 baud	verified	it answers at this rate after a power cycle
20	2	3	i2c_address	0x52	unverified	a serial link cannot show the I²C address
20	3	4	customer_data	VK000042        	verified	read back after a power cycle
20	4	11	lock	address, setting	verified	after a power cycle, each level refused what it forbids
\.


--
-- Name: notes_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.notes_id_seq', 15, true);


--
-- Name: orders_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.orders_id_seq', 2, true);


--
-- Name: releases_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.releases_id_seq', 6, true);


--
-- Name: run_starts_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.run_starts_id_seq', 20, true);


--
-- Name: sequences_id_seq; Type: SEQUENCE SET; Schema: firstpass; Owner: -
--

SELECT pg_catalog.setval('firstpass.sequences_id_seq', 5, true);


--
-- Name: attempts attempts_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (run_id, "position");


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
-- Name: settings settings_pkey; Type: CONSTRAINT; Schema: firstpass; Owner: -
--

ALTER TABLE ONLY firstpass.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (name);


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
-- Name: leases_station_pattern_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX leases_station_pattern_idx ON firstpass.leases USING btree (station, pattern);


--
-- Name: notes_unit_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX notes_unit_idx ON firstpass.notes USING btree (unit);


--
-- Name: orders_work_order_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX orders_work_order_idx ON firstpass.orders USING btree (work_order);


--
-- Name: run_ends_serial_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_ends_serial_idx ON firstpass.run_ends USING btree (serial) WHERE (serial <> ''::text);


--
-- Name: run_starts_label_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_label_idx ON firstpass.run_starts USING btree (label) WHERE (label <> ''::text);


--
-- Name: run_starts_started_at_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_started_at_idx ON firstpass.run_starts USING btree (started_at);


--
-- Name: run_starts_work_order_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX run_starts_work_order_idx ON firstpass.run_starts USING btree (work_order) WHERE (work_order <> ''::text);


--
-- Name: serials_station_pattern_number_idx; Type: INDEX; Schema: firstpass; Owner: -
--

CREATE INDEX serials_station_pattern_number_idx ON firstpass.serials USING btree (station, pattern, number);


--
-- Name: attempts append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.attempts FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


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
-- Name: traces append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.traces FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


--
-- Name: writes append_only; Type: TRIGGER; Schema: firstpass; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON firstpass.writes FOR EACH STATEMENT EXECUTE FUNCTION firstpass.refuse_change();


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

\unrestrict 71QeKm5VY9J368NiWKF8mvLdwZlt9IbwbyY4GAN18ZKt8Qes8jc4eW1xXBRWJUA

