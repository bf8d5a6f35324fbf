//go:build linux

package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	firstYear      = 2015
	months         = 120
	itemsPerMonth  = 24
	factsPerEntity = months * itemsPerMonth
	lastMonth      = "2024-12"

	// The parameters of every entity.
	wacc, taxRate = 0.09, 0.21
)

// dataset is a made-up group. An entity's figures depend on the seed and its own
// number alone, so a larger dataset begins with a smaller one.
type dataset struct {
	seed     uint64
	entities int
}

// files is a dataset on disk.
type files struct {
	dataset
	facts      string // a tidy CSV
	entityList string // a configuration of the entities
	scorecards string // the same, with a scorecard for each
}

// keyOf names an entity and its scorecard.
func keyOf(entity int) string { return fmt.Sprintf("e%04d", entity) }

func (d dataset) writeInto(dir string) (files, error) {
	f := files{d, filepath.Join(dir, "facts.csv"), filepath.Join(dir, "entities.yaml"), filepath.Join(dir, "scorecards.yaml")}
	return f, errors.Join(
		os.MkdirAll(dir, 0o750),
		writeFile(f.facts, d.writeFacts),
		writeFile(f.entityList, d.writeEntities),
		writeFile(f.scorecards, d.writeScorecards))
}

func writeFile(path string, write func(io.Writer)) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	write(out)
	return errors.Join(out.Flush(), file.Close())
}

func (d dataset) writeFacts(w io.Writer) {
	fmt.Fprintln(w, "entity,period,item,value")
	var text []byte
	for entity := range d.entities {
		f := newFirm(rand.New(rand.NewPCG(d.seed, uint64(entity))))
		for month := range kpi.Month(months) {
			start := fmt.Sprintf("%s,%s,", keyOf(entity), kpi.MonthOf(firstYear, 1)+month)
			text = text[:0]
			for _, line := range f.nextMonth() {
				text = append(append(append(text, start...), line.item...), ',')
				text = append(strconv.AppendFloat(text, float64(line.hundredths)/100, 'f', -1, 64), '\n')
			}
			_, _ = w.Write(text) // the buffer keeps the error
		}
	}
}

// firm makes up statements that balance, with the occasional loss.
type firm struct {
	random *rand.Rand
	size   int64 // a usual month's sales
}

type line struct {
	item       string
	hundredths int64
}

func newFirm(random *rand.Rand) *firm { return &firm{random, 20e6 + random.Int64N(300e6)} }

// share returns from low to high thousandths of an amount. Whole numbers give the same data on every processor.
func (f *firm) share(amount, low, high int64) int64 {
	return amount * (1000*low + f.random.Int64N(1000*(high-low))) / 1e6
}

func (f *firm) nextMonth() [itemsPerMonth]line {
	f.size = f.share(f.size, 985, 1020)
	sales := f.share(f.size, 850, 1150)
	consumption, personnel := f.share(sales, 550, 650), f.share(f.size, 220, 260)
	depreciation, interest := f.share(f.size, 40, 50), f.share(f.size, 8, 14)
	operating := sales - consumption - personnel - depreciation
	tax := max(0, operating-interest) * 21 / 100
	profit := operating - interest - tax

	fixed, inventory := f.share(f.size, 5000, 5500), f.share(f.size, 1200, 1600)
	receivables, cash := f.share(sales, 1500, 2000), f.share(f.size, 500, 2000)
	current := inventory + receivables + cash
	payables, debt := f.share(f.size, 2000, 2600), f.share(f.size, 2200, 2600)
	equity := fixed + current - payables - debt
	return [...]line{
		{"sales", sales}, {"cost_of_sales", f.share(sales, 680, 760)}, {"production_consumption", consumption},
		{"personnel_costs", personnel}, {"depreciation", depreciation}, {"operating_profit", operating},
		{"interest_expense", interest}, {"income_tax", tax}, {"net_income", profit},
		{"operating_cash_flow", f.share(profit+depreciation, 700, 1300)}, {"capex", f.share(depreciation, 500, 1800)},
		{"total_assets", fixed + current}, {"fixed_assets", fixed}, {"current_assets", current},
		{"inventory", inventory}, {"receivables_short", receivables}, {"cash", cash},
		{"equity", equity}, {"prior_years_result", f.share(equity, 400, 450)}, {"total_liabilities", payables + debt},
		{"current_liabilities", payables}, {"debt", debt},
		{"employees", 100 * (5 + personnel/4e6)}, {"units_sold", 100 * (sales / 50e3)},
	}
}

func (d dataset) writeEntities(w io.Writer) {
	fmt.Fprintln(w, "version: 1\nentities:")
	for entity := range d.entities {
		fmt.Fprintf(w, "  - {key: %s, currency: CZK, parameters: {wacc: %v, tax_rate: %v}}\n", keyOf(entity), wacc, taxRate)
	}
}

// measured are a scorecard's 40 indicators.
const measured = `
	eva nopat rona value_spread eva_margin roe roa roce ros ebit
	sales gross_profit gross_margin ebitda ebitda_margin ebit_margin operating_margin net_income return_on_costs value_added
	cash current_ratio quick_ratio cash_ratio net_working_capital equity_ratio interest_cover free_cash_flow cash_flow_margin in05
	asset_turnover inventory_turnover receivables_turnover fixed_asset_turnover capital_turnover
	sales_per_employee value_added_per_employee value_added_margin fixed_asset_cover units_sold`

func (d dataset) writeScorecards(w io.Writer) { d.writeScorecardsOf(w, measured) }

// writeScorecardsOf sets each target at the value of a year before, so that about half
// are missed. The last is out of reach, so that every scorecard has an alert to wait for.
func (d dataset) writeScorecardsOf(w io.Writer, indicators string) {
	d.writeEntities(w)
	fmt.Fprintf(w, "limits: {requests_per_second: 1000000}\nscorecards:\n  - key: %[1]s\n    entity: %[1]s\n    grain: month\n    perspectives: &shared\n", keyOf(0))
	writePerspectives(w, indicators, func(key string) string {
		if strings.HasSuffix(indicators, " "+key) {
			return "year_ago(" + key + ") * 10"
		}
		return "year_ago(" + key + ")"
	})
	for entity := 1; entity < d.entities; entity++ {
		fmt.Fprintf(w, "  - {key: %[1]s, entity: %[1]s, grain: month, perspectives: *shared}\n", keyOf(entity))
	}
}

func writePerspectives(w io.Writer, indicators string, target func(key string) string) {
	for perspective := range slices.Chunk(strings.Fields(indicators), 10) {
		fmt.Fprintf(w, "      - key: around_%s\n        objectives:\n", perspective[0])
		for objective := range slices.Chunk(perspective, 2) {
			fmt.Fprintf(w, "          - key: raise_%s\n            measures:\n", objective[0])
			for _, key := range objective {
				fmt.Fprintf(w, "              - {kpi: %s, at_least: %s}\n", key, target(key))
			}
		}
	}
}
