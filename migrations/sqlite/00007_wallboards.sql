-- +goose Up
CREATE TABLE wallboards (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    scorecard  TEXT NOT NULL,
    name       TEXT NOT NULL,
    hash       TEXT NOT NULL UNIQUE, -- of the secret in the link
    created_by TEXT NOT NULL,
    created_at TIMESTAMP NOT NULL
);
