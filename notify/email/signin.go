package email

import (
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"net/http"
	"net/textproto"
	"net/url"
	"slices"
	"strings"

	"github.com/wneessen/go-mail/smtp"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/notify"
)

// OAuth signs in by XOAUTH2, with a token that an application's own credentials get.
type OAuth struct {
	// Tenant is the directory's ID or domain at Microsoft 365. For another service, give TokenURL.
	Tenant       string      `json:"tenant,omitempty"`
	TokenURL     string      `json:"token_url,omitempty"`
	ClientID     string      `json:"client_id"`
	ClientSecret secret.Text `json:"client_secret,omitempty"`
	// Scope is by default that of Microsoft 365.
	Scope string `json:"scope,omitempty"`
}

// Check refuses settings that could get no token, or would send the secret in the clear. It does not look at the secret.
func (o OAuth) Check() error {
	if o.ClientID == "" || (o.Tenant == "") == (o.TokenURL == "") {
		return message.New("services.oauth_incomplete")
	}
	u, err := url.Parse(o.tokenURL())
	if err != nil || u.Host == "" || u.User != nil || u.Scheme != "https" && (u.Scheme != "http" || !isThisMachine(u.Hostname())) {
		return message.New("services.oauth_token_url")
	}
	return nil
}

func isThisMachine(host string) bool {
	return host == "localhost" || host == "127.0.0.1" || host == "::1"
}

func (o OAuth) tokenURL() string {
	return cmp.Or(o.TokenURL, "https://login.microsoftonline.com/"+url.PathEscape(o.Tenant)+"/oauth2/v2.0/token")
}

// token asks anew for each message. They are few, and no replica has to keep one.
func (o OAuth) token(ctx context.Context) (string, error) {
	client := &http.Client{Transport: egress.Transport(ctx), CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	grant := clientcredentials.Config{
		ClientID: o.ClientID, ClientSecret: o.ClientSecret.Reveal(), TokenURL: o.tokenURL(), AuthStyle: oauth2.AuthStyleInParams,
		Scopes: []string{cmp.Or(o.Scope, "https://outlook.office365.com/.default")},
	}
	token, err := grant.Token(context.WithValue(ctx, oauth2.HTTPClient, client))
	if err == nil {
		return token.AccessToken, nil
	}
	if refused, ok := errors.AsType[*egress.RefusedError](err); ok {
		return "", refused
	}
	reason, refused := err.Error(), false
	if answer, ok := errors.AsType[*oauth2.RetrieveError](err); ok {
		status := answer.Response.StatusCode
		reason = strings.TrimSpace(answer.Response.Status + " " + answer.ErrorCode + " " + answer.ErrorDescription)
		refused = status < http.StatusInternalServerError && status != http.StatusTooManyRequests
	}
	reason = strings.NewReplacer(grant.ClientSecret, "…", url.QueryEscape(grant.ClientSecret), "…").Replace(reason)
	return "", &notify.SendError{Err: message.New("services.no_token", message.Text("Cause", notify.Clip(reason, 300))), SignIn: refused}
}

func (s Server) signIn(ctx context.Context, client *smtp.Client) error {
	password := s.Password.Reveal()
	if s.OAuth != (OAuth{}) {
		var err error
		if password, err = s.OAuth.token(ctx); err != nil {
			return err
		}
	}
	_, offered := client.Extension("AUTH")
	auth, err := s.auth(strings.Fields(strings.ToUpper(offered)), password)
	refused := err != nil
	if err == nil {
		err = s.without(password, client.Auth(auth))
	}
	if err == nil {
		return nil
	}
	return &notify.SendError{Err: message.New("problem.signing_mail_server_failed", message.Cause("Cause", err)).Wrapping(err), SignIn: refused || isPermanent(err)}
}

// wantsSignIn reports whether the server refuses to go on with a client that it does not know.
func wantsSignIn(err error) bool {
	reply, ok := errors.AsType[*textproto.Error](err)
	return ok && (slices.Contains([]int{530, 534, 535}, reply.Code) || strings.HasPrefix(reply.Msg, "5.7.57") || strings.HasPrefix(reply.Msg, "5.7.30"))
}

// without masks what a server that does not understand a command quotes of it.
func (s Server) without(password string, err error) error {
	reply, ok := errors.AsType[*textproto.Error](err)
	if !ok || password == "" {
		return err
	}
	text := reply.Msg
	for _, sent := range []string{"\x00" + s.Username + "\x00" + password, "user=" + s.Username + "\x01auth=Bearer " + password + "\x01\x01", password} {
		text = strings.ReplaceAll(text, base64.StdEncoding.EncodeToString([]byte(sent)), "…")
	}
	return &textproto.Error{Code: reply.Code, Msg: strings.ReplaceAll(text, password, "…")}
}

// auth picks a mechanism. Those that show the password refuse to without TLS, except to this machine.
func (s Server) auth(offered []string, password string) (smtp.Auth, error) {
	switch {
	case s.OAuth != (OAuth{}) && slices.Contains(offered, "XOAUTH2"):
		return smtp.XOAuth2Auth(s.Username, password), nil
	case s.OAuth != (OAuth{}):
		return nil, message.New("services.offers_no_xoauth2")
	case slices.Contains(offered, "PLAIN"):
		return smtp.PlainAuth("", s.Username, password, s.Host, false), nil
	case slices.Contains(offered, "LOGIN"):
		return smtp.LoginAuth(s.Username, password, s.Host, false), nil
	case slices.Contains(offered, "CRAM-MD5"):
		return smtp.CRAMMD5Auth(s.Username, password), nil
	case slices.Contains(offered, "XOAUTH2"):
		return nil, message.New("services.offers_only_xoauth2")
	}
	return nil, message.New("problem.offers_none_plain_login")
}
