-- Up to where each consumer group is known to have read a partition, or its loss has been counted.
-- The broker forgets a stopped group's offsets, by default as soon as it drops the records.
CREATE TABLE read_position (
    subscription text    NOT NULL,
    partition    integer NOT NULL,
    topic_id     text    NOT NULL, -- changes when the topic is created anew
    accounted    bigint  NOT NULL,
    log_end      bigint  NOT NULL,
    PRIMARY KEY (subscription, partition)
);

-- Records that the broker dropped unread. They add up in one row until somebody acknowledges it.
CREATE TABLE loss (
    id              bigint      GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subscription    text        NOT NULL,
    records         bigint      NOT NULL,
    noticed_at      timestamptz NOT NULL DEFAULT now(),
    acknowledged_by text
);
CREATE UNIQUE INDEX loss_open ON loss (subscription) WHERE acknowledged_by IS NULL;
