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
    revision bigint NOT NULL
);
