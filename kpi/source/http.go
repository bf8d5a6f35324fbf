package source

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// edition is the version of a download.
type edition struct {
	Reading      string `json:"reading"`
	Content      string `json:"content"`
	ETag         string `json:"etag,omitempty"`
	LastModified string `json:"last_modified,omitempty"`
	// Since is when this content was first seen.
	Since time.Time `json:"since,omitzero"`
}

func (f fetch) download(ctx context.Context, emit func(Document) bool) error {
	return f.downloadFrom(ctx, downloadAddress(f.URL.Reveal()), emit)
}

// downloadFrom names its document after the source, since the address may be a secret.
func (f fetch) downloadFrom(ctx context.Context, address string, emit func(Document) bool) error {
	reading := fingerprint(f.reading(), f.Fingerprint())
	var seen edition
	if json.Unmarshal([]byte(f.Seen[f.Key]), &seen) != nil {
		seen = edition{}
	}
	conditions := http.Header{}
	if seen.Reading == reading {
		conditions = seen.conditions()
	}
	conditional := len(conditions) > 0
	a, err := f.get(ctx, address, conditions)
	switch {
	case err != nil:
		return err
	case a.code == http.StatusNotModified && conditional:
		emit(Document{Name: f.Key, Version: f.Seen[f.Key]})
		return nil
	case a.code != http.StatusOK:
		return a.refusal()
	}
	if a, err = f.withLaterPages(ctx, address, a); err != nil {
		return err
	}
	got := edition{reading, fmt.Sprintf("%x", sha256.Sum256(a.body)), a.header.Get("ETag"), a.header.Get("Last-Modified"), f.Now.UTC()}
	if got.Content == seen.Content && !seen.Since.IsZero() {
		got.Since = seen.Since
	}
	version, err := json.Marshal(got)
	if err != nil {
		return err
	}
	d := Document{Name: f.Key, Version: string(version), StatedAt: got.statedAt()}
	// The same content, saved again in a later month, states its figures anew.
	savedAgain := !seen.Since.IsZero() && f.monthOf(got.statedAt()) > f.monthOf(seen.statedAt())
	if got.Content != seen.Content || reading != seen.Reading || savedAgain {
		d.Result, err = ingest.Read(d.Name, bytes.NewReader(a.body), f.Model, f.options())
		if err != nil && strings.HasPrefix(http.DetectContentType(a.body), "text/html") {
			err = message.New("problem.address_gives_web_page", message.Cause("Cause", err)).Wrapping(err)
		}
		d.Err = named(d.Name, err)
	}
	emit(d)
	return nil
}

// statedAt takes the server's word for when the content was written, if it gives one.
func (e edition) statedAt() time.Time {
	if modified, err := http.ParseTime(e.LastModified); err == nil {
		return modified
	}
	return e.Since
}

func (f fetch) monthOf(t time.Time) kpi.Month {
	t = t.In(f.Now.Location())
	return kpi.MonthOf(t.Year(), t.Month())
}

// conditions ask the server to send nothing if it still has this edition.
func (e edition) conditions() http.Header {
	header := http.Header{}
	if e.ETag != "" {
		header.Set("If-None-Match", e.ETag)
	} else if e.LastModified != "" {
		header.Set("If-Modified-Since", e.LastModified)
	}
	return header
}
