package backup_test

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

// To add a release's files, run this on its commit, and never change them afterwards:
//
//	go test ./internal/backup -run Releases -release 0.3.0
var release = flag.String("release", "", "write the database and the backup of this `version` to testdata")

const (
	databaseFile = "bellwether.db.gz"
	archiveFile  = "bellwether.backup"
)

func recordRelease(t *testing.T, folder string) {
	t.Helper()
	s := serve(t, testenv.SQLiteURL(t))
	s.work()
	s.keepBooks()
	copied := filepath.Join(t.TempDir(), "copy.db")
	check(t, s.DB.Gorm(t.Context()).Exec("VACUUM INTO ?", copied).Error)
	check(t, errors.Join(
		os.MkdirAll(folder, 0o755),
		os.WriteFile(filepath.Join(folder, databaseFile), zip(t, string(read(t, copied))), 0o644),
		os.WriteFile(filepath.Join(folder, archiveFile), archiveOf(t, s.DB), 0o644),
	))
}

func read(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return data
}

func TestWhatAllReleasesWroteStillOpens(t *testing.T) {
	if *release != "" {
		recordRelease(t, filepath.Join("testdata", *release))
	}
	releases, err := os.ReadDir("testdata")
	check(t, err)
	for _, release := range releases {
		folder := filepath.Join("testdata", release.Name())
		carryOn := func(s server) {
			if release.Name() != "0.1.0" {
				s.wantBooks()
			}
			s.carryOn()
		}
		t.Run(release.Name()+"/database", func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "bellwether.db")
			check(t, os.WriteFile(path, []byte(strings.Join(unzip(t, read(t, folder, databaseFile)), "")), 0o600))
			carryOn(serve(t, "sqlite://"+path))
		})
		t.Run(release.Name()+"/backup", func(t *testing.T) {
			testenv.EachDatabase(t, func(t *testing.T, url string) {
				carryOn(serve(t, restored(t, url, read(t, folder, archiveFile))))
			})
		})
	}
}
