package journal

import (
	"math/bits"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// A sum keeps its three largest postings, or only one where there are many sums.
const fewPostings, manySums = 3, 50_000

type sumKey struct {
	month   kpi.Month
	account int32
	names   [dimensions]int32
	phase   int32
}

func (k *sumKey) hash() uint64 {
	a := uint64(uint32(k.month))<<32 | uint64(uint32(k.account<<2|k.phase))
	b := uint64(uint32(k.names[byPartner]))<<32 | uint64(uint32(k.names[byCentre])^uint32(k.names[byOrder])*0x9e3779b1)
	high, low := bits.Mul64(a^0xa0761d6478bd642f, b^0xe7037ed1a0b428db)
	return high ^ low
}

type sum struct {
	sumKey
	value books.Money
	// floor is the size of the smallest posting kept, once there is no room for more.
	floor books.Money
	row   int32 // its first
}

// kept is one of the largest postings of a sum. The zero kept is none.
type kept struct {
	amount books.Money
	row    int32
	date   date
	note   note
}

func (k kept) outranks(other kept) bool {
	return k.amount.Abs() > other.amount.Abs() || k.amount.Abs() == other.amount.Abs() && k.row < other.row
}

// sums is a hash table with few pointers, so that the collector need not look into it.
type sums struct {
	// Each month has an index of its own, which stays in the cache while a journal is in that month.
	indexes map[kpi.Month]*sumIndex
	index   *sumIndex // the last one used
	list    []sum
	keeps   int
	largest []kept // keeps for each sum
	notes   []byte
	// compactAt is the length of notes at which those of displaced postings are dropped.
	compactAt int
}

type sumIndex struct {
	month kpi.Month
	slots []int32 // places in the list, counted from 1
	used  int
}

func newSums() sums {
	return sums{indexes: map[kpi.Month]*sumIndex{}, index: &sumIndex{month: -1}, keeps: fewPostings, compactAt: 1 << 20}
}

func (t *sums) find(key *sumKey, row int32) int {
	if t.index.month != key.month {
		if t.indexes[key.month] == nil {
			t.indexes[key.month] = &sumIndex{month: key.month, slots: make([]int32, 16)}
		}
		t.index = t.indexes[key.month]
	}
	slots := t.index.slots
	mask := uint64(len(slots) - 1)
	at := key.hash() & mask
	for ; slots[at] != 0; at = (at + 1) & mask {
		if i := int(slots[at] - 1); t.list[i].sumKey == *key {
			return i
		}
	}
	t.list = append(withRoom(t.list, 1, mostSums), sum{sumKey: *key, row: row})
	t.largest = withRoom(t.largest, t.keeps, mostSums)[:len(t.largest)+t.keeps]
	slots[at] = int32(len(t.list))
	t.index.used++
	if 3*t.index.used > len(slots) {
		t.index.grow(t.list)
	}
	return len(t.list) - 1
}

// withRoom grows a slice fourfold up to its likely limit. Append would grow it by a quarter, and so copy it five times over.
func withRoom[T any](s []T, more, limit int) []T {
	if len(s)+more <= cap(s) {
		return s
	}
	return append(make([]T, 0, max(min(4*len(s), limit), len(s)*5/4)+more), s...)
}

func (x *sumIndex) grow(list []sum) {
	slots := make([]int32, 2*len(x.slots))
	mask := uint64(len(slots) - 1)
	for _, place := range x.slots {
		if place == 0 {
			continue
		}
		at := list[place-1].hash() & mask
		for slots[at] != 0 {
			at = (at + 1) & mask
		}
		slots[at] = place
	}
	x.slots = slots
}

func (t *sums) largestOf(i int) []kept { return t.largest[i*t.keeps : (i+1)*t.keeps] }

// offer keeps a posting if it is among the largest of its sum.
func (t *sums) offer(i int, posting kept, notes []byte) {
	largest := t.largestOf(i)
	at := len(largest)
	for at > 0 && posting.outranks(largest[at-1]) {
		at--
	}
	if at == len(largest) || posting.amount == 0 {
		return
	}
	said, displaced := notes[posting.note.at:][:posting.note.size()], largest[len(largest)-1].note
	if posting.note.size() <= displaced.size() {
		posting.note.at = displaced.at
		copy(t.notes[displaced.at:], said)
	} else {
		posting.note.at = uint32(len(t.notes))
		t.notes = append(withRoom(t.notes, len(said), t.compactAt), said...)
	}
	copy(largest[at+1:], largest[at:])
	largest[at] = posting
	t.list[i].floor = largest[len(largest)-1].amount.Abs()
}

// keepOne drops all but the largest posting of each sum.
func (t *sums) keepOne() {
	for i := range t.list {
		t.largest[i] = t.largest[i*t.keeps]
		t.list[i].floor = t.largest[i].amount.Abs()
	}
	clear(t.largest[len(t.list):])
	t.largest, t.keeps = t.largest[:len(t.list)], 1
}

// rebuilt returns the table with one posting a sum, and without the dimensions before the given one.
func (t *sums) rebuilt(from dimension) sums {
	next := newSums()
	next.keeps = 1
	for i, s := range t.list {
		clear(s.names[:from])
		at := next.find(&s.sumKey, s.row)
		next.list[at].value, next.list[at].row = next.list[at].value+s.value, min(next.list[at].row, s.row)
		for _, posting := range t.largestOf(i) {
			next.offer(at, posting, t.notes)
		}
	}
	next.compactAt += 2 * len(next.notes)
	return next
}

func (t *sums) compact() {
	size := uint32(0)
	for _, posting := range t.largest {
		size += posting.note.size()
	}
	notes := make([]byte, 0, 2*size+1<<20)
	for i := range t.largest {
		n := &t.largest[i].note
		start := uint32(len(notes))
		notes, n.at = append(notes, t.notes[n.at:n.at+n.size()]...), start
	}
	t.notes, t.compactAt = notes, cap(notes)-1<<19
}

// activity is what a month holds.
type activity struct {
	postings int // ordinary ones, as are the first and the last
	first    date
	last     date
	// called is the day of its first entry that is called an opening one.
	called         date
	opened         date // the day of its last opening entry
	opens, closes  bool
	imbalance      books.Money
	openingBalance books.Money
}

func (a *activity) note(s *side) {
	switch s.phase {
	case ordinary:
		if a.postings++; a.first == 0 || s.date < a.first {
			a.first = s.date
		}
		a.last, a.imbalance = max(a.last, s.date), a.imbalance+s.amount
	case calledOpening:
		a.imbalance += s.amount
		if a.called == 0 || s.date < a.called {
			a.called = s.date
		}
	case opening:
		a.opens, a.opened, a.openingBalance = true, max(a.opened, s.date), a.openingBalance+s.amount
	case closing:
		a.closes, a.imbalance = true, a.imbalance+s.amount
	}
}

// take adds a writer's sides to the sums.
func (j *Journal) take(sides []side, notes []byte) error {
	t, detail := &j.sums, j.detail.Load()
	var month *activity
	key := sumKey{month: -1}
	for i := range sides {
		s := &sides[i]
		if key.month != s.date.month() {
			key.month = s.date.month()
			if j.months[key.month] == nil {
				j.months[key.month] = &activity{}
			}
			month = j.months[key.month]
		}
		month.note(s)
		j.gross += float64(s.amount.Abs())
		if s.phase == closing {
			continue
		}
		key.account, key.names, key.phase = s.account.id, s.names, int32(s.phase)
		for d := range detail {
			key.names[d] = 0
		}
		at := t.find(&key, s.row)
		found := &t.list[at]
		found.value, found.row = found.value+s.amount, min(found.row, s.row)
		if s.amount.Abs() >= found.floor && !s.account.role.Payroll {
			t.offer(at, kept{s.amount, s.row, s.date, s.note}, notes)
		}
	}
	return j.keepWithinLimits()
}

// keepWithinLimits gives up detail, but never an amount.
func (j *Journal) keepWithinLimits() error {
	if len(j.sums.list) > manySums && j.sums.keeps > 1 {
		j.sums.keepOne()
	}
	for len(j.sums.list) > mostSums || j.hasTooManyNames() {
		if dimension(j.detail.Load()) == dimensions {
			return fault.PastLimit(message.New("journal.too_many_sums", message.Number("Limit", mostSums)))
		}
		j.sums = j.sums.rebuilt(dimension(j.detail.Add(1)))
	}
	if len(j.sums.notes) > j.sums.compactAt {
		j.sums.compact()
	}
	if j.gross/2 > books.Most*float64(books.Unit) {
		return tooMuch()
	}
	return nil
}

func (j *Journal) hasTooManyNames() bool {
	j.mu.Lock()
	defer j.mu.Unlock()
	for d := dimension(j.detail.Load()); d < dimensions; d++ {
		if len(j.dimensions[d].list) > mostSums {
			return true
		}
	}
	return false
}
