package sqlitefile_test

import (
	"database/sql"
	"path/filepath"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func TestADriveLetterMayFollowTheThirdSlash(t *testing.T) {
	for _, c := range []struct{ system, address, want string }{
		{"windows", "sqlite:///C:/data/erp.db", "C:/data/erp.db"},
		{"windows", "sqlite://C:/data/erp.db", "C:/data/erp.db"},
		{"windows", "sqlite://erp.db", "erp.db"},
		{"linux", "sqlite:///C:/erp.db", "/C:/erp.db"},
	} {
		if got, ok := sqlitefile.PathOn(c.system, c.address); !ok || got != c.want {
			t.Errorf("%s on %s is %q, want %q", c.address, c.system, got, c.want)
		}
	}
}

func TestAChangeDuringAReadWithoutLocksIsNoticed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "erp.db")
	write := func(statement string) {
		db, err := sql.Open("sqlite", path)
		if err != nil {
			t.Fatal(err)
		}
		defer db.Close()
		if _, err := db.Exec(statement); err != nil {
			t.Fatal(err)
		}
	}
	write("PRAGMA journal_mode = WAL; CREATE TABLE first (a)")
	var reading sqlitefile.Reading
	testenv.WhileReadOnly(t, filepath.Dir(path), func() {
		var err error
		if reading, err = sqlitefile.Read(t.Context(), path); err != nil || reading.Check() != nil {
			t.Errorf("got %v and %v", err, reading.Check())
		}
	})
	write("CREATE TABLE second (a)")
	if reading.Check() == nil {
		t.Error("the change went unnoticed")
	}
}
