package report

import (
	"cmp"
	"io"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/diagram"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// mostTiles fit on the page in large type. More go into a table, whose page holds about thirty.
const mostTiles = 10

// WriteStaff writes a page for the notice board as PDF. It has the measures marked
// for the wallboard, and nothing that is computed from others: no score, no drivers.
func (r *Report) WriteStaff(w io.Writer) error {
	p := r.paper()
	shown := r.wallboard()
	switch {
	case len(shown) == 0:
		p.paragraph(r.t("no_wallboard"), bodyFont)
	case len(shown) <= mostTiles:
		r.staffTiles(p, shown)
	default:
		var rows []row
		for _, m := range shown {
			rows = append(rows, row{cells: r.measureRow(m).cells[:5]})
		}
		p.table([]column{{}, {r.t("value"), 80, true}, {r.t("target"), 118, false}, {r.t("trend"), 58, false}, {r.t("status"), 70, false}}, rows)
	}
	return p.finish(w)
}

func (r *Report) staffTiles(p *paper, measures []*scorecard.MeasureResult) {
	const spacing, width = 10.0, (textWidth - 10) / 2
	height := min(200, (bottom-p.y)/float64((len(measures)+1)/2)-spacing)
	for pair := range slices.Chunk(measures, 2) {
		for i, m := range pair {
			x, y, tone := margin+float64(i)*(width+spacing), p.y, diagram.Tone(m.Status)
			value, target := m.Words(r.subject.Language)
			p.fill(x, y, width, height, 8, shadesOf(tone).tint)
			p.block(x+14, y+10, width-28, m.NameIn(r.subject.Language), font{11, true, black}, 2)
			p.block(x+14, y+38, width-28, cmp.Or(value, gap), font{24, true, black}, 1)
			p.verdict(x+14, y+72, r.status(m.Status), tone, font{10, true, black})
			p.writeRight(x+width-14, y+73, target, font{9, false, grey})
			p.paint(r.sparkline(m).Draw((width-28)/pixel, (height-104)/pixel), x+14, y+94, pixel)
		}
		p.y += height + spacing
	}
}
