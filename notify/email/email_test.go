package email_test

import (
	"bufio"
	"bytes"
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"net/mail"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/internal/testenv/sample"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/notify/email"
)

func start(t *testing.T, security email.Security) (*testenv.SMTP, email.Sender) {
	t.Helper()
	const username, password = "kpi", "s3cret"
	server := testenv.StartSMTP(t, testenv.SMTPOptions{TLS: string(security), Username: username, Password: password})
	pem, err := os.ReadFile(server.CAFile)
	if err != nil {
		t.Fatal(err)
	}
	roots := x509.NewCertPool()
	roots.AppendCertsFromPEM(pem)
	return server, email.Sender{
		Server: email.Server{Host: "127.0.0.1", Port: server.Port, TLS: security, Username: username, Password: secret.Text(password), Roots: roots},
		From:   &mail.Address{Name: "Přehled KPI", Address: "kpi@example.com"},
		To:     []*mail.Address{{Address: "board@example.com"}, {Address: "cfo@example.com"}},
	}
}

func deliver(t *testing.T, security email.Security, message notify.Message) testenv.Mail {
	t.Helper()
	server, sender := start(t, security)
	if err := sender.Send(t.Context(), message); err != nil {
		t.Fatal(err)
	}
	return server.Mails()[0]
}

func TestAMessageSaysItAll(t *testing.T) {
	for _, security := range []email.Security{email.StartTLS, email.ImplicitTLS, email.NoTLS} {
		got := deliver(t, security, sample.Message(locale.English, sample.Misses(1)...))
		if got.Encrypted != (security != email.NoTLS) || !slices.Equal(got.To, []string{"board@example.com", "cfo@example.com"}) {
			t.Errorf("%s: encrypted is %v, and it went to %v", security, got.Encrypted, got.To)
		}
		for _, want := range sample.Essentials() {
			if !strings.Contains(got.Text, want) || !strings.Contains(got.HTML, want) {
				t.Errorf("no %q in\n%s\n%s", want, got.Text, got.HTML)
			}
		}
	}
}

func TestThreadsAndAttachments(t *testing.T) {
	message := sample.Message(locale.Czech, sample.Misses(1)...)
	message.Follows = []string{"A", "B"}
	file := bytes.Repeat([]byte{0, 255, '\n', '.'}, 5000)
	message.Attachments = []notify.Attachment{{Name: "report.pdf", ContentType: "application/pdf", Content: file}}
	got := deliver(t, email.NoTLS, message)
	for name, want := range map[string]string{"Message-ID": "<KEY1@example.com>", "In-Reply-To": "<A@example.com>", "References": "<A@example.com> <B@example.com>"} {
		if got.Header.Get(name) != want {
			t.Errorf("%s is %q, want %q", name, got.Header.Get(name), want)
		}
	}
	if got.Subject != "Nesplněno: Rentabilita m000 · Firma · srpen 2025" || !strings.Contains(got.Text, "Cíl: alespoň 15,0 %") {
		t.Errorf("got %q with\n%s", got.Subject, got.Text)
	}
	if !bytes.Equal(got.Attachments["report.pdf"], file) {
		t.Error("the attachment was changed")
	}
}

func TestAFloodIsListedWholeAndNotClipped(t *testing.T) {
	got := deliver(t, email.NoTLS, sample.Message(locale.English, sample.Misses(200)...))
	if listed := strings.Count(got.HTML, "Return m"); listed != 200 || len(got.HTML) > 100_000 {
		t.Errorf("%d are listed in %d bytes", listed, len(got.HTML))
	}
	if got = deliver(t, email.NoTLS, sample.Message(locale.English, sample.Misses(1000)...)); !strings.Contains(got.HTML, "And 750 more.") || !strings.Contains(got.Text, "And 750 more.") {
		t.Error("the rest are not counted")
	}
}

func TestUsersTextStaysText(t *testing.T) {
	for _, times := range []int{1, 200} {
		got := deliver(t, email.NoTLS, sample.Message(locale.English, sample.Worded(1, "ř<img src=x>\r\nBcc: x@example.com\r\n.\r\n", times)...))
		if strings.Contains(got.HTML, "<img") || got.Header.Get("Bcc") != "" || !strings.Contains(got.HTML, "</html>") {
			t.Errorf("got %v\n%s", got.Header, got.HTML)
		}
	}
}

func TestFailures(t *testing.T) {
	nobody := &mail.Address{Address: "nobody@example.com"}
	for name, c := range map[string]struct {
		security  email.Security
		spoil     func(*testenv.SMTP, *email.Sender)
		want      string
		permanent bool
		mails     int
	}{
		"down":           {email.NoTLS, func(server *testenv.SMTP, _ *email.Sender) { server.Down() }, "cannot be reached", false, 0},
		"wrong password": {email.StartTLS, func(_ *testenv.SMTP, s *email.Sender) { s.Server.Password += "!" }, "signing in", false, 0},
		"not signed in":  {email.StartTLS, func(_ *testenv.SMTP, s *email.Sender) { s.Server.Username = "" }, "refused the sender", false, 0},
		"untrusted":      {email.StartTLS, func(_ *testenv.SMTP, s *email.Sender) { s.Server.Roots = x509.NewCertPool() }, "certificate", false, 0},
		"no STARTTLS":    {email.NoTLS, func(_ *testenv.SMTP, s *email.Sender) { s.Server.TLS = email.StartTLS }, "does not offer STARTTLS", false, 0},
		"nobody there":   {email.NoTLS, func(_ *testenv.SMTP, s *email.Sender) { s.To = []*mail.Address{nobody} }, "refused nobody@", true, 0},
		"one has left":   {email.NoTLS, func(_ *testenv.SMTP, s *email.Sender) { s.To[0] = nobody }, "the other recipients have the message", true, 1},
	} {
		server, sender := start(t, c.security)
		c.spoil(server, &sender)
		err := sender.Send(t.Context(), sample.Message(locale.English, sample.Misses(1)...))
		advice := &notify.SendError{}
		errors.As(err, &advice)
		permanent := advice.Permanent
		if advice.SignIn != (name == "wrong password" || name == "not signed in") {
			t.Errorf("%s: a refused sign-in is %v", name, advice.SignIn)
		}
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "s3cret") || permanent != c.permanent || len(server.Mails()) != c.mails {
			t.Errorf("%s: got %v, permanent %v, and %d mails", name, err, permanent, len(server.Mails()))
		}
	}
}

func TestASilentServerIsGivenUp(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	_, sender := start(t, email.NoTLS)
	sender.Server.Port = listener.Addr().(*net.TCPAddr).Port
	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	if err := sender.Send(ctx, notify.Message{}); err == nil {
		t.Error("no error")
	}
}

func TestAQuotedPasswordIsMasked(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	go func() {
		conn, err := listener.Accept()
		if err != nil {
			return
		}
		defer conn.Close()
		fmt.Fprint(conn, "220 ready\r\n")
		for lines := bufio.NewScanner(conn); lines.Scan(); {
			if strings.HasPrefix(lines.Text(), "EHLO") {
				fmt.Fprint(conn, "250-hello\r\n250 AUTH PLAIN\r\n")
			} else {
				fmt.Fprintf(conn, "500 what is %s?\r\n", lines.Text())
			}
		}
	}()
	_, sender := start(t, email.NoTLS)
	sender.Server.Port, sender.Server.Username, sender.Server.Password = listener.Addr().(*net.TCPAddr).Port, "kpi", "s3cret"
	if err := sender.Send(t.Context(), sample.Message(locale.English, sample.Misses(1)...)); err == nil || !strings.Contains(err.Error(), "what is AUTH PLAIN …?") {
		t.Errorf("got %v", err)
	}
}

func TestOAuthSignsInWithAToken(t *testing.T) {
	const clientSecret = "hunter2~secret"
	issuer := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		if r.PostFormValue("grant_type") != "client_credentials" || r.PostFormValue("scope") != "https://outlook.office365.com/.default" || r.PostFormValue("client_secret") != clientSecret {
			w.WriteHeader(http.StatusUnauthorized)
			fmt.Fprintf(w, `{"error": "invalid_client", "error_description": "%s is wrong"}`, r.PostFormValue("client_secret"))
			return
		}
		fmt.Fprintf(w, `{"token_type": "Bearer", "expires_in": 3599, "access_token": %q}`, r.PostFormValue("client_id"))
	}))
	defer issuer.Close()
	for _, c := range []struct {
		token, secret, refusal string
	}{{"s3cret", clientSecret, ""}, {"s3cret", clientSecret + "!", "invalid_client … is wrong"}, {"another mailbox", clientSecret, "signing in"}} {
		server, sender := start(t, email.StartTLS)
		sender.Server.Password, sender.Server.OAuth = "", email.OAuth{TokenURL: issuer.URL, ClientID: c.token, ClientSecret: secret.Text(c.secret)}
		err := sender.Send(t.Context(), sample.Message(locale.English, sample.Misses(1)...))
		advice, _ := errors.AsType[*notify.SendError](err)
		if c.refusal == "" && (err != nil || len(server.Mails()) != 1) || c.refusal != "" && (advice == nil || !advice.SignIn || !strings.Contains(err.Error(), c.refusal)) {
			t.Errorf("%+v: got %v, and %d mails", c, err, len(server.Mails()))
		}
	}
}
