package testenv

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// Browser is one tab of a headless Chromium with a profile of its own. Each method
// fails the test if its step does.
type Browser struct {
	tb  testing.TB
	tab context.Context

	mu     sync.Mutex
	errors []string
}

// StartChromium opens a browser with a desktop's window.
func StartChromium(tb testing.TB) *Browser {
	tb.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(Require(tb, "chromium", "chromium-browser", "google-chrome")),
		chromedp.DisableGPU,
		chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-sync", true),
		chromedp.Flag("hide-scrollbars", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium's sandbox refuses root
	)
	allocator, stop := chromedp.NewExecAllocator(context.WithoutCancel(tb.Context()), options...)
	tb.Cleanup(stop)
	tab, closeTab := chromedp.NewContext(allocator)
	tb.Cleanup(closeTab)
	// The browser lives as long as the context of its first step.
	if err := chromedp.Do(tab); err != nil {
		tb.Fatalf("starting Chromium: %v", err)
	}
	b := &Browser{tb: tb, tab: tab}
	console := chromedp.Console(tab)
	go func() {
		for message, err := range console {
			if err != nil {
				return
			}
			if message.IsException() || message.Type == "error" && message.Source != "network" {
				b.mu.Lock()
				b.errors = append(b.errors, message.String())
				b.mu.Unlock()
			}
		}
	}()
	b.Resize(1440, 900)
	return b
}

// Errors returns the script errors and the breaches of the content security policy so far.
func (b *Browser) Errors() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.errors)
}

// Browse runs an action that has a result, such as chromedp.Text or chromedp.Evaluate.
func Browse[T any](b *Browser, action chromedp.Action[T]) T {
	b.tb.Helper()
	ctx, cancel := context.WithTimeout(b.tab, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		b.tb.Fatalf("browser: %v", err)
	}
	return result
}

// Do runs steps in order.
func (b *Browser) Do(steps ...chromedp.Action[chromedp.Void]) {
	b.tb.Helper()
	Browse(b, chromedp.Steps(steps...))
}

// Follow runs steps that lead to another page, waits for it, and returns its HTTP status.
func (b *Browser) Follow(steps ...chromedp.Action[chromedp.Void]) int {
	b.tb.Helper()
	ctx, cancel := context.WithTimeout(b.tab, patience)
	defer cancel()
	response, err := chromedp.RunResponse(ctx, steps...)
	if err != nil || response == nil {
		b.tb.Fatalf("browser: no page loaded: %v", err)
	}
	return int(response.Status)
}

// Open loads a page and returns its HTTP status.
func (b *Browser) Open(url string) int {
	b.tb.Helper()
	return b.Follow(chromedp.Navigate(url))
}

// Resize sets the window's size in CSS pixels.
func (b *Browser) Resize(width, height int64) {
	b.tb.Helper()
	b.Do(chromedp.EmulateViewport(width, height))
}

// Screenshot saves the whole page as NAME.png among the test's artifacts, which
// "go test -artifacts" keeps.
func (b *Browser) Screenshot(name string) {
	b.tb.Helper()
	const lossless = 100
	image := Browse(b, chromedp.FullScreenshot(lossless))
	if err := os.WriteFile(filepath.Join(b.tb.ArtifactDir(), name+".png"), image, 0o600); err != nil {
		b.tb.Fatal(err)
	}
}
