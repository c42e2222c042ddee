-- A deleted region keeps its row, so that its revisions go on rising if it is created again.
CREATE TABLE region (
    id          text   PRIMARY KEY,
    definition  bytea,                     -- JSON; null: deleted
    revision    bigint NOT NULL DEFAULT 0, -- the latest issued
    fingerprint text,                      -- of that revision's input
    changes     bigint NOT NULL DEFAULT 0, -- a count, to notice those that arrive during a fit
    dirty_since timestamptz,               -- null: the revision is current
    changed_at  timestamptz,
    rule        bytea,                     -- JSON; null: the stations are listed by hand
    trouble     text,                      -- why the rule cannot be followed
    resend           boolean NOT NULL DEFAULT false -- whether to send the fit even if nothing has changed
);
CREATE INDEX region_dirty ON region (dirty_since) WHERE dirty_since IS NOT NULL;

CREATE TABLE member (
    region text NOT NULL REFERENCES region,
    series text NOT NULL,
    PRIMARY KEY (region, series)
);
CREATE INDEX member_series ON member (series);

-- Every series, in a region yet or not. Its event and its imports' manifests come by different roads, in any order.
CREATE TABLE series (
    key                text   PRIMARY KEY,
    event              bytea,                     -- JSON; null: only announced so far
    revision           bigint NOT NULL DEFAULT 0,
    imported_revision  bigint NOT NULL DEFAULT 0,
    announced_revision bigint NOT NULL DEFAULT 0, -- the highest in any manifest
    placed             boolean NOT NULL DEFAULT false, -- whether the rules have been tried on it
    -- Either a manifest promises more than has come, or the series holds part of an import whose manifest has not come.
    unsettled boolean GENERATED ALWAYS AS (revision < announced_revision OR announced_revision < imported_revision) STORED
);
CREATE INDEX series_unplaced ON series (key) WHERE NOT placed;
CREATE INDEX series_unsettled ON series (key) WHERE unsettled;

-- The imports whose manifests have come.
CREATE TABLE import (
    id uuid PRIMARY KEY
);

CREATE TABLE awaited_import (
    region text        NOT NULL REFERENCES region,
    import uuid        NOT NULL,
    since  timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (region, import)
);

-- Regions that must not be computed now. A mistyped import id would freeze one for ever, so that wait ends.
CREATE VIEW held_region AS
    SELECT member.region FROM series JOIN member ON member.series = series.key WHERE series.unsettled
    UNION ALL
    SELECT region FROM awaited_import WHERE since > now() - interval '1 hour';

-- The stations that are in a region only through imports. One leaves when the last of these is undone.
CREATE TABLE imported_member (
    region  text NOT NULL REFERENCES region,
    station text NOT NULL,
    import  uuid NOT NULL,
    PRIMARY KEY (region, station, import)
);
CREATE INDEX imported_member_import ON imported_member (import);

-- A region's definition around a change that came with an import.
CREATE TABLE imported_definition (
    import uuid  NOT NULL,
    region text  NOT NULL REFERENCES region,
    before bytea NOT NULL, -- JSON
    after  bytea NOT NULL, -- JSON
    PRIMARY KEY (import, region)
);

-- Every definition that a region has had. Rows are only added.
CREATE TABLE edit (
    id         bigint      GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    region     text        NOT NULL,
    definition bytea, -- JSON; null: deleted
    rule       bytea, -- JSON
    author     text        DEFAULT current_setting('freshet.author', true),
    made_at    timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX edit_region ON edit (region);

-- Every station's attributes, as ingest has sent them.
CREATE TABLE place (
    station  text   PRIMARY KEY,
    revision bigint NOT NULL,
    document bytea  NOT NULL -- JSON
);
