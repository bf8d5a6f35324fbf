-- +goose Up
CREATE TABLE notes (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    scorecard   TEXT NOT NULL,
    measure     TEXT NOT NULL,
    first_month INTEGER NOT NULL,
    last_month  INTEGER NOT NULL,
    text        TEXT NOT NULL,
    author      TEXT NOT NULL,
    created_at  TIMESTAMP NOT NULL,
    updated_at  TIMESTAMP NOT NULL
);
CREATE INDEX notes_by_measure ON notes (scorecard, measure, last_month);

CREATE TABLE initiatives (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    scorecard   TEXT NOT NULL,
    objective   TEXT NOT NULL,
    measure     TEXT NOT NULL,
    title       TEXT NOT NULL,
    description TEXT NOT NULL,
    owner       TEXT NOT NULL,
    due         TEXT NOT NULL, -- YYYY-MM-DD, or empty
    state       TEXT NOT NULL,
    author      TEXT NOT NULL,
    created_at  TIMESTAMP NOT NULL,
    updated_at  TIMESTAMP NOT NULL
);
CREATE INDEX initiatives_by_scorecard ON initiatives (scorecard, state);
