package notify

import (
	"cmp"
	"fmt"
	"time"
)

// FallbackAfter is how long an alert waits for vanished figures to come back
// before the latest period that is left decides it.
const FallbackAfter = 7 * 24 * time.Hour

// Judge holds an evaluation against the firing alerts, and returns those that change.
// A new alert has no ID yet. Restatement findings are left to [Restate].
func Judge(firing []Alert, evaluation Evaluation, now time.Time) ([]Update, error) {
	alerts := make(map[Identity]Alert, len(firing))
	for _, alert := range firing {
		alerts[alert.Identity] = alert
	}
	var updates []Update
	found := make(map[Identity]bool, len(firing))
	for _, finding := range evaluation.Findings {
		if finding.Kind == Restatement {
			continue
		}
		if found[finding.Identity] {
			return nil, fmt.Errorf("two findings for %+v", finding.Identity)
		}
		found[finding.Identity] = true
		if alert, ok := alerts[finding.Identity]; ok {
			if update, changed := alert.judge(finding, now); changed {
				updates = append(updates, update)
			}
		} else if finding.Verdict.fires() {
			updates = append(updates, fire(finding, now))
		}
	}
	covers := evaluation.covers()
	for _, alert := range firing {
		if !found[alert.Identity] && covers(alert.Identity) {
			updates = append(updates, alert.end(Closed, Removed, now))
		}
	}
	return updates, nil
}

func fire(f Finding, now time.Time) Update {
	return Update{Change: Fired, Was: Fine, Alert: Alert{
		Identity: f.Identity, Observation: observe(f),
		State: Firing, Severity: f.Verdict, FiredAt: now, UnhandledSince: now,
	}}
}

func (a Alert) judge(f Finding, now time.Time) (Update, bool) {
	isNewPeriod := f.PeriodEnd.After(a.PeriodEnd)
	isOlderPeriod := f.PeriodEnd.Before(a.PeriodEnd) && a.Kind != Overdue
	if f.Narrow && f.Verdict == Fine && !isOlderPeriod {
		f.Verdict = a.Severity
	}
	switch {
	case f.Undone && (isOlderPeriod || f.Verdict == Unknown && !isNewPeriod):
		return a.revert(observe(f), f.Verdict, now), true
	case f.Verdict == Unknown:
		return a.lose(nil, now)
	case isOlderPeriod:
		// Figures for a later period than was left are fresh evidence, although they are older
		// than the alert's: this is what frees an alert that fired on a wrong year.
		isNewPeriod = a.Fallback != nil && f.PeriodEnd.After(a.Fallback.PeriodEnd)
		if !isNewPeriod {
			return a.lose(&Fallback{Observation: observe(f), Verdict: f.Verdict, Since: now}, now)
		}
	}
	return a.follow(observe(f), f.Verdict, isNewPeriod, now)
}

// follow moves the alert to what was observed.
func (a Alert) follow(seen Observation, verdict Severity, isNewPeriod bool, now time.Time) (Update, bool) {
	before := a
	a.Observation, a.MissingSince, a.Fallback = seen, time.Time{}, nil
	if verdict == Fine {
		return a.end(Resolved, Recovered, now), true
	}
	a.Severity = verdict
	var change Change
	switch {
	case verdict.worseThan(before.Severity):
		change = Worsened
	case isNewPeriod && !a.Kind.isState():
		change = Repeated
	case verdict != before.Severity:
		change = Eased
	case !before.MissingSince.IsZero():
		change = Returned
	}
	if (change == Worsened || change == Repeated) && a.Acknowledged() {
		a.AcknowledgedBy, a.UnhandledSince = "", now
	}
	return Update{Alert: a, Change: change, Was: before.Severity}, change != "" || !seen.equal(before.Observation)
}

// lose notes that the alert's figures are gone. It goes on firing.
func (a Alert) lose(fallback *Fallback, now time.Time) (Update, bool) {
	before := a.Fallback
	a.Fallback = fallback
	if a.MissingSince.IsZero() {
		a.MissingSince = now
		return a.update(Vanished), true
	}
	if before == nil || fallback == nil {
		return a.update(""), before != fallback
	}
	fallback.Since = before.Since
	return a.update(""), fallback.Verdict != before.Verdict || !fallback.equal(before.Observation)
}

// settle lets the fallback decide an alert that has waited long enough for its figures.
func (a Alert) settle(now time.Time) (Update, bool) {
	if a.Fallback == nil || now.Sub(a.Fallback.Since) < FallbackAfter {
		return Update{}, false
	}
	return a.revert(a.Fallback.Observation, a.Fallback.Verdict, now), true
}

// revert gives up the alert's own figures. It goes on if what is left is a miss too, and never resolves.
func (a Alert) revert(left Observation, verdict Severity, now time.Time) Update {
	if !verdict.fires() {
		a.MissingSince = cmp.Or(a.MissingSince, now)
		return a.end(Closed, Withdrawn, now)
	}
	update, _ := a.follow(left, verdict, false, now)
	if verdict == a.Severity {
		update.Change = Reverted
	}
	return update
}

func (a Alert) end(state State, change Change, now time.Time) Update {
	a.State, a.EndedAt, a.Fallback = state, now, nil
	return a.update(change)
}

func (a Alert) update(change Change) Update { return Update{Alert: a, Change: change, Was: a.Severity} }
