package ingest

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Options say how to read a file. The zero Options leave everything to the file.
type Options struct {
	Settings
	// Mappings are tried before the built-in ones.
	Mappings []Mapping
	// Choices answer questions. Of two for one question, the first counts.
	Choices []Choice
	// NewEntities accepts entities that the model lacks, and returns them in
	// [Result.Entities]. Figures of nobody in particular then go to [DefaultEntity].
	NewEntities bool
	// Zone decides the day of a moment that the file writes in UTC. It may be nil.
	Zone *time.Location
}

// DefaultEntity owns the figures when neither the file, the settings nor the model names anyone.
const DefaultEntity = "company"

// Settings supply what a file leaves unsaid, and settle what it leaves in doubt.
type Settings struct {
	// Entity and Scenario apply to the figures for which the file names none.
	Entity   string `json:"entity,omitempty"`
	Scenario string `json:"scenario,omitempty"`
	// Scale multiplies money: 1000 for a file in thousands. It replaces the file's own unit.
	Scale float64 `json:"scale,omitempty"`
	// Currency is the ISO 4217 code of the file's money.
	Currency string `json:"currency,omitempty"`
	// FiscalYearStart is the first month, 1 to 12, for an entity that the model lacks.
	FiscalYearStart int `json:"fiscal_year_start,omitempty"`
	// Period is that of a file which states none, such as 2024 or 2024-07.
	Period string `json:"period,omitempty"`
	// Grain is the length of the periods that the file gives as bare dates.
	Grain kpi.Grain `json:"grain,omitempty"`
	// YearToDate says that each month's flows are counted from the start of the year.
	YearToDate bool `json:"year_to_date,omitempty"`
	// Sheet picks one sheet of a workbook.
	Sheet string `json:"sheet,omitempty"`
	// Decimal is the decimal mark: "point" or "comma".
	Decimal string `json:"decimal,omitempty"`
	// DateOrder is "dmy" or "mdy".
	DateOrder string `json:"date_order,omitempty"`
	// Encoding is that of a text file, such as "windows-1250".
	Encoding string `json:"encoding,omitempty"`
	// Chart is the chart of accounts of a journal or a trial balance: "czech", "bas", "pcg",
	// "general" to go by the accounts' types and names, or "own" for the mappings alone.
	Chart string `json:"chart,omitempty"`
	// AsOf is the day, such as 2025-03-31, of a list of open items that states none.
	AsOf string `json:"as_of,omitempty"`
	// Side is "receivables" or "payables", for a list of open items that does not say.
	Side string `json:"side,omitempty"`
}

// plainDay has the spellings of a day that leave no doubt.
var plainDay = lazy.MustCompile(`^(?:\d{4}-\d\d-\d\d|\d\d?\. ?\d\d?\. ?\d{4})$`)

var currencyCode = lazy.MustCompile(`^[A-Z]{3}$`)

// Check returns the mistakes in the settings, each at the key below the given path.
func (s Settings) Check(at kpi.Path) kpi.Problems {
	var problems kpi.Problems
	refuse := func(key string, err error) {
		if err != nil {
			problems.Add(at.To(key), err)
		}
	}
	choose := func(key, value string, choices ...string) {
		if value != "" && !slices.Contains(choices, value) {
			problems.Add(at.To(key), message.New("problem.not_one", message.Quoted("Value", value), message.Text("List", strings.Join(choices, ", "))))
		}
	}
	if s.Entity != "" {
		refuse("entity", kpi.CheckKey(s.Entity))
	}
	if s.Scenario != "" {
		refuse("scenario", kpi.CheckKey(s.Scenario))
	}
	if s.Scale < 0 || math.IsNaN(s.Scale) || math.IsInf(s.Scale, 0) {
		problems.Add(at.To("scale"), message.New("problem.scale_not_positive"))
	}
	if s.Currency != "" && !currencyCode.MatchString(s.Currency) {
		problems.Add(at.To("currency"), message.New("problem.not_currency_use", message.Quoted("Currency", s.Currency)))
	}
	if s.FiscalYearStart < 0 || s.FiscalYearStart > 12 {
		problems.Add(at.To("fiscal_year_start"), message.New("problem.must_month_from_1"))
	}
	if s.Period != "" {
		_, err := kpi.Calendar{}.Parse(s.Period)
		refuse("period", err)
	}
	if s.Grain != "" {
		_, err := kpi.ParseGrain(string(s.Grain))
		refuse("grain", err)
	}
	if s.Encoding != "" {
		_, err := text.Encoding(s.Encoding)
		refuse("encoding", err)
	}
	if s.AsOf != "" && (journal.Day(s.AsOf, false).IsZero() || !plainDay.MatchString(s.AsOf)) {
		problems.Add(at.To("as_of"), message.New("dues.bad.day", message.Quoted("Day", s.AsOf)))
	}
	choose("side", s.Side, "receivables", "payables")
	choose("decimal", s.Decimal, "point", "comma")
	choose("date_order", s.DateOrder, "dmy", "mdy")
	choose("chart", s.Chart, "czech", "bas", "pcg", "general", "own")
	return problems
}

// Mapping sends the rows of a label, or the accounts of a prefix, to an item.
// Every mapping that matches a row applies. An item that mappings name is the sum of
// their rows alone.
type Mapping struct {
	// Label matches a whole label, whatever its case, accents and punctuation.
	Label string `json:"label,omitempty"`
	// Account matches the account numbers that start with it.
	Account string `json:"account,omitempty"`
	Item    string `json:"item"`
	// Sign is 1 (the default) or -1. An account counts as its debits less its
	// credits, so revenues, liabilities and equity take -1.
	Sign int `json:"sign,omitempty"`
	// Entity limits the mapping to one entity.
	Entity string `json:"entity,omitempty"`
	// Move puts an account, or a statement's row, among the item's other lines, and the totals
	// above the item follow. It takes no sign.
	Move bool `json:"move,omitempty"`
}

// CheckMappings returns the mistakes in the mappings, each at its index below the given path.
func CheckMappings(mappings []Mapping, model *kpi.Model, at kpi.Path) kpi.Problems {
	var problems kpi.Problems
	for i, m := range mappings {
		at := at.To(strconv.Itoa(i))
		if (m.Label == "") == (m.Account == "") {
			problems.Add(at, message.New("problem.give_either_label_account"))
		}
		if m.Account != "" && chart.Digits(m.Account) == "" {
			problems.Add(at.To("account"), message.New("problem.no_digits", message.Quoted("Account", m.Account)))
		}
		if m.Move && chart.RowFor(m.Item) == "" {
			problems.Add(at.To("item"), message.New("problem.no_account_can_moved", message.Text("Item", fmt.Sprintf("%.40s", m.Item))))
		}
		if m.Sign < -1 || m.Sign > 1 {
			problems.Add(at.To("sign"), message.New("problem.not_sign"))
		}
		peer := false
		if m.Entity != "" {
			entity, err := model.Entity(m.Entity)
			if err != nil {
				problems.Add(at.To("entity"), err)
			}
			peer = err == nil && entity.Peer
		}
		if item, err := model.Indicator(m.Item); err != nil {
			problems.Add(at.To("item"), err)
		} else if !item.IsInput() && !peer {
			problems.Add(at.To("item"), message.New("problem.mapping_to_computed", message.Text("Item", m.Item)))
		}
	}
	return problems
}
