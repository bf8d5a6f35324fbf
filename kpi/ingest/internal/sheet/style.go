package sheet

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

// style is what a cell's look says of its meaning.
type style struct {
	date     string // a layout of the time package, for a date
	percent  bool
	unscaled bool
	digits   int // the width to which an account number is padded with zeros
	indent   uint8
	bold     bool
	letter   byte // that a format such as 0"E" shows after a year or a date
}

func (w *workbook) readStyles(part string) error {
	formats, indent := map[string]style{}, 0
	bold := []bool{false} // by font, with the one that is being read
	return w.walk(part, func(e *Element) error {
		switch {
		case e.Name == "numFmt" && e.Parent == "numFmts":
			formats[e.Attribute("numFmtId")] = styleOf(e.Attribute("formatCode"))
		case e.Name == "b" && e.Parent == "font":
			bold[len(bold)-1] = e.Attribute("val") != "0" && e.Attribute("val") != "false"
		case e.Name == "font":
			bold = append(bold, false)
		case e.Name == "alignment":
			indent, _ = strconv.Atoi(e.Attribute("indent"))
		case e.Name == "xf" && e.Parent == "cellXfs":
			look, own := formats[e.Attribute("numFmtId")]
			if !own {
				look = builtInStyle(e.Attribute("numFmtId"))
			}
			look.indent, indent = uint8(2*min(max(indent, 0), 50)), 0
			font, _ := strconv.Atoi(e.Attribute("fontId"))
			look.bold = 0 <= font && font < len(bold) && bold[font]
			w.styles = append(w.styles, look)
		case e.Name == "xf":
			indent = 0
		default:
			return nil
		}
		return w.budget.spend(1)
	})
}

func builtInStyle(id string) style {
	switch id {
	case "9", "10":
		return style{percent: true}
	case "14", "15", "16", "22":
		return style{date: time.DateOnly}
	case "17":
		return style{date: "2006-01"}
	}
	return style{}
}

var (
	formatLiterals = lazy.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|general`)
	scalingComma   = lazy.MustCompile(`[0#],+(?:$|[^0#?,])`)
)

var letteredFormat = lazy.MustCompile(`(?i)^(?:"fy ?"|\\f\\y)?(?:#*0+|#+|general|[dmy/\\ -]*yy)[\\ ]*(?:"\s?\(?([abefp])\)?"|\\([abefp]))(?:_.)?(?:;|$)`)

func styleOf(format string) style {
	look := plainStyleOf(format)
	if said := letteredFormat.FindStringSubmatch(format); said != nil {
		look.letter = strings.ToLower(said[1] + said[2])[0]
	}
	return look
}

func plainStyleOf(format string) style {
	format, _, _ = strings.Cut(formatLiterals.ReplaceAllString(strings.ToLower(format), ""), ";")
	switch {
	case strings.Contains(format, "d"):
		return style{date: time.DateOnly}
	case strings.Contains(format, "m") && !strings.ContainsAny(format, "hs"):
		return style{date: "2006-01"}
	case strings.Contains(format, "y"):
		return style{date: "2006"}
	case len(format) > 1 && len(format) < 12 && strings.Trim(format, "0") == "":
		return style{digits: len(format)}
	}
	return style{percent: strings.Contains(format, "%"), unscaled: scalingComma.MatchString(format)}
}

func (s style) text(written string) Cell {
	cell := Text(written)
	if cell.Text != "" {
		cell.Indent, cell.Bold = cell.Indent+s.indent, s.bold
	}
	return cell
}

func (s style) number(value float64, from1904 bool) Cell {
	const firstDay, lastDay = 10_000, 110_000 // beyond them a date's format is a slip, as on the year 2024
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Cell{Text: "#NUM!"}
	}
	if s.date != "" && value > firstDay && value < lastDay {
		if from1904 {
			value += 1462
		}
		return Cell{Text: time.Date(1899, 12, 30+int(value), 0, 0, 0, 0, time.UTC).Format(s.date), Letter: s.letter}
	}
	digits := strconv.FormatFloat(value, 'f', -1, 64)
	if value > 0 && len(digits) < s.digits {
		digits = strings.Repeat("0", s.digits-len(digits)) + digits
	}
	return Cell{Text: digits, Exact: true, Percent: s.percent, Unscaled: s.unscaled, Bold: s.bold, Letter: s.letter}
}
