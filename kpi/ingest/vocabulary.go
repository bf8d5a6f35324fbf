package ingest

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/ledger"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// vocabulary knows items by their keys, by their names and by the user's mappings.
type vocabulary struct {
	model    *kpi.Model
	keys     map[string]*kpi.Indicator
	names    map[string]*kpi.Indicator // filled on first use; nil for a name that two have
	labels   map[string][]Mapping
	accounts []Mapping
	known    map[string]bool
}

// target is an item that a label goes into.
type target struct {
	item   *kpi.Indicator
	sign   int
	mapped bool // by the user, so that it adds to others
}

func newVocabulary(model *kpi.Model, mappings []Mapping) *vocabulary {
	v := &vocabulary{model: model, keys: map[string]*kpi.Indicator{}, labels: map[string][]Mapping{}, known: map[string]bool{}}
	for _, item := range model.Indicators() {
		v.keys[item.Key] = item
	}
	for _, m := range mappings {
		if m.Move {
			continue
		}
		if m.Label != "" {
			v.labels[text.Key(m.Label)] = append(v.labels[text.Key(m.Label)], m)
		} else {
			v.accounts = append(v.accounts, m)
		}
	}
	return v
}

// headCounts are the usual names of the one figure that statements give beside their money.
var headCounts = []string{"prumerny pocet zamestnancu", "prumerny prepocteny pocet zamestnancu", "headcount", "number of employees", "average number of employees"}

// named finds an item by its key or by its name in either language, with or without a unit.
func (v *vocabulary) named(label string) *kpi.Indicator {
	if item := v.keys[label]; item != nil {
		return item
	}
	if v.names == nil {
		v.names = map[string]*kpi.Indicator{}
		for _, item := range v.model.Indicators() {
			for _, name := range []string{text.Key(item.Name), text.Key(item.Czech.Name)} {
				if other, taken := v.names[name]; taken && other != item {
					v.names[name] = nil
				} else {
					v.names[name] = item
				}
			}
		}
		for _, item := range v.model.Indicators() {
			v.names[text.Key(item.Key)] = item
		}
		for _, name := range headCounts {
			v.names[name] = cmp.Or(v.names[name], v.keys["employees"])
		}
		delete(v.names, "")
	}
	bare := strings.TrimSuffix(strings.TrimSuffix(text.Key(number.WithoutUnit(label)), " v"), " in")
	return cmp.Or(v.names[text.Key(label)], v.names[bare])
}

// mapped returns the items that the user's mappings send a line to.
func (v *vocabulary) mapped(label, account string, o *owner) (targets []target) {
	var matching []Mapping
	if len(v.labels) > 0 {
		matching = v.labels[text.Key(label)]
	}
	for _, m := range v.accounts {
		if account != "" && strings.HasPrefix(ledger.Digits(account), ledger.Digits(m.Account)) {
			matching = append(slices.Clip(matching), m)
		}
	}
	for _, m := range matching {
		if m.Entity == "" || m.Entity == o.Key {
			targets = append(targets, target{v.keys[m.Item], cmp.Or(m.Sign, 1), true})
		}
	}
	return targets
}

// knows reports whether the text is a label of any kind.
func (v *vocabulary) knows(label string) bool {
	known, seen := v.known[label]
	if !seen {
		known = text.Letters(label) > 1 && (v.named(label) != nil || v.labels[text.Key(label)] != nil || form.Czech().Knows(label) || form.English().Knows(label) || form.InEnglish(label) != "")
		v.known[label] = known
	}
	return known
}

// itemOf finds the item that a label stands for all by itself, or nil.
func (v *vocabulary) itemOf(label string) *kpi.Indicator {
	item := v.named(label)
	if item == nil && strings.ContainsAny(label, " ABCDEFGHIJKLMNOPQRSTUVWXYZ") { // a mistyped key is no synonym
		return v.keys[form.ItemOf(label)]
	}
	return item
}

// isItem reports whether a label needs no statement around it to go into an input.
func (v *vocabulary) isItem(label string) bool {
	item := v.itemOf(label)
	return item != nil && item.IsInput() || v.labels[text.Key(label)] != nil
}

// strictly returns the items of a label in a long table, where an unknown one is a mistake.
func (v *vocabulary) strictly(label string, o *owner) ([]target, *message.Message) {
	if targets := v.mapped(label, "", o); targets != nil {
		return targets, nil
	}
	switch item := v.itemOf(label); {
	case label == "":
		return nil, message.New("read.item_missing")
	case item == nil:
		_, err := v.model.Indicator(label)
		return nil, message.New("read.unknown_item", message.Quoted("Key", label)).WithHint(cmp.Or(suggestion(err), message.New("read.hint.item")))
	case !item.IsInput() && !o.Peer:
		return nil, message.New("read.computed", message.Text("Item", item.Key), message.Text("Formula", item.Formula))
	default:
		return []target{{item: item, sign: 1}}, nil
	}
}

// suggestion returns the hint at the key that an unknown one may be a slip for, or nil.
func suggestion(err error) *message.Message {
	if unknown, ok := errors.AsType[*kpi.UnknownError](err); ok {
		return unknown.Tell().Hint
	}
	return nil
}

// isFlow reports whether the item's value depends on the length of its period.
func isFlow(item *kpi.Indicator) bool { return item.Kind == kpi.Sum }

func isFraction(item *kpi.Indicator) bool { return item.Unit == kpi.Percent || item.Unit == kpi.Points }
