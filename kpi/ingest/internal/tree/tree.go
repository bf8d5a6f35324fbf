// Package tree finds which rows of a statement are the sums of which, from the
// numbers in all its columns. It knows no labels, and takes what they suggest as hints.
package tree

import (
	"math"
	"slices"
)

// Row is a line of a statement.
type Row struct {
	// Values has one for each column, which is NaN where the cell is blank. A heading has none.
	Values []float64
	Indent int
	Hints  Hints
}

// Hints is a set of what a row's label and type suggest.
type Hints uint16

// The hints. They make a sum likelier or rule it out, and never make one that does not hold.
const (
	Total  Hints = 1 << iota // adds up other rows
	Result                   // is what remains of them, as a profit is
	Loss                     // is a result that may be printed without its minus
	Income                   // adds to a result
	Cost                     // takes from a result
	Less                     // takes from any sum
	Aside                    // is a share or a count, and no term of anything
	Assets                   // is the total of assets
	Claims                   // is a total of equity or liabilities, and so no part of assets
	Title                    // is the heading of a statement, which no sum runs across
)

// Has reports whether any of the hints is in the set.
func (h Hints) Has(hints Hints) bool { return h&hints != 0 }

// Node is a row's place in the tree.
type Node struct {
	// Parent is the row that this one is a term of, or -1, and Sign is 1 or -1.
	Parent, Sign int
	// Terms are the rows, in their order, that this one is the sum of. Rows of zeros are not among them.
	Terms []int
	// Holds says for each column whether the terms add up. It is nil where only the layout makes them terms.
	Holds []bool
	// Guessed marks a sum that holds only with a row skipped or a sign turned.
	Guessed bool
}

// Tree has a node for each row.
type Tree []Node

// mostRows bounds the search. A longer table is a list and no statement.
const mostRows = 3000

// Find returns the likeliest tree.
func Find(rows []Row) Tree {
	t := make(Tree, len(rows))
	s := &statement{}
	for i, row := range rows {
		t[i] = Node{Parent: -1, Sign: 1}
		if row.Values == nil {
			s.afterHeading = true
			if row.Hints.Has(Title) {
				s.titles++
			}
		} else if !row.Hints.Has(Aside) && !IsNothing(row.Values) {
			s.add(i, row)
		}
	}
	if len(s.rows) > mostRows {
		return t
	}
	s.findSums()
	taken := make([]bool, len(s.rows))
	take := func(b *block) {
		t.commit(s, b)
		for row := b.first; row <= b.last; row++ {
			taken[row] = true
		}
	}
	for _, b := range s.choose() {
		take(b)
	}
	// A larger sum holds as well without the parts of its outermost term.
	for head, row := range s.rows {
		for _, b := range []*block{s.closing[head], s.leading[head]} {
			if b != nil && b.sure && !b.assumed && len(b.terms) > 1 && t[row.index].Terms == nil &&
				!slices.Contains(taken[b.first:head], true) && !slices.Contains(taken[head+1:b.last+1], true) {
				take(b)
			}
		}
	}
	return t
}

// FindUpwards is [Find] for a statement that is printed from its last row to its first.
func FindUpwards(rows []Row) Tree {
	rows = slices.Clone(rows)
	slices.Reverse(rows)
	t, last := Find(rows), len(rows)-1
	slices.Reverse(t)
	for row := range t {
		if t[row].Parent >= 0 {
			t[row].Parent = last - t[row].Parent
		}
		for i, term := range t[row].Terms {
			t[row].Terms[i] = last - term
		}
		slices.Reverse(t[row].Terms)
	}
	return t
}

// IsNothing reports whether all the values are blank or 0.
func IsNothing(values []float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return v != 0 && !math.IsNaN(v) })
}

func (t Tree) commit(s *statement, b *block) {
	head := s.rows[b.head].index
	for _, term := range b.terms {
		at := s.rows[term.row].index
		t[at].Parent, t[at].Sign, t[head].Terms = head, term.sign, append(t[head].Terms, at)
		if term.block != nil {
			t.commit(s, term.block)
		}
	}
	slices.Sort(t[head].Terms)
	t[head].Guessed = b.guessed
	if !b.assumed {
		t[head].Holds = make([]bool, len(s.rows[b.head].Values))
		for column := range t[head].Holds {
			t[head].Holds[column], _ = s.test(b.head, b.terms, column)
		}
	}
}

// IsSum reports whether a row is the sum of its terms, in most columns at least.
func (t Tree) IsSum(row int) bool { return t[row].Holds != nil }

// IsTerm reports whether a row is a term of such a sum.
func (t Tree) IsTerm(row int) bool { return t[row].Parent >= 0 && t.IsSum(t[row].Parent) }

// Proves reports whether a row takes part in a sum that holds in a column.
func (t Tree) Proves(row, column int) bool {
	return t.IsSum(row) && t[row].Holds[column] || t.IsTerm(row) && t[t[row].Parent].Holds[column]
}

// Root returns the topmost row that a row is part of, which may be the row itself.
func (t Tree) Root(row int) int {
	for t[row].Parent >= 0 {
		row = t[row].Parent
	}
	return row
}

// Includes reports whether one row is a part of another, at any depth.
func (t Tree) Includes(whole, part int) bool {
	for at := t[part].Parent; at >= 0; at = t[at].Parent {
		if at == whole {
			return true
		}
	}
	return false
}

// Span returns the first and the last row of a sum, itself included.
func (t Tree) Span(row int) (first, last int) {
	terms := t[row].Terms
	if terms == nil {
		return row, row
	}
	first, _ = t.Span(terms[0])
	_, last = t.Span(terms[len(terms)-1])
	return min(first, row), max(last, row)
}
