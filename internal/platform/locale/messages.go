package locale

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
)

//go:embed messages
var messageFiles embed.FS

// areas has a localizer for each first word of an id. Each is read when first needed,
// as parsing all the files takes longer than most commands do.
type areas map[string]func() *i18n.Localizer

var (
	english = sync.OnceValue(func() areas { return findAreas(English) })
	czech   = sync.OnceValue(func() areas { return findAreas(Czech) })
)

func areaOf(id string) string {
	if end := strings.IndexAny(id, ".:"); end >= 0 {
		return id[:end]
	}
	return id
}

func filesOf(l Language) []string {
	names, _ := fs.Glob(messageFiles, "messages/*."+string(l)+".yaml") // the pattern is valid
	return names
}

func findAreas(l Language) areas {
	files := map[string][]string{}
	for _, name := range filesOf(l) {
		data, _ := messageFiles.ReadFile(name) // it is embedded
		for line := range bytes.Lines(data) {
			if line[0] < 'a' || line[0] > 'z' {
				continue
			}
			if area := areaOf(string(line)); !slices.Contains(files[area], name) {
				files[area] = append(files[area], name)
			}
		}
	}
	found := areas{}
	for area, names := range files {
		found[area] = sync.OnceValue(func() *i18n.Localizer { return newLocalizer(l, area, names) })
	}
	return found
}

func newLocalizer(l Language, area string, files []string) *i18n.Localizer {
	tag := language.Make(string(l))
	bundle := i18n.NewBundle(tag)
	messages, err := loadMessages(files)
	if err != nil {
		panic(err) // the files are embedded, and a test loads them
	}
	bundle.MustAddMessages(tag, slices.DeleteFunc(messages, func(m *i18n.Message) bool { return areaOf(m.ID) != area })...)
	return i18n.NewLocalizer(bundle, string(l))
}

func loadMessages(files []string) (messages []*i18n.Message, err error) {
	for _, name := range files {
		data, err := messageFiles.ReadFile(name)
		if err != nil {
			return nil, err
		}
		var tree map[string]any
		if err := yaml.Unmarshal(data, &tree); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		messages = flatten(messages, "", tree)
	}
	return messages, nil
}

// flatten joins nested keys with dots. go-i18n's own reader would take a key
// named "description", "id" or "zero" for a part of the message above it.
func flatten(messages []*i18n.Message, prefix string, tree map[string]any) []*i18n.Message {
	for key, value := range tree {
		id := prefix + key
		branch, nested := value.(map[string]any)
		form := func(name string) string { text, _ := branch[name].(string); return text }
		switch {
		case !nested:
			messages = append(messages, &i18n.Message{ID: id, Other: fmt.Sprint(value)})
		case form("one") != "" && form("other") != "":
			messages = append(messages, &i18n.Message{ID: id, One: form("one"), Few: form("few"), Many: form("many"), Other: form("other")})
		default:
			messages = flatten(messages, id+".", branch)
		}
	}
	return messages
}
