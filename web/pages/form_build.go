package pages

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// form binds fields to the values that they edit. Describing a field both makes
// it ready to draw and, if the reader has changed it, stores what they typed.
// A value whose field is absent or untouched stays exactly as it was.
type form struct {
	Sections []*formSection
	Errors   []formError // those that belong to no field
	Action   string
	Submit   string
	Cancel   string
	Delete   *deletion
	ReadOnly bool
	Notice   string
	Copy     string // the address at which a read-only definition can be copied
	Version  int
	Conflict *conflict
	// Repeat is what a refusal's button sends again, with the reader's consent.
	Repeat url.Values
	// Words are what formula fields suggest.
	Words []choice
	// Stated lists, under the form, what it has added so far.
	Stated *settingsList

	request  *route.Request
	language locale.Language
	sent     url.Values // nil while the form is only shown
	at       kpi.Path   // what the problems of this form's fields start with
}

type deletion struct{ URL, Label, Question string }

// field is one control, or a table of them. Its name is that of the value in JSON.
type field struct {
	Name, Label, Hint, Placeholder string
	// Control is the type of an input, or one of those in settings-form.html.
	Control      string
	Class        string
	Autocomplete string
	Value        string
	Choices      []choice
	Required     bool
	Disabled     bool
	Errors       []formError
	Columns      []*field   // of a table
	Rows         [][]*field // of a table; the last one is blank
	Add          string     // the label of a table's button

	shown url.Values // what the browser would send if nobody touched the field
	paths []kpi.Path // of the problems that belong here
}

type choice struct {
	Value, Name, Group, Note string
	Chosen                   bool
}

// Options returns the field's choices in runs of the same group.
func (f *field) Options() (groups [][]choice) {
	for i, c := range f.Choices {
		if i == 0 || c.Group != f.Choices[i-1].Group {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], c)
	}
	return groups
}

func newForm(r *route.Request) *form {
	f := &form{request: r, language: language(r), Action: r.OriginalURL(), Submit: language(r).T("pages.save")}
	if r.Method() == http.MethodPost {
		f.sent = url.Values{}
		r.Request().PostArgs().VisitAll(func(name, value []byte) { f.sent.Add(string(name), string(value)) })
	}
	return f
}

func (f *form) t(id string, pairs ...string) string { return f.language.T("settings."+id, pairs...) }

// section starts a group of fields, with the title and the lead of that name.
func (f *form) section(name string) {
	f.Sections = append(f.Sections, &formSection{Title: f.t("section." + name + ".title"), Lead: f.t("section." + name + ".lead")})
}

func (f *form) fields() (all []*field) {
	for _, section := range f.Sections {
		all = append(all, section.Fields...)
	}
	return all
}

// add appends a field that holds the values, and returns what it holds now.
func (f *form) add(name, control string, values ...string) (added *field, now []string, changed bool) {
	added = &field{Name: name, Label: f.t("field." + name), Control: control, shown: url.Values{name: values}, paths: []kpi.Path{{name}}}
	section := f.Sections[len(f.Sections)-1]
	section.Fields = append(section.Fields, added)
	now, sent := f.sent[name]
	if !sent {
		now = values
	}
	added.Value = strings.Join(now, "")
	return added, now, !sameTexts(now, values)
}

// sameTexts overlooks what a browser does to line ends, which an input drops and a textarea doubles.
func sameTexts(sent, shown []string) bool {
	return slices.EqualFunc(sent, shown, func(a, b string) bool {
		a, b = unixLines.Replace(a), unixLines.Replace(b)
		return a == b || !strings.Contains(a, "\n") && a == strings.ReplaceAll(b, "\n", "")
	})
}

var unixLines = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func tidy(text string) string { return strings.TrimSpace(unixLines.Replace(text)) }

// parsed is a field whose text read turns into a value.
func (f *form) parsed(name, control, text string, read func(string) error) *field {
	added, _, changed := f.add(name, control, text)
	if changed {
		if err := read(tidy(added.Value)); err != nil {
			added.fail(err.Error())
		}
	}
	return added
}

func (f *form) input(name, control string, value *string) *field {
	return f.parsed(name, control, *value, func(text string) error { *value = text; return nil })
}

func (f *form) text(name string, value *string) *field { return f.input(name, "text", value) }

// password is never sent back, and keeps its spaces.
func (f *form) password(name, autocomplete string, value *string) *field {
	added, _, _ := f.add(name, "password", "")
	*value, added.Value, added.Autocomplete = added.Value, "", autocomplete
	return added
}

func (f *form) check(name string, value *bool) *field {
	shown := []string{""} // a hidden input tells an unticked box from an absent one
	if *value {
		shown = append(shown, "on")
	}
	added, _, _ := f.add(name, "check", shown...)
	*value = added.Value != ""
	return added
}

// choose offers the choices, and the present value if it is not among them.
func choose[T ~string](f *form, name string, value *T, choices []choice) *field {
	added := f.parsed(name, "select", string(*value), func(text string) error { *value = T(text); return nil })
	added.Choices = marked(choices, added.Value)
	return added
}

func marked(choices []choice, value string) []choice {
	choices = slices.Clone(choices)
	i := slices.IndexFunc(choices, func(c choice) bool { return c.Value == value })
	if i < 0 {
		return slices.Insert(choices, 0, choice{Value: value, Name: value, Chosen: true})
	}
	choices[i].Chosen = true
	return choices
}

// chooseSome edits a set. Members that are not among the choices stay, as the reader cannot see them.
func (f *form) chooseSome(name string, values *[]string, choices []choice) *field {
	shown := []string{""}
	for _, c := range choices {
		if slices.Contains(*values, c.Value) {
			shown = append(shown, c.Value)
		}
	}
	added, now, changed := f.add(name, "checks", shown...)
	for _, c := range choices {
		c.Chosen = slices.Contains(now, c.Value)
		added.Choices = append(added.Choices, c)
	}
	if changed {
		*values = slices.DeleteFunc(slices.Clone(*values), func(v string) bool { return slices.Contains(shown, v) && !slices.Contains(now, v) })
		for _, value := range now {
			if value != "" && !slices.Contains(*values, value) {
				*values = append(*values, value)
			}
		}
	}
	return added
}

// named returns a choice for each value, labelled by the message prefix.value. The empty value takes prefix.none.
func named[T ~string](f *form, prefix string, values ...T) []choice {
	return each(values, func(value T) choice {
		return choice{Value: string(value), Name: f.t(prefix + "." + cmp.Or(string(value), "none"))}
	})
}

func (f *form) column(name, control string, choices ...choice) *field {
	return &field{Name: name, Label: f.t("field." + name), Control: control, Choices: choices}
}

// tableRow is a row that the reader has filled in: a field for each column.
type tableRow []*field

func (row tableRow) text(column int) string { return tidy(row[column].Value) }

// table edits a list, a row for each item. It returns the rows that are not blank,
// and whether they differ from those given, in which case the caller reads them.
func (f *form) table(name string, columns []*field, given [][]string) (added *field, rows []tableRow, changed bool) {
	added, _, _ = f.add(name, "table", "")
	added.Columns, added.Add = columns, f.t("add."+name)
	for i, c := range columns {
		c.Name = name + "." + c.Name
		added.shown[c.Name] = append(each(given, func(row []string) string { return row[i] }), "")
	}
	source := added.shown
	changed = f.sent.Has(name) && !added.untouchedIn(f.sent)
	if changed {
		source = f.sent
	}
	for n := range source[columns[0].Name] {
		texts := each(columns, func(c *field) string { return itemAt(source[c.Name], n) })
		if tidy(strings.Join(texts, "")) != "" {
			rows = append(rows, added.addRow(texts))
		}
	}
	added.addRow(make([]string, len(columns)))
	return added, rows, changed
}

func itemAt(texts []string, i int) string {
	if i >= len(texts) {
		return ""
	}
	return texts[i]
}

// longList is the most choices that every row of a table repeats. Above it, a row
// that has a value lists only that one, and the script copies the others from the blank row.
const longList = 40

func (f *field) addRow(texts []string) tableRow {
	row := make(tableRow, len(texts))
	for i, text := range texts {
		cell := *f.Columns[i]
		cell.Value = text
		if cell.Control == "select" {
			cell.Choices = marked(cell.Choices, text)
		}
		if text != "" && len(cell.Choices) > longList {
			cell.Choices = slices.DeleteFunc(cell.Choices, func(c choice) bool { return !c.Chosen })
		}
		row[i] = &cell
	}
	f.Rows = append(f.Rows, row)
	return row
}

func (f *field) untouchedIn(sent url.Values) bool {
	for name, shown := range f.shown {
		if !sameTexts(sent[name], shown) {
			return false
		}
	}
	return true
}

func (f *field) styled(class string) *field { f.Class = class; return f }

func (f *field) labelled(label string) *field { f.Label = label; return f }

func (f *field) hinted(hint string) *field { f.Hint = hint; return f }

// defaulting says what holds while the field is empty.
func (f *field) defaulting(placeholder string) *field { f.Placeholder = placeholder; return f }

// answering shows problems at the given paths beside this field, for a field whose name is not its path.
func (f *field) answering(paths ...kpi.Path) *field { f.paths = paths; return f }

func (f *form) require(wanted *field) *field {
	wanted.Required = true
	if f.sent != nil && tidy(wanted.Value) == "" {
		wanted.fail(f.t("error.required"))
	}
	return wanted
}

func (s *site) renderForm(r *route.Request, p page, f *form) error {
	if f.Failed() && r.Response().StatusCode() == http.StatusOK {
		r.Status(http.StatusUnprocessableEntity)
	}
	p.Template, p.Script, p.Data = cmp.Or(p.Template, "settings-form.html"), "settings.js", f
	return s.render(r, p)
}
