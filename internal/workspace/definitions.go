package workspace

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Kind is a kind of definition.
type Kind string

// The kinds.
const (
	Entity    Kind = "entity"
	Indicator Kind = "indicator"
	Scorecard Kind = "scorecard"
	Mappings  Kind = "mappings"
)

// Ref names a definition.
type Ref struct {
	Kind Kind
	Key  string
}

// MappingsRef names the stored mappings, which are one list.
func MappingsRef() Ref { return Ref{Kind: Mappings, Key: "all"} }

func (r Ref) String() string { return fmt.Sprintf("%s %q", r.Kind, r.Key) }

func (r Ref) said() *message.Message {
	return message.New("problem.definition", message.Kind("What", string(r.Kind)), message.Quoted("Key", r.Key))
}

// row is one version of a stored definition.
type row struct {
	ID        int64
	Kind      Kind
	Key       string
	Version   int
	Thing     int    // which of those that have had the key; see identity.go
	Body      string // empty for a deletion
	Author    string
	CreatedAt time.Time
}

func (row) TableName() string { return "definitions" }

func (r row) ref() Ref { return Ref{r.Kind, r.Key} }

// latestRows returns each definition's last version, in the order of their creation.
func latestRows(db *gorm.DB) (rows []row, err error) {
	err = db.Raw(`SELECT d.* FROM definitions d
		JOIN (SELECT min(id) AS first_id, max(id) AS last_id FROM definitions GROUP BY kind, key) v ON d.id = v.last_id
		ORDER BY v.first_id`).Scan(&rows).Error
	return rows, err
}

// latestRevision is asked by every request, and so goes past the ORM.
func latestRevision(ctx context.Context, db gorm.ConnPool) (revision int64, err error) {
	err = db.QueryRowContext(ctx, "SELECT coalesce(max(id), 0) FROM definitions").Scan(&revision)
	return revision, err
}

// snapshot is the definitions at one moment. It never changes.
type snapshot struct {
	file        *config.File
	revision    int64 // of the database's definitions
	generation  int64
	definitions config.Definitions
	inFile      map[Ref]bool
	stored      map[Ref]row
	holders     map[Ref]holder   // as they were when the snapshot was read
	ownMappings []ingest.Mapping // the database's
	model       *kpi.Model
	scorers     []*scorecard.Scorer
}

// compile adds the stored definitions to the file's. Where both have a key the
// file wins, so that exported YAML can be pasted into it.
func compile(file *config.File, rows []row) (*snapshot, error) {
	s := &snapshot{file: file, inFile: refsOf(&file.Definitions), stored: map[Ref]row{}, model: file.Model, scorers: file.Scorers}
	s.definitions = config.Definitions{
		Entities: slices.Clip(file.Entities), Indicators: slices.Clip(file.Indicators),
		Scorecards: slices.Clip(file.Scorecards), Mappings: file.Mappings,
	}
	for _, r := range rows {
		s.revision, s.stored[r.ref()] = max(s.revision, r.ID), r
		if r.Body == "" || s.inFile[r.ref()] {
			continue
		}
		if err := s.add(r); err != nil {
			return nil, fmt.Errorf("reading %s: %w", r.ref(), err)
		}
	}
	if len(rows) == 0 {
		return s, nil
	}
	// A file's scorecard that names no entity keeps its own when more are added.
	s.definitions.Scorecards = slices.Clone(s.definitions.Scorecards)
	for i, scorer := range file.Scorers {
		s.definitions.Scorecards[i].Entity = scorer.Entity().Key
	}
	var err error
	s.model, s.scorers, err = s.definitions.Compile()
	return s, err
}

func (s *snapshot) add(r row) error {
	d := &s.definitions
	switch r.Kind {
	case Entity:
		return appendJSON(&d.Entities, r.Body)
	case Indicator:
		return appendJSON(&d.Indicators, r.Body)
	case Scorecard:
		return appendJSON(&d.Scorecards, r.Body)
	default:
		err := json.Unmarshal([]byte(r.Body), &s.ownMappings)
		d.Mappings = slices.Concat(d.Mappings, s.ownMappings)
		return err
	}
}

func appendJSON[T any](list *[]T, body string) error {
	var item T
	err := json.Unmarshal([]byte(body), &item)
	*list = append(*list, item)
	return err
}

func refsOf(d *config.Definitions) map[Ref]bool {
	refs := map[Ref]bool{}
	for _, entity := range d.Entities {
		refs[Ref{Entity, entity.Key}] = true
	}
	for _, indicator := range d.Indicators {
		refs[Ref{Indicator, indicator.Key}] = true
	}
	for _, s := range d.Scorecards {
		refs[Ref{Scorecard, s.Key}] = true
	}
	return refs
}

// version returns the stored version of a definition, and 0 if it does not exist now.
func (s *snapshot) version(ref Ref) int {
	if r := s.stored[ref]; r.Body != "" {
		return r.Version
	}
	return 0
}
