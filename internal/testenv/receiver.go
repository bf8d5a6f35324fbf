package testenv

import (
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"
)

// Fault is a way for a [Receiver] to fail. The zero Fault is none.
type Fault struct {
	Status     int // such as 429 or 500
	RetryAfter int // in seconds
	Hang       bool
}

// Post is a request that a [Receiver] got.
type Post struct {
	At     time.Time
	Query  string
	Header http.Header
	Body   []byte
	Text   string // what a reader would see of it
	Status int    // the answer; 0 if it got none
}

// rate is the most requests that a service accepts within any span of that length.
type rate struct {
	most int
	span time.Duration
}

// Receiver stands in for a service that takes webhooks. A query added to its URL makes another webhook, with rates of its own.
type Receiver struct {
	URL string // with a secret in its path

	tb     testing.TB
	status int
	// read returns a body's text, or the service's word for what is wrong with it.
	read  func(body []byte) (text, refusal string)
	rates []rate

	mu       sync.Mutex
	fault    Fault
	next     []Fault
	attempts []Post
}

// StartWebhook starts a receiver that takes any body.
func StartWebhook(tb testing.TB) *Receiver {
	tb.Helper()
	return startReceiver(tb, "/hooks/s3cretT0kenInThePath", http.StatusNoContent, func(body []byte) (string, string) { return string(body), "" })
}

func startReceiver(tb testing.TB, path string, status int, read func([]byte) (string, string), rates ...rate) *Receiver {
	tb.Helper()
	r := &Receiver{tb: tb, status: status, read: read, rates: rates}
	mux := http.NewServeMux()
	mux.HandleFunc("POST "+path, r.serve)
	server := httptest.NewServer(mux)
	tb.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	r.URL = server.URL + path
	return r
}

// Fail has every request fail in that way, until it is called with the zero Fault.
func (r *Receiver) Fail(fault Fault) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.fault = fault
}

// FailNext has the next requests fail, one in each way.
func (r *Receiver) FailNext(faults ...Fault) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.next = append(r.next, faults...)
}

// Attempts returns every request so far.
func (r *Receiver) Attempts() []Post {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.attempts)
}

// Posts returns the requests that were accepted.
func (r *Receiver) Posts() []Post {
	return slices.DeleteFunc(r.Attempts(), func(p Post) bool { return p.Status != r.status })
}

// Await waits until at least so many requests were accepted, and returns them all.
func (r *Receiver) Await(count int) []Post {
	r.tb.Helper()
	Eventually(r.tb, strconv.Itoa(count)+" posts", func() bool { return len(r.Posts()) >= count })
	return r.Posts()
}

func (r *Receiver) isTooSoon(post Post) bool {
	accepted := slices.DeleteFunc(slices.Clone(r.attempts), func(p Post) bool { return p.Status != r.status || p.Query != post.Query })
	return slices.ContainsFunc(r.rates, func(limit rate) bool {
		return len(accepted) >= limit.most && post.At.Sub(accepted[len(accepted)-limit.most].At) < limit.span
	})
}

func (r *Receiver) serve(w http.ResponseWriter, request *http.Request) {
	body, err := io.ReadAll(request.Body)
	if err != nil {
		return // the sender died halfway
	}
	post := Post{At: time.Now(), Query: request.URL.RawQuery, Header: request.Header, Body: body, Status: r.status}
	var refusal string
	post.Text, refusal = r.read(body)

	r.mu.Lock()
	fault := r.fault
	if len(r.next) > 0 {
		fault, r.next = r.next[0], r.next[1:]
	}
	if fault == (Fault{}) && r.isTooSoon(post) {
		fault = Fault{Status: http.StatusTooManyRequests, RetryAfter: 1}
	}
	switch {
	case fault != Fault{}:
		post.Status = fault.Status
	case refusal != "":
		post.Status = http.StatusBadRequest
	}
	r.attempts = append(r.attempts, post)
	r.mu.Unlock()

	if fault.Hang {
		<-request.Context().Done()
		panic(http.ErrAbortHandler)
	}
	if fault.RetryAfter > 0 {
		w.Header().Set("Retry-After", strconv.Itoa(fault.RetryAfter))
	}
	w.WriteHeader(post.Status)
	_, _ = io.WriteString(w, refusal)
}
