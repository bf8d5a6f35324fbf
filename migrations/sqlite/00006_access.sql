-- +goose Up
CREATE TABLE users (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    name            TEXT NOT NULL UNIQUE, -- in lower case
    role            TEXT NOT NULL,
    entities        TEXT NOT NULL,        -- keys with spaces between; empty means all
    password_hash   TEXT NOT NULL,        -- empty for single sign-on only
    oidc_subject    TEXT NOT NULL,        -- empty until the first single sign-on
    created_at      TIMESTAMP NOT NULL,
    last_sign_in_at TIMESTAMP
);

CREATE TABLE sessions (
    hash       TEXT PRIMARY KEY,
    user_id    INTEGER NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    expires_at TIMESTAMP NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE tokens (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    name         TEXT NOT NULL UNIQUE,
    hash         TEXT NOT NULL UNIQUE,
    role         TEXT NOT NULL,
    entities     TEXT NOT NULL,
    created_by   TEXT NOT NULL,
    created_at   TIMESTAMP NOT NULL,
    expires_at   TIMESTAMP,
    last_used_at TIMESTAMP
);

CREATE TABLE setup_links (
    hash       TEXT PRIMARY KEY,
    expires_at TIMESTAMP NOT NULL
);

CREATE TABLE password_attempts (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    name_hash TEXT NOT NULL, -- people type passwords into the name field
    address   TEXT NOT NULL,
    made_at   TIMESTAMP NOT NULL
);

CREATE TABLE audit_events (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    happened_at TIMESTAMP NOT NULL,
    actor       TEXT NOT NULL,
    address     TEXT NOT NULL,
    action      TEXT NOT NULL,
    subject     TEXT NOT NULL
);
