package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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
	recognised          map[Row]bool
	rows                []placedRow
	sheets              []string
	warned              map[string]bool
	unsaid              int
	needsMappings       bool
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
	row := Row{Label: label, Account: account, Item: item, Sign: sign}
	if r.recognised[row] || len(r.rows) == mostRows {
		return
	}
	if r.recognised == nil {
		r.recognised = map[Row]bool{}
	}
	if !slices.Contains(r.sheets, at.Part) {
		r.sheets = append(r.sheets, at.Part)
	}
	r.recognised[row] = true
	row.Place = place(at)
	r.rows = append(r.rows, placedRow{row, at})
}

func (r *reporter) leaveOut(label, account string, at kpi.Origin) {
	if len(r.LeftOut) < mostRows {
		r.LeftOut = append(r.LeftOut, Row{Label: label, Account: account, Place: place(at)})
	}
}

func (r *reporter) hasWarned(topic string) bool { return r.warned[topic] }

func (r *reporter) warnf(format string, args ...any) {
	warning := fmt.Sprintf(format, args...)
	r.warnOnce(warning, "%s", warning)
}

// warnOnce gives only the first warning on a topic.
func (r *reporter) warnOnce(topic, format string, args ...any) {
	switch {
	case r.warned[topic]:
	case len(r.Warnings) == mostWarnings:
		r.unsaid++
	default:
		if r.warned == nil {
			r.warned = map[string]bool{}
		}
		r.warned[topic], r.Warnings = true, append(r.Warnings, fmt.Sprintf(format, args...))
	}
}

func (r *reporter) done() Report {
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
		r.Warnings = append(r.Warnings, "there are more warnings; mend these first")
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
	case len(r.LeftOut) > 0:
		r.needsMappings = true
		return fault.New("no label is that of an item or of a statement's row, the first being %.60q (%s); use the items' keys or names, or add mappings",
			cmp.Or(r.LeftOut[0].Label, r.LeftOut[0].Account), r.LeftOut[0].Place)
	case len(r.Warnings) > 0:
		return fault.New("no figures were found: %s", r.Warnings[0])
	case r.kinds != nil:
		return fault.New("the table has no figures; fill it in, or export it again")
	}
	return fault.New("no figures were found; fill the table in, or check its layout: it needs the columns period, item and value, or labels down one side and periods along the other")
}
