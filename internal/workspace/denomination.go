package workspace

import (
	"cmp"
	"slices"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/errcode"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// denomination is what an entity's stored figures were stated in. The facts themselves are bare numbers and months.
type denomination struct {
	Entity          string `gorm:"primaryKey"`
	Currency        string
	FiscalYearStart int
}

func (denomination) TableName() string { return "denominations" }

// denominationOf takes a model's entity, which has inherited from its parent.
func denominationOf(e *kpi.Entity) denomination {
	return denomination{Entity: e.Key, Currency: e.Currency, FiscalYearStart: max(e.FiscalYearStart, 1)}
}

func readDenominations(db *gorm.DB) (map[string]denomination, error) {
	var rows []denomination
	err := db.Find(&rows).Error
	byEntity := make(map[string]denomination, len(rows))
	for _, row := range rows {
		byEntity[row.Entity] = row
	}
	return byEntity, err
}

// touchedEntities returns those that the rows define, and those that inherit something else than before.
func (v *View) touchedEntities(before *View, added []row) []*kpi.Entity {
	return slices.DeleteFunc(v.model.Entities(), func(e *kpi.Entity) bool {
		was, err := before.model.Entity(e.Key)
		return err == nil && denominationOf(was) == denominationOf(e) && !slices.ContainsFunc(added, func(r row) bool { return r.ref() == Ref{Entity, e.Key} })
	})
}

// denominate records the entities' currencies and fiscal years. It refuses another currency
// for stored money, and warns of stored periods that another fiscal year does not have.
func (v *View) denominate(tx *database.Tx, entities []*kpi.Entity, consent Consent) (warnings []*message.Message, err error) {
	if len(entities) == 0 {
		return nil, nil
	}
	stated, err := readDenominations(tx.DB)
	if err != nil {
		return nil, err
	}
	var changed []denomination
	for _, e := range entities {
		was, known := stated[e.Key]
		if was == denominationOf(e) {
			continue
		}
		changed = append(changed, denominationOf(e))
		if !known {
			continue
		}
		book, err := v.workspace.facts.BookIn(tx, e.Key)
		if err != nil {
			return nil, err
		}
		if err := v.checkCurrency(tx, e, was.Currency, book, consent); err != nil {
			return nil, err
		}
		if misfits := countMisfits(book, kpi.Calendar{Start: time.Month(was.FiscalYearStart)}, e.Calendar()); misfits > 0 {
			warnings = append(warnings, message.New("identity.periods_misfit", message.Count(misfits), message.Quoted("Entity", e.Key)))
		}
	}
	const atOnce = 200
	return warnings, tx.Clauses(clause.OnConflict{UpdateAll: true}).CreateInBatches(changed, atOnce).Error
}

func (v *View) checkCurrency(tx *database.Tx, e *kpi.Entity, was string, book *kpi.Book, consent Consent) error {
	if was == "" || was == e.Currency || consent.Relabel || v.corrects(e, was) {
		return nil
	}
	amounts := v.count(book, func(item *kpi.Indicator) bool {
		return item.Unit == kpi.Money || item.Unit == kpi.Price || item.IsExchangeRate()
	})
	for _, child := range v.model.Children(e.Key) { // their exchange rates are in its currency
		if v.model.TranslatesInto(child.Key) == "" {
			continue
		}
		rates, err := v.workspace.facts.BookIn(tx, child.Key)
		if err != nil {
			return err
		}
		amounts += v.count(rates, (*kpi.Indicator).IsExchangeRate)
	}
	if amounts == 0 {
		return nil
	}
	hint := message.New("identity.relabel_hint")
	if consent.byFile {
		hint = message.New("identity.relabel_hint_file", message.Text("Was", was))
	}
	return errcode.With(errcode.Conflict, message.New("identity.currency_in_use",
		message.Count(amounts), message.Quoted("Entity", e.Key), message.Text("Was", was), message.Text("Now", cmp.Or(e.Currency, "–")),
	).SettledBy(RelabelSetting).WithHint(hint))
}

func (v *View) count(book *kpi.Book, counts func(item *kpi.Indicator) bool) (facts int) {
	for fact := range book.All() {
		if item, err := v.model.Indicator(fact.Item); err == nil && counts(item) {
			facts++
		}
	}
	return facts
}

// corrects reports whether the entity, or a group that it is in, says that the old currency was a wrong label.
func (v *View) corrects(e *kpi.Entity, was string) bool {
	for e.CurrencyWas != was {
		parent, err := v.model.Entity(e.Parent)
		if err != nil {
			return false
		}
		e = parent
	}
	return true
}

// countMisfits counts the book's years, halves, quarters and years to date that the new calendar does not have.
func countMisfits(book *kpi.Book, old, now kpi.Calendar) int {
	fits := func(c kpi.Calendar, p kpi.Period) bool {
		_, whole := c.GrainOf(p)
		return whole || c.YearToDate(p.Last) == p
	}
	misfits := map[kpi.Period]bool{}
	for fact := range book.All() {
		if fits(old, fact.Period) && !fits(now, fact.Period) {
			misfits[fact.Period] = true
		}
	}
	return len(misfits)
}
