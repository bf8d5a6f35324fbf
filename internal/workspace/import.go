package workspace

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/merge"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// Upload is one import: files that come together, and figures to take back.
type Upload struct {
	// Batch names the sender. Import fills in its Facts and Report, and its Name if it has none.
	store.Batch
	Files []File
	// Typed says that someone gave the figures one by one, and so meant to replace what is there.
	Typed bool
	// Definitions are saved with the facts, and the files are read as if they were already.
	Definitions []Change
	// At is when the figures are stated, which decides whether they are provisional. Zero is now.
	At       time.Time
	Language locale.Language // of the warnings, but for the reader's
}

// Import reads the files and stores their figures with the entities that they bring, all
// or none. It refuses a file with an [*ingest.Error], and holds back what would change a closed
// figure with a [*closing.HeldError]. The view itself stays as it was.
func (v *View) Import(ctx context.Context, upload Upload) (*Imported, error) {
	upload.At, upload.Name = v.inZone(upload.At), cmp.Or(upload.Name, namesOf(upload.Files))
	read, err := v.readAll(upload)
	if err != nil {
		return nil, err
	}
	if upload.DryRun && slices.ContainsFunc(read.definitions, v.retakesKey) {
		if err := v.workspace.db.Transact(ctx, func(tx *database.Tx) error { return v.vacate(tx, read.definitions) }); err != nil {
			return nil, err
		}
	}
	upload.Along = func(tx *database.Tx) error {
		err := v.stillCurrent(tx)
		if err == nil && len(read.definitions) > 0 {
			_, err = v.saveIn(tx, upload.Author, read.definitions)
		}
		return err
	}
	imported, err := read.view.store(ctx, upload, &read.Result)
	if err != nil {
		return nil, err
	}
	if !upload.DryRun {
		v.workspace.signal()
	}
	for _, entity := range read.Entities {
		imported.Created = append(imported.Created, entity.Key)
	}
	imported.Files, imported.Overlaps = read.files, read.overlaps
	imported.warn(cmp.Or(upload.Language, locale.English), read.overlaps...)
	return imported, nil
}

// inZone gives the time, or else the present, in the zone that decides when a period ends.
func (v *View) inZone(at time.Time) time.Time {
	if at.IsZero() {
		at = time.Now()
	}
	return at.In(v.file.Server.Location)
}

// store is the one way by which read figures reach the store, uploaded or pulled.
func (v *View) store(ctx context.Context, upload Upload, read *ingest.Result) (imported *Imported, err error) {
	batch, l := upload.Batch, cmp.Or(upload.Language, locale.English)
	batch.Facts = read.Facts
	if read.Facts != nil {
		batch.Report, err = json.Marshal(read.Report)
		if err != nil {
			return nil, err
		}
	}
	firsts, err := v.firstFigures(ctx, batch)
	if err != nil {
		return nil, err
	}
	outcome, closed, err := v.importOrHold(ctx, batch)
	if err != nil {
		return nil, err
	}
	imported = v.imported(outcome)
	imported.Name, imported.DryRun, imported.Report, imported.Read = batch.Name, batch.DryRun, read.Report, read.Facts

	imported.Closed = v.Describe(closed.Changes)
	imported.warn(l, v.closedWarnings(batch, closed)...)

	provisional, early := merge.Early(v.model, read.Facts, upload.At)
	imported.Provisional = provisional
	imported.warn(l, early...)
	imported.warn(l, v.notInForce(outcome)...)
	imported.warn(l, v.vanished(batch, outcome)...)
	if !upload.Typed {
		imported.warn(l, v.outdated(ctx, batch, outcome)...)
	}
	imported.warnAsRead(read.Report)
	for _, text := range v.checkImport(ctx, batch, outcome, firsts, l) {
		imported.warn(l, message.Verbatim(text))
	}
	return imported, nil
}

// Undo takes an import back. See [store.Store.Undo].
func (v *View) Undo(ctx context.Context, id int64, author string) (*Imported, error) {
	if err := v.CheckImportAccess(ctx, id); err != nil {
		return nil, err
	}
	outcome, err := v.undo(ctx, id, author)
	if err != nil {
		return nil, err
	}
	v.workspace.signal()
	return v.imported(outcome), nil
}

// CheckImportAccess returns a [*database.NotFoundError] if the import speaks of an
// entity that the reader may not see.
func (v *View) CheckImportAccess(ctx context.Context, id int64) error {
	if !v.Limited() {
		return nil
	}
	entities, err := v.workspace.facts.Entities(ctx, id)
	if err == nil && (len(entities) == 0 || !v.Sees(entities...)) {
		return database.NotFound("import", id)
	}
	return err
}
