package openitems

import (
	"cmp"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	flexiList  = lazy.MustCompile(`^\s*\{\s*"winstrom"\s*:\s*\{[^\[]*"(saldo-k-datu|faktura-vydana|faktura-prijata|pohledavka|zavazek)"\s*:`)
	pohodaList = lazy.MustCompile(`<(?:\w+:)?(?:listBalance|balanceItem|listInvoice)[\s>/]`)

	// flexiSides has the modules, and the evidences that hold one module each.
	flexiSides = map[string]dues.Side{
		"FAV": dues.Receivables, "PHL": dues.Receivables, "faktura-vydana": dues.Receivables, "pohledavka": dues.Receivables,
		"FAP": dues.Payables, "ZAV": dues.Payables, "faktura-prijata": dues.Payables, "zavazek": dues.Payables,
	}
)

// IsFlexi reports whether JSON is the open items or the invoices of ABRA Flexi.
func IsFlexi(head []byte) bool { return flexiList.Match(head) }

// IsPohoda reports whether XML is the open items or the invoices of Stormware Pohoda.
func IsPohoda(head []byte) bool { return pohodaList.Match(head) }

// fields reads the values of one record, and keeps the first fault.
type fields struct {
	at  kpi.Origin
	err error
}

func (f *fields) amount(name, value string) float64 {
	amount, err := strconv.ParseFloat(value, 64)
	switch {
	case value == "":
		f.err = cmp.Or(f.err, error(fault.RefuseAt(f.at, message.New("dues.read.no_field", message.Text("Field", name)))))
	case err != nil || !(math.Abs(amount) < mostAmount):
		f.err = cmp.Or(f.err, number.NotANumber(f.at, value))
	}
	return amount
}

func (f *fields) day(value string) time.Time {
	day := journal.Day(value, false)
	if day.IsZero() && value != "" {
		f.err = cmp.Or(f.err, notADate(f.at, value))
	}
	return day
}

func notADate(at kpi.Origin, cell string) error {
	return fault.RefuseAt(at, message.New("journal.not_a_date", message.Quoted("Cell", cell)))
}

// ReadFlexi reads the records of saldo-k-datu, which do not say their day, or a list of invoices.
// Amounts are those in the currency of the books.
func ReadFlexi(head []byte, source io.Reader, s Settings) (*File, error) {
	d := &draft{settings: s, side: flexiSides[string(flexiList.FindSubmatch(head)[1])]}
	var row, others, revalued int
	mayBePage, err := journal.EachFlexiRecord(source, func(r journal.FlexiRecord) error {
		row++
		f := fields{at: kpi.Origin{Row: row}}
		e := entry{side: cmp.Or(d.side, flexiSides[r.Field("modul")]), issued: f.day(cmp.Or(r.Field("datUcto"), r.Field("datVyst")))}
		e.Item = dues.Item{
			Partner: cmp.Or(r.Field("nazFirmy"), r.Name("firma"), r.Field("firma")), Document: cmp.Or(r.Field("kod"), r.Field("varSym")),
			Due: f.day(r.Field("datSplat")), Origin: f.at,
		}
		switch {
		case r.Field("storno") == "true":
			return nil
		case e.side == "" && r.Field("modul") != "":
			others++
			return nil
		case d.side != "":
			e.Amount = f.amount("zbyvaUhradit", r.Field("zbyvaUhradit"))
		default:
			whole := f.amount("sumCelkem", r.Field("sumCelkem"))
			e.Amount = number.Round(whole - f.amount("juhSumDat", r.Field("juhSumDat")))
			if now := r.Field("sumCelkemAkt"); now != "" && f.amount("sumCelkemAkt", now) != whole && e.Amount != 0 {
				revalued++
			}
		}
		d.entries = append(d.entries, e)
		return f.err
	})
	if err != nil {
		return nil, err
	}
	if mayBePage {
		d.warn(message.New("journal.flexi_twenty"))
	}
	if d.side != "" {
		d.warn(message.New("dues.read.as_exported"))
	}
	d.warnOf("dues.read.others", others)
	d.warnOf("dues.read.revalued", revalued)
	return d.finish()
}

// pohodaRecord is a balanceItem or an invoice.
type pohodaRecord struct {
	number, symbol, account, kind, date, due string
	debit, credit, remaining                 string
	partner, address                         string
	cancelled                                bool
}

func (r *pohodaRecord) take(e *sheet.Element) {
	value := text.Trim(e.Text)
	switch strings.Replace(e.Parent, "homeCurrency", "balanceItem", 1) + "/" + e.Name {
	case "balanceItem/number", "number/numberRequested", "number/ids":
		r.number = cmp.Or(r.number, value)
	case "balanceItem/pairSymbol", "invoiceHeader/symVar":
		r.symbol = value
	case "balanceItem/accountNo":
		r.account = value
	case "invoiceHeader/invoiceType":
		r.kind = value
	case "balanceItem/date", "invoiceHeader/date":
		r.date = value
	case "balanceItem/dueDate", "invoiceHeader/dateDue":
		r.due = value
	case "balanceItem/amountMD":
		r.debit = value
	case "balanceItem/amountD":
		r.credit = value
	case "balanceItem/amountRemain", "liquidation/amountHome":
		r.remaining = value
	case "invoiceHeader/storno":
		r.cancelled = true
	case "address/company":
		r.address = cmp.Or(value, r.address)
	case "address/name":
		r.address = cmp.Or(r.address, value)
	case "balanceItem/partnerIdentity", "invoiceHeader/partnerIdentity":
		r.partner, r.address = r.address, ""
	case "invoiceHeader/myIdentity":
		r.address = ""
	}
}

func (r *pohodaRecord) side() dues.Side {
	switch {
	case strings.Contains(r.kind, "Advance"), strings.Contains(r.kind, "Proforma"):
		return ""
	case strings.HasPrefix(r.kind, "issued"), r.kind == "receivable", r.kind == "penalty":
		return dues.Receivables
	case strings.HasPrefix(r.kind, "received"), r.kind == "commitment":
		return dues.Payables
	}
	return sideOfAccount(r.account)
}

func (r *pohodaRecord) entry(row int) (entry, error) {
	f := fields{at: kpi.Origin{Row: row}}
	e := entry{side: r.side(), issued: f.day(r.date)}
	e.Item = dues.Item{Partner: r.partner, Document: cmp.Or(r.number, r.symbol), Due: f.day(r.due), Origin: f.at}
	switch {
	case r.kind != "": // a paid invoice has no amount left
		e.Amount = f.amount("amountHome", cmp.Or(r.remaining, "0"))
	case r.debit == "" && r.credit == "":
		e.Amount = f.amount("amountRemain", r.remaining)
	default:
		e.Amount = number.Round(f.amount("amountMD", cmp.Or(r.debit, "0")) - f.amount("amountD", cmp.Or(r.credit, "0")))
		if e.side == dues.Payables {
			e.Amount = -e.Amount
		}
	}
	return e, f.err
}

// ReadPohoda reads Pohoda's answer to a listBalanceRequest or a listInvoiceRequest.
func ReadPohoda(source io.Reader, s Settings) (*File, error) {
	d, paired := &draft{settings: s}, map[[2]string][]int{}
	var r pohodaRecord
	var row, others int
	var header fields
	invoices := false
	err := sheet.WalkXML(source, func(e *sheet.Element) error {
		switch {
		case e.Attribute("state") == "error":
			return fault.Refuse(message.New("journal.pohoda_error", message.Quoted("Note", e.Attribute("note"))))
		case e.Name == "dateTo" && e.Parent == "balanceHeader":
			d.asOf = header.day(text.Trim(e.Text))
			return header.err
		case e.Name != "balanceItem" && e.Name != "invoice":
			r.take(e)
			return nil
		}
		row, invoices = row+1, invoices || e.Name == "invoice"
		found, err := r.entry(row)
		if found.side == "" && (r.account != "" || r.kind != "") {
			others++
		} else if !r.cancelled {
			if key := [2]string{r.account, r.symbol}; r.symbol != "" && r.kind == "" && !found.issued.After(cmp.Or(d.asOf, s.AsOf)) {
				paired[key] = append(paired[key], len(d.entries))
			}
			d.entries = append(d.entries, found)
		}
		r = pohodaRecord{}
		return err
	})
	if err != nil {
		return nil, err
	}
	for _, group := range paired {
		d.pay(group)
	}
	if invoices {
		d.warn(message.New("dues.read.as_exported"))
	}
	d.warnOf("dues.read.others", others)
	return d.finish()
}

// pay sets the payments of one pairing symbol against its invoices, the oldest first.
func (d *draft) pay(group []int) {
	slices.SortStableFunc(group, func(a, b int) int { return d.entries[a].Due.Compare(d.entries[b].Due) })
	invoices := map[string][]*entry{} // by partner, and all of them under no name
	for _, i := range group {
		if e := &d.entries[i]; e.Amount > 0 {
			for _, name := range slices.Compact([]string{"", e.Partner}) {
				invoices[name] = append(invoices[name], e)
			}
		}
	}
	for _, i := range group {
		payment := &d.entries[i]
		for payment.Amount < 0 && len(invoices[payment.Partner]) > 0 {
			invoice := invoices[payment.Partner][0]
			paid := min(invoice.Amount, -payment.Amount)
			invoice.Amount, payment.Amount = number.Round(invoice.Amount-paid), number.Round(payment.Amount+paid)
			if invoice.Amount == 0 {
				invoices[payment.Partner] = invoices[payment.Partner][1:]
			}
		}
	}
}
