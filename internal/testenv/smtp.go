package testenv

import (
	"bytes"
	"crypto/tls"
	"encoding/base64"
	"encoding/pem"
	"errors"
	"io"
	"log"
	"mime"
	"mime/multipart"
	"net"
	"net/http/httptest"
	"net/mail"
	"net/textproto"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// SMTPOptions say how a mail server is secured. The zero value is not at all.
type SMTPOptions struct {
	TLS                string // "starttls" or "implicit"
	Username, Password string // if set, it takes mail only after signing in
}

// SMTP is a real mail server that keeps what it is sent. It has no mailbox whose name starts with "nobody".
type SMTP struct {
	Port   int    // on 127.0.0.1
	CAFile string // its certificate

	tb         testing.TB
	options    SMTPOptions
	encryption *tls.Config

	mu       sync.Mutex
	server   *smtp.Server
	listener net.Listener
	mails    []Mail
}

// Mail is a received message, decoded.
type Mail struct {
	To          []string // of the envelope
	Header      mail.Header
	Subject     string
	Text, HTML  string
	Attachments map[string][]byte // by name
	Encrypted   bool
}

// StartSMTP starts a mail server.
func StartSMTP(tb testing.TB, options SMTPOptions) *SMTP {
	tb.Helper()
	donor := httptest.NewTLSServer(nil) // for its certificate, which is valid for 127.0.0.1
	donor.Close()
	s := &SMTP{
		tb: tb, options: options, CAFile: filepath.Join(tb.TempDir(), "ca.pem"),
		encryption: &tls.Config{Certificates: donor.TLS.Certificates},
	}
	if err := os.WriteFile(s.CAFile, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: donor.Certificate().Raw}), 0o600); err != nil {
		tb.Fatal(err)
	}
	s.Up()
	tb.Cleanup(s.Down)
	return s
}

// Up brings the server back after Down, on the same port.
func (s *SMTP) Up() {
	s.tb.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(s.Port))
	if err != nil {
		s.tb.Fatal(err)
	}
	if s.Port == 0 {
		s.Port = listener.Addr().(*net.TCPAddr).Port
	}
	server := smtp.NewServer(smtp.BackendFunc(func(conn *smtp.Conn) (smtp.Session, error) {
		return &smtpSession{smtp: s, conn: conn}, nil
	}))
	server.Domain, server.ErrorLog = "localhost", log.New(io.Discard, "", 0)
	server.MaxLineLength, server.MaxMessageBytes = 1000, 10<<20 // RFC 5321's limit, and Postfix's default
	switch s.options.TLS {
	case "starttls":
		server.TLSConfig = s.encryption
	case "implicit":
		listener = tls.NewListener(listener, s.encryption)
	default:
		server.AllowInsecureAuth = true
	}
	s.server, s.listener = server, listener
	go server.Serve(listener) //nolint:errcheck // it ends when Down closes the listener
}

// Down drops every connection and refuses new ones.
func (s *SMTP) Down() {
	s.mu.Lock()
	server, listener := s.server, s.listener
	s.server = nil
	s.mu.Unlock()
	if server != nil {
		_, _ = server.Close(), listener.Close()
	}
}

// Mails returns what has been received so far.
func (s *SMTP) Mails() []Mail {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.mails)
}

// Await waits until there are at least so many mails, and returns them all.
func (s *SMTP) Await(count int) []Mail {
	s.tb.Helper()
	Eventually(s.tb, strconv.Itoa(count)+" mails", func() bool { return len(s.Mails()) >= count })
	return s.Mails()
}

type smtpSession struct {
	smtp     *SMTP
	conn     *smtp.Conn
	signedIn bool
	to       []string
}

func (*smtpSession) AuthMechanisms() []string { return []string{sasl.Plain, "XOAUTH2"} }

func (s *smtpSession) Auth(mechanism string) (sasl.Server, error) {
	if mechanism == "XOAUTH2" {
		return s, nil
	}
	return sasl.NewPlainServer(func(_, username, password string) error {
		if s.signedIn = username == s.smtp.options.Username && password == s.smtp.options.Password; !s.signedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

// Next is XOAUTH2's only step. The token must be the password.
func (s *smtpSession) Next(response []byte) (challenge []byte, done bool, err error) {
	if s.signedIn = string(response) == "user="+s.smtp.options.Username+"\x01auth=Bearer "+s.smtp.options.Password+"\x01\x01"; !s.signedIn {
		return nil, true, smtp.ErrAuthFailed
	}
	return nil, true, nil
}

func (s *smtpSession) Mail(string, *smtp.MailOptions) error {
	if s.smtp.options.Username != "" && !s.signedIn {
		return &smtp.SMTPError{Code: 530, EnhancedCode: smtp.EnhancedCode{5, 7, 0}, Message: "Authentication required"}
	}
	return nil
}

func (s *smtpSession) Rcpt(to string, _ *smtp.RcptOptions) error {
	if strings.HasPrefix(to, "nobody") {
		return &smtp.SMTPError{Code: 550, EnhancedCode: smtp.EnhancedCode{5, 1, 1}, Message: "No such user"}
	}
	s.to = append(s.to, to)
	return nil
}

func (s *smtpSession) Data(r io.Reader) error {
	data, err := io.ReadAll(r)
	if err != nil {
		return err
	}
	message, err := mail.ReadMessage(bytes.NewReader(data))
	if err != nil {
		return err
	}
	m := Mail{To: s.to, Header: message.Header, Attachments: map[string][]byte{}}
	_, m.Encrypted = s.conn.TLSConnectionState()
	m.Subject, err = new(mime.WordDecoder).DecodeHeader(message.Header.Get("Subject"))
	if err = errors.Join(err, m.read(textproto.MIMEHeader(message.Header), "", message.Body)); err != nil {
		return err
	}
	s.smtp.mu.Lock()
	defer s.smtp.mu.Unlock()
	s.smtp.mails = append(s.smtp.mails, m)
	return nil
}

func (s *smtpSession) Reset()      { s.to = nil }
func (*smtpSession) Logout() error { return nil }

// read takes in one part of a message, and the parts within it.
func (m *Mail) read(header textproto.MIMEHeader, fileName string, body io.Reader) error {
	kind, parameters, err := mime.ParseMediaType(header.Get("Content-Type"))
	if err != nil {
		return err
	}
	if strings.HasPrefix(kind, "multipart/") {
		for parts := multipart.NewReader(body, parameters["boundary"]); ; {
			part, err := parts.NextPart()
			if errors.Is(err, io.EOF) {
				return nil
			}
			if err == nil {
				err = m.read(part.Header, part.FileName(), part)
			}
			if err != nil {
				return err
			}
		}
	}
	if header.Get("Content-Transfer-Encoding") == "base64" {
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	content, err := io.ReadAll(body)
	switch {
	case fileName != "":
		m.Attachments[fileName] = content
	case kind == "text/html":
		m.HTML = string(content)
	default:
		m.Text = string(content)
	}
	return err
}
