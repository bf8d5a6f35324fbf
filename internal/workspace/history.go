package workspace

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/database"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Revision is one version of a stored definition.
type Revision struct {
	Version    int             `json:"version"`
	Author     string          `json:"author"`
	CreatedAt  time.Time       `json:"created_at"`
	Deleted    bool            `json:"deleted"`
	Definition json.RawMessage `json:"definition,omitempty"`
}

// History lists a definition's versions, the newest first.
func (v *View) History(ctx context.Context, ref Ref, page database.Page) (database.List[Revision], error) {
	if !v.mayRead(ref) {
		return database.List[Revision]{}, &kpi.UnknownError{What: string(ref.Kind), Key: ref.Key}
	}
	query := v.workspace.db.Gorm(ctx).Model(&row{}).Where("kind = ? AND key = ?", ref.Kind, ref.Key).Order("version DESC")
	return database.FindAs(query, page, row.revision)
}

func (r row) revision() Revision {
	return Revision{Version: r.Version, Author: r.Author, CreatedAt: r.CreatedAt.UTC(), Deleted: r.Body == "", Definition: []byte(r.Body)}
}

// Revision finds one version of a definition.
func (v *View) Revision(ctx context.Context, ref Ref, version int) (Revision, error) {
	if !v.mayRead(ref) {
		return Revision{}, &kpi.UnknownError{What: string(ref.Kind), Key: ref.Key}
	}
	query := v.workspace.db.Gorm(ctx).Where("kind = ? AND key = ? AND version = CAST(? AS BIGINT)", ref.Kind, ref.Key, version)
	found, err := database.Take[row](query, "version", fmt.Sprint(version))
	return found.revision(), err
}

// Restore returns the change that saves an old version as a new one. Like any
// change, it states the version that its author started from.
func (v *View) Restore(ctx context.Context, ref Ref, old, version int) (Change, error) {
	revision, err := v.Revision(ctx, ref, old)
	if err == nil && revision.Deleted {
		err = &kpi.DefinitionError{Problems: kpi.Problems{{Message: fmt.Sprintf("version %d is a deletion; restore the one before it", old)}}}
	}
	return Change{Ref: ref, version: version, body: revision.Definition}, err
}
