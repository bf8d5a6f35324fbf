package connect

import (
	"cmp"
	"net/netip"
	"net/url"
	"os"
	"path/filepath"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
	"github.com/bellwether-bsc/bellwether/internal/platform/vault"
)

// besideDatabase returns "" on PostgreSQL, whose replicas have no folder in common.
func besideDatabase(file *config.File, name string) string {
	path, isFile := sqlitefile.Path(file.Database.Reveal())
	if !isFile {
		return ""
	}
	return filepath.Join(filepath.Dir(path), name)
}

func keyPath(file *config.File) string {
	return cmp.Or(file.Connections.KeyFile, besideDatabase(file, "secrets.key"))
}

// sealingKey makes no key at a path that the file names, as each replica would make another.
func sealingKey(file *config.File) (vault.Key, error) {
	switch path := keyPath(file); {
	case path == "":
		return vault.Key{}, message.New("connect.needs_key_file")
	case file.Connections.KeyFile != "":
		return vault.Read(path)
	default:
		return vault.Make(path)
	}
}

// InboxFolder returns the folder that the inbox with the key reads, or "" if there can be none.
// Any but [FirstInbox] is a folder within that one's.
func (s *Set) InboxFolder(key string) string {
	root := cmp.Or(s.file.Connections.Inbox, besideDatabase(s.file, FirstInbox))
	if root == "" || key == FirstInbox {
		return root
	}
	return filepath.Join(root, key)
}

func makeFolder(path string) error {
	if path == "" {
		return nil
	}
	if err := os.MkdirAll(path, 0o750); err != nil {
		return message.New("connect.no_folder", message.Cause("Cause", err))
	}
	return nil
}

func ruleOf(file *config.File) (rule egress.Rule) {
	for _, network := range file.Connections.AllowNetworks {
		if prefix, err := egress.ParseRange(network); err == nil { // whoever set it has checked it
			rule = append(rule, prefix)
		}
	}
	return rule
}

// checkHost refuses early what needs no look-up. The check that counts is made on dialling.
func (s *Set) checkHost(host, setting string) error {
	if address, err := netip.ParseAddr(host); err == nil {
		if err := s.rule.Check(address); err != nil {
			return message.Of(err).SettledBy(setting)
		}
	}
	return nil
}

// hostOf checks a web address, and returns the part of it that is no secret.
func (s *Set) hostOf(address secret.Text) (string, error) {
	u, err := url.Parse(address.Reveal())
	if err != nil || u.Hostname() == "" || u.Scheme != "https" && u.Scheme != "http" {
		return "", message.New("connect.bad_url").SettledBy("url")
	}
	return u.Host, s.checkHost(u.Hostname(), "url")
}
