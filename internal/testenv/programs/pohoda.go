package programs

import (
	"cmp"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding/charmap"
)

// pohodaRequest is read by its namespaces, as Pohoda holds a request to its schema.
type pohodaRequest struct {
	XMLName xml.Name `xml:"http://www.stormware.cz/schema/version_2/data.xsd dataPack"`
	ID      string   `xml:"id,attr"`
	ICO     string   `xml:"ico,attr"`
	Item    struct {
		Journal *struct {
			Limit struct {
				From  int `xml:"http://www.stormware.cz/schema/version_2/filter.xsd idFrom"`
				Count int `xml:"http://www.stormware.cz/schema/version_2/filter.xsd count"`
			} `xml:"http://www.stormware.cz/schema/version_2/list.xsd limit"`
		} `xml:"http://www.stormware.cz/schema/version_2/list.xsd listAccountancyRequest"`
		OpenItems *struct {
			Day string `xml:"requestBalance>dateTo"`
		} `xml:"http://www.stormware.cz/schema/version_2/list.xsd listBalanceRequest"`
	} `xml:"dataPackItem"`
}

// StartPohoda serves the books as Pohoda's mServer does.
func StartPohoda(tb testing.TB, entries ...Entry) *Books {
	tb.Helper()
	return start(tb, entries, (*Books).servePohoda)
}

func (b *Books) servePohoda(w http.ResponseWriter, r *http.Request) {
	const longestPage = 10_000
	var request pohodaRequest
	decoder := xml.NewDecoder(r.Body)
	decoder.CharsetReader = charset.NewReaderLabel
	switch {
	case r.Header.Get("STW-Authorization") != "Basic "+base64.StdEncoding.EncodeToString([]byte(User+":"+Password)):
		w.WriteHeader(http.StatusUnauthorized)
	case r.Method != http.MethodPost || r.URL.Path != "/xml" || r.Header.Get("Content-Type") != "text/xml" || decoder.Decode(&request) != nil:
		w.WriteHeader(http.StatusBadRequest)
	case request.ICO != ICO:
		AnswerAsPohoda(w, request.ID, `state="error" note="Tento balíček není určen pro tuto jednotku."`, "")
	case request.Item.Journal != nil && request.Item.Journal.Limit.Count <= longestPage:
		count := min(cmp.Or(request.Item.Journal.Limit.Count, longestPage), cmp.Or(b.LongestPage, longestPage))
		AnswerAsPohoda(w, request.ID, `state="ok"`, b.pohodaJournal(max(request.Item.Journal.Limit.From, 1), count))
	case request.Item.OpenItems != nil:
		AnswerAsPohoda(w, request.ID, `state="ok"`, b.pohodaOpenItems(request.Item.OpenItems.Day))
	default:
		AnswerAsPohoda(w, request.ID, `state="error" note="Nepodařila se validace dokumentu podle schématu."`, "")
	}
}

// AnswerAsPohoda puts a list into an answer, whose one item has the attributes.
func AnswerAsPohoda(w http.ResponseWriter, id, attributes, list string) {
	w.Header().Set("Content-Type", "text/xml; charset=Windows-1250")
	var namespaces strings.Builder
	for _, pair := range [][2]string{{"rsp", "response"}, {"rdc", "documentresponse"}, {"lst", "list"}, {"act", "accountancy"}, {"bal", "balance"}, {"typ", "type"}} {
		fmt.Fprintf(&namespaces, ` xmlns:%s="http://www.stormware.cz/schema/version_2/%s.xsd"`, pair[0], pair[1])
	}
	_, _ = fmt.Fprintf(charmap.Windows1250.NewEncoder().Writer(w), `<?xml version="1.0" encoding="Windows-1250"?>
<rsp:responsePack version="2.0" id=%q state="ok" ico=%q%s><rsp:responsePackItem version="2.0" id="1" %s>%s</rsp:responsePackItem></rsp:responsePack>`,
		id, ICO, &namespaces, attributes, list)
}

func (b *Books) pohodaJournal(from, count int) string {
	var rows strings.Builder
	for id := from; id < from+count && id <= len(b.Entries); id++ {
		e, source := b.Entries[id-1], "Interní doklady"
		if e.Debit[:3] == "701" || e.Credit[:3] == "701" {
			source = "Počáteční stavy účtů"
		}
		fmt.Fprintf(&rows, `<act:accountingItem><act:id>%d</act:id><act:source>%s</act:source><act:homeCurrency><typ:priceSum>%.2f</typ:priceSum></act:homeCurrency>`+
			`<act:accounting><act:credit>%s</act:credit><act:debit>%s</act:debit></act:accounting>`+
			`<act:address><typ:address><typ:company>%s</typ:company></typ:address></act:address><act:date>%s</act:date></act:accountingItem>`,
			id, source, e.Amount, e.Debit, e.Credit, e.Partner, e.Day)
	}
	return `<lst:listAccountancy version="2.0" state="ok"><lst:accountancy version="2.0">` + rows.String() + `</lst:accountancy></lst:listAccountancy>`
}

func (b *Books) pohodaOpenItems(day string) string {
	var rows strings.Builder
	for i, invoice := range b.Invoices {
		if invoice.Issued <= day && !invoice.isPaidBy(day) {
			fmt.Fprintf(&rows, `<bal:balanceItem><bal:accountNo>311000</bal:accountNo><bal:pairSymbol>%d</bal:pairSymbol><bal:date>%s</bal:date><bal:dueDate>%s</bal:dueDate>`+
				`<bal:partnerIdentity><typ:address><typ:company>%s</typ:company></typ:address></bal:partnerIdentity><bal:amountMD>%v</bal:amountMD><bal:amountD>0</bal:amountD></bal:balanceItem>`,
				i+1, invoice.Issued, invoice.Due, invoice.Partner, invoice.Amount)
		}
	}
	return fmt.Sprintf(`<lst:listBalance version="1.0" dateTimeStamp=%q state="ok"><lst:balance version="1.0"><bal:balanceHeader><bal:dateTo>%s</bal:dateTo></bal:balanceHeader>%s</lst:balance></lst:listBalance>`,
		time.Now().Format(time.RFC3339Nano), day, &rows)
}
