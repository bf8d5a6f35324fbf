package api

import (
	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func initiativeRoutes(a *registry) {
	const all, one, tag = "/scorecards/{key}/initiatives", "/scorecards/{key}/initiatives/{id}", "Initiatives"
	handle(a, operation{
		ID: "listInitiatives", Method: fiber.MethodGet, Path: all, Role: auth.Viewer, Tag: tag, Summary: "List initiatives, the open ones first",
	}, listInitiatives)
	handle(a, operation{
		ID: "addInitiative", Method: fiber.MethodPost, Path: all, Role: auth.Editor, Tag: tag, Status: fiber.StatusCreated,
		Summary: "Add an initiative to a measure or an objective",
	}, addInitiative)
	handle(a, operation{
		ID: "editInitiative", Method: fiber.MethodPut, Path: one, Role: auth.Editor, Tag: tag, Summary: "Replace an initiative",
	}, editInitiative)
	handle(a, operation{
		ID: "deleteInitiative", Method: fiber.MethodDelete, Path: one, Role: auth.Editor, Tag: tag, Summary: "Delete an initiative",
	}, deleteInitiative)
}

type initiativeQuery struct {
	byKey
	Objective string                    `query:"objective"`
	Measure   string                    `query:"measure"`
	State     scorecard.InitiativeState `query:"state"`
	Open      bool                      `query:"open" doc:"Only those planned or in progress."`
	paging
}

type initiativeList struct {
	Initiatives []scorecard.Initiative `json:"initiatives"`
	Total       int                    `json:"total"`
}

func listInitiatives(r *route.Request, in initiativeQuery) (initiativeList, error) {
	query := service.InitiativeQuery{Scorecard: in.Key, Objective: in.Objective, Measure: in.Measure, State: in.State, Open: in.Open}
	list, err := r.Initiatives(r.Context(), query, in.page())
	return initiativeList{list.Items, list.Total}, err
}

// initiativeFields are those that a user writes.
type initiativeFields struct {
	Objective   string                    `json:"objective,omitempty"`
	Measure     string                    `json:"measure,omitempty"`
	Title       string                    `json:"title"`
	Description string                    `json:"description,omitempty"`
	Owner       string                    `json:"owner,omitempty"`
	Start       string                    `json:"start,omitempty" jsonschema:"format=date"`
	Cost        *float64                  `json:"cost,omitempty" jsonschema:"minimum=0"` // in the currency of the scorecard's entity
	Due         string                    `json:"due,omitempty" jsonschema:"format=date"`
	State       scorecard.InitiativeState `json:"state,omitempty"`
}

func (f initiativeFields) initiative(id int64) scorecard.Initiative {
	return scorecard.Initiative{
		ID: id, Objective: f.Objective, Measure: f.Measure, Title: f.Title,
		Description: f.Description, Owner: f.Owner, Start: f.Start, Due: f.Due, Cost: f.Cost, State: f.State,
	}
}

type initiativeAddition struct {
	byKey
	Body initiativeFields
}

func addInitiative(r *route.Request, in initiativeAddition) (scorecard.Initiative, error) {
	return r.AddInitiative(r.Context(), in.Key, in.Body.initiative(0))
}

type initiativeEdit struct {
	onScorecard
	Body initiativeFields
}

func editInitiative(r *route.Request, in initiativeEdit) (scorecard.Initiative, error) {
	return r.EditInitiative(r.Context(), in.Key, in.Body.initiative(in.ID))
}

func deleteInitiative(r *route.Request, in onScorecard) (noContent, error) {
	return noContent{}, r.DeleteInitiative(r.Context(), in.Key, in.ID)
}
