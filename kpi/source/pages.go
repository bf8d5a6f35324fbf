package source

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

const maxPages = 2000

var (
	webLink      = regexp.MustCompile(`<([^>]*)>([^<]*)`)
	relationNext = regexp.MustCompile(`(?i);\s*rel\s*=\s*(next\b|"([^"]* )?next( [^"]*)?")`)
)

// odata is what an OData answer says beside its rows, in versions 4, 3 and 2.
type odata struct {
	Next  string      `json:"@odata.nextLink"`
	Next3 string      `json:"odata.nextLink"`
	Count json.Number `json:"@odata.count"`
	D     struct {
		Next string `json:"__next"`
	} `json:"d"`
}

func (a answer) odata() (o odata) {
	if bytes.Contains(a.body, []byte("odata.")) || bytes.Contains(a.body, []byte(`"__next"`)) {
		_ = json.Unmarshal(withoutBOM(a.body), &o) // anything else is not OData
	}
	return o
}

func withoutBOM(body []byte) []byte { return bytes.TrimPrefix(body, []byte("\uFEFF")) }

// next returns the link to the page after this one, if there is one.
func (a answer) next() string {
	for _, link := range webLink.FindAllStringSubmatch(strings.Join(a.header.Values("Link"), ","), -1) {
		if relationNext.MatchString(link[2]) {
			return link[1]
		}
	}
	o := a.odata()
	return cmp.Or(o.Next, o.Next3, o.D.Next)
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
		// The credentials go with each request, so it must not leave the source's own server.
		if at, err = at.Parse(link); err != nil || !strings.EqualFold(at.Host, home.Host) || at.Scheme != home.Scheme {
			return answer{}, message.New("services.page_elsewhere", message.Int("Page", len(pages)+1))
		}
		if at.User = home.User; asked[at.String()] || len(pages) == maxPages {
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
		if size += len(page.body); size > maxDownload {
			return answer{}, message.New("problem.answer_larger_than_mib", message.Int("Limit", maxDownload>>20))
		}
		pages, link = append(pages, page.body), page.next()
	}
	// The first page's validators say nothing of the others.
	whole := answer{code: first.code, header: http.Header{}}
	if json.Valid(withoutBOM(first.body)) {
		whole.body, err = joinJSON(pages, first.odata().Count)
	} else {
		whole.body, err = joinText(pages)
	}
	return whole, err
}

func joinJSON(pages [][]byte, promised json.Number) ([]byte, error) {
	var all []json.RawMessage
	for i, page := range pages {
		rows, ok := rowsOf(withoutBOM(page))
		if !ok {
			return nil, message.New("services.pages_differ", message.Int("Page", i+1))
		}
		all = append(all, rows...)
	}
	if want, err := strconv.Atoi(promised.String()); err == nil && want > len(all) {
		return nil, message.New("services.rows_missing", message.Int("Got", len(all)), message.Int("Want", want))
	}
	return json.Marshal(all)
}

// rowsOf finds a page's rows: the page itself, its member of a usual name, or its only list.
func rowsOf(page json.RawMessage) (rows []json.RawMessage, ok bool) {
	if json.Unmarshal(page, &rows) == nil {
		return rows, rows != nil
	}
	var members map[string]json.RawMessage
	if json.Unmarshal(page, &members) != nil {
		return nil, false
	}
	for _, name := range []string{"value", "d", "results", "data"} {
		if rows, ok := rowsOf(members[name]); ok {
			return rows, true
		}
	}
	lists := 0
	for _, member := range members {
		if bytes.HasPrefix(member, []byte("[")) && json.Unmarshal(member, &rows) == nil {
			lists++
		}
	}
	return rows, lists == 1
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
