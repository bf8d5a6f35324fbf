//go:build linux

package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func factsOf(d dataset) []byte {
	var text bytes.Buffer
	d.writeFacts(&text)
	return text.Bytes()
}

func TestTheSeedAloneDecidesTheData(t *testing.T) {
	two := factsOf(dataset{seed: 1, entities: 2})
	if got := fmt.Sprintf("%.8x", sha256.Sum256(two)); got != "f7f15ad71bffe7e0" {
		t.Errorf("the data has changed to %s, so the published figures must be measured again", got)
	}
	if rows := bytes.Count(two, []byte("\n")); rows != 1+2*2880 {
		t.Errorf("two entities have %d rows", rows)
	}
	if !bytes.HasPrefix(factsOf(dataset{seed: 1, entities: 3}), two) {
		t.Error("a larger dataset does not begin with the smaller one")
	}
	if bytes.Equal(factsOf(dataset{seed: 2, entities: 2}), two) {
		t.Error("another seed gives the same data")
	}
}

func TestABaselineThatDisagreesIsCaught(t *testing.T) {
	const header, ours = "entity,period,kpi,value,state\n", "e0,2024,roe,0.125,ok\n"
	for theirs, agrees := range map[string]bool{
		"e0,2024,roe,1.2500000000000003e-1,ok\n": true,
		"e0,2024,roe,0.12500001,ok\n":            false,
		"e0,2023,roe,0.125,ok\n":                 false,
		"e0,2024,roe,,undefined\n":               false,
		"":                                       false,
	} {
		if err := compareValues(strings.NewReader(header+ours), strings.NewReader(header+theirs), 1); (err == nil) != agrees {
			t.Errorf("%q: got %v", theirs, err)
		}
	}
}

// Each row checks its own answers. Their speed is not judged here.
func TestEveryRowRunsAtATinySize(t *testing.T) {
	testenv.Slow(t)
	shared := newBench(t, options{seed: 1, usual: 1, large: 2, postings: 10_000, rounds: 1, clients: 2, burst: 10 * time.Millisecond})
	for _, r := range rows() {
		t.Run(r.name, func(t *testing.T) {
			results := r.measure(newBench(t, shared.options))
			for _, result := range results {
				if result.ours == "" || result.reach == "" || strings.Contains(result.ratio, "NaN") {
					t.Errorf("got %+v", result)
				}
			}
			if len(results) == 0 {
				t.Error("got no results")
			}
		})
	}
}
