package sheet

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// listInChunks takes some rows one by one, and the rest in chunks of a size.
func listInChunks(text string, separator byte, first, size int) (rows []string) {
	s := NewScanner(strings.NewReader(text), separator)
	for len(rows) < first && s.Scan() {
		rows = append(rows, fmt.Sprintf("%d %q", s.Row, s.Fields))
	}
	err := s.Err()
	if len(rows) == first {
		s.ChunkBytes = size
		err = s.InChunks(Chunking{NewReader: func() func(*Chunk) error {
			return func(c *Chunk) error {
				var offsets []int
				before := c.Row
				for offset := 0; c.Scan(); offset = c.Offset() {
					offsets = append(offsets, offset)
				}
				c.AwaitTurn()
				for i, offset := range offsets {
					rows = append(rows, fmt.Sprintf("%d %q", before+1+i, c.FieldsAt(offset)))
				}
				return nil
			}
		}})
	}
	return append(rows, fmt.Sprintf("%+v", err))
}

func TestChunksHoldTheRowsThatTheScannerFinds(t *testing.T) {
	testenv.QuickProperties(t, 3000)
	rapid.Check(t, func(t *rapid.T) {
		pieces := []string{",", ",", "\n", "\n", "\r\n", "\r", `"`, `"`, `""`, "=", " ", "a", "12345678", "č"}
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 10, 80).Draw(t, "text"), "")
		separator := rapid.SampledFrom([]byte(",,, =")).Draw(t, "separator")
		got := listInChunks(text, separator, rapid.IntRange(0, 2).Draw(t, "first"), rapid.IntRange(1, 30).Draw(t, "size"))
		if want := listInChunks(text, separator, len(text)+1, 0); !slices.Equal(got, want) {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestARowTooLongForAChunkIsRefusedInItsPlace(t *testing.T) {
	text := "a\nb\n\"" + strings.Repeat("x\n", fault.MaxRowBytes)
	got := listInChunks(text, ',', 0, 0)
	if want := listInChunks(text, ',', len(text), 0); !slices.Equal(got, want) || !strings.Contains(got[2], "row 3") {
		t.Errorf("got %.200s, want %.200s", got, want)
	}
}
