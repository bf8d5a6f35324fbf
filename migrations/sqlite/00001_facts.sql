-- +goose Up
-- Imports and undoings are numbered in one sequence, and the number is the
-- revision of the books that they change.
CREATE TABLE imports (
    id              BIGINT PRIMARY KEY,
    name            TEXT NOT NULL,
    source          TEXT NOT NULL, -- empty for an upload
    author          TEXT NOT NULL,
    created_at      TIMESTAMP NOT NULL,
    facts           BIGINT NOT NULL,
    changed         BIGINT NOT NULL,
    restated        BIGINT NOT NULL,
    undone_revision BIGINT NOT NULL, -- 0 while the import stands
    undone_by       TEXT NOT NULL,
    undone_at       TIMESTAMP,
    report          TEXT NOT NULL
);
CREATE INDEX imports_by_source ON imports (source, id);

CREATE TABLE books (
    entity   TEXT PRIMARY KEY,
    revision BIGINT NOT NULL
);

-- What one import says of one entity.
CREATE TABLE statements (
    entity    TEXT NOT NULL,
    import_id BIGINT NOT NULL REFERENCES imports (id),
    numbers   TEXT NOT NULL, -- the facts that it wrote or confirmed, such as 0-23,48
    sheets    TEXT NOT NULL, -- JSON: the files and sheets that facts.sheet counts
    digest    TEXT NOT NULL, -- of its figures; empty unless all of them came into force
    PRIMARY KEY (entity, import_id)
);
CREATE INDEX statements_by_import ON statements (import_id);

-- Rows are never changed or removed. One index and no foreign key keep loading fast.
CREATE TABLE facts (
    import_id   BIGINT NOT NULL,
    value       DOUBLE PRECISION NOT NULL,
    number      INTEGER NOT NULL, -- from 0 within the entity
    first_month INTEGER NOT NULL, -- year * 12 + month - 1
    last_month  INTEGER NOT NULL,
    sheet       INTEGER NOT NULL,
    cell_row    INTEGER NOT NULL,
    cell_column INTEGER NOT NULL,
    entity      TEXT NOT NULL,
    scenario    TEXT NOT NULL,
    item        TEXT NOT NULL,
    PRIMARY KEY (entity, number)
) WITHOUT ROWID;
