package store_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/scorecard/store"
)

func card(key string) *scorecard.Scorecard {
	return &scorecard.Scorecard{Key: key, Perspectives: []scorecard.Perspective{{Objectives: []scorecard.Objective{
		{Key: "grow", Measures: []scorecard.Measure{{KPI: "sales"}, {KPI: "roe", Key: "return"}}},
	}}}}
}

func month(year int, m time.Month) kpi.Period { return kpi.PeriodEnding(kpi.MonthOf(year, m), 1) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func refused(t *testing.T, err error, want string) {
	t.Helper()
	if _, ok := errors.AsType[*kpi.DefinitionError](err); !ok || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want a refusal with %q", err, want)
	}
}

func TestNotes(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		s, ctx := store.New(db), t.Context()
		add := func(key, measure string, period kpi.Period, text string) scorecard.Note {
			note, err := s.AddNote(ctx, card(key), scorecard.Note{Measure: measure, Period: period, Text: text, Author: "controller"})
			check(t, err)
			return note
		}
		march := add("firm", "sales", month(2025, 3), " Výpadek '; -- linky\n")
		january := add("firm", "sales", month(2025, 1), "Frost")
		earlier := add("firm", "return", month(2024, 12), "Dividend")
		add("other", "sales", month(2025, 3), "Elsewhere")
		same(t, march.Text, "Výpadek '; -- linky")

		for _, c := range []struct {
			filter store.NoteFilter
			page   database.Page
			total  int
			want   []scorecard.Note
		}{
			{store.NoteFilter{Scorecard: "firm"}, database.Page{}, 3, []scorecard.Note{march, january, earlier}},
			{store.NoteFilter{Scorecard: "firm"}, database.Page{Limit: 1, Offset: 1}, 3, []scorecard.Note{january}},
			{store.NoteFilter{Scorecard: "firm", Within: kpi.Calendar{}.Year(2025)}, database.Page{}, 2, []scorecard.Note{march, january}},
			{store.NoteFilter{Measure: "return"}, database.Page{}, 1, []scorecard.Note{earlier}},
			{store.NoteFilter{Measure: "\x00\xff"}, database.Page{}, 0, []scorecard.Note{}},
		} {
			list, err := s.Notes(ctx, c.filter, c.page)
			check(t, err)
			same(t, list, database.List[scorecard.Note]{Items: c.want, Total: c.total})
		}

		edited, err := s.EditNote(ctx, january.ID, "Hard frost")
		check(t, err)
		if edited.Text != "Hard frost" || !edited.UpdatedAt.After(january.CreatedAt) || !edited.CreatedAt.Equal(january.CreatedAt) {
			t.Errorf("edited: %+v", edited)
		}
		_, err = s.EditNote(ctx, january.ID, " ")
		refused(t, err, "text: write the note")
		_, err = s.AddNote(ctx, card("firm"), scorecard.Note{Measure: "sale", Period: march.Period, Text: "x"})
		refused(t, err, `has no measure "sale"`)
		_, err = s.AddNote(ctx, card("firm"), scorecard.Note{Measure: "sales", Text: strings.Repeat("ž", 4001)})
		refused(t, err, "period: name the period that the note is on\ntext: it has 4001 characters")

		check(t, s.DeleteNote(ctx, january.ID))
		_, err = s.Note(ctx, january.ID)
		same(t, database.IsNotFound(err), true)
		same(t, database.IsNotFound(s.DeleteNote(ctx, january.ID)), true)
	})
}

func TestInitiatives(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		s, ctx := store.New(db), t.Context()
		add := func(in scorecard.Initiative) scorecard.Initiative {
			added, err := s.AddInitiative(ctx, card("firm"), in)
			check(t, err)
			return added
		}
		done := add(scorecard.Initiative{Measure: "sales", Title: "Fair", Due: "2024-01-31", State: scorecard.Done})
		undated := add(scorecard.Initiative{Objective: "grow", Title: "Dealers"})
		soon := add(scorecard.Initiative{Measure: "sales", Title: "Prices", Owner: "Head of sales", Start: "2025-01-01", Due: "2025-06-30", Cost: new(0.5), Author: "controller"})
		same(t, undated.State, scorecard.Planned)

		for filter, want := range map[store.InitiativeFilter][]scorecard.Initiative{
			{Scorecard: "firm"}:            {soon, undated, done},
			{Scorecard: "other"}:           {},
			{Measure: "sales", Open: true}: {soon},
			{Objective: "grow"}:            {undated},
			{State: scorecard.Done}:        {done},
		} {
			list, err := s.Initiatives(ctx, filter, database.Page{})
			check(t, err)
			same(t, list.Items, want)
		}

		// It can be closed after its measure has left the scorecard, and emptied fields stay empty.
		change := soon
		change.Owner, change.Due, change.State, change.Author = "", "", scorecard.Dropped, "someone else"
		change.Start, change.Cost = "", nil
		edited, err := s.EditInitiative(ctx, &scorecard.Scorecard{Key: "firm"}, change)
		check(t, err)
		same(t, edited.UpdatedAt.After(soon.UpdatedAt), true)
		change.Author, change.UpdatedAt = soon.Author, edited.UpdatedAt
		same(t, edited, change)

		_, err = s.EditInitiative(ctx, card("other"), change)
		same(t, database.IsNotFound(err), true)
		change.Measure = "roe"
		_, err = s.EditInitiative(ctx, card("firm"), change)
		refused(t, err, `has no measure "roe"`)

		for want, in := range map[string]scorecard.Initiative{
			"either a measure or an objective": {Title: "x", Measure: "sales", Objective: "grow"},
			"title: give":                      {Measure: "sales"},
			"due:":                             {Title: "x", Measure: "sales", Due: "2025-02-30"},
			"start: it starts":                 {Title: "x", Measure: "sales", Start: "2025-02-02", Due: "2025-02-01"},
			"cost:":                            {Title: "x", Measure: "sales", Cost: new(-1.0)},
			"state:":                           {Title: "x", Measure: "sales", State: "late"},
			"has no objective":                 {Title: "x", Objective: "shrink"},
		} {
			_, err := s.AddInitiative(ctx, card("firm"), in)
			refused(t, err, want)
		}
		check(t, s.DeleteInitiative(ctx, done.ID))
		list, err := s.Initiatives(ctx, store.InitiativeFilter{}, database.Page{})
		check(t, err)
		same(t, list.Total, 2)
	})
}
