package openitems

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

const (
	// HeadRows is how many rows tell a list of open items from other tables.
	HeadRows = 200
	// titleRows is how far down its header may be.
	titleRows = 20
)

// column is one whose heading is understood. The zero column is none.
type column struct {
	sense
	at       int // from 1
	heading  string
	currency string
	// home marks an amount that is said to be in the currency of the books, and foreign one in the document's.
	home, foreign bool
}

func (c column) in(row sheet.Row) sheet.Cell { return row.Cell(c.at - 1) }

type bandColumn struct {
	column
	span
}

// header is a list's row of headings, with the titles above it.
type header struct {
	row     int
	titles  []string
	columns [roles]column
	bands   []bandColumn
	// hasForeign says that amounts in the documents' currencies have columns of their own.
	hasForeign bool
}

var (
	homeWords     = lazy.MustCompile(`\b(?:(?:in )?(?:home|base|local|functional)(?: currency)?|lcy|(?:v )?(?:domaci|tuzemske|ucetni) mene)\b`)
	foreignWords  = lazy.MustCompile(`\b(?:(?:in )?(?:foreign|source|document|transaction) currency|foreign|fcy|fx|(?:v )?(?:cizi )?men[ae]|cm)\b`)
	currencyWords = lazy.MustCompile(`\b(?:(?:in|v) )?(kc|czk|eur|usd|gbp|pln|chf|huf|sek|cad|aud|nzd|inr)\b`)
)

func columnOf(heading string, at int) column {
	c, words := column{at: at, heading: heading}, plain(heading)
	key := func() string { return strings.ReplaceAll(words, " ", "") }
	c.sense = senses[key()]
	if c.role != noRole {
		return c
	}
	if code := currencyWords.FindStringSubmatch(words); code != nil {
		c.currency, words = strings.ToUpper(strings.Replace(code[1], "kc", "czk", 1)), currencyWords.ReplaceAllString(words, "")
	}
	c.home, words = homeWords.MatchString(words), homeWords.ReplaceAllString(words, "")
	c.foreign, words = foreignWords.MatchString(words), foreignWords.ReplaceAllString(words, "")
	if found := senses[key()]; found.role >= openRole {
		c.sense = found
	}
	return c
}

// distance orders the columns of one role: those in the currency of the books first.
func (c column) distance(books string) int {
	switch {
	case c.home || c.currency == cmp.Or(books, "CZK"):
		return c.rank
	case c.currency == "":
		return 1000 + c.rank
	}
	return 2000 + c.rank
}

func headerIn(row sheet.Row, books string) *header {
	h := &header{}
	var bareDue column
	for i, cell := range row.Cells {
		if _, isNumber := number.Plain([]byte(cell.Text)); isNumber || cell.Text == "" || len(cell.Text) > 60 || cell.Exact {
			continue
		}
		c := columnOf(cell.Text, i+1)
		if c.role == dueRole && text.Key(cell.Text) == "due" {
			bareDue = c
		}
		switch best := h.columns[c.role]; {
		case c.role == noRole:
			if s, ok := spanOf(cell.Text); ok {
				h.addBand(c, s)
			}
		case c.foreign:
			h.hasForeign = true
		case best.at == 0 || c.distance(books) < best.distance(books):
			h.columns[c.role] = c
		}
	}
	if !h.has(openRole) && bareDue.at != h.columns[dueRole].at { // beside a due date, "Due" is an amount
		h.columns[openRole] = bareDue
	}
	if len(h.bands) < 3 {
		h.bands = nil
	}
	return h
}

func (h *header) addBand(c column, s span) {
	if s.older {
		s.from = 1
		if n := len(h.bands); n > 0 && h.bands[n-1].to < s.to {
			s.from = h.bands[n-1].to + 1
		}
	}
	h.bands = append(h.bands, bandColumn{c, s})
}

func (h *header) has(r role) bool { return h.columns[r].at > 0 }

// amount is the column that says most nearly what is open.
func (h *header) amount() column {
	return cmp.Or(h.columns[openRole], h.columns[balanceRole], h.columns[wholeRole])
}

func (h *header) isTitled(pattern *lazy.Regexp) bool {
	return slices.ContainsFunc(h.titles, func(title string) bool { return pattern.MatchString(plainTitle(title)) })
}

// isList is strict, as a statement, a journal or a loan's schedule may share some headings with a list.
func (h *header) isList(rows []sheet.Row) bool {
	switch {
	case h.bands != nil:
		// Months or the ages of staff run in ranges too, but do not start with what is not due.
		return h.bands[0].to == 0 || h.has(dueRole) || h.isTitled(agedTitle) || h.bands[0].to == 30 && sideIn(plain(h.columns[partnerRole].heading)) != ""
	case h.amount().at == 0:
		return false
	case !h.has(dueRole): // sections or a column must then say how late each item is
		return h.has(partnerRole) && h.has(documentRole) && (h.isTitled(agedTitle) || h.has(daysRole) && h.has(openRole))
	case h.isTitled(agedTitle):
		return true
	case h.has(openRole):
		return h.has(partnerRole) || h.has(documentRole) && h.isTitled(openTitle)
	}
	named := h.has(partnerRole) && (h.has(documentRole) || sideIn(plain(h.columns[partnerRole].heading)) != "" || h.isTitled(openTitle) || h.statedSide() != "")
	return named && (h.isTitled(openTitle) || !journal.IsTable(rows))
}

func findHeader(name string, rows []sheet.Row, books string) *header {
	titles := []string{name}
	for i, row := range rows[:min(len(rows), titleRows)] {
		if len(row.Cells) >= 3 {
			h := headerIn(row, books)
			h.row, h.titles = i, titles
			if h.isList(rows) {
				return h
			}
		}
		titles = append(titles, row.Line())
	}
	return nil
}

// IsList reports whether a sheet is a list of open items. So is one that is titled as
// an aged report and cannot be read, as its rows must not be taken for a statement's.
func IsList(name string, rows []sheet.Row) bool {
	if findHeader(name, rows, "") != nil {
		return true
	}
	return slices.ContainsFunc(rows[:min(len(rows), 3)], func(row sheet.Row) bool {
		return len(row.Texts()) == 1 && bareTitle.MatchString(plain(row.Line()))
	})
}

// statedSide goes by a title that names the report, then by the partners' heading, and then by a title that is a side alone.
// Any other title may be the firm's name.
func (h *header) statedSide() dues.Side {
	var alone dues.Side
	for _, title := range slices.Backward(h.titles) {
		words := plainTitle(title)
		if side := sideIn(words); side != "" && (openTitle.MatchString(words) || reportWords.MatchString(words)) {
			return side
		}
		alone = cmp.Or(alone, sideOfRow(title))
	}
	return cmp.Or(sideIn(plainTitle(h.columns[partnerRole].heading)), alone)
}

var reportWords = lazy.MustCompile(`\b(?:receivables?|payables?|debtors|creditors|pohledav\w+|zavaz(?:ky|ku)|faktur\w*|balance (?:detail|summary))\b`)

func (h *header) statedUnit() number.Unit {
	return number.Unit{Currency: h.amount().currency}.Or(number.UnitOf(h.amount().heading)).Or(number.UnitAmong(h.titles[1:]))
}
