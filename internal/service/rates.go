package service

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

const (
	costOfEquity = "cost_of_equity"
	taxRate      = "tax_rate"
)

// RateState says where a rate's value is from.
type RateState string

// The states.
const (
	RateOpen      RateState = "open" // the entity has none, and the value is a proposal if there is one
	RateAssumed   RateState = "assumed"
	RateConfirmed RateState = "confirmed"
	RateElsewhere RateState = "elsewhere" // stated by period, given by the file, or worked out by a formula
)

// Rate is a rate that statements do not give.
type Rate struct {
	Indicator *kpi.Indicator
	State     RateState
	Value     kpi.Value
	// Proposed is missing for a rate that has no proposal, and Reason is in the actor's language.
	Proposed kpi.Value
	Reason   string
}

// Rates are an entity's rates, and the EVA that they give.
type Rates struct {
	Entity *kpi.Entity
	Period kpi.Period // the latest with a profit; zero if there is none
	Rates  []Rate
	EVA    kpi.Value
	// UnlockEVA says that EVA lacks nothing but rates.
	UnlockEVA bool
	// LacksFigures says that it has no value although the rates are given.
	LacksFigures bool
	// MayAssume is false for an entity of the file, whose rates are stored as figures.
	MayAssume bool

	first kpi.Month // of the figures
}

// Rates returns the two rates that EVA needs, and any others that are named, with proposals.
func (a *Actor) Rates(ctx context.Context, entityKey string, others ...string) (Rates, error) {
	entity, err := a.entityOfFacts(auth.Viewer, entityKey)
	if err != nil {
		return Rates{}, err
	}
	ev, err := a.View.Evaluator(ctx, entity.Key)
	if err != nil {
		return Rates{}, err
	}
	_, inFile := a.View.Version(workspace.Ref{Kind: workspace.Entity, Key: entity.Key})
	span := ev.Span(entity.Key, kpi.Actual)
	p := proposer{ev: ev, entity: entity, period: latestWithProfit(ev.Final(), entity), language: a.Language}
	rates := Rates{Entity: entity, Period: p.period, MayAssume: !inFile, first: span.First}
	if p.period.IsZero() {
		now := time.Now()
		p.period = entity.Calendar().Containing(cmp.Or(span.Last, kpi.MonthOf(now.Year(), now.Month())), kpi.Yearly)
		rates.first = cmp.Or(rates.first, p.period.First)
	}
	at := kpi.Point{Entity: entity.Key, Period: p.period}
	for _, key := range slices.Concat([]string{costOfEquity, taxRate}, others) {
		node, err := ev.Node(at, key)
		if err != nil {
			return Rates{}, err
		}
		if node.Indicator.Kind != kpi.Rate {
			return Rates{}, message.New("rates.no_rate", message.Quoted("Key", key))
		}
		if !slices.ContainsFunc(rates.Rates, func(r Rate) bool { return r.Indicator.Key == key }) {
			rate := Rate{Indicator: node.Indicator, State: rateState(node, entity, inFile), Value: node.Value}
			rate.Proposed, rate.Reason = p.propose(key)
			if rate.State == RateOpen {
				rate.Value = rate.Proposed
			}
			rates.Rates = append(rates.Rates, rate)
		}
	}
	eva, err := ev.Node(at, "eva")
	if err != nil {
		return Rates{}, err
	}
	isFigure := func(need *kpi.Node) bool { return need.Indicator == nil || need.Indicator.Kind != kpi.Rate }
	isOpen := slices.ContainsFunc(rates.Rates, func(r Rate) bool { return r.State == RateOpen })
	rates.EVA = eva.Value
	if eva.Value.State == kpi.Missing {
		rates.UnlockEVA = isOpen && !slices.ContainsFunc(eva.Reason().Needs, isFigure)
		rates.LacksFigures = !isOpen && !rates.Period.IsZero()
	}
	return rates, nil
}

func rateState(node *kpi.Node, entity *kpi.Entity, inFile bool) RateState {
	key := node.Indicator.Key
	_, isParameter := entity.Parameters[key]
	_, hasFormula := entity.Formulas[key]
	switch {
	case isParameter && !inFile && node.Basis == kpi.ByParameter && slices.Contains(entity.Assumed, key):
		return RateAssumed
	case isParameter && !inFile && node.Basis == kpi.ByParameter:
		return RateConfirmed
	case node.Value.OK() || hasFormula:
		return RateElsewhere
	}
	return RateOpen
}

// latestWithProfit is the last twelve months or year with a profit, or else the longest stretch at the figures' end.
func latestWithProfit(ev *kpi.Evaluator, entity *kpi.Entity) kpi.Period {
	span := ev.Span(entity.Key, kpi.Actual)
	if span.IsZero() {
		return span
	}
	year := entity.Calendar().Containing(span.Last, kpi.Yearly)
	for _, p := range []kpi.Period{
		kpi.PeriodEnding(span.Last, 12), year.Previous(), entity.Calendar().YearToDate(span.Last), kpi.PeriodEnding(span.Last, 3), kpi.PeriodEnding(span.Last, 1),
	} {
		if profit, _ := ev.Value(kpi.Point{Entity: entity.Key, Period: p}, "ebit"); profit.OK() {
			return p
		}
	}
	return kpi.Period{}
}

// SetRates stores rates for all of an entity's periods. Unless they are confirmed, one that is
// left as proposed or assumed is marked as an assumption, and so is all that rests on it.
func (a *Actor) SetRates(ctx context.Context, entityKey string, values map[string]kpi.Number, confirmed bool) error {
	if err := a.Authorize(auth.Editor); err != nil {
		return err
	}
	rates, err := a.Rates(ctx, entityKey, slices.Sorted(maps.Keys(values))...)
	if err != nil {
		return err
	}
	given := slices.DeleteFunc(rates.Rates, func(r Rate) bool {
		_, isGiven := values[r.Indicator.Key]
		return !isGiven || r.State == RateElsewhere
	})
	if len(given) == 0 {
		return nil
	}
	if !rates.MayAssume {
		calendar := rates.Entity.Calendar()
		since := calendar.Name(calendar.Containing(rates.first, kpi.Yearly))
		_, err := a.StateFigures(ctx, Figures{Name: a.Language.T("rates.title"), Entity: entityKey, Stated: each(given, func(r Rate) Figure {
			return Figure{FactName{Item: r.Indicator.Key, Period: since}, float64(values[r.Indicator.Key])}
		})})
		return err
	}
	written, err := a.View.WrittenEntity(entityKey)
	if err != nil {
		return err
	}
	entity := *written
	entity.Parameters, entity.Assumed = map[string]kpi.Number{}, slices.Clone(entity.Assumed)
	maps.Copy(entity.Parameters, written.Parameters)
	for _, rate := range given {
		key := rate.Indicator.Key
		entity.Parameters[key] = values[key]
		entity.Assumed = slices.DeleteFunc(entity.Assumed, func(other string) bool { return other == key })
		if !confirmed && rate.State != RateConfirmed && rate.Value == kpi.ValueOf(float64(values[key])) {
			entity.Assumed = append(entity.Assumed, key)
		}
	}
	version, _ := a.View.Version(workspace.Ref{Kind: workspace.Entity, Key: entityKey})
	_, err = a.SaveDefinitions(ctx, Store, workspace.PutEntity(entity, version))
	return err
}
