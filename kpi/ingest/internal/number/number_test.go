package number

import (
	"math"
	"strconv"
	"testing"
)

func TestParse(t *testing.T) {
	for written, want := range map[string]float64{
		"0": 0, "-12": -12, "1234.567": 1234.567, "0,123": 0.123, ".5": 0.5, "1 234,56": 1234.56, "1\u00a0234\u202f567": 1234567,
		"1 234,567": 1234.567, "1,234.567": 1234.567, "1,234.56": 1234.56, "1.234,56": 1234.56, "1'234.5": 1234.5, "12,34,567": 1234567, "1,234,567": 1234567,
		"(123)": -123, "123-": -123, "−123": -123, "– 5": -5, "+5": 5, "1 200,-": 1200, "1 200,- Kč": 1200, "-$1,234.50": -1234.5, "$ (75)": -75,
		"12k": 12e3, "1.2B": 1.2e9, "($350.5M)": -350.5e6, "1,2 mil. Kč": 1.2e6,
		"EUR 5": 5, "5 €": 5, "12,5 %": 0.125, "(7%)": -0.07, "1.5E+06": 1.5e6, "1,5e-3": 0.0015, "１２": 12, "0.30000000000000004": 0.30000000000000004,
	} {
		n, ok := Parse(written)
		if got, decided := new(Convention).Value(n); !ok || !decided || got != want {
			t.Errorf("%q: got %v (%t, %t), want %v", written, got, ok, decided, want)
		}
	}
	for _, written := range []string{
		"", "-", "abc", "1 23", "1,2,3", "1.234.5", "1 234.567,8", "1,234 567", "31.12.2024", "2024-01", "--5", "(-5)", "(5", "5 pcs", "about 5",
		"NaN", "Inf", "1e999", "0x10", "1_000", "12M", "2025B", "2024 tis. Kč", "1.2T", "5K%", "5 km", "5 % Kč", "12²",
	} {
		if n, ok := Parse(written); ok {
			t.Errorf("%q was read as %v", written, n.value)
		}
	}
}

func TestUnitOf(t *testing.T) {
	for said, want := range map[string]Unit{
		"Rozvaha (v tis. Kč)": {Scale: 1e3, Currency: "CZK"}, "v celých tisících CZK": {Scale: 1e3, Currency: "CZK"}, "tis.Kč": {Scale: 1e3, Currency: "CZK"}, "TCZK": {Scale: 1e3, Currency: "CZK"},
		"v mil. EUR": {Scale: 1e6, Currency: "EUR"}, "mld. Kč": {Scale: 1e9, Currency: "CZK"}, "v Kč": {Scale: 1, Currency: "CZK"}, "Kč'000": {Scale: 1e3, Currency: "CZK"},
		"(In millions, except shares in thousands)": {Scale: 1e6}, "$000s": {Scale: 1e3, Currency: "$"}, "£m": {Scale: 1e6, Currency: "GBP"}, "USD (000)": {Scale: 1e3, Currency: "USD"},
		"Thousands of US dollars": {Scale: 1e3, Currency: "USD"}, "EURk": {Scale: 1e3, Currency: "EUR"}, "Marže v %": {Percent: true},
		"(in Rs. Cr.)": {Scale: 1e7, Currency: Shared}, "₹ in lakhs": {Scale: 1e5, Currency: Shared}, "(in myriads)": {Unknown: "in myriads"},
		"(en milliers)": {Scale: 1e3}, "En miles de euros": {Scale: 1e3, Currency: "EUR"}, "Em R$ mil": {Scale: 1e3, Currency: "BRL"}, "en miles de millones": {Scale: 1e9}, "in Millionen": {Scale: 1e6},
		"Tisk: 1.2.2025": {}, "a 2 million order": {}, "an order of 2 mil. Kč": {Currency: "CZK"}, "Milan Tichý": {}, "Kapitál 200 000 Kč": {Currency: "CZK"},
	} {
		if got := UnitOf(said); got != want {
			t.Errorf("%q: got %+v, want %+v", said, got, want)
		}
	}
}

// FuzzParse holds the quick path to the standard library's result.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"-1234.56", "1 234,5 Kč", "(1,234)", "12.5%", "123456789012345.6"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, written string) {
		n, ok := Parse(written)
		got, _ := (&Convention{Stated: Point}).Value(n)
		if ok && (math.IsNaN(got) || math.IsInf(got, 0)) {
			t.Fatalf("%q is %v", written, got)
		}
		if want, err := strconv.ParseFloat(written, 64); ok && err == nil && got != want {
			t.Fatalf("%q is %v, want %v", written, got, want)
		}
		UnitOf(written)
	})
}
