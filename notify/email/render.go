package email

import (
	"bytes"
	_ "embed"
	"fmt"
	"html/template"
	"strings"

	gomail "github.com/wneessen/go-mail"

	"github.com/bellwether-bsc/bellwether/notify"
)

// Gmail cuts a message off at about 100 KB of HTML. These keep a flood within that.
const (
	mostInFull = 15
	mostListed = 250
)

var (
	//go:embed message.html
	pageSource string
	page       = template.Must(template.New("message").Funcs(template.FuncMap{"color": color, "clip": notify.Clip}).Parse(pageSource))
)

// view is a message, split by how much of each item is shown.
type view struct {
	notify.Message
	InFull, Listed []notify.Item
	More           int
}

func newView(m notify.Message) view {
	full, listed := min(len(m.Items), mostInFull), min(len(m.Items), mostListed)
	return view{Message: m, InFull: m.Items[:full], Listed: m.Items[full:listed], More: len(m.Items) - listed}
}

func (v view) Lines() []string { return strings.Split(v.Text, "\n") }

func color(item notify.Item) template.CSS {
	switch item.Tone() {
	case notify.Critical:
		return "#b42318"
	case notify.Warning:
		return "#a15c07"
	case notify.Fine:
		return "#067647"
	default:
		return "#667085"
	}
}

func (s Sender) render(m notify.Message) ([]byte, error) {
	v := newView(m)
	var html strings.Builder
	if err := page.Execute(&html, v); err != nil {
		return nil, err
	}
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(s.From)
	msg.ToMailAddress(s.To...)
	msg.Subject(m.Subject)
	msg.SetDateWithValue(m.At)
	msg.SetGenHeader("Auto-Submitted", "auto-generated") // no out-of-office replies
	msg.SetGenHeader(gomail.HeaderMessageID, s.messageID(m.Key))
	if len(m.Follows) > 0 {
		var ids []string
		for _, key := range m.Follows {
			ids = append(ids, s.messageID(key))
		}
		msg.SetGenHeader(gomail.HeaderInReplyTo, ids[0])
		msg.SetGenHeader(gomail.HeaderReferences, strings.Join(ids, " "))
	}
	msg.SetBodyString(gomail.TypeTextPlain, v.plain())
	msg.AddAlternativeString(gomail.TypeTextHTML, html.String())
	for _, file := range m.Attachments {
		if err := msg.AttachReader(file.Name, bytes.NewReader(file.Content), gomail.WithFileContentType(gomail.ContentType(file.ContentType))); err != nil {
			return nil, err
		}
	}
	var content bytes.Buffer
	_, err := msg.WriteTo(&content)
	return content.Bytes(), err
}

func (s Sender) messageID(key string) string {
	return "<" + key + s.From.Address[strings.LastIndex(s.From.Address, "@"):] + ">"
}

func (v view) plain() string {
	var text strings.Builder
	line := func(label, content string) {
		if content != "" {
			fmt.Fprintf(&text, "%s%s\n", label, content)
		}
	}
	l := v.Language
	line("", v.Subject)
	line("\n", v.Text)
	for i, item := range v.Items[:len(v.Items)-v.More] {
		line("\n"+item.Label+": ", item.Heading())
		for _, detail := range item.Details(l) {
			line("  "+detail.Name+": ", detail.Text)
		}
		line("  ", item.Why)
		line("  "+l.T("alerts.message.details")+": ", item.Link)
		if item.State == notify.Firing && i < mostInFull {
			line("  "+l.T("alerts.message.acknowledge")+": ", item.AlertLink)
		}
	}
	if v.More > 0 {
		line("\n", l.N("alerts.message.more", v.More))
	}
	line("\n"+l.T("alerts.message.open")+": ", v.Link)
	return text.String()
}
