package kpi

import "github.com/bellwether-bsc/bellwether/kpi/formula"

// What one value may cost. Formulas that mix prev, ytd, amortised and of multiply
// their work without end. The costs are those of one period, so that a value does
// not depend on how many are asked for with it.
const (
	// maxFrames bounds the different sets of periods, for each entity.
	maxFrames = 500
	// maxSteps bounds the operations. Each child of a group has as many again.
	maxSteps = 200_000
	// maxWriteOffs bounds the write-offs within one another, as each reaches a century further back.
	maxWriteOffs = 2

	// What is kept in memory, and what is solved by trial, counts as several steps.
	columnSteps = 4
	frameSteps  = 50
	solverSteps = 500
)

// workBudget meters the value that is being computed.
type workBudget struct {
	request   int    // tells one call's spending from an earlier call's
	payer     *scope // the entity asked about, or the child that is being added up
	writeOffs int    // those being computed
	exhausted bool
}

// spending is what one entity has used in one request.
type spending struct{ request, frames, steps int }

func (b *workBudget) account(s *scope) *spending {
	if s.spent.request != b.request {
		s.spent = spending{request: b.request}
	}
	return &s.spent
}

// afford reports whether there is room for so many more steps.
func (b *workBudget) afford(steps int) bool {
	spent := b.account(b.payer)
	spent.steps += steps
	b.exhausted = b.exhausted || spent.steps > maxSteps
	return !b.exhausted
}

func (b *workBudget) chargeFrame(s *scope) {
	spent := b.account(s)
	spent.frames++
	b.exhausted = !b.afford(frameSteps) || spent.frames > maxFrames
}

// withinBudget gives undefined throughout if compute ran past a limit.
func (s *scope) withinBudget(n int, compute func() formula.Column) formula.Column {
	e := s.evaluator
	e.budget = workBudget{request: e.budget.request + 1, payer: s}
	column := compute()
	if !e.budget.exhausted {
		return column
	}
	for _, other := range e.scopes {
		other.frames, other.lastAsked = nil, nil // some of their columns were cut short
	}
	return formula.Fill(n, formula.Undefined)
}

// asked computes the indicator that a request is about. One that runs past a limit
// is remembered, so that its other periods, and all that reads it, fail at once.
func (f *frame) asked(id int) formula.Column {
	column := f.indicator(id)
	if f.evaluator.budget.exhausted {
		remember(&f.tooComplex, question{f.scenario, id}, func() bool { return true })
	}
	return column
}

// stepsOf returns the most that evaluating the term once may cost.
func stepsOf(t *formula.Term) int {
	steps := 1
	if t.Op == formula.Rate || t.Op == formula.IRR {
		steps = solverSteps
	}
	for _, arg := range t.Args {
		steps += stepsOf(arg)
	}
	return steps
}
