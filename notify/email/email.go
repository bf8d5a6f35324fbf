// Package email sends messages through an SMTP server, as HTML and text.
package email

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"net"
	"net/mail"
	"net/textproto"
	"os"
	"strconv"

	"github.com/wneessen/go-mail/smtp"

	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/notify"
)

// Security is how the connection is encrypted.
type Security string

// The kinds of security. StartTLS never falls back to none.
const (
	StartTLS    Security = "starttls"
	ImplicitTLS Security = "implicit"
	NoTLS       Security = "none"
)

// Server is an SMTP server, and how to sign in to it.
type Server struct {
	Host     string      `json:"host"`
	Port     int         `json:"port,omitempty"`
	TLS      Security    `json:"tls,omitempty"`
	Username string      `json:"username,omitempty"`
	Password secret.Text `json:"password,omitempty"`
	// OAuth takes the place of Password.
	OAuth OAuth `json:"oauth,omitzero"`
	// CAFile holds the certificates to trust, in place of the system's.
	CAFile string `json:"ca_file,omitempty" config:"path"`

	// Roots is CAFile, loaded.
	Roots *x509.CertPool `json:"-"`
}

// Sender mails one list of recipients.
type Sender struct {
	Server Server
	From   *mail.Address
	To     []*mail.Address
}

// Send mails the message. A recipient that the server refuses for good does not keep it from the others.
func (s Sender) Send(ctx context.Context, msg notify.Message) error {
	content, err := s.render(msg)
	if err != nil {
		return &notify.SendError{Err: err, Permanent: true}
	}
	conn, err := egress.Dial(ctx, "tcp", net.JoinHostPort(s.Server.Host, strconv.Itoa(s.Server.Port)))
	if refused, ok := errors.AsType[*egress.RefusedError](err); ok {
		return refused
	}
	if err != nil {
		return message.New("problem.mail_server_cannot_reached", message.Cause("Cause", err)).Wrapping(err)
	}
	defer conn.Close()
	defer context.AfterFunc(ctx, func() { _ = conn.Close() })()
	err = s.converse(ctx, conn, content)
	_, advised := errors.AsType[*notify.SendError](err)
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return message.New("problem.mail_timeout")
	case advised:
		return err
	case wantsSignIn(err):
		return &notify.SendError{Err: err, SignIn: true}
	case isPermanent(err):
		return &notify.SendError{Err: err, Permanent: true}
	}
	return err
}

func isPermanent(err error) bool {
	reply, ok := errors.AsType[*textproto.Error](err)
	return ok && reply.Code >= 500
}

func (s Sender) converse(ctx context.Context, conn net.Conn, content []byte) error {
	client, err := s.Server.greet(ctx, conn)
	if err != nil {
		return err
	}
	if err := client.Mail(envelope(s.From)); err != nil {
		return message.New("problem.mail_server_refused_sender", message.Cause("Cause", err)).Wrapping(err)
	}
	var refusals []error
	for _, to := range s.To {
		if err := client.Rcpt(envelope(to)); err != nil {
			if err = message.New("problem.mail_server_refused", message.Text("Address", to.Address), message.Cause("Cause", err)).Wrapping(err); !isPermanent(err) {
				return err
			}
			refusals = append(refusals, err)
		}
	}
	if len(refusals) == len(s.To) {
		return errors.Join(refusals...)
	}
	if err := transfer(client, content); err != nil {
		return message.New("problem.mail_server_did_not_take", message.Cause("Cause", err)).Wrapping(err)
	}
	_ = client.Quit() // the message is accepted, and an error here would only send it again
	if len(refusals) > 0 {
		return message.New("problem.other_recipients_message_but", message.Cause("Cause", errors.Join(refusals...))).Wrapping(errors.Join(refusals...))
	}
	return nil
}

func envelope(a *mail.Address) string { return (&mail.Address{Address: a.Address}).String() }

func transfer(client *smtp.Client, content []byte) error {
	data, err := client.Data()
	if err != nil {
		return err
	}
	if _, err := data.Write(content); err != nil {
		return err
	}
	return data.Close()
}

// greet returns a client that is encrypted and signed in, as far as the configuration asks.
func (s Server) greet(ctx context.Context, conn net.Conn) (*smtp.Client, error) {
	encryption := &tls.Config{ServerName: s.Host, RootCAs: s.Roots, MinVersion: tls.VersionTLS12}
	if s.TLS == ImplicitTLS {
		conn = tls.Client(conn, encryption)
	}
	client, err := smtp.NewClient(conn, s.Host)
	if err == nil {
		err = client.Hello(hostname())
	}
	if err != nil {
		return nil, message.New("problem.mail_server_did_not_greet", message.Text("TLS", s.TLS), message.Cause("Cause", err)).Wrapping(err)
	}
	if s.TLS == StartTLS {
		if offered, _ := client.Extension("STARTTLS"); !offered {
			return nil, message.New("problem.mail_lacks_starttls")
		}
		if err := client.StartTLS(encryption); err != nil {
			return nil, message.New("problem.starttls_failed", message.Cause("Cause", err)).Wrapping(err)
		}
	}
	if s.Username == "" {
		return client, nil
	}
	return client, s.signIn(ctx, client)
}

func hostname() string {
	if name, err := os.Hostname(); err == nil && name != "" {
		return name
	}
	return "localhost"
}
