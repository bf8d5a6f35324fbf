package source

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// flexiYears is how many years before this one are read, unless the source says.
const flexiYears = 2

// bookYear is a fiscal year's postings.
type bookYear struct {
	kpi.Period
	name     string
	postings []posting
	// opening is empty until the year has been opened.
	opening balances
}

// journal reads back from this year to one that it can start with. That is a year before the months to be read
// again, which has opening balances, and the same as last time: others would mean that the year before has changed.
func (f flexi) journal(ctx context.Context, calendar kpi.Calendar, seen booksEdition) (*export, error) {
	e := &export{openings: map[kpi.Month]string{}}
	maps.Copy(e.openings, seen.Openings)
	codes, err := f.yearCodes(ctx, calendar)
	if err != nil {
		return nil, err
	}
	now, first := monthOfDay(f.Now), f.firstYear(calendar, flexiYears)
	var years []*bookYear
	for p := calendar.Containing(now, kpi.Yearly); p.First >= first.First; p = p.Shift(-12) {
		year := &bookYear{Period: p, name: calendar.Name(p)}
		if err := f.readYear(ctx, year, codes[p.Last], e); err != nil {
			return nil, err
		}
		years, e.openings[p.First] = append(years, year), fingerprint(year.opening)
		if p.First <= now-kpi.Month(f.Periods) && len(year.opening) > 0 && seen.Openings[p.First] == e.openings[p.First] {
			break
		}
	}
	slices.Reverse(years)
	e.carryForward(years)
	e.months = kpi.Period{First: years[0].First, Last: now}

	var rows []json.RawMessage
	for _, year := range years {
		for _, p := range year.postings {
			if p.day <= f.today() { // depreciation, for one, may be posted ahead
				rows = append(rows, p.written)
			}
		}
	}
	e.file = flexiFile(flexiJournal, rows)
	return e, nil
}

// carryForward drops the opening entries that postings to the year before have outdated.
// Such a year counts as not opened, so the next fetch does not start with it either.
func (e *export) carryForward(years []*bookYear) {
	var carried balances
	for _, year := range years {
		switch account := carried.differing(year.opening, carriesOver); {
		case len(year.opening) == 0:
		case carried == nil, account == "":
			carried = maps.Clone(year.opening)
		default:
			e.warnings = append(e.warnings, message.New("links.opening_outdated", message.Period("Year", year.name), message.Text("Account", account),
				message.Number("Stated", year.opening[account]), message.Number("Carried", carried.cents()[account])))
			year.postings, e.openings[year.First] = slices.DeleteFunc(year.postings, posting.opens), ""
		}
		if carried != nil {
			carried.add(year.postings, posting.isOrdinary)
		}
	}
}

// yearCodes returns the codes of Flexi's accounting periods by their last months, or none if it withholds them.
func (f flexi) yearCodes(ctx context.Context, calendar kpi.Calendar) (map[kpi.Month]string, error) {
	type period struct{ Kod, PlatiDoData flexiText }
	periods, err := optionalList[period](ctx, f, flexiList{evidence: "ucetni-obdobi", fields: "kod,platiOdData,platiDoData"})
	codes := map[kpi.Month]string{}
	for _, p := range periods {
		end, err := time.Parse(time.DateOnly, dayIn(string(p.PlatiDoData)))
		if err != nil {
			return nil, notFrom("ABRA Flexi")
		}
		last := monthOfDay(end)
		if last >= f.firstYear(calendar, flexiYears).First && calendar.Containing(last, kpi.Yearly).Last != last {
			return nil, message.New("links.other_year", message.Quoted("Code", cutShort(string(p.Kod))), message.Period("Month", last.String()))
		}
		codes[last] = string(p.Kod)
	}
	return codes, err
}

// optionalList returns no rows for a list that Flexi withholds.
func optionalList[Row any](ctx context.Context, f flexi, l flexiList) ([]Row, error) {
	written, err := f.list(ctx, l)
	if _, withheld := errors.AsType[withheldError](err); withheld {
		return nil, nil
	}
	rows := make([]Row, len(written))
	for i := range rows {
		if json.Unmarshal(written[i], &rows[i]) != nil {
			return nil, notFrom("ABRA Flexi")
		}
	}
	return rows, err
}

func (f flexi) readYear(ctx context.Context, year *bookYear, code string, e *export) error {
	first, next := year.First.String()+"-01", (year.Last+1).String()+"-01"
	rows, err := f.list(ctx, flexiList{
		evidence: flexiJournal, filter: fmt.Sprintf("datUcto >= '%s' and datUcto < '%s'", first, next), order: "idUcetniDenik",
		fields: "idUcetniDenik,datUcto,doklad,popis,sumTuz,mdUcet,dalUcet,zuctovano,nazFirmy,firma,stredisko,zakazka",
	})
	if err != nil {
		return err
	}
	for _, written := range rows {
		var row struct{ DatUcto, MdUcet, DalUcet, SumTuz, Zuctovano flexiText }
		if json.Unmarshal(written, &row) != nil {
			return notFrom("ABRA Flexi")
		}
		p := posting{day: dayIn(string(row.DatUcto)), amount: row.SumTuz.amount(), written: written}
		if p.day < first || p.day >= next { // it would count in each year that is asked for
			return message.New("links.outside_year", message.Period("Year", year.name), message.Quoted("Day", p.day))
		}
		if row.Zuctovano != "false" {
			p.debit, p.credit = row.MdUcet.code(), row.DalUcet.code()
		}
		year.postings = append(year.postings, p)
	}
	opening, closing, err := f.accountStates(ctx, code)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(year.postings, posting.opens) {
		year.postings = append(openingEntries(opening, first), year.postings...)
	}
	year.opening = balances{}.add(year.postings, posting.opens).cents()
	if warning := year.heldTo(closing); warning != nil {
		e.warnings = append(e.warnings, warning)
	}
	return nil
}

// accountStates returns the balances with which Flexi itself opens and ends a year. Those that
// do not add up to 0 are nil, as some row may then be hidden, or in another currency.
func (f flexi) accountStates(ctx context.Context, code string) (opening, closing balances, err error) {
	if code == "" {
		return nil, nil, nil
	}
	type state struct{ Ucet, PocatekMD, PocatekDal, ZustatekMD, ZustatekDal flexiText }
	states, err := optionalList[state](ctx, f, flexiList{
		evidence: "stav-uctu", parameters: url.Values{"ucetniObdobi": {code}}, fields: "ucet,mena,pocatekMD,pocatekDal,zustatekMD,zustatekDal",
	})
	sum := func(amount func(state) float64) balances {
		all, total := balances{}, 0.0
		for _, s := range states {
			if account := s.Ucet.code(); inStatements(account) {
				all[account], total = all[account]+amount(s), total+amount(s)
			}
		}
		if math.Abs(total) >= halfCent {
			return nil
		}
		return all.cents()
	}
	return sum(func(s state) float64 { return s.PocatekMD.amount() - s.PocatekDal.amount() }),
		sum(func(s state) float64 { return s.ZustatekMD.amount() - s.ZustatekDal.amount() }), err
}

// openingEntries writes opening balances that Flexi keeps beside its journal as rows of it.
func openingEntries(opening balances, day string) (entries []posting) {
	for _, account := range slices.Sorted(maps.Keys(opening)) {
		p := posting{day: day, debit: account, credit: openingAccount, amount: opening[account]}
		p.written, _ = json.Marshal(map[string]string{ // strings always can be
			"datUcto": day, "mdUcet": p.debit, "dalUcet": p.credit, "sumTuz": strconv.FormatFloat(p.amount, 'f', 2, 64),
		})
		entries = append(entries, p)
	}
	return entries
}

// heldTo compares the postings with Flexi's own balances. Flexi leaves out, with no word, the rows that a user has no right to.
func (y *bookYear) heldTo(closing balances) *message.Message {
	if len(closing) == 0 {
		return nil
	}
	found := balances{}.add(y.postings, func(p posting) bool { return !p.closes() })
	account := found.differing(closing, inStatements)
	if account == "" || maps.Clone(found).add(y.postings, posting.closes).differing(closing, inStatements) == "" {
		return nil
	}
	return message.New("links.balance_differs", message.Period("Year", y.name), message.Text("Account", account),
		message.Number("Stated", closing[account]), message.Number("Found", found.cents()[account]))
}
