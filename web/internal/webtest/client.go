package webtest

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"io"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/getkin/kin-openapi/routers/legacy"

	"github.com/bellwether-bsc/bellwether/web/api"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

// Client calls a server with a token. It follows no redirect.
type Client struct {
	// Header goes with every request.
	Header http.Header

	tb       testing.TB
	base     string
	http     *http.Client
	document routers.Router
}

// Connect returns a client of any running server. The token must be a valid one,
// unless the server is the demo.
func Connect(tb testing.TB, url, token string) *Client {
	tb.Helper()
	transport := new(http.Transport)
	tb.Cleanup(transport.CloseIdleConnections)
	stay := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	c := (&Client{tb: tb, base: url, http: &http.Client{Transport: transport, CheckRedirect: stay}}).WithToken(token)
	document, err := openapi3.NewLoader().LoadFromData(c.Get("/openapi.json").Want(http.StatusOK).Body)
	check(tb, err)
	document.Servers = openapi3.Servers{{URL: url + api.Prefix}}
	c.document, err = legacy.NewRouter(document) // which validates the document
	check(tb, err)
	return c
}

// WithToken returns a client with another token, or with none.
func (c *Client) WithToken(token string) *Client {
	other := *c
	other.Header = http.Header{}
	if token != "" {
		other.Header.Set("Authorization", "Bearer "+token)
	}
	return &other
}

// For returns a client that reports to a subtest.
func (c *Client) For(tb testing.TB) *Client {
	tb.Helper()
	other := *c
	other.tb, other.Header = tb, c.Header.Clone()
	return &other
}

// As makes a token, and returns a client that holds it.
func (c *Client) As(role auth.Role, entities ...string) *Client {
	c.tb.Helper()
	var created struct{ Secret string }
	token := auth.NewToken{Name: string(role) + "-" + rand.Text(), Grant: auth.Grant{Role: role, Entities: entities}}
	c.Do(http.MethodPost, "/tokens", token).Want(http.StatusCreated).Decode(&created)
	return c.WithToken(created.Secret)
}

// Get is Do with no body.
func (c *Client) Get(path string) *Response {
	c.tb.Helper()
	return c.Do(http.MethodGet, path, nil)
}

// Do calls a path below /api/v1.
func (c *Client) Do(method, path string, body any) *Response {
	c.tb.Helper()
	return c.Send(method, api.Prefix+path, body)
}

// Send calls any path. A string or a reader is sent as it is, and any other body as JSON.
func (c *Client) Send(method, path string, body any) *Response {
	c.tb.Helper()
	request, err := http.NewRequestWithContext(c.tb.Context(), method, c.base+path, c.encode(body))
	check(c.tb, err)
	request.Header, request.Host = c.Header.Clone(), c.Header.Get("Host")
	answer, err := c.http.Do(request)
	check(c.tb, err)
	defer answer.Body.Close()
	response := &Response{Status: answer.StatusCode, Header: answer.Header, tb: c.tb, asked: method + " " + path}
	response.Body, err = io.ReadAll(answer.Body)
	check(c.tb, err)
	if c.document != nil && strings.HasPrefix(path, api.Prefix) && method != http.MethodHead {
		c.conform(request, response)
	}
	return response
}

func (c *Client) encode(body any) io.Reader {
	switch body := body.(type) {
	case nil:
		return nil
	case string:
		return strings.NewReader(body)
	case io.Reader:
		return body
	}
	data, err := json.Marshal(body)
	check(c.tb, err)
	return bytes.NewReader(data)
}

func (c *Client) conform(request *http.Request, response *Response) {
	c.tb.Helper()
	operation, parameters, err := c.document.FindRoute(request)
	if err == nil {
		err = openapi3filter.ValidateResponse(c.tb.Context(), &openapi3filter.ResponseValidationInput{
			RequestValidationInput: &openapi3filter.RequestValidationInput{Request: request, PathParams: parameters, Route: operation},
			Status:                 response.Status, Header: response.Header, Body: io.NopCloser(bytes.NewReader(response.Body)),
			Options: &openapi3filter.Options{IncludeResponseStatus: true},
		})
	} else if response.Status >= http.StatusBadRequest {
		return // a refusal of what the document does not offer
	}
	if err != nil {
		c.tb.Errorf("%s does not answer as the document says: %.2000v", response.asked, err)
	}
}

// Response is an answer, read to its end.
type Response struct {
	Status int
	Header http.Header
	Body   []byte

	tb    testing.TB
	asked string
}

// Want ends the test unless the answer has the status, and holds each of the texts.
func (r *Response) Want(status int, texts ...string) *Response {
	r.tb.Helper()
	if r.Status != status {
		r.tb.Fatalf("%s: status %d, want %d: %.2000s", r.asked, r.Status, status, r.Body)
	}
	for _, text := range texts {
		if !bytes.Contains(r.Body, []byte(text)) {
			r.tb.Fatalf("%s: the answer lacks %s: %.2000s", r.asked, text, r.Body)
		}
	}
	return r
}

// Without fails the test if the answer holds any of the texts.
func (r *Response) Without(texts ...string) *Response {
	r.tb.Helper()
	body := csrfToken.ReplaceAll(r.Body, nil)
	for _, text := range texts {
		if at := bytes.Index(body, []byte(text)); at >= 0 {
			r.tb.Errorf("%s: the answer holds %s: %.600s", r.asked, text, body[max(at-300, 0):])
		}
	}
	return r
}

// csrfToken is random, so now and then it spells a short text such as NaN.
var csrfToken = regexp.MustCompile(`name="csrf" value="[\w-]{43}"`)

// Decode reads the answer's JSON.
func (r *Response) Decode(into any) {
	r.tb.Helper()
	check(r.tb, json.Unmarshal(r.Body, into))
}
