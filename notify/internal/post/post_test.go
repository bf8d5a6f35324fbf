package post_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/notify/internal/post"
)

func TestAnswers(t *testing.T) {
	elsewhere := testenv.StartWebhook(t)
	for _, c := range []struct {
		status     int
		retryAfter string
		permanent  bool
		wait       time.Duration
	}{
		{status: 307, permanent: true}, {status: 400, permanent: true}, {status: 401}, {status: 403}, {status: 404, permanent: true}, {status: 410, permanent: true},
		{status: 408}, {status: 500}, {status: 429, retryAfter: "soon"}, {status: 429, retryAfter: "120", wait: 2 * time.Minute},
		{status: 503, retryAfter: time.Now().Add(time.Hour).UTC().Format(http.TimeFormat), wait: time.Hour},
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Retry-After", c.retryAfter)
			w.Header().Set("Location", elsewhere.URL)
			w.WriteHeader(c.status)
			fmt.Fprintln(w, "no_service for", r.RequestURI, r.Header.Get("Authorization"))
		}))
		err := post.JSON(t.Context(), secret.Text(server.URL+"/x/s3cret?sig=s3cret%2Fquery"), http.Header{"Authorization": {"Bearer s3cretToken"}}, nil)
		server.Close()
		failure, ok := errors.AsType[*notify.SendError](err)
		if !ok || failure.Permanent != c.permanent || failure.RetryAfter.Round(2*time.Minute) != c.wait {
			t.Fatalf("%d: got %#v", c.status, err)
		}
		if strings.Contains(err.Error(), "s3cret") || c.status != 307 && !strings.Contains(err.Error(), "no_service") {
			t.Errorf("%d: the error is %q", c.status, err)
		}
	}
	if len(elsewhere.Attempts()) > 0 {
		t.Error("a redirect was followed")
	}
}

func TestNoAnswer(t *testing.T) {
	hanging := testenv.StartWebhook(t)
	hanging.Fail(testenv.Fault{Hang: true})
	for _, c := range []struct {
		url, want string
		timeout   time.Duration
	}{
		{hanging.URL, "did not answer in time", 50 * time.Millisecond},
		{fmt.Sprintf("http://user:s3cret@127.0.0.1:%d/s3cret", testenv.FreePort(t)), "refused", time.Minute},
		{strings.Replace(hanging.URL, "http:", "https:", 1), "cannot be reached", time.Minute},
	} {
		ctx, cancel := context.WithTimeout(t.Context(), c.timeout)
		err := post.JSON(ctx, secret.Text(c.url), nil, nil)
		cancel()
		_, isAdvice := errors.AsType[*notify.SendError](err)
		if err == nil || isAdvice || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "s3cret") || strings.Contains(err.Error(), "127.0.0.1") {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
