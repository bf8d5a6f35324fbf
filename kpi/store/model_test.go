package store_test

import (
	"maps"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// model is the store's contract with nothing clever in it: every import in full.
type model struct {
	ids    []int64
	stated map[int64]figures  // by import, without those undone
	said   map[string]figures // by a source's file
	past   map[int64]figures  // by revision
}

func (m *model) inForce() figures {
	f := figures{}
	for _, id := range m.ids {
		maps.Copy(f, m.stated[id])
	}
	return f
}

func differences(a, b figures) (n int) {
	union := maps.Clone(a)
	maps.Copy(union, b)
	for key := range union {
		x, inA := a[key]
		if y, inB := b[key]; inA != inB || x != y {
			n++
		}
	}
	return n
}

func (m *model) put(t *rapid.T, s fixture, f figures) {
	batch := store.Batch{
		Source: rapid.SampledFrom([]string{"", "", "erp", "inbox"}).Draw(t, "source"),
		Name:   rapid.SampledFrom([]string{"1.csv", "2.csv"}).Draw(t, "name"),
		Force:  rapid.IntRange(0, 9).Draw(t, "force") == 9,
		Facts:  f.facts(t, ""),
		DryRun: true,
	}
	before, news, disagreed := m.inForce(), maps.Clone(f), 0
	if who := batch.Source + batch.Name; batch.Source != "" {
		if m.said[who] == nil {
			m.said[who] = figures{}
		}
		for key, value := range f {
			if last, ok := m.said[who][key]; ok && last == value && !batch.Force {
				delete(news, key)
				if held, ok := before[key]; !ok || held != value {
					disagreed++
				}
			}
		}
		maps.Copy(m.said[who], f)
	}
	after := maps.Clone(before)
	maps.Copy(after, news)

	rows, foreseen := s.rows("facts"), s.put(batch)
	batch.DryRun = false
	outcome := s.put(batch)
	changed := differences(before, after)
	same(t, []int{outcome.Changed, foreseen.Changed, int(s.rows("facts") - rows)}, []int{changed, changed, changed})
	same(t, []int{outcome.Disagreed, foreseen.Disagreed}, []int{disagreed, disagreed})
	same(t, outcome.ID == 0, len(news) == 0)
	if earlier, repeated := m.stated[outcome.ID]; repeated {
		same(t, earlier, f)
	} else if outcome.ID != 0 {
		m.ids, m.stated[outcome.ID] = append(m.ids, outcome.ID), news
	}
	if outcome.Revision != 0 {
		m.past[outcome.Revision] = after
	}
}

func (m *model) undo(t *rapid.T, s fixture) {
	if len(m.ids) == 0 {
		return
	}
	id := rapid.SampledFrom(m.ids).Draw(t, "import")
	if _, stands := m.stated[id]; !stands {
		return
	}
	before := m.inForce()
	delete(m.stated, id)
	outcome := s.undo(id)
	same(t, outcome.Changed, differences(before, m.inForce()))
	if outcome.Revision != 0 {
		m.past[outcome.Revision] = m.inForce()
	}
}

func TestAnyHistoryOfImportsAndUndoingsMatchesTheModel(t *testing.T) {
	testenv.QuickProperties(t, 25)
	keys := rapid.SampledFrom([]string{"a/x", "a/y", "a/z", "b/x"})
	files := rapid.MapOfN(keys, rapid.SampledFrom([]float64{0, 1, 2}), 1, 4)
	eachStore(t, func(t *testing.T, s fixture) {
		rapid.Check(t, func(t *rapid.T) {
			for _, table := range []string{"facts", "statements", "books", "imports"} {
				check(t, s.db.Gorm(t.Context()).Exec("DELETE FROM "+table).Error)
			}
			s := fixture{store.New(s.db, store.Options{}), t, s.db}
			replica := fixture{store.New(s.db, store.Options{}), t, s.db}
			m := &model{stated: map[int64]figures{}, said: map[string]figures{}, past: map[int64]figures{}}
			usual := rapid.SliceOfN(files, 2, 2).Draw(t, "usual files")
			t.Repeat(map[string]func(*rapid.T){
				"any file":   func(t *rapid.T) { m.put(t, s, files.Draw(t, "file")) },
				"usual file": func(t *rapid.T) { m.put(t, s, rapid.SampledFrom(usual).Draw(t, "file")) },
				"undo":       func(t *rapid.T) { m.undo(t, s) },
				"":           func(*rapid.T) { replica.expect(m.inForce()) },
			})
			for revision, want := range m.past {
				facts, err := replica.LoadAt(t.Context(), revision, "a", "b")
				check(t, err)
				same(t, figuresOf(facts), want)
			}
		})
	})
}
