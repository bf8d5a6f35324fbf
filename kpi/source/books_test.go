package source

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/testenv/programs"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

type entry = programs.Entry

// opened has 1,000 of capital, and all else that the year starts with, in the bank.
func opened(year int, bank float64) []entry {
	day := fmt.Sprint(year, "-01-01")
	return []entry{
		{Day: day, Debit: "221001", Credit: "701000", Amount: bank},
		{Day: day, Debit: "701000", Credit: "411000", Amount: 1000},
		{Day: day, Debit: "701000", Credit: "431000", Amount: bank - 1000},
	}
}

// trading sells for 100 and spends 40 in each of the year's first months, up to their last days.
func trading(year, months int) (entries []entry) {
	for month := range kpi.Month(months) {
		day := (kpi.MonthOf(year, 1) + month).End(time.UTC).AddDate(0, 0, -1).Format(time.DateOnly)
		entries = append(entries,
			entry{Day: day[:8] + "02", Debit: "518000", Credit: "221001", Amount: 40},
			entry{Day: day, Debit: "221001", Credit: "602000", Amount: 100, Partner: "Žďár &amp; syn"})
	}
	return entries
}

// keeper pulls an accounting system, and keeps the figures in force as a server would.
type keeper struct {
	*puller
	*programs.Books
	figures   map[string]kpi.Fact
	read      []string // the documents that the last pull brought
	partners  []string
	cautioned string
}

func newKeeper(t *testing.T, s Source, books *programs.Books, today string) *keeper {
	t.Helper()
	s.URL, s.Username, s.Password = secret.Text(books.URL)+s.URL, programs.User, cmp.Or(s.Password, programs.Password)
	k := &keeper{puller: newPuller(t, "", s), Books: books, figures: map[string]kpi.Fact{}}
	k.request.Now = dayOf(today)
	return k
}

func flexiKeeper(t *testing.T, today string, entries ...[]entry) *keeper {
	t.Helper()
	return newKeeper(t, Source{Type: Flexi, URL: "/c/" + programs.Company}, programs.StartFlexi(t, slices.Concat(entries...)...), today)
}

func pohodaKeeper(t *testing.T, today string, entries ...[]entry) *keeper {
	t.Helper()
	return newKeeper(t, Source{Type: Pohoda, ICO: "1234567"}, programs.StartPohoda(t, slices.Concat(entries...)...), today)
}

// sync pulls, and holds the figures in force to the wanted ones, written as "period item value". A provisional one ends in "?".
func (k *keeper) sync(wanted ...string) {
	k.t.Helper()
	k.read, k.cautioned = nil, ""
	for d, err := range k.source.Fetch(k.t.Context(), k.request) {
		if err := errors.Join(err, d.Err); err != nil {
			k.t.Fatal(err)
		}
		k.request.Seen[d.Name], k.cautioned = d.Version, k.cautioned+d.Warning
		if d.Result == nil {
			continue
		}
		k.read, k.cautioned = append(k.read, d.Name), k.cautioned+strings.Join(d.Result.Report.Warnings, "\n")
		for fact := range k.request.Model.StatedAt(d.Result.Facts, d.StatedAt).All() {
			k.figures[fact.Period.String()+" "+fact.Item] = fact
		}
		for _, statement := range d.Result.Statements {
			for _, line := range statement.Lines {
				k.partners = append(k.partners, line.Partner)
			}
		}
	}
	for _, want := range wanted {
		key := want[:strings.LastIndex(want, " ")]
		got := key + " none"
		if fact, found := k.figures[key]; found {
			got = fmt.Sprint(key, " ", fact.Value, map[bool]string{true: "?"}[fact.Provisional])
		}
		if got != want {
			k.t.Errorf("got %s, want %s (%s)", got, want, k.cautioned)
		}
	}
}

func (k *keeper) wantWarning(part string) {
	k.t.Helper()
	if !strings.Contains(k.cautioned, part) || part == "" && k.cautioned != "" {
		k.t.Errorf("the warnings are %q, want %q", k.cautioned, part)
	}
}

func (k *keeper) wantYearsRead(want int) {
	k.t.Helper()
	if asked := k.Asked(flexiJournal); len(asked) != want {
		k.t.Errorf("it asked for %q, want %d years", asked, want)
	}
}

func TestBothProgramsGiveTheJournalAndOpenItems(t *testing.T) {
	for name, start := range map[string]func(*testing.T, string, ...[]entry) *keeper{"flexi": flexiKeeper, "pohoda": pohodaKeeper} {
		t.Run(name, func(t *testing.T) {
			ahead := []entry{{Day: "2025-12-31", Debit: "551000", Credit: "082000", Amount: 5}}
			k := start(t, "2025-12-10", opened(2025, 1000), trading(2025, 11), ahead)
			k.LongestPage = 7
			k.Invoices = []programs.Invoice{
				{Partner: "Alder", Issued: "2025-09-01", Due: "2025-09-15", Paid: "2025-11-05", Amount: 30},
				{Partner: "Elm", Issued: "2025-10-20", Due: "2025-11-20", Amount: 12},
			}
			k.sync("2025-01 sales_products 100", "2025-10 cash 1600", "2025-11 cash 1660?", "2025-12 sales_products none", "2025-08 open_receivables none",
				"2025-10 open_receivables 42", "2025-10 receivables_overdue 30", "2025-11 open_receivables 12?", "2025-12 open_receivables none")
			k.wantWarning("")
			if !slices.ContainsFunc(k.partners, func(name string) bool { return strings.HasPrefix(name, "Žďár &") }) {
				t.Errorf("the partners are %q", k.partners)
			}
			if k.sync(); k.read != nil {
				t.Errorf("nothing has changed, and it brought %q", k.read)
			}

			k.Entries = append(k.Entries, entry{Day: "2025-03-20", Debit: "221001", Credit: "602000", Amount: 7})
			k.Invoices[0].Paid = "2025-10-30"
			k.sync("2025-03 sales_products 107", "2025-02 cash 1120", "2025-10 cash 1607", "2025-10 open_receivables 12")
			k.request.Now = dayOf("2025-12-15")
			k.sync("2025-11 cash 1667", "2025-11 open_receivables 12")

			k.Entries = slices.DeleteFunc(k.Entries, func(e entry) bool { return e.Day >= "2025-11" })
			k.sync()
			k.wantWarning("the journal now ends in October 2025")
			k.source.Password = "wrong " + secretWord
			k.wantError("401")
		})
	}
}

func TestFlexiReadsAgainFromAYearThatItCanStartWith(t *testing.T) {
	k := flexiKeeper(t, "2025-06-20", opened(2023, 1000), trading(2023, 12), opened(2024, 1720), trading(2024, 12), opened(2025, 2440), trading(2025, 5))
	k.sync("2023-01 cash 1060", "2025-05 cash 2740", "2025-05 equity 2740")
	k.wantYearsRead(3)
	k.sync()
	k.wantYearsRead(2)
	k.wantWarning("")

	// A posting to last December is in this year's balances before anybody opens the year again.
	k.Entries = append(k.Entries, entry{Day: "2024-12-30", Debit: "518000", Credit: "221001", Amount: 400})
	k.sync("2024-12 cash 2040", "2025-01 cash 2100", "2025-05 equity 2340")
	k.wantWarning("2025 opens account 221001 with 2440, but the year before ends with 2040")

	// Nor does the year that was opened too early become the start.
	k.request.Now = dayOf("2026-02-20")
	k.Entries = append(k.Entries, trading(2026, 1)...)
	k.Asked("")
	k.sync("2025-05 cash 2340", "2026-01 cash 2400")
	k.wantYearsRead(3)
}

func TestOtherOpeningBalancesBringTheYearBeforeBack(t *testing.T) {
	k := flexiKeeper(t, "2025-06-20", opened(2024, 1720), opened(2023, 1000), trading(2023, 12), trading(2024, 12), trading(2025, 5))
	k.sync("2023-12 cash 1720", "2025-05 cash 2740")
	k.Entries = slices.Concat(opened(2024, 1700), k.Entries[3:], []entry{{Day: "2023-12-30", Debit: "518000", Credit: "221001", Amount: 20}})
	k.sync("2023-12 cash 1700", "2025-05 cash 2720")
	k.wantWarning("")
}

func TestFlexisOpeningBalancesBesideTheJournal(t *testing.T) {
	unposted := []entry{{Day: "2025-02-05", Debit: "221001", Credit: "602000", Amount: 9, Unposted: true}}
	k := flexiKeeper(t, "2025-06-20", trading(2025, 5), unposted)
	k.sync("2025-02 sales_products 100", "2025-05 cash none")
	k.Openings = map[string]map[string]float64{"2025": {"221001": 500, "411000": -400}}
	k.sync("2025-05 cash none")
	k.Openings["2025"]["428000"] = -100
	k.sync("2025-05 cash 800", "2025-05 equity 800")
}

func TestFlexisOwnBalancesShowUpHiddenPostings(t *testing.T) {
	k := flexiKeeper(t, "2025-06-20", opened(2025, 1000), trading(2025, 5), []entry{{Day: "2025-02-05", Debit: "521000", Credit: "331000", Amount: 9, Hidden: true}})
	k.sync()
	k.wantWarning("Flexi has -9 on account 331000, but the postings that it gave come to 0")
}

func TestFlexiListThatMovesBetweenPagesIsReadAgain(t *testing.T) {
	k := flexiKeeper(t, "2025-12-20", opened(2025, 1000), trading(2025, 11))
	k.LongestPage, k.source.From = 10, 2025
	postings := 1
	k.Intercept = func(_ http.ResponseWriter, r *http.Request) bool {
		if r.FormValue("start") == "10" && strings.Contains(r.URL.Path, flexiJournal) && postings > 0 {
			postings--
			k.Entries = slices.Insert(k.Entries, 3, entry{Day: "2025-01-05", Debit: "221001", Credit: "602000", Amount: 1})
		}
		return false
	}
	k.sync("2025-01 sales_products 101", "2025-11 cash 1661")
	postings = flexiAttempts
	k.wantError("kept changing")
}

func TestFlexiAnswersThatAreRefused(t *testing.T) {
	const row = `{"datUcto":"2025-01-05","mdUcet":"code:221","dalUcet":"code:602","sumTuz":"1"}`
	for want, answer := range map[string]func(start string) string{
		"gave 1 rows of ucetni-denik, and counts 2": func(start string) string {
			return `{"winstrom":{"@rowCount":2,"ucetni-denik":[` + map[string]string{"0": row}[start] + `]}}`
		},
		"kept changing":                  func(string) string { return `{"winstrom":{"@rowCount":"2","ucetni-denik":[` + row + `]}}` },
		"asked for 2024, and gave":       func(string) string { return `{"winstrom":{"@rowCount":"1","ucetni-denik":[` + row + `]}}` },
		"not that of ABRA Flexi; check":  func(string) string { return `{"winstrom":{"ucetni-denik":[` + row + `]}}` },
		"answer is not that of ABRA":     func(string) string { return "<html>" },
		"the journal has no postings up": func(string) string { return `{"winstrom":{"@rowCount":"0","ucetni-denik":[]}}` },
	} {
		k := flexiKeeper(t, "2025-06-20")
		k.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
			if strings.Contains(r.URL.Path, flexiJournal) {
				_, _ = io.WriteString(w, answer(r.FormValue("start")))
			}
			return strings.Contains(r.URL.Path, flexiJournal)
		}
		if got := k.wantError(want); got.facts != nil {
			t.Errorf("with %q, it took %q", want, got.facts)
		}
	}
	k := flexiKeeper(t, "2025-06-20", trading(2025, 5))
	k.source.Company = "other"
	k.wantError("Firma neexistuje")

	k.source.Company = ""
	k.request.Model, _ = catalog.Model(nil, []kpi.Entity{{Key: "acme", FiscalYearStart: 7}})
	k.wantError("where the entity's fiscal year does not")
}

func TestFlexiWithoutRightsToTheOtherLists(t *testing.T) {
	k := flexiKeeper(t, "2025-06-20", opened(2025, 1000), trading(2025, 5))
	k.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
		if !strings.Contains(r.URL.Path, flexiJournal) {
			w.WriteHeader(http.StatusForbidden)
		}
		return !strings.Contains(r.URL.Path, flexiJournal)
	}
	if got := k.wantError("the journal has been read, but not the open items"); !slices.Contains(got.facts, "2025-05 cash 1300") {
		t.Errorf("the journal gave %q", got.facts)
	}
	k.source.JournalOnly = true
	k.sync("2025-05 cash 1300")
}

func TestPohodaGivesItsOwnYearOnly(t *testing.T) {
	strays := []entry{{Day: "2023-12-29", Debit: "518000", Credit: "321000", Amount: 1}, {Day: "2025-01-31", Debit: "311000", Credit: "602000", Amount: 1}}
	k := pohodaKeeper(t, "2025-06-20", opened(2024, 1000), trading(2024, 12), strays)
	k.sync("2023-12 sales_products none", "2024-12 cash 1720", "2025-01 sales_products none")
	k.wantWarning("the books of 2024, so 2 postings of other years are left out")

	// The next year's books have no opening balances yet.
	k.Entries = append(trading(2025, 1), entry{Day: "2024-12-31", Debit: "311000", Credit: "602000", Amount: 1})
	k.sync("2024-12 sales_products 100", "2025-01 sales_products 100", "2025-01 cash none")
}

func TestPohodaPagesPastItsLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads a page of 10,000 postings")
	}
	sales := slices.Repeat([]entry{{Day: "2025-01-31", Debit: "221001", Credit: "602000", Amount: 1}}, pohodaPage+1)
	k := pohodaKeeper(t, "2025-06-20", opened(2025, 1000), sales)
	k.sync("2025-01 sales_products 10001")
}

func TestPohodaAnswersThatAreRefused(t *testing.T) {
	k := pohodaKeeper(t, "2025-06-20", trading(2025, 5))
	k.source.ICO = "7654321"
	k.wantError("není určen pro tuto jednotku")
	k.source.ICO = programs.ICO
	for want, list := range map[string]string{
		"split the list":          `<lst:listAccountancy state="ok"><rdc:parts><rdc:part>b.xml</rdc:part></rdc:parts></lst:listAccountancy>`,
		"Nemáte právo":            `<lst:listAccountancy state="error"><rdc:importDetails><rdc:detail><rdc:note>Nemáte právo</rdc:note></rdc:detail></rdc:importDetails></lst:listAccountancy>`,
		"not that of Pohoda":      "",
		"the same 10000 postings": `<lst:listAccountancy><lst:accountancy>` + strings.Repeat(`<act:accountingItem/>`, pohodaPage) + `</lst:accountancy></lst:listAccountancy>`,
	} {
		k.Intercept = func(w http.ResponseWriter, _ *http.Request) bool {
			programs.AnswerAsPohoda(w, "1", `state="ok"`, list)
			return true
		}
		k.wantError(want)
	}
}

func TestPohodasPasswordStaysWithItsServer(t *testing.T) {
	other := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if sent := r.Header.Get("STW-Authorization") + r.Header.Get("Authorization"); sent != "" {
			t.Errorf("another server got %q", sent)
		}
		w.WriteHeader(http.StatusUnauthorized)
	}))
	defer other.Close()
	k := pohodaKeeper(t, "2025-06-20")
	k.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
		http.Redirect(w, r, other.URL, http.StatusTemporaryRedirect)
		return true
	}
	k.wantError("401")
}
