package journal

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var sieStart = lazy.MustCompile(`^\s*#(?:FLAGGA|PROGRAM|FORMAT|SIETYP|GEN|KSUMMA)\b`)

// IsSIE reports whether the text is in the Swedish SIE format.
func IsSIE(head []byte) bool { return sieStart.Match(head) }

// sie reads the lines of a SIE file.
type sie struct {
	*writer
	amounts   amounts
	row       int32
	objects   map[[2]string]string // their names, by dimension and number
	years     map[string]*sieYear  // 0 is this one, and -1 the last
	made      date
	voucher   posting
	inVoucher bool
	vouchers  int
	sums      int
}

// ReadSIE reads a SIE file of any type, from its bytes as they are.
func ReadSIE(source io.Reader, s Settings) (*Journal, error) {
	j := newJournal("account balances", cmp.Or(s.Chart, chart.BAS()))
	f := &sie{writer: j.writer(), amounts: newAmounts(number.Convention{Stated: number.Point}), objects: map[[2]string]string{}, years: map[string]*sieYear{}}
	lines := bufio.NewScanner(source)
	lines.Buffer(nil, fault.MaxRowBytes)
	for lines.Scan() {
		f.row++
		if err := cmp.Or(f.read(sieFields(sieText(lines.Bytes()))), f.err); err != nil {
			return nil, err
		}
	}
	switch err := lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return nil, fault.PastLimit(message.New("journal.long_row", message.Int("Row", f.row+1), message.Int("Limit", fault.MaxRowBytes>>20)))
	case err != nil:
		return nil, err
	case f.inVoucher:
		return nil, fault.RefuseAt(j.at(f.row), message.New("journal.cut_short"))
	}
	f.addYears()
	return j, f.finish()
}

// sieText decodes a line. The format prescribes code page 437, but programs write UTF-8 and Windows-1252 too.
func sieText(line []byte) string {
	line = bytes.TrimPrefix(line, []byte("\xef\xbb\xbf"))
	if utf8.Valid(line) {
		return string(line)
	}
	page := charmap.CodePage437
	for _, b := range line {
		if b >= 0xc0 {
			page = charmap.Windows1252
		}
	}
	decoded, _ := page.NewDecoder().Bytes(line)
	return string(decoded)
}

// sieFields splits at blanks. A field may be in quotes, and a list of objects is one field with its opening brace.
func sieFields(line string) (fields []string) {
	for line = strings.TrimSpace(line); line != ""; line = strings.TrimLeft(line, " \t") {
		end := strings.IndexAny(line+" ", " \t")
		switch line[0] {
		case '"':
			for end = 1; end < len(line) && (line[end] != '"' || line[end-1] == '\\'); {
				end++
			}
			fields, line = append(fields, strings.ReplaceAll(line[1:end], `\"`, `"`)), line[min(end+1, len(line)):]
		case '{':
			end = strings.IndexByte(line+"}", '}')
			fields, line = append(fields, line[:end]), line[min(end+1, len(line)):]
		default:
			if brace := strings.IndexByte(line[:end], '{'); brace > 0 {
				end = brace
			}
			fields, line = append(fields, line[:end]), line[end:]
		}
	}
	return fields
}

func (f *sie) read(fields []string) (err error) {
	if len(fields) == 0 {
		return nil
	}
	fields = append(fields, make([]string, 6)...)
	switch tag := strings.ToUpper(fields[0]); tag {
	case "#FNAMN":
		f.j.Company = fields[1]
	case "#VALUTA":
		f.j.Currency = strings.ToUpper(fields[1])
	case "#GEN":
		f.made = parseDate([]byte(fields[1]), false)
	case "#OMFATTN":
		f.j.to = parseDate([]byte(fields[1]), false)
	case "#RAR":
		year := f.year(fields[1])
		year.from, year.to = parseDate([]byte(fields[2]), false), parseDate([]byte(fields[3]), false)
	case "#KONTO":
		_, err = f.j.account(chart.Account{Code: fields[1], Name: fields[2]}, f.row)
	case "#OBJEKT":
		if len(f.objects) < mostSums {
			f.objects[[2]string{fields[1], fields[2]}] = fault.Cut(fields[3], 120)
		}
	case "#IB", "#UB", "#RES":
		err = f.readBalance(tag, fields[1], 0, fields[2], fields[3])
	case "#PSALDO", "#PBUDGET":
		if on := parseDate([]byte(fields[2]+"01"), false); on != 0 && strings.TrimSpace(fields[4]) == "{" {
			err = f.readBalance(tag, fields[1], on.month(), fields[3], fields[5])
		}
	case "#VER":
		err = f.startVoucher(fields)
	case "#TRANS":
		err = f.readTransaction(fields)
	case "}":
		f.end()
		f.inVoucher = false
	}
	return err
}

func (f *sie) startVoucher(fields []string) error {
	f.end()
	f.voucher = posting{date: parseDate([]byte(fields[3]), false), document: []byte(strings.TrimSpace(fields[1] + " " + fields[2])), text: []byte(fields[4])}
	f.inVoucher, f.vouchers = true, f.vouchers+1
	if f.voucher.date == 0 {
		return fault.RefuseAt(f.j.at(f.row), message.New("journal.not_a_date", message.Quoted("Cell", fields[3])))
	}
	return nil
}

func (f *sie) amountOn(code, cell string) (*account, books.Money, error) {
	amount, _, err := f.amounts.read([]byte(cell), func() kpi.Origin { return f.j.at(f.row) })
	if err != nil {
		return nil, 0, err
	}
	a, err := f.j.account(chart.Account{Code: code}, f.row)
	return a, amount, err
}

// sieDimensions are the reserved ones: cost centre, project, customer and supplier.
var sieDimensions = map[string]dimension{"1": byCentre, "6": byOrder, "8": byPartner, "9": byPartner}

func (f *sie) readTransaction(fields []string) error {
	if !f.inVoucher {
		return fault.RefuseAt(f.j.at(f.row), message.New("journal.no_date"))
	}
	a, amount, err := f.amountOn(fields[1], fields[3])
	if err != nil {
		return err
	}
	p := f.voucher
	p.row = f.row
	if text.Trim(fields[5]) != "" {
		p.text = []byte(fields[5])
	}
	for objects := sieFields(strings.TrimPrefix(fields[2], "{")); len(objects) > 1; objects = objects[2:] {
		if d, known := sieDimensions[objects[0]]; known {
			p.names[d] = []byte(cmp.Or(f.objects[[2]string(objects)], objects[1]))
		}
	}
	f.add(a, amount, &p)
	return nil
}
