package source

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

const maxPages = 2000

var (
	webLink      = regexp.MustCompile(`<([^>]*)>([^<]*)`)
	likeAddress  = regexp.MustCompile(`(?i)^(https?://|[/?])`)
	aboutPaging  = regexp.MustCompile(`(?i)odata\.|^_*(next|prev)|page|^(count|total|totalSize|limit|offset|done)$`)
	relationNext = regexp.MustCompile(`(?i);\s*rel\s*=\s*(next\b|"([^"]* )?next( [^"]*)?")`)
)

// nextMembers are where JSON names its next page: OData 4, 3 and 2, Azure, Django, JSON:API, HAL, Laravel and Salesforce.
var nextMembers = [][]string{
	{"@odata.nextLink"}, {"odata.nextLink"}, {"d", "__next"}, {"nextLink"},
	{"next"}, {"links", "next"}, {"_links", "next", "href"}, {"next_page_url"}, {"nextRecordsUrl"},
}

type object map[string]json.RawMessage

// objectOf is nil for anything but a JSON object.
func objectOf(text []byte) (o object) {
	if json.Unmarshal(withoutBOM(text), &o) != nil {
		return nil
	}
	return o
}

func (o object) textAt(path []string) (text string) {
	if len(path) > 1 {
		return objectOf(o[path[0]]).textAt(path[1:])
	}
	_ = json.Unmarshal(o[path[0]], &text) // anything else is no text
	return text
}

func withoutBOM(body []byte) []byte { return bytes.TrimPrefix(body, []byte("\uFEFF")) }

// next returns the link to the page after this one, if there is one.
func (a answer) next() string {
	for _, link := range webLink.FindAllStringSubmatch(strings.Join(a.header.Values("Link"), ","), -1) {
		if relationNext.MatchString(link[2]) {
			return link[1]
		}
	}
	if !bytes.Contains(a.body, []byte("next")) {
		return ""
	}
	page := objectOf(a.body)
	for _, path := range nextMembers {
		// A plain "next" may be a cursor or a date instead.
		if link := page.textAt(path); link != "" && (path[len(path)-1] != "next" || likeAddress.MatchString(link)) {
			return link
		}
	}
	return ""
}

// isSameServer lets a link spell out the usual port, or move from http to https.
func isSameServer(home, link *url.URL) bool {
	port := func(u *url.URL) string {
		return u.Scheme + ":" + cmp.Or(u.Port(), map[string]string{"http": "80", "https": "443"}[u.Scheme])
	}
	return strings.EqualFold(link.Hostname(), home.Hostname()) && (port(link) == port(home) || port(home) == "http:80" && port(link) == "https:443")
}

// withLaterPages returns the first page's answer with all pages as its body.
func (f fetch) withLaterPages(ctx context.Context, address string, first answer) (answer, error) {
	link := first.next()
	if link == "" {
		return first, nil
	}
	home, err := url.Parse(address)
	if err != nil {
		return answer{}, message.New("problem.url_cannot_read")
	}
	pages, size, asked := [][]byte{first.body}, len(first.body), map[string]bool{address: true}
	for at := home; link != ""; {
		at, err = at.Parse(strings.ReplaceAll(link, " ", "%20")) // OData's filters have spaces
		// The credentials go with each request, so it must not leave the source's own server.
		if err != nil || !isSameServer(home, at) {
			return answer{}, message.New("services.page_elsewhere", message.Int("Page", len(pages)+1))
		}
		at.User = home.User
		if asked[at.String()] || len(pages) == maxPages {
			return answer{}, message.New("services.pages_without_end", message.Int("Limit", maxPages))
		}
		asked[at.String()] = true
		page, err := f.get(ctx, at.String(), http.Header{})
		if err == nil && page.code != http.StatusOK {
			err = page.refusal()
		}
		if err != nil {
			return answer{}, message.New("services.on_page", message.Int("Page", len(pages)+1), message.Cause("Cause", err)).Wrapping(err)
		}
		size += len(page.body)
		if size > maxDownload {
			return answer{}, message.New("problem.answer_larger_than_mib", message.Int("Limit", maxDownload>>20))
		}
		pages, link = append(pages, page.body), page.next()
	}
	// The first page's validators say nothing of the others.
	whole := answer{code: first.code, header: http.Header{}}
	if json.Valid(withoutBOM(first.body)) {
		whole.body, err = joinJSON(pages, first.promisedRows(home))
	} else {
		whole.body, err = joinText(pages)
	}
	return whole, err
}

// promisedRows is OData's count, or 0. It counts the rows that $top and $skip leave out too.
func (a answer) promisedRows(asked *url.URL) int {
	if query := asked.Query(); query.Has("$top") || query.Has("$skip") {
		return 0
	}
	count, _ := strconv.Atoi(strings.Trim(string(objectOf(a.body)["@odata.count"]), `"`))
	return count
}

// joinJSON makes one list of the pages' rows, or one table if the rows are lists under "columns".
func joinJSON(pages [][]byte, promised int) ([]byte, error) {
	var all []json.RawMessage
	columns := objectOf(pages[0])["columns"]
	for i, page := range pages {
		rows, ok := rowsOf(withoutBOM(page))
		if own := objectOf(page)["columns"]; !ok || own != nil && !bytes.Equal(own, columns) {
			return nil, message.New("services.pages_differ", message.Int("Page", i+1))
		}
		all = append(all, rows...)
	}
	if promised > len(all) {
		return nil, message.New("services.rows_missing", message.Int("Got", len(all)), message.Int("Want", promised))
	}
	rows, err := json.Marshal(all)
	if err != nil || columns == nil {
		return rows, err
	}
	return json.Marshal(object{"columns": columns, "rows": rows})
}

// rowsOf finds a page's rows: the page itself, its member of a usual name, or its only list.
func rowsOf(page json.RawMessage) (rows []json.RawMessage, ok bool) {
	if json.Unmarshal(page, &rows) == nil {
		return rows, rows != nil
	}
	members := objectOf(page)
	if members == nil {
		return nil, false
	}
	for _, name := range []string{"value", "d", "results", "data", "rows", "_embedded"} {
		if rows, ok := rowsOf(members[name]); ok {
			return members.handDown(rows), true
		}
	}
	lists := 0
	for _, member := range members {
		if bytes.HasPrefix(member, []byte("[")) && json.Unmarshal(member, &rows) == nil {
			lists++
		}
	}
	return members.handDown(rows), lists == 1
}

// handDown gives each row the plain values beside its list, such as a currency or a period,
// as the reader does with an answer of one page. It takes the last of two, so a row's own win.
func (o object) handDown(rows []json.RawMessage) []json.RawMessage {
	plain := maps.Clone(o)
	maps.DeleteFunc(plain, func(name string, value json.RawMessage) bool {
		return value[0] == '[' || value[0] == '{' || aboutPaging.MatchString(name)
	})
	shared, err := json.Marshal(plain)
	if err != nil || len(plain) == 0 {
		return rows
	}
	for i, row := range rows {
		if row[0] == '{' && bytes.ContainsRune(row, ':') {
			rows[i] = slices.Concat(shared[:len(shared)-1], []byte(","), row[1:])
		}
	}
	return rows
}

// joinText joins tables that each start with the same header.
func joinText(pages [][]byte) ([]byte, error) {
	split := func(page []byte) (header, rows []byte) {
		header, rows, _ = bytes.Cut(withoutBOM(page), []byte("\n"))
		return bytes.TrimSpace(header), rows
	}
	whole := bytes.Clone(pages[0])
	first, _ := split(whole)
	for i, page := range pages[1:] {
		header, rows := split(page)
		if len(page) > 0 && !bytes.Equal(header, first) || bytes.HasPrefix(first, []byte("<")) || bytes.IndexByte(page, 0) >= 0 {
			return nil, message.New("services.pages_differ", message.Int("Page", i+2))
		}
		if !bytes.HasSuffix(whole, []byte("\n")) {
			whole = append(whole, '\n')
		}
		whole = append(whole, rows...)
	}
	return whole, nil
}
