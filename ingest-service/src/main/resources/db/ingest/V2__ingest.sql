CREATE TABLE station (
    id      text  PRIMARY KEY,
    details bytea NOT NULL -- JSON
);

-- A writer holds the row's lock while it changes the series. At revision 0 the series has never had a value.
CREATE TABLE series (
    id                bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    key               text   NOT NULL UNIQUE,
    station           text   NOT NULL,
    variable          text   NOT NULL,
    duration          text,
    revision          bigint NOT NULL DEFAULT 0,
    imported_revision bigint NOT NULL DEFAULT 0
);
CREATE INDEX series_station ON series (station);

-- Rows are only added. A year's or month's value is that of its highest version that is not outdated.
-- A foreign key would be checked row by row, and series are never removed.
CREATE TABLE observation (
    series      bigint      NOT NULL,
    year        integer     NOT NULL,
    month       integer     NOT NULL, -- 0: the year's maximum
    version     integer     NOT NULL,
    value       double precision, -- null: retracted
    unit        text,
    date        date,
    issued_at   timestamptz,
    outdated    boolean     NOT NULL, -- it arrived after one with a later issued_at
    import      uuid,
    received_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (series, year, month, version)
);

-- The Kafka records that have been handled.
CREATE TABLE receipt (
    record_offset bigint  NOT NULL,
    digest        bigint  NOT NULL,
    partition     integer NOT NULL,
    PRIMARY KEY (partition, record_offset, digest)
);

CREATE TABLE rejection (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    document bytea  NOT NULL -- JSON, as on the rejected topic
);
