package when

import (
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

// foreignMonths are the months in Spanish, Portuguese, German, French, Italian, Polish and Indonesian, where they differ from the English.
var foreignMonths = func() map[string]string {
	months := map[string]string{}
	for english, names := range map[string]string{
		"jan": "enero ene janeiro januar janvier gennaio styczen stycznia januari",
		"feb": "febrero fevereiro fev februar fevrier febbraio luty lutego februari",
		"mar": "marzo marco marz maerz mars marzec marca maret",
		"apr": "abril abr avril aprile kwiecien kwietnia",
		"may": "mayo maio mai maggio maj maja mei",
		"jun": "junio junho juni juin giugno czerwiec czerwca",
		"jul": "julio julho juli juillet luglio lipiec lipca",
		"aug": "agosto ago aout sierpien sierpnia agustus",
		"sep": "septiembre setiembre setembro septembre settembre wrzesien wrzesnia",
		"oct": "octubre outubro oktober okt octobre ottobre pazdziernik pazdziernika",
		"nov": "noviembre novembro novembre listopada",
		"dec": "diciembre dic dezembro dezember dez decembre dicembre grudzien grudnia desember", //nolint:misspell // French
	} {
		for name := range strings.FieldsSeq(names) {
			months[name] = english
		}
	}
	return months
}()

var (
	wordInDate = lazy.MustCompile(`(\b\d\d?(?:er)?[-.]? ?(?:de )?)?([a-z]{3,12})\b(?:(?: del?)?([-./ ]+\d{2,4}\b))?`)
	vietnamese = lazy.MustCompile(`\b(?:ngay (\d\d?) )?thang (\d\d?)(?: nam |/)(\d{4})`)
)

// inEnglish rewrites the dates of a folded text. A word is a month only beside a day or a year, or alone.
func inEnglish(s string) string {
	if month, alone := foreignMonths[s]; alone {
		return month
	}
	if said := vietnamese.FindStringSubmatch(s); said != nil {
		return strings.Replace(s, said[0], strings.TrimPrefix(said[1]+"."+said[2]+"."+said[3], "."), 1)
	}
	for word := range strings.FieldsFuncSeq(s, func(r rune) bool { return r < 'a' || r > 'z' }) {
		if foreignMonths[word] != "" {
			return wordInDate.ReplaceAllStringFunc(s, monthInEnglish)
		}
	}
	return s
}

func monthInEnglish(date string) string {
	said := wordInDate.FindStringSubmatch(date)
	if said == nil || foreignMonths[said[2]] == "" || said[1]+said[3] == "" {
		return date
	}
	return strings.TrimSpace(strings.TrimRight(said[1], "-. der") + " " + foreignMonths[said[2]] + said[3])
}
