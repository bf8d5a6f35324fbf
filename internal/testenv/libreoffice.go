package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Calc converts workbooks with LibreOffice, in a profile of its own.
type Calc struct{ program, dir string }

// alwaysRecalculate overrides Calc's default, which is to trust the values stored in a file.
const alwaysRecalculate = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`

// NewCalc finds LibreOffice. It starts nothing yet.
func NewCalc(tb testing.TB) Calc {
	tb.Helper()
	calc := Calc{program: Require(tb, "soffice", "libreoffice"), dir: tb.TempDir()}
	user := filepath.Join(calc.dir, "profile", "user")
	must(tb, os.MkdirAll(user, 0o700))
	must(tb, os.WriteFile(filepath.Join(user, "registrymodifications.xcu"), []byte(alwaysRecalculate), 0o600))
	return calc
}

// Recalculate has Calc open an XLSX workbook, compute its formulas and save it again.
func (c Calc) Recalculate(tb testing.TB, workbook []byte) []byte {
	tb.Helper()
	in, out := filepath.Join(c.dir, "book.xlsx"), filepath.Join(c.dir, "out")
	must(tb, os.WriteFile(in, workbook, 0o600))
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
