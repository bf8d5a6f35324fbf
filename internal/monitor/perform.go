package monitor

import (
	"context"
	"errors"
	"maps"
	"strings"
	"time"

	"gorm.io/gorm/clause"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/source"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// importingHold is how long alerts wait for a source's next file, or for a puller that has died.
const importingHold = 30 * time.Second

// pull is one run in the making.
type pull struct {
	*Puller
	order  Order
	view   *workspace.View
	set    *connect.Set
	source *config.Source
	state  sourceState // before the run
	ranAt  time.Time

	run  Run
	read []string      // the names of the documents
	busy time.Duration // for which the server asked to be left alone
}

// documentRow is the version of a document whose figures are stored.
type documentRow struct {
	Source, Name, Version string
}

func (documentRow) TableName() string { return "source_documents" }

// perform records the run only at its end. One that is cut short is therefore
// still due, and importing the same figures again changes nothing.
func (p *pull) perform(ctx context.Context) error {
	p.run = Run{Source: p.source.Key, Author: p.order.Author, StartedAt: p.now(), Imports: []int64{}, Warnings: []string{}, Errors: []string{}, Messages: []*message.Message{}}
	p.run.Causes, p.run.Questions = []*message.Message{}, []Asked{}
	seen, err := p.seen(ctx)
	if err != nil {
		return err
	}
	versions := map[string]string{}
	if err := p.guarded(func() error { return p.fetch(ctx, seen, versions) }); err != nil {
		p.fail(err)
		// What was not reached is as it was.
		unreached := maps.Clone(seen)
		maps.Copy(unreached, versions)
		versions = unreached
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err := p.keepOpenQuestions(ctx, versions); err != nil {
		return err
	}
	p.run.end(p.now())
	return p.db.Transact(ctx, func(tx *database.Tx) error {
		if !maps.Equal(seen, versions) {
			if err := p.remember(tx, versions); err != nil {
				return err
			}
		}
		if err := saveState(tx, p.state.after(p.source, &p.run, p.ranAt, p.busy)); err != nil {
			return err
		}
		return p.run.insert(tx)
	})
}

// fetch imports what is new, and notes in versions what need not be read again.
func (p *pull) fetch(ctx context.Context, seen, versions map[string]string) error {
	choices, err := p.view.Choices(ctx)
	if err != nil {
		return err
	}
	request := source.Request{Choices: choices, Model: p.view.Model(), Mappings: p.view.Definitions().Mappings, Now: p.now().In(p.view.Config().Server.Location)}
	if !p.order.Force && !p.order.Afresh {
		request.Seen = seen
	}
	for document, err := range p.set.Fetch(ctx, p.source, request) {
		if err != nil {
			return err
		}
		if document.Warning != "" {
			p.run.warn(document.Warning, message.OrVerbatim(document.WarningMessage, document.Warning))
		}
		if document.Err != nil {
			if refused, ok := errors.AsType[*ingest.Error](document.Err); ok {
				p.ask(document.Name, refused.Questions)
			}
			p.fail(document.Err)
			continue
		}
		if document.Result != nil {
			if err := p.store(ctx, document); err != nil {
				return message.New("problem.could_not_stored", message.Text("Name", document.Name), message.Cause("Cause", err)).Wrapping(err)
			}
		}
		if document.Version != "" {
			versions[document.Name] = document.Version
		}
	}
	return nil
}

func (p *pull) store(ctx context.Context, document source.Document) error {
	if err := p.holdAlerts(ctx); err != nil {
		return err
	}
	name := document.Name
	batch := store.Batch{Name: name, Source: p.source.Key, Author: p.order.Author, Force: p.order.Force}
	imported, err := p.view.ImportPulled(ctx, batch, document, p.ranAt)
	if err != nil {
		return err
	}
	p.ask(name, imported.Report.Questions)
	p.warnOfLeftOut(name, imported.Report.Questions)
	p.run.Documents++
	p.run.Facts += imported.Facts - imported.TakenBack
	p.run.Changed += imported.Changed
	p.run.TakenBack += imported.TakenBack
	p.run.Confirmed += imported.Confirmed
	if imported.Held != 0 {
		detail(&p.run.Held, imported.Held)
	}
	if imported.ID != 0 {
		detail(&p.run.Imports, imported.ID)
	}
	for _, warning := range imported.Messages {
		said := workspace.InFile(name, warning)
		p.run.warn(said.Error(), said)
	}
	return nil
}

// holdAlerts keeps every replica from judging between one document and the next,
// or a folder of past years would fire and resolve its way to the present.
func (p *pull) holdAlerts(ctx context.Context) error {
	if t := p.source.Type; t == source.HTTP || t == source.SQL || t == source.SEC { // these have one document
		return nil
	}
	holding := p.state
	holding.ImportingUntil = new(p.now().Add(importingHold))
	return p.db.Transact(ctx, func(tx *database.Tx) error { return saveState(tx, holding) })
}

func (p *pull) fail(err error) {
	if busy, ok := errors.AsType[*source.BusyError](err); ok {
		p.busy = busy.RetryAfter
	}
	before := len(p.run.Errors)
	detail(&p.run.Errors, storable(err.Error()))
	if len(p.run.Errors) > before {
		p.run.Causes = append(p.run.Causes, message.Of(err))
	}
}

func (p *pull) seen(ctx context.Context) (map[string]string, error) {
	var rows []documentRow
	err := p.db.Gorm(ctx).Where("source = ?", p.source.Key).Find(&rows).Error
	seen := make(map[string]string, len(rows))
	for _, row := range rows {
		seen[row.Name] = row.Version
	}
	return seen, err
}

func (p *pull) remember(tx *database.Tx, versions map[string]string) error {
	if err := tx.Where("source = ?", p.source.Key).Delete(&documentRow{}).Error; err != nil {
		return err
	}
	rows := make([]documentRow, 0, len(versions))
	for name, version := range versions {
		rows = append(rows, documentRow{p.source.Key, name, version})
	}
	return tx.CreateInBatches(rows, 1000).Error
}

func saveState(tx *database.Tx, state sourceState) error {
	return tx.Clauses(clause.OnConflict{UpdateAll: true}).Create(&state).Error
}

// storable makes what a file or another server said fit for a text column.
func storable(text string) string {
	const longest = 1000
	return strings.ToValidUTF8(strings.ReplaceAll(text[:min(len(text), longest)], "\x00", ""), "\uFFFD")
}
