package web_test

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

const (
	bearer  = "Authorization: Bearer " + webtest.AdminToken + "\r\n"
	figures = "entity,period,item,value\nnorth,2024,sales,1000000\n"
)

// publicListener claims an address beyond this machine, and opens no socket.
type publicListener struct{ net.Listener }

func (publicListener) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4zero} }
func (publicListener) Close() error   { return nil }

// wire is a connection on which a test writes HTTP by hand.
type wire struct {
	*net.TCPConn
	t       *testing.T
	answers *bufio.Reader
}

func dial(t *testing.T, server *webtest.Server, start, headers, body string) wire {
	t.Helper()
	conn := must(net.Dial("tcp", strings.TrimPrefix(server.URL, "http://"))).(*net.TCPConn)
	t.Cleanup(func() { conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(time.Minute)) // only a failing test waits for it
	fmt.Fprintf(conn, "%s HTTP/1.1\r\nHost: localhost\r\n%s\r\n%s", start, headers, body)
	return wire{conn, t, bufio.NewReader(conn)}
}

func (w wire) want(status int) wire {
	w.t.Helper()
	response, err := http.ReadResponse(w.answers, nil)
	if err != nil {
		w.t.Fatalf("want %d: %v", status, err)
	}
	defer response.Body.Close()
	if body := must(io.ReadAll(response.Body)); response.StatusCode != status {
		w.t.Fatalf("status %d, want %d: %.500s", response.StatusCode, status, body)
	}
	return w
}

func (w wire) wantClosed() {
	w.t.Helper()
	if rest, err := io.ReadAll(w.answers); err != nil || len(rest) > 0 {
		w.t.Errorf("the connection goes on: %q, %v", rest, err)
	}
}

func length(n int) string { return fmt.Sprintf("Content-Length: %d\r\n", n) }

func zipped(text string) io.Reader {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	must(io.WriteString(writer, text))
	writer.Close()
	return &packed
}

func TestBodiesAreRefusedBeforeTheyAreRead(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Config: twoEntities})
	start := strings.Repeat("x", 16<<10) // the server reads a little with the headers
	dial(t, server, "POST /api/v1/imports", length(100<<20), start).want(http.StatusUnauthorized).wantClosed()
	dial(t, server, "POST /api/v1/imports", bearer+length(10<<30), start).want(http.StatusRequestEntityTooLarge).wantClosed()
	dial(t, server, "POST /api/v1/entities", bearer+length(1<<20+1), start).want(http.StatusRequestEntityTooLarge).wantClosed()
	dial(t, server, "POST /sign-in", length(64<<10+1), start).want(http.StatusRequestEntityTooLarge).wantClosed()
	dial(t, server, "GET /healthz", "X-Long: "+start+"\r\n", "").want(http.StatusRequestHeaderFieldsTooLarge)

	// What is left of a body is never taken for the next request.
	inner := start[:8<<10] + "GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"
	dial(t, server, "GET /healthz", length(len(inner)), inner).want(http.StatusOK).wantClosed()

	// A client that sends everything before it reads still gets its answer.
	server.Admin.WithToken("").Do("POST", "/imports", strings.Repeat("x", 8<<20)).Want(http.StatusUnauthorized)
	server.Admin.Do("POST", "/entities", io.MultiReader(strings.NewReader(strings.Repeat(" ", 2<<20)))).Want(http.StatusRequestEntityTooLarge, "1 MiB")
}

func TestAConnectionOutlivesABodyThatWasRead(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Config: twoEntities})
	long := figures + strings.Repeat("north,2024,sales,1000000\n", 60_000)
	w := dial(t, server, "POST /api/v1/imports", bearer+length(len(long)), long).want(http.StatusOK)
	fmt.Fprint(w, "GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
	w.want(http.StatusOK)
}

func TestCompressedBodies(t *testing.T) {
	t.Parallel()
	admin := webtest.Start(t, webtest.Options{Config: twoEntities}).Admin
	admin.Header.Set("Content-Encoding", "gzip")
	admin.Do("POST", "/imports", zipped(figures)).Want(http.StatusOK, `"changed":1`)
	admin.Do("POST", "/entities", zipped(`{"key": "east"}`)).Want(http.StatusCreated)
	admin.Do("POST", "/entities", zipped(strings.Repeat(" ", 20<<20))).Want(http.StatusRequestEntityTooLarge)
	admin.Do("POST", "/entities", "not gzip at all").Want(http.StatusBadRequest, "damaged")
	admin.Header.Set("Content-Encoding", "br")
	admin.Do("POST", "/entities", "x").Want(http.StatusUnsupportedMediaType)
}

func TestAnUploadCutShortStoresNothing(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Config: twoEntities})
	cut := figures + strings.Repeat("north,2024,sales,1000000\n", 1000) + "north,2025,sales,12"
	for headers, body := range map[string]string{
		length(len(cut) + 5):             cut,
		"Transfer-Encoding: chunked\r\n": fmt.Sprintf("%x\r\n%s\r\n", len(cut), cut),
	} {
		w := dial(t, server, "POST /api/v1/imports", bearer+headers, body)
		if err := w.CloseWrite(); err != nil {
			t.Fatal(err)
		}
		w.want(http.StatusBadRequest)
	}
	server.Admin.Get("/imports").Want(http.StatusOK, `"total":0`)
}

func TestSlowClientsAreDropped(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Config: twoEntities + "limits: {read_timeout: 2s}"})
	start := figures + strings.Repeat("north,2024,sales,1000000\n", 1000)
	for _, w := range []wire{
		dial(t, server, "GET /healthz", "X-Unfinished: ", ""),
		dial(t, server, "POST /api/v1/entities", bearer+length(len(start)+1), start),
		dial(t, server, "POST /api/v1/imports", bearer+length(len(start)+1), start),
	} {
		w.want(http.StatusRequestTimeout).wantClosed()
	}
}

func TestEachClientHasItsOwnRate(t *testing.T) {
	t.Parallel()
	admin := webtest.Start(t, webtest.Options{Config: "limits: {requests_per_second: 1}"}).Admin
	busy, quiet := admin.As(auth.Viewer), admin.As(auth.Viewer)
	served, got := 0, busy.Get("/me")
	for ; got.Status == http.StatusOK && served < 200; served++ {
		got = busy.Get("/me")
	}
	if got.Want(http.StatusTooManyRequests, "limits.requests_per_second"); served < 10 || got.Header.Get("Retry-After") != "1" {
		t.Errorf("refused after %d, with %v", served, got.Header)
	}
	quiet.Get("/me").Want(http.StatusOK)

	stranger := admin.WithToken("bw_UNKNOWN")
	got = stranger.Get("/me")
	for tries := 0; got.Status == http.StatusUnauthorized && tries < 200; tries++ {
		got = stranger.Get("/me")
	}
	got.Want(http.StatusTooManyRequests, "or sign in")
}

func TestUnknownAddressesAndOddText(t *testing.T) {
	t.Parallel()
	admin := webtest.Start(t, webtest.Options{}).Admin
	admin.Get("/nothing").Want(http.StatusNotFound, `"status":404`)
	if got := admin.Do("DELETE", "/imports", nil).Want(http.StatusMethodNotAllowed); got.Header.Get("Allow") != "POST, GET" {
		t.Errorf("Allow is %q", got.Header.Get("Allow"))
	}
	admin.Get("/imports?source=%00").Want(http.StatusBadRequest, "UTF-8")
	admin.Get("/entities/%ff").Want(http.StatusBadRequest, "UTF-8")
	admin.Do("POST", "/entities", `{"key": "a", "name": "\u0000"}`).Want(http.StatusBadRequest, "UTF-8")
	admin.Do("POST", "/entities", `{"key": "a", "name": "\\u0000"}`).Want(http.StatusCreated)
	admin.Send("HEAD", "/healthz", nil).Want(http.StatusOK)
}

func TestWithoutTheDatabase(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{})
	stranger := server.Admin.WithToken("")
	stranger.Send("GET", "/readyz", nil).Want(http.StatusOK)
	server.Services.DB.Close()
	stranger.Send("GET", "/readyz", nil).Want(http.StatusServiceUnavailable)
	server.Admin.Send("GET", "/healthz", nil).Want(http.StatusOK)
	server.Admin.Get("/entities").Want(http.StatusInternalServerError).Without("sql")
	if !strings.Contains(server.Log.String(), "database is closed") {
		t.Error("the log lacks the cause")
	}
}

func TestShutdownFinishesAnUpload(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Config: twoEntities})
	w := dial(t, server, "POST /api/v1/imports", bearer+length(len(figures))+"Expect: 100-continue\r\n", "").want(http.StatusContinue)
	stopped := make(chan error, 1)
	go func() { stopped <- server.Shutdown(t.Context()) }()
	testenv.Eventually(t, "it takes no new connection", func() bool {
		conn, err := net.Dial("tcp", w.RemoteAddr().String())
		return err != nil || conn.Close() != nil
	})
	fmt.Fprint(w, figures)
	w.want(http.StatusOK)
	if err := <-stopped; err != nil {
		t.Error(err)
	}
}

func TestShutdownBeforeServe(t *testing.T) {
	t.Parallel()
	server := must(web.New(webtest.Start(t, webtest.Options{}).Services))
	if err := server.Shutdown(t.Context()); err != nil {
		t.Fatal(err)
	}
	if err := server.Serve(must(net.Listen("tcp", "127.0.0.1:0"))); err != nil {
		t.Error(err)
	}
}
