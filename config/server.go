package config

import (
	"cmp"
	"net"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // Windows and small containers have no zone files

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Server says where Bellwether listens, and how others reach it.
type Server struct {
	// Listen is host:port. The default is 127.0.0.1:8080.
	Listen string `json:"listen,omitempty"`
	// BaseURL is what links in messages start with. Empty means the listening address.
	BaseURL string `json:"base_url,omitempty"`
	// Timezone is that of schedules, due dates and quiet hours. The default is the machine's.
	Timezone string `json:"timezone,omitempty"`
	// TrustedProxies are the addresses or ranges whose X-Forwarded-* headers count.
	TrustedProxies []string `json:"trusted_proxies,omitempty"`

	// Location is Timezone, loaded.
	Location *time.Location `json:"-"`
}

func (s *Server) check(c *checker) {
	at := kpi.Path{"server"}
	s.Listen = cmp.Or(s.Listen, "127.0.0.1:8080")
	_, port, _ := net.SplitHostPort(s.Listen)
	if _, err := strconv.ParseUint(port, 10, 16); err != nil {
		c.errors.Add(at.To("listen"), message.New("problem.not_host_port", message.Quoted("Listen", s.Listen)))
	}

	s.BaseURL = strings.TrimRight(s.BaseURL, "/")
	base, err := url.Parse(s.BaseURL)
	if s.BaseURL != "" && (err != nil || base.Host == "" || s.BaseURL != base.Scheme+"://"+base.Host || base.Scheme != "http" && base.Scheme != "https") {
		c.errors.Add(at.To("base_url"), message.New("problem.write_scheme_host_no"))
	}

	if s.Location, err = time.LoadLocation(cmp.Or(s.Timezone, "Local")); err != nil {
		s.Location = time.UTC // so that the other sections can still be checked
		c.errors.Add(at.To("timezone"), message.New("problem.unknown_time_zone", message.Quoted("Timezone", s.Timezone)))
	}

	for _, proxy := range s.TrustedProxies {
		if _, _, err := net.ParseCIDR(proxy); err != nil && net.ParseIP(proxy) == nil {
			c.errors.Add(at.To("trusted_proxies"), message.New("problem.neither_address_nor_range", message.Quoted("Proxy", proxy)))
		}
	}
}

func (c *checker) checkDatabase() {
	f := c.file
	f.Database = cmp.Or(f.Database, "sqlite://bellwether.db")
	path, isFile := sqlitefile.Path(f.Database.Reveal())
	switch scheme, _, _ := strings.Cut(f.Database.Reveal(), "://"); {
	case isFile && path != "":
		if !filepath.IsAbs(path) {
			f.Database = secret.Text("sqlite://" + filepath.Join(f.Dir, path))
		}
	case scheme != "postgres" && scheme != "postgresql":
		c.errors.Add(kpi.Path{"database"}, message.New("problem.write_sqlite_file_postgres"))
	}
}
