package testenv

import (
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// BehindPgBouncer returns the address of a database behind a pooler in transaction mode, which
// hands all its clients one connection.
func BehindPgBouncer(tb testing.TB, address string) string {
	tb.Helper()
	program := Require(tb, "pgbouncer", "/usr/sbin/pgbouncer")
	u, err := url.Parse(address)
	must(tb, err)
	password, _ := u.User.Password()
	home, port := tb.TempDir(), FreePort(tb)
	must(tb, os.Chmod(filepath.Dir(home), 0o755))
	settings := fmt.Sprintf("[databases]\n* = host=127.0.0.1 port=%s user=%s password=%s\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = %d\n"+
		"unix_socket_dir =\nauth_type = any\npool_mode = transaction\ndefault_pool_size = 1\n",
		u.Port(), u.User.Username(), password, port)
	must(tb, os.WriteFile(filepath.Join(home, "pgbouncer.ini"), []byte(settings), 0o644))
	cmd := exec.Command(program, "pgbouncer.ini")
	cmd.Dir = home
	detachUnprivileged(tb, cmd)
	u.Host = fmt.Sprint("127.0.0.1:", port)
	StartProcess(tb, cmd).Await(tb, "PgBouncer", func() bool {
		conn, err := net.Dial("tcp", u.Host)
		return err == nil && conn.Close() == nil
	})
	return u.String()
}
