package pdf

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

// state is the part of the graphics state that moves or hides text.
type state struct {
	ctm                          matrix
	clip                         Box
	font                         *font
	size, stretch, leading, rise float64
	letterSpacing, wordSpacing   float64
	mode                         int
	ink
}

// printer follows the operators of a page, and notes what they would print.
type printer struct {
	*Document
	state
	page        *Page
	saved       []state
	line, caret matrix
	path        []Box
	x, y        float64
	clipping    bool
	forms       []*stream
	grounds     []ground
	pictures    float64 // their area
	broken      bool
}

// operands are read from the last, so that stray ones do no harm.
type operands []object

func (o operands) last(n int) operands {
	if len(o) < n {
		return make(operands, n)
	}
	return o[len(o)-n:]
}

func (o operands) one() float64 { return o.last(1)[0].number }

func (o operands) two() (float64, float64) { return o.last(2)[0].number, o.one() }

var inlineImageEnd = lazy.MustCompile(`\sEI(?:\s[\s -~]{0,8}$|\s[\s -~]{8}|$)`)

func (p *printer) run(content []byte, resources object) {
	own := &budget{deadline: p.deadline} // operands are not kept, so they are counted apart
	l := &lexer{data: content, budget: own}
	var given operands
	for token := l.next(); token.kind != end && p.step(); token = l.next() {
		switch {
		case token.kind != keyword:
			given = append(given[max(len(given)-8, 0):], token)
			continue
		case token.text == "ID":
			size := len(content) - l.at
			if found := inlineImageEnd.FindIndex(content[l.at:]); found != nil {
				size = found[0]
			}
			l.at += size
			p.printPicture()
		case token.text == "Do":
			p.printObject(p.get(resources, "XObject", given.last(1)[0].text), resources)
		case token.text == "gs":
			p.setOpacity(p.get(resources, "ExtGState", given.last(1)[0].text, "ca"))
		case token.text == "Tf":
			p.state.font, p.size = p.Document.font(p.get(resources, "Font").keys[given.last(2)[0].text]), given.one()
		default:
			p.setColour(token.text, given)
			p.draw(token.text, given)
			p.write(token.text, given)
		}
		given, own.values = given[:0], 0
	}
	p.fail(own.err)
}

func (p *printer) printObject(o, resources object) {
	if p.get(o, "Subtype").text == "Image" {
		p.printPicture()
	} else if o.stream != nil {
		p.printForm(o, resources)
	}
}

func (p *printer) printForm(form, resources object) {
	if !p.allows(len(p.forms) < 16) || slices.Contains(p.forms, form.stream) {
		return
	}
	content, whole := p.content(form)
	p.broken = p.broken || !whole
	if own := form.keys["Resources"]; own.kind != null {
		resources = own
	}
	outer, saved, held := p.state, p.saved, len(content)/bytesPerValue
	p.forms, p.saved = append(p.forms, form.stream), nil
	p.ctm = p.matrix(p.list(form.keys["Matrix"])).then(p.ctm)
	p.hold(held)
	p.run(content, resources)
	p.hold(-held)
	p.state, p.saved, p.forms = outer, saved, p.forms[:len(p.forms)-1]
}

// printPicture drops the text under a picture of the whole page, which is where recognition hides its guesses.
func (p *printer) printPicture() {
	covered := p.ctm.box(Box{0, 0, 1, 1})
	p.pictures += covered.area()
	p.addGround(covered, 0)
	if visible := overlap(covered, p.clip); visible.area() > 0.85*p.page.Width*p.page.Height && p.inTime() {
		p.page.Glyphs = slices.DeleteFunc(p.page.Glyphs, func(g Glyph) bool { return visible.holds(g.X, g.Y) })
	}
}

func overlap(a, b Box) Box {
	left, top := max(a.Left, b.Left), max(a.Top, b.Top)
	return Box{left, top, max(min(a.Right, b.Right), left), max(min(a.Bottom, b.Bottom), top)}
}

func (p *printer) draw(operator string, given operands) {
	switch operator {
	case "q":
		if p.allows(len(p.saved) < 10_000) {
			p.saved = append(p.saved, p.state)
		}
	case "Q":
		if last := len(p.saved) - 1; last >= 0 {
			p.state, p.saved = p.saved[last], p.saved[:last]
		}
	case "cm":
		p.ctm = p.matrix(given.last(6)).then(p.ctm)
	case "m", "l", "c", "v", "y":
		x, y := given.two()
		if operator != "m" {
			p.addToPath(Box{p.x, p.y, x, y})
		}
		p.x, p.y = x, y
	case "re":
		x, y := given.last(4)[:2].two()
		width, height := given.two()
		p.addToPath(Box{x, y, x + width, y}, Box{x, y + height, x + width, y + height}, Box{x, y, x, y + height}, Box{x + width, y, x + width, y + height})
	case "sh":
		p.addGround(p.clip, 0)
	case "W", "W*":
		p.clipping = true
	case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n":
		p.endPath(operator != "n", operator != "n" && operator != "S" && operator != "s")
	}
}

const maxRules = 20_000

func (p *printer) addToPath(sides ...Box) {
	for _, side := range sides {
		if len(p.path) < maxRules {
			p.path = append(p.path, p.ctm.box(side))
		}
	}
}

func (p *printer) endPath(painted, filled bool) {
	bounds := Box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, side := range p.path {
		bounds = Box{min(bounds.Left, side.Left), min(bounds.Top, side.Top), max(bounds.Right, side.Right), max(bounds.Bottom, side.Bottom)}
		width, height := side.Right-side.Left, side.Bottom-side.Top
		if painted && min(width, height) < 0.6 && max(width, height) > 4 && len(p.page.Rules) < maxRules {
			p.page.Rules = append(p.page.Rules, side)
		}
	}
	if filled && !p.clear {
		p.addGround(bounds, p.lightness)
	}
	if p.clipping && len(p.path) >= 3 {
		p.clip = overlap(p.clip, bounds)
	}
	p.path, p.clipping = p.path[:0], false
}

func (p *printer) write(operator string, given operands) {
	switch operator {
	case "BT":
		p.line, p.caret = identity, identity
	case "Tm":
		p.line = p.matrix(given.last(6))
		p.caret = p.line
	case "TD":
		p.leading = -given.one()
		p.newLine(given.two())
	case "Td":
		p.newLine(given.two())
	case "T*":
		p.newLine(0, -p.leading)
	case "Tc":
		p.letterSpacing = given.one()
	case "Tw":
		p.wordSpacing = given.one()
	case "Tz":
		p.stretch = given.one() / 100
	case "TL":
		p.leading = given.one()
	case "Ts":
		p.rise = given.one()
	case "Tr":
		p.mode = int(given.one())
	case `"`:
		p.wordSpacing, p.letterSpacing = given.last(3)[:2].two()
		fallthrough
	case "'":
		p.newLine(0, -p.leading)
		fallthrough
	case "Tj":
		p.show(given.last(1))
	case "TJ":
		p.show(given.last(1)[0].items)
	}
}

func (p *printer) newLine(x, y float64) {
	p.line = shift(x, y).then(p.line)
	p.caret = p.line
}

// show prints texts, moved by the numbers between them. Text that is clipped in part is
// kept whole: a spreadsheet cuts a long label so, and a figure must not lose digits.
func (p *printer) show(items []object) {
	const outlined, invisible = 2, 3
	f, first, visible := p.state.font, len(p.page.Glyphs), false
	for _, item := range items {
		if item.kind == numeric {
			p.caret = shift(-item.number/1000*p.size*p.stretch, 0).then(p.caret)
		}
		for shown := item.text; shown != "" && f != nil && p.step(); {
			next, size := f.next(shown)
			m := matrix{p.size * p.stretch, 0, 0, p.size, 0, p.rise}.then(p.caret).then(p.ctm)
			g := Glyph{
				Text: next.text, X: m[4], Y: m[5], Width: next.width * math.Hypot(m[0], m[1]),
				Size: f.size * math.Hypot(m[2], m[3]), Bold: f.bold || p.mode == outlined,
			}
			turns, straight := quarterTurns(m)
			if straight && g.Size > 0.5 && g.Size+math.Abs(g.X)+math.Abs(g.Y)+math.Abs(g.Width) < 1e6 && p.allows(len(p.page.Glyphs) < maxPageGlyphs) {
				g.turns = turns
				p.page.Glyphs = append(p.page.Glyphs, g)
				visible = visible || p.clip.holds(m.apply(next.width/2, 0.3*f.size)) || p.clip.holds(g.X, g.Y)
			}
			advance := next.width*p.size + p.letterSpacing
			if shown[:size] == " " {
				advance += p.wordSpacing
			}
			p.caret, shown = shift(advance*p.stretch, 0).then(p.caret), shown[size:]
		}
	}
	if !visible || p.mode&3 == invisible || p.mode == 0 && p.isUnseen(p.page.Glyphs[first]) {
		p.page.Glyphs = p.page.Glyphs[:first]
	}
}
