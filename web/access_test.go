package web_test

import (
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bellwether-bsc/bellwether/web"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

const (
	twoEntities = "entities: [{key: north}, {key: south}]\n"
	password    = "correct horse battery"
	formType    = "application/x-www-form-urlencoded"
)

var (
	pathParameter = regexp.MustCompile(`:\w+\??|\*`)
	csrfField     = regexp.MustCompile(`name="csrf" value="([^"]+)"`)
)

func pathOf(r route.Route) string { return pathParameter.ReplaceAllString(r.Path, "1") }

// TestWhatIsOpen states the exceptions apart from the table, so that a route cannot be opened by a slip.
func TestWhatIsOpen(t *testing.T) {
	t.Parallel()
	var public, viewersChanges []string
	for _, r := range webtest.Start(t, webtest.Options{}).Routes() {
		switch name := r.Method + " " + r.Path; {
		case r.Role == route.Public:
			public = append(public, name)
		case r.Role == auth.Viewer && r.Method != http.MethodGet:
			viewersChanges = append(viewersChanges, name)
		case r.Role != auth.Admin && regexp.MustCompile(`/(users|tokens|audit)\b`).MatchString(r.Path):
			t.Errorf("%s is open to a %s", name, r.Role)
		}
	}
	if diff := cmp.Diff([]string{
		"GET /forgot-password", "GET /healthz", "GET /password", "GET /readyz", "GET /setup", "GET /sign-in", "GET /static/:hash/:name", "GET /wallboard/:secret",
		"POST /forgot-password", "POST /password", "POST /preferences", "POST /setup", "POST /sign-in", "POST /sign-out",
	}, slices.Sorted(slices.Values(public))); diff != "" {
		t.Errorf("the public routes (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff([]string{
		"POST /api/v1/entities/:entity/appraisal",
		"POST /api/v1/entities/:entity/forecast",
		"POST /api/v1/entities/:entity/formula",
		"POST /api/v1/entities/:entity/what-if",
		"POST /settings/account",
	}, slices.Sorted(slices.Values(viewersChanges))); diff != "" {
		t.Errorf("what a viewer may send (-want +got):\n%s", diff)
	}
}

func TestEveryRouteWithEveryRole(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Config: twoEntities})
	clients := map[*auth.Grant]*webtest.Client{}
	for _, role := range auth.Roles() {
		clients[&auth.Grant{Role: role}] = server.Admin.As(role)
		clients[&auth.Grant{Role: role, Entities: []string{"north"}}] = server.Admin.As(role, "north")
	}
	routes := server.Routes()
	t.Logf("%d routes", len(routes))
	for _, r := range routes {
		if r.Role == route.Public {
			continue
		}
		for _, token := range []string{"", "bw_UNKNOWN"} {
			got := server.Admin.WithToken(token).Send(r.Method, pathOf(r), nil)
			if got.Status != http.StatusUnauthorized && !strings.HasPrefix(got.Header.Get("Location"), route.SignInPath) {
				t.Errorf("%s %s answers a stranger with %d", r.Method, r.Path, got.Status)
			}
		}
		for grant, client := range clients {
			got := client.Send(r.Method, pathOf(r), nil)
			allowed := grant.Can(r.Role) && (!r.AllEntities || !grant.Limited())
			// A handler may refuse a limited reader by itself.
			refusedWrongly := allowed && got.Status == http.StatusForbidden && !grant.Limited() && strings.Contains(string(got.Body), "needs the role")
			if !allowed && got.Status != http.StatusForbidden || refusedWrongly || got.Status == http.StatusUnauthorized || got.Status >= 500 {
				t.Errorf("%s %s answers the %s with %d", r.Method, r.Path, grant.Summary(), got.Status)
			}
		}
	}
}

// browser keeps cookies, and the CSRF token of the last page.
type browser struct {
	*webtest.Client
	cookies map[string]*http.Cookie
	csrf    string
}

func newBrowser(server *webtest.Server) *browser {
	return &browser{Client: server.Admin.WithToken(""), cookies: map[string]*http.Cookie{}}
}

func (b *browser) visit(method, path string, form url.Values) *webtest.Response {
	b.Header.Set("Content-Type", formType)
	got := b.Send(method, path, form.Encode())
	for _, line := range got.Header.Values("Set-Cookie") {
		cookie := must(http.ParseSetCookie(line))
		b.cookies[cookie.Name] = cookie
	}
	var pairs []string
	for name, cookie := range b.cookies {
		pairs = append(pairs, name+"="+cookie.Value)
	}
	b.Header.Set("Cookie", strings.Join(pairs, "; "))
	if field := csrfField.FindSubmatch(got.Body); field != nil {
		b.csrf = string(field[1])
	}
	return got
}

func (b *browser) signIn(password string) *webtest.Response {
	b.visit("GET", route.SignInPath, nil)
	return b.visit("POST", route.SignInPath, url.Values{"csrf": {b.csrf}, "name": {"boss"}, "password": {password}})
}

func addAdmin(server *webtest.Server) {
	server.Admin.Do("POST", "/users", `{"name": "boss", "role": "admin", "password": "`+password+`"}`).Want(http.StatusCreated)
}

func TestEveryChangeNeedsTheSessionsCSRFToken(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{})
	addAdmin(server)
	b := newBrowser(server)
	b.signIn(password).Want(http.StatusSeeOther)
	fromBeforeSignIn := b.csrf
	for _, r := range server.Routes() {
		if r.Method != http.MethodGet {
			b.visit(r.Method, pathOf(r), nil).Want(http.StatusForbidden, "reload the page")
			b.visit(r.Method, pathOf(r), url.Values{"csrf": {fromBeforeSignIn}}).Want(http.StatusForbidden, "reload the page")
		}
	}
	b.visit("GET", "/no-such-page", nil).Want(http.StatusNotFound)
	b.Header.Set("X-CSRF-Token", b.csrf)
	b.Do("POST", "/entities", `{"key": "north"}`).Want(http.StatusCreated)
	b.Header.Set("Sec-Fetch-Site", "same-site")
	b.Do("POST", "/entities", `{"key": "south"}`).Want(http.StatusForbidden)
	b.Header.Set("Sec-Fetch-Site", "same-origin")

	kept := b.Header.Get("Cookie")
	b.visit("POST", "/sign-out", nil).Want(http.StatusSeeOther)
	b.Header.Set("Cookie", kept)
	b.Get("/me").Want(http.StatusUnauthorized)
}

func TestCookiesAndHeaders(t *testing.T) {
	t.Parallel()
	for _, tt := range []struct {
		config, forwardedProto string
		secure                 bool
	}{
		{"", "", false},
		{"", "https", false},
		{"server: {trusted_proxies: [127.0.0.1]}", "https", true},
		{"server: {base_url: 'https://kpi.example.com'}", "", true},
	} {
		server := webtest.Start(t, webtest.Options{Config: tt.config})
		addAdmin(server)
		b := newBrowser(server)
		if tt.forwardedProto != "" {
			b.Header.Set("X-Forwarded-Proto", tt.forwardedProto)
		}
		header := b.signIn(password).Want(http.StatusSeeOther).Header
		if cookie := b.cookies["bellwether_session"]; !cookie.HttpOnly || cookie.SameSite != http.SameSiteLaxMode || cookie.Secure != tt.secure {
			t.Errorf("%+v: the cookie is %s", tt, cookie)
		}
		policy := header.Get("Content-Security-Policy")
		if !strings.Contains(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") ||
			header.Get("Cache-Control") != "no-store" || (header.Get("Strict-Transport-Security") != "") != tt.secure {
			t.Errorf("%+v: the headers are %v", tt, header)
		}
	}
}

func TestOnlyTrustedProxiesNameTheClient(t *testing.T) {
	t.Parallel()
	for config, want := range map[string]string{
		"":                                       "127.0.0.1",
		"server: {trusted_proxies: [127.0.0.1]}": "198.51.100.7",
		"server: {trusted_proxies: [127.0.0.0/8, 198.51.100.0/24]}": "192.0.2.2",
	} {
		server := webtest.Start(t, webtest.Options{Config: config})
		server.Admin.Header.Set("X-Forwarded-For", "192.0.2.1, 192.0.2.2, 198.51.100.7")
		server.Admin.As(auth.Viewer)
		server.Admin.Get("/audit").Want(http.StatusOK, `"address":"`+want+`"`)
	}
}

func TestSignInIsThrottled(t *testing.T) {
	t.Parallel()
	b := newBrowser(webtest.Start(t, webtest.Options{}))
	for range 5 {
		b.signIn("wrong").Want(http.StatusForbidden)
	}
	if got := b.signIn("wrong").Want(http.StatusTooManyRequests); got.Header.Get("Retry-After") == "" {
		t.Error("there is no Retry-After")
	}
}

func TestTheDemoServesOnlyThisMachine(t *testing.T) {
	t.Parallel()
	server := webtest.Start(t, webtest.Options{Adjust: func(s *web.Services) { s.Demo = true }})
	curl := server.Admin.WithToken("")
	curl.Do("POST", "/entities", `{"key": "north"}`).Want(http.StatusCreated)
	curl.Header.Set("Origin", "https://elsewhere.example")
	curl.Do("POST", "/entities", `{"key": "south"}`).Want(http.StatusForbidden)
	for host, status := range map[string]int{"localhost:1": 200, "[::1]:1": 200, "localhost.example": 421, "127.0.0.1.example:1": 421} {
		curl.Header.Set("Host", host)
		curl.Get("/entities").Want(status)
	}
	if err := must(web.New(server.Services)).Serve(publicListener{}); err == nil || !strings.Contains(err.Error(), "no sign-in") {
		t.Errorf("on a public address: %v", err)
	}
}

func TestLocalPath(t *testing.T) {
	for path, local := range map[string]bool{
		"/scorecards/a?period=2024": true, "/a?next=https://b": true,
		"": false, "https://b": false, "//b": false, `/\b`: false, "/\t/b": false, "/.//b": false,
	} {
		if got := route.LocalPath(path); got != path && local || got != "/" && !local {
			t.Errorf("LocalPath(%q) = %q", path, got)
		}
	}
}
