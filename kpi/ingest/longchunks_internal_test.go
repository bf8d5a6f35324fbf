package ingest

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/format"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// untidyLongTable has some of a long table's columns in any order, and rows that are repeated, in doubt or no facts.
// About one in three has a fault.
func untidyLongTable(random *rand.Rand) string {
	pick := func(among ...string) string { return among[random.IntN(len(among))] }
	columns := strings.Fields("entity period item " + pick("value", "value", "value scenario", "actual budget", "value unit", "value currency", "value note"))
	random.Shuffle(len(columns), func(i, j int) { columns[i], columns[j] = columns[j], columns[i] })
	rows := []string{strings.Join(columns, ";")}
	rowOf := func(cells map[string]string) string {
		row := make([]string, len(columns))
		for i, column := range columns {
			if row[i] = cells[column]; random.IntN(20) == 0 {
				row[i] = `"` + row[i] + `"`
			}
		}
		return strings.Join(row, ";")
	}
	items, mark := []string{"sales", "equity", "employees", "Nájem"}, pick(".", ",")
	const facts = 3 * 24 * 4
	faulty := 100 + random.IntN(2*facts)
	for i := range facts {
		number := func() string {
			whole := fmt.Sprint(1 + random.IntN(999))
			return pick(whole, whole, "-"+whole, whole+mark+"5", whole+mark+"125", whole+" 000", "", "-")
		}
		cells := map[string]string{
			"entity": fmt.Sprint(pick("firm", "firm", "Firm"), i/96), "period": fmt.Sprintf(pick("%d-%02d", "%d-%02d", "%d-%02d-28"), 2023+i/48%2, 1+i/4%12),
			"item": items[i%4], "value": number(), "actual": number(), "budget": number(), "scenario": pick("actual", "budget"),
			"unit": pick("", "thousands"), "currency": "CZK", "note": pick("", "a\"b"),
		}
		rows = append(rows, rowOf(cells))
		if i > 60 && random.IntN(15) == 0 {
			rows = append(rows, pick(rows[0], "", rows[len(rows)-1], "\"A note\non two lines\"", rowOf(map[string]string{"period": "Total", "value": "5", "actual": "5"})))
		}
		if i == faulty || i > faulty && i%50 == 0 {
			cells[pick("period", "item", "value", "actual", "currency")] = pick("77", "EUR")
			rows = append(rows, pick(rowOf(cells), rowOf(cells), rowOf(cells)+";5", `"open`))
		}
	}
	return strings.Join(rows, pick("\n", "\r\n", "\r"))
}

// oneByOne hides that the rows could be read in chunks.
type oneByOne struct{ *csvRows }

func TestTinyChunksOfALongTableGiveWhatItsRowsGive(t *testing.T) {
	t.Parallel()
	model, err := catalog.Model(nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	options := Options{NewEntities: true, Mappings: []Mapping{{Label: "Nájem", Item: "fixed_costs"}}}
	const tables = 120
	refused := 0
	for seed := range uint64(tables) {
		random := rand.New(rand.NewPCG(seed, 0))
		text := untidyLongTable(random)
		readAs := func(wrap func(*csvRows) records) (*Result, error) {
			return read("file", model, options, func(r *reading) error {
				file, err := format.Open("file", strings.NewReader(text), "")
				if err != nil {
					return err
				}
				rows := &csvRows{Scanner: sheet.NewScanner(file.Reader(), ';'), file: file}
				rows.ChunkBytes = 1 + random.IntN(300)
				return r.readRecords(wrap(rows), false)
			})
		}
		got, err := readAs(func(rows *csvRows) records { return rows })
		want, wantErr := readAs(func(rows *csvRows) records { return oneByOne{rows} })
		switch {
		case fmt.Sprint(err) != fmt.Sprint(wantErr):
			t.Errorf("seed %d: chunks end in %v, and rows in %v", seed, err, wantErr)
		case err != nil:
			refused++
		case !slices.Equal(slices.Collect(got.Facts.All()), slices.Collect(want.Facts.All())) || !reflect.DeepEqual(got.Report.Warnings, want.Report.Warnings):
			t.Errorf("seed %d: the readings differ", seed)
		}
	}
	if refused < tables/10 || refused > tables*2/3 {
		t.Errorf("%d of %d tables are refused", refused, tables)
	}
}
