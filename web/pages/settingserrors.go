package pages

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// formError is a mistake, in the reader's language unless it says otherwise.
type formError struct {
	Place, Text string
	English     bool
}

func (f *field) fail(text string) { f.Errors = append(f.Errors, formError{Text: text}) }

// controls returns every field of the form, and every cell of its tables.
func (f *form) controls() (all []*field) {
	for _, outer := range f.fields() {
		all = append(append(all, outer), slices.Concat(outer.Rows...)...)
	}
	return all
}

// Failed reports whether the form has a mistake to mend.
func (f *form) Failed() bool {
	return len(f.Errors) > 0 || slices.ContainsFunc(f.controls(), func(c *field) bool { return len(c.Errors) > 0 })
}

// ready reports whether the form was sent, and could be read.
func (f *form) ready() bool { return f.sent != nil && !f.Failed() }

// refuse shows a refusal's mistakes, each beside its field. It returns any other error.
func (f *form) refuse(err error) error {
	problem := route.ProblemOf(err)
	if !slices.Contains([]int{http.StatusForbidden, http.StatusConflict, http.StatusUnprocessableEntity}, problem.Status) {
		return err
	}
	f.request.Status(problem.Status)
	if len(problem.Problems) == 0 {
		f.Errors = append(f.Errors, reword(f.language, problem.Detail))
	}
	for _, p := range problem.Problems {
		mistake := reword(f.language, p.Message)
		if owner := f.fieldAt(p.Path); owner != nil {
			owner.Errors = append(owner.Errors, mistake)
			continue
		}
		if !slices.Equal(p.Path, f.at) {
			mistake.Place = placeName(f.request, p.Path)
		}
		f.Errors = append(f.Errors, mistake)
	}
	return nil
}

// fieldAt returns the field that answers for the longest start of the path.
func (f *form) fieldAt(path kpi.Path) (owner *field) {
	longest := -1
	for _, c := range f.controls() {
		for _, own := range c.paths {
			if own = f.at.To(own...); len(own) > longest && len(own) <= len(path) && slices.Equal(own, path[:len(own)]) {
				owner, longest = c, len(own)
			}
		}
	}
	return owner
}

// placeName writes a path, in which the names of fields and the keys of parts take turns.
func placeName(r *route.Request, path kpi.Path) string {
	steps := slices.Clone(path)
	for i := 0; i < len(steps); i += 2 {
		steps[i] = fieldName(language(r), steps[i])
	}
	return strings.Join(steps, " › ")
}

// fieldName returns the label of a name in JSON, or the name if it has none.
func fieldName(l locale.Language, name string) string {
	if label := l.T("settings.field." + name); !strings.HasPrefix(label, "⟦") {
		return label
	}
	return name
}

// The checks speak English, and to those who write YAML. These are the mistakes
// that a form lets people make, with the messages that say them in its terms.
var rewordings = []struct {
	id      string
	pattern *regexp.Regexp
}{
	{"red_side", regexp.MustCompile(`^the red line must lie on the bad side`)},
	{"band_order", regexp.MustCompile(`^the low end is above the high end|^min is above max`)},
	{"no_percent", regexp.MustCompile(`so its target cannot be a percentage`)},
	{"weight", regexp.MustCompile(`^a weight lies between`)},
	{"due", regexp.MustCompile(`is not a time limit`)},
	{"run", regexp.MustCompile(`^give a number of periods from 1 to (\d+)`)},
	{"cycle", regexp.MustCompile(`^the (?:objectives drive each other in|formulas form) a cycle: (.*)`)},
	{"parents", regexp.MustCompile(`^the parents of .* go round in a circle`)},
	{"currency", regexp.MustCompile(`is not a currency`)},
	{"currencies", regexp.MustCompile(`currencies are not converted`)},
	{"key", regexp.MustCompile(`is not a key;`)},
	{"indicator_key", regexp.MustCompile(`is not an indicator's key|is a word of the formula language`)},
	{"both", regexp.MustCompile(`is set under both parameters and formulas`)},
	{"zone_edge", regexp.MustCompile(`^every zone but the first needs`)},
	{"zone_order", regexp.MustCompile(`^list the zones in rising order`)},
	{"indicator_like", regexp.MustCompile(`unknown indicator "(.*?)"; did you mean "?(\w+)`)},
	{"indicator", regexp.MustCompile(`unknown indicator "(.*?)"`)},
	{"entity", regexp.MustCompile(`unknown entity "(.*?)"`)},
	{"objective", regexp.MustCompile(`^unknown objective "(.*?)"`)},
	{"unfinished", regexp.MustCompile(`unexpected token EOF`)},
	{"unexpected", regexp.MustCompile(`unexpected token \w+\("(.*)"\)`)},
	{"label_or_account", regexp.MustCompile(`^give either a label or an account`)},
	{"computed", regexp.MustCompile(`is computed and takes no facts`)},
	{"password", regexp.MustCompile(`^use (\d+) to (\d+) characters`)},
	{"user_name", regexp.MustCompile(`^use an email address`)},
	{"taken", regexp.MustCompile(`^there is a \w+ named .* already`)},
	{"passed", regexp.MustCompile(`^this time has passed`)},
	{"last_admin", regexp.MustCompile(`^this is the last admin`)},
	{"beyond", regexp.MustCompile(`^you cannot manage or give access|^your access is limited`)},
	{"moved_on", regexp.MustCompile(`is at version \d+, saved by (.*); start from|was deleted meanwhile by (.*)`)},
}

var positionPattern = regexp.MustCompile(`^at character (\d+): `)

func reword(l locale.Language, message string) formError {
	for _, known := range rewordings {
		found := known.pattern.FindStringSubmatch(message)
		if found == nil {
			continue
		}
		found = slices.DeleteFunc(found, func(part string) bool { return part == "" })
		text := l.T("settings.error."+known.id, "First", itemAt(found, 1), "Second", itemAt(found, 2))
		if position := positionPattern.FindStringSubmatch(message); position != nil {
			text = l.T("settings.error.at", "Position", position[1], "Text", text)
		}
		return formError{Text: text}
	}
	return formError{Text: message, English: true}
}
