package journal

import (
	"cmp"
	"io"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var pohodaJournal = lazy.MustCompile(`<(?:\w+:)?(?:listAccountancy|accountingItem)[\s>/]`)

// IsPohoda reports whether XML is the journal of Stormware Pohoda.
func IsPohoda(head []byte) bool { return pohodaJournal.Match(head) }

// record is an entry with both its accounts, as a program lists it.
type record struct {
	date, document, text, source, amount string
	debit, credit                        chart.Account
	names                                [dimensions]string
	unposted                             bool
}

// recordWriter writes records, and counts them as rows.
type recordWriter struct {
	*writer
	amounts amounts
	count   int32
}

func newRecordWriter(s Settings) *recordWriter {
	j := newJournal("journal", cmp.Or(s.Chart, chart.Czech()))
	return &recordWriter{writer: j.writer(), amounts: newAmounts(number.Convention{Stated: number.Point})}
}

func (w *recordWriter) write(r record) error {
	w.count++
	at := w.j.at(w.count)
	if r.unposted || r.debit.Code == "" && r.credit.Code == "" {
		w.j.unposted++
		return nil
	}
	p := posting{date: parseDate([]byte(r.date), false), row: w.count, document: []byte(r.document), text: []byte(r.text), phase: phaseOfSource(text.Key(r.source), false)}
	if p.date == 0 {
		return fault.RefuseAt(at, message.New("journal.not_a_date", message.Quoted("Cell", r.date)))
	}
	if r.amount == "" {
		return fault.RefuseAt(at, message.New("journal.no_amount"))
	}
	for d, name := range r.names {
		p.names[d] = []byte(name)
	}
	amount, _, err := w.amounts.read([]byte(r.amount), func() kpi.Origin { return at })
	var accounts [2]*account
	for i, a := range []chart.Account{r.debit, r.credit} {
		if a.Code != "" && err == nil {
			accounts[i], err = w.j.account(a, w.count)
		}
	}
	switch {
	case err != nil:
		return err
	case accounts[0] != nil && accounts[1] != nil:
		w.addPair(accounts[0], accounts[1], amount, &p)
	default:
		w.addAlone(accounts[0], amount, &p)
		w.addAlone(accounts[1], -amount, &p)
		w.end()
	}
	return w.err
}

// ReadPohoda reads Pohoda's answer to a listAccountancyRequest.
func ReadPohoda(source io.Reader, s Settings) (*Journal, error) {
	w := newRecordWriter(s)
	var r record
	err := sheet.WalkXML(source, func(e *sheet.Element) error {
		if state := e.Attribute("state"); state == "error" {
			return fault.Refuse(message.New("journal.pohoda_error", message.Quoted("Note", e.Attribute("note"))))
		}
		if e.Name != "accountingItem" {
			r.takePohoda(e)
			return nil
		}
		done := r
		r = record{}
		return w.write(done)
	})
	if err != nil {
		return nil, err
	}
	return w.j, w.finish()
}

func (r *record) takePohoda(e *sheet.Element) {
	value := text.Trim(e.Text)
	switch e.Parent + "/" + e.Name {
	case "accountingItem/date":
		r.date = value
	case "accountingItem/text":
		r.text = value
	case "accountingItem/source":
		r.source = value
	case "number/numberRequested", "number/ids", "accountingItem/number":
		r.document = cmp.Or(r.document, value)
	case "homeCurrency/priceSum":
		r.amount = value
	// Pohoda's "credit" is Má dáti, the debit side, and its "debit" is Dal.
	case "accounting/credit":
		r.debit = accountIn(value, "")
	case "accounting/debit":
		r.credit = accountIn(value, "")
	case "centre/ids":
		r.names[byCentre] = value
	case "contract/ids":
		r.names[byOrder] = value
	case "address/company":
		r.names[byPartner] = cmp.Or(value, r.names[byPartner])
	case "address/name":
		r.names[byPartner] = cmp.Or(r.names[byPartner], value)
	}
}
