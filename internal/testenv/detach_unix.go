//go:build unix

package testenv

import (
	"os"
	"os/exec"
	"os/user"
	"strconv"
	"syscall"
	"testing"
)

// detachUnprivileged puts the command out of Ctrl-C's reach, so that it lives to
// clean up. Under root, it hands the command and its folder to the user nobody.
func detachUnprivileged(tb testing.TB, cmd *exec.Cmd) {
	tb.Helper()
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if os.Geteuid() != 0 {
		return
	}
	nobody, err := user.Lookup("nobody")
	must(tb, err)
	uid, err := strconv.Atoi(nobody.Uid)
	must(tb, err)
	gid, err := strconv.Atoi(nobody.Gid)
	must(tb, err)
	must(tb, os.Chown(cmd.Dir, uid, gid))
	cmd.SysProcAttr.Credential = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
}
