package pdf

import (
	"cmp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/encoding/charmap"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

// Unknown is the text of a glyph whose font does not say which letter it is.
const Unknown = "\ufffd"

type font struct {
	bold bool
	// codes is nil in a simple font, whose codes are single bytes.
	codes     *cmap
	toUnicode *cmap
	// texts and widths are by code in a simple font, and by glyph in another.
	texts        map[int]string
	widths       map[int]float64
	defaultWidth float64
	// size corrects the nominal size of a font that is drawn by its own procedures.
	size    float64
	isUTF16 bool
	known   map[int]letter
}

// letter has its width in ems.
type letter struct {
	text  string
	width float64
}

var boldName = lazy.MustCompile(`(?i)bold|black|heavy|demi|[-,]bd`)

func (d *Document) font(listed object) *font {
	if known := d.fonts[listed.integer()]; known != nil && listed.kind == reference {
		return known
	}
	o := d.resolve(listed)
	f := &font{toUnicode: d.readCMap(d.get(o, "ToUnicode")), texts: map[int]string{}, widths: map[int]float64{}, known: map[int]letter{}, size: 1}
	if descendants := d.list(o.keys["DescendantFonts"]); len(descendants) > 0 {
		d.readComposite(f, d.get(o, "Encoding"), descendants[0])
		o = d.resolve(descendants[0])
	} else if o.kind == dictionary {
		d.readEncoding(f, o)
		d.readWidths(f, o)
	}
	f.bold = boldName.MatchString(d.get(o, "BaseFont").text) || d.get(o, "FontDescriptor", "FontWeight").number >= 600
	d.hold((len(f.texts) + len(f.widths)) / 4)
	if listed.kind == reference {
		d.fonts[listed.integer()] = f
	}
	return f
}

// next takes the first letter of a shown text, and returns the length of its code.
func (f *font) next(shown string) (letter, int) {
	size := 1
	if f.codes != nil {
		size = f.codes.codeLength(shown)
	}
	code := bigEndian(shown[:size])
	if known, ok := f.known[code]; ok {
		return known, size
	}
	glyph := code
	if f.codes != nil && f.codes.glyphs != nil {
		glyph, _ = find(f.codes.glyphs, code)
	}
	found := letter{Unknown, f.defaultWidth}
	if width, ok := f.widths[glyph]; ok {
		found.width = width
	}
	switch stated := f.toUnicode.text(code); {
	case isLegible(stated):
		found.text = stated
	case f.isUTF16 && isLegible(string(rune(code))):
		found.text = string(rune(code))
	case isLegible(f.texts[glyph]):
		found.text = f.texts[glyph]
	}
	found.text = plainLetters.Replace(found.text)
	if len(f.known) < 512 {
		f.known[code] = found
	}
	return found, size
}

// A soft hyphen that is drawn is a hyphen, and may be a minus.
var plainLetters = strings.NewReplacer("ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl", "\u00ad", "-", "\u2010", "-", "\u2011", "-", "\u200b", "", "\ufeff", "")

func isLegible(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool {
		return r == unicode.ReplacementChar || unicode.Is(unicode.Co, r) || unicode.IsControl(r) && !unicode.IsSpace(r)
	})
}

var (
	builtInCode = lazy.MustCompile(`dup (\d{1,3}) ?/(\S+) put`)
	pictureFont = lazy.MustCompile(`(?i)symbol|dings|dingbats`)
)

func (d *Document) readEncoding(f *font, o object) {
	const symbolic = 4
	encoding, descriptor := d.get(o, "Encoding"), d.get(o, "FontDescriptor")
	base := encoding.text + d.get(encoding, "BaseEncoding").text
	embedded := descriptor.keys["FontFile"].kind != null || descriptor.keys["FontFile2"].kind != null || descriptor.keys["FontFile3"].kind != null
	ownCodes := embedded && d.get(descriptor, "Flags").integer()&symbolic != 0 || d.get(o, "Subtype").text == "Type3"
	pictures := pictureFont.MatchString(d.get(o, "BaseFont").text)
	for code := ' '; code < 256 && !pictures; code++ {
		switch {
		case base == "WinAnsiEncoding":
			f.texts[int(code)] = string(charmap.Windows1252.DecodeByte(byte(code)))
		case base == "MacRomanEncoding":
			f.texts[int(code)] = string(charmap.Macintosh.DecodeByte(byte(code)))
		case !ownCodes:
			f.texts[int(code)] = standardText(int(code))
		}
	}
	if base == "" && len(f.toUnicode.texts) == 0 {
		program, _ := d.content(d.get(descriptor, "FontFile"))
		for _, entry := range builtInCode.FindAllSubmatch(program[:min(len(program), 16<<10)], 256) {
			code, _ := strconv.Atoi(string(entry[1])) // three digits
			f.texts[code] = glyphText(string(entry[2]))
		}
	}
	code := 0
	for _, item := range d.list(encoding.keys["Differences"]) {
		if item.kind == numeric {
			code = item.integer()
			continue
		}
		f.texts[code&0xff] = cmp.Or(glyphText(item.text), glyphText(strings.TrimSuffix(item.text, "sign"))) // Apple's fonts have a dollarsign
		code++
	}
}

func (d *Document) readWidths(f *font, o object) {
	widths, first, unit := d.list(o.keys["Widths"]), d.get(o, "FirstChar").integer(), 0.001
	if m := d.list(o.keys["FontMatrix"]); len(m) > 0 {
		unit = d.resolve(m[0]).number
	}
	f.defaultWidth = d.get(o, "FontDescriptor", "MissingWidth").number * unit
	sum, used := 0.0, 0.0
	for i, width := range widths[:min(len(widths), 256)] {
		f.widths[first+i] = d.resolve(width).number * unit
		if f.widths[first+i] > 0 {
			sum, used = sum+f.widths[first+i], used+1
		}
	}
	if mean := sum / max(used, 1); d.get(o, "Subtype").text == "Type3" && mean > 0 && (mean < 0.2 || mean > 1.2) {
		f.size = 2 * mean // letters are half an em wide
	}
	if widths != nil {
		return
	}
	core := coreWidths(d.get(o, "BaseFont").text)
	f.defaultWidth = core['n']
	for code, shown := range f.texts {
		for _, r := range shown {
			if b, ok := charmap.Windows1252.EncodeRune(r); ok {
				f.widths[code] += core[b]
			} else {
				f.widths[code] += f.defaultWidth
			}
		}
	}
}

// coreFonts has the widths of the fonts that a file need not describe, by their codes in Windows-1252.
var coreFonts = sync.OnceValue(func() map[string]*[256]float64 {
	fonts, ruler := map[string]*[256]float64{}, fpdf.New("P", "pt", "A4", "")
	for _, family := range []string{"Helvetica", "Times", "Courier"} {
		for _, style := range []string{"", "B"} {
			ruler.SetFont(family, style, 1)
			widths := new([256]float64)
			for code := range widths {
				widths[code] = float64(ruler.GetStringSymbolWidth(string([]byte{byte(code)}))) / 1000
			}
			fonts[family+style] = widths
		}
	}
	return fonts
})

func coreWidths(baseFont string) *[256]float64 {
	key := "Helvetica"
	for _, family := range []string{"Times", "Courier"} {
		if strings.Contains(baseFont, family) {
			key = family
		}
	}
	if boldName.MatchString(baseFont) {
		key += "B"
	}
	return coreFonts()[key]
}

func (d *Document) readComposite(f *font, encoding, descendant object) {
	f.codes, f.defaultWidth = d.readCMap(encoding), 1
	f.isUTF16 = strings.Contains(encoding.text, "UCS2") || strings.Contains(encoding.text, "UTF16")
	if stated := d.get(descendant, "DW"); stated.kind == numeric {
		f.defaultWidth = stated.number / 1000
	}
	const lastGlyph = 0xffff
	for widths := d.list(d.get(descendant, "W")); len(widths) >= 2 && d.inTime(); {
		first, second := d.resolve(widths[0]).integer()&lastGlyph, d.resolve(widths[1])
		if second.kind == array || len(widths) == 2 {
			for i, width := range second.items {
				f.widths[(first+i)&lastGlyph] = d.resolve(width).number / 1000
			}
			widths = widths[2:]
			continue
		}
		width := d.resolve(widths[2]).number / 1000
		for glyph := first; glyph <= min(second.integer(), lastGlyph) && width != f.defaultWidth; glyph++ {
			f.widths[glyph] = width
		}
		widths = widths[3:]
	}
	if len(f.toUnicode.texts)+len(f.toUnicode.ranges) == 0 && d.get(descendant, "CIDToGIDMap").stream == nil {
		program, _ := d.content(d.get(descendant, "FontDescriptor", "FontFile2"))
		f.readProgram(program)
	}
}

// readProgram asks an embedded TrueType font for the glyph of each Latin letter and sign.
func (f *font) readProgram(program []byte) {
	parsed, err := sfnt.Parse(program)
	if err != nil {
		return
	}
	var buffer sfnt.Buffer
	for _, block := range [][2]rune{{0x20, 0x17f}, {0x2010, 0x2026}, {0x20a0, 0x20bf}, {0x2212, 0x2212}, {0xfb00, 0xfb04}} {
		for r := block[0]; r <= block[1]; r++ {
			if glyph, err := parsed.GlyphIndex(&buffer, r); err == nil && glyph != 0 && f.texts[int(glyph)] == "" {
				f.texts[int(glyph)] = string(r)
			}
		}
	}
}
