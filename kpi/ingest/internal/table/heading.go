package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// Heading is what is said of a column's figures. Zero fields are unsaid.
type Heading struct {
	When     when.Spec
	Scenario string
	Entity   string
	// Part is the segment, the country or the like that the figures are limited to.
	Part  string
	Unit  number.Unit
	Marks Marks
}

// Marks is a set of the words of a heading that have a meaning of their own.
type Marks uint32

// The marks.
const (
	Amount     Marks = 1 << iota // says only that the column holds figures
	Current                      // the period of the title
	Prior                        // the one before it
	OfYear                       // "prior year", and not "prior period"
	OfMonth                      // "prior month"
	Gross                        // before depreciation
	Correction                   // the depreciation
	Total                        // of the other columns
	Derived                      // a difference or a share
	Debit                        // of a trial balance, as are the next four
	Credit
	Opening
	Turnover
	Closing
	Secondary // the parent's alone, or as first reported
	Adjusting // the thirteenth period, which belongs to the twelfth
	Symbol    // the entity is given by its ticker symbol
	balance   // becomes Closing, unless the heading says which balance it is
)

// Has reports whether any of the marks is in the set.
func (m Marks) Has(marks Marks) bool { return m&marks != 0 }

// byWord turns lists of words into a look-up table.
func byWord[T comparable](lists map[T]string) map[string]T {
	meanings := map[string]T{}
	for meaning, words := range lists {
		for word := range strings.FieldsSeq(words) {
			meanings[word] = meaning
		}
	}
	return meanings
}

var markWords = byWord(map[Marks]string{
	Amount:           "value values hodnota amount castka netto net betrag importe monto valor montant importo kwota nilai",
	Current:          "current this bezne bezny beznem bezneho bez sledovane sledovanem sledovaneho aktualni letos geschaftsjahr berichtsjahr cuoi nay",
	Prior:            "prior previous prev last preceding comparative minule minuly minulem minuleho min predchozi predchozim predchazejici srovnavaci anterior precedent truoc",
	Prior | OfYear:   "py ly loni vorjahr",
	OfYear:           "year rok roce roku",
	OfMonth:          "month mesic",
	Gross:            "brutto gross",
	Correction:       "korekce correction adjustment allowance allowances provision opravky",
	Total:            "total totals celkem soucet suma sum gesamt totale razem jumlah",
	Derived:          "change variance var diff difference delta growth index share average avg vs yoy zmena rozdil odchylka plneni podil rust prumer",
	Debit:            "debit debits dr md dati debet",
	Credit:           "credit credits cr dal d kredit",
	Opening:          "opening beginning initial pocatecni pocatek pocatku poc ps pz đau",
	Turnover:         "turnover movement movements activity obrat obraty pohyb",
	Closing:          "closing ending final konecny koncovy konci kon konec ks kz",
	Secondary:        "company parent standalone separate previously pro forma proforma",
	Amount | balance: "balance zustatek zust saldo",
	0:                "ma audited unaudited restated reclassified consolidated auditovano upraveno na a celkovy grand audit preliminary provisional predbezne group reported revised adjusted accounting in skupina so",
})

var scenarioWords = byWord(map[string]string{
	kpi.Actual:   "actual actuals historical historicals act skutecnost skut realita",
	kpi.Budget:   "budget budgeted bud plan rozpocet",
	kpi.Forecast: "forecast forecasts forecasted fc fcst estimate estimates estimated projected projection projections outlook prognoza vyhled odhad predikce",
})

// Scenario returns the scenario that a folded word names, or "".
func Scenario(word string) string { return scenarioWords[word] }

var (
	// reference is the number of a footnote, or of a form's column.
	reference    = lazy.MustCompile(`(?: ?\(\d\)|\b(brutto|korekce|netto|gross|net|allowances?|adjustment|correction|provision|obdobi|bezne\w*|minule\w*|sledovanem) [1-6])$`)
	letteredYear = lazy.MustCompile(`(\b\d{4}|\bfy ?\d\d(?:\d\d)?) ?\(?([abefp])\b`)
	thirteenth   = lazy.MustCompile(`^(?:(?:period|month|p|obdobi|mesic) ?13|13 (?:obdobi|mesic)|adjust(?:ing|ment) period|year end adjustments?)$`)
	yearLetters  = map[byte]string{'a': kpi.Actual, 'b': kpi.Budget, 'p': kpi.Budget, 'e': kpi.Forecast, 'f': kpi.Forecast}
)

// entitySeparator keeps an entity's name apart from the rest of a heading.
const entitySeparator = " › "

// heading reads a heading that may name an entity.
func (known Vocabulary) heading(s string) (h Heading, understood bool) {
	if known.IsEntity(s) {
		return Heading{Entity: s}, true
	}
	entity, rest, named := strings.Cut(s, entitySeparator)
	if !named {
		return readHeading(s)
	}
	h, understood = readHeading(rest)
	h.Entity = entity
	return h, understood
}

// readHeading reports whether every word of the text has a meaning in a heading.
func readHeading(s string) (h Heading, understood bool) {
	if len(s) > 200 {
		return h, false
	}
	if thirteenth.MatchString(text.Key(s)) {
		return Heading{Marks: Adjusting}, true
	}
	h.Unit = number.UnitOf(s)
	s = letteredYear.ReplaceAllStringFunc(reference.ReplaceAllString(number.WithoutUnit(s), "$1"), func(year string) string {
		return year[:len(year)-1] + " " + yearLetters[year[len(year)-1]]
	})
	h.When, s, understood = when.InHeading(s, slices.ContainsFunc(text.Words(s), func(word string) bool { return Scenario(word) != "" }))
	for _, word := range text.Words(s) {
		mark, marked := markWords[word]
		scenario := Scenario(word)
		if scenario != "" && h.Scenario != "" && scenario != h.Scenario {
			mark = Derived
		}
		h.Marks, h.Scenario = h.Marks|mark, cmp.Or(scenario, h.Scenario)
		understood = understood && (marked || scenario != "" || when.IsFiller(word))
	}
	if h.When.HasTime() && !h.Marks.Has(balance|Debit|Credit) {
		h.Marks &^= Closing // "period ending"
	}
	if h.Marks.Has(balance) && !h.Marks.Has(Opening|Turnover) {
		h.Marks |= Closing
	}
	if h.Marks &^= balance; h.Unit.Percent || strings.Contains(s, "+/-") || strings.ContainsAny(s, "δ∆") {
		h.Marks |= Derived
	}
	return h, understood || h.Marks.Has(Derived)
}

// headsFigures reports whether the heading is more than a caption such as "Year" or a unit.
func (h Heading) headsFigures() bool {
	return h.When != when.Spec{} || h.Scenario != "" || h.Entity != "" || h.Marks&^(OfYear|OfMonth|Derived|Secondary) != 0
}

// Title is what the text around a table says of all its figures.
type Title struct {
	When     when.Spec
	Unit     number.Unit
	Scenario string
}

// TitleOf reads the lines above a table.
func TitleOf(lines []string) Title {
	title := Title{When: when.InTitles(lines), Unit: number.UnitAmong(lines)}
	var scenarios []string
	for _, line := range lines {
		if words := text.Words(line); len(words) <= 12 {
			for _, word := range words {
				if scenario := Scenario(word); scenario != "" && len(word) > 3 && !strings.HasPrefix(word, "estimat") && !strings.HasPrefix(word, "projection") {
					scenarios = append(scenarios, scenario)
				}
			}
		}
	}
	if slices.Sort(scenarios); len(slices.Compact(scenarios)) == 1 {
		title.Scenario = scenarios[0]
	}
	return title
}

// Or fills in what t leaves unsaid.
func (t Title) Or(other Title) Title {
	if !t.When.HasTime() {
		other.When.Months = cmp.Or(t.When.Months, other.When.Months)
		other.When.YearToDate = t.When.YearToDate || other.When.YearToDate
		t.When = other.When
	}
	return Title{t.When, t.Unit.Or(other.Unit), cmp.Or(t.Scenario, other.Scenario)}
}

// IsHeading reports whether the text has a meaning of its own as a heading, such as "Total" or "2024".
func IsHeading(s string) bool {
	h, understood := readHeading(s)
	return understood && h.headsFigures() || roleOf(s) != unknownRole
}
