-- An event that the broker refuses holds up only the later events of its own key.
ALTER TABLE outbox
    ADD refusal  text,
    ADD retry_at timestamptz; -- null: it has not been refused
CREATE INDEX outbox_refused ON outbox (topic, key) WHERE retry_at IS NOT NULL;

-- Events that this service has read and cannot store. They are tried again until they pass or are replaced.
CREATE TABLE set_aside (
    id           bigint      GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subscription text        NOT NULL,
    key          text        NOT NULL,
    event        bytea       NOT NULL, -- JSON
    reason       text        NOT NULL,
    tried_at     timestamptz NOT NULL DEFAULT now()
);
