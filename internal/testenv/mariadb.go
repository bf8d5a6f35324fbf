package testenv

import (
	"crypto/rand"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// StartMariaDB starts a server for the test, runs the statements in its database
// "books", and returns a mysql:// URL with every right on that database.
func StartMariaDB(tb testing.TB, statements ...string) string {
	tb.Helper()
	server, install := Require(tb, "mariadbd", "/usr/sbin/mariadbd"), Require(tb, "mariadb-install-db")
	home, port, password := tb.TempDir(), FreePort(tb), rand.Text()
	common := []string{"--no-defaults", "--datadir=" + filepath.Join(home, "data"), "--innodb-log-file-size=4M", "--innodb-flush-method=nosync"}
	if os.Geteuid() == 0 {
		common = append(common, "--user=root")
	}
	if output, err := exec.Command(install, append(common, "--skip-test-db", "--skip-name-resolve")...).CombinedOutput(); err != nil {
		tb.Fatalf("mariadb-install-db: %v\n%s", err, output)
	}
	script := filepath.Join(home, "init.sql")
	statements = append([]string{
		"CREATE DATABASE books",
		fmt.Sprintf("GRANT ALL ON books.* TO 'reader'@'127.0.0.1' IDENTIFIED BY '%s'", password),
		"USE books",
	}, statements...)
	must(tb, os.WriteFile(script, []byte(strings.Join(statements, ";\n")+";\n"), 0o600))
	process := StartProcess(tb, exec.Command(server, append(common, "--init-file="+script, "--skip-name-resolve",
		"--bind-address=127.0.0.1", fmt.Sprint("--port=", port), "--socket=mariadb.sock")...))
	process.Await(tb, "MariaDB is ready", func() bool { return strings.Contains(process.Output.String(), "ready for connections") })
	return fmt.Sprintf("mysql://reader:%s@127.0.0.1:%d/books", password, port)
}
