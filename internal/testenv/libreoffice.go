package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Calc converts workbooks with LibreOffice, in a profile of its own.
type Calc struct{ program, dir string }

// NewCalc finds LibreOffice. It starts nothing yet.
func NewCalc(tb testing.TB) Calc {
	tb.Helper()
	return Calc{program: Require(tb, "soffice", "libreoffice"), dir: tb.TempDir()}
}

// Recalculate has Calc open an XLSX workbook, compute its formulas and save it again.
func (c Calc) Recalculate(tb testing.TB, workbook []byte) []byte {
	tb.Helper()
	in, out := filepath.Join(c.dir, "book.xlsx"), filepath.Join(c.dir, "out")
	if err := os.WriteFile(in, workbook, 0o600); err != nil {
		tb.Fatal(err)
	}
	output, err := exec.CommandContext(tb.Context(), c.program, "-env:UserInstallation=file://"+filepath.ToSlash(c.dir)+"/profile",
		"--headless", "--convert-to", "xlsx", "--outdir", out, in).CombinedOutput()
	if err != nil {
		tb.Fatalf("LibreOffice: %v\n%s", err, output)
	}
	saved, err := os.ReadFile(filepath.Join(out, "book.xlsx"))
	if err != nil {
		tb.Fatalf("LibreOffice saved nothing: %v\n%s", err, output)
	}
	return saved
}
