package ingest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// statutoryRows is how many known rows make a table a statement, and not a selection of figures.
const statutoryRows = 6

// survey finds each table's title, its sums and its standing. It reads no figure into an item, and so refuses nothing.
func (r *reading) survey(tables []*table.Table, cover []string) (sources []*sourceTable) {
	general := table.TitleOf(cover)
	general.Scenario = ""
	for _, t := range tables {
		realignLiabilities(t)
		markParent(t)
		source := &sourceTable{Table: t, used: make([]bool, len(t.Lines)), standing: standingOf(t)}
		for i, column := range t.Columns {
			if source.isTrailing() && column.When.IsDate() {
				t.Columns[i].When.Months, t.Columns[i].When.Trailing = 12, true
			}
		}
		nearby := table.TitleOf(t.Notes)
		nearby.Scenario = ""
		source.title = r.titleOf(t.Sheet, t.Titles).Or(nearby)
		if n := len(sources); n > 0 && source.runsOnFrom(sources[n-1]) {
			source.title = source.title.Or(sources[n-1].title)
			source.standing.titled, source.standing.consolidated = sources[n-1].standing.titled, sources[n-1].standing.consolidated
		}
		sources = append(sources, source)
	}
	report := isReport(sources) && slices.ContainsFunc(sources, func(t *sourceTable) bool { return t.standing.titled })
	for _, t := range sources {
		if t.title = t.title.Or(general); !report || t.standing.titled {
			r.observe(t.Table)
		}
	}
	for _, t := range sources {
		if r.knowsLabels(t.Table) && !r.isTrialBalance(t) && !r.isKeyed(t) && (!report || !t.standing.isNote) {
			r.findStatement(t)
		}
	}
	shareFormsPeriod(sources)
	return sources
}

// markParent serves a header that has its periods twice, under the titles "Group" and "Company" in either order.
func markParent(t *table.Table) {
	half := len(t.Columns) / 2
	if half == 0 || !slices.EqualFunc(t.Columns[:half], t.Columns[half:], func(a, b table.Column) bool { return a.Heading == b.Heading }) {
		return
	}
	titled := func(names ...string) int {
		return slices.IndexFunc(t.Titles, func(title string) bool { return slices.Contains(names, strings.TrimPrefix(text.Key(title), "the ")) })
	}
	group, parent := titled("group", "consolidated", "consolidated group", "consolidated entity"), titled("parent", "company", "parent company", "parent entity")
	if group < 0 || parent < 0 {
		return
	}
	own := t.Columns[half:]
	if parent < group {
		own = t.Columns[:half]
	}
	for i := range own {
		own[i].Marks |= table.Secondary
	}
}

// shareFormsPeriod gives a part of the Czech statements that says only "current" and "prior" the period of the part before it.
func shareFormsPeriod(sources []*sourceTable) {
	var dated *sourceTable
	for _, t := range sources {
		switch {
		case !t.statutory:
		case t.title.When.HasYear():
			dated = t
		case dated != nil && slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.Marks.Has(table.Prior) }):
			t.title.When = dated.title.When
		}
	}
}

func (r *interpreter) observe(t *table.Table) {
	var amounts, all []number.Number
	english := 0
	for _, line := range t.Lines {
		if line.Values != nil && english < statutoryRows && r.vocabulary.keys[line.Label] == nil && r.vocabulary.knows(line.Label) && form.English().Knows(line.Label) {
			english++
		}
		item := r.vocabulary.named(line.Label)
		isMoney := line.Account != "" || r.vocabulary.knows(line.Label) && (item == nil || item.Unit == kpi.Money)
		for _, value := range line.Values {
			if n, ok := value.Number(); ok {
				if r.numbers.Observe(n); isMoney && !value.Exact {
					amounts = append(amounts, n)
				}
				if !value.Exact && !n.Percent {
					all = append(all, n)
				}
			}
		}
	}
	if english > 1 && !slices.ContainsFunc(all, func(n number.Number) bool { return n.Doubt() == number.Point }) {
		r.numbers.ObserveAmounts(all)
	}
	if r.numbers.ObserveAmounts(amounts); english == statutoryRows {
		r.numbers.ObserveEnglishStatement()
	}
	if english >= statutoryRows/2 && !t.Separated {
		r.numbers.ObserveEnglishPage()
	}
}

// isKeyed reports whether the labels are the items' keys, as in a table that a program wrote.
func (r *request) isKeyed(t *sourceTable) bool {
	keys, others := 0, 0
	for _, line := range t.Lines {
		if r.vocabulary.keys[line.Label] != nil {
			keys++
		} else if line.Values != nil && r.vocabulary.knows(line.Label) {
			others++
		}
	}
	return keys > others
}

// findStatement finds the sums in the columns that will be read, and matches the lines with a form.
func (r *reading) findStatement(t *sourceTable) {
	for i, column := range t.Columns {
		if r.objection(t, column) == nil && t.isRead(column) {
			t.read = append(t.read, i)
		}
	}
	if t.read == nil {
		return
	}
	titles := append([]string{t.Sheet}, t.Titles...)
	lines, undecided := r.amountsOf(t, r.numbers)
	t.statement = form.Read(titles, lines)
	if r.numbers.PointIsDecimal && t.statement.IsTranslated() && t.statement.IsUsual(number.Point) {
		r.numbers.PointIsDecimal = false // commas part the cells, but the language groups thousands with points
		lines, undecided = r.amountsOf(t, r.numbers)
		t.statement = form.Read(titles, lines)
	}
	if undecided != 0 { // where two readings compete, the one that adds up wins
		grouping := r.numbers.Grouping(undecided)
		lines, _ = r.amountsOf(t, grouping)
		if grouped := form.Read(titles, lines); grouped.Sums() > t.statement.Sums()+1 || grouped.IsUsual(undecided) && grouped.Sums() >= max(t.statement.Sums(), 2) {
			r.numbers, t.statement = grouping, grouped
		}
	}
	t.statutory = t.statement.Form == form.Czech() && (len(t.statement.Lines) >= statutoryRows || t.statement.Lines["other_cash_flow"] != nil)
	t.standing.judge(t.statement, len(t.read))
	t.doubtForeignMillions()
}

// amountsOf returns a table's lines as numbers, each column in its own unit. Where the
// convention leaves a mark undecided, it is taken as decimal, and returned.
func (r *request) amountsOf(t *sourceTable, numbers number.Convention) (lines []form.Line, undecided number.Mark) {
	lines = make([]form.Line, len(t.Lines))
	for i, line := range t.Lines {
		if lines[i] = (form.Line{Label: line.Label, Indent: line.Indent, Bold: line.Bold, IsAccount: line.Account != ""}); line.Values == nil {
			continue
		}
		lines[i].Values = make([]float64, len(t.read))
		for at, column := range t.read {
			n, ok := line.Value(column).Figure() // a bad cell is refused if its line is used
			value, decided := numbers.Value(n)
			if !decided {
				undecided = n.Doubt()
				value, _ = (&number.Convention{Stated: undecided}).Value(n)
			}
			unit := t.Columns[column].Unit.Or(t.title.Unit)
			if lines[i].Values[at] = value * r.rescaling(t.unitAt(i, column, unit), unit); !ok || n.Percent {
				lines[i].Values[at] = math.NaN()
			}
		}
	}
	dropPerShare(t.Lines, lines)
	t.partOf = addUpLines(t.Lines, lines)
	return lines, undecided
}

// dropPerShare blanks "Dividends USD" among lines such as "Revenue USD Mil": it is money for one share.
func dropPerShare(lines []table.Line, amounts []form.Line) {
	scaled := 0
	for _, line := range lines {
		if line.Unit.Scale > 1 && line.Unit.Currency != "" {
			scaled++
		}
	}
	for i := 0; i < len(lines) && scaled > 1; i++ {
		if lines[i].Unit.Scale == 0 && number.UnitOf(lines[i].Label).Currency != "" && !slices.ContainsFunc(amounts[i].Values, func(v float64) bool { return math.Abs(v) >= 1000 }) {
			lines[i].Values, amounts[i].Values = nil, nil
		}
	}
}

// rescaling turns a figure in a unit of its own into that of its column.
func (r *request) rescaling(own, column number.Unit) float64 {
	return cmp.Or(r.opts.Scale, own.Scale, 1) / cmp.Or(r.opts.Scale, column.Scale, 1)
}

// addUpLines leaves one line of a label that comes for each segment or the like: that for the whole, or
// else the first, with the sum. It returns the line that each of the others is counted in.
func addUpLines(lines []table.Line, amounts []form.Line) (partOf map[int]int) {
	if !slices.ContainsFunc(lines, func(line table.Line) bool { return line.Part != "" }) {
		return nil
	}
	partOf = map[int]int{}
	kept := map[string]int{}
	for i, line := range lines {
		key := line.Account + text.Key(line.Label)
		if first, seen := kept[key]; line.Values != nil && (!seen || line.Part == "" && lines[first].Part != "") {
			kept[key] = i
		}
	}
	for i, line := range lines {
		whole := kept[line.Account+text.Key(line.Label)]
		if line.Part == "" || line.Values == nil || whole == i {
			continue
		}
		for column, value := range amounts[i].Values {
			if sum := &amounts[whole].Values[column]; math.IsNaN(*sum) && lines[whole].Part != "" {
				*sum = value
			} else if !math.IsNaN(value) && lines[whole].Part != "" {
				*sum = number.Round(*sum + value)
			}
			amounts[i].Values[column] = math.NaN()
		}
		partOf[i], amounts[i].Label = whole, ""
	}
	return partOf
}

// realignLiabilities serves a Czech balance sheet whose liabilities, with their two columns, run on under the four of its assets.
func realignLiabilities(t *table.Table) {
	if len(t.Columns) != 4 || !t.Columns[0].Marks.Has(table.Gross) || !t.Columns[1].Marks.Has(table.Correction) {
		return
	}
	start := slices.IndexFunc(t.Lines, func(line table.Line) bool {
		return strings.HasPrefix(text.Key(line.Label), "pasiva celkem") && slices.ContainsFunc(line.Values, isAmount)
	})
	if start < 0 {
		return
	}
	var filled []int
	for column, value := range t.Lines[start].Values {
		if isAmount(value) {
			filled = append(filled, column)
		}
	}
	if len(filled) != 2 || filled[0] == 2 {
		return
	}
	for i, line := range t.Lines[start:] {
		if line.Values != nil {
			t.Lines[start+i].Values = []table.Value{{}, {}, line.Value(filled[0]), line.Value(filled[1])}
		}
	}
}
