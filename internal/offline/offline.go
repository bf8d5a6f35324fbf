// Package offline evaluates files as they are, with no database and no server.
package offline

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/merge"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/progress"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Request says what to read.
type Request struct {
	Config   *config.File
	Paths    []string // "-" is Stdin
	Stdin    io.Reader
	Progress *progress.Line
	Settings ingest.Settings
	Choices  []ingest.Choice
	// Overrides gives indicators a number or a formula, as an entity's parameters and
	// formulas do: for Settings.Entity if that is set, and otherwise for all.
	Overrides map[string]string
}

// Figures is the files' facts with the definitions that apply to them.
type Figures struct {
	Model    *kpi.Model
	Scorers  []*scorecard.Scorer
	Facts    *kpi.Facts
	Warnings []string
	// Questions are about the figures that were left out.
	Questions []ingest.Question
	chosen    string
}

// Load reads the files. Where the config names no entities, the files do.
func Load(request Request) (*Figures, error) {
	definitions := request.Config.Definitions
	definitions.Entities = slices.Clone(definitions.Entities)
	options := ingest.Options{Settings: request.Settings, Mappings: definitions.Mappings, NewEntities: len(definitions.Entities) == 0}
	options.Zone, options.Choices = request.Config.Server.Location, request.Choices
	figures := &Figures{Model: request.Config.Model, Scorers: request.Config.Scorers, chosen: request.Settings.Entity}

	var parts []*kpi.Facts
	for _, path := range request.Paths {
		result, err := request.read(path, figures.Model, options)
		if err != nil {
			return nil, err
		}
		parts = append(parts, result.Facts.WithStatements(result.Statements))
		figures.Warnings = append(figures.Warnings, warningsOf(path, result.Report)...)
		for _, q := range result.Report.Questions {
			q.Message = workspace.InFile(path, q.Message)
			figures.Questions = append(figures.Questions, q)
		}
		if len(result.Entities) > 0 { // the next file must be read in the same calendar and currency
			definitions.Entities = append(definitions.Entities, result.Entities...)
			figures.Model, figures.Scorers, err = definitions.Compile()
			if err != nil {
				return nil, err
			}
		}
	}
	if err := figures.merge(parts, time.Now().In(request.Config.Server.Location)); err != nil {
		return nil, err
	}
	if figures.chosen != "" {
		if _, err := figures.Model.Entity(figures.chosen); err != nil {
			return nil, err
		}
	}
	if len(request.Overrides) > 0 {
		figures.override(definitions.Entities, request.Overrides)
		var err error
		figures.Model, figures.Scorers, err = definitions.Compile()
		if err != nil {
			return nil, overrideError(err)
		}
	}
	return figures, nil
}

// merge takes the files as stated now, as an import of them would.
func (f *Figures) merge(parts []*kpi.Facts, now time.Time) error {
	for i, part := range parts {
		parts[i] = f.Model.StatedAt(part, now)
	}
	facts, restated, err := merge.Files(f.Model, parts)
	if err != nil {
		return err
	}
	f.Facts = facts
	_, early := merge.Early(f.Model, facts, now)
	for _, warning := range slices.Concat(restated, early) {
		f.Warnings = append(f.Warnings, warning.Error())
	}
	return nil
}

// Check runs the data checks on every entity, on all cores, and returns as many warnings as a person would read.
func (f *Figures) Check() (warnings []string) {
	const mostWarnings = 10
	entities := f.Entities()
	found := make([][]analysis.Warning, len(entities))
	var checking sync.WaitGroup
	var taken atomic.Int64
	for range runtime.GOMAXPROCS(0) {
		checking.Go(func() {
			for i := int(taken.Add(1)) - 1; i < len(entities); i = int(taken.Add(1)) - 1 {
				found[i], _ = analysis.New(f.Evaluator(), locale.English).Check(entities[i].Key) // the entity is known
			}
		})
	}
	checking.Wait()
	for i, entity := range entities {
		for _, warning := range found[i] {
			warnings = append(warnings, entity.Key+": "+warning.Text)
		}
	}
	if more := len(warnings) - mostWarnings; more > 0 {
		warnings = append(warnings[:mostWarnings], locale.English.N("checks.more", more))
	}
	return warnings
}

func (r *Request) read(path string, model *kpi.Model, options ingest.Options) (*ingest.Result, error) {
	if path == "-" {
		return ingest.Read("standard input", r.Stdin, model, options)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	defer r.Progress.Clear()
	return ingest.Read(path, r.Progress.Reading(file), model, options)
}

func warningsOf(path string, report ingest.Report) (warnings []string) {
	for _, warning := range report.Warnings {
		warnings = append(warnings, path+": "+warning)
	}
	if rows := report.Uncounted(); len(rows) > 0 {
		warnings = append(warnings, fmt.Sprintf("%s: %d rows went into no item, the first being %q; `import --dry-run` lists them",
			path, len(rows), rows[0].Label))
	}
	return warnings
}

func (f *Figures) override(entities []kpi.Entity, overrides map[string]string) {
	for i := range entities {
		entity := &entities[i]
		if f.chosen != "" && entity.Key != f.chosen {
			continue
		}
		parameters, formulas := map[string]kpi.Number{}, map[string]string{}
		maps.Copy(parameters, entity.Parameters)
		maps.Copy(formulas, entity.Formulas)
		for _, key := range slices.Sorted(maps.Keys(overrides)) {
			delete(parameters, key)
			delete(formulas, key)
			if number, err := kpi.ParseNumber(overrides[key]); err == nil {
				parameters[key] = number
			} else {
				formulas[key] = overrides[key]
			}
			for range f.Facts.Book(entity.Key).Series(kpi.Actual, key) {
				f.Warnings = append(f.Warnings, fmt.Sprintf("the files state %s for %s, so --set applies only to periods that they do not cover", key, entity.Key))
				break
			}
		}
		entity.Parameters, entity.Formulas = parameters, formulas
	}
}

// overrideError names the mistake once, though every entity got it.
func overrideError(err error) error {
	if refused, ok := errors.AsType[*kpi.DefinitionError](err); ok {
		first := refused.Problems[0]
		return fmt.Errorf("--set %s: %s", first.Path[len(first.Path)-1], first.Message)
	}
	return err
}

// Evaluator returns a new evaluator over the figures.
func (f *Figures) Evaluator() *kpi.Evaluator { return f.Model.Evaluator(f.Facts) }

// Entities returns the entity that the settings name, or else all that have
// figures, of their own or from their children.
func (f *Figures) Entities() []*kpi.Entity {
	return slices.DeleteFunc(f.Model.Entities(), func(e *kpi.Entity) bool {
		if f.chosen != "" {
			return e.Key != f.chosen
		}
		return !f.hasFigures(e)
	})
}

func (f *Figures) hasFigures(e *kpi.Entity) bool {
	return f.Facts.Book(e.Key) != nil || e.Consolidate && slices.ContainsFunc(f.Model.Children(e.Key), f.hasFigures)
}

// Entity returns the one entity that a command is about: the one that the settings
// name, or else the only one with figures that is neither a peer nor part of another.
func (f *Figures) Entity() (*kpi.Entity, error) {
	all := f.Entities()
	if len(all) == 1 {
		return all[0], nil
	}
	var keys []string
	var tops []*kpi.Entity
	for _, e := range all {
		keys = append(keys, e.Key)
		if !e.Peer && !slices.ContainsFunc(all, func(other *kpi.Entity) bool { return other.Key == e.Parent }) {
			tops = append(tops, e)
		}
	}
	if len(tops) != 1 {
		return nil, fmt.Errorf("say which entity with --entity; the files have figures for %v", keys[:min(len(keys), 10)])
	}
	return tops[0], nil
}
