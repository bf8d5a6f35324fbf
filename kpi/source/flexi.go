package source

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"hash/maphash"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	flexiPage = 10_000
	// flexiAttempts is how often a list is read that changes between its pages.
	flexiAttempts = 3

	flexiJournal   = "ucetni-denik"
	flexiOpenItems = "saldo-k-datu"
)

var (
	flexiCompany = regexp.MustCompile(`^[A-Za-z0-9_-]+$`)
	// companyInPath also fits the address of Flexi's own pages.
	companyInPath = regexp.MustCompile(`^(.*)/(?:c|flexi)/([^/]+)(?:/.*)?$`)

	errListChanged = message.New("links.changed_meanwhile")
)

// flexi is ABRA Flexi's REST API. It is only ever sent GET, and only for lists.
type flexi struct {
	fetch
	size *int // of all that this fetch holds of the journal
}

func (s *Source) checkFlexi(at kpi.Path, problems *kpi.Problems) {
	s.checkBooks(at, problems)
	if address, err := url.Parse(s.URL.Reveal()); err == nil && !flexiCompany.MatchString(s.flexiCompanyAt(address)) {
		problems.Add(at.To("company"), message.New("links.needs_company"))
	}
}

// flexiCompanyAt returns the source's company, or else the address's, and cuts the address back to the server's own.
func (s *Source) flexiCompanyAt(address *url.URL) string {
	found := companyInPath.FindStringSubmatch(address.Path)
	if found == nil {
		return s.Company
	}
	address.Path, address.RawPath, address.RawQuery = found[1], "", ""
	return cmp.Or(s.Company, found[2])
}

func (f fetch) flexiBooks(ctx context.Context, emit func(Document) bool) error {
	return f.booksOf(ctx, flexi{f, new(int)}, emit)
}

// flexiList is a question to Flexi.
type flexiList struct {
	evidence string
	filter   string
	// fields must be named, as a list has only a few unless asked.
	fields     string
	parameters url.Values
	// order is the key to page by. A list with none is a report, which is asked for at once.
	order string
}

// withheldError reports a list that the user has no right to, or the server does not have.
type withheldError struct{ error }

func (e withheldError) Unwrap() error { return e.error }

// list returns all the rows, or an error.
func (f flexi) list(ctx context.Context, l flexiList) (rows []json.RawMessage, err error) {
	for range flexiAttempts {
		var steady bool
		rows, steady, err = f.pages(ctx, l)
		if err != nil || steady {
			return rows, err
		}
	}
	return nil, errListChanged
}

// pages goes on until it has as many rows as Flexi counts, however few a page has.
func (f flexi) pages(ctx context.Context, l flexiList) (all []json.RawMessage, steady bool, err error) {
	seed, pageOf, count, size := maphash.MakeSeed(), map[uint64]int{}, 0, 0
	for page := 1; page == 1 || len(all) < count; page++ {
		rows, counted, err := f.page(ctx, l, len(all))
		switch {
		case err != nil:
			return nil, false, err
		case page > 1 && counted != count:
			return nil, false, nil
		case len(rows) == 0 && counted > 0, len(all)+len(rows) > counted:
			return nil, false, message.New("links.row_count", message.Text("List", l.evidence), message.Int("Got", len(all)+len(rows)), message.Int("Want", counted))
		}
		for _, row := range rows {
			hash := maphash.Bytes(seed, row)
			if first := pageOf[hash]; first != 0 && first != page {
				return nil, false, nil
			}
			pageOf[hash], size = page, size+len(row)
		}
		if *f.size+size > maxDownload {
			return nil, false, message.New("problem.answer_larger_than_mib", message.Int("Limit", maxDownload>>20))
		}
		all, count = append(all, rows...), counted
	}
	if l.evidence == flexiJournal {
		*f.size += size
	}
	return all, true, nil
}

func (f flexi) page(ctx context.Context, l flexiList, start int) (rows []json.RawMessage, count int, err error) {
	address, err := f.addressOf(l, start)
	if err != nil {
		return nil, 0, err
	}
	a, err := f.get(ctx, address, http.Header{"Accept": {"application/json"}})
	if err != nil {
		return nil, 0, err
	}
	var reply struct{ Winstrom map[string]json.RawMessage }
	_ = json.Unmarshal(withoutBOM(a.body), &reply) // what is not Flexi's has no count
	var said flexiText
	_ = json.Unmarshal(reply.Winstrom["message"], &said) // most answers have none
	if a.code != http.StatusOK {
		return nil, 0, flexiRefusal(a, l.evidence, string(said))
	}
	count, err = strconv.Atoi(string(bytes.Trim(reply.Winstrom["@rowCount"], `"`)))
	if err != nil || count < 0 || count > 0 && json.Unmarshal(reply.Winstrom[l.evidence], &rows) != nil {
		return nil, 0, notFrom("ABRA Flexi")
	}
	return rows, count, nil
}

func flexiRefusal(a answer, evidence, said string) error {
	err := a.refusal()
	if said != "" {
		err = message.New("links.program_says", message.Cause("Cause", err), message.Text("List", evidence), message.Quoted("Said", cutShort(said))).Wrapping(err)
	}
	if a.code == http.StatusForbidden || a.code == http.StatusNotFound {
		return withheldError{err}
	}
	return err
}

func (f flexi) addressOf(l flexiList, start int) (string, error) {
	address, err := url.Parse(f.URL.Reveal())
	if err != nil {
		return "", message.New("problem.url_cannot_read")
	}
	path := l.evidence
	if l.filter != "" { // as a parameter, it would be ignored
		path += "/(" + l.filter + ")"
	}
	company := f.flexiCompanyAt(address)
	address.Path = strings.TrimRight(address.Path, "/") + "/c/" + company + "/" + path + ".json"
	query := url.Values{"detail": {"custom:" + l.fields}, "limit": {"0"}, "start": {strconv.Itoa(start)}, "add-row-count": {"true"}, "auth": {"http"}}
	if l.order != "" {
		query["order"], query["limit"] = []string{l.order}, []string{strconv.Itoa(flexiPage)}
	}
	maps.Copy(query, l.parameters)
	address.RawQuery = query.Encode()
	return address.String(), nil
}

func (f flexi) openItems(ctx context.Context, day time.Time) ([]byte, error) {
	rows, err := f.list(ctx, flexiList{
		evidence: flexiOpenItems, parameters: url.Values{"datum": {day.Format(time.DateOnly)}},
		fields: "idDokl,kod,modul,nazFirmy,firma,datUcto,datVyst,datSplat,sumCelkem,sumCelkemAkt,juhSumDat,storno",
	})
	return flexiFile(flexiOpenItems, rows), err
}

// flexiFile writes the rows as one answer, or returns nil for none.
func flexiFile(evidence string, rows []json.RawMessage) []byte {
	if len(rows) == 0 {
		return nil
	}
	file := fmt.Appendf(nil, `{"winstrom":{"@rowCount":"%d",%q:[`, len(rows), evidence)
	for _, row := range rows {
		file = append(append(file, row...), ',')
	}
	return append(file[:len(file)-1], "]}}"...)
}

// flexiText is a value that Flexi writes as a string, or not.
type flexiText string

func (t *flexiText) UnmarshalJSON(data []byte) error {
	if data[0] == '"' || data[0] == 'n' {
		return json.Unmarshal(data, (*string)(t))
	}
	*t = flexiText(data)
	return nil
}

func (t flexiText) code() string { return strings.TrimPrefix(string(t), "code:") }

// amount is 0 for what is no number, which the journal's reader will refuse.
func (t flexiText) amount() float64 {
	amount, _ := kpi.ParseNumber(string(t))
	return float64(amount)
}
