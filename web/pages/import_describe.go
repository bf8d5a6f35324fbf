package pages

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// importReading tells how a file was read, both before it is stored and after.
type importReading struct {
	Summary, Format, Amounts     string
	Before                       []string             // the remembered answers that were used
	Remarks                      []locale.Translation // the reader's
	Changes, Recognised, LeftOut *table
}

// importWords puts what the readers report into the user's language and names.
type importWords struct {
	locale.Language
	view *workspace.View
}

func (w importWords) reading(report ingest.Report, changes []workspace.FactChange, changed int) importReading {
	reading := importReading{
		Format: w.format(report.Format), Amounts: w.amounts(report), Changes: w.changes(changes, changed),
		Remarks: message.Stored(w.Language, report.Warnings, report.WarningMessages), Before: w.answeredBefore(report.Settled),
		Recognised: &table{Title: w.T("intake.reading.recognised"), Columns: w.columns("label", "read_as", "place")},
		LeftOut:    &table{Title: w.T("intake.reading.left_out"), Note: w.T("intake.reading.left_out_note"), Columns: w.columns("label", "place")},
	}
	if report.SummaryMessage != nil {
		reading.Summary = report.SummaryMessage.In(w.Language)
	}
	for _, row := range report.Recognised {
		item := cell{Text: w.item(row.Item)}
		if row.Sign < 0 {
			item.Note = w.T("intake.mapping.opposite")
		}
		reading.Recognised.add("", cell{Text: rowLabel(row)}, item, cell{Text: w.Place(row.Place), Class: "muted"})
	}
	if kept := len(report.LeftOut) - len(report.Uncounted()); kept > 0 {
		reading.Recognised.Note = w.N("plain.kept", kept)
	}
	for _, row := range report.Uncounted() {
		reading.LeftOut.add("", cell{Text: rowLabel(row)}, cell{Text: w.Place(row.Place), Class: "muted"})
	}
	return reading
}

func rowLabel(row ingest.Row) string { return strings.TrimSpace(row.Account + " " + row.Label) }

func (w importWords) columns(ids ...string) []column {
	return each(ids, func(id string) column {
		return column{Name: w.T("intake.column." + id), Number: id == "old" || id == "new"}
	})
}

func (w importWords) changes(changes []workspace.FactChange, changed int) *table {
	t := &table{Title: w.T("intake.reading.changes"), Columns: w.columns("item", "period", "old", "new")}
	if len(changes) < changed {
		t.Note = w.T("intake.reading.sample", "Shown", w.Number(float64(len(changes)), 0), "Total", w.Number(float64(changed), 0))
	}
	several := slices.ContainsFunc(changes, func(c workspace.FactChange) bool { return c.Entity != changes[0].Entity })
	for _, change := range changes {
		write := func(number float64) string { return w.exact(change.Unit, change.Currency, number) }
		item, period := cell{Text: w.item(change.Item)}, cell{Text: w.Period(change.Period)}
		if several {
			item.Note = w.entity(change.Entity)
		}
		if change.Scenario != kpi.Actual {
			period.Note = scenarioName(w.Language, change.Scenario)
		} else if change.Provisional {
			period.Note = w.T("figures.so_far.mark")
		}
		before, after := figure(change.Old, write), figure(change.New, write)
		item.Minor, after.Minor = dotted(period.Text, period.Note), t.Columns[2].Name+": "+before.Text
		t.add("", item, period, before, after)
	}
	t.Columns[1].Minor, t.Columns[2].Minor = true, true // or amounts would be cut, and read as others
	return t
}

// exact writes a figure with all its digits, so that no change looks like none.
func (w importWords) exact(unit kpi.Unit, currency string, number float64) string {
	switch {
	case isPercentage(unit):
		return allDigits(w.Language, 100*number) + "\u00a0" + w.T("unit."+string(unit))
	case unit == kpi.Money:
		return w.Format(string(unit), currency).Exact(number)
	}
	return allDigits(w.Language, number)
}

// allDigits writes as many decimals as the number has, short of binary noise.
func allDigits(l locale.Language, number float64) string {
	if number == math.Trunc(number) {
		return l.Number(number, 0)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', 14, 64), 64) // what was just written can be read
	_, decimals, _ := strings.Cut(strconv.FormatFloat(rounded, 'f', -1, 64), ".")
	return l.Number(rounded, len(decimals))
}

func (w importWords) item(key string) string {
	if indicator, err := w.view.Model().Indicator(key); err == nil {
		return indicator.NameIn(string(w.Language))
	}
	return key
}

func (w importWords) entity(key string) string {
	if entity, err := w.view.Entity(key); err == nil {
		return entity.Title()
	}
	return key
}

func (w importWords) format(format string) string {
	var pairs []string
	for _, kind := range []string{"Czech statements", "English statements", "trial balance", "journal", "general ledger", "account balances", "long table", "table", "rows"} {
		pairs = append(pairs, kind, w.T("intake.format."+strings.ToLower(strings.ReplaceAll(kind, " ", "_"))))
	}
	return strings.NewReplacer(pairs...).Replace(format)
}

func (w importWords) amounts(report ingest.Report) string {
	scale := strconv.FormatFloat(report.Scale, 'f', -1, 64)
	switch {
	case report.Scale == 0:
		return dotted(w.T("intake.reading.mixed_scales"), report.Currency)
	case slices.Contains(usualScales(), scale):
		return dotted(w.T("intake.question.scale."+scale), report.Currency)
	}
	return dotted("× "+allDigits(w.Language, report.Scale), report.Currency)
}

// inputGroup is the items of one chapter of the catalog that take facts.
type inputGroup struct {
	Key, Name string
	items     []*kpi.Indicator
	Items     []link // with their keys as URL
}

// customInputs is the key of the group of items that the catalog has no chapter for.
const customInputs = "custom"

func inputGroups(l locale.Language, model *kpi.Model) []inputGroup {
	groups := each(catalog.Groups(), func(g catalog.Group) inputGroup { return inputGroup{Key: g.Key, Name: g.NameIn(string(l))} })
	groups = append(groups, inputGroup{Key: customInputs, Name: l.T("pages.ratios.custom")})
	for _, item := range model.Indicators() {
		if !item.IsInput() {
			continue
		}
		// The last group takes what no other does.
		g := &groups[cmp.Or(slices.IndexFunc(groups, func(g inputGroup) bool { return g.Key == item.Group })+1, len(groups))-1]
		g.items, g.Items = append(g.items, item), append(g.Items, link{Name: item.NameIn(string(l)), URL: item.Key})
	}
	return slices.DeleteFunc(groups, func(g inputGroup) bool { return len(g.items) == 0 })
}
