package form

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Line is a labelled row of a table.
type Line struct {
	Label  string
	Indent int
	// IsAccount marks a line with an account's number.
	IsAccount bool
	// Values has one for each period, which is NaN where there is none. A heading has none at all.
	Values []float64
}

// entry is a line in its place in the statement.
type entry struct {
	Line
	readings [][]string
	total    bool // "Total X", which closes an earlier line "X"
	ofShares bool // a heading such as "As % of sales"
	parent   int  // the line that includes this one, or -1
	section  *Section
}

var sharesHeading = regexp.MustCompile(`(?i)(?:^|[^\d ]) ?% ?(?:of|ze?)\b|\b(?:v|in) ?%|\(%\)`)

// outline finds which lines include which, by "Total" lines and by indentation.
func (f *Form) outline(lines []Line) []entry {
	entries := make([]entry, len(lines))
	opened := map[string]int{}
	var above []int // the lines with less and less indentation
	heading := -1
	allAccounts := !slices.ContainsFunc(lines, func(l Line) bool { return !l.IsAccount && l.Values != nil }) // the numbers are those of rows
	for i, line := range lines {
		e := &entries[i]
		*e = entry{Line: line, parent: -1}
		if slices.Contains([]string{"", "total", "celkem"}, text.Key(line.Label)) && heading >= 0 && addsUp(lines[heading+1:i], line) {
			e.Label = "Total " + lines[heading].Label
		}
		if f.Closed && line.IsAccount && !allAccounts {
			continue
		}
		if line.Values == nil {
			e.Label = strings.ReplaceAll(e.Label, "%", " ")
			e.ofShares = sharesHeading.MatchString(line.Label)
		}
		if e.readings = f.readings(e.Label); len(e.readings) == 0 {
			continue
		}
		if line.Values == nil {
			heading = i
		}
		for len(above) > 0 && lines[above[len(above)-1]].Indent >= line.Indent {
			above = above[:len(above)-1]
		}
		if len(above) > 0 {
			e.parent = above[len(above)-1]
		}
		above = append(above, i)
		words := e.readings[len(e.readings)-1]
		if words[0] != "total" || len(words) == 1 {
			opened[strings.Join(words, " ")] = i
			continue
		}
		e.readings = append(e.readings, words[1:])
		if first, found := opened[strings.Join(words[1:], " ")]; found {
			delete(opened, strings.Join(words[1:], " "))
			closeGroup(entries, first, i)
		}
	}
	return entries
}

// closeGroup makes a total the parent of the lines from its heading down.
func closeGroup(entries []entry, first, total int) {
	entries[total].total, entries[total].parent = true, entries[first].parent
	for i := first; i < total; i++ {
		if entries[i].parent < first || i == first {
			entries[i].parent = total
		}
	}
}

// addsUp reports whether a line with no label of its own is the total of the lines above it.
func addsUp(parts []Line, total Line) bool {
	if len(parts) > 100 || total.Values == nil {
		return false
	}
	sum := 0.0
	for _, part := range parts {
		if part.Values != nil && !math.IsNaN(part.Values[0]) {
			sum += part.Values[0]
		}
	}
	return sum != 0 && math.Abs(sum-total.Values[0]) <= float64(len(parts))/2
}

// placeInSections walks down the statement. The titles say where it starts.
func (f *Form) placeInSections(titles []string, entries []entry) {
	if f.isCashFlow(entries) {
		for i := range entries {
			entries[i].section = f.section(cashFlow)
		}
		return
	}
	current := &Section{Name: "none"}
	for _, title := range titles {
		current = f.nextSection(current, f.readings(strings.ReplaceAll(title, "%", " ")), true)
	}
	for i := range entries {
		e := &entries[i]
		heads := e.Values == nil || i+1 < len(entries) && entries[i+1].Indent > e.Indent && !e.total
		readings := e.readings
		if len(readings) > 0 && readings[0][0] == "total" {
			readings = readings[:1] // a total opens nothing that its heading would
		}
		next := f.nextSection(current, readings, heads)
		// A row that opens a section belongs to it only if it could not stand in the last.
		if e.section = current; current.Apart {
			e.section = next
		}
		current = next
	}
	f.placeUnderTotals(entries)
	f.setSharesApart(entries)
}

// placeUnderTotals serves a statement with no headings, in which "Current liabilities" follows its rows.
func (f *Form) placeUnderTotals(entries []entry) {
	const mostParts = 30
	for i, e := range entries {
		at := slices.IndexFunc(f.Sections, func(s Section) bool {
			return s.Summed && e.Values != nil && slices.ContainsFunc(e.readings, func(words []string) bool { return f.fit(s.Heading, words) >= 0 })
		})
		if at < 0 || e.total || e.section.Apart {
			continue
		}
		sums := make([]float64, len(e.Values))
		for first := i - 1; first >= max(i-mostParts, 0) && entries[first].Values != nil; first-- {
			if addTo(sums, entries[first].Values); agree(sums, e.Values, i-first) {
				for part := first; part < i; part++ {
					entries[part].section = &f.Sections[at]
				}
				break
			}
		}
	}
}

// setSharesApart keeps the figures under "As % of sales", up to the next heading, from passing for money.
func (f *Form) setSharesApart(entries []entry) {
	shares := false
	for i, e := range entries {
		if e.Values == nil && e.Label != "" {
			shares = e.ofShares || shares && entries[i-1].Values == nil
		} else if shares {
			entries[i].section = f.section(analysis)
		}
	}
}

func (f *Form) nextSection(current *Section, readings [][]string, heads bool) *Section {
	for _, words := range readings {
		for i, s := range f.Sections {
			if heads && f.fit(s.Heading, words) >= 0 || !current.Sealed && !slices.Contains(s.NotFrom, current.Name) && f.fit(s.After, words) >= 0 {
				return &f.Sections[i]
			}
		}
	}
	return current
}

const (
	cashFlow = "cash_flow"
	analysis = "analysis"
)

func (f *Form) section(name string) *Section {
	return &f.Sections[slices.IndexFunc(f.Sections, func(s Section) bool { return s.Name == name })]
}

// isCashFlow recognises a cash flow statement with no title, whose "Inventory" is a change and no balance.
func (f *Form) isCashFlow(entries []entry) bool {
	has := func(id string) bool {
		return slices.ContainsFunc(f.Rows, func(row Row) bool {
			return row.ID == id && slices.ContainsFunc(entries, func(e entry) bool {
				return slices.ContainsFunc(e.readings, func(words []string) bool { return f.fit(row.Labels, words) >= 0 })
			})
		})
	}
	return has("operating_cash_flow") && has("other_cash_flow") && !has("total_assets") && !has("sales") && !has("sales_products")
}
