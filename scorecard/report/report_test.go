package report_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/scorecard/report"
)

// extras go after the stairlift maker's own indicators, and use what the catalog does not.
const extras = `
  - {key: yield, unit: percent, formula: "irr(-total_assets, ebit, ebit, total_assets)"}
  - {key: worth, unit: money, formula: "npv(wacc, ebit, -ebit / 2) - (sales - (cash - 1)) / -(2 ^ -2) / (3 / 4)"}
  - {key: plan, unit: money, formula: "present_value(year_ago(ebit), wacc, 1, 0.02)"}
  - {key: logic, unit: number, formula: "(ebit > 0 and not (cash == 0 or debt != debt)) + if(debt, 2, 3) - 2 ^ 2"}
  - {key: bank, unit: money, formula: "banked(eva - 65000000, 0.4, bonus_bank_opening)"}
  - {key: half_bank, unit: money, formula: "banked(total_assets, 0.4, bonus_bank_opening) / 2"}
  - {key: annuity, unit: percent, formula: "rate(10, ebitda, -total_assets, cash)"}
scorecards:
  - key: card
    name: Příliš žluťoučký kůň 🐎
    grain: year
    mission: Ďábelské ódy
    perspectives:
      - key: money
        name: =HYPERLINK("http://example.com")
        objectives:
          - key: value
            name: Create value
            owner: Finance director
            measures:
              - {kpi: eva, at_least: 70000000}
              - {kpi: sales, at_least: 1, wallboard: true}
              - {kpi: on_time_delivery, at_least: 95%}
              - {kpi: current_ratio, between: [1.5, 2.5]}
`

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// stairlifts is the published case in 2017, its facts edited by pairs of old and new text.
func stairlifts(t *testing.T, scorecardEdit *strings.Replacer, factEdits ...string) report.Subject {
	t.Helper()
	definitions, err := os.ReadFile("../../examples/cases/stairlifts/bellwether.yaml")
	check(t, err)
	facts, err := os.ReadFile("../../examples/cases/stairlifts/facts.csv")
	check(t, err)
	file, err := config.Parse("f.yaml", []byte(string(definitions)+scorecardEdit.Replace(extras)), config.DefinitionsOnly)
	check(t, err)
	read, err := ingest.Read("facts.csv", strings.NewReader(strings.NewReplacer(factEdits...).Replace(string(facts))), file.Model, ingest.Options{})
	check(t, err)
	year := kpi.Calendar{}.Year(2017)
	return report.Subject{
		Scorer: file.Scorers[0], Evaluator: file.Model.Evaluator(read.Facts), Period: year, Made: time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC),
		Notes:       []scorecard.Note{{Measure: "eva", Period: year, Text: "Nová hala stála víc."}, {Measure: "sales", Period: year, Text: "Export drží."}},
		Initiatives: []scorecard.Initiative{{Objective: "value", Title: "Prodat přebytečný sklad", State: scorecard.Planned, Start: "2018-02-01", Due: "2018-06-30", Cost: new(45_000.0)}},
	}
}

var unchanged = strings.NewReplacer()

func written(tb testing.TB, write func(io.Writer) error) []byte {
	tb.Helper()
	var file bytes.Buffer
	check(tb, write(&file))
	return file.Bytes()
}

// pagesOf reads a PDF as poppler does.
func pagesOf(t *testing.T, write func(io.Writer) error) []string {
	t.Helper()
	command := exec.CommandContext(t.Context(), testenv.Require(t, "pdftotext"), "-layout", "-", "-")
	command.Stdin = bytes.NewReader(written(t, write))
	output, err := command.Output()
	check(t, err)
	pages := strings.Split(strings.TrimSuffix(string(output), "\f"), "\f")
	for i, page := range pages {
		pages[i] = strings.Join(strings.Fields(page), " ")
	}
	return pages
}

func wantText(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("%q is not in: %s", part, got)
		}
	}
	if strings.ContainsAny(got, "⟦") {
		t.Errorf("a message is missing: %s", got)
	}
}

func TestTheBoardReportHasEveryPart(t *testing.T) {
	subject := stairlifts(t, unchanged)
	pages := pagesOf(t, report.New(subject).WriteBoard)
	wantText(t, pages[0], "Příliš žluťoučký kůň", "Finance director", "EVA fell by 17.7 M CZK", "75.0 % has data", "against the period before (2016)")
	wantText(t, pages[1], "Create value 2 targets missed")
	wantText(t, strings.Join(pages[1:], " "), "Scorecard", "Strategy map", "Ďábelské ódy", "Nová hala stála víc.", "Export drží.",
		"Prodat přebytečný sklad", "due 30 Jun 2018", "from 1 Feb 2018", "45.0 k CZK", "Financial health", "IN05", "2015 2016 2017", "The EVA pyramid", "NOPAT margin")

	subject.Language = locale.Czech
	wantText(t, strings.Join(pagesOf(t, report.New(subject).WriteBoard), " "), "Strategická mapa", "Finanční zdraví", "17,7 mil. Kč")
}

func TestTheSummaryAndTheStaffPageKeepToOnePage(t *testing.T) {
	var many strings.Builder
	for i := range 40 {
		fmt.Fprintf(&many, "              - {key: m%d, kpi: eva, name: %s, at_least: 1e9, wallboard: true}\n", i, strings.Repeat("Very long name ", 12))
	}
	r := report.New(stairlifts(t, strings.NewReplacer("            measures:\n", "            measures:\n"+many.String())))
	pages := pagesOf(t, r.WriteBoard)
	wantText(t, pages[0], "more targets were missed")
	if !strings.HasPrefix(pages[1], "Scorecard") {
		t.Errorf("the second page starts with %.60q", pages[1])
	}
	if pages := pagesOf(t, r.WriteStaff); len(pages) != 1 {
		t.Errorf("the staff's page is %d pages", len(pages))
	}
}

func TestTheStaffSeeWallboardMeasuresOnly(t *testing.T) {
	r := report.New(stairlifts(t, unchanged))
	wantText(t, pagesOf(t, r.WriteStaff)[0], "The solid line shows 2015 to 2017")
	for _, text := range []string{pagesOf(t, r.WriteStaff)[0], r.StaffSummary()} {
		wantText(t, text, "Sales", "On target")
		for _, hidden := range []string{"EVA", "Off target", "At risk", "Export", "Finance director"} {
			if strings.Contains(text, hidden) {
				t.Errorf("%q shows in: %s", hidden, text)
			}
		}
	}
}

func TestAPeriodWithoutFiguresSaysSo(t *testing.T) {
	subject := stairlifts(t, unchanged)
	subject.Period = kpi.Calendar{}.Year(2040)
	r := report.New(subject)
	wantText(t, strings.Join(pagesOf(t, r.WriteBoard), " "), "No data", "There are no financial statements", "No figure for")
	written(t, r.WriteWorkbook)
}
