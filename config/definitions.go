package config

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/token"

	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/yamldoc"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Definitions are the sections that can be made in the browser too. Both ways
// share this schema and its checks.
type Definitions struct {
	Entities   []kpi.Entity          `json:"entities,omitempty"`
	Indicators []kpi.Indicator       `json:"indicators,omitempty"`
	Scorecards []scorecard.Scorecard `json:"scorecards,omitempty"`
	Mappings   []ingest.Mapping      `json:"mappings,omitempty"`
}

// Compile checks the definitions on top of the catalog. An error is a [*kpi.DefinitionError].
func (d *Definitions) Compile() (*kpi.Model, []*scorecard.Scorer, error) {
	var problems kpi.Problems
	seen := map[string]bool{}
	for _, indicator := range d.Indicators {
		if seen[indicator.Key] {
			problems.Add(kpi.Path{"indicators", indicator.Key}, message.New("problem.two_indicators_key"))
		}
		seen[indicator.Key] = true
	}
	model, err := catalog.Model(d.Indicators, d.Entities)
	if err != nil {
		return nil, nil, err
	}
	scorers, err := scorecard.Compile(model, d.Scorecards)
	if err != nil {
		return nil, nil, err
	}
	problems = slices.Concat(problems, forecast.Check(model), ingest.CheckMappings(d.Mappings, model, kpi.Path{"mappings"}))
	if len(problems) > 0 {
		return nil, nil, problems.Err()
	}
	return model, scorers, nil
}

// definitionsFile is a config file that holds only definitions.
type definitionsFile struct {
	Version int `json:"version"`
	Definitions
}

// YAML writes the definitions as a config file.
func (d *Definitions) YAML() ([]byte, error) {
	data, err := json.Marshal(definitionsFile{Version: version, Definitions: *d})
	if err != nil {
		return nil, fmt.Errorf("exporting definitions: %w", err)
	}
	var ordered yaml.MapSlice
	if err := yaml.UnmarshalWithOptions(yamldoc.EscapeVariables(data), &ordered, yaml.UseOrderedMap()); err != nil {
		return nil, fmt.Errorf("exporting definitions: %w", err)
	}
	return yaml.MarshalWithOptions(ordered, yaml.IndentSequence(true), yaml.CustomMarshaler(marshalText))
}

// plainText is what is safe without quotes. The library's own rule misses some cases, such as "? x".
var plainText = regexp.MustCompile(`^(\pL[\pL\pN _.,()*/+-]*[\pL\pN.)]|\pL|[0-9.]+%)$`)

func marshalText(text string) ([]byte, error) {
	if plainText.MatchString(text) && !token.IsNeedQuoted(text) {
		return []byte(text), nil
	}
	return []byte(strconv.Quote(text)), nil
}

// ParseDefinitions reads definitions from YAML that anyone may have written: it
// reads neither the environment nor any file. It does not compile them.
func ParseDefinitions(name string, data []byte) (*Definitions, error) {
	document, err := yamldoc.Parse(name, data)
	if err != nil {
		return nil, err
	}
	var file definitionsFile
	return &file.Definitions, document.Decode(&file, yamldoc.Options{})
}
