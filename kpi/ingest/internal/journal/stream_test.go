package journal

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// untidyJournal has a row for each side, and all that makes a row depend on those before it. One in three has a fault.
func untidyJournal(random *rand.Rand) string {
	const header, entries = "Datum;Doklad;Text;Účet;Název účtu;MD;Dal;Firma;Měna;Status", 120
	var out strings.Builder
	pick := func(among ...string) string { return among[random.IntN(len(among))] }
	write := func(row string) { out.WriteString(row + pick("\n", "\n", "\r\n", "\r")) }
	write(header)
	faulty := random.IntN(3 * entries)
	for entry := range entries {
		start := fmt.Sprintf("%d.%d.2024;D%d;%s;", 1+entry%30*27/29, 1+entry/30, entry, pick("Nájem", "\"Trubka 5\"\";\nocel\"", `5" trubka`))
		account := func() string {
			return pick("221000", "311000", "321000", "518000", "521000", "602000", fmt.Sprint(501000+random.IntN(40))) + ";" + pick("", "Účet", "Jiný")
		}
		sum := 0
		for side := range 1 + random.IntN(3) {
			amount := 1 + random.IntN(9)
			sum += amount
			if side > 0 && random.IntN(3) == 0 {
				write(fmt.Sprintf(";;;%s;%d,00;;;CZK;", account(), amount))
			} else {
				write(fmt.Sprintf("%s%s;%d,00;;;%s;", start, account(), amount, pick("CZK", "CZK", "Kč")))
			}
			if extra := pick(header, "", "5.1.2024;N1;;518000;;7,00;;;CZK;draft"); random.IntN(10) == 0 {
				write(extra)
			}
		}
		write(fmt.Sprintf("%s%s;;%d,00;Firma %d;CZK;", start, account(), sum, random.IntN(5)))
		if entry == faulty || entry > faulty && entry%20 == 0 {
			write(start + pick("518000;;1,00;;;CZK;", "518000;;mnoho;;;CZK;", "518000;;0;;;EUR;", "518000;;0;;;CZK;;navíc"))
		}
	}
	return out.String()
}

func closeText(text string, read func(*sheet.Scanner, *layout) (*Journal, error)) (*Closed, error) {
	j, err := read(sheet.NewScanner(strings.NewReader(text), ';'), findLayout(FirstRows([]byte(text), ';', SampleRows)))
	if err != nil {
		return nil, err
	}
	return j.Close(Options{Scale: 1})
}

func TestTinyChunksGiveWhatOneReaderGives(t *testing.T) {
	t.Parallel()
	const journals = 45
	refused := 0
	for seed := range uint64(journals) {
		random := rand.New(rand.NewPCG(seed, 0))
		text := untidyJournal(random)
		want, wantErr := closeText(text, func(_ *sheet.Scanner, l *layout) (*Journal, error) {
			t := prepare(l, Settings{})
			r := t.reader(t.start(Settings{}, t.accounts()))
			if err := r.readCells(t.body); err != nil {
				return nil, err
			}
			return r.j, r.finish()
		})
		got, err := closeText(text, func(s *sheet.Scanner, l *layout) (*Journal, error) {
			s.ChunkBytes = 1 + random.IntN(400)
			return readChunks(s, l, Settings{})
		})
		if !reflect.DeepEqual(err, wantErr) || err == nil && (!reflect.DeepEqual(got.Periods, want.Periods) || !reflect.DeepEqual(got.Warnings, want.Warnings)) {
			t.Errorf("seed %d: the readings differ; chunks end in %v, and one reader in %v", seed, err, wantErr)
		}
		if err != nil {
			refused++
		}
	}
	if refused < journals/6 || refused > journals/2 {
		t.Errorf("%d of %d journals are refused", refused, journals)
	}
}
