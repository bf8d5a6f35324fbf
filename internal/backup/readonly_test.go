package backup_test

import (
	"io"
	"path/filepath"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/backup"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func TestABackupNeedsNoWritableFolder(t *testing.T) {
	folder := t.TempDir()
	url := "sqlite://" + filepath.Join(folder, "kpi.db")
	check(t, filled(t, url).Close())
	testenv.WhileReadOnly(t, folder, func() {
		db, err := database.OpenAsIs(t.Context(), url)
		check(t, err)
		defer db.Close()
		summary, err := backup.Write(t.Context(), db, io.Discard, "test")
		check(t, err)
		check(t, db.CheckRead())
		if summary.Rows == 0 {
			t.Error("the backup is empty")
		}
	})
}
