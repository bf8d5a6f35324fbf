package pages

import (
	"cmp"
	"errors"
	"net/http"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/closing"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func heldURL(id int64) string { return "/held-imports/" + strconv.FormatInt(id, 10) }

// orHeld leads to the differences of an import that is held, and passes any other error on.
func orHeld(r *route.Request, err error) error {
	if held, ok := errors.AsType[*closing.HeldError](err); ok {
		return r.Redirect(heldURL(held.ID), http.StatusSeeOther)
	}
	return err
}

// heldWaiting lists the imports that wait for a decision.
func heldWaiting(r *route.Request) ([]service.HeldImport, error) {
	list, err := r.HeldImports(r.Context(), closing.Waiting, database.Page{Limit: database.DefaultLimit})
	return list.Items, err
}

type heldView struct {
	service.HeldImport
	Changes *table
	Problem *route.Problem
}

func (s *site) showHeld(r *route.Request) error { return s.renderHeld(r, nil) }

func (s *site) renderHeld(r *route.Request, problem *route.Problem) error {
	held, err := r.FindHeld(r.Context(), numberInPath(r))
	if err != nil {
		return err
	}
	const mostNamed = 8
	l := language(r)
	words := importWords{l, r.View}
	changes := words.changes(held.Differences, held.Closed)
	changes.Key, changes.Title = "differences", l.T("closing.held.differences")
	return s.render(r, page{
		Template: "held-import.html", Title: held.Name, Section: "month-end", Data: heldView{held, changes, problem}, Tables: []*table{changes},
		Lead:   dotted(each(held.Entities[:min(len(held.Entities), mostNamed)], words.entity)...),
		Crumbs: []link{{Name: l.T("pages.menu.month-end"), URL: monthEndURL(cmp.Or(held.Entities...), "")}},
	})
}

func (s *site) acceptHeld(r *route.Request) error {
	imported, err := r.AcceptHeld(r.Context(), numberInPath(r))
	if problem := mendable(r, err); problem != nil {
		return s.renderHeld(r, problem)
	}
	if err != nil {
		return err
	}
	return s.done(r, cmp.Or(importURL(imported.ID), "/imports"), "closing.held.accepted", "Count", strconv.Itoa(imported.Changed))
}

func (s *site) rejectHeld(r *route.Request) error {
	held, err := r.RejectHeld(r.Context(), numberInPath(r))
	if err != nil {
		return err
	}
	return s.done(r, heldURL(held.ID), "closing.held.rejected")
}
