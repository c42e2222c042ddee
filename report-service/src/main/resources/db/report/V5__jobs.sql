-- Its rows could all be computed again, and the table below takes its place.
DROP TABLE at_site;

-- The analyses that the simulation service makes on request. Any row can be computed again.
CREATE TABLE job (
    id              text             PRIMARY KEY, -- a digest of the question and the release
    series_revision bigint,                       -- only of an at-site analysis
    progress        double precision,             -- null: it has not begun
    outcome         bytea,                        -- JSON; null: it is open
    failed          boolean          NOT NULL DEFAULT false,
    wanted_at       timestamptz      NOT NULL DEFAULT now(),
    heard_at        timestamptz      NOT NULL DEFAULT now() -- when it was last sent, or heard of
);
CREATE INDEX job_wanted ON job (wanted_at);
