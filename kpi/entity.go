package kpi

import (
	"cmp"
	"time"
)

// Entity is whatever has figures of its own: a firm, a division, a sector.
type Entity struct {
	Key      string `json:"key"`
	Name     string `json:"name,omitempty"`
	Currency string `json:"currency,omitempty"` // ISO 4217; a child's default is its parent's
	// CurrencyWas says that amounts which were stored under that code had the wrong label, and are in Currency.
	CurrencyWas string `json:"currency_was,omitempty"`
	// FiscalYearStart is the first month, 1 to 12. The default is the parent's, or January.
	FiscalYearStart int    `json:"fiscal_year_start,omitempty"`
	Parent          string `json:"parent,omitempty"`
	// MemberFrom and MemberUntil name the first and the last period, such as 2025-09,
	// in which a child counts in its parent's sums. Empty leaves that end open.
	MemberFrom  string `json:"member_from,omitempty"`
	MemberUntil string `json:"member_until,omitempty"`
	// Consolidate sums the children's inputs wherever the entity has no fact itself.
	Consolidate bool `json:"consolidate,omitempty"`
	// Peer marks a sector or a competitor, which may state any indicator directly.
	Peer bool `json:"peer,omitempty"`
	// Peers names the entities to compare with. The default is every peer.
	Peers []string `json:"peers,omitzero"`
	// Parameters and Formulas apply where there is no fact, in place of the
	// indicator's own formula. A parameter for a flow is an amount a year.
	Parameters map[string]Number `json:"parameters,omitempty"`
	Formulas   map[string]string `json:"formulas,omitempty"`
	// Assumed names the parameters that nobody has confirmed. What rests on one is marked as assumed.
	Assumed []string `json:"assumed,omitempty"`
	// Costs makes cost items and accounts (by the start of the number, or by name) variable
	// or fixed. What it does not name is as in the parent, or else as by default.
	Costs map[string]Behaviour `json:"costs,omitempty"`
	// Forecast holds the rules of the forecast's lines that are not to be learnt from the past.
	Forecast map[string]ForecastRule `json:"forecast,omitempty"`
}

// Calendar returns the entity's fiscal calendar.
func (e *Entity) Calendar() Calendar { return Calendar{Start: time.Month(e.FiscalYearStart)} }

// Title returns the name, or the key if there is none.
func (e *Entity) Title() string { return cmp.Or(e.Name, e.Key) }
