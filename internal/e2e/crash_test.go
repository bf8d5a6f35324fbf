package e2e

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

var (
	kills = flag.Int("kills", 8, "how often TestKills kills the server, on each database")
	seed  = flag.Uint64("seed", 1, "the seed of the moments at which it does")
)

const monthsEach = 240

// wantCaughtUp holds the server to its promise, which is twice what its timers add up to.
func wantCaughtUp(t *testing.T, from, sent time.Time) {
	t.Helper()
	took := sent.Sub(from).Round(time.Second)
	if t.Logf("caught up in %s", took); took > 90*time.Second {
		t.Error("that is more than 90 s")
	}
}

// TestKills leaves to chance whether a send is cut short. Here one always is, with another waiting behind it.
func TestCrashWhileSending(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		s.slack.Fail(testenv.Fault{Hang: true})
		server := s.serve()
		server.upload(figures(2024, missing))
		s.smtp.Await(1)
		server.upload(figures(2024, meeting))
		server.Await(t, "Slack is being called, and the mails are sent", func() bool {
			return len(s.slack.Attempts()) > 0 && server.total("/deliveries?state=sent") == 2
		})
		server.Kill()
		killed := time.Now()
		s.slack.Fail(testenv.Fault{})
		s.wantMessages(s.serve(), "Off target", "Resolved")
		wantCaughtUp(t, killed, s.slack.Posts()[1].At)
	})
}

// round is one life of the server, in which one division's figures miss their target.
// Each has channels of its own: a send that is cut short holds its channel up for a
// while, and the next rounds would have no deliveries to be killed in.
type round struct {
	division          string
	byPull, asJournal bool
	acknowledged      bool
}

func (r round) figures() string {
	var csv strings.Builder
	csv.WriteString("entity,period,item,value\n")
	for month := range monthsEach {
		fmt.Fprintf(&csv, "%s,%d-%02d,sales,%d\n", r.division, 2005+month/12, month%12+1, month+1)
	}
	return csv.String()
}

// journal has such sales too, to two customers.
func (r round) journal() string {
	var csv strings.Builder
	csv.WriteString("Datum;Doklad;Text;MD;Dal;Částka;Firma\n")
	for month := range monthsEach {
		first := time.Date(2005, time.Month(month+1), 1, 0, 0, 0, 0, time.UTC)
		fmt.Fprintf(&csv, "%s;A%d;Prodej;311000;602000;%d;Oak\n", first.Format("2.1.2006"), month, month+1)
		fmt.Fprintf(&csv, "%s;B%d;Prodej;311000;602000;1;Elm\n", first.AddDate(0, 1, -1).Format("2.1.2006"), month)
	}
	return csv.String()
}

func (s *site) configureRounds(rounds []round) {
	entities, scorecards, channels := "entities:\n", "scorecards:\n", "channels:\n"
	for _, r := range rounds {
		entities += fmt.Sprintf("  - {key: %s}\n", r.division)
		scorecards += fmt.Sprintf("  - {key: %s, entity: %[1]s, owner: %[1]s, perspectives: [{key: p, objectives: [{key: o, measures: [{kpi: sales, at_least: 1000}]}]}]}\n", r.division)
		channels += s.channelPair(r.division, r.division)
	}
	s.configure(entities + scorecards + channels + eachSecond)
}

// told counts the messages about a division that each receiver has taken.
func (s *site) told(division string) (posts, mails int) {
	for _, post := range s.slack.Posts() {
		if strings.Contains(post.Text, division) {
			posts++
		}
	}
	for _, mail := range s.smtp.Mails() {
		if strings.Contains(mail.Text, division) {
			mails++
		}
	}
	return posts, mails
}

// play hands in the figures and kills the server: during the import, between it and
// the messages, or just as a receiver has taken one.
func (s *site) play(r *round, random *rand.Rand) {
	server, answered := s.serve(), make(chan struct{})
	path, body := "/api/v1/imports", r.figures()
	if r.asJournal {
		path, body = path+"?entity="+r.division, r.journal()
	}
	if r.byPull {
		s.drop(r.division+".csv", body)
		path, body = "/api/v1/sources/inbox/pull", ""
	}
	taken := func() int { return len(s.slack.Posts()) + len(s.smtp.Mails()) }
	before := taken()
	go func() {
		defer close(answered)
		_, err := server.try(http.MethodPost, path, body)
		r.acknowledged = err == nil
	}()
	switch moment, share := random.IntN(3), random.Float64(); moment {
	case 0:
		time.Sleep(time.Duration(share * float64(40*time.Millisecond)))
	case 1:
		<-answered
		time.Sleep(time.Duration(share * float64(40*time.Millisecond)))
	default:
		// Eventually would look too seldom to fall between a receiver's answer and the commit.
		for giveUp := time.Now().Add(5 * time.Second); taken() == before && time.Now().Before(giveUp); {
			time.Sleep(500 * time.Microsecond)
		}
		time.Sleep(time.Duration(share * float64(5*time.Millisecond)))
	}
	server.Kill()
	<-answered
}

func (s *server) storedMonths(division string) (count int) {
	for _, value := range get[values](s, "/entities/"+division+"/values?kpi=sales&grain=month&from=2005-01&to=2024-12").Values {
		if value.State == "ok" {
			count++
		}
	}
	return count
}

// wantLines checks that a journal's lines were stored with its facts, to the last month.
func (s *server) wantLines(t *testing.T, r round) {
	t.Helper()
	if !r.asJournal {
		return
	}
	got := s.call(http.MethodGet, "/api/v1/entities/"+r.division+"/lines?item=sales&period=2005-01..2024-12&by=partner&format=csv", "")
	if !strings.Contains(got, fmt.Sprint("Elm,", monthsEach, ",")) {
		t.Errorf("%+v has the lines\n%s", r, got)
	}
}

func TestKills(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		random, rounds := rand.New(rand.NewPCG(*seed, 0)), make([]round, *kills)
		for i := range rounds {
			rounds[i] = round{division: fmt.Sprintf("division%04d", i), byPull: i%4 == 3, asJournal: i%4 == 1}
		}
		s.configureRounds(rounds)
		for i := range rounds {
			s.play(&rounds[i], random)
		}

		restarted, server := time.Now(), s.serve()
		server.awaitIdleRuns()
		var stored []round
		var acknowledged int
		for _, r := range rounds {
			if r.acknowledged {
				acknowledged++
			}
			switch months := server.storedMonths(r.division); {
			case months == monthsEach:
				stored = append(stored, r)
				server.wantLines(t, r)
			case months != 0 || r.acknowledged || r.byPull:
				t.Errorf("%+v has %d of its %d facts", r, months, monthsEach)
			}
		}
		if acknowledged == 0 {
			t.Fatal("no import was acknowledged, so nothing was put to the test")
		}
		server.Await(t, "every alert has gone out", func() bool { return server.total("/deliveries?state=sent") >= 2*len(stored) })
		wantCaughtUp(t, restarted, time.Now())
		if alerts, deliveries := server.total("/alerts"), server.total("/deliveries"); alerts != len(stored) || deliveries != 2*len(stored) {
			t.Errorf("%d misses gave %d alerts and %d deliveries", len(stored), alerts, deliveries)
		}
		var repeatedPosts, repeatedMails int
		for _, r := range stored {
			posts, mails := s.told(r.division)
			if posts == 0 || mails == 0 {
				t.Errorf("%s was told of in %d Slack messages and %d mails", r.division, posts, mails)
			}
			repeatedPosts, repeatedMails = repeatedPosts+posts-1, repeatedMails+mails-1
		}
		t.Logf("seed %d: %d kills; imports: %d acknowledged, %d stored; duplicates: %d in Slack, %d by mail",
			*seed, len(rounds), acknowledged, len(stored), repeatedPosts, repeatedMails)
	})
}
