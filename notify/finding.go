package notify

import (
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
)

// Kind says what an alert watches.
type Kind string

// The kinds.
const (
	Target   Kind = "target"   // a measure misses its target
	Overdue  Kind = "overdue"  // figures have not come by their due date
	Source   Kind = "source"   // a source fails
	Distress Kind = "distress" // a distress model is in a bad zone; a new period in the same zone is no news
	Outlook  Kind = "outlook"  // the year's target is going to be missed
	Rule     Kind = "rule"     // a formula holds
	Cash     Kind = "cash"     // cash is forecast to fall below its floor
	Forecast Kind = "forecast" // a measure is forecast to miss its target

	// Restatement is told once and never fires. Hand in one finding for each measure
	// and each period worth watching, with its Verdict and Figure. The first is only
	// remembered. It is news when both have changed, unless the measure's own alert tells of it.
	Restatement Kind = "restatement"
)

// Kinds lists the kinds.
func Kinds() []Kind {
	return []Kind{Target, Overdue, Source, Restatement, Distress, Outlook, Rule, Cash, Forecast}
}

// isState reports whether the same trouble in a new period is no news.
func (k Kind) isState() bool { return k == Distress || k == Cash || k == Forecast }

// Identity says what an alert is about. At most one alert fires for it at a time.
type Identity struct {
	Kind      Kind   `json:"kind"`
	Scorecard string `json:"scorecard,omitempty"`
	Measure   string `json:"measure,omitempty"`
	Entity    string `json:"entity,omitempty"`
	Subject   string `json:"subject,omitempty"` // the key of a source, distress model or rule
}

// Severity is a finding's verdict. An alert's severity is Warning or Critical.
type Severity string

// The verdicts.
const (
	Unknown  Severity = "" // data is missing, which proves nothing
	Fine     Severity = "fine"
	Warning  Severity = "warning"
	Critical Severity = "critical"
)

func (s Severity) fires() bool { return s == Warning || s == Critical }

func (s Severity) worseThan(other Severity) bool {
	return s == Critical && other != Critical || s == Warning && !other.fires()
}

// Wording is a finding in one language, as plain text. Any part but Title may be empty.
type Wording struct {
	Title  string `json:"title"`            // "Return on equity"
	Place  string `json:"place,omitempty"`  // the name of the scorecard or entity
	Value  string `json:"value,omitempty"`  // "12.4 %"
	Target string `json:"target,omitempty"` // "at least 15.0 %"
	Why    string `json:"why,omitempty"`    // a sentence or two
}

// Finding is the verdict on one subject in the latest period that has a value.
type Finding struct {
	Identity
	Perspective string
	Owner       string
	Reveals     []string // entities besides Entity that a reader must be allowed to see

	Period    string    // its name, such as "2024-07"; empty if the subject has no periods
	PeriodEnd time.Time // orders periods
	Verdict   Severity
	Figure    float64 // the value itself; only a Restatement needs it
	// Undone says that an import has just been taken back. If the figures of an alert
	// are gone, that was then meant, and there is no point in waiting for them.
	Undone bool
	// Narrow says that a Fine verdict is too close to end an alert. It keeps an estimate near its line from flapping.
	Narrow bool

	Link string // the page's path, such as "/scorecards/company"
	// Words is called only for a finding that fires or changes an alert, so it may be costly.
	Words func(locale.Language) Wording
}

// Scope selects alerts. An empty field selects all, so the zero Scope is every alert.
type Scope struct {
	Kind      Kind
	Scorecard string
	Entity    string
}

// Evaluation is all that was found within some scopes. An alert within them that has
// no finding, not even an Unknown one, has lost its subject and is closed.
type Evaluation struct {
	Scopes   []Scope
	Findings []Finding
}

// covers returns a test of whether an identity lies within the scopes.
func (e Evaluation) covers() func(Identity) bool {
	scopes := make(map[Scope]bool, len(e.Scopes))
	for _, scope := range e.Scopes {
		scopes[scope] = true
	}
	return func(id Identity) bool {
		for _, kind := range [...]Kind{id.Kind, ""} {
			for _, scorecard := range [...]string{id.Scorecard, ""} {
				if scopes[Scope{kind, scorecard, id.Entity}] || scopes[Scope{kind, scorecard, ""}] {
					return true
				}
			}
		}
		return false
	}
}
