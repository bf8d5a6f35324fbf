package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

const diskSize = 16 << 20

// smallDisk returns a folder, and a way to leave a server no room in it and to make
// room again. Where mounting is not permitted, a limit on file size stands in.
func smallDisk(t *testing.T) (dir string, setFull func(on *server, full bool)) {
	t.Helper()
	dir = t.TempDir()
	if err := unix.Mount("tmpfs", dir, "tmpfs", 0, fmt.Sprint("size=", diskSize)); err != nil {
		t.Logf("using a limit on file size, as no tmpfs can be mounted: %v", err)
		return dir, func(on *server, full bool) {
			var limit unix.Rlimit
			check(t, unix.Prlimit(on.ID(), unix.RLIMIT_FSIZE, nil, &limit))
			if limit.Cur = limit.Max; full {
				limit.Cur = 1
			}
			check(t, unix.Prlimit(on.ID(), unix.RLIMIT_FSIZE, &limit, nil))
		}
	}
	t.Cleanup(func() { check(t, unix.Unmount(dir, unix.MNT_DETACH)) })
	ballast := filepath.Join(dir, "ballast")
	return dir, func(_ *server, full bool) {
		if !full {
			check(t, os.Remove(ballast))
		} else if os.WriteFile(ballast, make([]byte, diskSize), 0o600) == nil {
			t.Fatal("the disk did not fill up")
		}
	}
}

func TestFullDisk(t *testing.T) {
	t.Parallel()
	t.Run("sqlite", func(t *testing.T) {
		t.Parallel()
		disk, setFull := smallDisk(t)
		s := newSite(t, "sqlite://"+filepath.Join(disk, "bellwether.db"))
		s.outlastFullDisk(func(server *server) {
			setFull(server, true)
		}, func(server *server) {
			if got := []float64{server.eva(2023), server.eva(2024)}; got[0] != 500_000 || got[1] != -1 {
				t.Errorf("on a full disk, the years' EVA is %v", got)
			}
			setFull(server, false)
		})
		var verdict string
		check(t, testenv.Open(t, s.database).SQL().QueryRow("PRAGMA integrity_check").Scan(&verdict))
		if verdict != "ok" {
			t.Errorf("SQLite finds: %s", verdict)
		}
	})
	t.Run("postgres", func(t *testing.T) {
		t.Parallel()
		postgres := testenv.StartPostgres(t)
		newSite(t, postgres.URL()).outlastFullDisk(func(*server) { postgres.FillDisk(t) }, func(*server) { postgres.FreeDisk(t) })
	})
}

// outlastFullDisk has the disk fill up while a mail waits, and then tries an import.
func (s *site) outlastFullDisk(fill, free func(*server)) {
	s.smtp.Down()
	server := s.serve()
	server.upload(figures(2023, missing))
	s.slack.Await(1)
	server.Await(s.tb, "only the mail waits", func() bool { return server.total("/deliveries?state=pending") == 1 })

	// It must be too large for what room the database's files have left in them.
	large := []string{figures(2024, meeting)}
	for _, item := range []string{"sales", "cash", "inventory", "depreciation", "personnel_costs"} {
		for month := range 800 {
			large = append(large, fmt.Sprintf("acme,%d-%02d,%s,%d.37\n", 1950+month/12, month%12+1, item, 9000+month))
		}
	}
	fill(server)
	s.smtp.Up()
	if _, err := server.try(http.MethodPost, "/api/v1/imports", strings.Join(large, "")); err == nil {
		s.tb.Fatal("an import was acknowledged on a full disk")
	}

	free(server)
	server.awaitDatabase()
	if got := []float64{server.eva(2023), server.eva(2024)}; got[0] != 500_000 || got[1] != -1 {
		s.tb.Errorf("after the full disk, the years' EVA is %v", got)
	}
	server.upload(strings.Join(large, ""))
	s.wantMessages(server, "Off target", "Resolved")
	server.stop()
}
