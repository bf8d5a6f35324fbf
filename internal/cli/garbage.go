package cli

import (
	"context"
	"os"
	"runtime/debug"
	"time"
)

// The garbage that may gather between collections, as a percentage of what is in use. Go's default is 100.
const (
	serverGarbage = 75 // keeps a thousand scorecards well under 512 MiB
	demoGarbage   = 33 // it idles on a laptop, and its heap is quickly collected
)

// steadyGarbage is about 16 MiB whatever the facts take. By default a large file's
// memory would double, and a small one's be collected all the time.
func steadyGarbage(facts int) int {
	const garbage, program, perFact = 16 << 20, 4 << 20, 10
	return max(10, 100*garbage/(program+perFact*facts))
}

// allowGarbage sets the percentage, unless the user has.
func allowGarbage(percent int) (restore func()) {
	if os.Getenv("GOGC") != "" {
		return func() {}
	}
	before := debug.SetGCPercent(percent)
	return func() { debug.SetGCPercent(before) }
}

// returnMemory hands unused memory back at growing intervals, until the context ends. The runtime does so
// only as it collects, which an idle program hardly does.
func returnMemory(ctx context.Context) {
	for pause := time.Second; ; pause = min(2*pause, time.Minute) {
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
			debug.FreeOSMemory()
		}
	}
}
