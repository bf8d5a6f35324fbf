package paritytest

import (
	"slices"
	"strings"
	"testing"
)

// scenario is one thing that a user does. Each way in returns what it was answered, or nothing.
type scenario struct {
	name   string
	config string
	given  func(w *world) // may be nil
	// A way in is nil only where the product has none, as commands have no notes.
	command, api, page func(w *world) []string
	// stored reads what is left afterwards, and may be nil.
	stored func(w *world) []string
	// want is the answer, and then what is stored.
	want []string
}

var scenarios = []scenario{
	filesThatComeTogether,
	anImportThatFails,
	anUndo,
	aHeldImportAccepted,
	aHeldFigureRejected,
	aClosing,
	anOlderStatement,
	aNewEntity,
	aNewEntityWhoseFilesDisagree,
	aFigureTakenBack,
	aMidMonthReportConfirmed,
	aPull,
	aScore,
	aWhatIf,
	aProject,
	openItemsAged,
	aCashFlow,
	leversPulled,
	aNote,
	aNoteOnARemovedMeasure,
	anInitiative,
	aLimitedUser,
	theLastAdmin,
	aNewPassword,
	anEntityOnADeletedKey,
	aScorecardOnADeletedKey,
	anotherCurrency,
	anotherFiscalYear,
	tooManyYears,
	tooLongAHistory,
}

func TestEveryWayInEndsTheSame(t *testing.T) {
	for _, s := range scenarios {
		for name, play := range map[string]func(*world) []string{"command": s.command, "api": s.api, "page": s.page} {
			if play == nil {
				continue
			}
			t.Run(s.name+"/"+name, func(t *testing.T) {
				t.Parallel()
				w := newWorld(t, s.config)
				if s.given != nil {
					s.given(w)
				}
				got := play(w)
				if s.stored != nil {
					got = append(got, s.stored(w)...)
				}
				if !slices.Equal(got, s.want) {
					t.Errorf("got\n%s\n\nwant\n%s", strings.Join(got, "\n"), strings.Join(s.want, "\n"))
				}
			})
		}
	}
}

// silently is a way in whose answer is only that it worked, or was refused.
func silently(play func(w *world)) func(*world) []string {
	return func(w *world) []string {
		play(w)
		return nil
	}
}
