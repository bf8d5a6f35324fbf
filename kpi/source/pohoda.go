package source

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/net/html/charset"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// pohodaPage is the most rows that Pohoda's schema lets one ask for.
const pohodaPage = 10_000

// mServer also takes documents to import. These two requests for lists are all that it is ever sent.
const (
	pohodaPack = `<?xml version="1.0" encoding="Windows-1250"?>
<dat:dataPack version="2.0" id="%s" ico="%s" application="Bellwether" note="export"
 xmlns:dat="http://www.stormware.cz/schema/version_2/data.xsd"
 xmlns:lst="http://www.stormware.cz/schema/version_2/list.xsd"
 xmlns:ftr="http://www.stormware.cz/schema/version_2/filter.xsd">
<dat:dataPackItem version="2.0" id="1">%s</dat:dataPackItem>
</dat:dataPack>`
	pohodaJournal = `<lst:listAccountancyRequest version="2.0" accountancyVersion="2.0">` +
		`<lst:limit>%s<ftr:count>%d</ftr:count></lst:limit><lst:requestAccountancy/></lst:listAccountancyRequest>`
	pohodaOpenItems = `<lst:listBalanceRequest version="1.0" balanceVersion="1.0"><lst:requestBalance><lst:dateTo>%s</lst:dateTo>` +
		`<lst:groupByDoc>true</lst:groupByDoc><lst:removeBalancedRec>true</lst:removeBalancedRec>` +
		`<lst:pairing>PairingSymbol</lst:pairing></lst:requestBalance></lst:listBalanceRequest>`
)

var icoDigits = regexp.MustCompile(`^[0-9]{1,15}$`)

// pohoda is a Pohoda mServer, which serves one firm's books of one year.
type pohoda struct{ fetch }

func (s *Source) checkPohoda(at kpi.Path, problems *kpi.Problems) {
	s.checkBooks(at, problems)
	if !icoDigits.MatchString(s.ICO) {
		problems.Add(at.To("ico"), message.New("links.not_ico", message.Quoted("ICO", s.ICO)))
	}
}

func (f fetch) pohodaBooks(ctx context.Context, emit func(Document) bool) error {
	// mServer takes the credentials in a header of its own. As one of the source's, it follows no redirect elsewhere.
	signed := *f.Source
	signed.Username, signed.Password = "", ""
	signed.Headers = map[string]secret.Text{
		"STW-Authorization": secret.Text("Basic " + base64.StdEncoding.EncodeToString([]byte(f.Username+":"+f.Password.Reveal()))),
	}
	maps.Copy(signed.Headers, f.Headers)
	return f.booksOf(ctx, pohoda{fetch{&signed, f.Request}}, emit)
}

// pohodaState is how a request, or a part of it, has ended.
type pohodaState struct {
	State string `xml:"state,attr"`
	Note  string `xml:"note,attr"`
}

type pohodaList struct {
	pohodaState
	// Parts name the files into which Pohoda has put the rest of the list.
	Parts    []string `xml:"parts>part"`
	Details  []string `xml:"importDetails>detail>note"`
	Postings []struct {
		ID   int64  `xml:"id"`
		Date string `xml:"date"`
		// Pohoda's "credit" is Má dáti, the debit side.
		Debit   string `xml:"accounting>credit"`
		Credit  string `xml:"accounting>debit"`
		Written []byte `xml:",innerxml"`
	} `xml:"accountancy>accountingItem"`
}

// ask returns the list that answers a request, and the whole answer.
func (p pohoda) ask(ctx context.Context, request string) (*pohodaList, []byte, error) {
	address, err := p.below(nil, "xml")
	if err != nil {
		return nil, nil, err
	}
	address = strings.Replace(address, "/xml/xml", "/xml", 1) // the URL may end so already
	pack := fmt.Appendf(nil, pohodaPack, rand.Text(), p.ico(), request)
	a, err := p.send(ctx, http.MethodPost, address, http.Header{"Content-Type": {"text/xml"}}, pack)
	if err != nil {
		return nil, nil, err
	}
	if a.code != http.StatusOK {
		return nil, nil, a.refusal()
	}
	var reply struct {
		XMLName xml.Name `xml:"responsePack"`
		pohodaState
		ICO  string `xml:"ico,attr"`
		Item struct {
			pohodaState
			Journal   *pohodaList `xml:"listAccountancy"`
			OpenItems *pohodaList `xml:"listBalance"`
		} `xml:"responsePackItem"`
	}
	decoder := xml.NewDecoder(bytes.NewReader(a.body))
	decoder.CharsetReader = charset.NewReaderLabel
	if decoder.Decode(&reply) != nil {
		return nil, nil, notFrom("Pohoda mServer")
	}
	list := cmp.Or(reply.Item.Journal, reply.Item.OpenItems, &pohodaList{})
	note := cmp.Or(reply.Item.Note, list.Note, strings.Join(list.Details, "; "), reply.Note)
	switch {
	case reply.State != "ok" || reply.Item.State != "ok" || cmp.Or(list.State, "ok") != "ok":
		return nil, nil, message.New("journal.pohoda_error", message.Quoted("Note", cutShort(note)))
	case reply.Item.Journal == nil && reply.Item.OpenItems == nil:
		return nil, nil, notFrom("Pohoda mServer")
	case reply.ICO != "" && strings.TrimLeft(reply.ICO, "0") != strings.TrimLeft(p.ICO, "0"):
		return nil, nil, message.New("links.other_firm", message.Quoted("Got", cutShort(reply.ICO)), message.Quoted("Want", p.ico()))
	case len(list.Parts) > 0:
		return nil, nil, message.New("links.split_answer")
	}
	return list, a.body, nil
}

// ico has the zeros in front that a number in the file may have lost.
func (p pohoda) ico() string { return fmt.Sprintf("%08s", p.ICO) }

// postings pages on until a page brings nothing new, as Pohoda gives no count. Each page
// starts with the last one's last id, so that it does not matter whether that is included.
func (p pohoda) postings(ctx context.Context) (all []posting, err error) {
	var last int64
	for from, size := "", 0; ; from = fmt.Sprintf("<ftr:idFrom>%d</ftr:idFrom>", last) {
		list, body, err := p.ask(ctx, fmt.Sprintf(pohodaJournal, from, pohodaPage))
		if err != nil {
			return nil, err
		}
		size += len(body)
		had, before := len(all), last
		for _, row := range list.Postings {
			if from == "" || row.ID > before {
				all = append(all, posting{day: dayIn(strings.TrimSpace(row.Date)), debit: row.Debit, credit: row.Credit, written: row.Written})
				last = max(last, row.ID)
			}
		}
		switch {
		case size > maxDownload:
			return nil, message.New("problem.answer_larger_than_mib", message.Int("Limit", maxDownload>>20))
		case len(all) > had:
		case len(list.Postings) == pohodaPage:
			return nil, message.New("links.same_page", message.Int("Rows", pohodaPage))
		default:
			return all, nil
		}
	}
}

// journal reads the whole year each time. Rows that its books have of the years around it are no
// whole months, and would replace the months that those years' own books have given.
func (p pohoda) journal(ctx context.Context, calendar kpi.Calendar, _ booksEdition) (*export, error) {
	postings, err := p.postings(ctx)
	if err != nil || len(postings) == 0 {
		return &export{}, err
	}
	e := &export{months: yearOf(postings, calendar)}
	var rows []byte
	outside := 0
	for _, row := range postings {
		switch month, dated := row.month(); {
		case dated && (month > e.months.Last || month < e.months.First && !row.opens()):
			outside++
		case !dated || row.day <= p.today():
			rows = fmt.Appendf(rows, "<accountingItem>%s</accountingItem>\n", row.written)
		}
	}
	if outside > 0 {
		e.warnings = append(e.warnings, message.New("links.other_years", message.Count(outside), message.Period("Year", calendar.Name(e.months))))
	}
	if rows != nil {
		e.file = slices.Concat([]byte(xml.Header+"<listAccountancy>\n"), rows, []byte("</listAccountancy>"))
	}
	return e, nil
}

// yearOf returns the year that the books open, or else the latest of those in which they have most months.
func yearOf(postings []posting, calendar kpi.Calendar) (year kpi.Period) {
	months, opened := map[kpi.Month]bool{}, map[kpi.Month]bool{}
	for _, p := range postings {
		day, err := time.Parse(time.DateOnly, p.day)
		switch {
		case err != nil:
		case p.opens():
			opened[monthOfDay(day.AddDate(0, 0, 1))] = true // it may be dated the day before
		default:
			months[monthOfDay(day)] = true
		}
	}
	if len(opened) > 0 {
		return calendar.Containing(slices.Max(slices.Collect(maps.Keys(opened))), kpi.Yearly)
	}
	counts := map[kpi.Period]int{}
	for _, month := range slices.Sorted(maps.Keys(months)) {
		its := calendar.Containing(month, kpi.Yearly)
		counts[its]++
		if counts[its] >= counts[year] {
			year = its
		}
	}
	return year
}

func (p pohoda) openItems(ctx context.Context, day time.Time) ([]byte, error) {
	_, body, err := p.ask(ctx, fmt.Sprintf(pohodaOpenItems, day.Format(time.DateOnly)))
	if err != nil || !bytes.Contains(body, []byte("balanceItem")) {
		return nil, err
	}
	// The envelope's id and time differ in each answer, and would make it look new.
	return pohodaStamp.ReplaceAll(body, nil), nil
}

var pohodaStamp = regexp.MustCompile(` (?:id|dateTimeStamp|dateValidFrom)="[^"<>]*"`)
