//go:build linux

package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

// The paths of a scorecard.
const page, apiResult = "/scorecards/%s", "/api/v1/scorecards/%s/result"

// pathsOf gives each client a scorecard of its own, while there are enough.
func pathsOf(format string, clients, scorecards int) []string {
	paths := make([]string, clients)
	for i := range paths {
		paths[i] = fmt.Sprintf(format, keyOf(i%scorecards))
	}
	return paths
}

func (b *bench) scorecard() []result {
	return b.underLoad("a 40-measure scorecard's %s, %d clients, large: p95", "usual", 1.5, b.server(b.usual), b.server(b.large), b.usual)
}

// underLoad has all the clients ask two servers by turns. The work's name takes the way of asking, and the clients.
func (b *bench) underLoad(work, baseline string, factor float64, smaller, larger *server, scorecards int) (results []result) {
	for _, way := range []struct{ name, path string }{{"page", page}, {"API result", apiResult}} {
		paths := pathsOf(way.path, b.clients, scorecards)
		p95 := func(size string, s *server) func() cost {
			b.loadFor(0, s.site, paths, 0) // opens the connections, and fills the caches
			return func() cost {
				latencies := b.loadFor(b.burst, s.site, paths, 0)
				b.Logf("%s, %s: %d requests, p95 %s", way.name, size, len(latencies), duration(percentile(latencies, 95)))
				return cost{time: percentile(latencies, 95)}
			}
		}
		costs := inTurns(2*b.rounds-1, p95(baseline, smaller), p95("large", larger))
		small, large := costs[0].time, costs[1].time
		g := within(large, small, factor)
		g.reach, g.met = g.reach+", under 50 ms", g.met && large < 50*time.Millisecond
		results = append(results, result{fmt.Sprintf(work, way.name, b.clients), duration(large), baseline + ": " + duration(small), g})
	}
	return results
}

// change takes an entity's cash from plenty to none and back, and waits for the alert to follow.
func (b *bench) change() []result {
	flip := func(s *server) func() cost {
		firing := 1
		step := func() cost {
			firing = 1 - firing
			fact := fmt.Sprintf(`{"facts": [{"item": "cash", "period": %q, "value": %d}]}`, lastMonth, []int{1e9, 1}[firing])
			start := time.Now()
			b.check(s.ask(b.Context(), "/api/v1/entities/"+keyOf(0)+"/facts", "application/json", strings.NewReader(fact), io.Discard))
			b.await("the alert on cash", time.Millisecond, func() bool { return b.alerts(s, "state=firing&measure=cash&scorecard="+keyOf(0)) == firing })
			return cost{time: time.Since(start)}
		}
		step() // from here on, each step changes the alert
		return step
	}
	costs := inTurns(10*b.rounds, flip(b.server(b.usual)), flip(b.server(b.large)))
	usual, large := costs[0].time, costs[1].time
	return []result{{"one changed fact to fresh scores and alerts, large", duration(large), "usual: " + duration(usual), within(large, usual, 1.5)}}
}

func (b *bench) memory() []result {
	peakOf := func(entities int) byteCount {
		s := b.server(entities)
		for entity := range entities {
			b.check(s.get(b.Context(), fmt.Sprintf(page, keyOf(entity)), io.Discard))
			b.check(s.get(b.Context(), fmt.Sprintf(apiResult, keyOf(entity)), io.Discard))
		}
		b.check(s.get(b.Context(), "/metrics", io.Discard))
		return b.resident(s, peak)
	}
	usual, large := peakOf(b.usual), peakOf(b.large)

	demo := b.start("demo")
	defer demo.Kill()
	b.await("the demo's alerts", 50*time.Millisecond, func() bool { return b.alerts(demo, "state=firing") > 0 })
	b.check(demo.get(b.Context(), "/", io.Discard))
	time.Sleep(10 * b.burst)
	idle := b.resident(demo, current)

	g := under(large, 512<<20, "512 MiB")
	g.ratio = within(large, usual, 0).ratio
	return []result{
		{"the server's peak memory, large", large.String(), "usual: " + usual.String(), g},
		{"the demo's memory when idle", idle.String(), "", under(idle, 60<<20, "60 MiB")},
	}
}

// readers uploads the large file to a server that has the usual one, while people read scorecards.
func (b *bench) readers() []result {
	return []result{b.readDuringUpload("PostgreSQL", testenv.PostgresURL(b)), b.readDuringUpload("SQLite", testenv.SQLiteURL(b))}
}

func (b *bench) readDuringUpload(name, database string) result {
	const readers, pause = 2, 20 * time.Millisecond
	f := b.files(b.large)
	b.importInto(database, b.files(b.usual), b.usual*factsPerEntity)
	s := b.serve(f, database, b.usual)
	defer s.Kill()
	paths := slices.Concat(pathsOf(page, readers, b.usual), pathsOf(apiResult, readers, b.usual))
	before := b.loadFor(2*b.burst, s.site, paths, pause)

	file, err := os.Open(f.facts)
	b.check(err)
	defer file.Close()
	var answer bytes.Buffer
	start := time.Now()
	uploading, done := context.WithCancelCause(b.Context())
	go func() { done(s.ask(b.Context(), "/api/v1/imports", "text/csv", file, &answer)) }()
	during, err := s.load(b.Context(), paths, pause, uploading.Done())
	b.check(err)
	if err := checkImported(answer.Bytes(), (b.large-b.usual)*factsPerEntity); err != nil {
		b.Fatalf("%v (%v)", err, context.Cause(uploading))
	}
	took := time.Since(start)
	b.awaitJudged(s, b.large)

	p95 := percentile(during, 95)
	return result{
		work:     fmt.Sprintf("reading while the large file is uploaded, %s: p95", name),
		ours:     fmt.Sprintf("%s; at worst %s, in %s and %s", duration(p95), duration(slices.Max(during)), duration(took), b.resident(s, peak)),
		baseline: "before: " + duration(percentile(before, 95)),
		goal:     under(p95, 50*time.Millisecond, "50 ms"),
	}
}
