package api

import (
	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func analysisRoutes(a *registry) {
	get := func(id, path, summary string) operation {
		return operation{ID: id, Method: fiber.MethodGet, Path: "/entities/{entity}" + path, Role: auth.Viewer, Tag: "Analysis", Summary: summary}
	}
	handle(a, get("explain", "/kpis/{kpi}/explain", "Trace a value to its facts, and split its change over them"), explain)
	opening := get("getLines", "/lines", "Open an amount into its accounts, partners, centres or orders")
	opening.Produces = []string{"text/csv"}
	handle(a, opening, getLines)
	handle(a, get("getRanking", "/customers", "Rank customers, centres or orders by sales, with margins, and who is new or lost"), getRanking)
	handle(a, get("getPyramid", "/pyramids/{pyramid}", "The Du Pont or the EVA pyramid"), getPyramid)
	handle(a, get("getBridge", "/bridge", "The adjustments that lead from the books to EVA"), getBridge)
	handle(a, get("getCashFlow", "/cash", "The derived cash flow, from profit to the change in cash"), getCashFlow)
	handle(a, get("getGroupShares", "/kpis/{kpi}/group", "Split a group's change over its children"), getGroupShares)
	handle(a, get("getSensitivity", "/kpis/{kpi}/sensitivity", "Rank the inputs by how much each moves a result"), getSensitivity)
	handle(a, get("seekGoal", "/kpis/{kpi}/seek", "Find what a driver must be for a target to be met"), seekGoal)
	handle(a, get("getOutlook", "/kpis/{kpi}/outlook", "Estimate where an indicator will end the year"), getOutlook)
	handle(a, get("getVariance", "/variance", "Set actual figures against a plan"), getVariance)
	handle(a, get("getStatement", "/statements/{statement}", "A statement with each line's growth and share"), getStatement)
	handle(a, get("getComparison", "/comparison", "Set an entity beside its peers"), getComparison)
	handle(a, get("listWarnings", "/warnings", "Figures that do not add up, or are in the wrong unit"), listWarnings)
	duesRoutes(a)
	forecastRoutes(a)

	moving := get("moveLine", "/lines/move", "Move an account or a row to another item, in stored periods and in files to come")
	moving.Method, moving.Role = fiber.MethodPost, auth.Editor
	handle(a, moving, moveLine)

	supposing := get("whatIf", "/what-if", "Set or shift some figures, and see indicators and scorecards again; nothing is stored")
	supposing.Method = fiber.MethodPost
	handle(a, supposing, whatIf)
}

// aboutEntity starts the input of every analysis.
type aboutEntity struct {
	Entity   string `path:"entity"`
	Language string `query:"language" doc:"The language of names and sentences: en (the default) or cs."`
}

type aboutPeriod struct {
	aboutEntity
	Period string `query:"period" required:"true" doc:"Such as 2024, 2024-Q3, 2024-07 or 2024-07-YTD."`
}

type aboutPoint struct {
	aboutPeriod
	Scenario string `query:"scenario" doc:"The default is actual."`
}

type aboutValue struct {
	aboutPoint
	KPI string `path:"kpi"`
}

type againstParameter struct {
	Against string `query:"against" doc:"What to compare with: a period, previous, year_ago, or a scenario such as budget."`
}

func (in aboutEntity) subject() service.Subject { return service.Subject{Entity: in.Entity} }

func (in aboutPeriod) subject() service.Subject {
	return service.Subject{Entity: in.Entity, Period: in.Period}
}

func (in aboutPoint) subject() service.Subject {
	return service.Subject{Entity: in.Entity, Period: in.Period, Scenario: in.Scenario}
}

// checkLanguage refuses a language that the actor would take for English.
func (in aboutEntity) checkLanguage() error {
	if _, err := locale.Parse(in.Language); err != nil {
		return malformed(err)
	}
	return nil
}

// question is the input of any analysis.
type question interface {
	subject() service.Subject
	checkLanguage() error
}

func inquire(r *route.Request, in question) (service.Inquiry, error) {
	if err := in.checkLanguage(); err != nil {
		return service.Inquiry{}, err
	}
	return r.Inquire(r.Context(), in.subject())
}

type explainInput struct {
	aboutValue
	againstParameter
	Depth int `query:"depth" doc:"The levels under the root. The default is all, up to 2,000 steps."`
}

func explain(r *route.Request, in explainInput) (*analysis.Explanation, error) {
	q, err := inquire(r, in)
	if err != nil {
		return nil, err
	}
	return q.ExplainAgainst(in.KPI, in.Against, in.Depth)
}

type pyramidInput struct {
	aboutPoint
	againstParameter
	Pyramid string `path:"pyramid" doc:"dupont or eva."`
}

func getPyramid(r *route.Request, in pyramidInput) (*analysis.Explanation, error) {
	q, err := inquire(r, in)
	if err != nil {
		return nil, err
	}
	return q.PyramidAgainst(in.Pyramid, in.Against)
}

func getBridge(r *route.Request, in aboutPoint) (analysis.Bridge, error) {
	q, err := inquire(r, in)
	if err != nil {
		return analysis.Bridge{}, err
	}
	return q.Bridge(q.At)
}

type groupSharesInput struct {
	aboutValue
	Against string `query:"against" doc:"What to compare with: a period, previous (the default), year_ago, or a scenario."`
}

func getGroupShares(r *route.Request, in groupSharesInput) (analysis.GroupChange, error) {
	q, err := inquire(r, in)
	if err != nil {
		return analysis.GroupChange{}, err
	}
	return q.SharesAgainst(in.KPI, in.Against)
}
