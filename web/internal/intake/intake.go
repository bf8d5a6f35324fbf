// Package intake takes figures in for a request, and back out, in the same way for
// the API and the pages: in the principal's name, and with a line in the audit log.
package intake

import (
	"encoding/json"
	"fmt"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/store"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// Import reads the figures and, unless this is a dry run, stores them.
func Import(r *route.Request, upload workspace.Upload) (*workspace.Imported, error) {
	upload.Author, upload.Name = r.Principal.Name, fmt.Sprintf("%.200s", upload.Name)
	imported, err := r.View.Import(r.Context(), upload)
	if err == nil && !upload.DryRun {
		r.Audit("import.create", fmt.Sprintf("%d: %s, %d facts changed", imported.ID, upload.Name, imported.Changed))
	}
	return imported, err
}

// Figure is a fact that comes from no file. Money is in whole units, and a percentage is a fraction.
type Figure struct {
	Scenario, Item, Period string
	Value                  float64
}

// State imports figures of one entity as one batch.
func State(r *route.Request, batch store.Batch, entity string, figures []Figure) (*workspace.Imported, error) {
	return Import(r, workspace.Upload{
		Batch:    batch,
		Settings: ingest.Settings{Entity: entity, Scale: 1, Decimal: "point"},
		Header:   []string{"scenario", "item", "period", "value"},
		Rows: func(yield func([]string, error) bool) {
			for _, f := range figures {
				if !yield([]string{f.Scenario, f.Item, f.Period, strconv.FormatFloat(f.Value, 'f', -1, 64)}, nil) {
					return
				}
			}
		},
	})
}

// Undo takes an import back.
func Undo(r *route.Request, id int64) (*workspace.Imported, error) {
	undone, err := r.View.Undo(r.Context(), id, r.Principal.Name)
	if err == nil {
		r.Audit("import.undo", fmt.Sprintf("%d: %d facts changed", id, undone.Changed))
	}
	return undone, err
}

// Record is all that is kept of an import.
type Record struct {
	store.Import
	Entities []string
	Changes  []workspace.FactChange // up to 100
	Reading  ingest.Report
}

// Find returns an import, if the principal may see it.
func Find(r *route.Request, id int64) (record Record, err error) {
	ctx, facts := r.Context(), r.Services.Workspace.Facts()
	if err := r.View.CheckImportAccess(ctx, id); err != nil {
		return record, err
	}
	if record.Import, err = facts.Get(ctx, id); err != nil {
		return record, err
	}
	if record.Entities, err = facts.Entities(ctx, id); err != nil {
		return record, err
	}
	changes, err := facts.Changes(ctx, id)
	if record.Changes = r.View.Describe(changes); err == nil && len(record.Report) > 0 {
		err = json.Unmarshal(record.Report, &record.Reading)
	}
	return record, err
}
