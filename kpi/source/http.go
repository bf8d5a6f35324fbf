package source

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// edition is the version of a download.
type edition struct {
	Reading      string `json:"reading"`
	Content      string `json:"content"`
	ETag         string `json:"etag,omitempty"`
	LastModified string `json:"last_modified,omitempty"`
}

func (f fetch) download(ctx context.Context, emit func(Document) bool) error {
	return f.downloadFrom(ctx, f.URL.Reveal(), emit)
}

// downloadFrom names its document after the source, since the address may be a secret.
func (f fetch) downloadFrom(ctx context.Context, address string, emit func(Document) bool) error {
	reading := fingerprint(f.reading(), f.Fingerprint())
	var seen edition
	if json.Unmarshal([]byte(f.Seen[f.Key]), &seen) != nil || seen.Reading != reading {
		seen = edition{}
	}
	conditions := seen.conditions()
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
	got := edition{reading, fmt.Sprintf("%x", sha256.Sum256(a.body)), a.header.Get("ETag"), a.header.Get("Last-Modified")}
	version, err := json.Marshal(got)
	if err != nil {
		return err
	}
	d := Document{Name: f.Key, Version: string(version)}
	if got.Content != seen.Content {
		d.Result, err = ingest.Read(d.Name, bytes.NewReader(a.body), f.Model, f.options())
		if err != nil && strings.HasPrefix(http.DetectContentType(a.body), "text/html") {
			err = fmt.Errorf("the address gives a web page, perhaps one for signing in; use a link to the file itself (%w)", err)
		}
		d.Err = named(d.Name, err)
	}
	emit(d)
	return nil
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
