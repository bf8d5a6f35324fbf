package kpi

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// frame is a list of periods of one entity and scenario, with the columns that
// have been computed over it. opening(x) is simply x in another frame.
type frame struct {
	*scope
	scenario    string
	periods     []Period
	columns     []formula.Column // in the order of computing, as most frames need few
	columnOf    []int32          // by indicator, counted from 1
	expressions map[*Expression]formula.Column
	throughout  map[string]bool
	zeros       formula.Column // made on demand
	neighbours  map[formula.Move]*frame
}

func (f *frame) fill(cell float64) formula.Column { return formula.Fill(len(f.periods), cell) }

func (f *frame) indicator(id int) formula.Column {
	budget := &f.evaluator.budget
	if budget.exhausted = budget.exhausted || f.tooComplex[question{f.scenario, id}]; budget.exhausted {
		return f.fill(formula.Undefined)
	}
	if f.columnOf[id] == 0 {
		column := f.assume(id, f.spread(id, f.resolve(id)))
		f.columns = append(f.columns, column)
		f.columnOf[id] = int32(len(f.columns))
	}
	return f.columns[f.columnOf[id]-1]
}

// resolve takes each period's value from the first source that has one: facts,
// then children, then the entity's or the indicator's formula. [Node.resolve]
// retraces the same order for one period.
func (f *frame) resolve(id int) formula.Column {
	q := question{f.scenario, id}
	otherwise := func() formula.Column {
		if children := f.contributors(q); children != nil {
			return f.sumOfMembers(id, children)
		}
		switch r := f.fallback(q); {
		case r.basis == AssumedZero:
			return f.assumedZeros(q)
		case r.expression != nil:
			return f.compute(r.expression)
		}
		return f.fill(formula.Missing)
	}
	stated := f.statedFacts(q)
	if stated == nil {
		return otherwise()
	}
	if values := stated.run(f.periods); values != nil {
		return values // nothing changes a column
	}

	column := make(formula.Column, len(f.periods))
	buffer := make([]int, 0, 12)
	for i, p := range f.periods {
		var found bool
		if column[i], found = stated.value(p, buffer); found {
			continue
		}
		if column[i] = formula.Missing; f.splitsByMonth(q, stated, p) {
			column[i] = f.byMonth(id, p)
		}
	}
	return column.OrElse(func() formula.Column {
		rest := slices.Clone(otherwise())
		for i, p := range f.periods {
			if formula.IsMissing(column[i]) && f.splitsByMonth(q, stated, p) {
				rest[i] = formula.Missing // never pass over the facts that are there
			}
		}
		return rest
	})
}

// splitsByMonth reports whether a period that facts cover only in part is made
// up of its months, each with a source of its own. That holds for a rate with a
// parameter before its first fact, for an average exchange rate, for a group that
// states some months itself, and for a flow that counts as 0 in the others.
func (s *scope) splitsByMonth(q question, stated statedFacts, p Period) bool {
	kind := s.definition(q.id).Kind
	mixes := s.definition(q.id).holdsByMonth() || (kind == Sum || kind == Average) && s.childrenState(q) || s.fallsBackOnZero(q.id)
	return mixes && p.Months() > 1 && stated.touches(p)
}

func (f *frame) byMonth(id int, p Period) (total float64) {
	months := f.frame(f.scenario, Calendar{}.Periods(p, Monthly))
	weight := monthWeight(f.definition(id).Kind, p)
	for _, cell := range months.indicator(id) {
		total = formula.Plus(total, formula.Times(weight, cell))
	}
	return total
}

func monthWeight(kind Kind, p Period) float64 {
	if kind == Sum {
		return 1
	}
	return 1 / float64(p.Months())
}

func addTo(total, column formula.Column) {
	for i, cell := range column {
		total[i] = formula.Plus(total[i], cell)
	}
}

// expression computes a formula that is no indicator, once.
func (f *frame) expression(x *Expression) formula.Column {
	if f.evaluator.budget.exhausted {
		return f.fill(formula.Undefined)
	}
	return remember(&f.expressions, x, func() formula.Column { return f.compute(x) })
}

func (f *frame) compute(x *Expression) formula.Column {
	if !f.evaluator.budget.afford(x.steps + columnSteps) {
		return f.fill(formula.Undefined)
	}
	return x.parsed.Root.Eval(len(f.periods), func(i int) formula.Column {
		return f.operand(x, i, x.parsed.Operands[i].Moves)
	})
}

// operand makes the remaining moves of an operand, and reads it there.
func (f *frame) operand(x *Expression, i int, moves []formula.Move) formula.Column {
	if len(moves) > 0 {
		next := f.move(moves[0])
		if next == nil || f.evaluator.budget.exhausted {
			return f.fill(formula.Undefined)
		}
		column := next.operand(x, i, moves[1:])
		if opensOnActuals(f.scenario, moves) {
			return column.OrElse(func() formula.Column { return next.actuals().operand(x, i, moves[1:]) })
		}
		return column
	}
	switch l := x.links[i]; l.id {
	case callID:
		return f.call(x.parsed.Operands[i].Call.Function, l.args)
	case yearFractionID:
		column := make(formula.Column, len(f.periods))
		for j, p := range f.periods {
			column[j] = p.YearFraction()
		}
		return column
	default:
		return f.indicator(l.id)
	}
}

// opensOnActuals reports whether the first move is to a plan's opening balance, for
// which the actuals stand in. After a later move to a scenario, both ways would meet.
func opensOnActuals(scenario string, moves []formula.Move) bool {
	return moves[0].Kind == formula.Opening && scenario != Actual &&
		!slices.ContainsFunc(moves, func(move formula.Move) bool { return move.Kind == formula.Scenario })
}

func (f *frame) actuals() *frame { return f.move(formula.Move{Kind: formula.Scenario, Name: Actual}) }

// move returns the frame to which the move leads, or nil if the reader may not go there.
func (f *frame) move(move formula.Move) *frame {
	return remember(&f.neighbours, move, func() *frame {
		s, scenario := f.destination(f.scenario, move)
		if s == nil {
			return nil
		}
		periods := make([]Period, len(f.periods))
		for i, p := range f.periods {
			periods[i] = f.Calendar().moved(p, move.Kind)
		}
		return s.frame(scenario, periods)
	})
}

// destination returns the entity and scenario to which the move leads.
func (s *scope) destination(scenario string, move formula.Move) (*scope, string) {
	switch {
	case move.Kind == formula.Scenario:
		return s, move.Name
	case move.Kind != formula.Of:
		return s, scenario
	case !s.evaluator.Sees(move.Name) && s.evaluator.Sees(s.Key):
		return nil, "" // a hidden child's own formulas still work: only its group's total shows
	}
	return s.evaluator.scope(s.evaluator.model.members[move.Name]), scenario
}

func (c Calendar) moved(p Period, kind formula.MoveKind) Period {
	switch kind {
	case formula.Opening, formula.Previous:
		return p.Previous()
	case formula.YearAgo:
		return p.Shift(-12)
	case formula.YTD:
		return c.YearToDate(p.Last)
	case formula.TTM:
		return PeriodEnding(p.Last, 12)
	default:
		return p
	}
}
