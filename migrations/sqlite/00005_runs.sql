-- +goose Up
CREATE TABLE sources (
    key             TEXT PRIMARY KEY,
    fingerprint     TEXT NOT NULL,
    ran_at          TIMESTAMP,
    succeeded_at    TIMESTAMP,
    retry_at        TIMESTAMP,
    not_before      TIMESTAMP,
    importing_until TIMESTAMP,
    failures        INTEGER NOT NULL
);

CREATE TABLE source_documents (
    source  TEXT NOT NULL,
    name    TEXT NOT NULL,
    version TEXT NOT NULL,
    PRIMARY KEY (source, name)
);

CREATE TABLE runs (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    source     TEXT NOT NULL,
    author     TEXT NOT NULL, -- empty for a scheduled run
    started_at TIMESTAMP NOT NULL,
    ended_at   TIMESTAMP NOT NULL,
    outcome    TEXT NOT NULL,
    documents  INTEGER NOT NULL,
    facts      INTEGER NOT NULL,
    changed    INTEGER NOT NULL,
    imports    TEXT NOT NULL, -- JSON, as are the next two
    warnings   TEXT NOT NULL,
    errors     TEXT NOT NULL
);
CREATE INDEX runs_by_source ON runs (source, id);

CREATE TABLE scheduled_reports (
    key     TEXT PRIMARY KEY,
    sent_at TIMESTAMP NOT NULL
);
