-- +goose Up
-- An audience lists the entities that a reader must be allowed to see, sorted, with commas.
CREATE TABLE alerts (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    kind            TEXT NOT NULL,
    scorecard       TEXT NOT NULL,
    measure         TEXT NOT NULL,
    entity          TEXT NOT NULL,
    subject         TEXT NOT NULL,
    audience        TEXT NOT NULL,
    state           TEXT NOT NULL,
    severity        TEXT NOT NULL,
    fired_at        TIMESTAMP NOT NULL,
    ended_at        TIMESTAMP,
    unhandled_since TIMESTAMP,
    acknowledged_by TEXT NOT NULL,
    silenced_until  TIMESTAMP,
    missing_since   TIMESTAMP,
    observation     TEXT NOT NULL, -- JSON
    fallback        TEXT,          -- JSON
    told            TEXT           -- JSON
);
CREATE UNIQUE INDEX alerts_firing_once ON alerts (scorecard, measure, kind, entity, subject) WHERE state = 'firing';
CREATE INDEX alerts_by_state ON alerts (state, severity, audience);
CREATE INDEX alerts_by_measure ON alerts (scorecard, measure);
CREATE INDEX alerts_by_entity ON alerts (entity);
CREATE INDEX alerts_by_kind ON alerts (kind);

CREATE TABLE alert_events (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    alert_id    INTEGER NOT NULL REFERENCES alerts (id),
    audience    TEXT NOT NULL,
    at          TIMESTAMP NOT NULL,
    change      TEXT NOT NULL,
    severity    TEXT NOT NULL,
    author      TEXT NOT NULL,
    comment     TEXT NOT NULL,
    until       TIMESTAMP,
    observation TEXT NOT NULL -- JSON
);
CREATE INDEX alert_events_by_alert ON alert_events (alert_id);

CREATE TABLE reported_statuses (
    scorecard TEXT PRIMARY KEY,
    statuses  TEXT NOT NULL -- JSON
);

CREATE TABLE deliveries (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    channel         TEXT NOT NULL,
    report_key      TEXT NOT NULL, -- empty unless it is a report
    audience        TEXT NOT NULL,
    subject         TEXT NOT NULL,
    state           TEXT NOT NULL,
    attempts        INTEGER NOT NULL,
    error           TEXT NOT NULL,
    created_at      TIMESTAMP NOT NULL,
    next_attempt_at TIMESTAMP,
    failing_since   TIMESTAMP,
    finished_at     TIMESTAMP
);
CREATE INDEX deliveries_in_order ON deliveries (state, channel, id);
CREATE UNIQUE INDEX deliveries_report_once ON deliveries (report_key, channel) WHERE report_key <> '';

CREATE TABLE delivery_messages (
    delivery_id INTEGER PRIMARY KEY REFERENCES deliveries (id),
    message     TEXT NOT NULL, -- JSON
    attachments TEXT           -- JSON, dropped once sent
);
