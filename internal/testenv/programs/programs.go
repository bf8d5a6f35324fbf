// Package programs has stand-ins for accounting systems, on loopback. They keep what their makers
// document, such as the size of a page and what is ignored, and are no copies of a live system.
package programs

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
)

// The firm and the user that the stand-ins know.
const (
	Company  = "acme_s_r_o_"
	ICO      = "01234567"
	User     = "reader"
	Password = "hunter2 ž"
)

// Entry is a row of a journal.
type Entry struct {
	Day, Debit, Credit string
	Amount             float64
	Partner            string
	Unposted           bool
	// Hidden marks a row that the user has no right to. It still counts in the accounts' balances.
	Hidden bool
}

// Invoice is an issued invoice. Paid is the day of its payment, if any.
type Invoice struct {
	Partner, Issued, Due, Paid string
	Amount                     float64
}

func (i Invoice) isPaidBy(day string) bool { return i.Paid != "" && i.Paid <= day }

// Books are what a stand-in serves. A test may change them between requests.
type Books struct {
	URL      string
	Entries  []Entry
	Invoices []Invoice
	// Openings are the balances, by year and account, that Flexi keeps beside its journal.
	Openings map[string]map[string]float64
	// LongestPage, unless 0, cuts each page short.
	LongestPage int
	// Intercept sees each request first, and reports whether it has answered it.
	Intercept func(http.ResponseWriter, *http.Request) bool

	mu    sync.Mutex
	asked []string
}

func start(tb testing.TB, entries []Entry, serve func(*Books, http.ResponseWriter, *http.Request)) *Books {
	tb.Helper()
	b := &Books{Entries: entries}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.asked = append(b.asked, r.Method+" "+r.URL.Path)
		if b.Intercept == nil || !b.Intercept(w, r) {
			serve(b, w, r)
		}
	}))
	tb.Cleanup(server.Close)
	b.URL = server.URL
	return b
}

// Asked returns the method and path of the requests since the last call, if they hold the text.
func (b *Books) Asked(text string) (asked []string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, request := range b.asked {
		if strings.Contains(request, text) {
			asked = append(asked, request)
		}
	}
	b.asked = nil
	return asked
}
