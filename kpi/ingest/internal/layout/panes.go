package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// panes cuts a page where a second table, or a column of prose, stands beside a table.
func panes(phrases []phrase, depth int) [][]line {
	lines := byBaseline(phrases)
	if depth > 3 {
		return [][]line{lines}
	}
	for _, gutter := range gutters(lines) {
		left, right := cut(lines, gutter)
		a, b := censusOf(byBaseline(left)), censusOf(byBaseline(right))
		if b.startsWithFigures() {
			continue
		}
		if a.isTable() && (b.isTable() || b.isProse()) || a.isProse() && b.isTable() {
			return append(panes(left, depth+1), panes(right, depth+1)...)
		}
	}
	return [][]line{lines}
}

// cut gives both sides the titles that are centred over them.
func cut(lines []line, gutter float64) (left, right []phrase) {
	whole := lines[0].span()
	for _, l := range lines {
		whole = whole.joined(l.span())
	}
	first := slices.IndexFunc(lines, line.hasAmounts)
	for i, l := range lines {
		shared := i < first && len(l.phrases) == 1 && math.Abs(l.span().centre()-whole.centre()) < 0.08*whole.width()
		if len(l.phrases) == 2 && l.phrases[0].right < gutter && l.phrases[1].left >= gutter && secondHalf.MatchString(text.Key(l.phrases[1].text)) {
			first = i // the two sides have begun
		}
		for _, p := range l.phrases {
			p.isTitle = shared
			if shared || p.left < gutter {
				left = append(left, p)
			}
			if shared || p.left >= gutter {
				right = append(right, p)
			}
		}
	}
	return left, right
}

// gutters returns the right edges of the gaps that run down beside the figures, and before words.
func gutters(lines []line) (edges []float64) {
	first, last := -1, -1
	for i, l := range lines {
		if l.label() >= 0 && l.hasAmounts() {
			if first < 0 {
				first = i
			}
			last = i
		}
	}
	if first < 0 {
		return nil
	}
	const widest = 3000
	var crossed, wordsStart [widest]int
	place := func(x float64) int { return int(min(max(x, 0), widest-1)) }
	for _, l := range lines[first : last+1] {
		for _, p := range l.phrases {
			for x := place(p.left); x <= place(p.right); x++ {
				crossed[x]++
			}
			if p.kind == wording {
				wordsStart[place(p.left)]++
			}
		}
	}
	tolerated, empty := (last-first)/20, 0
	for x := 1; x < widest && len(edges) < 12; x++ {
		if crossed[x] <= tolerated {
			empty++
			continue
		}
		if empty >= 4 && empty < x-1 && slices.Max(wordsStart[x:min(x+70, widest)]) > 0 {
			edges = append(edges, float64(x-min(empty/2, 10)))
		}
		empty = 0
	}
	return edges
}

// census counts the lines of a pane.
type census struct {
	lines, labelled, bare, sentences int
	// leading are the numbers before the labels.
	leading []string
}

// startsWithFigures tells the last column of the table to the left from accounts, which are plain and of one length.
func (c census) startsWithFigures() bool {
	return slices.ContainsFunc(c.leading, func(s string) bool { return len(s) != len(c.leading[0]) || strings.ContainsAny(s, " ,-(") })
}

func censusOf(lines []line) (c census) {
	labels := labelEdge(lines)
	for _, l := range lines {
		c.lines++
		if first := l.phrases[0]; first.kind == amount && first.right < labels && len(first.text) > 2 {
			c.leading = append(c.leading, l.phrases[0].text)
		}
		switch figures := l.figures(); {
		case l.hasAmounts() && l.label() >= 0 && slices.ContainsFunc(figures, func(p phrase) bool { return len(p.text) > 3 && p.kind == amount }):
			c.labelled++
		case l.hasAmounts():
			c.bare++
		case len(l.phrases) == 1 && startsLow(l.phrases[0].text) && strings.Count(l.phrases[0].text, " ") >= 4:
			c.sentences++
		}
	}
	return c
}

func (c census) isTable() bool { return c.labelled >= 3 && c.labelled > c.bare }

func (c census) isProse() bool { return c.labelled < 3 && c.sentences >= 4 && c.sentences > c.lines/3 }

var pageNumber = lazy.MustCompile(`(?i)^(?:(?:page|strana|str\.|stránka|list):? ?\d+(?: ?(?:/|of|z|ze) ?\d+)?|[-–] ?\d+ ?[-–]|\d{1,3} ?/ ?\d{1,3})$`)

// withoutPageNumbers drops them, and the footers and headers in which one would pass for a figure.
func withoutPageNumbers(phrases []phrase, height float64) (kept []phrase) {
	lines := byBaseline(phrases)
	for i, l := range lines {
		atFoot := l.y > 0.9*height && i >= len(lines)-2 && (i == 0 || l.y-lines[i-1].y > 2*l.size)
		// A page that was printed from the web has its number right under its text.
		atFoot = atFoot || i > 0 && i == len(lines)-1 && len(l.phrases) == 1 && math.Abs(l.span().right-lines[i-1].span().right) > 2*l.size
		atHead := l.y < 0.08*height && i == 0 && len(lines) > 1 && lines[1].y-l.y > 2*l.size
		numbers := slices.DeleteFunc(slices.Clone(l.phrases), func(p phrase) bool { return p.kind != amount })
		if (atFoot || atHead) && len(numbers) == 1 && len(numbers[0].text) <= 3 && !hasFigureAt(lines, i, numbers[0]) {
			continue
		}
		for _, p := range l.phrases {
			if !pageNumber.MatchString(p.text) || l.y > 0.15*height && l.y < 0.85*height {
				kept = append(kept, p)
			}
		}
	}
	return kept
}

// hasFigureAt reports whether a labelled line continues the one column of figures of the line beside it.
func hasFigureAt(lines []line, i int, figure phrase) bool {
	for _, beside := range []int{i - 1, i + 1} {
		if beside < 0 || beside >= len(lines) || lines[i].label() < 0 || max(lines[i].y-lines[beside].y, lines[beside].y-lines[i].y) > 3*figure.size {
			continue
		}
		if figures := lines[beside].figures(); len(figures) == 1 && figures[0].overlap(figure.span) > 0 {
			return true
		}
	}
	return false
}
