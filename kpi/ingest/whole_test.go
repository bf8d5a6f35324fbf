package ingest_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// TestWholeOutput compares all that a statement gives, so that a spurious fact fails.
// With UPDATE=1 it writes the results instead, to be checked by eye.
func TestWholeOutput(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob("testdata/statements/*")
	if paths = slices.DeleteFunc(paths, func(path string) bool { return filepath.Ext(path) == ".want" }); len(paths) == 0 {
		t.Fatal("found no statements")
	}
	model := modelOf(t)
	for _, path := range paths {
		name := filepath.Base(path)
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			result, err := ingest.Read(name, strings.NewReader(fixture(t, "statements/"+name)), model, ingest.Options{NewEntities: true})
			got := fmt.Sprintln("refused:", err)
			if err == nil {
				got = printReading(result)
			}
			if os.Getenv("UPDATE") != "" {
				if err := os.WriteFile(path+".want", []byte(got), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			if want := fixture(t, "statements/"+name+".want"); got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
		})
	}
}

// printReading gives the report, every fact, and the tree of each statement's last period.
func printReading(result *ingest.Result) string {
	var out strings.Builder
	fmt.Fprintln(&out, result.Report.Summary)
	for _, warning := range result.Report.Warnings {
		fmt.Fprintln(&out, "warning:", warning)
	}
	for _, q := range result.Report.Questions {
		fmt.Fprintln(&out, "question:", q.Text, q.Items)
	}
	out.WriteString(printFacts(result))
	for _, s := range result.Statements {
		if slices.ContainsFunc(result.Statements, func(other kpi.Statement) bool { return other.Kind == s.Kind && other.Period.Last > s.Period.Last }) {
			continue
		}
		fmt.Fprintf(&out, "\n%s %s\n", s.Kind, s.Period)
		for _, line := range s.Lines {
			for parent := line.Parent; parent > 0; parent = s.Lines[parent-1].Parent {
				out.WriteString("  ")
			}
			if line.Subtracted {
				out.WriteString("less ")
			}
			fmt.Fprintf(&out, "%s %.12g %v\n", line.Name, line.Amount, line.Into)
		}
	}
	return out.String()
}

func TestAnswersSettleTheirQuestions(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{"unknown-unit.csv": "2024 sales=9e5", "netto-mistyped.csv": "2024 fixed_assets=4.6e5"} {
		file, options := fixture(t, "statements/"+name), ingest.Options{NewEntities: true}
		asked, err := ingest.Read(name, strings.NewReader(file), modelOf(t), options)
		if err != nil || len(asked.Report.Questions) != 1 {
			t.Fatalf("%s: got %+v and the error %v, want one question", name, asked, err)
		}
		answered, err := ingest.Read(name, strings.NewReader(file), modelOf(t), options.Answered(asked.Report.Questions[0].Answers[0]))
		if err != nil || answered.Report.Questions != nil {
			t.Fatalf("%s: got %+v and the error %v, want no question", name, answered, err)
		}
		expectFacts(t, answered, nil, want)
	}
}

func TestStatementsOutrankWorkings(t *testing.T) {
	t.Parallel()
	page := func(rows ...string) string {
		return "<table><tr><td>" + strings.ReplaceAll(strings.Join(rows, "<tr><td>"), "|", "<td>") + "</table>"
	}
	scene{
		file: "<html><p>Income statement</p>" + page("|2023|2024", "Revenue|810|930", "Cost of sales|470|520", "Net income|340|410") +
			"<p>Segment summary</p>" + page("|2022|2023|2024", "Revenue|210|260|300") + "</html>",
		want: "2024 sales=930\n2022 sales=-", warns: []string{"which was used"},
	}.check(t)
}
