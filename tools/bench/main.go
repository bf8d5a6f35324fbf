//go:build linux

// Bench measures the built program beside its baselines on seeded data, and prints
// the table of docs/performance.md.
//
//	go run ./tools/bench [flags] [row...]
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"
)

// timeLimit ends a run that hangs.
const timeLimit = 45 * time.Minute

// row is a piece of work that can be measured alone.
type row struct {
	name    string
	measure func(*bench) []result
}

func rows() []row {
	return []row{
		{"analyze", (*bench).analyze},
		{"journal", (*bench).journal},
		{"why", (*bench).why},
		{"posting", (*bench).posting},
		{"import", (*bench).importing},
		{"scorecard", (*bench).scorecard},
		{"change", (*bench).change},
		{"metrics", (*bench).metrics},
		{"memory", (*bench).memory},
		{"readers", (*bench).readers},
	}
}

// options size a run.
type options struct {
	seed         uint64
	usual, large int // entities
	postings     int // of the journal that DuckDB sums too
	rounds       int
	clients      int
	burst        time.Duration // of each round of requests
	program      string
}

func main() {
	o := options{clients: 50, burst: time.Second}
	flag.Uint64Var(&o.seed, "seed", 1, "the seed of the data")
	flag.IntVar(&o.usual, "usual", 100, "`entities` in the usual size")
	flag.IntVar(&o.large, "large", 1000, "`entities` in the large size")
	flag.IntVar(&o.postings, "postings", 1_000_000, "`rows` in the usual journal; the longest has five times as many")
	flag.IntVar(&o.rounds, "rounds", 3, "how often each side runs; the median counts")
	flag.StringVar(&o.program, "program", "", "the `binary` to measure (default built from this clone)")
	dataDir := flag.String("data", "", "only write the large size's facts and configuration, and the usual journal, into this `folder`")
	flag.Usage = usage
	flag.Parse()
	log.SetFlags(log.Ltime)

	chosen := slices.DeleteFunc(rows(), func(r row) bool { return flag.NArg() > 0 && !slices.Contains(flag.Args(), r.name) })
	if len(chosen) < flag.NArg() || o.rounds < 1 || o.usual < 1 || o.large <= o.usual || o.postings < 10_000 {
		usage()
		os.Exit(2)
	}
	var err error
	if *dataDir != "" {
		_, err = dataset{o.seed, o.large}.writeInto(*dataDir)
		err = errors.Join(err, writeLongJournal(filepath.Join(*dataDir, "journal.csv"), o.seed, o.postings))
	} else {
		err = run(o, chosen, os.Stdout)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func usage() {
	var names []string
	for _, r := range rows() {
		names = append(names, r.name)
	}
	fmt.Fprintf(os.Stderr, "usage: go run ./tools/bench [flags] [row...]\nrows: %s\n", strings.Join(names, ", "))
	flag.PrintDefaults()
}

// run prints the table. A row that fails is reported in it, and the others go on.
func run(o options, chosen []row, out io.Writer) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	ctx, cancel := context.WithTimeout(ctx, timeLimit)
	defer cancel()
	s := &session{ctx: ctx}
	defer s.close()

	var b *bench
	if err := s.try(func() { b = newBench(s, o) }); err != nil {
		return err
	}
	var results []result
	for _, r := range chosen {
		if failure := s.try(func() { results = append(results, r.measure(b)...) }); failure != nil {
			log.Printf("%s: %v", r.name, failure)
			results, err = append(results, result{work: r.name, ours: "not measured"}), fmt.Errorf("the row %s was not measured", r.name)
		}
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
	}
	writeTable(out, o, results)
	return err
}
