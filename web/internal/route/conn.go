package route

import (
	"errors"
	"io"
	"net"
	"sync/atomic"
	"time"
)

const lingerTime = time.Second

// Listener wraps the listener on which a table is served, so that a body cut
// short is noticed, and a refusal reaches a client that is still sending.
func Listener(inner net.Listener) net.Listener { return listener{inner} }

type listener struct{ net.Listener }

func (l listener) Accept() (net.Conn, error) {
	accepted, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return &conn{Conn: accepted}, nil
}

type conn struct {
	net.Conn
	// hungUp is needed because fasthttp reports a client that has gone as the end of the body.
	hungUp atomic.Bool
	// linger makes Close wait a moment for the client to stop. Closing on unread
	// data resets the connection, and the client would report only that.
	linger atomic.Bool
}

func (c *conn) Read(p []byte) (int, error) {
	n, err := c.Conn.Read(p)
	if errors.Is(err, io.EOF) {
		c.hungUp.Store(true)
	}
	return n, err
}

func (c *conn) Close() error {
	tcp, ok := c.Conn.(*net.TCPConn)
	if ok && c.linger.Swap(false) && tcp.CloseWrite() == nil && tcp.SetReadDeadline(time.Now().Add(lingerTime)) == nil {
		_, _ = io.Copy(io.Discard, tcp) // it ends with the deadline at the latest
	}
	return c.Conn.Close()
}
