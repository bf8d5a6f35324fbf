package journal

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

var (
	flexiJournal = lazy.MustCompile(`^\s*\{\s*"winstrom"\s*:\s*\{[^\[]*"(?:ucetni-denik|pohyb-na-uctech)"\s*:`)
	flexiBalance = lazy.MustCompile(`^\s*\{\s*"winstrom"\s*:\s*\{[^\[]*"obratova-predvaha"\s*:`)
)

// IsFlexi reports whether JSON is the journal of ABRA Flexi.
func IsFlexi(head []byte) bool { return flexiJournal.Match(head) }

// IsFlexiBalance reports whether JSON is the trial balance of ABRA Flexi.
func IsFlexiBalance(head []byte) bool { return flexiBalance.Match(head) }

// flexiRow is one record. Flexi writes numbers and booleans as strings, or not.
type flexiRow map[string]flexiValue

type flexiValue string

func (v *flexiValue) UnmarshalJSON(data []byte) error {
	switch data[0] {
	case '"':
		return json.Unmarshal(data, (*string)(v))
	case '[', '{', 'n':
		*v = ""
	default:
		*v = flexiValue(data)
	}
	return nil
}

func (r flexiRow) code(key string) string { return strings.TrimPrefix(string(r[key]), "code:") }

// name returns what follows the code in a reference's "CODE: name".
func (r flexiRow) name(key string) string {
	_, name, _ := strings.Cut(string(r[key+"@showAs"]), ": ")
	return name
}

func (r flexiRow) account(key string) chart.Account {
	return chart.Account{Code: r.code(key), Name: r.name(key)}
}

// eachFlexiRow streams the records, and refuses one page of a longer list.
func eachFlexiRow(source io.Reader, visit func(flexiRow) error) error {
	decoder := json.NewDecoder(source)
	count, stated, last := 0, 0, ""
	for depth, started := 0, false; depth > 0 || !started; started = true {
		token, err := decoder.Token()
		if err != nil {
			return brokenJSON(err)
		}
		switch value, _ := token.(string); {
		case token == json.Delim('[') && depth == 2:
			depth++
			if count, err = eachInList(decoder, visit); err != nil {
				return err
			}
		case token == json.Delim('['), token == json.Delim('{'):
			depth++
		case token == json.Delim(']'), token == json.Delim('}'):
			depth--
		case last == "@rowCount":
			stated, _ = strconv.Atoi(value)
			last = ""
		default:
			last = value
		}
		if depth > fault.MaxDepth {
			return fault.TooDeep("JSON")
		}
	}
	if stated > count {
		return fault.Refuse(message.New("journal.flexi_page", message.Int("Rows", count), message.Int("All", stated)))
	}
	return nil
}

func eachInList(decoder *json.Decoder, visit func(flexiRow) error) (count int, err error) {
	for row := (flexiRow{}); decoder.More() && err == nil; count++ {
		clear(row)
		if err := decoder.Decode(&row); err != nil {
			return 0, brokenJSON(err)
		}
		if row == nil {
			row = flexiRow{}
		}
		err = visit(row)
	}
	return count, err
}

func brokenJSON(err error) error {
	_, isSyntax := errors.AsType[*json.SyntaxError](err)
	if _, isType := errors.AsType[*json.UnmarshalTypeError](err); isSyntax || isType || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fault.Refuse(message.New("journal.cut_short"))
	}
	return err
}

// flexiPage is how many records Flexi gives unless it is asked for all.
const flexiPage = 20

// ReadFlexi reads the records of ucetni-denik, or those of pohyb-na-uctech, which has one for each side.
func ReadFlexi(source io.Reader, s Settings) (*Journal, error) {
	w := newRecordWriter(s)
	var debits, credits int
	err := eachFlexiRow(source, func(row flexiRow) error {
		r := record{
			date: string(row["datUcto"]), document: string(row["doklad"]), text: string(row["popis"]), amount: string(row["sumTuz"]),
			debit: row.account("mdUcet"), credit: row.account("dalUcet"), unposted: row["zuctovano"] == "false",
		}
		r.names[byPartner] = cmp.Or(string(row["nazFirmy"]), row.name("firma"), row.code("firma"))
		r.names[byCentre], r.names[byOrder] = cmp.Or(row.name("stredisko"), row.code("stredisko")), row.code("zakazka")
		if row["ucet"] == "" || r.debit.Code != "" {
			return w.write(r)
		}
		// The debit sides name their other accounts, so they alone give every entry once.
		if credit, _ := strconv.ParseFloat(string(row["sumTuzDal"]), 64); credit != 0 {
			credits++
			return nil
		}
		r.debit, r.credit, r.amount = row.account("ucet"), row.account("protiUcet"), string(row["sumTuzMd"])
		if debit, _ := strconv.ParseFloat(r.amount, 64); debit != 0 {
			debits++
		}
		return w.write(r)
	})
	switch {
	case err != nil:
		return nil, err
	case debits != credits:
		return nil, fault.Refuse(message.New("journal.flexi_sides"))
	case int(w.count)+credits == flexiPage:
		w.j.warn(message.New("journal.flexi_twenty"))
	}
	return w.j, w.finish()
}

// ReadFlexiBalance lays the records of obratova-predvaha out as a printed trial balance.
func ReadFlexiBalance(source io.Reader) (s *sheet.Sheet, warnings []*message.Message, err error) {
	s = &sheet.Sheet{Rows: []sheet.Row{{Number: 1, Cells: sheet.Texts("Obratová předvaha")}, {Number: 2, Cells: sheet.Texts("Účet", "Název účtu")}}}
	type figure struct{ key, heading string }
	var figures []figure
	var budget sheet.Budget
	err = eachFlexiRow(source, func(row flexiRow) error {
		if len(s.Rows) == 2 {
			for _, f := range []figure{
				{"pocatekMd", "Počáteční stav MD"}, {"pocatekDal", "Počáteční stav Dal"}, {"obratMdVyb", "Obrat MD"}, {"obratDalVyb", "Obrat Dal"},
				{"zustatekMd", "Konečný stav MD"}, {"zustatekDal", "Konečný stav Dal"}, {"zustatek", "Konečný stav"},
			} {
				if _, has := row[f.key]; has && (f.key != "zustatek" || row["zustatekMd"] == "") {
					figures, s.Rows[1].Cells = append(figures, f), append(s.Rows[1].Cells, sheet.Text(f.heading))
				}
			}
		}
		cells := sheet.Texts(row.code("ucet"), cmp.Or(string(row["nazevUctu"]), row.name("ucet")))
		for _, f := range figures {
			cells = append(cells, sheet.Cell{Text: string(row[f.key]), Exact: row[f.key] != ""})
		}
		return budget.Append(s, len(s.Rows)+1, cells)
	})
	s.Rows[0].Width, s.Rows[1].Width = fault.MaxColumns, fault.MaxColumns
	if len(s.Rows)-2 == flexiPage {
		warnings = append(warnings, message.New("journal.flexi_twenty"))
	}
	return s, warnings, err
}
