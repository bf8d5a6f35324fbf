package source

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// put writes a file that was last changed so many hours ago.
func put(t *testing.T, dir, name, content string, hoursAgo int) {
	t.Helper()
	path, at := filepath.Join(dir, name), time.Now().Add(-time.Duration(hoursAgo)*time.Hour)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Chtimes(path, at, at); err != nil {
		t.Fatal(err)
	}
}

func TestFilesAreReadOldestFirstAndOnlyWhenSomethingChanged(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "[2024] books")
	put(t, dir, "inbox/a-corrected.CSV", tidy("2024,sales,110"), 1)
	put(t, dir, "inbox/b.csv", tidy("2024,sales,100"), 2)
	for _, scratch := range []string{"~$b.csv", ".~lock.b.csv", "b.csv.part", "notes.txt", "folder.csv/c.csv"} {
		put(t, dir, "inbox/"+scratch, "not figures", 3)
	}
	p := newPuller(t, dir, Source{Type: File, Path: "inbox/*.csv"})
	p.want("2024 sales 100", "2024 sales 110")
	p.want()

	put(t, dir, "inbox/a-corrected.CSV", tidy("2024,sales,120"), 1)
	p.want("2024 sales 120")

	p.request.Mappings = []ingest.Mapping{{Label: "Obrat", Item: "sales"}}
	p.want("2024 sales 100", "2024 sales 120")
	p.source.Scale = 1000
	p.want("2024 sales 100000", "2024 sales 120000")
}

func TestPathMayBeAFileAFolderOrAPattern(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "inbox/2023/books.csv", tidy("2023,sales,1"), 2)
	put(t, dir, "inbox/2024/books.csv", tidy("2024,sales,2"), 1)
	newPuller(t, dir, Source{Type: File, Path: "inbox/2023/books.csv"}).want("2023 sales 1")
	newPuller(t, "elsewhere", Source{Type: File, Path: filepath.Join(dir, "inbox/2024")}).want("2024 sales 2")
	newPuller(t, dir, Source{Type: File, Path: "inbox/*.csv"}).want()
	newPuller(t, dir, Source{Type: File, Path: "inbx/*.csv"}).wantError("inbx does not exist")

	p := newPuller(t, dir, Source{Type: File, Path: "inbox/20*/books.csv"})
	p.want("2023 sales 1", "2024 sales 2")
	if p.request.Seen["2023/books.csv"] == "" {
		t.Errorf("files of one name must be told apart by their folders: %v", p.request.Seen)
	}
}

func TestBrokenFileIsRetriedAndBlocksNoOther(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "broken.csv", tidy("2023,sales,1", "2023,equitty,2"), 2)
	put(t, dir, "good.csv", tidy("2024,sales,3"), 1)
	p := newPuller(t, dir, Source{Type: File, Path: "*.csv"})
	if got := p.wantError("broken.csv, row 3"); !slices.Equal(got.facts, []string{"2024 sales 3"}) {
		t.Errorf("got %q from the good file", got.facts)
	}
	p.wantError("broken.csv")
	put(t, dir, "broken.csv", tidy("2023,sales,1"), 1)
	p.want("2023 sales 1")
}

func TestFileThatGrowsDuringAPullIsNotTaken(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "first.csv", tidy("2023,sales,1"), 2)
	put(t, dir, "growing.csv", tidy("2024,sales,12"), 1)
	p := newPuller(t, dir, Source{Type: File, Path: "*.csv"})
	var last Document
	for document, err := range p.source.Fetch(t.Context(), p.request) {
		if err != nil {
			t.Fatal(err)
		}
		if last = document; last.Name == "first.csv" {
			put(t, dir, "growing.csv", tidy("2024,sales,1234"), 0)
		}
	}
	if last.Result != nil || last.Err == nil || last.Err.Error() != "growing.csv: it is still being written" {
		t.Errorf("got %+v", last)
	}
}

func TestFileFromAClockThatIsAheadIsRead(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "books.csv", tidy("2024,sales,1"), -5)
	newPuller(t, dir, Source{Type: File, Path: "."}).want("2024 sales 1")
}
