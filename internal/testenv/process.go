package testenv

import (
	"bytes"
	"os"
	"os/exec"
	"sync"
	"testing"
)

// Output collects what a process or a logger writes. It is safe for concurrent use.
type Output struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (o *Output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.Write(p)
}

func (o *Output) String() string {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.String()
}

// Process is a program that runs until the test ends, at the latest.
type Process struct {
	// Output is both its streams. A test that fails prints it.
	Output Output
	cmd    *exec.Cmd
	ended  chan struct{}
}

// StartProcess starts the command.
func StartProcess(tb testing.TB, cmd *exec.Cmd) *Process {
	tb.Helper()
	p := &Process{cmd: cmd, ended: make(chan struct{})}
	cmd.Stdout, cmd.Stderr = &p.Output, &p.Output
	must(tb, cmd.Start())
	go func() {
		_ = cmd.Wait() // ExitCode tells
		close(p.ended)
	}()
	tb.Cleanup(func() {
		p.Kill()
		if tb.Failed() {
			tb.Logf("%s wrote:\n%s", cmd, &p.Output)
		}
	})
	return p
}

// Kill ends the process as a crash would, and waits until it is gone.
func (p *Process) Kill() {
	_ = p.cmd.Process.Kill() // it may have ended already
	<-p.ended
}

// Signal sends the process a signal.
func (p *Process) Signal(tb testing.TB, signal os.Signal) {
	tb.Helper()
	must(tb, p.cmd.Process.Signal(signal))
}

// ID returns the process's id.
func (p *Process) ID() int { return p.cmd.Process.Pid }

// ExitCode waits for the process to end. It is -1 if a signal ended it.
func (p *Process) ExitCode() int {
	<-p.ended
	return p.cmd.ProcessState.ExitCode()
}

// Await is [Eventually], but fails at once if the process ends.
func (p *Process) Await(tb testing.TB, what string, condition func() bool) {
	tb.Helper()
	Eventually(tb, what, func() bool {
		select {
		case <-p.ended:
			tb.Fatalf("%s ended while the test waited for: %s", p.cmd.Path, what)
		default:
		}
		return condition()
	})
}
