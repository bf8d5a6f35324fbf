package notify

import (
	"maps"
	"math"
	"time"
)

// Reported holds the statuses last seen on one scorecard, by measure and period.
type Reported map[string]map[string]Status

// Status is a measure's verdict in one period, and the value behind it.
type Status struct {
	Verdict Severity `json:"v"`
	Figure  float64  `json:"f"`
}

// Restate holds an evaluation's Restatement findings against what was reported, by scorecard.
// It returns the news, leaving out what the judged updates already tell, and the
// scorecards whose statuses are to be replaced; an empty one is to be forgotten.
func Restate(reported map[string]Reported, evaluation Evaluation, judged []Update, now time.Time) ([]Update, map[string]Reported) {
	type measurePeriod struct{ scorecard, measure, period string }
	told := map[measurePeriod]bool{}
	for _, u := range judged {
		if u.Alert.Kind == Target && (u.Change == Fired || u.Change == Worsened || u.Change == Recovered) {
			told[measurePeriod{u.Alert.Scorecard, u.Alert.Measure, u.Alert.Period}] = true
		}
	}
	var updates []Update
	next := map[string]Reported{}
	for _, f := range evaluation.Findings {
		if f.Kind != Restatement {
			continue
		}
		was, known := reported[f.Scorecard][f.Measure][f.Period]
		is := Status{Verdict: f.Verdict, Figure: f.Figure}
		if f.Verdict == Unknown || math.IsNaN(f.Figure) || math.IsInf(f.Figure, 0) {
			if !known {
				continue
			}
			is = was
		}
		next[f.Scorecard] = next[f.Scorecard].with(f.Measure, f.Period, is)
		// With the same figure it is the target that was edited, which restates nothing.
		if known && is.Verdict != was.Verdict && is.Figure != was.Figure && !told[measurePeriod{f.Scorecard, f.Measure, f.Period}] {
			updates = append(updates, restated(f, was.Verdict, now))
		}
	}
	return updates, replacements(reported, next, evaluation.covers())
}

func (r Reported) with(measure, period string, status Status) Reported {
	if r == nil {
		r = Reported{}
	}
	if r[measure] == nil {
		r[measure] = map[string]Status{}
	}
	r[measure][period] = status
	return r
}

// replacements completes next with the measures that the evaluation did not look at,
// and leaves out the scorecards that are as they were.
func replacements(reported, next map[string]Reported, covers func(Identity) bool) map[string]Reported {
	for scorecard, before := range reported {
		after := Reported{}
		if !covers(Identity{Kind: Restatement, Scorecard: scorecard}) {
			maps.Copy(after, before)
		}
		maps.Copy(after, next[scorecard])
		next[scorecard] = after
		if maps.EqualFunc(before, after, maps.Equal) {
			delete(next, scorecard)
		}
	}
	return next
}

func restated(f Finding, was Severity, now time.Time) Update {
	return Update{Change: Restated, Was: was, Alert: Alert{
		Identity: f.Identity, Observation: observe(f),
		State: Closed, Severity: f.Verdict, FiredAt: now, EndedAt: now,
	}}
}
