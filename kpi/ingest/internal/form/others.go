package form

import (
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Other is a statutory form that cannot be read, and shares enough labels with the Czech one to be misread.
type Other int

// The forms that are known by name.
const (
	Slovak Other = iota + 1
	NonProfit
)

var telltales = []*lazy.Regexp{
	Slovak: anyWord(`suvaha|ziskov a strat|uctovne obdobie|cislo riadku|z predaja|hospodarenia|vlastne imanie|pohladavky|zavazky spolu|spolu majetok|neobezny majetok|dan z prijmov`), //nolint:misspell // Slovak
	NonProfit: anyWord(`k (?:prvnimu|poslednimu) dni|kratkodoby majetek celkem|vlastni zdroje|opravky k dlouhodobemu majetku celkem|jmeni celkem` +
		`|(?:prijate|poskytnute) prispevky|spotrebovane nakupy a nakupovane sluzby|provozni dotace|504 2002`),
}

// OtherForm returns the form that the lines of a sheet show it to be, or 0.
func OtherForm(lines []string) Other {
	const enough = 3
	keys := make([]string, len(lines))
	for i, line := range lines {
		keys[i] = text.Key(line)
	}
	for form := Slovak; form <= NonProfit; form++ {
		found := map[string]bool{}
		for _, key := range keys {
			for _, said := range telltales[form].FindAllString(key, -1) {
				found[said] = true
			}
		}
		if len(found) >= enough {
			return form
		}
	}
	return 0
}
