package service

import (
	"bytes"
	"io"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/safecsv"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// WriteLines writes lines as CSV for programs: with commas and decimal points in any language, and no byte-order mark.
func WriteLines(w io.Writer, found analysis.Lines) error {
	rows := [][]safecsv.Cell{safecsv.Texts("key", "label", "value", "base", "change")}
	for _, line := range found.Lines {
		rows = append(rows, append(safecsv.Texts(line.Key, line.Label), safecsv.Number(line.Value), safecsv.Number(line.Base), safecsv.Number(line.Change)))
	}
	return writePlainCSV(w, rows)
}

func writePlainCSV(w io.Writer, rows [][]safecsv.Cell) error {
	var text bytes.Buffer
	if err := safecsv.Write(&text, locale.English, rows); err != nil {
		return err
	}
	_, err := w.Write(bytes.TrimPrefix(text.Bytes(), []byte("\ufeff")))
	return err
}
