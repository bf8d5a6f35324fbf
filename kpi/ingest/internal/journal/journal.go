// Package journal turns the postings of a journal into monthly statements. Each format
// hands its postings to a writer; the sums by month, account, partner, centre and order are all that is kept.
package journal

import (
	"cmp"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// The limits, which bound the memory that a journal of any length takes.
const (
	mostAccounts = 20_000
	mostMonths   = 600
	mostSums     = 250_000
)

// Settings say what a file leaves unsaid.
type Settings struct {
	// Chart is nil to tell it from the file.
	Chart     *chart.Chart
	Numbers   number.Convention
	DateOrder string
}

// Source reads a journal whose format is known.
type Source func(Settings) (*Journal, error)

// Journal is the sums of a file's postings.
type Journal struct {
	// Kind names what was read, such as "journal" or "general ledger".
	Kind  string
	Chart *chart.Chart
	// Entity is the key or name in a column of entities, and Company a name that the file gives itself.
	Entity, Company string
	Currency        string
	Unit            number.Unit

	yearStart int  // the fiscal year's first month, if the file states it
	from, to  date // what the file says it covers
	// statesOpening marks a format that lists every opening balance, apart from the entries.
	statesOpening bool
	// sinceFounding marks a report of all the postings that the books have ever had.
	sinceFounding bool
	totals        []total
	checks        []total // closing balances to hold the postings to
	warnings      []*message.Message
	sheets        []sheetStart
	detail        atomic.Int32

	mu         sync.Mutex // guards the names, and a table's accounts by their cells
	dimensions [dimensions]names

	// A writer of chunks touches what follows only in its turn.
	accounts []*account
	byKey    map[string]*account
	sums     sums
	months   map[kpi.Month]*activity
	open     openDocuments
	gross    float64
	unposted int
}

// total is a period that a file gives as sums, and not as postings.
type total struct {
	kpi.Period
	scenario            string
	provisional         bool
	movements, balances []books.Amount
}

// sheetStart places a sheet among the rows of a journal, which are counted through all its sheets.
type sheetStart struct {
	name   string
	before int32
}

func newJournal(kind string, c *chart.Chart) *Journal {
	return &Journal{Kind: kind, Chart: c, byKey: map[string]*account{}, months: map[kpi.Month]*activity{}, sums: newSums()}
}

func (j *Journal) at(row int32) kpi.Origin {
	at := kpi.Origin{Row: int(row)}
	for _, s := range j.sheets {
		if s.before < row {
			at = kpi.Origin{Part: s.name, Row: int(row - s.before)}
		}
	}
	return at
}

func (j *Journal) warn(warning *message.Message) { j.warnings = append(j.warnings, warning) }

// account is shared by the writers, which only read id and role.
type account struct {
	chart.Account
	id   int32
	role chart.Role
	row  int32 // its first
}

var (
	numberFirst = lazy.MustCompile(`^(?:code:)?(\d(?:[\d./-]| \d)*[\dA-Z]*)(?:[ ·:-]+(\D.*))?$`)
	numberLast  = lazy.MustCompile(`^(.*\S) \((\d{2,}[\d./-]*)\)$`)
)

// accountIn reads a cell that holds an account's number, its name, or both.
func accountIn(cell, name string) chart.Account {
	cell, name = text.Trim(cell), text.Trim(name)
	if parts := numberFirst.FindStringSubmatch(cell); parts != nil {
		return chart.Account{Code: parts[1], Name: cmp.Or(name, parts[2])}
	}
	if parts := numberLast.FindStringSubmatch(cell); parts != nil {
		return chart.Account{Code: parts[2], Name: cmp.Or(name, parts[1])}
	}
	if cell == "" && name != "" {
		return accountIn(name, "")
	}
	if name != "" && name != cell {
		return chart.Account{Code: cell, Name: name}
	}
	return chart.Account{Name: cell}
}

// account finds or adds an account. Its earliest row names it.
func (j *Journal) account(a chart.Account, row int32) (*account, error) {
	key := "#" + strings.NewReplacer(" ", "", ".", "", "/", "", "-", "").Replace(a.Code)
	if a.Code == "" {
		key = text.Fold(a.Name)
	}
	a.Code, a.Name = fault.Cut(a.Code, 40), fault.Cut(a.Name, 200)
	known := j.byKey[key]
	switch {
	case known == nil && len(j.accounts) == mostAccounts:
		return nil, fault.PastLimit(message.New("journal.too_many_accounts", message.Number("Limit", mostAccounts)))
	case known == nil:
		known = &account{Account: a, id: int32(len(j.accounts)), role: j.Chart.RoleOf(a), row: row}
		j.byKey[key], j.accounts = known, append(j.accounts, known)
	case row < known.row:
		known.Code, known.Name, known.row = a.Code, cmp.Or(a.Name, known.Name), row
	default:
		known.Name = cmp.Or(known.Name, a.Name)
	}
	return known, nil
}

// dimension is one of the things that sums are kept apart by, in the order in which they are given up.
type dimension int32

const (
	byOrder dimension = iota
	byCentre
	byPartner
	dimensions
)

// names numbers the partners, the centres or the orders. 0 is none.
type names struct {
	ids  map[string]int32
	list []string
}

func (j *Journal) nameID(d dimension, cell []byte) int32 {
	name := fault.Cut(strings.Join(strings.Fields(text.Trim(text.String(cell))), " "), 120)
	if name == "" {
		return 0
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	n := &j.dimensions[d]
	if n.ids == nil {
		n.ids, n.list = map[string]int32{}, []string{""}
	}
	if n.ids[name] == 0 {
		n.ids[name], n.list = int32(len(n.list)), append(n.list, name)
	}
	return n.ids[name]
}

func (j *Journal) name(d dimension, id int32) string {
	if id == 0 {
		return ""
	}
	return j.dimensions[d].list[id]
}
