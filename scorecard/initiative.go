package scorecard

import (
	"slices"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// InitiativeState says how far an initiative has got.
type InitiativeState string

// The states of an initiative.
const (
	Planned    InitiativeState = "planned"
	InProgress InitiativeState = "in_progress"
	Done       InitiativeState = "done"
	Dropped    InitiativeState = "dropped"
)

// InitiativeStates returns the states in the order in which an initiative meets them.
func InitiativeStates() []InitiativeState {
	return []InitiativeState{Planned, InProgress, Done, Dropped}
}

// Open reports whether there is work left.
func (s InitiativeState) Open() bool { return s == Planned || s == InProgress }

// Initiative is work undertaken to improve either one measure or one objective.
type Initiative struct {
	ID          int64           `json:"id"`
	Scorecard   string          `json:"scorecard"`
	Objective   string          `json:"objective,omitempty"`
	Measure     string          `json:"measure,omitempty"`
	Title       string          `json:"title"`
	Description string          `json:"description,omitempty"`
	Owner       string          `json:"owner,omitempty"`
	Due         string          `json:"due,omitempty"` // a date like 2026-03-31
	State       InitiativeState `json:"state"`
	Author      string          `json:"author"`
	CreatedAt   time.Time       `json:"created_at"`
	UpdatedAt   time.Time       `json:"updated_at"`
	Start       string          `json:"start,omitempty"` // a date, as Due is
	// Cost is in the currency of the scorecard's entity. It is nil where none is stated.
	Cost *float64 `json:"cost,omitempty"`
}

const highestCost = 1e15

// Overdue reports whether the initiative is open after its due day, in now's time zone.
func (i Initiative) Overdue(now time.Time) bool {
	return i.State.Open() && i.Due != "" && i.Due < now.Format(time.DateOnly)
}

// Check returns a [*kpi.DefinitionError] with the name of each field that is wrong.
func (i Initiative) Check() error {
	var problems kpi.Problems
	if (i.Objective == "") == (i.Measure == "") {
		problems.Add(kpi.Path{"measure"}, message.New("problem.name_either_measure_objective"))
	}
	if strings.TrimSpace(i.Title) == "" {
		problems.Add(kpi.Path{"title"}, message.New("problem.give_initiative_title"))
	}
	checkLength(&problems, "title", i.Title, longestTitle)
	checkLength(&problems, "description", i.Description, longestText)
	checkLength(&problems, "owner", i.Owner, longestTitle)
	hasStart, hasDue := checkDate(&problems, "start", i.Start), checkDate(&problems, "due", i.Due)
	if hasStart && hasDue && i.Start > i.Due {
		problems.Add(kpi.Path{"start"}, message.New("initiative.starts_after_due", message.Text("Start", i.Start), message.Text("Due", i.Due)))
	}
	if i.Cost != nil && !(*i.Cost >= 0 && *i.Cost <= highestCost) {
		problems.Add(kpi.Path{"cost"}, message.New("initiative.bad_cost", message.Number("Most", highestCost)))
	}
	if !slices.Contains(InitiativeStates(), i.State) {
		problems.Add(kpi.Path{"state"}, message.New("problem.unknown_state", message.Quoted("State", i.State)))
	}
	return problems.Err()
}

// checkDate reports whether the text is a date. An empty one is no mistake.
func checkDate(problems *kpi.Problems, field, text string) bool {
	_, err := time.Parse(time.DateOnly, text)
	if text != "" && err != nil {
		problems.Add(kpi.Path{field}, message.New("problem.not_date", message.Quoted("Due", text)))
	}
	return err == nil
}
