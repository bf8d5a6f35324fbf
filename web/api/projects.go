package api

import (
	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/project"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func projectRoutes(a *registry) {
	handle(a, operation{
		ID: "appraiseProject", Method: fiber.MethodPost, Path: "/entities/{entity}/appraisal", Role: auth.Viewer, Tag: "Analysis",
		Summary: "Appraise a project: NPV, IRR, payback and EVA by year; nothing is stored",
	}, appraiseProject)
}

type appraisalInput struct {
	aboutEntity
	Period string `query:"period" doc:"The period whose WACC is the rate, unless the body has one. The default is the latest."`
	Body   project.Project
}

func appraiseProject(r *route.Request, in appraisalInput) (service.Appraised, error) {
	if err := in.checkLanguage(); err != nil {
		return service.Appraised{}, err
	}
	return r.Appraise(r.Context(), service.Subject{Entity: in.Entity, Period: in.Period}, in.Body)
}
