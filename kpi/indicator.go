package kpi

import (
	"cmp"
	"slices"
)

// Kind says how an input's facts make the value of a period.
type Kind string

// The kinds. An indicator with no kind is computed, and takes no facts.
const (
	Sum     Kind = "sum"     // finer facts add up, and must cover the period
	Closing Kind = "closing" // the fact that ends where the period does
	Opening Kind = "opening" // the fact that starts where the period does
	Average Kind = "average" // finer facts weighted by months, which must cover the period
	Rate    Kind = "rate"    // holds until the next fact; the mean over the months
)

// Kinds lists the kinds of input.
func Kinds() []Kind { return []Kind{Sum, Closing, Opening, Average, Rate} }

// Unit says how a value is shown. Only Money is scaled on import.
type Unit string

// The units. Percent and Points are held as fractions.
const (
	Money   Unit = "money"
	Price   Unit = "price"
	Percent Unit = "percent"
	Points  Unit = "points"
	Ratio   Unit = "ratio"
	Days    Unit = "days"
	Years   Unit = "years"
	Count   Unit = "count"
	Plain   Unit = "number"
	Score   Unit = "score"
)

// Units lists the units.
func Units() []Unit {
	return []Unit{Money, Price, Percent, Points, Ratio, Days, Years, Count, Plain, Score}
}

// Direction says which way an indicator is better. Empty means neither.
type Direction string

// The directions.
const (
	Higher Direction = "higher"
	Lower  Direction = "lower"
	InBand Direction = "band"
)

// Tone says how welcome a zone is.
type Tone string

// The tones.
const (
	Bad     Tone = "bad"
	Neutral Tone = "neutral"
	Good    Tone = "good"
)

// Indicator defines one node of the formula graph. With a Kind it is an input,
// and its Formula is the fallback for when no fact is given.
type Indicator struct {
	Key         string    `json:"key"`
	Name        string    `json:"name,omitempty"`
	Description string    `json:"description,omitempty"`
	Czech       Wording   `json:"cs,omitzero"`
	Group       string    `json:"group,omitempty"`
	Kind        Kind      `json:"kind,omitempty"`
	Unit        Unit      `json:"unit"`
	Better      Direction `json:"better,omitempty"`
	Formula     string    `json:"formula,omitempty"`
	// Beside limits a fallback of 0 to the periods in which one of these inputs is stated:
	// a balance sheet with no inventory has none, but an income statement alone does not say.
	Beside []string `json:"beside,omitempty"`
	// Annualised gives the yearly figure of an indicator that compounds over time.
	Annualised  string `json:"annualised,omitempty"`
	Recommended Range  `json:"recommended,omitzero"`
	Zones       []Zone `json:"zones,omitempty"`
}

// Wording is a name and a description in another language.
type Wording struct {
	Name        string `json:"name,omitempty"`
	Description string `json:"description,omitempty"`
}

// Range is what textbooks recommend. A nil end is open.
type Range struct {
	Min *Number `json:"min,omitempty"`
	Max *Number `json:"max,omitempty"`
}

// Zone is a stretch of an indicator's scale, from its own edge (included) to the
// next zone's. Zones are listed in rising order, and the first has no edge.
type Zone struct {
	Key   string  `json:"key"`
	From  *Number `json:"from,omitempty"`
	Name  string  `json:"name,omitempty"`
	Czech string  `json:"cs,omitempty"`
	Tone  Tone    `json:"tone,omitempty"`
}

// IsInput reports whether the indicator takes facts.
func (i *Indicator) IsInput() bool { return i.Kind != "" }

// NameIn returns the name in the language ("en" or "cs"), or the next best thing.
func (i *Indicator) NameIn(language string) string {
	return cmp.Or(inCzech(language, i.Czech.Name), i.Name, i.Key)
}

// DescriptionIn returns the description in the language, or else in English.
func (i *Indicator) DescriptionIn(language string) string {
	return cmp.Or(inCzech(language, i.Czech.Description), i.Description)
}

// NameIn returns the name in the language ("en" or "cs"), or the next best thing.
func (z Zone) NameIn(language string) string {
	return cmp.Or(inCzech(language, z.Czech), z.Name, z.Key)
}

func inCzech(language, text string) string {
	if language == "cs" {
		return text
	}
	return ""
}

// ZoneOf returns the zone in which the value lies, if it has one.
func (i *Indicator) ZoneOf(v Value) (Zone, bool) {
	if v.OK() {
		for _, zone := range slices.Backward(i.Zones) {
			if zone.From == nil || v.Number >= float64(*zone.From) {
				return zone, true
			}
		}
	}
	return Zone{}, false
}

// consolidates reports whether children's values add up to their parent's.
func (i *Indicator) consolidates() bool {
	return i.Kind == Sum || i.Kind == Closing && i.Key != FXClosing || i.Kind == Opening || i.Kind == Average && i.Unit == Count
}
