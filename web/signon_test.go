package web_test

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"testing"

	"github.com/oauth2-proxy/mockoidc"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestSingleSignOn(t *testing.T) {
	t.Parallel()
	provider := must(mockoidc.Run())
	t.Cleanup(func() { _ = provider.Shutdown() })
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	server := webtest.Start(t, webtest.Options{Listener: listener, Config: fmt.Sprintf(`
server: {base_url: "http://%s"}
auth: {oidc: {issuer: %q, client_id: %q, client_secret: %q, viewer_domains: [staff.example.com]}}
`, listener.Addr(), provider.Issuer(), provider.ClientID, provider.ClientSecret)})
	server.Admin.Do("POST", "/users", `{"name": "cfo@example.com", "role": "editor"}`).Want(http.StatusCreated)

	visit := func(browser *http.Client, address string) string {
		response, err := browser.Get(address)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		return response.Status + " " + string(must(io.ReadAll(response.Body)))
	}
	newBrowser := func() *http.Client { return &http.Client{Jar: must(cookiejar.New(nil))} }
	start := server.URL + "/auth/oidc?next=" + url.QueryEscape("/api/v1/me")

	for _, tt := range []struct {
		user mockoidc.MockUser
		want string
	}{
		{mockoidc.MockUser{Subject: "0", Email: "cfo@example.com"}, "no verified email"},
		{mockoidc.MockUser{Subject: "1", Email: "CFO@example.com", EmailVerified: true}, `{"name":"cfo@example.com","role":"editor"}`},
		{mockoidc.MockUser{Subject: "1", Email: "cfo@example.com", EmailVerified: true}, `"role":"editor"`},
		{mockoidc.MockUser{Subject: "2", Email: "cfo@example.com", EmailVerified: true}, "belonged to another account"},
		{mockoidc.MockUser{Subject: "3", Email: "welder@staff.example.com", EmailVerified: true}, `"role":"viewer"`},
		{mockoidc.MockUser{Subject: "4", Email: "guest@notstaff.example.com", EmailVerified: true}, "not a user here"},
	} {
		provider.QueueUser(&tt.user)
		if got := visit(newBrowser(), start); !strings.Contains(got, tt.want) {
			t.Errorf("%s (%s): want %s in %.3000s", tt.user.Email, tt.user.Subject, tt.want, got)
		}
	}

	// The way back works only in the browser that set out.
	provider.QueueUser(&mockoidc.MockUser{Subject: "1", Email: "cfo@example.com", EmailVerified: true})
	first, callback := newBrowser(), ""
	first.CheckRedirect = func(next *http.Request, _ []*http.Request) error {
		if next.URL.Path != "/auth/oidc/callback" {
			return nil
		}
		callback = next.URL.String()
		return http.ErrUseLastResponse
	}
	visit(first, start)
	if got := visit(newBrowser(), callback); !strings.HasPrefix(got, "403") {
		t.Errorf("in another browser: %.100s", got)
	}
	if got := visit(first, callback); !strings.Contains(got, `"role":"editor"`) {
		t.Errorf("in the same browser: %.100s", got)
	}
	if strings.Contains(server.Log.String(), provider.ClientSecret) {
		t.Error("the log holds the client's secret")
	}
}
