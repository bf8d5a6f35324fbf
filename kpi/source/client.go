package source

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"time"

	"golang.org/x/net/http/httpguts"

	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/retryafter"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	maxDownload  = 256 << 20
	maxRedirects = 10
)

// BusyError reports a server that asked not to be called again for a while.
type BusyError struct {
	Status     string
	RetryAfter time.Duration
}

func (e *BusyError) Error() string { return e.Tell().Error() }

// Tell returns what Error says, in a form that can be put in the reader's language.
func (e *BusyError) Tell() *message.Message {
	return message.New("problem.server_busy", message.Text("Status", e.Status), message.Text("Wait", e.RetryAfter.Round(time.Second).String()))
}

func (s *Source) checkHTTP(at kpi.Path, problems *kpi.Problems) {
	if u, err := url.Parse(s.URL.Reveal()); err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		problems.Add(at.To("url"), message.New("problem.write_address_starts_https"))
	}
	if s.Token != "" && s.Username+s.Password.Reveal() != "" {
		problems.Add(at.To("token"), message.New("problem.give_either_token_username"))
	}
	for name, value := range s.Headers {
		if !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value.Reveal()) {
			problems.Add(at.To("headers", name), message.New("problem.header_name_no_spaces"))
		}
	}
}

// answer is a response with its body read.
type answer struct {
	code   int
	header http.Header
	body   []byte
}

func (a answer) status() string { return fmt.Sprint(a.code, " ", http.StatusText(a.code)) }

// refusal explains a status other than success.
func (a answer) refusal() error {
	switch a.code {
	case http.StatusUnauthorized, http.StatusForbidden:
		return message.New("problem.server_wants_credentials", message.Text("Status", a.status()))
	case http.StatusNotFound, http.StatusGone:
		return message.New("problem.server_lacks_address", message.Text("Status", a.status()))
	}
	if wait := retryafter.Parse(a.header.Get("Retry-After")); wait > 0 {
		return &BusyError{Status: a.status(), RetryAfter: wait}
	}
	return message.New("problem.server_answered", message.Text("Status", a.status()))
}

// below returns the address of a path under the source's URL, whose own parameters stay.
func (f fetch) below(parameters url.Values, path ...string) (string, error) {
	address, err := url.Parse(f.URL.Reveal())
	if err != nil {
		return "", message.New("problem.url_cannot_read")
	}
	query := address.Query()
	maps.Copy(query, parameters)
	address.RawQuery = query.Encode()
	return address.JoinPath(path...).String(), nil
}

// cutShort bounds what another server has said.
func cutShort(text string) string { return fmt.Sprintf("%.300s", text) }

func (f fetch) get(ctx context.Context, address string, header http.Header) (answer, error) {
	return f.send(ctx, http.MethodGet, address, header, nil)
}

// send asks with the source's credentials, within its limits. No error quotes the address.
func (f fetch) send(ctx context.Context, method, address string, header http.Header, content []byte) (answer, error) {
	ctx, cancel := f.limited(ctx)
	defer cancel()
	a, err := f.exchange(ctx, method, address, header, content)
	if refused, ok := errors.AsType[*egress.RefusedError](err); ok {
		return answer{}, refused
	}
	if failure, ok := errors.AsType[*url.Error](err); ok {
		err = failure.Err
	}
	if err != nil {
		return answer{}, cmp.Or(context.Cause(ctx), err)
	}
	return a, nil
}

func (f fetch) exchange(ctx context.Context, method, address string, header http.Header, content []byte) (answer, error) {
	request, err := http.NewRequestWithContext(ctx, method, address, bytes.NewReader(content))
	if err != nil {
		return answer{}, err
	}
	request.Header = header
	header.Set("User-Agent", cmp.Or(f.UserAgent, "Bellwether"))
	if f.Token != "" {
		header.Set("Authorization", "Bearer "+f.Token.Reveal())
	} else if f.Username != "" || f.Password != "" {
		request.SetBasicAuth(f.Username, f.Password.Reveal())
	}
	for name, value := range f.Headers {
		header.Set(name, value.Reveal())
	}
	// SharePoint and OneDrive let an anonymous reader in by a cookie on the redirect. It lasts for this one download.
	jar, err := cookiejar.New(nil)
	if err != nil {
		return answer{}, err
	}
	response, err := (&http.Client{Transport: egress.Transport(ctx), Jar: jar, CheckRedirect: f.redirect}).Do(request)
	if err != nil {
		return answer{}, err
	}
	defer response.Body.Close()
	var body bytes.Buffer
	if response.ContentLength <= maxDownload {
		body.Grow(int(response.ContentLength) + bytes.MinRead)
		_, err = body.ReadFrom(io.LimitReader(response.Body, maxDownload+1))
	}
	if max(response.ContentLength, int64(body.Len())) > maxDownload {
		return answer{}, message.New("problem.answer_larger_than_mib", message.Int("Limit", maxDownload>>20))
	}
	if err != nil {
		return answer{}, message.New("problem.answer_broke_off", message.Cause("Cause", err)).Wrapping(err)
	}
	return answer{code: response.StatusCode, header: response.Header, body: body.Bytes()}, nil
}

// redirect keeps the credentials, and the address itself, from any other server.
func (f fetch) redirect(next *http.Request, via []*http.Request) error {
	if len(via) > maxRedirects {
		return message.New("problem.server_redirected_more_than", message.Int("Limit", maxRedirects))
	}
	next.Header.Del("Referer")
	if first := via[0].URL; next.URL.Host != first.Host || first.Scheme == "https" && next.URL.Scheme != "https" {
		next.Header.Del("Authorization")
		for name := range f.Headers {
			next.Header.Del(name)
		}
	}
	return nil
}
