//go:build linux

package main

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

// bookkept are 40 indicators that a journal gives.
const bookkept = `
	eva nopat rona value_spread eva_margin roe roa roce ros ebit
	value_added ebt operating_profit ebitda ebitda_margin ebit_margin operating_margin net_income return_on_costs value_added_margin
	cash current_ratio quick_ratio cash_ratio net_working_capital equity_ratio equity total_assets current_assets fixed_assets
	asset_turnover receivables_short receivables_turnover fixed_asset_turnover capital_turnover
	sales_products sales_goods total_revenues fixed_asset_cover sales`

// serveBooks starts a server on PostgreSQL, and posts it the journals of some firms.
func (b *bench) serveBooks(k books, firms, length int, writeConfig func(io.Writer)) *server {
	config, database := filepath.Join(b.TempDir(), "books.yaml"), testenv.PostgresURL(b)
	b.check(writeFile(config, writeConfig))
	s, start := b.start("serve", "--config", config, "--database", database), time.Now()
	for k.firm = range firms {
		var journal bytes.Buffer
		k.write(&journal, length)
		b.postJournal(s, k.firm, &journal)
	}
	b.Logf("a server took %d journals of %d rows in %s", firms, length*k.perMonth, duration(time.Since(start)))
	b.psql(database, "VACUUM ANALYZE")
	return s
}

func (b *bench) postJournal(s *server, firm int, journal io.Reader) {
	b.check(s.ask(b.Context(), "/api/v1/imports?entity="+keyOf(firm), "text/csv", journal, io.Discard))
}

// why is the scorecard row for firms whose figures come from journals, so that each miss is explained by its lines.
func (b *bench) why() []result {
	firms := dataset{b.seed, b.clients}
	serve := func(times int) *server {
		k := books{seed: b.seed, perMonth: 100 * times, partners: 20 * times}
		s := b.serveBooks(k, firms.entities, 24, func(w io.Writer) { firms.writeScorecardsOf(w, bookkept) })
		b.awaitJudged(s, firms.entities)
		for _, path := range []string{page, apiResult} {
			var answer bytes.Buffer
			b.check(s.get(b.Context(), fmt.Sprintf(path, keyOf(0)), &answer))
			if !strings.Contains(answer.String(), "Odběratel") && !strings.Contains(answer.String(), "Dodavatel") {
				b.Fatalf("%s names no partner: %.2000s", path, &answer)
			}
		}
		return s
	}
	usual, large := serve(1), serve(10)
	defer usual.Kill()
	defer large.Kill()
	return b.underLoad("a scorecard's %s with its why by line, %d clients: p95", "a tenth of the lines", 1.2, usual, large, firms.entities)
}

// posting posts the next month with and without a costly repair by turns, and waits for the webhook to hear of each.
func (b *bench) posting() []result {
	k := books{seed: b.seed, perMonth: max(100, b.postings/500), partners: 200}
	repair := fmt.Sprintf("14.01.2025;FP1;Oprava střechy;511000;321000;%d,00;Pokrývač;S01\n", 100_000*k.perMonth)
	flip := func(s *server, hook *testenv.Receiver) func() cost {
		heard := 0
		step := func() cost {
			journal := bytes.NewBufferString(journalHeader)
			k.writeMonth(journal, finalMonth+1)
			wanted := []string{"Pokrývač", "resolved"}[heard%2]
			if heard%2 == 0 {
				journal.WriteString(repair)
			}
			time.Sleep(b.burst / 5) // for the last round's work to end
			start := time.Now()
			b.postJournal(s, 0, journal)
			post := hook.Await(heard + 1)[heard]
			if !strings.Contains(post.Text, wanted) {
				b.Fatalf("message %d does not say %q: %s", heard+1, wanted, post.Text)
			}
			heard++
			return cost{time: post.At.Sub(start)}
		}
		step()
		return step
	}
	var sides []func() cost
	for _, length := range []int{12, 120} {
		hook := testenv.StartWebhook(b)
		s := b.serveBooks(k, 1, length, func(w io.Writer) { writeWatchedFirm(w, hook.URL) })
		defer s.Kill()
		sides = append(sides, flip(s, hook))
	}
	costs := inTurns(6*b.rounds, sides...)
	one, ten := costs[0].time, costs[1].time
	work := fmt.Sprintf("a month's journal of %s rows, until its alert is out, with ten years stored", count(k.perMonth))
	return []result{{work, duration(ten), "one year: " + duration(one), within(ten, one, 1.5)}}
}

// writeWatchedFirm gives a firm 40 measures, of which only the margin can be missed.
func writeWatchedFirm(w io.Writer, webhook string) {
	dataset{entities: 1}.writeEntities(w)
	fmt.Fprintf(w, "channels: [{key: hook, type: webhook, url: %q}]\n", webhook)
	fmt.Fprintf(w, "scorecards:\n  - key: %[1]s\n    entity: %[1]s\n    grain: month\n    perspectives:\n", keyOf(0))
	writePerspectives(w, bookkept, func(key string) string {
		if key == "ebit_margin" {
			return "-100%"
		}
		return fmt.Sprintf("%[1]s - abs(%[1]s)", key)
	})
}
