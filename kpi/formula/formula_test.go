package formula

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
)

// evaluate computes a formula in which "gap" is missing, "void" undefined, and any other operand 10.
func evaluate(t *testing.T, source string) float64 {
	t.Helper()
	f, err := Parse(source)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return f.Root.At(func(i int) float64 {
		switch f.Operands[i].Key {
		case "gap":
			return Missing
		case "void":
			return Undefined
		}
		return 10
	})
}

func TestArithmetic(t *testing.T) {
	for source, want := range map[string]float64{
		"1 + 2 * 3 - 4 / 8": 6.5, "2 ^ 3 ^ 2": 512, "-x ^ 2": -100, "2 ^ -1": 0.5, "1e3 + .5": 1000.5,
		"x > 5 and x <= 10": 1, "x == 9 or not (x != 10)": 1, "1 < x < 5": 0,
		"min(x, 3, 7)": 3, "max(x, 30)": 30, "abs(-x)": 10, "clamp(x, 0, 9)": 9, "band(x, 5, 10, 15)": 1,
		"if(x > 5, 1, gap)": 1, "if(0, void, 2)": 2, "when(x, 3)": 3, "coalesce(gap, gap + 1, 4, void)": 4,
		"0.1 + 0.2 - 0.3": 0, "x +\n\t1": 11,
	} {
		if got := evaluate(t, source); got != want {
			t.Errorf("%s = %v, want %v", source, got, want)
		}
	}
}

func TestStates(t *testing.T) {
	for _, source := range []string{
		"gap + 1", "1 - gap", "-gap", "0 * gap", "gap / 0", "gap ^ 0", "void + gap", "gap - void", "max(void, gap, 1)",
		"gap > 1", "if(gap, 1, 2)", "when(1, gap)", "coalesce(gap, gap)",
	} {
		if got := evaluate(t, source); !IsMissing(got) {
			t.Errorf("%s = %v, want missing", source, got)
		}
	}
	for _, source := range []string{
		"1 / 0", "0 / 0", "1 / (1 / 0)", "1 / (0.1 + 0.2 - 0.3)", "(-8) ^ 0.5", "1e308 * 10", "void ^ 0", "void > 1",
		"when(0, 1)", "coalesce(void, 1)", "clamp(1, 3, 2)", "min(void, 1)", "irr(1, 2)",
	} {
		if got := evaluate(t, source); IsNumber(got) || IsMissing(got) || math.IsInf(got, 0) {
			t.Errorf("%s = %v, want undefined", source, got)
		}
	}
}

func TestMovesArePushedDownToOperands(t *testing.T) {
	f, err := Parse(`avg(a + b) / of("sector", budget(a)) + year_ago(amortised(c, 4))`)
	if err != nil {
		t.Fatal(err)
	}
	var labels []string
	for _, operand := range f.Operands {
		labels = append(labels, operand.Label)
	}
	want := []string{"opening(a)", "opening(b)", "a", "b", `of("sector", budget(a))`, "year_ago(amortised(c, 4))"}
	if !slices.Equal(labels, want) {
		t.Errorf("operands %q, want %q", labels, want)
	}
}

func TestMistakesHaveAPosition(t *testing.T) {
	tests := []struct {
		source   string
		position int
		message  string
	}{
		{" ", 1, "empty"},
		{"a + * b", 5, "unexpected"},
		{"a + annuak(b)", 5, `did you mean "annual"`},
		{"clamp(a, 1)", 1, "write clamp(x, low, high)"},
		{"abs(a, b)", 1, "wrong number of arguments"},
		{"a * 15%", 7, "0.15"},
		{"not a > b", 1, "brackets"},
		{"of(sector, a)", 4, "in quotes"},
		{`a + "b"`, 5, "quotes"},
		{"total(a, 2 * b)", 12, "keys of inputs"},
		{"a.b", 3, "not part of"},
		{"a ?? b", 3, "not an operator"},
		{"a /* b */ + c", 3, "comment"},
		{"a // b", 3, "comment"},
		{"sum(a, b)", 1, "unknown function"},
		{strings.Repeat("a+", 3000) + "a", maxLength, "longer than"},
	}
	for _, tt := range tests {
		_, err := Parse(tt.source)
		mistake, ok := errors.AsType[*Error](err)
		if !ok || mistake.Position != tt.position || !strings.Contains(mistake.Message, tt.message) {
			t.Errorf("%.30s: %v, want %q at %d", tt.source, err, tt.message, tt.position)
		}
	}
}

func TestNestingIsBounded(t *testing.T) {
	for _, source := range []string{
		strings.Repeat("balance(", 40) + "a" + strings.Repeat(")", 40), // 3^40 terms when written out
		strings.Repeat("-(", 900) + "a" + strings.Repeat(")", 900),
	} {
		if _, err := Parse(source); err == nil || !strings.Contains(err.Error(), "too deeply") {
			t.Errorf("%.30s…: %v", source, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"a + b * 2", `if(a > 0, avg(b), of("x", c))`, "irr(-1, a, b) ^ rate(5, a, -b, 0)", "total(a, b)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		parsed, err := Parse(source)
		if err != nil {
			if _, located := errors.AsType[*Error](err); !located {
				t.Fatalf("%q: %v has no position", source, err)
			}
			return
		}
		if got := parsed.Root.At(func(i int) float64 { return float64(i) }); math.IsInf(got, 0) || IsMissing(got) {
			t.Fatalf("%q gives %v from plain numbers", source, got)
		}
	})
}
