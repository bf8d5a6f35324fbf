package form

import (
	"slices"
	"strings"
)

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
	f.placeByTotals(entries)
	f.setSharesApart(entries)
}

// placeByTotals serves a statement with no headings, in which "Current liabilities" follows or leads its rows.
func (f *Form) placeByTotals(entries []entry) {
	const mostParts = 30
	summed := make([]int, len(entries)) // the section that each line is the total of, or -1
	for i, e := range entries {
		summed[i] = slices.IndexFunc(f.Sections, func(s Section) bool {
			return s.Summed && e.Values != nil && slices.ContainsFunc(e.readings, func(words []string) bool { return f.fit(s.Heading, words) >= 0 })
		})
	}
	placed := make([]bool, len(entries))
	// claim places the next lines in one direction, if they add up to the total.
	claim := func(total, direction int) bool {
		sums := make([]float64, len(entries[total].Values))
		for parts := 1; parts <= mostParts; parts++ {
			last := total + direction*parts
			if last < 0 || last == len(entries) || entries[last].Values == nil || placed[last] {
				break
			}
			if addTo(sums, entries[last].Values); summed[last] < 0 && agree(sums, entries[total].Values, parts) {
				for part := last; part != total; part -= direction {
					entries[part].section, placed[part] = &f.Sections[summed[total]], true
				}
				return true
			}
		}
		return false
	}
	for i, e := range entries {
		if summed[i] >= 0 && !e.total && !e.section.Apart && !claim(i, -1) {
			claim(i, 1)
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
