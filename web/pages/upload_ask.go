package pages

import (
	"cmp"
	"mime/multipart"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// fileQuestion is one of [ingest.Settings], as a question to whoever knows the file.
type fileQuestion struct {
	Key, Field, Value string
	Choices           []link // none for an answer that is typed
	// Asked puts the question in view, and it stays there once it is answered.
	Asked bool
	// Open holds the upload back until there is an answer.
	Open bool
}

// Few reports whether the choices can stand side by side.
func (q *fileQuestion) Few() bool { return len(q.Choices) > 0 && len(q.Choices) <= 4 }

func usualScales() []string { return []string{"1", "1000", "1000000"} }

func fileQuestions(l locale.Language, id string, form *multipart.Form) (questions []*fileQuestion) {
	add := func(key string, name func(value string) string, values ...string) {
		q := &fileQuestion{Key: key, Field: id + "." + key, Asked: slices.Contains(form.Value[id+".asked"], key)}
		q.Value = strings.TrimSpace(cmp.Or(form.Value[q.Field]...))
		if name == nil {
			name = func(value string) string { return l.T("intake.question." + key + "." + value) }
		}
		q.Choices = each(values, func(value string) link { return link{Name: name(value), URL: value, Current: value == q.Value} })
		questions = append(questions, q)
	}
	var months []string
	for month := range 12 {
		months = append(months, strconv.Itoa(month+1))
	}
	add("scale", nil, usualScales()...)
	add("currency", nil)
	add("scenario", func(s string) string { return scenarioName(l, s) }, kpi.Actual, kpi.Budget, kpi.Forecast)
	add("period", nil)
	add("grain", func(g string) string { return l.T("pages.grain." + g) }, "month", "quarter", "half", "year")
	add("year_to_date", nil, "alone", "running")
	add("fiscal_year_start", func(month string) string {
		return l.T("month." + strings.ToLower(time.Month(slices.Index(months, month)+1).String()))
	}, months...)
	add("decimal", nil, "comma", "point")
	add("date_order", nil, "dmy", "mdy")
	add("chart", nil, "czech", "bas", "pcg", "general", "own")
	add("as_of", nil)
	add("side", nil, "receivables", "payables")
	add("sheet", nil)
	add("encoding", nil)
	return questions
}

func settingsFrom(questions []*fileQuestion) (ingest.Settings, error) {
	answer := func(key string) string {
		return questions[slices.IndexFunc(questions, func(q *fileQuestion) bool { return q.Key == key })].Value
	}
	var problems kpi.Problems
	for _, q := range questions {
		if q.Value != "" && len(q.Choices) > 0 && !slices.ContainsFunc(q.Choices, func(c link) bool { return c.Current }) {
			problems.Add(kpi.Path{q.Key}, message.New("problem.not_one_choices", message.Quoted("Value", q.Value)))
		}
	}
	// A choice is a number, and no answer is 0.
	scale, _ := strconv.ParseFloat(answer("scale"), 64)
	start, _ := strconv.Atoi(answer("fiscal_year_start"))
	return ingest.Settings{
		Scale: scale, Currency: strings.ToUpper(answer("currency")), Scenario: answer("scenario"), FiscalYearStart: start,
		Period: answer("period"), Grain: kpi.Grain(answer("grain")), YearToDate: answer("year_to_date") == "running",
		Decimal: answer("decimal"), DateOrder: answer("date_order"), Chart: answer("chart"), Sheet: answer("sheet"), Encoding: answer("encoding"),
		AsOf: answer("as_of"), Side: answer("side"),
	}, problems.Err()
}

func (f *draftFile) ask(key string, open bool) {
	for _, q := range f.Questions {
		if q.Key == key {
			q.Asked, q.Open = true, open
		}
	}
}

// askAbout raises the question behind a reader's warning. Where a wrong guess would make every
// figure wrong, the upload waits for the answer. It reports whether the question replaces the warning.
func (f *draftFile) askAbout(warning *message.Message) bool {
	key := warning.Setting
	answered := slices.ContainsFunc(f.Questions, func(q *fileQuestion) bool { return q.Key == key && q.Value != "" })
	weighty := slices.Contains([]string{"scale", "scenario", "year_to_date"}, key)
	f.ask(key, weighty && !answered)
	return weighty
}

// showDoubts lists the reader's open questions, and then those that this draft has answered.
func (f *draftFile) showDoubts(words importWords, open, settled []ingest.Question) {
	given := slices.DeleteFunc(slices.Clone(settled), func(q ingest.Question) bool {
		return !slices.ContainsFunc(f.choices, func(c ingest.Choice) bool { return c.Question == q.ID })
	})
	f.Doubts, f.Doubted = words.doubts(f.ID+".", slices.Concat(open, given)), len(open) > 0
}
