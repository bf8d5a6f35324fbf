package journal

import (
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// unposted is what [rowReader.word] returns for a draft or a cancelled row.
const unposted = 1

var (
	openingSource = lazy.MustCompile(`^(?:pocatecni stav|pociatocne stav|opening(?: balances?| entry| entries)?$)|\ba nouveaux?\b|^ouverture|^(?:bilan|balance) (?:d ouverture|(?:de )?debut)|^reprise (?:des? )?soldes?`)
	openingCode   = lazy.MustCompile(`^(?:an|ano|anv|anx|ran|ouv)$`)
	closingSource = lazy.MustCompile(`^(?:konecne? stav|konecny stav|uzavreni ucetnich knih|closing(?: entry| entries)?$)`)
	notPosted     = lazy.MustCompile(`^(?:draft|void|voided|deleted|unposted|not posted|cancell?ed|false|no|ne|nezauctovano|nepravda)$`)
	debitWord     = lazy.MustCompile(`^(?:md|m|ma dati|dr|debit|debet|1)$`)
	creditWord    = lazy.MustCompile(`^(?:dal|c|cr|credit|kredit)$`)
)

// word returns what the row's source, status or side means.
func (r *rowReader) word(c column) int8 {
	cell := r.field(c)
	meaning, known := r.words[c][string(cell)]
	if known || len(cell) == 0 {
		return meaning
	}
	meaning = r.meaningOf(c, string(cell))
	if r.words[c] == nil {
		r.words[c] = map[string]int8{}
	}
	if len(r.words[c]) < 1000 && len(cell) < 100 {
		r.words[c][string(cell)] = meaning
	}
	return meaning
}

func (r *rowReader) meaningOf(c column, cell string) int8 {
	key := text.Key(cell)
	switch c {
	case statusColumn:
		if notPosted.MatchString(key) {
			return unposted
		}
	case sideColumn:
		switch {
		case cell == "-1", creditWord.MatchString(key), key == "d" && r.czech: // Dal
			return -1
		case debitWord.MatchString(key), key == "d":
			return 1
		}
	default:
		return int8(phaseOfSource(key, r.has(sourceNameColumn)))
	}
	return 0
}

// phaseOfSource reads the name of the book or agenda that an entry comes from.
func phaseOfSource(key string, french bool) phase {
	switch {
	case openingSource.MatchString(key), french && openingCode.MatchString(key):
		return opening
	case closingSource.MatchString(key):
		return closing
	}
	return ordinary
}
