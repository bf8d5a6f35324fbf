package pages

import (
	"regexp"
	"strings"

	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// auditShapes are the forms in which the log stores a subject, by its action or that one's noun. A group's name is its argument's.
var auditShapes = []struct {
	nouns   *regexp.Regexp
	pattern *regexp.Regexp
	message string
}{
	{regexp.MustCompile(`^(note|initiative)$`), regexp.MustCompile(`^(?P<Number>\d+) on (?P<Scorecard>\w+)$`), "numbered"},
	{regexp.MustCompile(`^wallboard$`), regexp.MustCompile(`^(?P<Name>.*) on (?P<Scorecard>\w+)$`), "wallboard"},
	{regexp.MustCompile(`^period$`), regexp.MustCompile(`^(?P<Entity>\w+) (?P<Period>\S+)$`), "period"},
	{regexp.MustCompile(`^import\.(hold|reject)$`), regexp.MustCompile(`^(?P<Number>\d+): (?P<Name>.*)$`), "held"},
	{regexp.MustCompile(`^import\.accept$`), regexp.MustCompile(`^(?P<Number>\d+): (?P<Name>.*), as import (?P<Import>\d+), (?P<Count>\d+) facts changed$`), "accepted"},
	{regexp.MustCompile(`^(import|line)$`), regexp.MustCompile(`^(?P<Number>\d+): (?P<Name>.*), (?P<Count>\d+) facts changed$`), "import"},
	{regexp.MustCompile(`^import$`), regexp.MustCompile(`^(?P<Number>\d+): (?P<Count>\d+) facts changed$`), "undone"},
	{regexp.MustCompile(`^import$`), regexp.MustCompile(`^(?P<Number>\d+): (?P<Name>.*), (?P<Count>\d+) facts confirmed$`), "confirmed"},
	{regexp.MustCompile(`^(alert|delivery)$`), regexp.MustCompile(`^(?P<Number>\d+)$`), "number"},
}

// auditSubject words what an entry of the audit log is about. The log keeps keys, which outlast names.
func auditSubject(r *route.Request, action, subject string) string {
	noun, _, _ := strings.Cut(action, ".")
	for _, shape := range auditShapes {
		found := shape.pattern.FindStringSubmatch(subject)
		if found == nil || !shape.nouns.MatchString(noun) && !shape.nouns.MatchString(action) {
			continue
		}
		var pairs []string
		for i, name := range shape.pattern.SubexpNames()[1:] {
			switch name {
			case "Scorecard", "Entity":
				found[i+1] = auditName(r, strings.ToLower(name), found[i+1])
			case "Period":
				found[i+1] = language(r).Period(found[i+1])
			}
			pairs = append(pairs, name, found[i+1])
		}
		return language(r).T("plain.audit."+shape.message, pairs...)
	}
	return auditName(r, noun, subject)
}

// auditName gives a definition's present name with its key, or the key alone.
func auditName(r *route.Request, noun, key string) string {
	name := key
	switch noun {
	case "scorecard":
		if scorer, err := r.View.Scorecard(key); err == nil {
			name = scorer.Definition().Title()
		}
	case "entity":
		if entity, err := r.View.Entity(key); err == nil {
			name = entity.Title()
		}
	case "indicator":
		if indicator, err := r.View.Model().Indicator(key); err == nil {
			name = indicator.NameIn(string(language(r)))
		}
	}
	if name == key {
		return key
	}
	return name + " (" + key + ")"
}
