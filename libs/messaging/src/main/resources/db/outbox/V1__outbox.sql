-- Every service with a database runs this folder's migrations beside its own, so both share one line of numbers.

-- Events that were committed with their state, and that the broker has not yet acknowledged.
CREATE TABLE outbox (
    id      bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    topic   text   NOT NULL,
    key     text   NOT NULL,
    headers text[] NOT NULL, -- name, value, name, value, ...
    value   bytea  NOT NULL
);

-- A row lives for milliseconds: compressing it would cost more than it saves.
ALTER TABLE outbox ALTER value SET STORAGE EXTERNAL;

-- A row asks the service to send its whole state again.
CREATE TABLE rebuild (
    asked_at timestamptz NOT NULL DEFAULT now()
);
