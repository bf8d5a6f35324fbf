package scorecard

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Category says where a point of a SWOT comes from: a factor of PESTLE, or one of Porter's five forces.
type Category string

// PESTLE returns the categories of the firm's wider surroundings.
func PESTLE() []Category {
	return []Category{"political", "economic", "social", "technological", "legal", "environmental"}
}

// FiveForces returns the categories of the firm's own industry.
func FiveForces() []Category {
	return []Category{"rivalry", "new_entrants", "substitutes", "supplier_power", "buyer_power"}
}

// Impact says how much a point of a SWOT matters.
type Impact string

// Impacts returns the impacts, the least first.
func Impacts() []Impact { return []Impact{"low", "medium", "high"} }

func (s SWOT) points() []Point {
	return slices.Concat(s.Strengths, s.Weaknesses, s.Opportunities, s.Threats)
}

func (p Point) check(at kpi.Path, problems *kpi.Problems) {
	if known := slices.Concat(PESTLE(), FiveForces()); p.Category != "" && !slices.Contains(known, p.Category) {
		problems.Add(at, message.New("swot.unknown_category",
			message.Quoted("Point", p.Text), message.Quoted("Category", p.Category), message.Text("Known", listOf(known))))
	}
	if p.Impact != "" && !slices.Contains(Impacts(), p.Impact) {
		problems.Add(at, message.New("swot.unknown_impact",
			message.Quoted("Point", p.Text), message.Quoted("Impact", p.Impact), message.Text("Known", listOf(Impacts()))))
	}
}

func listOf[T ~string](values []T) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = string(value)
	}
	return strings.Join(texts, ", ")
}
