package store_test

import (
	"context"
	"errors"
	"fmt"
	"net/mail"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/internal/testenv/sample"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/notify/alertmanager"
	"github.com/bellwether-bsc/bellwether/notify/email"
	"github.com/bellwether-bsc/bellwether/notify/store"
	"github.com/bellwether-bsc/bellwether/notify/teams"
)

func (r *replica) miss(months ...time.Month) {
	r.tb.Helper()
	for _, month := range months {
		r.judge(sample.Finding("roe", month, notify.Critical))
	}
}

func expectMonths(t *testing.T, posts []testenv.Post, months ...time.Month) {
	t.Helper()
	if len(posts) != len(months) {
		t.Fatalf("got %d posts, want %d", len(posts), len(months))
	}
	for i, post := range posts {
		if !strings.Contains(post.Text, months[i].String()) {
			t.Errorf("post %d is not about %s: %s", i, months[i], post.Text)
		}
	}
}

func hasFailed(d notify.Delivery) bool { return d.Error != "" }

func startMail(t *testing.T) (*testenv.SMTP, notify.Channel) {
	t.Helper()
	server := testenv.StartSMTP(t, testenv.SMTPOptions{})
	return server, notify.Channel{Key: "board", Sender: email.Sender{
		Server: email.Server{Host: "127.0.0.1", Port: server.Port, TLS: email.NoTLS},
		From:   &mail.Address{Address: "kpi@example.com"}, To: []*mail.Address{{Address: "board@example.com"}},
	}}
}

func TestOrderIsKeptThroughFailures(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		receiver, channel := startSlack(t)
		receiver.FailNext(testenv.Fault{Status: 500}, testenv.Fault{Status: 429, RetryAfter: 600})
		r := open(t, url, channel).start()
		r.miss(1)
		d := r.await(1, func(d notify.Delivery) bool { return strings.Contains(d.Error, "429") })
		if wait := d.NextAttemptAt.Sub(receiver.Attempts()[1].At); wait < 599*time.Second {
			t.Errorf("it waits %s", wait)
		}
		r.miss(2, 3)
		r.pass(10 * time.Minute)
		r.awaitAllSent()
		expectMonths(t, receiver.Attempts(), 1, 1, 1, 2, 3)
		if log := r.log.String(); strings.Contains(log, "s3cret") || !strings.Contains(log, "429") {
			t.Errorf("the log is\n%s", log)
		}
	})
}

func TestABacklogKeepsToTheReceiversRates(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		slack, finance := startSlack(t)
		workflow := testenv.StartTeams(t)
		channels := []notify.Channel{finance, {Key: "board", Sender: teams.Sender{URL: secret.Text(workflow.URL)}}}
		r := open(t, url, channels...)
		r.miss(1, 2, 3, 4, 5, 6)
		r.start()
		open(t, url, channels...).start()
		r.awaitAllSent()
		expectMonths(t, slack.Attempts(), 1, 2, 3, 4, 5, 6)
		expectMonths(t, workflow.Attempts(), 1, 2, 3, 4, 5, 6)
	})
}

func TestOldMessagesAreForgottenUnlessTheyAreOwed(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		receiver, channel := startSlack(t)
		receiver.FailNext(testenv.Fault{Status: 404}, testenv.Fault{Status: 404})
		r := open(t, url, channel).start()
		r.miss(1, 2, 3)
		r.awaitAllSent()
		r.stop()
		r.miss(4)
		_, err := r.Dismiss(t.Context(), 2, nil)
		must(t, err)
		statesAfter := func(days time.Duration) (states []notify.DeliveryState) {
			r.ahead.Store(int64(days * 24 * time.Hour))
			must(t, r.Prune(t.Context()))
			for _, d := range slices.Backward(r.deliveries(store.DeliveryFilter{})) {
				states = append(states, d.State)
			}
			return states
		}
		if got := fmt.Sprint(statesAfter(399), statesAfter(401)); got != "[failed dismissed sent pending] [failed pending]" {
			t.Errorf("after 399 and 401 days there are %s", got)
		}
	})
}

func TestDeadChannelsDelayNoOther(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		release := make(chan struct{})
		defer close(release)
		hanging := notify.Channel{Key: "hanging", Sender: senderFunc(func(context.Context, notify.Message) error { <-release; return nil })}
		server, board := startMail(t)
		server.Down()
		receiver, finance := startSlack(t)
		r := open(t, url, hanging, board, finance).start()
		r.miss(1, 2)
		expectMonths(t, receiver.Await(2), 1, 2)

		r.await(2, hasFailed)
		server.Up()
		r.pass(time.Minute)
		mails := server.Await(2)
		if !strings.Contains(mails[0].Subject, "January") || mails[1].Header.Get("In-Reply-To") != mails[0].Header.Get("Message-ID") {
			t.Errorf("got %v, then %v", mails[0].Header, mails[1].Header)
		}
		if backlogs, err := r.Backlogs(t.Context()); err != nil || backlogs["hanging"] != (store.Backlog{Pending: 2}) {
			t.Errorf("got %v, %v", backlogs, err)
		}
	})
}

func TestAPermanentFailureIsShownAndRetriedByHand(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		revoked, channel := startSlack(t)
		revoked.FailNext(testenv.Fault{Status: 404})
		r := open(t, url, channel).start()
		var failures atomic.Int32
		r.OnAttempt(func(a store.Attempt) {
			if a.State == notify.Failed {
				failures.Add(1)
			}
		})
		r.miss(1, 2)
		r.awaitAllSent()
		expectMonths(t, revoked.Posts(), 2)
		if backlogs, err := r.Backlogs(t.Context()); err != nil || backlogs["finance"] != (store.Backlog{Failed: 1}) || failures.Load() != 1 {
			t.Errorf("got %v, %v, and %d failures", backlogs, err, failures.Load())
		}

		mended, channel := startSlack(t)
		r.SetPolicy(&notify.Policy{Channels: []notify.Channel{channel}})
		_, err := r.Retry(t.Context(), 1, nil)
		must(t, err)
		expectMonths(t, mended.Await(1), 1)
		if _, err := r.Retry(t.Context(), 2, nil); !errors.As(err, new(*notify.RefusedError)) {
			t.Errorf("a sent message was retried: %v", err)
		}
	})
}

func TestDeliveriesNeedNoJob(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		receiver, channel := startSlack(t)
		before := open(t, url, channel)
		before.miss(1, 2)
		must(t, before.db.Gorm(t.Context()).Exec("DELETE FROM river_job").Error) // as after a restore
		open(t, url, channel).start().awaitAllSent()
		expectMonths(t, receiver.Attempts(), 1, 2)
	})
}

func TestAnotherReplicaTakesOverAfterTheLease(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		sending, thaw := make(chan struct{}), make(chan struct{})
		frozen := open(t, url, notify.Channel{Key: "finance", Sender: senderFunc(func(context.Context, notify.Message) error {
			close(sending)
			<-thaw
			return errors.New("too late")
		})}).start()
		frozen.miss(1)
		<-sending
		stopped := make(chan struct{})
		go func() { frozen.stop(); close(stopped) }()
		testenv.Eventually(t, "it takes no more jobs", frozen.queue.Stopping)

		receiver, channel := startSlack(t)
		other := open(t, url, channel).start()
		other.pass(store.Lease)
		other.awaitAllSent()
		close(thaw)
		<-stopped
		expectMonths(t, receiver.Attempts(), 1)
		if d := other.deliveries(store.DeliveryFilter{})[0]; d.State != notify.Sent || d.Attempts != 2 {
			t.Errorf("the late failure has made it %+v", d)
		}
	})
}

func TestAnOutageAfterSendingRepeatsNothing(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		var sent atomic.Int32
		r, broken := open(t, url), make(chan error, 2)
		r.SetPolicy(&notify.Policy{Channels: []notify.Channel{{Key: "c", Sender: senderFunc(func(ctx context.Context, _ notify.Message) error {
			sent.Add(1)
			broken <- r.db.Gorm(ctx).Exec("ALTER TABLE delivery_messages RENAME TO away").Error
			return nil
		})}}})
		r.start().miss(1)
		must(t, <-broken)
		testenv.Eventually(t, "recording has failed", func() bool { return strings.Contains(r.log.String(), "cannot be recorded") })
		r.pass(2 * store.Lease)
		must(t, r.db.Gorm(t.Context()).Exec("ALTER TABLE away RENAME TO delivery_messages").Error)
		if r.awaitAllSent(); sent.Load() != 1 {
			t.Errorf("it was sent %d times", sent.Load())
		}
	})
}

func TestHopelessDeliveriesFail(t *testing.T) {
	faulty := notify.Channel{Key: "faulty", Sender: senderFunc(func(context.Context, notify.Message) error { panic("oh") })}
	r := open(t, testenv.SQLiteURL(t), faulty, recording())
	r.miss(1)
	r.SetPolicy(&notify.Policy{Channels: []notify.Channel{faulty}})
	r.pass(time.Hour)
	r.start().awaitAllSent()
	failed := r.deliveries(store.DeliveryFilter{State: notify.Failed})
	if len(failed) != 2 || !strings.Contains(failed[0].Error, "no longer in the configuration") || !strings.Contains(failed[1].Error, "oh") {
		t.Errorf("got %+v", failed)
	}
}

func TestQuietHoursHoldAllButATest(t *testing.T) {
	receiver, channel := startSlack(t)
	hour := time.Duration(time.Now().UTC().Hour()) * time.Hour
	channel.Quiet = notify.QuietHours{From: hour, To: (hour + 2*time.Hour) % (24 * time.Hour)}
	r := open(t, testenv.SQLiteURL(t), channel).start()
	r.miss(1, 2)
	testenv.Eventually(t, "the jobs have run", func() bool {
		var left int64
		return r.db.Gorm(t.Context()).Table("river_job").Where("state <> 'completed'").Count(&left).Error == nil && left == 0
	})
	receiver.FailNext(testenv.Fault{Status: 500})
	for _, want := range []notify.DeliveryState{notify.Failed, notify.Sent} {
		if d, err := r.Test(t.Context(), "finance"); err != nil || d.State != want {
			t.Fatalf("got %+v, %v", d, err)
		}
	}
	if posts := receiver.Posts(); len(posts) != 1 || !strings.Contains(posts[0].Text, "The channel finance works") {
		t.Fatalf("got %+v", posts)
	}
	r.pass(2 * time.Hour)
	expectMonths(t, receiver.Await(3)[1:], 1, 2)
	if _, err := r.Test(t.Context(), "other"); !database.IsNotFound(err) {
		t.Errorf("got %v", err)
	}
}

func TestAReportIsSentOnce(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		server, board := startMail(t)
		board.Language = locale.Czech
		receiver, finance := startSlack(t)
		r := open(t, url, board, finance).start()
		written := 0
		report := notify.Report{Key: "monthly/2025-08", Channels: []string{"board", "finance", "finance"}, Link: "/scorecards/company"}
		report.Write = func(l locale.Language) (notify.ReportContent, error) {
			written++
			file := notify.Attachment{Name: "report.pdf", ContentType: "application/pdf", Content: []byte("%PDF\x00\xff")}
			return notify.ReportContent{Subject: "Report " + string(l), Text: "Score 81", Attachments: []notify.Attachment{file}}, nil
		}
		must(t, errors.Join(r.SendReport(t.Context(), report), r.SendReport(t.Context(), report)))
		r.awaitAllSent()
		mails, posts := server.Mails(), receiver.Posts()
		if written != 2 || len(mails) != 1 || mails[0].Subject != "Report cs" || string(mails[0].Attachments["report.pdf"]) != "%PDF\x00\xff" {
			t.Errorf("it was written %d times, and mailed as %+v", written, mails)
		}
		if len(posts) != 1 || !strings.Contains(posts[0].Text, "Score 81\n<https://kpi.example.com/scorecards/company|") {
			t.Errorf("it was posted as %+v", posts)
		}
	})
}

func TestAlertmanagerMirrorsWhatIsFiring(t *testing.T) {
	server := testenv.StartAlertmanager(t)
	r := open(t, testenv.SQLiteURL(t), notify.Channel{Key: "am", Mirror: true, Sender: alertmanager.Sender{URL: secret.Text(server.URL + "/")}}).start()
	await := func(count int, severity notify.Severity) (active []testenv.ActiveAlert) {
		t.Helper()
		r.awaitAllSent()
		testenv.Eventually(t, "Alertmanager agrees", func() bool {
			active = server.Active(t)
			return len(active) == count && (severity == "" || active[0].Labels["severity"] == string(severity))
		})
		return active
	}
	for _, severity := range []notify.Severity{notify.Warning, notify.Critical, notify.Warning} {
		r.judge(sample.Finding("roe", 8, severity))
		await(1, severity)
	}
	server.Restart(t)
	r.pass(0)
	a := await(1, notify.Warning)[0]
	if a.Labels["alertname"] != "BellwetherTarget" || a.Labels["measure"] != "roe" || a.Annotations["value"] != "12.4 %" || !strings.HasSuffix(a.GeneratorURL, "/roe") {
		t.Errorf("got %+v", a)
	}
	r.judge(sample.Finding("roe", 9, notify.Fine))
	await(0, "")
	r.judge(sample.Misses(600)...)
	await(600, "")
	r.judge()
	await(0, "")
	if d, err := r.Test(t.Context(), "am"); err != nil || d.State != notify.Sent {
		t.Errorf("got %+v, %v", d, err)
	}
	await(1, "info")
}

func TestAStaleSnapshotDoesNotHaveTheLastWord(t *testing.T) {
	arrived, held, release := make(chan notify.State, 10), make(chan struct{}), make(chan struct{})
	var hold atomic.Bool
	r := open(t, testenv.SQLiteURL(t), notify.Channel{Key: "am", Mirror: true, Sender: senderFunc(func(_ context.Context, m notify.Message) error {
		if isSnapshot := m.Key == ""; isSnapshot && hold.CompareAndSwap(true, false) {
			close(held)
			<-release
		}
		arrived <- m.Items[0].State
		return nil
	})})
	r.miss(1)
	hold.Store(true)
	r.start() // which takes a snapshot
	<-held
	r.judge(sample.Finding("roe", 2, notify.Fine))
	r.awaitAllSent()
	close(release)
	r.stop()
	close(arrived)
	var states []notify.State
	for state := range arrived {
		states = append(states, state)
	}
	if want := []notify.State{notify.Firing, notify.Resolved, notify.Firing, notify.Resolved}; !slices.Equal(states, want) {
		t.Errorf("the mirror heard %v, want %v", states, want)
	}
}

// BenchmarkFindingToSlack is the time from a judgement's start to the request.

func TestARefusedSignInKeepsItsMessagesAndIsToldOnce(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		receiver, working := startSlack(t)
		var mended atomic.Bool
		refused := notify.Channel{Key: "board", Type: "email", Sender: senderFunc(func(context.Context, notify.Message) error {
			if mended.Load() {
				return nil
			}
			return &notify.SendError{Err: errors.New("535 wrong password"), SignIn: true}
		})}
		r := open(t, url, refused, working).start()
		r.miss(1)
		if notice := receiver.Await(2)[1].Text; !strings.Contains(notice, "Messages to board are waiting") || !strings.Contains(notice, "535 wrong password") {
			t.Errorf("got %s", notice)
		}
		waiting := r.deliveries(store.DeliveryFilter{Channel: "board"})[0]
		r.pass(7 * 24 * time.Hour)
		r.await(waiting.ID, func(d notify.Delivery) bool { return d.Attempts > waiting.Attempts && d.State == notify.Pending })
		mended.Store(true)
		testenv.Eventually(t, "it is sent", func() bool {
			r.pass(time.Minute)
			return r.deliveries(store.DeliveryFilter{Channel: "board"})[0].State == notify.Sent
		})
		if told := r.deliveries(store.DeliveryFilter{Channel: "finance"}); len(told) != 2 {
			t.Errorf("got %v", told)
		}
	})
}
