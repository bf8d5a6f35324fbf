package analysis

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Other is the key of the part of a change that belongs to no operand, because
// the two sides were computed by different rules. No indicator can have this key.
const Other = "(other)"

// otherLines is the key of the lines of an income statement that have no item, or no figure.
const otherLines = "(other lines)"

// Subject says which figure a row of a result is about.
type Subject struct {
	KPI      string   `json:"kpi"` // an indicator's key, the text of a call, or Other
	Name     string   `json:"name"`
	Unit     kpi.Unit `json:"unit"`
	Currency string   `json:"currency,omitempty"` // of money and prices

	indicator *kpi.Indicator
}

// Format returns the way to write the subject's values.
func (s Subject) Format(language locale.Language) locale.Format {
	return language.Format(string(s.Unit), s.Currency)
}

func (a Analyst) subject(indicator *kpi.Indicator, entity *kpi.Entity) Subject {
	s := Subject{KPI: indicator.Key, Name: indicator.NameIn(string(a.language)), Unit: indicator.Unit, indicator: indicator}
	if s.Unit == kpi.Money || s.Unit == kpi.Price {
		s.Currency = entity.Currency
	}
	return s
}

func (a Analyst) subjectOf(n *kpi.Node) Subject {
	if n.Indicator != nil {
		s := a.subject(n.Indicator, a.entityOf(n))
		if s.Currency != "" {
			s.Currency = cmp.Or(n.Currency(), s.Currency)
		}
		return s
	}
	s := Subject{KPI: n.Key(), Unit: kpi.Plain}
	if n.Basis == kpi.ByLines || n.Basis == kpi.Translated {
		s.Unit, s.Currency = kpi.Money, n.Currency()
	}
	// A call has the unit of the figures that it adds up, which are its last operands.
	if operands := n.Operands(); len(operands) > 0 && isCall(n) {
		like := a.subjectOf(operands[len(operands)-1].Node)
		s.Unit, s.Currency = like.Unit, like.Currency
	}
	s.Name = s.nameIn(a.language)
	return s
}

var callPattern = regexp.MustCompile(`^(total|amortised|unamortised|present_value|banked|variable)\(`)

func isCall(n *kpi.Node) bool { return callPattern.MatchString(n.Formula) }

func (s Subject) nameIn(language locale.Language) string {
	switch {
	case s.indicator != nil:
		return s.indicator.NameIn(string(language))
	case s.KPI == Other:
		return language.T("analysis.other_rule")
	case s.KPI == otherLines:
		return language.T("analysis.other_lines")
	case s.KPI == kpi.CostExceptions:
		return language.T("costs.exceptions")
	case s.KPI == kpi.ExchangeTiming:
		return language.T("exchange.timing")
	case s.KPI == yearFraction:
		return language.T("analysis.year_fraction")
	case strings.HasPrefix(s.KPI, "account(") || strings.HasPrefix(s.KPI, "largest_customers("):
		function, argument, _ := strings.Cut(s.KPI, "(")
		return language.T("lines.call."+function, "Argument", strings.Trim(argument, `")`))
	case s.Name != "":
		return s.Name
	}
	return s.KPI
}

var abbreviationPattern = regexp.MustCompile(`\(([A-Z]{3,6})\)$`)

// shortNameIn returns "EVA" for "Economic value added (EVA)".
func (s Subject) shortNameIn(language locale.Language) string {
	name := s.nameIn(language)
	if found := abbreviationPattern.FindStringSubmatch(name); found != nil && strings.Contains(s.KPI, strings.ToLower(found[1])) {
		return found[1]
	}
	return name
}

// toneOf says whether a move of the indicator is welcome.
func toneOf(indicator *kpi.Indicator, move kpi.Value) kpi.Tone {
	directed := indicator != nil && slices.Contains([]kpi.Direction{kpi.Higher, kpi.Lower}, indicator.Better)
	switch {
	case !directed || !move.OK() || move.Number == 0:
		return kpi.Neutral
	case (move.Number > 0) == (indicator.Better == kpi.Higher):
		return kpi.Good
	}
	return kpi.Bad
}
