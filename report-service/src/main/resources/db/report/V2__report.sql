-- Rows are only added. Both documents are JSON kept as bytes, so that they come back as they were written.
CREATE TABLE revision (
    region   text   NOT NULL,
    revision bigint NOT NULL,
    summary  bytea  NOT NULL,
    document bytea  NOT NULL,
    PRIMARY KEY (region, revision)
);

-- The highest revision of each region. That of a deletion has no row in the table above.
CREATE TABLE latest (
    region   text   PRIMARY KEY,
    revision bigint NOT NULL,
    series   text[] NOT NULL -- the keys of those that take part in it
);
CREATE INDEX latest_series ON latest USING gin (series);

-- Every series at its highest revision. One that is wholly retracted keeps its row, so that no replay brings it back.
CREATE TABLE series (
    key      text    PRIMARY KEY,
    station  text    NOT NULL,
    variable text    NOT NULL,
    duration text,
    revision bigint  NOT NULL,
    empty    boolean NOT NULL,
    document bytea -- JSON; null: ingest could not screen it
);
CREATE INDEX series_station ON series (station);

-- The last at-site analysis of a series with default settings. Any row can be computed again.
CREATE TABLE at_site (
    series   text   PRIMARY KEY,
    revision bigint NOT NULL,
    release  text   NOT NULL,
    document bytea  NOT NULL -- JSON
);
