package api

import (
	"slices"

	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/memo"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func resultRoutes(a *registry) {
	handle(a, operation{
		ID: "getResult", Method: fiber.MethodGet, Path: "/scorecards/{key}/result", Role: auth.Viewer, Tag: "Scores",
		Summary: "Score a scorecard in one period, with the why of each miss",
	}, cachedResults{memo.New[resultKey, encodedResult](resultsKept)}.get)
	handle(a, operation{
		ID: "getScoreHistory", Method: fiber.MethodGet, Path: "/scorecards/{key}/history", Role: auth.Viewer, Tag: "Scores",
		Summary: "The scores of the scorecard and its measures as flat rows with timestamps, for Grafana",
	}, getScoreHistory)
}

type resultQuery struct {
	byKey
	Period string    `query:"period" doc:"The default is the latest in which any measure has a value."`
	Grain  kpi.Grain `query:"grain" doc:"The length of that latest period. The default is the scorecard's."`
}

const resultsKept = 256

type encodedResult = encoded[*scorecard.Result]

// resultKey is all that a result depends on.
type resultKey struct {
	workspace.Stamp
	resultQuery
}

// cachedResults spares explaining the same misses to every dashboard that polls.
type cachedResults struct {
	cache *memo.Cache[resultKey, encodedResult]
}

func (c cachedResults) get(r *route.Request, in resultQuery) (none encodedResult, err error) {
	scorer, err := r.View.Scorecard(in.Key)
	if err != nil {
		return none, err
	}
	stamps, err := r.View.Stamps(r.Context(), scorer)
	if err != nil {
		return none, err
	}
	return c.cache.Get(resultKey{stamps[0], in}, func() (encodedResult, error) {
		result, err := r.Result(r.Context(), service.ResultQuery{Scorecard: in.Key, Period: in.Period, Grain: in.Grain})
		if err != nil {
			return none, err
		}
		return encode(result)
	})
}

type scoreHistoryQuery struct {
	byKey
	Measures []string  `query:"measure" doc:"Keys of measures, with commas between. The default is all."`
	Grain    kpi.Grain `query:"grain" doc:"The default is the scorecard's."`
	monthRange
}

type scoreHistory struct {
	Points   []scorePoint   `json:"points"`
	Measures []measurePoint `json:"measures"`
}

type scorePoint struct {
	moment
	scorecard.Summary
}

type measurePoint struct {
	moment
	Perspective string           `json:"perspective"`
	Objective   string           `json:"objective"`
	Measure     string           `json:"measure"`
	Value       kpi.Value        `json:"value"`
	Target      kpi.Value        `json:"target"`
	Score       kpi.Value        `json:"score"`
	Status      scorecard.Status `json:"status"`
}

func getScoreHistory(r *route.Request, in scoreHistoryQuery) (scoreHistory, error) {
	history := scoreHistory{Points: []scorePoint{}, Measures: []measurePoint{}}
	scorer, err := r.View.Scorecard(in.Key)
	if err != nil {
		return history, err
	}
	results, err := r.ResultHistory(r.Context(), service.HistoryQuery{Scorecard: in.Key, Measures: in.Measures, Grain: in.Grain, Range: service.Range(in.monthRange)})
	if err != nil {
		return history, err
	}
	for _, result := range results {
		at := momentOf(r, scorer.Entity().Calendar(), result.Months)
		history.Points = append(history.Points, scorePoint{at, result.Summary})
		for m := range result.Measures() {
			if len(in.Measures) == 0 || slices.Contains(in.Measures, m.Key) {
				history.Measures = append(history.Measures, measurePoint{at, m.Perspective, m.Objective, m.Key, m.Value, m.Target, m.Score, m.Status})
			}
		}
	}
	return history, nil
}
