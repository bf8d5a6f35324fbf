package api

import (
	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func forecastRoutes(a *registry) {
	at := func(id, method, path string, role auth.Role, summary string) operation {
		return operation{ID: id, Method: method, Path: "/entities/{entity}/forecast" + path, Role: role, Tag: "Analysis", Summary: summary}
	}
	handle(a, at("getForecast", fiber.MethodGet, "", auth.Viewer, "Forecast the statements and cash, and read indicators off them"), getForecast)
	handle(a, at("tryForecast", fiber.MethodPost, "", auth.Viewer, "Forecast by other rules; nothing is stored"), tryForecast)
	handle(a, at("saveForecast", fiber.MethodPost, "/save", auth.Editor, "Store a forecast as a scenario, in an import that can be undone"), saveForecast)
}

type forecastReading struct {
	aboutEntity
	KPIs    []string  `query:"kpi" doc:"The indicators. The default is all that have a value."`
	Periods []string  `query:"period" doc:"Such as 2026 or 2026-Q1. The default is each period of the grain that ends within the forecast."`
	Grain   kpi.Grain `query:"grain" doc:"month (the default), quarter, half or year."`
}

func (in forecastReading) ask(r *route.Request, question service.ForecastQuestion) (service.ForecastAnswer, error) {
	if err := in.checkLanguage(); err != nil {
		return service.ForecastAnswer{}, err
	}
	query := service.ValueQuery{Entity: in.Entity, KPIs: in.KPIs, Periods: service.PeriodChoice{Names: in.Periods, Grain: in.Grain}}
	return r.ReadForecast(r.Context(), query, question)
}

type forecastInput struct {
	forecastReading
	Months int `query:"months" doc:"1 to 36. The default is 12."`
}

func getForecast(r *route.Request, in forecastInput) (service.ForecastAnswer, error) {
	return in.ask(r, service.ForecastQuestion{Months: in.Months})
}

type forecastTrial struct {
	forecastReading
	Body service.ForecastQuestion
}

func tryForecast(r *route.Request, in forecastTrial) (service.ForecastAnswer, error) {
	return in.ask(r, in.Body)
}

type forecastSaving struct {
	Entity string `path:"entity"`
	Body   forecastToSave
}

type forecastToSave struct {
	service.ForecastQuestion
	Scenario string `json:"scenario,omitempty"` // the default is forecast
}

func saveForecast(r *route.Request, in forecastSaving) (*workspace.Imported, error) {
	return r.SaveForecast(r.Context(), in.Entity, in.Body.Scenario, in.Body.ForecastQuestion)
}
