package format

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

// LibreOffice saved the XLS and the ODS.
func TestOneWorkbookInEveryFormat(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"statement.xml", "statement.xls", "statement.ods", "statement.xlsx"} {
		t.Run(name, func(t *testing.T) {
			expect(t, fixture(t, name), `
== Výkaz
*Položka|2024-12-31|2023-12
Tržby|1200.5|1100
..Náklady|-700|-650
*Zisk|500.5|450
Marže|0.25
Plzeň|A|1
Plzeň|B|2
== Skrytý (hidden)
x`)
		})
	}
}

// biff writes records from ids and their data in turn.
func biff(records ...any) (stream []byte) {
	for ; len(records) > 0; records = records[2:] {
		data := records[1].(string)
		stream = binary.LittleEndian.AppendUint16(stream, uint16(records[0].(int)))
		stream = append(binary.LittleEndian.AppendUint16(stream, uint16(len(data))), data...)
	}
	return stream
}

func eight(value float64) string {
	return string(binary.LittleEndian.AppendUint64(nil, math.Float64bits(value)))
}

var (
	excel95 = biff(0x809, "\x00\x05\x10\x00\x00\x00\x00\x00", 0x42, "\xe2\x04", 0x22, "\x01\x00", 0xe0, "\x00\x00\x00\x00", 0xe0, "\x00\x00\x0e\x00",
		0x203, "\x00\x00\x01\x00\x01\x00"+eight(44195), 0x204, "\x01\x00\x00\x00\x00\x00\x05\x00Tr\x9eby", 0x27e, "\x01\x00\x01\x00\x00\x00\xe7\xc0\x00\x00", 0x0a, "")
	// Its string goes on in wider letters in another record, and its sum stores 0.
	excel97 = biff(0x809, "\x00\x06\x10\x00"+strings.Repeat("\x00", 12), 0xfc, "\x01\x00\x00\x00\x01\x00\x00\x00\x05\x00\x00Tr", 0x3c, "\x01\x7e\x01b\x00y\x00",
		0xfd, "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00", 0xbd, "\x00\x00\x01\x00\x00\x00\x0a\x00\x00\x00\x00\x00\xee\xff\xff\xff\x02\x00",
		0x06, "\x00\x00\x03\x00\x00\x00"+eight(0)+"\x00\x00\x00\x00\x00\x00\x0d\x00\x25\x00\x00\x00\x00\x01\xc0\x02\xc0\x19\x10\x00\x00", 0x0a, "")
)

func TestOldWorkbooks(t *testing.T) {
	t.Parallel()
	expect(t, excel95, "==\n|2024-12-31\nTržby|123.45")
	expect(t, excel97, "==\nTržby|2|-5|-3")
	expectRefusal(t, excel97[:len(excel97)-4], "file.damaged")
	expectRefusal(t, biff(0x809, strings.Repeat("\x00", 16), 0x2f, "\x01\x00", 0x0a, ""), "file.password")
	whole := fixture(t, "statement.xls")
	expectRefusal(t, whole[:len(whole)/2], "file.damaged")
	looped := bytes.Clone(whole)
	clear(looped[512:1024]) // every sector leads to the first
	expectRefusal(t, looped, "file.damaged")
}

func xlsxOf(tb testing.TB, rows string) []byte {
	tb.Helper()
	return zipOf(tb, "xl/workbook.xml", `<workbook><sheet name="My data" id="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels", `<r><r Id="1" Target="s.xml"/></r>`, "xl/s.xml", "<s>"+rows+"</s>")
}

func withFormula(formula string) string {
	return `<row><c><v>10</v></c><c><v>0.1</v></c><c><v>0.2</v></c><c t="str"><v>x</v></c><c t="str"><v>7</v></c></row><row><c><f>` + formula + `</f><v>0</v></c></row>`
}

func TestFormulasThatWereNeverCalculated(t *testing.T) {
	t.Parallel()
	const unknown = "=…"
	for formula, want := range map[string]string{
		"(A1)+(B1)-(Z9)": "10.1", "B1+C1": "0.3", "B1+C1-0.3": "0", "-2^2*3%": "0.12", "1234.50": "1234.5", "SUM(A1:D1,$A$1)": "20.3",
		"ROUND(SUM(B1:C1)*1.05,2)": "0.32", "'My data'!A1/4": "2.5", "IF(Z9=0,0,A1/Z9)": "0", "IF(A1&gt;=10,1,2)": "1", "IFERROR(1/0,5)": "5",
		"SUBTOTAL(9,A1:C1)": "10.3", "MAX(A1:C1)-MIN(A1:C1)+ABS(-1)": "10.9", "D1": "x", "A1/0": "#DIV/0!",
		"A2+1": unknown, "SUM(A1:E1)": unknown, "D1+1": unknown, "VLOOKUP(A1,A1:C1,2)": unknown, "Other!A1": unknown, "SUM(A:A)": unknown, "(1": unknown,
		strings.Repeat("(", 100_000): unknown,
	} {
		t.Run(fmt.Sprintf("%.30s", formula), func(t *testing.T) { expect(t, xlsxOf(t, withFormula(formula)), "== My data\n10|0.1|0.2|x|7\n"+want) })
	}
	expect(t, xlsxOf(t, `<row><c><v>1</v></c><c><v>2</v></c></row><row><c><f t="shared" si="0">A1+$A$1</f><v>0</v></c><c><f t="shared" si="0"/><v>0</v></c></row>`), "== My data\n1|2\n2|3")
	// One real result shows that the zeros are real too.
	expect(t, xlsxOf(t, `<row><c><f>NOW()</f><v>0</v></c><c><f>1+1</f><v>2</v></c><c><f>B1*2</f></c></row>`), "== My data\n0|2|4")
	expect(t, []byte(`<Workbook><Worksheet Name="S"><Row><Cell><Data Type="Number">4</Data></Cell><Cell Formula="=RC[-1]*R1C1"/></Row></Worksheet></Workbook>`), "== S\n4|16")
	expect(t, odsOf(t, `<table-row><table-cell value="4" number-columns-repeated="2"/><table-cell formula="of:=SUM([.A1:.B1];[$S.A1])" value="0"/></table-row>`), "== S\n4|4|12")
}

func odsOf(tb testing.TB, rows string) []byte {
	tb.Helper()
	return zipOf(tb, "META-INF/manifest.xml", "<m/>", "content.xml", `<spreadsheet><table name="S">`+rows+`</table></spreadsheet>`)
}

func TestOneTextOfXMLIsBounded(t *testing.T) {
	t.Parallel()
	expectRefusal(t, []byte("<Workbook>"+strings.Repeat("x", 33<<20)), "file.long_text")
}

func TestRepeatsOfAnODSAreBounded(t *testing.T) {
	t.Parallel()
	expect(t, odsOf(t, `<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16000"/></table-row><table-row><table-cell value="1"/></table-row>`), "== S\n1")
	expectRefusal(t, odsOf(t, `<table-row><table-cell value="1" number-columns-repeated="999999"/></table-row>`), "file.too_wide")
	expectRefusal(t, odsOf(t, `<table-row number-rows-repeated="1000000"><table-cell value="1" number-columns-repeated="16000"/></table-row>`), "file.too_many_cells")
	expectRefusal(t, odsOf(t, `<table-row number-rows-repeated="300"><table-cell value="1" number-columns-repeated="16000"/></table-row>`), "file.too_many_cells")
}

const page = `<html><head><meta charset="iso-8859-2"><title>1</title><style>td{}</style></head><body><h1>Výkaz&nbsp;2024</h1>
<table><tr><td><table>
<tr><th rowspan=2>Položka<th colspan=2>Rok
<tr><th>2024<th>2023
<tr><td style="padding-left: 15pt">Tržby
  z prodeje<sup>1</sup><td>1 200<span style="display:none">9</span><td>1 100
<tr><td>&nbsp;&nbsp;<b>Zisk</b><td><td>(50)
</table></table></body></html>`

func TestWebPages(t *testing.T) {
	t.Parallel()
	encoded, err := charmap.ISO8859_2.NewEncoder().String(page)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, []byte(encoded), "==\nVýkaz\u00a02024\n*Položka|*Rok\n*Položka|*2024|*2023\n...Tržby z prodeje|1 200|1 100\n..*Zisk||(50)")
	expectRefusal(t, []byte(`<div><table><tr><td>PIN<td>1234<td><input type=password></table></div>`), "file.web_page")
	expectRefusal(t, []byte(page[:len(page)-35]), "file.short_html")
	expectRefusal(t, []byte(strings.Repeat("<table><tr><td>", 100)), "file.too_deep")
}
