-- +goose Up
ALTER TABLE initiatives ADD COLUMN start TEXT NOT NULL DEFAULT ''; -- YYYY-MM-DD, or empty
ALTER TABLE initiatives ADD COLUMN cost DOUBLE PRECISION; -- NULL where none is stated
