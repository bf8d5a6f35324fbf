//go:build linux

package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

// duckDB runs duckdb/peer.mjs.
type duckDB struct {
	*bench
	node, script string
	output       string // the CSV file that a task writes
}

func (b *bench) duckDB() duckDB {
	node := testenv.Require(b, "node")
	module, err := exec.CommandContext(b.Context(), "go", "env", "GOMOD").Output()
	b.check(err)
	dir := filepath.Join(filepath.Dir(strings.TrimSpace(string(module))), "tools/bench/duckdb")
	if _, err := os.Stat(filepath.Join(dir, "node_modules/@duckdb/node-api")); err != nil {
		testenv.Unavailable(b, "DuckDB is not installed (npm install --prefix tools/bench/duckdb --no-package-lock)")
	}
	return duckDB{b, node, filepath.Join(dir, "peer.mjs"), filepath.Join(b.dir, "duckdb.csv")}
}

func (d duckDB) task(name string, args ...string) func() cost {
	return func() cost {
		return d.run("DuckDB: "+name, nil, d.node, append([]string{d.script, name, d.output}, args...)...)
	}
}

// against times some of our runs and one of DuckDB's by turns, and returns the latter less Node's start-up: the time that
// it takes to load the package, and the memory that it has by itself. The library's memory stays, as our program's does.
func (d duckDB) against(task func() cost, sides ...func() cost) (ours []cost, theirs cost) {
	bare := d.run("Node alone", nil, d.node, "--eval", "")
	costs := inTurns(4*d.rounds-3, append(sides, d.task("start"), task)...)
	start, whole := costs[len(sides)], costs[len(sides)+1]
	return costs[:len(sides)], cost{max(whole.time-start.time, whole.time/100), whole.peak - bare.peak} // noise may leave nothing of a tiny run
}

// agrees holds a file of ours to what the last task wrote.
func (d duckDB) agrees(ours string, values int) {
	ourFile, err := os.Open(ours)
	d.check(err)
	defer ourFile.Close()
	theirFile, err := os.Open(d.output)
	d.check(err)
	defer theirFile.Close()
	d.check(compareValues(ourFile, theirFile, values))
}

// compareValues wants the same rows of CSV in any order, and at least so many below the header.
func compareValues(ours, theirs io.Reader, values int) error {
	ourRows, ourErr := csv.NewReader(ours).ReadAll()
	theirRows, theirErr := csv.NewReader(theirs).ReadAll()
	if err := errors.Join(ourErr, theirErr); err != nil {
		return err
	}
	if len(ourRows) <= values || len(theirRows) != len(ourRows) {
		return fmt.Errorf("we print %d rows and the baseline %d, for %d values", len(ourRows), len(theirRows), values)
	}
	slices.SortFunc(ourRows, slices.Compare)
	slices.SortFunc(theirRows, slices.Compare)
	for i, our := range ourRows {
		if !slices.EqualFunc(our, theirRows[i], sameCell) {
			return fmt.Errorf("we print %q, and the baseline %q", our, theirRows[i])
		}
	}
	return nil
}

// sameCell allows for sums taken in another order.
func sameCell(ours, theirs string) bool {
	x, errX := strconv.ParseFloat(ours, 64)
	y, errY := strconv.ParseFloat(theirs, 64)
	return ours == theirs || errX == nil && errY == nil && math.Abs(x-y) <= 1e-9*math.Abs(x)
}
