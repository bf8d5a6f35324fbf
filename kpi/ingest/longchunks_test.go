package ingest_test

import (
	"bytes"
	"errors"
	"io"
	"testing"
	"testing/iotest"

	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

type panickingReader struct{}

func (panickingReader) Read([]byte) (int, error) { panic("a bug") }

// A long file is read on other goroutines.
func TestTroubleFarIntoALongFileReachesTheCaller(t *testing.T) {
	model := modelOf(t)
	file := longFile(model, 12, 120)
	rows := bytes.Count(file, []byte("\n"))
	read := func(rest io.Reader) (*ingest.Result, error) {
		return ingest.Read("file", io.MultiReader(bytes.NewReader(file), rest), model, ingest.Options{NewEntities: true})
	}
	if result, err := read(bytes.NewReader(nil)); err != nil || result.Facts.Len() != rows-1 {
		t.Fatalf("%d rows are not all read: %v", rows, err)
	}
	_, err := read(bytes.NewReader([]byte("a,b,c,d\n")))
	if refused, ok := errors.AsType[*ingest.Error](err); !ok || refused.Origin.Row != rows+1 {
		t.Errorf("a bad row %d gives %v", rows+1, err)
	}
	if _, err := read(iotest.ErrReader(io.ErrUnexpectedEOF)); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a broken download gives %v", err)
	}
	defer func() {
		if cause := recover(); cause != "a bug" {
			t.Errorf("recovered %v", cause)
		}
	}()
	_, _ = read(panickingReader{})
}
