package api_test

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/internal/testenv/sample"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func judgeFindings(t *testing.T, s *webtest.Server, findings ...notify.Finding) {
	t.Helper()
	err := s.Services.Alerts.Judge(t.Context(), func(context.Context) (notify.Evaluation, error) { return notify.Evaluation{Findings: findings}, nil })
	if err != nil {
		t.Fatal(err)
	}
}

func TestAlerts(t *testing.T) {
	t.Parallel()
	s := webtest.Start(t, webtest.Options{Config: "server: {timezone: Asia/Tokyo}\nentities: [{key: acme}, {key: other}]"})
	admin := s.Admin
	admin.Get("/alerts?state=firing").Want(http.StatusOK, `{"alerts":[]`)
	judgeFindings(t, s, sample.Misses(3)...)
	judgeFindings(t, s, sample.Finding("m002", 9, notify.Fine))

	admin.Get("/alerts?state=firing&limit=1").Want(http.StatusOK, `"id":1,"kind":"target","scorecard":"company","measure":"m000"`,
		`"period":"2025-08","severity":"critical","state":"firing"`, `"value":"12.4 %"`, `"total":2`)
	admin.Get("/alerts?severity=warning&kind=target&entity=acme").Want(http.StatusOK, "m001", `"total":1`)
	admin.Get("/alerts?state=fired").Want(http.StatusBadRequest, "firing")
	czech := admin.As(auth.Viewer, "acme")
	czech.Header.Set("Accept-Language", "cs")
	czech.Get("/alerts/3").Want(http.StatusOK, `"state":"resolved"`, "Rentabilita")
	czech.Do("POST", "/alerts/1/acknowledge", `{}`).Want(http.StatusForbidden)

	stranger := admin.As(auth.Editor, "other")
	stranger.Get("/alerts").Want(http.StatusOK, `"total":0`)
	stranger.Get("/alerts/1/events").Want(http.StatusNotFound)
	stranger.Do("POST", "/alerts/1/acknowledge", `{}`).Want(http.StatusNotFound)

	editor, day := admin.As(auth.Editor, "acme"), time.Now().AddDate(0, 0, 10)
	editor.Do("POST", "/alerts/1/acknowledge", `{"comment": "On it"}`).Want(http.StatusOK, `"acknowledged_by":"token:editor`)
	editor.Do("POST", "/alerts/3/acknowledge", `{}`).Want(http.StatusConflict, "no longer firing")
	editor.Do("POST", "/alerts/1/silence", `{"until": "`+day.Format(time.DateOnly)+`"}`).
		Want(http.StatusOK, `"silenced_until":"`+day.AddDate(0, 0, -1).Format(time.DateOnly)+`T15:00:00Z"`)
	for _, until := range []string{"", "soon", "2020-01-01", "0001-01-01T00:00:00Z"} {
		editor.Do("POST", "/alerts/1/silence", `{"until": "`+until+`"}`).Want(http.StatusUnprocessableEntity)
	}
	editor.Do("DELETE", "/alerts/1/silence", nil).Want(http.StatusOK).Without("silenced_until")
	editor.Get("/alerts/1/events").Want(http.StatusOK, `"change":"unsilenced"`, `"comment":"On it"`, `"total":4`)

	editor.Do("POST", "/alerts/2/withdraw", `{}`).Want(http.StatusConflict)
	judgeFindings(t, s, sample.Finding("m001", 8, notify.Unknown))
	editor.Get("/alerts/2").Want(http.StatusOK, "missing_since").Without("12.4")
	editor.Do("POST", "/alerts/2/withdraw", `{}`).Want(http.StatusOK, `"state":"closed"`)
	admin.Get("/audit").Want(http.StatusOK, "alert.acknowledge", "alert.silence", "alert.unsilence", "alert.withdraw")
}

func TestDeliveriesAndChannels(t *testing.T) {
	t.Parallel()
	slack := testenv.StartSlack(t)
	slack.FailNext(testenv.Fault{Status: http.StatusGone})
	s := webtest.Start(t, webtest.Options{Config: fmt.Sprintf("entities: [{key: acme}, {key: other}]\nchannels: [{key: finance, type: slack, url: %q}]", slack.URL)})
	admin := s.Admin
	if err := s.Queue.Start(t.Context()); err != nil {
		t.Fatal(err)
	}
	defer s.Queue.Stop(t.Context()) //nolint:errcheck // it fails only if the context ends
	judgeFindings(t, s, sample.Misses(1)...)
	testenv.Eventually(t, "the delivery fails", func() bool { return strings.Contains(string(admin.Get("/deliveries?state=failed").Body), "410 Gone") })

	admin.Get("/channels").Want(http.StatusOK, `{"key":"finance","type":"slack","language":"en","pending":0,"failed":1}`).Without("s3cret")
	admin.Get("/deliveries/1").Want(http.StatusOK, `"label":"Off target"`, "a lower margin").Without("s3cret")
	admin.As(auth.Editor, "other").Get("/deliveries/1").Want(http.StatusNotFound)
	admin.As(auth.Editor, "acme").Do("POST", "/deliveries/1/retry", nil).Want(http.StatusOK, `"state":"pending"`)
	slack.Await(1)
	admin.Do("POST", "/deliveries/1/retry", nil).Want(http.StatusConflict)

	admin.As(auth.Admin, "acme").Do("POST", "/channels/finance/test", nil).Want(http.StatusForbidden)
	admin.Do("POST", "/channels/other/test", nil).Want(http.StatusNotFound)
	admin.Do("POST", "/channels/finance/test", nil).Want(http.StatusOK, `"state":"sent"`)
	if posts := slack.Posts(); len(posts) != 2 {
		t.Errorf("Slack got %d messages", len(posts))
	}

	slack.FailNext(testenv.Fault{Status: http.StatusGone})
	admin.Do("POST", "/channels/finance/test", nil).Want(http.StatusOK, `"id":3`, `"state":"failed"`)
	admin.As(auth.Editor, "other").Do("POST", "/deliveries/3/dismiss", nil).Want(http.StatusNotFound)
	admin.Do("POST", "/deliveries/3/dismiss", nil).Want(http.StatusOK, `"state":"dismissed"`)
	admin.Do("POST", "/deliveries/3/retry", nil).Want(http.StatusConflict)
	admin.Get("/channels").Want(http.StatusOK, `"failed":0`)
}
