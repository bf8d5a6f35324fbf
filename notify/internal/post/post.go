// Package post makes one HTTP request for a channel, and says whether another could help.
// The URL is often the secret, so no error holds any of it.
package post

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/retryafter"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/notify"
)

const (
	mostRead   = 4096
	mostQuoted = 200
	// shortestSecret is the length from which a part of a URL or header is masked in an answer.
	shortestSecret = 8
)

// JSON posts a body. A redirect is a failure, for it would take the secrets elsewhere.
func JSON(ctx context.Context, to secret.Text, header http.Header, body []byte) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, to.Reveal(), bytes.NewReader(body))
	if err != nil {
		return &notify.SendError{Err: message.New("problem.channel_url_cannot_read"), Permanent: true}
	}
	maps.Copy(request.Header, header)
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Bellwether")
	client := http.Client{Transport: egress.Transport(ctx), CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	response, err := client.Do(request)
	if refused, ok := errors.AsType[*egress.RefusedError](err); ok {
		return refused
	}
	if err != nil {
		return unreachable(err, func(text string) string { return mask(text, request, header) })
	}
	defer response.Body.Close()
	answer, _ := io.ReadAll(io.LimitReader(response.Body, mostRead)) // the status has said what matters
	status := response.StatusCode
	if status/100 == 2 {
		return nil
	}
	reason := notify.Clip(mask(strings.TrimSpace(string(answer)), request, header), mostQuoted)
	said := message.New("problem.receiver_answered", message.Text("Status", fmt.Sprintf("%d %s", status, http.StatusText(status))))
	switch {
	case status/100 == 3:
		said = message.New("problem.about", message.Within("Parameter", said), message.Within("Cause", message.New("problem.no_redirects")))
	case reason != "" && !strings.HasPrefix(reason, "<"): // which would be a page for browsers
		said = message.New("problem.about", message.Within("Parameter", said), message.Text("Cause", reason))
	}
	signIn := status == http.StatusUnauthorized || status == http.StatusForbidden
	return &notify.SendError{
		Err:        said,
		SignIn:     signIn,
		Permanent:  status < 500 && !signIn && status != http.StatusTooManyRequests && status != http.StatusRequestTimeout,
		RetryAfter: retryafter.Parse(response.Header.Get("Retry-After")),
	}
}

// unreachable describes a failure to get an answer, without the URL or its host.
func unreachable(err error, masked func(string) string) error {
	if errors.Is(err, context.DeadlineExceeded) {
		return message.New("problem.receiver_timeout")
	}
	if dns, ok := errors.AsType[*net.DNSError](err); ok {
		return message.New("problem.receiver_not_found", message.Text("Cause", masked(dns.Err)))
	}
	if op, ok := errors.AsType[*net.OpError](err); ok {
		err = op.Err
	} else if wrapper, ok := errors.AsType[*url.Error](err); ok {
		err = wrapper.Err
	}
	return message.New("problem.receiver_unreachable", message.Text("Cause", masked(err.Error())))
}

// mask hides what was sent in confidence, as error pages like to quote the request.
func mask(text string, request *http.Request, header http.Header) string {
	u := request.URL
	password, _ := u.User.Password()
	parts := slices.Concat(strings.Split(u.Path, "/"), strings.Split(u.EscapedPath(), "/"), []string{password},
		strings.FieldsFunc(u.RawQuery, func(r rune) bool { return r == '&' || r == '=' }))
	for _, values := range slices.Concat(slices.Collect(maps.Values(u.Query())), slices.Collect(maps.Values(header))) {
		parts = append(parts, strings.Fields(strings.Join(values, " "))...)
	}
	if len(u.Path) > 1 {
		text = strings.ReplaceAll(text, u.Path, "…")
	}
	for _, part := range parts {
		if len(part) >= shortestSecret {
			text = strings.ReplaceAll(text, part, "…")
		}
	}
	return text
}
