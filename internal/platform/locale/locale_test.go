package locale

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n"
)

func messagesByID(t *testing.T, l Language) map[string]*i18n.Message {
	t.Helper()
	messages, err := loadMessages(filesOf(l))
	if err != nil {
		t.Fatal(err)
	}
	byID := map[string]*i18n.Message{}
	for _, message := range messages {
		if byID[message.ID] != nil {
			t.Errorf("%s: %s is defined twice", l, message.ID)
		}
		byID[message.ID] = message
	}
	return byID
}

func TestEveryMessageIsFoundByItsArea(t *testing.T) {
	for _, l := range Languages() {
		for id := range messagesByID(t, l) {
			if strings.HasPrefix(l.N(id, 5), "⟦") {
				t.Errorf("%s: %s is not found", l, id)
			}
		}
	}
}

func TestEveryMessageIsTranslated(t *testing.T) {
	placeholders := func(m *i18n.Message) []string {
		text := strings.ReplaceAll(m.Other, "{{.E}}", "") // the ending of a Czech verb
		return slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`\{\{.*?\}\}`).FindAllString(text, -1))))
	}
	en, cs := messagesByID(t, English), messagesByID(t, Czech)
	for id, original := range en {
		switch translation := cs[id]; {
		case translation == nil:
			t.Errorf("%s has no Czech", id)
		case !slices.Equal(placeholders(original), placeholders(translation)):
			t.Errorf("%s has %v in English and %v in Czech", id, placeholders(original), placeholders(translation))
		case original.One != "" && translation.Few == "":
			t.Errorf("%s lacks the Czech form for 2 to 4", id)
		}
	}
	for id := range cs {
		if en[id] == nil {
			t.Errorf("%s has no English", id)
		}
	}
}

func TestValuesByUnit(t *testing.T) {
	tests := []struct {
		unit   string
		number float64
		en, cs string
	}{
		{"money", 58_712_000, "58.7 M CZK", "58,7 mil. Kč"},
		{"money", -1_234_000, "−1.23 M CZK", "−1,23 mil. Kč"},
		{"money", 999_960, "1.00 M CZK", "1,00 mil. Kč"},
		{"money", 2.5e9, "2.50 bn CZK", "2,50 mld. Kč"},
		{"money", 9500, "9,500 CZK", "9 500 Kč"},
		{"money", 0, "0 CZK", "0 Kč"},
		{"price", 1.005, "1.01 CZK", "1,01 Kč"},
		{"percent", 0.1245, "12.5 %", "12,5 %"},
		{"percent", -0.00001, "0.00 %", "0,00 %"},
		{"points", -0.003, "−0.30 pp", "−0,30 p. b."},
		{"ratio", 1.846, "1.85", "1,85"},
		{"days", 1, "1 day", "1 den"},
		{"days", 3, "3 days", "3 dny"},
		{"days", 41.26, "41.3 days", "41,3 dne"},
		{"years", 5, "5 years", "5 let"},
		{"count", 1200, "1,200", "1 200"},
		{"number", 0.25, "0.25", "0,25"},
	}
	for _, tt := range tests {
		for l, want := range map[Language]string{English: tt.en, Czech: tt.cs} {
			if got := strings.ReplaceAll(l.Format(tt.unit, "CZK").Value(tt.number), noBreakSpace, " "); got != want {
				t.Errorf("%s %v in %s: %q, want %q", tt.unit, tt.number, l, got, want)
			}
		}
	}
}

func TestANearMissShows(t *testing.T) {
	if value, target := English.Format("percent", "").Apart(0.14996, 0.15); value != "14.996 %" || target != "15.000 %" {
		t.Errorf("got %q against %q", value, target)
	}
}

func TestChangesOfPercentagesAreInPoints(t *testing.T) {
	if got := English.Format("percent", "").Change(0.012); got != "+1.2 pp" {
		t.Errorf("got %q", got)
	}
}

func TestPeriodsInWords(t *testing.T) {
	for name, want := range map[string]string{
		"2024": "2024", "2024-Q3": "3. čtvrtletí 2024", "2024-07": "červenec 2024",
		"2024-07-TTM": "červenec 2024 za 12 měsíců", "2024-02..2024-05": "únor 2024 – květen 2024",
	} {
		if got := Czech.Period(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}

func TestMatch(t *testing.T) {
	for header, want := range map[string]Language{"cs-CZ,cs;q=0.9,en;q=0.8": Czech, "de, en;q=0.5": English, "": English} {
		if got := Match(header); got != want {
			t.Errorf("%q gives %s, want %s", header, got, want)
		}
	}
}
