// Package form turns the rows of a financial statement into items. Which rows
// there are, how they add up and what they make is data, in the files under data/.
package form

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"

	"github.com/bellwether-bsc/bellwether/kpi"
)

//go:embed data
var data embed.FS

// The forms that are shipped.
var (
	Czech   = shipped("czech")
	English = shipped("english")
	XBRL    = shipped("xbrl")
)

// Form is one way of presenting statements.
type Form struct {
	Name string `json:"name"`
	// Stems makes each word of a pattern match any word that starts with it.
	Stems bool `json:"stems"`
	// Closed says that the form has a row for everything, so accounts are only details of rows.
	Closed bool `json:"closed"`
	// Ignore lists the words that labels may have or lack.
	Ignore []string `json:"ignore"`
	// Expand spells out abbreviations.
	Expand map[string]string `json:"expand"`
	// Phrases spells out those that punctuation holds together, such as P&L.
	Phrases map[string]string `json:"phrases"`
	// Spelled lists the words that are recognised with a letter or two mistyped.
	Spelled    []string    `json:"spelled"`
	Recasts    []Recast    `json:"recasts"`
	Groups     []Group     `json:"groups"`
	Sections   []Section   `json:"sections"`
	Rows       []Row       `json:"rows"`
	Statements []Statement `json:"statements"`
}

// Section is a stretch of a statement, which tells rows of one label apart.
type Section struct {
	Name string `json:"name"`
	// Heading opens the section from a title or a line with no figures, and After from any line.
	Heading []pattern `json:"heading"`
	After   []pattern `json:"after"`
	// NotFrom lists the sections that After does not end.
	NotFrom []string `json:"not_from"`
	// Within names the section that this one is part of, and Kind the statement of one that is part of none.
	Within string            `json:"within"`
	Kind   kpi.StatementKind `json:"kind"`
	// Totals are the rows whose terms belong to the section.
	Totals []string `json:"totals"`
	// RestOf names a section whose total, where there is one, leaves all else beside it to this one.
	RestOf string `json:"rest_of"`
	// Parts is the row that the section's lines make where they have no total.
	Parts string `json:"parts"`
	// Apart admits only the rows that name the section. Only a heading ends one that is Sealed.
	Apart  bool `json:"apart"`
	Sealed bool `json:"sealed"`
}

// Row is a row that a statement may have. A line is the first row that it fits.
type Row struct {
	// ID is empty for lines that only look like a later row.
	ID string `json:"id"`
	// Labels are patterns, the most telling first.
	Labels []pattern `json:"labels"`
	In     []string  `json:"in"`
	NotIn  []string  `json:"not_in"`
	// Adds sums all the lines that fit, where otherwise the best one counts.
	Adds bool `json:"adds"`
	// Result marks a profit, which is no whole of the profits before it, and Main any other total that a statement is known by.
	Result bool `json:"result"`
	Main   bool `json:"main"`
	// Near marks loose labels, which count only in or just under a statement's sums, if the table has any.
	Near bool `json:"near"`
	// Contra marks an allowance or a write-off, which lowers an asset.
	Contra bool `json:"contra"`
	// Vague marks labels that mean something only in their section, and do not show that a table is a statement.
	Vague bool `json:"vague"`
	// Last marks labels that count only in the last reading of a line, so that the others come first.
	Last bool `json:"last"`
	// PartOf names a row whose total may include the line, which then counts no second time.
	PartOf string `json:"part_of"`
	// Repeats expects the label twice, on a total and on its first part.
	Repeats bool `json:"repeats"`
	// Series names the rows of a label that comes several times because it was cut short.
	Series []string `json:"series"`
	// Sign is "cost" for a row that is negative wherever costs are shown so, "expense" for one
	// that also tells whether they are, "income" for one that is negative wherever sales are,
	// and "positive" or "negative" for one that always is.
	Sign string `json:"sign"`
	// Line is the row's number in the Czech tax return, such as UA37.
	Line []string `json:"line"`
}

// Statement says how rows add up and which items they give.
type Statement struct {
	Layout `json:",inline"`
	// Layouts are the variants. The one whose sums hold is added to the above.
	Layouts []Layout `json:"layouts"`
	// Optional rows count as 0 when they are absent from a statement that has what Whole asks for.
	Optional []optional `json:"optional"`
}

// Layout is a set of sums and items.
type Layout struct {
	// When, if given, must have a value from the stated rows alone.
	When expression `json:"when"`
	// Marks are rows that only this layout lists, with a figure or without.
	Marks []string `json:"marks"`
	// Sums are listed from the top down. One that holds proves its absent rows to be 0.
	Sums []equation `json:"sums"`
	// Proofs are sums that only some statements follow, and so say nothing when they fail.
	Proofs []equation `json:"proofs"`
	// Checks only warn when they fail.
	Checks []equation `json:"checks"`
	Items  []equation `json:"items"`
	// Fallbacks are items that give way to another statement's.
	Fallbacks []equation `json:"fallbacks"`
	// Notes are warnings, each given when its expression has a value other than 0.
	Notes []note `json:"notes"`
}

type optional struct {
	Rows []string `json:"rows"`
	// Blank rows count as 0 only if the statement lists them.
	Blank []string   `json:"blank"`
	Whole expression `json:"whole"`
}

type note struct {
	When expression `json:"when"`
	// Says is the key of the warning.
	Says string `json:"says"`
}

func shipped(name string) func() *Form {
	return sync.OnceValue(func() *Form { return load[Form]("data/" + name + ".yaml") })
}

func load[T any](path string) *T {
	loaded := new(T)
	source, err := data.ReadFile(path)
	if err == nil {
		err = yaml.UnmarshalWithOptions(source, loaded, yaml.Strict())
	}
	if err != nil {
		panic(fmt.Sprintf("the embedded file %s is broken: %v", path, err))
	}
	return loaded
}

// equation is "name = expression".
type equation struct {
	name string
	expression
}

// expression is a list of sums, parted by |, of which the first that has a value counts.
// A sum needs all its rows but those marked with ?, and one at least. A row marked
// with ! must be absent or 0, one with ~ must be there, and neither adds anything.
type expression [][]term

type term struct {
	row                 string
	sign                int
	optional, forbidden bool
}

func (e *equation) UnmarshalText(source []byte) error {
	name, sums, found := strings.Cut(string(source), " = ")
	if e.name = name; !found {
		return fmt.Errorf("%q is no equation", source)
	}
	return e.expression.UnmarshalText([]byte(sums))
}

func (e *expression) UnmarshalText(source []byte) error {
	for sum := range strings.SplitSeq(string(source), "|") {
		var terms []term
		sign := 1
		for word := range strings.FieldsSeq(sum) {
			if word == "+" || word == "-" {
				sign = 1 - 2*strings.Count(word, "-")
				continue
			}
			t := term{strings.Trim(word, "!~?"), sign, strings.HasSuffix(word, "?"), strings.HasPrefix(word, "!")}
			if strings.HasPrefix(word, "~") {
				t.sign = 0
			}
			terms = append(terms, t)
		}
		*e = append(*e, terms)
	}
	return nil
}

// Mentioned returns the rows that the statements speak of, sorted.
func (f *Form) Mentioned() (rows []string) {
	add := func(e expression) {
		for _, t := range slices.Concat(e...) {
			rows = append(rows, t.row)
		}
	}
	for _, s := range f.Statements {
		for _, layout := range append([]Layout{s.Layout}, s.Layouts...) {
			for _, e := range slices.Concat(layout.Sums, layout.Proofs, layout.Checks) {
				rows = append(rows, e.name)
			}
			for _, e := range slices.Concat(layout.Sums, layout.Proofs, layout.Checks, layout.Items, layout.Fallbacks) {
				add(e.expression)
			}
			for _, n := range layout.Notes {
				add(n.When)
			}
			add(layout.When)
			rows = append(rows, layout.Marks...)
		}
		for _, o := range s.Optional {
			add(o.Whole)
			rows = slices.Concat(rows, o.Rows, o.Blank)
		}
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}
