package offline

import (
	"fmt"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// merge joins the files' facts. Statements repeat the year before, often restated,
// so a file that reaches further wins, with a warning. Between files that end
// together nothing says which is right, and two values are an error.
func (f *Figures) merge(parts []*kpi.Facts) (err error) {
	if len(parts) == 1 {
		f.Facts = parts[0]
		return nil
	}
	var builder kpi.Builder
	var restated []string
	for _, entity := range f.Model.Entities() {
		books := booksOf(parts, entity.Key, f.Model)
		for _, book := range books {
			for fact := range book.All() {
				switch later, found := book.restatement(fact, books); {
				case !found:
					builder.Add(fact)
				case later.Value != fact.Value:
					restated = append(restated, fmt.Sprintf("%s: %s for %s is restated from %s (%s) to %s", later.Origin,
						fact.Item, entity.Calendar().Name(fact.Period), kpi.ValueOf(fact.Value), fact.Origin.File, kpi.ValueOf(later.Value)))
				}
			}
		}
	}
	const mostShown = 10
	if more := len(restated) - mostShown; more > 0 {
		restated = append(restated[:mostShown], fmt.Sprintf("%d more figures are restated by a later file", more))
	}
	f.Warnings = append(f.Warnings, restated...)
	f.Facts, err = builder.Build()
	return err
}

// fileBook is what one file says of one entity.
type fileBook struct {
	*kpi.Book
	last kpi.Month // of its actuals
}

func booksOf(parts []*kpi.Facts, entity string, model *kpi.Model) (books []fileBook) {
	for _, part := range parts {
		if book := part.Book(entity); book != nil {
			books = append(books, fileBook{book, model.Evaluator(part).Span(entity, kpi.Actual).Last})
		}
	}
	return books
}

// restatement returns the same fact from the book that reaches furthest beyond b.
func (b fileBook) restatement(fact kpi.Fact, books []fileBook) (later kpi.Fact, found bool) {
	furthest := b.last
	for _, other := range books {
		if other.last > furthest {
			if same, states := other.Fact(fact.Scenario, fact.Item, fact.Period); states {
				later, found, furthest = same, true, other.last
			}
		}
	}
	return later, found
}
