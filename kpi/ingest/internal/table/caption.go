package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// role is what a column holds, by its caption.
type role int

const (
	unknownRole role = iota
	entityRole
	symbolRole
	scenarioRole
	periodRole
	yearRole
	quarterRole
	monthRole
	lengthRole
	itemRole
	nameRole
	accountRole
	subaccountRole
	rowNumberRole
	unitRole
	currencyRole
)

func (r role) isTime() bool { return periodRole <= r && r <= monthRole }

func (r role) mayLabel() bool { return r == unknownRole || itemRole <= r && r <= subaccountRole }

var roles = byWord(map[role]string{
	entityRole:     "entity entitykey entityid company firm organisation organization division entita firma spolecnost subjekt divize ucetnijednotka",
	symbolRole:     "symbol ticker",
	scenarioRole:   "scenario scenar varianta",
	periodRole:     "period date periodend periodending periodended periodenddate reportdate fiscaldate enddate asofdate fiscaldateending yearmonth obdobi zaobdobi datum kedni fecha periodo periode",
	yearRole:       "year fiscalyear financialyear calendaryear fy rok ano anio ejercicio jahr annee anno tahun",
	quarterRole:    "quarter ctvrtleti kvartal",
	monthRole:      "month mesic zamesic",
	lengthRole:     "periodtype",
	itemRole:       "item key kpi indicator metric measure lineitem variable parameter particulars polozka ukazatel klic concepto rubro chitieu",
	nameRole:       "name label description text breakdown accountname nazev popis nazevuctu nazevpolozky",
	accountRole:    "account accountcode accountnumber accountno acct glaccount code nc nominalcode ucet cislouctu cuctu su syntetickyucet synteticky synt",
	subaccountRole: "au analytika analytickyucet analyticky anal",
	rowNumberRole:  "row line note notes noteno notesno sno srno schedule radek rad r cisloradku cislorad cisradku cisrad cradku radekc pozn poznamka bod nota notas anhang catatan maso thuyetminh",
	unitRole:       "unit units jednotka jednotky mj",
	currencyRole:   "currency currencycode reportedcurrency mena",
})

var bracketed = lazy.MustCompile(`[(\[].*[)\]]`)

func roleOf(caption string) role {
	if len(caption) > 60 {
		return unknownRole
	}
	return roles[strings.Join(text.Words(bracketed.ReplaceAllString(caption, "")), "")]
}

// Keys are the columns that say whose figures a row holds. They count from 0, and are -1 if absent.
type Keys struct {
	Entity, Scenario, Unit, Currency int
	// Symbol marks an entity given by its ticker symbol.
	Symbol bool
	// Period may be spread over several columns, such as a year and a month.
	Period []int
	roles  []role
}

func keysOf(captions []role) Keys {
	k := Keys{
		Entity: slices.Index(captions, entityRole), Scenario: slices.Index(captions, scenarioRole),
		Unit: slices.Index(captions, unitRole), Currency: slices.Index(captions, currencyRole), roles: captions,
	}
	if k.Entity < 0 {
		k.Entity = slices.Index(captions, symbolRole)
		k.Symbol = k.Entity >= 0
	}
	for _, r := range []role{periodRole, yearRole, quarterRole, monthRole} {
		if column := slices.Index(captions, r); column >= 0 {
			k.Period = append(k.Period, column)
		}
	}
	if column := slices.Index(captions, lengthRole); column >= 0 && k.Period != nil {
		k.Period = append(k.Period, column)
	}
	return k
}

func rolesOf(header sheet.Row) []role {
	captions := make([]role, len(header.Cells))
	for i, cell := range header.Cells {
		captions[i] = roleOf(cell.Text)
	}
	return captions
}

// PeriodOf reads a period from the cells of the Period columns, in their order.
func (k Keys) PeriodOf(cells []string) (when.Spec, bool) {
	var parts []string
	whole := false // a period or a date, beside which a year or a month says nothing new
	for i, s := range cells {
		r := k.roles[k.Period[i]]
		s = spelled(s)
		switch n, err := strconv.Atoi(s); {
		case whole && r != lengthRole:
		case err == nil && r == quarterRole && 1 <= n && n <= 4:
			parts = append(parts, "Q"+s)
		case err == nil && r != yearRole && 1 <= n && n <= 12:
			parts = append(parts, time.Month(n).String())
		default:
			spec, _ := when.Parse(s)
			parts, whole = append(parts, s), whole || spec.HasYear() && r != yearRole && len(s) > 4
		}
	}
	return when.Parse(strings.Join(parts, " "))
}

// spelled writes a number as the period that it stands for.
func spelled(s string) string {
	if spec, serial := when.ParseSerial(s); serial {
		return spec.Date()
	}
	return strings.TrimSuffix(s, ".0")
}

func (k Keys) periodTexts(row sheet.Row) []string {
	cells := make([]string, len(k.Period))
	for i, column := range k.Period {
		cells[i] = row.Cell(column).Text
	}
	return cells
}

// NotAPeriod is the error for a cell that should hold a period.
func NotAPeriod(at kpi.Origin, cells []string) error {
	said := text.Trim(strings.Join(cells, " "))
	if said == "" {
		return fault.RefuseAt(at, message.New("read.period_missing"))
	}
	return fault.RefuseAt(at, message.New("read.not_a_period", message.Quoted("Cell", said)))
}

// describe adds what the row's key cells say to a heading.
func (k Keys) describe(h Heading, row sheet.Row) Heading {
	h.Entity = cmp.Or(row.Cell(k.Entity).Text, h.Entity)
	h.Scenario = cmp.Or(row.Cell(k.Scenario).Text, h.Scenario)
	if k.Symbol {
		h.Marks |= Symbol
	}
	return h
}

// UnitOf reads the cells of the Unit and Currency columns.
func UnitOf(unit, currency string) (u number.Unit) {
	if unit != "" {
		if u = number.UnitOf(unit); u.Scale == 0 && u.Currency != "" {
			u.Scale = 1 // "CZK" among rows in "tis. Kč"
		}
	}
	if len(currency) == 3 && text.Letters(currency) == 3 {
		return u.Or(number.Unit{Currency: strings.ToUpper(currency)})
	}
	if currency != "" {
		u = u.Or(number.UnitOf(currency))
	}
	return u
}

// IsTotal reports whether a label announces a sum of other rows.
func IsTotal(label string) bool {
	_, isTotal := TotalOf(label)
	return isTotal
}

// wholes are the words that say of a total only that it is of everything.
var wholes = strings.Fields("grand sub for of all za group company companies entities firma firmu firmy skupina skupinu spolecnost")

// TotalOf returns the folded name of what a label such as "Total for Prague" adds up, which is "" for everything.
func TotalOf(label string) (subject string, isTotal bool) {
	words := text.Words(label)
	switch {
	case len(words) == 0:
		return "", false
	case markWords[words[0]] == Total || words[0] == "subtotal":
		words = words[1:]
	case markWords[words[len(words)-1]] == Total:
		words = words[:len(words)-1]
	default:
		return "", false
	}
	for len(words) > 0 && slices.Contains(wholes, words[0]) {
		words = words[1:]
	}
	return strings.Join(words, " "), true
}

// Overflow is the error for a row with more cells than its header.
func Overflow(at kpi.Origin) error {
	return fault.RefuseAt(at, message.New("read.more_cells"))
}
