package database_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func addBook(tx *database.Tx, entity string) error {
	return tx.Exec("INSERT INTO books (entity, revision) VALUES (?, 0)", entity).Error
}

func countBooks(t *testing.T, db *database.DB) (n int64) {
	t.Helper()
	check(t, db.Gorm(t.Context()).Table("books").Count(&n).Error)
	return n
}

func TestReplicasThatStartTogetherMigrateOnce(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		var replicas errgroup.Group
		for range 3 {
			replicas.Go(func() error {
				db, err := database.Open(t.Context(), url)
				if err != nil {
					return err
				}
				return db.Close()
			})
		}
		check(t, replicas.Wait())
		var applied int64
		check(t, testenv.Open(t, url).Gorm(t.Context()).Table("goose_db_version").Where("version_id = 1").Count(&applied).Error)
		if applied != 1 {
			t.Errorf("the first migration ran %d times", applied)
		}
	})
}

func TestANewerDatabaseIsRefused(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		check(t, testenv.Open(t, url).Gorm(t.Context()).Exec("INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, true)").Error)
		_, err := database.Open(t.Context(), url)
		if !strings.Contains(fmt.Sprint(err), "written by a newer Bellwether (schema version 99999") {
			t.Errorf("got %v", err)
		}
	})
}

func TestErrorsNeverHoldThePassword(t *testing.T) {
	closed := fmt.Sprintf("127.0.0.1:%d", testenv.FreePort(t))
	_, err := database.Open(t.Context(), "postgres://kpi:hunter2@"+closed+"/kpi")
	refusals := []error{err}
	for _, url := range []string{
		"postgres://kpi:hunter2@" + closed + "/kpi?sslmode=sometimes",
		"postgres://kpi:hunter2%zz@" + closed + "/kpi",
		"postgres://kpi:12/hunter2@" + closed + "/kpi",
		"mysql://kpi:hunter2@" + closed + "/kpi",
		"kpi:hunter2@" + closed,
		"sqlite://kpi.db?key=hunter2",
		"sqlite://",
	} {
		_, err := database.Open(t.Context(), url)
		refusals = append(refusals, err)
	}
	for i, err := range refusals {
		if err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("case %d: %v", i, err)
		}
	}
}

func TestSQLiteFilesArePrivateWhateverTheirName(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "účty #1 100%")
	testenv.Open(t, "sqlite://"+filepath.Join(folder, "kpi.db"))
	for _, name := range []string{"kpi.db", "kpi.db-wal"} {
		info, err := os.Stat(filepath.Join(folder, name))
		check(t, err)
		if info.Size() == 0 || (runtime.GOOS != "windows" && info.Mode().Perm() != 0o600) {
			t.Errorf("%s has %d bytes and mode %s", name, info.Size(), info.Mode())
		}
	}
}

func TestBothDialectsKeepTimesAndTextAlike(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		at := time.Date(2025, 3, 1, 0, 30, 0, 123456789, time.FixedZone("east", 3600))
		check(t, db.Gorm(t.Context()).Exec("INSERT INTO notes VALUES (1, '', '', 0, 0, ?, '', ?, ?)", "a\x00b\xff", at, &at).Error)
		var note struct {
			Text                 string
			CreatedAt, UpdatedAt time.Time
		}
		check(t, db.Gorm(t.Context()).Table("notes").Where("created_at < ?", at.UTC().Add(time.Second)).Take(&note).Error)
		const want = "{a\ufffdb\ufffd 2025-02-28 23:30:00.123456 +0000 UTC 2025-02-28 23:30:00.123456 +0000 UTC}"
		if got := fmt.Sprint(note); got != want {
			t.Errorf("got %s", got)
		}
	})
}

func TestAFailedTransactionLeavesNothing(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		failure := errors.New("failure")
		err := db.Transact(t.Context(), func(tx *database.Tx) error {
			rows := tx.Bulk("books", "entity", "revision")
			rows.Text("bulk")
			rows.Int(1)
			check(t, errors.Join(rows.EndRow(), rows.Flush(), addBook(tx, "single")))
			return failure
		})
		if n := countBooks(t, db); !errors.Is(err, failure) || n != 0 {
			t.Errorf("got %v and %d rows", err, n)
		}
	})
}

func TestWritersWaitTheirTurnAndReadersDoNot(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		write := func(ctx context.Context, entity string, meanwhile func()) error {
			return db.Transact(ctx, func(tx *database.Tx) error {
				if err := errors.Join(tx.Lock("books"), addBook(tx, entity)); err != nil {
					return err
				}
				meanwhile()
				return nil
			})
		}
		var patient errgroup.Group
		check(t, write(t.Context(), "first", func() {
			patient.Go(func() error { return write(t.Context(), "patient", func() {}) })
			hasty, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
			defer cancel()
			if err := write(hasty, "hasty", func() {}); err == nil {
				t.Error("a second writer got the lock")
			}
			if n := countBooks(t, db); n != 0 {
				t.Errorf("a reader saw %d rows before the commit", n)
			}
		}))
		check(t, patient.Wait())
		if n := countBooks(t, db); n != 2 {
			t.Errorf("got %d rows, want the first and the patient writer's", n)
		}
	})
}

func TestASnapshotIgnoresLaterCommits(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		var before, after int64
		check(t, db.Snapshot(t.Context(), func(tx *database.Tx) error {
			check(t, tx.Table("books").Count(&before).Error)
			check(t, db.Transact(t.Context(), func(tx *database.Tx) error { return addBook(tx, "late") }))
			return tx.Table("books").Count(&after).Error
		}))
		if now := countBooks(t, db); before != 0 || after != 0 || now != 1 {
			t.Errorf("the snapshot saw %d and then %d rows, and there are %d", before, after, now)
		}
	})
}

func TestThePoolOutlivesARestartOfPostgres(t *testing.T) {
	server := testenv.StartPostgres(t)
	db := testenv.Open(t, server.URL())
	server.Stop(t)
	if db.SQL().PingContext(t.Context()) == nil {
		t.Fatal("a stopped server answered")
	}
	server.Start(t)
	testenv.Eventually(t, "an answer", func() bool { return db.SQL().PingContext(t.Context()) == nil })
}

func TestPostgresLooksForVanishedReplicas(t *testing.T) {
	var seconds int
	err := testenv.Open(t, testenv.PostgresURL(t)).SQL().QueryRowContext(t.Context(), `SELECT current_setting('tcp_keepalives_idle')::int +
		current_setting('tcp_keepalives_interval')::int * current_setting('tcp_keepalives_count')::int`).Scan(&seconds)
	if err != nil || seconds != 30 {
		t.Errorf("a dead session would last %d s (%v)", seconds, err)
	}
}
