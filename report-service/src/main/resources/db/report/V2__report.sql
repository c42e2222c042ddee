-- Rows are only added. The documents are JSON kept as bytes, so that they come back as they were written.
CREATE TABLE revision (
    region   text   NOT NULL,
    revision bigint NOT NULL,
    summary  bytea  NOT NULL,
    document bytea  NOT NULL,
    input    bytea  NOT NULL, -- the region and its series
    latency  double precision, -- seconds from the arrival of the value that caused it
    stored_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (region, revision)
);
CREATE INDEX revision_timed ON revision (stored_at) WHERE latency IS NOT NULL;

-- The highest revision of each region. That of a deletion has no row in the table above.
CREATE TABLE latest (
    region   text   PRIMARY KEY,
    revision bigint NOT NULL,
    series   text[] NOT NULL, -- the keys of those that take part in it
    inputs   text[] NOT NULL, -- the keys of all its stations' series
    digests  text[] NOT NULL, -- of each of these as it was used; null: it had no values
    status   text   NOT NULL  -- the result's, or deleted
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
    document bytea, -- JSON; null: ingest could not screen it
    digest   text
);
CREATE INDEX series_station ON series (station);

-- The last at-site analysis of a series with default settings. Any row can be computed again.
CREATE TABLE at_site (
    series   text   PRIMARY KEY,
    revision bigint NOT NULL,
    release  text   NOT NULL,
    document bytea  NOT NULL -- JSON
);

-- The highest revision of each region that has been fitted.
CREATE TABLE issued (
    region   text   PRIMARY KEY,
    revision bigint NOT NULL
);

-- Regions whose latest result lacks something that ingest or the regional service has.
CREATE VIEW behind AS
    SELECT region FROM issued LEFT JOIN latest USING (region) WHERE issued.revision > coalesce(latest.revision, 0)
    UNION
    SELECT region FROM latest, unnest(inputs, digests) AS used (key, digest) JOIN series USING (key)
    WHERE series.digest IS DISTINCT FROM used.digest;

-- Rows are only added. A region's last row stands.
CREATE TABLE official (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    region   text   NOT NULL,
    revision bigint, -- null: withdrawn
    document bytea  NOT NULL -- JSON
);
CREATE INDEX official_region ON official (region, id);

-- The last record of each region on the alerts topic.
CREATE TABLE alert (
    region   text    PRIMARY KEY,
    raised   boolean NOT NULL,
    document bytea   NOT NULL -- JSON
);

-- Every station's attributes, as ingest has sent them.
CREATE TABLE place (
    station  text   PRIMARY KEY,
    revision bigint NOT NULL,
    document bytea  NOT NULL -- JSON
);
