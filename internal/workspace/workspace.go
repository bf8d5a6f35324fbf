// Package workspace joins what is stored to what is configured: the definitions
// of the file and the database, the facts, and the results that follow from them.
// The pages, the API, the monitor and the command line all work through a [View].
package workspace

import (
	"context"
	"fmt"
	"log/slog"
	"sync"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// Workspace is safe for concurrent use. Any number of processes may share its database.
type Workspace struct {
	db      *database.DB
	facts   *store.Store
	changed chan struct{}

	mu      sync.Mutex
	current *snapshot
	// warnings are those of the file that was taken last.
	warnings []*message.Message
}

// Open compiles the file's definitions together with the database's.
func Open(ctx context.Context, db *database.DB, file *config.File) (*Workspace, error) {
	w := &Workspace{db: db, facts: store.New(db, store.Options{}), changed: make(chan struct{}, 1)}
	return w, w.Reload(ctx, file)
}

// Reload takes a new file. If the stored definitions or figures do not fit it, the old one stays.
func (w *Workspace) Reload(ctx context.Context, file *config.File) error {
	next, err := w.compile(ctx, file)
	if err != nil {
		return err
	}
	warnings, err := w.admitFile(ctx, next)
	if err != nil {
		return err
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if err := w.install(ctx, next); err != nil {
		return err
	}
	w.warnings = warnings
	w.signal()
	return nil
}

// LogWarnings logs what the file that was taken last has changed for the stored figures.
func (w *Workspace) LogWarnings(ctx context.Context, log *slog.Logger) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, warning := range w.warnings {
		log.WarnContext(ctx, "the configuration file changes a fiscal year", "warning", warning)
	}
}

func (w *Workspace) compile(ctx context.Context, file *config.File) (*snapshot, error) {
	rows, err := latestRows(w.db.Gorm(ctx))
	if err != nil {
		return nil, err
	}
	next, err := compile(file, rows)
	if err != nil {
		return nil, fmt.Errorf("the definitions kept in the database do not fit the configuration file; put back what they need, or define them in the file too:\n%w", err)
	}
	return next, nil
}

// install puts a snapshot in force. The caller holds mu.
func (w *Workspace) install(ctx context.Context, next *snapshot) (err error) {
	next.holders, err = readHolders(w.db.Gorm(ctx))
	if err != nil {
		return err
	}
	if w.current != nil {
		next.generation = w.current.generation + 1
	}
	w.current = next
	return nil
}

// DB returns the database.
func (w *Workspace) DB() *database.DB { return w.db }

// Facts returns the store, for what is not about one reader: revisions, and lists of imports.
func (w *Workspace) Facts() *store.Store { return w.facts }

// Changed is signalled when this process has changed facts or definitions. It is
// for one listener, who must still poll for what other processes change.
func (w *Workspace) Changed() <-chan struct{} { return w.changed }

func (w *Workspace) signal() {
	select {
	case w.changed <- struct{}{}:
	default:
	}
}

// View returns the current definitions for one request. A nil limit shows every
// entity; otherwise only those listed exist as far as the view is concerned.
func (w *Workspace) View(ctx context.Context, limit []string) (*View, error) {
	revision, err := latestRevision(ctx, w.db.SQL())
	if err != nil {
		return nil, err
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if revision > w.current.revision {
		next, err := w.compile(ctx, w.current.file)
		if err == nil {
			err = w.install(ctx, next)
		}
		if err != nil {
			return nil, err
		}
	}
	return &View{workspace: w, snapshot: w.current, limit: limit}, nil
}
