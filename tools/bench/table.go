//go:build linux

package main

import (
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
	"strconv"
	"time"
)

// result is a line of the table.
type result struct {
	work, ours, baseline string
	goal
}

// goal is a figure held against its reach.
type goal struct {
	ratio, reach string
	met          bool
}

type quantity interface{ ~int64 }

// faster asks that ours take at most 1/factor of the baseline's time.
func faster[T quantity](ours, baseline T, factor float64) goal {
	ratio := float64(baseline) / float64(ours)
	return goal{rounded(ratio) + "× faster", fmt.Sprintf("%g× faster", factor), ratio >= factor}
}

// within asks that ours be at most so many times the baseline.
func within[T quantity](ours, baseline T, factor float64) goal {
	ratio := float64(ours) / float64(baseline)
	return goal{rounded(ratio) + "×", fmt.Sprintf("within %g×", factor), ratio <= factor}
}

func under[T quantity](ours, limit T, written string) goal {
	return goal{reach: "under " + written, met: ours < limit}
}

// rounded keeps two or three digits.
func rounded(x float64) string {
	decimals := 0
	if x < 2 {
		decimals = 2
	} else if x < 20 {
		decimals = 1
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}

func duration(d time.Duration) string {
	n := float64(d)
	for _, unit := range []string{"ns", "µs", "ms"} {
		if n < 1000 {
			return rounded(n) + " " + unit
		}
		n /= 1000
	}
	return rounded(n) + " s"
}

// count writes 5,000,000.
func count(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", count(n/1000), n%1000)
}

type byteCount int64

func (n byteCount) String() string { return fmt.Sprintf("%d MiB", n>>20) }

func writeTable(w io.Writer, o options, results []result) {
	fmt.Fprintf(w, "Measured on %d cores of %s, with %s. Usual is %d entities and large is %d; the seed is %d.\n\n",
		runtime.NumCPU(), processor(), runtime.Version(), o.usual, o.large, o.seed)
	fmt.Fprintln(w, "| work | Bellwether | baseline | ratio | reach | met |\n|---|---|---|---|---|---|")
	for _, r := range results {
		met := "**no**"
		if r.met {
			met = "yes"
		} else if r.reach == "" {
			met = ""
		}
		fmt.Fprintf(w, "| %s | %s | %s | %s | %s | %s |\n", r.work, r.ours, r.baseline, r.ratio, r.reach, met)
	}
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // not every processor is named there
	if name := regexp.MustCompile(`model name\s*: (.+)`).FindSubmatch(info); name != nil {
		return string(name[1])
	}
	return runtime.GOARCH
}
