-- +goose Up
-- Every version of what was defined in the browser or the API. Rows are only added.
CREATE TABLE definitions (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    kind       TEXT NOT NULL,
    key        TEXT NOT NULL,
    version    INTEGER NOT NULL,
    body       TEXT NOT NULL, -- JSON, or empty for a deletion
    author     TEXT NOT NULL,
    created_at TIMESTAMP NOT NULL,
    UNIQUE (kind, key, version)
);
