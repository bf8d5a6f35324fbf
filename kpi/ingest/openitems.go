package ingest

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/openitems"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// ownedList is a list of open items in whole units, with its entity's key and its total.
type ownedList struct {
	openitems.List
	total float64
}

// takeOpenItems reads the lists of open items among the sheets, unless the others give figures of their own.
// It returns the sheets that are still to be read.
func (r *reading) takeOpenItems(sheets []*sheet.Sheet) (others []*sheet.Sheet, done bool, err error) {
	var lists []*sheet.Sheet
	for _, s := range sheets {
		if openitems.IsList(s.Name, s.Rows) {
			lists = append(lists, s)
		} else {
			others = append(others, s)
		}
	}
	if lists == nil {
		return sheets, false, nil
	}
	if r.giveFacts(others) {
		for _, s := range lists {
			r.warn(message.New("dues.read.sheet_left_out", message.Quoted("Sheet", s.Name)).SettledBy("sheet"))
		}
		return others, false, nil
	}
	if lists[0].Page > 0 { // the pages of a PDF are one report
		whole := *lists[0]
		for _, page := range sheets[slices.Index(sheets, lists[0])+1:] {
			whole.Rows = slices.Concat(whole.Rows, page.Rows)
		}
		lists, others = []*sheet.Sheet{&whole}, nil
	}
	for _, s := range lists {
		if err := r.readOpenItems(func(settings openitems.Settings) (*openitems.File, error) { return openitems.ReadSheet(s, settings) }); err != nil {
			return nil, true, err
		}
	}
	for _, s := range others {
		r.warn(message.New("dues.read.other_sheet", message.Quoted("Sheet", s.Name)))
	}
	return nil, true, nil
}

func (r *reading) openItemSettings() openitems.Settings {
	s := openitems.Settings{AsOf: journal.Day(r.opts.AsOf, false), Side: dues.Side(r.opts.Side), DateOrder: r.opts.DateOrder, Numbers: r.numbers, Currency: r.opts.Currency}
	var calendar kpi.Calendar
	if entity := cmp.Or(r.known(r.opts.Entity), r.onlyEntity()); entity != nil {
		calendar, s.Currency = entity.Calendar(), cmp.Or(s.Currency, entity.Currency)
	}
	if period, err := calendar.Parse(r.opts.Period); err == nil && s.AsOf.IsZero() {
		s.AsOf = period.Last.End(time.UTC).AddDate(0, 0, -1)
	}
	return s
}

func (r *reading) readOpenItems(source openitems.Source) error {
	if r.opts.Scenario != "" && r.opts.Scenario != kpi.Actual {
		return fault.Refuse(message.New("dues.read.scenario").SettledBy("scenario"))
	}
	file, err := source(r.openItemSettings())
	if err != nil {
		return err
	}
	for _, warning := range file.Warnings {
		r.warn(warning)
	}
	for _, list := range file.Lists {
		r.found("open " + string(list.Side))
		o, err := r.owner(list.Entity, false, list.Origin)
		if err != nil {
			return err
		}
		scale, err := r.scaleOf(o, &kpi.Indicator{Unit: kpi.Money}, list.Unit, list.Origin)
		if err != nil {
			return err
		}
		owned := ownedList{List: list}
		owned.Entity, owned.Origin.File = o.Key, r.name
		for i := range list.Items {
			item := &list.Items[i]
			item.Amount, item.Origin.File = scaled(item.Amount, scale), r.name
			owned.total += item.Amount
		}
		if err := r.keepList(owned); err != nil {
			return err
		}
	}
	return nil
}

// keepList keeps one list for an entity, a side and a month: the later, and of a summary and its detail the detail.
func (r *reading) keepList(list ownedList) error {
	at := slices.IndexFunc(r.openItems, func(kept ownedList) bool {
		return kept.Entity == list.Entity && kept.Side == list.Side && kept.Month() == list.Month()
	})
	if at < 0 {
		r.openItems = append(r.openItems, list)
		return nil
	}
	kept := &r.openItems[at]
	switch {
	case !kept.AsOf.Equal(list.AsOf):
		r.warn(message.New("dues.read.several_days"))
	case math.Abs(kept.total-list.total) > 1:
		return fault.RefuseAt(list.Origin, message.New("dues.read.two_lists", message.Place("Place", kept.Origin.String())).SettledBy("sheet"))
	}
	if list.AsOf.After(kept.AsOf) || list.AsOf.Equal(kept.AsOf) && slices.ContainsFunc(list.Items, func(item dues.Item) bool { return !item.Due.IsZero() }) {
		*kept = list
	}
	return nil
}

// storeOpenItems adds the facts of the lists, and returns their lines.
func (r *reading) storeOpenItems() (statements []kpi.Statement) {
	for _, list := range r.openItems {
		facts, statement := list.Stored(list.Entity, list.Origin)
		proof, id := Stated, "dues.read.summary.stated"
		if list.Proven {
			proof, id = Proven, "dues.read.summary.proven"
		}
		for _, fact := range facts {
			if item := r.vocabulary.keys[fact.Item]; item != nil && item.IsInput() {
				r.facts.Add(fact)
				r.recogniseAs(Row{Label: list.AsOf.Format(time.DateOnly), Item: fact.Item, Sign: 1}, list.Origin, proof)
			}
		}
		if len(r.openItems) == 1 {
			r.listSummary = message.New(id+"."+string(list.Side), message.Text("Day", list.AsOf.Format(time.DateOnly)), message.Number("Total", facts[0].Value))
		}
		statements = append(statements, statement)
	}
	return statements
}
