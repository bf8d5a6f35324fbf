package pages

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func (s *site) editSource(r *route.Request) error {
	f, err := newConnectionForm(r, connect.Sources)
	if err != nil {
		return err
	}
	stored, _ := f.set.Source(f.key)
	source := stored.Source
	if f.isNew {
		source = connect.Source{Type: connect.SourceType(r.Query("type"))}
		if !slices.Contains(connect.SourceTypes(), source.Type) {
			source.Type = connect.Link
		}
		source.Schedule = source.Type.DefaultSchedule()
		if !source.Type.IsBank() {
			source.Entity = onlyFirm(r)
		}
	}
	f.explain(stored.State)
	switch {
	case source.Type.SignsIn():
		f.describeProgram(&source, stored.State)
	case source.Type.IsBank():
		f.describeBank(&source)
	default:
		f.describeFiles(&source, stored.State)
	}
	return s.submitConnection(f, f.word("new."+string(source.Type)), func() error { return r.SaveSource(r.Context(), f.key, source) })
}

func (f *connectionForm) nameAndSchedule(source *connect.Source) {
	f.name(string(source.Type))
	f.worded(choose(f.form, "schedule", &source.Schedule, scheduleChoices(f.language, connect.Sources)))
}

func (f *connectionForm) describeFiles(source *connect.Source, state connect.State) {
	if source.Type == connect.Inbox {
		f.inboxPart(cmp.Or(f.key, f.set.FreeKey(connect.Sources, connect.FirstInbox)))
	} else {
		f.part("link")
		f.describeAddress(&source.URL, source.Host, "hint.link", state)
	}
	f.nameAndSchedule(source)

	f.part("reading")
	f.chooseInboxEntity(&source.Entity)
	f.worded(choose(f.form, "scenario", &source.Scenario, f.choices("scenario", "", "budget", "forecast")))
	scale := strconv.FormatFloat(source.Scale, 'f', -1, 64)
	f.worded(choose(f.form, "scale", &scale, f.choices("scale", "0", "1", "1000", "1000000")))
	source.Scale, _ = strconv.ParseFloat(scale, 64) // what is no number leaves it to the file
	f.worded(f.text("sheet", &source.Sheet))
}

func (f *connectionForm) describeProgram(source *connect.Source, state connect.State) {
	f.part(string(source.Type))
	f.describeAddress(&source.URL, source.Host, "hint."+string(source.Type), state)
	f.require(f.worded(f.text("username", &source.Username)))
	var password string
	if added := f.worded(f.password("password", "new-password", &password)); !f.isNew {
		added.hinted(f.word("kept_password"))
	}
	source.Password = secret.Text(password)
	if source.Type == connect.Pohoda {
		f.require(f.worded(f.text("ico", &source.ICO)))
	}
	f.require(f.worded(choose(f.form, "entity", &source.Entity, orNone("", entityChoices(f.request, "")))))
	f.nameAndSchedule(source)
	if source.Type == connect.Flexi {
		f.firstYear(&source.From, "hint.first_year.books")
	}
	f.worded(f.whole("final_on", &source.FinalOn)).defaulting("15")
	f.worded(f.check("journal_only", &source.JournalOnly))
}

func (f *connectionForm) describeBank(source *connect.Source) {
	f.part(string(source.Type))
	model := f.request.View.Model()
	abroad := slices.DeleteFunc(entityChoices(f.request, ""), func(c choice) bool { return model.TranslatesInto(c.Value) == "" && c.Value != source.Entity })
	f.worded(choose(f.form, "entity", &source.Entity, orNone(f.word("all_abroad"), abroad)))
	f.firstYear(&source.From, "hint.first_year.rates")
	f.nameAndSchedule(source)
	if address := f.worded(f.secretAddress("url", &source.URL)).hinted(f.word("hint.mirror")); source.Host != "" {
		address.hinted(f.word("kept_address", "Host", source.Host))
	}
}

func (f *connectionForm) firstYear(year *int, hint string) {
	f.whole("from", year).labelled(f.word("field.first_year")).hinted(f.word(hint))
}

// whole asks for a whole number, of which 0 is left empty.
func (f *connectionForm) whole(name string, value *int) *field {
	shown := ""
	if *value != 0 {
		shown = strconv.Itoa(*value)
	}
	return f.parsed(name, "text", shown, func(text string) (err error) {
		*value, err = strconv.Atoi(cmp.Or(text, "0"))
		if err != nil {
			return errors.New(f.word("not_whole"))
		}
		return nil
	})
}

func (f *connectionForm) inboxPart(key string) {
	f.part("inbox")
	folder, _, _ := f.add("folder", "fact", cmp.Or(f.set.InboxFolder(key), f.word("needs_inbox")))
	f.worded(folder)
}

func (f *connectionForm) chooseInboxEntity(entity *string) {
	f.worded(choose(f.form, "entity", entity, orNone(f.word("entity_in_file"), entityChoices(f.request, ""))))
}

// onlyFirm returns the key of the one entity that is no peer, or "" if there are more.
func onlyFirm(r *route.Request) string {
	firms := slices.DeleteFunc(slices.Clone(r.View.Entities()), func(e *kpi.Entity) bool { return e.Peer })
	if len(firms) != 1 {
		return ""
	}
	return firms[0].Key
}

// enteredSources returns what an admin can change on the page of sources, and nil for anyone else.
func enteredSources(r *route.Request) (*settingsList, error) {
	if !r.Principal.Can(auth.Admin) || r.View.Config().Connections.Disabled {
		return nil, nil
	}
	set, err := r.Connections(r.Context())
	if err != nil {
		return nil, err
	}
	l := language(r)
	list := &settingsList{
		Title: l.T("connect.sources.title"), Lead: l.T("connect.sources.lead"), Empty: l.T("connect.sources.none"),
		Columns: each([]string{"key", "place", "schedule"}, func(name string) string { return l.T("connect.field." + name) }),
		Actions: each(connect.SourceTypes(), func(t connect.SourceType) link {
			return link{Name: l.T("connect.new." + string(t)), URL: newConnectionURL(connect.Sources, string(t))}
		}),
	}
	for _, source := range set.Entered.Sources {
		list.Rows = append(list.Rows, settingsRow{
			Name: source.Key, URL: connectionURL(connect.Sources, source.Key), Badge: stateBadge(l, source.State),
			Cells: []string{cmp.Or(source.Folder, source.Host, strings.ToUpper(string(source.Type))), scheduleName(l, connect.Sources, source.Schedule)},
		})
	}
	return list, nil
}
