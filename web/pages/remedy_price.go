package pages

import (
	"math"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// remedyForm prices one way to be paid sooner.
type remedyForm struct {
	Key, Title, Lead, Path string
	// Kept are the page's other parameters, each with its value as URL.
	Kept            []link
	Terms           []remedyTerm
	Result, Refusal string
}

type remedyTerm struct{ Field, Name, Value, Unit string }

// term adds a field, and returns what was typed in it or else the example. A percentage is typed as one.
func (f *remedyForm) term(st *study, key string, example float64, unit string) float64 {
	field := f.Key + "_" + key
	typed := strconv.FormatFloat(example, 'f', -1, 64)
	if queryOf(st.Request).Has(field) {
		typed, f.Lead = st.Query(field), ""
	}
	f.Terms = append(f.Terms, remedyTerm{Field: field, Name: st.language.T("dues." + f.Key + "." + key), Value: typed, Unit: unit})
	value, err := strconv.ParseFloat(typed, 64)
	if err != nil {
		return math.NaN() // which no price takes
	}
	if unit == "%" {
		return value / 100
	}
	return value
}

func (st *study) newRemedy(key string) remedyForm {
	f := remedyForm{Key: key, Title: st.language.T("dues." + key + ".title"), Lead: st.language.T("dues.remedy.example"), Path: st.Path()}
	for _, name := range []string{"period", "side"} {
		if value := st.Query(name); value != "" {
			f.Kept = append(f.Kept, link{Name: name, URL: value})
		}
	}
	return f
}

// remedies start from the invoices that are not yet due, as only those can be sold or paid early.
func (st *study) remedies(found service.Dues) (forms []remedyForm) {
	const exampleAmount = 200_000
	l, amount := st.language, math.Round(found.Sum.NotDue)
	if amount <= 0 {
		amount = exampleAmount
	}
	add := func(f remedyForm, result string, err error) {
		if capital := st.value("wacc", st.time.period); capital.OK() {
			rate := l.Remarked(l.Format(string(kpi.Percent), "").Value(capital.Number), st.ev.Remarks(st.point(), "wacc"))
			result += " " + l.T("dues.remedy.capital", "Rate", rate)
		}
		f.Result = result
		if err != nil {
			f.Result, f.Refusal = "", message.Of(err).In(l)
		}
		forms = append(forms, f)
	}
	if found.Side == dues.Receivables {
		f := st.newRemedy("factoring")
		price, err := dues.Factoring{
			Amount: f.term(st, "amount", amount, found.Currency), Days: f.term(st, "days", 60, ""),
			Advance: f.term(st, "advance", 80, "%"), Fee: f.term(st, "fee", 0.6, "%"), Interest: f.term(st, "interest", 3.95, "%"),
		}.Price()
		add(f, price.Tell(l, found.Currency), err)
	}
	f := st.newRemedy("discount")
	price, err := dues.Discount{Amount: f.term(st, "amount", amount, found.Currency), Discount: f.term(st, "discount", 1.5, "%"), Days: f.term(st, "days", 46, "")}.Price()
	add(f, price.Tell(l, found.Currency), err)
	return forms
}
