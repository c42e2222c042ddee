CREATE TABLE station (
    id      text  PRIMARY KEY,
    details bytea NOT NULL, -- JSON
    author  text  DEFAULT current_setting('freshet.author', true) -- of the latest change
);

-- One row, which counts the changes of stations' details.
CREATE TABLE station_revision (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    revision bigint  NOT NULL DEFAULT 1
);

-- A writer holds the row's lock while it changes the series. At revision 0 the series has never had a value.
CREATE TABLE series (
    id                bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    key               text   NOT NULL UNIQUE,
    station           text   NOT NULL,
    variable          text   NOT NULL,
    duration          text,
    revision          bigint NOT NULL DEFAULT 0,
    imported_revision bigint NOT NULL DEFAULT 0,
    size              integer NOT NULL DEFAULT 0, -- how many values stand
    daily_rule        text, -- null: the series has had no days
    daily_completeness double precision,
    daily_unit        text,
    daily_author      text, -- who last set the three above
    daily_due         date  -- the day after the first year that has days and is not over
);
CREATE INDEX series_due ON series (daily_due) WHERE daily_due IS NOT NULL;
CREATE INDEX series_station ON series (station);

-- Rows are only added. A year's or month's value is that of its highest version that is not outdated.
-- Rows from the days count only while no other row gives a value.
-- A foreign key would be checked row by row, and series are never removed.
CREATE TABLE observation (
    series      bigint      NOT NULL,
    year        integer     NOT NULL,
    month       integer     NOT NULL, -- 0: the year's maximum
    version     integer     NOT NULL,
    value       double precision, -- null: retracted
    unit        text,
    year_rule   text,
    origin      text        NOT NULL, -- sent, days or undo
    sent_value  double precision, -- with sent_unit, only where the value was converted
    sent_unit   text,
    date        date,
    issued_at   timestamptz,
    outdated    boolean     NOT NULL, -- it arrived after one with a later issued_at
    import      uuid,
    author      text        DEFAULT current_setting('freshet.author', true),
    received_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (series, year, month, version)
);

-- The latest report of each day, as it was sent.
CREATE TABLE reading (
    series    bigint NOT NULL,
    date      date   NOT NULL,
    value     double precision, -- null: retracted
    unit      text,
    issued_at timestamptz, -- the latest of all its reports
    author    text DEFAULT current_setting('freshet.author', true),
    PRIMARY KEY (series, date)
);

-- Imports of files.
CREATE TABLE import (
    id      uuid   PRIMARY KEY,
    number  bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    summary bytea  NOT NULL, -- JSON
    details bytea  NOT NULL, -- JSON
    undo    bytea            -- JSON; null: it stands
);

-- What the imports that stand did to stations' details.
CREATE TABLE imported_station (
    import  uuid  NOT NULL REFERENCES import,
    station text  NOT NULL,
    before  bytea NOT NULL, -- JSON
    after   bytea NOT NULL, -- JSON
    PRIMARY KEY (import, station)
);

-- The Kafka records that have been handled.
CREATE TABLE receipt (
    record_offset bigint  NOT NULL,
    digest        bigint  NOT NULL,
    partition     integer NOT NULL,
    topic         text    NOT NULL,
    PRIMARY KEY (topic, partition, record_offset, digest)
);

CREATE TABLE rejection (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    document bytea  NOT NULL, -- JSON, as on the rejected topic
    mended_by text -- who has sent it again
);
