// Package demo fills a folder with something to look at: the three published
// cases, and a made-up manufacturer with figures up to last month.
package demo

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"time"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/examples"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

//go:embed bellwether.yaml
var manufacturer []byte

// settings leaves every definition to the database, so that visitors can edit them.
const settings = `version: 1
server: {listen: "127.0.0.1:8080"}
channels:
  - {key: management, type: record}
sources:
  - {key: inbox, type: file, path: inbox/*, schedule: "@every 1m"}
`

const author = "demo"

func cases() []string { return []string{"tractors", "stairlifts", "it-services"} }

// Prepare writes a configuration and a database into the empty folder, and returns
// the configuration. Its one channel sends nothing: it keeps messages for the browser.
func Prepare(ctx context.Context, dir string, now time.Time) (*config.File, error) {
	return PrepareIn(ctx, dir, now, locale.English)
}

// PrepareIn is [Prepare] with the names and notes in a language.
func PrepareIn(ctx context.Context, dir string, now time.Time, language locale.Language) (*config.File, error) {
	words, err := phrasesIn(language)
	if err != nil {
		return nil, err
	}
	configPath := filepath.Join(dir, "bellwether.yaml")
	if err := errors.Join(os.WriteFile(configPath, []byte(settings), 0o600), os.Mkdir(filepath.Join(dir, "inbox"), 0o700)); err != nil {
		return nil, err
	}
	file, err := config.Load(configPath, config.Everything)
	if err != nil {
		return nil, err
	}
	db, err := database.Open(ctx, file.Database.Reveal())
	if err != nil {
		return nil, err
	}
	defer db.Close()
	w, err := workspace.Open(ctx, db, file)
	if err != nil {
		return nil, err
	}
	view, err := define(ctx, w, words)
	if err != nil {
		return nil, fmt.Errorf("defining the demo: %w", err)
	}
	last := kpi.MonthOf(now.Year(), now.Month()) - 1
	if err := importFigures(ctx, view, last, now, words); err != nil {
		return nil, fmt.Errorf("importing the demo: %w", err)
	}
	return file, addCommentary(ctx, db, view, last, words)
}

func define(ctx context.Context, w *workspace.Workspace, words phrases) (*workspace.View, error) {
	texts := [][]byte{manufacturer}
	for _, name := range cases() {
		text, err := examples.Files.ReadFile(path.Join("cases", name, "bellwether.yaml"))
		if err != nil {
			return nil, err
		}
		texts = append(texts, text)
	}
	var changes []workspace.Change
	for _, text := range texts {
		definitions, err := config.ParseDefinitions("bellwether.yaml", text)
		if err != nil {
			return nil, err
		}
		words.translate(textsOf(definitions)...)
		for _, entity := range definitions.Entities {
			changes = append(changes, workspace.PutEntity(entity, 0))
		}
		for _, indicator := range definitions.Indicators {
			changes = append(changes, workspace.PutIndicator(indicator, 0))
		}
		for _, card := range definitions.Scorecards {
			changes = append(changes, workspace.PutScorecard(card, 0))
		}
	}
	view, err := w.View(ctx, nil)
	if err == nil {
		err = view.Apply(ctx, author, changes...)
	}
	if err != nil {
		return nil, err
	}
	return w.View(ctx, nil)
}

func importFigures(ctx context.Context, view *workspace.View, last kpi.Month, now time.Time, words phrases) error {
	type file struct {
		name, entity string
		write        func(io.Writer) error
	}
	var files []file
	for _, name := range cases() {
		files = append(files, file{name + ".csv", "", func(w io.Writer) error {
			text, err := examples.Files.ReadFile(path.Join("cases", name, "facts.csv"))
			if err == nil {
				_, err = w.Write(text)
			}
			return err
		}})
	}
	files = append(files,
		file{"made-up-peers.csv", "", func(w io.Writer) error { return writePeers(w, last) }},
		file{"made-up-budget.csv", "", func(w io.Writer) error { return writeBudget(w, last) }},
		file{"made-up-operations.csv", "", func(w io.Writer) error { return writeOperations(w, last) }},
		file{"made-up-eliminations.csv", "eliminations", func(w io.Writer) error { return writeEliminations(w, last, words) }},
	)
	for i, d := range divisions {
		files = append(files, file{"made-up-journal-" + d.key + ".csv", d.key, func(w io.Writer) error { return writeJournal(w, i, last, words) }},
			file{"made-up-open-items-" + d.key + ".csv", d.key, func(w io.Writer) error { return writeOpenItems(w, i, last, words) }})
	}
	for _, f := range files {
		var text bytes.Buffer
		if err := f.write(&text); err != nil {
			return err
		}
		read := workspace.File{Name: f.name, Content: &text, Settings: ingest.Settings{Entity: f.entity}}
		if _, err := view.Import(ctx, workspace.Upload{Batch: store.Batch{Author: author}, Files: []workspace.File{read}, At: now}); err != nil {
			return err
		}
	}
	return nil
}
