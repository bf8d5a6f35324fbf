package connect

import (
	"cmp"
	"net"
	"net/mail"
	"net/netip"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/notify/email"
)

// SMTP is a mail server. Unlike the file's, it can name no file of certificates.
type SMTP struct {
	// Host may end in :port.
	Host string `json:"host"`
	Port int    `json:"port,omitempty"`
	// TLS is by default implicit on port 465, none to this machine, and otherwise starttls.
	TLS      email.Security `json:"tls,omitempty"`
	Username string         `json:"username,omitempty"`
	// Password is never given back. Leave it out to keep it, unless any of the above changes.
	Password secret.Text `json:"password,omitempty"`
	// ClientID, with Tenant or TokenURL, signs in by OAuth. Password is then the client's secret.
	ClientID string `json:"client_id,omitempty"`
	Tenant   string `json:"tenant,omitempty"`
	TokenURL string `json:"token_url,omitempty"`
}

func (s SMTP) oauth() email.OAuth {
	return email.OAuth{ClientID: s.ClientID, Tenant: s.Tenant, TokenURL: s.TokenURL}
}

func (s *Set) checkEmail(c *Channel) error {
	if len(c.To) == 0 {
		return message.New("connect.needs_recipient").SettledBy("to")
	}
	for _, to := range c.To {
		if _, err := mail.ParseAddress(to); err != nil {
			return message.New("connect.bad_address", message.Quoted("Address", to)).SettledBy("to")
		}
	}
	if _, err := mail.ParseAddress(c.SMTP.Username); err == nil { // most servers send only as whoever signed in
		c.From = cmp.Or(c.From, c.SMTP.Username)
	}
	c.From = cmp.Or(c.From, c.To[0])
	if _, err := mail.ParseAddress(c.From); err != nil {
		return message.New("connect.bad_address", message.Quoted("Address", c.From)).SettledBy("from")
	}
	return cmp.Or(c.SMTP.complete(), s.checkHost(c.SMTP.Host, "smtp.host"))
}

// complete fills in the port and the encryption, each from the other.
func (s *SMTP) complete() error {
	if host, port, err := net.SplitHostPort(s.Host); err == nil && s.Port == 0 {
		number, _ := strconv.Atoi(port)
		s.Host, s.Port = host, cmp.Or(number, -1)
	}
	address, notAddress := netip.ParseAddr(s.Host)
	if s.Host == "" || notAddress != nil && strings.ContainsAny(s.Host, ":/@ \t\r\n") || s.Port < 0 || s.Port > 65535 {
		return message.New("connect.bad_server").SettledBy("smtp.host")
	}
	local := s.Host == "localhost" || address.IsLoopback()
	switch {
	case s.TLS != "":
	case s.Port == 465:
		s.TLS = email.ImplicitTLS
	case local:
		s.TLS = email.NoTLS
	default:
		s.TLS = email.StartTLS
	}
	usualPort, known := map[email.Security]int{email.StartTLS: 587, email.ImplicitTLS: 465, email.NoTLS: 25}[s.TLS]
	s.Port = cmp.Or(s.Port, usualPort)
	switch {
	case !known:
		return message.New("connect.bad_tls").SettledBy("smtp.tls")
	case s.oauth() != email.OAuth{} && s.oauth().Check() != nil:
		return message.Of(s.oauth().Check()).SettledBy("smtp.client_id")
	case s.Username == "" && (s.Password != "" || s.ClientID != ""):
		return message.New("connect.needs_username").SettledBy("smtp.username")
	case s.Username != "" && s.TLS == email.NoTLS && !local:
		return message.New("connect.password_in_clear").SettledBy("smtp.tls")
	}
	return nil
}

// mailer takes a channel whose addresses have been checked.
func (c Channel) mailer(password secret.Text) email.Sender {
	sender := email.Sender{Server: email.Server{Host: c.SMTP.Host, Port: c.SMTP.Port, TLS: c.SMTP.TLS, Username: c.SMTP.Username, Password: password}}
	if c.SMTP.ClientID != "" {
		sender.Server.OAuth = c.SMTP.oauth()
		sender.Server.Password, sender.Server.OAuth.ClientSecret = "", password
	}
	sender.From, _ = mail.ParseAddress(c.From)
	for _, text := range c.To {
		to, _ := mail.ParseAddress(text)
		sender.To = append(sender.To, to)
	}
	return sender
}

// Mailer returns the first email channel that can send, the file's before those entered, addressed to someone else.
func (s *Set) Mailer(to *mail.Address) (notify.Sender, bool) {
	channel, ok := s.mailChannel(to)
	return channel.Sender, ok
}

func (s *Set) mailChannel(to *mail.Address) (notify.Channel, bool) {
	for _, channel := range slices.Concat(s.file.Policy().Channels, s.channels) {
		sender := channel.Sender
		entered, isEntered := sender.(*confined)
		if isEntered {
			sender = entered.sender
		}
		mailer, ok := sender.(email.Sender)
		if !ok {
			continue
		}
		mailer.To = []*mail.Address{to}
		channel.Sender = mailer
		if isEntered {
			channel.Sender = &confined{mailer, s.rule}
		}
		return channel, true
	}
	return notify.Channel{}, false
}
