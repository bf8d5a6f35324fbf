package ingest_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// endless repeats a text, and counts what was taken of it.
type endless struct {
	text  string
	taken int
}

func (e *endless) Read(p []byte) (n int, _ error) {
	for n < len(p) {
		n += copy(p[n:], e.text[(e.taken+n)%len(e.text):])
	}
	e.taken += n
	return n, nil
}

// zipped makes a workbook of one sheet, whose part declares the given size.
func zipped(tb testing.TB, sheet string, declared uint64) string {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range map[string]string{
		"xl/workbook.xml":            `<workbook><sheets><sheet name="Data" id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Target="sheet.xml"/></Relationships>`,
		"xl/sheet.xml":               sheet,
	} {
		header := &zip.FileHeader{Name: name, CompressedSize64: uint64(len(content)), UncompressedSize64: uint64(len(content))}
		if name == "xl/sheet.xml" && declared > 0 {
			header.UncompressedSize64 = declared
		}
		part, err := archive.CreateRaw(header)
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return file.String()
}

func TestLimits(t *testing.T) {
	t.Parallel()
	model := modelOf(t)
	for _, c := range []struct{ name, start, repeated, want string }{
		{"JSON", `[{"a": "`, strings.Repeat("x", 4096), "larger than 64 MiB"},
		{"a row", "item,2024\n\"", strings.Repeat("x", 4096), "row 2 is longer than 1 MiB"},
		{"columns", strings.Repeat(",", 20000) + "1\n", "", "more than 16384 columns"},
		{"cells", "", strings.Repeat(",", 16000) + "\n", "more than 5000000 cells"},
		{"rows", tidy + strings.Repeat("a,2024,sales,1\n", 60), strings.Repeat("\n", 4096), "more than 10000000 rows"},
		{"JSON depth", strings.Repeat("[", 100_000), "", "JSON is nested more than 64 levels"},
		{"XML depth", strings.Repeat("<a>", 100_000), "", "XML is nested more than 64 levels"},
		{"depth in a workbook", zipped(t, strings.Repeat("<a>", 100), 0), "", "XML is nested more than 64 levels"},
		{"unzipped size", zipped(t, "<worksheet/>", 1<<40), "", "unpacks to more than 256 MiB"},
		{"a sparse sheet", zipped(t, "<s>"+strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 400)+"</s>", 0), "", "more than 5000000 cells"},
	} {
		t.Run(c.name, func(t *testing.T) {
			file, rest := io.Reader(strings.NewReader(c.start)), &endless{text: c.repeated}
			if c.repeated != "" {
				file = io.MultiReader(file, rest)
			}
			_, err := ingest.Read("big", file, model, ingest.Options{NewEntities: true})
			if refused, ok := errors.AsType[*ingest.Error](err); !ok || !refused.TooLarge || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %q", err, c.want)
			}
			if rest.taken > 80<<20 {
				t.Errorf("%d bytes were read before the refusal", rest.taken)
			}
		})
	}
}

func TestAPartLargerThanItDeclaresIsRefused(t *testing.T) {
	t.Parallel()
	scene{file: zipped(t, "<s>"+strings.Repeat("<row/>", 10_000)+"</s>", 10), refused: "damaged"}.check(t)
}

func TestABrokenDownloadYieldsNothing(t *testing.T) {
	t.Parallel()
	for _, rows := range []int{1, 20_000} {
		file := io.MultiReader(strings.NewReader(tidy+strings.Repeat("a,2024,sales,1\n", rows)), iotest.ErrReader(io.ErrUnexpectedEOF))
		if result, err := ingest.Read("file", file, modelOf(t), ingest.Options{NewEntities: true}); !errors.Is(err, io.ErrUnexpectedEOF) || result != nil {
			t.Errorf("%d rows: got %v, want the reader's error", rows, err)
		}
	}
}
