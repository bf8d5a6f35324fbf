package pages

import (
	"html/template"
	"net/http"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/safecsv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// table is figures that a page shows as a card, and hands out as CSV at ?csv=KEY.
type table struct {
	Key, Title, Note string
	Footer           string
	Columns          []column
	Rows             []row
	Empty            string // said in place of no rows
	Wide             bool   // its columns are periods, and a narrow screen starts at the latest
	CSV              string // filled in by render
}

type column struct {
	Name   string
	Number bool
	Minor  bool // a phone leaves it out, so that the others fit
}

// row is a line of a table. Its first cell names it; with no other, it heads a group.
type row struct {
	Class string
	Cells []cell
}

type cell struct {
	Text  string
	Note  string // a second, smaller line
	Minor string // what the minor columns say, for a phone
	Hint  string // on hover
	URL   string
	Class string
	Chart template.HTML // before the text

	Number bool
	value  kpi.Value // unrounded, for CSV
}

// columns returns a column of names and then columns of numbers.
func columns(first string, numbers ...string) []column {
	all := []column{{Name: first}}
	for _, name := range numbers {
		all = append(all, column{Name: name, Number: true})
	}
	return all
}

// IsMinor reports whether a phone leaves a column out.
func (t *table) IsMinor(column int) bool { return column < len(t.Columns) && t.Columns[column].Minor }

func (t *table) add(class string, cells ...cell) { t.Rows = append(t.Rows, row{class, cells}) }

// figure returns the cell of a value, which is a dash unless the value is ok.
func figure(value kpi.Value, write func(float64) string) cell {
	if !value.OK() {
		return cell{Text: dash, Class: "muted", Number: true}
	}
	return cell{Text: write(value.Number), Number: true, value: value}
}

func (c cell) toned(tone kpi.Tone) cell {
	// A change that rounds to zero is not coloured as good or bad.
	if (tone == kpi.Good || tone == kpi.Bad) && !readsAsZero(c.Text) {
		c.Class = "toned " + string(tone)
	}
	return c
}

func readsAsZero(text string) bool { return !strings.ContainsAny(text, "123456789") }

// because says why a cell has no value.
func (c cell) because(reason string) cell {
	if !c.value.OK() {
		c.Hint = reason
	}
	return c
}

func (c cell) leadingTo(url string) cell {
	c.URL = url
	return c
}

// written returns a value in words, and a dash for one that is not ok.
func written(value kpi.Value, write func(float64) string) string { return figure(value, write).Text }

// signedPercent writes a relative change, which is in per cent and not in points.
func signedPercent(l locale.Language) func(float64) string {
	return func(share float64) string {
		text := l.Format(string(kpi.Percent), "").Value(share)
		if share >= 0.00005 {
			return "+" + text
		}
		return text
	}
}

func sendCSV(r *route.Request, tables []*table) error {
	key := r.Query("csv")
	i := slices.IndexFunc(tables, func(t *table) bool { return t != nil && t.Key == key })
	if i < 0 {
		return route.Refuse(http.StatusNotFound, message.New("problem.page_no_table", message.Quoted("Key", key)))
	}
	rows := make([][]safecsv.Cell, 1, len(tables[i].Rows)+1)
	for _, c := range tables[i].Columns {
		rows[0] = append(rows[0], safecsv.Text(c.Name))
	}
	for _, row := range tables[i].Rows {
		cells := make([]safecsv.Cell, len(rows[0]))
		for j, c := range row.Cells {
			cells[j] = safecsv.Text(c.Text)
			if c.Number {
				cells[j] = safecsv.Number(c.value)
			}
		}
		rows = append(rows, cells)
	}
	r.Attachment(key + ".csv")
	r.Type("csv", "utf-8")
	return safecsv.Write(r, language(r), rows)
}
