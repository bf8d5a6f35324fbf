// Package pdf finds the letters and the lines on the pages of a PDF, and where they stand.
// It draws nothing and runs nothing, and its memory and time are bounded.
package pdf

import (
	"bytes"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// Document is an open PDF.
type Document struct {
	budget
	data    []byte
	places  map[int]place
	objects map[int]object
	packs   map[int]*pack
	fonts   map[int]*font
	trailer map[string]object
	cipher  *cipherKey
	pages   []pageNode
	loading int // how many objects wait for another to load
}

// place is an offset in the file, or else the object stream that holds an object.
type place struct{ offset, pack int }

// pack is an object stream.
type pack struct {
	data    []byte
	offsets map[int]int
}

func damaged() error { return fault.Refuse(message.New("pdf.damaged")) }

// Open finds the pages of a PDF. Reading is refused once the deadline has passed.
func Open(data []byte, deadline time.Time) (*Document, error) {
	data = data[max(bytes.Index(data[:min(len(data), 1024)], []byte("%PDF-")), 0):]
	// A file that was cut short may have lost pages or later corrections, so it is not mended.
	if !bytes.Contains(data[max(len(data)-64<<10, 0):], []byte("%%EOF")) {
		return nil, damaged()
	}
	for _, index := range []func(*Document) bool{(*Document).readIndex, (*Document).rebuildIndex} {
		d := &Document{
			budget: budget{deadline: deadline}, data: data, places: map[int]place{}, objects: map[int]object{},
			packs: map[int]*pack{}, fonts: map[int]*font{}, trailer: map[string]object{},
		}
		found := index(d) && d.findPages()
		if d.err != nil {
			return nil, d.err
		}
		if found {
			return d, nil
		}
	}
	return nil, damaged()
}

func (d *Document) lexerAt(offset int) *lexer {
	return &lexer{data: d.data, at: min(max(offset, 0), len(d.data)), budget: &d.budget, references: true}
}

// resolve follows a reference. One that leads back to itself is null.
func (d *Document) resolve(o object) object {
	if o.kind != reference {
		return o
	}
	id := o.integer()
	if known, ok := d.objects[id]; ok {
		return known
	}
	at, listed := d.places[id]
	if !listed || !d.allows(d.loading < maxDepth) || !d.hold(2) {
		return object{}
	}
	d.objects[id] = object{}
	d.loading++
	var found object
	if at.pack != 0 {
		found = d.unpack(at.pack, id)
	} else if stated, o := d.objectAt(at.offset); stated == id {
		found = o
	}
	found = d.resolve(found)
	d.loading--
	d.objects[id] = found
	return found
}

// get follows a path of keys.
func (d *Document) get(o object, path ...string) object {
	o = d.resolve(o)
	for _, key := range path {
		o = d.resolve(o.keys[key])
	}
	return o
}

// list returns the items of an array, or any other value alone.
func (d *Document) list(o object) []object {
	switch o = d.resolve(o); o.kind {
	case null:
		return nil
	case array:
		return o.items
	default:
		return []object{o}
	}
}

// objectAt reads "12 0 obj" and what follows. The id is -1 if no object stands there.
func (d *Document) objectAt(offset int) (id int, o object) {
	l := d.lexerAt(offset)
	number, generation := l.next(), l.next()
	l.skipSpace()
	if number.kind != numeric || generation.kind != numeric || !l.take("obj") {
		return -1, object{}
	}
	o = l.next()
	l.skipSpace()
	if o.kind != dictionary || !l.take("stream") {
		return number.integer(), o
	}
	l.take("\r")
	l.take("\n")
	rest := d.data[l.at:]
	size := d.get(o, "Length").integer()
	if size <= 0 || size > len(rest) || !bytes.Contains(rest[size:min(size+16, len(rest))], []byte("endstream")) {
		size = len(bytes.TrimSuffix(rest[:max(bytes.Index(rest, []byte("endstream")), 0)], []byte("\n")))
		d.inTime()
	}
	o.stream = &stream{rest[:size], number.integer(), generation.integer()}
	return number.integer(), o
}

func (d *Document) pack(id int) *pack {
	if d.packs[id] == nil {
		p := &pack{offsets: map[int]int{}}
		d.packs[id] = p
		o := d.resolve(object{kind: reference, number: float64(id)})
		p.data, _ = d.content(o)
		d.hold(len(p.data) / bytesPerValue)
		l, first := &lexer{data: p.data, budget: &d.budget}, d.get(o, "First").integer()
		for range d.get(o, "N").integer() {
			member, offset := l.next(), l.next()
			if offset.kind != numeric {
				break
			}
			p.offsets[member.integer()] = min(max(first+offset.integer(), 0), len(p.data))
		}
		d.hold(len(p.offsets) / 4)
	}
	return d.packs[id]
}

func (d *Document) unpack(packID, id int) object {
	p := d.pack(packID)
	offset, held := p.offsets[id]
	if !held {
		return object{}
	}
	return (&lexer{data: p.data, at: offset, budget: &d.budget, references: true}).next()
}

// readIndex reads the cross-reference sections, of which the newest comes first and wins.
func (d *Document) readIndex() bool {
	const marker = "startxref"
	at := bytes.LastIndex(d.data, []byte(marker))
	if at < 0 {
		return false
	}
	seen := map[int]bool{}
	for offsets := []int{d.lexerAt(at + len(marker)).next().integer()}; len(offsets) > 0; offsets = offsets[1:] {
		if seen[offsets[0]] {
			continue
		}
		seen[offsets[0]] = true
		trailer := d.readSection(offsets[0])
		if trailer.kind != dictionary {
			return false
		}
		for _, key := range []string{"XRefStm", "Prev"} {
			if offset := trailer.keys[key].integer(); offset > 0 {
				offsets = append(offsets, offset)
			}
		}
		d.addTrailer(trailer, false)
	}
	return d.unlock()
}

func (d *Document) addTrailer(trailer object, newer bool) {
	for _, key := range []string{"Root", "Encrypt", "ID"} {
		if value := trailer.keys[key]; value.kind != null && (newer || d.trailer[key].kind == null) {
			d.trailer[key] = value
		}
	}
}

func (d *Document) addPlace(id int, at place) {
	if _, newer := d.places[id]; !newer && d.allows(len(d.places) < 2*maxValues) {
		d.places[id] = at
	}
}

func (d *Document) readSection(offset int) (trailer object) {
	l := d.lexerAt(offset)
	if !l.next().is("xref") {
		return d.readStreamSection(offset)
	}
	for {
		first := l.next()
		if first.kind != numeric {
			return l.next()
		}
		for i := range l.next().integer() {
			at, _, use := l.next(), l.next(), l.next()
			if use.is("n") {
				d.addPlace(first.integer()+i, place{offset: at.integer()})
			} else if !use.is("f") {
				return object{}
			}
		}
	}
}

func (d *Document) readStreamSection(offset int) object {
	_, o := d.objectAt(offset)
	rows, ok := d.content(o)
	widths, ranges := o.keys["W"].items, o.keys["Index"].items
	if !ok || len(widths) != 3 {
		return object{}
	}
	a, b, c := widths[0].integer(), widths[1].integer(), widths[2].integer()
	if min(a, b-1, c) < 0 || max(a, b, c) > 8 {
		return object{}
	}
	if ranges == nil {
		ranges = []object{{}, o.keys["Size"]}
	}
	for ; len(ranges) >= 2; ranges = ranges[2:] {
		for i := 0; i < ranges[1].integer() && len(rows) >= a+b+c && d.step(); i++ {
			switch use, value := bigEndian(string(rows[:a])), bigEndian(string(rows[a:a+b])); {
			case use == 1 || a == 0:
				d.addPlace(ranges[0].integer()+i, place{offset: value})
			case use == 2:
				d.addPlace(ranges[0].integer()+i, place{pack: value})
			}
			rows = rows[a+b+c:]
		}
	}
	return o
}

func bigEndian(code string) (n int) {
	for i := range len(code) {
		n = (n<<8 | int(code[i])) & 0xffffffff
	}
	return n
}

var objectStart = lazy.MustCompile(`(\d{1,9})\s+\d{1,5}\s+obj$`)

// rebuildIndex searches for the objects of a file whose offsets are wrong, as a change of line ends leaves them.
func (d *Document) rebuildIndex() bool {
	var packs []int
	for at := 0; d.step(); {
		next := bytes.Index(d.data[at:], []byte("obj"))
		if next < 0 {
			break
		}
		at += next + len("obj")
		from := max(at-24, 0)
		found := objectStart.FindSubmatchIndex(d.data[from:at])
		if found == nil || !d.allows(len(d.places) < maxValues) {
			continue
		}
		id, _ := strconv.Atoi(string(d.data[from+found[2] : from+found[3]])) // at most nine digits
		d.places[id] = place{offset: from + found[0]}
		held := d.values
		switch o := d.lexerAt(at).next(); o.keys["Type"].text {
		case "XRef":
			d.addTrailer(o, true)
		case "ObjStm":
			packs = append(packs, id)
		}
		d.values = held
	}
	if at := bytes.LastIndex(d.data, []byte("trailer")); at >= 0 {
		d.addTrailer(d.lexerAt(at+len("trailer")).next(), true)
	}
	if !d.unlock() {
		return false
	}
	for _, id := range packs {
		for member := range d.pack(id).offsets {
			if at, known := d.places[member]; !known || at.offset < d.places[id].offset {
				d.places[member] = place{pack: id}
			}
		}
	}
	return true
}
