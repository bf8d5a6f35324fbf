package ingest

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Choice answers a [Question]. It has no effect on a file that does not raise that
// very question, so it can be kept for all later files.
type Choice struct {
	// Question and Answer are IDs.
	Question, Answer string
	// Entity limits the choice to one entity.
	Entity string
	// Size is the question's. The choice does not hold for amounts of quite another size.
	Size float64
	// Remembered marks a choice that was made for an earlier file.
	Remembered bool
}

// nearerThanAThousandfold is the ratio up to which two amounts are taken to be in one unit.
const nearerThanAThousandfold = 30

func areOfOneSize(a, b float64) bool {
	return math.Abs(math.Log(a/b)) < math.Log(nearerThanAThousandfold)
}

func (c Choice) isFor(o *owner) bool { return c.Entity == "" || c.Entity == o.Key }

func questionID(topic ...string) string {
	return fmt.Sprintf("%.5x", sha256.Sum256([]byte(strings.Join(topic, "\n"))))
}

// chosen returns the first answer that has been given to a question, and reports the question as settled.
func (r *reporting) chosen(q Question, o *owner) (Answer, bool) {
	for _, c := range r.opts.Choices {
		if c.Question != q.ID || !c.isFor(o) || c.Size != 0 && !areOfOneSize(c.Size, q.Size) {
			continue
		}
		if given, ok := q.Answer(c.Answer); ok {
			q.Chosen, q.Remembered = c.Answer, c.Remembered
			r.Settled = withQuestion(r.Settled, q, o)
			return given, true
		}
	}
	return Answer{}, false
}

// ask reports a question about figures that have been left out. The owner may be nil.
func (r *reporter) ask(q Question, o *owner) {
	if len(r.Questions) >= mostQuestions && !slices.ContainsFunc(r.Questions, func(asked Question) bool { return asked.ID == q.ID }) {
		r.unsaid++
		return
	}
	r.Questions = withQuestion(r.Questions, q, o)
}

// withQuestion lists a question once, the largest first, and gathers the items and entities that wait for it.
func withQuestion(questions []Question, q Question, o *owner) []Question {
	at := slices.IndexFunc(questions, func(listed Question) bool { return listed.ID == q.ID && listed.Chosen == q.Chosen })
	if at < 0 {
		q.Text = q.Message.Error()
		at, questions = len(questions), append(questions, q)
	}
	listed := &questions[at]
	listed.stake = max(listed.stake, q.stake)
	listed.Items = slices.Compact(slices.Sorted(slices.Values(slices.Concat(listed.Items, q.Items))))
	if o != nil && !slices.Contains(listed.Entities, o.Key) {
		listed.Entities = append(listed.Entities, o.Key)
	}
	slices.SortStableFunc(questions, func(a, b Question) int { return cmp.Compare(b.stake, a.stake) })
	return questions
}
