-- Written by the release ec626db; dumped with pg_dump --inserts --no-owner --no-privileges. Never edit it.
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
CREATE SCHEMA hangfire;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE hangfire.aggregatedcounter (
    id bigint NOT NULL,
    key text NOT NULL,
    value bigint NOT NULL,
    expireat timestamp with time zone
);
CREATE SEQUENCE hangfire.aggregatedcounter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.aggregatedcounter_id_seq OWNED BY hangfire.aggregatedcounter.id;
CREATE TABLE hangfire.counter (
    id bigint NOT NULL,
    key text NOT NULL,
    value bigint NOT NULL,
    expireat timestamp with time zone
);
CREATE SEQUENCE hangfire.counter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.counter_id_seq OWNED BY hangfire.counter.id;
CREATE TABLE hangfire.hash (
    id bigint NOT NULL,
    key text NOT NULL,
    field text NOT NULL,
    value text,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.hash_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.hash_id_seq OWNED BY hangfire.hash.id;
CREATE TABLE hangfire.job (
    id bigint NOT NULL,
    stateid bigint,
    statename text,
    invocationdata jsonb NOT NULL,
    arguments jsonb NOT NULL,
    createdat timestamp with time zone NOT NULL,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.job_id_seq OWNED BY hangfire.job.id;
CREATE TABLE hangfire.jobparameter (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    name text NOT NULL,
    value text,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.jobparameter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.jobparameter_id_seq OWNED BY hangfire.jobparameter.id;
CREATE TABLE hangfire.jobqueue (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    queue text NOT NULL,
    fetchedat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.jobqueue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.jobqueue_id_seq OWNED BY hangfire.jobqueue.id;
CREATE TABLE hangfire.list (
    id bigint NOT NULL,
    key text NOT NULL,
    value text,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.list_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.list_id_seq OWNED BY hangfire.list.id;
CREATE TABLE hangfire.lock (
    resource text NOT NULL,
    updatecount integer DEFAULT 0 NOT NULL,
    acquired timestamp with time zone
);
CREATE TABLE hangfire.schema (
    version integer NOT NULL
);
CREATE TABLE hangfire.server (
    id text NOT NULL,
    data jsonb,
    lastheartbeat timestamp with time zone NOT NULL,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE TABLE hangfire.set (
    id bigint NOT NULL,
    key text NOT NULL,
    score double precision NOT NULL,
    value text NOT NULL,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.set_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.set_id_seq OWNED BY hangfire.set.id;
CREATE TABLE hangfire.state (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    name text NOT NULL,
    reason text,
    createdat timestamp with time zone NOT NULL,
    data jsonb,
    updatecount integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE hangfire.state_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE hangfire.state_id_seq OWNED BY hangfire.state.id;
CREATE TABLE public."__EFMigrationsHistory" (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL
);
CREATE TABLE public.accounts (
    id uuid NOT NULL,
    role text NOT NULL,
    is_disabled boolean NOT NULL,
    user_name text,
    normalized_user_name text,
    email text,
    normalized_email text,
    email_confirmed boolean NOT NULL,
    password_hash text,
    security_stamp text,
    concurrency_stamp text,
    phone_number text,
    phone_number_confirmed boolean NOT NULL,
    two_factor_enabled boolean NOT NULL,
    lockout_end timestamp with time zone,
    lockout_enabled boolean NOT NULL,
    access_failed_count integer NOT NULL
);
CREATE TABLE public.api_tokens (
    id uuid NOT NULL,
    account_id uuid NOT NULL,
    label text NOT NULL,
    hash bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone
);
CREATE TABLE public.column_choices (
    header text NOT NULL,
    field text NOT NULL
);
CREATE TABLE public.data_protection_keys (
    id integer NOT NULL,
    friendly_name text,
    xml text
);
ALTER TABLE public.data_protection_keys ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.data_protection_keys_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.months (
    id uuid NOT NULL,
    name text NOT NULL,
    deleted_at timestamp with time zone,
    deleted_by text
);
CREATE TABLE public.networks (
    id uuid NOT NULL,
    document text NOT NULL,
    remembered_at timestamp with time zone
);
CREATE TABLE public.orders (
    revision_id uuid NOT NULL,
    "position" integer NOT NULL,
    order_id text NOT NULL,
    from_station text NOT NULL,
    departure timestamp without time zone NOT NULL,
    departure_offset integer,
    to_station text NOT NULL,
    arrival timestamp without time zone NOT NULL,
    arrival_offset integer,
    types text[] NOT NULL,
    locos integer NOT NULL,
    metres bigint,
    notes text,
    file text,
    "row" integer
);
CREATE TABLE public.publications (
    month_id uuid NOT NULL,
    number integer NOT NULL,
    run_id uuid NOT NULL,
    published_at timestamp with time zone NOT NULL,
    published_by text
);
CREATE TABLE public.revision_details (
    revision_id uuid NOT NULL,
    network_id uuid NOT NULL,
    document text NOT NULL
);
CREATE TABLE public.revisions (
    id uuid NOT NULL,
    month_id uuid NOT NULL,
    number integer NOT NULL,
    description json NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by text,
    orders integer NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL
);
CREATE TABLE public.run_results (
    run_id uuid NOT NULL,
    document text NOT NULL
);
CREATE TABLE public.runs (
    id uuid NOT NULL,
    kind text NOT NULL,
    month_id uuid NOT NULL,
    revision_id uuid NOT NULL,
    settings json NOT NULL,
    base_run_id uuid,
    now json,
    created_at timestamp with time zone NOT NULL,
    created_by text,
    status text NOT NULL,
    progress json,
    stop_requested boolean NOT NULL,
    attempts integer NOT NULL,
    job_id text,
    claim uuid,
    seen_at timestamp with time zone,
    finished_at timestamp with time zone,
    milliseconds integer,
    summary json,
    failure json
);
CREATE TABLE public.uploaded_files (
    upload_id uuid NOT NULL,
    "position" integer NOT NULL,
    name text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.uploads (
    id uuid NOT NULL,
    month_id uuid,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY hangfire.aggregatedcounter ALTER COLUMN id SET DEFAULT nextval('hangfire.aggregatedcounter_id_seq'::regclass);
ALTER TABLE ONLY hangfire.counter ALTER COLUMN id SET DEFAULT nextval('hangfire.counter_id_seq'::regclass);
ALTER TABLE ONLY hangfire.hash ALTER COLUMN id SET DEFAULT nextval('hangfire.hash_id_seq'::regclass);
ALTER TABLE ONLY hangfire.job ALTER COLUMN id SET DEFAULT nextval('hangfire.job_id_seq'::regclass);
ALTER TABLE ONLY hangfire.jobparameter ALTER COLUMN id SET DEFAULT nextval('hangfire.jobparameter_id_seq'::regclass);
ALTER TABLE ONLY hangfire.jobqueue ALTER COLUMN id SET DEFAULT nextval('hangfire.jobqueue_id_seq'::regclass);
ALTER TABLE ONLY hangfire.list ALTER COLUMN id SET DEFAULT nextval('hangfire.list_id_seq'::regclass);
ALTER TABLE ONLY hangfire.set ALTER COLUMN id SET DEFAULT nextval('hangfire.set_id_seq'::regclass);
ALTER TABLE ONLY hangfire.state ALTER COLUMN id SET DEFAULT nextval('hangfire.state_id_seq'::regclass);
INSERT INTO hangfire.counter VALUES (1, 'stats:succeeded:2026-12-24', 1, '2027-01-24 09:40:42.249592+00');
INSERT INTO hangfire.counter VALUES (2, 'stats:succeeded:2026-12-24-09', 1, '2026-12-25 09:40:43.249592+00');
INSERT INTO hangfire.counter VALUES (3, 'stats:succeeded', 1, NULL);
INSERT INTO hangfire.counter VALUES (4, 'stats:succeeded:2026-12-24', 1, '2027-01-24 09:40:42.736716+00');
INSERT INTO hangfire.counter VALUES (5, 'stats:succeeded:2026-12-24-09', 1, '2026-12-25 09:40:43.736716+00');
INSERT INTO hangfire.counter VALUES (6, 'stats:succeeded', 1, NULL);
INSERT INTO hangfire.counter VALUES (7, 'stats:succeeded:2026-12-24', 1, '2027-01-24 09:40:42.933342+00');
INSERT INTO hangfire.counter VALUES (8, 'stats:succeeded:2026-12-24-09', 1, '2026-12-25 09:40:43.933342+00');
INSERT INTO hangfire.counter VALUES (9, 'stats:succeeded', 1, NULL);
INSERT INTO hangfire.counter VALUES (10, 'stats:succeeded:2026-12-24', 1, '2027-01-24 09:40:43.303353+00');
INSERT INTO hangfire.counter VALUES (11, 'stats:succeeded:2026-12-24-09', 1, '2026-12-25 09:40:44.303353+00');
INSERT INTO hangfire.counter VALUES (12, 'stats:succeeded', 1, NULL);
INSERT INTO hangfire.counter VALUES (13, 'stats:succeeded:2026-12-24', 1, '2027-01-24 09:40:43.408857+00');
INSERT INTO hangfire.counter VALUES (14, 'stats:succeeded:2026-12-24-09', 1, '2026-12-25 09:40:44.408857+00');
INSERT INTO hangfire.counter VALUES (15, 'stats:succeeded', 1, NULL);
INSERT INTO hangfire.job VALUES (3, 9, 'Succeeded', '{"Type": "LocoPlanner.Jobs.RunJob, LocoPlanner.Jobs", "Method": "PerformAsync", "Arguments": "[\"\\\"01a2a76c-a0fc-71c0-90d4-974d9c7050f5\\\"\",null]", "ParameterTypes": "[\"System.Guid, mscorlib\",\"System.Threading.CancellationToken, mscorlib\"]"}', '["\"01a2a76c-a0fc-71c0-90d4-974d9c7050f5\"", null]', '2026-12-24 09:40:43.90284+00', '2026-12-25 09:40:43.933342+00', 0);
INSERT INTO hangfire.job VALUES (1, 3, 'Succeeded', '{"Type": "LocoPlanner.Jobs.RunJob, LocoPlanner.Jobs", "Method": "PerformAsync", "Arguments": "[\"\\\"01a2a76c-9c59-724f-bd9d-642de16def54\\\"\",null]", "ParameterTypes": "[\"System.Guid, mscorlib\",\"System.Threading.CancellationToken, mscorlib\"]"}', '["\"01a2a76c-9c59-724f-bd9d-642de16def54\"", null]', '2026-12-24 09:40:42.811304+00', '2026-12-25 09:40:43.249592+00', 0);
INSERT INTO hangfire.job VALUES (2, 6, 'Succeeded', '{"Type": "LocoPlanner.Jobs.RunJob, LocoPlanner.Jobs", "Method": "PerformAsync", "Arguments": "[\"\\\"01a2a76c-9fcf-7b82-a75a-3a5697e85d01\\\"\",null]", "ParameterTypes": "[\"System.Guid, mscorlib\",\"System.Threading.CancellationToken, mscorlib\"]"}', '["\"01a2a76c-9fcf-7b82-a75a-3a5697e85d01\"", null]', '2026-12-24 09:40:43.607436+00', '2026-12-25 09:40:43.736716+00', 0);
INSERT INTO hangfire.job VALUES (6, 16, 'Enqueued', '{"Type": "LocoPlanner.Jobs.RunJob, LocoPlanner.Jobs", "Method": "PerformAsync", "Arguments": "[\"\\\"01a2a76c-ae7c-72ad-90aa-7343ce210e3f\\\"\",null]", "ParameterTypes": "[\"System.Guid, mscorlib\",\"System.Threading.CancellationToken, mscorlib\"]"}', '["\"01a2a76c-ae7c-72ad-90aa-7343ce210e3f\"", null]', '2026-12-24 09:40:47.515778+00', NULL, 0);
INSERT INTO hangfire.job VALUES (4, 12, 'Succeeded', '{"Type": "LocoPlanner.Jobs.RunJob, LocoPlanner.Jobs", "Method": "PerformAsync", "Arguments": "[\"\\\"01a2a76c-a1ea-733b-8347-2b490cde2a67\\\"\",null]", "ParameterTypes": "[\"System.Guid, mscorlib\",\"System.Threading.CancellationToken, mscorlib\"]"}', '["\"01a2a76c-a1ea-733b-8347-2b490cde2a67\"", null]', '2026-12-24 09:40:44.141782+00', '2026-12-25 09:40:44.303353+00', 0);
INSERT INTO hangfire.job VALUES (5, 15, 'Succeeded', '{"Type": "LocoPlanner.Jobs.RunJob, LocoPlanner.Jobs", "Method": "PerformAsync", "Arguments": "[\"\\\"01a2a76c-a2d1-7df3-9f50-608148e47fec\\\"\",null]", "ParameterTypes": "[\"System.Guid, mscorlib\",\"System.Threading.CancellationToken, mscorlib\"]"}', '["\"01a2a76c-a2d1-7df3-9f50-608148e47fec\"", null]', '2026-12-24 09:40:44.371625+00', '2026-12-25 09:40:44.408857+00', 0);
INSERT INTO hangfire.jobparameter VALUES (1, 1, 'CurrentCulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (2, 1, 'CurrentUICulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (3, 2, 'CurrentCulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (4, 2, 'CurrentUICulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (5, 3, 'CurrentCulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (6, 3, 'CurrentUICulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (7, 4, 'CurrentCulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (8, 4, 'CurrentUICulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (9, 5, 'CurrentCulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (10, 5, 'CurrentUICulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (11, 6, 'CurrentCulture', '"en-GB"', 0);
INSERT INTO hangfire.jobparameter VALUES (12, 6, 'CurrentUICulture', '"en-GB"', 0);
INSERT INTO hangfire.jobqueue VALUES (6, 6, 'plans', NULL, 0);
INSERT INTO hangfire.schema VALUES (23);
INSERT INTO hangfire.state VALUES (1, 1, 'Enqueued', NULL, '2026-12-24 09:40:42.833951+00', '{"Queue": "plans", "EnqueuedAt": "2026-12-24T09:40:42.8053671Z"}', 0);
INSERT INTO hangfire.state VALUES (2, 1, 'Processing', NULL, '2026-12-24 09:40:42.860731+00', '{"ServerId": "vm:7758:72cc2032-47f9-471f-b2ef-f2e313ad3864", "WorkerId": "962b6f36-96a7-4d92-ace5-626541c34dcc", "StartedAt": "2026-12-24T09:40:42.8457240Z"}', 0);
INSERT INTO hangfire.state VALUES (3, 1, 'Succeeded', NULL, '2026-12-24 09:40:43.250901+00', '{"Latency": "59", "SucceededAt": "2026-12-24T09:40:43.2435585Z", "PerformanceDuration": "373"}', 0);
INSERT INTO hangfire.state VALUES (4, 2, 'Enqueued', NULL, '2026-12-24 09:40:43.613501+00', '{"Queue": "plans", "EnqueuedAt": "2026-12-24T09:40:43.6068628Z"}', 0);
INSERT INTO hangfire.state VALUES (5, 2, 'Processing', NULL, '2026-12-24 09:40:43.620979+00', '{"ServerId": "vm:7758:72cc2032-47f9-471f-b2ef-f2e313ad3864", "WorkerId": "962b6f36-96a7-4d92-ace5-626541c34dcc", "StartedAt": "2026-12-24T09:40:43.6187025Z"}', 0);
INSERT INTO hangfire.state VALUES (6, 2, 'Succeeded', NULL, '2026-12-24 09:40:43.737136+00', '{"Latency": "15", "SucceededAt": "2026-12-24T09:40:43.7338666Z", "PerformanceDuration": "111"}', 0);
INSERT INTO hangfire.state VALUES (7, 3, 'Enqueued', NULL, '2026-12-24 09:40:43.904436+00', '{"Queue": "plans", "EnqueuedAt": "2026-12-24T09:40:43.9026495Z"}', 0);
INSERT INTO hangfire.state VALUES (8, 3, 'Processing', NULL, '2026-12-24 09:40:43.91074+00', '{"ServerId": "vm:7758:72cc2032-47f9-471f-b2ef-f2e313ad3864", "WorkerId": "040eb553-29da-47e1-afc7-5efc1e14d2c2", "StartedAt": "2026-12-24T09:40:43.9082821Z"}', 0);
INSERT INTO hangfire.state VALUES (9, 3, 'Succeeded', NULL, '2026-12-24 09:40:43.93374+00', '{"Latency": "10", "SucceededAt": "2026-12-24T09:40:43.9304648Z", "PerformanceDuration": "17"}', 0);
INSERT INTO hangfire.state VALUES (10, 4, 'Enqueued', NULL, '2026-12-24 09:40:44.143767+00', '{"Queue": "experiments", "EnqueuedAt": "2026-12-24T09:40:44.1415761Z"}', 0);
INSERT INTO hangfire.state VALUES (11, 4, 'Processing', NULL, '2026-12-24 09:40:44.152479+00', '{"ServerId": "vm:7758:72cc2032-47f9-471f-b2ef-f2e313ad3864", "WorkerId": "d9bca67f-7c8c-4b30-a6f1-412a69ec7448", "StartedAt": "2026-12-24T09:40:44.1486064Z"}', 0);
INSERT INTO hangfire.state VALUES (12, 4, 'Succeeded', NULL, '2026-12-24 09:40:44.304062+00', '{"Latency": "15", "SucceededAt": "2026-12-24T09:40:44.2971099Z", "PerformanceDuration": "139"}', 0);
INSERT INTO hangfire.state VALUES (13, 5, 'Enqueued', NULL, '2026-12-24 09:40:44.373542+00', '{"Queue": "plans", "EnqueuedAt": "2026-12-24T09:40:44.3714898Z"}', 0);
INSERT INTO hangfire.state VALUES (14, 5, 'Processing', NULL, '2026-12-24 09:40:44.38615+00', '{"ServerId": "vm:7758:72cc2032-47f9-471f-b2ef-f2e313ad3864", "WorkerId": "040eb553-29da-47e1-afc7-5efc1e14d2c2", "StartedAt": "2026-12-24T09:40:44.3817467Z"}', 0);
INSERT INTO hangfire.state VALUES (15, 5, 'Succeeded', NULL, '2026-12-24 09:40:44.409352+00', '{"Latency": "16", "SucceededAt": "2026-12-24T09:40:44.4060402Z", "PerformanceDuration": "18"}', 0);
INSERT INTO hangfire.state VALUES (16, 6, 'Enqueued', NULL, '2026-12-24 09:40:47.551761+00', '{"Queue": "plans", "EnqueuedAt": "2026-12-24T09:40:47.4978384Z"}', 0);
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261221143431_Initial', '10.0.15');
INSERT INTO public.accounts VALUES ('01a2a76c-8a8d-7952-bb04-2fae482d6b20', 'Admin', false, 'anna', 'ANNA', NULL, NULL, false, 'AQAAAAIAAzRQAAAAEN7NCek1xHalNY4oXrZrY3VYcGmomsJ9Ntq0qWoX66kHaRJIsV3BjM63wNhtgexl9w==', 'ZEAHHFXSLXRYAUHP2IVXL5GRGI7GDN65', '45c4b27e-fbd8-4db9-8380-6a69ae8ff7a7', NULL, false, false, NULL, true, 0);
INSERT INTO public.accounts VALUES ('01a2a76c-8e87-760e-9231-c982ad479a14', 'Viewer', false, 'bela', 'BELA', NULL, NULL, false, 'AQAAAAIAAzRQAAAAEJxCkkjH1OCAPFqG7Ms/VgJfSS99/N5yWAxH7dEuVR1qc7U45d0kY5q5zXMVq3Cepw==', 'HASVSFM4K6L6KWPWSHBR3FF6WTGE6BJ3', '1a95f2b9-08bf-4cb6-8609-e3b20e1cb38e', NULL, false, false, NULL, true, 0);
INSERT INTO public.api_tokens VALUES ('01a2a76c-9247-7c92-968b-7969d45b000d', '01a2a76c-8a8d-7952-bb04-2fae482d6b20', 'Command line', '\xf7ecfd01a94ae7003782421c250ebec779d9dfb8ff50e8a659762b2a9a7fa8ad', '2026-12-24 09:40:40.135244+00', NULL);
INSERT INTO public.data_protection_keys VALUES (1, 'key-7f95b58f-9b83-46d2-a416-01a54a9fa75c', '<key id="7f95b58f-9b83-46d2-a416-01a54a9fa75c" version="1"><creationDate>2026-12-24T09:40:41.2157927Z</creationDate><activationDate>2026-12-24T09:40:41.2157927Z</activationDate><expirationDate>2027-03-24T09:40:41.2157927Z</expirationDate><descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60"><descriptor><encryption algorithm="AES_256_CBC" /><validation algorithm="HMACSHA256" /><masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection"><!-- Warning: the key below is in an unencrypted form. --><value>kgJn67AkdJymYzoUxQUOj3iXmKIlEVuMRwfK65sLqUKpWXzlqeFkTYf9JfEPIqrl8umBDrj2fCrP5A23/8HzVw==</value></masterKey></descriptor></descriptor></key>');
INSERT INTO public.months VALUES ('01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 'Három nap', NULL, NULL);
INSERT INTO public.months VALUES ('01a2a76c-a0ec-79f9-b500-0fd4c838c3d6', 'No fleet', NULL, NULL);
INSERT INTO public.networks VALUES ('a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"links":[{"from":"Szolnok","to":"Ferencváros","minutes":80,"length":97400,"electrified":true},{"from":"Ferencváros","to":"Szob","minutes":62,"length":73200,"electrified":true},{"from":"Ferencváros","to":"Komárom","minutes":84,"length":99100,"electrified":true},{"from":"Ferencváros","to":"Székesfehérvár","minutes":58,"length":70300,"electrified":true},{"from":"Komárom","to":"Győr","minutes":32,"length":37500,"electrified":true},{"from":"Győr","to":"Hegyeshalom","minutes":40,"length":47000,"electrified":true},{"from":"Győr","to":"Pápa","minutes":53,"length":46800,"electrified":false},{"from":"Komárom","to":"Székesfehérvár","minutes":91,"length":82200,"electrified":false}],"stations":[{"id":"Ferencváros","name":null,"latitude":47.468,"longitude":19.088,"turnaroundMinutes":90},{"id":"Győr","name":"Győr-Rendező","latitude":47.682,"longitude":17.635,"turnaroundMinutes":null},{"id":"Hegyeshalom","name":null,"latitude":47.914,"longitude":17.146,"turnaroundMinutes":null},{"id":"Komárom","name":null,"latitude":47.749,"longitude":18.114,"turnaroundMinutes":null},{"id":"Pápa","name":null,"latitude":47.34,"longitude":17.459,"turnaroundMinutes":30},{"id":"Székesfehérvár","name":null,"latitude":47.183,"longitude":18.425,"turnaroundMinutes":null},{"id":"Szob","name":null,"latitude":47.82,"longitude":18.864,"turnaroundMinutes":null},{"id":"Szolnok","name":null,"latitude":47.179,"longitude":20.176,"turnaroundMinutes":null}],"types":[{"name":"V43","electric":true},{"name":"M62","electric":false}]}', '2026-12-24 09:40:42.50059+00');
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 0, '45201@2026-09-14', 'Szolnok', '2026-09-14 04:10:00', NULL, 'Győr', '2026-09-14 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 2);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 1, '45310@2026-09-14', 'Ferencváros', '2026-09-14 05:30:00', NULL, 'Hegyeshalom', '2026-09-14 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 3);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 2, '47120@2026-09-14', 'Pápa', '2026-09-14 07:15:00', NULL, 'Győr', '2026-09-14 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 4);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 3, '45422', 'Komárom', '2026-09-14 12:00:00', NULL, 'Szob', '2026-09-14 16:20:00', NULL, '{M62,V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 5);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 4, '45311@2026-09-14', 'Hegyeshalom', '2026-09-14 13:20:00', NULL, 'Ferencváros', '2026-09-14 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 6);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 5, '47131', 'Komárom', '2026-09-14 14:05:00', NULL, 'Székesfehérvár', '2026-09-14 16:30:00', NULL, '{M62}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 7);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 6, '45530', 'Ferencváros', '2026-09-14 22:40:00', NULL, 'Szolnok', '2026-09-15 01:05:00', NULL, '{V43}', 1, 97400, 'customer: Alföld Grain', 'orders.csv', 8);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 7, '45201@2026-09-15', 'Szolnok', '2026-09-15 04:10:00', NULL, 'Győr', '2026-09-15 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 9);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 8, '45310@2026-09-15', 'Ferencváros', '2026-09-15 05:30:00', NULL, 'Hegyeshalom', '2026-09-15 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 10);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 9, '47132', 'Székesfehérvár', '2026-09-15 06:00:00', NULL, 'Pápa', '2026-09-15 10:35:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 11);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 10, '45640', 'Győr', '2026-09-15 14:30:00', NULL, 'Szolnok', '2026-09-15 20:50:00', NULL, '{V43}', 2, NULL, 'customer: Tisza Steel', 'orders.csv', 12);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 11, '47120@2026-09-16', 'Pápa', '2026-09-16 07:15:00', NULL, 'Győr', '2026-09-16 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 13);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 12, '45201@2026-09-16', 'Szolnok', '2026-09-16 04:10:00', NULL, 'Győr', '2026-09-16 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 14);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 13, '45310@2026-09-16', 'Ferencváros', '2026-09-16 05:30:00', NULL, 'Hegyeshalom', '2026-09-16 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 15);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 14, '45423', 'Szob', '2026-09-16 06:45:00', NULL, 'Komárom', '2026-09-16 11:10:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 16);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 15, '45311@2026-09-16', 'Hegyeshalom', '2026-09-16 13:20:00', NULL, 'Ferencváros', '2026-09-16 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 17);
INSERT INTO public.orders VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 16, '49001', 'Záhony', '2026-09-16 01:00:00', NULL, 'Szolnok', '2026-09-16 06:00:00', NULL, '{V43}', 1, NULL, 'customer: Tisza Steel', 'orders.csv', 18);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 0, '45201@2026-09-14', 'Szolnok', '2026-09-14 04:10:00', NULL, 'Győr', '2026-09-14 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 2);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 1, '45310@2026-09-14', 'Ferencváros', '2026-09-14 05:30:00', NULL, 'Hegyeshalom', '2026-09-14 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 3);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 2, '47120@2026-09-14', 'Pápa', '2026-09-14 07:15:00', NULL, 'Győr', '2026-09-14 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 4);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 3, '45422', 'Komárom', '2026-09-14 12:00:00', NULL, 'Szob', '2026-09-14 16:20:00', NULL, '{M62,V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 5);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 4, '45311@2026-09-14', 'Hegyeshalom', '2026-09-14 13:20:00', NULL, 'Ferencváros', '2026-09-14 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 6);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 5, '47131', 'Komárom', '2026-09-14 14:05:00', NULL, 'Székesfehérvár', '2026-09-14 16:30:00', NULL, '{M62}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 7);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 6, '45530', 'Ferencváros', '2026-09-14 22:40:00', NULL, 'Szolnok', '2026-09-15 01:05:00', NULL, '{V43}', 1, 97400, 'customer: Alföld Grain', 'orders.csv', 8);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 7, '45201@2026-09-15', 'Szolnok', '2026-09-15 04:10:00', NULL, 'Győr', '2026-09-15 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 9);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 8, '45310@2026-09-15', 'Ferencváros', '2026-09-15 05:30:00', NULL, 'Hegyeshalom', '2026-09-15 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 10);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 9, '47132', 'Székesfehérvár', '2026-09-15 06:00:00', NULL, 'Pápa', '2026-09-15 10:35:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 11);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 10, '45640', 'Győr', '2026-09-15 14:30:00', NULL, 'Szolnok', '2026-09-15 20:50:00', NULL, '{V43}', 2, NULL, 'customer: Tisza Steel', 'orders.csv', 12);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 11, '47120@2026-09-16', 'Pápa', '2026-09-16 07:15:00', NULL, 'Győr', '2026-09-16 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 13);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 12, '45201@2026-09-16', 'Szolnok', '2026-09-16 04:10:00', NULL, 'Győr', '2026-09-16 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 14);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 13, '45310@2026-09-16', 'Ferencváros', '2026-09-16 05:30:00', NULL, 'Hegyeshalom', '2026-09-16 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 15);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 14, '45423', 'Szob', '2026-09-16 06:45:00', NULL, 'Komárom', '2026-09-16 11:10:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 16);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 15, '45311@2026-09-16', 'Hegyeshalom', '2026-09-16 13:20:00', NULL, 'Ferencváros', '2026-09-16 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 17);
INSERT INTO public.orders VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 16, '49001', 'Záhony', '2026-09-16 01:00:00', NULL, 'Szolnok', '2026-09-16 06:00:00', NULL, '{V43}', 1, NULL, 'customer: Tisza Steel', 'orders.csv', 18);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 0, '45201@2026-09-14', 'Szolnok', '2026-09-14 04:10:00', NULL, 'Győr', '2026-09-14 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 2);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 1, '45310@2026-09-14', 'Ferencváros', '2026-09-14 05:30:00', NULL, 'Hegyeshalom', '2026-09-14 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 3);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 2, '47120@2026-09-14', 'Pápa', '2026-09-14 07:15:00', NULL, 'Győr', '2026-09-14 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 4);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 3, '45422', 'Komárom', '2026-09-14 12:00:00', NULL, 'Szob', '2026-09-14 16:20:00', NULL, '{M62,V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 5);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 4, '45311@2026-09-14', 'Hegyeshalom', '2026-09-14 13:20:00', NULL, 'Ferencváros', '2026-09-14 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 6);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 5, '47131', 'Komárom', '2026-09-14 14:05:00', NULL, 'Székesfehérvár', '2026-09-14 16:30:00', NULL, '{M62}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 7);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 6, '45530', 'Ferencváros', '2026-09-14 22:40:00', NULL, 'Szolnok', '2026-09-15 01:05:00', NULL, '{V43}', 1, 97400, 'customer: Alföld Grain', 'orders.csv', 8);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 7, '45201@2026-09-15', 'Szolnok', '2026-09-15 04:10:00', NULL, 'Győr', '2026-09-15 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 9);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 8, '45310@2026-09-15', 'Ferencváros', '2026-09-15 05:30:00', NULL, 'Hegyeshalom', '2026-09-15 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 10);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 9, '47132', 'Székesfehérvár', '2026-09-15 06:00:00', NULL, 'Pápa', '2026-09-15 10:35:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 11);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 10, '45640', 'Győr', '2026-09-15 14:30:00', NULL, 'Szolnok', '2026-09-15 20:50:00', NULL, '{V43}', 2, NULL, 'customer: Tisza Steel', 'orders.csv', 12);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 11, '47120@2026-09-16', 'Pápa', '2026-09-16 07:15:00', NULL, 'Győr', '2026-09-16 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 13);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 12, '45201@2026-09-16', 'Szolnok', '2026-09-16 04:10:00', NULL, 'Győr', '2026-09-16 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 14);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 13, '45310@2026-09-16', 'Ferencváros', '2026-09-16 05:30:00', NULL, 'Hegyeshalom', '2026-09-16 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 15);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 14, '45423', 'Szob', '2026-09-16 06:45:00', NULL, 'Komárom', '2026-09-16 11:10:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 16);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 15, '45311@2026-09-16', 'Hegyeshalom', '2026-09-16 13:20:00', NULL, 'Ferencváros', '2026-09-16 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 17);
INSERT INTO public.orders VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 16, '49001', 'Záhony', '2026-09-16 01:00:00', NULL, 'Szolnok', '2026-09-16 06:00:00', NULL, '{V43}', 1, NULL, 'customer: Tisza Steel', 'orders.csv', 18);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 0, '45201@2026-09-14', 'Szolnok', '2026-09-14 04:10:00', NULL, 'Győr', '2026-09-14 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 2);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 1, '45310@2026-09-14', 'Ferencváros', '2026-09-14 05:30:00', NULL, 'Hegyeshalom', '2026-09-14 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 3);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 2, '47120@2026-09-14', 'Pápa', '2026-09-14 07:15:00', NULL, 'Győr', '2026-09-14 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 4);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 3, '45422', 'Komárom', '2026-09-14 12:00:00', NULL, 'Szob', '2026-09-14 16:20:00', NULL, '{M62,V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 5);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 4, '45311@2026-09-14', 'Hegyeshalom', '2026-09-14 13:20:00', NULL, 'Ferencváros', '2026-09-14 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 6);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 5, '47131', 'Komárom', '2026-09-14 14:05:00', NULL, 'Székesfehérvár', '2026-09-14 16:30:00', NULL, '{M62}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 7);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 6, '45530', 'Ferencváros', '2026-09-14 22:40:00', NULL, 'Szolnok', '2026-09-15 01:05:00', NULL, '{V43}', 1, 97400, 'customer: Alföld Grain', 'orders.csv', 8);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 7, '45201@2026-09-15', 'Szolnok', '2026-09-15 04:10:00', NULL, 'Győr', '2026-09-15 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 9);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 8, '45310@2026-09-15', 'Ferencváros', '2026-09-15 05:30:00', NULL, 'Hegyeshalom', '2026-09-15 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 10);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 9, '47132', 'Székesfehérvár', '2026-09-15 06:00:00', NULL, 'Pápa', '2026-09-15 10:35:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 11);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 10, '45640', 'Győr', '2026-09-15 14:30:00', NULL, 'Szolnok', '2026-09-15 20:50:00', NULL, '{V43}', 2, NULL, 'customer: Tisza Steel', 'orders.csv', 12);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 11, '47120@2026-09-16', 'Pápa', '2026-09-16 07:15:00', NULL, 'Győr', '2026-09-16 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 13);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 12, '45201@2026-09-16', 'Szolnok', '2026-09-16 04:10:00', NULL, 'Győr', '2026-09-16 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 14);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 13, '45310@2026-09-16', 'Ferencváros', '2026-09-16 05:30:00', NULL, 'Hegyeshalom', '2026-09-16 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 15);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 14, '45423', 'Szob', '2026-09-16 06:45:00', NULL, 'Komárom', '2026-09-16 11:10:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 16);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 15, '45311@2026-09-16', 'Hegyeshalom', '2026-09-16 13:20:00', NULL, 'Ferencváros', '2026-09-16 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 17);
INSERT INTO public.orders VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 16, '49001', 'Záhony', '2026-09-16 01:00:00', NULL, 'Szolnok', '2026-09-16 06:00:00', NULL, '{V43}', 1, NULL, 'customer: Tisza Steel', 'orders.csv', 18);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 0, '45201@2026-09-14', 'Szolnok', '2026-09-14 04:10:00', NULL, 'Győr', '2026-09-14 20:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 2);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 1, '45310@2026-09-14', 'Ferencváros', '2026-09-14 05:30:00', NULL, 'Hegyeshalom', '2026-09-14 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 3);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 2, '47120@2026-09-14', 'Pápa', '2026-09-14 07:15:00', NULL, 'Győr', '2026-09-14 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 4);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 3, '45422', 'Komárom', '2026-09-14 12:00:00', NULL, 'Szob', '2026-09-14 16:20:00', NULL, '{M62,V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 5);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 4, '45311@2026-09-14', 'Hegyeshalom', '2026-09-14 13:20:00', NULL, 'Ferencváros', '2026-09-14 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 6);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 5, '47131', 'Komárom', '2026-09-14 14:05:00', NULL, 'Székesfehérvár', '2026-09-14 16:30:00', NULL, '{M62}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 7);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 6, '45530', 'Ferencváros', '2026-09-14 22:40:00', NULL, 'Szolnok', '2026-09-15 01:05:00', NULL, '{V43}', 1, 97400, 'customer: Alföld Grain', 'orders.csv', 8);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 7, '45201@2026-09-15', 'Szolnok', '2026-09-15 04:10:00', NULL, 'Győr', '2026-09-15 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 9);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 8, '45310@2026-09-15', 'Ferencváros', '2026-09-15 05:30:00', NULL, 'Hegyeshalom', '2026-09-15 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 10);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 9, '45640', 'Győr', '2026-09-15 14:30:00', NULL, 'Szolnok', '2026-09-15 20:50:00', NULL, '{V43}', 2, NULL, 'customer: Tisza Steel', 'orders.csv', 12);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 10, '47120@2026-09-16', 'Pápa', '2026-09-16 07:15:00', NULL, 'Győr', '2026-09-16 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 13);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 11, '45201@2026-09-16', 'Szolnok', '2026-09-16 04:10:00', NULL, 'Győr', '2026-09-16 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 14);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 12, '45310@2026-09-16', 'Ferencváros', '2026-09-16 05:30:00', NULL, 'Hegyeshalom', '2026-09-16 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 15);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 13, '45423', 'Szob', '2026-09-16 06:45:00', NULL, 'Komárom', '2026-09-16 11:10:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 16);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 14, '45311@2026-09-16', 'Hegyeshalom', '2026-09-16 13:20:00', NULL, 'Ferencváros', '2026-09-16 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 17);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 15, '49001', 'Záhony', '2026-09-16 01:00:00', NULL, 'Szolnok', '2026-09-16 06:00:00', NULL, '{V43}', 1, NULL, 'customer: Tisza Steel', 'orders.csv', 18);
INSERT INTO public.orders VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 16, 'X1', 'Szob', '2026-09-17 08:00:00', 120, 'Győr', '2026-09-17 13:00:00', 120, '{V43}', 1, NULL, NULL, NULL, NULL);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 0, '45201@2026-09-14', 'Szolnok', '2026-09-14 04:10:00', NULL, 'Győr', '2026-09-14 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 2);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 1, '45310@2026-09-14', 'Ferencváros', '2026-09-14 05:30:00', NULL, 'Hegyeshalom', '2026-09-14 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 3);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 2, '47120@2026-09-14', 'Pápa', '2026-09-14 07:15:00', NULL, 'Győr', '2026-09-14 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 4);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 3, '45422', 'Komárom', '2026-09-14 12:00:00', NULL, 'Szob', '2026-09-14 16:20:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 5);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 4, '45311@2026-09-14', 'Hegyeshalom', '2026-09-14 13:20:00', NULL, 'Ferencváros', '2026-09-14 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 6);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 5, '47131', 'Komárom', '2026-09-14 14:05:00', NULL, 'Székesfehérvár', '2026-09-14 16:30:00', NULL, '{M62}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 7);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 6, '45530', 'Ferencváros', '2026-09-14 22:40:00', NULL, 'Szolnok', '2026-09-15 01:05:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 8);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 7, '45201@2026-09-15', 'Szolnok', '2026-09-15 04:10:00', NULL, 'Győr', '2026-09-15 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 9);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 8, '45310@2026-09-15', 'Ferencváros', '2026-09-15 05:30:00', NULL, 'Hegyeshalom', '2026-09-15 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 10);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 9, '47132', 'Székesfehérvár', '2026-09-15 06:00:00', NULL, 'Pápa', '2026-09-15 10:35:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 11);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 10, '45640', 'Győr', '2026-09-15 14:30:00', NULL, 'Szolnok', '2026-09-15 20:50:00', NULL, '{V43}', 2, NULL, 'customer: Tisza Steel', 'orders.csv', 12);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 11, '47120@2026-09-16', 'Pápa', '2026-09-16 07:15:00', NULL, 'Győr', '2026-09-16 08:40:00', NULL, '{M62}', 1, NULL, 'customer: Bakony Timber', 'orders.csv', 13);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 12, '45201@2026-09-16', 'Szolnok', '2026-09-16 04:10:00', NULL, 'Győr', '2026-09-16 10:02:00', NULL, '{V43}', 1, NULL, 'customer: Alföld Grain', 'orders.csv', 14);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 13, '45310@2026-09-16', 'Ferencváros', '2026-09-16 05:30:00', NULL, 'Hegyeshalom', '2026-09-16 09:45:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 15);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 14, '45423', 'Szob', '2026-09-16 06:45:00', NULL, 'Komárom', '2026-09-16 11:10:00', NULL, '{V43}', 1, NULL, 'customer: Duna Oil', 'orders.csv', 16);
INSERT INTO public.orders VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 15, '45311@2026-09-16', 'Hegyeshalom', '2026-09-16 13:20:00', NULL, 'Ferencváros', '2026-09-16 17:40:00', NULL, '{V43}', 1, NULL, 'customer: Duna Intermodal', 'orders.csv', 17);
INSERT INTO public.publications VALUES ('01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 1, '01a2a76c-9c59-724f-bd9d-642de16def54', '2026-12-24 09:40:43.452184+00', 'anna');
INSERT INTO public.publications VALUES ('01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 2, '01a2a76c-9fcf-7b82-a75a-3a5697e85d01', '2026-12-24 09:40:43.856362+00', 'anna');
INSERT INTO public.revision_details VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', 'a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"orders":[],"network":{"links":[],"stations":[],"types":[]},"fleet":[{"id":"V43-01","type":"V43","station":"Szolnok","availableFrom":"2026-09-13T20:00","file":"fleet.csv","row":2},{"id":"V43-02","type":"V43","station":"Ferencváros","availableFrom":null,"file":"fleet.csv","row":3},{"id":"V43-03","type":"V43","station":"Győr","availableFrom":null,"file":"fleet.csv","row":4},{"id":"V43-04","type":"V43","station":"Komárom","availableFrom":null,"file":"fleet.csv","row":5},{"id":"M62-01","type":"M62","station":"Pápa","availableFrom":null,"file":"fleet.csv","row":6}],"connections":[{"before":"45310@2026-09-14","after":"45311@2026-09-14","rule":"Keep","file":"connections.csv","row":2}],"outages":[],"assignments":[],"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]]]}');
INSERT INTO public.revision_details VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', 'a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"orders":[],"network":{"links":[],"stations":[],"types":[]},"fleet":[{"id":"V43-01","type":"V43","station":"Szolnok","availableFrom":"2026-09-13T20:00","file":"fleet.csv","row":2},{"id":"V43-02","type":"V43","station":"Ferencváros","availableFrom":null,"file":"fleet.csv","row":3},{"id":"V43-03","type":"V43","station":"Győr","availableFrom":null,"file":"fleet.csv","row":4},{"id":"V43-04","type":"V43","station":"Komárom","availableFrom":null,"file":"fleet.csv","row":5},{"id":"M62-01","type":"M62","station":"Pápa","availableFrom":null,"file":"fleet.csv","row":6}],"connections":[{"before":"45310@2026-09-14","after":"45311@2026-09-14","rule":"Keep","file":"connections.csv","row":2}],"outages":[{"locomotive":"V43-02","from":"2026-09-15T12:00"}],"assignments":[],"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]]]}');
INSERT INTO public.revision_details VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', 'a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"orders":[],"network":{"links":[],"stations":[],"types":[]},"fleet":[{"id":"V43-01","type":"V43","station":"Szolnok","availableFrom":"2026-09-13T20:00","file":"fleet.csv","row":2},{"id":"V43-02","type":"V43","station":"Ferencváros","availableFrom":null,"file":"fleet.csv","row":3},{"id":"V43-03","type":"V43","station":"Győr","availableFrom":null,"file":"fleet.csv","row":4},{"id":"V43-04","type":"V43","station":"Komárom","availableFrom":null,"file":"fleet.csv","row":5},{"id":"M62-01","type":"M62","station":"Pápa","availableFrom":null,"file":"fleet.csv","row":6}],"connections":[{"before":"45310@2026-09-14","after":"45311@2026-09-14","rule":"Keep","file":"connections.csv","row":2}],"outages":[{"locomotive":"V43-02","from":"2026-09-15T12:00"}],"assignments":[{"order":"45423","locomotive":"V43-03"}],"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]]]}');
INSERT INTO public.revision_details VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', 'a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"orders":[],"network":{"links":[],"stations":[],"types":[]},"fleet":[{"id":"V43-01","type":"V43","station":"Szolnok","availableFrom":"2026-09-13T20:00","file":"fleet.csv","row":2},{"id":"V43-02","type":"V43","station":"Ferencváros","availableFrom":null,"file":"fleet.csv","row":3},{"id":"V43-03","type":"V43","station":"Győr","availableFrom":null,"file":"fleet.csv","row":4},{"id":"V43-04","type":"V43","station":"Komárom","availableFrom":null,"file":"fleet.csv","row":5},{"id":"M62-01","type":"M62","station":"Pápa","availableFrom":null,"file":"fleet.csv","row":6}],"connections":[{"before":"45310@2026-09-14","after":"45311@2026-09-14","rule":"Keep","file":"connections.csv","row":2},{"before":"45201@2026-09-15","after":"45640","rule":"Forbid","file":null,"row":null}],"outages":[{"locomotive":"V43-02","from":"2026-09-15T12:00"}],"assignments":[{"order":"45423","locomotive":"V43-03"}],"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]]]}');
INSERT INTO public.revision_details VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', 'a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"orders":[],"network":{"links":[],"stations":[],"types":[]},"fleet":[{"id":"V43-01","type":"V43","station":"Szolnok","availableFrom":"2026-09-13T20:00","file":"fleet.csv","row":2},{"id":"V43-02","type":"V43","station":"Ferencváros","availableFrom":null,"file":"fleet.csv","row":3},{"id":"V43-03","type":"V43","station":"Győr","availableFrom":null,"file":"fleet.csv","row":4},{"id":"V43-04","type":"V43","station":"Komárom","availableFrom":null,"file":"fleet.csv","row":5},{"id":"M62-01","type":"M62","station":"Pápa","availableFrom":null,"file":"fleet.csv","row":6}],"connections":[{"before":"45310@2026-09-14","after":"45311@2026-09-14","rule":"Keep","file":"connections.csv","row":2},{"before":"45201@2026-09-15","after":"45640","rule":"Forbid","file":null,"row":null}],"outages":[{"locomotive":"V43-02","from":"2026-09-15T12:00"}],"assignments":[{"order":"45423","locomotive":"V43-03"}],"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]]]}');
INSERT INTO public.revision_details VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', 'a0f0e679-6b4f-02ac-f7ba-33043aadea83', '{"orders":[],"network":{"links":[],"stations":[],"types":[]},"fleet":[],"connections":[],"outages":[],"assignments":[],"warnings":[["These files have no links, so the rail network from last time is used, with its {0:# station|# stations}.",8]]}');
INSERT INTO public.revisions VALUES ('01a2a76c-9ae8-71e5-b581-da3d5842e6b0', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 1, '["Uploaded"]', '2026-12-24 09:40:42.344031+00', 'anna', 17, '2026-09-14', '2026-09-16');
INSERT INTO public.revisions VALUES ('01a2a76c-9f6b-76e2-8aa5-227095024856', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 2, '["{0} out of service from {1}","V43-02","2026-09-15 12:00"]', '2026-12-24 09:40:43.499993+00', 'anna', 17, '2026-09-14', '2026-09-16');
INSERT INTO public.revisions VALUES ('01a2a76c-9f87-74ce-a4fe-0d5f55cc1a23', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 3, '["{0} moved to {1}","45423","V43-03"]', '2026-12-24 09:40:43.527752+00', 'anna', 17, '2026-09-14', '2026-09-16');
INSERT INTO public.revisions VALUES ('01a2a76c-9fa0-7b9d-bd4d-656ef30a1cba', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 4, '["Connection {0} → {1} forbidden","45201@2026-09-15","45640"]', '2026-12-24 09:40:43.552339+00', 'anna', 17, '2026-09-14', '2026-09-16');
INSERT INTO public.revisions VALUES ('01a2a76c-9fb9-7168-8c5f-a1064aed9898', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', 5, '["{0}, and {1:# more change|# more changes}",["{0} arrives {1} min later","45201@2026-09-14",600],2]', '2026-12-24 09:40:43.57704+00', 'anna', 17, '2026-09-14', '2026-09-17');
INSERT INTO public.revisions VALUES ('01a2a76c-a0ec-7462-9fe6-f7eadab59675', '01a2a76c-a0ec-79f9-b500-0fd4c838c3d6', 1, '["Uploaded"]', '2026-12-24 09:40:43.884591+00', 'anna', 16, '2026-09-14', '2026-09-16');
INSERT INTO public.run_results VALUES ('01a2a76c-9c59-724f-bd9d-642de16def54', '{"settings":{"turnaroundMinutes":45,"windowHours":48,"tow":1,"timeZone":"Europe/Budapest","algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null},"summary":{"orders":17,"locomotives":4,"lightRunning":292600,"uncovered":1,"lowerBound":5,"locomotivesWithoutWindow":4,"pivots":41,"degeneratePivots":0,"uncoveredWithoutWindow":1,"spareLocomotives":0,"locomotivesProven":true,"lightRunningProven":true,"lightRunningBound":292600,"searchRounds":1},"rosters":[{"locomotive":"M62-01","type":"M62","legs":[{"kind":"Haul","order":"47120@2026-09-14","from":"Pápa","departure":29822715,"to":"Győr","arrival":29822800,"length":46800,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822800,"to":"Komárom","arrival":29822832,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"47131","from":"Komárom","departure":29823125,"to":"Székesfehérvár","arrival":29823270,"length":82200,"slackMinutes":248},{"kind":"Haul","order":"47132","from":"Székesfehérvár","departure":29824080,"to":"Pápa","arrival":29824355,"length":166500,"slackMinutes":765},{"kind":"Haul","order":"47120@2026-09-16","from":"Pápa","departure":29825595,"to":"Győr","arrival":29825680,"length":46800,"slackMinutes":1210}]},{"locomotive":"V43-01","type":"V43","legs":[{"kind":"Haul","order":"45201@2026-09-14","from":"Szolnok","departure":29822530,"to":"Győr","arrival":29822882,"length":234000,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822882,"to":"Komárom","arrival":29822914,"length":37500,"slackMinutes":null},{"kind":"Tow","order":"45422","from":"Komárom","departure":29823000,"to":"Szob","arrival":29823260,"length":172300,"slackMinutes":41},{"kind":"Haul","order":"45423","from":"Szob","departure":29825565,"to":"Komárom","arrival":29825830,"length":172300,"slackMinutes":2260}]},{"locomotive":"V43-02","type":"V43","legs":[{"kind":"Haul","order":"45310@2026-09-14","from":"Ferencváros","departure":29822610,"to":"Hegyeshalom","arrival":29822865,"length":183600,"slackMinutes":null},{"kind":"Haul","order":"45311@2026-09-14","from":"Hegyeshalom","departure":29823080,"to":"Ferencváros","arrival":29823340,"length":183600,"slackMinutes":170},{"kind":"Haul","order":"45530","from":"Ferencváros","departure":29823640,"to":"Szolnok","arrival":29823785,"length":97400,"slackMinutes":210},{"kind":"Haul","order":"45201@2026-09-15","from":"Szolnok","departure":29823970,"to":"Győr","arrival":29824322,"length":234000,"slackMinutes":140},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":223},{"kind":"Haul","order":"45201@2026-09-16","from":"Szolnok","departure":29825410,"to":"Győr","arrival":29825762,"length":234000,"slackMinutes":395}]},{"locomotive":"V43-04","type":"V43","legs":[{"kind":"Haul","order":"45422","from":"Komárom","departure":29823000,"to":"Szob","arrival":29823260,"length":172300,"slackMinutes":null},{"kind":"Light","order":null,"from":"Szob","departure":29823260,"to":"Ferencváros","arrival":29823322,"length":73200,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-15","from":"Ferencváros","departure":29824050,"to":"Hegyeshalom","arrival":29824305,"length":183600,"slackMinutes":638},{"kind":"Light","order":null,"from":"Hegyeshalom","departure":29824305,"to":"Győr","arrival":29824345,"length":47000,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":200},{"kind":"Light","order":null,"from":"Szolnok","departure":29824970,"to":"Ferencváros","arrival":29825050,"length":97400,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-16","from":"Ferencváros","departure":29825490,"to":"Hegyeshalom","arrival":29825745,"length":183600,"slackMinutes":350},{"kind":"Haul","order":"45311@2026-09-16","from":"Hegyeshalom","departure":29825960,"to":"Ferencváros","arrival":29826220,"length":183600,"slackMinutes":170}]}],"proof":{"orders":["45201@2026-09-14","45310@2026-09-14","47120@2026-09-14","45422","47131","45530","45201@2026-09-15","45310@2026-09-15","45640","49001","45201@2026-09-16","45310@2026-09-16","45423"],"bottleneck":["45310@2026-09-14","47131","49001","45201@2026-09-16","45310@2026-09-16","45423"],"relief":["45311@2026-09-14"]},"uncovered":[{"order":"49001","reason":["No locomotive of a type that it allows ({0}) has a route to {1}. Check the links and their electrification.","V43","Záhony"]}],"types":[{"type":"M62","used":1,"available":1,"missing":0},{"type":"V43","used":3,"available":4,"missing":1}],"substitutes":[{"order":"45422","booked":"M62","type":"V43"}],"changes":null,"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]],["The fleet leaves {0:# order|# orders} uncovered. With {1:# more locomotive|# more locomotives} ({2}), every order still to depart could be covered.",1,1,"1 × V43"]]}');
INSERT INTO public.run_results VALUES ('01a2a76c-9fcf-7b82-a75a-3a5697e85d01', '{"settings":{"turnaroundMinutes":45,"windowHours":48,"tow":1,"timeZone":"Europe/Budapest","algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null},"summary":{"orders":17,"locomotives":5,"lightRunning":779600,"uncovered":1,"lowerBound":5,"locomotivesWithoutWindow":5,"pivots":35,"degeneratePivots":0,"uncoveredWithoutWindow":1,"spareLocomotives":0,"locomotivesProven":false,"lightRunningProven":false,"lightRunningBound":null,"searchRounds":1},"rosters":[{"locomotive":"M62-01","type":"M62","legs":[{"kind":"Haul","order":"47120@2026-09-14","from":"Pápa","departure":29822715,"to":"Győr","arrival":29822800,"length":46800,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822800,"to":"Komárom","arrival":29822832,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"47131","from":"Komárom","departure":29823125,"to":"Székesfehérvár","arrival":29823270,"length":82200,"slackMinutes":248},{"kind":"Light","order":null,"from":"Székesfehérvár","departure":29823270,"to":"Pápa","arrival":29823446,"length":166500,"slackMinutes":null},{"kind":"Haul","order":"47120@2026-09-16","from":"Pápa","departure":29825595,"to":"Győr","arrival":29825680,"length":46800,"slackMinutes":2119}]},{"locomotive":"V43-01","type":"V43","legs":[{"kind":"Haul","order":"45201@2026-09-14","from":"Szolnok","departure":29822530,"to":"Győr","arrival":29823482,"length":234000,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822882,"to":"Komárom","arrival":29822914,"length":37500,"slackMinutes":null},{"kind":"Light","order":null,"from":"Komárom","departure":29823514,"to":"Győr","arrival":29823546,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":999},{"kind":"Haul","order":"45201@2026-09-16","from":"Szolnok","departure":29825410,"to":"Győr","arrival":29825762,"length":234000,"slackMinutes":395}]},{"locomotive":"V43-02","type":"V43","legs":[{"kind":"Haul","order":"45310@2026-09-14","from":"Ferencváros","departure":29822610,"to":"Hegyeshalom","arrival":29822865,"length":183600,"slackMinutes":null},{"kind":"Haul","order":"45311@2026-09-14","from":"Hegyeshalom","departure":29823080,"to":"Ferencváros","arrival":29823340,"length":183600,"slackMinutes":170},{"kind":"Haul","order":"45530","from":"Ferencváros","departure":29823640,"to":"Szolnok","arrival":29823785,"length":97400,"slackMinutes":210},{"kind":"Haul","order":"45201@2026-09-15","from":"Szolnok","departure":29823970,"to":"Győr","arrival":29824322,"length":234000,"slackMinutes":140}]},{"locomotive":"V43-03","type":"V43","legs":[{"kind":"Light","order":null,"from":"Győr","departure":29825342,"to":"Szob","arrival":29825520,"length":209800,"slackMinutes":null},{"kind":"Haul","order":"45423","from":"Szob","departure":29825565,"to":"Komárom","arrival":29825830,"length":172300,"slackMinutes":null}]},{"locomotive":"V43-04","type":"V43","legs":[{"kind":"Haul","order":"45422","from":"Komárom","departure":29823000,"to":"Szob","arrival":29823260,"length":172300,"slackMinutes":null},{"kind":"Light","order":null,"from":"Szob","departure":29823260,"to":"Ferencváros","arrival":29823322,"length":73200,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-15","from":"Ferencváros","departure":29824050,"to":"Hegyeshalom","arrival":29824305,"length":183600,"slackMinutes":638},{"kind":"Light","order":null,"from":"Hegyeshalom","departure":29824305,"to":"Győr","arrival":29824345,"length":47000,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":200},{"kind":"Light","order":null,"from":"Szolnok","departure":29824970,"to":"Ferencváros","arrival":29825050,"length":97400,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-16","from":"Ferencváros","departure":29825490,"to":"Hegyeshalom","arrival":29825745,"length":183600,"slackMinutes":350},{"kind":"Haul","order":"45311@2026-09-16","from":"Hegyeshalom","departure":29825960,"to":"Ferencváros","arrival":29826220,"length":183600,"slackMinutes":170},{"kind":"Light","order":null,"from":"Ferencváros","departure":29826220,"to":"Szob","arrival":29826282,"length":73200,"slackMinutes":null},{"kind":"Haul","order":"X1","from":"Szob","departure":29827080,"to":"Győr","arrival":29827380,"length":209800,"slackMinutes":753}]}],"proof":{"orders":["45201@2026-09-14","45310@2026-09-14","47120@2026-09-14","45422","47131","49001"],"bottleneck":["45201@2026-09-14","45310@2026-09-14","45422","47131","49001"],"relief":[]},"uncovered":[{"order":"49001","reason":["No locomotive of a type that it allows ({0}) has a route to {1}. Check the links and their electrification.","V43","Záhony"]}],"types":[{"type":"M62","used":1,"available":1,"missing":0},{"type":"V43","used":4,"available":4,"missing":1}],"substitutes":[{"order":"45422","booked":"M62","type":"V43"}],"changes":{"now":29823000,"changed":[{"order":"45422","before":[{"locomotive":"V43-01","previous":"45201@2026-09-14"},{"locomotive":"V43-04","previous":null}],"after":[{"locomotive":"V43-04","previous":null}]},{"order":"45640","before":[{"locomotive":"V43-02","previous":"45201@2026-09-15"},{"locomotive":"V43-04","previous":"45310@2026-09-15"}],"after":[{"locomotive":"V43-01","previous":"45201@2026-09-14"},{"locomotive":"V43-04","previous":"45310@2026-09-15"}]},{"order":"45423","before":[{"locomotive":"V43-01","previous":"45422"}],"after":[{"locomotive":"V43-03","previous":null}]},{"order":"47120@2026-09-16","before":[{"locomotive":"M62-01","previous":"47132"}],"after":[{"locomotive":"M62-01","previous":"47131"}]}],"moved":[{"order":"45201@2026-09-16","before":[{"locomotive":"V43-02","previous":"45640"}],"after":[{"locomotive":"V43-01","previous":"45640"}]}],"new":[{"order":"X1","before":[],"after":[{"locomotive":"V43-04","previous":"45311@2026-09-16"}]}],"cancelled":[{"order":"47132","before":[{"locomotive":"M62-01","previous":"47131"}],"after":[]}],"locomotives":[{"locomotive":"M62-01","type":"M62","unchanged":3,"before":[{"kind":"Haul","order":"47120@2026-09-14","from":"Pápa","departure":29822715,"to":"Győr","arrival":29822800,"length":46800,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822800,"to":"Komárom","arrival":29822832,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"47131","from":"Komárom","departure":29823125,"to":"Székesfehérvár","arrival":29823270,"length":82200,"slackMinutes":248},{"kind":"Haul","order":"47132","from":"Székesfehérvár","departure":29824080,"to":"Pápa","arrival":29824355,"length":166500,"slackMinutes":765},{"kind":"Haul","order":"47120@2026-09-16","from":"Pápa","departure":29825595,"to":"Győr","arrival":29825680,"length":46800,"slackMinutes":1210}],"after":[{"kind":"Haul","order":"47120@2026-09-14","from":"Pápa","departure":29822715,"to":"Győr","arrival":29822800,"length":46800,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822800,"to":"Komárom","arrival":29822832,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"47131","from":"Komárom","departure":29823125,"to":"Székesfehérvár","arrival":29823270,"length":82200,"slackMinutes":248},{"kind":"Light","order":null,"from":"Székesfehérvár","departure":29823270,"to":"Pápa","arrival":29823446,"length":166500,"slackMinutes":null},{"kind":"Haul","order":"47120@2026-09-16","from":"Pápa","departure":29825595,"to":"Győr","arrival":29825680,"length":46800,"slackMinutes":2119}]},{"locomotive":"V43-01","type":"V43","unchanged":0,"before":[{"kind":"Haul","order":"45201@2026-09-14","from":"Szolnok","departure":29822530,"to":"Győr","arrival":29822882,"length":234000,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822882,"to":"Komárom","arrival":29822914,"length":37500,"slackMinutes":null},{"kind":"Tow","order":"45422","from":"Komárom","departure":29823000,"to":"Szob","arrival":29823260,"length":172300,"slackMinutes":41},{"kind":"Haul","order":"45423","from":"Szob","departure":29825565,"to":"Komárom","arrival":29825830,"length":172300,"slackMinutes":2260}],"after":[{"kind":"Haul","order":"45201@2026-09-14","from":"Szolnok","departure":29822530,"to":"Győr","arrival":29823482,"length":234000,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822882,"to":"Komárom","arrival":29822914,"length":37500,"slackMinutes":null},{"kind":"Light","order":null,"from":"Komárom","departure":29823514,"to":"Győr","arrival":29823546,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":999},{"kind":"Haul","order":"45201@2026-09-16","from":"Szolnok","departure":29825410,"to":"Győr","arrival":29825762,"length":234000,"slackMinutes":395}]},{"locomotive":"V43-02","type":"V43","unchanged":4,"before":[{"kind":"Haul","order":"45310@2026-09-14","from":"Ferencváros","departure":29822610,"to":"Hegyeshalom","arrival":29822865,"length":183600,"slackMinutes":null},{"kind":"Haul","order":"45311@2026-09-14","from":"Hegyeshalom","departure":29823080,"to":"Ferencváros","arrival":29823340,"length":183600,"slackMinutes":170},{"kind":"Haul","order":"45530","from":"Ferencváros","departure":29823640,"to":"Szolnok","arrival":29823785,"length":97400,"slackMinutes":210},{"kind":"Haul","order":"45201@2026-09-15","from":"Szolnok","departure":29823970,"to":"Győr","arrival":29824322,"length":234000,"slackMinutes":140},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":223},{"kind":"Haul","order":"45201@2026-09-16","from":"Szolnok","departure":29825410,"to":"Győr","arrival":29825762,"length":234000,"slackMinutes":395}],"after":[{"kind":"Haul","order":"45310@2026-09-14","from":"Ferencváros","departure":29822610,"to":"Hegyeshalom","arrival":29822865,"length":183600,"slackMinutes":null},{"kind":"Haul","order":"45311@2026-09-14","from":"Hegyeshalom","departure":29823080,"to":"Ferencváros","arrival":29823340,"length":183600,"slackMinutes":170},{"kind":"Haul","order":"45530","from":"Ferencváros","departure":29823640,"to":"Szolnok","arrival":29823785,"length":97400,"slackMinutes":210},{"kind":"Haul","order":"45201@2026-09-15","from":"Szolnok","departure":29823970,"to":"Győr","arrival":29824322,"length":234000,"slackMinutes":140}]},{"locomotive":"V43-03","type":"V43","unchanged":0,"before":[],"after":[{"kind":"Light","order":null,"from":"Győr","departure":29825342,"to":"Szob","arrival":29825520,"length":209800,"slackMinutes":null},{"kind":"Haul","order":"45423","from":"Szob","departure":29825565,"to":"Komárom","arrival":29825830,"length":172300,"slackMinutes":null}]},{"locomotive":"V43-04","type":"V43","unchanged":8,"before":[{"kind":"Haul","order":"45422","from":"Komárom","departure":29823000,"to":"Szob","arrival":29823260,"length":172300,"slackMinutes":null},{"kind":"Light","order":null,"from":"Szob","departure":29823260,"to":"Ferencváros","arrival":29823322,"length":73200,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-15","from":"Ferencváros","departure":29824050,"to":"Hegyeshalom","arrival":29824305,"length":183600,"slackMinutes":638},{"kind":"Light","order":null,"from":"Hegyeshalom","departure":29824305,"to":"Győr","arrival":29824345,"length":47000,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":200},{"kind":"Light","order":null,"from":"Szolnok","departure":29824970,"to":"Ferencváros","arrival":29825050,"length":97400,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-16","from":"Ferencváros","departure":29825490,"to":"Hegyeshalom","arrival":29825745,"length":183600,"slackMinutes":350},{"kind":"Haul","order":"45311@2026-09-16","from":"Hegyeshalom","departure":29825960,"to":"Ferencváros","arrival":29826220,"length":183600,"slackMinutes":170}],"after":[{"kind":"Haul","order":"45422","from":"Komárom","departure":29823000,"to":"Szob","arrival":29823260,"length":172300,"slackMinutes":null},{"kind":"Light","order":null,"from":"Szob","departure":29823260,"to":"Ferencváros","arrival":29823322,"length":73200,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-15","from":"Ferencváros","departure":29824050,"to":"Hegyeshalom","arrival":29824305,"length":183600,"slackMinutes":638},{"kind":"Light","order":null,"from":"Hegyeshalom","departure":29824305,"to":"Győr","arrival":29824345,"length":47000,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824590,"to":"Szolnok","arrival":29824970,"length":234000,"slackMinutes":200},{"kind":"Light","order":null,"from":"Szolnok","departure":29824970,"to":"Ferencváros","arrival":29825050,"length":97400,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-16","from":"Ferencváros","departure":29825490,"to":"Hegyeshalom","arrival":29825745,"length":183600,"slackMinutes":350},{"kind":"Haul","order":"45311@2026-09-16","from":"Hegyeshalom","departure":29825960,"to":"Ferencváros","arrival":29826220,"length":183600,"slackMinutes":170},{"kind":"Light","order":null,"from":"Ferencváros","departure":29826220,"to":"Szob","arrival":29826282,"length":73200,"slackMinutes":null},{"kind":"Haul","order":"X1","from":"Szob","departure":29827080,"to":"Győr","arrival":29827380,"length":209800,"slackMinutes":753}]}]},"warnings":[["{0}, row {1:0}: {2}","orders.csv",18,["The station “{0}” is on no link, so no locomotive can run light to or from it.","Záhony"]],["The fleet leaves {0:# order|# orders} uncovered. With {1:# more locomotive|# more locomotives} ({2}), every order still to depart could be covered.",1,1,"1 × V43"],["A rule was broken before {0}, and the plan goes on from the facts: {1}","2026-09-14 12:00+02:00",["{0} is not at {1} by {2}.","V43-01","Győr","2026-09-14 10:02+02:00"]]]}');
INSERT INTO public.run_results VALUES ('01a2a76c-a0fc-71c0-90d4-974d9c7050f5', '{"settings":{"turnaroundMinutes":60,"windowHours":null,"tow":0,"timeZone":null,"algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null},"summary":{"orders":16,"locomotives":4,"lightRunning":219400,"uncovered":0,"lowerBound":4,"locomotivesWithoutWindow":4,"pivots":21,"degeneratePivots":7,"uncoveredWithoutWindow":0,"spareLocomotives":0,"locomotivesProven":true,"lightRunningProven":true,"lightRunningBound":219400,"searchRounds":0},"rosters":[{"locomotive":"M62-01","type":"M62","legs":[{"kind":"Haul","order":"47120@2026-09-14","from":"Pápa","departure":29822835,"to":"Győr","arrival":29822920,"length":46800,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29822920,"to":"Komárom","arrival":29822952,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"47131","from":"Komárom","departure":29823245,"to":"Székesfehérvár","arrival":29823390,"length":82200,"slackMinutes":233},{"kind":"Haul","order":"47132","from":"Székesfehérvár","departure":29824200,"to":"Pápa","arrival":29824475,"length":166500,"slackMinutes":750},{"kind":"Haul","order":"47120@2026-09-16","from":"Pápa","departure":29825715,"to":"Győr","arrival":29825800,"length":46800,"slackMinutes":1210}]},{"locomotive":"V43-01","type":"V43","legs":[{"kind":"Haul","order":"45201@2026-09-14","from":"Szolnok","departure":29822650,"to":"Győr","arrival":29823002,"length":234000,"slackMinutes":null},{"kind":"Light","order":null,"from":"Győr","departure":29823002,"to":"Komárom","arrival":29823034,"length":37500,"slackMinutes":null},{"kind":"Haul","order":"45422","from":"Komárom","departure":29823120,"to":"Szob","arrival":29823380,"length":172300,"slackMinutes":26},{"kind":"Haul","order":"45423","from":"Szob","departure":29825685,"to":"Komárom","arrival":29825950,"length":172300,"slackMinutes":2245}]},{"locomotive":"V43-02","type":"V43","legs":[{"kind":"Haul","order":"45310@2026-09-14","from":"Ferencváros","departure":29822730,"to":"Hegyeshalom","arrival":29822985,"length":183600,"slackMinutes":null},{"kind":"Haul","order":"45311@2026-09-14","from":"Hegyeshalom","departure":29823200,"to":"Ferencváros","arrival":29823460,"length":183600,"slackMinutes":155},{"kind":"Haul","order":"45530","from":"Ferencváros","departure":29823760,"to":"Szolnok","arrival":29823905,"length":97400,"slackMinutes":210},{"kind":"Haul","order":"45201@2026-09-15","from":"Szolnok","departure":29824090,"to":"Győr","arrival":29824442,"length":234000,"slackMinutes":125},{"kind":"Haul","order":"45640","from":"Győr","departure":29824710,"to":"Szolnok","arrival":29825090,"length":234000,"slackMinutes":208},{"kind":"Light","order":null,"from":"Szolnok","departure":29825090,"to":"Ferencváros","arrival":29825170,"length":97400,"slackMinutes":null},{"kind":"Haul","order":"45310@2026-09-16","from":"Ferencváros","departure":29825610,"to":"Hegyeshalom","arrival":29825865,"length":183600,"slackMinutes":350},{"kind":"Haul","order":"45311@2026-09-16","from":"Hegyeshalom","departure":29826080,"to":"Ferencváros","arrival":29826340,"length":183600,"slackMinutes":155}]},{"locomotive":"V43-03","type":"V43","legs":[{"kind":"Haul","order":"45310@2026-09-15","from":"Ferencváros","departure":29824170,"to":"Hegyeshalom","arrival":29824425,"length":183600,"slackMinutes":null},{"kind":"Light","order":null,"from":"Hegyeshalom","departure":29824425,"to":"Győr","arrival":29824465,"length":47000,"slackMinutes":null},{"kind":"Haul","order":"45640","from":"Győr","departure":29824710,"to":"Szolnok","arrival":29825090,"length":234000,"slackMinutes":185},{"kind":"Haul","order":"45201@2026-09-16","from":"Szolnok","departure":29825530,"to":"Győr","arrival":29825882,"length":234000,"slackMinutes":380}]}],"proof":{"orders":["47120@2026-09-14","45201@2026-09-14","45310@2026-09-14","45422","45311@2026-09-14","45530","45201@2026-09-15","45310@2026-09-15","45640","45201@2026-09-16","45310@2026-09-16","45423"],"bottleneck":["47120@2026-09-14","45201@2026-09-16","45310@2026-09-16","45423"],"relief":[]},"uncovered":[],"types":[{"type":"M62","used":1,"available":null,"missing":0},{"type":"V43","used":3,"available":null,"missing":0}],"substitutes":[],"changes":null,"warnings":[["These files have no links, so the rail network from last time is used, with its {0:# station|# stations}.",8]]}');
INSERT INTO public.run_results VALUES ('01a2a76c-a1ea-733b-8347-2b490cde2a67', '[{"type":"M62","algorithm":"simplex-min-index","start":"trivial","nodes":10,"arcs":19,"startLocomotives":4,"locomotives":1,"pivots":5,"degeneratePivots":2,"milliseconds":16.374},{"type":"M62","algorithm":"simplex-goldfarb-hao","start":"trivial","nodes":10,"arcs":19,"startLocomotives":4,"locomotives":1,"pivots":5,"degeneratePivots":2,"milliseconds":2.688},{"type":"M62","algorithm":"mbu-min-min","start":"trivial","nodes":10,"arcs":19,"startLocomotives":4,"locomotives":1,"pivots":5,"degeneratePivots":1,"milliseconds":0.205},{"type":"M62","algorithm":"mbu-gh-min","start":"trivial","nodes":10,"arcs":19,"startLocomotives":4,"locomotives":1,"pivots":5,"degeneratePivots":1,"milliseconds":0.194},{"type":"M62","algorithm":"mbu-min-label","start":"trivial","nodes":10,"arcs":19,"startLocomotives":4,"locomotives":1,"pivots":5,"degeneratePivots":1,"milliseconds":0.17},{"type":"M62","algorithm":"mbu-gh-label","start":"trivial","nodes":10,"arcs":19,"startLocomotives":4,"locomotives":1,"pivots":5,"degeneratePivots":1,"milliseconds":0.17},{"type":"M62","algorithm":"simplex-min-index","start":"greedy","nodes":10,"arcs":19,"startLocomotives":1,"locomotives":1,"pivots":0,"degeneratePivots":0,"milliseconds":0.238},{"type":"M62","algorithm":"simplex-goldfarb-hao","start":"greedy","nodes":10,"arcs":19,"startLocomotives":1,"locomotives":1,"pivots":0,"degeneratePivots":0,"milliseconds":0.168},{"type":"M62","algorithm":"mbu-min-min","start":"greedy","nodes":10,"arcs":19,"startLocomotives":1,"locomotives":1,"pivots":0,"degeneratePivots":0,"milliseconds":0.172},{"type":"M62","algorithm":"mbu-gh-min","start":"greedy","nodes":10,"arcs":19,"startLocomotives":1,"locomotives":1,"pivots":0,"degeneratePivots":0,"milliseconds":0.166},{"type":"M62","algorithm":"mbu-min-label","start":"greedy","nodes":10,"arcs":19,"startLocomotives":1,"locomotives":1,"pivots":0,"degeneratePivots":0,"milliseconds":0.144},{"type":"M62","algorithm":"mbu-gh-label","start":"greedy","nodes":10,"arcs":19,"startLocomotives":1,"locomotives":1,"pivots":0,"degeneratePivots":0,"milliseconds":0.141},{"type":"V43","algorithm":"simplex-min-index","start":"trivial","nodes":26,"arcs":96,"startLocomotives":13,"locomotives":3,"pivots":20,"degeneratePivots":10,"milliseconds":0.246},{"type":"V43","algorithm":"simplex-goldfarb-hao","start":"trivial","nodes":26,"arcs":96,"startLocomotives":13,"locomotives":3,"pivots":17,"degeneratePivots":7,"milliseconds":0.315},{"type":"V43","algorithm":"mbu-min-min","start":"trivial","nodes":26,"arcs":96,"startLocomotives":13,"locomotives":3,"pivots":20,"degeneratePivots":4,"milliseconds":0.287},{"type":"V43","algorithm":"mbu-gh-min","start":"trivial","nodes":26,"arcs":96,"startLocomotives":13,"locomotives":3,"pivots":21,"degeneratePivots":5,"milliseconds":0.274},{"type":"V43","algorithm":"mbu-min-label","start":"trivial","nodes":26,"arcs":96,"startLocomotives":13,"locomotives":3,"pivots":19,"degeneratePivots":3,"milliseconds":0.396},{"type":"V43","algorithm":"mbu-gh-label","start":"trivial","nodes":26,"arcs":96,"startLocomotives":13,"locomotives":3,"pivots":19,"degeneratePivots":3,"milliseconds":0.292},{"type":"V43","algorithm":"simplex-min-index","start":"greedy","nodes":26,"arcs":96,"startLocomotives":3,"locomotives":3,"pivots":1,"degeneratePivots":1,"milliseconds":0.231},{"type":"V43","algorithm":"simplex-goldfarb-hao","start":"greedy","nodes":26,"arcs":96,"startLocomotives":3,"locomotives":3,"pivots":1,"degeneratePivots":1,"milliseconds":0.2},{"type":"V43","algorithm":"mbu-min-min","start":"greedy","nodes":26,"arcs":96,"startLocomotives":3,"locomotives":3,"pivots":1,"degeneratePivots":1,"milliseconds":0.176},{"type":"V43","algorithm":"mbu-gh-min","start":"greedy","nodes":26,"arcs":96,"startLocomotives":3,"locomotives":3,"pivots":1,"degeneratePivots":1,"milliseconds":0.178},{"type":"V43","algorithm":"mbu-min-label","start":"greedy","nodes":26,"arcs":96,"startLocomotives":3,"locomotives":3,"pivots":1,"degeneratePivots":1,"milliseconds":0.303},{"type":"V43","algorithm":"mbu-gh-label","start":"greedy","nodes":26,"arcs":96,"startLocomotives":3,"locomotives":3,"pivots":1,"degeneratePivots":1,"milliseconds":0.247}]');
INSERT INTO public.runs VALUES ('01a2a76c-9c59-724f-bd9d-642de16def54', 'Plan', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', '01a2a76c-9ae8-71e5-b581-da3d5842e6b0', '{"turnaroundMinutes":45,"windowHours":48,"tow":1,"timeZone":"Europe/Budapest","algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null}', NULL, NULL, '2026-12-24 09:40:42.713526+00', 'anna', 'Done', NULL, false, 1, '1', 'afe5b846-a448-4d5d-81d2-fe3c2e334dbe', '2026-12-24 09:40:42.990343+00', '2026-12-24 09:40:43.220365+00', 176, '{"orders":17,"locomotives":4,"lightRunning":292600,"uncovered":1,"lowerBound":5,"locomotivesWithoutWindow":4,"pivots":41,"degeneratePivots":0,"uncoveredWithoutWindow":1,"spareLocomotives":0,"locomotivesProven":true,"lightRunningProven":true,"lightRunningBound":292600,"searchRounds":1}', NULL);
INSERT INTO public.runs VALUES ('01a2a76c-9fcf-7b82-a75a-3a5697e85d01', 'Plan', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', '01a2a76c-9fb9-7168-8c5f-a1064aed9898', '{"turnaroundMinutes":45,"windowHours":48,"tow":1,"timeZone":"Europe/Budapest","algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null}', '01a2a76c-9c59-724f-bd9d-642de16def54', '"2026-09-14T12:00"', '2026-12-24 09:40:43.599211+00', 'anna', 'Done', NULL, false, 1, '2', '24748b99-7ab0-41b2-b550-7479c72cc743', '2026-12-24 09:40:43.631393+00', '2026-12-24 09:40:43.726087+00', 88, '{"orders":17,"locomotives":5,"lightRunning":779600,"uncovered":1,"lowerBound":5,"locomotivesWithoutWindow":5,"pivots":35,"degeneratePivots":0,"uncoveredWithoutWindow":1,"spareLocomotives":0,"locomotivesProven":false,"lightRunningProven":false,"lightRunningBound":null,"searchRounds":1}', NULL);
INSERT INTO public.runs VALUES ('01a2a76c-a0fc-71c0-90d4-974d9c7050f5', 'Plan', '01a2a76c-a0ec-79f9-b500-0fd4c838c3d6', '01a2a76c-a0ec-7462-9fe6-f7eadab59675', '{"turnaroundMinutes":60,"windowHours":null,"tow":0,"timeZone":null,"algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null}', NULL, NULL, '2026-12-24 09:40:43.900206+00', 'anna', 'Done', NULL, false, 1, '3', '345d5ca0-3f8f-461d-8401-d9b74bacc9ba', '2026-12-24 09:40:43.91865+00', '2026-12-24 09:40:43.925764+00', 4, '{"orders":16,"locomotives":4,"lightRunning":219400,"uncovered":0,"lowerBound":4,"locomotivesWithoutWindow":4,"pivots":21,"degeneratePivots":7,"uncoveredWithoutWindow":0,"spareLocomotives":0,"locomotivesProven":true,"lightRunningProven":true,"lightRunningBound":219400,"searchRounds":0}', NULL);
INSERT INTO public.runs VALUES ('01a2a76c-a1ea-733b-8347-2b490cde2a67', 'Experiment', '01a2a76c-a0ec-79f9-b500-0fd4c838c3d6', '01a2a76c-a0ec-7462-9fe6-f7eadab59675', '{"turnaroundMinutes":60,"windowHours":72,"tow":0,"timeZone":null,"algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null}', NULL, NULL, '2026-12-24 09:40:44.138916+00', 'anna', 'Done', NULL, false, 1, '4', '987595a3-e39a-45f3-9f37-dd6a4bc3de5a', '2026-12-24 09:40:44.160175+00', '2026-12-24 09:40:44.29408+00', 23, NULL, NULL);
INSERT INTO public.runs VALUES ('01a2a76c-a2d1-7df3-9f50-608148e47fec', 'Plan', '01a2a76c-a0ec-79f9-b500-0fd4c838c3d6', '01a2a76c-a0ec-7462-9fe6-f7eadab59675', '{"turnaroundMinutes":60,"windowHours":72,"tow":0,"timeZone":null,"algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":1}', NULL, NULL, '2026-12-24 09:40:44.369723+00', 'anna', 'Failed', NULL, false, 1, '5', 'fe7a2674-a20b-4adb-9c31-6cbac1da4116', '2026-12-24 09:40:44.390378+00', '2026-12-24 09:40:44.395654+00', NULL, NULL, '["This month needs at least {0:# locomotive|# locomotives}, so it cannot be planned with {1}.",4,1]');
INSERT INTO public.runs VALUES ('01a2a76c-ae7c-72ad-90aa-7343ce210e3f', 'Plan', '01a2a76c-9ae7-7c56-a1ec-eb49d60a044d', '01a2a76c-9fb9-7168-8c5f-a1064aed9898', '{"turnaroundMinutes":50,"windowHours":72,"tow":0,"timeZone":"Europe/Budapest","algorithm":"network-simplex","start":null,"timeLimitSeconds":30,"searchRounds":null,"locomotives":null}', NULL, NULL, '2026-12-24 09:40:47.3562+00', 'anna', 'Queued', NULL, false, 0, '6', NULL, NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('hangfire.aggregatedcounter_id_seq', 1, false);
SELECT pg_catalog.setval('hangfire.counter_id_seq', 15, true);
SELECT pg_catalog.setval('hangfire.hash_id_seq', 1, false);
SELECT pg_catalog.setval('hangfire.job_id_seq', 6, true);
SELECT pg_catalog.setval('hangfire.jobparameter_id_seq', 12, true);
SELECT pg_catalog.setval('hangfire.jobqueue_id_seq', 6, true);
SELECT pg_catalog.setval('hangfire.list_id_seq', 1, false);
SELECT pg_catalog.setval('hangfire.set_id_seq', 1, false);
SELECT pg_catalog.setval('hangfire.state_id_seq', 16, true);
SELECT pg_catalog.setval('public.data_protection_keys_id_seq', 1, true);
ALTER TABLE ONLY hangfire.aggregatedcounter
    ADD CONSTRAINT aggregatedcounter_key_key UNIQUE (key);
ALTER TABLE ONLY hangfire.aggregatedcounter
    ADD CONSTRAINT aggregatedcounter_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.counter
    ADD CONSTRAINT counter_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.hash
    ADD CONSTRAINT hash_key_field_key UNIQUE (key, field);
ALTER TABLE ONLY hangfire.hash
    ADD CONSTRAINT hash_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.jobparameter
    ADD CONSTRAINT jobparameter_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.jobqueue
    ADD CONSTRAINT jobqueue_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.list
    ADD CONSTRAINT list_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.lock
    ADD CONSTRAINT lock_resource_key UNIQUE (resource);
ALTER TABLE ONLY hangfire.lock REPLICA IDENTITY USING INDEX lock_resource_key;
ALTER TABLE ONLY hangfire.schema
    ADD CONSTRAINT schema_pkey PRIMARY KEY (version);
ALTER TABLE ONLY hangfire.server
    ADD CONSTRAINT server_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.set
    ADD CONSTRAINT set_key_value_key UNIQUE (key, value);
ALTER TABLE ONLY hangfire.set
    ADD CONSTRAINT set_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hangfire.state
    ADD CONSTRAINT state_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public."__EFMigrationsHistory"
    ADD CONSTRAINT pk___ef_migrations_history PRIMARY KEY (migration_id);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT pk_accounts PRIMARY KEY (id);
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT pk_api_tokens PRIMARY KEY (id);
ALTER TABLE ONLY public.column_choices
    ADD CONSTRAINT pk_column_choices PRIMARY KEY (header);
ALTER TABLE ONLY public.data_protection_keys
    ADD CONSTRAINT pk_data_protection_keys PRIMARY KEY (id);
ALTER TABLE ONLY public.months
    ADD CONSTRAINT pk_months PRIMARY KEY (id);
ALTER TABLE ONLY public.networks
    ADD CONSTRAINT pk_networks PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT pk_orders PRIMARY KEY (revision_id, "position");
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT pk_publications PRIMARY KEY (month_id, number);
ALTER TABLE ONLY public.revision_details
    ADD CONSTRAINT pk_revision_details PRIMARY KEY (revision_id);
ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT pk_revisions PRIMARY KEY (id);
ALTER TABLE ONLY public.run_results
    ADD CONSTRAINT pk_run_results PRIMARY KEY (run_id);
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT pk_runs PRIMARY KEY (id);
ALTER TABLE ONLY public.uploaded_files
    ADD CONSTRAINT pk_uploaded_files PRIMARY KEY (upload_id, "position");
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT pk_uploads PRIMARY KEY (id);
CREATE INDEX ix_hangfire_counter_expireat ON hangfire.counter USING btree (expireat);
CREATE INDEX ix_hangfire_counter_key ON hangfire.counter USING btree (key);
CREATE INDEX ix_hangfire_hash_expireat ON hangfire.hash USING btree (expireat);
CREATE INDEX ix_hangfire_job_expireat ON hangfire.job USING btree (expireat);
CREATE INDEX ix_hangfire_job_statename ON hangfire.job USING btree (statename);
CREATE INDEX ix_hangfire_job_statename_is_not_null ON hangfire.job USING btree (statename) INCLUDE (id) WHERE (statename IS NOT NULL);
CREATE INDEX ix_hangfire_jobparameter_jobidandname ON hangfire.jobparameter USING btree (jobid, name);
CREATE INDEX ix_hangfire_jobqueue_fetchedat_queue_jobid ON hangfire.jobqueue USING btree (fetchedat NULLS FIRST, queue, jobid);
CREATE INDEX ix_hangfire_jobqueue_jobidandqueue ON hangfire.jobqueue USING btree (jobid, queue);
CREATE INDEX ix_hangfire_jobqueue_queueandfetchedat ON hangfire.jobqueue USING btree (queue, fetchedat);
CREATE INDEX ix_hangfire_list_expireat ON hangfire.list USING btree (expireat);
CREATE INDEX ix_hangfire_set_expireat ON hangfire.set USING btree (expireat);
CREATE INDEX ix_hangfire_set_key_score ON hangfire.set USING btree (key, score);
CREATE INDEX ix_hangfire_state_jobid ON hangfire.state USING btree (jobid);
CREATE UNIQUE INDEX ix_accounts_normalized_user_name ON public.accounts USING btree (normalized_user_name);
CREATE INDEX ix_api_tokens_account_id ON public.api_tokens USING btree (account_id);
CREATE UNIQUE INDEX ix_api_tokens_hash ON public.api_tokens USING btree (hash);
CREATE INDEX ix_publications_run_id ON public.publications USING btree (run_id);
CREATE INDEX ix_revision_details_network_id ON public.revision_details USING btree (network_id);
CREATE UNIQUE INDEX ix_revisions_month_id_number ON public.revisions USING btree (month_id, number);
CREATE INDEX ix_runs_month_id ON public.runs USING btree (month_id);
CREATE INDEX ix_runs_revision_id ON public.runs USING btree (revision_id);
CREATE INDEX ix_runs_status ON public.runs USING btree (status);
ALTER TABLE ONLY hangfire.jobparameter
    ADD CONSTRAINT jobparameter_jobid_fkey FOREIGN KEY (jobid) REFERENCES hangfire.job(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY hangfire.state
    ADD CONSTRAINT state_jobid_fkey FOREIGN KEY (jobid) REFERENCES hangfire.job(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT fk_api_tokens_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT fk_orders_revisions_revision_id FOREIGN KEY (revision_id) REFERENCES public.revisions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT fk_publications_months_month_id FOREIGN KEY (month_id) REFERENCES public.months(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT fk_publications_runs_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.revision_details
    ADD CONSTRAINT fk_revision_details_networks_network_id FOREIGN KEY (network_id) REFERENCES public.networks(id) ON DELETE RESTRICT;
ALTER TABLE ONLY public.revision_details
    ADD CONSTRAINT fk_revision_details_revisions_revision_id FOREIGN KEY (revision_id) REFERENCES public.revisions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT fk_revisions_months_month_id FOREIGN KEY (month_id) REFERENCES public.months(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.run_results
    ADD CONSTRAINT fk_run_results_runs_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT fk_runs_months_month_id FOREIGN KEY (month_id) REFERENCES public.months(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT fk_runs_revisions_revision_id FOREIGN KEY (revision_id) REFERENCES public.revisions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.uploaded_files
    ADD CONSTRAINT fk_uploaded_files_uploads_upload_id FOREIGN KEY (upload_id) REFERENCES public.uploads(id) ON DELETE CASCADE;
