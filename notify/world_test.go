package notify_test

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv/sample"
	"github.com/bellwether-bsc/bellwether/notify"
)

const (
	unknown  = notify.Unknown
	fine     = notify.Fine
	warning  = notify.Warning
	critical = notify.Critical
	day      = 24 * time.Hour
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// world is alerting held in memory.
type world struct {
	t        failer
	policy   notify.Policy
	now      time.Time
	alerts   []notify.Alert // by ID − 1
	updates  []notify.Update
	messages []notify.Dispatch
	keys     int
}

func newWorld(t failer, routes []notify.Route, channels ...string) *world {
	w := &world{t: t, now: sample.Start(), policy: notify.Policy{Routes: routes}}
	for _, key := range channels {
		w.policy.Channels = append(w.policy.Channels, notify.Channel{Key: key})
	}
	return w
}

func (w *world) firing() []notify.Alert {
	return slices.DeleteFunc(slices.Clone(w.alerts), func(a notify.Alert) bool { return a.State != notify.Firing })
}

// apply stores updates, and returns who is told what, like "board:fired slack:fired+recovered".
func (w *world) apply(updates []notify.Update, err error) string {
	w.t.Helper()
	if err != nil {
		w.t.Fatalf("%v", err)
	}
	for i := range updates {
		if updates[i].Alert.ID == 0 {
			w.alerts = append(w.alerts, notify.Alert{})
			updates[i].Alert.ID = int64(len(w.alerts))
		}
	}
	w.updates = updates
	w.messages = w.policy.Announce(updates, w.now, func() string { w.keys++; return "k" + strconv.Itoa(w.keys) })
	for _, update := range updates {
		w.alerts[update.Alert.ID-1] = update.Alert
	}
	var told []string
	for _, d := range w.messages {
		var changes []string
		for _, item := range d.Message.Items {
			changes = append(changes, string(item.Change))
		}
		told = append(told, d.Channel+":"+strings.Join(changes, "+"))
	}
	return strings.Join(told, " ")
}

func (w *world) judge(findings ...notify.Finding) string {
	w.t.Helper()
	return w.apply(notify.Judge(w.firing(), notify.Evaluation{Scopes: []notify.Scope{{}}, Findings: findings}, w.now))
}

func (w *world) see(month time.Month, verdict notify.Severity) string {
	w.t.Helper()
	return w.judge(sample.Finding("roe", month, verdict))
}

func (w *world) pass(d time.Duration) string {
	w.now = w.now.Add(d)
	return w.apply(w.policy.Tick(w.firing(), w.now), nil)
}

func (w *world) handle(update notify.Update, err error) string {
	w.t.Helper()
	return w.apply([]notify.Update{update}, err)
}

func (w *world) last() notify.Alert { return w.alerts[len(w.alerts)-1] }

func (w *world) expect(got, want string) {
	w.t.Helper()
	if got != want {
		w.t.Fatalf("told %q, want %q", got, want)
	}
}
