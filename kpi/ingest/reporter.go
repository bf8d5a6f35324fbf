package ingest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// A report is for reading, so its lists are cut short.
const (
	mostRows     = 2000
	mostWarnings = 30
)

// reporter writes the report, and says each thing once.
type reporter struct {
	Report
	container, encoding string
	kinds               []string
	scales              []float64
	recognised          map[Row]int // the place of each in rows
	rows                []placedRow
	sheets              []string
	warned              map[string]bool
	unsaid              int
	needsMappings       bool
	addingUp            map[kpi.StatementKind]bool
	sumsFail            bool
	listSummary         *message.Message // of a file that has one list of open items
}

type placedRow struct {
	Row
	at kpi.Origin
}

// place names a place within the file.
func place(at kpi.Origin) string {
	at.File = ""
	return at.String()
}

// placed puts a place, if there is one, before a message.
func placed(at kpi.Origin, said *message.Message) *message.Message {
	if place(at) == "" {
		return said
	}
	return message.New("file.at", message.Place("Place", place(at)), message.Within("Cause", said)).SettledBy(said.Setting)
}

func (r *reporter) found(kind string) {
	if !slices.Contains(r.kinds, kind) {
		r.kinds = append(r.kinds, kind)
	}
}

func (r *reporter) useScale(scale float64) {
	if !slices.Contains(r.scales, scale) {
		r.scales = append(r.scales, scale)
	}
}

func (r *reporter) recognise(label, account string, at kpi.Origin, item string, sign int) {
	r.recogniseAs(Row{Label: label, Account: account, Item: item, Sign: sign}, at, Stated)
}

// recogniseAs lists a row once. It is proven if it is so in any period.
func (r *reporter) recogniseAs(row Row, at kpi.Origin, proof Proof) {
	known, seen := r.recognised[row]
	if seen && proof == Proven {
		r.rows[known].Proof = proof
	}
	if seen || len(r.rows) == mostRows {
		return
	}
	if r.recognised == nil {
		r.recognised = map[Row]int{}
	}
	if !slices.Contains(r.sheets, at.Part) {
		r.sheets = append(r.sheets, at.Part)
	}
	r.recognised[row] = len(r.rows)
	row.Place, row.Proof = place(at), proof
	r.rows = append(r.rows, placedRow{row, at})
}

func (r *reporter) leaveOut(label, account string, at kpi.Origin) {
	if len(r.LeftOut) < mostRows {
		r.LeftOut = append(r.LeftOut, Row{Label: label, Account: account, Place: place(at)})
	}
}

func (r *reporter) hasWarned(topic string) bool { return r.warned[topic] }

func (r *reporter) warn(warning *message.Message) { r.warnOnce(warning.Error(), warning) }

// warnOnce gives only the first warning on a topic.
func (r *reporter) warnOnce(topic string, warning *message.Message) {
	switch {
	case r.warned[topic]:
	case len(r.WarningMessages) == mostWarnings:
		r.unsaid++
	default:
		if r.warned == nil {
			r.warned = map[string]bool{}
		}
		r.warned[topic], r.WarningMessages = true, append(r.WarningMessages, warning)
	}
}

// addsUp notes for the summary that a statement's sums hold.
func (r *reporter) addsUp(kind kpi.StatementKind) {
	if r.addingUp == nil {
		r.addingUp = map[kpi.StatementKind]bool{}
	}
	r.addingUp[kind] = true
}

// failsToAddUp warns of a sum that does not hold.
func (r *reporter) failsToAddUp(warning *message.Message) {
	r.sumsFail = true
	r.warn(warning)
}

func (r *reporter) done(facts int) Report {
	r.SummaryMessage = r.summary(facts)
	r.Summary = r.SummaryMessage.Error()
	if r.Format = r.container; r.encoding != "" {
		r.Format += " (" + r.encoding + ")"
	}
	if r.kinds != nil {
		r.Format += ": " + strings.Join(r.kinds, ", ")
	}
	if len(r.scales) <= 1 {
		r.Scale = append(r.scales, 1)[0]
	}
	if r.unsaid > 0 {
		r.WarningMessages = append(r.WarningMessages, message.New("read.more_warnings"))
	}
	for _, warning := range r.WarningMessages {
		r.Warnings = append(r.Warnings, warning.Error())
	}
	slices.SortStableFunc(r.rows, func(a, b placedRow) int {
		return cmp.Or(slices.Index(r.sheets, a.at.Part)-slices.Index(r.sheets, b.at.Part), a.at.Row-b.at.Row, a.at.Column-b.at.Column)
	})
	for _, row := range r.rows {
		r.Recognised = append(r.Recognised, row.Row)
	}
	return r.Report
}

// nothingFound explains a file that gave no fact.
func (r *reporter) nothingFound() error {
	switch {
	case r.Questions != nil:
		return fault.Refuse(r.Questions[0].Message)
	case len(r.LeftOut) > 0:
		r.needsMappings = true
		return fault.Refuse(message.New("read.no_label", message.Quoted("Label", cmp.Or(r.LeftOut[0].Label, r.LeftOut[0].Account)), message.Place("Place", r.LeftOut[0].Place)))
	case len(r.WarningMessages) > 0:
		return fault.Refuse(message.New("read.no_figures_as", message.Within("Cause", r.WarningMessages[0])))
	case r.kinds != nil:
		return fault.Refuse(message.New("read.empty_table"))
	}
	return fault.Refuse(message.New("read.no_figures"))
}
